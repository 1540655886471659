"""Finds the connected blots of ink: letters, mostly."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from PIL import Image

_RUN = re.compile(rb"\xff+")
_LOWEST, _TALLEST = 7, 330


class Blot(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int
    area: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def turned(self, page_width: int) -> "Blot":
        """Where it is after a quarter turn to the left."""
        return Blot(self.top, page_width - self.right, self.bottom, page_width - self.left, self.area)

    @property
    def may_be_letters(self) -> bool:
        """Blur joins the letters of a word. Dots, dashes, rules and the edges of the page are none."""
        is_sized = _LOWEST <= self.height <= _TALLEST and self.height / 9 < self.width < self.height * 14
        return is_sized and self.area > self.width * self.height / 7


def blots_of(ink: Image.Image) -> list[Blot]:
    runs: list[tuple[int, int, int]] = []
    parents: list[int] = []

    def root(run: int) -> int:
        while parents[run] != run:
            parents[run] = parents[parents[run]]
            run = parents[run]
        return run

    above = range(0)
    for y, row in enumerate(_rows(ink)):
        first, candidate = len(runs), above.start
        for found in _RUN.finditer(row):
            left, right = found.span()
            this = len(runs)
            runs.append((y, left, right))
            parents.append(this)
            while candidate < above.stop and runs[candidate][2] < left:
                candidate += 1
            touching = candidate
            while touching < above.stop and runs[touching][1] <= right:
                parents[root(this)] = root(touching)
                touching += 1
        above = range(first, len(runs))
    joined: dict[int, list[tuple[int, int, int]]] = {}
    for place, run in enumerate(runs):
        joined.setdefault(root(place), []).append(run)
    return [_blot(its_runs) for its_runs in joined.values() if len(its_runs) > 2]


def _rows(ink: Image.Image) -> Iterator[bytes]:
    pixels = ink.tobytes()
    return (pixels[start : start + ink.width] for start in range(0, len(pixels), ink.width))


def _blot(runs: list[tuple[int, int, int]]) -> Blot:
    rows, lefts, rights = zip(*runs, strict=True)
    return Blot(min(lefts), rows[0], max(rights), rows[-1] + 1, sum(rights) - sum(lefts))
