"""How alike two texts are."""

from functools import lru_cache
from itertools import pairwise

from rapidfuzz.distance import OSA

from authorsign.text.alphabet import fold

_LONG_WORD = 7


def slips_between(one: str, other: str) -> int:
    """How many letters have to be changed, added, dropped or swapped."""
    return OSA.distance(one.lower(), other.lower())


def is_a_slip(typed: str, meant: str) -> bool:
    """Whether a word in lower case is one letter off, or two if it is long."""
    return 0 < OSA.distance(typed, meant) <= (2 if len(meant) >= _LONG_WORD else 1)


def likeness(one: str, other: str) -> float:
    """From 0 to 1: how much of two texts is the same, whatever their case and punctuation."""
    pairs, other_pairs = _letter_pairs(one), _letter_pairs(other)
    return 2 * len(pairs & other_pairs) / (len(pairs) + len(other_pairs))


@lru_cache(maxsize=1024)
def _letter_pairs(text: str) -> frozenset[tuple[str, str]]:
    return frozenset(pairwise(f" {fold(text)} "))
