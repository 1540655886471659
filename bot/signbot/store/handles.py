"""What a button needs and cannot carry in its 64 bytes."""

import json
import time
from typing import Any

from signbot.store.database import Database


async def add(db: Database, user_id: int, kind: str, data: object = None, content: bytes | None = None) -> int:
    sql = "INSERT INTO handles (user_id, kind, created, data, content) VALUES (?, ?, ?, ?, ?) RETURNING id"
    return int(await db.one(sql, user_id, kind, int(time.time()), json.dumps(data or {}), content))


async def data(db: Database, user_id: int, kind: str, handle: int) -> Any:
    text = await db.one("SELECT data FROM handles WHERE user_id = ? AND kind = ? AND id = ?", user_id, kind, handle)
    return None if text is None else json.loads(text)


async def content(db: Database, user_id: int, handle: int) -> bytes:
    return bytes(await db.one("SELECT content FROM handles WHERE user_id = ? AND id = ?", user_id, handle))


async def update(db: Database, user_id: int, handle: int, new_data: object) -> None:
    await db.change("UPDATE handles SET data = ? WHERE user_id = ? AND id = ?", json.dumps(new_data), user_id, handle)


async def latest(db: Database, user_id: int, kind: str) -> int | None:
    handle: int | None = await db.one("SELECT max(id) FROM handles WHERE user_id = ? AND kind = ?", user_id, kind)
    return handle


async def keep_latest(db: Database, user_id: int, kind: str, count: int) -> None:
    mine = "FROM handles WHERE user_id = ?1 AND kind = ?2"
    await db.change(f"DELETE {mine} AND id NOT IN (SELECT id {mine} ORDER BY id DESC LIMIT ?3)", user_id, kind, count)


async def prune(db: Database, before: int) -> None:
    await db.change("DELETE FROM handles WHERE created < ?", before)
