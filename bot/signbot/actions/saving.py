"""Saves a book's form, or shows what saving it would do."""

from dataclasses import replace
from typing import NamedTuple

from signbot.actions.session import Notice, Session
from signbot.actions.showing import BookShown, shown
from signbot.actions.suggesting import NamedClass, suggestions_for, usual_class
from signbot.library import whole_book
from signbot.records import Record, State
from signbot.requests import SaveBook
from signbot.store import books

_NEIGHBOURS = 3


class Preview(NamedTuple):
    shown: BookShown
    is_a_twin: bool
    """Its class has the same book, and that is the one shown."""
    shelf: list[Record]
    """The book among its neighbours."""


async def save_book(session: Session, request: SaveBook) -> BookShown | Notice:
    """As in the chat, a toss-up is not stored until she has said which word is the author's."""
    plan = await session.writer.plan(whole_book.save, request)
    standing, change = plan.result, plan.change
    if standing.read and standing.read.toss_up and not request.sign:
        return Notice("ask-author")
    await session.writer.write(plan)
    return await shown(session, standing, change, "" if plan.writes or change.offers else "already")


async def preview(session: Session, request: SaveBook, suggests: bool) -> Preview:
    plan = await session.writer.rehearse(whole_book.save, request)
    standing, record = plan.result, plan.result.record
    suggested: list[NamedClass] = await suggestions_for(session, record) if suggests and record.book.title else []
    outcome = BookShown(standing, await session.rules(record.edition), suggested=suggested)
    if record.state is not State.STORED:
        return Preview(outcome, False, [])
    shelf = await books.around(session.db, session.library.id, record, _NEIGHBOURS)
    return Preview(replace(outcome, usual_class=await usual_class(session, record)), bool(plan.change.twins), shelf)
