"""The last column of an export, which lets a book come back whole."""

import json
from dataclasses import dataclass

from authorsign import EDITIONS, BookType
from authorsign.lookup import Choices
from authorsign.text import one_line
from signbot.records import Record

_LEFT_SO = 2
"""What `clash` holds for a collision that was left so."""


@dataclass(frozen=True, slots=True)
class Details:
    """What an export keeps of a book besides its fields, so that it comes back whole."""

    edition: str
    choices: Choices
    namesake: int
    apart: int
    left_so: bool
    printed: int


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
    }
    mark = {} if choices.edition_mark is None else {"mark": choices.edition_mark}
    return json.dumps({"edition": record.edition, **{k: v for k, v in more.items() if v}, **mark}, ensure_ascii=False)


def read_details(text: str) -> Details | None:
    try:
        saved = json.loads(text)
        book_type = BookType(saved["type"]) if "type" in saved else None
        mark = bool(saved["mark"]) if "mark" in saved else None
        choices = Choices(
            book_type, one_line(saved.get("subject", ""))[:200], one_line(saved.get("reading", ""))[:200], mark
        )
        namesake, apart, printed = (abs(int(saved.get(key, 0))) % 10**18 for key in ("namesake", "apart", "printed"))
        return (
            Details(saved["edition"], choices, namesake, apart, saved.get("clash") == _LEFT_SO, printed)
            if saved["edition"] in EDITIONS
            else None
        )
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        return None
