"""What a messenger tells the dialog, and what the dialog answers."""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from signbot.richtext import RichText


@dataclass(frozen=True, slots=True)
class Sender:
    id: int
    language: str | None = None
    private: bool = True
    """False in a group, where the reply must not show the sender's books."""


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    origin: str | None = None
    edited: bool = False


@dataclass(frozen=True, slots=True)
class Press:
    data: str


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    size: int
    fetch: Callable[[], Awaitable[bytes]]
    """Raises OSError when the file cannot be had."""
    caption: str = ""


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A photo, a sticker, a voice message."""


Event = Text | Press | Upload | Unreadable
Progress = Callable[[str, int, int], Awaitable[None]]
"""Told the stage of long work, how much of it is done, and of how much (0 if that is not known)."""


class Button(NamedTuple):
    label: str
    data: str


class Document(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True, slots=True)
class Reply:
    """The first reply to a press or an edit replaces the earlier message, unless it is `apart` or a document."""

    text: RichText = field(default_factory=RichText)
    buttons: Sequence[Sequence[Button]] = ()
    document: Document | None = None
    toast: str = ""
    apart: bool = False
    language: str | None = None
    """Set when the user has chosen another language ("" for the messenger's), so that menus can follow."""


class Suggestion(NamedTuple):
    """One answer to an inline query."""

    title: str
    description: str
    text: RichText


def text_file(name: str, lines: Iterable[str]) -> Reply:
    """A list that is too long for a message, in a form that Windows' Notepad reads too."""
    return Reply(document=Document(name, "\r\n".join(lines).encode("utf-8-sig")))
