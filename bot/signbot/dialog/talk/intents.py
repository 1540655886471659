"""Decides whether a sentence asks for something, and for what."""

import re

from authorsign import SignError
from authorsign.shelf import is_sign, may_hold_a_sign
from signbot.dialog.book import correction, entry
from signbot.dialog.talk import proposals
from signbot.dialog.talk.classes import classes_among, numbers_among
from signbot.dialog.talk.examples import Intent, intent_of
from signbot.dialog.talk.mentions import mentioned, stored
from signbot.dialog.talk.shape import REMARK, SENTENCE, Shape, names_in, shape_of
from signbot.dialog.talk.words import ORDERS, TOKEN, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.records import Record

# A listed word leaves the examples to choose only among these. The first row that applies is taken.
_NARROWED: dict[Meaning, set[Intent]] = {
    Meaning.RESTORE: {Intent.RESTORE, Intent.MOVE},
    Meaning.INDEX: {Intent.INDEX, Intent.MOVE, Intent.SECTION, Intent.BOOKS, Intent.BOOK},
    Meaning.DELETE: {Intent.DELETE, Intent.CANCEL, Intent.TITLE, Intent.RESTORE, Intent.COPIES},
    Meaning.MOVE: {Intent.MOVE},
    Meaning.PHOTO: {Intent.PHOTO},
    Meaning.PRICE: {Intent.PRICE},
    Meaning.CHECK: {Intent.CHECK, Intent.ORDER, Intent.SEARCH},
    Meaning.MISTAKE: {*proposals.CHANGES, Intent.CANCEL, Intent.SETTINGS, Intent.RELABEL, Intent.PRIVACY},
    Meaning.SEARCH: {Intent.SEARCH, Intent.BOOKS, Intent.SIGN, Intent.INDEX, Intent.PAPER},
    Meaning.LABELS: {Intent.LABELS, Intent.PAPER, Intent.PRINTING, Intent.CHECK, Intent.RELABEL, Intent.EXPORT},
    Meaning.EXPORT: {Intent.EXPORT, Intent.FILE, Intent.PRINTING},
}
_NEEDS = {Intent.TITLE: Meaning.TITLE, Intent.AUTHOR: Meaning.AUTHOR}
LEAST_CLASS = 60
"""A smaller bare number is more likely a count."""
_SOME_MORE = re.compile(r"\b(?:ещ[её]|ще|още)\b", re.I)
_A_HINT = 1.5
_ABOUT_A_BOOK = proposals.CHANGES | {Intent.SEARCH, Intent.BOOKS, Intent.LABELS, Intent.WHY}


async def likeliest(turn: Turn, said: Said) -> Intent:
    among = next((intents for meaning, intents in _NARROWED.items() if said.insists(meaning)), set(Intent))
    # An intent needs what it is about.
    among = among - {intent for intent, meaning in _NEEDS.items() if not said.has(meaning)} or among
    if not any(map(str.isdigit, said.text)) and not said.has(Meaning.SIGN):
        among = among - {Intent.RESIGN} or among
    text = f"{said.text} {said.copies} экз." if said.copies else said.text
    return await turn.in_thread(intent_of, text, frozenset(among))


async def is_a_book_after_all(turn: Turn, said: Said) -> bool:
    """The reader takes off a request such as «какой знак у» by itself, and may leave nothing but a book."""
    if not said.runs or (said.insists(*ORDERS, Meaning.BOOKS) and not said.has(Meaning.SIGN)):
        return False
    try:
        book = (await entry.read_book(turn, said.text)).result.book
    except SignError:
        return False
    rest = f"{book.author} {book.title}".strip()
    is_shorter = len(TOKEN.findall(rest)) < len(TOKEN.findall(said.text)) - bool(book.class_index)
    shape = shape_of(rest)
    return is_shorter and shape.book == rest and shape.weight < _A_HINT and not may_hold_a_sign(said.text)


async def is_a_request(turn: Turn, said: Said, shape: Shape) -> bool:
    """For a message that could be a book: whether it rather asks something about one that she has."""
    if said.insists(Meaning.AUTHOR) and turn.in_hand.is_latest and names_in(said.text) == list(said.runs):
        return any(not record.book.author for record in stored(await turn.books_in_hand()))
    if not shape.remarks or shape.weight + (REMARK if said.copies else 0) < _A_HINT:
        return False
    if hear(shape.remarks).insists(Meaning.DELETE, Meaning.MOVE, Meaning.SEARCH) and shape.book != said.text:
        return True
    if await likeliest(turn, said) not in _ABOUT_A_BOOK:
        return False
    mention = await mentioned(turn, said.text)
    if mention.books and shape.book and shape.book != said.text and not (await mentioned(turn, shape.book)).is_whole:
        return False  # a new book by an author whom she has
    return bool(mention.books) and (mention.is_whole or shape.weight >= SENTENCE)


def in_the_light_of(said: Said, intent: Intent, found: list[Record], held: list[Record]) -> Intent:
    """The examples do not know which books she has, nor which is in hand."""
    names, has_a_sign = names_in(said.text), any(map(is_sign, TOKEN.findall(said.text)))
    if held and not said.has(Meaning.HOW) and (field := correction.named_field(said)):
        return Intent(field[0])
    if (
        intent in (Intent.BOOK, Intent.AUTHORS, Intent.MISTAKE)
        and len(held) == 1
        and names
        and not (found or held[0].book.author)
    ):
        return Intent.AUTHOR
    if (
        len(stored(held)) == 1
        and intent not in proposals.CHANGES
        and correction.respelt(held[0].book, "".join(names[-1:]))
    ):
        return Intent.MISTAKE
    is_vague = intent in (Intent.BOOK, Intent.SEARCH, Intent.SECTION, Intent.CHATTER, Intent.ADD)
    if found and is_vague and any(number < LEAST_CLASS for number in numbers_among(said)) and not said.is_a_question:
        return Intent.MORE if _SOME_MORE.search(said.text) else Intent.COPIES
    if found and intent is Intent.BOOK:
        return Intent.MOVE if classes_among(said) else Intent.SEARCH
    if has_a_sign and intent not in proposals.CHANGES | {Intent.ORDER} and not found:
        return Intent.CHECK
    if (
        said.is_a_question
        and intent in (Intent.PRIVACY, Intent.CHECK)
        and (names or found)
        and not may_hold_a_sign(said.text)
    ):
        return Intent.SEARCH
    return Intent.SECTION if intent is Intent.BOOK and said.has(Meaning.SECTION) and not names else intent
