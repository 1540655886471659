"""Reads the rows of a sheet as books."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from authorsign import Book, SignError
from authorsign.filing import with_numbering
from authorsign.lookup import Edition
from authorsign.reading import Reading, clean_book, read_message
from authorsign.shelf import class_and_sign, is_class, part_after_sign
from authorsign.text import one_line
from signbot.files.columns import Layout
from signbot.files.details import Details, read_details
from signbot.files.sheet import Cell, Sheet, cell_text
from signbot.records import MOST_COPIES

_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер"
    "|кві|тра|чер|лип|сер|вер|жов|лис|гру|яну|юни|юли|сеп|ное|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-zа-я]*"
)
_DATE = re.compile(
    rf"(?:[0-9]{{1,2}}[./-][0-9]{{1,2}}[./-](?:19|20)[0-9]{{2}}|(?:19|20)[0-9]{{2}}-[0-9]{{2}}-[0-9]{{2}})"
    r"(?:[ T][0-9:]+| ?г\.?)?"
    rf"|[0-9]{{1,2}}[. -]{_MONTH}\.?(?:[. -][0-9]{{2,4}})?|{_MONTH}[. -][0-9]{{2}}",
    re.I,
)
_UNLIKELY = 0.001
_TOTAL = re.compile(r"(?:итого|всего|разом|усього|всього|общо|total)\b ?:?[\s\d]*(?:книг\w*|экз\w*\.?)?", re.I)


@dataclass(slots=True)
class Listed:
    """A row that is meant to be a book. `fault` is the message that says why it cannot be signed, and its detail."""

    sheet: int
    row: int
    book: Book
    recorded: str = ""
    copies: int = 1
    details: Details | None = None
    fault: tuple[str, str] | None = None
    readings: tuple[Reading, ...] = ()
    """Of a row that holds the whole book in one cell. The first is `book`."""


def book_rows(sheet: Sheet, layout: Layout) -> list[int]:
    """The rows that have anything in the table's own columns, as opposed to a table or notes beside it."""
    if not layout.roles.keys() & {"author", "title"}:
        return []
    header = sheet.rows[layout.header] if layout.header is not None else []
    first, last = min(layout.roles.values()), max(layout.roles.values())
    while 0 < first <= len(header) and cell_text(header[first - 1]):
        first -= 1
    found = []
    for place in range(layout.start, len(sheet.rows)):
        row = sheet.rows[place]
        texts = [text for cell in row[first : last + 1] if (text := cell_text(cell))]
        numbering = place == layout.start and header and len(texts) > 1 and all(map(str.isdigit, texts))
        if (
            texts
            and row != header
            and not numbering
            and not (len(texts) < 3 and _TOTAL.fullmatch(texts[0]) and not _has_book(row, layout))
        ):
            found.append(place)
    return found


def _has_book(row: list[Cell], layout: Layout) -> bool:
    return (
        len(
            {
                cell_text(row[c])
                for role in ("author", "title", "class")
                if (c := layout.roles.get(role, len(row))) < len(row)
            }
            - {""}
        )
        > 1
    )


def listed_books(sheet: Sheet, layout: Layout, rows: list[int], edition: Edition) -> Iterator[Listed]:
    for place in rows:
        row = sheet.rows[place]
        cells = {role: row[column] for role, column in layout.roles.items() if column < len(row)}
        texts = {role: cell_text(cell) for role, cell in cells.items()}
        item = Listed(
            layout.sheet, place, Book(texts.get("author", ""), texts.get("title", ""), texts.get("class", ""))
        )
        if place in sheet.damaged:
            item.fault = "fault-record", cell_text(row[0])
        elif any("\ufffd" in text for text in texts.values()):
            item.fault = "fault-encoding", ""
        else:
            try:
                _read(item, texts, layout.roles, edition)
            except SignError as error:
                item.fault = f"error-{error.code}", error.detail
            if not isinstance(cells.get("class", ""), str | int | float) or _DATE.fullmatch(texts.get("class", "")):
                date = cells["class"]
                item.fault = (
                    "fault-date",
                    date.strftime("%d.%m.%Y") if isinstance(date, datetime.date) else texts["class"],
                )
        yield item


def _read(item: Listed, texts: dict[str, str], roles: dict[str, int], edition: Edition) -> None:
    author, title, class_index = texts.get("author", ""), texts.get("title", ""), one_line(texts.get("class", ""))
    recorded = one_line(texts.get("sign", ""))
    if roles.get("class", -1) == roles.get("sign"):
        class_index, recorded = class_and_sign(class_index)
    if roles.get("author") == roles.get("title"):
        line, _, last = title.rpartition(";")
        if line and not recorded and (parts := class_and_sign(one_line(last)))[1] and (parts[0] or line.count(";") > 1):
            title, recorded = f"{line}; {parts[0]}" if parts[0] else line, parts[1]
        numbered = re.match(r"[0-9]{1,6}[.)] ", title) if len(roles) == 2 else None
        title = title[numbered.end() :] if numbered else title
        line = f"{title}; {class_index}" if is_class(class_index) and ";" not in title else title
        readings = [one for one in read_message(line, edition) if one.likelihood > _UNLIKELY]
    else:
        readings = [
            Reading(Book(f"{author}, {texts['forename']}" if author and texts.get("forename") else author, title))
        ]
    volume = re.sub(r"(?<=[0-9])[.,]0+$", "", texts.get("volume", "")[:200])  # some programs write 2 as 2.0
    numberings = (volume, part_after_sign(recorded).label if recorded else "")
    readings = [replace(one, book=_completed(one.book, class_index, numberings)) for one in readings]
    item.recorded = recorded if any(map(str.isalnum, recorded)) else ""
    item.book, item.readings = readings[0].book, tuple(readings) if len(readings) > 1 else ()
    if count := re.match("[0-9]{1,9}", texts.get("copies", "")):
        item.copies = min(max(int(count[0]), 1), MOST_COPIES)
    item.details = read_details(texts["details"]) if texts.get("details") else None


def _completed(book: Book, class_index: str, numberings: tuple[str, ...]) -> Book:
    """With what the row's other cells add."""
    title = book.title
    for numbering in numberings:
        if title and numbering.strip("-–—0"):
            title = with_numbering(one_line(title), one_line(numbering))
    return clean_book(Book(book.author, title, class_index or book.class_index))
