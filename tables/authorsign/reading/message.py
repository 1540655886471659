"""Reads a message as the books that it may describe, each with its likelihood."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache

from authorsign.filing import (
    CONTRIBUTOR,
    TOKEN,
    heading_score,
    is_people,
    likelihoods,
    names_nobody,
    read_heading,
    rough_heading_score,
    score,
)
from authorsign.model import Book, Edition, ErrorCode, Reading, SignError
from authorsign.reading.class_index import FIELD_NAMES, ClassChoice, class_choices
from authorsign.reading.copies import take_copies
from authorsign.reading.cuts import Cut, cuts
from authorsign.reading.page import Page, is_page, read_page
from authorsign.reading.record import Record, read_record
from authorsign.reading.remarks import has_a_remark, wordings
from authorsign.reading.shapes import joined, take_credits, take_sign, without, without_shapes
from authorsign.reading.slips import mended
from authorsign.reading.years import without_year
from authorsign.shelf import NO_CLASS, is_class, normal_class, without_sign
from authorsign.text import LETTER, clean, fold, language_of, one_line

MOST_CHARACTERS = 1000
_MOST_IN_A_PAGE = 10_000
_UNLIKELY_CLASS = 0.005
_UNHEADED = 0.02
_WHOLE = 0.95
"""Words that are this likely to hold both an author and a title need none of those after their class."""
_HOPELESS = 6
"""A cut whose rough score is this far below the best is not scored in full."""
_RATHER_AN_INITIAL = 0.04
"""How likely the letter in «Вазов, Б» is to be a class, given that no title comes with it."""
# «Фамилия И. О.; Заглавие» is the commonest form by far, and has no rival worth the time.
_USUAL = re.compile(r"([А-ЯЁІЇЄҐ][а-яёіїєґ]{3,},? [А-ЯЁІЇЄҐ]\.(?: ?[А-ЯЁІЇЄҐ]\.)?); ([^\W\d_][\w .,-]*\w)")
_OPENING_CREDIT = re.compile(CONTRIBUTOR, re.I)
# A bar within square brackets is part of the words.
_SEPARATOR = re.compile(r"[,;]?\n;? ?| ?\|(?![^\[\]]*\]) ?")
_NAMED_FIELD = re.compile(rf"(?:^|[,;.]? )(?:({FIELD_NAMES['author']})|{FIELD_NAMES['title']})\b ?([:—–-]?) ?", re.I)


@lru_cache(maxsize=8)
def read_message(message: str, edition: Edition) -> tuple[Reading, ...]:
    """Likeliest first. Raises `SignError` if the message holds no book."""
    text, language, page = plain_text(message, edition)
    classless = not page and bool(NO_CLASS.search(text))
    text = without(NO_CLASS, text) or text
    first, _, others = text.partition(";")
    is_the_title = bool(TOKEN.search(first)) and is_class(others.strip(), letters=False)  # «Фольклор; 82»
    authorless = bool(others) and names_nobody(first.strip()) and not (is_the_title or any(map(str.isdigit, first)))
    titleless = bool(re.match(" ?;", others))
    text, printed = take_sign(without_shapes(others.strip() if authorless else text), edition)
    choices = class_choices(text.strip(" ").rstrip("; "), edition.language, authorless)
    if classless:
        choices = choices[:1]  # no class, unless one is beyond doubt
    if page:
        choices = [ClassChoice(page.class_index, text, [])]
    found: dict[Book, float] = defaultdict(float)
    for choice, share in zip(choices, likelihoods([score(choice.clues) for choice in choices]), strict=True):
        if share < _UNLIKELY_CLASS:
            continue
        if authorless or titleless or not any(map(str.isalnum, choice.rest)):
            rest = joined(choice.before, wordings(choice.after)[-1]) if choice.before and choice.after else choice.rest
            books = [(Book("", rest) if authorless else Book(rest), 1.0)]
        else:
            books = _books_around(choice, language)
        for book, likelihood in books:
            likelihood *= _RATHER_AN_INITIAL if re.fullmatch(LETTER, choice.class_index) and not book.title else 1
            found[without_year(tidy(book.author, book.title, choice.class_index))] += share * likelihood
    ranked, whole = sorted(found.items(), key=lambda item: -item[1]), sum(found.values())
    printed = page.sign if page else printed
    return tuple(Reading(book, likelihood / whole, printed, classless) for book, likelihood in ranked)


def plain_text(message: str, edition: Edition) -> tuple[str, str, Page | None]:
    """The message, or the card of a page, as one line with its slips mended and no count; and its language."""
    if len(message) > _MOST_IN_A_PAGE:
        raise SignError(ErrorCode.TOO_LONG, str(MOST_CHARACTERS))
    text, page = clean(message), None
    if ("\n" in text or len(text) > MOST_CHARACTERS) and is_page(message):
        page = read_page(message, edition.language)
        text = page.card
    if len(text) > MOST_CHARACTERS:
        raise SignError(ErrorCode.TOO_LONG, str(MOST_CHARACTERS))
    if not any(map(str.isalnum, text)):
        raise SignError(ErrorCode.NO_WORD if text.strip(" ;\n") else ErrorCode.EMPTY)
    text = mended(_SEPARATOR.sub("; ", text), edition.language)
    return take_copies(text)[0] or text, language_of(text, edition.language), page


def _books_around(choice: ClassChoice, language: str) -> list[tuple[Book, float]]:
    """A class may part an author from a title, but it ends the title: any other words after it are a remark.

    The share of the readings that would take in a remark goes to those of the text without it.
    """
    if not (TOKEN.search(choice.before) and TOKEN.search(choice.after)):
        return _books(choice.rest, language, choice.mark)
    *longer, shortest = wordings(choice.after)
    bare = _books(joined(choice.before, shortest), language, choice.mark)
    is_named = is_people(choice.after.strip(" ,;:—–-"), language)
    earlier = bare if not shortest else _books(choice.before.rstrip(" ,;:—–-"), language, choice.mark)
    if sum(share for book, share in earlier if book.author and book.title) > _WHOLE and not is_named:
        return bare
    books, left = [], 1.0
    for after in longer:
        read = _books(joined(choice.before, after), language, choice.mark)
        fitting = [(book, share) for book, share in read if not has_a_remark(book, choice.before, after, language)]
        books += [(book, left * share) for book, share in fitting]
        left *= max(1 - sum(share for _, share in fitting), 0)
    return books + [(book, left * share) for book, share in bare if left]


def _books(text: str, language: str, before_class: str) -> list[tuple[Book, float]]:
    usual = _USUAL.fullmatch(text)
    if usual and not re.search("[.,]", usual[2]):  # after one of these may come an imprint or a credit
        return [(Book(usual[1], usual[2]), 1.0)]
    first, *named = _NAMED_FIELD.split(text)
    if len(named) == 6 or (len(named) == 3 and named[1] == ":"):
        fields = {bool(author): value.strip(";") for author, value in zip(named[::3], named[2::3], strict=True)}
        return [(Book(fields.get(True, first), fields.get(False, first)), 1.0)]
    if record := read_record(text, language):
        return [
            (replace(book, title=". ".join([book.title.rstrip(". "), *record.numbering])), likelihood)
            for book, likelihood in _recorded(record, language)
        ]
    heading, _, title = text.partition("; ")
    if title and _OPENING_CREDIT.match(heading) and read_heading(heading, language).people:
        return [(Book(heading, title), 1.0)]  # an author may come after the translator
    rest, editors, authorless = take_credits(text)
    if authorless:
        return [(Book(editors, rest), 1.0)]
    if usual and rest == text:
        return [(Book(usual[1], usual[2]), 1.0)]
    return _weighed(list(cuts(rest, language, before_class)), editors, language)


def _recorded(record: Record, language: str) -> list[tuple[Book, float]]:
    """A record's heading comes before its title, and names one of the authors after the slash."""
    possible = [cut for cut in cuts(record.head, language) if cut.title and record.head.startswith(cut.author)]
    if not record.named:
        return _weighed(possible, "", language)
    named = {word for word in fold(record.named).split() if len(word) > 2}
    headed = [cut for cut in possible if named & set(fold(cut.author).split()[:2])]
    if headed:
        return _weighed(headed, "", language)
    return [(Book(record.named, record.head), 1 - _UNHEADED), (Book("", record.head), _UNHEADED)]


