"""Tells what she sees on a shelf from anything else that she may say during a stock check."""

import re

from signbot.records import MessageLine
from signbot.remarks import WORDS
from signbot.requests import (
    AddBooks,
    AskClass,
    CheckLabels,
    Count,
    EditBook,
    Field,
    Find,
    FindCopy,
    Help,
    LookUp,
    NoteSightings,
    Order,
    Print,
    Remove,
    SetSection,
    Stage,
    Stocktake,
    Undo,
    WriteOff,
)
from signbot.stocktake.sightings import Mark
from signbot.understanding.answers import asked_for
from signbot.understanding.books import book_in
from signbot.understanding.context import Checking, Context, Option
from signbot.understanding.exact import exact
from signbot.understanding.policy import Decision, decide
from signbot.understanding.stocktake.reading import Reading

_LOAN, _ASKING, _WRITE_OFF = (re.compile(WORDS[name], re.I) for name in ("is on loan", "asking", "write off"))
_A_LIST = 3
"""So many books in a message are no sentence about something else."""
_OF_A_BOOK = (Help("seen"), Help("not-found"), Help("add"), Help("isbn"))


def decide_at_a_shelf(text: str, context: Context, checking: Checking) -> Decision:
    """No book is changed without her tap."""
    is_asked = asked_for(context.question) not in (None, Field.TEXT)
    if is_asked and type((answer := decide(text, context)).to_do) is type(context.question):
        return answer
    reading = Reading(checking, context.rules.edition).read(text)
    seen, is_a_question = Decision(reading.request), "?" in text or bool(_ASKING.search(text))
    named = [one for one in reading.sightings if one.books and not one.is_doubtful]
    is_plain = bool(reading.sightings or reading.heading is not None) and not reading.has_strange_words
    if len(named) >= _A_LIST or text.count("\n") >= _A_LIST - 1 or (is_plain and "?" not in text):
        return seen
    option = exact(text, context)
    decision = Decision(option) if option else decide(text, context)
    likeliest = decision.to_do or next(iter(decision.offers), None)
    if named:
        is_just_named = [one.mark for one in reading.sightings] == [Mark.HERE]
        if isinstance(likeliest, EditBook) and _refiles(likeliest) and is_just_named:
            return Decision(None, (likeliest, reading.request))
        is_an_order = isinstance(likeliest, Remove | WriteOff) and bool(_WRITE_OFF.search(text))
        is_answered = is_a_question and not isinstance(likeliest, AddBooks | EditBook | None)
        return decision if is_an_order or is_answered or isinstance(likeliest, Print | Undo) else seen
    if isinstance(likeliest, SetSection | Stocktake) and _class_begun(likeliest) is not None:
        return Decision(NoteSightings((), _class_begun(likeliest)))
    if not reading.sightings:
        return _with_no_book(reading, decision, likeliest)
    is_a_book = isinstance(likeliest, AddBooks | None) or likeliest in _OF_A_BOOK
    if is_a_book or (isinstance(likeliest, LookUp | CheckLabels | Order | FindCopy) and not is_a_question):
        return seen
    if isinstance(likeliest, EditBook):
        return Decision(None, (likeliest, reading.request))
    offers = [one for one in decision.offers if not isinstance(one, AddBooks)][:2]
    return decision._replace(offers=(reading.request,) if decision.to_do else (*offers, reading.request))


def _refiles(edit: EditBook) -> bool:
    """A count, a number or a remark is rather what she sees."""
    return any(value is not None for value in (edit.class_index, edit.author, edit.title)) and edit.copies is None


def _class_begun(request: SetSection | Stocktake) -> str | None:
    """To go on to a class is to come to it, and does not narrow the check."""
    return request.class_index if isinstance(request, SetSection) or request.stage is Stage.BEGIN else None


def _with_no_book(reading: Reading, decision: Decision, likeliest: Option | None) -> Decision:
    if reading.heading is not None and not isinstance(likeliest, Stocktake | Find | Count | AskClass | Print):
        return Decision(reading.request)
    if isinstance(likeliest, EditBook):
        return Decision(None, (likeliest,), has_a_favourite=True)
    if isinstance(likeliest, AddBooks | None) or likeliest in _OF_A_BOOK:
        return Decision(Help("none-seen"))
    return decision._replace(offers=tuple(one for one in decision.offers if not isinstance(one, AddBooks)))


def without_storing(decision: Decision, context: Context) -> Decision:
    """During a stock check, whatever would store a book is only offered."""
    option = decision.to_do
    lines = option.lines if isinstance(option, AddBooks) else ()
    lines += tuple(MessageLine(text, None) for text in option.texts) if isinstance(option, LookUp) else ()
    if any(line.section is not None or ((book := book_in(line, context)) and book.class_index) for line in lines):
        return Decision(None, (AddBooks(lines),), has_a_favourite=True)
    return decision


def speaks_of_a_loan(text: str) -> bool:
    return bool(_LOAN.search(text))


def loans_in(text: str, context: Context, checking: Checking) -> NoteSightings | None:
    """For a message that says nothing but that some books of hers are on loan."""
    reading = Reading(checking, context.rules.edition).read(text)
    marks = {sighting.mark for sighting in reading.sightings}
    return reading.request if marks == {Mark.ON_LOAN} and not reading.has_strange_words and "?" not in text else None
