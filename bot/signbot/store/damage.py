"""A file beside a damaged database, by which `authorsign health` hears of the damage until it is mended."""

from contextlib import suppress
from pathlib import Path


def _note_beside(database: Path) -> Path:
    return database.with_name(f"{database.name}-damaged")


def note(database: Path, error: str) -> None:
    with suppress(OSError):
        _note_beside(database).write_text(error, encoding="utf-8")


def noted(database: Path) -> str | None:
    path = _note_beside(database)
    return path.read_text(encoding="utf-8") if path.exists() else None


def forget(database: Path) -> None:
    _note_beside(database).unlink()
