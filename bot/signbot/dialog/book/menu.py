"""«More…»: what the card leaves out, and the simplest things to do to a book: count it, remove it, bring it back."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book import collision, readings, volumes
from signbot.dialog.book.card import card, heading, status
from signbot.dialog.book.change import change_book, look, plan_for
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, mention
from signbot.events import Reply
from signbot.library import books
from signbot.library.standing import Standing
from signbot.records import MOST_COPIES
from signbot.richtext import joined, short


async def show_card(turn: Turn, book_id: int) -> Reply:
    return await card(turn, await look(turn, book_id))


async def menu(turn: Turn, book_id: int) -> Reply:
    await turn.stored_book(book_id)
    return await _menu(turn, await look(turn, book_id))


async def _menu(turn: Turn, standing: Standing, toast: str = "") -> Reply:
    t, record = turn.t, standing.record
    neighbours = standing.neighbours if turn.sender.private else {}
    beside = [t(f"card-{side}", book=mention(t, other, 36)) for side, other in neighbours.items()]
    collided, remedies = collision.in_full(turn, standing)
    counts = {"button-fewer": record.copies - 1, "button-more": record.copies + 1}
    to_class = t.plain("button-to-class", label=short(class_name(t, record.book.class_index), 16))
    rows = [
        *remedies,
        [buttons.WHY(t.plain("button-why"), record.id), buttons.REMOVE(t.plain("button-remove"), record.id)],
        [buttons.CORRECT(t.plain("button-correct"), record.id), buttons.MOVE(t.plain("button-move"), record.id)],
        [buttons.SIGN(t.plain("button-spine"), record.id), buttons.COPIES(t.plain("button-copies"), record.id)],
        [
            buttons.COUNT(t.plain(key), record.id, record.copies, count)
            for key, count in counts.items()
            if 0 < count <= MOST_COPIES
        ],
        volumes.button(t, record),
        readings.swap_button(t, record, await turn.rules(record.edition)),
        [buttons.CARD(t.plain("button-card"), record.id), buttons.AROUND(to_class, record.id)],
    ]
    return Reply(
        joined([*heading(record), status(t, record, t("card-in-stock")), *beside, *collided]), rows, toast=toast
    )


async def count(turn: Turn, book_id: int, shown: int, copies: int) -> Reply:
    plan = await plan_for(turn, books.set_copies, book_id, shown, copies)
    await turn.writer.write(plan)
    toast = turn.t.plain("card-copies", count=copies) if plan.change.id else turn.t.plain("toast-already")
    return await _menu(turn, plan.result, toast)


async def step_to(turn: Turn, book_id: int, copies: int) -> Reply:
    """This button does not carry the count that it was shown under, but that was one more or one fewer."""
    record = await turn.stored_book(book_id)
    return await count(turn, book_id, copies - 1 if record.copies < copies else copies + 1, copies)


async def count_copy(turn: Turn, book_id: int, copies: int) -> Reply:
    return await change_book(turn, books.set_copies, book_id, copies - 1, copies)


async def remove(turn: Turn, book_id: int) -> Reply:
    reply = await change_book(turn, books.remove, book_id)
    return replace(reply, toast=turn.t.plain("toast-removed")) if reply.toast else reply


async def restore(turn: Turn, book_id: int) -> Reply:
    return await change_book(turn, books.restore, book_id)
