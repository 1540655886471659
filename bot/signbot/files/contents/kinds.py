"""Tells what one row is. A row that lacks what the list's books have, such as a number, is suspect."""

import re
from collections import Counter
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from authorsign.filing import is_body, is_listed_surname, is_listed_title, is_people, is_title_of, read_heading
from authorsign.lookup import Edition
from authorsign.text import one_line
from signbot.files.contents import rubrics
from signbot.files.contents.classes import is_counter
from signbot.files.contents.columns import Layout
from signbot.files.contents.headers import header_at, names_columns
from signbot.files.contents.lines import INITIALS, is_whole_book, readings_of
from signbot.files.sheet import Sheet, cell_text, spread

_NUMBER = re.compile(r"(?:№ ?)?(?P<number>[0-9]{1,6})(?:[.)](?: |(?=[^\W\d_]|[«\"]))|(?P<bare> ))|[•*·▪●–—-] (?!//)")
_IMPRINT = re.compile(r" / ?\w|[,:.–—-] ?\[?(?:1[89]|20)[0-9]{2}\b")
_NAME_FIRST = re.compile(r"[^\W\d_][\w'-]+,? [^\W\d_]{1,2}\.|(?:[^\W\d_]{1,2}\. ?){1,2}[^\W\d_]{2}")
_LETTERS = re.compile(r"[^\W\d_]{2}")
_SAMPLE = 600
_PROSE = 130
_LAST_ROWS = 15
_SHORT = 8
"""A heading has at most so many words."""


class Kind(Enum):
    EMPTY = auto()
    BOOK = auto()
    BLANK = auto()
    """Numbered for a book, and not filled in."""
    HEADER = auto()
    HEADING = auto()
    CALL_NUMBER = auto()
    NOTE = auto()
    """A total, a signature, an annotation. The heading above it goes on."""


class Verdict(NamedTuple):
    kind: Kind
    line: str = ""
    """The whole book, where one cell holds it, without its number."""
    doubt: str = ""
    may_repeat: bool = True
    class_index: str = ""
    sign: str = ""
    grade: str = ""
    writer: str = ""


class Habits(NamedTuple):
    """What most books of a list have."""

    number: bool
    bare_number: bool
    """With no dot after it."""
    imprint: bool
    cells: int
    """How many cells besides author and title."""
    author: bool
    gaps: bool
    """An empty row before each."""
    capitals: bool


_PLAIN_BOOK = Verdict(Kind.BOOK, may_repeat=False)


