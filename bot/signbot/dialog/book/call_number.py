"""A book's class and sign, as the librarian types or picks them."""

from collections.abc import Callable
from dataclasses import replace

from authorsign.shelf import is_class, normal_class, read_sign, split_call_number
from authorsign.text import one_line
from signbot.dialog import buttons
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.talk.classes import class_in, classes_among
from signbot.dialog.talk.shape import shape_of
from signbot.dialog.talk.words import hear
from signbot.dialog.turn import Turn
from signbot.events import Button, Reply
from signbot.library import books
from signbot.records import State, describe
from signbot.richtext import joined, short
from signbot.store import classes


async def ask_class(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    turn.ask(buttons.MOVE, record.id)
    own = record.book.class_index if record.state is State.STORED else None
    rows = await class_buttons(turn, lambda label, class_id: buttons.INTO(label, record.id, class_id), but_for=own)
    return Reply(turn.t("ask-class", book=describe(record.book)), [*rows, back(turn.t, record)])


async def class_buttons(
    turn: Turn, into: Callable[[str, int], Button], but_for: str | None = None
) -> list[list[Button]]:
    """The classes used lately, and then the fiction without an index, whose id is 0."""
    t = turn.t
    recent = await classes.recent(turn.db, turn.library.id, 4) if turn.sender.private else []
    choices = [
        into(t.plain("button-into", label=short(label, 20)), class_id) for class_id, label in recent if label != but_for
    ]
    return [choices[:3], [] if but_for == "" else [into(t.plain("button-into-fiction"), 0)]]


async def typed_class(turn: Turn, text: str) -> str | None:
    """The class that a message names, or None if it is something else, such as the next book."""
    line = one_line(text[:200])
    if (label := class_in(hear(line))) is not None:
        return label
    if line[:1].isalnum() and " " not in line and ";" not in line and any(map(str.isdigit, line)):
        return normal_class(line)
    if line[:1] + line[-1:] in ('""', "«»", "„“", "“”"):
        return normal_class(line[1:-1])
    known = await classes.named(turn.db, turn.library.id, line) if line else None
    return known.label if known else None


async def take_class(turn: Turn, text: str, book_id: int) -> Reply | None:
    label = await typed_class(turn, text)
    if label is None and shape_of(text).book is None and len(named := classes_among(hear(text))) == 1:
        label = named[0]
    return None if label is None else await change_book(turn, books.move, book_id, label)


async def move_into(turn: Turn, book_id: int, class_id: int) -> Reply:
    await turn.book(book_id)
    return await change_book(turn, books.move, book_id, await turn.class_label(class_id))


async def ask_sign(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    turn.ask(buttons.SIGN, record.id)
    return Reply(turn.t("ask-sign", book=describe(record.book), sign=record.sign), [back(turn.t, record)])


async def take_sign(turn: Turn, text: str, book_id: int) -> Reply | None:
    line = one_line(text[:200])
    parts = split_call_number(line)
    stands_alone = parts and (
        not parts[0] or is_class(parts[0]) or shape_of(parts[0]).book is None or not hear(parts[0]).runs
    )
    sign = read_sign(line) or (parts[1] if parts and stands_alone else None)
    if sign:
        return await change_book(turn, books.set_sign, book_id, sign)
    if len(line) < 12 and ";" not in line and any(map(str.isdigit, line)):
        reply = await ask_sign(turn, book_id)
        return replace(reply, text=joined([turn.t("not-a-sign", text=line), reply.text]))
    return None
