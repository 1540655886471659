"""Decides which column of a sheet holds what: by its header, and by what is in it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from authorsign.filing import is_listed_surname, is_people
from authorsign.lookup import Edition
from authorsign.reading import copies_in
from authorsign.shelf import is_class, is_sign, shelf_mark
from authorsign.text import CYRILLIC, one_line
from signbot.accession import read_price, read_year
from signbot.files.contents.class_cells import (
    are_classes,
    as_date,
    class_in_cell,
    grade_in,
    is_call_number,
    is_counter,
    is_date,
    is_measure,
)
from signbot.files.contents.headers import AUTHORS, TITLES, Header, Name, find_header
from signbot.files.contents.lines import INITIALS, is_whole_book
from signbot.files.sheet import Cell, Sheet, cell_text, spread

ROLES = ("author", "title", "class", "sign", "number", "price", "came", "source", "year", "publisher")
"""Those that the user can correct. The others are sum, kopecks, forename, volume, grade, copies, details, and index:
the class of a row whose shelf mark is missing."""
OF_COPIES = ("number", "price", "sum", "kopecks", "came", "source", "year", "publisher")
_SAMPLE = 180
_READ = 30
"""Of a column's values, so many are read as whole books."""
_MOST_COLUMNS = 60
_Columns = dict[int, list[str]]


@dataclass(slots=True)
class Layout:
    """Where author and title, or class and sign, name one column, it holds both."""

    sheet: int
    name: str
    start: int = 0
    header: int | None = None
    roles: dict[str, int] = field(default_factory=dict)
    doubt: str = ""
    """The role whose column is a toss-up."""
    samples: dict[int, str] = field(default_factory=dict)
    """The header, or else the first value, of each column that has any."""
    other_authors: list[int] = field(default_factory=list)
    """The columns that may have the author's name where its own has none, or has it romanised."""
    wordings: dict[str, list[int]] = field(default_factory=dict)
    """The roles that may take several columns, whose cells are joined: note and written-off."""
    currencies: dict[int, str] = field(default_factory=dict)
    """Those that the header names, by column."""
    is_month_first: bool = False
    """Some date of arrival can only be American, so all that have slashes are."""
    is_named: bool = False
    """By a header: its own, or that of the sheet which it continues."""
    says_surname_first: bool = False
    not_classes: list[int] = field(default_factory=list)
    """The columns that might have been taken for classes, and were not."""
    chosen: frozenset[str] = frozenset()
    """The roles that the user has set."""

    def take_first(self, role: str, columns: list[int]) -> None:
        if columns:
            self.roles[role] = columns[0]

    @property
    def in_one_cell(self) -> bool:
        return "title" in self.roles and self.roles["title"] == self.roles.get("author")


def find_layouts(sheets: list[Sheet], edition: Edition, chosen: Mapping[str, Mapping[str, int]]) -> list[Layout]:
    """`chosen` are the user's corrections by the sheet's place; -1 says that no column has the role."""
    headers = [find_header(sheet.rows) for sheet in sheets]
    headed = {
        place: headed_layout(sheets[place], place, header, edition) for place, header in enumerate(headers) if header
    }
    layouts = []
    for place, sheet in enumerate(sheets):
        earlier = [layout for other, layout in headed.items() if other < place]
        layout = headed.get(place) or _unheaded(sheet, place, edition, [*earlier[::-1], *headed.values()])
        header = headers[place]
        lists_people = header and len(headed) > 1 and not header.columns(Name.WHOLE_BOOK, *AUTHORS[:2], *TITLES)
        if lists_people or (sheet.is_hidden and not all(other.is_hidden for other in sheets)):
            layout = replace(layout, roles={}, doubt="", not_classes=[])
        layouts.append(_corrected(layout, chosen.get(str(place), {})))
    return layouts


