"""Opens and migrates the database, and lends it to one transaction at a time."""

import asyncio
import sqlite3
import time
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, closing, suppress
from pathlib import Path
from typing import Any

import aiosqlite

from signbot.store import migrations
from signbot.store.connection import Connection, Write

_BUSY = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)
_UNWRITABLE = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN)
_ID_EPOCH = 1_767_225_600
"""The start of 2026."""
_DELETED_AT_ONCE = 200
_FEW_ROWS = 20


class UnusableDatabaseError(Exception):
    """The file cannot be used and has been left as it was. The text is for the operator."""


class StorageError(Exception):
    """Nothing was written, for a cause that may pass: a full disk, or another program's lock."""

    def __init__(self, full: bool) -> None:
        super().__init__("the disk is full or cannot be written" if full else "the database is locked")
        self.full = full


def _storage_error(error: BaseException) -> StorageError | None:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return StorageError(code in _UNWRITABLE) if code in _BUSY + _UNWRITABLE else None


def read_only_uri(path: Path) -> str:
    return f"{path.resolve().as_uri()}?mode=ro"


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


def id_at(moment: float) -> int:
    return int((moment - _ID_EPOCH) * 1_000_000)


class Database:
    def __init__(self, path: Path, connection: aiosqlite.Connection, direct: Connection, last_id: int = 0) -> None:
        self.path = path
        self.erased = False
        """Rows were erased whose old pages may still be in the write-ahead log."""
        self._connection = connection
        self._direct = direct
        self._lock = asyncio.Lock()
        self._holder: asyncio.Task[Any] | None = None
        self._synced = False
        self._last_id = last_id

    def new_id(self, count: int = 1) -> int:
        """The first of `count` unused ids, each greater than all before it.

        Buttons carry ids, and outlive a restore from a backup. A counter would then give an id again, and an old button
        would reach another book; so an id is the time, in microseconds.
        """
        first = max(self._last_id + 1, id_at(time.time()))
        self._last_id = first + count - 1
        return first

    async def rows(self, sql: str, *values: object) -> list[Any]:
        return list(await self._connection.execute_fetchall(sql, values))

    async def look_up(self, sql: str, *values: object) -> list[Any]:
        """For a query that reads a bounded number of rows through an index: it is run here, not in the thread.

        The thread is idle while a transaction runs, and in WAL mode a read waits for no lock.
        """
        if self._has_written:
            return await self.rows(sql, *values)
        return self._direct.execute(sql, values).fetchall()

    async def one(self, sql: str, *values: object) -> Any:
        """The first value of the first row, or None."""
        rows = await self.rows(sql, *values)
        return rows[0][0] if rows else None

    async def change(self, sql: str, *values: object) -> int:
        return (await self._connection.execute(sql, values)).rowcount

    def write(self, sql: str, *values: object, unless_applied: type[Exception] | None = None) -> None:
        """It is run, and may fail, with the transaction's next statement or its commit."""
        self._direct.put_off.append(Write(sql, [values], unless_applied))

    def write_many(self, sql: str, rows: Sequence[Sequence[object]]) -> None:
        if rows:
            self._direct.put_off.append(Write(sql, rows))

    @property
    def _has_written(self) -> bool:
        return bool(self._direct.put_off) or self._connection.in_transaction

    async def delete_gently(
        self, table: str, where: str, *values: object, at_once: int = _DELETED_AT_ONCE, key: str = "rowid"
    ) -> None:
        """Deletes any number of rows. While there are more, it commits and lets others in."""
        sql = f"DELETE FROM {table} WHERE ({key}) IN (SELECT {key} FROM {table} WHERE {where} LIMIT {at_once:d})"
        while await self.change(sql, *values) == at_once:
            await self.give_way()

    @asynccontextmanager
    async def transaction(self, synced: bool = False) -> AsyncIterator[None]:
        """All or nothing. A `synced` one survives a power cut, and so does all before it.

        sqlite3 begins it at the first write, which saves a round trip to the connection's thread.
        """
        await self._acquire()
        try:
            if synced != self._synced:
                await self.rows(f"PRAGMA synchronous = {'FULL' if synced else 'NORMAL'}")
                self._synced = synced
            yield
            await self.commit()
        except BaseException as error:
            if self._holder is asyncio.current_task():
                with suppress(sqlite3.Error):
                    await self._connection.rollback()
            raise _storage_error(error) or error  # noqa: B904
        finally:
            if self._holder is asyncio.current_task():
                self._release()

    @asynccontextmanager
    async def paused(self) -> AsyncIterator[None]:
        """Lets others use the database during long work. Nothing may have been written yet."""
        assert not self._has_written, "a write came before long work"
        self._release()
        try:
            yield
        finally:
            await self._acquire()

    @asynccontextmanager
    async def read_connection(self) -> AsyncIterator["Database"]:
        """A connection for a query that may be slow. The transaction is `paused` meanwhile."""
        async with self.paused(), open_database(self.path, read_only=True) as reader:
            yield reader

    async def commit(self) -> None:
        """Commits. A few writes that were put off, with no sync or lock to wait for, skip the thread."""
        if not self._has_written:
            return
        direct = self._direct
        few = sum(len(write.rows) for write in direct.put_off) <= _FEW_ROWS
        if few and not self._synced and not direct.in_transaction and direct.begin_at_once():
            direct.commit()
        else:
            await self._connection.commit()

    async def rollback(self) -> None:
        await self._connection.rollback()

    async def give_way(self) -> None:
        """Commits what has been written, and lets those who wait go first."""
        await self.commit()
        async with self.paused():
            pass

    async def wipe_log(self) -> None:
        """Empties the write-ahead log after an erasure. A reader can prevent that: then it is left for next time."""
        if self.erased:
            async with self.transaction():
                # Waiting for another library's long read would hold everyone up.
                with self._direct.impatient():
                    self.erased = bool(await self.one("PRAGMA wal_checkpoint(TRUNCATE)"))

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
    try:
        if not read_only:
            await asyncio.to_thread(_migrate, path)
    except (OSError, sqlite3.Error) as error:
        raise UnusableDatabaseError(f"Cannot open the database {path}: {error}") from error
    target = read_only_uri(path) if read_only else path
    direct = Connection(target, uri=read_only)
    async with aiosqlite.Connection(lambda: direct, iter_chunk_size=64) as connection:
        if read_only:
            yield Database(path, connection, direct)
            return
        try:
            # secure_delete overwrites what a user has erased, instead of leaving it in free pages.
            for pragma in ("journal_mode = WAL", "synchronous = NORMAL", "secure_delete = ON"):
                await connection.execute_fetchall(f"PRAGMA {pragma}")
            # Ids must grow even where the clock has been set back.
            ((last_id,),) = await connection.execute_fetchall("SELECT max(seq) FROM sqlite_sequence")
        except sqlite3.Error as error:
            raise UnusableDatabaseError(f"Cannot open the database {path}: {error}") from error
        yield Database(path, connection, direct, last_id or 0)
