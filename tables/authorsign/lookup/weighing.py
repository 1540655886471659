"""Adds up the readings of a message, and the ways to file each, by sign and class. No other doubt matters."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from authorsign.filing import Filing, Person, Step, book_language, read_heading, read_title, writer_meant
from authorsign.lookup.row import Found
from authorsign.lookup.sign import Choices, SigningRules, signed, ways_to_file
from authorsign.model import (
    Alternative,
    Book,
    BookType,
    Edition,
    ErrorCode,
    Note,
    NoteCode,
    Reading,
    Result,
    Row,
    Sign,
    SignError,
)
from authorsign.text import WORD, capitalised, fold

_SURE = 0.925
"""Below this share the answer is a guess."""
_TOSS_UP = 0.6
_WORTH_OFFERING = 0.01
_WORTH_SIGNING = 0.002
# How many times likelier a reading is for giving the sign that is printed in the book, or for naming an author whom
# the librarian has chosen before. A name of one word may still be a word of the title.
_PRINTED, _KNOWN_NAME, _KNOWN_SURNAME = 100, 1000, 10
_NEARLY_LISTED = 100
"""The same for naming a listed title with its writer, though misspelt."""
_MISSPELT = 0.6
"""The weight of a listed spelling beside hers. It is less, since what she has typed is never changed unasked."""
_NUMBERED = re.compile(r"(?:[A-Za-z]{1,3} )?\d")
"""A title that opens with a number, perhaps after an article."""
_SUBJECT_GUESS = Step(NoteCode.SUBJECT_GUESS)
_ONLY_IN_DOUBT = (NoteCode.SURNAME_GUESS, NoteCode.ET_AL)


class Rival(NamedTuple):
    """Another likely answer, with another sign or another class."""

    book: Book
    word: str
    sign: Sign
    row: Row | None
    is_respelt: bool = False


@dataclass
class Resolved:
    """A book's sign, with what the shelf and the conversation need to know of the way to it."""

    book: Book
    edition: Edition
    choices: Choices
    reading: Filing
    word: str
    """The filing word, as the edition spells it."""
    sign: Sign
    row: Row | None
    steps: list[Step]
    guessed: bool
    rivals: tuple[Rival, ...]
    toss_up: bool = False
    """The sign is hardly likelier than another."""

    @property
    def author(self) -> Person | None:
        """None unless the book is filed under its author."""
        return self.reading.person if self.reading.by is BookType.AUTHOR else None

    @cached_property
    def result(self) -> Result:
        """It is made only on demand, since the rows of a long list need none."""
        title, sign = read_title(self.book.title), str(self.sign)
        volume = title.volume if self.sign.letter else None
        steps = [*self.steps, Step(NoteCode.VOLUME, str(volume))] if volume else self.steps
        alternatives: dict[Sign, Alternative] = {}
        for rival in self.rivals:
            if rival.sign != self.sign:
                alternatives.setdefault(rival.sign, Alternative(rival.word, str(rival.sign)))
        return Result(
            book=self.book,
            edition=self.edition.id,
            book_type=self.choices.book_type or self.reading.by,
            sign=sign,
            filing_word=self.word,
            row=self.row,
            volume=volume,
            notes=tuple(Note(code, detail, self.edition.rules.get(code)) for code, detail in steps),
            guessed=self.guessed,
            alternatives=tuple(alternatives.values()),
            part="" if title.part_label == sign else title.part_label,
        )


class _Way(NamedTuple):
    book: Book
    filing: Filing
    word: str
    found: Found
    weight: float
    is_respelt: bool = False

    @property
    def answer(self) -> tuple[Sign, str]:
        return self.found.sign, self.book.class_index


def resolve_book(book: Book, rules: SigningRules, choices: Choices) -> Resolved:
    return resolve_readings([Reading(book)], rules, choices)


def resolve_readings(readings: Sequence[Reading], rules: SigningRules, choices: Choices, typed: str = "") -> Resolved:
    """`typed` is the message that they were read from."""
    ways = _ways(readings, rules, choices)
    if len(ways) == 1 and not choices.reading:
        return _resolved(ways[0], (), False, readings[0].printed, rules, choices)
    ways.sort(key=lambda way: -way.weight)
    whole = sum(way.weight for way in ways)
    shares: dict[tuple[Sign, str], float] = defaultdict(float)
    for way in ways:
        shares[way.answer] += way.weight / whole
    ways.sort(key=lambda way: -shares[way.answer])
    chosen = _chosen(ways, rules, choices, typed)
    rivals: dict[tuple[Sign, str], Rival] = {}
    for way in ways:
        if way.answer != chosen.answer and shares[way.answer] >= _WORTH_OFFERING:
            rivals.setdefault(
                way.answer, Rival(way.book, way.filing.word, way.found.sign, way.found.row, way.is_respelt)
            )
    guessed = not choices.reading and bool(rivals) and shares[chosen.answer] < _SURE
    of_sign = sum(share for (sign, _), share in shares.items() if sign == chosen.found.sign)
    resolved = _resolved(chosen, tuple(rivals.values()), guessed, readings[0].printed, rules, choices)
    resolved.toss_up = guessed and of_sign < _TOSS_UP
    return resolved


