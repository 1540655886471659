"""Opens and migrates the database, and lends it to one transaction at a time."""

import asyncio
import logging
import sqlite3
import time
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, closing, suppress
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

import aiosqlite

from signbot.errors import StorageError
from signbot.store import migrations

_log = logging.getLogger(__name__)
_BUSY_SECONDS = 2
_CAUSES = {
    **dict.fromkeys((sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED), "locked"),
    **dict.fromkeys((sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR), "full"),
    **dict.fromkeys((sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN), "full"),
    **dict.fromkeys((sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB), "damaged"),
}
_PRAGMAS = (
    "journal_mode = WAL",
    "synchronous = NORMAL",
    "secure_delete = ON",  # what a user has erased is overwritten, and not left in free pages
    "cache_size = -16000",  # in KiB: a large change then writes each page once
    "journal_size_limit = 8000000",  # the log shrinks again after a large change
)
# Ids must grow even where the clock has been set back.
_LAST_ID = "SELECT max(seq) FROM (SELECT seq FROM sqlite_sequence UNION ALL SELECT max(changed) FROM transcripts)"
ID_EPOCH = 1_767_225_600
"""The start of 2026."""


class UnusableDatabaseError(Exception):
    """The file cannot be used and has been left as it was. The text is for the operator."""


def read_only_uri(path: Path) -> str:
    """The whole path is quoted: SQLite refuses the host that `Path.as_uri` makes of a network drive's."""
    return f"file:{quote(bytes(path.resolve()), safe='')}?mode=ro"


def is_network_path(path: PurePath) -> bool:
    r"""Such as `\\server\share\…` on Windows. Other systems' paths do not tell."""
    return bool(path.drive) and not path.drive.endswith(":")


def _check_drive(path: Path) -> None:
    """A mapped drive's letter resolves to its share."""
    if not (is_network_path(path.absolute()) or is_network_path(path.resolve())):
        return
    risk = (
        f"{path.absolute()} is on a network drive, where SQLite cannot lock it safely and it can be damaged. "
        "Keep it on this computer's own disk, and name the place in AUTHORSIGN_DB."
    )
    if not path.exists():
        raise UnusableDatabaseError(f"No database was created. {risk}")
    _log.warning("%s", risk)


def _version(connection: sqlite3.Connection, path: Path) -> int:
    version, application, tables = connection.execute(
        "SELECT * FROM pragma_user_version, pragma_application_id, (SELECT count(*) FROM sqlite_master)"
    ).fetchone()
    if version > len(migrations.MIGRATIONS):
        raise UnusableDatabaseError(f"{path} was written by a newer version of authorsign-bot. Upgrade the program.")
    if (tables or version) and application != migrations.APPLICATION_ID:
        raise UnusableDatabaseError(f"{path} is another program's database.")
    return int(version)


def _migrate(path: Path) -> None:
    _check_drive(path)
    if path.exists():
        # Read-only first: even closing a writable connection could change a file that is to be refused.
        with closing(sqlite3.connect(read_only_uri(path), uri=True)) as connection:
            if _version(connection, path) == len(migrations.MIGRATIONS):
                return
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600)
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        migrations.upgrade(connection, _version(connection, path))


def damage_note(path: Path) -> Path:
    """A file beside a damaged database, by which `authorsign health` hears of the damage until it is mended."""
    return path.with_name(f"{path.name}-damaged")


