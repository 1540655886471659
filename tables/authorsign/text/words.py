"""Reads the word lists in data/words. A line that begins with # is a comment."""

import csv
import re
from collections.abc import Iterable
from importlib.resources import files


def word_list(name: str) -> frozenset[str]:
    """The words of NAME.txt, any number to a line."""
    return frozenset(word for line in _lines(f"{name}.txt") for word in line.split())


def word_table(name: str) -> list[dict[str, str]]:
    """The rows of NAME.tsv, by the names in its header."""
    return list(csv.DictReader(_lines(f"{name}.tsv"), delimiter="\t", restval=""))


def any_of(words: Iterable[str]) -> str:
    """A pattern for any of these words, the longest first."""
    ordered = sorted(words, key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(re.escape, ordered))})"


def _lines(file_name: str) -> list[str]:
    text = (files("authorsign") / "data" / "words" / file_name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if not line.startswith("#")]
