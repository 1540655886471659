"""Decides which column of a sheet holds what. A fitted model labels the columns, and each role takes the best."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from authorsign.lookup import Edition
from authorsign.shelf import shelf_mark
from authorsign.text import CYRILLIC
from signbot.accession import read_price, read_year
from signbot.files.contents.chain import Odds, odds_of
from signbot.files.contents.class_cells import (
    are_classes,
    class_in_cell,
    has_shape,
    is_call_number,
    is_counter,
    is_date,
)
from signbot.files.contents.column_features import (
    Columns,
    column_features,
    features_of_a_name,
    sample_of,
    share,
    wordiest,
)
from signbot.files.contents.headers import Header, find_header, later_headers
from signbot.files.holdings import EXPORT_COLUMNS
from signbot.files.sheet import Sheet
from signbot.language import messages_matching

ROLES = ("author", "title", "class", "sign", "copies", "number", "price", "came", "source", "year", "publisher")
"""Those that the user can correct. The others are sum, kopecks, forename, volume, grade, details, and index:
the class of a row whose shelf mark is missing."""
OF_COPIES = ("number", "price", "sum", "kopecks", "came", "source", "year", "publisher")
_AUTHORS = ("surname", "author")
"""The first is under a name that says in which order, such as «Автор (ФИО)»."""
_CLASSES = ("mark", "bbk", "udc", "class")
_PLAIN = ("sign", "volume", "copies", "number", "came", "source", "year", "publisher")
_BY_NAME = (*_PLAIN, "price", "cost", "sum", "kopecks", "written-off", "note")
LABELS = (*_AUTHORS, "forename", "more-authors", "title", "whole", *_CLASSES, "grade", *_BY_NAME, "other")
"""A column of `whole` books has author and title together."""
_AUTHOR = re.compile("автор|author|avtor", re.I)
_OF_RECORDS = {"author": 1, "title": 2, "class": 3, "sign": 4}
_GROUPS = (_AUTHORS, _CLASSES, *((label,) for label in LABELS))
_POSSIBLE, _LIKELY, _SURE = 0.08, 0.6, 0.75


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
    names_authors: bool = False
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


def find_layouts(sheets: list[Sheet], edition: Edition, chosen: Mapping[str, Mapping[str, int]]) -> list[list[Layout]]:
    """Those of each sheet's tables. `chosen` are her corrections by the sheet's place; -1 is for no column."""
    found = [list(_tables(sheet, place, edition)) for place, sheet in enumerate(sheets)]
    headed = [first for first, *_ in found if first.is_named]
    for place, (first, *_) in enumerate(found):
        if not first.is_named and (like := next((other for other in headed if _continues(first, other)), None)):
            first = replace(like, sheet=place, name=first.name, start=0, header=None, samples=first.samples)
        if sheets[place].is_hidden and not all(sheet.is_hidden for sheet in sheets):
            first = replace(first, roles={}, doubt="", not_classes=[])
        found[place][0] = first
        if corrections := chosen.get(str(place)):
            found[place] = [_corrected(first, corrections)]
    return found


def _tables(sheet: Sheet, place: int, edition: Edition) -> Iterator[Layout]:
    if sheet.is_records:
        yield Layout(place, sheet.name, 1, 0, dict(_OF_RECORDS), is_named=True)
        return
    first = find_header(sheet.rows)
    later = list(later_headers(sheet.rows, first.row)) if first else []
    for header, following in pairwise([first, *later, None]):
        layout = Layout(place, sheet.name)
        if header:
            layout = Layout(place, sheet.name, header.row + header.height, header.row, is_named=True)
        columns = sample_of(sheet.rows[layout.start : following and following.row])
        layout.samples = {one: (header and header.names.get(one)) or values[0] for one, values in columns.items()}
        if header or len(columns) > 1:
            _Table(layout, header, columns, edition).fill_in()
        else:
            layout.roles = {role: column for column in wordiest(columns) for role in ("author", "title")}
        yield layout


def _continues(layout: Layout, other: Layout) -> bool:
    """Whether a sheet with no header has the columns of one that has a header."""
    has_its_books = all(layout.roles.get(role) == other.roles.get(role) for role in ("author", "title"))
    is_as_wide = layout.samples.keys() <= other.samples.keys() and len(layout.samples) >= len(other.samples) - 1
    return has_its_books and is_as_wide and len(layout.samples) > 1 and not layout.doubt


def _corrected(layout: Layout, chosen: Mapping[str, int]) -> Layout:
    roles = {role: column for role, column in {**layout.roles, **chosen}.items() if column >= 0}
    # A column that she has given a role loses what its header said of the copies.
    stale = {role for role in (*OF_COPIES, "copies", "grade", "forename") if roles.get(role) in chosen.values()}
    if "price" in chosen and chosen["price"] != layout.roles.get("price"):
        stale |= {"sum", "kopecks"}
    if "author" in chosen:
        layout = replace(layout, other_authors=[], says_surname_first=False)
    if "class" in chosen:
        layout = replace(layout, not_classes=[])
        stale.add("index")
    roles = {role: column for role, column in roles.items() if role in chosen or role not in stale}
    return replace(layout, roles=roles, doubt="", chosen=frozenset(chosen))


def _likeliest(odds: Odds, groups: Sequence[tuple[str, ...]] = _GROUPS) -> tuple[str, float]:
    """A label, and the probability of it and its kin together."""
    best = max(groups, key=lambda group: sum(odds[label] for label in group))
    return max(best, key=odds.__getitem__), sum(odds[label] for label in best)


class _Table:
    def __init__(self, layout: Layout, header: Header | None, columns: Columns, edition: Edition) -> None:
        self.layout, self.names, self.columns = layout, header.names if header else {}, columns
        self.language = edition.language
        features = column_features(self.names, columns, edition)
        self.odds = dict(zip(features, odds_of("columns", LABELS, features.values()), strict=True))
        self.labels = {column: _likeliest(odds) for column, odds in self.odds.items()}
        self.by_name: dict[int, str] = {}
        """What each name says by itself."""
        for column, name in self.names.items():
            self._heed_the_name(column, odds_of("columns", LABELS, [features_of_a_name(name)])[0])
        # To go without authors in silence is worse than to ask.
        spare = [(self.odds[one]["author"], one) for one in self.having("other") if one in columns]
        sure, best = max(spare, default=(0, 0))
        if sure > _POSSIBLE and not self.having(*_AUTHORS, "whole"):
            self.labels[best] = "author", sure
        if "authorsign" in self.names.values():
            own = {name: role for role in EXPORT_COLUMNS for name in messages_matching(f"column-{role}")}
            own["authorsign"] = "details"
            self.labels |= {column: (own[name], 1) for column, name in self.names.items() if name in own}

    def _heed_the_name(self, column: int, odds: Odds) -> None:
        """Any numbers could be prices or counts, and under a plain «Цена» odd values are to be remarked on."""
        label, sure = _likeliest(odds)
        self.by_name[column], by_values = label, self.labels[column][0]
        if by_values in _BY_NAME and odds[by_values] > _POSSIBLE:
            return
        if label in _BY_NAME and sure > _LIKELY:
            self.labels[column] = label, sure
        elif by_values in _BY_NAME and by_values != "sign":
            self.labels[column] = "other", 1

    def having(self, *labels: str) -> list[int]:
        """Those with values first; then in the order of these labels, the surer before the others."""
        found = [
            (labels.index(label), -round(sure, 1), c) for c, (label, sure) in self.labels.items() if label in labels
        ]
        return sorted((column for *_, column in sorted(found)), key=lambda column: column not in self.columns)

    def fill_in(self) -> None:
        layout = self.layout
        for role in (*_PLAIN, "grade", "details"):
            layout.take_first(role, self.having(role))
        self._take_the_book()
        self._take_the_class()
        self._take_the_copies()
        for role in ("author", "title", "class") if len(self.columns) > 1 else ():
            if layout.roles.get(role) in self.columns and self.labels[layout.roles[role]][1] < _SURE:
                layout.doubt = layout.doubt or role
        # Bare numbers with no name may as well be marks, grades or shelves.
        for column in self.having("copies")[:1]:
            is_bare = not self.names and share(self.columns[column], str.isdecimal) > 0.5
            if is_bare or self.labels[column][1] < _LIKELY:
                layout.doubt = layout.doubt or "copies"

    def _take_the_book(self) -> None:
        def is_romanised(column: int) -> bool:
            return share(self.columns.get(column, []), CYRILLIC.search) < 0.5

        layout = self.layout
        authors, titles = (sorted(self.having(*labels), key=is_romanised) for labels in (_AUTHORS, ["title"]))
        has_authors, has_titles = (bool(self.columns.keys() & found) for found in (authors, titles))
        whole = [column for column in self.having("whole") if column in self.columns]
        if not (whole or has_authors or has_titles):
            authors = titles = wordiest(self.columns)[:1]
        elif whole and not (has_authors and has_titles):
            authors = titles = whole[:1]
        elif not has_titles and (texts := [c for c in wordiest(self.columns) if self.labels[c][0] == "other"]):
            titles, layout.doubt = texts, "title"
        layout.take_first("title", titles)
        layout.take_first("author", authors)
        layout.names_authors = any(_AUTHOR.search(self.names.get(column, "")) for column in authors)
        if authors and not layout.in_one_cell:
            layout.other_authors = [*authors[1:], *self.having("more-authors")]
            layout.says_surname_first = self.labels[authors[0]][0] == "surname"
            layout.take_first("forename", self.having("forename"))

    def _take_the_class(self) -> None:
        """A shelf mark outranks the full index. Russian libraries shelve by BBK and the others by UDC."""
        layout, schemes = self.layout, ("bbk", "udc") if self.language == "ru" else ("udc", "bbk")
        possible = self.having("mark", *schemes, "class", *(() if self.names else ["other"]))
        signed = [one for one in possible if share(self.columns.get(one, []), is_call_number) > 0.5]
        found = [one for one in possible if self._has_classes(one) and one != layout.roles.get("title")]
        found = list(dict.fromkeys([*signed, *found]))
        self.labels |= {one: _likeliest(self.odds[one], [_CLASSES]) for one in found}
        layout.take_first("class", found)
        if not found:
            spare = (one for one in self.columns if one not in layout.roles.values())
            layout.not_classes = [one for one in spare if self._seems_of_classes(one)]
        elif found[0] in signed or self.labels[found[0]][0] == "mark":
            layout.take_first("index", found[1:])
            if layout.roles.get("sign") not in self.columns:
                layout.roles["sign"] = found[0]
        elif sum(one in self.columns and (self.labels[one][0] in schemes or not self.names) for one in found) > 1:
            layout.doubt = layout.doubt or "class"

    def _has_classes(self, column: int) -> bool:
        values = self.columns.get(column, [])
        if not self.names:
            return are_classes(values)
        if self.by_name.get(column) not in (*_CLASSES, "grade"):
            return are_classes(values) and not all(map(str.isdecimal, values))
        shaped = share(values, lambda text: is_date(text) or class_in_cell(shelf_mark(text)[0]))
        # A long sheet may have its few classes in rows that the sample has missed.
        return shaped >= 0.5 or (self.labels[column][0] in ("bbk", "udc") and (shaped > 0 or not values))

    def _seems_of_classes(self, column: int) -> bool:
        if column in self.by_name:
            return self.by_name[column] in _CLASSES
        return share(self.columns[column], has_shape) > 0.5 and not is_counter(self.columns[column])

    def _take_the_copies(self) -> None:
        layout, costs, sums = self.layout, self.having("cost"), self.having("sum")
        # Beside a sum, a cost is that of one copy. A library pays the price with its tax.
        prices = self.having("price") or (costs if sums else [])
        layout.take_first("price", sorted(prices, key=lambda column: "без" in self.names.get(column, "")))
        layout.take_first("sum", sums or costs)
        money = layout.roles.get("price", layout.roles.get("sum"))
        layout.take_first("kopecks", [column for column in self.having("kopecks") if column - 1 == money])
        for column in self.having("price", "cost", "sum"):
            words = re.findall(r"[^\W\d_]+|[₽₴€$]", self.names.get(column, ""))
            layout.currencies[column] = next((price[1] for word in words if (price := read_price(f"1 {word}"))), "")
        days = self.columns.get(layout.roles.get("came", -1), [])
        # Bare years under a bare «Дата» are as likely those of printing.
        if share(days, read_year) > 0.5 and " " not in self.names.get(layout.roles["came"], ""):
            del layout.roles["came"]
        layout.is_month_first = any(re.match("(?:0?[1-9]|1[0-2])/(?:1[3-9]|[23][0-9])/", day) for day in days)
        layout.wordings = {role: sorted(found) for role in ("note", "written-off") if (found := self.having(role))}
