"""The button that undoes a change. Its reply has the button that undoes that."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.change import changed_card
from signbot.dialog.book.twins import twins_buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import change_counts, mention, removed_line, resigned_lines
from signbot.events import Reply, Word
from signbot.language import Translator
from signbot.library import undo as journal
from signbot.library.plan import Change, Plan
from signbot.library.undo import Undone
from signbot.records import State
from signbot.richtext import Line, joined

_MOST_NAMED = 5


async def undo(turn: Turn, change_id: int) -> Reply:
    return await _reply(turn, await turn.writer.change(journal.undo, change_id))


async def redo(turn: Turn, change_id: int) -> Reply:
    return await _reply(turn, await turn.writer.change(journal.redo, change_id))


async def _reply(turn: Turn, plan: Plan[Undone]) -> Reply:
    """A second «отмена», sent because the first got no answer, must not bring the change back."""
    reply = await _what_was_undone(turn, plan)
    rows = [[one.said_as(Word.RESTORE) if one.word is Word.UNDO else one for one in row] for row in reply.buttons]
    return replace(reply, buttons=rows)


async def _what_was_undone(turn: Turn, plan: Plan[Undone]) -> Reply:
    t, undone, change = turn.t, plan.result, plan.change
    if not (change.id or change.twins):
        return Reply(toast=t.plain("toast-changed" if undone.passed_over else "toast-already"))
    if undone.book:
        return await changed_card(turn, undone.book, change, t.plain("toast-done") if change.id else "")
    passed_over = t("batch-passed-over", count=undone.passed_over) if undone.passed_over else None
    named = _named_books(t, change) if turn.sender.private else []
    return await summary_reply(turn, change, *named, passed_over)


def _named_books(t: Translator, change: Change) -> list[str]:
    """Where they are few, the books as they now stand. Those with new signs have a list of their own."""
    if change.added + change.removed + change.altered > _MOST_NAMED:
        return []
    lines = []
    for edit in change.edits:
        if edit.after.state is State.REMOVED:
            lines.append(removed_line(t, edit.after))
        elif not edit.is_resigned:
            lines.append(f"• {mention(t, edit.after, with_class=True)}")
    return lines


async def summary_reply(turn: Turn, change: Change, *remarks: Line) -> Reply:
    """What a change did to many books."""
    t = turn.t
    counts = change_counts(t, change)
    if change.twins:
        counts.append(t("batch-twins", count=change.twins))
    if change.collisions:
        counts.append(t("batch-clashes", count=change.collisions))
    rows = [
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if change.collisions else [],
        *await twins_buttons(turn, change),
        [buttons.UNDO(t.plain(_undoing(change)), change.id)] if change.id else [],
    ]
    lines = [joined(counts, " ") if counts else None, *resigned_lines(t, change, turn.sender.private), *remarks]
    return Reply(joined(lines), rows)


def _undoing(change: Change) -> str:
    if change.altered or bool(change.added) == bool(change.removed):
        return "button-undo-change"
    return "button-restore" if change.removed else "button-undo-all"
