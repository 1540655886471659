"""A library's books in memory, fetched from the database as an operation needs them."""

from collections import defaultdict

from authorsign.classes import OwnBook
from authorsign.shelf import Entry, class_key
from signbot.errors import RefusalError
from signbot.library.shelf import Shelf
from signbot.records import Record, State
from signbot.store import books, class_queries
from signbot.store.database import Database

_FETCHES_BEFORE_WHOLE = 30
_REFUSALS = {State.REMOVED: "toast-removed", State.WRITTEN_OFF: "toast-written-off"}


class BookCache:
    def __init__(self, db: Database | None, library_id: int) -> None:
        """Without a database it is an empty library."""
        self.books: dict[int, Record] = {}
        self._db = db
        self._library_id = library_id
        self._shelves: dict[str, Shelf] = {}
        self._by_work: dict[str, list[books.Signed]] = defaultdict(list)
        self._works_fetched = 0

    def shelf_of(self, record: Record) -> Shelf:
        assert record.class_id is not None
        key = class_key(record.book.class_index)
        if key not in self._shelves:
            self._shelves[key] = Shelf(record.class_id, record.book.class_index)
        return self._shelves[key]

    async def known_shelf(self, label: str) -> Shelf | None:
        key = class_key(label)
        is_unknown = key not in self._shelves
        if is_unknown and self._db and (known := await class_queries.spelling(self._db, self._library_id, label)):
            self._shelves[key] = Shelf(*known)
        return self._shelves.get(key)

    def new_shelf(self, class_id: int, label: str) -> Shelf:
        shelf = self._shelves[class_key(label)] = Shelf(class_id, label, whole=True)
        return shelf

    async def fetch(self, ids: list[int]) -> None:
        """Those that are gone, or are another library's, stay missing from `books`."""
        if self._db and (lacking := [book_id for book_id in ids if book_id not in self.books]):
            self.admit(await books.with_ids(self._db, self._library_id, lacking))

    async def book(self, book_id: int, *states: State) -> Record:
        """Refuses a book that is in none of the `states`."""
        await self.fetch([book_id])
        return required(self.books.get(book_id), *states)

    async def fetch_place(self, shelf: Shelf, entry: Entry) -> None:
        if not shelf.whole and entry.place not in shelf.whole_places:
            await self.fetch_around(shelf, entry)

    async def fetch_around(self, shelf: Shelf, entry: Entry) -> None:
        """The books of the entry's place and of its work, and a few more that its card may name."""
        if shelf.whole or not self._db:
            return
        with_place = entry.place not in shelf.whole_places
        if not with_place and entry.work_key in shelf.whole_works:
            return
        if len(shelf.whole_works) >= _FETCHES_BEFORE_WHOLE:
            await self.fetch_whole(shelf)
            return
        self.admit(await books.related(self._db, self._library_id, shelf.id, entry, with_place))
        shelf.whole_places.add(entry.place)
        shelf.whole_works.add(entry.work_key)

    async def fetch_whole(self, shelf: Shelf) -> None:
        if self._db and not shelf.whole:
            self.admit(await books.in_class(self._db, self._library_id, shelf.id))
            shelf.whole = True

    async def gone_from(self, shelf: Shelf) -> list[Record]:
        if shelf.gone is None:
            shelf.gone = await books.gone_from(self._db, self._library_id, shelf.id) if self._db else []
            self.admit(shelf.gone)
        return shelf.gone

    async def classes_by_identity(self) -> dict[str, str]:
        """For each book of the library, a class that has it."""
        return await books.classes_by_identity(self._db, self._library_id) if self._db else {}

    async def as_evidence(self) -> list[OwnBook]:
        return await books.as_evidence(self._db, self._library_id) if self._db else []

    async def with_work(self, work: str) -> list[books.Signed]:
        """The stored books of a title, in any class, as they were before this operation."""
        if not self._db:
            return []
        self._works_fetched += 1
        if self._works_fetched < _FETCHES_BEFORE_WHOLE:
            return await books.by_authors(self._db, self._library_id, work)
        if self._works_fetched == _FETCHES_BEFORE_WHOLE:
            for one in await books.by_authors(self._db, self._library_id):
                self._by_work[one.work].append(one)
        return self._by_work.get(work, [])

    def admit(self, records: list[Record]) -> None:
        for record in records:
            if record.id not in self.books:
                self.set(record)

    def set(self, record: Record) -> None:
        old = self.books.get(record.id)
        stays = old and (old.entry, old.class_id, old.state) == (record.entry, record.class_id, record.state)
        if old and old.state is State.STORED and not stays:
            self.shelf_of(old).drop(old)
        self.books[record.id] = record
        if record.state is State.STORED:
            self.shelf_of(record).add(record)


def required(record: Record | None, *states: State) -> Record:
    if record is None:
        raise RefusalError
    if record.state not in states:
        raise RefusalError(_REFUSALS.get(record.state, "toast-not-stored"))
    return record
