"""Adds columns to the user's own XLSX. Only the XML of her sheets is touched, so all else stays as she made it.

A library that loads and saves a workbook would drop its charts and pictures, and take ten times as long.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from signbot.files.formats.output import MOST_COLUMNS, unlike
from signbot.files.formats.package import DAMAGE
from signbot.files.sheet import column_letter, column_place

_MOST_SHEET_BYTES = 80 << 20
_PLAIN_WORKBOOK = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_SHEET_DATA = re.compile(rb"<(\w+:|)sheetData>")
_UNUSUAL = re.compile(rb"<!|\br\s*=\s*'|encoding=.(?!(?i:utf-8))")
_FILLED = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})[0-9]+"[^<>]*(?<!/)>(?!</)')
_CELL = re.compile(rb"<(?:\w+:)?c(?=[ />])([^<>]*?)(?:/>|>.*?</(?:\w+:)?c>)", re.S)
_PLACE = re.compile(rb'\br="([A-Z]*)([0-9]+)"')
_STYLE = re.compile(rb' s="[0-9]+"')
_RANGE = rb'ref="([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)"'
_SPANS = re.compile(rb' spans="[^"]*"')
_NOT_PLAIN = re.compile("[&<>\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Addition(NamedTuple):
    rows: Mapping[int, Sequence[str]]
    header: int | None
    widths: Sequence[int]
    after: int
    """How many columns have values."""
    like: int
    """The column whose font, borders and fill the new cells take."""
    start: int | None = None
    """Where our columns are, if it has them already."""


class _UnsafeError(Exception):
    """The workbook has something that might not survive."""


def with_columns(data: bytes, additions: Mapping[str, Addition]) -> bytes | None:
    """`additions` go by the sheet's name. None where it cannot be done safely: with macros, a signature or odd XML."""
    from lxml import etree

    output = io.BytesIO()
    try:
        with (
            zipfile.ZipFile(io.BytesIO(data)) as old,
            zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as new,
        ):
            _copy(old, new, additions)
    except (_UnsafeError, etree.XMLSyntaxError, StopIteration, *DAMAGE):
        return None
    return output.getvalue()


def _copy(old: zipfile.ZipFile, new: zipfile.ZipFile, additions: Mapping[str, Addition]) -> None:
    names = old.namelist()
    is_signed = any(name.startswith("_xmlsignatures/") for name in names)
    if is_signed or len(set(names)) < len(names) or _PLAIN_WORKBOOK not in old.read("[Content_Types].xml"):
        raise _UnsafeError
    targets = _relations(old, "xl/workbook.xml")
    sheets = {
        sheet.get("name"): targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        for sheet in _parsed(old, "xl/workbook.xml").iter("{*}sheet")
    }
    added = {sheets[name]: addition for name, addition in additions.items()}
    changed: dict[str, Iterator[bytes]] = {}
    for part, addition in added.items():
        if old.getinfo(part).file_size > _MOST_SHEET_BYTES:
            raise _UnsafeError
        xml = old.read(part)
        start = addition.start or _first_free_column(xml, addition)
        for table in (target for target in _relations(old, part).values() if "/tables/" in target):
            content, addition = _table(_parsed(old, table), addition, start)
            changed[table] = iter([content])
        changed[part] = _sheet(xml, addition, start)
    for name in names:
        if name in changed:
            with new.open(name, "w") as member:
                member.writelines(changed[name])
        else:
            new.writestr(name, old.read(name))


def _parsed(archive: zipfile.ZipFile, name: str) -> Any:
    from lxml import etree

    return etree.fromstring(archive.read(name), etree.XMLParser(resolve_entities=False, no_network=True))


def _relations(archive: zipfile.ZipFile, part: str) -> dict[str, str]:
    folder, name = posixpath.split(part)
    listing = f"{folder}/_rels/{name}.rels"
    relations = _parsed(archive, listing).iter("{*}Relationship") if listing in archive.namelist() else []
    return {
        one.get("Id"): posixpath.normpath(posixpath.join(folder, one.get("Target", ""))).lstrip("/")
        for one in relations
        if one.get("TargetMode") != "External"
    }


