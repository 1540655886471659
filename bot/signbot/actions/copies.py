"""A book's copies: finding one by its number, writing some off, and how new ones are numbered."""

from dataclasses import replace
from typing import NamedTuple

from signbot import clock, stock
from signbot.accession import date_text, number_key, numbers_text, read_numbers
from signbot.actions import shelves
from signbot.actions.editing import ManyChanged
from signbot.actions.session import Notice, Session
from signbot.actions.showing import BookShown, changed
from signbot.errors import RefusalError
from signbot.library import copies
from signbot.library.copies import Part
from signbot.records import Record, State
from signbot.requests import Find, FindCopy, Numbering, TakeFromNotes, WriteOff
from signbot.stock import Lot
from signbot.store import books

_LONGEST_NUMBER = 40


class CopyFound(NamedTuple):
    record: Record
    lot: Lot


class WhichCopies(NamedTuple):
    request: WriteOff
    record: Record


class WrittenOff(NamedTuple):
    """With no `change`, it waits for her yes."""

    request: WriteOff
    parts: list[Part]
    change: int = 0


class NumberingShown(NamedTuple):
    request: Numbering
    next_number: str
    """Empty unless the library numbers its new copies."""
    on_labels: bool


def _lot_of(record: Record, number: str) -> Lot:
    return next(lot for lot in record.stock if number_key(lot.number) == number_key(number))


async def find(session: Session, request: Find) -> object:
    """Her words may be an inventory number, unless they are a class."""
    number = read_numbers(request.query[:_LONGEST_NUMBER], 1) or ()
    if len(number) == 1 and not request.page and not await session.class_named(request.query):
        return await find_copy(session, FindCopy(number[0]))
    return await shelves.find(session, request)


async def find_copy(session: Session, request: FindCopy) -> object:
    """A number that no copy has may still be in a note."""
    record = (await session.holders([request.number])).get(number_key(request.number))
    if record is None:
        return await shelves.find(session, Find(request.number))
    return CopyFound(record, _lot_of(record, request.number))


async def write_off(session: Session, request: WriteOff) -> WrittenOff | WhichCopies | Notice:
    parts = await (_by_numbers if request.numbers else _by_books if request.books else _by_count)(session, request)
    if not isinstance(parts, list):
        return parts
    request = replace(request, day=request.day or clock.today().isoformat())
    if request.asks:
        return WrittenOff(replace(request, asks=False), parts)
    plan = await session.writer.for_books(len(parts)).change(copies.write_off, parts, request.day, request.reason)
    return WrittenOff(request, parts, plan.change.id)


async def _by_books(session: Session, request: WriteOff) -> list[Part]:
    records = [record for record in await session.books(request.books) if record.state is State.STORED]
    if not records or request.seen_copies != sum(record.copies for record in records):
        raise RefusalError("toast-changed")
    return [Part(record, stock.on_hand(record.stock)) for record in records]


async def _by_numbers(session: Session, request: WriteOff) -> list[Part] | Notice:
    numbers = request.numbers
    holders = await session.holders(numbers)
    if unknown := [number for number in numbers if number_key(number) not in holders]:
        return Notice("write-off-unknown", {"numbers": numbers_text(unknown)})
    by_book: dict[Record, list[Lot]] = {}
    for key, record in holders.items():
        if (lot := _lot_of(record, key)).written_off:
            return Notice("write-off-already", {"number": lot.number, "date": date_text(lot.written_off)})
        by_book.setdefault(record, []).append(lot)
    return [Part(record, tuple(lot for lot in record.stock if lot in lots)) for record, lots in by_book.items()]


async def _by_count(session: Session, request: WriteOff) -> list[Part] | WhichCopies | Notice:
    """Nobody but she can say which of the numbered copies are gone."""
    record = await session.book(request.book, State.STORED)
    if request.count and request.seen_copies != record.copies:
        raise RefusalError("toast-changed")
    count = request.count or int(record.copies == 1)
    request = replace(request, count=count, seen_copies=record.copies, asks=False)
    if count > record.copies:
        return Notice("write-off-too-many", {"count": count, "copies": record.copies})
    if not count or stock.unnumbered(record.stock) < count < record.copies:
        return WhichCopies(request, record)
    return [Part(record, stock.first_to_go(record.stock, count))]


async def numbering(session: Session, request: Numbering) -> NumberingShown:
    library = session.library
    if request.after is not None and len(read_numbers(request.after, 1) or ()) != 1:
        raise RefusalError
    if request.after or request.ends:
        library.numbers_after = library.last_number = request.after or ""
    if request.on_labels is not None:
        library.label_numbers = request.on_labels
    next_number = (await session.writer.rehearse(copies.next_number)).result if library.numbers_after else ""
    return NumberingShown(request, next_number, library.label_numbers)


async def take_from_notes(session: Session, request: TakeFromNotes) -> BookShown | ManyChanged:
    if request.book:
        return await changed(session, copies.take_from_note, request.book)
    writer = session.writer.for_books(await books.count(session.db, session.library.id))
    change = (await writer.change(copies.take_from_notes)).change
    if not change.id:
        raise RefusalError("toast-already")
    return ManyChanged(change, names_books=True)
