"""Stock checks and their sightings. Every statement names the library, or a check that was found in it."""

import json
from collections.abc import Sequence
from typing import Any

from signbot.stocktake.catalogue import Catalogue, ListedBook
from signbot.stocktake.sightings import Check, Mark, Sighting, covers
from signbot.store.database import Database
from signbot.store.rows import stock_of

_FIELDS = ("said", "books", "mark", "copies", "number", "sign", "words", "is_doubtful", "class_index", "walk", "id")
_SIGHTINGS = f"SELECT {', '.join(_FIELDS)} FROM sightings WHERE stocktake_id = ?"


async def listed_rows(db: Database, library_id: int) -> list[Any]:
    sql = """SELECT b.id, c.label, b.sign, b.author, b.title, b.name, b.initials, b.work, b.part, b.copies, b.stock
             FROM classes c CROSS JOIN books b INDEXED BY books_listed ON b.class_id = c.id
             WHERE c.library_id = ? AND b.state IN (1, 3) ORDER BY c.key, b.shelf_key, b.id"""
    return await db.read(sql, library_id)


def catalogue_of(rows: list[Any]) -> Catalogue:
    return Catalogue(ListedBook._make([*fields, copies, stock_of(text, copies)]) for *fields, copies, text in rows)


async def of_library(db: Database, library_id: int) -> list[Check]:
    """The latest first."""
    sql = "SELECT id, label, member_id, began, ended FROM stocktakes WHERE library_id = ? ORDER BY id DESC"
    return [Check(*row) for row in await db.read(sql, library_id)]


async def put(db: Database, library_id: int, check: Check) -> None:
    sql = """INSERT INTO stocktakes (library_id, id, label, member_id, began, ended) VALUES (?, ?, ?, ?, ?, ?)
             ON CONFLICT (id) DO UPDATE SET ended = excluded.ended"""
    await db.write(sql, library_id, *check)


async def drop(db: Database, check: Check, heir: Check | None = None) -> None:
    """Its sightings go with it, unless it has an `heir`."""
    if heir:
        await db.write("UPDATE sightings SET stocktake_id = ? WHERE stocktake_id = ?", heir.id, check.id)
    await db.write("DELETE FROM stocktakes WHERE id = ?", check.id)


def sighting_in(row: Sequence[Any]) -> Sighting:
    fields = dict(zip(_FIELDS, row, strict=True))
    fields.update(books=tuple(json.loads(fields["books"])), mark=Mark(fields["mark"]))
    return Sighting(**fields)


async def sighting_rows(db: Database, check: Check) -> list[Any]:
    return await db.read(f"{_SIGHTINGS} ORDER BY id", check.id)


async def has_sightings(db: Database, check: Check) -> bool:
    return bool(await db.read(f"{_SIGHTINGS} LIMIT 1", check.id))


async def strays(db: Database, check: Check, catalogue: Catalogue) -> list[Sighting]:
    """Those of books that are not of the check's own class."""
    sure = f"{_SIGHTINGS} AND json_array_length(books) = 1 AND mark = '{Mark.HERE}' AND NOT is_doubtful"
    found = map(sighting_in, await db.read(sure, check.id))
    return [
        one
        for one in found
        if (book := catalogue.books.get(one.books[0])) and not covers(check.label, book.class_index)
    ]


async def find_sighting(db: Database, library_id: int, sighting_id: int) -> tuple[int, Sighting] | None:
    """With the id of its check."""
    sql = f"""SELECT stocktake_id, {", ".join(_FIELDS)} FROM sightings
              WHERE id = ? AND stocktake_id IN (SELECT id FROM stocktakes WHERE library_id = ?)"""
    rows = await db.read(sql, sighting_id, library_id)
    return next(((check_id, sighting_in(fields)) for check_id, *fields in rows), None)


async def put_sightings(db: Database, check: Check, some: Sequence[Sighting]) -> None:
    sql = f"INSERT OR REPLACE INTO sightings (stocktake_id, {', '.join(_FIELDS)}) VALUES (?{', ?' * len(_FIELDS)})"
    rows = [[json.dumps(one.books) if name == "books" else getattr(one, name) for name in _FIELDS] for one in some]
    await db.write_many(sql, [(check.id, *row) for row in rows])


async def drop_sightings(db: Database, check: Check, ids: range) -> list[str]:
    """Returns her words for each."""
    sql = "DELETE FROM sightings WHERE stocktake_id = ? AND id >= ? AND id < ? RETURNING said"
    return [said for (said,) in await db.write(sql, check.id, ids.start, ids.stop)]
