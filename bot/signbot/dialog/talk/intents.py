"""Decides what a sentence asks for."""

import re

from authorsign.shelf import may_hold_a_sign
from signbot.dialog.book import correction
from signbot.dialog.talk import proposals
from signbot.dialog.talk.classes import classes_among, copies_left, numbers_among, signs_among
from signbot.dialog.talk.examples import Intent, intents_of
from signbot.dialog.talk.mentions import just_shown, stored
from signbot.dialog.talk.shape import names_in
from signbot.dialog.talk.words import IDLE, ORDERS, SOCIAL, Meaning, Said
from signbot.dialog.turn import Turn
from signbot.records import Record, State

# A listed word leaves the examples to choose only among these. The first row that applies is taken.
_NARROWED: dict[Meaning, set[Intent]] = {
    Meaning.ACCESS: {Intent.ACCESS, Intent.SHARING},
    Meaning.LIBRARY: {Intent.SHARING, Intent.ACCESS, Intent.PRIVACY},
    Meaning.BEYOND: {Intent.BEYOND},
    Meaning.SPINE: {Intent.RESIGN, Intent.RELABEL},
    Meaning.VOLUMES: {Intent.VOLUMES, Intent.DELETE},
    Meaning.RESTORE: {Intent.RESTORE, Intent.MOVE},
    Meaning.INDEX: {Intent.INDEX, Intent.MOVE, Intent.SECTION, Intent.BOOKS, Intent.BOOK},
    Meaning.DELETE: {Intent.DELETE, Intent.CANCEL, Intent.TITLE, Intent.RESTORE, Intent.COPIES, Intent.FINISH},
    Meaning.MOVE: {Intent.MOVE},
    Meaning.PHOTO: {Intent.PHOTO},
    Meaning.PRICE: {Intent.PRICE},
    Meaning.CHECK: {Intent.CHECK, Intent.ORDER, Intent.SEARCH, Intent.SHELVING},
    Meaning.MISTAKE: {
        *proposals.CHANGES,
        Intent.CANCEL,
        Intent.SETTINGS,
        Intent.RELABEL,
        Intent.PRIVACY,
        Intent.REFILE,
        Intent.INDEX,
    },
    Meaning.SEARCH: {Intent.SEARCH, Intent.BOOKS, Intent.SIGN, Intent.INDEX, Intent.PAPER},
    Meaning.LABELS: {
        Intent.LABELS,
        Intent.PAPER,
        Intent.PRINTING,
        Intent.CHECK,
        Intent.RELABEL,
        Intent.EXPORT,
        Intent.VOLUMES,
        Intent.BEYOND,
    },
    Meaning.EXPORT: {Intent.EXPORT, Intent.FILE, Intent.PRINTING},
}
_BY = re.compile(r"\b(?:по|за|на|под|під) ", re.I)
_BY_AUTHOR = re.compile(r"\bавтор(?:ът)? (?:е |[—–-] )?[А-ЯІЇЄҐ]")
_PRINTING = re.compile("печат|друк|принт|файл|pdf|пдф|флеш|флаш|лист|аркуш", re.I)
_VOLUME = re.compile(r"том|част|кн\b|книг|\bт\b|вип|вып", re.I)
_LEAST_CLASS = 60
"""A smaller bare number is more likely a count."""
_FEWEST_WORDS = 3
"""With fewer, and none that asks for anything, the examples could only guess."""
_SOME_MORE = re.compile(r"\b(?:ещ[её]|ще|още)\b", re.I)
ABOUT_A_BOOK = proposals.CHANGES | {
    Intent.SEARCH,
    Intent.BOOKS,
    Intent.LABELS,
    Intent.WHY,
    Intent.VOLUMES,
    Intent.REFILE,
    Intent.RESTORE,
}


async def wanted(turn: Turn, said: Said, found: list[Record]) -> Intent:
    """`found` are the stored books that it mentions."""
    if not said.runs and len(said.words) < _FEWEST_WORDS and not said.copies and not said.insists(*set(Meaning) - IDLE):
        return Intent.BOOK
    held = await just_shown(turn)
    if awaited_class(said, held):
        return Intent.ADD
    # The examples do not know which books she has, nor which is in hand.
    intent = await likeliest(turn, said, found)
    return (
        _by_the_book_in_hand(said, intent, found, held)
        or _by_the_books_named(said, intent, found)
        or _by_its_words(said, intent)
        or intent
    )


