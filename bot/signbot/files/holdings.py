"""A book's copies as the cells of its row, and back.

Where copies differ, a cell says which it means: «450 ₽ [№ 745–747]; 500 ₽ [×2]».
"""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from typing import Any

from authorsign.reading import copies_in, count_in
from authorsign.text import one_line
from signbot import clock, stock
from signbot.accession import (
    LONGEST_WORDS,
    MOST_COPIES,
    Accession,
    date_text,
    number_key,
    numbers_text,
    price_text,
    read_date,
    read_numbers,
    read_price,
    read_year,
)
from signbot.files.imprints import imprint_in_cell
from signbot.files.sheet import LONGEST_CELL
from signbot.remarks import DAY, read_day
from signbot.stock import Lot, Stock

COLUMNS = ("year", "publisher", "number", "price", "came", "source", "written-off")
EXPORT_COLUMNS = ("class", "sign", "volume", "author", "title", "copies", "note", *COLUMNS)
MOST_WITH_WRITTEN_OFF = 10 * MOST_COPIES
_ROLES = frozenset([*COLUMNS, "copies", "sum", "kopecks"])
_SHOWN: dict[str, Callable[[Lot], str]] = {
    "publisher": lambda lot: lot.publisher,
    "year": lambda lot: lot.year,
    "price": lambda lot: "" if lot.price is None else price_text(lot.price, lot.currency),
    "came": lambda lot: date_text(lot.came),
    "source": lambda lot: lot.source,
}
_FIELDS = {"price": ["price", "currency"]}
_WHICH = re.compile(r" ?\[(№ [^][]+|×[0-9]{1,3})\];? ?")
_NOTHING = re.compile(r"[-–—_. ]*|б[/.\\]? ?[нцг]\.?|без (?:номера?|№)|нет?|ні|немає|няма|no|none|n/a|false", re.I)
_WHOLE = re.compile(r"([0-9]+|[0-9]{1,2}\s[0-9]{3})(?:[.,]0{1,2})?")
_DAY = re.compile(DAY, re.I)
_EXCEL_EPOCH = date(1899, 12, 30)
_OPENING_COUNT = re.compile(r"[0-9]{1,3}(?! ?[0-9])")
# «5/2019» and «№ 2019» are the numbers of acts.
_DATE = re.compile(r"(?<![0-9№/.-])(?<!№ )(?:[0-9]+[./-][0-9]+[./-][0-9]+|(?:[0-9]{2}\.)?[0-9]{4})(?![0-9/-])")


@dataclass(slots=True)
class Holding:
    stock: Stock = (Lot(),)
    unread: tuple[tuple[str, str], ...] = ()
    """The role and the text of each cell that is not what its column should hold. They go into the book's note."""
    doubts: tuple[tuple[str, str], ...] = ()
    """The key and the detail of each message about what was read, but may be wrong."""
    filed_as: str = ""
    """The heading or title from the word that a catalogue's record files it under, if the record says."""


def cells_of(lots: Stock) -> dict[str, str]:
    """By role. The count and the numbers are those of the copies on hand."""
    here, gone = stock.on_hand(lots), tuple(lot for lot in lots if lot.written_off)
    cells = {"copies": str(stock.count(here)), "number": numbers_text(stock.numbers(here))}
    for role, shown in _SHOWN.items():
        texts = set(map(shown, lots))
        cells[role] = texts.pop() if len(texts) == 1 else _in_parts(here + gone, shown)
    cells["written-off"] = _in_parts(gone, lambda lot: f"{date_text(lot.written_off)} {lot.reason}".strip())
    return {role: text[:LONGEST_CELL].strip() for role, text in cells.items()}


def _in_parts(lots: Stock, shown: Callable[[Lot], str]) -> str:
    parts = []
    for (text, is_numbered), run in groupby(lots, lambda lot: (shown(lot), bool(lot.number))):
        alike = list(run)
        which = f"№ {numbers_text(stock.numbers(alike))}" if is_numbered else f"×{sum(lot.copies for lot in alike)}"
        parts.append(f"{text or '—'} [{which}]")
    return "; ".join(parts)


def exported_holding(texts: Mapping[str, str], exact: Stock) -> Holding:
    """The `exact` lots, with whatever she has edited in the row's cells."""
    shown = cells_of(exact).items()
    edited = {role: texts[role] for role, text in shown if texts.get(role, text) != text}
    if not edited:
        return Holding(exact)
    stale = {
        field: Lot._field_defaults[field] for role in edited.keys() & _SHOWN for field in _FIELDS.get(role, [role])
    }
    if "written-off" in edited and _is_nothing("written-off", edited["written-off"], ()):
        stale |= {"written_off": "", "reason": ""}
    earlier = tuple(lot._replace(**stale) for lot in exact)
    counted = {role: text for role, text in cells_of(earlier).items() if role not in _SHOWN}
    return _Row(counted | edited, "", stock.numbers(exact)).read(earlier)


