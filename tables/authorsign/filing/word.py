"""Chooses the word that a book is filed by."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing.headings import Heading, read_heading
from authorsign.filing.lists import authors
from authorsign.filing.names import Person
from authorsign.filing.subjects import people_in_title, person_as_title
from authorsign.filing.titles import read_title
from authorsign.model import Book, BookType, Edition, ErrorCode, NoteCode, SignError
from authorsign.text import CYRILLIC, TO_CYRILLIC, WORD, capitalised, fold, language_of, loose, numeral_readings

# 3К…5 and 3К…6 hold books about a classic, which are filed as usual (ru-1948 27).
_ABOUT_A_CLASSIC = ("5", "6")
# Where the rules leave a choice, the share of the way that they prefer.
_PREFERRED = 0.8
_FICTION = re.compile(r"(?:82|84)(?!.*\.09)")
_FIRST_SIGNIFICANT = re.compile(r"[^\W_]")


class Step(NamedTuple):
    """A note that does not yet cite an edition's rule."""

    code: NoteCode
    detail: str = ""


class Filing(NamedTuple):
    """One way to file a book. `by` is what the word was taken from, which need not be the type asked for."""

    word: str
    by: BookType
    steps: tuple[Step, ...]
    person: Person | None = None
    whole: str = ""
    """The heading or title that the word came from."""
    likelihood: float = 1.0
    is_of_a_body: bool = False
    """The heading is a body's, though the librarian has it read as a person's."""


def book_language(book: Book, edition: Edition) -> str:
    return _language(book.author, book.title, edition.language)


@lru_cache(maxsize=8)
def _language(author: str, title: str, default: str) -> str:
    return language_of(f"{author} {title}", default)


def recognise_type(book: Book, edition: Edition, heading: Heading | None = None) -> BookType:
    heading = heading or read_heading(book.author, book_language(book, edition))
    if heading.corporate:
        return BookType.CORPORATE
    if not heading.people:
        return BookType.TITLE
    return BookType.CLASSIC if _is_by_a_classic(book, heading.people[0], edition) else BookType.AUTHOR


def _is_by_a_classic(book: Book, author: Person, edition: Edition) -> bool:
    classics = _classics_in(book.class_index.lower(), edition)
    return bool(book.title and classics) and fold(author.surname) in classics


@lru_cache(maxsize=1024)
def _classics_in(class_index: str, edition: Edition) -> frozenset[str]:
    for start, surnames in edition.classics.items():
        if class_index.startswith(start) and not class_index.removeprefix(start).startswith(_ABOUT_A_CLASSIC):
            return surnames
    return frozenset()


def filings(
    book: Book, edition: Edition, book_type: BookType, subject: str, heading: Heading | None = None
) -> list[Filing]:
    """The ways to file a book as this type, likeliest first. A lone field serves as author or title, as needed.

    `heading` is its author's, if that has been read.
    """
    language = book_language(book, edition)
    work = read_title(book.title).filed_as
    if book_type is BookType.BIOGRAPHY:
        return _by_subject(book, work, subject, language)
    if book_type is BookType.TITLE:
        return _by_title(work or book.author, language)
    if book_type is BookType.AUTHOR:
        return _by_author(heading or read_heading(book.author or work, language), book, work, edition, language)
    text = (book.author or work) if book_type is BookType.CORPORATE else (work or book.author)
    step = Step(NoteCode(book_type.value))
    return [one._replace(by=book_type, steps=(step, *one.steps)) for one in by_first_word(text, language)]


def subject_first(usual: list[Filing], book: Book, edition: Edition) -> list[Filing]:
    """Puts the person whom a title names before the usual ways, unless the book looks like fiction."""
    work, language = read_title(book.title).filed_as, book_language(book, edition)
    if (usual[0].person and not book.author) or _FICTION.match(book.class_index) or loose(work) in authors().titles:
        return usual
    if not (person_as_title(work, language) or any(person.before for person in people_in_title(work, language)[:1])):
        return usual
    return _rather(_by_subject(book, work, "", language)[:1], usual)


