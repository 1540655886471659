"""Writes sheets as XLSX or CSV in which text stays text."""

import csv
import datetime
import io
import re
import textwrap
from collections.abc import Collection, Container, Iterable, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

from signbot.files.sheet import LONGEST_CELL, Cell, cell_text

MOST_COLUMNS = 16_384
_LONGEST_NAME = 31
_A4, _LINE_HEIGHT = 9, 14
_RULED: dict[str, object] = {"border": 1, "text_wrap": True, "valign": "top", "font_size": 10, "align": "left"}
_PATTERNS: dict[object, str] = {
    str: "@",
    datetime.date: "dd.mm.yyyy",
    datetime.datetime: "dd.mm.yyyy hh:mm",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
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
    page_heading: str = ""
    """A sheet that has one is to be printed on A4: ruled, with its lines wrapped and its header on every page."""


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
    styles = {is_ruled: _styles(workbook, _RULED if is_ruled else {}) for is_ruled in (False, True)}
    for sheet in sheets:
        name = re.sub(r"[\[\]:*?/\\\0-\x1f]", " ", sheet.name)[:_LONGEST_NAME].strip("' ") or "Sheet"
        # Excel keeps the name History for itself.
        page = workbook.add_worksheet(unlike(name, {"history", *(known.lower() for known in workbook.sheetnames)}))
        for column, width in enumerate(sheet.widths):
            page.set_column(column, column, width)
        if sheet.page_heading:
            _for_print(page, sheet.page_heading)
        style = styles[bool(sheet.page_heading)]
        for place, row in enumerate(sheet.rows):
            if sheet.page_heading:
                page.set_row(place, _LINE_HEIGHT * max(map(_lines_of, row, sheet.widths)))
            for column, cell in enumerate(row):
                if not isinstance(cell, str):
                    page.write(place, column, cell, style.get(type(cell), style[None]))
                elif cell.startswith("<r>") and cell.endswith("</r>"):
                    # The library would take it for markup of its own.
                    page.write_rich_string(place, column, cell[:1], cell[1:2], cell[2:LONGEST_CELL])
                elif cell:
                    kind = "header" if place == sheet.header else str if column in sheet.text_columns else None
                    page.write_string(place, column, cell, style[kind])
                elif sheet.page_heading:
                    page.write_blank(place, column, None, style[None])
    workbook.close()
    return output.getvalue()


def _styles(workbook: Any, common: dict[str, object]) -> dict[object, Any]:
    """By a cell's type. On paper a fraction is money."""
    styles = {kind: workbook.add_format(common | {"num_format": pattern}) for kind, pattern in _PATTERNS.items()}
    if common:
        styles[float] = workbook.add_format(common | {"num_format": "#,##0.00_ ", "align": "right"})
    return styles | {"header": workbook.add_format(common | {"bold": True}), None: workbook.add_format(common)}


def _lines_of(cell: Cell, width: int) -> int:
    """Not every program fits a row's height to its wrapped text by itself."""
    return len(textwrap.wrap(cell, width - 2)) if isinstance(cell, str) and len(cell) > width - 2 else 1


def _for_print(page: Any, heading: str) -> None:
    page.set_paper(_A4)
    page.set_landscape()
    page.set_margins(left=0.4, right=0.4)
    page.fit_to_pages(1, 0)
    page.repeat_rows(0)
    page.freeze_panes(1, 0)
    page.set_header(f"&L{heading}&R&P / &N")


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