def awaited_class(said: Said, held: list[Record]) -> str | None:
    """Its one class, if she has just been asked for the class of the books in hand."""
    indexes = _indexes_among(said)
    is_waiting = bool(held) and all(record.state is State.LOOKED_UP for record in held)
    is_an_answer = len(indexes) == 1 and not (names_in(said.text) or said.has(Meaning.HOW, Meaning.MORE))
    return indexes[0] if is_waiting and is_an_answer else None


async def ranked(turn: Turn, said: Said) -> list[Intent]:
    text = f"{said.text} {said.copies} экз." if said.copies else said.text
    return await turn.in_thread(intents_of, text)


async def likeliest(turn: Turn, said: Said, found: list[Record]) -> Intent:
    among = next((intents for meaning, intents in _NARROWED.items() if said.insists(meaning)), set(Intent))
    among = among - _groundless(said, found) or among
    return next(intent for intent in await ranked(turn, said) if intent in among)


def _indexes_among(said: Said) -> list[str]:
    return [label for label in classes_among(said) if not label.isdecimal() or int(label) >= _LEAST_CLASS]


def _has_a_small_number(said: Said) -> bool:
    return any(number < _LEAST_CLASS for number in numbers_among(said))


def _groundless(said: Said, found: list[Record]) -> set[Intent]:
    """An intent needs what it is about."""
    is_asked = said.is_a_question and not (found or said.insists(*ORDERS))
    has_a_count = (
        said.insists(Meaning.COPIES, Meaning.TOTAL, Meaning.SAME_BOOK) or bool(said.copies) or _has_a_small_number(said)
    )
    has_a_place = said.has(Meaning.MOVE, Meaning.SECTION, Meaning.INDEX, Meaning.KIND, Meaning.FICTION)
    grounds = {
        Intent.TITLE: said.has(Meaning.TITLE),
        Intent.AUTHOR: said.has(Meaning.AUTHOR),
        Intent.RESIGN: said.has(Meaning.SIGN) or any(map(str.isdigit, said.text)),
        Intent.COPIES: has_a_count and (said.has(Meaning.COPIES) or bool(said.copies) or not said.has(Meaning.SECTION)),
        Intent.MORE: has_a_count or bool(found),
        Intent.MOVE: has_a_place or bool(classes_among(said)),
        Intent.REFILE: said.has(Meaning.SIGN, Meaning.TITLE, Meaning.AUTHOR) or bool(_BY.search(said.text)),
        Intent.GREETING: not (said.has(Meaning.SIGN) and names_in(said.text) and said.is_a_question),
        Intent.PRINTING: said.has(Meaning.LABELS, Meaning.FILE) or bool(_PRINTING.search(said.text)),
        Intent.VOLUMES: bool(_VOLUME.search(said.text)),
        Intent.DELETE: bool(found) or not said.has(Meaning.SECTION),
    }
    groundless = {intent for intent, is_there in grounds.items() if not is_there}
    return groundless | proposals.CHANGES if is_asked else groundless


def _by_its_words(said: Said, intent: Intent) -> Intent | None:
    """Listed words that outweigh the examples."""
    names = names_in(said.text)
    is_idle = intent in (
        Intent.SIGN,
        Intent.ADD,
        Intent.BOOK,
        Intent.CHATTER,
        Intent.ABOUT,
        Intent.HELP,
        Intent.GREETING,
    )
    if is_idle and said.opens_with(*SOCIAL, Meaning.MORE) and not (names or said.has(Meaning.HOW)):
        if any(_indexes_among(said)):
            return Intent.SECTION
        if said.opens_with(Meaning.GREETING):
            return Intent.GREETING
    if intent in (Intent.THANKS, Intent.CHATTER) and said.has(Meaning.BYE) and said.has(Meaning.THANKS):
        return Intent.BYE
    if intent is Intent.CANCEL and said.insists(Meaning.DELETE) and not said.has(Meaning.CANCEL, Meaning.SECTION):
        return None if said.has(Meaning.ALL) else Intent.DELETE
    return Intent.SECTION if intent is Intent.BOOK and said.has(Meaning.SECTION) and not names else None


