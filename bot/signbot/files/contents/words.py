"""Patterns for the words of a list that are no book's."""

from authorsign.text import any_of, word_table

_ROWS = word_table("list-words")


def pattern_of(kind: str) -> str:
    """Any phrase of a kind in `list-words.tsv`, up to the end of a word."""
    phrases = {phrase for row in _ROWS if row["kind"] == kind for phrase in row["phrases"].split(", ")}
    either = any_of(phrases).replace(r"\*", r"[^\W\d_]*").replace(r"\.\ ", r"(?:\. ?| )").replace(r"\.", r"\.?")
    return rf"{either}(?![^\W\d_])"
