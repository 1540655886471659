"""Which books are flagged as colliding. It follows from the books of their place alone."""

from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from authorsign.lookup import edition_named
from authorsign.shelf import Group, Kind, Sign
from signbot.records import Record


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
