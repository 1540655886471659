"""A library's classes: what each is called, and how the library would write one that is suggested."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from authorsign.classes.indexes import GENRES, Index, read_index, scheme_shown_by
from authorsign.classes.schedule import Scheme, Topic
from authorsign.model import Edition


class Place(NamedTuple):
    """Where a book belongs, in each scheme."""

    bbk: Topic
    udc: Topic
    genre: str = ""
    is_modern: bool = True

    @classmethod
    def of(cls, topic: Topic) -> "Place":
        return cls(topic.within(Scheme.BBK), topic.within(Scheme.UDC))

    def within(self, scheme: Scheme) -> Topic:
        return self.bbk if scheme is Scheme.BBK else self.udc


class Shelves:
    def __init__(self, edition: Edition, sizes: Mapping[str, int] | None = None, scheme: Scheme | None = None) -> None:
        """`sizes` gives the count of books in each of its classes. `scheme` is for when she asks for another."""
        self.edition, self.sizes = edition, sizes or {}
        self.scheme = scheme or self._own_scheme()
        self._labels: dict[Place, str] = {}

    def _own_scheme(self) -> Scheme:
        """That of most of its books, or else the one that is usual with its edition."""
        votes = Counter({Scheme.BBK if self.edition.language == "ru" else Scheme.UDC: 0})
        for label, size in self.sizes.items():
            if shown := scheme_shown_by(label):
                votes[shown] += size
        return votes.most_common(1)[0][0]

    @cached_property
    def indexes(self) -> list[Index]:
        return [index for index in map(self.read, self.sizes) if index]

    def read(self, label: str) -> Index | None:
        return read_index(label, self.scheme)

    def name(self, label: str, language: str) -> str:
        """Empty for a class that the schedule lacks."""
        index = self.read(label)
        return index.topic.names[language] if index else ""

    def is_fiction(self, label: str) -> bool:
        index = self.read(label)
        return index.topic.is_fiction if index else not label

    def under(self, topic: Topic) -> list[str]:
        """Those of its classes that lie under a class of either scheme."""
        return [one.label for one in self.indexes if topic.within(one.topic.scheme) in (one.topic, *one.path)]

    def label(self, place: Place) -> str:
        """One of its own classes if any takes such a book; or else a new one, written like the nearest."""
        if place not in self._labels:
            self._labels[place] = self._label(place)
        return self._labels[place]

    def _label(self, place: Place) -> str:
        alike = [one for one in self.indexes if one.topic.is_fiction == place.bbk.is_fiction or _takes(one, place)]
        if place.genre != "children":
            alike = [one for one in alike if not one.is_for_children] or alike
        if not alike:
            return place.within(self.scheme).index
        nearest = max(alike, key=lambda one: (*_nearness(one, place), self.sizes[one.label], len(one.path)))
        if _takes(nearest, place) and _suits(nearest, place):
            return nearest.label
        if not _shared(nearest, place):
            nearest = max(alike, key=lambda one: (one.topic.scheme is self.scheme, not one.before, len(one.path)))
        return f"{nearest.before}{_written_like(nearest, place)}{nearest.after}"


def _shared(index: Index, place: Place) -> int:
    """How many classes both lie under, besides a class of one digit that does not take the book itself."""
    count = len(set(index.path) & set(place.within(index.topic.scheme).path))
    return count if count > 1 or _takes(index, place) else 0


def _takes(index: Index, place: Place) -> bool:
    return not index.is_finer and index.path[-1] in place.within(index.topic.scheme).path


def _suits(index: Index, place: Place) -> bool:
    return _suits_in_genre(index, place) and (not index.period or index.is_modern == place.is_modern)


def _suits_in_genre(index: Index, place: Place) -> bool:
    return not index.genre or index.genre.startswith(GENRES[index.topic.scheme].get(place.genre, ""))


def _nearness(index: Index, place: Place) -> tuple[int, bool, bool, bool, bool]:
    is_childrens = index.is_for_children and place.genre == "children"
    return _shared(index, place), _takes(index, place), is_childrens, _suits(index, place), not index.before


def _written_like(model: Index, place: Place) -> str:
    """In the model's notation and at its depth, with a period and a genre if it has them."""
    wanted = place.within(model.topic.scheme)
    spelt = [one.spellings[model.notation] for one in wanted.path if model.notation in one.spellings]
    if _takes(model, place):
        stem = model.stem.partition("-")[0] if model.genre else model.stem
        if model.period and not stem[-1].isdigit():
            stem += "1" if not place.is_modern else "2" if model.notation == "soviet" else "6"
    else:
        stem = spelt[-1] if spelt else _at_the_depth_of(model, wanted).index
    if _suits_in_genre(model, place):
        return stem + (model.genre if place.genre else "")
    return stem + GENRES[model.topic.scheme][place.genre]


def _at_the_depth_of(model: Index, wanted: Topic) -> Topic:
    if model.is_finer or any(one.country for one in model.path):
        return wanted
    if not wanted.is_fiction:
        return wanted.path[: len(model.path)][-1]
    # She parts fiction only by continents, or into ours and foreign.
    countries = [place for place, one in enumerate(wanted.path) if one.country]
    return wanted.path[: countries[0]][-1] if countries and model.topic.scheme is Scheme.BBK else wanted
