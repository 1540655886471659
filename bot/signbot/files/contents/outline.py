"""Goes down a sheet whose rows have been judged, and fills in what its books leave unsaid."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from authorsign.filing import is_people, is_title_of
from authorsign.lookup import Edition
from authorsign.reading import Reading
from authorsign.text import WORD, one_line, phrases
from signbot.accession import read_numbers
from signbot.files.contents import headings
from signbot.files.contents.class_cells import as_date
from signbot.files.contents.columns import OF_COPIES, Layout
from signbot.files.contents.decisions import Decision
from signbot.files.contents.ditto import DITTO, repeated_title
from signbot.files.contents.grid import Grid, Row
from signbot.files.contents.kinds import Kind, Verdict, judge
from signbot.files.contents.lines import undecorated
from signbot.files.sheet import Cell, Sheet, cell_text, row_key

_INHERITED = {"author", "forename", "class", "index", "grade", *OF_COPIES} - {"number", "sum"}
"""A cell that is merged down a column stands for all its rows. A merged title is one book of several rows,
unless each has an inventory number."""
_MOST_BLANKS = 2
"""More rows than this with only a number are a form's spare lines, and no books left unnamed."""
_TEXTBOOKS, _HIS = 0.4, 0.15
_SUBJECT = re.compile(rf"(?:^|[.,;«\"] ?){phrases('school-subjects')}", re.I)
_HELD = re.compile("(?:[эе]кземпляр|имеются экз|примірник)[^0-9]*(?:всего|всього|усього):? ?([0-9]+)", re.I)
"""The line under a record in a catalogue's bulletin."""
_LIFE = re.compile(r",? \(?[0-9]{4} ?[–—-].*")
_RULE = re.compile(r"[-–—=_*:+|~. ]+|(?:```|~~~)\w*|\S{0,3} ?\[[^][]*\]\(#\S*\)")
"""A line across a table or a page, or an entry in Markdown's table of contents."""
_A_BOOK = Verdict(Kind.BOOK)


@dataclass(slots=True)
class BookRow:
    place: int
    layout: Layout
    texts: dict[str, str]
    """By role. Other rows add "heading" (a class), "school" (a grade), "writer", "spine" (a sign), "unsure" (a
    heading that may be no class) and "above" (a writer who may not be its own).
    A class that a spreadsheet has spoilt adds "date"."""
    is_unsure: bool = False
    readings: Sequence[Reading] = ()
    """Of its line, if that has been read."""


@dataclass(slots=True)
class Outline:
    books: list[BookRow] = field(default_factory=list)
    others: dict[int, str] = field(default_factory=dict)
    """The text of each filled row that is neither a book nor the sheet's header."""
    unsure: set[int] = field(default_factory=set)
    """Those of `others` that may be books after all."""
    continuing: set[int] = field(default_factory=set)
    """Those of `others` that were read as a part of a book's record."""
    is_a_list: bool = False

    def pass_over(self) -> None:
        self.others |= {row.place: row.texts.get("title", "") for row in self.books}
        self.books.clear()


def outline_of(
    sheet: Sheet, tables: list[Layout], edition: Edition, decided: frozenset[Decision], ticks: Mapping[int, bool]
) -> Outline:
    found = Outline()
    walk = _Walk(found, decided, ticks)
    bounds = pairwise([0, *(layout.header or 0 for layout in tables[1:]), len(sheet.rows)])
    for layout, (start, end) in zip(tables, bounds, strict=True):
        if layout.roles.keys() & {"author", "title"}:
            walk.take_table(Grid(sheet, layout, edition, range(start, end)))
    walk.finish()
    taken = {row.place for row in found.books} | {tables[0].header}
    for place in range(len(sheet.rows)):
        if place not in taken and (text := one_line(" ".join(map(cell_text, sheet.rows[place]))[:1000])):
            found.others[place] = text
    return found


