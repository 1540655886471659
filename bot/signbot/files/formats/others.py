"""The formats that are known and not read. Each is refused by name, with the way to convert its kind."""

import re
from collections.abc import Collection

from signbot.errors import FileError

# The refusal's code, the format's name, and how its files begin.
_BY_OPENING = [
    (code, name, re.compile(opening, re.S))
    for code, name, opening in (
        ("is-pdf", "PDF", rb"\s*%PDF"),
        ("is-pdf", "DjVu", rb"AT&TFORM"),
        ("is-document", "RTF", rb"\s*\{\\rtf"),
        ("is-document", "MHT", rb"MIME-Version:|From: <Saved"),
        ("is-picture", "PNG", rb"\x89PNG"),
        ("is-picture", "JPEG", rb"\xff\xd8\xff"),
        ("is-picture", "GIF", rb"GIF8[79]a"),
        ("is-picture", "TIFF", rb"II\*\0|MM\0\*"),
        ("is-picture", "WebP", rb"RIFF....WEBP"),
        ("is-picture", "HEIC", rb"....ftyp(?:hei|mif)"),
        ("is-picture", "AVIF", rb"....ftypavi"),
        ("is-picture", "BMP", rb"BM....\0\0\0\0"),
        ("is-archive", "RAR", rb"Rar!\x1a"),
        ("is-archive", "7z", rb"7z\xbc\xaf"),
        ("is-archive", "gzip", rb"\x1f\x8b"),
        ("is-archive", "bzip2", rb"BZh[1-9]1AY"),
        ("is-archive", "xz", rb"\xfd7zXZ"),
        ("is-archive", "tar", rb".{257}ustar"),
        ("is-archive", "ZIP", rb"PK\x05\x06"),
        ("is-data", "SQLite", rb"SQLite format"),
        ("is-data", "Access", rb"\0\x01\0\0Standard (?:Jet|ACE)"),
        # A version, a date, and the type of the first field.
        ("is-workbook", "DBF", rb"[\x02-\x05\x30-\x32\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\0\0.{29}[CNDLMFIT+]"),
    )
]
_BY_TEXT = [
    (code, name, re.compile(opening, re.I | re.S))
    for code, name, opening in (
        ("is-data", "JSON", r'\s*(?:\[?\s*\{\s*["}]|\[\s*\[?\s*"[^"\n]*"\s*[,\]])'),
        ("is-workbook", "XML Spreadsheet 2003", r"\s*<.*urn:schemas-microsoft-com:office:spreadsheet"),
        ("is-document", "FB2", r"\s*<.*<FictionBook"),
        ("is-picture", "SVG", r"\s*(?:<\?xml.*)?<svg"),
        ("is-data", "XML", r"\s*(?:<\?xml|<!doctype|<([a-z][\w:]*)[^<>]*>\s*<[a-z])"),
        ("is-data", "BibTeX", r"\s*@(?:book|article|misc)\s*\{"),
        ("is-data", "RIS", r"\s*TY  - "),
    )
]
# By a member of the archive, or what its `mimetype` says.
_BY_MEMBER = (
    ("is-document", "ODT", "application/vnd.oasis.opendocument.text"),
    ("is-document", "EPUB", "application/epub+zip"),
    ("is-document", "PPTX", "ppt/presentation.xml"),
    ("is-workbook", "Numbers", "Index/Document.iwa"),
)


def is_picture(data: bytes) -> bool:
    return any(code == "is-picture" and opening.match(data[:1000]) for code, _, opening in _BY_OPENING)


def refuse_by_opening(data: bytes) -> None:
    for code, name, opening in _BY_OPENING:
        if opening.match(data[:1000]):
            raise FileError(code, name)


def refuse_by_text(text: str) -> None:
    for code, name, opening in _BY_TEXT:
        if opening.match(text[:2000]):
            raise FileError(code, name)
    if text.startswith("#!/"):
        raise FileError("unknown-format")


def refusal_of_archive(marks: Collection[str]) -> FileError:
    """`marks` are the names of its members, and its `mimetype`."""
    known = (FileError(code, name) for code, name, mark in _BY_MEMBER if mark in marks)
    return next(known, FileError("is-archive", "ZIP"))
