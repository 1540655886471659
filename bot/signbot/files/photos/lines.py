"""A line of a photographed page, as it was read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from signbot.files.photos.slips import mended

_SPECK = 60


class Word(NamedTuple):
    text: str
    confidence: float
    """From 0 to 100."""


@dataclass(frozen=True, eq=False)
class Line:
    words: tuple[Word, ...]
    left: float
    right: float
    y: float
    """Of its middle, at its left end."""
    size: float
    """The height of most of its letters."""
    slope: float = 0.0
    looks: tuple[str, ...] = ()
    """Its text each time that it was read."""

    @cached_property
    def text(self) -> str:
        return text_of(self.words)

    @property
    def confidence(self) -> float:
        return confidence_of(self.words)

    @property
    def type_size(self) -> float:
        """Comparable between a line of capitals and one of small letters."""
        capitals = sum(character.isupper() or character.isdigit() for character in self.text)
        return self.size / (0.7 if 2 * capitals > sum(map(str.isalnum, self.text)) else 0.5)

    def y_at(self, x: float) -> float:
        return self.y + self.slope * (x - self.left)

    def drop_to(self, other: "Line") -> float:
        """How far the other lies below, where both have begun."""
        x = max(self.left, other.left)
        return other.y_at(x) - self.y_at(x)

    def overlaps(self, other: "Line") -> bool:
        """Whether one would cover a part of the other, if it were moved up or down. An indent does not part them."""
        return min(self.right, other.right) - max(self.left, other.left) > -2 * min(self.size, other.size)

    def with_looks(self, looks: Sequence[Sequence[Word]]) -> "Line":
        """The surest look, with each word as most of the looks have it."""
        surest, *others = sorted(looks, key=lambda words: -sum(len(word.text) * word.confidence for word in words))
        rivals = [_aligned(surest, other) for other in others]
        words = []
        for place, word in enumerate(surest):
            seen = [word, *(rival[place] for rival in rivals if place in rival)]
            is_a_speck = len(seen) == 1 < len(looks) and len(word.text) < 3 and word.confidence < _SPECK
            if is_a_speck and place in (0, len(surest) - 1):
                continue
            words.append(max(seen, key=lambda one: sum(same.confidence for same in seen if same.text == one.text)))
        return replace(self, words=tuple(words), looks=tuple(map(text_of, looks)))


class Scan(NamedTuple):
    lines: list[Line]
    language: str
    """The one in which they read best."""


def text_of(words: Sequence[Word]) -> str:
    return mended(" ".join(word.text for word in words))


def confidence_of(words: Sequence[Word]) -> float:
    """The mean over their characters."""
    return sum(len(word.text) * word.confidence for word in words) / max(sum(len(word.text) for word in words), 1)


def _aligned(words: Sequence[Word], others: Sequence[Word]) -> dict[int, Word]:
    """The other look's word for each place where it has exactly one."""
    matcher = SequenceMatcher(None, [word.text for word in words], [word.text for word in others])
    aligned: dict[int, Word] = {}
    for _, start, end, other_start, other_end in matcher.get_opcodes():
        if end - start == other_end - other_start:
            aligned.update(zip(range(start, end), others[other_start:other_end], strict=True))
    return aligned


def column_of(line: Line, lines: Sequence[Line]) -> list[Line]:
    """Without the facing page, and what stands in the margins."""
    return [other for other in lines if line.overlaps(other)]


def from_the_top(lines: Sequence[Line]) -> list[Line]:
    ordered: list[Line] = []
    for line in sorted(lines, key=lambda line: line.y):
        place = len(ordered)
        while place and _comes_before(line, ordered[place - 1]):
            place -= 1
        ordered.insert(place, line)
    return ordered


def _comes_before(line: Line, other: Line) -> bool:
    drop = line.drop_to(other)
    is_level = abs(drop) < 0.6 * min(line.size, other.size)
    return line.left < other.left if is_level else drop > 0
