"""What a sentence seems to ask of a stored book is put to her as a question. No guess changes a book."""

import re
from typing import Any

from authorsign.filing import NO_AUTHOR
from authorsign.shelf import class_key, read_sign
from authorsign.text import fold
from signbot.dialog import buttons, recent
from signbot.dialog.book import call_number, copies, correction
from signbot.dialog.book.change import change_book
from signbot.dialog.talk.classes import classes_among, copies_left, numbers_among, signs_among
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.shape import names_in, shape_of
from signbot.dialog.talk.words import TOKEN, Meaning, Said
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, mention
from signbot.errors import RefusalError
from signbot.events import Button, Reply, Word
from signbot.library import books
from signbot.records import MOST_COPIES, Record, State
from signbot.richtext import joined, short
from signbot.store import handles

_PROPOSAL = "proposal"
CHANGES = frozenset(
    {Intent.DELETE, Intent.MOVE, Intent.TITLE, Intent.AUTHOR, Intent.MISTAKE, Intent.RESIGN, Intent.COPIES, Intent.MORE}
)
HAS_NO_AUTHOR = re.compile(NO_AUTHOR, re.I)
ONE_MORE = re.compile(r"\b(?:ещ[её]|ще|още) [ое]д(?:ин|н[ауо]|ного)\b", re.I)
_ALSO = re.compile(r"(\w+)\W+(?:(?:это|це|е) )?(?:тоже|теж|також|също) (?:е )?автор")
_Change = tuple[str, Any]
"""What is to change, and its new value: delete, class, copies, sign, title, author, or whole (all of it a title)."""


async def propose(turn: Turn, said: Said, intent: Intent, records: list[Record]) -> Reply:
    t = turn.t
    changes = [(record, change) for record in records if (change := _change_in(said, intent, record))]
    if not changes and len(records) == 1:
        return await _ask_for_it(turn, intent, records[0])
    if not changes:
        return Reply(
            t("ask-which-book"), [[buttons.BOOK(mention(t, one, 30, with_class=True), one.id)] for one in records]
        )
    return await ask(turn, changes)


async def ask(turn: Turn, changes: list[tuple[Record, _Change]]) -> Reply:
    t = turn.t
    record, (kind, value) = changes[0]
    shown = class_name(t, value) if kind == "class" else short(str(value))
    question = t("propose-store" if record.state is State.LOOKED_UP else f"propose-{kind}", value=shown)
    no = buttons.DROP(t.plain("button-no"))
    if len(changes) == 1:
        turn.shown = [record.id]
        yes = (await _button(turn, t.plain("button-yes"), record, (kind, value))).said_as(Word.YES)
        other = buttons.BOOK(t.plain("button-rest"), record.id)
        rows = [[yes, no, other]]
        if kind == "delete" and record.copies > 1:
            question = t("propose-delete-all", count=record.copies)
            rows.append([await _button(turn, t.plain("button-just-one"), record, ("copies", record.copies - 1))])
        return Reply(joined([mention(t, record, with_class=True), question]), rows)
    rows = [
        [await _button(turn, mention(t, one, 30, with_class=True), one, change, stays=True)] for one, change in changes
    ]
    is_alike = all(change == (kind, value) for _, change in changes)
    return Reply(joined([question if is_alike else t("ask-which-book"), t("propose-which")], " "), [*rows, [no]])


async def amended(turn: Turn, said: Said) -> Reply | None:
    """«Нет, просто Вий», in answer to a proposed title or author."""
    data = recent.offered(turn, buttons.APPLY.name) if said.opens_with(Meaning.NO) and said.rest[:1].isupper() else None
    if data is None or not turn.recent.is_latest or classes_among(said):
        return None
    about = await turn.handle(_PROPOSAL, int(data.partition(":")[2]))
    kind = about["change"][0]
    value = said.text[said.text.index(said.rest) :].strip(" .!")
    return (
        await ask(turn, [(await turn.stored_book(about["book"]), (kind, value))])
        if kind in ("title", "author")
        else None
    )


