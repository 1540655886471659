"""The classes of BBK and UDC that a small library uses, their names, and the ways in which shelves write them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from functools import cache, cached_property
from typing import NamedTuple

from authorsign.shelf import broader_classes
from authorsign.text import data_table

NAMED_IN = ("ru", "uk", "bg", "en")


class Scheme(StrEnum):
    BBK = auto()
    UDC = auto()

    @property
    def other(self) -> "Scheme":
        return Scheme.UDC if self is Scheme.BBK else Scheme.BBK


FICTION = {Scheme.BBK: "84", Scheme.UDC: "821"}
FOREIGN = {Scheme.BBK: "84(3)", Scheme.UDC: "821(1-87)"}
# Only Bulgarian shelves set a UDC class of foreign fiction apart, and they keep the Russian out of it.
_NOT_FOREIGN = ("84(2", "84(0", "821.163.2", "821.161.1")


@dataclass(eq=False)
class Topic:
    """One class of the schedule."""

    scheme: Scheme
    index: str
    counterpart_index: str
    names: Mapping[str, str]
    country: str = ""
    """Of a national literature."""
    spellings: dict[str, str] = field(default_factory=dict)
    """By the name of each other notation that has it."""

    @property
    def counterpart(self) -> "Topic":
        """The nearest class of the other scheme."""
        return topic(self.scheme.other, self.counterpart_index)

    def within(self, scheme: Scheme) -> "Topic":
        return self if self.scheme is scheme else self.counterpart

    @cached_property
    def is_fiction(self) -> bool:
        return self.index.startswith((FICTION[self.scheme], "82-")) and not self.index.endswith(".09")

    @cached_property
    def path(self) -> tuple["Topic", ...]:
        """The classes that it lies under, from the broadest, and then itself."""
        topics, fiction = schedule().topics[self.scheme], FICTION[self.scheme]
        indexes = [*reversed(broader_classes(self.index)), self.index]
        if self.index.endswith(".09"):
            indexes = ["8", "82", "82.09", self.index]
        elif self.is_fiction and fiction in indexes[:-1] and not self.index.startswith(_NOT_FOREIGN):
            indexes.insert(indexes.index(fiction) + 1, FOREIGN[self.scheme])
        return tuple(topics[index] for index in dict.fromkeys(indexes) if index in topics)

    @cached_property
    def division(self) -> "Topic":
        """In BBK, the class of its first two digits."""
        return self.path[:2][-1]


class Spelling(NamedTuple):
    topic: Topic
    notation: str = ""
    """Empty for the usual one, and for a mere variant of it."""


class Schedule:
    def __init__(self) -> None:
        self.topics: dict[Scheme, dict[str, Topic]] = {scheme: {} for scheme in Scheme}
        self.spellings: dict[Scheme, dict[str, Spelling]] = {scheme: {} for scheme in Scheme}
        """By the index in lower case."""
        self.literatures: dict[str, dict[Scheme, Topic]] = {}
        """By the country's code."""
        for scheme in Scheme:
            for row in data_table(f"classes/{scheme}"):
                self._spell(self._add(scheme, row["index"], row["counterpart"], _names(row)), "older", row["older"])
        for row in data_table("classes/countries"):
            self._add_literature(row)
            if row["place"]:
                self._add_history(row)
        for row in data_table("classes/notations"):
            self._spell(self.topics[Scheme(row["scheme"])][row["index"]], row["notation"], row["spellings"])

    def __iter__(self) -> Iterator[Topic]:
        return (one for topics in self.topics.values() for one in topics.values())

    def _add(self, scheme: Scheme, index: str, counterpart: str, names: Mapping[str, str], country: str = "") -> Topic:
        """A class that is there already stays as it is."""
        added = self.topics[scheme].setdefault(index, Topic(scheme, index, counterpart, names, country))
        self.spellings[scheme][index.lower()] = Spelling(added)
        return added

    def _spell(self, spelt: Topic, notation: str, spellings: str) -> None:
        for spelling in spellings.split():
            self.spellings[spelt.scheme].setdefault(spelling.lower(), Spelling(spelt, notation))
            if notation:
                spelt.spellings.setdefault(notation, spelling)

    def _add_literature(self, row: dict[str, str]) -> None:
        index, names, country = row["bbk"].split()[0], _names(row), row["country"]
        in_bbk = self._add(Scheme.BBK, index, row["udc"], names, country)
        in_udc = self._add(Scheme.UDC, row["udc"], index, names, country)
        self._spell(in_bbk, "", row["bbk"])
        self._spell(in_bbk, "soviet", row["old_bbk"])
        self._spell(in_udc, "older", row["old_udc"])
        self.literatures[country] = {Scheme.BBK: in_bbk, Scheme.UDC: in_udc}

    def _add_history(self, row: dict[str, str]) -> None:
        history = self.topics[Scheme.UDC]["94"].names
        names = {language: f"{history[language]}: {row[f'of_{language}']}" for language in NAMED_IN}
        in_bbk = [f"63.3{index.removeprefix('84').replace('2Рос=Рус', '2')}" for index in row["bbk"].split()]
        in_udc = [f"94({place})" for place in row["place"].split()]
        self._spell(self._add(Scheme.BBK, in_bbk[0], in_udc[0], names), "", " ".join(in_bbk))
        self._spell(self._add(Scheme.UDC, in_udc[0], in_bbk[0], names), "", " ".join(in_udc))


def _names(row: dict[str, str]) -> dict[str, str]:
    return {language: row[language] for language in NAMED_IN}


@cache
def schedule() -> Schedule:
    return Schedule()


def topic(scheme: Scheme, index: str) -> Topic:
    return schedule().topics[scheme][index]
