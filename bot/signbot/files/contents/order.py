"""Decides from a sheet's rows together where its surnames and its titles stand, and whether its lines have classes."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import log

from authorsign.filing import likelihoods, surname_first_share
from authorsign.lookup import Edition
from authorsign.text import language_of, one_line
from signbot.files.contents.class_cells import are_classes
from signbot.files.contents.decisions import Decision
from signbot.files.contents.lines import has_title_first, in_order, readings_of
from signbot.files.contents.outline import BookRow
from signbot.files.sheet import spread

_MOST_NAMES, _MOST_LINES = 420, 300
_LEAST_ROWS = 2
_KINDS_OF_LIST = {0.005: 0.4, 0.1: 0.15, 0.5: 0.1, 0.9: 0.1, 0.995: 0.25}
"""The share of a list's rows that are in one order, and how common such lists are taken to be."""
_DECISIVE = 0.8
_READERS_OWN = 0.2
"""The odds that the reader gives a name of opening with its surname before it has seen the words."""
_MOST_FOR_FIRST = 500
_FOR_LAST = 1 / 8
"""Kept low, since saints and pen names file under their first word in a list of any order."""
_CERTAIN = 1e30


@dataclass(frozen=True, slots=True)
class Order:
    surname_first: float = 1.0
    """As `SigningRules.surname_first`."""
    title_first: bool | None = None
    is_title_certain: bool = False
    has_classes: bool = True
    """For the lines that hold whole books."""

    @property
    def decisions(self) -> list[Decision]:
        found = []
        if self.surname_first != 1:
            found.append(Decision.SURNAME_FIRST if self.surname_first > 1 else Decision.SURNAME_LAST)
        if self.title_first is not None:
            found.append(Decision.TITLE_FIRST if self.title_first else Decision.TITLE_LAST)
        return found


def order_of(rows: Sequence[BookRow], edition: Edition, decided: frozenset[Decision]) -> Order:
    rows = [row for row in rows if not row.texts.get("details")]
    sample = spread([row for row in rows if row.layout.in_one_cell and "writer" not in row.texts], _MOST_LINES)
    for row in sample:
        row.readings = row.readings or readings_of(row.texts.get("title", ""), edition)
    lines = [(one_line(row.texts["title"]), row.readings) for row in sample if row.readings]
    shares = []
    for line, readings in lines:
        first, last = (
            sum(one.likelihood for one in readings if has_title_first(one.book, line) is end) for end in (True, False)
        )
        # In a bibliographic record the order is the standard's, and no habit of the list.
        shares += [first / (first + last)] if first + last > 0.5 and " / " not in line else []
    found = _settled(_share_of_the_list(shares, 1)) if len(shares) >= len(lines) / 2 else None
    said = _said(decided, Decision.TITLE_FIRST) if lines else None
    title_first, is_certain = found if said is None else said, said not in (None, found)
    if title_first is not None:
        lines = [(line, in_order(readings, line, title_first, is_certain)) for line, readings in lines]
    books = [readings[0].book for _, readings in lines]
    classes = [book.class_index for book in books if book.class_index]
    names = [row.texts.get("author", "") for row in rows if not (row.layout.in_one_cell or row.texts.get("forename"))]
    names = [*spread(list(dict.fromkeys(names)), _MOST_NAMES), *dict.fromkeys(book.author for book in books)]
    is_named = any(row.layout.says_surname_first for row in rows[:1])
    odds = _surname_odds([one_line(name[:300]) for name in names], edition, is_named, decided)
    return Order(odds, title_first, is_certain, len(classes) > len(books) / 4 and are_classes(classes))


def _surname_odds(names: list[str], edition: Edition, is_named: bool, decided: frozenset[Decision]) -> float:
    """A header that names the order counts as two plain rows."""
    each = (surname_first_share(name, language_of(name, edition.language)) for name in names)
    shares = [share for share in each if share is not None]
    if not shares:
        return 1
    share = _share_of_the_list([*shares, *([1.0, 1.0] if is_named else [])], _READERS_OWN)
    found, said = _settled(share), _said(decided, Decision.SURNAME_FIRST)
    if said not in (None, found):
        return _CERTAIN if said else 1 / _CERTAIN
    if found is None:
        return 1
    return min(share / (1 - share) / _READERS_OWN, _MOST_FOR_FIRST) if found else _FOR_LAST


def _said(decided: frozenset[Decision], decision: Decision) -> bool | None:
    return True if decision in decided else False if decision.opposite in decided else None


def _share_of_the_list(shares: list[float], own_odds: float) -> float:
    """The share of the rows in one order that best explains the reader's opinion of each; 0.5 if that is unclear.

    `own_odds` are those that the reader gives that order before it has seen the words.
    """
    if len(shares) < _LEAST_ROWS:
        return 0.5
    scores = [
        log(prior) + sum(log(share * one / own_odds + (1 - share) * (1 - one)) for one in shares)
        for share, prior in _KINDS_OF_LIST.items()
    ]
    found = dict(zip(_KINDS_OF_LIST, likelihoods(scores), strict=True))
    best = max(found, key=found.__getitem__)
    on_its_side = sum(likelihood for share, likelihood in found.items() if _settled(share) == _settled(best))
    return best if on_its_side > _DECISIVE else 0.5


def _settled(share: float) -> bool | None:
    """None for a list that has both orders."""
    return None if share == 0.5 else share > 0.5