async def by_surname(turn: Turn, names: list[str], record: Record) -> Reply | None:
    """«Дай знак по Маркес», where that is another word of the author's name than the book is signed by."""
    words = record.book.author.replace(",", " ").split()
    others = [word for word in words if len(word) > 2 and fold(word) != fold(record.entry.word)]
    named = [word for word in others for name in names if fold(name).startswith(fold(word)[:-1])]
    if len(named) != 1 or len(words) < 2 or record.state is not State.STORED:
        return None
    rest = " ".join(word for word in words if word != named[0])
    return await ask(turn, [(record, ("author", f"{named[0]}, {rest}"))])


async def _button(turn: Turn, label: str, record: Record, change: _Change, stays: bool = False) -> Button:
    about = {"book": record.id, "change": change, "copies": record.copies, "stays": stays}
    return buttons.APPLY(label, await handles.add(turn.db, turn.member.id, _PROPOSAL, about))


async def apply(turn: Turn, handle: int) -> Reply:
    about = await turn.handle(_PROPOSAL, handle)
    book_id, (kind, value) = about["book"], about["change"]
    if kind == "delete":
        reply = await change_book(turn, books.remove, book_id)
    elif kind == "class":
        reply = await change_book(turn, books.move, book_id, value)
    elif kind == "copies":
        reply = await change_book(turn, books.set_copies, book_id, about["copies"], value)
    elif kind == "sign" and (sign := read_sign(value)):
        reply = await change_book(turn, books.set_sign, book_id, sign)
    elif kind == "whole":
        fields = {"author": "", "title": value}
        reply = await change_book(turn, books.correct, book_id, fields, (await turn.stored_book(book_id)).text)
    elif kind in ("title", "author"):
        reply = await correction.set_field(turn, book_id, kind, value)
    else:
        raise RefusalError
    # A question about several books stays, for the next of them.
    return Reply(reply.text, reply.buttons, toast=reply.toast, apart=about["stays"])


async def drop(turn: Turn) -> Reply:
    return Reply(turn.t("talk-dropped"))


async def _ask_for_it(turn: Turn, intent: Intent, record: Record) -> Reply:
    if intent is Intent.MOVE:
        return await call_number.ask_class(turn, record.id)
    if intent in (Intent.COPIES, Intent.MORE):
        return await copies.ask_copies(turn, record.id)
    if intent is Intent.RESIGN:
        return await call_number.ask_sign(turn, record.id)
    if intent in (Intent.TITLE, Intent.AUTHOR):
        return await correction.ask_field(turn, record.id, intent.value)
    return await correction.ask_correction(turn, record.id)


def _change_in(said: Said, intent: Intent, record: Record) -> _Change | None:
    """The value in the sentence that differs from the book's own."""
    if said.copies and said.has(Meaning.DELETE) and said.copies < record.copies:
        return "copies", record.copies - said.copies
    if (left := copies_left(said)) and left < record.copies:
        return "copies", left
    if intent is Intent.DELETE:
        return "delete", ""
    if intent is Intent.AUTHOR and HAS_NO_AUTHOR.search(said.text):
        return "whole", f"{record.book.author} {record.book.title}".strip()
    is_a_slip = intent is Intent.MISTAKE or said.insists(Meaning.MISTAKE)
    mends_a_word = is_a_slip and not any(map(str.isdigit, said.text))
    respelt = correction.respelt(record.book, TOKEN.findall(said.text)[-1]) if mends_a_word else None
    return respelt or _named_in(said, intent, record)


