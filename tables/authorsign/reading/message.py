"""Reads a message as a book: finds the author, the title and the class, whatever separates them."""

import re
from dataclasses import replace
from functools import lru_cache

from authorsign.filing import is_only_numbering, is_people, may_be_people, names_nobody, read_heading
from authorsign.model import Book, Edition, ErrorCode, SignError
from authorsign.reading.record import read_record
from authorsign.reading.running_text import EDGES, author_and_title, peel_class, read_running_text
from authorsign.shelf import is_class, normal_class, without_sign
from authorsign.text import WORD, clean, language_of, one_line, traits

MOST_CHARACTERS = 1000
_FIELD_NAME = re.compile(
    r"(?:^|[,;.]? |[,;]?\n)(?:(авторы?|автори|authors?)|(заглавие|название|назва|title)"
    r"|(раздел|розділ|отдел|ббк|удк|class)) ?: ?",
    re.I,
)
_SLASHED = re.compile(r"([^/]+?) ?/ ?([^/]+?) ?/ ?([^/]+)")


def read_message(message: str, language: str) -> list[Book]:
    """The books that a message may describe, likeliest first. There are several only where the fields are a guess."""
    if len(message) > 3 * MOST_CHARACTERS or len(text := clean(message)) > MOST_CHARACTERS:
        raise SignError(ErrorCode.TOO_LONG, str(MOST_CHARACTERS))
    if not any(map(str.isalnum, text)):
        raise SignError(ErrorCode.NO_WORD if text.strip(" ;\n") else ErrorCode.EMPTY)
    text = _with_semicolons(text)
    if record := read_record(text.replace("\n", " "), language):
        books = [record]
    elif ";" in text or "\n" in text:
        books = _fields([field.strip(" ,") for field in re.split(r";\n|\n;|[;\n]", text)], language)
    else:
        books = read_running_text(text, language)
    return list(dict.fromkeys(tidy(book) for book in books))


def _with_semicolons(text: str) -> str:
    """Turns named fields («Автор: …»), bars and tight slashes into the usual separator."""
    named = _FIELD_NAME.split(text)
    if len(named) > 1 and not named[0]:
        fields = {"author": "", "title": "", "class": ""}
        for author, title, _, value in zip(*(named[start::4] for start in range(1, 5)), strict=True):
            fields["author" if author else "title" if title else "class"] = value.replace(";", ",").replace("\n", " ")
        return "; ".join(fields.values())
    if ";" not in text and (slashed := _SLASHED.fullmatch(text)) and is_class(slashed[3]):
        return "; ".join(slashed.groups())
    return text.replace("|", ";")


def tidy(book: Book) -> Book:
    author, title = book.author.strip(EDGES), book.title.rstrip(" ,:").lstrip()
    if names_nobody(author):
        author, title = "", title or author
    return Book(author, title, normal_class(without_sign(book.class_index)))


def _fields(fields: list[str], language: str) -> list[Book]:
    if not fields[0] and len(fields) > 1 and not any(fields[2:]):
        return [Book("", fields[1])]
    if len(fields) == 2:
        return _two_fields(fields[0], fields[1], language)
    if is_class(fields[0], letters=False) and not is_class(fields[-1]):
        fields = [*fields[1:], fields[0]]  # the class on top, as in a call number
    author, *rest = fields
    while len(rest) > 2 and _is_coauthor(rest[0], language):
        author += "; " + rest.pop(0)
    classes = [place for place in range(1, len(rest)) if is_class(rest[place])]
    last = rest[-1]
    if classes:
        class_index = rest.pop(classes[-1])
    elif not is_only_numbering(last) and (len(rest) == 2 or (len(last) < 20 and re.search("[0-9]", last))):
        class_index = rest.pop()
    else:
        class_index = ""
    title = "; ".join(filter(None, rest))
    if re.fullmatch("(?:19|20)[0-9]{2}", class_index):  # a year, more likely than a class
        return [Book(author, title), Book(author, title, class_index)]
    return _either_order(Book(author, title, class_index), language)


def _either_order(book: Book, language: str) -> list[Book]:
    """«Тихий Дон; Шолохов» has its title first."""
    first = traits(words[0], language) if (words := WORD.findall(book.author[:200])) else None
    if not first or not first.common or first.surname_like or not is_people(book.title, language):
        return [book]
    person, heading = read_heading(book.title, language).people[0], read_heading(book.author, language)
    named = heading.corporate or heading.editors or any(one.abbreviated for one in heading.people if "." in book.author)
    if (
        named
        or may_be_people(book.author, language)
        or not (person.abbreviated or traits(person.surname, language).surname)
    ):
        return [book]
    swapped = Book(book.title, book.author, book.class_index)
    # One ordinary word may well be a surname, so there the order as typed comes first.
    return [swapped, book] if len(words) > 1 else [book, swapped]


def _is_coauthor(text: str, language: str) -> bool:
    return is_people(text, language) and read_heading(text, language).people[0].abbreviated


def _two_fields(first: str, second: str, language: str) -> list[Book]:
    if not second or is_class(without_sign(second)):
        return [replace(book, class_index=second) for book in author_and_title(first, language)]
    if is_class(first, letters=False) and is_people(second, language):
        return [Book(second, "", first)]
    if second.isdigit():
        as_class = replace(author_and_title(first, language)[0], class_index=second)
        return [Book(first, second), as_class]
    title, class_index, certain = peel_class(second)
    books = [Book(first, title, class_index), Book(first, second)]
    if not first[:1].isdigit() or any(map(str.isalpha, first)):
        return _either_order(books[0], language) if certain else books[::-1]
    return [Book("", f"{first}; {second}")]


def message_books(message: str, edition: Edition) -> list[Book]:
    return list(_readings(message, edition.language))


@lru_cache(maxsize=8)
def _readings(message: str, language: str) -> tuple[Book, ...]:
    """A book's card asks again about the message that has just been read."""
    return tuple(read_message(message, language_of(message[: 3 * MOST_CHARACTERS], language)))


def clean_book(book: Book) -> Book:
    if len(book.author) + len(book.title) + len(book.class_index) > MOST_CHARACTERS:
        raise SignError(ErrorCode.TOO_LONG, str(MOST_CHARACTERS))
    return tidy(Book(one_line(book.author), one_line(book.title), one_line(book.class_index)))
