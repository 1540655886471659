"""A stock check, and what a librarian says of one book in it. Both are stored formats."""

from dataclasses import dataclass
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from authorsign.shelf import broader_classes, class_key


class Check(NamedTuple):
    id: int
    label: str | None
    """Its class, with those under it. None for the whole library."""
    member_id: int
    """Who began it."""
    began: int
    ended: int = 0


class Mark(StrEnum):
    HERE = auto()
    ABSENT = auto()
    ON_LOAN = auto()


@dataclass(frozen=True, slots=True)
class Sighting:
    said: str
    """Her words. Empty for a tick in a list, or a button."""
    books: tuple[int, ...] = ()
    """Those that it may be. None for a book that is not recorded."""
    mark: Mark = Mark.HERE
    copies: int | None = None
    """How many there are in all, if she has counted them. Otherwise it is one more copy."""
    number: str = ""
    sign: str = ""
    """The one on its spine, if that is not the recorded one."""
    words: str = ""
    """The author, the title and any class among her words, by which it can be recorded."""
    is_doubtful: bool = False
    """Her words are only like those of its `books`, so it counts for none of them until she has chosen."""
    class_index: str | None = None
    """The class that she was at."""
    walk: int = 0
    """0 where its place among the others means nothing."""
    id: int = 0


@lru_cache(maxsize=4096)
def covers(label: str | None, class_index: str | None) -> bool:
    """Whether a class is this one or lies under it. None is the whole library."""
    if label is None or class_index is None:
        return label is None
    return class_key(label) in map(class_key, [class_index, *broader_classes(class_index)])
