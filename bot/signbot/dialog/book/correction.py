"""«Correct the text»: the next message mends a book's author, title or class, if it is about that book."""

import re
from dataclasses import replace
from itertools import dropwhile

from authorsign import Book
from authorsign.filing import is_listed_surname
from authorsign.lookup import edition_named
from authorsign.reading import book_lines, clean_message, read_message
from authorsign.shelf import class_key, is_class, normal_class
from authorsign.text import WORD, capitalised, fold, one_line
from signbot.dialog import buttons
from signbot.dialog.book import entry
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.settings import aliases
from signbot.dialog.shelf import check
from signbot.dialog.talk.classes import class_in
from signbot.dialog.talk.shape import SENTENCE, shape_of
from signbot.dialog.talk.words import Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.events import Reply
from signbot.library import books
from signbot.library.messages import changed_fields, likeness
from signbot.records import MessageLine, Record, describe
from signbot.richtext import joined

_ALIKE, _A_SLIP = 0.5, 0.65
_CASE_ENDINGS = ("а", "я", "у", "ю", "е", "ом", "ой", "ого")
_LEAD_IN = re.compile(r"^(?:не (?:е )?.+?,? а |на |(?:е )?(?:само |просто |только |лише )?|is |to )?(?:[—–:-] ?)?")


async def ask_correction(turn: Turn, book_id: int) -> Reply:
    t, record = turn.t, await turn.stored_book(book_id)
    turn.ask(buttons.CORRECT, record.id)
    fields = f"{record.book.author}; {record.book.title}; {record.book.class_index}".rstrip("; ")
    return Reply(
        t("ask-correction", fields=fields), [[*back(t, record), buttons.REMOVE(t.plain("button-remove"), book_id)]]
    )


async def take_correction(turn: Turn, text: str, book_id: int) -> list[Reply] | None:
    record, said = await turn.stored_book(book_id), hear(text)
    if check.is_a_check(text, await turn.rules()) or aliases.rule_in(text):
        return None
    if reply := await corrected_by(turn, record, said, text):
        return [reply]
    if not said.runs or shape_of(text).book is None:
        return None
    first, *rest = await entry.enter(turn, text)
    unchanged = turn.t("correction-not-taken", book=describe(record.book, 40))
    return [replace(first, text=joined([first.text, unchanged])), *rest]


async def corrected_by(turn: Turn, record: Record, said: Said, text: str) -> Reply | None:
    """`text` is what is left of the message for the book, if it names no field."""
    if field := named_field(said):
        name, value = field[0], without_its_name(field[1], record.book)
        word = respelt(record.book, value) if " " not in value and said.has(Meaning.MISTAKE) else None
        return await set_field(turn, record.id, *(word if word and word[0] == name else (name, value)))
    if (label := class_in(said)) is not None and said.meanings:
        return await change_book(turn, books.amend, record.id, label, said.copies)
    if (
        not said.runs
        or shape_of(text).book is None
        or len(book_lines(text, edition_named(record.edition).language)) > 1
    ):
        return None
    # In «Забужко, через ж» the rest only says how it is spelt.
    first, _, remark = text.strip().partition(" ")
    is_one_word = not remark or (first.istitle() and remark.islower() and not _alike(remark, record.book.title))
    if is_one_word and (word := respelt(record.book, first.rstrip(","))):
        return await set_field(turn, record.id, *word)
    if wanted := _corrected(record, text):
        text = clean_message(text)
        reply = await change_book(turn, books.correct, record.id, changed_fields(record.book, wanted), text)
        turn.lines = [MessageLine(text, record.id)]
        return reply
    return None


def respelt(book: Book, word: str) -> tuple[str, str] | None:
    """The field that has a misspelling of this word, with that put right."""
    for field, text in (("author", book.author), ("title", book.title)):
        for old in WORD.findall(text):
            stem = fold(old.removesuffix("й"))[:-1]
            is_declined = fold(word).startswith(stem) and word.endswith(_CASE_ENDINGS)
            if len(old) > 3 and not is_declined and old.lower() != word.lower() and likeness(old, word) >= _A_SLIP:
                return field, text.replace(old, capitalised(word) if old[0].isupper() else word.lower(), 1)
    return None


