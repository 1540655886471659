"""Reads books. Every query names the library, so that no id from a button can reach another's."""

import json
from typing import NamedTuple

from authorsign.classes import OwnBook
from authorsign.shelf import SERIAL, Entry, Sign, place_key
from signbot.records import Record, State
from signbot.stock import Stock
from signbot.store.database import Database
from signbot.store.rows import SELECT_BOOKS, SELECTED, as_records, stock_of

# The + keeps SQLite from choosing the index by library, which holds all of its books.
_OF_CLASS = f"{SELECT_BOOKS} WHERE +b.library_id = ?1 AND b.class_id = ?2"
_IN_CLASS = f"{_OF_CLASS} AND b.state = 1"
_ALL_STORED = "FROM classes c CROSS JOIN books b ON b.class_id = c.id AND b.state = 1 WHERE c.library_id = ?1"
# To look for words in `identity` is to read this index, and not the books.
_BY_IDENTITY = _ALL_STORED.replace("books b", "books b INDEXED BY books_by_identity")
_KEPT = f"b.library_id = ?1 AND b.state IN ({State.STORED}, {State.WRITTEN_OFF})"
_SHELF_ORDER = "ORDER BY c.key, b.shelf_key, b.id"
_WORDS = "' ' || b.word || ' ' || b.heading || ' ' || b.work || ' ' || b.rest || ' '"
_END = "\U0010ffff"
_ALL = -1

# Two neighbours on each side, since one of them may be the book that is leaving.
_RELATED = f"""{_IN_CLASS} AND ?7 AND b.shelf_key >= ?3 AND b.shelf_key < ?3 || '{_END}'
    UNION ALL {_IN_CLASS} AND b.identity >= ?4 AND b.identity < ?4 || '{_END}'
    UNION ALL SELECT * FROM (
        {_IN_CLASS} AND ?5 != '|' AND b.identity >= ?5 AND b.identity < ?5 || '{_END}' LIMIT 2)
    UNION ALL SELECT * FROM ({_IN_CLASS} AND b.shelf_key < ?3 ORDER BY b.shelf_key DESC, b.id DESC LIMIT 2)
    UNION ALL SELECT * FROM ({_IN_CLASS} AND b.shelf_key >= ?3 || '{_END}' ORDER BY b.shelf_key, b.id LIMIT 2)
    UNION ALL SELECT * FROM ({_IN_CLASS} AND ?6 ORDER BY b.shelf_key DESC LIMIT 2)"""


async def _records(db: Database, sql: str, *values: object) -> list[Record]:
    return as_records(await db.read(sql, *values))


async def with_ids(db: Database, library_id: int, ids: list[int]) -> list[Record]:
    sql = f"{SELECT_BOOKS} WHERE +b.library_id = ? AND b.id IN (SELECT value FROM json_each(?))"
    return await _records(db, sql, library_id, json.dumps(ids))


async def related(db: Database, library_id: int, class_id: int, entry: Entry, with_place: bool) -> list[Record]:
    """The books of a class that bear on this one. Some come twice.

    They are those of its place or its work, others by its author, its neighbours, and the last serial numbers.
    """
    keys = (entry.place, entry.work_key, entry.author_key, entry.sign.letter == SERIAL)
    return await _records(db, _RELATED, library_id, class_id, *keys, with_place)


async def around(db: Database, library_id: int, record: Record, reach: int) -> list[Record]:
    """In shelf order: the book as it is given, and so many others on either side of it."""
    values = (library_id, record.class_id, record.entry.shelf_key, record.id, reach)
    side = f"{_IN_CLASS} AND b.id != ?4 AND (b.shelf_key, b.id) {{0}} (?3, ?4) ORDER BY b.shelf_key {{1}}, b.id {{1}}"
    left = await _records(db, f"{side.format('<', 'DESC')} LIMIT ?5", *values)
    return [*reversed(left), record, *await _records(db, f"{side.format('>', 'ASC')} LIMIT ?5", *values)]


async def position(db: Database, record: Record) -> int:
    sql = "SELECT count(*) FROM books WHERE class_id = ? AND state = 1 AND (shelf_key, id) < (?, ?)"
    return int(await db.read_one(sql, record.class_id, record.entry.shelf_key, record.id))


async def in_class(db: Database, library_id: int, class_id: int, offset: int = 0, limit: int = _ALL) -> list[Record]:
    page = "SELECT id FROM books WHERE class_id = ?2 AND state = 1 ORDER BY shelf_key, id LIMIT ?3 OFFSET ?4"
    sql = f"{SELECT_BOOKS} WHERE +b.library_id = ?1 AND b.id IN ({page}) ORDER BY b.shelf_key, b.id"
    return await _records(db, sql, library_id, class_id, limit, offset)


async def gone_from(db: Database, library_id: int, class_id: int) -> list[Record]:
    """Those that are removed or written off."""
    return await _records(db, f"{_OF_CLASS} AND b.state > 1", library_id, class_id)


async def everything(db: Database, library_id: int) -> list[Record]:
    """With those that are written off."""
    return await _records(db, f"{SELECT_BOOKS} WHERE {_KEPT} {_SHELF_ORDER}", library_id)


async def classes_by_identity(db: Database, library_id: int) -> dict[str, str]:
    return dict(await db.read(f"SELECT b.identity, c.label {_ALL_STORED}", library_id))


