"""Answers talk that names something: «проверь Пушкин П91», «раздел Р2», «25 экз.», «удали Тихий Дон»."""

import re

from authorsign.reading import read_class
from authorsign.shelf import is_sign, may_hold_a_sign, read_sign
from authorsign.text import fold
from signbot.dialog import buttons, history, section
from signbot.dialog.book import amend, correction
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.events import Command, Reply, Word
from signbot.dialog.talk.classes import class_in, classes_in
from signbot.dialog.talk.doubt import with_sign_button
from signbot.dialog.talk.plain import Step, about_its_topic, what_is_wrong
from signbot.dialog.talk.words import Meaning, Said
from signbot.dialog.turn import Turn
from signbot.dialog.wording import mention
from signbot.library import books
from signbot.records import Record, State
from signbot.store import classes

_ISBN = re.compile(r"(?:97[89][ –-]?)?(?:[0-9][ –-]?){9}[0-9xх]\.?", re.I)
_ISBN_WORD = re.compile(r"(?:isbn|исбн|ісбн)(?:-1[03])?:? ?", re.I)
_CORRECTING = (Meaning.MISTAKE, Meaning.MOVE, Meaning.NO)


async def answer(turn: Turn, said: Said) -> Step | None:
    if len(said.runs) == 1 and _ISBN.fullmatch(_ISBN_WORD.sub("", said.rest)):
        return Reply(turn.t("talk-isbn"))
    if said.opens_with(Meaning.CHECK, Meaning.ORDER) and may_hold_a_sign(said.rest) and not said.has(Meaning.MISTAKE):
        return Command("order" if said.opens_with(Meaning.ORDER) else "check", _without_words_for_a_sign(said))
    is_one_phrase = ";" not in said.text and "\n" not in said.text
    if is_one_phrase and (step := await _of_copies(turn, said) or await _of_a_class(turn, said)):
        return step
    if said.opens_with(*_CORRECTING) and (step := await _of_a_mistake(turn, said)):
        return step
    if said.opens_with(Meaning.DELETE, Meaning.SEARCH, Meaning.BOOKS) and not said.has(Meaning.HOW, Meaning.SIGN):
        return await _of_a_stored_book(turn, said)
    if said.has(Meaning.SIGN) and len(said.runs) == 1 and is_sign(said.rest):
        return Command("check", said.rest)
    return None


def _without_words_for_a_sign(said: Said) -> str:
    rest = said.rest
    for word in said.words:
        if Meaning.SIGN in word.meanings:
            rest = rest.replace(f" {said.text[word.start : word.end]} ", " ")
    return rest


async def _of_copies(turn: Turn, said: Said) -> Step | None:
    count = said.copies if not said.runs else None
    number = read_class(said.rest) if said.has(Meaning.COPIES) and len(said.runs) == 1 else None
    if number and number.isdigit() and not said.has(Meaning.SECTION, Meaning.INDEX):
        count = int(number)
    if count is None or said.has(Meaning.FICTION):
        return None
    records = await turn.books_in_hand()
    if not records or said.has(Meaning.HOW):
        return Reply(turn.t("how-copies"))
    if said.has(Meaning.DELETE):
        count = records[0].copies - count
    elif said.has(Meaning.MORE) or said.text.startswith("+"):
        count += records[0].copies
    return await amend.amend(turn, records, None, count)


