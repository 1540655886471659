"""XLSX, XLS and ODS. Sizes are checked first, because the reader holds every cell of a sheet's whole rectangle."""

import io
import re
import zipfile

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from signbot.errors import FileError, check_cells
from signbot.files.formats.package import chunks, media_type
from signbot.files.sheet import Sheet, Source, column_place

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})([0-9]{1,8})"[^<>]*(?<!/)>(?!</)')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[ />])([^<>]*)>")
_ODS_REPEAT = re.compile(rb'-repeated="([0-9]{1,12})"')


def is_open_document(archive: zipfile.ZipFile) -> bool:
    return "spreadsheet" in media_type(archive)


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return is_open_document(archive) or any(name.startswith("xl/") for name in archive.namelist())


def check_workbook(archive: zipfile.ZipFile) -> None:
    if is_open_document(archive):
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise FileError("encrypted")
        _check_ods(archive)
    for name in archive.namelist():
        if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
            _check_xlsx_sheet(archive, name)


def read_workbook(data: bytes, is_ods: bool = False) -> Source:
    try:
        return _read(data, is_ods)
    except (FileError, MemoryError, KeyboardInterrupt):
        raise
    except PasswordError:
        raise FileError("encrypted") from None
    except BaseException:  # a panic in the reader is no Exception
        raise FileError("damaged") from None


def _read(data: bytes, is_ods: bool) -> Source:
    """Calamine cannot tell the merged cells of an ODS."""
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, cells = [], 0
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_name(about.name, load_merged_cells=not is_ods)
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1) if sheet.end else 0
            check_cells(cells)
            is_hidden = about.visible != SheetVisibleEnum.Visible
            rows = sheet.to_python(skip_empty_area=False)
            merged = set() if is_ods else _merged(sheet, len(rows))
            sheets.append(Sheet(about.name, rows, merged=merged, is_hidden=is_hidden))
    return Source(sheets, is_workbook=True)


def _merged(sheet: CalamineSheet, height: int) -> set[tuple[int, int]]:
    merged: set[tuple[int, int]] = set()
    for (top, left), (bottom, _) in sheet.merged_cell_ranges:
        merged.update((row, left) for row in range(top + 1, min(bottom + 1, height)))
        check_cells(len(merged))
    return merged


def _check_xlsx_sheet(archive: zipfile.ZipFile, name: str) -> None:
    height = width = 0
    for chunk in chunks(archive, name):
        if cells := _XLSX_CELL.findall(chunk):
            last = max({column for column, _ in cells}, key=lambda column: (len(column), column))
            width = max(width, column_place(last.decode()) + 1)
            height = max(height, *(int(row) for _, row in cells))
            check_cells(height * width)


def _check_ods(archive: zipfile.ZipFile) -> None:
    row = column = width = 0
    for chunk in chunks(archive, "content.xml"):
        for tag, attributes in _ODS_TAG.findall(chunk):
            times = int(repeat[1]) if (repeat := _ODS_REPEAT.search(attributes)) else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + times, 0
            else:
                column += times
                if b"value-type" in attributes:
                    width = max(width, column)
                    check_cells(row * width)
