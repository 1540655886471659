"""Labels a sequence by a linear-chain CRF, as the tagger labels a message's words, and says how sure it is."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from math import exp
from operator import mul

from authorsign.filing import likelihoods
from authorsign.text import Weights, loose

Odds = dict[str, float]
_TEMPERATURE = 1.3
"""The examples are tidier than real files, so the scores are evened out."""


@cache
def weights(model: str) -> Weights:
    return Weights(files(__package__) / "data" / f"{model}.tsv")


def words_of(text: str) -> list[str]:
    """As features have them: spelt alike in the three languages, and with every number the same."""
    return loose(re.sub("[0-9]+", " 9 ", text[:300].replace("№", " no "))).split()


def at_least(name: str, share: float) -> list[str]:
    """The features for a share of the rows or the values."""
    return [f"{name} over {least}" for least in (0, 0.3, 0.6, 0.9) if share > least]


def odds_of(model: str, labels: Sequence[str], features: Iterable[Iterable[str]]) -> list[Odds]:
    """For each item, the probability of each label given all the items: the forward-backward algorithm."""

    def shares(own: Iterable[str]) -> list[float]:
        scores = weights(model).scores(own)
        return likelihoods([scores[label] / _TEMPERATURE for label in labels])

    after = [weights(model).scores([f"after tag {label}"]) for label in labels]
    steps = [[exp(scores[label] / _TEMPERATURE) for label in labels] for scores in after]
    items = [shares(own) for own in features]
    forward = _carried(items, list(zip(*steps, strict=True)))
    backward = _carried(items[::-1], steps)[::-1]
    joint = (_scaled(map(mul, map(mul, *sides), own)) for own, *sides in zip(items, forward, backward, strict=True))
    return [dict(zip(labels, one, strict=True)) for one in joint]


def _carried(items: list[list[float]], steps: Sequence[Sequence[float]]) -> list[list[float]]:
    """For each item, what all those before it say for each of its labels."""
    found, carried = [], [1.0] * len(steps)
    for own in items:
        found.append(carried)
        reached = list(map(mul, carried, own))
        carried = _scaled(sum(map(mul, reached, step)) for step in steps)
    return found


def _scaled(values: Iterable[float]) -> list[float]:
    listed = list(values)
    whole = sum(listed)
    return [value / whole for value in listed]
