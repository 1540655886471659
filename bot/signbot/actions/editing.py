"""Changes a book, removes it, and undoes either."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from authorsign import EDITIONS, BookType, SignError
from authorsign.lookup import Choices
from authorsign.shelf import read_sign
from signbot import stock
from signbot.accession import MOST_COPIES, Accession, number_key
from signbot.actions import readings, showing
from signbot.actions.adding import BooksListed, listed
from signbot.actions.session import Notice, Session
from signbot.actions.showing import BookShown, Photo, changed
from signbot.actions.suggesting import NamedClass, suggestions_for
from signbot.errors import RefusalError
from signbot.library import books, copies, messages
from signbot.library import undo as journal
from signbot.library.draft import Draft
from signbot.library.numbers import Clash
from signbot.library.plan import Change
from signbot.records import Record, State
from signbot.requests import EditBook, Field, Remove, Undo
from signbot.store import changes


class ValueNeeded(NamedTuple):
    record: Record
    field: Field
    photo: Photo | None = None
    problem: Notice | None = None
    """What was wrong with the value that she gave."""
    clash: Clash | None = None
    suggested: Sequence[NamedClass] = ()
    """For its class."""


class WhoseNumbers(NamedTuple):
    """The book's copies have other numbers, so these are either corrections or further copies."""

    request: EditBook
    record: Record
    numbers: list[str]
    total: int
    """Its copies, if they are further ones."""


class CannotSign(NamedTuple):
    record: Record
    error: SignError
    edition: str


class ManyChanged(NamedTuple):
    change: Change
    notices: tuple[Notice, ...] = ()
    names_books: bool = False


Edited = BookShown | BooksListed | ValueNeeded | WhoseNumbers | CannotSign


async def edit_book(session: Session, request: EditBook) -> Edited:
    if len(request.books) != 1:
        if request.class_index is None:
            raise RefusalError
        writer = session.writer.for_books(len(request.books))
        return await listed(
            session, await writer.change(messages.move_all, dict.fromkeys(request.books, request.class_index))
        )
    record = await session.book(request.books[0])
    photo = None if request.confirmed else await showing.photo_of(session, record)
    if request.missing:
        if request.missing is Field.SIGN:
            await session.book(record.id, State.STORED)
        if request.missing is Field.CLASS:
            return await class_needed(session, record, photo)
        return ValueNeeded(record, request.missing, photo)
    if request.copies is not None and not 0 < request.copies <= MOST_COPIES:
        return ValueNeeded(record, Field.COPIES, problem=Notice("copies-out-of-range", {"most": MOST_COPIES}))
    if request.sign is not None and not read_sign(request.sign):
        return ValueNeeded(record, Field.SIGN, problem=Notice("not-a-sign", {"text": request.sign}))
    if request.accession and (question := await _question_of(session, record, request, request.accession)):
        return question
    if request.volumes is not None:
        return await _into_volumes(session, record, request.volumes)
    if _refiles(request):
        return await _refile(session, record, request)
    if request.reading is not None:
        return await _read_otherwise(session, record, request.reading)
    if photo:
        return await edit_photo(session, record, photo, request)
    return replace(await changed(session, _edited, request, record.text), view=request.view)


async def class_needed(session: Session, record: Record, photo: Photo | None = None) -> ValueNeeded:
    return ValueNeeded(record, Field.CLASS, photo, suggested=await suggestions_for(session, record))


async def _question_of(
    session: Session, record: Record, request: EditBook, said: Accession
) -> ValueNeeded | WhoseNumbers | None:
    """What has to be asked before her words about the copies can change anything."""
    if said == Accession(unread=said.unread) and request.copies is None:
        kind, text = said.unread[0]
        field = Field.PRICE if kind == "price" else Field.NUMBER
        return ValueNeeded(record, field, problem=Notice(f"unread-{kind}", {"text": text}))
    new, own = stock.unknown_numbers(record.stock, said.numbers), set(map(number_key, request.numbers))
    has_numbers = bool(stock.numbers(stock.on_hand(record.stock)))
    beyond = len(new) - stock.unnumbered(record.stock)
    would_add_unasked = request.copies is None and has_numbers and beyond > 0
    if not (request.numbers or would_add_unasked):
        return None
    holders = await session.holders(number for number in said.numbers if number_key(number) not in own)
    for number in said.numbers if request.numbers else new:
        if holder := holders.get(number_key(number)):
            return ValueNeeded(record, Field.NUMBER, clash=Clash([number], record, holder))
    return None if request.numbers else WhoseNumbers(request, record, new, record.copies + len(new))


