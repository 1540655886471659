"""XLSX, XLS and ODS. Sizes are checked first, because the reader holds every cell of a sheet's whole rectangle."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum

from signbot.errors import MOST_CELLS, MOST_UNPACKED_BYTES, FileError
from signbot.files.sheet import Sheet, Source, column_place

ZIP = b"PK\x03\x04"
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})([0-9]{1,8})"[^<>]*(?<!/)>(?!</)')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[ />])([^<>]*)>")
_ODS_REPEAT = re.compile(rb'-repeated="([0-9]{1,12})"')


def read_workbook(data: bytes) -> Source:
    try:
        if data.startswith(ZIP):
            _check_archive(zipfile.ZipFile(io.BytesIO(data)))
        elif "EncryptedPackage".encode("utf-16-le") in data:
            raise FileError("encrypted")
        elif "WordDocument".encode("utf-16-le") in data:
            raise FileError("unknown-format")
        return _read(data)
    except (FileError, MemoryError, KeyboardInterrupt):
        raise
    except PasswordError:
        raise FileError("encrypted") from None
    except BaseException:  # a panic in the reader is no Exception
        raise FileError("damaged") from None


def _read(data: bytes) -> Source:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, cells = [], 0
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_name(about.name)
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1) if sheet.end else 0
            _check_cells(cells)
            sheets.append(Sheet(about.name, sheet.to_python(skip_empty_area=False)))
    return Source(sheets)


def _check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise FileError("too-many-cells", MOST_CELLS)


def _check_archive(archive: zipfile.ZipFile) -> None:
    members, names = archive.infolist(), archive.namelist()
    if any(member.flag_bits & 1 for member in members) or "encrypted-package" in names:
        raise FileError("encrypted")
    if sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
        raise FileError("too-big-unpacked", MOST_UNPACKED_BYTES >> 20)
    if "mimetype" in names and b"spreadsheet" in archive.read("mimetype"):
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise FileError("encrypted")
        _check_ods(archive)
    elif any(name.startswith("xl/") for name in names):
        for name in names:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                _check_xlsx_sheet(archive, name)
    else:
        raise FileError("unknown-format")


def _chunks(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A member's XML in pieces that end between two tags."""
    rest = b""
    with archive.open(name) as member:
        try:
            while piece := member.read(1 << 20):
                whole, bracket, after = (rest + piece).rpartition(b"<")
                rest = (bracket + after)[-10_000:]
                yield whole
        except zlib.error:
            raise FileError("damaged") from None


def _check_xlsx_sheet(archive: zipfile.ZipFile, name: str) -> None:
    height = width = 0
    for chunk in _chunks(archive, name):
        if cells := _XLSX_CELL.findall(chunk):
            last = max({column for column, _ in cells}, key=lambda column: (len(column), column))
            width = max(width, column_place(last.decode()) + 1)
            height = max(height, *(int(row) for _, row in cells))
            _check_cells(height * width)


def _check_ods(archive: zipfile.ZipFile) -> None:
    row = column = width = 0
    for chunk in _chunks(archive, "content.xml"):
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
                    _check_cells(row * width)
