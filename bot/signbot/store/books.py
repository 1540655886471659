"""Books. Every query names the user, so that no id from a button can reach another's."""

import json
import time
from collections.abc import Iterable
from typing import Any

from authorsign import Book, BookType
from authorsign.lookup import Choices
from authorsign.shelf import SERIAL, Entry, Sign, base_key, stored_sign
from signbot.records import Clash, Record, State
from signbot.store.database import Database

_FIELDS = """class_id state clash copies printed text origin batch author title edition book_type subject reading
    edition_mark sign filed_by word name initials given work volume edition_number biographer namesake""".split()
_WRITTEN = [*_FIELDS, "identity", "shelf_key", "touched"]
_SELECT = f"SELECT b.id, coalesce(c.label, ''), {', '.join(f'b.{field}' for field in _FIELDS)}"
_FROM = "FROM books b LEFT JOIN classes c ON c.id = b.class_id"
# The + keeps SQLite from choosing the index by user, which holds all of a user's books.
_IN_CLASS = f"{_SELECT} {_FROM} WHERE +b.user_id = ?1 AND b.class_id = ?2 AND b.state = 1"
_ALL_STORED = "FROM classes c CROSS JOIN books b ON b.class_id = c.id AND b.state = 1 WHERE c.user_id = ?1"
_SHELF_ORDER = "ORDER BY c.key, b.shelf_key, b.id"
_INSERT = f"INSERT INTO books (user_id, {', '.join(_WRITTEN)}) VALUES (?{', ?' * len(_WRITTEN)})"
_UPDATE = f"UPDATE books SET {', '.join(f'{field} = ?' for field in _WRITTEN)} WHERE user_id = ? AND id = ?"
_END = "\U0010ffff"
_TYPES: dict[str, BookType] = {book_type.value: book_type for book_type in BookType}
_STATES, _CLASHES, _NO_CHOICES = tuple(State), tuple(Clash), Choices()


def _record(row: Any) -> Record:
    book_id, label, class_id, state, clash, copies, printed, text, origin, batch, author, title, edition = row[:13]
    book_type, subject, reading, mark, sign, filed_by = row[13:19]
    choices = _NO_CHOICES
    if book_type or subject or reading or mark is not None:
        choices = Choices(_TYPES.get(book_type), subject, reading, None if mark is None else bool(mark))
    entry = Entry(stored_sign(sign), _TYPES[filed_by], *row[19:])
    book = Book(author, title, label)
    return Record(
        book,
        edition,
        choices,
        entry,
        _STATES[state],
        _CLASHES[clash],
        copies,
        printed,
        text,
        origin,
        batch,
        class_id,
        book_id,
    )


def _values(record: Record) -> tuple[object, ...]:
    choices, entry = record.choices, record.entry
    return (
        *(record.class_id, int(record.state), int(record.clash), record.copies, record.printed),
        *(record.text, record.origin, record.batch, record.book.author, record.book.title, record.edition),
        *(choices.book_type and choices.book_type.value, choices.subject, choices.reading, choices.edition_mark),
        *(record.sign, entry.by.value, *entry[2:], entry.identity, entry.shelf_key, int(time.time())),
    )


async def _records(db: Database, sql: str, *values: object) -> list[Record]:
    return [_record(row) for row in await db.rows(sql, *values)]


def _sign_range(sign: Sign, longer: bool = False) -> tuple[str, str]:
    """The shelf keys of a number; with `longer`, of its three-digit signs too. All +Л books are one range."""
    start = base_key(sign)[:1] if sign.letter == SERIAL else base_key(sign).rstrip() if longer else base_key(sign)
    return start, start + _END


async def save(db: Database, user_id: int, record: Record) -> None:
    if record.id:
        await db.change(_UPDATE, *_values(record), user_id, record.id)
    else:
        record.id = await db.one(f"{_INSERT} RETURNING id", user_id, *_values(record))


async def update_many(db: Database, user_id: int, records: Iterable[Record]) -> None:
    await db.change_many(_UPDATE, ((*_values(record), user_id, record.id) for record in records))


async def add_many(db: Database, user_id: int, records: Iterable[Record]) -> int:
    return await db.change_many(_INSERT, ((user_id, *_values(record)) for record in records))


async def get(db: Database, user_id: int, book_id: int) -> Record | None:
    return next(
        iter(await _records(db, f"{_SELECT} {_FROM} WHERE +b.user_id = ? AND b.id = ?", user_id, book_id)), None
    )


async def from_message(db: Database, user_id: int, origin: str) -> list[Record]:
    return await _records(db, f"{_SELECT} {_FROM} WHERE b.user_id = ? AND b.origin = ? ORDER BY b.id", user_id, origin)


_RELATED = f"""{_IN_CLASS} AND b.shelf_key >= ?3 AND b.shelf_key < ?4
    UNION ALL {_IN_CLASS} AND b.identity = ?5
    UNION ALL SELECT * FROM ({_IN_CLASS} AND ?6 != '|' AND b.identity >= ?6 AND b.identity < ?7 LIMIT 1)
    UNION ALL SELECT * FROM ({_IN_CLASS} AND b.id != ?8 AND b.shelf_key < ?3
        ORDER BY b.shelf_key DESC, b.id DESC LIMIT 1)
    UNION ALL SELECT * FROM ({_IN_CLASS} AND b.id != ?8 AND b.shelf_key >= ?4 ORDER BY b.shelf_key, b.id LIMIT 1)"""


