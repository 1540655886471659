"""Finds the writer whom a misspelt surname stands for."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from authorsign.filing.lists import Writer, authors
from authorsign.filing.names import Person
from authorsign.filing.titles import read_title
from authorsign.text import fold, in_dictionary, is_a_slip, loose, phrases_in, traits

_KINDS = frozenset(map(loose, phrases_in("kinds")))
_SHORTEST = 4
_OPENING = 5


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
def _by_opening() -> dict[str, list[Writer]]:
    """By the first letters of each of their titles, so that few surnames have to be compared."""
    writers = defaultdict(list)
    for writer in (one for namesakes in authors().names.values() for one in namesakes):
        for opening in {title[:_OPENING] for title in writer.titles}:
            writers[opening].append(writer)
    return writers


def writer_meant(person: Person, title: str, language: str) -> Writer | None:
    """The listed writer of this title, if the person's surname is a slip away from that writer's."""
    opening = loose(read_title(title).work[: 4 * _OPENING])[:_OPENING]
    writers = _by_opening().get(opening)
    near = _misspelt_by(person.surname, writers, language) if writers else []
    if not near:
        return None
    work = loose(read_title(title).work)
    own = (one for one in near if one.wrote(work) and one.is_called(loose(" ".join(person.forenames)).split()))
    writer = min(own, key=lambda one: one.language != language, default=None)
    return writer if writer and bears_out(title, person.surname, language) else None


def _misspelt_by(surname: str, writers: Sequence[Writer], language: str) -> list[Writer]:
    """The list's loose spelling hides a slip such as е for э, which in another language is none."""
    typed = loose(surname)
    if typed not in authors().names:
        return [one for one in writers if is_a_slip(typed, one.word)] if len(typed) >= _SHORTEST else []
    alike = [one for one in writers if one.word == typed and one.language == language]
    return alike if alike and all(fold(one.surname) != fold(surname) for one in authors().names[typed]) else []