def _weighed(possible: list[Cut], editors: str, language: str) -> list[tuple[Book, float]]:
    partial = [score(cut.clues) for cut in possible]
    rough = [part + rough_heading_score(cut.author, language) for cut, part in zip(possible, partial, strict=True)]
    books, scores, least = [], [], max(rough) - _HOPELESS
    for cut, part, estimate in zip(possible, partial, rough, strict=True):
        if not cut.author:
            books.append(Book(editors, cut.title))
            scores.append(part)
        elif estimate > least:
            books.append(Book(cut.author, cut.title))
            scores.append(part + heading_score(cut.author, language, cut.writing))
    return list(zip(books, likelihoods(scores), strict=True))


def tidy(author: str, title: str, class_index: str) -> Book:
    author, title = author.strip(" ,:—–-"), title.rstrip(" ,:;").lstrip()
    if names_nobody(author):
        author, title = "", title or author
    return Book(author, title, normal_class(without_sign(class_index)))


def clean_book(book: Book) -> Book:
    if len(book.author) + len(book.title) + len(book.class_index) > MOST_CHARACTERS:
        raise SignError(ErrorCode.TOO_LONG, str(MOST_CHARACTERS))
    return tidy(one_line(book.author), one_line(book.title), one_line(book.class_index))


def in_section(readings: tuple[Reading, ...], section: str | None) -> tuple[Reading, ...]:
    """The readings of a message that comes under a heading, whose class goes to those that have none."""
    if not section:
        return readings
    return tuple(
        one if one.book.class_index or one.classless else replace(one, book=replace(one.book, class_index=section))
        for one in readings
    )
