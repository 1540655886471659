"""A book that was read from a photo is a look-up until she confirms it. This is what its card has besides."""

import time
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from authorsign import Book
from authorsign.shelf import class_key
from signbot.dialog import buttons
from signbot.dialog.book.readings import word_label
from signbot.dialog.buttons import Field
from signbot.dialog.turn import Turn
from signbot.events import Button, Reply, Word
from signbot.language import Translator
from signbot.library.shelf_classes import shelf_class
from signbot.records import Record, State, describe, token
from signbot.richtext import Line, joined
from signbot.store import books, handles

_KIND = "photo"
_WAITS_SECONDS = 3600


@dataclass(frozen=True, slots=True)
class Photo:
    """It is kept in a handle under its book's id, so it is a stored format."""

    class_index: str | None
    """None until one is known. An empty one is the fiction that has no index."""
    printed_class: str = ""
    """What the page prints, if her section has overruled it."""
    class_is_unsure: bool = False
    title_is_unsure: bool = False
    word_is_alone: bool = False
    """Nothing bears out the filing word as it was read."""
    other_sign: str = ""
    """What the page prints, if the table gives another."""
    unused_caption: str = ""
    options: Sequence[Sequence[str]] = ()
    """Each one's author, title, filing word and sign, while she has yet to say which is right."""
    is_answered: bool = False
    """She has asked to store it or not to, so she is reminded of it no more."""


async def photo_of(turn: Turn, record: Record) -> Photo | None:
    kept = await handles.data(turn.db, turn.member.id, _KIND, record.id) if record.state is State.LOOKED_UP else None
    return Photo(**kept) if kept else None


async def keep(turn: Turn, book_id: int, photo: Photo) -> None:
    await handles.put(turn.db, turn.member.id, _KIND, book_id, asdict(photo))


async def still_waiting(turn: Turn) -> list[int]:
    """The books of the last hour's photos, the oldest first. A group is not shown them."""
    since = int(time.time()) - _WAITS_SECONDS
    kept = await handles.since(turn.db, turn.member.id, _KIND, since) if turn.sender.private else {}
    ids = [book_id for book_id, photo in kept.items() if not Photo(**photo).is_answered]
    return sorted(one.id for one in await books.with_ids(turn.db, turn.library.id, ids) if one.state is State.LOOKED_UP)


async def shelf_of(turn: Turn, photo: Photo) -> str:
    return await shelf_class(turn.db, turn.library, photo.class_index) if photo.class_index else ""


def shown_token(record: Record, photo: Photo) -> str:
    return token(repr((record.book.author, record.book.title, record.sign, photo.class_index)))


def confirming(t: Translator, record: Record, photo: Photo) -> list[Button]:
    label = t.plain("button-store" if photo.class_index is None else "button-confirm")
    return [
        buttons.CONFIRM(label, record.id, shown_token(record, photo)),
        buttons.PHOTO_FIELDS(t.plain("button-mend"), record.id),
    ]


def asides(t: Translator, photo: Photo, shown: Record) -> list[Line]:
    if photo.class_index is None:
        return [] if photo.class_is_unsure else [t("photo-no-class")]
    printed = photo.printed_class or photo.class_index
    return [t("photo-printed-class", index=printed)] if class_key(printed) != class_key(shown.book.class_index) else []


def doubts(t: Translator, record: Record, photo: Photo) -> list[Line]:
    lines: list[Line] = []
    if photo.word_is_alone:
        lines.append(t("photo-check-author" if record.book.author else "photo-check-title"))
    if photo.title_is_unsure:
        lines.append(t("photo-title-unsure"))
    if photo.other_sign and photo.other_sign != record.entry.sign.base[:3]:
        lines.append(t("note-printed-differs", detail=photo.other_sign))
    if photo.class_is_unsure:
        lines.append(t("photo-check-class" if photo.class_index else "photo-class-unread"))
    if photo.unused_caption:
        lines.append(t("photo-caption-unused", text=photo.unused_caption))
    return lines


def question(t: Translator, record: Record, photo: Photo) -> Reply:
    """With no call number, lest it be copied to a spine."""
    rows = []
    for place, (author, _, word, sign) in enumerate(photo.options):
        rows.append([buttons.PHOTO_OPTION(word_label(t, author, word, sign), record.id, place)])
    if len(rows) == 1:
        rows[0][0] = rows[0][0].said_as(Word.YES)
    other = buttons.PHOTO_FIELD(t.plain("button-other-author"), record.id, Field.AUTHOR)
    rows.append([other, buttons.PHOTO_FIELDS(t.plain("button-mend"), record.id)])
    printed = t("photo-printed-sign", sign=photo.other_sign) if photo.other_sign else None
    read = describe(Book(record.book.author, record.book.title), 120)
    return Reply(joined([t("photo-doubt", book=read), printed, t("photo-which")]), rows)
