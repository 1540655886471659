"""Searches, counts and sorts the table of a library's books. It reads indexes, and few of the books."""

import json
from enum import StrEnum, auto
from typing import Any, NamedTuple

from signbot.store.database import Database
from signbot.store.rows import COUNTS

_END = "\U0010ffff"
_KEPT = "b.state IN (1, 3)"
_BY_CLASS = "classes c CROSS JOIN books b INDEXED BY books_listed ON b.class_id = c.id WHERE c.library_id = ?"
_BY_INDEX = "books b INDEXED BY {} WHERE b.library_id = ?"
_BY_ARRIVAL = _BY_INDEX.format("books_by_arrival")
_BY_ID = "books b NOT INDEXED CROSS JOIN classes c ON c.id = b.class_id WHERE b.library_id = ?"
_FEW = 500
"""It is quicker to sort so many found books than to look for them along an index."""


class Filter(StrEnum):
    ALL = auto()
    COLLIDING = auto()
    DOUBTFUL = auto()
    UNPRINTED = auto()
    WRITTEN_OFF = auto()
    """Wholly or in part."""


class Sorting(StrEnum):
    SHELF = auto()
    AUTHOR = auto()
    TITLE = auto()
    NEWEST = auto()


_CONDITIONS = {
    Filter.ALL: "b.state = 1",
    Filter.COLLIDING: "b.collides",
    Filter.DOUBTFUL: "b.doubtful AND b.state = 1",
    Filter.UNPRINTED: "b.printed < b.copies",
    Filter.WRITTEN_OFF: "b.gone",
}
_ORDERS = {
    Sorting.SHELF: (_BY_CLASS, ("c.key", "b.shelf_key", "b.id")),
    Sorting.AUTHOR: (_BY_INDEX.format("books_by_author"), ("b.by_author", "b.id")),
    Sorting.TITLE: (_BY_INDEX.format("books_by_title"), ("b.by_title", "b.id")),
    Sorting.NEWEST: (_BY_ARRIVAL, ("b.id",)),
}


class Counts(NamedTuple):
    books: dict[Filter, int]
    labels: int
    unprinted_labels: int


class Listing(NamedTuple):
    db: Database
    library_id: int
    found: list[int] | None = None
    """Its only books, once it has been searched."""
    class_ids: list[int] | None = None
    """Its only classes."""

    async def _read(self, columns: str, source: str, rest: str, *values: object) -> list[Any]:
        lists = {"b.id": self.found, "+b.class_id": self.class_ids}
        only = {column: ids for column, ids in lists.items() if ids is not None}
        within = " ".join(f"AND {column} IN (SELECT value FROM json_each(?))" for column in only)
        sql = f"SELECT {columns} FROM {source} AND {_KEPT} {within} {rest}"
        return await self.db.read(sql, self.library_id, *map(json.dumps, only.values()), *values)

    async def _ids(self, source: str, rest: str, *values: object) -> list[int]:
        return [book_id for (book_id,) in await self._read("b.id", source, rest, *values)]

    async def with_words(self, words: list[str]) -> list[int]:
        """Each folded word begins one of the book's."""
        having = " AND ".join("instr(b.words, ?)" for _ in words)
        return await self._ids(_BY_ARRIVAL, f"AND {having}", *(f" {word}" for word in words))

    async def with_beginning(self, key: str) -> list[int]:
        """That of the key by which its author or its title is sorted."""
        found = []
        for source, (column, _) in (_ORDERS[Sorting.AUTHOR], _ORDERS[Sorting.TITLE]):
            found += await self._ids(source, f"AND {column} BETWEEN ? AND ?", key, key + _END)
        return found

    async def with_place(self, beginning: str) -> list[int]:
        return await self._ids(_BY_CLASS, "AND b.shelf_key BETWEEN ? AND ?", beginning, beginning + _END)

    async def with_number(self, key: str, is_whole: bool) -> list[int]:
        sql = "SELECT book_id FROM numbers WHERE library_id = ? AND key BETWEEN ? AND ?"
        rows = await self.db.read(sql, self.library_id, key, key if is_whole else key + _END)
        return [book_id for (book_id,) in rows]

    async def counts(self) -> Counts:
        if self.found is None:
            columns = ", ".join(f"total({column})" for column in COUNTS)
            within = "?2 = 'null' OR id IN (SELECT value FROM json_each(?2))"
            sql = f"SELECT {columns} FROM classes WHERE library_id = ?1 AND ({within})"
            (row,) = await self.db.read(sql, self.library_id, json.dumps(self.class_ids))
        else:
            counted = [
                *(f"({condition}) > 0" for condition in _CONDITIONS.values()),
                "b.copies",
                "b.copies - b.printed",
            ]
            (row,) = await self._read(", ".join(f"total({one})" for one in counted), _BY_ARRIVAL, "")
        *books, labels, unprinted_labels = map(int, row)
        return Counts(dict(zip(Filter, books, strict=True)), labels, unprinted_labels)

    async def page(
        self, shown: Filter, offset: int, limit: int = -1, sorting: Sorting = Sorting.SHELF, backwards: bool = False
    ) -> list[int]:
        source, columns = _ORDERS[sorting]
        if self.found is not None and len(self.found) <= _FEW:
            source = _BY_ID
        direction = "DESC" if backwards != (sorting is Sorting.NEWEST) else "ASC"
        order = ", ".join(f"{column} {direction}" for column in columns)
        return await self._ids(source, f"AND {_CONDITIONS[shown]} ORDER BY {order} LIMIT ? OFFSET ?", limit, offset)
