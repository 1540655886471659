"""Parts a line's terms into runs, each of which names one book. A run goes on while a book of hers fits it."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing import is_listed_author, is_listed_surname, is_listed_title, read_title
from authorsign.shelf import class_key, stored_sign
from authorsign.text import FUNCTION_WORDS, fold, is_listed_forename, loose, slips_between, traits
from signbot.accession import number_key
from signbot.stocktake.catalogue import Catalogue, ListedBook, row_of, stem_of
from signbot.stocktake.sightings import Mark, covers
from signbot.understanding.stocktake.terms import Kind, Term, as_a_volume

_TOO_LITTLE_OF_A_TITLE = 0.5
CONJUNCTIONS = ("и", "і", "й", "та", "and")
_SHORTEST_SLIP = 4
"""«Нос» is no slip for «Нож»."""
_DIGITS_OF_A_COUNT = 2
"""With no unit, a longer number is a copy's."""
_YEAR = re.compile("(?:1[89]|20)[0-9]{2}")
_SUBTITLE = re.compile(r"[.:;(]")


@dataclass
class Run:
    terms: list[Term] = field(default_factory=list)
    books: list[ListedBook] = field(default_factory=list)
    """Those that fit it. None where it is not recorded."""
    slips: list[str] = field(default_factory=list)
    """The stems that its words were taken for, though they are spelt otherwise."""
    inherited: list[Term] = field(default_factory=list)
    """The last book's words, where it is only another volume."""
    has_words_to_spare: bool = False
    """They may be the title of a book that she lacks, or only a remark on one of these."""

    def having(self, *kinds: Kind) -> list[Term]:
        return [term for term in [*self.inherited, *self.terms] if term.kind in kinds]

    def besides_the_title(self, kind: Kind) -> list[Term]:
        titles = [f" {loose(book.title)} " for book in self.books] if self.having(kind) else []
        return [term for term in self.having(kind) if not any(f" {' '.join(term.words)} " in one for one in titles)]

    @property
    def is_begun(self) -> bool:
        return any(term.names_a_book for term in self.terms)

    @property
    def stems(self) -> list[str]:
        return [*(stem_of(word) for term in [*self.inherited, *self.terms] for word in term.words), *self.slips]


class Fit(NamedTuple):
    """How a run names a book."""

    by_name: bool
    """By its author or its sign."""
    by_number: bool
    title: float
    """The share of the words of its title."""
    is_doubtful: bool

    @property
    def is_whole(self) -> bool:
        return self.by_number or (self.by_name and self.title > 0)


@lru_cache(maxsize=4096)
def _stems_of(book: ListedBook) -> tuple[list[str], list[str], Counter[str]]:
    """Those of its author, those that matter in its title, and all."""
    title = loose(_SUBTITLE.split(read_title(book.title).work)[0]).split()
    telling = [word for word in title if word not in FUNCTION_WORDS] or title
    author = [word for word in loose(book.author).split() if len(word) > 1 and not is_listed_forename(word)]
    author += loose(book.name).split()
    everything = Counter(map(stem_of, loose(f"{book.author} {book.title}").split()))
    return list(map(stem_of, author)), list(map(stem_of, telling)), everything


def fit_of(run: Run, book: ListedBook) -> Fit:
    author, title, everything = _stems_of(book)
    words = [*(stem_of(word) for term in run.having(Kind.WORD) for word in term.words), *run.slips]
    by_author, by_sign = any(word in author for word in words), bool(run.having(Kind.SIGN))
    by_number = any(_is_its_number(term, book) for term in run.having(Kind.NUMBER))
    said = Counter(run.stems) - Counter(set(author))
    share = sum(stem in said for stem in title) / max(len(title), 1)
    witnesses = by_author + by_sign + by_number + (share > _TOO_LITTLE_OF_A_TITLE or (by_author and share > 0))
    strangers = [one.value for one in _forenames(run) if stem_of(one.words[0]) not in everything]
    is_doubtful = (
        run.has_words_to_spare
        or witnesses <= bool(run.slips)
        or (witnesses == 1 and not _may_be_its_forenames(strangers, book))
    )
    return Fit(by_author or by_sign, by_number, share, is_doubtful or (not share and _has_other_initials(run, book)))


def _forenames(run: Run) -> list[Term]:
    """Where a book is on loan, they are its reader's."""
    return [] if any(term.value == Mark.ON_LOAN for term in run.terms) else run.having(Kind.FORENAME)


def is_spelt_as(run: Run, book: ListedBook) -> bool:
    """Whether its words have the very endings of the book's."""
    own = fold(f"{book.author} {book.title}").split()
    return all(fold(term.value) in own for term in run.having(Kind.WORD))


def _may_be_its_forenames(names: list[str], book: ListedBook) -> bool:
    if names and book.initials:
        return names[0][0].upper() == book.initials[0].upper()
    return not names or is_listed_author(book.name, names)


