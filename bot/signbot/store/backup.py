"""Copies of the database, made while it is in use."""

import glob
import os
import sqlite3
from collections import Counter
from contextlib import closing, suppress
from datetime import date
from pathlib import Path

from signbot.store.database import UnusableDatabaseError, read_only_uri

_DAYS_KEPT = 7


def back_up(path: Path, target: Path) -> int:
    """Writes a consistent, checked copy, and returns how many books it holds. An older copy is replaced only then."""
    if not path.is_file():
        raise UnusableDatabaseError(f"There is no database at {path}. Set AUTHORSIGN_DB.")
    own_files = [Path(f"{path.resolve()}{suffix}") for suffix in ("", "-wal", "-shm", "-journal")]
    if target.resolve() in own_files or target.is_dir():
        raise UnusableDatabaseError(f"{target} cannot take the copy: name a file other than the database and its log.")
    partial = target.with_name(f".{target.name}.partial")
    try:
        partial.unlink(missing_ok=True)
        partial.touch(mode=0o600)
        with (
            closing(sqlite3.connect(read_only_uri(path), uri=True)) as source,
            closing(sqlite3.connect(partial)) as copy,
        ):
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


def _books_by_library(path: Path) -> Counter[int]:
    sql = "SELECT library_id, count(*) FROM books WHERE state = 1 GROUP BY library_id"
    with closing(sqlite3.connect(read_only_uri(path), uri=True)) as connection:
        return Counter(dict(connection.execute(sql)))


def backups_folder(path: Path) -> Path:
    return path.with_name(f"{path.stem}-backups")


def back_up_for_the_day(path: Path, day: date) -> None:
    """Makes or renews that day's copy, and only then drops the oldest.

    A copy keeps the database's name, in a folder for its day: Windows hides extensions, so a rename would go wrong.
    """
    copy = backups_folder(path) / day.isoformat() / path.name
    # A database that was emptied, or lost and begun anew, must not overwrite the copy that still has her books.
    if copy.exists() and _books_by_library(copy) - _books_by_library(path):
        return
    copy.parent.mkdir(parents=True, exist_ok=True)
    try:
        back_up(path, copy)
    except UnusableDatabaseError:
        with suppress(OSError):
            copy.parent.rmdir()  # an empty folder would look like a backup
        raise
    others = sorted(set(backups_folder(path).glob(f"????-??-??/{glob.escape(path.name)}")) - {copy}, reverse=True)
    for old in others[_DAYS_KEPT - 1 :]:
        old.unlink()
        with suppress(OSError):  # she may keep something of her own there
            old.parent.rmdir()