async def _edited(draft: Draft, request: EditBook, text: str, word: str = "") -> int:
    (book_id,) = request.books
    record = await draft.cache.book(book_id, *books.LIVE)
    wanted = {"author": request.author, "title": request.title, "class_index": request.class_index}
    fields = {name: value for name, value in wanted.items() if value is not None}
    if request.copies is not None:
        seen = record.copies if request.seen_copies is None else request.seen_copies
        await copies.recount(draft, book_id, seen, request.copies, request.accession)
    elif request.accession:
        await copies.describe(draft, book_id, request.accession, request.numbers)
    if request.note:
        await books.change_note(draft, book_id, request.note)
    if sign := read_sign(request.sign or ""):
        await books.set_sign(draft, book_id, sign)
    if request.author is not None or request.title is not None:
        return await books.correct(draft, book_id, fields, text, word)
    return book_id if request.class_index is None else await books.move(draft, book_id, request.class_index)


async def edit_photo(session: Session, record: Record, photo: Photo, request: EditBook, word: str = "") -> BookShown:
    """Its class is only noted, since nothing but her tap stores it."""
    author = record.book.author if request.author is None else request.author
    text = f"{author}; {request.title or record.book.title}"
    outcome = await changed(session, _edited, replace(request, class_index=None), text, word)
    if request.class_index is not None:
        photo = replace(
            photo, class_index=request.class_index, printed_class="", class_is_unsure=False, unused_caption=""
        )
    if request.title is not None and not word:
        photo = replace(photo, title_is_unsure=False)
    is_by_title = not (author or any(its_author for its_author, *_ in photo.options))
    if request.author is not None or (request.title is not None and is_by_title):
        photo = replace(photo, options=(), word_is_alone=False)  # she has seen to the word that gives the sign
    await showing.keep_photo(session, record.id, photo)
    return await showing.with_photo(session, replace(outcome, effect=""), photo)


def _refiles(request: EditBook) -> bool:
    choices = (request.edition, request.book_type, request.subject, request.edition_mark, request.filing_word)
    return request.anew or any(choice is not None for choice in choices)


async def _refile(session: Session, record: Record, request: EditBook) -> BookShown | ValueNeeded | CannotSign:
    edition, choices = request.edition or record.edition, record.choices
    if edition not in EDITIONS:
        raise RefusalError
    if request.edition:
        choices = showing.carried_over(record, await session.rules(edition))
    if request.book_type:
        choices = showing.as_type(record, request.book_type)
    if request.subject:
        choices = Choices(BookType.BIOGRAPHY, request.subject, "", choices.edition_mark)
    if request.edition_mark is not None:
        choices = replace(choices, edition_mark=request.edition_mark)
    if request.filing_word:
        choices = replace(choices, reading=request.filing_word)
    try:
        return await changed(session, books.refile, record.id, edition, choices, request.anew)
    except SignError as error:
        return (
            ValueNeeded(record, Field.SUBJECT) if error.code == "subject-needed" else CannotSign(record, error, edition)
        )


async def _read_otherwise(session: Session, record: Record, shown: str) -> BookShown:
    offered = readings.options(record, await session.rules(record.edition), session.section)
    option = next((one for one in offered if one.token == shown), None)
    if option is None:
        raise RefusalError("toast-changed")
    fields = option.changes(record)
    if session.section == "" and record.state is State.LOOKED_UP and record.book.title:
        fields.setdefault("class_index", "")
    return await changed(session, books.correct, record.id, fields, record.text, option.chosen, session.section)


async def _into_volumes(session: Session, record: Record, count: int) -> BooksListed:
    titles = showing.volumes_of(await session.book(record.id, State.STORED), count)
    if len(titles) != count or not titles:
        raise RefusalError("toast-changed")
    return await listed(session, await session.writer.change(messages.into_volumes, record.id, titles))


async def remove(session: Session, request: Remove) -> BookShown | ManyChanged:
    if len(request.books) == 1:
        outcome = await changed(session, books.remove, request.books[0], request.only_hers)
        is_gone = outcome.effect and outcome.standing.record.state is State.REMOVED
        return replace(outcome, effect="removed") if is_gone else outcome
    writer = session.writer.for_books(len(request.books))
    change = (await writer.change(messages.remove_all, list(request.books), request.only_hers)).change
    if not change.id:
        raise RefusalError("toast-already")
    return ManyChanged(change)


async def undo(session: Session, request: Undo) -> BookShown | ManyChanged:
    if request.number or request.reinstates:
        return await changed(session, copies.reinstate, request.book, request.number)
    if request.book:
        return await changed(session, books.restore, request.book)
    writer = session.writer.for_books(await changes.size(session.db, request.change))
    plan = await writer.change(journal.redo if request.again else journal.undo, request.change)
    undone, change = plan.result, plan.change
    if not (change.id or change.twins):
        raise RefusalError("toast-changed" if undone.passed_over else "toast-already")
    if undone.book:
        return await showing.shown(session, undone.book, change, "done" if change.id else "")
    passed_over = [Notice("batch-passed-over", {"count": undone.passed_over})] if undone.passed_over else []
    return ManyChanged(change, tuple(passed_over), names_books=True)
