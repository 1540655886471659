"""Answers a sentence about labels: for which books, how many, on what paper and from which cell."""

import re

from signbot.dialog import buttons, recent
from signbot.dialog.printing import labels
from signbot.dialog.talk.classes import numbers_among, ordinal_in
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.mentions import mentioned_class
from signbot.dialog.talk.plain import Step
from signbot.dialog.talk.shape import names_in
from signbot.dialog.talk.words import Said, hear
from signbot.dialog.turn import Turn
from signbot.dialog.wording import mention
from signbot.events import Command, Press, Reply
from signbot.files.labels import SHEETS
from signbot.records import Record
from signbot.richtext import joined

_EXCEPT = re.compile(r"\b(?:кроме|крім|окрім|освен)\b", re.I)
_FROM_A_CELL = re.compile(r"\b(?:с|со|з|із|от) (?:(\S+) )?(?:ячейк|клітин|клетк|наклейк|наліпк)\w*(?: ([0-9]+))?", re.I)
_USED = re.compile(r"\b(?:первые|перші|първите) (\w+)", re.I)


async def answer(turn: Turn, said: Said, found: list[Record], intent: Intent) -> Step:
    t = turn.t
    if not turn.sender.private:
        return Command("labels")
    cell, rest = _first_cell(said)
    if (intent is Intent.PAPER or (cell and not found)) and (printing := recent.offered(turn, buttons.PRINT.name)):
        _, scope, row_id, start = printing.split(":")
        sheet = next((str(number) for number in numbers_among(rest) if str(number) in SHEETS), None)
        shown = (scope, int(row_id), cell or int(start))
        return Press(buttons.SHEET.data(*shown, sheet) if sheet else buttons.LABELSHEET.data(*shown))
    if _EXCEPT.search(said.text):
        return Press(buttons.LABELCLASSES.data(0))
    if label := await mentioned_class(turn, rest):
        return Command("labels", label)
    if len(found) > 1:
        rows = [[buttons.LABELSHEET(mention(t, one, 36), "book", one.id, cell or 1)] for one in found]
        return Reply(t("labels-which"), rows)
    if not found and intent is Intent.LABELS and names_in(said.text):
        return Reply(joined([t("labels-store-first"), t("hint-example")]), [[buttons.LABELS(t.plain("button-labels"))]])
    if not found:
        return Command("labels")
    fewer = [number for number in numbers_among(rest) if 0 < number < found[0].copies]
    return await labels.options(turn, f"book-{fewer[0]}" if fewer else "book", found[0].id, cell or 1)


def _first_cell(said: Said) -> tuple[int | None, Said]:
    """«С шестой ячейки», «первые пять использованы»; and the sentence without those words."""
    cell, words = None, _FROM_A_CELL.search(said.text)
    if words:
        cell = ordinal_in(words[2] or words[1] or "")
    elif (words := _USED.search(said.text)) and (used := ordinal_in(words[1])):
        cell = used + 1
    if not (cell and words):
        return None, said
    rest = said.text[: words.start()] + said.text[words.end() :]
    return cell, hear(f"{rest} {said.copies} шт." if said.copies else rest)
