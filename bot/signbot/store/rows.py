"""A book as a row of `books`, and back. Journals hold these columns too."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from authorsign import Book, BookType
from authorsign.lookup import Choices
from authorsign.shelf import Entry, stored_sign
from authorsign.text import collate, fold
from signbot import stock
from signbot.records import Record, State

Row = dict[str, Any]

DESCRIPTION = (
    *("text", "author", "title", "edition", "book_type", "subject", "reading", "edition_mark", "filed_by", "word"),
    *("name", "initials", "given", "biographer", "namesake", "heading", "work", "part", "rest", "printing", "set_size"),
)
"""The columns that say which book it is and how it is filed. They agree with one another, so they change together."""
_AS_IN_AN_ENTRY = Entry._fields[2:]
_HOLDING = ("copies", "stock", "printed", "note")
_FLAGS = ("collides", "left_so", "doubtful")
_READ = ("id", "class_id", "state", "placed", "sign", "apart", *_FLAGS, *_HOLDING, *DESCRIPTION)
KEYS = ("identity", "shelf_key", "words", "by_author", "by_title", "gone")
"""The columns that are only searched and sorted by, and follow from the others."""
WRITTEN = (*_READ, *KEYS)
_COLUMNS = (*_READ, "label")
SELECTED = f"SELECT {', '.join(f'b.{column}' for column in _READ)}, coalesce(c.label, '')"
SELECT_BOOKS = f"{SELECTED} FROM books b LEFT JOIN classes c ON c.id = b.class_id"
COUNTS = ("books", "colliding", "doubts", "unprinted", "written_off", "labels", "unprinted_labels")
"""The columns of `classes` that count its books."""
_SORTED_BY = 32
"""Letters of a name or a title."""
_NUMBER = re.compile("[0-9]+")


def as_record(row: Mapping[str, Any]) -> Record:
    """`row` has the `label` of its class besides its own columns. One of an older format lacks some of them."""
    book_type, mark = row["book_type"], row["edition_mark"]
    choices = Choices(
        BookType(book_type) if book_type else None, row["subject"], row["reading"], None if mark is None else bool(mark)
    )
    entry = Entry(stored_sign(row["sign"]), BookType(row["filed_by"]), *(row[name] for name in _AS_IN_AN_ENTRY))
    return Record(
        Book(row["author"], row["title"], row["label"]),
        row["edition"],
        choices,
        entry,
        state=State(row["state"]),
        stock=stock_of(row.get("stock", "[]"), row["copies"]),
        printed=row["printed"],
        left_so=bool(row["left_so"]),
        collides=bool(row["collides"]),
        text=row["text"],
        note=row.get("note", ""),
        class_id=row["class_id"],
        placed=row["placed"],
        id=row["id"],
        doubtful=bool(row.get("doubtful")),
    )


def stock_of(text: str, copies: int) -> stock.Stock:
    """An older format kept only the count, which makes so many plain copies."""
    return stock.recounted(stock.loads(text), copies, stock.Lot(by=0))


def as_records(selected: Iterable[Sequence[Any]]) -> list[Record]:
    """From the rows that `SELECTED` gives."""
    return [as_record(dict(zip(_COLUMNS, row, strict=True))) for row in selected]


def as_row(record: Record) -> Row:
    choices, entry = record.choices, record.entry
    return {
        "id": record.id,
        "class_id": record.class_id,
        "state": int(record.state),
        "placed": record.placed,
        "collides": int(record.collides),
        "left_so": int(record.left_so),
        "doubtful": int(record.doubtful),
        "copies": record.copies,
        "stock": stock.dumps(record.stock),
        "printed": record.printed,
        "text": record.text,
        "note": record.note,
        "author": record.book.author,
        "title": record.book.title,
        "edition": record.edition,
        "book_type": choices.book_type.value if choices.book_type else None,
        "subject": choices.subject,
        "reading": choices.reading,
        "edition_mark": choices.edition_mark,
        "sign": record.sign,
        "filed_by": entry.by.value,
        **{name: getattr(entry, name) for name in _AS_IN_AN_ENTRY},
        "identity": entry.identity,
        "shelf_key": entry.shelf_key,
        "words": _words(record),
        "by_author": collate(f"{entry.name} {entry.initials.lower()} {entry.work}".lstrip()[:_SORTED_BY]),
        "by_title": collate(entry.work[:_SORTED_BY]),
        "gone": stock.count_written_off(record.stock),
    }


def _words(record: Record) -> str:
    """Folded, each between spaces. A note's numbers stand apart too: a search finds only a word's beginning."""
    entry = record.entry
    own = f"{entry.word} {entry.heading} {entry.work} {entry.rest}".split()
    said = " ".join([record.note, *dict.fromkeys(f"{lot.source} {lot.publisher} {lot.year}" for lot in record.stock)])
    return f" {' '.join(dict.fromkeys([*own, *fold(said).split(), *_NUMBER.findall(said)]))} "


def counts_by_class(added: Iterable[Record], taken_away: Iterable[Record] = ()) -> dict[int | None, list[int]]:
    """How these books change the `COUNTS` of their classes."""
    counts: dict[int | None, list[int]] = defaultdict(lambda: [0] * len(COUNTS))
    for step, records in ((1, added), (-1, taken_away)):
        for record in records:
            for place, count in enumerate(_counts(record) if record.is_kept else ()):
                counts[record.class_id][place] += step * count
    return dict(counts)


def _counts(record: Record) -> tuple[int, ...]:
    is_stored, unprinted = record.state is State.STORED, max(record.copies - record.printed, 0)
    has_gone = any(lot.written_off for lot in record.stock)
    return is_stored, record.collides, record.doubtful and is_stored, unprinted > 0, has_gone, record.copies, unprinted
