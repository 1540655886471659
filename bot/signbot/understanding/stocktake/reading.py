"""Turns a message into sightings: for each book that it names, the likeliest of hers, and what is said of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from authorsign.lookup import Edition
from authorsign.shelf import is_class, stored_sign
from authorsign.text import clean
from signbot.accession import MOST_COPIES
from signbot.errors import RefusalError
from signbot.remarks import WORDS
from signbot.requests import NoteSightings
from signbot.stocktake.catalogue import Catalogue, ListedBook, row_of
from signbot.stocktake.sightings import Mark, Sighting, covers
from signbot.understanding.context import Checking
from signbot.understanding.stocktake.joining import joined
from signbot.understanding.stocktake.runs import Run, fit_of, is_a_copys_number, is_a_count, is_spelt_as, runs_of
from signbot.understanding.stocktake.talk import marks_of, talk_in
from signbot.understanding.stocktake.terms import Kind, Term, terms_in

_LIST_MARK = re.compile(r"^(?:[0-9]{1,3}[.)]|[•*–—-]) ")
_AND_THEN = re.compile(WORDS["and then"], re.I)
_MOST_CANDIDATES = 200
_MOST_TERMS = 5000
"""In a message. Only ranges of numbers can come to more."""


@dataclass
class Reading:
    checking: Checking
    edition: Edition
    heading: str | None = None
    sightings: list[Sighting] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)
    has_strange_words: bool = False
    """Some are talk, or in none of her books, or only somewhat like one."""

    @property
    def request(self) -> NoteSightings:
        return NoteSightings(tuple(self.sightings), self.heading, tuple(self.passed_over))

    @property
    def _catalogue(self) -> Catalogue:
        return self.checking.catalogue

    @property
    def _last(self) -> Sighting | None:
        return self.sightings[-1] if self.sightings else self.checking.last

    def read(self, text: str) -> "Reading":
        lines = [_LIST_MARK.sub("", line) for line in clean(text.replace("\t", "\n")).split("\n")]
        mark = Mark.HERE
        for line in (stretch.strip(" ,") for whole in lines for stretch in _AND_THEN.split(whole)):
            terms = terms_in(line, self._catalogue, self.edition, _MOST_TERMS - len(self.sightings))
            if line.endswith(":") and not any(term.names_a_book for term in terms):
                mark = next((Mark(term.value) for term in terms if term.kind is Kind.MARK), Mark.HERE)
            self._read_line(line, terms, mark, len(lines) > 1)
        return self

    def _read_line(self, line: str, terms: list[Term], mark: Mark, is_one_of_many: bool) -> None:
        runs = runs_of(terms, self._catalogue)
        if ";" not in line and (talk := talk_in(line, runs)):
            terms = [replace(term, kind=Kind.TALK) if term.start in talk else term for term in terms]
            runs, self.has_strange_words = runs_of(terms, self._catalogue), True
        runs = joined(runs, is_one_of_many)
        for run, following, its_mark in zip(runs, [*runs[1:], None], marks_of(runs, mark), strict=False):
            idle = run.besides_the_title(Kind.TALK) + ([] if run.is_begun else run.having(Kind.COUNT))
            headings = run.having(Kind.HEADING) or ([] if run.is_begun else run.having(Kind.CLASS))
            first = next((term.start for term in run.terms if term.names_a_book), len(line))
            self.heading = next((term.value for term in headings if term.start < first), self.heading)
            if len(runs) == 1 and self._is_of_the_last(run, line):
                self.sightings += self._counted(replace(self._last or Sighting(""), said="", mark=its_mark), run)
                continue
            if run.is_begun and not _introduces(run, following, line):
                self.sightings += self._sightings(run, line, its_mark)
            self.passed_over += [line[idle[0].start : idle[-1].end]] if idle else []
            self.heading = next((term.value for term in headings if term.start > first), self.heading)

    def _is_of_the_last(self, run: Run, line: str) -> bool:
        """«25 экз.», «все на месте» or «на руках», with no book."""
        last, numbers = self._last, run.having(Kind.NUMBER)
        if not (last and last.books) or run.having(Kind.TALK):
            return False
        if run.is_begun:
            is_a_bare_count = (
                len(numbers) == 1 and is_a_count(numbers[0], None) and not run.having(Kind.WORD, Kind.SIGN)
            )
            return is_a_bare_count and not last.number and all(fit_of(run, book).is_doubtful for book in run.books)
        is_a_loan = any(term.value == Mark.ON_LOAN for term in run.having(Kind.MARK)) and not line.endswith(":")
        copies = sum(self._catalogue.books[one].copies for one in last.books if one in self._catalogue.books)
        return is_a_loan or bool(run.having(Kind.COUNT)) or (copies > 1 and bool(run.having(Kind.EVERY_COPY)))

    def _sightings(self, run: Run, line: str, mark: Mark) -> list[Sighting]:
        standing_at = self.checking.class_index if self.heading is None else self.heading
        books = self._likeliest(run, standing_at)
        book = books[0] if books else None
        numbers = [term.value for term in run.having(Kind.NUMBER) if is_a_copys_number(term, book)]
        if numbers and book and not fit_of(run, book).by_number:
            books = [one for one in books if len(one.numbers) < one.copies]  # it may be a copy with no recorded number
        signs = [term.value for term in run.having(Kind.SIGN) if not book or row_of(term.value) != row_of(book.sign)]
        classes = run.having(Kind.CLASS) or [one for one in run.terms[1:][-1:] if one.is_apart and is_class(one.value)]
        labels = [term.value for term in classes[-1:]]
        words = _words(run, line, [*numbers, *labels]) if run.having(Kind.WORD) else ""
        sighting = Sighting(
            _text(
                line,
                [term for term in run.terms if term.kind not in (Kind.MARK, Kind.HEADING, Kind.TALK)],
                run.inherited,
            ),
            tuple(one.id for one in books),
            mark,
            number=numbers[0] if numbers and (len(books) < 2) else "",
            sign=signs[0] if signs else "",
            words=words and "; ".join([words, *labels]),
            is_doubtful=bool(books) and fit_of(run, books[0]).is_doubtful,
            class_index=standing_at,
        )
        self.has_strange_words |= sighting.is_doubtful or (bool(sighting.words) and not books)
        if any(len(term.parts) > 1 for term in run.having(Kind.PART)) and not sighting.is_doubtful and books:
            return [counted for one in books for counted in self._counted(replace(sighting, books=(one.id,)), run)]
        return list(self._counted(sighting, run))

    def _counted(self, sighting: Sighting, run: Run) -> Iterator[Sighting]:
        books = [self._catalogue.books[one] for one in sighting.books if one in self._catalogue.books]
        bare = [term for term in run.having(Kind.NUMBER) if books and is_a_count(term, books[0])]
        counts = run.having(Kind.COUNT) or [one for one in bare if len(one.value) == 1 or books[0].copies > 1]
        if counts and (run.having(Kind.WORD, Kind.SIGN) or not sighting.said):
            if (count := int(counts[-1].value)) > MOST_COPIES:
                raise RefusalError("toast-too-many-copies")
            yield replace(sighting, copies=count, number="")
        elif run.besides_the_title(Kind.EVERY_COPY) and books and not sighting.is_doubtful:
            yield from (replace(sighting, books=(one.id,), copies=one.copies, number="") for one in books)
        else:
            yield sighting

    def _likeliest(self, run: Run, standing_at: str | None) -> list[ListedBook]:
        last = self._catalogue.books.get(self._last.books[0]) if self._last and self._last.books else None

        def rank(book: ListedBook) -> tuple[object, ...]:
            fit = fit_of(run, book)
            is_of_its_class = any(covers(term.value, book.class_index) for term in run.having(Kind.CLASS))
            is_here = covers(standing_at, book.class_index), covers(self.checking.label, book.class_index)
            is_its_sign = any(stored_sign(term.value) == stored_sign(book.sign) for term in run.having(Kind.SIGN))
            is_beside_the_last = last is not None and last.class_index == book.class_index
            likeness = (is_spelt_as(run, book), fit.by_name, fit.title, is_its_sign)
            return not fit.is_doubtful, is_of_its_class, is_here, likeness, book.copies > 0, is_beside_the_last

        ranks = {book: rank(book) for book in run.books}
        best = max(ranks.values(), default=())
        return [book for book in run.books if ranks[book] == best][:_MOST_CANDIDATES]


def _introduces(run: Run, following: Run | None, line: str) -> bool:
    """A surname with a count and a colon, before the titles, is no book itself."""
    names = {book.name for book in run.books}
    has_a_colon = line[run.terms[-1].end :].lstrip().startswith(":") and bool(run.having(Kind.COUNT))
    return has_a_colon and following is not None and any(book.name in names for book in following.books)


def _text(line: str, terms: list[Term], inherited: list[Term]) -> str:
    """From the first term that names anything to the last."""
    stretches = [
        [one for one in some if one.kind is not Kind.SMALL_WORD or one.value[0].isupper()]
        for some in (inherited, terms)
    ]
    return " ".join(line[some[0].start : some[-1].end] for some in stretches if some)


def _words(run: Run, line: str, numbers: list[str]) -> str:
    """Without its labels and counts, and these `numbers`."""
    others = (Kind.SIGN, Kind.CLASS, Kind.HEADING, Kind.COUNT, Kind.MARK, Kind.TALK)
    return _text(
        line, [term for term in run.terms if term.kind not in others and term.value not in numbers], run.inherited
    )
