"""Which part of a work a book is: its grade, year, volume, book, part and issue."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum


class Rank(IntEnum):
    """The levels of numbering, the one that decides a book's place first."""

    GRADE = 0
    YEAR = 1
    VOLUME = 2
    BOOK = 3
    PART = 4
    ISSUE = 5

    @property
    def counts_volumes(self) -> bool:
        return self >= Rank.VOLUME


@dataclass(frozen=True, slots=True)
class Level:
    """One number, or a range of them. `letter` is that of «Т. 2а»."""

    rank: Rank
    first: int
    last: int
    letter: str = ""
    template: str = field(default="{}", compare=False)
    """How a label names it, in the title's language."""

    @property
    def number(self) -> str:
        numbers = str(self.first) if self.first == self.last else f"{self.first}–{self.last}"
        return numbers + self.letter


@dataclass(frozen=True, slots=True)
class Part:
    levels: tuple[Level, ...] = ()

    @property
    def key(self) -> str:
        """Equal for the same numbering however it is typed, and sorts in shelf order. ASCII, without spaces."""
        key = ".".join(map(_level_key, self.levels))
        ranks = [str(level.rank) for level in self.levels if level.rank.counts_volumes]
        # One number is the same whichever word names it. Among several, the words tell which is which.
        return f"{key}-{''.join(ranks)}" if len(ranks) > 1 else key

    @property
    def label(self) -> str:
        """The line under the sign. A lone volume is its bare number (ru-1948 18)."""
        if len(self.levels) == 1 and self.levels[0].rank.counts_volumes:
            return self.levels[0].number
        return " ".join(level.template.format(level.number) for level in self.levels)


def part_of(levels: Iterable[Level]) -> Part:
    return Part(tuple(sorted(dict.fromkeys(levels), key=lambda level: level.rank)))


def first_volume(levels: Iterable[Level]) -> int | None:
    return next((level.first or None for level in levels if level.rank.counts_volumes), None)


def _level_key(level: Level) -> str:
    kind = "g" if level.rank is Rank.GRADE else "a"
    return f"{kind}{level.first:04}{level.last:04}{level.letter.encode().hex()}"
