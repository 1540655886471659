"""Chains blots into lines of print, and cuts each out straight.

Tesseract's own search for lines takes a page to be flat. On an open book it breaks a curved line into pieces, or runs
from one line into the next.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import accumulate, pairwise, product
from statistics import fmean, linear_regression

from PIL import Image, ImageOps

from signbot.files.photos.blots import Blot

_CELL = 48
_STRIP = 48
_MOST_CHAINS = 600
_STEEPEST = 0.35
# Distances are in heights of a letter.
_WORD_GAP, _LINE_GAP = 1.1, 5.5
_LONG = 14
_BEND = 9
"""A line is taken to be straight over this distance on either side of a point."""


class Chain:
    """Blots that follow each other from left to right."""

    def __init__(self, blots: list[Blot]) -> None:
        self.blots = blots
        self.left, self.right = blots[0].left, max(blot.right for blot in blots)
        self._xs, self._ys = [blot.x for blot in blots], [blot.y for blot in blots]
        self.size = _usual_height(blots)
        self._slope_nearby = 0.0

    def lie_along(self, other: "Chain") -> None:
        """A few letters show no slope of their own."""
        self._slope_nearby = other.course(self.left)[1]

    @property
    def length(self) -> float:
        return (self.right - self.left) / self.size

    def course(self, x: float) -> tuple[float, float]:
        """The height of its middle at `x`, and its slope there."""
        reach = _BEND * self.size
        centre = min(max(x, self.left + reach), self.right - reach)
        start, end = bisect_left(self._xs, centre - reach), bisect_left(self._xs, centre + reach)
        xs, ys = (self._xs[start:end], self._ys[start:end]) if end - start > 3 else (self._xs, self._ys)
        slope = self._slope_nearby
        if len(xs) > 3 and xs[-1] - xs[0] > 4 * self.size:
            slope = min(max(linear_regression(xs, ys).slope, -_STEEPEST), _STEEPEST)
        return fmean(ys) + slope * (x - fmean(xs)), slope

    @cached_property
    def start(self) -> tuple[float, float]:
        return self.course(self.left)

    @cached_property
    def end(self) -> tuple[float, float]:
        return self.course(self.right)

    @property
    def slope(self) -> float:
        return (self.end[0] - self.start[0]) / (self.right - self.left)


def _usual_height(blots: list[Blot]) -> int:
    """The median by width, since a letter whose hairlines are lost falls into small pieces."""
    by_height = sorted(blots, key=lambda blot: blot.height)
    widths = list(accumulate(blot.width for blot in by_height))
    return by_height[bisect_left(widths, widths[-1] / 2)].height


def words_of(blots: list[Blot]) -> list[Chain]:
    return _linked([Chain([blot]) for blot in blots if blot.may_be_letters], _WORD_GAP, _letter_cost)


def lines_of(words: list[Chain]) -> list[Chain]:
    """The second round bridges what the first could not, now that it knows each piece's slope."""
    for reach in (_LINE_GAP / 2, _LINE_GAP):
        words = _linked(words, reach, _word_cost)
    lines = _merged([line for line in words if line.length > (1 if len(line.blots) > 1 else 1.5)])
    long = [line for line in lines if line.length > _LONG]
    for line in lines:
        if long and line.length <= _LONG:
            line.lie_along(min(long, key=lambda other: abs(other.start[0] - line.start[0])))
    return lines


def _merged(lines: list[Chain]) -> list[Chain]:
    """Where letters fall into pieces, two chains may run side by side along one line."""
    kept: list[Chain] = []
    for line in sorted(lines, key=lambda line: line.left - line.right)[:_MOST_CHAINS]:
        place = next((place for place, other in enumerate(kept) if _runs_along(line, other)), None)
        if place is None:
            kept.append(line)
        else:
            kept[place] = Chain(sorted(kept[place].blots + line.blots))
    return kept


def _runs_along(line: Chain, other: Chain) -> bool:
    start, end = max(line.left, other.left), min(line.right, other.right)
    if start >= end or abs(line.blots[0].y - other.blots[0].y) > other.size + _STEEPEST * abs(line.left - other.left):
        return False
    middle, larger = (start + end) / 2, max(line.size, other.size)
    return abs(line.course(middle)[0] - other.course(middle)[0]) < 0.55 * larger < 1.1 * min(line.size, other.size)