def _first_free_column(xml: bytes, addition: Addition) -> int:
    """Past every value and formula, and past the merged cells of the rows to be written."""
    start = max(
        [
            addition.after,
            *(column_place(letters.decode()) + 1 for letters in {cell[1] for cell in _FILLED.finditer(xml)}),
        ]
    )
    first, last = min(addition.rows), max(addition.rows)
    for _, top, right, bottom in re.findall(rb"mergeCell " + _RANGE, xml):
        if int(top) - 1 <= last and int(bottom) - 1 >= first:
            start = max(start, column_place(right.decode()) + 1)
    if start + len(addition.widths) > MOST_COLUMNS:
        raise _UnsafeError
    return start


def _sheet(xml: bytes, addition: Addition, start: int) -> Iterator[bytes]:
    data = _SHEET_DATA.search(xml)
    if data is None or _UNUSUAL.search(xml, 0, data.end()) or b"<!" in xml:
        raise _UnsafeError
    prefix, end = data[1], xml.rindex(b"</%ssheetData>" % data[1])
    last = column_letter(start + len(addition.widths) - 1).encode()
    head = re.sub(
        rb'(dimension ref="[A-Z]+[0-9]+:)([A-Z]+)', lambda ref: ref[1] + _later(ref[2], last), xml[: data.start()]
    )
    yield _with_widths(head, prefix, start, addition.widths) + data[0]
    row_tag = re.compile(rb"<%srow(?=[ />])([^<>]*?)(/?)>" % prefix)
    closing, cells = b"</%srow>" % prefix, _Cells(prefix.decode(), start, addition)
    pieces, done, place, written = [], data.end(), -1, 0
    for row in row_tag.finditer(xml, data.end(), end):
        number = _PLACE.search(row[1])
        place = int(number[2]) - 1 if number else place + 1
        if place in addition.rows and not row[2]:
            stop = xml.index(closing, row.end())
            pieces += [xml[done : row.start()], _SPANS.sub(b"", row[0]), cells.added(xml[row.end() : stop], place)]
            done, written = stop, written + 1
            if len(pieces) > 3000:
                yield b"".join(pieces)
                pieces = []
    if written != len(addition.rows):
        raise _UnsafeError
    yield b"".join([*pieces, xml[done:end], _with_filter(xml[end:], addition, last)])


def _later(letters: bytes, other: bytes) -> bytes:
    return max(letters, other, key=lambda column: (len(column), column))


def _with_filter(tail: bytes, addition: Addition, last: bytes) -> bytes:
    """Sorting by a filter that stopped short of the signs would part them from their books."""

    def widened(ref: re.Match[bytes]) -> bytes:
        holds_books = column_place(ref[2].decode()) <= addition.like <= column_place(ref[4].decode())
        return b'%sref="%s%s:%s%s"' % (ref[1], ref[2], ref[3], _later(ref[4], last), ref[5]) if holds_books else ref[0]

    return re.sub(rb"(<(?:\w+:)?autoFilter )" + _RANGE, widened, tail)


def _escaped(character: re.Match[str]) -> str:
    """Excel has an escape of its own for what XML cannot hold."""
    return escape(character[0]) if character[0] in "&<>" else f"_x{ord(character[0]):04X}_"


