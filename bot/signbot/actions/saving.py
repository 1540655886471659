"""Saves a book's form, or shows what saving it would do."""

from dataclasses import replace
from typing import NamedTuple

from signbot import stock
from signbot.accession import number_key, numbers_text
from signbot.actions.session import Notice, Session
from signbot.actions.showing import BookShown, shown
from signbot.actions.suggesting import NamedClass, suggestions_for, usual_class
from signbot.library import whole_book
from signbot.library.standing import Standing
from signbot.records import Record, State, describe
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
    """What the chat would store and then ask about is not stored, since the form is there to be corrected."""
    plan = await session.writer.plan(whole_book.save, request)
    standing, change = plan.result, plan.change
    if standing.read and standing.read.toss_up and not request.sign:
        return Notice("ask-author")
    if taken := await _taken_number(session, request, standing):
        return taken
    await session.writer.write(plan)
    return await shown(session, standing, change, "" if plan.writes or change.offers else "already")


async def _taken_number(session: Session, request: SaveBook, standing: Standing) -> Notice | None:
    numbers = [number for one in request.deliveries for number in one.accession.numbers]
    holders = await session.holders(numbers)
    for number in numbers:
        holder = holders.get(number_key(number))
        if holder is None:
            continue
        is_on_hand = not stock.unknown_numbers(stock.on_hand(holder.stock), [number])
        if not (is_on_hand and holder.id in (request.book, standing.record.id)):
            book = f"{' '.join(holder.label)} — {describe(holder.book)}".rstrip(".")
            return Notice("number-taken", {"numbers": numbers_text([number]), "book": book})
    return None


async def preview(session: Session, request: SaveBook, suggests: bool) -> Preview:
    plan = await session.writer.rehearse(whole_book.save, request)
    standing, record = plan.result, plan.result.record
    suggested: list[NamedClass] = await suggestions_for(session, record) if suggests and record.book.title else []
    outcome = BookShown(standing, await session.rules(record.edition), suggested=suggested)
    if record.state is not State.STORED:
        return Preview(outcome, False, [])
    shelf = await books.around(session.db, session.library.id, record, _NEIGHBOURS)
    return Preview(replace(outcome, usual_class=await usual_class(session, record)), bool(plan.change.twins), shelf)
