"""A connection that takes writes in batches.

Each trip to aiosqlite's thread costs more than a statement does, so a write whose result nobody needs is put off, and
rides along with the next statement or commit.
"""

import sqlite3
from collections.abc import Sequence
from typing import Any

Write = tuple[str, Sequence[Sequence[object]]]
"""A statement, and its values for each time that it is to be run."""


def connection_class(put_off: list[Write]) -> type[sqlite3.Connection]:
    class Connection(sqlite3.Connection):
        def _catch_up(self) -> None:
            writes = put_off[:]
            put_off.clear()
            for sql, rows in writes:
                self.executemany(sql, rows)

        def execute(self, sql: str, values: Any = (), /) -> sqlite3.Cursor:
            self._catch_up()
            return super().execute(sql, values)

        def commit(self) -> None:
            self._catch_up()
            super().commit()

        def rollback(self) -> None:
            put_off.clear()
            super().rollback()

    return Connection
