"""The schema, as the migrations that build it. A released one is never edited: add the next, as `N.sql`."""

import json
import sqlite3
from importlib.resources import files

from signbot.store.migrations.keys import count_classes, derive_keys, flag_doubts

APPLICATION_ID = 0x41534E42
VERSION = 10
MIGRATIONS = [(files(__name__) / f"{version}.sql").read_text(encoding="utf-8") for version in range(1, VERSION + 1)]


def upgrade(connection: sqlite3.Connection, version: int) -> None:
    """Brings a database from its version to the newest, whole or not at all."""
    stamp = f"PRAGMA user_version = {len(MIGRATIONS)}; PRAGMA application_id = {APPLICATION_ID}"
    # What is dropped on the way must not linger in free pages, out of the reach of an erasure.
    connection.execute("PRAGMA secure_delete = ON")
    connection.executescript(";\n".join(["BEGIN IMMEDIATE", *MIGRATIONS[version:], stamp]))
    if version < 8:
        _take_back_unfinished(connection)
    derive_keys(connection)
    if version < 9:
        flag_doubts(connection)
    count_classes(connection)
    connection.execute("COMMIT")


def _take_back_unfinished(connection: sqlite3.Connection) -> None:
    for (journal,) in connection.execute("SELECT journal FROM unfinished").fetchall():
        for book_id, before, *_ in json.loads(journal)["books"]:
            if before is None:
                connection.execute("DELETE FROM books WHERE id = ?", (book_id,))
            elif before:
                before = {column.replace("note_words", "words"): value for column, value in before.items()}
                assignments = ", ".join(f"{column} = ?" for column in before)
                connection.execute(f"UPDATE books SET {assignments} WHERE id = ?", (*before.values(), book_id))
