"""Works out what a book's author and title are to become, from the words that she has sent for them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile

from authorsign import Book
from authorsign.filing import (
    in_nominative,
    is_listed_surname,
    is_listed_title,
    is_only_numbering,
    names_nobody,
    renumbered,
)
from authorsign.lookup import SigningRules
from authorsign.reading import read_class, read_message
from authorsign.shelf import class_key
from authorsign.text import capitalised, fold, likeness
from signbot.records import Record
from signbot.requests import EditBook, Field
from signbot.understanding.mentions import same_word
from signbot.understanding.tokens import kind_of

_WORD = re.compile(r"[\w']+")
_ALIKE, _A_SLIP = 0.5, 0.55
_SURE_OF_THE_AUTHOR = 0.9
_LONGEST_FIELD = 400


def unquoted(text: str) -> str:
    return text[:_LONGEST_FIELD].strip(' «»"„“”')


def edit_into(record: Record, book: Book) -> EditBook:
    old = record.book
    return EditBook(
        (record.id,),
        author=None if book.author == old.author else book.author,
        title=None if book.title == old.title else book.title,
        class_index=None if book.class_index == old.class_index else book.class_index,
    )


def with_value(book: Book, field: Field, value: str, old: Sequence[str] = ()) -> Book:
    """New words replace those that she calls wrong, or those that they are a respelling of, or else the whole field."""
    present: str = getattr(book, field)
    value = unquoted(value)
    if field is Field.TITLE:
        whole = renumbered(present, value) if is_only_numbering(value) else _mended(present, value, old)
        return replace(book, title=whole)
    if names_nobody(value):
        return replace(book, author="")
    if not is_listed_surname(value) and is_listed_surname(plain := in_nominative(value, "ru")) and plain != present:
        value = plain
    # An author who was not seen has been taken for the first words of the title.
    author = _mended(present, value, ())
    name = set(fold(author).split()) - set(fold(present).split())
    rest = " ".join(dropwhile(lambda word: set(fold(word).split()) <= name, book.title.split()))
    return replace(book, author=author, title=rest or book.title)


def _mended(text: str, new: str, old: Sequence[str]) -> str:
    words, count = list(_WORD.finditer(text)), len(_WORD.findall(new))
    runs = [(words[at].start(), words[at + count - 1].end()) for at in range(len(words) - count + 1) if count]

    def fit(run: tuple[int, int]) -> float:
        own = text[run[0] : run[1]]
        is_called_wrong = any(
            f"{fold(words)} ".endswith(f"{fold(own)} ") and fold(words) != fold(text) for words in old
        )
        return max(likeness(own, new), _A_SLIP * is_called_wrong)

    start, end = max([(0, len(text)), *runs], key=fit)
    if not runs or fit((start, end)) < _A_SLIP or text[start:end].lower() == new.lower():
        return new
    return text[:start] + (new[0].upper() + new[1:] if text[start].isupper() else new) + text[end:]


def is_an_author(text: str) -> bool:
    """Whether it is a listed author's surname, and no ordinary word."""
    return kind_of(text) == "listed" and not is_listed_title(text)


def field_meant(book: Book, value: str, old: list[str], supposed: Field | None = None) -> Field | None:
    """The field that has a misspelling of the new words; or else the one `supposed`, or the one called wrong."""
    fields = {Field.AUTHOR: book.author, Field.TITLE: book.title}
    if supposed is not Field.TITLE and is_an_author(value):
        return Field.AUTHOR
    likest = max(fields, key=lambda field: _closeness(value, fields[field]))
    if _ALIKE <= _closeness(value, fields[likest]) < (1 if supposed else 2):
        return likest
    last = fold(old[-1]).split() if old else []
    having = [field for field, text in fields.items() if any(same_word(a, b) for a in last for b in fold(text).split())]
    return supposed or (having[0] if len(having) == 1 else None)


def _closeness(value: str, text: str) -> float:
    """One may be the other made fuller: a surname with initials, a title with its volume."""
    words, own = fold(value).split(), fold(text).split()
    count = min(len(words), len(own))
    starts = range(len(own) - count + 1) if count else ()
    return max((likeness(" ".join(words[:count]), " ".join(own[at : at + count])) for at in starts), default=0)


def corrected(record: Record, line: str, rules: SigningRules) -> EditBook | None:
    """For an answer to "what is wrong?". None if two of its three fields are quite different: that is another book."""
    old = record.book
    if (label := read_class(line)) and likeness(line, old.title) < _ALIKE:
        return EditBook((record.id,), class_index=label)
    new = read_message(line, rules.edition)[0].book
    if _is_whole(line, rules) or (new.author and new.title and _closeness(new.author, old.author) >= _ALIKE):
        new = replace(new, class_index=new.class_index or old.class_index)
        straight = _alike(new.author, old.author) + _alike(new.title, old.title)
        swapped = _alike(new.author, old.title) + _alike(new.title, old.author)
        same_class = class_key(new.class_index) == class_key(old.class_index)
        return edit_into(record, new) if max(straight, swapped) + same_class >= 2 else None
    is_a_name = not (new.title or is_listed_title(line)) and (" " in line or is_listed_surname(line))
    field = field_meant(old, line, []) or (Field.AUTHOR if is_a_name else Field.TITLE)
    return edit_into(record, with_value(old, field, line))


def with_field(record: Record, field: Field, line: str, rules: SigningRules) -> EditBook | None:
    """For an answer to "what is the title?". A whole book is the next one, or a correction of more than this field."""
    if _is_whole(line, rules):
        return corrected(record, line, rules)
    return edit_into(record, with_value(record.book, field, capitalised(line) if line.isalpha() else line))


def _is_whole(line: str, rules: SigningRules) -> bool:
    reading = read_message(line, rules.edition)[0]
    book = reading.book
    has_an_author = any(map(is_listed_surname, book.author.split())) and reading.likelihood > _SURE_OF_THE_AUTHOR
    return ";" in line or bool(book.class_index) or (has_an_author and bool(book.title))


def _alike(one: str, other: str) -> bool:
    return _closeness(one, other) >= _ALIKE
