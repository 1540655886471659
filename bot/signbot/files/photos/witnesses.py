"""Hears what else on the page, and in the list of authors, speaks for each spelling of a filing word."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.filing import is_listed_author, is_title_of, listed_writers, read_title
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_book
from authorsign.reading import CREDIT, Description, run_on
from authorsign.text import WORD, capitalised, in_dictionary, loose, slips_between, traits
from signbot.files.photos.call_number import PrintedSign, printed_signs
from signbot.files.photos.lines import Line
from signbot.files.photos.slips import with_hyphens

_MOST_SPELLINGS = 6
_TOKEN = re.compile(r"\w+(?:'\w+)*")
_ALIKE = ("ЗЭ", "ШЩ", "ИНПЙ", "ЕЄС", "ЛПД", "ІЇГТҐ", "БВ", "ОЮФ")
# What each witness is worth. Three clear looks at the word itself are worth 1.5.
_SIGN, _NUMBER_ALONE, _MENTION, _OTHER_MENTION, _ITS_TITLE, _LISTED, _KNOWN_WORD = 3, 2, 2, 1, 3, 1.5, 0.5


class Spelling(NamedTuple):
    """A book with one spelling of its filing word."""

    source: Description
    book: Book
    word: str
    sign: str
    seen: float
    """How clearly it was read where the description has it."""
    witnessed: float
    has_its_sign: bool
    """The page prints that sign."""

    @property
    def weight(self) -> float:
        return self.seen + self.witnessed


@dataclass
class Witnesses:
    lines: Sequence[Line]
    rules: SigningRules
    language: str

    @cached_property
    def signs(self) -> list[PrintedSign]:
        return printed_signs(self.lines)

    def spellings(self, description: Description) -> list[Spelling]:
        """The book as it was read, and its rivals. Raises `SignError` if the book as read has no sign."""
        read = resolve_book(description.book, self.rules, Choices())
        elsewhere = self._elsewhere(description)
        found = [self._heard(description, elsewhere, read, read.reading.word)]
        for rival in read.rivals if read.result.guessed else ():
            other = resolve_book(description.book, self.rules, Choices(reading=rival.word))
            heard = self._heard(description, elsewhere, other, rival.word)
            found.append(heard._replace(seen=heard.seen - (0 if read.toss_up else 1)))
        word = _as_written(read.reading.word, description.book)
        for variant in list(dict.fromkeys(self._variants(description, elsewhere, word)))[:_MOST_SPELLINGS]:
            with suppress(SignError):
                respelt = resolve_book(_respelt(description.book, word, variant), self.rules, Choices())
                if respelt.reading.word.startswith(variant):
                    found.append(self._heard(description, elsewhere, respelt, respelt.reading.word))
        return found

    def _own(self, description: Description) -> list[Line]:
        return [self.lines[row.number] for row in description.rows]

    def _variants(self, description: Description, elsewhere: list[str], word: str) -> Iterator[str]:
        """Words a letter or two from it: in other looks, elsewhere on the page, and among the title's authors."""
        if len(word) < 3 or word.isdigit():
            return
        looks = [one for line in self._own(description) for look in line.looks for one in WORD.findall(look)]
        yield from (capitalised(_unshouted(one)) for one in looks if 0 < slips_between(one, word) <= 2 and len(one) > 3)
        for other in filter(str.istitle, elsewhere):
            # Its ending may be another case's, and only the first letters make the sign.
            for cut in (len(word), len(word) + 1, len(word) - 1):
                if len(word) > 4 and slips_between(other[: cut - 1], word[:-1]) == 1:
                    yield other[: cut - 1] + word[-1]
        writers = listed_writers(read_title(description.book.title).work)
        for listed in writers if description.book.author else ():
            if 0 < slips_between(listed, loose(word)) <= 2:
                yield _with_letters_of(word, listed)
        if self.language == "uk" and word[0] == "Г" and description.book.author:
            yield "Ґ" + word[1:]
        for printed in self.signs[:2]:
            if printed.letter and printed.letter != word[0]:
                yield printed.letter + word[1:]

    def _elsewhere(self, description: Description) -> list[str]:
        """The words of the page, but for the credits and for the author, or else the title, that is in question."""
        lines = [line for line in self.lines if line in self._own(description) or not CREDIT.match(line.text)]
        words = Counter(map(_unshouted, WORD.findall(run_on(with_hyphens([line.text for line in lines])))))
        own = Counter(map(_unshouted, WORD.findall(description.book.author or description.book.title)))
        return list((words - own).elements())

    def _heard(self, description: Description, elsewhere: list[str], read: Resolved, word: str) -> Spelling:
        book, person = read.result.book, read.reading.person
        written = _as_written(word, book)
        by_sign = self._by_the_sign(read)
        witnessed = by_sign + _by_mentions(written, elsewhere) + _by_the_list(read)
        is_known = traits(written, self.language).surname if person else in_dictionary(written)
        seen = _seen(self._own(description), written)
        seen += _KNOWN_WORD if seen and is_known else 0
        return Spelling(description, book, word, read.result.sign, seen, witnessed, by_sign > 0)

    def _by_the_sign(self, read: Resolved) -> float:
        agreeing = [one for one in self.signs if one.number == read.sign.digits[:2]]
        if any(loose(one.letter) == loose(read.sign.letter) for one in agreeing):
            return _SIGN
        return _NUMBER_ALONE if any(_may_be(one.letter, read.sign.letter) for one in agreeing) else 0


