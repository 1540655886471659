"""Answers talk that names something: «проверь Шолохов Ш78», «раздел Р2», «25 экз.»."""

import re
from dataclasses import replace

from authorsign.filing import read_title, renumbered
from authorsign.reading import read_class
from authorsign.shelf import is_sign, may_hold_a_sign, read_sign
from authorsign.text import fold
from signbot.dialog import buttons, recent
from signbot.dialog.book import amend, correction
from signbot.dialog.book.change import change_book
from signbot.dialog.shelf import section
from signbot.dialog.shelf.renaming import take_name
from signbot.dialog.talk import proposals
from signbot.dialog.talk.classes import class_in, classes_among, classes_in, numberings_in
from signbot.dialog.talk.doubt import with_sign_button
from signbot.dialog.talk.mentions import just_shown, mentioned, stored
from signbot.dialog.talk.plain import Step, about_its_topic
from signbot.dialog.talk.shape import names_in, without_talk
from signbot.dialog.talk.words import IDLE, ORDERS, TOKEN, Meaning, Said
from signbot.dialog.turn import Turn
from signbot.events import Command, Reply
from signbot.library import books
from signbot.records import Record, State
from signbot.richtext import joined
from signbot.store import classes
from signbot.store.books import newest

_ISBN = re.compile(r"(?:97[89][ –-]?)?(?:[0-9][ –-]?){9}[0-9xх]\.?", re.I)
_ISBN_WORD = re.compile(r"(?:isbn|исбн|ісбн)(?:-1[03])?:? ?", re.I)
_LIKE_A_SIGN = re.compile(r"[^\W\d]-?[0-9]+\w*")
_WHERE = re.compile(r"\b(?:туда|туди|там)(?: же?)?,? (?:где|де|куда|куди|където) ", re.I)
_BY = re.compile(r"\b(?:по|за) [А-ЯІЇЄҐ]")
_CORRECTING = (Meaning.MISTAKE, Meaning.MOVE, Meaning.NO)


async def answer(turn: Turn, said: Said) -> Step | None:
    if len(said.runs) == 1 and _ISBN.fullmatch(_ISBN_WORD.sub("", said.rest)):
        return Reply(turn.t("talk-isbn"))
    if step := await _part_of_the_last(turn, said) or await proposals.amended(turn, said) or await _beside(turn, said):
        return step
    if said.is_a_question and said.opens_with(Meaning.HOW) and said.has(Meaning.INDEX) and not classes_among(said):
        turn.small_talk = True
        return Reply(turn.t("how-index"))
    has_labels = may_hold_a_sign(said.rest) and not said.has(Meaning.MISTAKE)
    if has_labels and said.insists(Meaning.CHECK) and not said.opens_with(Meaning.CHECK, Meaning.ORDER):
        return Command("check", said.text)
    if has_labels and said.opens_with(Meaning.CHECK, Meaning.ORDER):
        return Command(
            "order" if said.opens_with(Meaning.ORDER) else "check",
            without_talk(said.after(Meaning.CHECK, Meaning.ORDER)),
        )
    is_one_phrase = ";" not in said.text and "\n" not in said.text
    if is_one_phrase and (step := await _of_copies(turn, said) or await _of_a_class(turn, said)):
        return step
    if said.runs and said.opens_with(*_CORRECTING) and (step := await _of_a_mistake(turn, said)):
        return step
    words = [word for run in said.runs for word in TOKEN.findall(run)]
    if said.meanings and len(words) > 1 and any(map(is_sign, words)) and all(map(_LIKE_A_SIGN.fullmatch, words)):
        return Command("order", ", ".join(words))
    held = await just_shown(turn) if said.has(Meaning.SIGN) and _BY.search(said.text) else []
    if len(held) == 1 and (question := await proposals.by_surname(turn, list(said.runs), held[0])):
        return question
    if said.has(Meaning.SIGN) and len(said.runs) == 1 and is_sign(said.rest) and not said.has(*ORDERS, Meaning.ADD):
        return await _of_a_sign(turn, said)
    return None


async def _of_a_sign(turn: Turn, said: Said) -> Step:
    held = stored(await just_shown(turn))
    if len(held) == 1 and not (said.is_a_question or said.has(Meaning.HOW)) and proposals.names_its_sign(said, held[0]):
        return await proposals.ask(turn, [(held[0], ("sign", said.rest))])
    return Command("check", said.rest)


async def _part_of_the_last(turn: Turn, said: Said) -> Step | None:
    """«Это том 1», or «ошиблась, 3 класс»."""
    numberings = numberings_in(said) if said.meanings <= IDLE | {Meaning.MISTAKE, Meaning.NO, Meaning.OK} else []
    held = await just_shown(turn) if numberings else []
    if len(held) != 1 or held[0].state is not State.STORED:
        return None
    titles = [renumbered(held[0].book.title, numbering) for numbering in numberings]
    others = [title for title in titles if read_title(title).part_key != held[0].entry.part]
    return await proposals.ask(turn, [(held[0], ("title", others[-1]))]) if others else None


async def _beside(turn: Turn, said: Said) -> Step | None:
    """«Туда же» for a look-up, or «его надо туда, где Распутин» for a book that has gone astray."""
    where = _WHERE.search(said.text)
    is_bare = said.has(Meaning.SAME_CLASS) and not said.runs and not said.has(*ORDERS)
    held = await just_shown(turn) if (where or is_bare) and turn.sender.private else []
    if not held:
        return None
    if where:
        others = [one for one in (await mentioned(turn, said.text[where.end() :])).books if one not in held]
    else:
        others = list(filter(None, [await newest(turn.db, turn.library.id)]))
    if not others or (where and (names_in(said.text[: where.start()]) or len(held) > 1)):
        return None
    label = others[0].book.class_index
    if not stored(held):
        return await amend.amend(turn, held, label, said.copies)
    return await proposals.ask(turn, [(held[0], ("class", label))]) if where else None


