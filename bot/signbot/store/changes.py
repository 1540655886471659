"""The journal of changes to each library's books."""

import time
from typing import NamedTuple

from signbot.store.database import Database, id_at


class StoredChange(NamedTuple):
    id: int
    size: int
    """How many books its journal names."""
    undone_by: int | None


async def add(db: Database, library_id: int, change_id: int, size: int, journal: str) -> None:
    sql = "INSERT INTO changes (id, library_id, created, size, journal) VALUES (?, ?, ?, ?, ?)"
    await db.write(sql, change_id, library_id, int(time.time()), size, journal)


async def mark_undone(db: Database, change_id: int, undone_by: int) -> None:
    await db.write("UPDATE changes SET undone_by = ? WHERE id = ?", undone_by, change_id)


async def get(db: Database, library_id: int, change_id: int) -> StoredChange | None:
    sql = "SELECT id, size, undone_by FROM changes WHERE +library_id = ? AND id = ?"
    rows = await db.read(sql, library_id, change_id)
    return StoredChange(*rows[0]) if rows else None


async def latest(db: Database, library_id: int) -> int:
    """Differs whenever the library's books do."""
    return int(await db.read_one("SELECT max(id) FROM changes WHERE library_id = ?", library_id) or 0)


async def journal(db: Database, change_id: int) -> str:
    return str(await db.read_one("SELECT journal FROM changes WHERE id = ?", change_id))


async def erase(db: Database, library_id: int) -> None:
    await db.write("DELETE FROM changes WHERE library_id = ?", library_id)


async def prune(db: Database, before: int) -> None:
    # The id only spares it a search through all the newer ones.
    await db.write("DELETE FROM changes WHERE id < ? AND created < ?", id_at(before), before)
