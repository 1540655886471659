"""Tells what a row with a single text is: by its words, and then by how it differs from the books around it."""

import re

from authorsign.filing import is_body, is_listed_surname, is_listed_title, is_people, read_heading
from authorsign.text import one_line, traits
from signbot.files.contents import rubrics
from signbot.files.contents.grid import IMPRINT, NAME_FIRST, NUMBER, SENTENCE, Grid
from signbot.files.contents.lines import INITIALS, is_whole_book, readings_of, undecorated
from signbot.files.contents.verdicts import Kind, Verdict, heading, is_a_writer

_LONGEST_HEADING = 8
"""In words."""
_MOST_LINES = 5
_FULL_LINE = 55
_YEAR = re.compile(r"\b(?:1[89]|20)[0-9]{2}\b")
_QUOTED = re.compile(r'[«"„“]')


class LoneRow:
    def __init__(self, grid: Grid, place: int, cell: str, follows_books: bool, last_number: int) -> None:
        self._grid, self._place, self._habits, self._follows_books = grid, place, grid.habits, follows_books
        self._language, self._is_line = grid.edition.language, grid.layout.in_one_cell
        self._written = one_line(cell)
        self._text = undecorated(self._written)
        opening = NUMBER.match(self._text) if self._is_line else None
        if opening and opening["bare"] and not self._habits.bare_number:
            opening = None
        self._words = self._text[opening.end() :] if opening else self._text
        self._is_item = bool(opening) or place in grid.sheet.items
        self.number = int(opening["number"]) if opening and opening["number"] else 0
        self._is_next = self.number == last_number + 1
        # The reader takes the breaks in a cell for the ends of its fields.
        self._line = cell if "\n" in cell and self._words == self._written else self._words

    def verdict(self) -> Verdict:
        verdict = self._by_its_words() or (self._as_an_item() if self._is_item else self._by_the_habits())
        return self._run_on(verdict) if verdict.kind is Kind.BOOK and self._is_line else verdict

    def _book(self, is_stray: bool = False) -> Verdict:
        return Verdict(Kind.BOOK, self._line if self._is_line else "", is_stray)

    def _heading(self) -> Verdict:
        return heading(self._words, self._language)

    def _by_its_words(self) -> Verdict | None:
        habits, text, words = self._habits, self._text, self._words
        call_number = None if self._is_next else rubrics.lone_call_number(text)
        if self._is_item and not words.isdecimal():
            call_number = call_number or rubrics.lone_call_number(words)
        if call_number and (self._is_line or habits.cells or not text.isalnum()):
            return Verdict(Kind.CALL_NUMBER, class_index=call_number[0], sign=call_number[1])
        if not (self._is_next and habits.number) and rubrics.heading_class(text, is_heading=False):
            return heading(text, self._language)
        if rubrics.is_marked_heading(words) or self._written.startswith("> "):
            return self._heading()
        if not (self._follows_books or self._is_item) and rubrics.is_list_title(text):
            return self._heading()
        if rubrics.is_section(words) and (habits.author or habits.imprint or habits.cells):
            return self._heading()
        return self._book() if self._follows_books and rubrics.DITTO.match(words) else None

    def _as_an_item(self) -> Verdict:
        """Among full records, headings may be numbered too."""
        words = self._words
        is_bare = self._habits.imprint and not (IMPRINT.search(words) or self._opens_with_author())
        if is_bare and (rubrics.is_rubric(words) or not (self._habits.number or self._follows_books)):
            return self._heading()
        return self._book()

    def _by_the_habits(self) -> Verdict:
        grid, habits, text = self._grid, self._habits, self._text
        if self._is_line and self._is_like_the_rest():
            return self._book()
        is_regular = habits.number or habits.imprint
        is_an_author = not self._is_line and bool(grid.cell(grid.cells(self._place), "author"))
        if is_a_writer(text, self._language):
            if self._is_line and habits.imprint and IMPRINT.search(self._next_line(1)):
                return self._book()  # a record's heading, on a line of its own
            if (is_regular or is_an_author) and self._stands_over_titles():
                return self._heading()
        if is_an_author and "title" in grid.layout.roles:
            return self._in_the_column_of_authors()
        if not (is_regular or habits.author):
            return self._book()
        if self._is_line and self._opens_with_author():
            return self._book(is_stray=habits.number and not NAME_FIRST.match(text))
        if self._is_line and SENTENCE.fullmatch(text) and not IMPRINT.search(text):
            return Verdict(Kind.NOTE)
        return self._in_a_regular_list() if is_regular else self._among_authors()

    def _is_like_the_rest(self) -> bool:
        """Then the line need not be read to be judged."""
        habits, text = self._habits, self._text
        if habits.number or habits.cells or not self._follows_books:
            return False
        if habits.imprint:
            return bool(NAME_FIRST.match(text) and IMPRINT.search(text))
        has_gap = not (habits.gaps or self._grid.cells(self._place - 1))
        return not (has_gap or text.isupper() or SENTENCE.fullmatch(text) or rubrics.is_rubric(text))

    def _in_the_column_of_authors(self) -> Verdict:
        text, is_short_of_cells = self._text, self._habits.cells > 1
        if is_people(text, self._language) or (is_body(text, self._language) and not is_short_of_cells):
            return self._book(is_stray=is_short_of_cells)
        return Verdict(Kind.BOOK, text, is_stray=True) if NAME_FIRST.match(text) else self._heading()

    def _in_a_regular_list(self) -> Verdict:
        """It has no number, where the books have; or their habit is an imprint."""
        text, habits = self._text, self._habits
        has_imprint, is_long = bool(IMPRINT.search(text)), len(text.split()) > _LONGEST_HEADING
        if habits.imprint and not habits.number and not text[:1].islower():
            is_a_record = has_imprint and (" / " in text or not SENTENCE.match(text) or " – " in text or " - " in text)
            if is_a_record or _YEAR.search(self._run_on(self._book()).line[len(text) :]):
                return self._book()
        if (is_listed_title(text) or _QUOTED.match(text)) and not rubrics.is_rubric(text):
            return self._book(is_stray=True)
        is_plain = self._follows_books and not (is_long or text[:1].islower() or ":" in text)
        if self._is_line and is_plain and is_whole_book(text, self._grid.edition):
            return self._book(is_stray=True)
        is_a_note = self._follows_books and (is_long or has_imprint or not text[:1].isupper())
        return Verdict(Kind.NOTE) if is_a_note and not rubrics.heading_class(text, True) else self._heading()

    def _among_authors(self) -> Verdict:
        """Nothing but their authors marks the other rows as books, so this one has to stand out to be none."""
        grid, habits, text, place = self._grid, self._habits, self._text, self._place
        is_in_capitals = text.isupper() and not habits.capitals
        is_known = is_listed_title(text) and not (is_in_capitals or rubrics.is_rubric(text))
        if is_known or ";" in text or _QUOTED.match(text):
            return self._book()
        if not is_in_capitals and (
            is_people(text, self._language) or (self._is_line and is_whole_book(text, grid.edition))
        ):
            return self._book()
        beside = [place - 1] if self._follows_books else [place - 1, place + 1]
        has_gap = not habits.gaps and any(near >= 0 and not grid.cells(near) for near in beside)
        has_more = bool(grid.cells(place + 1) or grid.cells(place + 2))
        if has_gap or (has_more and (rubrics.is_rubric(text) or is_in_capitals)):
            return self._heading()
        return self._book(is_stray=habits.cells > 0 or (self._is_line and not self._follows_books))

    def _opens_with_author(self) -> bool:
        """With a name that is surely one, and a title after it."""
        words = self._words
        best = next(iter(readings_of(words, self._grid.edition)), None)
        if not (best and best.book.author and best.book.title and words.startswith(best.book.author[:12])):
            return False
        for person in read_heading(best.book.author, self._language).people[:1]:
            has_forename = bool(person.given) and traits(person.given, self._language).forename
            return person.abbreviated or has_forename or is_listed_surname(person.surname)
        return False

    def _stands_over_titles(self) -> bool:
        grid = self._grid
        cells = grid.cells(self._place + 1) or grid.cells(self._place + 2)
        title = grid.cell(cells, "title")
        return bool(title) and not (INITIALS.search(title[:40]) if self._is_line else grid.cell(cells, "author"))

    def _next_line(self, down: int) -> str:
        """Empty unless it could go on from the line above it."""
        grid, place = self._grid, self._place + down
        text = grid.text(place) if len(grid.cells(place)) == 1 else ""
        number = NUMBER.match(text)
        is_apart = place in grid.sheet.items or place in grid.sheet.headings or (number and number["number"])
        is_its_own = rubrics.is_total(text) or rubrics.lone_call_number(text) or rubrics.is_marked_heading(text)
        is_its_own = is_its_own or rubrics.is_section(text)
        return "" if (is_apart and not (number and number["bare"])) or is_its_own else text

    def _run_on(self, verdict: Verdict) -> Verdict:
        """A record that was broken to fit a page goes on until its year."""
        line, rows = verdict.line, 0
        while self._habits.imprint and rows < _MOST_LINES and (more := self._next_line(rows + 1)):
            if not rows and is_a_writer(line, self._language) and not NAME_FIRST.match(more):
                line += "" if line.endswith(".") else "."
            elif not _goes_on(line, more):
                break
            line, rows = f"{line} {more}", rows + 1
        return verdict._replace(line=line, more_rows=rows)


def _goes_on(line: str, more: str) -> bool:
    if line.endswith((" /", " :", " -", " –", " —")):
        return True
    if _YEAR.search(line) or len(line) < _FULL_LINE or NAME_FIRST.match(more):
        return False
    return not line.endswith((".", ";")) or not more[0].isupper()