def _ways(readings: Sequence[Reading], rules: SigningRules, choices: Choices) -> list[_Way]:
    """Only the likeliest way of the likeliest reading may fail: any other that gives no sign is left out."""
    weighed = [(readings[0].likelihood, readings[0])]
    if len(readings) > 1:
        weighed = [(reading.likelihood * _familiarity(reading.book, rules), reading) for reading in readings]
        weighed.sort(key=lambda pair: -pair[0])
    least = 0 if choices.reading else weighed[0][0] * _WORTH_SIGNING / (_PRINTED if readings[0].printed else 1)
    ways: list[_Way] = []
    for likelihood, reading in weighed:
        try:
            filings = ways_to_file(reading.book, rules, choices) if likelihood >= least else []
        except SignError:
            if not ways:
                raise
            continue
        for place, filing in enumerate(filings):
            if place and likelihood * filing.likelihood < least:
                continue
            try:
                word, found = signed(filing, reading.book, rules, choices)
            except SignError:
                if not ways:
                    raise
                continue
            witness = _PRINTED if _is_printed(found, reading.printed) else 1
            way = _Way(reading.book, filing, word, found, likelihood * filing.likelihood * witness)
            ways += _with_its_right_spelling(way, rules, choices)
    return ways


def _with_its_right_spelling(way: _Way, rules: SigningRules, choices: Choices) -> list[_Way]:
    """The way; and the same book by the listed writer whom its author may misspell, if the sign is another."""
    book, person = way.book, way.filing.person if way.filing.by is BookType.AUTHOR else None
    writer = writer_meant(person, book.title, book_language(book, rules.edition)) if person else None
    if not (person and writer) or fold(person.surname) in rules.settled_words:
        return [way]
    way = way._replace(weight=way.weight * _NEARLY_LISTED)
    book = replace(book, author=re.sub(re.escape(person.surname), writer.surname, book.author, count=1, flags=re.I))
    person = person._replace(surname=writer.surname)
    filing = way.filing._replace(word=writer.surname.partition("-")[0], person=person, whole=book.author)
    try:
        word, found = signed(filing, book, rules, choices)
    except SignError:
        return [way]
    respelt = _Way(book, filing, word, found, way.weight * _MISSPELT, is_respelt=True)
    return [way, respelt] if found.sign.base != way.found.sign.base else [way]


def _familiarity(book: Book, rules: SigningRules) -> float:
    people = read_heading(book.author, book_language(book, rules.edition)).people if rules.authors else ()
    known = people[0].as_chosen(rules.authors) if people else None
    return 1 if not known else _KNOWN_NAME if known.given else _KNOWN_SURNAME


def _is_printed(found: Found, printed: str) -> bool:
    return bool(printed) and found.sign.base[:3] == printed[:3]


def _chosen(ways: list[_Way], rules: SigningRules, choices: Choices, typed: str) -> _Way:
    if not choices.reading:
        return ways[0]
    wanted, likeliest = fold(choices.reading), ways[0]
    if way := next((way for way in ways if fold(way.filing.word) == wanted), None):
        return way
    # The librarian may know better than any reading: she can choose any word, and spell a number in any way.
    typed = typed or f"{likeliest.book.author} {likeliest.book.title}"
    numbered = typed.lstrip(" ;")[:1].isdigit() or _NUMBERED.match(likeliest.book.title)
    words = " ".join(WORD.findall(typed) + WORD.findall(typed.replace("'", " ")))
    if not (WORD.search(wanted) and (numbered or f" {wanted} " in f" {fold(words)} ")):
        raise SignError(ErrorCode.UNKNOWN_READING, choices.reading[:40])
    filing = Filing(capitalised(choices.reading), likeliest.filing.by, (), whole=choices.reading)
    word, found = signed(filing, likeliest.book, rules, choices)
    return _Way(likeliest.book, filing, word, found, 0.0)


def _doubts(chosen: _Way, rivals: Sequence[Rival]) -> Iterator[Step]:
    """What the filing's own notes do not say: that the author or the class may be another."""
    if meant := next((rival for rival in rivals if rival.is_respelt), None):
        yield Step(NoteCode.SPELLING_GUESS, meant.word)
    elif any(rival.sign != chosen.found.sign and rival.book.author != chosen.book.author for rival in rivals):
        yield Step(NoteCode.AUTHOR_GUESS)
    if other := next((rival for rival in rivals if rival.book.class_index != chosen.book.class_index), None):
        yield Step(NoteCode.CLASS_GUESS, chosen.book.class_index or other.book.class_index)


def _resolved(
    way: _Way, rivals: tuple[Rival, ...], in_doubt: bool, printed: str, rules: SigningRules, choices: Choices
) -> Resolved:
    steps = [step for step in way.filing.steps if in_doubt or step.code not in _ONLY_IN_DOUBT]
    if in_doubt:
        steps += _doubts(way, rivals)
    if printed and not _is_printed(way.found, printed):
        steps.append(Step(NoteCode.PRINTED_DIFFERS, printed))
    guessed = in_doubt or (not choices.reading and _SUBJECT_GUESS in steps)
    sign, row, sign_steps = way.found
    return Resolved(
        way.book, rules.edition, choices, way.filing, way.word, sign, row, steps + sign_steps, guessed, rivals
    )
