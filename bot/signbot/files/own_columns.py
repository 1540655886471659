"""Finds the columns that we added to a table which has come back, and takes them out before it is read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from authorsign.shelf import shelf_mark
from authorsign.text import one_line
from signbot.files.sheet import Cell, Sheet, cell_text, spread
from signbot.language import messages_matching

NAMES = ("column-sign", "column-call-number", "column-remark", "column-guess")
BETWEEN_BOOKS = "; "
"""In the cells of a row that holds several."""
_SAMPLE = 180
_MOST_COLUMNS = 200
_REMARKS = "card-differs|(?:doubt|error|fault|note|remark|verdict)-[a-z-]+"


class OwnCells(NamedTuple):
    sign: str = ""
    call_number: str = ""
    remark: str = ""
    guess: str = ""

    def of_book(self, part: int) -> "OwnCells":
        """What they say of one of the row's books."""

        def share(cell: str) -> str:
            shares = cell.split(BETWEEN_BOOKS)
            return one_line(shares[part]).strip("—") if part < len(shares) else ""

        return OwnCells(share(self.sign), share(self.call_number), self.remark, share(self.guess))

    @property
    def class_and_sign(self) -> tuple[str, str]:
        """Of the call number."""
        class_index, found, _ = f" {self.call_number} ".partition(f" {self.sign} ")
        if self.sign and found:
            return class_index.strip(), self.sign
        class_index, rest = shelf_mark(self.call_number)
        return class_index, re.sub("^(.) ", r"\1", rest).partition(" ")[0]

    @property
    def her_words(self) -> str:
        """What is left of the remark without our own sentences."""
        return one_line(_our_sentences().sub("", self.remark)) if self.remark else ""


@dataclass(frozen=True, slots=True)
class OwnColumns:
    start: int
    width: int
    header: int | None
    rows: dict[int, OwnCells]
    """As they came, by the row's place."""
    is_last: bool
    """She has no column after them, so there is room for one more."""


def take_out(sheet: Sheet) -> OwnColumns | None:
    """Leaves their cells empty, so that her other columns keep their letters."""
    rows = sheet.rows
    header, start = _find(rows) if not sheet.is_records else (None, 0)
    if not start:
        return None
    guesses = [_cells(row, start).guess for row in rows]
    if header is None:
        has_guesses = any(guess.startswith("? ") for guess in guesses)
    else:
        has_guesses = _unnumbered(guesses[header]) in {names.guess for names in _headers()}
    width = len(NAMES) if has_guesses else len(NAMES) - 1
    found = {place: cells for place, row in enumerate(rows) if any(cells := _cells(row, start, width))}
    is_last = not any(cell != "" for row in rows for cell in row[start + width :])
    for row in rows:
        if is_last:
            del row[start:]
        else:
            row[start : start + width] = [""] * len(row[start : start + width])
    return OwnColumns(start, width, header, found, is_last)


def _cells(row: Sequence[Cell], start: int, width: int = len(NAMES)) -> OwnCells:
    return OwnCells(*map(cell_text, row[start : start + width]))


def _find(rows: list[list[Cell]]) -> tuple[int | None, int]:
    """The row of our header, if there is one, and our first column; or 0, which is always hers."""
    names = {(one.sign, one.call_number, one.remark) for one in _headers()}
    first_names = tuple(one.sign for one in _headers())
    sample = spread(rows, _SAMPLE)
    # Sorting may have moved the header anywhere.
    for place, row in enumerate(rows):
        for start in range(len(row) - 3, 0, -1):
            is_named = isinstance(cell := row[start], str) and cell.startswith(first_names)
            if is_named and tuple(map(_unnumbered, _cells(row, start)[:3])) in names:
                below = [_cells(other, start) for other in sample if other is not row]
                return (place, start) if _are_ours(below, is_named=True) else (None, 0)
    for start in range(min(max(map(len, sample), default=0), _MOST_COLUMNS) - 2, 0, -1):
        if _are_ours([_cells(row, start) for row in sample], is_named=False):
            return None, start
    return None, 0


def _are_ours(rows: list[OwnCells], is_named: bool) -> bool:
    """Her own columns may have the same names, but our call number repeats the sign that stands before it."""
    signed = [cells.of_book(0) for cells in rows if cells.sign or cells.call_number]
    if not signed:
        return is_named and any(cells.remark != cells.her_words for cells in rows)
    if is_named:
        return sum(bool(cells.class_and_sign[1]) for cells in signed) >= len(signed) / 2
    repeating = sum(bool(cells.sign) and cells.sign in cells.call_number.split() for cells in signed)
    # Under a header of hers, the first has no sign.
    return repeating >= len(signed) / 2 and bool(shelf_mark(signed[0].call_number)[1])


def _unnumbered(name: str) -> str:
    """In a formatted table our names may have been numbered, to differ from hers."""
    return re.sub(" ?[0-9]+$", "", name)


@cache
def _headers() -> list[OwnCells]:
    return [OwnCells(*names) for names in zip(*map(messages_matching, NAMES), strict=True)]


@cache
def _our_sentences() -> re.Pattern[str]:
    """Every message that a remark may hold, in any language, with anything for its values."""
    patterns = [r"^\?", r"\[[0-9]+\]"]
    for message in (text for text in messages_matching(_REMARKS) if text.endswith((".", "?"))):
        first, *rest = map(re.escape, re.split("{[^}]*}", message))
        patterns.append(".{1,500}?".join([first, *rest]) if first else r"\S+" + ".{1,500}?".join(rest))
    return re.compile(rf"(?<!\S)(?:{'|'.join(sorted(patterns, key=len, reverse=True))})(?![0-9])")
