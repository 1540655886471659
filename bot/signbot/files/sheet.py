"""Every format is read into sheets of cells."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from signbot.files.holdings import Holding

Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta

LONGEST_CELL = 32_767
"""What a cell of an XLSX holds."""
_T = TypeVar("_T")
_RUNS = 6
_GUARDED_FORMULA = re.compile(r"'+[\t\r ]*[=+\-@]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


@dataclass(slots=True)
class Sheet:
    name: str
    rows: list[list[Cell]]
    damaged: set[int] = field(default_factory=set)
    """The rows that stand for records which could not be read."""
    merged: set[tuple[int, int]] = field(default_factory=set)
    """The row and the column of each cell that continues the one above."""
    headings: set[int] = field(default_factory=set)
    """The rows that a document shows to be no books: its headings, and the words around its tables."""
    items: set[int] = field(default_factory=set)
    """The rows that a document numbers by itself."""
    is_hidden: bool = False
    is_records: bool = False
    """Its rows were made from a catalogue's records, so each is a book, and there are no columns to correct."""
    holdings: dict[int, "Holding"] = field(default_factory=dict)
    """The copies of each record, by its row, whose cells only show them."""


@dataclass(slots=True)
class Source:
    sheets: list[Sheet]
    delimiter: str = ""
    """Empty for anything but a text table or list."""
    is_workbook: bool = False


def row_key(sheet: int, row: int) -> int:
    """Names a row within the whole file."""
    return sheet << 32 | row


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)


def unguarded(text: str) -> str:
    """A CSV cell without the guard that kept a spreadsheet from taking it for a formula, a number or a date."""
    if text[:1] == "'" and _GUARDED_FORMULA.match(text):
        return text[1:]
    return match[1] if text[:1] == "=" and (match := _TEXT_FORMULA.fullmatch(text)) else text


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


@lru_cache(maxsize=256)
def column_place(letters: str) -> int:
    """0 for "A", and -1 for no letters."""
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def spread(items: Sequence[_T], most: int) -> list[_T]:
    """All of a short list; of a long one, runs of neighbours from its start to its end."""
    if len(items) <= most:
        return list(items)
    length = most // _RUNS
    starts = [run * (len(items) - length) // (_RUNS - 1) for run in range(_RUNS)]
    return [item for start in starts for item in items[start : start + length]]
