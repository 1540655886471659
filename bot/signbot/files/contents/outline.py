"""Goes down a sheet as its keeper would: tells its books from its other rows, and fills in what they leave unsaid."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from authorsign.filing import renumbered
from authorsign.lookup import Edition
from authorsign.reading import Reading
from authorsign.text import one_line
from signbot.files.contents import rubrics
from signbot.files.contents.class_cells import as_date
from signbot.files.contents.columns import OF_COPIES, Layout, headed_layout
from signbot.files.contents.decisions import Decision
from signbot.files.contents.grid import Grid
from signbot.files.contents.headers import header_at
from signbot.files.contents.kinds import Judge
from signbot.files.contents.verdicts import Kind, Verdict, heading
from signbot.files.sheet import Sheet, cell_text, row_key

_INHERITED = {"author", "forename", "class", "index", "grade", *OF_COPIES} - {"number", "sum"}
"""A cell that is merged down a column stands for all its rows. A merged title is one book of several rows,
unless each has an inventory number."""
_MOST_BLANKS = 2
"""More rows than this with only a number are a form's spare lines, and no books left unnamed."""
_TEXTBOOKS = 0.4
_HELD = re.compile("(?:[эе]кземпляр|имеются экз|примірник)[^0-9]*(?:всего|всього|усього):? ?([0-9]+)", re.I)
"""The line under a record in a catalogue's bulletin."""


@dataclass(slots=True)
class BookRow:
    place: int
    layout: Layout
    texts: dict[str, str]
    """By role. Other rows add "heading" (a class), "school" (a grade), "writer" and "spine" (a sign), and a class
    that a spreadsheet has spoilt adds "date"."""
    is_stray: bool = False
    readings: Sequence[Reading] = ()
    """Of its line, if that was read to find the list's order. Reading is most of a line's cost."""


@dataclass(slots=True)
class Outline:
    books: list[BookRow] = field(default_factory=list)
    others: dict[int, str] = field(default_factory=dict)
    """The text of each row of the table that is no book."""
    unsure: set[int] = field(default_factory=set)
    """Those of `others` that may be books after all."""


def outline_of(
    sheet: Sheet, layout: Layout, edition: Edition, decided: frozenset[Decision], ticks: Mapping[int, bool]
) -> Outline:
    if not layout.roles.keys() & {"author", "title"}:
        return Outline()
    return _Walk(sheet, layout, edition, decided, ticks).outline()


