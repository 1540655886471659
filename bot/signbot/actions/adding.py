"""Signs the books of a message, and stores those that have a class."""

from collections import defaultdict
from typing import NamedTuple

from authorsign import SignError
from authorsign.lookup import Choices, Resolved, resolve_readings, table_for
from authorsign.reading import read_message
from authorsign.shelf import Kind
from signbot.actions.session import Session
from signbot.actions.showing import BookShown, shown
from signbot.actions.suggesting import NamedClass, guesses_for, usual_class
from signbot.library import messages
from signbot.library.messages import Entered, Fate, Outcome
from signbot.library.plan import Change, Plan
from signbot.library.shelf_classes import shelf_to_offer
from signbot.records import MessageLine, Record, State
from signbot.requests import AddBooks, LookUp

_INDEXES_TRIED = 20
_MOST_MISPLACED = 3


class BooksListed(NamedTuple):
    """What has become of each of several books."""

    entered: Entered
    change: Change
    broader: dict[str, list[Record]]
    """By a class of hers: the new books whose finer indexes lie under it."""
    guessed: dict[int, NamedClass]
    """By id: the likeliest class of each book that has none."""
    misplaced: list[tuple[Record, NamedClass]]
    """A book of each author who does not belong in its class, and where that author does."""


class Added(NamedTuple):
    books: BookShown | BooksListed
    lines: list[MessageLine]
    """To be remembered, for when she edits the message."""
    counted: list[Record]


async def read_book(session: Session, text: str) -> Resolved:
    rules = await session.rules()
    return resolve_readings(read_message(text, rules.edition), rules, Choices())


async def add_books(session: Session, request: AddBooks) -> Added:
    """Under a section too, a surname alone is a look-up."""
    lines, earlier = list(request.lines), list(request.earlier)
    came_under = earlier[-1].section if earlier else session.section
    is_alone = len(lines) == 1 and request.heading is None and lines[0].section is not None
    if is_alone and not (await read_book(session, lines[0].text)).result.book.title:
        lines = [lines[0]._replace(section=None)]
    added = await _enter(session, lines, earlier)
    following = came_under if request.heading is None else request.heading
    if following is not None and session.sender.private and session.section == came_under:
        session.set_section(following)
    return added


async def look_up(session: Session, request: LookUp) -> Added:
    return await _enter(session, [MessageLine(text, None) for text in request.texts], [])


async def _enter(session: Session, lines: list[MessageLine], earlier: list[MessageLine]) -> Added:
    rules = await session.rules()
    if len(lines) > 1 and not table_for(rules.edition, rules.table):
        raise SignError("table-needed", rules.edition.id)
    plan = await session.writer.for_books(len(lines) + len(earlier)).plan(messages.enter, lines, earlier)
    entered = plan.result
    if len(lines) == 1 and (error := entered.outcomes[0].error):
        raise error
    await session.writer.write(plan)
    books = await (shown(session, entered.book, plan.change) if entered.book else listed(session, plan))
    return Added(books, [outcome.line for outcome in entered.outcomes], entered.counted)


async def listed(session: Session, plan: Plan[Entered]) -> BooksListed:
    by_index: dict[str, list[Record]] = defaultdict(list)
    for outcome in plan.result.outcomes if session.sender.private else ():
        if outcome.fate is Fate.NEW and outcome.record and outcome.record.class_id:
            by_index[outcome.record.book.class_index].append(outcome.record)
    broader: dict[str, list[Record]] = defaultdict(list)
    for index, records in list(by_index.items())[:_INDEXES_TRIED]:
        shelf = await shelf_to_offer(session.db, session.library, index)
        own = await session.class_named(index) if shelf else None
        if shelf and own and own.books == len(records):
            broader[shelf] += records
    outcomes = [one for one in plan.result.outcomes if one.fate in (Fate.NEW, Fate.CORRECTED) and not one.unsure]
    records = [one.record for one in plan.result.outcomes if one.record and not one.unsure]
    classless = [record for record in records if record.state is State.LOOKED_UP and record.book.title]
    guessed = await guesses_for(session, classless) if classless else {}
    return BooksListed(plan.result, plan.change, broader, guessed, await _misplaced(session, outcomes))


async def _misplaced(session: Session, outcomes: list[Outcome]) -> list[tuple[Record, NamedClass]]:
    """Of an author whom the class had before, she has been told."""
    first = (one.record for one in outcomes if one.record and one.record.class_id and one.kind is not Kind.SAME_AUTHOR)
    found: list[tuple[Record, NamedClass]] = []
    for record in first:
        if len(found) < _MOST_MISPLACED and (usual := await usual_class(session, record)):
            found.append((record, usual))
    return found
