"""What a button needs and cannot carry in its 64 bytes."""

import json
import time
from typing import Any

from signbot.store.database import Database

_MINE = "FROM handles WHERE member_id = ?1 AND kind = ?2"


async def add(db: Database, member_id: int, kind: str, data: object, blob: int | None = None, handle: int = 0) -> int:
    """A given `handle` is the id of the thing that it tells more of."""
    handle = handle or db.new_id()
    sql = "INSERT OR REPLACE INTO handles (id, member_id, kind, created, data, blob) VALUES (?, ?, ?, ?, ?, ?)"
    await db.write(sql, handle, member_id, kind, int(time.time()), json.dumps(data), blob)
    return handle


async def data(db: Database, member_id: int, kind: str, handle: int) -> Any:
    text = await db.read_one(f"SELECT data {_MINE} AND id = ?3", member_id, kind, handle)
    return None if text is None else json.loads(text)


async def blob(db: Database, member_id: int, kind: str, handle: int) -> int:
    return int(await db.read_one(f"SELECT blob {_MINE} AND id = ?3", member_id, kind, handle))


async def update(db: Database, member_id: int, handle: int, new_data: object) -> None:
    sql = "UPDATE handles SET data = ? WHERE member_id = ? AND id = ?"
    await db.write(sql, json.dumps(new_data), member_id, handle)


async def drop(db: Database, member_id: int, handle: int) -> None:
    await db.write("DELETE FROM handles WHERE member_id = ? AND id = ?", member_id, handle)


async def since(db: Database, member_id: int, kind: str, moment: int) -> dict[int, Any]:
    rows = await db.read(f"SELECT id, data {_MINE} AND created >= ?3", member_id, kind, moment)
    return {handle: json.loads(text) for handle, text in rows}


async def latest(db: Database, member_id: int, kind: str) -> int | None:
    handle: int | None = await db.read_one(f"SELECT max(id) {_MINE}", member_id, kind)
    return handle


async def keep_latest(db: Database, member_id: int, kind: str, count: int) -> None:
    await db.write(
        f"DELETE {_MINE} AND id NOT IN (SELECT id {_MINE} ORDER BY id DESC LIMIT ?3)", member_id, kind, count
    )
