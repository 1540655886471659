"""A short way to the entry of a book whose sign follows from a surname alone, as most of a long list's do.

It only spares work: `tests/resolver/test_plain.py` holds it to the answers of the whole resolver.
"""

from functools import lru_cache

from authorsign.filing import (
    Filing,
    Person,
    book_language,
    is_by_a_classic,
    sole_person,
    writer_meant,
)
from authorsign.lookup import Choices, SigningRules, holder_named, signed
from authorsign.model import Book, BookType, Edition, NoteCode, Sign, SignError
from authorsign.shelf.entries import Entry, wording_of
from authorsign.text import fold

_ROUTINE = frozenset(
    {NoteCode.ROW, NoteCode.PREVIOUS_ROW, NoteCode.HYPHEN, NoteCode.SHORT_I, NoteCode.UKRAINIAN_LETTERS}
)


def plain_entry(book: Book, rules: SigningRules) -> Entry | None:
    """None if anything but the surname may bear on the sign, or there is anything to remark on."""
    edition = rules.edition
    if rules.table or edition.biography_first or not (book.author and book.title):
        return None
    wording = wording_of(book)
    if wording["printing"] or not wording["work"]:
        return None
    surname_first = None if rules.surname_first == 1 else rules.surname_first > 1
    language = book_language(book, edition)
    person = sole_person(book.author, language, surname_first)
    if not person or not _stands_as_read(person, rules) or is_by_a_classic(book, person, edition):
        return None
    found = _by_surname(person.surname, edition)
    if not found or holder_named(book.author, edition, None) or writer_meant(person, book.title, language):
        return None
    sign, word, surname = found
    return Entry(sign, BookType.AUTHOR, word, surname, *_forenames(person.before, person.after), **wording)


@lru_cache(maxsize=4096)
def _forenames(before: tuple[str, ...], after: tuple[str, ...]) -> tuple[str, str]:
    """The initials, and the given name folded."""
    person = Person("", before, after)
    return person.initials, fold(person.given)


def _stands_as_read(person: Person, rules: SigningRules) -> bool:
    """Whether nothing that the library has settled, and no rule, may file the name otherwise."""
    if rules.edition.last_surname and person.before and person.after:
        return False
    return not rules.settled_words or rules.settled_words.isdisjoint(fold(" ".join(person.words)).split())


@lru_cache(maxsize=32768)
def _by_surname(surname: str, edition: Edition) -> tuple[Sign, str, str] | None:
    """The sign, and the filing word and the surname folded."""
    if not surname.isalpha():
        return None
    try:
        word, found = signed(
            Filing(surname, BookType.AUTHOR, (), Person(surname)), Book(), SigningRules(edition), Choices()
        )
    except SignError:
        return None
    is_routine = all(step.code in _ROUTINE for step in found.steps)
    return (found.sign, fold(word), fold(surname)) if is_routine else None