def _corrected(layout: Layout, chosen: Mapping[str, int]) -> Layout:
    if not chosen:
        return layout
    roles = {role: column for role, column in {**layout.roles, **chosen}.items() if column >= 0}
    # A column that she has given a role loses what its header said of the copies.
    stale = {role for role in OF_COPIES if roles.get(role) in chosen.values()}
    if "price" in chosen and chosen["price"] != layout.roles.get("price"):
        stale |= {"sum", "kopecks"}
    roles = {role: column for role, column in roles.items() if role in chosen or role not in stale}
    if "author" in chosen:
        layout = replace(layout, other_authors=[], says_surname_first=False)
    if "class" in chosen:
        layout = replace(layout, not_classes=[])
        roles = {role: c for role, c in roles.items() if role != "index" and (role, c) != ("grade", chosen["class"])}
    return replace(layout, roles=roles, doubt="", chosen=frozenset(chosen))


def _sample(rows: list[list[Cell]], start: int) -> _Columns:
    """From all over the sheet. In a table, lone cells are mostly headings, and are left out."""
    filled = [row for row in spread(rows[start:], 20 * _SAMPLE) if any(map(cell_text, row))]
    taken = spread(filled, _SAMPLE)
    wide = [row for row in taken if sum(bool(cell_text(cell)) for cell in row) > 1]
    columns: _Columns = {}
    for row in wide if len(wide) > len(taken) / 2 else taken:
        for column, cell in enumerate(row):
            # A date may be a class that a spreadsheet has spoilt.
            text = as_date(cell) or one_line(cell_text(cell)[:300])
            if text and (column in columns or len(columns) < _MOST_COLUMNS):
                columns.setdefault(column, []).append(text)
    return dict(sorted(columns.items()))


def _share(values: list[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(value)) for value in values) / len(values) if values else 0


def _hold_whole_books(values: list[str], edition: Edition) -> bool:
    if _share(values, lambda text: INITIALS.search(text[:40])) > 0.4:
        return True
    return _share(spread(values, _READ), lambda text: is_whole_book(text, edition)) >= 0.5


def _texts(columns: _Columns) -> list[tuple[float, int]]:
    """The columns of words, the one most like titles first: titles are long, and seldom repeat."""
    return sorted(
        (-sum(min(len(value), 40) for value in set(values)), column)
        for column, values in columns.items()
        if _share(values, _is_wording) >= 0.5
    )


