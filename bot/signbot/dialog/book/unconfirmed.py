"""What the card of a book that was read from a photo has besides, until she confirms it."""

from authorsign import Book
from authorsign.shelf import class_key
from signbot.actions.showing import Photo
from signbot.dialog import buttons
from signbot.dialog.book.doubts import word_label
from signbot.events import Button, Reply, Word
from signbot.language import Translator
from signbot.records import Record, describe
from signbot.requests import Field
from signbot.richtext import Line, joined


def confirming(t: Translator, record: Record, photo: Photo) -> list[Button]:
    label = t.plain("button-store" if photo.class_index is None else "button-confirm")
    return [
        buttons.CONFIRM(label, record.id, photo.shown_with(record)),
        buttons.PHOTO_FIELDS(t.plain("button-mend"), record.id),
    ]


def asides(t: Translator, photo: Photo, shown: Record, has_suggestions: bool) -> list[Line]:
    if photo.class_index is None:
        unprinted = None if photo.class_is_unsure else t("photo-no-class")
        return [joined([unprinted, t("photo-suggested") if has_suggestions else None], " ")]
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
