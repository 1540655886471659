"""The letters that tell books under one sign apart. Each function takes distinct texts and gives each its mark."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from authorsign.text import FUNCTION_WORDS, collate, numeral_readings


def work_marks(works: Iterable[str], language: str) -> dict[str, str]:
    """ru-1948 24, bg-1981 12: the alphabetically first title keeps one letter, and the others take two or more."""
    spelt = {work: _letter_words(work.split(), language) for work in works}
    return _first_free({work: words for work, words in spelt.items() if words})


def first_word_marks(texts: Iterable[str], language: str) -> dict[str, str]:
    """ru-1948 23 and 29: the first word that differs, conjunctions and prepositions aside.

    A text that is only the beginning of another has no such word, and stands first with no mark.
    """
    significant = {text: [w for i, w in enumerate(text.split()) if not i or w not in FUNCTION_WORDS] for text in texts}
    if len(significant) < 2:
        return dict.fromkeys(significant, "")
    ordered = sorted(significant, key=lambda text: significant[text])
    shared = _shared_with_neighbours([significant[text] for text in ordered])
    rests = {
        text: _letter_words(significant[text][count:], language) for text, count in zip(ordered, shared, strict=True)
    }
    return dict.fromkeys(rests, "") | _first_free({text: words for text, words in rests.items() if words})


def initial_marks(initials: Sequence[str]) -> list[str]:
    """ru-1948 13: as many initials as tell each person from the others; "" where those known are too few."""
    order = sorted(range(len(initials)), key=initials.__getitem__)
    marks = [""] * len(initials)
    for place, count in zip(order, _shared_with_neighbours([initials[place] for place in order]), strict=True):
        if count < len(initials[place]):
            marks[place] = initials[place][: count + 1]
    return marks


def _shared_with_neighbours(ordered: Sequence[Sequence[str]]) -> list[int]:
    shared = [0, *(_shared(a, b) for a, b in pairwise(ordered)), 0]
    return [max(pair) for pair in pairwise(shared)][: len(ordered)]


def _shared(one: Sequence[str], other: Sequence[str]) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((place for place, (a, b) in pairs if a != b), min(len(one), len(other)))


def _letter_words(words: list[str], language: str) -> list[str]:
    """A mark has no digits, so numbers are spelt out."""
    spelt = []
    for word in words[:12]:
        if word[0].isdigit():
            word = next(iter(numeral_readings(word, language)[1]), "").lower()
        if word := "".join(filter(str.isalpha, word)):
            spelt.append(word)
    return spelt


def _first_free(texts: dict[str, list[str]]) -> dict[str, str]:
    marks: dict[str, str] = {}
    taken: set[str] = set()
    for text in sorted(texts, key=lambda text: (collate(" ".join(texts[text])), text)):
        for mark in _candidates(texts[text]):
            if mark not in taken:
                break
        marks[text] = mark
        taken.add(mark)
    return marks


def _candidates(words: list[str]) -> Iterator[str]:
    letters = "".join(words)
    yield letters[0]
    yield words[0][:2]
    yield "".join(word[0] for word in words[:2])
    for length in range(3, min(len(letters), 12) + 1):
        yield letters[:length]
