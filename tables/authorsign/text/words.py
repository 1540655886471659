"""Reads the lists in data/. A line that begins with # is a comment."""

import csv
import re
from collections.abc import Iterable
from importlib.resources import files
from itertools import groupby


def word_list(name: str) -> frozenset[str]:
    """The words of NAME.txt, any number to a line."""
    return frozenset(word for line in _lines(f"words/{name}.txt") for word in line.split())


def phrases(name: str) -> str:
    """A pattern for any phrase of NAME.txt, where commas part them. A dot inside a phrase may be left out."""
    return any_of(phrases_in(name)).replace(r"\.\ ", r"(?:\. ?| )")


def phrases_in(name: str) -> list[str]:
    return [phrase.strip() for line in _lines(f"words/{name}.txt") for phrase in line.split(",")]


def word_table(name: str) -> list[dict[str, str]]:
    return data_table(f"words/{name}")


def data_table(name: str) -> list[dict[str, str]]:
    """The rows of NAME.tsv, by the names in its header."""
    return list(csv.DictReader(_lines(f"{name}.tsv"), delimiter="\t", restval="", quoting=csv.QUOTE_NONE))


def any_of(words: Iterable[str]) -> str:
    """A pattern for any of these words, the longest first. Grouping them by their first letter makes it quick."""
    ordered = sorted(words, key=lambda word: (word[0], -len(word), word))
    groups = [
        f"{re.escape(first)}(?:{'|'.join(re.escape(word[1:]) for word in group)})"
        for first, group in groupby(ordered, key=lambda word: word[0])
    ]
    return f"(?:{'|'.join(groups)})"


def _lines(file_name: str) -> list[str]:
    text = (files("authorsign") / "data" / file_name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if not line.startswith("#")]
