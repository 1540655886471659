"""The inventory book as a workbook to print: the copies, the write-offs, and the totals."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from authorsign.shelf import class_key
from signbot import clock, stock
from signbot.accession import date_text, number_key
from signbot.errors import FileError
from signbot.files.export import load
from signbot.files.formats import output
from signbot.files.sheet import Cell
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.library.copies import in_note
from signbot.records import Record, describe
from signbot.stock import Lot

_MOST_ROWS = 500_000
_WHOLE = 1000
_DIVISION = re.compile(r"[0-9]{1,2}|[^\W\d_]+(?: ?[0-9]{2})?")
# Each sheet's columns, with their widths.
_COPIES = {"date": 14, "number": 13, "book": 44, "year": 8, "price": 13, "call-number": 19, "note": 23, "gone": 16}
_WRITE_OFFS = {"gone": 14, "number": 13, "book": 40, "year": 8, "call-number": 18, "count": 9, "price": 13, "sum": 15}
_TOTALS = {"division": 18, "titles": 15, "arrived": 15, "gone": 15, "on-hand": 15, "sum": 26, "unpriced": 15}

_Copies = list[tuple[Record, Lot]]
_Row = Sequence[Cell]


def inventory_book(tick: Tick, path: Path, library_id: int, language: str) -> tuple[bytes, int]:
    """Also returns how many books' notes hold something for it."""
    records = asyncio.run(load(path, library_id))
    copies = sorted(((record, lot) for record in records for lot in record.stock), key=lambda pair: _order(pair[1]))
    if sum(lot.copies for _, lot in copies) > _MOST_ROWS:
        raise FileError("too-many-copies", _MOST_ROWS)
    content = output.xlsx(_Book(translator(language), copies, tick).sheets()) if copies else b""
    return content, sum(in_note(record) is not None for record in records)


def _order(lot: Lot) -> tuple[bool, list[str], str]:
    """By number, each series apart. Those with none follow by date."""
    return not lot.number, [part.zfill(20) for part in number_key(lot.number).split()], lot.day


def _date(day: str) -> Cell:
    return date.fromisoformat(day) if day.count("-") == 2 else date_text(day)


class _Book:
    def __init__(self, t: Translator, copies: _Copies, tick: Tick) -> None:
        self._t, self._copies, self._tick = t, copies, tick
        self._currencies = list(stock.worth(lot for _, lot in copies))

    def sheets(self) -> Iterator[output.OutputSheet]:
        yield self._sheet("copies", _COPIES, self._each_copy())
        yield self._sheet("write-offs", _WRITE_OFFS | {"reason": 20}, self._write_offs())
        yield self._sheet("totals", _TOTALS, self._totals())

    def _sheet(self, name: str, columns: dict[str, int], rows: Iterator[_Row]) -> output.OutputSheet:
        t, title = self._t, self._t.plain(f"inventory-{name}")
        unit = f", {self._currencies[0]}" if len(self._currencies) == 1 and self._currencies[0] else ""
        header = [t.plain(f"inventory-{one}") + (unit if one in ("price", "sum") else "") for one in columns]
        heading = t.plain("inventory-heading", title=title, date=date_text(clock.today().isoformat()))
        return output.OutputSheet(title, _under(header, rows), 0, list(columns.values()), page_heading=heading)

    def _money(self, *lots: Lot) -> Cell:
        """A number to reckon with, unless the library's prices are in several currencies."""
        sums = stock.worth(lots)
        if sums and len(self._currencies) == 1:
            return sum(sums.values()) / 100
        return stock.worth_text(lots)

    def _each_copy(self) -> Iterator[_Row]:
        for done, (record, lot) in enumerate(self._copies):
            self._tick("writing", done, len(self._copies))
            price, note = self._money(lot._replace(copies=1)), "; ".join(filter(None, [lot.source, record.note]))
            gone = ", ".join(filter(None, [date_text(lot.written_off), lot.reason]))
            row = [_date(lot.day), lot.number, _name(record, lot), lot.year, price, " ".join(record.label), note, gone]
            yield from [row] * lot.copies

    def _write_offs(self) -> Iterator[_Row]:
        """Each day's have their own total, for that day's act."""
        by_day: dict[str, _Copies] = defaultdict(list)
        for record, lot in self._copies:
            if lot.written_off:
                by_day[lot.written_off].append((record, lot))
        for day, copies in sorted(by_day.items()):
            for record, lot in copies:
                book = [lot.number, _name(record, lot), lot.year, " ".join(record.label)]
                yield [_date(day), *book, lot.copies, self._money(lot._replace(copies=1)), self._money(lot), lot.reason]
            lots = [lot for _, lot in copies]
            total = self._t.plain("inventory-day-total", date=date_text(day))
            yield ["", "", total, "", "", sum(lot.copies for lot in lots), "", self._money(*lots), ""]

    def _totals(self) -> Iterator[_Row]:
        by_division: dict[str, _Copies] = defaultdict(list)
        for record, lot in self._copies:
            division = _DIVISION.match(record.book.class_index)
            by_division[division[0].upper() if division else record.book.class_index].append((record, lot))
        for label in sorted(by_division, key=class_key):
            yield self._total(label or self._t.plain("no-class"), by_division[label])
        yield self._total(self._t.plain("inventory-total"), self._copies)

    def _total(self, label: str, copies: _Copies) -> _Row:
        here = stock.on_hand(lot for _, lot in copies)
        titles = len({record.id for record, lot in copies if not lot.written_off})
        arrived, on_hand = sum(lot.copies for _, lot in copies), stock.count(here)
        unpriced = stock.count(lot for lot in here if lot.price is None)
        return [label, titles, arrived, arrived - on_hand, on_hand, self._money(*here), unpriced]


def _under(header: _Row, rows: Iterator[_Row]) -> Iterator[_Row]:
    yield header
    yield from rows


def _name(record: Record, lot: Lot) -> str:
    return " — ".join(filter(None, [describe(record.book, _WHOLE), lot.publisher]))
