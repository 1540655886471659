"""A catalogue's record, whichever form it came in: its fields by tag, each a list of subfields."""

from collections.abc import Iterator

Subfields = list[tuple[str, str]]
Fields = dict[int, list[Subfields]]


def get(subfields: Subfields, code: str) -> str:
    return next((value for key, value in subfields if key == code and value), "")


def values(fields: Fields, *places: tuple[int, str]) -> Iterator[str]:
    return (value for tag, code in places for subfields in fields.get(tag, ()) if (value := get(subfields, code)))


def repeated(fields: Fields, tag: int, code: str) -> list[str]:
    """A subfield of numbering comes once for each level."""
    return [value for subfields in fields.get(tag, ()) for key, value in subfields if key == code and value]


def first(fields: Fields, *places: tuple[int, str]) -> str:
    return next(values(fields, *places), "")
