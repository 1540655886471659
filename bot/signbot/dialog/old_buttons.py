"""The requests of those buttons that are no longer made, where they take some working out."""

import re
from dataclasses import dataclass, replace
from typing import Any

from authorsign import Book
from authorsign.filing import TOKEN, filings, recognise_type
from authorsign.lookup import edition_named
from authorsign.reading import read_message
from authorsign.shelf import is_class, normal_class
from authorsign.text import WORD, capitalised, clean
from signbot.errors import RefusalError
from signbot.records import MessageLine, RecentContext, Record, token
from signbot.requests import AddBooks, EditBook, Remove, Request, ShowBook, View

_LAST_NUMBER = re.compile(r"(?:^| )([0-9]+)$")
_INTENTS = {"cancel": "undo", "delete": "remove"}


@dataclass(frozen=True, slots=True)
class Reread(Request):
    """An earlier message is to be understood again, as this intent if one is named."""

    text: str
    recent: RecentContext
    intent: str

    @classmethod
    def of(cls, about: dict[str, Any], intent: str = "") -> "Reread":
        return cls(about["text"], RecentContext(*about.get("in_hand", ())), _INTENTS.get(intent, intent))


def title(about: dict[str, Any]) -> Request:
    return ShowBook(about["book"]) if about.get("book") else AddBooks((MessageLine(about["text"], None),))


def proposal(about: dict[str, Any]) -> Request:
    books, (kind, value) = (about["book"],), about["change"]
    edits = {
        "class": EditBook(books, class_index=value),
        "copies": EditBook(books, copies=value, seen_copies=about["copies"]),
        "sign": EditBook(books, sign=value),
        "whole": EditBook(books, author="", title=value),
        "title": EditBook(books, title=value),
        "author": EditBook(books, author=value),
    }
    return Remove(books) if kind == "delete" else edits[kind]


def copies(record: Record, count: int) -> Request:
    """The button does not carry the count that it was shown under, but that was one more or one fewer."""
    seen = count - 1 if record.copies < count else count + 1
    return EditBook((record.id,), copies=count, seen_copies=seen, view=View.MENU)


def reading(record: Record, shown: str) -> Request:
    """The button carries the token of a filing word."""
    edition = edition_named(record.edition)
    book_type = record.choices.book_type or recognise_type(record.book, edition)
    words = [filing.word for filing in filings(record.book, edition, book_type, record.choices.subject)]
    words += map(capitalised, TOKEN.findall(f"{record.book.author} {record.book.title}".replace("-", " ")))
    word = next((word for word in words if token(word) == shown), None)
    if word is None:
        raise RefusalError("toast-changed")
    return EditBook((record.id,), filing_word=word)


def fields(record: Record, index: int) -> Request:
    typed = set(TOKEN.findall(clean(record.text)))
    if index > 2 or not typed.issuperset(TOKEN.findall(f"{record.book.author} {record.book.title}")):
        raise RefusalError("toast-changed")
    book = _meant(record, index)
    is_moved = book.class_index != record.book.class_index
    return EditBook((record.id,), book.author, book.title, book.class_index if is_moved else None)


def _meant(record: Record, index: int) -> Book:
    """The button carries a place among the readings of the message, in an order that its form decided."""
    book, text = record.book, clean(record.text)
    first, *others = (field.strip(" ,") for field in re.split("[;|\n]+", text.rstrip("; ")))
    if len(others) > 1 and re.fullmatch("(?:19|20)[0-9]{2}", others[-1]):
        return replace(book, class_index=others[-1] if index else "")
    if len(others) == 1 and not is_class(others[0]) and (number := _LAST_NUMBER.search(others[0])):
        if number[1] == others[0]:
            return replace(_read(record, first), class_index=number[1]) if index else Book(first, number[1])
        return _with_class(record, number[1], bool(index))
    if book.author and book.title and others:
        as_typed = first.startswith(book.author[:3]) or (is_class(first) and others[0].startswith(book.author))
        typed_first = book.author if as_typed else book.title
        swapped = index == (len(WORD.findall(typed_first)) == 1)
        return replace(book, author=book.title, title=book.author) if swapped == as_typed else book
    opening, *_, last = text.split() * 2
    if not others and last.isdigit() and len(last) in (2, 3) and re.search(r"[\w.] [0-9]+$", text):
        # The number was taken for the class first if an author came before it. Without its class, a book may have
        # lost that author.
        if not (index or book.author or book.class_index):
            read = _read(record, text.removesuffix(last))
            return replace(read, class_index=last) if read.author or text.count(" ") == 1 else book
        return _with_class(record, last, not index if book.author else index == 1)
    if not others and book.title and len(last) < 3 and last.isalpha() and is_class(last):
        return _with_class(record, last, not index)
    if not others and is_class(opening.rstrip(","), letters=False):
        rest = _read(record, text.removeprefix(opening))
        return Book("", text) if index else replace(rest, class_index=normal_class(opening))
    lone = book.author or book.title
    return replace(book, author=lone, title="") if index else replace(book, author="", title=lone)


def _with_class(record: Record, piece: str, is_the_class: bool) -> Book:
    book = record.book
    if bool(book.class_index) == is_the_class:
        return book
    if not is_the_class:
        return Book(book.author, f"{book.title} {piece}") if book.title else Book("", f"{book.author} {piece}")
    author = book.author if book.title else book.author.removesuffix(piece).rstrip()
    return Book(author, book.title.removesuffix(piece).rstrip(), normal_class(piece))


def _read(record: Record, text: str) -> Book:
    return read_message(text, edition_named(record.edition))[0].book
