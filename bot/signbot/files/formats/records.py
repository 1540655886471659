"""A catalogue's record, whichever form it came in: its fields by tag, each a list of subfields."""

import re
from collections.abc import Iterator

Subfields = list[tuple[str, str]]
Fields = dict[int, list[Subfields]]

INDICATORS = "indicators"
"""The code under which a field's two indicators stand among its subfields."""
# Around words that a catalogue does not file by. In cp1251 the bytes of one pair are € and ‰.
_NON_SORT = re.compile("(?:[\x88\x98€]|<<|≠NSB≠)(.{0,80}?)(?:[\x89\x9c‰]|>>|≠NSE≠)")
_OPENING = re.compile(f"(?:{_NON_SORT.pattern})+")
_LONE_MARK = re.compile("[\x88\x89\x98\x9c]|≠NS[BE]≠")


def get(subfields: Subfields, code: str) -> str:
    return next((value for key, value in subfields if key == code and value), "")


def values(fields: Fields, *places: tuple[int, str]) -> Iterator[str]:
    return (value for tag, code in places for subfields in fields.get(tag, ()) if (value := get(subfields, code)))


def repeated(fields: Fields, tag: int, code: str) -> list[str]:
    """A subfield of numbering comes once for each level."""
    return [value for subfields in fields.get(tag, ()) for key, value in subfields if key == code and value]


def first(fields: Fields, *places: tuple[int, str]) -> str:
    return next(values(fields, *places), "")


def filed_from(text: str, start: int) -> str:
    """The text, with marks that file it under the word at this place."""
    return f"\x98{text[:start]}\x9c{text[start:]}"


def filed_as(text: str) -> str:
    """What follows the marked words that a text opens with; "" if it opens with none."""
    marked = _OPENING.match(text)
    return without_marks(text[marked.end() :]) if marked else ""


def without_marks(text: str) -> str:
    return _LONE_MARK.sub("", _NON_SORT.sub(r"\1", text)).strip()
