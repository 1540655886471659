"""The book on a photo is a look-up until she confirms it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.actions import showing
from signbot.actions.editing import ValueNeeded, class_needed, edit_photo
from signbot.actions.session import Session
from signbot.actions.showing import BookShown, Photo, as_it_stands, changed
from signbot.errors import RefusalError
from signbot.files.photos.result import PhotoResult, Trust
from signbot.library import books
from signbot.records import Record, State
from signbot.requests import AnswerPhoto, EditBook, Request, Step


@dataclass(frozen=True, slots=True)
class ReadPhoto(Request):
    """With what its caption gave."""

    result: PhotoResult
    class_index: str | None
    copies: int
    unused_caption: str
    note: str = ""


class PhotoDropped(NamedTuple):
    """The look-up stays, so she can still change her mind."""

    record: Record
    other_photos: list[int]


async def receive(session: Session, request: ReadPhoto) -> BookShown:
    """Her own word counts for more than the publisher's: the caption, and then the section that she has set."""
    result, printed, unused = request.result, request.result.printed_class, request.unused_caption
    if request.class_index is not None:
        photo = Photo(request.class_index)
    elif session.section is not None:
        photo = Photo(session.section, printed.label if printed.is_sure else "", unused_caption=unused)
    else:
        photo = Photo(printed.label or None, class_is_unsure=not printed.is_sure, unused_caption=unused)
    options = [(one.book.author, one.book.title, one.word, one.sign) for one in result.options]
    photo = replace(
        photo,
        title_is_unsure=result.title_is_unsure,
        word_is_alone=result.trust is Trust.ALONE,
        other_sign=result.other_sign,
        options=options if result.trust is Trust.DOUBTED else (),
    )
    best = result.options[0]
    book = replace(best.book, class_index=photo.class_index or "")
    lots = stock.new(min(request.copies, MOST_COPIES), result.accession)
    outcome = await changed(session, books.look_up, book, best.word, lots, request.note)
    await showing.keep_photo(session, outcome.standing.record.id, photo)
    return await showing.with_photo(session, outcome, photo)


async def answer(session: Session, request: AnswerPhoto) -> BookShown | ValueNeeded | PhotoDropped:
    record = await session.book(request.book)
    if record.state is State.STORED and request.step is Step.ACCEPT:
        return await as_it_stands(session, record.id, "already")
    photo = await showing.photo_of(session, record)
    if photo is None:
        raise RefusalError("toast-changed" if record.state is State.STORED else "toast-gone")
    if request.step is Step.DECLINE:
        return PhotoDropped(record, await _answered(session, record, photo))
    if request.step is Step.SET:
        return await _choose(session, record, photo, request.option)
    if request.shown != photo.shown_with(record):
        return await as_it_stands(session, record.id, "photo-changed")
    if photo.options:
        return await as_it_stands(session, record.id)
    if photo.class_index is None:
        return await class_needed(session, record)
    if photo.class_index == session.section:
        session.set_section(photo.class_index)  # it lasts from its last book
    stored = await changed(session, books.move, record.id, photo.class_index)
    return replace(stored, other_photos=await _answered(session, record, photo))


async def _answered(session: Session, record: Record, photo: Photo) -> list[int]:
    """Returns the books of the other photos that wait."""
    await showing.keep_photo(session, record.id, replace(photo, is_answered=True))
    return await showing.waiting_photos(session)


async def _choose(session: Session, record: Record, photo: Photo, place: int) -> BookShown:
    if place >= len(photo.options):
        return await as_it_stands(session, record.id)
    author, title, word, _ = photo.options[place]
    # She may have mended the title since it was read.
    is_as_read = record.book.title == photo.options[0][1]
    edit = EditBook((record.id,), author, title if is_as_read else record.book.title)
    return await edit_photo(session, record, photo, edit, word)
