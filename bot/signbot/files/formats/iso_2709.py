"""Records in ISO 2709, the exchange format of RUSMARC and MARC 21."""

import codecs
import logging
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator

from signbot.files.formats.encoding import detect
from signbot.files.formats.records import INDICATORS, Fields

_OPENING = re.compile(rb"(?:\xef\xbb\xbf)?\s*[0-9]{5}[a-z ].{4}[0-9 ]{2}[0-9]{5}.{7}[0-9]{12}", re.S)
_FIELD_END, _RECORD_END = b"\x1e", b"\x1d"


def is_iso_2709(data: bytes) -> bool:
    """The first record may be the damaged one, so the second is looked at too."""
    return any(_OPENING.match(record) for record in data[:300_000].split(_RECORD_END, 2)[:2])


def read_iso_2709(data: bytes) -> Iterator[Fields | None]:
    """None stands for a damaged record."""
    # Leaders lie about the encoding. Records are cut at their terminators, so a wrong length spoils only one.
    # The separators would pass for binary data.
    encoding = codecs.lookup(detect(re.sub(rb"[\0-\x1f]", b" ", data.removeprefix(codecs.BOM_UTF8)))).name
    logging.getLogger("pymarc").setLevel(logging.ERROR)
    for chunk in data.split(_RECORD_END):
        if record := chunk.lstrip(b"\xef\xbb\xbf\r\n\t \x1a\0"):
            yield _fields(record, encoding)


def _fields(chunk: bytes, encoding: str) -> Fields | None:
    from pymarc import PymarcException, Record

    fields: Fields = defaultdict(list)
    try:
        chunk = _counted_in_bytes(chunk, encoding)
        with warnings.catch_warnings(action="ignore"):
            record = Record(b"%05d" % min(len(chunk) + 1, 99999) + chunk[5:] + _RECORD_END, to_unicode=False)
        for field in record.fields:
            if field.tag == "001":
                fields[1].append([("a", _text(field.data or "", encoding))])
            elif field.tag.isdigit() and not field.control_field:
                subfields = [(code.lower(), _text(value, encoding)) for code, value in field.subfields]
                fields[int(field.tag)].append([*subfields, (INDICATORS, field.indicator1 + field.indicator2)])
    except (PymarcException, ValueError, IndexError):
        return None
    return fields


def _counted_in_bytes(chunk: bytes, encoding: str) -> bytes:
    """The record with a directory that fits its data. Raises `ValueError` if it fits neither bytes nor characters.

    Some programs count characters, and so does every record that an editor has saved in another encoding.
    """
    base = int(chunk[12:17])
    entries = [chunk[at : at + 12] for at in range(24, base - 1, 12)]
    spans = [(int(entry[7:]), int(entry[7:]) + int(entry[3:7])) for entry in entries]
    data = chunk[base:]
    if all(data[end - 1 : end] == _FIELD_END for _, end in spans):
        return chunk
    text = data.decode("utf-8") if encoding == "utf-8" else ""
    directory = data = b""
    for entry, (start, end) in zip(entries, spans, strict=True):
        field = text[start:end].encode()
        if not field.endswith(_FIELD_END) or len(field) > 9999:
            raise ValueError(entry)
        directory += b"%s%04d%05d" % (entry[:3], len(field), len(data))
        data += field
    return chunk[:24] + directory + _FIELD_END + data


def _text(value: str | bytes, encoding: str) -> str:
    text = value if isinstance(value, str) else value.decode(encoding, "replace")
    # Some cp866 exports have ~ for Р, whose byte their program reserved.
    return (text.replace("~", "Р") if encoding == "cp866" else text).replace("\x1e", "").strip()
