"""The list of well-known authors: the word that each files under, and their titles. It is evidence, never a verdict."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from sys import intern
from typing import NamedTuple

from rapidfuzz import fuzz

from authorsign.text import WORD, data_table, loose

_SAME_TITLE = 88
_PATRONYMIC = re.compile(r"\w|\w+(?:вич|вна|ична)")


class Writer(NamedTuple):
    """One row of the list. `word`, `others` and `titles` are in `loose` spelling."""

    word: str
    others: list[str]
    titles: tuple[str, ...]
    heading: str
    language: str
    countries: str
    period: str
    kinds: str

    @property
    def surname(self) -> str:
        """The word that the writer files under, as it is spelt."""
        return self.heading.partition(" ")[0].rstrip(",")

    def is_called(self, typed: Sequence[str]) -> bool:
        """Whether these forenames or initials, in `loose` spelling, fit. The list has no patronymics."""
        known = typed[:1] if len(typed) == 2 and _PATRONYMIC.fullmatch(typed[1]) else typed
        return all(token in self.others or token in [other[0] for other in self.others] for token in known)

    def wrote(self, work: str) -> bool:
        """A title in `loose` spelling may have a slip in it, or a subtitle that the list lacks, or lack the list's."""
        for title in self.titles:
            is_longer = " " in title and work.startswith(f"{title} ")
            is_shorter = work.count(" ") > 1 and title.startswith(f"{work} ")
            if is_longer or is_shorter or fuzz.ratio(work, title) >= _SAME_TITLE:
                return True
        return False


def _word_and_others(surname: str, others: Sequence[str]) -> tuple[str, list[str]]:
    """A name as the list keeps one: its filing word, and the rest."""
    word, *rest = loose(surname).split() or [""]
    return word, rest + loose(" ".join(others)).split()


class Authors:
    """Every key is in `loose` spelling, so that an entry in one language serves the others where it can."""

    def __init__(self) -> None:
        self.load(data_table("authors"), [word for row in data_table("surnames") for word in row["surnames"].split()])

    def load(self, rows: Iterable[dict[str, str]], surnames: Iterable[str]) -> None:
        self.surnames = set(map(loose, surnames))
        """Of no author in particular."""
        self.names: dict[str, list[Writer]] = defaultdict(list)
        """By the filing word."""
        self.titles: dict[str, tuple[str, ...]] = {}
        """The filing words of those who wrote a book of this title. An anonymous work has an empty one."""
        self.openings: set[str] = set()
        """The first two words of each title, which name its series too."""
        self.people: set[str] = set()
        """Each name alone and after its forenames. As a title, it is far rarer than as an author."""
        self.other_words: Counter[str] = Counter()
        self.title_words: set[str] = set()
        self.capitals: dict[str, list[str]] = {}
        """The words that a title writes with a capital, besides its first."""
        for row in rows:
            word, *others = loose(row["heading"]).split() or [""]
            titles = {loose(title): title for title in row["titles"].split(" | ") if title}
            labels = (intern(row[name]) for name in ("language", "country", "period", "kind"))
            self.names[word].append(Writer(word, others, tuple(titles), row["heading"], *labels))
            self.people.update((word, " ".join([*others, word])))
            self.other_words.update(others)
            for key, title in titles.items():
                self.titles[key] = (*self.titles.get(key, ()), word)
                if not title[1:].islower():
                    self.capitals[key] = [loose(word) for word in WORD.findall(title)[1:] if word[0].isupper()]
                self.openings.add(" ".join(key.split()[:2]))
                self.title_words.update(loose(word) for word in title.split() if word.islower())

    def files_under(self, word: str) -> bool:
        """Whether any listed author does."""
        key = loose(word).partition(" ")[0]
        return bool(key) and key in self.names

    def match(self, surname: str, others: Sequence[str]) -> str:
        """How well the list knows a name. `others` are its other words and initials."""
        if not self.files_under(surname):
            return "no"
        word, typed = _word_and_others(surname, others)
        if not typed:
            return "surname"
        if any(writer.is_called(typed) for writer in self.names[word]):
            return "whole" if any(len(token) > 1 for token in typed) else "initials"
        return "namesake"

    def called(self, surname: str, others: Sequence[str]) -> list[Writer]:
        """Those whom a name may stand for."""
        word, typed = _word_and_others(surname, others)
        return [writer for writer in self.names.get(word, ()) if writer.is_called(typed)]

    def lists(self, words: Sequence[str]) -> bool:
        """Whether these words are a listed name, whichever of them it files under."""
        for at, word in enumerate(words):
            if self.files_under(word) and self.match(word, [*words[:at], *words[at + 1 :]]) == "whole":
                return True
        return False

    def wrote_together(self, one: str, other: str) -> bool:
        """Whether two filing words have a listed title in common."""
        if one == other or one not in self.names or other not in self.names:
            return False
        titles = (title for writer in self.names[one] for title in writer.titles if " " in title)
        return any(other in self.titles[title] for title in titles)

    def mentions(self, word: str) -> list[str]:
        """Where the lists have a word."""
        key = loose(word).partition(" ")[0]
        places = {
            "listed": key in self.names,
            "in surnames": key in self.surnames or key in self.names,
            "in names": key in self.other_words,
            "often in names": self.other_words.get(key, 0) > 2,
            "in titles": key in self.title_words,
        }
        return [place for place, has_it in places.items() if has_it]

    def is_anonymous(self, title: str) -> bool:
        return "" in self.titles.get(loose(title), ())


@cache
def authors() -> Authors:
    return Authors()


def is_listed_title(title: str) -> bool:
    return loose(title) in authors().titles


def is_listed_surname(surname: str) -> bool:
    return bool(surname) and loose(surname) in authors().names


def listed_titles() -> Iterable[str]:
    return authors().titles


def is_listed_author(surname: str, forenames: Sequence[str]) -> bool:
    return authors().match(surname, forenames) in ("whole", "initials")


def listed_writers(title: str) -> tuple[str, ...]:
    """The filing words, in `loose` spelling, of those who wrote a book of this title."""
    return authors().titles.get(loose(title), ())


def is_title_of(title: str, surname: str) -> bool:
    return loose(surname) in listed_writers(title)