def _letter_cost(one: Chain, other: Chain) -> float | None:
    (a,), (b,) = one.blots, other.blots
    lower, taller = sorted((a.height, b.height))
    shared = min(a.bottom, b.bottom) - max(a.top, b.top)
    if shared < 0.55 * lower or taller > 2.3 * lower:
        return None
    return max(b.left - a.right, 0) + abs(a.y - b.y) / 2


def _word_cost(one: Chain, other: Chain) -> float | None:
    smaller, larger = sorted((one.size, other.size))
    gap = other.left - one.right
    slope = one.end[1] if one.length > other.length else other.start[1]
    step = abs(one.end[0] + slope * gap - other.start[0])
    if step > 0.35 * (smaller + larger) or larger > 2 * smaller:
        return None
    return max(gap, 0) + 3 * step


def _linked(pieces: list[Chain], reach: float, cost: Callable[[Chain, Chain], float | None]) -> list[Chain]:
    """Gives each piece at most one follower, the cheapest links first."""
    links = [
        (price, one, other)
        for one, other in _neighbours(pieces, reach)
        if (price := cost(pieces[one], pieces[other])) is not None
    ]
    follower: dict[int, int] = {}
    followers = set()
    for _, one, other in sorted(links):
        if one not in follower and other not in followers:
            follower[one] = other
            followers.add(other)
    chains = []
    for place, piece in enumerate(pieces):
        if place not in followers:
            blots, last = list(piece.blots), place
            while last in follower:
                last = follower[last]
                blots += pieces[last].blots
            chains.append(Chain(blots) if last != place else piece)
    return chains


def _neighbours(pieces: list[Chain], reach: float) -> Iterator[tuple[int, int]]:
    """The pairs whose second piece starts about where the first ends."""
    starting = defaultdict(list)
    for place, piece in enumerate(pieces):
        starting[piece.left // _CELL, int(piece.blots[0].y) // _CELL].append(place)
    for place, piece in enumerate(pieces):
        nearest, furthest = piece.right - piece.size * reach / 2, piece.right + reach * piece.size
        y, rise = piece.blots[-1].y, piece.size * (1 + reach * _STEEPEST / 2)
        for cell in product(_cells(nearest, furthest), _cells(y - rise, y + rise)):
            for other in starting.get(cell, ()):
                goes_on = pieces[other].left > piece.left and pieces[other].right > piece.right
                if goes_on and nearest <= pieces[other].left <= furthest:
                    yield place, other


def _cells(start: float, end: float) -> range:
    return range(int(start) // _CELL, int(end) // _CELL + 1)


def straightened(page: Image.Image, line: Chain, margin: float) -> Image.Image:
    """The line alone, at the height that Tesseract reads. `margin`, above and below, is a share of its height."""
    left, right = line.left - 0.5 * line.size, line.right + 1.6 * line.size  # a closing hyphen is no blot of the line
    steps = max(round(line.length / 4), 1)
    knots = [(x, line.course(x)[0]) for x in (left + (right - left) * step / steps for step in range(steps + 1))]
    middles = [(blot, line.course(blot.x)[0]) for blot in line.blots if blot.height >= line.size]
    up = min(max(middle - blot.top for blot, middle in middles), 1.5 * line.size)
    down = min(max(blot.bottom - middle for blot, middle in middles), 1.3 * line.size)
    up, down = up + margin * (up + down), down + margin * (up + down)
    scale, mesh = _STRIP / (up + down), []
    for (x0, y0), (x1, y1) in pairwise(knots):
        box = round((x0 - left) * scale), 0, round((x1 - left) * scale), _STRIP
        mesh.append((box, (x0, y0 - up, x0, y0 + down, x1, y1 + down, x1, y1 - up)))
    size = round((right - left) * scale), _STRIP
    strip = page.transform(size, Image.Transform.MESH, mesh, Image.Resampling.BICUBIC, fillcolor=255)
    return ImageOps.autocontrast(strip, cutoff=(1, 45))
