"""Changes one book, and shows its card with what has changed and the button that undoes it."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.card import card
from signbot.dialog.events import Button, Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import resigned_lines, what_it_was
from signbot.library import books
from signbot.library.keeper import Arguments, Operation
from signbot.library.plan import Change, Plan
from signbot.library.standing import Standing, with_standing
from signbot.library.twins import Offer
from signbot.records import State
from signbot.richtext import Line
from signbot.store import handles

OFFERS = "offers"


async def look(turn: Turn, book_id: int) -> Standing:
    return (await turn.keeper.rehearse(with_standing, books.look, book_id)).result


async def plan_for(
    turn: Turn, operation: Operation[Arguments, int], *arguments: Arguments.args, **options: Arguments.kwargs
) -> Plan[Standing]:
    return await turn.keeper.plan(with_standing, operation, *arguments, **options)


async def change_book(
    turn: Turn, operation: Operation[Arguments, int], *arguments: Arguments.args, **options: Arguments.kwargs
) -> Reply:
    plan = await plan_for(turn, operation, *arguments, **options)
    await turn.keeper.write(plan)
    already = not (plan.packs or plan.change.offers)
    return await changed_card(turn, plan.result, plan.change, turn.t.plain("toast-already") if already else "")


async def changed_card(turn: Turn, standing: Standing, change: Change, toast: str = "") -> Reply:
    t, record = turn.t, standing.record
    if change.offers:
        return await _twin_card(turn, standing, change.offers[0])
    remarks: list[Line] = []
    for before, after in change.edits:
        # Of another book, only a new heading needs a line: a new sign is in the list of those to relabel.
        if before and before.state is not State.LOOKED_UP and (after.id == record.id or before.book != after.book):
            remarks.append(what_it_was(t, before, after) if after.id == record.id or turn.sender.private else None)
    if change.removed and record.state is State.LOOKED_UP:
        remarks.append(t("card-unshelved"))
    remarks += resigned_lines(turn.t, change, turn.sender.private, but_for=record.id)
    # A book that has just been stored or removed has its own button for that.
    undoable = any(edit.was_stored for edit in change.edits)
    reply = await card(turn, standing, *remarks, toast=toast)
    if not undoable or record.state is State.REMOVED:
        return reply
    return replace(reply, buttons=[*reply.buttons, [buttons.UNDO(t.plain("button-undo-change"), change.id)]])


async def _twin_card(turn: Turn, standing: Standing, offer: Offer) -> Reply:
    """The card of the same book that was there, in place of the one that was to be stored."""
    t, known = turn.t, standing.record
    handle = await handles.add(turn.db, turn.member.id, OFFERS, [offer])
    was_stored = offer["before"] is not None and "state" not in offer["before"]
    same: Button = buttons.COPY(t.plain("button-count-copy"), known.id, known.copies + 1)
    if was_stored:
        same = buttons.JOIN(t.plain("button-join"), handle, 0)
    first = [[same], [buttons.ANOTHER(t.plain("button-another"), handle, 0)]]
    return await card(turn, standing, t("twin-unchanged") if was_stored else None, first=first, twin=True)
