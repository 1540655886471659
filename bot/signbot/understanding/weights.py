"""The fitted weights, which `python -m fitting.talk` writes into data/."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from importlib.resources import files


class Weights:
    """Each line has a feature, a tab, and the outcomes that it bears on: `outcome weight outcome weight`."""

    def __init__(self, lines: Iterable[str]) -> None:
        # A row is split when it is needed: as a string it takes a fifth of the memory.
        self._rows = dict(line.rstrip("\n").split("\t") for line in lines if not line.startswith("#"))

    def scores(self, features: Iterable[str]) -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for feature in features:
            row = self._rows.get(feature, "").split()
            for outcome, weight in zip(row[::2], row[1::2], strict=True):
                totals[outcome] += float(weight)
        return totals


def load(name: str) -> Weights:
    with (files(__package__) / "data" / f"{name}.tsv").open(encoding="utf-8") as lines:
        return Weights(lines)


def softmax(scores: Sequence[float]) -> list[float]:
    best = max(scores)
    powers = [math.exp(score - best) for score in scores]
    total = sum(powers)
    return [power / total for power in powers]
