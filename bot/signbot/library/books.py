"""The operations on one book. Each returns the id of the book to show: itself, or the twin that stood in its way."""

from dataclasses import replace

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, edition_named
from authorsign.reading import copies_in
from authorsign.shelf import Sign, as_printed, class_key, comes_from, entry_of
from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.flags import is_doubtful
from signbot.library.draft import Draft
from signbot.library.standing import table_sign
from signbot.records import MessageLine, Record, State, joined_notes

LIVE = (State.STORED, State.LOOKED_UP)


async def new_record(draft: Draft, read: Resolved, line: MessageLine) -> Record:
    """A book with a class is to be stored. One without is a look-up, and so is a toss-up until she settles it."""
    edition, book = draft.library.edition, read.result.book
    entry = entry_of(read, edition_named(edition))
    has_a_place = bool(book.class_index) or line.section is not None
    state = State.STORED if has_a_place and not read.toss_up else State.LOOKED_UP
    book = replace(book, class_index=await draft.shelf_class(book.class_index))
    book_id = draft.new_id()
    if "number" in dict(line.accession.unread):
        draft.numbers.withheld.add(book_id)
    draft.note_class(book_id, read.result.book.class_index, book.class_index)
    lots = stock.new(copies_of_line(line), line.accession)
    record = Record(book, edition, Choices(), entry, state, lots, text=line.text, id=book_id, note=line.note)
    return record._replace(doubtful=is_doubtful(record, await draft.rules(edition), read))


def copies_of_line(line: MessageLine) -> int:
    count = copies_in(line.text) if line.copies is None else line.copies
    if count is not None and not 0 < count <= MOST_COPIES:
        raise SignError("copies-out-of-range", str(MOST_COPIES))
    return max(count or 1, len(line.accession.numbers))


async def look_up(draft: Draft, book: Book, word: str, lots: stock.Stock, note: str) -> int:
    """A look-up of a book whose fields are known, and whose sign comes from this word."""
    edition = draft.library.edition
    plain = await draft.resolve(book, edition, Choices())
    choices = Choices(reading=word) if plain.result.guessed or plain.reading.word != word else Choices()
    entry = entry_of(await draft.resolve(book, edition, choices), edition_named(edition))
    record = Record(book, edition, choices, entry, stock=lots, text=as_typed(book), note=note, id=draft.new_id())
    return (await draft.put(record, fresh=True)).id


def as_typed(book: Book) -> str:
    return f"{book.author}; {book.title}"


async def look(draft: Draft, book_id: int) -> int:
    return (await draft.cache.book(book_id, *LIVE)).id


def refiled(record: Record, resolved: Resolved, edition: str, choices: Choices) -> Record:
    """The record with a new description and the table's sign for it."""
    entry = entry_of(resolved, edition_named(edition))
    entry = entry._replace(namesake=record.entry.namesake, apart=record.entry.apart)
    return record._replace(book=resolved.result.book, edition=edition, choices=choices, entry=entry)


def with_sign(record: Record, sign: Sign) -> Record:
    return record if sign == record.entry.sign else record._replace(entry=record.entry._replace(sign=sign))


async def refile(draft: Draft, book_id: int, edition: str, choices: Choices, anew: bool = False) -> int:
    """Signs a book another way. Where the same table gives the sign that it gave, the spine's stays, unless `anew`."""
    record = await draft.cache.book(book_id, *LIVE)
    if (edition, choices) == (record.edition, record.choices) and not anew:
        return book_id
    resolved, earlier = await draft.resolve(record.book, edition, choices), await table_sign(draft, record)
    wanted = refiled(record, resolved, edition, choices)
    if not anew and edition == record.edition and earlier and earlier.sign == resolved.sign:
        return (await draft.put(with_sign(wanted, record.entry.sign))).id
    return (await draft.put(wanted, fresh=True)).id


