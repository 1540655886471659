"""A change to a library's books, before it is written. Every book that changes, by any path, goes through `put`."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, SigningRules, edition_named, resolve_book, resolve_readings
from authorsign.reading import in_section, read_message
from authorsign.shelf import Group, Kind, Sign, class_key, gives_marks, serial_number, with_serial_number
from signbot import stock
from signbot.flags import Alarm, alarms_among, by_arrival, is_doubtful, to_flag
from signbot.jobs import Tick
from signbot.library.book_cache import BookCache
from signbot.library.numbers import Numbers
from signbot.library.shelf import Shelf
from signbot.library.shelf_classes import shelf_class
from signbot.library.signing_rules import TableCache, rules_of, table_for_ties
from signbot.records import Library, Record, State
from signbot.store.database import Database


class Twin(NamedTuple):
    """A book that was not put, because its class has the same one."""

    before: Record | None
    wanted: Record
    fresh: bool
    original_id: int


def _no_tick(_stage: str, _done: int, _total: int) -> None:
    pass


class Draft:
    def __init__(
        self,
        db: Database | None,
        library: Library,
        new_id: Callable[[], int],
        member_id: int = 0,
        tables: TableCache | None = None,
        tick: Tick = _no_tick,
    ) -> None:
        self.library = library
        self.new_id = new_id
        self.tick = tick
        self.member_id = member_id
        self.cache = BookCache(db, library.id)
        self.numbers = Numbers(db, library, member_id, self.cache)
        self.before: dict[int, Record | None] = {}
        """Each book that has changed, as it was; None for a new one."""
        self.classes: dict[int, str] = {}
        """The classes of those books, with their spellings."""
        self.respelt: list[tuple[int, str, str]] = []
        self.twins: list[Twin] = []
        self.ties: dict[int, int] = {}
        """Books with equal ties were joined into one, so they are undone together or not at all."""
        self.alarms: dict[int, Alarm] = {}
        """Those that `settle` has met."""
        self.given_classes: dict[int, str] = {}
        """By book: the class that she gave it, where the shelf's has replaced that."""
        self.undoes: int | None = None
        self._db = db
        self._tables = {} if tables is None else tables
        self._resolved: tuple[tuple[Book, str, Choices], Resolved] | None = None
        self._shelf_classes: dict[str, str] = {}
        self._fresh: set[int] = set()
        self._arrived: set[int] = set()
        self._printed_given: set[int] = set()
        self._put: dict[int, Record | None] = {}
        """The books put since the last settling, as they were before."""
        self._unsettled: dict[tuple[Shelf, str], None] = {}

    @property
    def db(self) -> Database:
        """For reading."""
        assert self._db is not None
        return self._db

    async def rules(self, edition: str) -> SigningRules:
        return await rules_of(self.db, self.library, edition, self._tables)

    async def resolve(self, book: Book, edition: str, choices: Choices) -> Resolved:
        """The last book is remembered, since its card asks about it again."""
        if self._resolved is None or self._resolved[0] != (book, edition, choices):
            self._resolved = (book, edition, choices), resolve_book(book, await self.rules(edition), choices)
        return self._resolved[1]

    async def read(self, text: str, edition: str, section: str | None = None) -> Resolved:
        rules = await self.rules(edition)
        readings = in_section(read_message(text, rules.edition), section)
        read = resolve_readings(readings, rules, Choices())
        if not (read.rivals or readings[0].printed):
            self._resolved = (read.result.book, edition, Choices()), read
        return read

    def note_class(self, book_id: int, given: str, taken: str) -> None:
        if class_key(given) != class_key(taken):
            self.given_classes[book_id] = given

    async def shelf_class(self, index: str) -> str:
        if index not in self._shelf_classes:
            self._shelf_classes[index] = await shelf_class(self._db, self.library, index) if self._db else index
        return self._shelf_classes[index]

    async def three_digits(self, record: Record) -> str:
        """The book's number in the library's table for ties, if it has one and that number extends the book's own."""
        if table := await table_for_ties(self.db, self.library, self._tables):
            rules = replace(await self.rules(record.edition), table=table)
            with suppress(SignError):
                finer, own = resolve_book(record.book, rules, record.choices).sign, record.entry.sign
                return finer.digits if len(finer.digits) == 3 and finer.base[:3] == own.base else ""
        return ""

    async def _like_its_row(self, record: Record) -> Record:
        """A fresh book takes a third digit where the books of its row have been parted by one."""
        if not (self.library.tables and (digits := await self.three_digits(record))):
            return record
        shelf, sign = await self.shelf(record.book.class_index), record.entry.sign
        await self.cache.fetch_around(shelf, record.entry)
        if not any(other.entry.sign.base[:-1] == sign.base and other.id != record.id for other in shelf):
            return record
        return record._replace(entry=record.entry._replace(sign=replace(sign, digits=digits)))

    async def shelf(self, label: str) -> Shelf:
        return await self.cache.known_shelf(label) or self.cache.new_shelf(self.new_id(), label)

    async def copies_of(self, record: Record) -> list[Record]:
        """The same book in the class that the record names, the oldest first."""
        shelf = await self.shelf(record.book.class_index)
        await self.cache.fetch_around(shelf, record.entry)
        return shelf.copies_of(record)

    async def written_off_in(self, record: Record) -> Record | None:
        """For a book with no copy left: the library's own entry that has all those write-offs already."""
        shelf = await self.shelf(record.book.class_index)
        for other in (*await self.copies_of(record), *await self.cache.gone_from(shelf)):
            is_alike = other.entry.identity == record.entry.identity and other.is_kept and not self.is_new(other)
            if is_alike and stock.united(other.stock, record.stock) == other.stock:
                return other
        return None

    def is_new(self, record: Record) -> bool:
        return self.before.get(record.id, record) is None

    async def put(
        self, record: Record, *, fresh: bool = False, printed_given: bool = False, another: bool = False
    ) -> Record:
        """Returns the book as it was put; or, having put nothing, the same book that its class has already.

        A `fresh` sign is on no spine yet, so it takes the marks that its neighbours call for. A book whose label
        changes counts as not printed, unless `printed_given`. With `another`, it is no copy however alike it reads.
        """
        old = self.cache.books.get(record.id)
        standing = old if old and old.state is State.STORED else None
        if record.is_kept:
            record = record._replace(state=State.STORED if record.copies else State.WRITTEN_OFF)
        if old and _signing(old) != _signing(record):
            record = record._replace(doubtful=is_doubtful(record, await self.rules(record.edition)))
        record = await self._in_its_class(record)
        if record.state is State.STORED:
            record = await self._like_its_row(record) if fresh else record
            could_be_a_copy = not standing or _which_book(standing) != _which_book(record)
            if could_be_a_copy and (copies := await self.copies_of(record)):
                if not another:
                    self.twins.append(Twin(old, record, fresh, copies[0].id))
                    return copies[0]
                record = self._told_apart(record, copies)
            if fresh or not standing or _where(standing) != _where(record):
                record = record._replace(placed=self.new_id())
                self._arrived.add(record.id)
            if fresh:
                self._fresh.add(record.id)
        else:
            record = record._replace(collides=False)
        if not standing or _as_neighbour(standing) != _as_neighbour(record):
            if standing:
                await self._unsettle(standing)
            await self._unsettle(record)
        if printed_given:
            self._printed_given.add(record.id)
        self._put.setdefault(record.id, old)
        self._set(record)
        return self.cache.books[record.id]

    async def _in_its_class(self, record: Record) -> Record:
        """The record with its class's id and spelling. A look-up has no class."""
        if record.state is State.LOOKED_UP:
            return record._replace(book=replace(record.book, class_index=""), class_id=None)
        shelf = await self.shelf(record.book.class_index)
        if record.book.class_index != shelf.label:
            record = record._replace(book=replace(record.book, class_index=shelf.label))
        if record.class_id != shelf.id:
            record = record._replace(class_id=shelf.id)
        self.classes[shelf.id] = shelf.label
        return record

    async def _unsettle(self, record: Record) -> None:
        if record.state is State.STORED:
            shelf = self.cache.shelf_of(record)
            await self.cache.fetch_place(shelf, record.entry)
            self._unsettled[shelf, record.entry.place] = None

    def _set(self, record: Record) -> None:
        before = self.before.setdefault(record.id, self.cache.books.get(record.id))
        if before and _label(before) != _label(record) and record.id not in self._printed_given:
            record = record._replace(printed=0)
        if record.printed > record.copies:
            record = record._replace(printed=record.copies)
        self.cache.set(record)

    def _set_sign(self, record: Record, sign: Sign) -> None:
        self._set(record._replace(entry=record.entry._replace(sign=sign), printed=0))

    def _told_apart(self, record: Record, copies: list[Record]) -> Record:
        for other in copies:
            if not other.entry.apart:
                self._set(other._replace(entry=other.entry._replace(apart=other.id)))
        return record._replace(entry=record.entry._replace(apart=self.new_id()))

    def group(self, mates: list[Record], edition: str, free_serial: int = 0, three_digits: Sequence[str] = ()) -> Group:
        entries = [mate.entry for mate in mates]
        return Group(entries, edition_named(edition), self.library.work_marks, free_serial, three_digits)

    async def settle(self) -> None:
        """Gives copies their numbers and fresh books their marks, then flags the collisions of every place touched."""
        await self.numbers.settle(self._put)
        self._put = {}
        self._give_serial_numbers()
        for shelf, place in self._unsettled:
            mates = shelf.mates(place)
            if len(mates) == 1 and not mates[0].collides:
                continue
            self._give_marks(mates)
            mates = shelf.mates(place)
            # "Leave it so" was said of other neighbours than those that the book has now come to.
            if any(mate.id not in self._arrived for mate in mates):
                mates = [mate._replace(left_so=False) if mate.id in self._arrived else mate for mate in mates]
            alarms = alarms_among(mates)
            mates = self._left_like_their_kind(mates, alarms)
            self.alarms.update(alarms)
            flagged = to_flag(mates, alarms)
            for mate in mates:
                known = self.cache.books[mate.id]
                if (known.collides, known.left_so) != (mate.id in flagged, mate.left_so):
                    self._set(mate._replace(collides=mate.id in flagged))
        self._unsettled.clear()
        self._fresh.clear()
        self._arrived.clear()

    def _left_like_their_kind(self, mates: list[Record], alarms: dict[int, Alarm]) -> list[Record]:
        """A new book asks nothing that she has answered with "leave it so" for a book of the same filing word."""
        earlier = [mate for mate in mates if mate.id not in self._arrived]
        if not any(mate.left_so for mate in earlier):
            return mates
        earlier_alarms = alarms_among(earlier)
        answered: set[tuple[str, Kind | None]] = set()
        for mate in earlier:
            if mate.left_so:
                answered.add((mate.entry.word, None))
                answered.add((mate.entry.word, alarm.kind if (alarm := earlier_alarms.get(mate.id)) else None))

        def is_answered(mate: Record) -> bool:
            before, alarm = self.before.get(mate.id, mate), alarms.get(mate.id)
            is_new = mate.id in self._fresh and (before is None or before.state is State.LOOKED_UP)
            return is_new and (mate.entry.word, alarm.kind if alarm else None) in answered

        return [mate._replace(left_so=True) if is_answered(mate) else mate for mate in mates]

    def _give_marks(self, mates: list[Record]) -> None:
        fresh = [place for place, mate in enumerate(mates) if mate.id in self._fresh]
        if not fresh or len(mates) < 2 or serial_number(mates[0].entry.sign):
            return
        edition = mates[fresh[-1]].edition
        has_marks_to_share = len({mate.entry.sign for mate in mates}) > 1
        if has_marks_to_share or gives_marks(edition_named(edition), self.library.work_marks):
            for place, sign in self.group(mates, edition).signs_for(fresh).items():
                self._set_sign(mates[place], sign)

    def _give_serial_numbers(self) -> None:
        """bg-1981 18: each Latin work of a class has a number of its own, which its volumes share."""
        waiting: dict[Shelf, list[Record]] = {}
        for shelf, place in self._unsettled:
            mates = shelf.mates(place)
            if mates and serial_number(mates[0].entry.sign) and (some := self._in_want_of_a_number(mates)):
                waiting.setdefault(shelf, []).extend(some)
        for shelf, records in waiting.items():
            ids = {record.id for record in records}
            numbered = [other for other in shelf if other.id not in ids and serial_number(other.entry.sign)]
            numbers = {other.entry.work_key: serial_number(other.entry.sign) for other in numbered}
            last = max((serial_number(other.entry.sign) for other in numbered), default=0)
            for record in by_arrival(records):
                number = numbers.setdefault(record.entry.work_key, last + 1)
                last = max(last, number)
                self._set_sign(record, with_serial_number(record.entry.sign, number))
                self._unsettled[shelf, self.cache.books[record.id].entry.place] = None

    def _in_want_of_a_number(self, mates: list[Record]) -> list[Record]:
        """Fresh books, and removed ones that come back to find their number given to another work."""
        holders = {mate.entry.work_key for mate in mates if mate.id not in self._arrived}
        waiting = []
        for mate in mates:
            before = self.before.get(mate.id)
            returns = before is not None and before.state is State.REMOVED
            if mate.id in self._fresh or (returns and holders and mate.entry.work_key not in holders):
                waiting.append(mate)
        return waiting


def _which_book(record: Record) -> tuple[object, ...]:
    entry = record.entry
    return record.class_id, entry.identity, entry.set_size, entry.heading, entry.initials, entry.given


def _signing(record: Record) -> tuple[object, ...]:
    return record.book.author, record.book.title, record.edition, record.choices, record.entry.place


def _where(record: Record) -> tuple[object, ...]:
    """When any of this changes, the book has new neighbours or is a new neighbour to them."""
    return record.class_id, record.entry.place, record.entry.by, record.entry.word


def _as_neighbour(record: Record) -> tuple[object, ...]:
    """All that can bear on the collisions of its place."""
    return record.state, record.class_id, record.placed, record.entry, record.edition, record.left_so


def _label(record: Record) -> tuple[object, ...]:
    return record.class_id, record.entry.sign, record.entry.part
