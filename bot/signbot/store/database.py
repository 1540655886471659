"""Opens, migrates and copies the database, and lends it to one transaction at a time."""

import asyncio
import os
import sqlite3
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager, closing, suppress
from pathlib import Path
from typing import Any

import aiosqlite

from signbot.store.schema import APPLICATION_ID, MIGRATIONS

_BUSY = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)
_UNWRITABLE = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN)
_BUSY_SECONDS = 2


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


def _read_only(path: Path) -> str:
    return f"{path.resolve().as_uri()}?mode=ro"


def _version(connection: sqlite3.Connection, path: Path) -> int:
    version, application, tables = connection.execute(
        "SELECT * FROM pragma_user_version, pragma_application_id, (SELECT count(*) FROM sqlite_master)"
    ).fetchone()
    if version > len(MIGRATIONS):
        raise UnusableDatabaseError(f"{path} was written by a newer version of authorsign-bot. Upgrade the program.")
    if (tables or version) and application != APPLICATION_ID:
        raise UnusableDatabaseError(f"{path} is another program's database.")
    return int(version)


def _migrate(path: Path) -> None:
    if path.exists():
        # Read-only first: even closing a writable connection could change a file that is to be refused.
        with closing(sqlite3.connect(_read_only(path), uri=True)) as connection:
            if _version(connection, path) == len(MIGRATIONS):
                return
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600)
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        for version in range(_version(connection, path), len(MIGRATIONS)):
            stamp = f"PRAGMA user_version = {version + 1}; PRAGMA application_id = {APPLICATION_ID}"
            connection.executescript(f"BEGIN IMMEDIATE; {MIGRATIONS[version]}; {stamp}; COMMIT")


class Database:
    def __init__(self, path: Path, connection: aiosqlite.Connection) -> None:
        self.path = path
        self.erased = False
        """Rows were erased whose old pages may still be in the write-ahead log."""
        self._connection = connection
        self._lock = asyncio.Lock()
        self._holder: asyncio.Task[Any] | None = None
        self._synced = False

    async def rows(self, sql: str, *values: object) -> list[Any]:
        return list(await self._connection.execute_fetchall(sql, values))

    async def one(self, sql: str, *values: object) -> Any:
        """The first value of the first row, or None."""
        rows = await self.rows(sql, *values)
        return rows[0][0] if rows else None

    async def change(self, sql: str, *values: object) -> int:
        return (await self._connection.execute(sql, values)).rowcount

    async def change_many(self, sql: str, rows: Iterable[Sequence[object]]) -> int:
        return (await self._connection.executemany(sql, rows)).rowcount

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
            await self.keep_so_far()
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
        """Lets others use the database during long work. What the transaction wrote so far is undone."""
        await self._connection.rollback()
        self._release()
        try:
            yield
        finally:
            await self._acquire()

    async def keep_so_far(self) -> None:
        if self._connection.in_transaction:
            await self._connection.commit()

    async def give_way(self) -> None:
        """Commits what has been written, and lets those who wait go first."""
        await self.keep_so_far()
        async with self.paused():
            pass

    async def wipe_log(self) -> None:
        """Empties the write-ahead log after an erasure. A reader can prevent that: then it is left for next time."""
        if self.erased:
            async with self.transaction():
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
    target = _read_only(path) if read_only else path
    async with aiosqlite.connect(
        target, uri=read_only, isolation_level="IMMEDIATE", timeout=_BUSY_SECONDS
    ) as connection:
        try:
            # secure_delete overwrites what a user has erased, instead of leaving it in free pages.
            for pragma in ("journal_mode = WAL", "synchronous = NORMAL", "secure_delete = ON")[3 * read_only :]:
                await connection.execute_fetchall(f"PRAGMA {pragma}")
        except sqlite3.Error as error:
            raise UnusableDatabaseError(f"Cannot open the database {path}: {error}") from error
        yield Database(path, connection)


def back_up(path: Path, target: Path) -> int:
    """Writes a consistent, checked copy, and returns how many books it holds. An older copy is replaced only then."""
    if not path.is_file():
        raise UnusableDatabaseError(f"There is no database at {path}. Set AUTHORSIGN_DB.")
    if target.resolve() == path.resolve() or target.is_dir():
        raise UnusableDatabaseError(f"{target} cannot take the copy: name a file other than the database.")
    partial = target.with_name(f".{target.name}.partial")
    try:
        partial.unlink(missing_ok=True)
        partial.touch(mode=0o600)
        with closing(sqlite3.connect(_read_only(path), uri=True)) as source, closing(sqlite3.connect(partial)) as copy:
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            if (verdict := copy.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                raise UnusableDatabaseError(f"The database is damaged: {verdict}")
            count = copy.execute("SELECT count(*) FROM books WHERE state = 1").fetchone()[0]
        os.replace(partial, target)
    except (OSError, sqlite3.Error) as error:
        raise UnusableDatabaseError(f"Cannot copy {path} to {target}: {error}") from error
    finally:
        with suppress(OSError):
            partial.unlink()
    return int(count)