def read_holding(texts: Mapping[str, str], currency: str = "", known: Collection[str] = ()) -> Holding:
    """`texts` are a row's cells by role. `known` are numbers that need not look like any."""
    return Holding() if _ROLES.isdisjoint(texts) else _Row(texts, currency, known).read()


def _is_nothing(role: str, text: str, known: Collection[str]) -> bool:
    if role == "copies":
        return not text.strip()  # a dash or «нет» may mean that there are none
    is_zero = text == "0" and role not in ("price", "sum")
    return (is_zero or bool(_NOTHING.fullmatch(text))) and text not in known


class _Row:
    def __init__(self, texts: Mapping[str, str], currency: str, known: Collection[str]) -> None:
        filled = {role: text[:LONGEST_CELL] for role, text in texts.items() if role in _ROLES}
        for role in filled.keys() & {"number", "year"}:
            # A spreadsheet may write 10234 as 10234.0 or 10 234.
            if whole := _WHOLE.fullmatch(filled[role]):
                filled[role] = "".join(whole[1].split())
        if "number" in filled:
            filled["number"] = re.sub(r"(?<=\w) *\n\s*(?=\w)", ", ", filled["number"])
        self.cells = {role: one_line(text) for role, text in filled.items() if not _is_nothing(role, text, known)}
        self.currency, self.known, self.holding = currency, set(known), Holding()
        self.count = count_in(self.cells["copies"]) if "copies" in self.cells else None

    def read(self, earlier: Stock = ()) -> Holding:
        """`earlier` are the lots that the row had when it was exported."""
        cells, holding = self.cells, self.holding
        self._count()
        if "written-off" in cells:
            self._write_off(cells["written-off"])
        if earlier:
            self._inherit(earlier)
        if self.count == 0 and stock.count(holding.stock):
            holding.doubts += (("doubt-none-left", ""),)
        if "kopecks" in cells:
            role = "sum" if "sum" in cells and "price" not in cells else "price"
            cells[role] = f"{cells.get(role, 0)},{cells['kopecks']:0>2}"
        if "sum" in cells and "price" not in cells:
            # It may be that of one copy or of them all.
            if sum(lot.copies for lot in holding.stock) == 1:
                cells["price"] = cells["sum"]
            else:
                self._keep("sum")
        for role in _SHOWN:
            if role in cells:
                self._describe(role)
        return holding

    def _keep(self, role: str) -> None:
        self.holding.unread += ((role, self.cells[role]),)

    def _count(self) -> None:
        count = self.count or 0
        if "copies" in self.cells and (self.count is None or count > MOST_COPIES):
            self._keep("copies")
            opening = _OPENING_COUNT.match(self.cells["copies"])
            count = int(opening[0]) if opening else 0
        numbers = self._numbers(self.cells["number"], count or None) if "number" in self.cells else ()
        if "number" in self.cells and not numbers:
            self._keep("number")
        if count and numbers and count != len(numbers):
            self.holding.doubts += (("doubt-count", f"{count} ≠ {len(numbers)}"),)
        self.holding.stock = stock.new(count, Accession(numbers))

    def _numbers(self, text: str, count: int | None = None) -> tuple[str, ...]:
        items = text.split(", ")
        if not any(item in self.known for item in items):
            return read_numbers(text, count) or ()
        each = [(item,) if item in self.known else read_numbers(item) or () for item in items[:MOST_COPIES]]
        return sum(each, ()) if all(each) and sum(map(len, each)) <= MOST_COPIES else ()

    def _parts(self, text: str) -> list[tuple[str, str]]:
        """For each copy that a cell names, what it says of it and its number. Empty if any part cannot be read."""
        *pieces, tail = _WHICH.split(text)
        parts: list[tuple[str, str]] = []
        for said, which in zip(pieces[::2], pieces[1::2], strict=True):
            numbers = ("",) * int(which[1:]) if which[0] == "×" else self._numbers(which[2:])
            parts += [(said, number) for number in numbers]
            if tail or not numbers or len(parts) > MOST_WITH_WRITTEN_OFF:
                return []
        return parts

    def _write_off(self, text: str) -> None:
        lots = self.holding.stock
        if parts := self._parts(text):
            named = {number_key(number) for _, number in parts if number}
            has_none = self.count == 0 and "number" not in self.cells
            here = [] if has_none else [lot for lot in lots if number_key(lot.number) not in named]
            gone = [Lot(number=number, **self._written_off(said)) for said, number in parts]
            self.holding.stock = stock.in_lots(here + gone)
        elif _WHICH.search(text) or (stock.count(lots) > 1 and _may_mean_some(text, stock.numbers(lots))):
            self._keep("written-off")
            self.holding.doubts += (("doubt-written-off", ""),)
        else:
            said = self._written_off(text)
            self.holding.stock = tuple(lot._replace(**said) for lot in lots)

    def _inherit(self, earlier: Stock) -> None:
        """Each copy takes the particulars of the one that it most likely was. A further one takes what all share."""
        each, old = stock.one_by_one(self.holding.stock), stock.one_by_one(earlier)
        # Unless the cell names them anew, those that were written off stay so.
        gone = [] if self._parts(self.cells.get("written-off", "")) else [one for one in old if one.written_off]
        spare = dict(enumerate(one for one in old if not (gone and one.written_off)))
        was: dict[int, Lot] = {}
        for likeness in _LIKENESSES:
            places = _places(spare.items(), likeness)
            for place, one in enumerate(each):
                if place not in was and (free := places[likeness(one)]):
                    was[place] = spare.pop(free.popleft())
        shared = Lot(
            *(values[0] if len(set(values)) == 1 else default for default, *values in zip(Lot(), *earlier, strict=True))
        )
        further = shared._replace(copies=1, entered="", by=None)
        each = [
            was.get(place, further)._replace(number=one.number, written_off=one.written_off, reason=one.reason)
            for place, one in enumerate(each)
        ]
        self.holding.stock = stock.in_lots(each + gone)

    def _written_off(self, text: str) -> dict[str, Any]:
        written = max(filter(read_date, _DATE.findall(text)), key=len, default="")
        if not written:
            self.holding.doubts += (("doubt-undated", ""),)
        reason = text.removeprefix(written).strip(" ,;")[:LONGEST_WORDS]
        return {"written_off": read_date(written) or clock.today().isoformat(), "reason": reason}

    def _describe(self, role: str) -> None:
        text, lots = self.cells[role], self.holding.stock
        if parts := self._parts(text) if "[" in text else None:
            each = stock.one_by_one(lots)
            places, is_read = _places(enumerate(each), _key), True
            for words, number in parts:
                said, free = {} if words == "—" else self._fields(role, words), places[number_key(number)]
                is_read = is_read and said is not None and bool(free)
                if free:
                    place = free.popleft()
                    each[place] = each[place]._replace(**said or {})
            self.holding.stock = stock.in_lots(each)
        else:
            said = self._fields(role, text)
            is_read = said is not None
            self.holding.stock = tuple(lot._replace(**said or {}) for lot in lots)
        if not is_read:
            self._keep(role)

    def _fields(self, role: str, text: str) -> dict[str, Any] | None:
        """Those of a lot that the text gives; None if it is not of its kind."""
        if len(text) > LONGEST_WORDS:
            return None
        if role == "price":
            price = read_price(_plain_price(text))
            return price and {"price": price[0], "currency": price[1] or self.currency}
        if role == "publisher":
            imprint = imprint_in_cell(text)
            return {"publisher": imprint.publisher} | ({"year": imprint.year} if imprint.year else {})
        value = read_year(text) if role == "year" else _day(text) if role == "came" else text
        return {role: value} if value else None


