"""Finds the books that do not stand where they should, from the order in which she has named them."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from authorsign.text import longest_run
from signbot.stocktake.catalogue import ListedBook, place_of
from signbot.stocktake.sightings import Sighting, covers

_A_SHELF = 3
"""So many signs in a row that go back are another shelf, and so many books of a class are that class's own place."""


class Seen(NamedTuple):
    sighting: Sighting
    book: ListedBook


class InAnotherClass(NamedTuple):
    class_index: str
    """The one that it stands in."""


class OutOfOrder(NamedTuple):
    after: ListedBook | None
    """The book that it stands after, unless it is the first."""


Misplacement = InAnotherClass | OutOfOrder


def misplaced_among(seen: list[Seen]) -> dict[int, Misplacement]:
    """By the id of a sighting."""
    found: dict[int, Misplacement] = {}
    walks = defaultdict(list)
    for one in seen:
        standing_at = one.sighting.class_index
        if standing_at is not None and not covers(standing_at, one.book.class_index):
            found[one.sighting.id] = InAnotherClass(standing_at)
        elif one.sighting.walk:
            walks[one.sighting.walk].append(one)
    for walk in walks.values():
        found.update(_among_another_class(walk))
        for _, of_a_class in groupby((one for one in walk if one.sighting.id not in found), _class_of):
            for shelf in _shelves(list(of_a_class)):
                found.update(_out_of_order(shelf))
    return found


def _class_of(seen: Seen) -> str:
    return seen.book.class_index


def _among_another_class(walk: list[Seen]) -> Iterator[tuple[int, Misplacement]]:
    """Where she has not named her class, a stranger is known by the class on both sides of it."""
    runs = [list(run) for _, run in groupby(walk, _class_of)]
    is_a_stranger = False
    for before, run, after in zip(runs, runs[1:], runs[2:], strict=False):
        is_enclosed = _class_of(before[0]) == _class_of(after[0]) and len(run) <= min(
            _A_SHELF - 1, len(before), len(after)
        )
        is_a_stranger = is_enclosed and not is_a_stranger
        if is_a_stranger:
            yield from ((one.sighting.id, InAnotherClass(_class_of(before[0]))) for one in run)


def _shelves(walk: list[Seen]) -> Iterator[list[list[Seen]]]:
    """Its stretches, each from left to right. The neighbours that have one sign count as one."""
    signs = [list(alike) for _, alike in groupby(walk, lambda one: place_of(one.book.sign))]
    keys = [place_of(alike[0].book.sign) for alike in signs]
    steps_back = sum(later < earlier for earlier, later in pairwise(keys))
    if steps_back >= _A_SHELF and 3 * steps_back > 2 * len(keys):
        signs, keys = signs[::-1], keys[::-1]
    start = 0
    for place in range(_A_SHELF, len(keys) - _A_SHELF + 1):
        if max(keys[place : place + _A_SHELF]) < min(keys[place - _A_SHELF : place]):
            yield signs[start:place]
            start = place
    yield signs[start:]


def _out_of_order(shelf: list[list[Seen]]) -> Iterator[tuple[int, Misplacement]]:
    """The fewest books that have to move. Of two neighbours that have changed places, either may be named."""
    books = [(one, before[-1].book if before else None) for before, alike in pairwise([[], *shelf]) for one in alike]
    keys = [place_of(one.book.sign) for one, _ in books]
    staying = longest_run(range(len(keys)), lambda earlier, later: keys[earlier] <= keys[later])
    yield from (
        (one.sighting.id, OutOfOrder(after)) for place, (one, after) in enumerate(books) if place not in staying
    )