async def _of_a_class(turn: Turn, said: Said) -> Step | None:
    labels = classes_in(said)
    if not labels:
        return None
    label = labels[-1]
    known = await classes.named(turn.db, turn.library.id, label)
    is_a_shelf = bool(known and known.books)
    if is_sign(said.rest) and not (is_a_shelf or said.has(Meaning.SECTION, Meaning.INDEX)):
        return None
    if said.opens_with(Meaning.LABELS, Meaning.BOOKS, Meaning.SEARCH) and (is_a_shelf or said.has(Meaning.SECTION)):
        return Command("labels" if said.has(Meaning.LABELS) else "history", label)
    if class_in(said) is None and not said.insists(*_CORRECTING):
        return None
    if said.has(Meaning.HOW, Meaning.DELETE):
        return await about_its_topic(turn, said)
    if said.has(Meaning.END, Meaning.CANCEL) and said.has(Meaning.SECTION) and not said.has(Meaning.MISTAKE):
        return await section.end(turn) if len(labels) == 1 else section.announce(turn, label)
    records = await turn.books_in_hand()
    if said.has(*_CORRECTING):
        return await _moved(turn, said, records, labels)
    waiting = turn.in_hand.is_latest and bool(records) and all(one.state is State.LOOKED_UP for one in records)
    if waiting and not said.has(Meaning.MORE):
        if said.has(Meaning.SECTION) and turn.sender.private:
            section.begin(turn, label)
        return await amend.amend(turn, records, label, said.copies)
    if said.has(Meaning.SECTION, Meaning.MORE, Meaning.FICTION):
        return await amend.begin_section(turn, records if turn.in_hand.is_latest else [], label)
    return await with_sign_button(turn, said.text, [await amend.what_of(turn, records, label)])


async def _moved(turn: Turn, said: Said, records: list[Record], labels: list[str]) -> Step:
    """In «не 84, а 83.3» and «83.3, а не 84» the class that she means is the one that the book is not in."""
    present = {fold(record.book.class_index) for record in records}
    wanted = [label for label in labels if fold(label) not in present] or labels
    if not turn.in_hand.is_latest and turn.section is not None and not said.has(Meaning.MOVE):
        return await amend.begin_section(turn, records, wanted[-1])  # it was the section that she got wrong
    if not records or (len(present) > 1 and not said.has(Meaning.ALL)):
        return await about_its_topic(turn, said) or Reply(turn.t("how-mistake"))
    return await amend.amend(turn, records, wanted[-1], said.copies)


async def _of_a_mistake(turn: Turn, said: Said) -> Step | None:
    is_owned_up = said.opens_with(Meaning.MISTAKE)
    records = await turn.books_in_hand()
    if len(records) != 1 or records[0].state is not State.STORED:
        return None if not is_owned_up or records else await _to_be_found(turn, said)
    record = records[0]
    if is_owned_up and is_sign(said.runs[-1]) and (sign := read_sign(said.runs[-1])):
        return await change_book(turn, books.set_sign, record.id, sign)
    if not (is_owned_up or correction.named_field(said)):
        return None
    meant = re.sub(r"^.+?,? а (?=\w)", "", said.rest) if re.search(r"\bне ", said.text, re.I) else said.rest
    if reply := await correction.corrected_by(turn, record, said, meant):
        return reply
    step = await what_is_wrong(turn, said, record)
    return await with_sign_button(turn, _as_a_book(said), [step]) if isinstance(step, Reply) else step


async def _to_be_found(turn: Turn, said: Said) -> Step:
    reply = Reply(turn.t("how-mistake"), [[buttons.CLASSES(turn.t.plain("key-books"), 0)]])
    return await with_sign_button(turn, _as_a_book(said), [reply])


def _as_a_book(said: Said) -> str:
    """«Ошиблась, …» goes before a book, and «Измени жизнь» is one."""
    return said.rest if re.search("[,:.]", said.text.partition(said.rest)[0]) else said.text


async def _of_a_stored_book(turn: Turn, said: Said) -> Step | None:
    """With a class after it, «Найди отличия» is a title; but a book that she has is never stored under «удали»."""
    words = [word for word in re.split(r"[\s;,]+", said.rest) if not read_class(word)]
    has_class = len(words) < len(re.split(r"[\s;,]+", said.rest))
    if not turn.sender.private:
        return None if has_class else Reply(turn.t("private-only"))
    query = " ".join(words)
    found, total = await history.matching(turn, query, 0)
    if not total and has_class and not said.has(Meaning.DELETE):
        return None
    if total == 1 and said.has(Meaning.DELETE):
        t, record = turn.t, found[0]
        turn.shown = [record.id]
        yes = buttons.REMOVE(t.plain("button-remove"), record.id).said_as(Word.YES)
        no = back(t, record)[0].said_as(Word.NO)
        return Reply(t("ask-remove", book=mention(t, record, with_class=True)), [[yes, no]])
    reply = await history.history(turn, query)
    return reply if total else await with_sign_button(turn, said.text, [reply])
