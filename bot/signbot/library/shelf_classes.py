"""A small library shelves under a shorter class than the index that a book prints (bg-1981 22)."""

from typing import NamedTuple

from authorsign.shelf import broader_classes, class_key
from signbot.records import Library
from signbot.store import class_queries
from signbot.store.database import Database


class _Above(NamedTuple):
    is_a_class: bool
    """The index itself has books."""
    shelf: str | None
    """The nearest class that it lies under."""


def _agreed(library: Library) -> dict[str, str]:
    return {class_key(index): shelf for shelf, indexes in library.shelving.items() for index in indexes or ()}


def _answers(library: Library) -> dict[str, bool]:
    return {class_key(shelf): indexes is not None for shelf, indexes in library.shelving.items()}


async def _above(db: Database, library: Library, index: str) -> _Above:
    broader, agreed = broader_classes(index), _agreed(library)
    known = await class_queries.with_books(db, library.id, [index, *broader])
    # An index that she has sent to a shelf may still have books, but is no shelf itself.
    shelves = [known[key] for key in map(class_key, broader) if key in known and key not in agreed]
    return _Above(class_key(index) in known and class_key(index) not in agreed, shelves[0] if shelves else None)


async def shelf_class(db: Database, library: Library, index: str) -> str:
    """Where a new book of this index stands, by what she has answered so far."""
    if not index or not any(library.shelving.values()):
        return index
    is_a_class, shelf = await _above(db, library, index)
    return shelf if shelf and not is_a_class and _answers(library).get(class_key(shelf)) else index


async def shelf_to_offer(db: Database, library: Library, index: str) -> str | None:
    """The class that an index lies under, unless she has been asked about that class."""
    shelf = (await _above(db, library, index)).shelf if index else None
    return shelf if shelf and class_key(shelf) not in _answers(library) else None


def with_answer(library: Library, shelf: str, indexes: list[str] | None) -> dict[str, list[str] | None]:
    shelving = {label: answer for label, answer in library.shelving.items() if class_key(label) != class_key(shelf)}
    earlier = library.shelving.get(shelf) or []
    return shelving | {shelf: None if indexes is None else list(dict.fromkeys([*earlier, *indexes]))}
