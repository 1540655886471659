"""The fitted weights, which `python -m fitting.talk` writes into data/."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from importlib.resources import files


class Weights:
    """Each line has a feature, a tab, and the outcomes that it bears on: `outcome weight outcome weight`."""

    def __init__(self, lines: Iterable[bytes]) -> None:
        # A line is parsed when it is needed: as sorted bytes, the lines take a fraction of the memory.
        self._lines = sorted(line for line in lines if not line.startswith(b"#"))

    def _row(self, feature: str) -> list[str]:
        opening = f"{feature}\t".encode(errors="replace")
        place = bisect_left(self._lines, opening)
        if place == len(self._lines) or not self._lines[place].startswith(opening):
            return []
        return self._lines[place].removeprefix(opening).decode().split()

    def scores(self, features: Iterable[str]) -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for feature in features:
            row = self._row(feature)
            for outcome, weight in zip(row[::2], row[1::2], strict=True):
                totals[outcome] += float(weight)
        return totals


def load(name: str) -> Weights:
    with (files(__package__) / "data" / f"{name}.tsv").open("rb") as lines:
        return Weights(lines)


def softmax(scores: Sequence[float]) -> list[float]:
    best = max(scores)
    powers = [math.exp(score - best) for score in scores]
    total = sum(powers)
    return [power / total for power in powers]
