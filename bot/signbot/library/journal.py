"""What a change did to each book, in the form in which it is stored and from which it is undone."""

import json
from typing import NamedTuple

from signbot.records import Record, State
from signbot.store.rows import DESCRIPTION, KEYS, Row, as_row

# These follow from the rest and from the other books. "Apart" is knowledge, which no undo takes back.
# Before format 9, `words` was `note_words`.
_DERIVED = frozenset({*KEYS, "note_words", "placed", "collides", "doubtful", "apart"})
# Where these have changed again, the rest can still be undone.
INCIDENTAL = frozenset({"printed", "left_so"})
_FOLLOWS_A_REMOVED_BOOK = INCIDENTAL | {"class_id"}


class Step(NamedTuple):
    """The columns of one book that differ. A new book has neither `before` nor `after`."""

    book_id: int
    before: Row | None
    after: Row | None
    tie: int = 0


def step_between(before: Record, after: Record, tie: int = 0) -> Step:
    old, new = as_row(before), as_row(after)
    columns = [column for column in new if old[column] != new[column]]
    if not set(columns).isdisjoint(DESCRIPTION):
        columns = [*DESCRIPTION, *(column for column in columns if column not in DESCRIPTION)]
    if before.state is State.REMOVED and after.is_kept:
        columns += ["copies", "stock"]  # so that its undoing cannot take those that are added later
    return Step(after.id, {column: old[column] for column in columns}, {column: new[column] for column in columns}, tie)


def decided(columns: Row) -> Row:
    """The columns that hold what a librarian decides."""
    return {column: value for column, value in columns.items() if column not in _DERIVED}


def still_holds(record: Record | None, columns: Row) -> bool:
    """Whether a book is as a journal or an offer last saw it."""
    if record is None:
        return False
    if record.state is State.REMOVED and "state" not in columns and columns.keys() - _FOLLOWS_A_REMOVED_BOOK:
        return False
    row = as_row(record)
    return all(row[column] == value for column, value in columns.items() if column not in INCIDENTAL)


class Journal(NamedTuple):
    steps: list[Step]
    respelt: list[tuple[int, str, str]]
    """A class's id, its spelling before, and its spelling after."""

    def dumps(self) -> str:
        return json.dumps({"books": self.steps, "classes": self.respelt}, ensure_ascii=False, separators=(",", ":"))


def read_journal(text: str) -> Journal:
    saved = json.loads(text)
    return Journal([Step(*step) for step in saved["books"]], saved.get("classes", []))
