"""The ways to file one book, and the sign that each gives."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from authorsign.filing import (
    Filing,
    Heading,
    Step,
    book_language,
    filings,
    has_its_own_order,
    opens_with_surname,
    person_filings,
    read_heading,
    read_title,
    recognise_type,
    sole_person,
    subject_first,
)
from authorsign.lookup.row import Found, holder_named, look_up
from authorsign.lookup.spelling import respell
from authorsign.lookup.table import Table
from authorsign.model import Book, BookType, Edition, ErrorCode, NoteCode, Sign, SignError
from authorsign.text import CYRILLIC, fold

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


@dataclass(frozen=True)
class SigningRules:
    """How a library signs its books. The keys of `aliases` are folded."""

    edition: Edition
    table: Table | None = None
    personal_zero: bool = True
    aliases: Mapping[str, str] = field(default_factory=dict)
    authors: Sequence[tuple[str, str]] = ()
    """The `Person.key` of each name whose surname its librarian has chosen, the latest first."""
    surname_first: float = 1.0
    """How many times likelier a name is to open with its surname for being in this list. Only a list has an order."""

    @cached_property
    def settled_words(self) -> frozenset[str]:
        """The words of every name that has an alias or a chosen surname."""
        names = [*self.aliases, *(surname for surname, _ in self.authors)]
        return frozenset(word for name in names for word in name.split())


@dataclass(frozen=True, slots=True)
class Choices:
    """What the librarian has decided for one book. The defaults leave it to the rules."""

    book_type: BookType | None = None
    subject: str = ""
    reading: str = ""
    edition_mark: bool | None = None


def ways_to_file(book: Book, rules: SigningRules, choices: Choices) -> list[Filing]:
    """The first is the one to take, unless the librarian chooses another."""
    edition, heading = rules.edition, _obvious_heading(book, rules, choices)
    found = filings(
        book, edition, choices.book_type or recognise_type(book, edition, heading), choices.subject, heading
    )
    if rules.surname_first != 1 and len(found) > 1:
        found = _in_order(found, rules.surname_first, book_language(book, edition))
    if edition.biography_first and not choices.book_type:
        found = subject_first(found, book, edition)
    first = found[0]
    if holder := holder_named(first.whole, edition, rules.table):
        steps = tuple(step for step in first.steps if step.code not in GUESSES)
        return [Filing(holder, first.by, steps, None, holder)]
    if not (rules.aliases or rules.authors):
        return found
    # An alias, like an earlier choice, names the person, and so settles which word is the surname.
    rivals = [filing for filing in found if filing.by is first.by]
    chosen = first.person.as_chosen(rules.authors) if first.person and first.by is BookType.AUTHOR else None
    for filing in rivals:
        if filed := _alias(filing, rules) or (filing if chosen and filing.person == chosen else None):
            filed = filed._replace(likelihood=sum(other.likelihood for other in rivals))
            others = [other._replace(likelihood=0.0) if other in rivals else other for other in found]
            return [filed, *(other for other in others if other.word != filing.word)]
    return found


def _obvious_heading(book: Book, rules: SigningRules, choices: Choices) -> Heading | None:
    """In a list that has an order, most names have one way worth weighing, unless the librarian has chosen another."""
    if rules.surname_first == 1 or choices.reading or choices.book_type:
        return None
    if rules.settled_words and not rules.settled_words.isdisjoint(fold(book.author).split()):
        return None
    person = sole_person(book.author, book_language(book, rules.edition), rules.surname_first > 1)
    return Heading((person,)) if person else None


def _in_order(found: list[Filing], surname_first: float, language: str) -> list[Filing]:
    """Weighs the ways to read the author's name by the order of the list's other names."""
    named = [(filing, filing.person) for filing in found if filing.by is BookType.AUTHOR and filing.person]
    if found[0].by is not BookType.AUTHOR or len(named) < 2 or has_its_own_order(named[0][1], language):
        return found
    weights = [one.likelihood * (surname_first if opens_with_surname(person) else 1) for one, person in named]
    scale = sum(one.likelihood for one, _ in named) / sum(weights)
    weighed = [one._replace(likelihood=weight * scale) for (one, _), weight in zip(named, weights, strict=True)]
    others = [filing for filing in found if filing.by is not BookType.AUTHOR]
    return [*sorted(weighed, key=lambda filing: -filing.likelihood), *others]


def _alias(filing: Filing, rules: SigningRules) -> Filing | None:
    person = filing.person
    names = [filing.whole, filing.word]
    if person:
        initials = [" ".join(person.initials[:count]) for count in (2, 1)]
        names[1:1] = [
            *(f"{person.surname} {part}" for part in (person.given, *initials)),
            f"{person.given} {person.surname}",
        ]
    filed = next((rules.aliases[key] for key in map(fold, names) if key in rules.aliases), None)
    heading = read_heading(filed or "", rules.edition.language)
    if not filed or not heading.people:
        return None
    steps: tuple[Step, ...] = (
        *(step for step in filing.steps[:1] if step.code not in GUESSES),
        Step(NoteCode.ALIAS, filing.word),
    )
    if not person:
        return Filing(filed.split()[0].strip(",."), filing.by, steps, None, filed)
    target = heading.people[0]
    target = (target if target.initials else person._replace(surname=target.surname))._replace(others=())
    return person_filings(target, filing.by, steps, filed, rules.edition.language)[0]


def signed(filing: Filing, book: Book, rules: SigningRules, choices: Choices) -> tuple[str, Found]:
    """The filing word as the edition spells it, and its sign."""
    edition = rules.edition
    title = read_title(book.title)
    word, steps = respell(filing, edition)
    classic = filing.by is BookType.CLASSIC
    volume = title.formal_volume
    if classic and edition.volume_as_sign and volume and _COLLECTED_WORKS.search(title.filed_as):
        return word, Found(Sign("", str(volume)), None, [Step(NoteCode.VOLUME_SIGN, str(volume))])
    found = look_up(word, filing, edition, rules.table, rules.personal_zero)
    sign, steps = found.sign, steps + found.steps
    if sign.letter == edition.latin_sign and CYRILLIC.search(title.work):
        raise SignError(ErrorCode.CYRILLIC_NEEDED, word[:40])  # bg-1981 18 is for books in foreign languages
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
    return word, Found(sign, found.row, steps)


def biographer_initial(book: Book, edition: Edition) -> str:
    people = read_heading(book.author, book_language(book, edition)).people if book.title else ()
    if not people:
        return ""
    return respell(Filing(people[0].surname, BookType.AUTHOR, (), people[0]), edition)[0][0]
