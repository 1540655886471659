"""The rows of a page, pasted or photographed, and a description of a book that is found among them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from authorsign.filing import with_capitals
from authorsign.model import Book
from authorsign.reading.page_names import as_a_name
from authorsign.reading.page_words import CAPITAL, SMALL
from authorsign.text import WORD, capitalised, roman_value


class Row(NamedTuple):
    number: int
    """Of its line on the page."""
    text: str
    is_apart: bool
    """There is a gap above it."""
    is_signed: bool
    """The sign stood in its margin."""
    size: float = 1
    """Of its type, in any unit."""


class Description(NamedTuple):
    book: Book
    weight: float
    """How much its place and its form speak for it."""
    rows: Sequence[Row]
    """Those that hold its author and its title."""
    card: str = ""
    """The text as far as the imprint, if it is a catalogue card."""


def run_on(lines: Sequence[str]) -> str:
    """Lines as one text, with the words that they break made whole."""
    text = re.sub(rf"(?<={SMALL})-\n(?={SMALL})|(?<={CAPITAL})-\n(?={CAPITAL})", "", "\n".join(lines))
    return text.replace("-\n", "-").replace("\n", " ")


def book_of(author: str, title: str, numbering: list[str]) -> Book:
    return Book(as_a_name(author), ". ".join([_as_a_title(title), *numbering]))


def _as_a_title(text: str) -> str:
    """Print sets a title in capitals, and a card its first word."""
    text = re.sub(r"(?<=\w{3})\.$", "", text.strip(" ,:;/—–-"))
    first, _, rest = text.partition(" ")
    if sum(map(str.isupper, text)) > 2 * sum(map(str.islower, text)):
        small = WORD.sub(lambda word: word[0] if len(word[0]) > 1 and roman_value(word[0]) else word[0].lower(), text)
        return with_capitals(Book("", small)).title
    return f"{first.capitalize()} {rest}" if first.isupper() and len(first) > 4 else capitalised(text)
