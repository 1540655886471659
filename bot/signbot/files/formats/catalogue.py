"""Catalogue exports: ISO 2709 in RUSMARC or MARC 21, and IRBIS text. Each record becomes a row."""

import logging
import re
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator

from authorsign.shelf import class_and_sign, read_sign, split_call_number
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.formats.encoding import detect
from signbot.files.sheet import Cell, Sheet, Source
from signbot.language import Translator

ISO_2709 = re.compile(rb"(?:\xef\xbb\xbf)?\s*[0-9]{5}[a-z ].{4}[0-9 ]{2}[0-9]{5}.{7}[0-9]{12}", re.S)
IRBIS = re.compile(r"\s*#[0-9]{1,4}: ?")

_Subfields = list[tuple[str, str]]
_Fields = dict[int, list[_Subfields]]
_Found = tuple[str, str, str, str]
"""Author, title, class, sign."""


def read_iso_2709(data: bytes, t: Translator, prefer_udc: bool) -> Source:
    # Leaders lie about the encoding. Records are cut at their terminators, so a wrong length spoils only one.
    encoding = detect(data.removeprefix(b"\xef\xbb\xbf"))
    chunks = [chunk for chunk in (c.lstrip(b"\xef\xbb\xbf\r\n\t \x1a\0") for c in data.split(b"\x1d")) if chunk]
    logging.getLogger("pymarc").setLevel(logging.ERROR)
    return _source((_iso_fields(chunk, encoding) for chunk in chunks), len(chunks), t, prefer_udc)


def read_irbis(text: str, t: Translator, prefer_udc: bool) -> Source:
    records = [record for record in re.split(r"(?m)^\*{5}\s*$", "\n".join(text.splitlines())) if record.strip()]
    return _source(map(_irbis_fields, records), len(records), t, prefer_udc)


def _source(records: Iterable[_Fields | None], count: int, t: Translator, prefer_udc: bool) -> Source:
    if count > MOST_BOOKS:
        raise FileError("too-many-books", MOST_BOOKS)
    names = ("record", "author", "title", "class", "recorded")
    sheet = Sheet("", [[t.plain(f"column-{name}") for name in names]])
    rows_by_id: dict[str, list[Cell]] = {}
    volumes: list[tuple[list[Cell], str]] = []
    for number, fields in enumerate(records, 1):
        row: list[Cell] = [number]
        if fields:
            row += (_marc_21 if 245 in fields else _rusmarc)(fields, prefer_udc)
            rows_by_id[_first(fields, (1, "a"))] = row
            links = [
                value[3:] for link in fields.get(461, ()) for code, value in link if (code, value[:3]) == ("1", "001")
            ]
            volumes += [(row, link) for link in links[:1] if link and not row[1]]
        else:
            sheet.damaged.add(number)
        sheet.rows.append(row)
    # A volume's author may be named only in the record of its set.
    for row, link in volumes:
        row[1] = rows_by_id.get(link, row)[1]
    if len(sheet.damaged) == count:
        raise FileError("damaged")
    return Source([sheet], catalogue=True)


def _iso_fields(chunk: bytes, encoding: str) -> _Fields | None:
    from pymarc import PymarcException, Record

    fields: _Fields = defaultdict(list)
    try:
        base = int(chunk[12:17])
        ends = [base + int(chunk[at + 3 : at + 7]) + int(chunk[at + 7 : at + 12]) for at in range(24, base - 1, 12)]
        if any(chunk[end - 1 : end] != b"\x1e" for end in ends):
            return None  # the directory does not match the data
        with warnings.catch_warnings(action="ignore"):
            record = Record(b"%05d" % min(len(chunk) + 1, 99999) + chunk[5:] + b"\x1d", to_unicode=False)
        for field in record.fields:
            if field.tag == "001":
                fields[1].append([("a", _text(field.data or "", encoding))])
            elif field.tag.isdigit() and not field.control_field:
                subfields = [(code.lower(), _text(value, encoding)) for code, value in field.subfields]
                fields[int(field.tag)].append(subfields)
    except (PymarcException, ValueError, IndexError):
        return None
    return fields


def _text(value: str | bytes, encoding: str) -> str:
    text = value if isinstance(value, str) else value.decode(encoding, "replace")
    # Some cp866 exports have ~ for Р, whose byte their program reserved.
    return re.sub("[\x1e\x88\x89\x98\x9c]", "", text.replace("~", "Р") if encoding == "cp866" else text).strip()


def _irbis_fields(record: str) -> _Fields | None:
    fields: _Fields = defaultdict(list)
    for tag, value in re.findall(r"(?m)^#([0-9]{1,4}): ?(.*)$", record):
        bare, *parts = value.split("^")
        fields[int(tag)].append(
            [("a", bare.strip())] * bool(bare.strip()) + [(p[0].lower(), p[1:].strip()) for p in parts if p]
        )
    return fields or None