class _Walk:
    def __init__(self, found: Outline, decided: frozenset[Decision], ticks: Mapping[int, bool]) -> None:
        self.found, self.books, self.decided, self.ticks = found, found.books, decided, ticks
        self.above: dict[str, str] = {}
        """What the headings say of the rows under them."""
        self.writer = ""
        self.call_numbers: list[tuple[int, tuple[str, str] | None]] = []
        """Those on lines of their own, each with the number of books before it. None stands for a heading."""
        self.blanks: list[BookRow] = []

    def take_table(self, grid: Grid) -> None:
        layout, rows, before = grid.layout, grid.sheet.rows, len(self.books)
        filled = {place: cells for place in grid.places if place != layout.header and (cells := grid.cells(place))}
        # A record, and a row of our own export, is a book for certain.
        unknown = {} if grid.sheet.is_records or "details" in layout.roles else filled
        blanks = {place for place, cells in unknown.items() if _is_blank(grid, place, cells)}
        rules = {place for place, cells in unknown.items() if _RULE.fullmatch("".join(cells.values()))}
        judged = judge(grid, {place: unknown[place] for place in sorted(unknown.keys() - blanks - rules)})
        judged.verdicts.update(dict.fromkeys(rules, Verdict(Kind.PROSE)))
        for place in filled:
            verdict, tick = judged.verdicts.get(place, _A_BOOK), self.ticks.get(row_key(layout.sheet, place))
            if layout.header is not None and (rows[place] == rows[layout.header] or place < layout.start):
                verdict = verdict._replace(kind=Kind.HEADER) if verdict.is_a_book else verdict
            elif tick is None and place not in blanks and Decision.EVERY_ROW in self.decided:
                tick = True
            if tick is not None:
                verdict = Verdict(verdict.kind if tick == verdict.is_a_book else Kind.BOOK if tick else Kind.NOTE)
            if place in blanks and tick is None:
                self._take_blank(grid, place)
            elif verdict.is_a_book:
                self._take_book(grid, place, verdict)
            else:
                self._take_other(grid, grid.row(place), verdict)
        if unknown and layout.is_named and not layout.in_one_cell:
            _give_authors(self.books[before:])
        self.found.is_a_list |= judged.is_a_list and len(self.books) > before

    def finish(self) -> None:
        books = self.books
        if len(self.blanks) > _MOST_BLANKS or len(self.blanks) == len(books):
            spare = {row.place for row in self.blanks}
            # An inventory number among the books is some book's.
            last = max((row.place for row in books if row.place not in spare), default=0)
            spare -= {row.place for row in self.blanks if row.place < last and row.texts.get("number")}
            books[:] = [row for row in books if row.place not in spare]
        self._give_call_numbers()
        # Under «5 класс» a textbook is the one for that grade, while a book to read in it is just the book.
        under = [row for row in books if "school" in row.texts]
        if sum(bool(_SUBJECT.search(row.texts.get("title", "")[:200])) for row in under) >= _TEXTBOOKS * len(under):
            for row in under:
                row.texts["grade"] = row.texts.get("grade") or row.texts["school"]

    def _take_blank(self, grid: Grid, place: int) -> None:
        """Under a merged title it is a further copy. A count that is merged too is dropped: each row is one copy."""
        texts, roles, merged = _texts(grid.layout, grid.sheet.rows[place]), grid.layout.roles, grid.sheet.merged
        if (place, roles.get("title")) not in merged:
            if read_numbers(one_line(texts.get("number", ""))) or len(grid.cells(place)) == 1:
                self.blanks.append(BookRow(place, grid.layout, self._completed(grid, place, texts)))
                self.books.append(self.blanks[-1])
        elif texts.get("number") and self.books:
            last = self.books[-1].texts
            texts |= {
                role: last[role] for role in ("author", "title", "volume") if role in last and not texts.get(role)
            }
            if (place, roles.get("copies")) in merged:
                last.pop("copies", None)
            self.books.append(BookRow(place, grid.layout, self._completed(grid, place, texts)))

    def _take_other(self, grid: Grid, row: Row, verdict: Verdict) -> None:
        """A heading ends the one before it, unless it is an author or his genre, which are steps down."""
        kind, books = verdict.kind, self.books
        if verdict.may_be_a_book:
            self.found.unsure.add(row.place)
        call_number = headings.lone_call_number(row.line if row.number else row.text) if kind is Kind.CLASS else None
        if call_number:
            self.call_numbers.append((len(books), call_number))
            self.found.continuing |= {row.place} if call_number[1] else set()
        elif kind in (Kind.CLASS, Kind.HEADING):
            is_wanted = kind is Kind.CLASS and Decision.NO_HEADING_CLASSES not in self.decided
            said = {"heading": headings.heading_class(row.text) if is_wanted else ""}
            said["school"] = headings.heading_grade(row.line) or headings.heading_grade(row.text)
            self.above = {key: text for key, text in said.items() if text}
            self.above |= {"unsure": said["heading"]} if verdict.is_unsure and said["heading"] else {}
            self.call_numbers.append((len(books), None))
        elif kind is Kind.WRITER:
            self.writer = _LIFE.sub("", one_line(row.line).strip("#*=_ :"))
        elif kind is Kind.MORE and books:
            _continue(books[-1], row, grid.edition.language)
            books[-1].is_unsure |= verdict.is_unsure
            self.found.continuing.add(row.place)
        elif books and (held := _HELD.match(row.text)):
            books[-1].texts.setdefault("copies", held[1])

    def _take_book(self, grid: Grid, place: int, verdict: Verdict) -> None:
        layout = grid.layout
        texts = _texts(layout, grid.sheet.rows[place])
        if not (texts.get("details") or grid.sheet.is_records):
            if layout.in_one_cell or not texts.get("title" if "title" in layout.roles else "author"):
                layout = _as_a_line(layout, texts, grid.row(place))
            else:
                texts |= {role: undecorated(texts[role]) for role in ("author", "title") if role in texts}
            texts = self._completed(grid, place, texts)
        if verdict.kind is Kind.WORK and self.writer:
            texts["writer"] = self.writer
        self.books.append(BookRow(place, layout, texts, verdict.is_unsure, verdict.readings))

    def _completed(self, grid: Grid, place: int, texts: dict[str, str]) -> dict[str, str]:
        if self.books:
            _repeat(grid, place, texts, self.books[-1].texts)
        if texts.get("class") and (date := as_date(grid.sheet.rows[place][grid.layout.roles["class"]])):
            texts["date"] = date
        return texts | self.above

    def _give_call_numbers(self) -> None:
        """A bulletin has a book's call number on a line before it, or after it. A class alone is also a heading."""
        books, counts = self.books, [count for count, call_number in self.call_numbers if call_number]
        if not (books and counts) or Decision.NO_HEADING_CLASSES in self.decided:
            return
        come_after = counts[0] > 0 and counts[-1] == len(books) and len(counts) >= len(books) / 2
        later = iter([*[count for count, one in self.call_numbers if not one or one[0]][1:], len(books)])
        for count, call_number in self.call_numbers:
            class_index, sign = call_number or ("", "")
            end = next(later) if class_index or not call_number else count
            own = books[count - 1 : count] if come_after else books[count : count + 1]
            for row in own if come_after or sign else books[count:end]:
                row.texts |= {key: text for key, text in (("heading", class_index), ("spine", sign)) if text}


