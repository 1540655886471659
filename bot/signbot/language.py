"""The bot's messages in four languages, from the Fluent catalogues in `locales/`."""

import html
import re
from functools import cache, lru_cache
from importlib.resources import files

from fluent.runtime import FluentBundle, FluentResource

from authorsign.lookup import edition_named
from signbot.richtext import RichText, Span, Style

LANGUAGES = {"ru": "Русский", "uk": "Українська", "bg": "Български", "en": "English"}
_READ_RUSSIAN = frozenset("be kk ky uz tg hy az".split())
_SPAN = re.compile(r"(?:<(b|code)>)?([^<]+)(?:</\1>)?")
_STYLES = {"": Style.PLAIN, "b": Style.BOLD, "code": Style.CODE}


def language_for(tag: str | None) -> str:
    """The bot's language for a language tag such as "uk" or "en-GB"."""
    language = (tag or "ru")[:2].lower()
    return language if language in LANGUAGES else "ru" if language in _READ_RUSSIAN else "en"


def _catalogue(language: str) -> str:
    return (files("signbot") / "locales" / f"{language}.ftl").read_text(encoding="utf-8")


@cache
def messages_matching(key: str) -> list[str]:
    """The messages of one line whose keys fit a pattern, in every language. To parse four catalogues takes a second."""
    return [text for language in LANGUAGES for text in re.findall(rf"(?m)^(?:{key}) = (.+)$", _catalogue(language))]


class Translator:
    def __init__(self, language: str) -> None:
        self.language = language
        self._bundle = FluentBundle([language], use_isolating=False)
        self._bundle.add_resource(FluentResource(_catalogue(language)))
        self._rich = lru_cache(maxsize=512)(self._rich_anew)
        self._format = lru_cache(maxsize=512)(self._format_anew)

    def __call__(self, key: str, /, **values: str | int) -> RichText:
        return self._rich(key, *values.items())

    def plain(self, key: str, /, **values: str | int) -> str:
        """A message that has no markup: for a button, a toast or a file."""
        return self._format(key, *values.items())

    def knows(self, key: str) -> bool:
        return self._bundle.has_message(key)

    def _rich_anew(self, key: str, *values: tuple[str, str | int]) -> RichText:
        """The catalogues mark spans with tags, so the values are escaped until those have been read."""
        escaped = [(name, html.escape(value) if isinstance(value, str) else value) for name, value in values]
        pieces = _SPAN.findall(self._format_anew(key, *escaped))
        return RichText(tuple(Span(html.unescape(text), _STYLES[tag]) for tag, text in pieces))

    def _format_anew(self, key: str, *values: tuple[str, str | int]) -> str:
        pattern = self._bundle.get_message(key).value
        assert pattern is not None
        text, errors = self._bundle.format_pattern(pattern, dict(values))
        if errors:
            raise errors[0]
        return str(text)


@cache
def translator(language: str) -> Translator:
    return Translator(language)


def edition_name(t: Translator, edition: str, brief: bool = False) -> str:
    """An edition that the catalogues do not know goes by the names in its own file."""
    key = f"edition-short-{edition}" if brief else f"edition-{edition}"
    if t.knows(key):
        return t.plain(key)
    return edition_named(edition).short_name if brief else edition_named(edition).name