async def correct(
    draft: Draft, book_id: int, fields: dict[str, str], text: str, word: str = "", section: str | None = None
) -> int:
    """Sets just these fields of a book, and the `word` to file it by.

    An empty class makes it a look-up, unless it is the `section`'s; and a class stores a look-up.
    """
    record = await draft.cache.book(book_id, *LIVE)
    book, state = replace(record.book, **fields), record.state
    if "class_index" in fields:
        state = State.STORED if book.class_index or section == "" else State.LOOKED_UP
    if record.state is State.LOOKED_UP:
        shelf = await draft.shelf_class(book.class_index)
        draft.note_class(book_id, book.class_index, shelf)
        book = replace(book, class_index=shelf)
    return await _describe(draft, record, record._replace(book=book, state=state, text=text), word)


async def move(draft: Draft, book_id: int, label: str) -> int:
    """Into a class, or with no label to the fiction that has no index."""
    record = await draft.cache.book(book_id, *LIVE)
    return await _describe(draft, record, await moved(draft, record, label))


async def moved(draft: Draft, record: Record, label: str) -> Record:
    shelf = await draft.shelf_class(label)
    # To give a book a finer index than its shelf's is to ask for that very index.
    refines = record.state is State.STORED and class_key(shelf) == class_key(record.book.class_index)
    wanted = record._replace(book=replace(record.book, class_index=label if refines else shelf), state=State.STORED)
    draft.note_class(record.id, label, wanted.book.class_index)
    return wanted


async def change_note(draft: Draft, book_id: int, added: str, dropped: str = "") -> None:
    record = await draft.cache.book(book_id, *LIVE)
    kept = [part for part in record.note.split("; ") if part not in dropped.split("; ")]
    await draft.put(record._replace(note=joined_notes(*kept, added)))


async def _describe(draft: Draft, record: Record, wanted: Record, word: str = "") -> int:
    book, stored = wanted.book, record.state is State.STORED
    same_words = (book.author, book.title) == (record.book.author, record.book.title)
    if same_words and stored and word in ("", record.choices.reading):
        return (await draft.put(wanted)).id
    # The chosen type outlives a corrected word; a reading, and whom the book is about, may not.
    choices = record.choices if same_words else replace(record.choices, reading="")
    if bool(book.author) != bool(record.book.author):
        choices = Choices(edition_mark=choices.edition_mark)
    if word:
        choices = replace(choices if same_words else Choices(edition_mark=choices.edition_mark), reading=word)
    # A look-up is signed again even for its class alone: in 3К23 a classic is filed by title.
    resolved, earlier = await draft.resolve(book, record.edition, choices), await table_sign(draft, record)
    wanted = refiled(wanted, resolved, record.edition, choices)
    typed = earlier is not None and not comes_from(record.entry.sign, earlier.sign)
    another_word = bool(word) and wanted.entry.word != record.entry.word
    if stored and earlier and not another_word and (typed or earlier.sign == resolved.sign):
        return (await draft.put(with_sign(wanted, record.entry.sign))).id
    return (await draft.put(wanted, fresh=True)).id


async def set_sign(draft: Draft, book_id: int, typed: Sign) -> int:
    record = await draft.cache.book(book_id, State.STORED)
    sign = as_printed(typed, edition_named(record.edition), record.entry.word.isascii())
    resolved = await table_sign(draft, record)
    # A sign copied from a spine needs no new label. One made up to settle a collision does, and so does a new book.
    made_up = record.collides and resolved is not None and sign.base.startswith(resolved.sign.base)
    await draft.put(with_sign(record, sign)._replace(printed=0 if made_up else record.printed), printed_given=True)
    return book_id


async def remove(draft: Draft, book_id: int, only_hers: bool = False) -> int:
    record = await draft.cache.book(book_id, State.STORED, State.REMOVED)
    await draft.put(withdrawn(record, draft.member_id if only_hers else None))
    return book_id


def withdrawn(record: Record, member_id: int | None) -> Record:
    """The book without its copies on hand, or without those of one member. A write-off is not deleted with them."""
    if member_id is None:
        staying = tuple(lot for lot in record.stock if lot.written_off)
    else:
        staying = tuple(lot for lot in record.stock if lot.by and (lot.written_off or lot.by != member_id))
    return record._replace(stock=staying) if staying and record.is_kept else record._replace(state=State.REMOVED)


async def restore(draft: Draft, book_id: int) -> int:
    record = await draft.cache.book(book_id, *State)
    if record.state is not State.REMOVED:
        return book_id
    return (await draft.put(record._replace(state=State.STORED))).id
