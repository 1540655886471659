"""Knows a file's format by its content, never by its name."""

import re
from collections.abc import Iterator

from authorsign import Row, SignError
from authorsign.lookup import Fault, read_rows, text_lines
from signbot.errors import FileError, check_size
from signbot.files.formats import iso_2709, marc_text, marc_xml, others, package, web_page, workbook
from signbot.files.formats.catalogue import read_catalogue
from signbot.files.formats.delimited import read_text
from signbot.files.formats.encoding import decode
from signbot.files.formats.records import Fields
from signbot.files.formats.word import read_word
from signbot.files.sheet import Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator

_COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_IRBIS_MENU = re.compile(r"\s*(?:[^\W\d_] ?[0-9]{2,3} *[\r\n]+[^\W\d_]+ *[\r\n]+){3}")


def read_source(data: bytes, t: Translator, prefer_udc: bool = False) -> Source:
    check_size(len(data))
    if iso_2709.is_iso_2709(data):
        return read_catalogue(iso_2709.read_iso_2709(data), t, prefer_udc)
    text = _opened(data)
    if isinstance(text, Source):
        return text
    if records := _records(text):
        return read_catalogue(records, t, prefer_udc)
    others.refuse_by_text(text)
    if _IRBIS_MENU.match(text[:1000]):
        raise FileError("is-table")
    return read_text(text)


def read_own_table(_tick: Tick | None, data: bytes) -> tuple[list[Row], list[Fault]]:
    check_size(len(data))
    text = _opened(data)
    if isinstance(text, Source):
        lines = [[cell_text(cell) for cell in row] for sheet in text.sheets for row in sheet.rows]
    else:
        lines = text_lines(re.sub(r'\A"?sep=.*', "", text))
    try:
        return read_rows(lines)
    except SignError:
        raise FileError("no-rows") from None


def _opened(data: bytes) -> Source | str:
    """The sheets of a workbook or a document, or else the file's text."""
    if data.startswith(package.ZIP):
        return _packaged(data)
    if data.startswith(_COMPOUND):
        return _compound(data)
    others.refuse_by_opening(data)
    text = decode(data)
    return web_page.read_web_page(text) if web_page.is_web_page(text) else text


def _packaged(data: bytes) -> Source:
    with package.opened(data) as archive:
        names = archive.namelist()
        if any(re.fullmatch(r"word/document[0-9]*\.xml", name) for name in names):
            return read_word(data)
        if not workbook.is_workbook(archive):
            raise others.refusal_of_archive({*names, package.media_type(archive)})
        workbook.check_workbook(archive)
        return workbook.read_workbook(data, workbook.is_open_document(archive))


def _compound(data: bytes) -> Source:
    """The old Office formats name their streams in UTF-16."""
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise FileError("encrypted")
    for stream, name in (("WordDocument", "DOC"), ("PowerPoint Document", "PPT")):
        if stream.encode("utf-16-le") in data:
            raise FileError("is-document", name)
    return workbook.read_workbook(data)


def _records(text: str) -> Iterator[Fields | None] | None:
    if marc_text.is_irbis(text):
        return marc_text.read_irbis(text)
    if marc_xml.is_marc_xml(text):
        return marc_xml.read_marc_xml(text)
    mark = marc_text.subfield_mark(text)
    return marc_text.read_dump(text, mark) if mark else None