class Database:
    def __init__(self, path: Path, connection: aiosqlite.Connection, last_id: int = 0) -> None:
        self.path = path
        self.erased = False
        """Rows were erased whose old pages may still be in the write-ahead log."""
        self._connection = connection
        self._lock = asyncio.Lock()
        self._holder: asyncio.Task[Any] | None = None
        self._synced = False
        self._last_id = last_id

    def new_id(self, count: int = 1) -> int:
        """The first of `count` unused ids, each greater than all before it.

        Buttons carry ids, and outlive a restore from a backup. A counter would then give an id again, and an old button
        would reach another book; so an id is the time, in microseconds.
        """
        first = max(self._last_id + 1, int((time.time() - ID_EPOCH) * 1_000_000))
        self._last_id = first + count - 1
        return first

    async def read(self, sql: str, *values: object) -> list[Any]:
        return list(await self._connection.execute_fetchall(sql, values))

    async def read_one(self, sql: str, *values: object) -> Any:
        """The first value of the first row, or None."""
        rows = await self.read(sql, *values)
        return rows[0][0] if rows else None

    async def write(self, sql: str, *values: object) -> list[Any]:
        """Returns the rows of its RETURNING clause."""
        return await self.read(sql, *values)

    async def write_many(self, sql: str, rows: Sequence[Sequence[object]]) -> None:
        if rows:
            await self._connection.executemany(sql, rows)

    @asynccontextmanager
    async def transaction(self, synced: bool = False) -> AsyncIterator[None]:
        """All or nothing. A `synced` one survives a power cut, and so does all before it. One within another joins it.

        SQLite's own transaction begins at the first write.
        """
        if self._holder is asyncio.current_task():
            yield
            return
        await self._acquire()
        try:
            if synced != self._synced:
                await self.write(f"PRAGMA synchronous = {'FULL' if synced else 'NORMAL'}")
                self._synced = synced
            yield
            await self.commit()
        except BaseException as error:
            if self._holder is asyncio.current_task():
                with suppress(sqlite3.Error):
                    await self._connection.rollback()
            cause = _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
            if cause == "damaged":
                with suppress(OSError):
                    damage_note(self.path).write_text(str(error), encoding="utf-8")
            if cause:
                raise StorageError(cause) from error
            raise
        finally:
            if self._holder is asyncio.current_task():
                self._release()

    @asynccontextmanager
    async def released(self) -> AsyncIterator[None]:
        """Lets others use the database during long work. A transaction that has written keeps it, to stay whole."""
        if self._connection.in_transaction:
            yield
            return
        self._release()
        try:
            yield
        finally:
            await self._acquire()

    async def commit(self) -> None:
        if self._connection.in_transaction:
            await self._connection.commit()

    async def wipe_log(self) -> None:
        """Empties the write-ahead log after an erasure. A reader can prevent that: then it is left for next time."""
        if self.erased:
            async with self.transaction():
                await self.write("PRAGMA busy_timeout = 0")  # to wait for a job's long read would hold everyone up
                try:
                    self.erased = bool(await self.read_one("PRAGMA wal_checkpoint(TRUNCATE)"))
                finally:
                    await self.write(f"PRAGMA busy_timeout = {1000 * _BUSY_SECONDS}")

    async def _acquire(self) -> None:
        await self._lock.acquire()
        self._holder = asyncio.current_task()

    def _release(self) -> None:
        self._holder = None
        self._lock.release()


@asynccontextmanager
async def open_database(path: Path, read_only: bool = False) -> AsyncIterator[Database]:
    if sqlite3.sqlite_version_info < (3, 35):
        raise UnusableDatabaseError(f"SQLite 3.35 or later is needed, and this Python has {sqlite3.sqlite_version}.")
    if read_only:
        async with aiosqlite.connect(read_only_uri(path), uri=True) as connection:
            yield Database(path, connection)
        return
    async with AsyncExitStack() as stack:
        try:
            await asyncio.to_thread(_migrate, path)
            opening = aiosqlite.connect(path, timeout=_BUSY_SECONDS, isolation_level="IMMEDIATE")
            connection = await stack.enter_async_context(opening)
            for pragma in _PRAGMAS:
                await connection.execute_fetchall(f"PRAGMA {pragma}")
            ((last_id,),) = await connection.execute_fetchall(_LAST_ID)
        except (OSError, sqlite3.Error) as error:
            raise UnusableDatabaseError(f"Cannot open the database {path}: {error}") from error
        db = Database(path, connection, last_id or 0)
        with suppress(sqlite3.Error):
            if damage_note(path).exists() and await db.read_one("PRAGMA integrity_check(1)") == "ok":
                damage_note(path).unlink()
        yield db
