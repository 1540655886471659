"""Labels each token of a line, by a linear-chain CRF. A line has several taggings, each with its probability."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache, lru_cache
from heapq import nlargest
from importlib.resources import files
from typing import NamedTuple

from authorsign.filing import likelihoods
from authorsign.text import Weights
from signbot.understanding.tokens import Token, features_of, tokenize

_PATHS_FOR_A_TAG = 5
_HOPELESS = 9
_TEMPERATURE = 1.2
"""The examples are tidier than real messages, so the scores are evened out."""
_UNLIKELY = 0.001
_BRACKETS = {"«": "»", "(": ")", "„": "“"}


class Label(StrEnum):
    FILLER = auto()
    AUTHOR = auto()
    WHOSE = auto()
    """An author in another case than the nominative."""
    TITLE = auto()
    CLASS = auto()
    SIGN = auto()
    COUNT = auto()
    NEW = auto()
    """The right words, in a correction."""
    SAME_AUTHOR = auto()
    SAME_CLASS = auto()
    NO_CLASS = auto()
    COPY = auto()
    """An inventory number by which she names a copy, and not one that she gives it."""
    INVENTORY = auto()
    PRICE = auto()
    YEAR = auto()
    PUBLISHER = auto()
    AGE = auto()
    NOTE = auto()


AUTHORS = (Label.AUTHOR, Label.WHOSE)
BOOK = (*AUTHORS, Label.TITLE)
DETAILS = (Label.COPY, Label.INVENTORY, Label.PRICE, Label.YEAR, Label.PUBLISHER, Label.AGE, Label.NOTE)
CONTINUED = (Label.AUTHOR, Label.TITLE, Label.CLASS, Label.NEW, Label.NOTE)
"""Their later tokens have tags of their own, such as `title+`, so that the place where one begins can be learnt."""
_TAGS = (*map(str, Label), *(f"{label}+" for label in CONTINUED))


class Span(NamedTuple):
    label: Label
    tokens: tuple[Token, ...]


@dataclass(frozen=True, slots=True)
class Tagging:
    line: str
    spans: tuple[Span, ...]
    probability: float = 1

    def having(self, *labels: Label) -> list[Span]:
        return [span for span in self.spans if span.label in labels]

    def texts(self, *labels: Label) -> list[str]:
        return [self.text(span) for span in self.having(*labels)]

    def text(self, first: Span, last: Span | None = None) -> str:
        """As typed from one span to another, with the quotation marks, brackets and dots that belong to it."""
        start, end = first.tokens[0].start, (last or first).tokens[-1].end
        start -= len(self.line[:start]) - len(self.line[:start].rstrip('«"„(№'))
        start -= 2 if first.label in DETAILS and self.line[:start].endswith("№ ") else 0
        end += len(self.line[end:]) - len(self.line[end:].lstrip('.!?…»"“”)'))
        text = self.line[start:end]
        for left, right in _BRACKETS.items():
            text = text.removeprefix(left) if text.count(left) > text.count(right) else text
            text = text.rstrip(f"{right}.") if text.count(left) < text.count(right) else text
        ending = (last or first).tokens[-1].text
        return text if len(ending) <= 3 and ending.isalpha() else text.rstrip(".")


class Tagger:
    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._steps = {tag: weights.scores([f"after tag {tag}"]) for tag in ("", *_TAGS)}

    def taggings(self, line: str, hers: tuple[str, ...] = (), intent: str = "") -> list[Tagging]:
        """The likeliest first."""
        tokens = tokenize(line)
        paths = self._best_paths(features_of(line, hers, intent))
        shares = likelihoods([score / _TEMPERATURE for score, _ in paths])
        found = [(tags[1:], share) for (_, tags), share in zip(paths, shares, strict=True) if share > _UNLIKELY]
        return [Tagging(line, spans_of(tokens, tags), share) for tags, share in found]

    def _best_paths(self, features: list[list[str]]) -> list[tuple[float, tuple[str, ...]]]:
        """Viterbi's search, keeping a few paths to each tag instead of one."""
        paths: list[tuple[float, tuple[str, ...]]] = [(0, ("",))]
        for row in features:
            own, longer = self._weights.scores(row), []
            floor = max(own.values()) - 2 * _HOPELESS
            for tag in (tag for tag in _TAGS if own[tag] > floor):
                steps = [(score + self._steps[tags[-1]][tag] + own[tag], tags) for score, tags in paths]
                longer += [(score, tags, tag) for score, tags in nlargest(_PATHS_FOR_A_TAG, steps)]
            least = max(longer)[0] - _HOPELESS
            paths = [(score, (*tags, tag)) for score, tags, tag in longer if score > least]
        return sorted(paths, reverse=True)


def spans_of(tokens: Sequence[Token], tags: Sequence[str]) -> tuple[Span, ...]:
    spans: list[Span] = []
    for token, tag in zip(tokens, tags, strict=True):
        label = Label(tag.rstrip("+"))
        begins = label in CONTINUED or (label is Label.SIGN and not token.text[0].isdigit())
        if spans and spans[-1].label is label and (tag.endswith("+") or not begins):
            spans[-1] = Span(label, (*spans[-1].tokens, token))
        else:
            spans.append(Span(label, (token,)))
    return tuple(spans)


@cache
def _tagger() -> Tagger:
    return Tagger(Weights(files(__package__) / "data" / "tagger.tsv"))


@lru_cache(maxsize=8)
def taggings_of(line: str, hers: tuple[str, ...] = (), intent: str = "") -> list[Tagging]:
    return _tagger().taggings(line, hers, intent)
