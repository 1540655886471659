"""The two fitted models: the subject of some words, and the country of a writer."""

from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import TypeVar

from authorsign.classes.schedule import Scheme, Topic, schedule
from authorsign.filing import likelihoods
from authorsign.text import Weights

_Outcome = TypeVar("_Outcome")
DIVISION = "*"
"""After two digits, it marks a weight that holds for every class of that division."""


@cache
def _weights(name: str) -> Weights:
    return Weights(files("authorsign") / "data" / "classes" / f"{name}-weights.tsv")


@cache
def _subjects() -> list[tuple[Topic, str, str]]:
    """Each class that the model knows, with the names of its two weights."""
    known = _weights("subject").scores(["any"])
    topics = schedule().topics[Scheme.BBK]
    return [(topics[index], index, index[:2] + DIVISION) for index in known if not index.endswith(DIVISION)]


def subjects_of(features: Iterable[str]) -> dict[Topic, float]:
    """The probability of each class of BBK. All fiction is one class."""
    scores = _weights("subject").scores(["any", *features])
    return _shares({topic: scores[own] + scores[shared] for topic, own, shared in _subjects()})


def is_known(feature: str) -> bool:
    return feature in _weights("subject")


def countries_of(features: Iterable[str]) -> dict[str, float]:
    return _shares(_weights("country").scores(["any", *features]))


def _shares(scores: dict[_Outcome, float]) -> dict[_Outcome, float]:
    return dict(zip(scores, likelihoods(list(scores.values())), strict=True))
