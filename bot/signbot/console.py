"""The operator's own terminal: the user's language, files on disk, and a bar for long work."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Never

from signbot.errors import check_size
from signbot.language import LANGUAGES

if TYPE_CHECKING:
    from tqdm import tqdm


def locale_language() -> str:
    tag = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")[:2]
    return tag if tag in LANGUAGES else "ru"


def read_file(path: Path) -> bytes:
    check_size(path.stat().st_size)
    return path.read_bytes()


def write_new(name: str, content: bytes) -> Path:
    """Writes into the working directory, under a name that overwrites nothing."""
    wanted = path = Path(Path(name).name)
    copy = 1
    while path.exists():
        copy += 1
        path = wanted.with_stem(f"{wanted.stem}-{copy}")
    path.write_bytes(content)
    return path


class ProgressBar:
    """Drawn on standard error, if that is a terminal."""

    def __init__(self) -> None:
        self._bar: tqdm[Never] | None = None

    async def __call__(self, stage: str, done: int, total: int, at_once: bool = False) -> None:
        from tqdm import tqdm

        if self._bar is None:
            self._bar = tqdm(disable=None, leave=False, bar_format="{desc} {percentage:3.0f}% {bar}")
        self._bar.total, self._bar.n = total or 1, done
        self._bar.set_description_str(stage)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
