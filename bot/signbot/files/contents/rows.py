"""Reads the rows of a sheet as books."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from authorsign import Book, SignError
from authorsign.filing import with_numbering
from authorsign.lookup import Edition
from authorsign.reading import Reading, clean_book, copies_in, read_message
from authorsign.shelf import class_and_sign, part_after_sign, shelf_mark
from authorsign.text import CYRILLIC, LATIN, clean, language_of, one_line
from signbot import stock
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.contents.class_cells import class_in_cell, grade_in, is_likely, is_measure
from signbot.files.contents.ditto import DITTO, LAST_DITTO, repeated_title
from signbot.files.contents.lines import as_written, in_order, plain_reading, readings_of, records_in, without_numbers
from signbot.files.contents.order import Order
from signbot.files.contents.outline import BookRow
from signbot.files.contents.romanised import in_cyrillic
from signbot.files.details import Details, read_details
from signbot.files.holdings import Holding, cells_of, exported_holding, read_holding
from signbot.files.imprints import NUMBER_OR_PRICE, imprint_in_record
from signbot.files.sheet import LONGEST_CELL, Sheet, cell_text, row_key
from signbot.remarks import accession_in

_GRADE_WORDS = {"ru": "класс", "uk": "клас", "bg": "клас"}
_NO_BOOK = Book()
_LONGEST_RECORD = 2000
_MOST_LOTS = 5 * MOST_BOOKS
"""A short range of numbers makes many."""
_NAME = r"[А-ЯЁІЇЄҐ][\w'’-]+ (?:[А-ЯЁІЇЄ]\. ?){1,2}"
_AUTHOR_IN_BRACKETS = re.compile(rf"^([^();/]+) \((?:авт\w*[.:]? )?({_NAME}(?:, {_NAME})*)\)(?:\D*$|(?=\W)(.*))")
"""As invoices have it. Words after the brackets name a publisher or a series."""
_SAYS_WRITTEN_OFF = re.compile(r"\b(?:списан|выбы[лт]|вибу[влт]|отчислен|бракуван|written off|withdrawn)", re.I)


@dataclass(slots=True)
class Listed:
    """A row that is meant to be a book. `fault` is the message that says why it cannot be signed, and its detail."""

    sheet: int
    row: int
    book: Book
    recorded: str = ""
    holding: Holding = field(default_factory=Holding)
    note: str = ""
    details: Details | None = None
    fault: tuple[str, str] | None = None
    readings: tuple[Reading, ...] = ()
    """Of a row that holds the whole book in one cell. The first is `book`."""
    doubts: tuple[tuple[str, str], ...] = ()
    """As `fault`, for what does not keep it from being signed."""
    part: int = 0
    """Its place among the books of its row, since a cell may hold several records."""

    @property
    def key(self) -> int:
        """Names it within the whole file."""
        return self.part << 48 | row_key(self.sheet, self.row)

    @property
    def is_classless(self) -> bool:
        """An exported book with no class is one that stands without an index."""
        return not (self.book.class_index or self.details)

    @property
    def copies(self) -> int:
        return stock.count(self.holding.stock)


def listed_books(sheet: Sheet, rows: list[BookRow], order: Order, edition: Edition, home: str) -> Iterator[Listed]:
    """`home` is the class of the books that have none."""
    last, lots = _NO_BOOK, 0
    for part, row in (one for whole in rows for one in enumerate(_parts(whole, sheet, edition))):
        texts = row.texts
        item = Listed(row.layout.sheet, row.place, _NO_BOOK, part=part)
        if row.place in sheet.damaged:
            item.fault = "fault-record", cell_text(sheet.rows[row.place][0])
        elif "date" in texts:
            item.fault = "fault-date", texts["date"]
        elif "\ufffd" in "".join(texts.values()) and not texts.get("details"):
            item.fault = "fault-encoding", ""
        else:
            try:
                _read(item, sheet, row, order, edition, last, home)
            except SignError as error:
                item.fault = f"error-{error.code}", error.detail
        if item.fault:
            item.book = Book(texts.get("author", ""), texts.get("title", ""), texts.get("class", ""))
        last, lots = item.book, lots + len(item.holding.stock)
        if lots > _MOST_LOTS:
            raise FileError("too-many-books", MOST_BOOKS)
        yield item


def _parts(row: BookRow, sheet: Sheet, edition: Edition) -> list[BookRow]:
    """A row for each book of a row. Another cell goes to them line by line, if it has a line for each."""
    texts, title = row.texts, row.texts.get("title", "")
    if row.layout.in_one_cell:
        titles = records_in(title, edition)
    else:
        titles = title.split("\n")
        if len(titles) != texts.get("author", "").count("\n") + 1 or any(one[:1].islower() for one in titles):
            return [row]
    if len(titles) == 1 or texts.get("details") or sheet.is_records:
        return [row]
    each = {role: lines for role, text in texts.items() if len(lines := text.split("\n")) == len(titles)}
    # It cannot be told whose a lone number or count is, and two lines in two columns may be one book by two authors.
    lone = {role: text for role, text in texts.items() if role in ("number", "copies", "sign") and role not in each}
    is_unsure = row.is_unsure or any(lone.values()) or not row.layout.in_one_cell
    parts = []
    for place, one in enumerate(titles):
        own = {role: text for role, text in texts.items() if not (place and role in lone)}
        own |= {role: lines[place].strip() for role, lines in each.items()} | {"title": one}
        parts.append(BookRow(row.place, row.layout, own, is_unsure))
    return parts


def _read(item: Listed, sheet: Sheet, row: BookRow, order: Order, edition: Edition, last: Book, home: str) -> None:
    texts = row.texts
    item.details = read_details(texts["details"]) if texts.get("details") else None
    item.doubts = (("doubt-stray", ""),) if row.is_unsure else ()
    class_index, recorded = _call_number(item, row, is_verbatim=bool(item.details) or sheet.is_records)
    if "above" in texts:
        item.doubts += (("doubt-author-above", ""),)
    if "unsure" in texts and not class_index:
        item.doubts += (("doubt-heading", texts["unsure"]),)
    otherwise = "" if item.details else texts.get("heading") or home
    if row.layout.in_one_cell:
        line, recorded = _without_recorded(texts.get("title", ""), recorded)
        # Under a class's heading, a bare number is a class only in a field of its own.
        has_class = bool(class_index or (texts.get("heading") and ";" not in line))
        readings = _of_a_line(_AUTHOR_IN_BRACKETS.sub(r"\2; \1\3", line), row, order, edition, last, has_class)
        recorded = recorded or readings[0].printed
        texts = _said_in(line, readings[0].book) | {role: text for role, text in texts.items() if text}
        numberings = _numberings(sheet, row, recorded, edition)
        for place, reading in enumerate(readings):
            book = reading.book
            book = _completed(book.author, book.title, class_index or book.class_index or otherwise, numberings)
            readings[place] = replace(reading, book=book)
        item.book, item.readings = readings[0].book, tuple(readings) if len(readings) > 1 else ()
    else:
        author, numberings = _author(item, sheet, row), _numberings(sheet, row, recorded, edition)
        item.book = _completed(author, texts.get("title", ""), class_index or otherwise, numberings)
    item.recorded = recorded if recorded and any(map(str.isalnum, recorded)) else ""
    item.note = clean(texts.get("note", "")[:LONGEST_CELL])
    item.holding = sheet.holdings.get(row.place) or _holding(texts, row, item.details)


def _said_in(line: str, book: Book) -> dict[str, str]:
    """What a whole record says of its copies, as cells would."""
    text, copies = one_line(line[:_LONGEST_RECORD]), copies_in(line)
    imprint, beside = imprint_in_record(text), text.replace(book.title, ",", 1) if book.title else text
    cells = {"year": imprint.year, "publisher": imprint.publisher}
    if NUMBER_OR_PRICE.search(beside):
        said, _ = accession_in(beside, copies, said_today=False)
        cells = cells_of(stock.new(copies, said)) | {role: value for role, value in cells.items() if value}
        cells |= {"came" if kind == "date" else kind: words for kind, words in said.unread}
    return cells | {"copies": str(copies or "")}


def _holding(texts: dict[str, str], row: BookRow, details: Details | None) -> Holding:
    if details and details.stock:
        return exported_holding(texts, details.stock)
    roles = row.layout.roles
    if row.layout.is_month_first and "came" in texts:
        texts = texts | {"came": re.sub("^(0?[1-9]|1[0-2])/([0-9]{1,2})/", r"\2/\1/", texts["came"])}
    holding = read_holding(texts, row.layout.currencies.get(roles.get("price", roles.get("sum", -1)), ""))
    if details:
        holding.stock = tuple(lot._replace(by=0) for lot in holding.stock)
    elif _SAYS_WRITTEN_OFF.search(texts.get("note", "")) and stock.on_hand(holding.stock) == holding.stock:
        holding.doubts += (("doubt-written-off", ""),)
    return holding


def _call_number(item: Listed, row: BookRow, is_verbatim: bool) -> tuple[str, str]:
    """The class and the sign that the row's cells give."""
    texts, roles = row.texts, row.layout.roles
    written, recorded = one_line(texts.get("class", "")), one_line(texts.get("sign", ""))
    if is_verbatim:
        return written, recorded
    if roles.get("class", -1) == roles.get("sign"):
        written, recorded = shelf_mark(written)
    elif " " in written or "/" in written:
        class_index, sign = shelf_mark(written)
        written, recorded = (class_index, recorded or sign) if sign and class_index else (written, recorded)
    class_index = written if "class" in row.layout.chosen else class_in_cell(written)
    if not class_index and "index" in texts:
        class_index = class_in_cell(shelf_mark(one_line(texts["index"]))[0])
    if not class_index and any(map(str.isalnum, written)):
        item.doubts += (("doubt-class", written[:40]),)
    return class_index, recorded or texts.get("spine", "")


