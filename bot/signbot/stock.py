"""A book's copies, in the order in which they came, with those that are written off."""

import json
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import groupby
from typing import NamedTuple

from signbot.accession import Accession, number_key


class Lot(NamedTuple):
    """Copies that are alike in all that is known of them, so one with a number is a single copy. A stored format."""

    copies: int = 1
    number: str = ""
    price: int | None = None
    """Of one copy, in hundredths."""
    currency: str = ""
    came: str = ""
    """An ISO date, or its beginning, as the other dates are."""
    source: str = ""
    year: str = ""
    """Copies of one book may be of different printings, so each has its own year and publisher."""
    publisher: str = ""
    entered: str = ""
    """The day on which they were recorded, if that is known."""
    by: int | None = None
    """The member who recorded them: 0 if that is not known, and None until they are stored."""
    written_off: str = ""
    reason: str = ""

    @property
    def day(self) -> str:
        """When they came, as far as we know."""
        return self.came or self.entered


Stock = tuple[Lot, ...]
_DESCRIBED = ("price", "currency", "came", "source", "year", "publisher")


def count(stock: Iterable[Lot]) -> int:
    return sum(lot.copies for lot in stock if not lot.written_off)


def on_hand(stock: Iterable[Lot]) -> Stock:
    return tuple(lot for lot in stock if not lot.written_off)


def numbers(stock: Iterable[Lot]) -> list[str]:
    return [lot.number for lot in stock if lot.number]


def one_by_one(stock: Iterable[Lot]) -> list[Lot]:
    return [one for lot in stock for one in [lot._replace(copies=1)] * lot.copies]


def in_lots(copies: Iterable[Lot]) -> Stock:
    return tuple(lot._replace(copies=len(list(alike))) for lot, alike in groupby(one_by_one(copies)))


def new(copies: int | None, accession: Accession) -> Stock:
    """There is a copy for each number, whatever the count."""
    lot = _described(Lot(), accession)
    numbered = tuple(lot._replace(number=number) for number in accession.numbers)
    rest = (copies or len(numbered) or 1) - len(numbered)
    return (*numbered, lot._replace(copies=rest)) if rest > 0 else numbered


def _described(lot: Lot, accession: Accession) -> Lot:
    given = {name: value for name in _DESCRIBED if (value := getattr(accession, name)) not in (None, "")}
    return lot._replace(**given) if given else lot


def recounted(stock: Stock, copies: int) -> Stock:
    """Those that go are the newest, and the ones with no number before any that has one."""
    if copies >= count(stock):
        return (*stock, Lot(copies - count(stock))) if copies > count(stock) else stock
    each = one_by_one(stock)
    leaving = sorted(_places(each), key=lambda place: (bool(each[place].number), -place))[: count(stock) - copies]
    return in_lots(one for place, one in enumerate(each) if place not in leaving)


def _places(each: list[Lot], named: Collection[str] = ()) -> list[int]:
    """Of the copies on hand; only of those with these numbers, if any are named."""
    keys = set(map(number_key, named))
    return [at for at, one in enumerate(each) if not one.written_off and (not keys or number_key(one.number) in keys)]


def unnumbered(stock: Stock) -> int:
    return count(lot for lot in stock if not lot.number)


def unknown_numbers(stock: Stock, some: Iterable[str]) -> list[str]:
    known = set(map(number_key, numbers(stock)))
    return [number for number in some if number_key(number) not in known]


def described(stock: Stock, accession: Accession, named: Collection[str] = ()) -> Stock:
    """Says it of the copies `named`, or else of those that its own numbers name, or else of all.

    A number that the book lacks goes to a named copy or to one with no number. Past those, it makes a new copy.
    """
    each, lacking = one_by_one(stock), unknown_numbers(stock, accession.numbers)
    meant = _places(each, named or accession.numbers)
    free = meant if named else [place for place in _places(each) if not each[place].number]
    for place, number in zip(free, lacking, strict=False):
        each[place] = each[place]._replace(number=number)
    for place in {*meant, *free[: len(lacking)]}:
        each[place] = _described(each[place], accession)
    return in_lots([*each, *(_described(Lot(number=number), accession) for number in lacking[len(free) :])])


def written_off(stock: Stock, copies: int, named: Collection[str], day: str, reason: str) -> Stock:
    """The copies `named`; or else so many of the oldest, those with no number first."""
    each = one_by_one(stock)
    for place in sorted(_places(each, named), key=lambda place: bool(each[place].number))[: len(named) or copies]:
        each[place] = each[place]._replace(written_off=day, reason=reason)
    return in_lots(each)


def taken_back(stock: Stock, before: Stock, after: Stock) -> Stock | None:
    """Undoes a change from `before` to `after`, and keeps later ones. None if those have touched the same copies."""
    if stock == after:
        return before
    now, was, became = (Counter(one_by_one(lots)) for lots in (stock, before, after))
    if not became - was <= now:
        return None
    return in_lots([*(was - became).elements(), *(now - (became - was)).elements()])


def dumps(stock: Stock) -> str:
    return json.dumps(list(map(_known_of, stock)), ensure_ascii=False, separators=(",", ":"))


def _known_of(lot: Lot) -> dict[str, object]:
    return {name: value for name, value in lot._asdict().items() if value != Lot._field_defaults[name]}


def loads(text: str) -> Stock:
    return tuple(Lot(**fields) for fields in json.loads(text))