def _by_mentions(word: str, elsewhere: list[str]) -> float:
    """In any case of its declension."""
    stem = loose(word)[: max(len(word) - 2, 4)]
    others = [other for other in elsewhere if len(other) <= len(word) + 3]
    mentions = sum(loose(other).startswith(stem) for other in others) if len(word) > 2 else 0
    return (_MENTION if mentions else 0) + (_OTHER_MENTION if mentions > 1 else 0)


def _by_the_list(read: Resolved) -> float:
    person = read.reading.person
    if person is None or person.surname.startswith("Ґ"):  # the list would take that for Г
        return 0
    if is_title_of(read_title(read.result.book.title).work, person.surname):
        return _ITS_TITLE
    return _LISTED if is_listed_author(person.surname, person.forenames) else 0


def _as_written(word: str, book: Book) -> str:
    """The word on the page that a filing word comes from, which differs for a number or an alias."""
    tokens: list[str] = _TOKEN.findall(book.author) + _TOKEN.findall(book.title)
    wanted = _TOKEN.findall(word.lower())[:1]
    return next((token for token in tokens if token.lower() in wanted), tokens[0])


def _may_be(read: str, letter: str) -> bool:
    return not read or any(read in alike and letter in alike for alike in _ALIKE)


def _seen(lines: Sequence[Line], word: str) -> float:
    """Up to 1.5, for a word that every look has read, and with confidence."""
    best, word = 0.0, word.replace("Ґ", "Г")  # Tesseract's Ukrainian has no Ґ
    for line in lines:
        share = sum(word.lower() in _TOKEN.findall(look.lower()) for look in line.looks) / len(line.looks)
        own = [one.confidence for one in line.words if word.lower() in one.text.lower()]
        best = max(best, 1.5 * share * min(max(own or [line.confidence]) / 85, 1))
    return best


def _unshouted(word: str) -> str:
    return word.capitalize() if word.isupper() else word


def _respelt(book: Book, word: str, variant: str) -> Book:
    field = "author" if word in book.author else "title"
    return replace(book, **{field: re.sub(rf"\b{word}\b", variant, getattr(book, field), count=1)})


def _with_letters_of(word: str, listed: str) -> str:
    """The list keeps a name in a loose spelling, so the letters that agree stay as they were read."""
    ending = 0
    while ending < min(len(word), len(listed)) and loose(word[-ending - 1]) == listed[-ending - 1]:
        ending += 1
    return capitalised(listed[: len(listed) - ending] + word[len(word) - ending :].lower())
