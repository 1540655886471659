"""Text with styled spans. It holds no markup, so a user's words stay words; each connector renders it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple


class Style(Enum):
    PLAIN = "plain"
    BOLD = "bold"
    CODE = "code"
    """Text that a tap copies."""
    SPINE = "spine"
    """A book's call number, in the lines of its label. A tap copies it too."""
    LINK = "link"
    """An address that the bot itself gives."""


class Span(NamedTuple):
    text: str
    style: Style = Style.PLAIN


@dataclass(frozen=True, slots=True)
class RichText:
    spans: tuple[Span, ...] = ()

    def __str__(self) -> str:
        return "".join(span.text for span in self.spans)

    def __len__(self) -> int:
        return sum(len(span.text) for span in self.spans)


Line = str | RichText | None
"""None is a line that is left out."""


def joined(parts: Iterable[Line], separator: str = "\n") -> RichText:
    spans: list[Span] = []
    gap = Span(separator)
    for part in parts:
        if part is not None:
            spans.append(gap)
            spans += part.spans if isinstance(part, RichText) else [Span(part)]
    return RichText(tuple(spans[1:]))


def bold(text: str) -> RichText:
    return RichText((Span(text, Style.BOLD),))


def code(text: str) -> RichText:
    return RichText((Span(text, Style.CODE),))


def spine(text: str) -> RichText:
    return RichText((Span(text, Style.SPINE),))


def link(address: str) -> RichText:
    return RichText((Span(address, Style.LINK),))


def with_full_stop(text: str) -> str:
    return text if text.endswith((".", "?", "!", "…")) else f"{text}."


def short(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"