async def related(db: Database, user_id: int, record: Record) -> list[Record]:
    """The other books of a class that a reply about this one may need, oldest first.

    They are those with its number or identity, one by its author, and the nearest on either side of its number.
    """
    entry = record.entry
    author = f"{entry.name}|"
    values = (*_sign_range(entry.sign), entry.identity, author, author + _END, record.id)
    rows = {row[0]: row for row in await db.rows(_RELATED, user_id, record.class_id, *values) if row[0] != record.id}
    return [_record(rows[book_id]) for book_id in sorted(rows)]


async def position(db: Database, record: Record) -> int:
    sql = "SELECT count(*) FROM books WHERE class_id = ? AND state = 1 AND (shelf_key, id) < (?, ?)"
    return int(await db.one(sql, record.class_id, record.entry.shelf_key, record.id))


async def in_class(db: Database, user_id: int, class_id: int, offset: int = 0, limit: int = -1) -> list[Record]:
    sql = f"{_IN_CLASS} ORDER BY b.shelf_key, b.id LIMIT ?3 OFFSET ?4"
    return await _records(db, sql, user_id, class_id, limit, offset)


async def _page(
    db: Database, where: str, values: tuple[object, ...], offset: int, limit: int
) -> tuple[list[Record], int]:
    sql = f"{_SELECT} {_ALL_STORED} AND {where} {_SHELF_ORDER} LIMIT {limit:d} OFFSET {offset:d}"
    return await _records(db, sql, *values), await db.one(f"SELECT count(*) {_ALL_STORED} AND {where}", *values)


async def everything(db: Database, user_id: int) -> list[Record]:
    return await _records(db, f"{_SELECT} {_ALL_STORED} {_SHELF_ORDER}", user_id)


async def with_sign(db: Database, user_id: int, sign: Sign, offset: int, limit: int) -> tuple[list[Record], int]:
    """A page of the books under a sign in any class, and how many there are."""
    where = "b.shelf_key >= ?2 AND b.shelf_key < ?3"
    return await _page(db, where, (user_id, *_sign_range(sign, longer=bool(sign.digits))), offset, limit)


async def search(db: Database, user_id: int, words: list[str], offset: int, limit: int) -> tuple[list[Record], int]:
    """A page of the books in which each folded word begins a word of the author or the title."""
    text = "' ' || b.word || ' ' || b.name || ' ' || b.given || ' ' || b.work"
    where = " AND ".join(f"instr({text}, ?{number})" for number in range(2, len(words) + 2)) or "0"
    return await _page(db, where, (user_id, *(f" {word}" for word in words)), offset, limit)


async def unsettled(db: Database, user_id: int, offset: int, limit: int) -> tuple[list[Record], int]:
    """A page of the books flagged as colliding that still share their number with another."""
    number = "substr(b.shelf_key, 1, instr(b.shelf_key, ' '))"
    where = f"""b.clash = 1 AND EXISTS (SELECT 1 FROM books o WHERE o.class_id = b.class_id AND o.state = 1
        AND o.shelf_key >= {number} AND o.shelf_key < {number} || ?2 AND o.id != b.id)"""
    return await _page(db, where, (user_id, _END), offset, limit)


async def set_clashes(db: Database, user_id: int, clash: Clash, ids: list[int]) -> None:
    sql = "UPDATE books SET clash = ? WHERE +user_id = ? AND id IN (SELECT value FROM json_each(?))"
    await db.change(sql, int(clash), user_id, json.dumps(ids))


async def remove_batch(db: Database, user_id: int, batch: int) -> int:
    sql = "UPDATE books SET state = 2, touched = ? WHERE user_id = ? AND batch = ? AND state = 1"
    return await db.change(sql, int(time.time()), user_id, batch)


async def show_batch(db: Database, user_id: int, batch: int) -> int:
    return await db.change("UPDATE books SET state = 1 WHERE user_id = ? AND batch = ?", user_id, batch)


async def restore_batch(db: Database, user_id: int, batch: int) -> int:
    """Puts a batch back, but for the books that have been sent again since."""
    return await db.change(
        """UPDATE books SET state = 1 WHERE id IN (
               SELECT id FROM books b WHERE user_id = ? AND batch = ? AND state = 2 AND NOT EXISTS (
                   SELECT 1 FROM books o WHERE o.class_id = b.class_id AND o.state = 1 AND o.identity = b.identity
                   AND o.initials = b.initials))""",
        *(user_id, batch),
    )


async def count_labels(db: Database, user_id: int) -> tuple[int, int]:
    """How many labels the user's books have, and how many of them are not printed yet."""
    (row,) = await db.rows(f"SELECT total(b.copies), total(max(b.copies - b.printed, 0)) {_ALL_STORED}", user_id)
    return int(row[0]), int(row[1])


async def mark_printed(db: Database, user_id: int, ids: list[int], run: int) -> None:
    sql = """UPDATE books SET printed = copies, print_run = ?
             WHERE +user_id = ? AND printed < copies AND id IN (SELECT value FROM json_each(?))"""
    await db.change(sql, run, user_id, json.dumps(ids))


async def unmark_printed(db: Database, user_id: int, run: int) -> int:
    return await db.change(
        "UPDATE books SET printed = 0, print_run = NULL WHERE user_id = ? AND print_run = ?", user_id, run
    )


async def prune(db: Database, before: int) -> None:
    """Drops old look-ups and removed books, which were kept only for their buttons."""
    await db.change("DELETE FROM books WHERE state != 1 AND touched < ?", before)
