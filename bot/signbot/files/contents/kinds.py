"""Tells what each row of a table is, from the top down. When in doubt, a row is a book and says so."""

import re

from authorsign.filing import is_listed_title, is_people
from authorsign.text import one_line
from signbot.accession import read_numbers
from signbot.files.contents import rubrics
from signbot.files.contents.columns import OF_COPIES
from signbot.files.contents.grid import LETTERS, NUMBER, Grid
from signbot.files.contents.headers import header_at, names_columns
from signbot.files.contents.lines import INITIALS, is_whole_book, readings_of, undecorated
from signbot.files.contents.lone_rows import LoneRow
from signbot.files.contents.verdicts import Kind, Verdict, heading

_LAST_ROWS = 15
"""Signatures are looked for among so many."""
_SET_APART = re.compile('[«"]| [-–—/] ')
_PLAIN_BOOK = Verdict(Kind.BOOK, may_repeat=False)


class Judge:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._has_books = False
        self._last_number = 0
        self._is_signed = False
        """The last row was a signature, and the next may be the names under it."""

    def verdict(self, place: int, texts: dict[str, str]) -> Verdict:
        """`texts` are the row's cells by role."""
        verdict = self._verdict(place, texts)
        if verdict.kind is Kind.BOOK:
            self._has_books, self._is_signed = True, False
        return verdict

    def _verdict(self, place: int, texts: dict[str, str]) -> Verdict:
        grid, author, title = self._grid, texts.get("author", ""), texts.get("title", "")
        if texts.get("details") or grid.sheet.is_records:
            return _PLAIN_BOOK
        has_both = bool(author and title) and not grid.layout.in_one_cell
        if has_both and not (self._is_signed or author.isdigit() or _is_suspect(texts)):
            return _PLAIN_BOOK
        cells, text = grid.cells(place), grid.text(place)
        if not cells:
            return Verdict(Kind.EMPTY)
        if place in grid.sheet.headings:
            return self._heading(text)
        if self._is_header(place, cells):
            return Verdict(Kind.HEADER)
        if self._is_note(place, cells, text, has_both):
            return Verdict(Kind.NOTE)
        if has_both:
            return Verdict(Kind.BOOK)
        if not (author or title):
            return self._without_a_book(place, cells, text)
        if len(cells) > 1:
            return self._among_cells(cells, text, one_line(author or title))
        row = LoneRow(grid, place, author or title, self._has_books, self._last_number)
        self._last_number = row.number or self._last_number
        return row.verdict()

    def _heading(self, text: str) -> Verdict:
        return heading(text, self._grid.edition.language)

    def _is_header(self, place: int, cells: dict[int, str]) -> bool:
        """The same header again, its second row, the numbers of its columns, or another table's."""
        rows, header = self._grid.sheet.rows, self._grid.layout.header
        if header is not None and rows[place] == rows[header]:
            return True
        if header is not None and not self._has_books:
            numbers_columns = len(cells) > 1 and all(map(str.isdigit, cells.values()))
            is_second = names_columns(rows[place]) or (place == header + 1 and len(cells) > 2 and 0 not in cells)
            if numbers_columns or (is_second and not cells.keys() & self._grid.own):
                return True
        return len(cells) > 1 and names_columns(rows[place]) and header_at(rows, place) is not None

    def _is_note(self, place: int, cells: dict[int, str], text: str, has_both: bool) -> bool:
        grid = self._grid
        if text.startswith(("```", "~~~")) or not any(map(str.isalnum, text)):
            return not (self._has_books and rubrics.DITTO.match(text))
        number = NUMBER.match(text)
        if place in grid.sheet.items or (len(cells) == 1 and number and not number["bare"]):
            return False
        words = [one_line(cell) for cell in cells.values() if LETTERS.search(cell)]
        if words and any(map(rubrics.is_total, words[:2])):
            is_a_title = rubrics.is_total(grid.cell(cells, "title")) and has_both and self._names_author(cells)
            return not is_a_title and (grid.number_of(cells) is None or not has_both)
        has_figures = any(cell[0].isdigit() for column, cell in cells.items() if column not in grid.own)
        if has_figures and (grid.cell(cells, "title") or grid.number_of(cells) is not None):
            return False
        is_signature = self._is_signature(place, cells, text, has_both)
        self._is_signed = is_signature and self._has_books
        return is_signature

    def _is_signature(self, place: int, cells: dict[int, str], text: str, has_both: bool) -> bool:
        grid = self._grid
        is_near_the_end = place >= len(grid.sheet.rows) - _LAST_ROWS
        if rubrics.has_line_to_sign(text):
            return True
        if not (rubrics.is_signature(text) or rubrics.opens_with_post(text)):
            if not (self._is_signed and is_near_the_end):
                return False
            return not (self._names_author(cells) if has_both else is_whole_book(text, grid.edition))
        # «Библиотекарь» is also a novel.
        if has_both:
            is_a_title = text.startswith(grid.cell(cells, "title")) and self._names_author(cells)
            return not is_a_title or grid.habits.cells > 1
        if rubrics.is_signature(text) or ":" in text or len(cells) > 1:
            return True
        if (self._has_books and not is_near_the_end) or _SET_APART.search(text):
            return False
        is_known = any(
            is_listed_title(one.book.title) for one in readings_of(text, grid.edition)[:1] if one.book.title.count(" ")
        )
        return not is_known and bool(INITIALS.search(text) or grid.habits.number or grid.cell(cells, "title") != text)

    def _names_author(self, cells: dict[int, str]) -> bool:
        return is_people(self._grid.cell(cells, "author"), self._grid.edition.language)

    def _without_a_book(self, place: int, cells: dict[int, str], text: str) -> Verdict:
        """It has neither author nor title."""
        grid, roles = self._grid, self._grid.layout.roles
        if (place, roles.get("title")) in grid.sheet.merged:
            return Verdict(Kind.EMPTY)
        if read_numbers(grid.cell(cells, "number")) and (len(cells) > 1 or not LETTERS.search(text)):
            return Verdict(Kind.BLANK)
        if min(cells) > max(column for role, column in roles.items() if role not in OF_COPIES):
            # To the right of the books there may be notes, which end no heading.
            is_heading = rubrics.is_section(text) or rubrics.heading_grade(text) or rubrics.heading_class(text, False)
            return self._heading(text) if is_heading else Verdict(Kind.EMPTY)
        is_numbered = grid.number_of(cells) is not None
        if len(cells) == 1 and not is_numbered and grid.layout.in_one_cell:
            # A line that lacks the tab after its number falls into the column of numbers.
            verdict = LoneRow(grid, place, text, self._has_books, self._last_number).verdict()
            return verdict._replace(is_stray=True)
        is_worded = len(cells) <= 2 and LETTERS.search(text)
        if is_worded or (len(cells) == 1 and not is_numbered):
            return self._heading(text)
        return Verdict(Kind.BLANK if is_numbered else Kind.NOTE)

    def _among_cells(self, cells: dict[int, str], text: str, own: str) -> Verdict:
        """An author or a title with other cells beside it is a book, unless one cell numbers or sums up a heading."""
        grid = self._grid
        number = grid.number_of(cells)
        if len(cells) == 2 and rubrics.heading_grade(own):
            return self._heading(own)
        if len(cells) == 2 and grid.habits.cells > 1:
            has_class = bool(grid.cell(cells, "class"))
            if rubrics.is_section(own) or (not has_class and number != self._last_number + 1):
                whole = f"{grid.cell(cells, 'class')} {own}" if has_class else text
                if rubrics.heading_class(whole, is_heading=False):
                    return self._heading(whole)
            if rubrics.is_section(own):
                return self._heading(own)
        self._last_number = number or self._last_number
        return Verdict(Kind.BOOK, undecorated(own) if grid.layout.in_one_cell else "")


def _is_suspect(texts: dict[str, str]) -> bool:
    for role, text in texts.items():
        if role in ("author", "title"):
            if rubrics.OPENS_NO_BOOK.match(text) or "__" in text:
                return True
        elif text and not text[0].isdigit() and rubrics.DITTO.match(text):
            return True
    return False
