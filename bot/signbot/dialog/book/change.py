"""Changes one book, and shows its card with what has changed and the button that undoes it."""

from authorsign.shelf import class_key
from signbot.dialog import buttons
from signbot.dialog.book.card import News, card
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, resigned_lines, what_it_was
from signbot.events import Reply, Word
from signbot.library import books
from signbot.library.plan import Change, Plan
from signbot.library.standing import Standing, with_standing
from signbot.library.twins import Offer, new_copies
from signbot.library.writer import Arguments, Operation
from signbot.records import State
from signbot.richtext import Line
from signbot.store import handles

OFFERS = "offers"


async def look(turn: Turn, book_id: int) -> Standing:
    return (await turn.writer.rehearse(with_standing, books.look, book_id)).result


async def plan_for(
    turn: Turn, operation: Operation[Arguments, int], *arguments: Arguments.args, **options: Arguments.kwargs
) -> Plan[Standing]:
    return await turn.writer.plan(with_standing, operation, *arguments, **options)


async def change_book(
    turn: Turn, operation: Operation[Arguments, int], *arguments: Arguments.args, **options: Arguments.kwargs
) -> Reply:
    plan = await plan_for(turn, operation, *arguments, **options)
    await turn.writer.write(plan)
    already = not (plan.packs or plan.change.offers)
    return await changed_card(turn, plan.result, plan.change, turn.t.plain("toast-already") if already else "")


async def changed_card(turn: Turn, standing: Standing, change: Change, toast: str = "") -> Reply:
    t, record = turn.t, standing.record
    if change.offers:
        return await _twin_card(turn, standing, change.offers[0])
    was = None
    remarks: list[Line] = []
    for before, after in change.edits:
        if before is None or before.state is State.LOOKED_UP:
            continue
        if after.id == record.id:
            was = what_it_was(t, before, after)
        elif before.book != after.book and turn.sender.private:
            # Of another book, only a new heading needs a line: a new sign is in the list of those to relabel.
            remarks.append(what_it_was(t, before, after))
    if change.removed and record.state is State.LOOKED_UP:
        remarks.append(t("card-unshelved"))
    remarks += resigned_lines(turn.t, change, turn.sender.private, but_for=record.id)
    undo = None
    if any(edit.was_stored for edit in change.edits):
        undo = buttons.UNDO(t.plain("button-undo-change"), change.id)
    elif change.added:
        undo = buttons.REMOVE(t.plain("button-undo"), record.id).said_as(Word.UNDO)
    status = t("card-corrected") if was else None
    if change.added and turn.section is not None and class_key(turn.section) == class_key(record.book.class_index):
        status = t("card-in-section", label=class_name(t, record.book.class_index))
    return await card(turn, standing, News(status, was, remarks, undo=undo), toast)


async def _twin_card(turn: Turn, standing: Standing, offer: Offer) -> Reply:
    """The card of the same book that was there, in place of the one that was to be stored."""
    t, known = turn.t, standing.record
    handle = await handles.add(turn.db, turn.member.id, OFFERS, [offer])
    count, total = new_copies(offer), known.copies + new_copies(offer)
    if not count:
        question = [buttons.JOIN(t.plain("button-join"), handle, 0)]
    elif count == 1:
        question = [buttons.COPY(t.plain("button-count-copy"), known.id, total)]
    else:
        more = buttons.RECOUNT(t.plain("button-add-copies", count=count, total=total), known.id, known.copies, total)
        in_all = buttons.RECOUNT(t.plain("button-copies-in-all", count=count), known.id, known.copies, count)
        question = [more.said_as(Word.YES), *([in_all] if count != known.copies else [])]
    question.append(buttons.ANOTHER(t.plain("button-another"), handle, 0))
    remark = t("ask-copy") if count else t("twin-unchanged")
    return await card(turn, standing, News(t("collision-copy"), remark, question=question))
