"""Writes sheets as XLSX or CSV in which text stays text."""

import csv
import datetime
import io
import re
from collections.abc import Collection, Container, Iterable, Sequence
from itertools import chain, count
from typing import NamedTuple

from signbot.files.sheet import LONGEST_CELL, Cell, cell_text

MOST_COLUMNS = 16_384
_LONGEST_NAME = 31
_FORMULA = re.compile(r"'*[\t\r ]*[=+\-@]")
_HARMLESS = re.compile(r"-+|-?[0-9]+(?:[.,][0-9]+)?")
# What Excel would turn into a number, a date or a formula. A whole number survives that, and is left alone.
_MISREAD = re.compile(r"(?![1-9][0-9]{0,9}$)(?:[0-9(][0-9 .,:/()eEеЕ+%-]{0,60}|[0-9]{1,2}[ .-][^\W\d_]{3,9}|\+Л[0-9]*)")


class OutputSheet(NamedTuple):
    name: str
    rows: Iterable[Sequence[Cell]]
    header: int | None = None
    widths: Sequence[int] = ()
    text_columns: Collection[int] = ()
    """The columns of classes, signs and titles, where 63.30 must not become a number."""


def unlike(name: str, taken: Container[str]) -> str:
    """The name, with a number if need be. Those that are `taken` are in lower case."""
    numbered = (f"{name[: _LONGEST_NAME - len(str(number)) - 1]} {number}" for number in count(2))
    return next(one for one in chain([name], numbered) if one.lower() not in taken)


def cells_cut(rows: Iterable[Sequence[Cell]], added: int) -> int:
    """How many cells an XLSX cannot hold whole, with so many columns added."""
    cut = 0
    for row in rows:
        cut += max(len(row) + added - MOST_COLUMNS, 0)
        cut += sum(isinstance(cell, str) and len(cell) > LONGEST_CELL for cell in row)
    return cut


def xlsx(sheets: Iterable[OutputSheet]) -> bytes:
    from xlsxwriter import Workbook

    output = io.BytesIO()
    workbook = Workbook(output, {"constant_memory": True, "nan_inf_to_errors": True, "remove_timezone": True})
    text, bold = workbook.add_format({"num_format": "@"}), workbook.add_format({"bold": True})
    moments = {kind: workbook.add_format({"num_format": pattern}) for kind, pattern in _MOMENTS.items()}
    for sheet in sheets:
        name = re.sub(r"[\[\]:*?/\\\0-\x1f]", " ", sheet.name)[:_LONGEST_NAME].strip("' ") or "Sheet"
        # Excel keeps the name History for itself.
        page = workbook.add_worksheet(unlike(name, {"history", *(known.lower() for known in workbook.sheetnames)}))
        for column, width in enumerate(sheet.widths):
            page.set_column(column, column, width)
        for place, row in enumerate(sheet.rows):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    if cell:
                        style = bold if place == sheet.header else text if column in sheet.text_columns else None
                        if cell.startswith("<r>") and cell.endswith("</r>"):
                            # The library would take it for markup of its own.
                            page.write_rich_string(place, column, cell[:1], cell[1:2], cell[2:LONGEST_CELL])
                        else:
                            page.write_string(place, column, cell, style)
                elif isinstance(cell, int | float):
                    page.write(place, column, cell)
                else:
                    page.write_datetime(place, column, cell, moments[type(cell)])
    workbook.close()
    return output.getvalue()


_MOMENTS = {
    datetime.date: "dd.mm.yyyy",
    datetime.datetime: "dd.mm.yyyy hh:mm",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def delimited(sheets: Iterable[OutputSheet], delimiter: str = ";") -> bytes:
    """With the byte-order mark and, by default, the semicolons that Excel expects in our users' locales."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=delimiter)
    for sheet in sheets:
        for row in sheet.rows:
            writer.writerow(_guarded(cell, column in sheet.text_columns) for column, cell in enumerate(row))
    return output.getvalue().encode("utf-8-sig", "replace")


def _guarded(cell: Cell, keep_text: bool) -> str:
    text = cell if isinstance(cell, str) else cell_text(cell)
    if keep_text and _MISREAD.fullmatch(text):
        return f'="{text}"'
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text
