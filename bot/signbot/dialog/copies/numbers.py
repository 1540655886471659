"""The copy that a number has found, whose a new number is, and the setting that numbers new copies."""

from dataclasses import replace

from signbot import stock
from signbot.accession import numbers_text
from signbot.actions.copies import CopyFound, NumberingShown
from signbot.actions.editing import WhoseNumbers
from signbot.dialog import buttons, offers, recent
from signbot.dialog.book.card import back, heading
from signbot.dialog.copies import phrases
from signbot.dialog.turn import Turn
from signbot.dialog.wording import mention, words
from signbot.events import Reply, Word
from signbot.records import State
from signbot.requests import Numbering, Undo, WriteOff
from signbot.richtext import Line, joined, short


@words
async def _copy(found: CopyFound, turn: Turn) -> Reply:
    t, (record, lot) = turn.t, found
    await recent.show_in_passing(turn, [record.id])
    lines = [*heading(record), phrases.sentence(phrases.details(t, [lot]))]
    if lot.written_off:
        lines.append(phrases.sentence(phrases.gone(t, lot)))
        row = [await offers.button(turn, t.plain("button-reinstate"), Undo(book=record.id, number=lot.number))]
    else:
        lines.append(t("copies-in-all", count=record.copies) if record.copies > 1 else None)
        row = [await offers.button(turn, t.plain("button-write-off"), WriteOff(numbers=(lot.number,), asks=True))]
    row = [row[0].said_as(Word.NONE)]
    row += [buttons.BOOK(t.plain("button-rest"), record.id)] if record.state is State.STORED else []
    return Reply(joined(lines), [row])


@words
async def _whose(question: WhoseNumbers, turn: Turn) -> Reply:
    t, (request, record, new, total) = turn.t, question
    turn.shown = [record.id]
    own = stock.numbers(stock.on_hand(record.stock))
    added = replace(request, copies=total, seen_copies=record.copies)
    rows = [[await offers.button(turn, t.plain("button-add-copies", count=total - record.copies, total=total), added)]]
    if len(own) == len(new) == record.copies:
        rows.append([await offers.button(turn, t.plain("button-renumber"), replace(request, numbers=tuple(own)))])
    numbers = {"own": short(numbers_text(own), 80), "new": short(numbers_text(new), 80)}
    hint = t("hint-renumber", old=own[-1], new=new[0]) if len(rows) == 1 else None
    text = joined([mention(t, record, with_class=True), t("ask-whose-number", **numbers), hint])
    return Reply(text, [*rows, back(t, record)])


@words
async def _numbering(shown: NumberingShown, turn: Turn) -> Reply:
    t = turn.t
    lines: list[Line] = [t("numbering-on", number=shown.next_number) if shown.next_number else t("numbering-off")]
    lines.append(t("numbering-on-labels") if shown.on_labels else None)
    if shown.request == Numbering():
        turn.ask(buttons.NUMBERING)
        lines.append(t("ask-last-number"))
    on_labels = t.plain("button-numbers-off-labels" if shown.on_labels else "button-numbers-on-labels")
    rows = [
        [buttons.END_NUMBERING(t.plain("button-end-numbering"))] if shown.next_number else [],
        [buttons.LABEL_NUMBERS(on_labels, int(not shown.on_labels))],
        [buttons.INVENTORY(t.plain("command-inventory")), buttons.SETTINGS(t.plain("key-settings"))],
    ]
    return Reply(joined(lines), rows)
