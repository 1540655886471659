"""Gathers what a message has to be understood against, and has it understood."""

from dataclasses import replace

from authorsign.shelf import MOST_CHARACTERS
from authorsign.text import one_line
from signbot import understanding
from signbot.actions import stocktake
from signbot.actions.shelves import books_alike
from signbot.actions.showing import waiting_photos
from signbot.dialog import buttons, recent
from signbot.dialog.stocktake.phrases import stage_button
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import verb_of
from signbot.errors import RefusalError
from signbot.records import State
from signbot.requests import (
    AddBooks,
    AmendSighting,
    CheckLabels,
    Courtesy,
    EditBook,
    LookUp,
    NoteSightings,
    Order,
    Print,
    Request,
    Stage,
    Step,
)
from signbot.stocktake.sightings import Check
from signbot.store import books, class_queries, stocktakes
from signbot.understanding import Checking, Context, Decision

_LONGEST_SEARCHED = 2000
REFUSALS = (Courtesy("no"), Courtesy("cancel"), Courtesy("bye"))
"""After any other small talk, a question for a value goes on waiting."""


async def decision_for(turn: Turn, text: str, question: Request | None, intent: str = "") -> Decision:
    session, command = turn.session, understanding.command_in(text)
    # An edit stays under the section that its message came under, whichever is in force now.
    section = turn.lines[-1].section if turn.lines else session.section
    context = Context(await session.rules(), section, question, recent.buttons_of(turn))
    if command and command[0] == "sign" and command[1]:
        text, context, intent = command[1], replace(context, question=None, buttons=()), "book"
    elif question:
        context = await _with_her_books(turn, context, text)
    check = await stocktake.running(session)
    context = replace(context, has_a_stocktake=check is not None)
    is_checking = check and not (turn.lines or stocktake.is_paused(session, check))
    checking = await _checking(turn, check) if check and is_checking else None
    if check and checking:
        stages = [stage_button(turn.t, check.id, stage) for stage in (Stage.REPORT, Stage.PAUSE, Stage.END)]
        context = replace(context, buttons=[*context.buttons, *stages])  # their labels can be typed at any time
    if _message_edited(question) and not checking:
        raise RefusalError("toast-no-stocktake")
    option = understanding.exact(text, context)
    if option and not (checking and not command and isinstance(option, AddBooks | CheckLabels)):
        return understanding.without_storing(Decision(option), context) if checking else Decision(option)
    if not (command or question):
        context = await _with_her_books(turn, context, text)
    clues = await session.in_thread(understanding.clues_in, text)
    if clues and turn.is_private:
        context = await _with_clues(turn, context, clues)
    if checking:
        return understanding.without_storing(await _at_a_shelf(turn, text, context, checking, intent), context)
    if loans := None if command or question else await _loans_after_a_check(turn, text, context):
        return Decision(loans)
    has_made_books = any(line.book_id for line in turn.lines)
    decision = await session.in_thread(understanding.decide, text, context, intent)
    if has_made_books and not isinstance(decision.to_do, AddBooks | LookUp | Courtesy):
        return await session.in_thread(understanding.decide, text, context, "book")
    return decision


async def _checking(turn: Turn, check: Check) -> Checking:
    session = turn.session
    last = await stocktakes.find_sighting(session.db, session.library.id, session.member.at_shelf.last)
    catalogue, at = await stocktake.catalogue_of(session), stocktake.class_she_is_at(session, check)
    return Checking(catalogue, check.label, at, last[1] if last else None)


def _message_edited(question: Request | None) -> int:
    """A message of sightings is remembered with its undo as its question. Returns its first sighting, or 0."""
    return question.sighting if isinstance(question, AmendSighting) and question.step is Step.UNDO else 0


async def _at_a_shelf(turn: Turn, text: str, context: Context, checking: Checking, intent: str) -> Decision:
    if intent:
        return await turn.session.in_thread(understanding.decide, text, context, intent)
    edited = _message_edited(context.question)
    decision = await turn.session.in_thread(understanding.decide_at_a_shelf, text, context, checking)
    if edited and isinstance(decision.to_do, NoteSightings):
        return Decision(replace(decision.to_do, replaces=edited))
    return decision


async def _loans_after_a_check(turn: Turn, text: str, context: Context) -> NoteSightings | None:
    """She answers its report, or goes through her loan cards during a pause."""
    if not (understanding.speaks_of_a_loan(text) and (check := await stocktake.last_of_hers(turn.session))):
        return None
    checking = Checking(await stocktake.catalogue_of(turn.session), check.label, check.label, None)
    loans = await turn.session.in_thread(understanding.loans_in, text, context, checking)
    return replace(loans, check=check.id) if loans else None


async def _with_her_books(turn: Turn, context: Context, text: str) -> Context:
    session, question = turn.session, context.question
    is_asked = isinstance(question, EditBook)
    held = await session.books(question.books if isinstance(question, EditBook) else turn.recent.books)
    waiting = tuple(record.id for record in held if record.state is State.LOOKED_UP)
    stored = [record for record in held if record.state is State.STORED]
    shelves = await class_queries.with_books(session.db, session.library.id, [one_line(text[:MOST_CHARACTERS])])
    is_latest = turn.recent.is_latest or is_asked
    numbers = understanding.number_keys_in(text[:_LONGEST_SEARCHED]) if turn.is_private else []
    context = replace(context, numbered=await session.holders(numbers))
    return replace(context, held=stored or held, is_latest=is_latest, waiting=waiting, shelves=frozenset(shelves))


async def _with_clues(turn: Turn, context: Context, clues: understanding.Clues) -> Context:
    session = turn.session
    printing, checked = [await _offered(turn, verb.name) for verb in (buttons.PRINT, buttons.ORDER_CHECKED)]
    return replace(
        context,
        alike=await books_alike(session, clues.stems, clues.signs),
        newest=await books.newest(session.db, session.library.id),
        photos=await waiting_photos(session),
        shelves=context.shelves.union(await class_queries.with_books(session.db, session.library.id, clues.classes)),
        printing=printing if isinstance(printing, Print) else None,
        checked=checked.text if isinstance(checked, Order) else "",
    )


async def _offered(turn: Turn, verb: str) -> Request | None:
    data = recent.offered(turn, verb)
    return await verb_of(data).request(turn.session, data) if data else None
