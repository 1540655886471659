"""Tells what each row of a table is. A fitted model judges the rows together, each with its neighbours as evidence."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from authorsign.reading import Reading
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.contents.chain import odds_of, weights, words_of
from signbot.files.contents.documents import is_a_list
from signbot.files.contents.grid import Grid
from signbot.files.contents.headings import lone_call_number
from signbot.files.contents.lines import IMPRINT, NAME_FIRST
from signbot.files.contents.row_features import RowTraits, TableProfile, row_features, seen
from signbot.files.sheet import spread

_SAMPLE = 360
_BOOK, _SURE, _UNLIKELY = 0.35, 0.8, 0.04
"""A book that is passed over costs more than a heading that is signed and marked."""
_TITLED = 0.15
"""Less is asked of a row that has words in a column of titles."""
_LEAST_ALIKE, _NEARLY_ALL = 5, 0.95
_LINE_MARKS = (IMPRINT, NAME_FIRST, re.compile(r"^\D.* [-–—] \D"), re.compile("; "), re.compile('[^«"„] [«"„]'))


class Kind(StrEnum):
    BOOK = auto()
    WORK = auto()
    """A book whose author is the heading above it."""
    MORE = auto()
    """A further line of the record above it."""
    WRITER = auto()
    GENRE = auto()
    """A heading between a writer and his works."""
    CLASS = auto()
    """A heading with an index, or a call number on a line of its own."""
    HEADING = auto()
    NOTE = auto()
    """An annotation, or a remark on the book above."""
    TOTAL = auto()
    PROSE = auto()
    HEADER = auto()
    GOODS = auto()


class Verdict(NamedTuple):
    kind: Kind
    is_unsure: bool = False
    may_be_a_book: bool = False
    readings: Sequence[Reading] = ()
    """Of its line, if that was read. Reading is most of a line's cost."""

    @property
    def is_a_book(self) -> bool:
        return self.kind in (Kind.BOOK, Kind.WORK)


class Judged(NamedTuple):
    verdicts: dict[int, Verdict]
    """A row that has none is a book."""
    is_a_list: bool


def judge(grid: Grid, filled: dict[int, dict[int, str]]) -> Judged:
    """The verdicts are those for a list of books, whether or not the table seems to be one."""
    if not filled:
        return Judged({}, is_a_list=True)
    rows = [seen(grid, grid.row(place)) for place in spread(list(filled), _SAMPLE)]
    profile = TableProfile(grid, rows)
    verdicts = verdicts_on(rows, profile)
    seems_a_list = is_a_list(grid, rows, {place: verdict.kind for place, verdict in verdicts.items()})
    # To judge them all only to refuse them would take minutes.
    if sum(verdict.is_a_book for verdict in verdicts.values()) * len(filled) > MOST_BOOKS * len(rows):
        raise FileError("too-many-books", MOST_BOOKS)
    if len(rows) < len(filled):
        known = {one.row.place: one for one in rows}
        rows = [known.get(place) or seen(grid, grid.row(place)) for place in _worth_judging(grid, filled, verdicts)]
        verdicts = verdicts_on(rows, profile)
    if not seems_a_list:
        # It is read only if she insists, and then its items are what she means.
        verdicts |= {place: Verdict(Kind.BOOK, True) for place, one in verdicts.items() if one.kind is Kind.GOODS}
    return Judged(_with_orphans(verdicts), seems_a_list)


def verdicts_on(rows: Sequence[RowTraits], profile: TableProfile) -> dict[int, Verdict]:
    verdicts, found = {}, odds_of("rows", list(Kind), row_features(rows, profile))
    as_more = [*(odds[Kind.MORE] for odds in found), 0]
    for one, odds, more_below in zip(rows, found, as_more[1:], strict=True):
        as_a_book = odds[Kind.BOOK] + odds[Kind.WORK]
        is_a_book = as_a_book > (_TITLED if one.row.title else _BOOK)
        kind = max((Kind.BOOK, Kind.WORK) if is_a_book else Kind, key=odds.__getitem__)
        if len(one.row.cells) == 1 and all(lone_call_number(one.row.text) or [""]):
            kind = Kind.CLASS  # a class with its sign can be nothing else
        # A bare title may have its author on the next line.
        may_go_on = one.look == "words" and _UNLIKELY < more_below < 0.5
        is_known = one.look == "listed book" and kind is Kind.PROSE
        may_be_a_book = is_known or (as_a_book > _UNLIKELY and odds[Kind.TOTAL] < 0.5)
        verdicts[one.row.place] = Verdict(kind, odds[kind] < _SURE or may_go_on, may_be_a_book, one.readings)
    return verdicts


def _with_orphans(verdicts: dict[int, Verdict]) -> dict[int, Verdict]:
    """A writer over no works, a further line of no record, and a list's only row are books, if doubtful ones."""
    kinds = [None, *(verdict.kind for verdict in verdicts.values()), None]
    for (place, verdict), before, after in zip(verdicts.items(), kinds, kinds[2:], strict=False):
        heads_nothing = verdict.kind is Kind.WRITER and after not in (Kind.WORK, Kind.GENRE, Kind.NOTE, Kind.BOOK)
        follows_nothing = verdict.kind is Kind.MORE and before not in (Kind.BOOK, Kind.WORK, Kind.MORE)
        is_alone = len(verdicts) == 1 and verdict.kind not in (Kind.BOOK, Kind.PROSE, Kind.NOTE, Kind.TOTAL)
        if heads_nothing or follows_nothing or is_alone:
            verdicts[place] = verdict._replace(kind=Kind.BOOK, is_unsure=True)
    return verdicts


def _worth_judging(grid: Grid, filled: dict[int, dict[int, str]], sample: dict[int, Verdict]) -> list[int]:
    """A long list is spared the rows of a shape that was nearly always a book's in its sample."""
    shapes = {place: _shape(cells, grid.own) for place, cells in filled.items()}
    alike = Counter(shapes[place] for place in sample)
    books = Counter(shapes[place] for place, verdict in sample.items() if verdict.kind is Kind.BOOK)
    plain = {
        shape for shape, count in books.items() if shape and count >= max(_NEARLY_ALL * alike[shape], _LEAST_ALIKE)
    }
    odd = {rank for rank, place in enumerate(filled) if shapes[place] not in plain or place < grid.layout.start}
    near = {rank + step for rank in odd for step in (-1, 0, 1)}
    return [place for rank, place in enumerate(filled) if rank in near]


def _shape(cells: dict[int, str], own: list[int]) -> Hashable:
    """None for a row that has to be read: a line of bare words, or one that opens as a total or a header does."""
    text = next((cells[column] for column in own if column in cells), "")
    if _opens_no_book(text.partition(" ")[0]):
        return None
    if len(cells) > 1:
        return tuple(cells)
    return tuple(mark for mark in _LINE_MARKS if mark.search(text)) or None


@lru_cache(maxsize=16384)
def _opens_no_book(word: str) -> bool:
    scores = weights("rows").scores(f"{feature} {own[:5]}" for own in words_of(word)[:1] for feature in ("opens", "w"))
    return max(scores[kind] for kind in (Kind.TOTAL, Kind.HEADER, Kind.PROSE)) - scores[Kind.BOOK] > 1
