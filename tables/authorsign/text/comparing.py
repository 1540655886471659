"""How alike two texts are."""

from functools import lru_cache
from itertools import pairwise

from authorsign.text.alphabet import fold


def likeness(one: str, other: str) -> float:
    """From 0 to 1: how much of two texts is the same, whatever their case and punctuation."""
    pairs, other_pairs = _letter_pairs(one), _letter_pairs(other)
    return 2 * len(pairs & other_pairs) / (len(pairs) + len(other_pairs))


@lru_cache(maxsize=1024)
def _letter_pairs(text: str) -> frozenset[tuple[str, str]]:
    return frozenset(pairwise(f" {fold(text)} "))
