"""Takes in the books of a file, and notes which labels have been printed."""

from collections.abc import Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from authorsign import Book
from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.library.draft import Draft
from signbot.records import Record, State, joined_notes


class Newcomer(NamedTuple):
    record: Record
    fresh: bool
    """Its sign is the table's, and not one from its spine."""


class Arrival(Enum):
    NEW = auto()
    REPEAT = auto()
    """A further copy of a book higher up in the list."""
    KNOWN = auto()
    """The library has it already."""


async def take_in(draft: Draft, newcomers: Sequence[Newcomer]) -> list[tuple[Arrival, Record]]:
    """Returns what became of each newcomer, and the book that now stands for it."""
    arrivals = []
    gone: dict[Book, Record] = {}
    for done, newcomer in enumerate(newcomers):
        draft.tick("checking", done, len(newcomers))
        arrivals.append(await _take(draft, newcomer, gone))
    await draft.settle()
    return [(arrival, draft.cache.books[book_id]) for arrival, book_id in arrivals]


async def _take(draft: Draft, newcomer: Newcomer, gone: dict[Book, Record]) -> tuple[Arrival, int]:
    """`gone` has the list's books of which every copy so far is written off, so that no shelf has them."""
    record = newcomer.record._replace(id=draft.new_id())
    copies = await draft.copies_of(record)
    if not record.copies and (known := await draft.written_off_in(record)):
        return Arrival.KNOWN, known.id
    if record.copies and copies and not draft.is_new(copies[0]):
        return Arrival.KNOWN, (await draft.put(record, fresh=newcomer.fresh)).id
    # Rows that read alike but have different signs on their spines stay apart, so that neither sign is lost.
    for first in [gone.pop(record.book)] if record.book in gone else copies:
        is_alike = first.entry.namesake == record.entry.namesake and first.copies + record.copies <= MOST_COPIES
        if is_alike and draft.is_new(first) and (newcomer.fresh or first.entry.sign == record.entry.sign):
            lots, note = stock.in_lots(first.stock + record.stock), joined_notes(first.note, record.note)
            joined = first._replace(stock=lots, printed=first.printed + record.printed, note=note)
            arrival, put = Arrival.REPEAT, await draft.put(joined, fresh=newcomer.fresh and not first.copies)
            break
    else:
        arrival, put = Arrival.NEW, await draft.put(record, fresh=newcomer.fresh, another=True)
    if not put.copies:
        gone[record.book] = put
    return arrival, put.id


async def mark_printed(draft: Draft, labels: Mapping[int, int]) -> None:
    """`labels` gives, by a book's id, how many of its copies now have one."""
    await draft.cache.fetch(list(labels))
    for book_id, count in labels.items():
        record = draft.cache.books.get(book_id)
        if record and record.state is State.STORED and record.printed < count:
            await draft.put(record._replace(printed=count))
