"""Reads what several screens ask for, by the rules of the chat's answers to the same questions."""

from enum import StrEnum
from typing import TypeVar

from authorsign.shelf import MOST_CHARACTERS
from authorsign.text import one_line
from signbot import understanding
from signbot.actions.browsing import Selection
from signbot.actions.session import Session
from signbot.connectors.web.forms import Form, as_id
from signbot.requests import Request
from signbot.store import class_queries
from signbot.store.listing import Filter, Sorting
from signbot.understanding import Context

_Choice = TypeVar("_Choice", bound=StrEnum)
NO_INDEX = "-"
"""In an address, for the fiction that has no index."""
_LONGEST_LINE = 400


def choice(text: str, default: _Choice) -> _Choice:
    return next((one for one in type(default) if one == text), default)


def selection_in(form: Form, shown: Filter = Filter.ALL) -> Selection:
    label, sort = form.get("class")[:MOST_CHARACTERS], form.get("sort")
    return Selection(
        query=form.get("q"),
        class_index="" if label == NO_INDEX else label or None,
        division=form.get("division") or None,
        shown=choice(form.get("show"), shown),
        sorting=choice(sort.removeprefix("-"), Sorting.SHELF),
        backwards=sort.startswith("-"),
        page=max(as_id(form.get("page")) - 1, 0),
    )


def fields_of(selection: Selection) -> dict[str, object]:
    """Those that differ from the defaults."""
    sort = f"-{selection.sorting}" if selection.backwards else str(selection.sorting)
    return {
        "q": selection.query or None,
        "class": NO_INDEX if selection.class_index == "" else selection.class_index,
        "division": selection.division,
        "show": None if selection.shown is Filter.ALL else selection.shown,
        "sort": None if sort == Sorting.SHELF else sort,
        "page": selection.page + 1 if selection.page else None,
    }


async def class_in(session: Session, text: str) -> str | None:
    line = one_line(text[:_LONGEST_LINE])
    if not line:
        return None
    shelves = await class_queries.with_books(session.db, session.library.id, [line])
    return understanding.class_in(line, Context(await session.rules(), shelves=frozenset(shelves)))


async def answered(session: Session, question: Request, text: str) -> Request | None:
    line = one_line(text[:_LONGEST_LINE])
    numbered = await session.holders(understanding.number_keys_in(line))
    context = Context(await session.rules(), question=question, numbered=numbered)
    return understanding.exact_answer(line, context) or understanding.worded_answer(line, context)