def _author(item: Listed, sheet: Sheet, row: BookRow) -> str:
    texts, cells = row.texts, sheet.rows[row.place]
    author = texts.get("author", "")
    if author and texts.get("forename"):
        return f"{author}, {texts['forename']}"
    is_romanised = not CYRILLIC.search(author) and LATIN.search(author) and CYRILLIC.search(texts.get("title", ""))
    if item.details or (author and not is_romanised):
        return author
    others = [one_line(cell_text(cells[column])) for column in row.layout.other_authors if column < len(cells)]
    if not author:
        return next(filter(None, others), texts.get("writer", ""))
    if cyrillic := in_cyrillic(one_line(author), others):
        return cyrillic
    item.doubts += (("doubt-romanised", ""),)
    return author


def _without_recorded(text: str, recorded: str) -> tuple[str, str]:
    """A line may end in a field with its sign."""
    line, _, last = text.rpartition(";")
    class_index, sign = class_and_sign(one_line(last)) if line and not recorded else ("", "")
    if sign and (class_index or line.count(";") > 1):
        return f"{line}; {class_index}" if class_index else line, sign
    return text, recorded


def _of_a_line(line: str, row: BookRow, order: Order, edition: Edition, last: Book, has_class: bool) -> list[Reading]:
    text = one_line(line)
    if (last.author or last.title) and (ditto := DITTO.match(text) or LAST_DITTO.search(text)):
        rest = (text[: ditto.start()] + text[ditto.end() :]).strip(" .,:;–—-")
        title = repeated_title(last.title, rest) if not rest or re.match(r"\w{0,5}\.? ?[0-9]", rest) else ""
        return [Reading(replace(last, title=title))] if title else _by(last.author, rest, edition)
    if "writer" in row.texts:
        return _by(row.texts["writer"], text, edition)
    if order.title_first is not None and not order.has_classes:
        plain = plain_reading(text, order.title_first, edition.language)
        if plain:
            return [plain]
    # An error, where the line holds no book, is the reader's own.
    known = row.readings if line == row.texts.get("title") else ()
    readings = list(known or readings_of(line, edition) or read_message(line, edition))
    if order.title_first is not None:
        readings = in_order(readings, text, order.title_first, order.is_title_certain)
    readings = as_written(readings, text)
    is_a_class = order.has_classes and not (has_class or is_measure(readings[0].book.class_index))
    return readings if is_a_class else without_numbers(readings, text)


