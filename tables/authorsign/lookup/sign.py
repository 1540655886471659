"""A book's sign: its filing word is looked up, and so is every other word that it might be filed by."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from authorsign.filing import (
    Filing,
    Step,
    book_language,
    filings,
    person_filings,
    read_heading,
    read_title,
    recognise_type,
)
from authorsign.lookup.row import Found, holder_named, look_up
from authorsign.lookup.spelling import respell
from authorsign.lookup.table import Table
from authorsign.model import Alternative, Book, BookType, Edition, ErrorCode, Note, NoteCode, Result, Sign, SignError
from authorsign.text import fold

GUESSES = frozenset(
    {
        NoteCode.SURNAME_GUESS,
        NoteCode.SUBJECT_GUESS,
        NoteCode.ET_AL,
        NoteCode.NUMERAL,
        NoteCode.EDITOR,
        NoteCode.TITLE_NAME,
    }
)
_COLLECTED_WORKS = re.compile(r"сочинени|\bпсс\b|\bсоч\b|твор[иі]в?\b", re.I)


@dataclass(frozen=True, slots=True)
class Practice:
    """How a library signs its books. The keys of `aliases` are folded."""

    edition: Edition
    table: Table | None = None
    personal_zero: bool = True
    aliases: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Choices:
    """What the librarian has decided for one book. The defaults leave it to the rules."""

    book_type: BookType | None = None
    subject: str = ""
    reading: str = ""
    edition_mark: bool | None = None


@dataclass(frozen=True, slots=True)
class Resolved:
    """A result, with the parts of it that the shelf needs."""

    result: Result
    sign: Sign
    reading: Filing


def resolve_book(book: Book, practice: Practice, choices: Choices) -> Resolved:
    edition = practice.edition
    book_type = choices.book_type or recognise_type(book, edition)
    candidates = _candidates(book, practice, book_type, choices.subject)
    chosen = candidates[0]
    if choices.reading:
        matching = [other for other in candidates if fold(other.word) == fold(choices.reading)]
        if not matching:
            raise SignError(ErrorCode.UNKNOWN_READING, choices.reading[:40])
        chosen = matching[0]
    filing, word, found = _signed(chosen, book, practice, choices)
    alternatives: dict[Sign, Alternative] = {}
    for other in candidates:
        if other is not chosen:
            try:
                sign = _signed(other, book, practice, choices)[2].sign
            except SignError:
                continue
            if sign != found.sign:
                alternatives.setdefault(sign, Alternative(other.word, str(sign)))
    title = read_title(book.title)
    volume = title.volume if found.sign.letter else None
    steps = [*filing.steps, *found.steps, *([Step(NoteCode.VOLUME, str(volume))] if volume else [])]
    if not alternatives or choices.reading:
        steps = [step for step in steps if step.code not in (NoteCode.SURNAME_GUESS, NoteCode.ET_AL)]
    codes = {code for code, _ in steps}
    result = Result(
        book=book,
        edition=edition.id,
        book_type=choices.book_type or filing.by,
        sign=str(found.sign),
        filing_word=word,
        row=found.row,
        volume=volume,
        notes=tuple(Note(code, detail, edition.rules.get(code)) for code, detail in steps),
        guessed=not choices.reading and (NoteCode.SUBJECT_GUESS in codes or bool(alternatives and codes & GUESSES)),
        alternatives=tuple(alternatives.values()),
        part="" if title.part_label == str(found.sign) else title.part_label,
    )
    return Resolved(result, found.sign, filing)


def _candidates(book: Book, practice: Practice, book_type: BookType, subject: str) -> list[Filing]:
    found = filings(book, practice.edition, book_type, subject)
    first = found[0]
    if holder := holder_named(first.whole, practice.edition, practice.table):
        steps = tuple(step for step in first.steps if step.code not in GUESSES)
        return [Filing(holder, first.by, steps, None, holder)]
    if practice.aliases:
        # An alias names the person, and so settles which word is the surname.
        for filing in found:
            if filing.by is first.by and (filed := _alias(filing, practice)):
                return [filed, *(other for other in found if other.by is not first.by)]
    return found


def _alias(filing: Filing, practice: Practice) -> Filing | None:
    person = filing.person
    names = [filing.whole, filing.word]
    if person:
        initials = [" ".join(person.initials[:count]) for count in (2, 1)]
        names[1:1] = [
            *(f"{person.surname} {part}" for part in (person.given, *initials)),
            f"{person.given} {person.surname}",
        ]
    filed = next((practice.aliases[key] for key in map(fold, names) if key in practice.aliases), None)
    heading = read_heading(filed or "", practice.edition.language)
    if not filed or not heading.people:
        return None
    steps: tuple[Step, ...] = (
        *(step for step in filing.steps[:1] if step.code not in GUESSES),
        Step(NoteCode.ALIAS, filing.word),
    )
    if not person:
        return Filing(filed.split()[0].strip(",."), filing.by, steps, None, filed)
    target = heading.people[0]
    target = replace(target, others=()) if target.initials else replace(person, surname=target.surname, others=())
    return person_filings(target, filing.by, steps, filed)[0]


def _signed(filing: Filing, book: Book, practice: Practice, choices: Choices) -> tuple[Filing, str, Found]:
    edition = practice.edition
    title = read_title(book.title)
    word, steps = respell(filing, edition)
    classic = filing.by is BookType.CLASSIC
    volume = title.formal_volume
    if classic and edition.volume_as_sign and volume and _COLLECTED_WORKS.search(title.filed_as):
        return filing, word, Found(Sign("", str(volume)), None, [Step(NoteCode.VOLUME_SIGN, str(volume))])
    found = look_up(word, filing, edition, practice.table, practice.personal_zero)
    sign, steps = found.sign, steps + found.steps
    if filing.by is BookType.BIOGRAPHY and edition.biographer_initial and sign.letter != edition.latin_sign:
        initial = biographer_initial(book, edition)
        sign = replace(sign, capital=initial)
        if initial:
            steps.append(Step(NoteCode.BIOGRAPHER, initial))
    if title.edition and (
        edition.edition_marks and not classic if choices.edition_mark is None else choices.edition_mark
    ):
        sign = replace(sign, edition=title.edition)
        steps.append(Step(NoteCode.EDITION_MARK, str(title.edition)))
    return filing, word, Found(sign, found.row, steps)


def biographer_initial(book: Book, edition: Edition) -> str:
    people = read_heading(book.author, book_language(book, edition)).people if book.title else ()
    if not people:
        return ""
    return respell(Filing(people[0].surname, BookType.AUTHOR, (), people[0]), edition)[0][0]