def _is_wording(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{3}", text)) and not (is_class(text) or is_measure(text) or "://" in text)


def headed_layout(sheet: Sheet, place: int, header: Header, edition: Edition) -> Layout:
    layout = Layout(place, sheet.name, header.row + 1, header.row, is_named=True)
    columns, titles = _sample(sheet.rows, layout.start), sheet.rows[header.row]
    for column, values in columns.items():
        layout.samples[column] = (one_line(cell_text(titles[column])) if column < len(titles) else "") or values[0]
    plain = {"sign": Name.SIGN, "volume": Name.VOLUME, "copies": Name.COPIES, "details": Name.DETAILS}
    layout.roles = {role: found[0] for role, name in plain.items() if (found := header.columns(name))}
    _name_the_book(layout, header, columns, edition)
    _name_the_copies(layout, header, columns, sheet.rows[header.row : header.row + 2])
    if "details" in layout.roles or sheet.is_records:
        layout.take_first("class", header.columns(Name.SECTION, Name.GRADE_OR_CLASS))
    if "class" not in layout.roles:
        _name_the_class(layout, header, columns, edition.language, _added_call_numbers(header, len(titles)))
    return layout


def _name_the_book(layout: Layout, header: Header, columns: _Columns, edition: Edition) -> None:
    def is_romanised(column: int) -> bool:
        return _share(columns.get(column, []), CYRILLIC.search) < 0.5

    roles, whole = layout.roles, header.columns(Name.WHOLE_BOOK)
    authors, titles = header.columns(*AUTHORS), header.columns(*TITLES)
    # «ФИО» beside «Автор» is a reader or a donor.
    authors = [column for column in authors if header.names[column] is not Name.PERSON] or authors
    authors.sort(key=lambda column: (column not in columns, is_romanised(column)))
    titles.sort(
        key=lambda column: (column not in columns, header.names[column] is not Name.TITLE, is_romanised(column))
    )
    if whole and not (authors and header.columns(Name.TITLE)):
        roles["title"], roles["author"] = whole[0], authors[0] if authors else whole[0]
        if authors and _hold_whole_books(columns.get(whole[0], []), edition):
            roles["author"] = whole[0]
        return
    free = {column: values for column, values in columns.items() if column not in header.names}
    if titles:
        roles["title"] = titles[0]
    if authors:
        roles["author"], layout.other_authors = authors[0], [*authors[1:], *header.columns(Name.MORE_AUTHORS)]
        layout.says_surname_first = header.names[authors[0]] is not Name.AUTHOR
        layout.take_first("forename", header.columns(Name.FORENAME))
    # The other of the two may be in the same column, or under a name that is not known.
    if not any(column in columns for column in authors) and titles:
        people = [
            c for c, values in free.items() if _share(values, lambda text: is_people(text, edition.language)) > 0.7
        ]
        if _hold_whole_books(columns.get(titles[0], []), edition):
            roles["author"] = titles[0]
        elif people and not authors:
            roles["author"], layout.doubt = people[0], "author"
    elif not titles:
        if _share(spread(columns.get(authors[0], []), _READ), lambda text: is_whole_book(text, edition)) >= 0.5:
            roles["title"] = authors[0]
        elif texts := _texts(free):
            roles["title"], layout.doubt = texts[0][1], "title"


def _name_the_copies(layout: Layout, header: Header, columns: _Columns, rows: list[list[Cell]]) -> None:
    """`rows` are the header's and the next, where the paper form has «руб.» and «коп.»."""
    costs, sums = header.columns(Name.COST), header.columns(Name.SUM)
    # Beside a sum, a cost is that of one copy. A library pays the price with its tax.
    prices = header.columns(Name.PRICE) or (costs if sums else [])
    layout.take_first("price", sorted(prices, key=lambda column: "без" in layout.samples.get(column, "")))
    layout.take_first("sum", sums or costs)
    money = layout.roles.get("price", layout.roles.get("sum"))
    layout.take_first("kopecks", [column for column in header.columns(Name.KOPECKS) if column - 1 == money])
    # Bare years under «Дата» are as likely those of printing.
    dates = [column for column in header.columns(Name.DATE) if _share(columns.get(column, []), read_year) < 0.5]
    layout.take_first("came", header.columns(Name.CAME) or dates)
    days = columns.get(layout.roles.get("came", -1), [])
    layout.is_month_first = any(re.match("(?:0?[1-9]|1[0-2])/(?:1[3-9]|[23][0-9])/", day) for day in days)
    for name in (Name.NUMBER, Name.SOURCE, Name.YEAR, Name.PUBLISHER):
        layout.take_first(name.name.lower(), header.columns(name))
    notes = [column for column in header.columns(Name.NOTE) if not _added_call_numbers(header, column + 1)]
    wordings = {"note": notes, "written-off": header.columns(Name.WRITTEN_OFF)}
    layout.wordings = {role: found for role, found in wordings.items() if found}
    for column in header.columns(Name.PRICE, Name.COST, Name.SUM):
        over = [cell_text(row[column]) for row in rows if column < len(row)]
        words = re.findall(r"[^\W\d_]+|[₽₴€$]", " ".join(text[:120] for text in over if not text[:1].isdigit()))
        layout.currencies[column] = next((price[1] for word in words if (price := read_price(f"1 {word}"))), "")


def _added_call_numbers(header: Header, width: int) -> int | None:
    """The column that the bot itself has added, which is stale if she has corrected a class since."""
    last = [header.names.get(column) for column in range(width - 3, width)]
    return width - 2 if last == [Name.SIGN, Name.SHELF_MARK, Name.NOTE] else None


def _name_the_class(layout: Layout, header: Header, columns: _Columns, language: str, added: int | None) -> None:
    """A shelf mark outranks the full index. Russian libraries shelve by BBK and the others by UDC."""

    def has_classes(column: int) -> bool:
        values = columns.get(column, [])
        shaped = _share(values, lambda text: is_date(text) or class_in_cell(shelf_mark(text)[0]))
        is_named = header.names[column] in (Name.BBK, Name.UDC)
        return shaped > 0 if is_named else shaped >= 0.5 and not (len(values) > 4 and is_counter(values))

    roles = layout.roles
    grades = [c for c in header.columns(Name.GRADE_OR_CLASS) if _share(columns.get(c, []), _is_grade) >= 0.7]
    layout.take_first("grade", grades)
    marks = [column for column in header.columns(Name.SHELF_MARK) if column != added]
    schemes = header.columns(Name.BBK, Name.UDC) if language == "ru" else header.columns(Name.UDC, Name.BBK)
    named = [*marks, *schemes, *header.columns(Name.SECTION, Name.GRADE_OR_CLASS), *([added] if added else [])]
    found = [column for column in named if column not in grades and has_classes(column)]
    # A full index whose sign is written after it is a shelf mark too.
    signed = [column for column in named if _share(columns.get(column, []), lambda text: shelf_mark(text)[1]) > 0.5]
    found.sort(key=lambda column: column not in marks and (column not in signed or column == added))
    # A long sheet may have its few classes in rows that the sample has missed.
    found = found or [column for column in schemes if column not in columns][:1]
    roles |= dict(zip(("class", "index"), found, strict=False))
    if "sign" not in roles or roles["sign"] not in columns:
        layout.take_first("sign", [*signed, *(column for column in marks if column in found)])
    if not found:
        layout.not_classes = [column for column in named if column in columns and column not in roles.values()]
    elif found[0] in schemes and found[0] not in signed and len(found) > 1 and found[1] in schemes:
        layout.doubt = layout.doubt or "class"
    # Another scheme's index is no stand-in for a missing one.
    if found and found[0] not in marks and found[0] not in signed and roles.get("index") != added:
        roles.pop("index", None)


def _is_grade(text: str) -> bool:
    """Excel makes a date of 7-9."""
    return bool(grade_in(text)) or is_date(text)


def _first_table_row(rows: list[list[Cell]]) -> int:
    """Skips a title above a table that has no header: lone cells over rows of several."""
    widths = [(place, sum(bool(cell_text(cell)) for cell in row)) for place, row in enumerate(rows[:200])]
    filled = [(place, width) for place, width in widths if width][:12]
    start = next((index for index, (_, width) in enumerate(filled[:5]) if width > 1), 0)
    is_table = filled and all(width > 1 for _, width in filled[start:])
    return filled[start][0] if is_table else 0


def _unheaded(sheet: Sheet, place: int, edition: Edition, neighbours: list[Layout]) -> Layout:
    layout = Layout(place, sheet.name, _first_table_row(sheet.rows))
    columns = _sample(sheet.rows, layout.start)
    layout.samples = {column: values[0] for column, values in columns.items()}
    if like := next((other for other in neighbours if _continues(columns, other, edition)), None):
        return replace(like, sheet=place, name=sheet.name, start=layout.start, header=None, samples=layout.samples)
    if len(columns) > 1:
        _guess_the_class(layout, columns)
        _guess_the_book(layout, {c: one for c, one in columns.items() if c not in layout.roles.values()}, edition)
    else:
        # In a bulletin most lines are call numbers.
        lines = [column for column, values in columns.items() if _share(values, _is_wording) >= 0.2]
        layout.take_first("author", lines)
        layout.take_first("title", lines)
    roles = layout.roles
    if columns and _is_an_unknown_header(sheet.rows[layout.start], columns, edition):
        layout.header, layout.start = layout.start, layout.start + 1
    # Beside a proper table, a sheet with no sign of books is notes.
    if neighbours and "title" in roles and "class" not in roles:
        has_authors = roles.get("author", roles["title"]) != roles["title"]
        texts = spread(columns[roles["title"]], _READ)
        if not (has_authors or _share(texts, lambda text: is_whole_book(text, edition)) > 0.5):
            return replace(layout, roles={}, doubt="", not_classes=[])
    return layout


def _is_an_unknown_header(first: list[Cell], columns: _Columns, edition: Edition) -> bool:
    """It has words over every column of numbers, and names no author: a book's price may be «нет»."""
    for text in (one_line(cell_text(cell)[:300]) for cell in first[:_MOST_COLUMNS]):
        is_a_name = is_listed_surname(text) or (" " in text and is_people(text, edition.language))
        if is_a_name or is_whole_book(text, edition):
            return False
    numeric = [
        cell_text(first[column]) if column < len(first) else ""
        for column, values in columns.items()
        if len(values) > 2 and _share(values[1:], lambda text: text[0].isdigit()) >= 0.8
    ]
    return bool(numeric) and all(text and not (any(map(str.isdigit, text)) or class_in_cell(text)) for text in numeric)


def _continues(columns: _Columns, other: Layout, edition: Edition) -> bool:
    """Whether a sheet has the columns of one that has a header."""
    author, title = (columns.get(other.roles.get(role, -1), []) for role in ("author", "title"))
    if not (author and title and columns.keys() <= other.samples.keys()):
        return False
    if "class" in other.roles and not are_classes(
        [shelf_mark(one)[0] for one in columns.get(other.roles["class"], [])]
    ):
        return False
    if other.in_one_cell:
        return len(columns) > 1 and _hold_whole_books(title, edition)
    people, namesakes = (_share(values, lambda text: is_people(text, edition.language)) for values in (author, title))
    return people >= 0.5 and people > namesakes and len(columns) >= len(other.samples) - 1


def _guess_the_class(layout: Layout, columns: _Columns) -> None:
    def first(role: str, test: Callable[[list[str]], bool]) -> list[int]:
        found = [c for c, values in columns.items() if c not in layout.roles.values() and test(values)]
        layout.take_first(role, found)
        return found

    if first("class", lambda values: _share(values, is_call_number) >= 0.5):
        layout.roles["sign"] = layout.roles["class"]
    else:
        first("sign", lambda values: _share(values, is_sign) >= 0.5)
        found = first("class", are_classes)
        if len(found) > 1 or (found and _may_be_pages(columns[found[0]], columns)):
            layout.doubt = "class"
    first("grade", lambda values: _share(values, lambda text: grade_in(text, named=True)) >= 0.7)
    first("copies", lambda values: _share(values, lambda text: len(text) < 16 and copies_in(text)) >= 0.7)
    if "class" not in layout.roles:
        numbers = [c for c, values in columns.items() if _share(values, is_class) >= 0.5 and not is_counter(values)]
        layout.not_classes = [column for column in numbers if column not in layout.roles.values()]


def _may_be_pages(values: list[str], columns: _Columns) -> bool:
    """Bare numbers that never repeat, in a table that has other figures too."""
    figures = [one for one in columns.values() if _share(one, str.isdecimal) > 0.5 and not is_counter(one)]
    return len(figures) > 1 and len(set(values)) == len(values) > 3 and all(map(str.isdecimal, values))


def _guess_the_book(layout: Layout, free: _Columns, edition: Edition) -> None:
    def like_authors(values: list[str]) -> float:
        people = [value for value in values if is_people(value, edition.language)]
        return (len(people) + _share(people, INITIALS.search) * len(people) / 2) / len(values)

    roles, texts = layout.roles, _texts(free)
    if not texts:
        layout.roles, layout.doubt, layout.not_classes = {}, "", []
        return
    ranked = sorted((-like_authors(free[column]), column) for _, column in texts) if len(texts) > 1 else []
    longest = spread(free[texts[0][1]], _READ)
    if not ranked or _share(longest, lambda text: is_whole_book(text, edition)) > max(0.6, -ranked[0][0]):
        roles["author"] = roles["title"] = texts[0][1]
        return
    if -ranked[0][0] >= 0.5:
        roles["author"] = ranked[0][1]
        texts = [text for text in texts if text[1] != roles["author"]]
        if -ranked[1][0] >= max(0.5, -ranked[0][0] - 0.15):
            layout.doubt = layout.doubt or "author"
    roles["title"] = texts[0][1]
    if len(texts) > 1 and ("author" not in roles or texts[1][0] < 0.6 * texts[0][0]):
        layout.doubt = layout.doubt or ("title" if "author" in roles else "author")
