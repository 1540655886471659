"""All of a library's books in brief, with the indexes by which a few words, a sign or a number find one."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import groupby
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from authorsign import Book
from authorsign.filing import read_title
from authorsign.reading import NUMBERS
from authorsign.shelf import class_key, place_key, stored_sign
from authorsign.text import loose
from signbot import stock
from signbot.accession import number_key
from signbot.stock import Stock
from signbot.stocktake.sightings import covers

_CASE_ENDING = re.compile(
    r"(?<=\w{3})(?:ият?|ите|ата|ото|ът|[ое]го|[ое]му|[аяи]ми|[оие][имхе]|[ая][ях]|[ую]ю|[аяуюиео])$"
)
_IN_DIGITS = {loose(word): str(number) for word, number in NUMBERS.items()}
_SHORTEST_MISSPELT = 4


class ListedBook(NamedTuple):
    id: int
    class_index: str
    sign: str
    author: str
    title: str
    name: str
    """The first author's surname, folded."""
    initials: str
    work: str
    """Its title without the numbering, folded."""
    part: str
    copies: int
    """0 if all of them are written off."""
    stock: Stock

    @property
    def book(self) -> Book:
        return Book(self.author, self.title, self.class_index)

    @property
    def part_label(self) -> str:
        return read_title(self.title).part_label if self.part else ""

    @property
    def numbers(self) -> list[str]:
        """Of the copies that are not written off."""
        return stock.numbers(stock.on_hand(self.stock))


@lru_cache(maxsize=4096)
def stem_of(word: str) -> str:
    """A `loose` word without its case ending or its Bulgarian article. That of «двенадцать» is 12."""
    return _IN_DIGITS.get(word) or _CASE_ENDING.sub("", word)


def row_of(sign: str) -> str:
    """A sign's letter and two digits, by which a label is found whatever else it has or lacks."""
    read = stored_sign(sign)
    return read.letter + read.digits[:2]


class Catalogue:
    def __init__(self, in_shelf_order: Iterable[ListedBook]) -> None:
        self.books = {book.id: book for book in in_shelf_order}
        self.classes = {class_key(label): label for label in dict.fromkeys(b.class_index for b in self.books.values())}

    def on_hand(self, label: str | None) -> list[ListedBook]:
        return [book for own, books in self._shelves.items() if covers(label, own) for book in books]

    def has_class(self, label: str) -> bool:
        return any(covers(label, own) for own in self.classes.values())

    def before(self, book: ListedBook) -> ListedBook | None:
        """The nearest book of another sign that ought to stand before it in its class."""
        shelf = self._shelves.get(book.class_index, [])
        place = bisect_left(shelf, place_of(book.sign), key=lambda other: place_of(other.sign))
        return shelf[place - 1] if place else None

    @cached_property
    def _shelves(self) -> dict[str, list[ListedBook]]:
        on_hand = (book for book in self.books.values() if book.copies)
        return {label: list(books) for label, books in groupby(on_hand, lambda book: book.class_index)}

    @cached_property
    def by_stem(self) -> dict[str, list[int]]:
        index = defaultdict(list)
        for book in self.books.values():
            for stem in set(map(stem_of, loose(f"{book.author} {book.title}").split())):
                index[stem].append(book.id)
        return dict(index)

    @cached_property
    def by_row(self) -> dict[str, list[int]]:
        index = defaultdict(list)
        for book in self.books.values():
            index[row_of(book.sign)].append(book.id)
        return dict(index)

    @cached_property
    def by_number(self) -> dict[str, int]:
        return {number_key(number): book.id for book in self.books.values() for number in stock.numbers(book.stock)}

    @cached_property
    def names(self) -> frozenset[str]:
        """The surnames and the titles, as `loose` spells them."""
        return frozenset(loose(text) for book in self.books.values() for text in (book.name, book.work) if text)

    def stems_like(self, stem: str) -> list[str]:
        """Those of the library's that it may misspell."""
        if len(stem) < _SHORTEST_MISSPELT:
            return []
        found = process.extract(stem, self.by_stem.keys(), scorer=OSA.distance, score_cutoff=1, limit=None)
        return [other for other, *_ in found]


@lru_cache(maxsize=8192)
def place_of(sign: str) -> str:
    return place_key(stored_sign(sign))
