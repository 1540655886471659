"""The reply to many books in one message, one a line."""

from dataclasses import replace

from authorsign.shelf import Kind
from signbot.dialog import buttons
from signbot.dialog.book import shelf_offer, volumes
from signbot.dialog.book.call_number import class_buttons
from signbot.dialog.book.change import OFFERS
from signbot.dialog.book.twins import twins_buttons
from signbot.dialog.shelf import section
from signbot.dialog.turn import Turn
from signbot.dialog.undo import summary_reply
from signbot.dialog.wording import and_more, cause, change_counts, mention, removed_line, what_it_was
from signbot.errors import RefusalError
from signbot.events import Button, Reply, text_file
from signbot.language import Translator
from signbot.library import messages, twins
from signbot.library.messages import Entered, Fate, Outcome
from signbot.library.plan import Change
from signbot.records import State, describe
from signbot.richtext import Line, RichText, code, joined, short
from signbot.store import handles

_LINES_IN_A_MESSAGE = 20
_LIST = "list"
BOOKS = "books"
"""The kind of a handle that names books, and perhaps a class for them."""


async def listing(
    turn: Turn, entered: Entered, change: Change, edited: bool, done: RichText | None = None
) -> list[Reply]:
    """`done` says what has happened, where the counts of the change would not."""
    t, outcomes = turn.t, entered.outcomes
    lines = [_line(t, outcome) for outcome in outcomes]
    lines += [removed_line(t, gone) for gone in entered.removed]
    own = [one.record for one in outcomes if one.record and one.fate is not Fate.TWIN and not one.unsure]
    classless = [record.id for record in own if record.state is State.LOOKED_UP]
    turn.shown = classless or [record.id for record in own]
    counts = {
        "batch-classless": len(classless),
        "batch-unsure": sum(one.unsure for one in outcomes),
        "batch-failed": sum(one.fate is Fate.FAILED for one in outcomes),
        "batch-clashes": sum(one.kind not in (None, Kind.SAME_AUTHOR) for one in outcomes),
    }
    nothing = [] if classless else [t("batch-unchanged") if edited else t("batch-stored", count=0)]
    said = [*(change_counts(t, change) or nothing), *(t(key, count=count) for key, count in counts.items() if count)]
    if done:
        said = [done]
    added = [one.record for one in outcomes if one.fate is Fate.NEW and one.record and one.record.class_id]
    offers = await shelf_offer.questions(turn, added)
    asked: list[Line] = [line for line, _ in offers]
    summary = joined([joined(said, " "), *asked, t("ask-list-class") if classless else section.in_force(turn)])
    rows = [
        *(row for _, row in offers),
        *(await _class_buttons(turn, classless) if classless else []),
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if counts["batch-clashes"] or change.collisions else [],
        *await twins_buttons(turn, change),
        *await _undo_buttons(turn, entered, change, edited),
    ]
    text = joined([*lines, "", summary])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(text) < 3000:
        return [Reply(text, rows)]
    return [Reply(summary, rows), text_file("signs.txt", map(str, lines))]


async def _class_buttons(turn: Turn, ids: list[int]) -> list[list[Button]]:
    handle = await handles.add(turn.db, turn.member.id, BOOKS, {"books": ids})
    return await class_buttons(turn, lambda label, class_id: buttons.ALL_INTO(label, handle, class_id))


def _line(t: Translator, outcome: Outcome) -> Line:
    record = outcome.record
    if outcome.error:
        return f"✗ {short(outcome.text, 30)}: {short(cause(t, outcome.error), 80)}"
    if record is None:
        return f"✗ {short(outcome.text, 45)} ({t.plain('remark-not-stored')})"
    if outcome.unsure:
        return f"? {short(outcome.text, 45)} ({t.plain('remark-unsure')})"
    if record.state is State.REMOVED:
        return removed_line(t, record)
    remarks = []
    if outcome.fate is Fate.TWIN:
        remarks.append(t.plain("remark-copy") + (f" ×{record.copies}" if record.copies > 1 else ""))
    elif outcome.guessed_word:
        remarks.append(t.plain("remark-guess", word=short(outcome.guessed_word, 20)))
    if outcome.fate is not Fate.TWIN and record.copies > 1:
        remarks.append(f"×{record.copies}")
    if outcome.given_class:
        remarks.append(t.plain("remark-shelved", index=short(outcome.given_class, 24)))
    if outcome.kind:
        remarks.append(t.plain(f"remark-{outcome.kind}"))
    parts: list[Line] = [code(" ".join(record.label)), describe(record.book, 45)]
    line = joined([*parts, f"({'; '.join(remarks)})" if remarks else None], " ")
    return joined([line, what_it_was(t, outcome.before, record) if outcome.before else None], " — ")


async def _undo_buttons(turn: Turn, entered: Entered, change: Change, edited: bool) -> list[list[Button]]:
    t = turn.t
    if not edited:
        return [[buttons.UNDO(t.plain("button-undo-all"), change.id)]] if change.id else []
    # This reply replaces the first one, so it has to undo the whole list as well as the edit.
    rows = [[buttons.UNDO(t.plain("button-undo-change"), change.id)]] if change.id else []
    own = [one.record for one in entered.outcomes if one.record and one.record.id == one.line.book_id]
    if ids := [record.id for record in own if record.state is State.STORED]:
        handle = await handles.add(turn.db, turn.member.id, _LIST, ids)
        rows.append([buttons.UNLIST(t.plain("button-undo-all"), handle)])
    return rows


async def remove_all(turn: Turn, handle: int) -> Reply:
    plan = await turn.writer.change(messages.remove_all, await turn.handle(_LIST, handle))
    return await summary_reply(turn, plan.change) if plan.change.id else Reply(toast=turn.t.plain("toast-already"))


async def add_copies(turn: Turn, handle: int) -> Reply:
    """For the books of a list or a file that were there already."""
    plan = await turn.writer.change(twins.add_copies, await turn.handle(OFFERS, handle))
    t, change = turn.t, plan.change
    if not change.id:
        return Reply(toast=t.plain("toast-changed"))
    counted = [f"• {mention(t, edit.after)}" for edit in change.edits] if turn.sender.private else []
    more = and_more(t, change.altered - len(counted)) if counted else None
    return replace(await summary_reply(turn, change, *counted, more), apart=True)


async def into_volumes(turn: Turn, book_id: int, count: int) -> list[Reply]:
    titles = volumes.titles(await turn.stored_book(book_id), count)
    if len(titles) != count or not titles:
        raise RefusalError("toast-changed")
    plan = await turn.writer.change(messages.into_volumes, book_id, titles)
    is_whole = all(outcome.fate is not Fate.TWIN for outcome in plan.result.outcomes)
    done = turn.t("batch-volumes", count=count) if is_whole else None
    return await listing(turn, plan.result, plan.change, edited=False, done=done)
