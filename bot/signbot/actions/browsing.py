"""The table of her books: those of some classes and some words, filtered, sorted, and a page at a time."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.lookup import edition_named
from authorsign.shelf import MOST_CHARACTERS, Sign, as_printed, normal_class, place_key, read_sign, split_call_number
from authorsign.text import collate, fold, one_line
from signbot.accession import number_key, read_numbers
from signbot.actions.session import Session
from signbot.actions.shelves import page_count, ways_to_search
from signbot.records import Record
from signbot.remarks import accession_in
from signbot.store import books, class_queries
from signbot.store.class_queries import StoredClass
from signbot.store.listing import Filter, Listing, Sorting

BOOKS_A_PAGE = 40
_LONGEST_QUERY = 200
_LEAST_OF_A_NUMBER = 3
"""Fewer digits begin too many inventory numbers."""
_FINER = re.compile(r"^(\D*[0-9]{0,2}).*")


class Selection(NamedTuple):
    query: str = ""
    class_index: str | None = None
    division: str | None = None
    shown: Filter = Filter.ALL
    sorting: Sorting = Sorting.SHELF
    backwards: bool = False
    page: int = 0


class Table(NamedTuple):
    books: list[Record]
    counts: dict[Filter, int]
    page: int
    pages: int
    classes: list[StoredClass]
    """All of the library's."""


@lru_cache(maxsize=2048)
def division_of(label: str) -> str:
    """A class's first two digits, with whatever stands before them."""
    return _FINER.sub(r"\1", label)


async def table_of(session: Session, selection: Selection) -> Table:
    shelves = await class_queries.in_order(session.db, session.library.id, with_written_off=True)
    division = selection.division
    in_division = [one.id for one in shelves if division_of(one.label) == division] if division else None
    listing = await listing_of(session, selection, in_division)
    counts = (await listing.counts()).books
    pages = page_count(counts[selection.shown], BOOKS_A_PAGE)
    page = min(selection.page, pages - 1)
    place = (page * BOOKS_A_PAGE, BOOKS_A_PAGE, selection.sorting, selection.backwards)
    ids = await listing.page(selection.shown, *place) if counts[selection.shown] else []
    return Table(await in_their_order(session, ids), counts, page, pages, shelves)


async def in_their_order(session: Session, ids: list[int]) -> list[Record]:
    found = {record.id: record for record in await books.with_ids(session.db, session.library.id, ids)} if ids else {}
    return [found[book_id] for book_id in ids]


async def listing_of(session: Session, selection: Selection, class_ids: list[int] | None = None) -> Listing:
    """Her words may be a class, as they may in the chat."""
    query, label = one_line(selection.query[:_LONGEST_QUERY]), selection.class_index
    if query and (named := await session.class_named(normal_class(query[:MOST_CHARACTERS]) or query)) and named.books:
        return Listing(session.db, session.library.id, class_ids=[named.id])
    if (parts := split_call_number(query)) and parts[0] and await session.class_named(parts[0]):
        label, query = parts[0], str(parts[1])
    if label is not None:
        shelf = await session.class_named(label)
        class_ids = [shelf.id] if shelf else []
    listing = Listing(session.db, session.library.id, class_ids=class_ids)
    return listing._replace(found=await _found(session, listing, query)) if query else listing


async def _found(session: Session, listing: Listing, query: str) -> list[int]:
    """She is still typing, so a sign, a number and the last word may be only begun."""
    edition = edition_named(session.library.edition)
    if begun := re.fullmatch(r"([^\W\d_])-?([0-9]?)", query):
        sign = as_printed(Sign(begun[1].upper(), begun[2]), edition, latin=begun[1].isascii())
        return await listing.with_place(place_key(sign, with_longer=True).rstrip())
    if len(query) == 2 and query.isalpha():  # names alone: too many books have some word that begins so
        return await listing.with_beginning(collate(fold(query)))
    found = await _with_words(listing, query)
    if typed := read_sign(query):
        for sign in {typed, as_printed(typed, edition)}:
            found += await listing.with_place(place_key(sign, with_longer=True))
    if len(numbers := accession_in(query, 1)[0].numbers or read_numbers(query, 1) or ()) == 1:
        key = number_key(numbers[0])
        whole = await listing.with_number(key, is_whole=True)
        found += whole or await listing.with_number(key, is_whole=len(key) < _LEAST_OF_A_NUMBER)
    return found


async def _with_words(listing: Listing, query: str) -> list[int]:
    """Those with her very words, if there are any among those with their stems."""
    words, stems = ways_to_search(query)
    stems = [word if word.strip().isdecimal() else stem for word, stem in zip(words, stems, strict=True)]
    words[-1:] = [word if word.strip().isdecimal() else word.rstrip() for word in words[-1:]]
    alike = await listing.with_words(stems) if stems else []
    exact = await listing._replace(found=alike).with_words(words) if alike and words != stems else []
    return exact or alike