def _get(subfields: _Subfields, code: str) -> str:
    return next((value for key, value in subfields if key == code and value), "")


def _values(fields: _Fields, *places: tuple[int, str]) -> Iterator[str]:
    return (value for tag, code in places for subfields in fields.get(tag, ()) if (value := _get(subfields, code)))


def _repeated(fields: _Fields, tag: int, code: str) -> list[str]:
    """A subfield of numbering comes once for each level."""
    return [value for subfields in fields.get(tag, ()) for key, value in subfields if key == code and value]


def _first(fields: _Fields, *places: tuple[int, str]) -> str:
    return next(_values(fields, *places), "")


def _shelved_under(
    bbk: list[str], udc: str, sign: str, call_numbers: Iterable[str], prefer_udc: bool
) -> tuple[str, str]:
    """A call number that the library shelves by wins over the classes that the record merely lists."""
    listed = next(filter(None, [udc, *bbk] if prefer_udc else [*bbk, udc]), "")
    shelved = ""
    for text in call_numbers:
        parts = split_call_number(text)
        if parts and parts[1].digits:
            class_index, written = class_and_sign(text)
            return class_index or listed, written
        shelved = shelved or text
    return shelved or listed, sign


def _bbk(fields: _Fields, tag: int) -> list[str]:
    """These fields hold other schemes too, and name the scheme in $2."""
    schemes = [(_get(subfields, "2").lower(), _get(subfields, "a")) for subfields in fields.get(tag, ())]
    return [index for scheme, index in schemes if not scheme or "bbk" in scheme]


def _person(subfields: _Subfields) -> str:
    return ", ".join(filter(None, (_get(subfields, "a"), _get(subfields, "b") or _get(subfields, "g"))))


def _embedded(subfields: _Subfields) -> _Fields:
    """The fields of the set that a volume belongs to, each opened by $1 and its tag."""
    fields: _Fields = defaultdict(list)
    current: _Subfields = []
    for code, value in subfields:
        if code == "1" and value[:3].isdigit():
            current = []
            fields[int(value[:3])].append(current)
        else:
            current.append((code, value))
    return fields


def _rusmarc(fields: _Fields, prefer_udc: bool) -> _Found:
    link = fields[461][0] if 461 in fields else []
    whole = _embedded(link)
    people = [_person(subfields) for subfields in fields.get(700) or whole.get(700) or []][:1]
    # IRBIS keeps the authors of a set in 961, and marks the one who heads it with ^z.
    people = people or [_person(subfields) for subfields in fields.get(961, ()) if _get(subfields, "z")][:1]
    author = people[0] if people else _get(link, "x") or _first(fields, (710, "a")) or _first(whole, (710, "a"))
    own = ". ".join([*_values(fields, (200, "a")), *_repeated(fields, 200, "h")])
    set_title = _first(whole, (200, "a")) or _get(link, "c")
    volume = _first(whole, (200, "v")) or _first(fields, (200, "v"))
    if volume.isdigit():
        volume = f"Т. {volume}"
    if own.startswith(f"{volume}."):
        volume = ""
    parts = [set_title, volume, own] if set_title else [own, volume]
    title = ". ".join({part.rstrip(". "): None for part in parts if part}) if set_title or volume else own
    sign = _first(fields, (908, "a"), (899, "c"), (852, "i"))
    call_numbers = [*_values(fields, (676, "a"), (995, "l"), (906, "a"))]
    call_numbers += [text for text in _values(fields, (899, "j")) if split_call_number(text)]
    bbk = [*_values(fields, (621, "a")), *_bbk(fields, 686)]
    # IRBIS marks words that are read otherwise as <1000=тысяча>.
    title = re.sub("<([^<>=]*)(?:=[^<>]*)?>", r"\1", title)
    return author, title, *_shelved_under(bbk, _first(fields, (675, "a")), sign, call_numbers, prefer_udc)


def _marc_21(fields: _Fields, prefer_udc: bool) -> _Found:
    author = _first(fields, (100, "a"), (110, "a"), (111, "a")).rstrip(" ,")
    title = _first(fields, (245, "a")).rstrip(" /:;=,")
    for place, written in enumerate(_repeated(fields, 245, "n")):
        part = written.rstrip(" /:;,.")
        if part.isdigit():
            part = f"Ч. {part}" if place else f"Т. {part}"
        title = f"{title.rstrip('.')}. {part}"
    sign = next((text for text in _values(fields, (852, "i"), (90, "x"), (90, "b")) if read_sign(text)), "")
    call_numbers = list(_values(fields, (852, "h"), (90, "a")))
    return author, title, *_shelved_under(_bbk(fields, 84), _first(fields, (80, "a")), sign, call_numbers, prefer_udc)