def _key(lot: Lot) -> str:
    return number_key(lot.number)


_LIKENESSES: tuple[Callable[[Lot], object], ...] = (
    lambda lot: (_key(lot), bool(lot.written_off)),
    _key,
    lambda _: None,
)


def _places(copies: Iterable[tuple[int, Lot]], key: Callable[[Lot], object]) -> dict[object, deque[int]]:
    places: dict[object, deque[int]] = defaultdict(deque)
    for place, one in copies:
        places[key(one)].append(place)
    return places


def _may_mean_some(text: str, numbers: list[str]) -> bool:
    """Whether a mark of writing off may count copies, or name a few of them."""
    names_one = not set(map(number_key, re.findall(r"[\w./-]+", text))).isdisjoint(map(number_key, numbers))
    return names_one or bool(copies_in(text)) or any(re.fullmatch("[0-9]{1,3}", cell) for cell in text.split("; "))


def _plain_price(text: str) -> str:
    """A formula leaves a long fraction, some locales part thousands by a stop, and catalogues write «р. 165.00»."""
    if re.fullmatch(r"[0-9]+[.,][0-9]{4,}", text):
        return f"{float(text.replace(',', '.')):.2f}"
    text = re.sub(r"(?<=[0-9])[.,'](?=[0-9]{3}[.,][0-9]{1,2}\b)", "", text)
    return re.sub(r"^(\D{1,3})\.", r"\1", text)


def _day(text: str) -> str | None:
    """A date's cell that has lost its format holds a count of days."""
    if re.fullmatch(r"[2-9][0-9]{4}", text):
        return read_date((_EXCEL_EPOCH + timedelta(int(text))).isoformat())
    plain = re.sub(r"[ T][0-9]{1,2}:[0-9]{2}.*", "", text)
    plain = re.sub(r"^([0-9]{4})[./]([0-9]{2})[./]", r"\1-\2-", plain)
    return read_date(plain) or (read_day(plain, None) if _DAY.fullmatch(plain) else None)
