"""One table of a sheet, and its rows as the judge is shown them."""

import re
from itertools import islice
from typing import NamedTuple

from authorsign.lookup import Edition
from authorsign.text import one_line
from signbot.files.contents.class_cells import grade_in
from signbot.files.contents.columns import Layout
from signbot.files.contents.lines import NUMBER, undecorated
from signbot.files.sheet import Sheet, cell_text

_NEAR = 9
_COUNTER = re.compile(r"([0-9]{1,6})[.)]?")


class Row(NamedTuple):
    place: int
    cells: dict[int, str]
    """The filled ones, by column."""
    text: str
    """All of them as one line."""
    author: str
    title: str
    """These two are empty unless they have a column each."""
    line: str
    """The cells of author and title, or else all the cells, without a number or a bullet."""
    number: int | None
    """0 for a bullet, or an item that a document numbers by itself."""


class Grid:
    def __init__(self, sheet: Sheet, layout: Layout, edition: Edition, places: range) -> None:
        self.sheet, self.layout, self.edition, self.places = sheet, layout, edition, places
        self.own = sorted({layout.roles[role] for role in ("author", "title", "forename") if role in layout.roles})
        self._first, self._last = _span(sheet, layout)

    def cells(self, place: int) -> dict[int, str]:
        """A row outside the sheet has none."""
        row = self.sheet.rows[place][self._first : self._last] if 0 <= place < len(self.sheet.rows) else []
        return {column: text for column, cell in enumerate(row, self._first) if (text := cell_text(cell))}

    def row(self, place: int) -> Row:
        cells, roles = self.cells(place), self.layout.roles
        first, counted = min(cells), _COUNTER.fullmatch(cells[min(cells)])
        number = int(counted[1]) if counted and first < self.own[0] and first != roles.get("class") else None
        own = [cells[column] for column in self.own if column in cells]
        line = undecorated(" ".join(own or cells.values())[:4000])
        opening = NUMBER.match(line) if number is None and not grade_in(line, named=True) else None
        if opening and (not opening["bare"] or self._is_in_sequence(place, int(opening["number"]))):
            number, line = int(opening["number"] or 0), line[opening.end() :]
        elif number is None and place in self.sheet.items:
            number = 0
        apart = {} if self.layout.in_one_cell else cells
        author, title = (
            one_line(undecorated(apart.get(roles.get(role, -1), "")[:300])) for role in ("author", "title")
        )
        return Row(place, cells, one_line(" ".join(cells.values())[:1000]), author, title, line, number)

    def _is_in_sequence(self, place: int, number: int) -> bool:
        """A number with no dot or bracket counts its line if a line near it has the next or the last number."""
        for step in (-1, 1):
            lines = (self.cells(place + step * far).get(self.own[0], "") for far in range(1, _NEAR))
            numbers = (int(found["number"]) for line in lines if (found := NUMBER.match(line)) and found["number"])
            if number + step in islice(numbers, 2):
                return True
        return False


def _span(sheet: Sheet, layout: Layout) -> tuple[int, int | None]:
    """The table's own columns and the one before them, as opposed to a table or notes beside it."""
    if layout.header is None:
        return 0, None
    header = sheet.rows[layout.header]
    first, last = min(layout.roles.values()), max(layout.roles.values()) + 1
    # A name that is merged over two columns leaves a gap of one.
    while any(map(cell_text, header[max(first - 2, 0) : first])):
        first -= 1
    while last < len(header) and cell_text(header[last]):
        last += 1
    return max(first - 1, 0), last