class _Walk:
    def __init__(
        self, sheet: Sheet, layout: Layout, edition: Edition, decided: frozenset[Decision], ticks: Mapping[int, bool]
    ) -> None:
        self.ticks = ticks
        self.sheet, self.layout, self.edition, self.decided = sheet, layout, edition, decided
        self.grid = Grid(sheet, layout, edition, len(sheet.rows))
        self.judge = Judge(self.grid)
        self.found = Outline()
        self.above: dict[str, str] = {}
        """What the headings say of the rows under them."""
        self.call_numbers: list[tuple[int, Verdict]] = []
        """Those on lines of their own, each with the number of books before it."""
        self.blanks: list[BookRow] = []

    def outline(self) -> Outline:
        for place in range(self.layout.start):
            if place != self.layout.header and (text := self.grid.text(place)):
                self._take_heading(heading(text, self.edition.language))
        place = self.layout.start
        while place < len(self.sheet.rows):
            place += 1 + self._take(place).more_rows
        books = self.found.books
        if len(self.blanks) > _MOST_BLANKS or len(self.blanks) == len(books):
            spare = {row.place for row in self.blanks}
            # An inventory number among the books is some book's.
            last = max((row.place for row in books if row.place not in spare), default=0)
            spare -= {row.place for row in self.blanks if row.place < last and row.texts.get("number")}
            books[:] = [row for row in books if row.place not in spare]
        self._give_call_numbers()
        self._give_grades()
        return self.found

    def _take(self, place: int) -> Verdict:
        row = self.sheet.rows[place]
        texts = {role: cell_text(row[column]) for role, column in self.layout.roles.items() if column < len(row)}
        if texts.get("number") and self.found.books and (place, self.layout.roles.get("title")) in self.sheet.merged:
            self._continue(place, texts, self.found.books[-1].texts)
        verdict = self.judge.verdict(place, texts)
        tick = self.ticks.get(row_key(self.layout.sheet, place))
        if tick is not None and tick != (verdict.kind is Kind.BOOK):
            has_own = texts.get("author") or texts.get("title")
            verdict = Verdict(Kind.BOOK, "" if has_own else self.grid.text(place)) if tick else Verdict(Kind.NOTE)
        if verdict.kind is Kind.EMPTY:
            return verdict
        for role, columns in self.layout.wordings.items():
            cells = (cell_text(row[column]) for column in columns if column < len(row))
            texts[role] = "; ".join(cell for cell in cells if cell.strip("-–—") or texts.get("details"))
        if verdict.kind is Kind.HEADER:
            self._take_header(place)
        elif verdict.kind in (Kind.BOOK, Kind.BLANK):
            self._take_book(place, texts, verdict)
        elif Decision.EVERY_ROW in self.decided:
            has_own = texts.get("author") or texts.get("title")
            self._take_book(place, texts, Verdict(Kind.BOOK, "" if has_own else self.grid.text(place)))
        else:
            self.found.others[place] = self.grid.text(place)
            if verdict.kind is Kind.HEADING:
                self._take_heading(verdict)
            elif verdict.kind is Kind.CALL_NUMBER:
                self.above.pop("writer", None)
                self.call_numbers.append((len(self.found.books), verdict))
            elif self.found.books and (held := _HELD.match(self.found.others[place])):
                self.found.books[-1].texts.setdefault("copies", held[1])
        return verdict

    def _continue(self, place: int, texts: dict[str, str], last: dict[str, str]) -> None:
        """A further copy under a merged title. A count that is merged too is dropped: each row is one copy."""
        texts |= {role: last[role] for role in ("author", "title", "volume") if role in last and not texts.get(role)}
        if (place, self.layout.roles.get("copies")) in self.sheet.merged:
            last.pop("copies", None)

    def _take_header(self, place: int) -> None:
        """A second table may have other columns. What the user has set holds for the whole sheet."""
        header, rows = header_at(self.sheet.rows, place), self.sheet.rows
        is_the_same = self.layout.header is not None and rows[place] == rows[self.layout.header]
        if header and not is_the_same and not self.layout.chosen and place > self.layout.start:
            part = replace(self.sheet, rows=rows[place : place + 200])
            layout = headed_layout(part, self.layout.sheet, replace(header, row=0), self.edition)
            self.layout = replace(layout, header=place, start=place + 1)
            self.grid = Grid(self.sheet, self.layout, self.edition, place + len(part.rows))
            self.judge = Judge(self.grid)

    def _take_heading(self, verdict: Verdict) -> None:
        """A heading ends the one before it, unless it names an author, which is a step down."""
        class_index = "" if Decision.NO_HEADING_CLASSES in self.decided else verdict.class_index
        if verdict.writer:
            self.above = self.above | {"writer": verdict.writer}
        else:
            self.above = {key: text for key, text in (("heading", class_index), ("school", verdict.grade)) if text}
            self.call_numbers.append((len(self.found.books), Verdict(Kind.HEADING)))

    def _take_book(self, place: int, texts: dict[str, str], verdict: Verdict) -> None:
        layout, books = self.layout, self.found.books
        if verdict.line:
            texts["author"] = texts["title"] = verdict.line
            column = layout.roles.get("title", layout.roles.get("author", 0))
            if not layout.in_one_cell:
                layout = replace(layout, roles=layout.roles | {"author": column, "title": column})
        if not texts.get("details"):
            if books and (verdict.may_repeat or self.sheet.merged):
                self._repeat(place, texts, books[-1].texts)
            if texts.get("class") and (date := as_date(self.sheet.rows[place][layout.roles["class"]])):
                texts["date"] = date
            texts.update(self.above)
        books.append(BookRow(place, layout, texts, verdict.is_stray))
        if verdict.kind is Kind.BLANK:
            self.blanks.append(books[-1])

    def _repeat(self, place: int, texts: dict[str, str], last: dict[str, str]) -> None:
        """A line's own ditto waits until the line above has been read."""
        for role, column in self.layout.roles.items():
            text = one_line(texts.get(role, ""))
            if role == "number" or (self.layout.in_one_cell and role in ("author", "title")):
                continue
            if not text and role in _INHERITED and (place, column) in self.sheet.merged:
                texts[role] = last.get(role, "")
            elif (ditto := rubrics.DITTO.match(text)) and last.get(role):
                rest = text[ditto.end() :].strip(" .,:;")
                if role == "title":
                    texts["title"] = repeated_title(last["title"], rest) or text
                    if texts["title"] != text:
                        texts["author"] = texts.get("author") or last.get("author", "")
                elif not rest:
                    texts[role] = last[role]

    def _give_call_numbers(self) -> None:
        """A bulletin has a book's call number on a line before it, or after it. A class alone is also a heading."""
        books = self.found.books
        counts = [count for count, verdict in self.call_numbers if verdict.kind is Kind.CALL_NUMBER]
        if not (books and counts) or Decision.NO_HEADING_CLASSES in self.decided:
            return
        come_after = counts[0] > 0 and counts[-1] == len(books)
        ends = [count for count, verdict in self.call_numbers if verdict.class_index or verdict.kind is Kind.HEADING]
        later = iter([*ends[1:], len(books)])
        for count, verdict in self.call_numbers:
            end = next(later) if verdict.class_index or verdict.kind is Kind.HEADING else count
            own = books[count - 1 : count] if come_after else books[count : count + 1]
            for row in own if come_after or verdict.sign else books[count:end]:
                row.texts |= {
                    key: text for key, text in (("heading", verdict.class_index), ("spine", verdict.sign)) if text
                }

    def _give_grades(self) -> None:
        """Under «5 класс» a textbook is the one for that grade, while a book to read in it is just the book."""
        under = [row for row in self.found.books if "school" in row.texts]
        subjects = sum(_names_a_subject(row.texts.get("title", "")) for row in under)
        if subjects >= _TEXTBOOKS * len(under):
            for row in under:
                row.texts["grade"] = row.texts.get("grade") or row.texts["school"]


def _names_a_subject(text: str) -> bool:
    return any(rubrics.is_subject(piece) for piece in re.split(r"[.,;«\"] ?", text[:200]))


def repeated_title(title: str, rest: str) -> str:
    """What «То же» and «То же. Т. 2» stand for; "" if the words after it are no numbering."""
    if not rest:
        return title
    another = renumbered(one_line(title), rest)
    return another if any(map(str.isdigit, rest)) else ""
