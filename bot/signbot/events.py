"""What a messenger tells the dialog, and what the dialog answers."""

from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple, Protocol

from signbot.richtext import RichText


class Keypad(NamedTuple):
    """The most buttons that a channel shows under one message."""

    in_all: int
    rows: int
    in_a_row: int


@dataclass(frozen=True, slots=True)
class Sender:
    """An account: a person's id on one channel."""

    channel: str
    id: str
    language: str | None = None
    group: str = ""
    """The group that the event came from; empty for a private chat."""
    name: str = ""
    """The person's, if the channel knows it."""
    device: str = ""
    """What she would know the account by, such as "Chrome, Android", where the channel's name says too little."""
    anonymous: bool = False
    """Anybody can make any number of such accounts, and lose one by clearing a browser."""
    keypad: Keypad | None = None
    """Set where a reply's buttons may not all fit."""
    zone: str = ""
    """The name of its time zone, if the channel knows it."""

    @property
    def private(self) -> bool:
        """In a group the reply must not show the sender's books."""
        return not self.group


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    origin: str | None = None
    """Which message it is, among those of its `source`."""
    edited: bool = False
    source: str = ""
    """The connector that it came through, which delivery fills in. Two bots number their messages alike."""
    sent: float = 0
    """When it was first sent, before any edit."""
    quoted: str = ""
    """The text of the message that it replies to, or of the bot's own that she has forwarded."""


@dataclass(frozen=True, slots=True)
class Press:
    data: str
    request: Mapping[str, Any] | None = None
    """What a form asks for, in place of a button's data. Only a connector writes it, never a client."""
    on_a_screen: bool = False
    """It was made outside the chat, where she cannot type an answer."""


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    size: int
    fetch: Callable[[], Awaitable[bytes]]
    """Raises OSError when the file cannot be had."""
    caption: str = ""
    album: str = ""
    """Shared by the files that were sent together, where only one of them carries the caption."""

    @property
    def is_a_table(self) -> bool:
        return self.caption.startswith("/table")


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A sticker, a video, a voice message."""


Event = Text | Press | Upload | Unreadable


class Word(StrEnum):
    """What she may say instead of pressing a button."""

    NONE = ""
    YES = "yes"
    NO = "no"
    UNDO = "undo"
    RESTORE = "restore"
    CHOICE = "choice"
    """No word stands for it, but it shows that its reply has asked something."""


class Button(NamedTuple):
    label: str
    data: str
    private: bool = False
    word: Word = Word.NONE

    def said_as(self, word: Word) -> "Button":
        return self._replace(word=word)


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
    keyboard: Sequence[Sequence[str]] = ()
    """The words to keep in sight from now on, each of which a tap sends. Such a reply has no buttons."""
    percent: int | None = None
    """For a notice of long work: how much of it is done, where that is known."""
    saved: int = 0
    """The book that a form has saved."""

    @property
    def is_visible(self) -> bool:
        """Whether it leaves a message in the chat."""
        return bool(self.text or self.document)


class ShownProgress(Protocol):
    """How a channel shows long work. The total is 0 where it is not known."""

    async def __call__(self, stage: str, done: int, total: int, at_once: bool = False) -> None:
        """Only work that is sure to take seconds is shown `at_once`."""


class Suggestion(NamedTuple):
    """One answer to an inline query."""

    title: str
    description: str
    text: RichText


def text_file(name: str, lines: Iterable[str]) -> Reply:
    """A list that is too long for a message, in a form that Windows' Notepad reads too."""
    return Reply(document=Document(name, as_text_file("\n".join(lines))))


def as_text_file(text: str) -> bytes:
    return text.replace("\n", "\r\n").encode("utf-8-sig")
