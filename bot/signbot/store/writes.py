"""Writes books, their classes and their inventory numbers. Only `signbot.library` may import it."""

import time
from typing import NamedTuple

from authorsign.shelf import class_key
from signbot.store.database import Database
from signbot.store.rows import COUNTS, WRITTEN

Values = tuple[object, ...]
_INSERT = f"INSERT INTO books (library_id, touched, {', '.join(WRITTEN)}) VALUES (?, ?{', ?' * len(WRITTEN)})"
_COUNT = f"UPDATE classes SET {', '.join(f'{name} = {name} + ?' for name in COUNTS)} WHERE id = ?"
_USE_CLASS = """INSERT INTO classes (id, library_id, key, label, used) VALUES (?, ?, ?, ?, ?)
    ON CONFLICT (id) DO UPDATE SET label = excluded.label, used = excluded.used
    WHERE library_id = excluded.library_id"""


class Writes(NamedTuple):
    classes: dict[int, str]
    """To be made or respelt, and noted as used just now."""
    inserts: list[Values]
    """Each has the `WRITTEN` columns."""
    updates: dict[tuple[str, ...], list[Values]]
    """By the columns that differ, so that no other index is rewritten: their values, and then the book's id."""
    numbers: dict[str, int | None]
    """By an inventory number's key: the book that now has it, if any."""
    counts: dict[int | None, list[int]]
    """By a class's id: what is added to its `COUNTS`."""


async def write(db: Database, library_id: int, writes: Writes) -> None:
    now = time.time()
    classes = [(class_id, library_id, class_key(label), label, now) for class_id, label in writes.classes.items()]
    await db.write_many(_USE_CLASS, classes)
    await db.write_many(_COUNT, [(*added, class_id) for class_id, added in writes.counts.items() if any(added)])
    await db.write_many(_INSERT, [(library_id, int(now), *values) for values in writes.inserts])
    for columns, rows in writes.updates.items():
        assignments = ", ".join(f"{column} = ?" for column in ("touched", *columns))
        sql = f"UPDATE books SET {assignments} WHERE id = ? AND +library_id = ?"
        await db.write_many(sql, [(int(now), *values, library_id) for values in rows])
    numbers = [(library_id, key, book_id) for key, book_id in writes.numbers.items()]
    freed = [row[:2] for row in numbers if None in row]
    await db.write_many("DELETE FROM numbers WHERE library_id = ? AND key = ?", freed)
    await db.write_many("INSERT OR REPLACE INTO numbers VALUES (?, ?, ?)", [row for row in numbers if None not in row])
