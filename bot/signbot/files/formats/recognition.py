"""Knows a file's format by its content, never by its name."""

import re

from authorsign import Row, SignError
from authorsign.lookup import Fault, read_rows, text_lines
from signbot.errors import FileError, check_size
from signbot.files.formats import catalogue, workbook
from signbot.files.formats.delimited import read_text
from signbot.files.formats.encoding import decode
from signbot.files.sheet import Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator

_OTHER_BYTES = (
    b"%PDF",
    b"\x89PNG",
    b"\xff\xd8\xff",
    b"GIF8",
    b"Rar!",
    b"7z\xbc",
    b"\x1f\x8b",
    b"SQLite",
    b"{\\rtf",
    b"\x7fELF",
)
_OTHER_TEXT = re.compile(r'\s*(?:<\?xml|<!doctype|<html|<svg|<table|\[?\s*\{\s*"|#!/)', re.I)
_IRBIS_MENU = re.compile(r"\s*(?:[^\W\d_] ?[0-9]{2,3} *[\r\n]+[^\W\d_]+ *[\r\n]+){3}")


def _text_of(data: bytes) -> str | None:
    """The text of a file, or None for a workbook."""
    check_size(len(data))
    if data.startswith((workbook.ZIP, workbook.COMPOUND)):
        return None
    text = "" if data.startswith(_OTHER_BYTES) else decode(data)
    if data.startswith(_OTHER_BYTES) or _OTHER_TEXT.match(text[:1000]):
        raise FileError("unknown-format")
    return text


def read_source(data: bytes, t: Translator, prefer_udc: bool = False) -> Source:
    check_size(len(data))
    # The first record may be the damaged one, so the second is looked at too.
    if any(catalogue.ISO_2709.match(record) for record in data[:300_000].split(b"\x1d", 2)[:2]):
        return catalogue.read_iso_2709(data, t, prefer_udc)
    text = _text_of(data)
    if text is None:
        return workbook.read_workbook(data)
    if catalogue.IRBIS.match(text):
        return catalogue.read_irbis(text, t, prefer_udc)
    if _IRBIS_MENU.match(text[:1000]):
        raise FileError("is-table")
    return read_text(text)


def read_own_table(_tick: Tick | None, data: bytes) -> tuple[list[Row], list[Fault]]:
    text = _text_of(data)
    if text is None:
        lines = [
            [cell_text(cell) for cell in row] for sheet in workbook.read_workbook(data).sheets for row in sheet.rows
        ]
    else:
        lines = text_lines(re.sub(r'\A"?sep=.*', "", text))
    try:
        return read_rows(lines)
    except SignError:
        raise FileError("no-rows") from None
