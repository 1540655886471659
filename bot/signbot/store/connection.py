"""A SQLite connection that saves trips to aiosqlite's thread, each of which costs more than a statement does."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

BUSY_SECONDS = 2


class Write(NamedTuple):
    sql: str
    rows: Sequence[Sequence[object]]
    """Its values, for each time that it is to be run."""
    unless_applied: type[Exception] | None = None
    """Raised if it changes no row."""


class Connection(sqlite3.Connection):
    """A write whose result nobody needs is put off, and rides along with the next statement or commit."""

    def __init__(self, target: str | Path, uri: bool) -> None:
        super().__init__(target, timeout=BUSY_SECONDS, isolation_level="IMMEDIATE", check_same_thread=False, uri=uri)
        self.put_off: list[Write] = []

    @contextmanager
    def impatient(self) -> Iterator[None]:
        """Waits for no other program's lock."""
        super().execute("PRAGMA busy_timeout = 0")
        try:
            yield
        finally:
            super().execute(f"PRAGMA busy_timeout = {1000 * BUSY_SECONDS}")

    def begin_at_once(self) -> bool:
        """False if it would have to wait, or cannot write at all."""
        try:
            with self.impatient():
                super().execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return False
        return True

    def _catch_up(self) -> None:
        writes, self.put_off = self.put_off, []
        for write in writes:
            changed = self.executemany(write.sql, write.rows).rowcount
            if write.unless_applied and not changed:
                raise write.unless_applied

    def execute(self, sql: str, values: Any = (), /) -> sqlite3.Cursor:
        self._catch_up()
        return super().execute(sql, values)

    def commit(self) -> None:
        self._catch_up()
        super().commit()

    def rollback(self) -> None:
        self.put_off.clear()
        super().rollback()
