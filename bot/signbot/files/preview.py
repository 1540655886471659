"""A file's rows as they were read, the doubtful first. They are kept in pages, lest each page read the file again."""

import io
import json
import zipfile
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from signbot.files.audit import Audited
from signbot.files.contents.pages import Page
from signbot.files.sheet import cell_text, row_key
from signbot.files.signed_table import by_row
from signbot.richtext import short

_A_PAGE = 40
_LONGEST_CELL = 300


class Concern(IntEnum):
    DOUBT = 0
    SIGN = 1
    """It differs from the table's, or is another book's too."""
    NONE = 2


class ReadBook(NamedTuple):
    sign: str
    author: str
    title: str
    class_index: str
    remark: str


class Row(NamedTuple):
    concern: int
    place: int
    key: int
    books: list[ReadBook]
    """Empty for a row that was passed over."""
    cells: list[str]
    """Hers, in the columns that its sheet shows."""


class SheetShown(NamedTuple):
    place: int
    name: str
    pages: int
    concerns: int
    columns: list[tuple[int, str]]
    """Each with its header, or else its first value."""
    roles: dict[str, int]
    doubt: str
    is_records: bool


def packed(pages: Sequence[Page], signed: Sequence[Sequence[Audited]], ticked: Container[int], books: object) -> bytes:
    """An archive of JSON, of which a page can be read alone. `books` is kept for `is_as_seen`."""
    output, sheets = io.BytesIO(), []
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for page, items in zip(pages, signed, strict=True):
            layout = page.layout
            if not (layout.samples or items):
                continue
            rows = sorted(_rows(page, items, ticked), key=lambda row: (row.concern, row.place))
            starts = range(0, len(rows) or 1, _A_PAGE)
            for number, start in enumerate(starts):
                archive.writestr(f"{layout.sheet}-{number}", json.dumps(rows[start : start + _A_PAGE]))
            columns = [(column, short(text, 40)) for column, text in layout.samples.items()]
            concerns = sum(row.concern < Concern.NONE for row in rows)
            about = (columns, layout.roles, layout.doubt, page.sheet.is_records)
            sheets.append(SheetShown(layout.sheet, layout.name, len(starts), concerns, *about))
        archive.writestr("sheets", json.dumps(sheets))
        archive.writestr("books", json.dumps(books))
    return output.getvalue()


def _rows(page: Page, items: Sequence[Audited], ticked: Container[int]) -> Iterator[Row]:
    """A row that she has ticked or unticked stays in sight, with the doubtful."""
    books, layout, outline = by_row(items), page.layout, page.outline
    for place, row in enumerate(page.sheet.rows):
        if place == layout.header or not (place in books or any(map(cell_text, row))):
            continue
        own, key = books.get(place, []), row_key(layout.sheet, place)
        concern = Concern.DOUBT if place in outline.unsure else min(map(_concern, own), default=Concern.NONE)
        cells = [short(cell_text(row[column]), _LONGEST_CELL) if column < len(row) else "" for column in layout.samples]
        if not own and not any(cells):
            cells[:1] = [short(" ".join(filter(None, map(cell_text, row))), _LONGEST_CELL)]
        yield Row(min(concern, Concern.SIGN) if key in ticked else concern, place, key, list(map(_read, own)), cells)


def _concern(item: Audited) -> Concern:
    if item.guessed or item.copy_faults or not item.record:
        return Concern.DOUBT
    return Concern.SIGN if item.verdict == "differs" or item.collides else Concern.NONE


def _read(item: Audited) -> ReadBook:
    """With the sign and the class that would be stored."""
    book, sign = (item.record.book, item.record.sign) if item.record else (item.listed.book, "")
    author, title = short(book.author, _LONGEST_CELL), short(book.title, _LONGEST_CELL)
    right = f" ({sign} → {item.sign})" if sign and item.verdict == "differs" and sign != str(item.sign) else ""
    return ReadBook(sign, author, title, short(book.class_index), item.full_remark + right)


def _member(preview: bytes, name: str) -> Any:
    with zipfile.ZipFile(io.BytesIO(preview)) as archive:
        return json.loads(archive.read(name))


def sheets_in(preview: bytes) -> list[SheetShown]:
    return [SheetShown(*saved) for saved in _member(preview, "sheets")]


def rows_in(preview: bytes, sheet: int, page: int) -> list[Row]:
    rows = (Row(*saved) for saved in _member(preview, f"{sheet}-{page}"))
    return [row._replace(books=[ReadBook(*book) for book in row.books]) for row in rows]


def is_as_seen(preview: bytes, books: Mapping[str, str], ticked: Iterable[int]) -> bool:
    """Whether each row's books would be stored as the preview showed them, but for rows that she has ticked since."""
    seen, added = _member(preview, "books"), set(map(str, ticked))
    return all(seen[key] == token if key in seen else key in added for key, token in books.items())
