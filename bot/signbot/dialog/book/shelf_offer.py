"""The question whether books of a new index stand in a broader class that the library has."""

from collections import defaultdict

from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.events import Button, Word
from signbot.library.shelf_classes import shelf_to_offer
from signbot.records import Record
from signbot.richtext import Line, short
from signbot.store import classes, handles

SHELF_OFFER = "shelf-offer"
_INDEXES_TRIED = 20
_MOST_QUESTIONS = 2


async def question(turn: Turn, shelf: str, records: list[Record]) -> tuple[Line, list[Button]]:
    t = turn.t
    about = {"shelf": shelf, "books": [(record.id, record.book.class_index) for record in records]}
    handle = await handles.add(turn.db, turn.member.id, SHELF_OFFER, about)
    yes = buttons.SHELVE(t.plain("button-shelve", label=short(shelf, 16)), handle, 1).said_as(Word.YES)
    no = buttons.SHELVE(t.plain("button-own-index"), handle, 0).said_as(Word.NO)
    return t("ask-shelf", label=shelf), [yes, no]


async def questions(turn: Turn, added: list[Record]) -> list[tuple[Line, list[Button]]]:
    """For those of a list's books whose classes had no books before it."""
    by_index: dict[str, list[Record]] = defaultdict(list)
    for record in added if turn.sender.private else ():
        by_index[record.book.class_index].append(record)
    by_shelf: dict[str, list[Record]] = defaultdict(list)
    for index, records in list(by_index.items())[:_INDEXES_TRIED]:
        shelf = await shelf_to_offer(turn.db, turn.library, index)
        own = await classes.named(turn.db, turn.library.id, index) if shelf else None
        if shelf and own and own.books == len(records):
            by_shelf[shelf] += records
    return [await question(turn, shelf, records) for shelf, records in list(by_shelf.items())[:_MOST_QUESTIONS]]
