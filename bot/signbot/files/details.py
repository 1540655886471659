"""The last column of an export, which lets a book come back whole."""

import json
import zlib
from base64 import b64decode, b64encode
from dataclasses import dataclass
from typing import Any

from authorsign import EDITIONS, BookType
from authorsign.lookup import Choices
from authorsign.text import one_line
from signbot import stock
from signbot.accession import LONGEST_WORDS, MOST_COPIES, MOST_PRICE, read_date, read_price, read_year
from signbot.files.holdings import MOST_WITH_WRITTEN_OFF
from signbot.records import Record
from signbot.stock import Lot, Stock

_LEFT_SO = 2
"""What `clash` holds for a collision that was left so."""
_ROOM = 30_000
"""For the lots, in a cell of a workbook."""
_MOST_UNPACKED = 2_000_000


@dataclass(frozen=True, slots=True)
class Details:
    """What an export keeps of a book besides its fields, so that it comes back whole."""

    edition: str
    choices: Choices
    namesake: int
    apart: int
    left_so: bool
    printed: int
    stock: Stock
    """Empty if the export is older than lots, or they are spoilt. The row's cells then tell the copies."""


def details_text(record: Record) -> str:
    choices = record.choices
    more = {
        "type": choices.book_type,
        "subject": choices.subject,
        "reading": choices.reading,
        "namesake": record.entry.namesake,
        "apart": record.entry.apart,
        "clash": _LEFT_SO if record.left_so else 0,
        "printed": record.printed,
        "stock": _packed(record.stock),
    }
    mark = {} if choices.edition_mark is None else {"mark": choices.edition_mark}
    return json.dumps({"edition": record.edition, **{k: v for k, v in more.items() if v}, **mark}, ensure_ascii=False)


def _packed(lots: Stock) -> object:
    """Without `by`, which names a person. Lots that would overfill the cell are compressed, or at worst left out."""
    text = stock.dumps(tuple(lot._replace(by=None) for lot in lots))
    if len(text) < _ROOM / 2:  # the column is written with spaces
        return json.loads(text)
    packed = b64encode(zlib.compress(text.encode())).decode()
    return packed if len(packed) < _ROOM else None


def _unpacked(saved: Any) -> Stock:
    try:
        if isinstance(saved, str):
            saved = json.loads(zlib.decompressobj().decompress(b64decode(saved), _MOST_UNPACKED))
        lots = tuple(Lot(**fields | {"by": 0}) for fields in saved)
        are_sound = all(map(_is_sound, lots)) and sum(lot.copies for lot in lots) <= MOST_WITH_WRITTEN_OFF
    except (ValueError, TypeError, zlib.error):
        return ()
    return lots if are_sound and stock.count(lots) <= MOST_COPIES else ()


def _is_sound(lot: Lot) -> bool:
    """Anybody may have written the column."""
    days = (lot.came, lot.entered, lot.written_off)
    texts = (lot.number, lot.currency, lot.source, lot.year, lot.publisher, lot.reason, *days)
    return (
        all(isinstance(text, str) and len(text) <= LONGEST_WORDS and text.isprintable() for text in texts)
        and all(read_date(day) == day for day in days if day)
        and (not lot.year or read_year(lot.year) == lot.year)
        and (not lot.currency or read_price(f"0 {lot.currency}") == (0, lot.currency))
        and (lot.price is None or (type(lot.price) is int and 0 <= lot.price <= 100 * MOST_PRICE))
        and type(lot.copies) is int
        and (lot.copies == 1 if lot.number else lot.copies > 0)
    )


def read_details(text: str) -> Details | None:
    try:
        saved = json.loads(text)
        book_type = BookType(saved["type"]) if "type" in saved else None
        mark = bool(saved["mark"]) if "mark" in saved else None
        choices = Choices(
            book_type, one_line(saved.get("subject", ""))[:200], one_line(saved.get("reading", ""))[:200], mark
        )
        namesake, apart, printed = (abs(int(saved.get(key, 0))) % 10**18 for key in ("namesake", "apart", "printed"))
        left_so, lots = saved.get("clash") == _LEFT_SO, _unpacked(saved.get("stock", ()))
        details = Details(saved["edition"], choices, namesake, apart, left_so, printed, lots)
        return details if details.edition in EDITIONS else None
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        return None
