"""Adds up a check's sightings: how many copies of each book are accounted for, and what is left to ask."""

from collections import defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from signbot import stock
from signbot.accession import number_key
from signbot.stocktake.catalogue import Catalogue, ListedBook, place_of
from signbot.stocktake.order import Misplacement, Seen, misplaced_among
from signbot.stocktake.sightings import Check, Mark, Sighting, covers


@dataclass(slots=True)
class Copies:
    """Those of one book that have one mark."""

    numbers: set[str] = field(default_factory=set)
    """By their keys."""
    others: int = 0
    is_counted: bool = False
    """She has said how many there are, and that is more than none."""

    def __len__(self) -> int:
        return len(self.numbers) + self.others

    def add(self, sighting: Sighting) -> None:
        if sighting.number:
            self.numbers.add(number_key(sighting.number))
        else:
            self.set_total(len(self) + 1 if sighting.copies is None else sighting.copies)
            self.is_counted = bool(sighting.copies)

    def set_total(self, total: int) -> None:
        if total < len(self.numbers):
            self.numbers.clear()
        self.others = total - len(self.numbers)


class Question(NamedTuple):
    """Sightings that may be of any of some books."""

    sightings: list[Sighting]
    books: list[ListedBook]

    @property
    def copies(self) -> int:
        return sum(1 if one.copies is None else one.copies for one in self.sightings)


class Standing(NamedTuple):
    """A book's copies add up to these. Those that are `seen` may be more than it has."""

    seen: int = 0
    on_loan: int = 0
    elsewhere: int = 0
    missing: int = 0


