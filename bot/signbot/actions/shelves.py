"""Her classes and the books in them: finding some, renaming or merging a class, and setting the section."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from authorsign.classes import classes_about, shelves_named
from authorsign.shelf import MOST_CHARACTERS, as_printed, normal_class, read_sign
from authorsign.text import fold, one_line
from signbot.actions.editing import Edited, edit_book
from signbot.actions.session import Notice, Session
from signbot.errors import RefusalError
from signbot.library.plan import Change
from signbot.library.renaming import rename
from signbot.records import Record, State
from signbot.requests import Courtesy, EditBook, Find, MoveClass, SetSection
from signbot.store import books, class_queries
from signbot.store.class_queries import StoredClass
from signbot.store.database import Database

_BOOKS_A_PAGE = 8
_MOST_RELATED = 2
_LONGEST_ENDING = 3
_MOST_ALIKE, _MOST_RECENT = 8, 20


class Overview(NamedTuple):
    classes: list[StoredClass]
    copies: int
    collisions: int
    page: int


class BooksFound(NamedTuple):
    request: Find
    """With the page that is shown."""
    books: list[Record]
    total: int
    page_size: int
    shelf: StoredClass | None = None
    effect: str = ""
    related: Sequence[StoredClass] = ()
    """For words: her classes that they name, or seem to be about."""


class NameNeeded(NamedTuple):
    source: StoredClass


class MergeToConfirm(NamedTuple):
    source: StoredClass
    target: StoredClass
    has_changed: bool


class ClassMoved(NamedTuple):
    request: MoveClass
    page: BooksFound
    change: Change
    joined: int


class SectionSet(NamedTuple):
    stored: Edited | None = None


class SectionNeeded(NamedTuple):
    pass


class Greeted(NamedTuple):
    kind: str
    ended_section: bool


def page_count(total: int, size: int) -> int:
    return max(-(-total // size), 1)


async def find(session: Session, request: Find) -> Overview | BooksFound:
    request, size = await _made_plain(session, request), session.page_size(_BOOKS_A_PAGE)
    if request.class_index is not None:
        return await _class_page(session, request.class_index, request.page)
    library_id = session.library.id
    if request.sign:
        if (sign := read_sign(request.sign)) is None:
            raise RefusalError
        return BooksFound(
            request, *await books.with_sign(session.db, library_id, sign, request.page * size, size), size
        )
    if request.query:
        return await _by_words(session, request, size)
    _, collisions = await books.colliding(session.db, library_id, 0, 0)
    if request.colliding:
        page = min(request.page, page_count(collisions, size) - 1)
        return BooksFound(
            replace(request, page=page), *await books.colliding(session.db, library_id, page * size, size), size
        )
    copies, _ = await books.count_labels(session.db, library_id)
    return Overview(await class_queries.in_order(session.db, library_id), copies, collisions, request.page)


async def _made_plain(session: Session, request: Find) -> Find:
    """Her words may be a class or a sign, and a book is found on its page of its class."""
    if request.around:
        record = await session.book(request.around, State.STORED)
        page = await books.position(session.db, record) // session.page_size(_BOOKS_A_PAGE)
        return Find(class_index=record.book.class_index, page=page)
    query = one_line(request.query[:200])
    shelf = await session.class_named(normal_class(query[:MOST_CHARACTERS]) or query) if query else None
    if shelf and shelf.books:
        return Find(class_index=shelf.label)
    if (sign := read_sign(query)) and sign.letter and sign.digits:
        return Find(sign=as_printed(sign, (await session.rules()).edition).base)
    return replace(request, query=query)


async def _by_words(session: Session, request: Find, size: int) -> BooksFound:
    found, total = await _search(session.db, session.library.id, request.query, request.page * size, size)
    shelves = await session.shelves()
    labels = shelves_named(request.query, shelves)
    if len(labels) == 1 and not total:
        return await _class_page(session, labels[0], 0)
    if not (labels or total):
        labels = [label for topic in classes_about(request.query, shelves.scheme)[:1] for label in shelves.under(topic)]
    largest = sorted(labels, key=lambda label: -shelves.sizes[label])[: _MOST_RELATED if total else size]
    return BooksFound(request, found, total, size, related=[await _existing(session, label) for label in largest])


async def _search(db: Database, library_id: int, query: str, offset: int, limit: int) -> tuple[list[Record], int]:
    words, stems = ways_to_search(query)
    found, total = await books.search(db, library_id, words, offset, limit)
    return (found, total) if total else await books.search(db, library_id, stems, offset, limit)


def ways_to_search(query: str) -> list[list[str]]:
    """Her words, and then their stems, since she may have declined them: «найди Шолохова»."""
    words = fold(query).split()[:8]
    words = [word for word in words if len(word) > 1] or words  # initials are not among the words searched
    stems = [word if word.isdecimal() else word[: max(len(word) - _LONGEST_ENDING, 4)] for word in words]
    return [[_whole_if_short(word) for word in words], stems]


def _whole_if_short(word: str) -> str:
    return books.whole(word) if len(word) < 3 or word.isdecimal() else word


async def _class_page(session: Session, label: str, page: int) -> BooksFound:
    shelf, size = await _existing(session, label), session.page_size(_BOOKS_A_PAGE)
    page = min(page, page_count(shelf.books, size) - 1)
    found = await books.in_class(session.db, session.library.id, shelf.id, page * size, size)
    return BooksFound(Find(class_index=label, page=page), found, shelf.books, size, shelf)


async def _existing(session: Session, label: str) -> StoredClass:
    if (found := await session.class_named(label)) is None:
        raise RefusalError("no-such-class")
    return found


async def books_alike(session: Session, stems: dict[str, float], signs: list[str]) -> list[Record]:
    """The stored books that best fit some words or have a sign, and then those last looked up or removed."""
    library_id, edition = session.library.id, (await session.rules()).edition
    weights = {_whole_if_short(stem): weight for stem, weight in stems.items()}
    found = await books.best_fitting(session.db, library_id, weights, _MOST_ALIKE) if weights else []
    for sign in filter(None, map(read_sign, signs[:1])):
        found += (await books.with_sign(session.db, library_id, as_printed(sign, edition), 0, _MOST_ALIKE))[0]
    for state in (State.LOOKED_UP, State.REMOVED):
        found += await books.last_in(session.db, library_id, state, _MOST_RECENT)
    return found


async def move_class(
    session: Session, request: MoveClass
) -> ClassMoved | BooksFound | NameNeeded | MergeToConfirm | Notice:
    source = await _existing(session, request.source)
    if request.class_index is None:
        return NameNeeded(source)
    target = await session.class_named(request.class_index)
    if request.confirmed and target and (not source.books or source.id == target.id):
        return (await _class_page(session, target.label, 0))._replace(effect="already")
    if not source.books:
        return Notice("class-empty", {"label": source.label})
    is_agreed = request.confirmed and request.seen in (None, source.books)
    if target and (target.books or request.confirmed) and target.id != source.id and not is_agreed:
        return MergeToConfirm(source, target, has_changed=request.confirmed)
    plan = await session.writer.for_books(source.books).change(rename, source.label, request.class_index)
    page = await _class_page(session, request.class_index, 0)
    return ClassMoved(request, page, plan.change, plan.result) if plan.change.id else page


async def set_section(session: Session, request: SetSection) -> SectionSet | SectionNeeded:
    if request.class_index is None and not request.ends:
        return SectionNeeded()
    session.set_section(request.class_index)
    if not request.books:
        return SectionSet()
    return SectionSet(await edit_book(session, EditBook(request.books, class_index=request.class_index)))


async def courtesy(session: Session, request: Courtesy) -> Greeted:
    """A goodbye ends the section, which she will have forgotten when she comes back."""
    ends_section = request.kind == "bye" and session.section is not None
    if ends_section:
        session.set_section(None)
    return Greeted(request.kind, ends_section)