def _named_in(said: Said, intent: Intent, record: Record) -> _Change | None:
    if intent in (Intent.TITLE, Intent.AUTHOR):
        value = _field_in(said, intent, record)
        return (intent.value, value) if value else None
    labels = [label for label in classes_among(said) if class_key(label) != class_key(record.book.class_index)]
    numbers = [number for number in numbers_among(said) if 0 < number <= MOST_COPIES]
    signs = [word for word in signs_among(said) if word.upper() != record.sign.upper()]
    if intent in (Intent.MORE, Intent.COPIES) and len(numbers) == 2 and max(numbers) - min(numbers) == record.copies:
        return "copies", max(numbers)  # «их 8, нашла ещё две»
    if intent in (Intent.MORE, Intent.COPIES) and not numbers and ONE_MORE.search(said.text):
        return "copies", min(record.copies + 1, MOST_COPIES)
    if intent is Intent.MORE and numbers:
        return "copies", min(record.copies + numbers[0], MOST_COPIES)
    if not said.has(Meaning.COPIES) and (label := _with_another_ending(record.book.class_index, numbers)):
        return "class", label
    is_one_digit = len(labels) == 1 and labels[0].isdecimal() and len(labels[0]) == 1
    is_no_class = is_one_digit and not signs and not said.has(Meaning.SECTION, Meaning.MOVE)
    is_a_count = intent is Intent.COPIES or is_no_class or (intent is Intent.MISTAKE and record.copies in numbers)
    if is_a_count and (others := [number for number in numbers if number != record.copies]):
        return "copies", others[0]
    if signs and intent in (Intent.RESIGN, Intent.MISTAKE):
        return "sign", signs[-1]
    if labels and intent not in (Intent.COPIES, Intent.MORE, Intent.RESIGN):
        return "class", max(labels, key=lambda label: not label.isdigit()) if len(labels) > 1 else labels[0]
    return None


def names_its_sign(said: Said, record: Record) -> bool:
    """«Оставь Р13, как на старом ярлыке», straight after a book that got Р14."""
    signs = [word.upper() for word in signs_among(said)]
    return len(signs) == 1 and signs[0][0] == record.sign[0] and signs[0] != record.sign and not said.has(Meaning.CHECK)


def _with_another_ending(label: str, numbers: list[int]) -> str | None:
    """«Там 6 на конце, а не 1», of 84(2Рос=Рус)1."""
    ending = re.fullmatch(r"(.*\))([0-9])", label)
    others = [number for number in numbers if ending and number != int(ending[2])]
    return f"{ending[1]}{others[0]}" if ending and len(numbers) == 2 and len(others) == 1 else None


def _field_in(said: Said, intent: Intent, record: Record) -> str:
    """What is quoted; or else a run that opens with a capital, after the word for the field if there is one."""
    present = record.book.title if intent is Intent.TITLE else record.book.author
    if intent is Intent.AUTHOR and present and (also := _ALSO.search(said.text)) and also[1].istitle():
        values = [] if also[1] in present else [f"{present}, {also[1]}"]
    elif intent is Intent.AUTHOR:
        names, in_the_title = names_in(said.text), fold(record.book.title).split()
        values = [name for name in names if fold(name).split()[0] not in in_the_title]
        # With no author stored, hers may have been taken for a word of the title.
        beside = [
            name
            for name in names
            if re.search(rf"{re.escape(name)}\W+(?:\w+ )?автор|автор\W+{re.escape(name)}", said.text)
        ]
        values = values or ([] if present else beside)
    elif said.has(Meaning.DELETE):
        spoken = set(fold(said.text).split())
        values = [" ".join(word for word in present.split() if fold(word) not in spoken).rstrip(",")]
    else:
        after = said.after(Meaning.TITLE) or said.text[1:]
        values = re.findall('[«"„]([^»"“]+)', after) or re.findall(
            r"(?<!\w)[А-ЯЁІЇЄҐA-Z](?:(?!, (?:а|без|не) ).)*", after
        )
        values = [_without_remarks(value, record) for value in values]
        values = [value for value in values if fold(value)[:4] not in fold(record.book.author)]
    values = [value.strip(" .!") for value in values if value and fold(value) != fold(present)]
    return values[-1] if values else ""


def _without_remarks(value: str, record: Record) -> str:
    """«… у Гоголя на Вий, я перепутала»."""
    value = correction.without_its_name(value, record.book)
    title, _, tail = value.rpartition(", ")
    return title if title and tail.islower() and shape_of(tail).book is None else value
