"""Derives the keys and flags of books, and the keys and counts of classes, by today's rules. No sign changes."""

import json
import sqlite3
from collections import defaultdict

from authorsign import EDITIONS, BookType, Row, Table
from authorsign.lookup import SigningRules, edition_named
from authorsign.shelf import class_key, first_author, wording_of
from authorsign.text import fold
from signbot.flags import alarms_among, by_arrival, is_doubtful, to_flag
from signbot.records import Record, State
from signbot.store.rows import COUNTS, KEYS, SELECT_BOOKS, as_records, as_row, counts_by_class

_DERIVED = (
    *("name", "heading", "work", "part", "rest", "printing", "set_size"),
    *("collides", "stock", *KEYS),
)


def derive_keys(connection: sqlite3.Connection) -> None:
    _join_equal_classes(connection)
    update = f"UPDATE books SET {', '.join(f'{column} = :{column}' for column in _DERIVED)} WHERE id = :id"
    for (library_id,) in connection.execute("SELECT DISTINCT library_id FROM books").fetchall():
        records = _books_of(connection, library_id)
        chosen = [(record.entry.word, record.entry.given) for record in reversed(records) if record.choices.reading]
        records = [_reworded(record, chosen) for record in records]
        flagged = _flagged(records)
        connection.executemany(update, (as_row(book._replace(collides=book.id in flagged)) for book in records))


def count_classes(connection: sqlite3.Connection) -> None:
    counting = f"UPDATE classes SET {', '.join(f'{column} = ?' for column in COUNTS)}"
    connection.execute(counting, [0] * len(COUNTS))
    update = f"{counting} WHERE id = ?"
    for (library_id,) in connection.execute("SELECT id FROM libraries").fetchall():
        counts = counts_by_class(_books_of(connection, library_id))
        connection.executemany(update, [(*its_counts, class_id) for class_id, its_counts in counts.items()])


def _books_of(connection: sqlite3.Connection, library_id: int) -> list[Record]:
    return as_records(connection.execute(f"{SELECT_BOOKS} WHERE b.library_id = ?", (library_id,)))


def flag_doubts(connection: sqlite3.Connection) -> None:
    """Signs every book again, to see whether its sign is a guess or is not the table's."""
    libraries = "SELECT id, personal_zero, aliases FROM libraries"
    for library_id, zero, aliases in connection.execute(libraries).fetchall():
        filed_as = {fold(name): filed for name, filed in json.loads(aliases).items()}
        own = "SELECT edition, rows FROM own_tables WHERE owner IN (0, ?) ORDER BY owner"  # the operator is 0
        texts = dict(connection.execute(own, (library_id,)))
        tables = {edition: Table(Row(*row) for row in json.loads(text)) for edition, text in texts.items()}
        rules = {name: SigningRules(edition_named(name), tables.get(name), bool(zero), filed_as) for name in EDITIONS}
        records = _books_of(connection, library_id)
        doubtful = [(record.id,) for record in records if is_doubtful(record, rules[record.edition])]
        connection.executemany("UPDATE books SET doubtful = 1 WHERE id = ?", doubtful)


def _join_equal_classes(connection: sqlite3.Connection) -> None:
    """Two spellings may now be one class. The emptied one stays, under its old key, for the buttons that name it."""
    for class_id, library_id, key, label in connection.execute(
        "SELECT id, library_id, key, label FROM classes"
    ).fetchall():
        if class_key(label) == key:
            continue
        named = "SELECT id FROM classes WHERE library_id = ? AND key = ?"
        if equal := connection.execute(named, (library_id, class_key(label))).fetchone():
            move = "UPDATE books SET class_id = ? WHERE library_id = ? AND class_id = ?"
            connection.execute(move, (*equal, library_id, class_id))
        else:
            connection.execute("UPDATE classes SET key = ? WHERE id = ?", (class_key(label), class_id))


def _reworded(record: Record, chosen: list[tuple[str, str]]) -> Record:
    author = first_author(record.book, edition_named(record.edition), chosen)
    name = author.key[0] if author and record.entry.by is not BookType.CORPORATE else record.entry.name
    return record._replace(entry=record.entry._replace(name=name, **wording_of(record.book)))


def _flagged(records: list[Record]) -> set[int]:
    places: dict[tuple[int | None, str], list[Record]] = defaultdict(list)
    for record in by_arrival(records):
        if record.state is State.STORED:
            places[record.class_id, record.entry.place].append(record)
    return {book_id for mates in places.values() for book_id in to_flag(mates, alarms_among(mates))}