def _give_authors(books: list[BookRow]) -> None:
    """A table may name an author once for several rows. That shows where a title with none is known to be his."""
    unnamed, author = [], ""
    for row in books:
        if row.texts.get("author") or row.texts.get("writer"):
            author = row.texts.get("author", "")
        elif author and row.texts.get("title"):
            unnamed.append((row.texts, author))
    his = sum(any(is_title_of(texts["title"], word) for word in WORD.findall(author)) for texts, author in unnamed)
    if his > _HIS * len(unnamed):
        for texts, author in unnamed:
            texts["writer"] = texts["above"] = author


def _is_blank(grid: Grid, place: int, cells: dict[int, str]) -> bool:
    """Whether a row of a table lacks author and title, and has a number for a book or lies under a merged title."""
    roles = grid.layout.roles
    if place < grid.layout.start or not cells.keys().isdisjoint(grid.own):
        return False
    inventory_number = one_line(cells.get(roles.get("number", -1), ""))
    if (place, roles.get("title")) in grid.sheet.merged or read_numbers(inventory_number):
        return True
    return grid.row(place).number is not None and not WORD.search(" ".join(cells.values()))


def _texts(layout: Layout, row: Sequence[Cell]) -> dict[str, str]:
    texts = {role: cell_text(row[column]) for role, column in layout.roles.items() if column < len(row)}
    for role, columns in layout.wordings.items():
        cells = (cell_text(row[column]) for column in columns if column < len(row))
        texts[role] = "; ".join(cell for cell in cells if cell.strip("-–—") or texts.get("details"))
    return texts


def _as_a_line(layout: Layout, texts: dict[str, str], row: Row) -> Layout:
    """Makes the row's words the whole book, in whichever cell they are."""
    if len(row.cells) == 1:
        texts.clear()
    texts["author"] = texts["title"] = row.line
    column = min(row.cells)
    return layout if layout.in_one_cell else replace(layout, roles=layout.roles | {"author": column, "title": column})


def _continue(book: BookRow, row: Row, language: str) -> None:
    """A name on a line of its own is a field, and needs its stop. A word may be broken at the end of a line."""
    before, more = book.texts.get("title", ""), row.title or row.line
    if not before.endswith((".", ",", "/")) and (is_people(before, language) or is_people(more, language)):
        before += "."
    is_broken = re.search(r"\w-$", before) and more[:1].islower()
    book.texts["title"], book.readings = before[:-1] + more if is_broken else f"{before} {more}", ()


def _repeat(grid: Grid, place: int, texts: dict[str, str], last: dict[str, str]) -> None:
    """A line's own ditto waits until the line above has been read."""
    skipped = ("number", "author", "title") if grid.layout.in_one_cell else ("number",)
    for role, column in grid.layout.roles.items():
        text = texts.get(role, "")
        if role in skipped:
            continue
        if not text and role in _INHERITED and (place, column) in grid.sheet.merged:
            texts[role] = last.get(role, "")
        elif (ditto := DITTO.match(text)) and last.get(role):
            rest = one_line(text[ditto.end() :]).strip(" .,:;")
            if role == "title":
                texts["title"] = repeated_title(last["title"], rest) or text
                if texts["title"] != text:
                    texts["author"] = texts.get("author") or last.get("author", "")
            elif not rest:
                texts[role] = last[role]
