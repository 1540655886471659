"""The fitted weights of a linear model with many outcomes."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from importlib.resources.abc import Traversable
from sys import intern
from threading import Lock

_BLOCK_BYTES = 1500
_ROWS_CACHED = 512


class Weights:
    """After a comment, each line has a feature, a tab, and `outcome weight outcome weight`. The lines are sorted.

    The file is too large to hold in memory, so only the first feature of each block of lines is.
    """

    def __init__(self, file: Traversable) -> None:
        self._file, self._lock = file.open("rb"), Lock()
        self._file.readline()
        self._firsts: list[bytes] = []
        self._starts = [self._file.tell()]
        while lines := self._file.readlines(_BLOCK_BYTES):
            self._firsts.append(lines[0].partition(b"\t")[0])
            self._starts.append(self._file.tell())
        self._row = lru_cache(_ROWS_CACHED)(self._read)

    def __contains__(self, feature: str) -> bool:
        return bool(self._row(feature))

    def _read(self, feature: str) -> list[tuple[str, float]]:
        wanted = feature.encode(errors="replace")
        place = max(bisect_right(self._firsts, wanted) - 1, 0)
        with self._lock:
            self._file.seek(self._starts[place])
            block = b"\n" + self._file.read(self._starts[place + 1] - self._starts[place])
        row = block.partition(b"\n" + wanted + b"\t")[2].partition(b"\n")[0].decode().split()
        return list(zip(map(intern, row[::2]), map(float, row[1::2]), strict=True))

    def scores(self, features: Iterable[str]) -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for feature in features:
            for outcome, weight in self._row(feature):
                totals[outcome] += weight
        return totals
