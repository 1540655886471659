"""Libraries' own tables."""

import json
from collections.abc import Iterable
from dataclasses import astuple

from authorsign import Row
from signbot.store.database import Database

OPERATOR = 0
"""The owner of the tables that serve every library."""
DRAFT = ""
TIES = "ties"
"""In place of an edition, for a three-digit table that serves only to part books under one sign."""


async def put(db: Database, owner: int, edition: str, rows: Iterable[Row]) -> int:
    """Replaces the owner's table for an edition. The id is new, so a cached table is never out of date."""
    text = json.dumps([astuple(row) for row in rows], ensure_ascii=False)
    table_id = db.new_id()
    await db.write("INSERT OR REPLACE INTO own_tables VALUES (?, ?, ?, ?)", table_id, owner, edition, text)
    return table_id


async def rows(db: Database, table_id: int) -> list[Row]:
    return [Row(*row) for row in json.loads(await db.read_one("SELECT rows FROM own_tables WHERE id = ?", table_id))]


async def owned(db: Database, owner: int) -> dict[str, tuple[int, int]]:
    """The id and the number of rows of each of an owner's tables, by edition."""
    found = await db.read("SELECT edition, id, json_array_length(rows) FROM own_tables WHERE owner = ?", owner)
    return {edition: (table_id, count) for edition, table_id, count in found}


async def remove(db: Database, owner: int, edition: str) -> bool:
    return bool(await db.write("DELETE FROM own_tables WHERE owner = ? AND edition = ? RETURNING 1", owner, edition))


async def hand_over(db: Database, owner: int, to: int) -> None:
    """Those for editions that the other owner has no table for."""
    await db.write("UPDATE OR IGNORE own_tables SET owner = ? WHERE owner = ? AND edition != ?", to, owner, DRAFT)
