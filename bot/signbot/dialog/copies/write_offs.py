"""Which copies to write off, her one yes, and what has been written off."""

from dataclasses import replace

from signbot import stock
from signbot.accession import date_text, numbers_text
from signbot.actions.copies import WhichCopies, WrittenOff
from signbot.dialog import buttons, kept, offers
from signbot.dialog.book.card import back
from signbot.dialog.copies import phrases
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import and_more, mention, words
from signbot.events import Reply, Word
from signbot.records import describe
from signbot.richtext import Line, joined, short

_MOST_NAMED = 10
_MOST_BUTTONS = 6


@words
async def _which(which: WhichCopies, turn: Turn) -> Reply:
    t, request, record = turn.t, which.request, which.record
    turn.shown = [record.id]
    turn.ask(buttons.DO, await turn.session.keep(kept.REQUEST, kept.as_data(replace(request, count=0))))
    numbers = stock.numbers(stock.on_hand(record.stock))
    choices = {}
    if request.count < 2 and len(numbers) <= _MOST_BUTTONS:
        choices = {f"№ {number}": replace(request, numbers=(number,)) for number in numbers}
    if not request.count:
        choices |= {t.plain("button-just-one"): replace(request, count=1)} if not numbers else {}
        choices[t.plain("button-write-off-all", count=record.copies)] = replace(request, count=record.copies)
    row = [await offers.button(turn, label, choice) for label, choice in choices.items()]
    question = t("ask-write-off-numbers", numbers=short(numbers_text(numbers), 200)) if numbers else t("ask-write-off")
    return Reply(joined([mention(t, record, with_class=True), question]), [*in_rows(row, 2), back(t, record)])


@words
async def _written_off(outcome: WrittenOff, turn: Turn) -> Reply:
    t, request, parts = turn.t, outcome.request, outcome.parts
    lines: list[Line] = []
    for record, lots in parts[:_MOST_NAMED]:
        left = t.plain(
            "write-off-left" if outcome.change else "write-off-leaves", count=record.copies - stock.count(lots)
        )
        lines += [
            f"{' '.join(record.label)} — {describe(record.book, 50)}",
            f"• {phrases.counted(t, lots, 80)}; {left}",
        ]
    lines.append(and_more(t, len(parts) - _MOST_NAMED))
    reason = t("write-off-reason", text=short(request.reason, 100).rstrip(".")) if request.reason else None
    values: dict[str, str | int] = {
        "count": sum(stock.count(part.lots) for part in parts),
        "date": date_text(request.day),
    }
    turn.shown = [part.record.id for part in parts[:_MOST_NAMED]]
    if outcome.change:
        undo = buttons.UNDO(t.plain("button-undo-change"), outcome.change)
        return Reply(joined([joined([t("write-off-done", **values), reason], " "), *lines]), [[undo]])
    yes = await offers.button(turn, t.plain("button-yes"), request)
    row = [yes.said_as(Word.YES), buttons.DROP(t.plain("button-no"))]
    return Reply(joined([*lines, reason, t("propose-write-off", **values)]), [row])
