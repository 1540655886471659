"""Answers a question about classes: what an index means, or which class some words belong in."""

from contextlib import suppress
from typing import NamedTuple

from authorsign import SignError
from authorsign.classes import MOST_SUGGESTED, Index, Place, Scheme, Shelves, classes_about, suggest
from authorsign.filing import is_listed_surname
from authorsign.shelf import SCHEME, classes_alone
from authorsign.text import one_line
from signbot.actions.adding import read_book
from signbot.actions.session import Session
from signbot.requests import AskClass, Help

_LONGEST = 300
_MOST_EXPLAINED = 10


class IndexesExplained(NamedTuple):
    indexes: dict[str, Index | None]
    """By the label. None for one that the schedule lacks."""


class ClassesFound(NamedTuple):
    words: str
    indexes: list[Index]
    """As her library writes them, the likeliest first."""


async def ask_class(session: Session, request: AskClass) -> IndexesExplained | ClassesFound | Help:
    text, shelves = request.text[:_LONGEST].strip(), await session.shelves()
    if named := SCHEME.match(text):
        scheme, text = Scheme.UDC if named[0][0] in "уУuU" else Scheme.BBK, text[named.end() :]
        shelves = shelves if scheme is shelves.scheme else Shelves(shelves.edition, scheme=scheme)
    if not text:
        return Help("index")
    if labels := classes_alone(text):
        return IndexesExplained({label: shelves.read(label) for label in labels[:_MOST_EXPLAINED]})
    words = one_line(text).strip("?!. ")
    indexes = map(shelves.read, dict.fromkeys(await _labels_for(session, words, shelves)))
    return ClassesFound(words, list(filter(None, indexes))[:MOST_SUGGESTED])


async def _labels_for(session: Session, words: str, shelves: Shelves) -> list[str]:
    """The words are mostly a subject, but may be a writer or a book."""
    about = [shelves.label(Place.of(topic)) for topic in classes_about(words, shelves.scheme)]
    with suppress(SignError):
        read = await read_book(session, words)
        book, author = read.result.book, read.author
        is_a_writer = author and is_listed_surname(author.surname) and not (about and words.islower())
        if author and (is_a_writer or (book.title and not read.result.guessed)):
            return suggest(book, shelves, person=author)
    return about
