"""Which books are flagged: as colliding, which follows from the books of their place alone, or as doubtful."""

from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from authorsign import SignError
from authorsign.lookup import Resolved, SigningRules, edition_named, resolve_book
from authorsign.shelf import Group, Kind, Sign, comes_from, judge
from signbot.records import DOUBTS, Record

_ABOUT_THE_SIGN = DOUBTS - {"class-guess"}


def by_arrival(records: Iterable[Record]) -> list[Record]:
    return sorted(records, key=lambda record: (record.placed, record.id))


class Alarm(NamedTuple):
    kind: Kind
    remedy: Sign | None


def alarms_among(mates: Sequence[Record]) -> dict[int, Alarm]:
    """Every side of every collision, by id, among the books of one place in the order of their arrival."""
    if len(mates) < 2:
        return {}
    group = Group([mate.entry for mate in mates], edition_named(mates[-1].edition))
    return {
        mates[place].id: Alarm(kind, group.remedy(place, kind).signs.get(place))
        for place, kind in group.alarmed().items()
    }


def to_flag(mates: Sequence[Record], alarms: Container[int]) -> set[int]:
    undecided = {mate.id for mate in mates if mate.id in alarms and not mate.left_so}
    # It is the later books that collide with the first, which is flagged only if they have all been left so.
    return undecided - {mate.id for mate in mates[:1]} or undecided


def is_doubtful(record: Record, rules: SigningRules, resolved: Resolved | None = None) -> bool:
    """Whether its sign is a guess or is not the table's, and she has not confirmed the word that it is filed by."""
    if record.choices.reading:
        return False
    try:
        resolved = resolved or resolve_book(record.book, rules, record.choices)
    except SignError:
        return False
    if comes_from(record.entry.sign, resolved.sign):
        return any(note.code in _ABOUT_THE_SIGN for note in resolved.result.notes)
    return not judge(record.entry.sign, resolved, rules).right