class Judge:
    def __init__(self, sheet: Sheet, layout: Layout, edition: Edition, most_rows: int | None = None) -> None:
        self._sheet, self._layout, self._edition, self._most_rows = sheet, layout, edition, most_rows
        self._own = {column for role, column in layout.roles.items() if role in ("author", "title", "forename")}
        self._first, self._last = _span(sheet, layout)
        self._has_books = False
        self._is_signed = False
        """The last row was a signature, and the next may be the names under it."""
        self._last_number = 0

    def _cells(self, place: int) -> dict[int, str]:
        row = self._sheet.rows[place][self._first : self._last]
        return {column: text for column, cell in enumerate(row, self._first) if (text := cell_text(cell))}

    def text(self, place: int) -> str:
        return one_line(" ".join(self._cells(place).values())[:1000])

    def verdict(self, place: int, texts: dict[str, str]) -> Verdict:
        """Rows are to be judged in their order. `texts` are the row's cells by role."""
        verdict = self._verdict(place, texts)
        if verdict.kind is Kind.BOOK:
            self._has_books, self._is_signed = True, False
        return verdict

    def _verdict(self, place: int, texts: dict[str, str]) -> Verdict:
        author, title, layout = texts.get("author", ""), texts.get("title", ""), self._layout
        if texts.get("details") or place in self._sheet.damaged or (self._sheet.is_records and place):
            return _PLAIN_BOOK
        has_both = bool(author and title) and not layout.in_one_cell
        if has_both and not self._is_signed and not author.isdigit() and not _is_suspect(texts):
            return _PLAIN_BOOK
        cells = self._cells(place)
        if not cells:
            return Verdict(Kind.EMPTY)
        text = self.text(place)
        if place in self._sheet.headings:
            return self.heading(text)
        if self._is_header(place, cells):
            return Verdict(Kind.HEADER)
        if self._is_note(place, cells, text, has_both):
            return Verdict(Kind.NOTE)
        if has_both:
            return Verdict(Kind.BOOK)
        if not (author or title):
            return self._without_a_book(place, cells, text)
        if len(cells) > 1 and (verdict := self._among_cells(cells, text, one_line(author or title))):
            return verdict
        return self._alone(place, author or title, is_author=not title)

    def _is_header(self, place: int, cells: dict[int, str]) -> bool:
        rows, header = self._sheet.rows, self._layout.header
        if header is not None and rows[place] == rows[header]:
            return True
        if header is not None and place <= header + 2 and not self._has_books:
            numbers_columns = len(cells) > 1 and all(map(str.isdigit, cells.values()))
            if numbers_columns or names_columns(rows[place]) or (not cells.keys() & self._own and len(cells) > 1):
                return not any(_LETTERS.search(cells[column]) for column in cells.keys() & self._own) or bool(
                    names_columns(rows[place])
                )
        return len(cells) > 1 and names_columns(rows[place]) and header_at(rows, place) is not None

    def _is_note(self, place: int, cells: dict[int, str], text: str, has_both: bool) -> bool:
        words = [one_line(cell) for cell in cells.values() if _LETTERS.search(cell)]
        is_numbered = bool(place in self._sheet.items or (_NUMBER.match(text) and words and text != words[0]))
        is_numbered = is_numbered or bool(len(cells) == 1 and (found := _NUMBER.match(text)) and not found["bare"])
        if text.startswith(("```", "~~~")) or not any(map(str.isalnum, text)):
            return not (self._has_books and rubrics.DITTO.match(text))
        title = one_line(cells.get(self._layout.roles.get("title", -1), ""))
        if any(map(rubrics.is_total, words[:2])) and not is_numbered:
            return (
                not has_both or title not in words[:2] or not rubrics.is_total(title) or not self._names_author(cells)
            )
        has_figures = any(cell[0].isdigit() for column, cell in cells.items() if column not in self._own)
        is_near_the_end = place >= len(self._sheet.rows) - _LAST_ROWS
        if self._is_signed and is_near_the_end and not has_figures and not self._is_a_book(text, cells, has_both):
            return True
        if is_numbered or (has_both and has_figures and "___" not in title):
            return False
        if not (rubrics.is_signature(text) or (words and rubrics.opens_with_post(words[0]))):
            return False
        is_a_title = has_both and words[:1] == [title] and self._names_author(cells) and self._habits.cells < 2
        by_post = bool(words) and rubrics.opens_with_post(words[0]) and not is_a_title and not has_figures
        if by_post and self._layout.in_one_cell and ":" not in text:
            by_post = (is_near_the_end or not self._has_books) and not re.search('[«"]| [-–—/] ', text)
        is_signature = by_post or (rubrics.is_signature(text) and not (is_a_title and "___" not in text))
        self._is_signed = is_signature and self._has_books
        return is_signature

    def _is_a_book(self, text: str, cells: dict[int, str], has_both: bool) -> bool:
        if has_both:
            return self._names_author(cells) and "__" not in text and not rubrics.opens_with_post(text)
        return "__" not in text and not rubrics.opens_with_post(text) and is_whole_book(text, self._edition)

    def _names_author(self, cells: dict[int, str]) -> bool:
        return is_people(one_line(cells.get(self._layout.roles.get("author", -1), "")), self._edition.language)

    def heading(self, text: str) -> Verdict:
        """What a row that is known to be a heading says of those under it."""
        if call_number := rubrics.lone_call_number(text):
            return Verdict(Kind.HEADING, class_index=call_number[0])
        name = text.strip("#*=_ :")
        writer = name if self._is_a_writer(name) else ""
        class_index = rubrics.heading_class(text, is_heading=True)
        return Verdict(Kind.HEADING, class_index=class_index, grade=rubrics.heading_grade(text), writer=writer)

    def _is_a_writer(self, text: str) -> bool:
        language = self._edition.language
        if not is_people(text, language) or rubrics.is_rubric(text):
            return False
        person, *others = read_heading(text, language).people
        return not others and (person.abbreviated or is_listed_surname(person.surname))

    def _without_a_book(self, place: int, cells: dict[int, str], text: str) -> Verdict:
        """Neither author nor title."""
        roles = self._layout.roles
        if (place, roles.get("title")) in self._sheet.merged or min(cells) > max(roles.values()):
            return Verdict(Kind.EMPTY)
        if len(cells) == 1 and text.rstrip(".)").isdecimal() and roles.get("class") not in cells:
            return Verdict(Kind.BLANK) if min(cells) < min(self._own) else Verdict(Kind.EMPTY)
        if len(cells) <= 2 and (_LETTERS.search(text) or len(cells) == 1):
            whole = one_line(" ".join(cells.values()))
            if (
                len(cells) == 1
                and self._layout.in_one_cell
                and _NAME_FIRST.match(whole)
                and is_whole_book(whole, self._edition)
            ):
                return Verdict(Kind.BOOK, whole, "stray")
            return self.heading(text)
        return Verdict(Kind.BLANK) if min(cells) < min(self._own) else Verdict(Kind.NOTE)

    def _among_cells(self, cells: dict[int, str], text: str, own: str) -> Verdict | None:
        """An author or a title with other cells beside it is a book, unless those only number or sum up a heading."""
        is_short_of_cells = len(cells) == 2 and self._habits.cells > 1
        if len(cells) == 2 and (rubrics.heading_grade(own) or (rubrics.is_section(own) and is_short_of_cells)):
            is_counted = min(cells) < min(self._own) and not rubrics.heading_class(text, is_heading=True)
            return self.heading(own if is_counted or rubrics.heading_grade(own) else text)
        if is_short_of_cells and self._layout.roles.get("class") not in cells:
            is_next = text.partition(" ")[0].rstrip(".") == str(self._last_number + 1)
            if rubrics.heading_class(text, is_heading=False) and not is_next:
                return self.heading(text)
        first = cells[min(cells)].rstrip(".)")
        self._last_number = int(first) if first.isdecimal() and len(first) < 9 else self._last_number
        line = cells[self._layout.roles["title"]] if self._layout.in_one_cell else ""
        return Verdict(Kind.BOOK, line)

    def _alone(self, place: int, cell: str, is_author: bool) -> Verdict:
        text, habits, is_line = one_line(cell), self._habits, self._layout.in_one_cell
        number = _NUMBER.match(text) if is_line else None
        if number and number["bare"] and not habits.bare_number:
            number = None
        is_next = bool(number and number["number"] and int(number["number"]) == self._last_number + 1)
        if not is_next and (call_number := rubrics.lone_call_number(text)) and (is_line or habits.cells):
            return Verdict(Kind.CALL_NUMBER, class_index=call_number[0], sign=call_number[1])
        if not (is_next and habits.number) and rubrics.heading_class(text, is_heading=False):
            return self.heading(text)
        words = text[number.end() :] if number else text
        if number and not words.isdecimal() and (call_number := rubrics.lone_call_number(words)):
            return Verdict(Kind.CALL_NUMBER, class_index=call_number[0], sign=call_number[1])
        is_first = not self._has_books and not number and place not in self._sheet.items
        if rubrics.is_marked_heading(words) or (is_first and rubrics.is_list_title(text)):
            return self.heading(words)
        if rubrics.is_section(words) and (habits.author or habits.imprint or habits.cells):
            return self.heading(words)
        book = Verdict(Kind.BOOK, (words if number else cell) if is_line else "")
        if number or place in self._sheet.items:
            self._last_number = int(number["number"]) if number and number["number"] else self._last_number
            is_rubric = habits.imprint and rubrics.is_rubric(words) and not _IMPRINT.search(words)
            return self.heading(words) if is_rubric else book
        if rubrics.DITTO.match(text) and self._has_books:
            return book
        return self._unnumbered(place, text, is_author, book)

    def _unnumbered(self, place: int, text: str, is_author: bool, book: Verdict) -> Verdict:
        habits, language = self._habits, self._edition.language
        has_imprint, has_name = bool(_IMPRINT.search(text)), bool(_NAME_FIRST.match(text))
        is_strict = habits.number or habits.imprint or habits.cells > 1
        if habits.imprint and has_imprint and not habits.number and (len(text) < _PROSE or has_name or " / " in text):
            return book
        if self._is_a_writer(text) and self._heads_titles(place) and (is_strict or is_author):
            return self.heading(text)
        if is_author and "title" in self._layout.roles:
            if is_people(text, language) or (is_body(text, language) and not is_strict):
                return book._replace(doubt="stray" if is_strict else "")
            return book._replace(line=text, doubt="stray") if has_name else self.heading(text)
        if not (is_strict or habits.author):
            return book
        is_long = len(text.split()) > _SHORT
        # Above and below a regular list stand the names of its makers, which read much like books.
        is_inside = self._has_books and place < len(self._sheet.rows) - 3 and ":" not in text
        may_be_whole = not is_strict or has_name or (not (is_long or text[0].islower()) and is_inside)
        if self._layout.in_one_cell and (may_be_whole or self._is_listed(text)) and is_whole_book(text, self._edition):
            return book._replace(doubt="stray" if is_strict and not has_name else "")
        if is_strict:
            if is_listed_title(text) and not rubrics.is_rubric(text):
                return book._replace(doubt="stray")
            is_note = self._has_books and (is_long or has_imprint or text[0].islower() or text[0].isdigit())
            return Verdict(Kind.NOTE) if is_note and not rubrics.heading_class(text, True) else self.heading(text)
        return self._among_authors(place, text, book)

    def _is_listed(self, line: str) -> bool:
        return any(
            is_title_of(one.book.title, word)
            for one in readings_of(line, self._edition)[:1]
            for word in one.book.author.split()
        )

    def _among_authors(self, place: int, text: str, book: Verdict) -> Verdict:
        """A bare title, where nothing but their authors marks the other rows as books."""
        habits, rows = self._habits, self._sheet.rows
        if ";" in text or is_people(text, self._edition.language):
            return book
        beside = [place - 1] if self._has_books else [place - 1, place + 1]
        has_gap = not habits.gaps and any(0 <= near < len(rows) and not self._cells(near) for near in beside)
        opens_more = any(self._cells(later) for later in range(place + 1, min(place + 3, len(rows))))
        stands_out = has_gap or (text.isupper() and not habits.capitals) or rubrics.is_rubric(text)
        if opens_more and stands_out and (rubrics.is_rubric(text) or not is_listed_title(text)):
            return self.heading(text)
        is_odd = habits.cells > 0 or (self._layout.in_one_cell and not self._has_books)
        return book._replace(doubt="stray" if is_odd and not is_listed_title(text) else "")

    def _heads_titles(self, place: int) -> bool:
        """Whether the next row has a title and no author."""
        later = range(place + 1, min(place + 3, len(self._sheet.rows)))
        cells = next(filter(None, map(self._cells, later)), {})
        title = cells.get(self._layout.roles.get("title", -1), "")
        if self._layout.in_one_cell:
            return bool(title) and not INITIALS.search(title[:40])
        return bool(title) and self._layout.roles.get("author") not in cells

    @cached_property
    def _habits(self) -> Habits:
        layout, rows = self._layout, self._sheet.rows
        end = min(layout.start + self._most_rows, len(rows)) if self._most_rows else len(rows)
        column = layout.roles.get("title", layout.roles.get("author"))
        counts: Counter[str] = Counter()
        bare_numbers, widths, lines = [], [], []
        for place in spread(range(layout.start, end), _SAMPLE):
            cells = self._cells(place)
            text = one_line(cells.get(column, "")) if column is not None else ""
            if not _LETTERS.search(text) or place in self._sheet.headings or _is_plainly_no_book(text, cells):
                continue
            number = _NUMBER.match(text) if layout.in_one_cell else None
            bare_numbers += [number["number"]] if number and number["bare"] else []
            counts["number"] += place in self._sheet.items or bool(number and not number["bare"])
            counts["imprint"] += layout.in_one_cell and bool(_IMPRINT.search(text))
            counts["author"] += layout.roles.get("author") in cells
            counts["gaps"] += place > 0 and not self._cells(place - 1)
            counts["capitals"] += text.isupper()
            widths.append(len(cells.keys() - self._own))
            lines.append(text)
        total = max(len(lines), 1)
        if layout.in_one_cell:
            read = spread(lines, 30)
            counts["author"] = total * sum(is_whole_book(line, self._edition) for line in read) // max(len(read), 1)
        is_bare = len(bare_numbers) > total / 2 and is_counter(bare_numbers)
        return Habits(
            number=is_bare or counts["number"] >= max(0.45 * total, 2),
            bare_number=is_bare,
            imprint=counts["imprint"] >= max(0.55 * total, 2),
            cells=sorted(widths)[len(widths) // 3] if len(widths) > 2 else 0,
            author=counts["author"] >= max(0.55 * total, 2),
            gaps=counts["gaps"] > total / 2,
            capitals=counts["capitals"] > total / 3,
        )


def _is_suspect(texts: dict[str, str]) -> bool:
    for role, text in texts.items():
        if role in ("author", "title"):
            if rubrics.OPENS_NO_BOOK.match(text) or "__" in text:
                return True
        elif text and not text[0].isdigit() and rubrics.DITTO.match(text):
            return True
    return False


def _is_plainly_no_book(text: str, cells: dict[int, str]) -> bool:
    if len(cells) > 1:
        return rubrics.is_total(text)
    if rubrics.is_total(text) or rubrics.lone_call_number(
        _NUMBER.sub("", text, count=1) if _NUMBER.match(text) else text
    ):
        return True
    is_prose = len(text) > _PROSE and not (_NAME_FIRST.match(text) or _NUMBER.match(text) or " / " in text)
    return (
        is_prose or rubrics.is_marked_heading(text) or rubrics.is_section(text) or bool(rubrics.lone_call_number(text))
    )


def _span(sheet: Sheet, layout: Layout) -> tuple[int, int | None]:
    """The table's own columns, as opposed to a table or notes beside it."""
    if layout.header is None:
        return 0, None
    header = sheet.rows[layout.header]
    first, last = min(layout.roles.values()), max(layout.roles.values()) + 1
    while 0 < first <= len(header) and cell_text(header[first - 1]):
        first -= 1
    while last < len(header) and cell_text(header[last]):
        last += 1
    return max(first - 1, 0), last
