"""A copy of the database, made while it is in use."""

import os
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from signbot.store.database import UnusableDatabaseError, read_only_uri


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
