"""A check's beginning and its pauses, and the line by which every reply says that one is running."""

from dataclasses import replace

from signbot.actions.stocktake import (
    ChecklistMade,
    DiscardToConfirm,
    Going,
    class_she_is_at,
    is_paused,
    running,
)
from signbot.dialog import buttons
from signbot.dialog.stocktake.phrases import scope_name, stage_button, what_was_seen
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, words
from signbot.events import Reply
from signbot.requests import Stage
from signbot.richtext import Line, RichText, joined
from signbot.stocktake.sightings import Check, Mark
from signbot.stocktake.tally import Tally


def _name(turn: Turn, check: Check) -> str:
    at, name = class_she_is_at(turn.session, check), scope_name(turn.t, check.label)
    return (
        name
        if at == check.label or check.ended
        else turn.t.plain("stocktake-at", name=name, label=class_name(turn.t, at or ""))
    )


def progress_line(turn: Turn, tally: Tally) -> RichText:
    turn.stocktakes_told.add(tally.check.id)
    state = "ended" if tally.check.ended else "paused" if is_paused(turn.session, tally.check) else "running"
    seen, total = tally.progress
    return turn.t(f"stocktake-{state}-progress", name=_name(turn, tally.check), seen=seen, total=total)


async def with_the_stocktake(turn: Turn, replies: list[Reply]) -> list[Reply]:
    check = await running(turn.session) if replies and replies[0].text and not turn.on_a_screen else None
    if check is None or check.ended or check.id in turn.stocktakes_told:
        return replies
    line = turn.t(
        "stocktake-paused" if is_paused(turn.session, check) else "stocktake-running", name=_name(turn, check)
    )
    first = replace(replies[0], text=joined([replies[0].text, line]))
    if turn.small_talk and not (any(first.buttons) or first.keyboard or is_paused(turn.session, check)):
        first = replace(first, buttons=[[stage_button(turn.t, check.id, stage) for stage in (Stage.REPORT, Stage.END)]])
    return [first, *replies[1:]]


@words
async def _going(going: Going, turn: Turn) -> Reply:
    t, tally, check = turn.t, going.tally, going.tally.check
    turn.shown = []
    if is_paused(turn.session, check):
        row = [stage_button(t, check.id, stage) for stage in (Stage.BEGIN, Stage.REPORT)]
        return Reply(joined([progress_line(turn, tally), t("stocktake-pause-how")]), [row])
    named = [one for one in tally.sightings if one.id in tally.meant and one.mark is Mark.HERE]
    hers = [one for one in named if one.id == turn.session.member.at_shelf.last]
    lines: list[Line] = [progress_line(turn, tally)]
    lines += [t("stocktake-last", book=what_was_seen(tally, one).rstrip(".")) for one in (hers or named)[-1:]]
    lines += [t("stocktake-how"), t("stocktake-how-classes") if going.is_new and check.label is None else None]
    stages = (Stage.CHECKLIST, Stage.ASK_DISCARD) if going.is_new else (Stage.REPORT, Stage.PAUSE, Stage.END)
    earlier = (
        [buttons.STOCKTAKE(t.plain("button-stocktake-earlier"), going.earlier.id, Stage.BEGIN)] if going.earlier else []
    )
    return Reply(joined(lines), [[stage_button(t, check.id, stage) for stage in stages], earlier])


@words
async def _ask_to_discard(asked: DiscardToConfirm, turn: Turn) -> Reply:
    t, check = turn.t, asked.tally.check
    question = t("stocktake-ask-discard", name=scope_name(t, check.label), seen=asked.tally.progress[0])
    return Reply(question, [[buttons.DISCARD(t.plain("button-yes"), check.id), buttons.DROP(t.plain("button-no"))]])


@words
async def _checklist(made: ChecklistMade, turn: Turn) -> list[Reply]:
    return [Reply(turn.t("checklist-made")), Reply(document=made.document)]
