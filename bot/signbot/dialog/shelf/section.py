"""«Раздел Р2»: the class of the books that follow."""

import time

from signbot.dialog import buttons
from signbot.dialog.book.call_number import class_buttons, typed_class
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.events import Button, Reply, Word
from signbot.richtext import RichText, joined

_IDLE_SECONDS = 2 * 3600
"""It lapses, lest tomorrow's books go to today's class."""


def begin(turn: Turn, label: str) -> None:
    turn.member.section, turn.member.section_until = label, int(time.time()) + _IDLE_SECONDS


def in_force(turn: Turn) -> RichText | None:
    return None if turn.section is None else turn.t("section-on", label=class_name(turn.t, turn.section))


def end_button(turn: Turn) -> list[Button]:
    return [] if turn.section is None else [buttons.END_SECTION(turn.t.plain("button-end-section"))]


def announce(turn: Turn, label: str) -> Reply:
    if not turn.sender.private:
        return Reply(turn.t("private-only"))
    begin(turn, label)
    rows = [[button.said_as(Word.UNDO)] for button in end_button(turn)]
    return Reply(joined([in_force(turn), turn.t("section-how")]), rows)


async def ask(turn: Turn) -> Reply:
    if not turn.sender.private:
        return Reply(turn.t("private-only"))
    turn.ask(buttons.ASK_SECTION)
    rows = await class_buttons(turn, buttons.SECTION, but_for=turn.section)
    return Reply(joined([in_force(turn), turn.t("ask-section")]), [*rows, end_button(turn)])


async def take_class(turn: Turn, text: str) -> Reply | None:
    label = await typed_class(turn, text)
    return None if label is None else announce(turn, label)


async def choose(turn: Turn, class_id: int) -> Reply:
    return announce(turn, await turn.class_label(class_id))


async def end(turn: Turn) -> Reply:
    if turn.sender.private:
        turn.member.section, turn.member.section_until = "", 0
    return Reply(turn.t("section-off"), apart=True)
