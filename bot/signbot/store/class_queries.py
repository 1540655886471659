"""Reads a library's classes."""

import json
from typing import NamedTuple

from authorsign.shelf import class_key
from signbot.store.database import Database

_COUNTED = "SELECT id, label, books FROM classes WHERE library_id = ?"


class StoredClass(NamedTuple):
    id: int
    label: str
    books: int


async def get(db: Database, library_id: int, class_id: int) -> StoredClass | None:
    """It goes by the label, because an upgrade may have joined that class to another spelling of it."""
    label = await db.read_one("SELECT label FROM classes WHERE library_id = ? AND id = ?", library_id, class_id)
    return None if label is None else await named(db, library_id, label)


async def named(db: Database, library_id: int, label: str) -> StoredClass | None:
    rows = await db.read(f"{_COUNTED} AND key = ?", library_id, class_key(label))
    return StoredClass(*rows[0]) if rows else None


async def spelling(db: Database, library_id: int, label: str) -> tuple[int, str] | None:
    """The id and spelling of a class that is known. One that has books keeps its first spelling."""
    sql = "SELECT id, iif(books, label, ?) FROM classes WHERE library_id = ? AND key = ?"
    rows = await db.read(sql, label, library_id, class_key(label))
    return rows[0] if rows else None


async def label_of(db: Database, library_id: int, class_id: int) -> str:
    return str(await db.read_one("SELECT label FROM classes WHERE library_id = ? AND id = ?", library_id, class_id))


async def in_order(db: Database, library_id: int, with_written_off: bool = False) -> list[StoredClass]:
    sql = f"{_COUNTED} AND (books OR (? AND written_off)) ORDER BY key"
    return [StoredClass(*row) for row in await db.read(sql, library_id, with_written_off)]


async def sizes(db: Database, library_id: int) -> dict[str, int]:
    return {one.label: one.books for one in await in_order(db, library_id)}


async def recent(db: Database, library_id: int, count: int) -> list[tuple[int, str]]:
    sql = "SELECT id, label FROM classes WHERE library_id = ? AND label != '' AND books"
    return await db.read(f"{sql} ORDER BY used DESC LIMIT ?", library_id, count)


async def with_books(db: Database, library_id: int, labels: list[str]) -> dict[str, str]:
    """The spellings, by their keys, of those among these classes that have books."""
    sql = "SELECT key, label FROM classes WHERE library_id = ? AND key IN (SELECT value FROM json_each(?))"
    keys = json.dumps([class_key(label) for label in labels])
    return dict(await db.read(f"{sql} AND books", library_id, keys))
