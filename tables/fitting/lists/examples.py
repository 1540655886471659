"""Reads examples/*.txt, whose README gives their format."""

import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from signbot.files.sheet import Sheet

_FOLDER = Path(__file__).parent / "examples"


class Document(NamedTuple):
    language: str
    sheet: Sheet
    kinds: list[str]
    """Of each row; "" for an empty one."""
    roles: list[str]
    """Of each column. Empty where they are not known."""
    is_written: bool = False
    """Whole, as opposed to put together from phrases."""


def _lines(pattern: str) -> list[str]:
    texts = (path.read_text(encoding="utf-8") for path in sorted(_FOLDER.glob(pattern)))
    return [line for text in texts for line in [*text.splitlines()[1:], "==="]]


@cache
def groups(language: str, name: str) -> dict[str, list[str]]:
    """The lines under each `[kind]` of a language's phrases or columns, and of those that all languages share."""
    found: dict[str, list[str]] = defaultdict(list)
    kind = ""
    for line in _lines(f"{language}-*{name}.txt") + _lines(f"any-{name}.txt"):
        if header := re.fullmatch(r"\[([a-z -]+)\]", line):
            kind = header[1]
        elif line.strip("= "):
            found[kind].append(line)
    return found


def cells_in(line: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"(?<!\S)\|(?!\S)", line)]


def _texts(pattern: str) -> list[list[str]]:
    texts = (text.strip("\n") for text in re.split("(?m)^===$", "\n".join(_lines(pattern))))
    return [text.split("\n") for text in texts if text]


@cache
def written_lists(language: str) -> list[Document]:
    found = []
    for lines in _texts(f"{language}-*lists.txt"):
        rows = [cells_in(line) for line in lines]
        roles = rows.pop(0)[1:] if rows[0][0] == "roles" else []
        found.append(
            Document(language, Sheet("", [[*row[1:]] or [""] for row in rows]), [row[0] for row in rows], roles, True)
        )
    return found


@cache
def written_others(language: str) -> list[Document]:
    return [
        Document(language, Sheet("", [[*cells_in(line)] for line in lines]), ["foreign"] * len(lines), [], True)
        for lines in _texts(f"{language}-*others.txt")
    ]
