"""The lists of words.txt as patterns, and what is left of a text once some of its words are taken."""

import re
from collections.abc import Iterable
from importlib.resources import files


def _lists() -> dict[str, list[str]]:
    lists: dict[str, list[str]] = {}
    for line in (files(__package__) / "words.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            phrases = lists.setdefault(line.strip("[]"), [])
        elif line and not line.startswith("# "):
            phrases += line.split(", ")
    return lists


def pattern_of(phrases: Iterable[str]) -> str:
    """Any of them, the longest first, and never as a part of a word."""
    listed = "|".join(re.escape(phrase) for phrase in sorted(phrases, key=len, reverse=True))
    listed = listed.replace(r"\*", r"[^\W\d_]{0,9}+").replace(r"\.\ ", r"(?:\. ?| )").replace("ё", "[её]")
    return rf"(?<![^\W\d_])(?:{listed})(?![^\W\d_])"


LISTS = _lists()
_BY_ROW = ("months", "days ago")
"""Each of their rows has the names of one thing."""
WORDS = {name: pattern_of(" ".join(phrases).split() if name in _BY_ROW else phrases) for name, phrases in LISTS.items()}
_ONLY_LINKS = re.compile(rf"(?:{WORDS['link']}|[\W_])*+", re.I)


def without(text: str, places: Iterable[tuple[int, int]]) -> str:
    """The rest as it was typed, less the marks and the small words that only joined it to what is taken."""
    bounds = [bound for place in sorted(places) for bound in place]
    if not bounds:
        return text.strip()
    pieces = [text[start:end] for start, end in zip([0, *bounds[1::2]], [*bounds[::2], None], strict=True)]
    return ", ".join(_trimmed(piece) for piece in pieces if not _ONLY_LINKS.fullmatch(piece))


def _trimmed(piece: str) -> str:
    piece = piece.lstrip(" ,;:.)—–").removeprefix("- ").rstrip(" ,;:(—–-")
    return piece.removeprefix("(") if ")" not in piece else piece.removesuffix(")") if "(" not in piece else piece