def _by_the_book_in_hand(said: Said, intent: Intent, found: list[Record], held: list[Record]) -> Intent | None:
    if not held:
        return None
    names, is_stored = names_in(said.text), len(held) == 1 and bool(stored(held))
    is_told = not (said.is_a_question or said.opens_with(Meaning.HOW))
    if is_told and proposals.HAS_NO_AUTHOR.search(said.text) and not (found or names):
        return Intent.AUTHOR
    if is_stored and is_told and (found == held or not (found or names)) and proposals.names_its_sign(said, held[0]):
        return Intent.RESIGN
    if not said.has(Meaning.HOW) and (field := correction.named_field(said)):
        return Intent(field[0])
    if len(held) == 1 and names and is_told and set(found) <= set(held):
        if said.insists(Meaning.AUTHOR) and intent in (
            Intent.CANCEL,
            Intent.DELETE,
            Intent.SEARCH,
            Intent.BOOK,
            Intent.AUTHORS,
        ):
            return None if said.insists(Meaning.DELETE, Meaning.SEARCH) else Intent.AUTHOR
        if intent in (Intent.BOOK, Intent.AUTHORS, Intent.MISTAKE) and not (found or held[0].book.author):
            return Intent.AUTHOR
    if (
        is_stored
        and is_told
        and intent not in ABOUT_A_BOOK - {Intent.SEARCH}
        and correction.respelt(held[0].book, "".join(names[-1:]))
    ):
        return Intent.MISTAKE
    is_displeased = said.opens_with(Meaning.WHY, Meaning.NO) and intent in (Intent.INDEX, Intent.SECTION, Intent.WHY)
    return Intent.MOVE if is_stored and is_displeased and len(list(filter(None, classes_among(said)))) == 1 else None


def _by_what_she_tells(said: Said, intent: Intent, found: list[Record]) -> Intent | None:
    """Of the books that she names."""
    if copies_left(said):
        return Intent.COPIES
    if proposals.ONE_MORE.search(said.text) and intent in (Intent.BOOK, Intent.SEARCH, Intent.ADD, Intent.CHATTER):
        return Intent.MORE
    if _BY_AUTHOR.search(said.text) and not said.insists(*ORDERS - {Meaning.MISTAKE}) and intent is not Intent.TITLE:
        return Intent.AUTHOR
    if classes_among(said) and said.meanings <= IDLE and len(said.runs) == 2 and not _has_a_small_number(said):
        return Intent.MOVE
    is_no_set = intent is Intent.VOLUMES and all(record.entry.part for record in found)
    keeps_no_sign = intent is Intent.RELABEL and not signs_among(said)
    return Intent.LABELS if said.insists(Meaning.LABELS) and (is_no_set or keeps_no_sign) else None


def _by_the_books_named(said: Said, intent: Intent, found: list[Record]) -> Intent | None:
    names = names_in(said.text)
    if found and not said.is_a_question and (told := _by_what_she_tells(said, intent, found)):
        return told
    if found and said.opens_with(Meaning.SEARCH, Meaning.BOOKS) and not said.insists(*ORDERS - {Meaning.SEARCH}):
        return Intent.SEARCH
    if found and proposals.HAS_NO_AUTHOR.search(said.text) and not (said.is_a_question or said.opens_with(Meaning.HOW)):
        return Intent.AUTHOR
    if (
        said.has(Meaning.WHY)
        and len(found) > 1
        and len({record.sign for record in found}) == 1
        and intent is Intent.CLASH
    ):
        return Intent.CLASH
    is_general = intent in (Intent.CLASH, Intent.AUTHORS, Intent.ABOUT, Intent.REFILE, Intent.INDEX, Intent.FOREIGN)
    if said.has(Meaning.WHY) and is_general and (found or (len(names) == 1 and intent is not Intent.CLASH)):
        return Intent.WHY
    is_vague = intent in (Intent.BOOK, Intent.SEARCH, Intent.SECTION, Intent.CHATTER, Intent.ADD)
    if found and is_vague and _has_a_small_number(said) and not (said.is_a_question or said.has(Meaning.SECTION)):
        return Intent.MORE if _SOME_MORE.search(said.text) else Intent.COPIES
    asks_nothing = list(said.runs) == names and said.meanings <= IDLE and not said.is_a_question
    if found and (intent is Intent.BOOK or (asks_nothing and intent not in ABOUT_A_BOOK)):
        return Intent.MOVE if classes_among(said) else Intent.SEARCH
    if signs_among(said) and intent not in proposals.CHANGES | {Intent.ORDER} and not found:
        return Intent.RELABEL if said.insists(Meaning.ADD) and not said.has(Meaning.CHECK) else Intent.CHECK
    if (
        said.is_a_question
        and intent in (Intent.PRIVACY, Intent.CHECK)
        and (names or found)
        and not may_hold_a_sign(said.text)
    ):
        return Intent.LABELS if said.insists(Meaning.LABELS) else Intent.SEARCH
    return None
