"""Gives each intent its probability, by logistic regression over a line's words, its tags and its context.

The intents are the headers of the examples in tables/fitting/talk/examples/.
"""

from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import NamedTuple

from authorsign.filing import is_listed_title, likelihoods
from authorsign.text import Weights
from signbot.understanding.tagger import AUTHORS, BOOK, Label, Tagging
from signbot.understanding.tokens import kind_of, shape_of, tokenize

_SHORT = 3
_WORDY = (Label.FILLER, Label.NOTE, Label.TITLE, Label.COUNT)
"""The tagger may take talk for any of these, so their words count too."""


class Situation(NamedTuple):
    """What the classifier sees of the context."""

    has_section: bool = False
    is_asked: bool = False
    shown: str = "nothing"
    """What the last reply showed: "stored", "looked_up" or "nothing"."""
    hers: tuple[str, ...] = ()
    """For each token, the field of one of her books that has it."""


def phrase_of(line: str) -> str:
    """The feature of a short line as a whole; empty for a longer one."""
    words = [token.word for token in tokenize(line)]
    return f"all {' '.join(words)}" if len(words) <= _SHORT else ""


def features_of(tagging: Tagging, situation: Situation) -> set[str]:
    words = [token.word for span in tagging.spans for token in span.tokens]
    labels = {"book" if span.label in BOOK else str(span.label) for span in tagging.spans}
    outline = " ".join(sorted(labels & {"book", "class", "count", "new", "sign", "filler"}))
    hers = " ".join(sorted(set(situation.hers) - {""}))
    found = {"bias", f"length {min(len(words), 12) // 2}", f"has {outline}", *(f"has {label}" for label in labels)}
    found |= {f"shown {situation.shown} {outline}", f"hers {hers}", f"hers {hers} {outline}"}
    found |= {f"section {situation.has_section}", f"asked {situation.is_asked}", f"? {'?' in tagging.line} {outline}"}
    found.add(phrase_of(tagging.line) or "long")
    found |= {*_of_the_ends(tagging.line), *_of_the_words(tagging), *_of_the_book(tagging)}
    stems = ["^", *_with_tags(tagging), "$"]
    found |= {f"near {one} {other}" for one, other in zip(stems, stems[2:], strict=False) if "<count>" in (one, other)}
    return found | {f"pair {first} {second}" for first, second in pairwise(stems)}


def _of_the_ends(line: str) -> Iterator[str]:
    """«Фамилия Заглавие 84» has a look of its own, whatever the tagger has made of it."""
    words = [token.text for token in tokenize(line)]
    opening, closing = " ".join(map(shape_of, words[:2])), shape_of(words[-1])
    yield f"from {opening} to {closing} {',' in line}"
    yield f"from {opening} {kind_of(words[0])}"
    yield f"from {kind_of(words[0])} to {closing}"


def _of_the_words(tagging: Tagging) -> Iterator[str]:
    for span in tagging.having(*_WORDY):
        for token in span.tokens:
            word = token.word
            yield from (f"s {word[:6]}", f"s {word[:4]}")
            if span.label is Label.FILLER:
                yield from (f"w {word}", f"filler {word[:3]}")
                yield from (f"inner {word[start : start + 4]}" for start in range(1, len(word) - 4))


def _of_the_book(tagging: Tagging) -> Iterator[str]:
    """How much the spans that were taken for a book look like one."""
    fields = " ".join(dict.fromkeys(span.label for span in tagging.having(*BOOK)))
    case = "lower" if tagging.line[1:].islower() else "mixed"
    yield f"fields {fields}"
    for span in tagging.having(*AUTHORS, Label.NEW):
        yield from (f"{span.label} is {case} {shape_of(token.text)} {kind_of(token.text)}" for token in span.tokens)
    yield from (
        f"filler is {shape_of(token.text)}" for span in tagging.having(Label.FILLER) for token in span.tokens[1:]
    )
    yield from (f"mark {token.before} {span.label}" for span in tagging.spans for token in span.tokens[:1])
    for span in tagging.having(Label.TITLE):
        first = span.tokens[0]
        yield f"{fields} opens {case} {shape_of(first.text)} {first.start > 0}"
        yield f"{fields} listed {is_listed_title(tagging.text(span))} {min(len(span.tokens), 4)}"
        yield from (f"{fields} has {kind_of(token.text)}" for token in span.tokens)


def _with_tags(tagging: Tagging) -> Iterator[str]:
    for span in tagging.spans:
        if span.label is Label.FILLER:
            yield from (token.word[:5] for token in span.tokens)
        else:
            yield f"<{span.label}>"


@cache
def _weights() -> Weights:
    return Weights(files(__package__) / "data" / "classifier.tsv")


def intents_of(tagging: Tagging, situation: Situation) -> dict[str, float]:
    scores = _weights().scores(features_of(tagging, situation))
    return dict(zip(scores, likelihoods(list(scores.values())), strict=True))
