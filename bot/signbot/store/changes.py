"""The journal of changes to each library's books."""

import time
from typing import NamedTuple

from signbot.store.database import Database


class StoredChange(NamedTuple):
    id: int
    journal: str
    undone_by: int | None


async def add(db: Database, library_id: int, change_id: int, size: int, journal: str) -> None:
    sql = "INSERT INTO changes (id, library_id, created, size, journal) VALUES (?, ?, ?, ?, ?)"
    await db.write(sql, change_id, library_id, int(time.time()), size, journal)


async def mark_undone(db: Database, change_id: int, undone_by: int) -> None:
    await db.write("UPDATE changes SET undone_by = ? WHERE id = ?", undone_by, change_id)


async def get(db: Database, library_id: int, change_id: int) -> StoredChange | None:
    sql = "SELECT id, journal, undone_by FROM changes WHERE +library_id = ? AND id = ?"
    rows = await db.read(sql, library_id, change_id)
    return StoredChange(*rows[0]) if rows else None


async def is_undone(db: Database, change_id: int) -> bool:
    """An undo may have been undone in its turn."""
    undone_by = await db.read_one("SELECT undone_by FROM changes WHERE id = ?", change_id)
    return bool(undone_by) and not await is_undone(db, undone_by)


async def latest(db: Database, library_id: int) -> int:
    """Differs whenever the library's books do."""
    return int(await db.read_one("SELECT max(id) FROM changes WHERE library_id = ?", library_id) or 0)


async def size(db: Database, change_id: int) -> int:
    """How many books its journal names."""
    return int(await db.read_one("SELECT size FROM changes WHERE id = ?", change_id) or 0)
