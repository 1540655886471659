"""Gathers what a message has to be understood against, and has it understood."""

from dataclasses import replace

from authorsign.shelf import MOST_CHARACTERS
from authorsign.text import one_line
from signbot import understanding
from signbot.actions.shelves import books_alike
from signbot.actions.showing import waiting_photos
from signbot.dialog import buttons, recent
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import verb_of
from signbot.records import State
from signbot.requests import AddBooks, Courtesy, EditBook, LookUp, Order, Print, Request
from signbot.store import books, classes
from signbot.understanding import Context, Decision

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
    if option := understanding.exact(text, context):
        return Decision(option)
    if not (command or question):
        context = await _with_her_books(turn, context, text)
    clues = await session.in_thread(understanding.clues_in, text)
    if clues and turn.is_private:
        context = await _with_clues(turn, context, clues)
    has_made_books = any(line.book_id for line in turn.lines)
    decision = await session.in_thread(understanding.decide, text, context, intent)
    if has_made_books and not isinstance(decision.to_do, AddBooks | LookUp | Courtesy):
        return await session.in_thread(understanding.decide, text, context, "book")
    return decision


async def _with_her_books(turn: Turn, context: Context, text: str) -> Context:
    session, question = turn.session, context.question
    is_asked = isinstance(question, EditBook)
    held = await session.books(question.books if isinstance(question, EditBook) else turn.recent.books)
    waiting = tuple(record.id for record in held if record.state is State.LOOKED_UP)
    stored = [record for record in held if record.state is State.STORED]
    shelves = await classes.with_books(session.db, session.library.id, [one_line(text[:MOST_CHARACTERS])])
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
        shelves=context.shelves.union(await classes.with_books(session.db, session.library.id, clues.classes)),
        printing=printing if isinstance(printing, Print) else None,
        checked=checked.text if isinstance(checked, Order) else "",
    )


async def _offered(turn: Turn, verb: str) -> Request | None:
    data = recent.offered(turn, verb)
    return await verb_of(data).request(turn.session, data) if data else None