async def _of_copies(turn: Turn, said: Said) -> Step | None:
    count = said.copies if not said.runs else None
    number = read_class(said.rest) if said.has(Meaning.COPIES, Meaning.TOTAL) and len(said.runs) == 1 else None
    if number and number.isdecimal() and not said.has(Meaning.SECTION, Meaning.INDEX):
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
    is_called_a_sign = said.after(Meaning.SIGN).startswith(said.rest)
    if is_sign(said.rest) and (is_called_a_sign or not (is_a_shelf or said.has(Meaning.SECTION, Meaning.INDEX))):
        return None
    if not label and said.insists(Meaning.CHECK, Meaning.ORDER, Meaning.LABELS):
        return None  # the fiction is only what she wants that done to
    if len(labels) == 2 and said.has(Meaning.MOVE) and said.has(Meaning.ALL, Meaning.BOOKS) and turn.sender.private:
        source = await classes.named(turn.db, turn.library.id, labels[0])
        if source and source.books:
            return await take_name(turn, label, source.id)
    if said.opens_with(Meaning.LABELS, Meaning.BOOKS, Meaning.SEARCH) and (is_a_shelf or said.has(Meaning.SECTION)):
        return Command("labels" if said.has(Meaning.LABELS) else "history", label)
    if is_a_shelf and recent.offered(turn, buttons.LABELCLASSES.name):
        return Command("labels", label)  # she was asked which books need labels
    if class_in(said) is None and not said.insists(*_CORRECTING):
        return None
    if said.has(Meaning.HOW) and is_a_shelf and not said.has(*ORDERS, Meaning.ADD):
        return Command("history", label)
    if said.has(Meaning.HOW, Meaning.DELETE):
        return await about_its_topic(turn, said)
    if said.has(Meaning.END, Meaning.CANCEL) and said.has(Meaning.SECTION) and not said.has(Meaning.MISTAKE):
        return await section.end(turn) if len(labels) == 1 else section.announce(turn, label)
    records = await turn.books_in_hand()
    if said.has(*_CORRECTING):
        return await _moved(turn, said, records, labels)
    waiting = turn.recent.is_latest and bool(records) and all(one.state is State.LOOKED_UP for one in records)
    if waiting and not said.has(Meaning.MORE):
        return await _stored(turn, said, records, label)
    if said.has(Meaning.SECTION, Meaning.MORE, Meaning.FICTION):
        return await amend.begin_section(turn, records if turn.recent.is_latest else [], label)
    return await with_sign_button(turn, said.text, [await amend.what_of(turn, records, label)])


async def _stored(turn: Turn, said: Said, records: list[Record], label: str) -> list[Reply]:
    """«Раздел Р2» with no other word also sets the section, as it would with no look-up before it."""
    begins = said.meanings == {Meaning.SECTION} and turn.sender.private and turn.section != label
    if begins:
        section.begin(turn, label)
    first, *rest = await amend.amend(turn, records, label, said.copies)
    if begins and len(records) == 1:
        first = replace(first, text=joined([first.text, turn.t("section-too")]))
    return [first, *rest]


async def _moved(turn: Turn, said: Said, records: list[Record], labels: list[str]) -> Step:
    """In «не 84, а 83.3» and «83.3, а не 84» the class that she means is the one that the book is not in."""
    present = {fold(record.book.class_index) for record in records}
    wanted = [label for label in labels if fold(label) not in present] or labels
    if len(records) == 1 and len(labels) > 1 and all(map(str.isdecimal, labels)):
        counts = [int(label) for label in labels if int(label) != records[0].copies]
        if len(counts) == 1 and not present & set(labels):
            return await amend.amend(turn, records, None, counts[0])  # «не 12, а 15» of twelve copies
    if wanted[-1].isdecimal() and len(records) == 1 and not said.has(Meaning.SECTION, Meaning.INDEX, Meaning.MOVE):
        known = await classes.named(turn.db, turn.library.id, wanted[-1])
        if len(labels) == 1 and not (known and known.books):
            return await amend.what_of(turn, records, wanted[-1])  # «нет, 28» may be a count
    if not turn.recent.is_latest and turn.section is not None and not said.has(Meaning.MOVE):
        return await amend.begin_section(turn, records, wanted[-1])  # it was the section that she got wrong
    if not records or (len(present) > 1 and not said.has(Meaning.ALL)):
        return await about_its_topic(turn, said) or Reply(turn.t("how-mistake"))
    return await amend.amend(turn, records, wanted[-1], said.copies)


async def _of_a_mistake(turn: Turn, said: Said) -> Step | None:
    """For the book that the last reply showed, where the message is no more than its right sign, field or text."""
    is_owned_up = said.opens_with(Meaning.MISTAKE)
    records = await just_shown(turn)
    if len(records) != 1 or records[0].state is not State.STORED:
        return None
    record = records[0]
    if is_owned_up and all(map(is_sign, said.runs)) and (sign := read_sign(said.runs[-1])):
        return await change_book(turn, books.set_sign, record.id, sign)
    if not (is_owned_up or correction.named_field(said)):
        return None
    found = (await mentioned(turn, said.rest)).books
    if found and record not in found:
        return None
    meant = re.sub(r"^.+?,? а (?=\w)", "", said.rest) if re.search(r"\bне ", said.text, re.I) else said.rest
    names_it = fold(meant) in fold(f"{record.book.author} {record.book.title}")
    return (
        None
        if names_it and not correction.named_field(said)
        else await correction.corrected_by(turn, record, said, meant)
    )