def _by_author(heading: Heading, book: Book, work: str, edition: Edition, language: str) -> list[Filing]:
    if not heading.people:
        return _by_title(work or book.author, language)
    steps: tuple[Step, ...] = (
        Step(NoteCode.FIRST_AUTHOR if len(heading.people) > 1 or heading.et_al else NoteCode.AUTHOR),
    )
    person = heading.people[0]
    if edition.last_surname and person.before and not person.abbreviated and not person.after[1:]:
        last = next((way for way in person.others if person.after and not way.after), None)
        person = last._replace(likelihood=1.0) if last else person
    by_name = person_filings(person, BookType.AUTHOR, steps, book.author or work, language)
    if heading.corporate:
        by_name = [one._replace(is_of_a_body=True) for one in by_name]
    if not (book.author and _FIRST_SIGNIFICANT.search(work)):
        return by_name
    limited = edition.most_authors is not None
    if heading.editors or (limited and len(heading.people) > (edition.most_authors or 0)):
        cause = Step(NoteCode.EDITOR) if heading.editors else Step(NoteCode.MANY_AUTHORS, str(len(heading.people)))
        by_title = [one._replace(steps=(cause, *one.steps)) for one in _by_title(work, language)]
        return _rather(by_title, by_name[:1]) if heading.editors else by_title
    if heading.et_al and limited:
        guesses = [one._replace(steps=(*one.steps, Step(NoteCode.ET_AL))) for one in by_name]
        return _rather(guesses, _by_title(work, language)[:1])
    return by_name


def _rather(preferred: list[Filing], others: list[Filing]) -> list[Filing]:
    if not (preferred and others):
        return preferred or others
    shared = []
    for group, share in ((preferred, _PREFERRED), (others, 1 - _PREFERRED)):
        whole = sum(one.likelihood for one in group)
        shared += [one._replace(likelihood=share * one.likelihood / whole) for one in group]
    return shared


def person_filings(person: Person, by: BookType, steps: tuple[Step, ...], whole: str, language: str) -> list[Filing]:
    found = []
    for name in (person, *person.others):
        word, hyphen, _ = name.surname.partition("-")
        own: list[Step] = [Step(NoteCode.SURNAME_GUESS)] if person.others else []
        if name.is_pseudonym(language):
            own.append(Step(NoteCode.PSEUDONYM))
        if hyphen:
            own.append(Step(NoteCode.DOUBLE_SURNAME, name.surname))
        if " " in word:
            own.append(Step(NoteCode.PARTICLE, word))
        named = name if name is person else name._replace(qualifier=person.qualifier)
        found.append(Filing(word, by, (*steps, *own), named, whole, name.likelihood))
    return found


def _by_title(work: str, language: str) -> list[Filing]:
    plain = [one._replace(steps=(Step(NoteCode.TITLE), *one.steps)) for one in by_first_word(work, language)]
    if person := person_as_title(work, language):
        by_name = person_filings(person, BookType.TITLE, (Step(NoteCode.TITLE_NAME),), work, language)
        return _rather(by_name[:1], plain[:1])
    return plain


def by_first_word(text: str, language: str) -> list[Filing]:
    start = _FIRST_SIGNIFICANT.search(text)
    if not start:
        raise SignError(ErrorCode.NO_WORD if text else ErrorCode.EMPTY)
    rest = text[start.start() :]
    numeral, spelt = numeral_readings(rest, language)
    found = [Filing(word, BookType.TITLE, (Step(NoteCode.NUMERAL, numeral),), whole=text) for word in spelt]
    match = WORD.match(rest)
    if match and (not found or len(match[0]) == 1):
        word = match[0]
        if len(word) == 1 and rest[1:2] == " " and CYRILLIC.match(rest, 2) and word.lower() in "abcikoy":
            word = word.translate(TO_CYRILLIC)  # a preposition typed on the Latin keyboard
        found.append(Filing(capitalised(word), BookType.TITLE, (), whole=text))
    if not found:
        raise SignError(ErrorCode.NO_TABLE, rest.split()[0][:40])
    return _rather(found[:1], found[1:])


def _by_subject(book: Book, work: str, subject: str, language: str) -> list[Filing]:
    steps: tuple[Step, ...] = (Step(NoteCode.BIOGRAPHY),)
    if subject:
        people = read_heading(subject, language_of(subject, language)).people
        if not people:
            raise SignError(ErrorCode.SUBJECT_NEEDED)
        return person_filings(people[0], BookType.BIOGRAPHY, steps, subject, language)
    whole = person_as_title(work, language)
    # The author comes last: the book may be an autobiography.
    named = [*([whole] if whole else people_in_title(work, language)), *read_heading(book.author, language).people[:1]]
    if not named:
        raise SignError(ErrorCode.SUBJECT_NEEDED)
    steps += (Step(NoteCode.SUBJECT_GUESS),)
    found = [
        person_filings(one._replace(others=()), BookType.BIOGRAPHY, steps, " ".join(one.words), language)[0]
        for one in named
    ]
    return _rather(found[:1], found[1:])