class Tally:
    def __init__(
        self, check: Check, catalogue: Catalogue, sightings: list[Sighting], strays: Iterable[Sighting] = ()
    ) -> None:
        """`strays` are the sightings that other checks have made outside their own classes."""
        self.check, self.catalogue, self.sightings = check, catalogue, sightings
        self.unrecorded: list[Sighting] = []
        self.written_off: dict[int, ListedBook] = {}
        """By a sighting's id, as the next three are: the book whose copy is written off, yet is there."""
        self.meant: dict[int, list[ListedBook]] = {}
        """The books that it has been counted for."""
        self.repeats: set[int] = set()
        self.totals: dict[int, int] = {}
        """How many of its book's copies had been seen by then."""
        self.questions: list[Question] = []
        self.extra: list[Sighting] = []
        """Those that are more than the copies of all the books that they may be."""
        self.strays = defaultdict[int, list[Sighting]](list)
        """By a book's id."""
        self._copies = defaultdict[tuple[int, Mark], Copies](Copies)
        for stray in strays:
            self.strays[stray.books[0]].append(stray)
        unsure = defaultdict[tuple[tuple[int, ...], Mark, bool], list[Sighting]](list)
        for sighting in sightings:
            books = self.books_of(sighting)
            if len(books) == 1 and not sighting.is_doubtful:
                self._count(sighting, books[0])
            elif books and sighting.mark is not Mark.ABSENT:
                unsure[sighting.books, sighting.mark, sighting.is_doubtful].append(sighting)
            elif sighting.mark is Mark.HERE and sighting.said:
                self.unrecorded.append(sighting)
        for alike in sorted(unsure.values(), key=lambda alike: len(alike[0].books)):
            self._settle(Question(alike, self.books_of(alike[0])))
        self.books = catalogue.on_hand(check.label)
        """Those that ought to be there."""
        self.progress = self._progress()
        self.misplaced = self._misplaced()

    def changed(self, dropped: Container[int], put: Iterable[Sighting]) -> "Tally":
        """As it will be without the sightings of some ids, and with others."""
        by_id = {one.id: one for one in self.sightings if one.id not in dropped} | {one.id: one for one in put}
        strays = [stray for some in self.strays.values() for stray in some]
        return Tally(self.check, self.catalogue, [by_id[key] for key in sorted(by_id)], strays)

    def books_of(self, sighting: Sighting) -> list[ListedBook]:
        """A book may have been deleted since."""
        return [self.catalogue.books[book_id] for book_id in sighting.books if book_id in self.catalogue.books]

    def _count(self, sighting: Sighting, book: ListedBook) -> None:
        self.meant[sighting.id] = [book]
        if sighting.mark is Mark.HERE and sighting.copies != 0 and _is_written_off(sighting, book):
            self.written_off[sighting.id] = book
            return
        seen = self._copies[book.id, Mark.HERE]
        before = len(seen)
        if sighting.mark is not Mark.ABSENT:
            self._copies[book.id, sighting.mark].add(sighting)
        elif sighting.number:
            seen.numbers.discard(number_key(sighting.number))
        else:
            seen.set_total(max(book.copies - (sighting.copies or book.copies), 0))
        self.totals[sighting.id] = len(seen)
        if sighting.mark is Mark.HERE and sighting.copies is None and (before >= book.copies or before == len(seen)):
            self.repeats.add(sighting.id)

    def _settle(self, question: Question) -> None:
        """There is nothing to ask if one book is left, or if she has named as many as are left."""
        first = question.sightings[0]
        uncounted = [book for book in question.books if not self._copies[book.id, first.mark].is_counted]
        left = {book: missing for book in uncounted if (missing := self.standing(book).missing)}
        if first.is_doubtful:
            self.questions.append(question)
        elif len(left) > 1 and question.copies < sum(left.values()):
            self.questions.append(question._replace(books=list(left)))
        else:
            unclaimed = question.copies
            for book, missing in left.items():
                self._copies[book.id, first.mark].others += min(missing, unclaimed)
                unclaimed -= min(missing, unclaimed)
            self.meant.update((one.id, list(left) or question.books) for one in question.sightings)
            self.repeats.update(one.id for one in question.sightings[sum(left.values()) :])
            self.extra += question.sightings[-unclaimed:] if unclaimed and first.mark is Mark.HERE else []

    def standing(self, book: ListedBook) -> Standing:
        seen = len(self._copies.get((book.id, Mark.HERE), ()))
        left = max(book.copies - seen, 0)
        on_loan = min(len(self._copies.get((book.id, Mark.ON_LOAN), ())), left)
        elsewhere = min(sum(one.copies or 1 for one in self.strays.get(book.id, ())), left - on_loan)
        return Standing(seen, on_loan, elsewhere, left - on_loan - elsewhere)

    def unseen_numbers(self, book: ListedBook) -> list[str]:
        """Those that nobody has named. If copies were counted without their numbers, some of these are there."""
        named = {key for mark in Mark for key in self._copies.get((book.id, mark), Copies()).numbers}
        named |= {number_key(stray.number) for stray in self.strays.get(book.id, ())}
        return [number for number in book.numbers if number_key(number) not in named]

    @cached_property
    def missing(self) -> list[ListedBook]:
        """Without those that an open question may be about."""
        in_question = {book.id for question in self.questions for book in question.books}
        return [book for book in self.books if book.id not in in_question and self.standing(book).missing]

    def _progress(self) -> tuple[int, int]:
        """The copies that have been seen, and all the copies."""
        seen = sum(min(len(self._copies.get((book.id, Mark.HERE), ())), book.copies) for book in self.books)
        for question in self.questions:
            first, is_ours = question.sightings[0], covers(self.check.label, question.books[0].class_index)
            seen += question.copies if is_ours and first.mark is Mark.HERE and not first.is_doubtful else 0
        total = sum(book.copies for book in self.books)
        return min(seen, total), total

    def _misplaced(self) -> dict[int, Misplacement]:
        """By a sighting's id. Books of one sign have one place, so it need not be known which of them she saw."""
        seen = []
        for sighting in self.sightings:
            books = self.meant.get(sighting.id) or self.books_of(sighting)
            is_new = sighting.id not in self.repeats and sighting.id not in self.written_off
            is_sure = sighting.said and sighting.mark is Mark.HERE and not sighting.is_doubtful
            is_still_seen = len(books) != 1 or self._copies.get((books[0].id, Mark.HERE))
            if is_new and is_sure and is_still_seen and len({(b.class_index, place_of(b.sign)) for b in books}) == 1:
                seen.append(Seen(sighting, books[0]))
        return misplaced_among(seen)


def _is_written_off(sighting: Sighting, book: ListedBook) -> bool:
    gone = stock.numbers(lot for lot in book.stock if lot.written_off)
    return not book.copies or number_key(sighting.number) in map(number_key, gone)
