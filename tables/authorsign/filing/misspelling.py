"""Finds the writer whom a misspelt surname stands for."""

from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from authorsign.filing.lists import Writer, authors
from authorsign.filing.names import Person
from authorsign.filing.titles import read_title
from authorsign.text import fold, in_dictionary, is_a_slip, loose, phrases_in, traits

_KINDS = frozenset(map(loose, phrases_in("kinds")))
_SHORTEST = 4


def is_unknown_surname(surname: str, language: str) -> bool:
    """Neither the lists nor the dictionary has it."""
    is_listed = loose(surname) in authors().names or loose(surname) in authors().surnames
    return len(surname) >= _SHORTEST and not (is_listed or traits(surname, language).surname)


def bears_out(title: str, surname: str, language: str) -> bool:
    """Whether a title is distinct enough to show that a surname is a slip. A real one needs more than one word."""
    work = loose(read_title(title).work)
    if not work or work in _KINDS:
        return False
    is_a_schoolbook = bool(read_title(title).part_key) and in_dictionary(work.partition(" ")[0])
    return is_unknown_surname(surname, language) or (" " in work and not is_a_schoolbook)


@cache
def _surnames() -> list[str]:
    return list(authors().names)


def writer_meant(person: Person, title: str, language: str) -> Writer | None:
    """The listed writer of this title, if the person's surname is a slip away from that writer's."""
    if not title or len(person.surname) < _SHORTEST:
        return None
    work, forenames = loose(read_title(title).work), loose(" ".join(person.forenames)).split()
    own = (one for one in _spelt_nearly(person.surname, language) if one.wrote(work) and one.is_called(forenames))
    writer = min(own, key=lambda one: one.language != language, default=None)
    return writer if writer and bears_out(title, person.surname, language) else None


@lru_cache(maxsize=1024)
def _spelt_nearly(surname: str, language: str) -> list[Writer]:
    """The list's loose spelling hides a slip such as е for э, which in another language is none."""
    typed = loose(surname)
    if alike := authors().names.get(typed):
        is_right = any(fold(one.surname) == fold(surname) for one in alike)
        return [] if is_right else [one for one in alike if one.language == language]
    near = process.extract(typed, _surnames(), scorer=OSA.distance, score_cutoff=2, limit=None)
    return [one for word, _, _ in near if is_a_slip(typed, word) for one in authors().names[word]]
