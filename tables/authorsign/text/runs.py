"""Finds the most items of a sequence that are already in order."""

from bisect import bisect_left
from collections.abc import Callable, Iterable


def longest_run(places: Iterable[int], in_order: Callable[[int, int], bool]) -> set[int]:
    """The most places of which each is `in_order` with the next. Of two that disagree, the later stays."""
    ends: list[int] = []  # by length: the place that ends the run which is easiest to extend
    before: dict[int, int | None] = {}
    for place in places:
        length = _longest_to_extend(ends, place, in_order)
        before[place] = ends[length - 1] if length else None
        ends[length : length + 1] = [place]
    run = set()
    step = ends[-1] if ends else None
    while step is not None:
        run.add(step)
        step = before[step]
    return run


def _longest_to_extend(ends: list[int], place: int, in_order: Callable[[int, int], bool]) -> int:
    return bisect_left(ends, True, key=lambda end: not in_order(end, place))