def _has_other_initials(run: Run, book: ListedBook) -> bool:
    letters = [term.value for term in run.having(Kind.SMALL_WORD) if len(term.value) == 1 and term.value.isupper()]
    return bool(letters and book.initials) and book.initials[0].upper() not in letters


def _is_its_number(term: Term, book: ListedBook) -> bool:
    return any(lot.number and number_key(lot.number) == number_key(term.value) for lot in book.stock)


def _is_its_class(term: Term, book: ListedBook) -> bool:
    """A single digit is rather a count."""
    return len(term.value) > 1 and covers(term.value, book.class_index)


def is_a_count(term: Term, book: ListedBook | None) -> bool:
    """Of a number among a book's words."""
    is_small = term.value.isdecimal() and len(term.value) <= _DIGITS_OF_A_COUNT
    return is_small and not (book and (_explains(book, term) or _is_its_class(term, book)))


def is_a_copys_number(term: Term, book: ListedBook | None) -> bool:
    if book and _is_its_number(term, book):
        return True
    is_of_the_book = book and (_explains(book, term) or _is_its_class(term, book))
    return not (is_of_the_book or is_a_count(term, book) or _YEAR.fullmatch(term.value))


def _explains(book: ListedBook, term: Term) -> bool:
    if term.kind is Kind.PART:
        return any(key in book.part for key in term.parts)
    is_in_its_title = all(stem_of(word) in _stems_of(book)[2] for word in term.words)
    return is_in_its_title or _is_its_number(term, book) or term.value in _stems_of(book)[2]


