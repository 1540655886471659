"""CSV, TSV and plain lists."""

import csv
import io
import re
from bisect import bisect_right
from collections import Counter
from itertools import islice

from authorsign.reading import is_record
from signbot.errors import MOST_BOOKS, MOST_BYTES, FileError, check_cells
from signbot.files.contents.headers import find_header
from signbot.files.sheet import Cell, Sheet, Source, unguarded

_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[^\n]*\n', re.I)
_SPACED = re.compile(r"\S+(?: \S+)*")
_STARTS_WITH_INITIAL = re.compile(r" ?\w\.")


def read_text(text: str) -> Source:
    text = re.sub("\r+\n?", "\n", text)
    if text.count("\n") > 10 * MOST_BOOKS:
        raise FileError("too-many-books", MOST_BOOKS)
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = _delimiter(text)
    if not delimiter:
        lines = text.removesuffix("\n").split("\n")
        return Source([Sheet("", _aligned(lines) or [[_unquoted(line)] for line in lines])], ";")
    check_cells(text.count(delimiter))
    rows: list[list[Cell]] = [[unguarded(cell) for cell in row] for row in _rows(text, delimiter)]
    return Source([Sheet("", rows)], delimiter)


def _aligned(lines: list[str]) -> list[list[Cell]]:
    """The cells of a table whose columns are lined up with spaces; none if the lines are no such table."""
    sample = [tuple(cell.start() for cell in _SPACED.finditer(line)) for line in islice(filter(str.strip, lines), 300)]
    counts = Counter(start for starts in sample for start in starts)
    starts = sorted(start for start, count in counts.items() if count > max(len(sample) / 3, 2))
    if sum(len(own) > 1 for own in sample) < len(sample) / 2 or len(starts) < 2:
        return []
    rows: list[list[Cell]] = []
    for line in lines:
        cells = [""] * len(starts)
        for cell in _SPACED.finditer(line):
            cells[max(bisect_right(starts, cell.start() + 2) - 1, 0)] += f" {cell[0]}"
        rows.append([cell.strip() for cell in cells])
    return rows


def _unquoted(line: str) -> str:
    """A spreadsheet saves a one-column list with quotes around the lines that need them."""
    return unguarded(line[1:-1].replace('""', '"') if re.fullmatch(r'"(?:[^"]|"")*+"', line) else line)


def _rows(text: str, delimiter: str) -> list[list[str]]:
    csv.field_size_limit(MOST_BYTES)
    try:
        return list(csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        # Quotation marks were typed as text. Line by line, none can swallow the books after it.
        return [_row(line, delimiter) for line in text.removesuffix("\n").split("\n")]


def _row(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, strict=True, skipinitialspace=True), [])
    except csv.Error:
        return [_unquoted(cell.strip()) for cell in line.split(delimiter)]


def _delimiter(text: str) -> str:
    """The separator of a table; "" for a list, whose lines are read as messages are."""
    sample = "\n".join(islice((line for line in text[:200_000].split("\n") if line.strip()), 300))
    tables = {delimiter: _rows(sample, delimiter) for delimiter in _DELIMITERS if delimiter in sample}
    named = {
        delimiter: len(header.names)
        for delimiter, rows in tables.items()
        if (header := find_header(rows)) and len(rows[header.row]) > 1 and _fits(rows[header.row :])
    }
    if named:
        return max(named, key=named.__getitem__)
    for delimiter, rows in tables.items():
        widths = Counter(len(row) for row in rows if len(row) > 1)
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        if delimiter == "," and any(_STARTS_WITH_INITIAL.match(row[1]) for row in rows if len(row) > 1):
            continue  # «Шолохов, М. А. Тихий Дон» is not two columns
        if delimiter == ";" and _are_records(sample):
            continue
        body = rows[next((place for place, row in enumerate(rows[:5]) if len(row) > 1), 0) :]
        even = count == len(body) or (count >= 0.8 * len(body) and (width > 3 or delimiter in "\t|"))
        if count > len(rows) / 3 and even and (delimiter != "," or width > 2 or ", " not in sample):
            return delimiter
    return ""


def _fits(rows: list[list[str]]) -> bool:
    """Whether the lines under a header are cut by its separator too: «Автор, заглавие» may head a single column."""
    header, *body = rows
    return len(header) > 2 or sum(len(row) == len(header) for row in body) >= 0.8 * len(body)


def _are_records(sample: str) -> bool:
    """A bibliographic record has semicolons of its own, which part no columns. A space follows each."""
    lines = [line for line in sample.split("\n") if ";" in line][:30]
    return sum(is_record(line) and not re.search(r";(?! )", line.rstrip("; ")) for line in lines) > len(lines) / 2
