"""An inventory number is given once in a library, and stays with a copy that is written off."""

import re
from typing import NamedTuple

from signbot import clock, stock
from signbot.accession import number_after, number_key, numbers_text
from signbot.library.book_cache import BookCache
from signbot.records import Library, Record, joined_notes
from signbot.store import books
from signbot.store.database import Database

_NOTED = re.compile(r"№ .+\?")


class Clash(NamedTuple):
    """The copy is kept with no number, and its book's note has the one that it could not take."""

    numbers: list[str]
    book: Record
    holder: Record


def without_noted_clashes(note: str) -> str:
    return joined_notes(*(part for part in note.split("; ") if not _NOTED.fullmatch(part)))


def _keys(record: Record | None) -> set[str]:
    return set(map(number_key, stock.numbers(record.stock))) if record and record.is_kept else set()


class Numbers:
    """A library's, as a draft has changed them."""

    def __init__(self, db: Database | None, library: Library, member_id: int, cache: BookCache) -> None:
        self.changed: dict[str, int | None] = {}
        """By a number's key: the book that has it now, if any."""
        self.clashes: list[Clash] = []
        self.given: list[str] = []
        self.last = library.last_number
        self.withheld: set[int] = set()
        """The books whose new copies are to get no next number, since she has meant others."""
        self._db, self._library, self._member_id, self._cache = db, library, member_id, cache

    async def settle(self, before: dict[int, Record | None]) -> None:
        """Books first give up their numbers, then take those that they name, and only then are given the next ones."""
        now = self._cache.books
        wanted: list[str] = []
        for book_id, old in before.items():
            had, has = _keys(old), _keys(now[book_id])
            self.changed |= dict.fromkeys(had - has)
            wanted += has - had
        stored = await self._stored_holders(wanted)
        kept = [book_id for book_id in before if now[book_id].is_kept]
        for book_id in kept:
            if stock.numbers(now[book_id].stock):
                await self._claim(now[book_id], stored)
        for book_id in kept:
            if any(lot.by is None for lot in now[book_id].stock):
                await self._enter(now[book_id])

    async def _stored_holders(self, keys: list[str]) -> dict[str, int]:
        return await books.holders(self._db, self._library.id, keys) if self._db and keys else {}

    async def _claim(self, record: Record, stored: dict[str, int]) -> None:
        lots, own = [], set()
        refused: dict[int, list[str]] = {}
        for lot in record.stock:
            key = number_key(lot.number)
            holder = self.changed.get(key, stored.get(key)) or record.id
            is_taken = bool(key) and (holder != record.id or key in own)
            lots.append(lot._replace(number="") if is_taken else lot)
            if is_taken:
                refused.setdefault(holder, []).append(lot.number)
            elif key:
                own.add(key)
                self.changed[key] = record.id
        if refused:
            await self._cache.fetch(list(refused))
            self.clashes += [Clash(numbers, record, self._cache.books[holder]) for holder, numbers in refused.items()]
            self.withheld.add(record.id)
            note = joined_notes(record.note, *(f"№ {numbers_text(numbers)}?" for numbers in refused.values()))
            self._cache.set(record._replace(stock=stock.in_lots(lots), note=note))

    async def _enter(self, record: Record) -> None:
        """Notes who has recorded the new copies and when, and numbers them if the library wishes."""
        lots, today = [], clock.today().isoformat()
        for lot in record.stock:
            if lot.by is not None or lot.written_off:
                lots.append(lot._replace(by=lot.by or 0))
                continue
            entered = lot._replace(by=self._member_id, entered=lot.entered or today)
            if lot.number or not self._library.numbers_after or record.id in self.withheld:
                lots.append(entered)
            else:
                lots += [one._replace(number=await self.give(record.id)) for one in stock.one_by_one([entered])]
        self._cache.set(record._replace(stock=stock.in_lots(lots)))

    async def give(self, book_id: int) -> str:
        """The last numbers come back if their entries were mistakes, so that the inventory book has no gap."""
        while not self.given and self.last != self._library.numbers_after and not await self._is_taken(self.last):
            self.last = number_after(self.last, -1)
            if number_key(self.last) == number_key(self._library.numbers_after):
                self.last = self._library.numbers_after
        self.last = number_after(self.last)
        while await self._is_taken(self.last):
            self.last = number_after(self.last)
        self.changed[number_key(self.last)] = book_id
        self.given.append(self.last)
        return self.last

    async def _is_taken(self, number: str) -> bool:
        key = number_key(number)
        return bool(self.changed[key] if key in self.changed else await self._stored_holders([key]))
