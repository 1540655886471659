"""Fits a reply's buttons to a channel that shows only a few: the rest are a tap away, under the same text."""

import re
from collections.abc import Sequence
from dataclasses import replace

from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.events import Button, Keypad, Press, Reply
from signbot.language import Translator
from signbot.richtext import joined

_KEYPAD = "keypad"
_OTHER_BUTTONS = re.compile("otherbuttons:([0-9]{1,18}):([0-9]{1,18})")
"""The handle of their reply, and a page of them."""

Rows = Sequence[Sequence[Button]]


def pages_of(rows: Rows, keypad: Keypad) -> list[Rows]:
    """Where there are several, each leaves a row for the button that leads to the next."""
    rows = [part for row in rows for part in in_rows(row, keypad.in_a_row)]
    if sum(map(len, rows)) <= keypad.in_all and len(packed := _packed(rows, keypad)) <= keypad.rows:
        return [packed]
    pages: list[Rows] = []
    while rows:
        page, rows = _first_page(rows, keypad)
        pages.append(page)
    return pages


def _packed(rows: Rows, keypad: Keypad) -> Rows:
    """A few buttons in too many rows: the neighbours with the shortest labels share one, so that none is hidden."""
    while len(rows) > keypad.rows:
        pairs = {place: [*rows[place], *rows[place + 1]] for place in range(len(rows) - 1)}
        fitting = [place for place, pair in pairs.items() if len(pair) <= keypad.in_a_row]
        if not fitting:
            break
        place = min((sum(len(button.label) for button in pairs[place]), place) for place in fitting)[1]
        rows = [*rows[:place], pairs[place], *rows[place + 2 :]]
    return rows


def _first_page(rows: Rows, keypad: Keypad) -> tuple[Rows, Rows]:
    """Returns the rows that are left too."""
    page: list[Sequence[Button]] = []
    left, room = list(rows), keypad.in_all - 1
    while left and room and len(page) < keypad.rows - 1:
        row = left.pop(0)
        if len(row) > room:
            left.insert(0, row[room:])
        page.append(row[:room])
        room -= len(page[-1])
    return page, left


def shown_page(t: Translator, pages: Sequence[Rows], page: int, handle: int) -> Rows:
    """The last leads back to the first."""
    following = (page + 1) % len(pages)
    label = t.plain("button-other-buttons", page=following + 1, pages=len(pages))
    return [*pages[page], [Button(label, f"otherbuttons:{handle}:{following}")]]


async def fitted(turn: Turn, reply: Reply) -> Reply:
    if turn.session.sender.keypad is None:
        return reply
    pages = pages_of(reply.buttons, turn.session.sender.keypad)
    if len(pages) == 1:
        return replace(reply, buttons=pages[0])
    kept = [[[(button.label, button.data) for button in row] for row in page] for page in pages]
    handle = await turn.session.keep(_KEYPAD, {"text": str(reply.text), "pages": kept})
    return replace(reply, buttons=shown_page(turn.t, pages, 0, handle))


async def page_asked_for(turn: Turn, event: object) -> Reply | None:
    """To turn a page is no move in the conversation: a question still waits, and «да» means what it did."""
    found = _OTHER_BUTTONS.fullmatch(event.data) if isinstance(event, Press) else None
    return await _kept_page(turn, int(found[1]), int(found[2])) if found else None


async def _kept_page(turn: Turn, handle: int, page: int) -> Reply:
    kept = await turn.session.kept(_KEYPAD, handle)
    pages = [[[Button(label, data) for label, data in row] for row in rows] for rows in kept["pages"]]
    return Reply(joined([kept["text"]]), shown_page(turn.t, pages, page % len(pages), handle))
