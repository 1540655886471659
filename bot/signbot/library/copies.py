"""The operations on a book's copies."""

from collections.abc import Collection
from typing import NamedTuple

from signbot import stock
from signbot.accession import MOST_COPIES, Accession, number_key
from signbot.errors import RefusalError
from signbot.library.books import LIVE
from signbot.library.draft import Draft
from signbot.library.numbers import without_noted_clashes
from signbot.records import Record, State
from signbot.remarks import accession_in
from signbot.stock import Stock
from signbot.store import books


class Part(NamedTuple):
    """The copies of one book that a write-off takes."""

    record: Record
    lots: Stock


async def restock(draft: Draft, record: Record, lots: Stock) -> None:
    if stock.count(lots) > MOST_COPIES:
        raise RefusalError("toast-too-many-copies")
    await draft.put(record._replace(stock=lots))


async def recount(draft: Draft, book_id: int, shown: int, count: int, accession: Accession | None = None) -> None:
    """`shown` is the count that the librarian saw. The accession is of the copies that it adds, if it fits them."""
    record, accession = await draft.cache.book(book_id, *LIVE), accession or Accession()
    if count < 1 or record.copies not in (shown, count):
        raise RefusalError("toast-changed" if count else "toast-gone")
    if record.copies != shown:
        return
    if count - shown >= max(len(accession.numbers), 1):
        await restock(draft, record, record.stock + stock.new(count - shown, accession))
    else:
        await restock(draft, record, stock.described(stock.recounted(record.stock, count), accession))


async def describe(draft: Draft, book_id: int, accession: Accession, named: Collection[str] = ()) -> None:
    record = await draft.cache.book(book_id, *LIVE)
    lots = stock.described(record.stock, accession, named)
    if accession.numbers and not stock.unnumbered(lots):
        record = record._replace(note=without_noted_clashes(record.note))
    await restock(draft, record, lots)


async def write_off(draft: Draft, parts: list[Part], day: str, reason: str) -> None:
    for part in parts:
        record = await draft.cache.book(part.record.id, State.STORED)
        lots = stock.written_off(record.stock, part.lots, day, reason)
        await draft.put(record._replace(stock=lots, printed=max(record.printed - stock.count(part.lots), 0)))


async def reinstate(draft: Draft, book_id: int, number: str) -> int:
    """A copy that was written off has turned up."""
    record, key = await draft.cache.book(book_id, State.STORED, State.WRITTEN_OFF), number_key(number)
    each = stock.one_by_one(record.stock)
    places = [place for place, one in enumerate(each) if one.written_off and number_key(one.number) == key]
    if places and (number or not record.copies):
        each[places[-1]] = each[places[-1]]._replace(written_off="", reason="")
    return (await draft.put(record._replace(stock=stock.in_lots(each)))).id


async def next_number(draft: Draft) -> str:
    return await draft.numbers.give(0)


def in_note(record: Record) -> tuple[Accession, str] | None:
    """What a note says of copies of which nothing else is known, and the rest of that note."""
    is_bare = record.state is State.STORED and not stock.facts(record.stock)
    if not (is_bare and record.note and record.note == without_noted_clashes(record.note)):
        return None
    accession, rest = accession_in(record.note, record.copies, said_today=False)
    return (accession, rest) if stock.facts(stock.new(None, accession)) else None


async def take_from_note(draft: Draft, book_id: int) -> int:
    record = await draft.cache.book(book_id, State.STORED)
    if found := in_note(record):
        await restock(draft, record._replace(note=found[1]), stock.described(record.stock, found[0]))
    return book_id


async def take_from_notes(draft: Draft) -> None:
    ids = [record.id for record in await books.everything(draft.db, draft.library.id) if in_note(record)]
    await draft.cache.fetch(ids)
    for done, book_id in enumerate(ids):
        draft.tick("checking", done, len(ids))
        await take_from_note(draft, book_id)
