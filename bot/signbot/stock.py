"""A book's copies, in the order in which they came, with those that are written off."""

import json
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from signbot.accession import Accession, number_key, price_text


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


def count_written_off(stock: Iterable[Lot]) -> int:
    return sum(lot.copies for lot in stock if lot.written_off)


def on_hand(stock: Iterable[Lot]) -> Stock:
    return tuple(lot for lot in stock if not lot.written_off)


def numbers(stock: Iterable[Lot]) -> list[str]:
    return [lot.number for lot in stock if lot.number]


def facts(stock: Iterable[Lot]) -> set[tuple[str, object]]:
    """All that she has said of the copies. A bare count has none."""
    return {(name, value) for lot in stock for name, value in _known_of(lot).items() if name in ("number", *_DESCRIBED)}


def one_by_one(stock: Iterable[Lot]) -> list[Lot]:
    return [one for lot in stock for one in [lot._replace(copies=1)] * lot.copies]


def in_lots(copies: Iterable[Lot]) -> Stock:
    runs = groupby(copies, lambda lot: lot._replace(copies=1))
    return tuple(one._replace(copies=sum(lot.copies for lot in alike)) for one, alike in runs)


def new(copies: int | None, accession: Accession) -> Stock:
    """There is a copy for each number, whatever the count."""
    lot = _described(Lot(), accession)
    numbered = tuple(lot._replace(number=number) for number in accession.numbers)
    rest = (copies or len(numbered) or 1) - len(numbered)
    return (*numbered, lot._replace(copies=rest)) if rest > 0 else numbered


def _described(lot: Lot, accession: Accession) -> Lot:
    given = {name: value for name in _DESCRIBED if (value := getattr(accession, name)) not in (None, "")}
    return lot._replace(**given) if given else lot


def delivered(stock: Stock, delivery: Accession) -> Stock:
    """With the delivery's date and source, where the copies have none of their own."""
    return tuple(lot._replace(came=lot.came or delivery.came, source=lot.source or delivery.source) for lot in stock)


def recounted(stock: Stock, copies: int, like: Lot = Lot()) -> Stock:  # noqa: B008
    """Those that go are the newest, and the ones with no number before any that has one."""
    if (more := copies - count(stock)) >= 0:
        return (*stock, like._replace(copies=more)) if more else stock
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


def _delivery_of(lot: Lot) -> Accession:
    return Accession(**{name: getattr(lot, name) for name in _DESCRIBED})


def deliveries(stock: Stock) -> list[tuple[int, Accession]]:
    """The copies on hand that differ in nothing but their numbers: how many they are, and all that is said of them."""
    alike: dict[Accession, list[Lot]] = {}
    for lot in on_hand(stock):
        alike.setdefault(_delivery_of(lot), []).append(lot)
    return [(count(lots), replace(said, numbers=tuple(numbers(lots)))) for said, lots in alike.items()]


def restated(stock: Stock, stated: Sequence[tuple[int, Accession]]) -> Stock:
    """With each of its `deliveries` as it is now stated, and any further ones. A copy that stays keeps its place."""
    each: list[Lot | None] = list(one_by_one(stock))
    places: dict[Accession, dict[int, Lot]] = {}
    for place, one in enumerate(one_by_one(stock)):
        if not one.written_off:
            places.setdefault(_delivery_of(one), {})[place] = one
    for (copies, said), old in zip(stated, [*places.values(), *[{}] * len(stated)], strict=False):
        staying = sorted(old, key=lambda place: old[place].number not in said.numbers)[:copies]
        held = set(numbers(old.values()))
        free = iter([number for number in said.numbers if number not in held])
        values = {name: getattr(said, name) for name in _DESCRIBED}
        for place, one in old.items():
            if place in staying:
                each[place] = one._replace(
                    number=one.number if one.number in said.numbers else next(free, ""), **values
                )
            else:
                each[place] = None
        each += [Lot(number=next(free, ""), **values) for _ in range(copies - len(staying))]
    return in_lots(filter(None, each))


def retracted(stock: Stock, accession: Accession) -> Stock:
    """Without what the accession has said of it."""
    lots = []
    for lot in stock:
        said = [name for name in _DESCRIBED if getattr(lot, name) == getattr(accession, name)]
        said += ["number"] if lot.number in accession.numbers else []
        lots.append(lot if lot.written_off else lot._replace(**{name: Lot._field_defaults[name] for name in said}))
    return in_lots(lots)


def united(stock: Stock, same: Stock) -> Stock:
    """Two records of the same copies. Each copy gains what only the other record knows of it."""
    each, others = one_by_one(stock), one_by_one(same)
    numbered = {number_key(one.number): place for place, one in enumerate(each) if one.number}
    paired = {at: numbered[key] for at, one in enumerate(others) if (key := number_key(one.number)) in numbered}
    free = sorted(set(range(len(each))) - set(paired.values()))
    for at, one in sorted(enumerate(others), key=lambda pair: not pair[1].number):
        fitting = (place for place in free if _may_be_one(each[place], one))
        if at not in paired and (place := next(fitting, None)) is not None:
            paired[at] = place
            free.remove(place)
    for at, place in paired.items():
        each[place] = Lot(**_known_of(others[at]) | _known_of(each[place]))
    return in_lots([*each, *(one for at, one in enumerate(others) if at not in paired)])


def fills_in(stock: Stock, same: Stock) -> bool:
    """Whether any copy would gain something from being `united`."""
    each = one_by_one(stock)
    return bool(facts(same)) and one_by_one(united(stock, same))[: len(each)] != each


def _may_be_one(one: Lot, other: Lot) -> bool:
    return not (one.number and other.number) and one.written_off == other.written_off


def first_to_go(stock: Stock, copies: int) -> Stock:
    """So many of those on hand: the oldest, and the ones with no number before any that has one."""
    return in_lots(sorted(one_by_one(on_hand(stock)), key=lambda one: bool(one.number))[:copies])


def written_off(stock: Stock, leaving: Stock, day: str, reason: str) -> Stock:
    each = one_by_one(stock)
    for one in one_by_one(leaving):
        each[each.index(one)] = one._replace(written_off=day, reason=reason)
    return in_lots(each)


def worth(lots: Iterable[Lot]) -> dict[str, int]:
    """By currency. A price that names none is in the only one that the others name."""
    sums: Counter[str] = Counter()
    for lot in lots:
        if lot.price is not None:
            sums[lot.currency] += lot.price * lot.copies
    named = [currency for currency in sums if currency]
    return {named[0]: sums.total()} if len(named) == 1 else dict(sums)


def worth_text(lots: Iterable[Lot]) -> str:
    return " + ".join(price_text(amount, currency) for currency, amount in worth(lots).items())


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


def _known_of(lot: Lot) -> dict[str, Any]:
    return {name: value for name, value in lot._asdict().items() if value != Lot._field_defaults[name]}


@lru_cache(maxsize=256)  # most books of a library have the same one plain copy
def loads(text: str) -> Stock:
    return tuple(Lot(**fields) for fields in json.loads(text))
