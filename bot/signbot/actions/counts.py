"""How many copies the library has, has received or has written off; and its inventory book."""

from calendar import monthrange
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from signbot import clock, stock
from signbot.actions.session import Session
from signbot.actions.shelves import ways_to_search
from signbot.events import Document
from signbot.files.inventory import inventory_book
from signbot.records import Record
from signbot.requests import Count, Counted, Inventory
from signbot.stock import Lot
from signbot.stocktake.sightings import covers
from signbot.store import books

_MOST_NAMED = 6


@dataclass
class Tally:
    request: Count
    lots: dict[int, list[Lot]] = field(default_factory=dict)
    """Those that it has counted, by their books' ids."""
    undated: int = 0
    """How many copies may or may not be of the period."""
    named: list[Record] = field(default_factory=list)
    """The latest few of the books."""


class InventoryMade(NamedTuple):
    document: Document | None
    in_notes: int = 0
    """How many books have a number, a price or the like only in their notes."""


async def count(session: Session, request: Count) -> Tally:
    tally = Tally(request)
    for book_id, lots in (await _stocks(session, request)).items():
        for lot in lots:
            is_counted = _is_counted(lot, request)
            if is_counted:
                tally.lots.setdefault(book_id, []).append(lot)
            elif is_counted is None:
                tally.undated += lot.copies
    if request.what is not Counted.ON_HAND:
        latest = sorted(tally.lots, key=lambda one: (max(_day(lot, request) for lot in tally.lots[one]), one))
        tally.named = await books.with_ids(session.db, session.library.id, latest[-_MOST_NAMED:])
    return tally


async def _stocks(session: Session, request: Count) -> dict[int, stock.Stock]:
    rows: list[tuple[int, str, stock.Stock]] = []
    for words in ways_to_search(request.query) if request.query else [[]]:
        rows = rows or await books.stocks(session.db, session.library.id, words)
    labels = {label for _, label, _ in rows}
    if request.class_index is not None:
        labels = {label for label in labels if covers(request.class_index, label)}
    return {book_id: lots for book_id, label, lots in rows if label in labels}


def _day(lot: Lot, request: Count) -> str:
    return lot.written_off if request.what is Counted.WRITTEN_OFF else lot.day


def _is_counted(lot: Lot, request: Count) -> bool | None:
    """None if too little is known of its date."""
    if request.what is Counted.ON_HAND:
        return not lot.written_off
    if request.what is Counted.WRITTEN_OFF and not lot.written_off:
        return False
    first, last = _span(_day(lot, request))
    until = request.until or date.max.isoformat()
    if request.since <= first and last <= until:
        return True
    return None if request.since <= last and first <= until else False


def _span(day: str) -> tuple[str, str]:
    """The first and the last day that a date, or as much as is known of it, may stand for."""
    today = clock.today().isoformat()
    if not day:
        return "", today
    year, month, *_ = map(int, f"{day}-12".split("-"))
    return f"{day}-01-01"[:10], min(f"{day[:4]}-{month:02}-{day[8:] or monthrange(year, month)[1]}", today)


async def inventory(session: Session, _: Inventory) -> InventoryMade:
    content, in_notes = await session.run(
        inventory_book, session.db.path.resolve(), session.library.id, session.language
    )
    return InventoryMade(Document("inventory.xlsx", content) if content else None, in_notes)
