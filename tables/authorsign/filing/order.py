"""The order of the words in a name, which is the same throughout most lists."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing.evidence import score, word_of
from authorsign.filing.headings import is_no_name, read_heading
from authorsign.filing.lists import authors
from authorsign.filing.names import OF_THE_CHURCH, Person
from authorsign.text import is_listed_forename, loose, traits

_WORD = "[А-ЯЁІЇЄҐ][а-яёіїєґ]{2,}"
_PLAIN_NAME = re.compile(rf"{_WORD} {_WORD}(?: {_WORD})?")
# After forenames, these endings make a surname of any word, which then need not be looked up.
_NATIVE_SURNAME = re.compile(rf"{_WORD}(?:[оеё]ва?|[иы]на?|[сц]ь?к(?:ий|ая)|[еє]нко|[ую]к|[ое]вич|швили|дзе)")
# By how much the words alone must favour an order for the rest of the reader's evidence not to matter.
_OBVIOUS, _OBVIOUS_IN_ITS_LIST = 4.5, 1.5
_SURE = 0.995


class _Roles(NamedTuple):
    """What a word scores in each place of a name of two words."""

    forename: float
    surname: float
    surname_first: float
    after_surname: float
    is_forename: bool
    is_patronymic: bool
    is_listed: bool


def opens_with_surname(person: Person) -> bool | None:
    """None for a way to read a name that has its surname at neither end, or has no other word."""
    if bool(person.before) == bool(person.after):
        return None
    return bool(person.after)


def surname_first_share(author: str, language: str) -> float | None:
    """How likely a heading is to open with its surname. None where a comma or initials leave no choice."""
    heading = read_heading(author, language)
    if heading.corporate or not heading.people:
        return None
    ways = (heading.people[0], *heading.people[0].others)
    first, last = (sum(way.likelihood for way in ways if opens_with_surname(way) is end) for end in (True, False))
    return first / (first + last) if first and last else None


def has_its_own_order(person: Person, language: str) -> bool:
    """«Гоголь Николай Васильевич» and «святитель Феофан Затворник» are written so in a list of any order."""
    if person.rank or _is_unusual(person.words):
        return True
    return len(person.words) == 3 and traits(person.words[-1], language).patronymic


@lru_cache(maxsize=16384)
def sole_person(author: str, language: str, surname_first: bool | None) -> Person | None:
    """The one author of a heading, if the surname is in no doubt. `surname_first` is the order of its list."""
    person = None
    words = author.split()
    if _PLAIN_NAME.fullmatch(author) and not _is_unusual(words):
        if surname_first is False and _is_native(words, language):
            return Person(words[-1], before=tuple(words[:-1]))
        person = _obvious(words, language, _OBVIOUS if surname_first is None else _OBVIOUS_IN_ITS_LIST)
    if person is None:
        heading = read_heading(author, language)
        if len(heading.people) != 1 or heading.corporate or heading.editors or heading.et_al:
            return None
        person = heading.people[0]
        if not person.others:
            return person
    is_in_order = surname_first is None or opens_with_surname(person) is surname_first
    return person if is_in_order and person.likelihood > _SURE else None


def _is_unusual(words: list[str]) -> bool:
    keys = [loose(word) for word in words]
    return not OF_THE_CHURCH.isdisjoint(keys) or authors().wrote_together(keys[0], keys[-1])


def _is_native(words: list[str], language: str) -> bool:
    """A forename, perhaps a patronymic, and a surname that its ending shows to be one."""
    forename, *middle, surname = words
    if not (_NATIVE_SURNAME.fullmatch(surname) and _is_only_a_forename(forename, language)):
        return False
    if is_listed_forename(surname) or is_no_name(surname, language):
        return False
    is_listed_otherwise = f"{loose(surname)} {loose(forename)}" in authors().people  # «Григорий Богослов»
    return not is_listed_otherwise and all(traits(word, language).patronymic for word in middle)


@lru_cache(maxsize=4096)
def _is_only_a_forename(word: str, language: str) -> bool:
    roles = _roles(word, language)
    return roles is not None and roles.is_forename and roles.forename > roles.surname_first


def _obvious(words: list[str], language: str, least: float) -> Person | None:
    """Weighs a name by its words alone, each of which is scored once however long the list."""
    first, middle, last = _roles(words[0], language), _roles(words[1], language), _roles(words[-1], language)
    if first is None or middle is None or last is None:
        return None
    if len(words) == 3 and middle.is_forename and last.is_patronymic and not first.is_forename:
        return Person(words[0], after=tuple(words[1:]))
    if len(words) == 3 and not (first.is_forename and middle.is_patronymic):
        return None
    margin = first.forename + last.surname - first.surname_first - last.after_surname
    if margin > least and not (first.is_listed and authors().match(words[0], words[1:]) == "whole"):
        return Person(words[-1], before=tuple(words[:-1]))
    if margin < -2 * least and len(words) == 2 and not (last.is_listed and authors().lists(words)):
        return Person(words[0], after=(words[1],))
    return None


@lru_cache(maxsize=32768)
def _roles(text: str, language: str) -> _Roles | None:
    """None for a word that may be no part of a name."""
    word = word_of(text, language)
    # «Пётр Первый» and «Иван Грозный» turn on how the two words agree.
    is_epithet = word.traits.part_of_speech == "adjective" and not (word.traits.surname or word.traits.forename)
    if is_epithet or is_no_name(text, language):
        return None
    forename, surname, first, after = (
        score([(role, word.features)]) for role in ("forename", "surname", "surname first", "after surname")
    )
    is_listed = loose(text) in authors().names
    return _Roles(forename, surname, surname + first, after, word.traits.forename, word.traits.patronymic, is_listed)
