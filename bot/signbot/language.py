"""The bot's messages in four languages, from the Fluent catalogues in `locales/`."""

import html
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files

from fluent.runtime import FluentBundle, FluentResource

LANGUAGES = {"ru": "Русский", "uk": "Українська", "bg": "Български", "en": "English"}
_READ_RUSSIAN = frozenset("be kk ky uz tg hy az".split())


class Html(str):
    """Text that is markup already. Any other text is escaped on its way into a message."""

    __slots__ = ()


def escape(text: str) -> Html:
    return text if isinstance(text, Html) else Html(html.escape(text, quote=False))


def joined(parts: Iterable[str | None], separator: str = "\n") -> Html:
    """Joins the parts that are not None, escaping those that are not markup."""
    return Html(separator.join(escape(part) for part in parts if part is not None))


def code(text: str) -> Html:
    """Text that a tap copies."""
    return Html(f"<code>{escape(text)}</code>")


def without_markup(text: str) -> str:
    return html.unescape(re.sub("<[^>]*>", "", text))


def short(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def language_for(tag: str | None) -> str:
    """The bot's language for a language tag such as "uk" or "en-GB"."""
    language = (tag or "ru")[:2].lower()
    return language if language in LANGUAGES else "ru" if language in _READ_RUSSIAN else "en"


class Translator:
    def __init__(self, language: str) -> None:
        self.language = language
        self._bundle = FluentBundle([language], use_isolating=False)
        source = (files("signbot") / "locales" / f"{language}.ftl").read_text(encoding="utf-8")
        self._bundle.add_resource(FluentResource(source))
        self._format = lru_cache(maxsize=512)(self._format_anew)

    def __call__(self, key: str, /, **values: str | int) -> Html:
        """A message as markup."""
        return Html(self._format(key, *((k, escape(v) if isinstance(v, str) else v) for k, v in values.items())))

    def plain(self, key: str, /, **values: str | int) -> str:
        """A message that has no markup: for a button, a toast or a file."""
        return self._format(key, *values.items())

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
