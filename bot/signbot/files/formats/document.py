"""Makes sheets of a document's paragraphs and tables, for Word and HTML alike."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from signbot.errors import check_cells
from signbot.files.sheet import Cell, Sheet

_NAME_WITH_INITIALS = re.compile(r"[^\W\d_]{3},? [^\W\d_]\.|\b[^\W\d_]\. ?[^\W\d_]{3}")
_LEAST_LIST = 3


class Paragraph(NamedTuple):
    text: str
    is_heading: bool = False
    is_item: bool = False
    """It is in a list that the program numbers."""


class Table(NamedTuple):
    rows: list[list[Cell]]
    merged: set[tuple[int, int]]
    """The cells that continue the one above."""

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)


def sheets_of(blocks: Iterable[Paragraph | Table]) -> list[Sheet]:
    """Tables of one width make one sheet with the words around them. A list in paragraphs is a sheet of its own."""
    filled = [block for block in blocks if (block.text.strip() if isinstance(block, Paragraph) else block.rows)]
    has_tables = any(isinstance(block, Table) for block in filled)
    sheets: list[Sheet] = []
    waiting: list[Paragraph] = []
    width = cells = 0
    for _, group in groupby(filled, key=type):
        run = list(group)
        paragraphs = [block for block in run if isinstance(block, Paragraph)]
        if paragraphs and (not has_tables or _is_a_list(paragraphs)):
            sheets.append(Sheet("", []))
            _add_paragraphs(sheets[-1], paragraphs, are_books=True)
            width = 0
        else:
            waiting += paragraphs
        for table in (block for block in run if isinstance(block, Table)):
            check_cells(cells := cells + len(table.rows) * table.width)
            if table.width != width:
                sheets.append(Sheet("", []))
                width = table.width
            _add_paragraphs(sheets[-1], waiting, are_books=False)
            waiting = []
            sheets[-1].merged |= {(len(sheets[-1].rows) + row, column) for row, column in table.merged}
            sheets[-1].rows += table.rows
    if waiting:
        _add_paragraphs(sheets[-1], waiting, are_books=False)
    for number, sheet in enumerate(sheets if len(sheets) > 1 else [], 1):
        sheet.name = str(number)
    return sheets


def _is_a_list(paragraphs: list[Paragraph]) -> bool:
    like_books = [
        one for one in paragraphs if one.is_item or (_NAME_WITH_INITIALS.search(one.text) and "__" not in one.text)
    ]
    return len(like_books) >= _LEAST_LIST


def _add_paragraphs(sheet: Sheet, paragraphs: list[Paragraph], are_books: bool) -> None:
    for paragraph in paragraphs:
        if paragraph.is_heading or not are_books:
            sheet.headings.add(len(sheet.rows))
        elif paragraph.is_item:
            sheet.items.add(len(sheet.rows))
        # A list may part its books with line breaks, and a record may be broken to fit the page.
        lines = [line for line in paragraph.text.split("\n") if line.strip()]
        is_one = paragraph.is_heading or paragraph.is_item or not are_books
        sheet.rows += [[" ".join(lines)]] if is_one else [[line] for line in lines]
