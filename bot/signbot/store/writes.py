"""Writes books and classes. Only `signbot.library` may import it."""

import time
from collections import defaultdict
from collections.abc import Iterable, Sequence

from authorsign.shelf import class_key
from signbot.store.database import Database
from signbot.store.rows import WRITTEN, Row

_INSERT = f"INSERT INTO books (library_id, touched, {', '.join(WRITTEN)}) VALUES (?, ?{', ?' * len(WRITTEN)})"


def insertable(row: Row) -> tuple[object, ...]:
    return tuple(row[column] for column in WRITTEN)


def insert_books(db: Database, library_id: int, rows: Sequence[tuple[object, ...]]) -> None:
    now = int(time.time())
    db.write_many(_INSERT, [(library_id, now, *row) for row in rows])


def update_books(db: Database, library_id: int, updates: Iterable[tuple[int, Row]]) -> None:
    """Sets only the columns given for each book, so that no other index is rewritten."""
    now = int(time.time())
    alike: dict[tuple[str, ...], list[tuple[object, ...]]] = defaultdict(list)
    for book_id, columns in updates:
        alike[tuple(columns)].append((*columns.values(), now, library_id, book_id))
    for names, rows in alike.items():
        assignments = "".join(f"{name} = ?, " for name in names)
        db.write_many(f"UPDATE books SET {assignments}touched = ? WHERE +library_id = ? AND id = ?", rows)


def delete_books(db: Database, library_id: int, ids: Iterable[int]) -> None:
    sql = "DELETE FROM books WHERE +library_id = ? AND id = ?"
    db.write_many(sql, [(library_id, book_id) for book_id in ids])


def use_classes(db: Database, library_id: int, classes: Sequence[tuple[int, str]]) -> None:
    """Makes or respells classes, each given as its id and label, and notes that they were used just now."""
    sql = """INSERT INTO classes (id, library_id, key, label, used) VALUES (?, ?, ?, ?, ?)
             ON CONFLICT (id) DO UPDATE SET label = excluded.label, used = excluded.used
             WHERE library_id = excluded.library_id"""
    now = time.time()
    db.write_many(sql, [(class_id, library_id, class_key(label), label, now) for class_id, label in classes])


async def erase_books(db: Database, library_id: int) -> None:
    await db.delete_gently("books", "library_id = ?", library_id)
    await db.delete_gently("classes", "library_id = ?", library_id)


async def prune_books(db: Database, before: int) -> None:
    """Drops old look-ups and removed books, which were kept only for their buttons."""
    await db.delete_gently("books", "state != 1 AND touched < ?", before)
