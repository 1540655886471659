"""The way from a message to its sign."""

from collections.abc import Mapping
from dataclasses import replace

from authorsign.classes import Shelves, suggest
from authorsign.lookup import DEFAULT, Choices, SigningRules, Table, edition_named, resolve_readings
from authorsign.model import Book, BookType, Reading, Result, SignError
from authorsign.reading import clean_book, read_message
from authorsign.text import fold, one_line


def parse(message: str, edition: str = DEFAULT) -> Book:
    """Reads a message, such as "Шолохов; Тихий Дон; 84", as a book. Raises `SignError` if it holds none."""
    try:
        return resolve(message, edition).book
    except SignError:
        return read_message(message, edition_named(edition))[0].book


def resolve(
    book: str | Book,
    edition: str = DEFAULT,
    *,
    book_type: BookType | str | None = None,
    subject: str = "",
    reading: str = "",
    table: Table | None = None,
    personal_zero: bool = True,
    aliases: Mapping[str, str] | None = None,
    edition_mark: bool | None = None,
) -> Result:
    """Gives the sign of a message or a `Book`, or raises `SignError`.

    `book_type` is recognised when it is left out; a `subject` makes the book a biography. `reading` takes one of a
    result's `alternatives`, or any other word of the book. `table` is the library's own, and `aliases` its
    "file X as Y" list. `personal_zero` adds the 0 on another's personal row. `edition_mark` overrules the edition's
    rule on superscripts.
    """
    rules = edition_named(edition)
    known = {fold(one_line(name)): one_line(filed) for name, filed in (aliases or {}).items()}
    kind = BookType(book_type) if book_type else BookType.BIOGRAPHY if subject else None
    readings = read_message(book, rules) if isinstance(book, str) else [Reading(clean_book(book))]
    choices = Choices(kind, one_line(subject), reading, edition_mark)
    typed = one_line(book) if reading and isinstance(book, str) else ""
    resolved = resolve_readings(readings, SigningRules(rules, table, personal_zero, known), choices, typed)
    if resolved.result.book.class_index:
        return resolved.result
    suggested = suggest(resolved.result.book, Shelves(rules), person=resolved.author)
    return replace(resolved.result, suggested_classes=tuple(suggested))
