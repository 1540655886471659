"""Tells a message of many books from one book whose fields stand on separate lines."""

import re

from authorsign.filing import (
    Statement,
    is_only_numbering,
    is_people,
    read_heading,
    statements,
)
from authorsign.lookup import BY_LANGUAGE, DEFAULT, edition_named
from authorsign.model import SignError
from authorsign.reading.message import read_message
from authorsign.reading.page import is_page, paragraphs_of
from authorsign.shelf import is_class
from authorsign.text import clean

_LIST_NUMBER = re.compile(r"(?:[0-9]{1,4}[.)]|[•*–—-]) ")
_BETWEEN_VOLUMES = re.compile(r",? (?:и|і|й|та) |, ")
_LIKELY = 0.7


def book_lines(message: str, language: str) -> list[str]:
    """The text of each book in a message."""
    if "\n" not in message.strip() or is_page(message):
        return [message]
    lines = clean(message).split("\n")
    if len(lines) > 1 and all(_LIST_NUMBER.match(line) for line in lines):
        return [_LIST_NUMBER.sub("", line, count=1) for line in lines]
    fields = [line.rstrip(";, ") for line in lines]
    if len(lines) < 2 or _is_one_book(fields, language):
        return [message]
    if not len(lines) % 3 and all(
        _is_one_book(fields[start : start + 3], language) for start in range(0, len(lines), 3)
    ):
        return ["\n".join(lines[start : start + 3]) for start in range(0, len(lines), 3)]
    return lines


def clean_message(message: str) -> str:
    """The form in which one book's text is kept. It reads as the original does."""
    return paragraphs_of(message) if "\n" in message and is_page(message) else clean(message)


def _is_one_book(lines: list[str], language: str) -> bool:
    lines = lines[:2] + [line for line in lines[2:] if not is_only_numbering(line)]
    if len(lines) > 3 or ";" in lines[-1]:
        return False
    if len(lines) > 1 and all(_is_a_whole_book(line, language) for line in lines[:2]):
        return False
    if is_class(lines[-1]):
        return len(lines) == 2 or not (any(";" in line for line in lines) or is_class(lines[0]))
    if ";" in lines[0] or len(lines) == 3:
        return False
    first, second = lines
    if is_people(first, language) and is_people(second, language):
        # Two names written alike are two authors; «Гоголь» over «Тарас Бульба» is a book.
        one, other = (read_heading(line, language).people[0] for line in lines)
        return (one.abbreviated, len(one.words)) != (other.abbreviated, len(other.words)) and not other.abbreviated
    return is_people(first, language) or read_heading(first, language).corporate


def _is_a_whole_book(line: str, language: str) -> bool:
    """«Гоголь Нос» could also pass for a person's name."""
    try:
        readings = read_message(line, edition_named(BY_LANGUAGE.get(language, DEFAULT)))
    except SignError:
        return False
    return sum(one.likelihood for one in readings if one.book.author and one.book.title) > _LIKELY


def volumes_apart(line: str) -> list[str]:
    """«Том 1 и том 2» are two books. «Т. 1–2» and «т. 1, 2» may be in one binding, and stay one."""
    run: list[Statement] = []
    for one in statements(line):
        last = run[-1] if run else None
        is_alike = last and last.level and one.level and last.level.rank is one.level.rank and last.level != one.level
        if last and is_alike and _BETWEEN_VOLUMES.fullmatch(line, last.end, one.start):
            run.append(one)
        elif len(run) < 2:
            run = [one]
    if len(run) < 2 or not run[0].start:
        return [line]
    return [line[: run[0].start] + line[one.start : one.end] + line[run[-1].end :] for one in run]