class _Cells:
    def __init__(self, prefix: str, start: int, addition: Addition) -> None:
        self._start, self._rows = start, addition.rows
        self._letters = [column_letter(start + along) for along in range(len(addition.widths))]
        self._like = b' r="%s' % column_letter(addition.like).encode()
        self._open = f'<{prefix}c r="'
        self._text = f' t="inlineStr"><{prefix}is><{prefix}t xml:space="preserve">'
        self._close = f"</{prefix}t></{prefix}is></{prefix}c>"

    def added(self, row: bytes, place: int) -> bytes:
        """A row's cells with ours among them, in place of any that were merely formatted."""
        like = row.find(b'%s%d"' % (self._like, place + 1))
        found = _STYLE.search(row, row.rfind(b"<", 0, like), row.find(b">", like)) if like >= 0 else None
        style = found[0].decode() if found else ""
        ours = ""
        for letter, text in zip(self._letters, self._rows[place], strict=True):
            if text:
                safe = _NOT_PLAIN.sub(_escaped, text)
                ours += f'{self._open}{letter}{place + 1}"{style}{self._text}{safe}{self._close}'
            elif style:
                ours += f'{self._open}{letter}{place + 1}"{style}/>'
        last = _PLACE.match(row, row.rfind(b' r="') + 1)
        if last and last[1] and column_place(last[1].decode()) < self._start and row.endswith((b"c>", b'"/>')):
            return row + ours.encode()
        return self._among(row, ours.encode())

    def _among(self, row: bytes, ours: bytes) -> bytes:
        before, after, column = b"", b"", -1
        for cell in _CELL.finditer(row):
            named = _PLACE.search(cell[1])
            column = column_place(named[1].decode()) if named else column + 1
            if column < self._start:
                before += cell[0]
            elif not named:
                raise _UnsafeError
            elif column >= self._start + len(self._letters):
                after += cell[0]
        return before + ours + after + _CELL.sub(b"", row)


def _with_widths(head: bytes, prefix: bytes, start: int, widths: Sequence[int]) -> bytes:
    """Whatever was set for the columns that are now ours gives way, lest they be hidden."""
    listed = re.search(rb"<%scols>(.*)</%scols>|<%scols ?/>" % (prefix, prefix, prefix), head, re.S)
    first, last = start + 1, start + len(widths)
    columns = [(at, at, b' width="%d" customWidth="1"' % width) for at, width in enumerate(widths, first)]
    for attributes in re.findall(rb"col( [^<>]*?)/?>", listed[1] or b"") if listed else []:
        ends = dict(re.findall(rb' (min|max)="([0-9]+)"', attributes))
        low, high, rest = int(ends[b"min"]), int(ends[b"max"]), re.sub(rb' (?:min|max)="[0-9]+"', b"", attributes)
        columns += [(low, min(high, first - 1), rest), (max(low, last + 1), high, rest)]
    tags = [b'<%scol min="%d" max="%d"%s/>' % (prefix, *one) for one in sorted(columns) if one[0] <= one[1]]
    whole = b"<%scols>%s</%scols>" % (prefix, b"".join(tags), prefix)
    return head[: listed.start()] + whole + head[listed.end() :] if listed else head + whole


def _table(table: Any, addition: Addition, start: int) -> tuple[bytes, Addition]:
    """A formatted table that ends where our columns begin, or among them, takes them all in, so that they sort with it.

    Its columns must differ in name, so the header that is returned may have numbers.
    """
    from lxml import etree

    corners = re.fullmatch("[A-Z]+([0-9]+):([A-Z]+)[0-9]+", table.get("ref", ""))
    columns, header = table.find("{*}tableColumns"), addition.header
    taken = column_place(corners[2]) + 1 - start if corners and int(corners[1]) - 1 == header else -1
    if 0 <= taken < len(addition.widths) and header is not None and columns is not None and not table.get("tableType"):
        names, used = list(addition.rows[header]), {column.get("name", "").lower() for column in columns}
        names[taken:] = [unlike(name, used) for name in names[taken:]]
        for number, name in enumerate(names[taken:], max(int(column.get("id", 0)) for column in columns) + 1):
            etree.SubElement(columns, columns[0].tag, id=str(number), name=name)
        columns.set("count", str(len(columns)))
        for ranged in [table, *table.iterchildren("{*}autoFilter", "{*}sortState")]:
            ranged.set("ref", re.sub(":[A-Z]+", f":{column_letter(start + len(names) - 1)}", ranged.get("ref", "")))
        addition = addition._replace(rows={**addition.rows, header: names})
    return etree.tostring(table, xml_declaration=True, encoding="UTF-8", standalone=True), addition