class _Reader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self.runs = [Run()]

    def _books(self, ids: list[int]) -> list[ListedBook]:
        return [self._catalogue.books[book_id] for book_id in ids]

    def _named_by(self, term: Term) -> tuple[list[ListedBook], list[str]]:
        """With the stems that it may misspell."""
        catalogue, stem = self._catalogue, stem_of(term.words[0]) if term.words else ""
        if term.kind is Kind.SIGN:
            row = row_of(term.value)
            slips = [] if row in catalogue.by_row else [row[0] + row[:0:-1]]  # its digits may have changed places
            return self._books(catalogue.by_row.get([*slips, row][0], [])), slips
        if term.kind is Kind.NUMBER and number_key(term.value) in catalogue.by_number:
            return self._books([catalogue.by_number[number_key(term.value)]]), []
        if term.kind is Kind.NUMBER:
            ids = [*catalogue.by_stem.get(stem, []), *catalogue.by_stem.get(term.value, [])]
            return [book for book in self._books(list(dict.fromkeys(ids))) if not book.part], []
        slips = [] if stem in catalogue.by_stem or is_listed_surname(term.value) else catalogue.stems_like(stem)
        ids = [book_id for one in [stem, *slips] for book_id in catalogue.by_stem.get(one, [])]
        return self._books(list(dict.fromkeys(ids))), slips

    def _fitting(self, run: Run, term: Term) -> list[ListedBook]:
        """Those of its books that the term may be of too."""
        counts = run.having(Kind.COUNT)
        if (
            counts
            and term.kind is not Kind.NUMBER
            and any(one.is_apart for one in [*run.terms, term] if one.start > counts[0].start)
        ):
            return []
        if term.kind is Kind.SIGN:
            return [] if run.having(Kind.SIGN) else [one for one in run.books if row_of(one.sign) == row_of(term.value)]
        if term.kind is Kind.PART and any(term.value == other.value for other in run.having(Kind.PART)):
            return []
        if term.kind is Kind.PART and not any(book.part for book in run.books):
            return run.books  # a set that is recorded as one book
        if term.kind is Kind.NUMBER and term.is_apart and _has_a_number(run):
            return []
        if term.kind is Kind.NUMBER and not term.is_apart and not _has_a_number(run):
            holder = self._catalogue.by_number.get(number_key(term.value))
            is_anothers = holder and not is_a_count(term, None) and not _YEAR.fullmatch(term.value)
            return [book for book in run.books if _explains(book, term)] or ([] if is_anothers else run.books)
        if term.kind is not Kind.WORD:
            explained = [book for book in run.books if _explains(book, term) and not _has_a_number(run)]
            return explained or [book for book in run.books if term.is_apart and _is_its_class(term, book)]
        stem = stem_of(term.words[0])
        if fitting := [book for book in run.books if _stems_of(book)[2][stem] > run.stems.count(stem)]:
            return fitting
        if stem in run.stems or len(term.value) < _SHORTEST_SLIP or is_listed_surname(term.value) or term.is_apart:
            return []
        slips = {book: [own for own in _stems_of(book)[2] if _may_stand_for(stem, own)] for book in run.books}
        run.slips += {slip for own in slips.values() for slip in own}
        return [book for book in run.books if slips[book]]

    def take(self, term: Term, following: Term | None) -> None:
        run = self.runs[-1]
        if term.kind is Kind.WORD and run.books and all(one.part and not _explains(one, term) for one in run.books):
            term = as_a_volume(term, run.having(Kind.PART)) or term
        if not term.names_a_book:
            run.terms.append(term)
        elif run.books and (fitting := self._fitting(run, term)):
            run.terms.append(term)
            run.books = fitting
        elif self._is_a_co_author(run, term, following):
            run.terms.append(replace(term, kind=Kind.SMALL_WORD))
        elif term.kind is Kind.PART and run.having(Kind.PART):
            self._begin_another_volume(run, term)
        elif self._is_a_class(term, following):
            run.terms.append(replace(term, kind=Kind.CLASS))
        elif self._counts_the_next(term, following):
            run.terms.append(replace(term, kind=Kind.COUNT))
        elif term.kind is Kind.PART and run.is_begun:
            run.terms.append(term)
            run.books = []
        else:
            self._begin(term, *self._named_by(term))

    def _is_a_co_author(self, run: Run, term: Term, following: Term | None) -> bool:
        """A name that her record lacks, between the first author and the title."""
        if not (run.books and term.kind is Kind.WORD and run.terms[-1].value.lower() in CONJUNCTIONS):
            return False
        is_in_no_book = stem_of(term.words[0]) not in self._catalogue.by_stem
        is_before_words = following is not None and following.words and not following.is_apart
        return is_in_no_book and any(is_before_words and following and _explains(book, following) for book in run.books)

    def _counts_the_next(self, term: Term, following: Term | None) -> bool:
        """A small number in words, before a title of hers that does not begin with it."""
        if not (term.kind is Kind.NUMBER and term.is_apart and term.words[0].isalpha() and is_a_count(term, None)):
            return False
        books = self._named_by(following)[0] if following and following.words and not following.is_apart else []
        return bool(books) and not any(_explains(book, term) for book in books)

    def _is_a_class(self, term: Term, following: Term | None) -> bool:
        """As on a label: «84 Г58»."""
        opens_a_label = following and following.kind is not Kind.NUMBER and not following.is_apart
        is_no_number = number_key(term.value) not in self._catalogue.by_number
        is_hers = class_key(term.value) in self._catalogue.classes or (
            len(term.value) > 1 and self._catalogue.has_class(term.value)
        )
        return term.kind is Kind.NUMBER and bool(opens_a_label or is_no_number) and is_hers

    def _begin(self, term: Term, books: list[ListedBook], slips: list[str]) -> None:
        """The small words since the last comma are this book's, and so are the forenames just before it."""
        before, own = self.runs[-1], [term]
        opening = next(
            (at for at, one in reversed(list(enumerate(before.terms))) if one.is_apart or one.names_a_book), 0
        )
        if before.terms and not term.is_apart and not before.terms[opening].names_a_book:
            own[:0], before.terms = before.terms[opening:], before.terms[:opening]
        while len(before.terms) > 1 and not own[0].is_apart and _is_a_stray_forename(before):
            own.insert(0, before.terms.pop())
        self.runs.append(Run(own, books, slips))

    def _begin_another_volume(self, run: Run, term: Term) -> None:
        words = run.having(Kind.WORD, Kind.SIGN, Kind.FORENAME)
        parts = [*(one for one in run.having(Kind.PART) if one.value != term.value), term]
        whole_work = runs_of(words, self._catalogue)[-1].books if words else []
        books = [book for book in whole_work if all(_explains(book, part) for part in parts)]
        inherited = sorted([*words, *parts[:-1]], key=lambda one: one.start)
        self.runs.append(Run([term], books, list(run.slips), inherited))


def _may_stand_for(stem: str, own: str) -> bool:
    """By a slip, or as its beginning."""
    return slips_between(stem, own) == 1 or (len(stem) >= _SHORTEST_SLIP and own.startswith(stem))


def _has_a_number(run: Run) -> bool:
    return any(_is_its_number(term, book) for term in run.having(Kind.NUMBER) for book in run.books[:1])


def _is_a_stray_forename(run: Run) -> bool:
    last = run.terms[-1]
    return last.kind is Kind.FORENAME and not any(_explains(book, last) for book in run.books)


def runs_of(terms: list[Term], catalogue: Catalogue) -> list[Run]:
    reader = _Reader(catalogue)
    for term, following in zip(terms, [*terms[1:], None], strict=False):
        reader.take(term, following)
    return [run for run in reader.runs if run.terms]


def is_a_surname(word: str) -> bool:
    own = traits(word, "ru")
    is_like_one = (own.ending == 2 or own.surname) and not own.common
    return not is_listed_title(word) and (is_listed_surname(word) or is_like_one)


def opens_as(run: Run, sign: str) -> bool:
    """Whether a sign may be meant for this run's book."""
    firsts = [book.sign for book in run.books[:1]] or [term.value.upper() for term in run.having(Kind.WORD)]
    return any(first[0] == stored_sign(sign).letter for first in firsts)
