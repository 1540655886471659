"""What a messenger tells the dialog, and what the dialog answers."""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from zlib import crc32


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

    html: str = ""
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
    html: str


def button(label: str, verb: str, *arguments: object) -> Button:
    """A button states the value that it sets, never a step from the present one: a second tap changes nothing."""
    return Button(label, ":".join(map(str, (verb, *arguments))))


def token(text: str) -> str:
    """Stands for a text in a button's data."""
    return f"{crc32(text.encode()):x}"


def text_file(name: str, lines: Iterable[str]) -> Reply:
    """A list that is too long for a message, in a form that Windows' Notepad reads too."""
    return Reply(document=Document(name, "\r\n".join(lines).encode("utf-8-sig")))


def in_rows(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    return [list(buttons[start : start + width]) for start in range(0, len(buttons), width)]