def named_field(said: Said) -> tuple[str, str] | None:
    """«Автор Шолохов М. А.», «название не Нос, а Вий»; but no sentence that only speaks of a field."""
    named = [meaning for meaning in (Meaning.AUTHOR, Meaning.TITLE) if said.has(meaning)]
    if len(named) != 1 or not said.opens_with(*named) or not said.runs or ";" in said.text:
        return None
    value = _LEAD_IN.sub("", said.text[said.text.index(said.after(*named)) :]).strip(' «»"„“')
    shape = shape_of(value)
    return (named[0].value, value) if value and shape.book == value and shape.weight < SENTENCE else None


def without_its_name(value: str, book: Book) -> str:
    """In «… у Гоголя на Вий» the first words only say which book."""
    whose, to, new = value.partition(" на ")
    name = fold(whose).removeprefix("у ")[:4]
    is_named = " " not in whose.removeprefix("у ") and bool(name) and name in fold(book.author)
    return new if to and new[:1].isupper() and is_named else value


async def set_field(turn: Turn, book_id: int, field: str, value: str) -> Reply:
    record = await turn.stored_book(book_id)
    fields = {field: one_line(value)[:500]}
    if field == "author" and fold(value).startswith(fold(record.book.author)):
        fields["title"] = _without_the_name(record.book.title, value[len(record.book.author) :])
    return await change_book(turn, books.correct, book_id, fields, record.text)


def _without_the_name(title: str, author: str) -> str:
    """An author who was not seen has been taken for the first words of the title."""
    words, name = title.split(), set(fold(author).split())
    rest = list(dropwhile(lambda word: set(fold(word).split()) <= name, words))
    return " ".join(rest or words)


async def ask_field(turn: Turn, book_id: int, field: str) -> Reply:
    record = await turn.stored_book(book_id)
    turn.ask(buttons.FIELD, book_id, field)
    return Reply(turn.t(f"ask-new-{field}", book=describe(record.book)), [back(turn.t, record)])


async def take_field(turn: Turn, text: str, book_id: int, field: str) -> list[Reply] | None:
    """A whole book is the next one, or a correction of more than this field."""
    book = (await entry.read_book(turn, text)).result.book
    is_whole = book.class_index or (book.title and any(map(is_listed_surname, book.author.split())))
    if is_whole or named_field(hear(text)) or "\n" in text:
        return await take_correction(turn, text, book_id)
    return None if shape_of(text).book is None else [await set_field(turn, book_id, field, text.strip(' «»"„“'))]


def _corrected(record: Record, text: str) -> Book | None:
    """The book as the message would have it; None if two of its three fields are quite different."""
    old = record.book
    if is_class(line := one_line(text)) and likeness(line, old.title) < _ALIKE:
        return replace(old, class_index=normal_class(line))
    new = read_message(text, edition_named(record.edition))[0].book
    new = replace(new, class_index=new.class_index or old.class_index)
    if new.author and new.title:
        straight = _alike(new.author, old.author) + _alike(new.title, old.title)
        swapped = _alike(new.author, old.title) + _alike(new.title, old.author)
        same_class = class_key(new.class_index) == class_key(old.class_index)
        return new if max(straight, swapped) + same_class >= 2 else None
    # One field alone replaces the one that it is like. Only a semicolon before it says that there is no author.
    lone = new.author or new.title
    readings = {
        old.author: replace(new, author=lone, title=old.title),
        old.title: replace(new, author="" if line.startswith(";") else old.author, title=lone),
    }
    nearest = max([*readings, f"{old.author} {old.title}"], key=lambda field: likeness(lone, field))
    return readings.get(nearest, new) if _alike(lone, nearest) else None


def _alike(one: str, other: str) -> bool:
    """Or one is the other made fuller: a surname with initials, a title with its volume."""
    words, other_words = fold(one).split(), fold(other).split()
    count = min(len(words), len(other_words))
    if not count:
        return False
    return max(likeness(one, other), likeness(" ".join(words[:count]), " ".join(other_words[:count]))) >= _ALIKE
