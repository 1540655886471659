"""Records written as text, a field a line: IRBIS's export, MarcEdit's .mrk, and the dumps of other programs."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice

from signbot.files.formats.records import INDICATORS, Fields, Subfields

_IRBIS = re.compile(r"\s*#[0-9]{1,4}: ?")
_IRBIS_FIELD = re.compile(r"(?m)^#([0-9]{1,4}): ?(.*)$")
# Aleph puts the record's number before each tag, and the indicators right after it.
_FIELD = re.compile(r"(?:[0-9]{9} | {0,2}[=#]?)([0-9]{3})(?=[0-9#_]{1,2}[ $]|[:\s#\\$_]):?(.*)")
_INDICATORS = re.compile(r"\s*([0-9#_\\]) ?([0-9#_\\])?")
_LEADER = re.compile(
    r"(?:[0-9]{9} )?\W{0,2}(?:(?:ldr|leader|marker|маркер|000)\b|[0-9 ]{5}[a-z]{3}.{4}[0-9 #]{2})", re.I
)
_SEPARATOR = re.compile(r"\W*(?:(?:record|запис\w*|mfn)\W*[0-9]+\W*)?", re.I)
_MARK = re.compile(r"(\$\$|[$‡ǂ|^▼\x1f]|(?<=\s)_)a")
_TITLES = (200, 245)
_LINES_SEARCHED = 200


def is_irbis(text: str) -> bool:
    return bool(_IRBIS.match(text))


def read_irbis(text: str) -> Iterator[Fields | None]:
    for record in re.split(r"(?m)^\*{5}\s*$", "\n".join(text.splitlines())):
        fields: Fields = defaultdict(list)
        for tag, value in _IRBIS_FIELD.findall(record):
            bare, _, _ = value.partition("^")
            fields[int(tag)].append([("a", bare.strip())] if bare.strip() else [])
            fields[int(tag)][-1] += _subfields(value, "^")
        if record.strip():
            yield fields or None


def subfield_mark(text: str) -> str:
    """What opens a subfield in a dump of MARC records, or "" if the text is no such dump."""
    lines = list(islice(filter(str.strip, text[:100_000].splitlines()), _LINES_SEARCHED))
    tags = [int(field[1]) for line in lines if (field := _FIELD.match(line))]
    marks = Counter(mark for line in lines for mark in _MARK.findall(line)[:1])
    is_a_dump = any(tag in _TITLES for tag in tags) and min(len(tags), marks.total()) >= len(lines) / 5
    return marks.most_common(1)[0][0] if is_a_dump else ""


def read_dump(text: str, mark: str) -> Iterator[Fields | None]:
    for record in _records(text):
        fields: Fields = defaultdict(list)
        for tag, value in record:
            subfields = [("a", value.strip())] if tag < 10 else _subfields(value, mark)
            # A blank indicator is lost among the spaces, so a lone one stands for both.
            if written := _INDICATORS.match(value.partition(mark)[0]):
                subfields.append((INDICATORS, written[1] + (written[2] or written[1])))
            fields[tag].append(subfields)
        yield fields


def _records(text: str) -> Iterator[list[tuple[int, str]]]:
    """Without leaders, a record ends where its tags start again."""
    lines = text.split("\n") if "\n" in text else text.split("\r")
    has_leaders = any(map(_LEADER.match, lines[:_LINES_SEARCHED]))
    record: list[tuple[int, str]] = []
    has_title = False
    for line in lines:
        field = None if _LEADER.match(line) else _FIELD.match(line)
        tag = int(field[1]) if field else 0
        starts_again = field and has_title and tag <= max(_TITLES) and (tag < record[-1][0] or tag in _TITLES)
        if record and (_LEADER.match(line) if has_leaders else starts_again):
            yield record
            record, has_title = [], False
        if field:
            record.append((tag, field[2].rstrip()))
            has_title = has_title or tag in _TITLES
        elif record and not _SEPARATOR.fullmatch(line):
            record[-1] = record[-1][0], f"{record[-1][1]} {line.strip()}"
    if record:
        yield record


def _subfields(value: str, mark: str) -> Subfields:
    return [(part[0].lower(), part[1:].replace("{dollar}", "$").strip()) for part in value.split(mark)[1:] if part]