async def as_evidence(db: Database, library_id: int, pieces: list[str] | None = None) -> list[OwnBook]:
    """The books whose `identity` has any of these pieces; or else all."""
    sql = f"SELECT b.name, b.initials, b.given, b.work, c.label {_BY_IDENTITY}"
    if pieces == []:
        return []
    if pieces:
        sql += f" AND ({' OR '.join(f'instr(b.identity, ?{n})' for n in range(2, len(pieces) + 2))})"
    return [OwnBook(*row) for row in await db.read(sql, library_id, *pieces or ())]


class Signed(NamedTuple):
    work: str
    name: str
    author: str
    sign: str


async def by_authors(db: Database, library_id: int, work: str = "") -> list[Signed]:
    """The books that are filed under their authors: those of one folded title, or all."""
    sql = f"SELECT b.work, b.name, b.author, b.sign {_BY_IDENTITY} AND instr(b.identity, ?2) AND b.filed_by = 'author'"
    return [Signed(*row) for row in await db.read(sql, library_id, f"|{work}|" if work else "|")]


async def _page(
    db: Database, where: str, values: tuple[object, ...], offset: int, limit: int
) -> tuple[list[Record], int]:
    sql = f"{SELECTED} {_ALL_STORED} AND {where} {_SHELF_ORDER} LIMIT {limit:d} OFFSET {offset:d}"
    return await _records(db, sql, *values), await db.read_one(f"SELECT count(*) {_ALL_STORED} AND {where}", *values)


async def with_sign(db: Database, library_id: int, sign: Sign, offset: int, limit: int) -> tuple[list[Record], int]:
    """A page of the books under a sign, or under a longer one that it begins, in any class; and how many there are."""
    start = place_key(sign, with_longer=True)
    return await _page(db, "b.shelf_key >= ?2 AND b.shelf_key < ?3", (library_id, start, start + _END), offset, limit)


def whole(word: str) -> str:
    """A folded word that `search` and `best_fitting` match only whole, since a short one begins too many others."""
    return f"{word} "


async def search(db: Database, library_id: int, words: list[str], offset: int, limit: int) -> tuple[list[Record], int]:
    """A page of the books in which each folded word begins a word of the author, the title or the note."""
    return await _page(db, _having(words) or "0", (library_id, *(f" {word}" for word in words)), offset, limit)


def _having(words: list[str]) -> str:
    return " AND ".join(f"instr(b.words, ?{number})" for number in range(2, len(words) + 2))


async def best_fitting(db: Database, library_id: int, stems: dict[str, float], limit: int) -> list[Record]:
    """The books that score most by the weights of the stems that begin their words.

    Notes do not count.
    """
    score = " + ".join(
        f"(instr({_WORDS}, ?{place}) > 0) * {weight:f}" for place, weight in enumerate(stems.values(), 2)
    )
    sql = f"SELECT b.id, {score} AS score {_ALL_STORED} AND score > 0 ORDER BY score DESC, b.id DESC LIMIT {limit:d}"
    scored = await db.read(sql, library_id, *(f" {stem}" for stem in stems))
    return await with_ids(db, library_id, [book_id for book_id, _ in scored])


async def newest(db: Database, library_id: int) -> Record | None:
    sql = f"{SELECT_BOOKS} WHERE b.library_id = ? AND b.state = 1 ORDER BY b.id DESC LIMIT 1"
    return next(iter(await _records(db, sql, library_id)), None)


async def colliding(db: Database, library_id: int, offset: int, limit: int) -> tuple[list[Record], int]:
    return await _page(db, "b.collides", (library_id,), offset, limit)


async def count(db: Database, library_id: int) -> int:
    return int(await db.read_one("SELECT total(books) FROM classes WHERE library_id = ?", library_id))


async def count_kept(db: Database, library_id: int) -> int:
    """With those that are written off."""
    return int(await db.read_one(f"SELECT count(*) FROM books b WHERE {_KEPT}", library_id))


async def has_any(db: Database, library_id: int) -> bool:
    return bool(await db.read_one(f"SELECT 1 FROM books b WHERE {_KEPT} LIMIT 1", library_id))


async def count_labels(db: Database, library_id: int) -> tuple[int, int]:
    """How many labels the library's books have, and how many of them are not printed yet."""
    sql = "SELECT total(labels), total(unprinted_labels) FROM classes WHERE library_id = ?"
    ((copies, unprinted),) = await db.read(sql, library_id)
    return int(copies), int(unprinted)


async def last_in(db: Database, library_id: int, state: State, limit: int) -> list[Record]:
    """Those last removed, or last looked up."""
    sql = f"{SELECT_BOOKS} WHERE b.library_id = ? AND b.state = {state:d} ORDER BY b.touched DESC, b.id DESC LIMIT ?"
    return await _records(db, sql, library_id, limit)


async def holders(db: Database, library_id: int, keys: list[str]) -> dict[str, int]:
    """The id of the book that has each of these inventory numbers, by the number's key."""
    sql = "SELECT key, book_id FROM numbers WHERE library_id = ? AND key IN (SELECT value FROM json_each(?))"
    return dict(await db.read(sql, library_id, json.dumps(keys)))


async def stocks(db: Database, library_id: int, words: list[str]) -> list[tuple[int, str, Stock]]:
    """The id, the class and the copies of each book that `search` would find, and of those written off."""
    sql = f"SELECT b.id, c.label, b.stock, b.copies FROM books b JOIN classes c ON c.id = b.class_id WHERE {_KEPT}"
    rows = await db.read(f"{sql} AND {_having(words) or '1'}", library_id, *(f" {word}" for word in words))
    return [(book_id, label, stock_of(text, copies)) for book_id, label, text, copies in rows]
