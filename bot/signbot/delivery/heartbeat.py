"""The file that `authorsign health` reads."""

import time
from contextlib import suppress
from pathlib import Path


class Heartbeat:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._last = float("-inf")

    def beat(self) -> None:
        if time.monotonic() - self._last > 1:
            self._last = time.monotonic()
            with suppress(OSError):
                self._path.touch()