def _by(author: str, title: str, edition: Edition) -> list[Reading]:
    """The reading of a line that leaves out its author."""
    best = read_message(f"; {title}", edition)[0]
    head = re.split(r" / | : |\. [-–—] ", best.book.title)[0]
    unquoted = re.sub(r'^[«"„“]([^«»"„“”]+)[»"“”]', r"\1", head)
    class_index = best.book.class_index
    return [Reading(Book(author, unquoted, class_index if is_likely(class_index) else ""))]


def _numberings(sheet: Sheet, row: BookRow, recorded: str, edition: Edition) -> list[str]:
    texts, found = row.texts, []
    if texts.get("grade"):
        column, cells = row.layout.roles.get("grade"), sheet.rows[row.place]
        cell = cells[column] if column is not None and column < len(cells) else ""
        # Excel makes a date of 7-9.
        grades = "–".join(map(str, sorted((cell.day, cell.month)))) if isinstance(cell, datetime.date) else ""
        if grades := grade_in(grades or one_line(texts["grade"])):
            found.append(f"{grades} {_GRADE_WORDS[language_of(texts.get('title', ''), edition.language)]}")
    if texts.get("volume"):
        found.append(re.sub(r"(?<=[0-9])[.,]0+$", "", texts["volume"][:200]))  # some programs write 2 as 2.0
    if " " in recorded or "/" in recorded:
        found.append(part_after_sign(recorded).label)
    return found


def _completed(author: str, title: str, class_index: str, numberings: list[str]) -> Book:
    """With what the row's other cells add."""
    for numbering in numberings:
        if title and numbering.strip("-–—0"):
            title = with_numbering(one_line(title), one_line(numbering))
    return clean_book(Book(author, title, class_index))
