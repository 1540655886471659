"""Sets all the fields of a book at once, as a form gives them."""

from dataclasses import replace

from authorsign import Book, BookType
from authorsign.lookup import Choices, Resolved, edition_named
from authorsign.reading import clean_book
from authorsign.shelf import as_printed, comes_from, entry_of, read_sign
from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.errors import RefusalError
from signbot.flags import is_doubtful
from signbot.library import books
from signbot.library.draft import Draft
from signbot.library.spelling import own_spelling
from signbot.library.standing import Standing, standing_of, table_sign
from signbot.records import Record, State
from signbot.requests import SaveBook


async def save(draft: Draft, request: SaveBook) -> Standing:
    """The standing is that of the book, or of the twin that stood in its way."""
    book = clean_book(Book(request.author, request.title))
    record, is_signed_anew = await (_changed if request.book else _new)(draft, request, book)
    lots = stock.restated(record.stock, [(one.copies, one.accession) for one in request.deliveries])
    if stock.count(lots) > MOST_COPIES:
        raise RefusalError("toast-too-many-copies")
    record = await _in_its_class(draft, record._replace(stock=lots, note=request.note), request.class_index)
    resolved, fresh = await table_sign(draft, record), False
    if request.sign != record.sign and (typed := read_sign(request.sign)):
        record = books.with_sign(record, as_printed(typed, edition_named(record.edition), record.entry.word.isascii()))
    elif resolved and not request.sign and not (request.book and comes_from(record.entry.sign, resolved.sign)):
        record, fresh = books.with_sign(record, resolved.sign), True
    if not request.book:
        record = record._replace(doubtful=is_doubtful(record, await draft.rules(record.edition), resolved))
    put = await draft.put(record, fresh=fresh)
    standing = await standing_of(draft, put.id)
    if is_signed_anew and put.id == record.id:
        return replace(standing, read=resolved, own_spelling=await own_spelling(draft, record))
    return standing


async def _resolved(draft: Draft, request: SaveBook, book: Book, choices: Choices) -> Resolved:
    """Its class bears on the sign of a classic."""
    return await draft.resolve(replace(book, class_index=request.class_index or ""), request.edition, choices)


async def _new(draft: Draft, request: SaveBook, book: Book) -> tuple[Record, bool]:
    choices = Choices(request.book_type, request.subject, request.filing_word)
    entry = entry_of(await _resolved(draft, request, book, choices), edition_named(request.edition))
    return Record(book, request.edition, choices, entry, stock=(), id=draft.new_id()), True


async def _changed(draft: Draft, request: SaveBook, book: Book) -> tuple[Record, bool]:
    """The record with its new description and its old sign, and whether the description is another."""
    record = await draft.cache.book(request.book, State.STORED)
    if record.version != request.seen:
        raise RefusalError("toast-changed")
    old = record.choices
    choices = replace(old, book_type=request.book_type, subject=request.subject, reading=request.filing_word)
    same_words = (book.author, book.title) == (record.book.author, record.book.title)
    if same_words and (request.edition, choices) == (record.edition, old):
        return record, False
    # A word that was chosen earlier does not outlive the field that it stood in, nor a change of type.
    is_in_the_author = record.entry.by is BookType.AUTHOR and book.author == record.book.author
    is_same_type = (choices.book_type, choices.subject) == (old.book_type, old.subject)
    if choices.reading == old.reading and not (is_same_type and (same_words or is_in_the_author)):
        choices = replace(choices, reading="")
    refiled = books.refiled(record, await _resolved(draft, request, book, choices), request.edition, choices)
    kept = books.with_sign(refiled, record.entry.sign)._replace(text=record.text if same_words else "")
    return kept._replace(book=replace(kept.book, class_index=record.book.class_index)), True


async def _in_its_class(draft: Draft, record: Record, label: str | None) -> Record:
    if label is None:
        return record._replace(state=State.LOOKED_UP)
    if record.state is State.STORED and label == record.book.class_index:
        return record
    return await books.moved(draft, record, label)
