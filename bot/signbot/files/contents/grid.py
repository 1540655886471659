"""The cells of one table of a sheet, and what most of its books have. A row that lacks that is suspect."""

import re
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from authorsign.lookup import Edition
from authorsign.text import one_line
from signbot.files.contents import rubrics
from signbot.files.contents.class_cells import is_counter
from signbot.files.contents.columns import Layout
from signbot.files.contents.lines import is_whole_book, undecorated
from signbot.files.sheet import Sheet, cell_text, spread

NUMBER = re.compile(r'(?:№ ?)?(?P<number>[0-9]{1,6})(?:[.)](?: |(?=[^\W\d_]|[«"]))|(?P<bare> ))|[•*·▪●–—-] (?!//)')
"""Or a bullet. A bare number may as well begin a title."""
SENTENCE = re.compile(r'(?:[^\s«"„/–—-]\S* ){6,}\S+[.!?…]')
IMPRINT = re.compile(r" /(?: ?\w|$)|(?:[,:.–—] ?|- )\[?(?:1[89]|20)[0-9]{2}\b")
NAME_FIRST = re.compile(r"[^\W\d_][\w'-]+,? [^\W\d_]{1,2}\.|(?:[^\W\d_]{1,2}\. ?){1,2}[^\W\d_]{2}")
LETTERS = re.compile(r"[^\W\d_]{2}")
_SAMPLE, _LINES_READ = 600, 30
_PROSE = 130


class Habits(NamedTuple):
    number: bool
    bare_number: bool
    imprint: bool
    cells: int
    """How many cells besides author and title two books in three have."""
    author: bool
    gaps: bool
    """An empty row before each."""
    capitals: bool


class Grid:
    def __init__(self, sheet: Sheet, layout: Layout, edition: Edition, end: int) -> None:
        """The rows before `end` show the habits."""
        self.sheet, self.layout, self.edition, self._end = sheet, layout, edition, end
        self.own = {column for role, column in layout.roles.items() if role in ("author", "title", "forename")}
        self._first, self._last = _span(sheet, layout)

    def cells(self, place: int) -> dict[int, str]:
        """The filled ones, by column. A row outside the sheet has none."""
        row = self.sheet.rows[place][self._first : self._last] if 0 <= place < len(self.sheet.rows) else []
        return {column: text for column, cell in enumerate(row, self._first) if (text := cell_text(cell))}

    def text(self, place: int) -> str:
        return one_line(" ".join(self.cells(place).values())[:1000])

    def cell(self, cells: dict[int, str], role: str) -> str:
        return one_line(cells.get(self.layout.roles.get(role, -1), ""))

    def number_of(self, cells: dict[int, str]) -> int | None:
        """The row's number, if a cell before its author and title has one."""
        first = min(cells)
        digits = cells[first].rstrip(".)")
        is_a_number = first < min(self.own) and first != self.layout.roles.get("class") and digits.isdecimal()
        return int(digits[:9]) if is_a_number else None

    @cached_property
    def habits(self) -> Habits:
        is_line = self.layout.in_one_cell
        counts: Counter[str] = Counter()
        bare_numbers, widths, lines = [], [], []
        for place in spread(range(self.layout.start, self._end), _SAMPLE):
            cells = self.cells(place)
            text = undecorated((self.cell(cells, "title") or self.cell(cells, "author"))[:1000])
            if not LETTERS.search(text) or place in self.sheet.headings or _is_plainly_no_book(text, len(cells)):
                continue
            number = NUMBER.match(text) if is_line else None
            if number and number["bare"]:
                bare_numbers.append(number["number"])
            elif number or place in self.sheet.items or self.number_of(cells) is not None:
                counts["number"] += 1
            counts["imprint"] += is_line and bool(IMPRINT.search(text))
            counts["author"] += bool(self.cell(cells, "author"))
            counts["gaps"] += place > 0 and not self.cells(place - 1)
            counts["capitals"] += text.isupper()
            widths.append(len(cells.keys() - self.own))
            lines.append(text)
        total = len(lines)
        if is_line and (read := spread(lines, _LINES_READ)):
            counts["author"] = total * sum(is_whole_book(line, self.edition) for line in read) // len(read)
        is_bare = len(bare_numbers) > total / 2 and is_counter(bare_numbers)
        # The shares are low because the rows that are no books are counted too.
        return Habits(
            number=is_bare or counts["number"] >= max(0.45 * total, 2),
            bare_number=is_bare,
            imprint=counts["imprint"] >= max(0.4 * total, 2),
            cells=sorted(widths)[total // 3] if total > 2 else 0,
            author=counts["author"] >= max(0.4 * total, 2),
            gaps=counts["gaps"] > total / 2,
            capitals=counts["capitals"] > total / 3,
        )


def _is_plainly_no_book(text: str, cells: int) -> bool:
    if rubrics.is_total(text):
        return True
    if cells > 1:
        return False
    number = NUMBER.match(text)
    if rubrics.lone_call_number(text) or (number and rubrics.lone_call_number(text[number.end() :])):
        return True
    is_prose = len(text) > _PROSE and not (NAME_FIRST.match(text) or number or " / " in text)
    is_prose = is_prose or bool(
        SENTENCE.fullmatch(text) and not (NAME_FIRST.match(text) or number or IMPRINT.search(text))
    )
    return is_prose or rubrics.is_signature(text) or rubrics.is_marked_heading(text) or rubrics.is_section(text)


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
