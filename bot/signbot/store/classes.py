"""Each user's classes."""

import time
from typing import NamedTuple

from authorsign.shelf import class_key
from signbot.store.database import Database

_HAS_BOOKS = "EXISTS (SELECT 1 FROM books WHERE class_id = classes.id AND state = 1)"
_SELECT = "SELECT id, label, (SELECT count(*) FROM books WHERE class_id = classes.id AND state = 1) FROM classes"


class Shelf(NamedTuple):
    id: int
    label: str
    books: int


async def use(db: Database, user_id: int, label: str) -> tuple[int, str]:
    """The id and spelling of a class, which is made if it is new. One that has books keeps its first spelling."""
    (row,) = await db.rows(
        f"""INSERT INTO classes (user_id, key, label, used) VALUES (?, ?, ?, ?) ON CONFLICT (user_id, key)
            DO UPDATE SET used = excluded.used, label = iif({_HAS_BOOKS}, label, excluded.label) RETURNING id, label""",
        *(user_id, class_key(label), label, time.time()),
    )
    return row[0], row[1]


async def use_many(db: Database, user_id: int, labels: list[str]) -> dict[str, int]:
    sql = "INSERT OR IGNORE INTO classes (user_id, key, label, used) VALUES (?, ?, ?, 0)"
    await db.change_many(sql, ((user_id, class_key(label), label) for label in labels))
    ids = dict(await db.rows("SELECT key, id FROM classes WHERE user_id = ?", user_id))
    return {label: ids[class_key(label)] for label in labels}


async def get(db: Database, user_id: int, class_id: int) -> Shelf | None:
    rows = await db.rows(f"{_SELECT} WHERE user_id = ? AND id = ?", user_id, class_id)
    return Shelf(*rows[0]) if rows else None


async def named(db: Database, user_id: int, label: str) -> Shelf | None:
    rows = await db.rows(f"{_SELECT} WHERE user_id = ? AND key = ?", user_id, class_key(label))
    return Shelf(*rows[0]) if rows else None


async def in_order(db: Database, user_id: int) -> list[Shelf]:
    return [Shelf(*row) for row in await db.rows(f"{_SELECT} WHERE user_id = ? AND {_HAS_BOOKS} ORDER BY key", user_id)]


async def recent(db: Database, user_id: int, count: int) -> list[tuple[int, str]]:
    sql = f"SELECT id, label FROM classes WHERE user_id = ? AND label != '' AND {_HAS_BOOKS} ORDER BY used DESC LIMIT ?"
    return await db.rows(sql, user_id, count)


async def respell(db: Database, user_id: int, class_id: int, label: str) -> None:
    await db.change("UPDATE classes SET label = ? WHERE user_id = ? AND id = ?", label, user_id, class_id)


async def pour(db: Database, user_id: int, source: int, target: int) -> None:
    """Moves a class's books to another. Their labels name the old class, so they count as not printed."""
    await db.change(
        "UPDATE books SET class_id = ?, printed = 0 WHERE user_id = ? AND class_id = ?", target, user_id, source
    )
