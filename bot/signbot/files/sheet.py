"""Every format is read into sheets of cells."""

import datetime
import re
from dataclasses import dataclass, field

Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta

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


@dataclass(slots=True)
class Source:
    sheets: list[Sheet]
    delimiter: str = ""
    """Empty for anything but a text table or list."""
    catalogue: bool = False
    """Its columns were made from records, so the user has nothing to correct in them."""
    is_workbook: bool = False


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


def column_place(letters: str) -> int:
    """0 for "A", and -1 for no letters."""
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1
