"""What a library's own books say of a new book's class."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing import Person, authors
from authorsign.shelf import may_be_one_person
from authorsign.text import FUNCTION_WORDS, fold, loose

# Everything else that is known of a book weighs 1.
_SAME_BOOK, _SAME_AUTHOR, _SAME_COMMON_SURNAME, _SAME_WORDS = 10.0, 4.0, 0.8, 2.2
_TELLING = 0.7
_MOST_STEMS, _SHORTEST, _LONGEST = 6, 3, 6


class OwnBook(NamedTuple):
    """As in its `Entry`, with its class."""

    name: str
    initials: str
    given: str
    work: str
    label: str


def stems_in(work: str) -> list[str]:
    """Those of a folded title's weighty words."""
    return list(filter(None, dict.fromkeys(map(_stem, work.split()))))[:_MOST_STEMS]


@lru_cache(maxsize=4096)
def _stem(word: str) -> str:
    stem = word.rstrip("аеиіоуыюяь")[:_LONGEST]
    return "" if word in FUNCTION_WORDS or len(stem) < _SHORTEST or stem.isdecimal() else stem


class OwnBooks:
    def __init__(self, books: Iterable[OwnBook] = ()) -> None:
        self._by_name: dict[str, Counter[tuple[str, str, str]]] = defaultdict(Counter)
        self._by_stem: dict[str, Counter[str]] = defaultdict(Counter)
        self._by_work: dict[tuple[str, str], str] = {}
        for book in books:
            self._by_work[book.name, book.work] = book.label
            if book.name:
                self._by_name[book.name][book.initials, book.given, book.label] += 1
            for stem in stems_in(book.work):
                self._by_stem[stem][book.label] += 1

    def votes(self, person: Person | None, work: str, is_fiction: Callable[[str], bool]) -> dict[str, float]:
        """By class. `work` is folded."""
        votes = self._of_the_author(person) if person else defaultdict(float)
        if label := self._by_work.get((fold(person.surname) if person else "", work)):
            votes[label] += _SAME_BOOK
        for label, vote in self._of_the_words(stems_in(work)).items():
            # The words of a novel's title do not tell its country.
            if vote >= _TELLING and not is_fiction(label):
                votes[label] += vote
        return votes

    def _of_the_words(self, stems: list[str]) -> dict[str, float]:
        """A word counts for a class by how many of her books with it are there, and how few elsewhere."""
        votes: dict[str, float] = defaultdict(float)
        for stem in stems:
            counts = self._by_stem.get(stem, Counter())
            for label, count in counts.most_common(1):
                votes[label] += _SAME_WORDS * (count / (counts.total() + 0.5)) ** 2 / len(stems) ** 0.25
        return votes

    def _of_the_author(self, person: Person) -> defaultdict[str, float]:
        votes: defaultdict[str, float] = defaultdict(float)
        named = self._by_name.get(fold(person.surname), Counter())
        own = [key for key in named if may_be_one_person(person.initials, fold(person.given), *key[:2])]
        total, is_common = sum(named[key] for key in own), loose(person.surname) in authors().surnames
        for initials, given, label in own:
            weight = _SAME_COMMON_SURNAME if is_common and not (initials and person.initials) else _SAME_AUTHOR
            votes[label] += weight * named[initials, given, label] / total
        return votes
