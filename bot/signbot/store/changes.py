"""The journal of changes to each library's books."""

import time
from enum import StrEnum
from typing import NamedTuple

from signbot.store.database import Database, id_at


class Stage(StrEnum):
    WRITING = "writing"
    ABANDONED = "abandoned"
    DONE = "done"


class StoredChange(NamedTuple):
    id: int
    size: int
    """How many books its journal names."""
    undone_by: int | None


def add(db: Database, library_id: int, change_id: int, stage: Stage, size: int, journal: str) -> None:
    sql = "INSERT INTO changes (id, library_id, created, stage, size, journal) VALUES (?, ?, ?, ?, ?, ?)"
    db.write(sql, change_id, library_id, int(time.time()), stage.value, size, journal)


async def add_pack(db: Database, change_id: int, journal: str) -> bool:
    """False if another process has found the change unfinished, and is taking it back."""
    sql = "INSERT INTO change_packs (change_id, journal) SELECT id, ? FROM changes WHERE id = ? AND stage = 'writing'"
    return bool(await db.change(sql, journal, change_id))


async def set_stage(db: Database, change_id: int, stage: Stage) -> None:
    await db.change("UPDATE changes SET stage = ? WHERE id = ? AND stage = 'writing'", stage.value, change_id)


async def mark_undone(db: Database, change_id: int, undone_by: int) -> None:
    await db.change("UPDATE changes SET undone_by = ? WHERE id = ?", undone_by, change_id)


async def get(db: Database, library_id: int, change_id: int) -> StoredChange | None:
    sql = "SELECT id, size, undone_by FROM changes WHERE +library_id = ? AND id = ? AND stage = 'done'"
    rows = await db.rows(sql, library_id, change_id)
    return StoredChange(*rows[0]) if rows else None


async def latest(db: Database, library_id: int) -> int:
    """Differs whenever the library's books do."""
    return int(await db.one("SELECT max(id) FROM changes WHERE library_id = ?", library_id) or 0)


async def journals(db: Database, change_id: int) -> list[str]:
    sql = "SELECT journal FROM changes WHERE id = ?1 UNION ALL SELECT journal FROM change_packs WHERE change_id = ?1"
    return [journal for (journal,) in await db.rows(sql, change_id)]


async def unfinished(db: Database, library_id: int) -> int | None:
    change_id: int | None = await db.one("SELECT id FROM changes WHERE library_id = ? AND stage != 'done'", library_id)
    return change_id


async def take_last_pack(db: Database, change_id: int) -> str | None:
    last = "SELECT max(id) FROM change_packs WHERE change_id = ?"
    journal: str | None = await db.one(f"DELETE FROM change_packs WHERE id = ({last}) RETURNING journal", change_id)
    return journal


async def drop(db: Database, change_id: int) -> None:
    await db.change("DELETE FROM changes WHERE id = ?", change_id)


async def _delete(db: Database, where: str, *values: int) -> None:
    await db.delete_gently("change_packs", f"change_id IN (SELECT id FROM changes WHERE {where})", *values, at_once=4)
    await db.delete_gently("changes", where, *values)


async def erase(db: Database, library_id: int) -> None:
    await _delete(db, "library_id = ?", library_id)


async def prune(db: Database, before: int) -> None:
    # The id only spares it a search through all the newer ones.
    await _delete(db, "id < ? AND created < ? AND stage = 'done'", id_at(before), before)
