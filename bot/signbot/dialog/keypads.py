"""Fits a reply's buttons to a channel that shows only a few: the rest are a tap away, under the same text."""

from collections.abc import Sequence
from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.arrivals import Taken
from signbot.dialog.turn import Turn
from signbot.events import Button, Keypad, Press, Reply
from signbot.language import Translator
from signbot.richtext import joined
from signbot.store import handles

_KEYPAD = "keypad"
_BESIDE_A_LIST = 4
"""An arrow either way, and two buttons of the list's own."""

Rows = Sequence[Sequence[Button]]


def page_size(turn: Turn, usual: int) -> int:
    """For a list with a button for each item, so that its arrows stay in sight."""
    keypad = turn.sender.keypad
    return min(usual, keypad.in_all - _BESIDE_A_LIST) if keypad else usual


def pages_of(rows: Rows, keypad: Keypad) -> list[Rows]:
    """Where there are several, each leaves a row for the button that leads to the next."""
    rows = [part for row in rows for part in buttons.in_rows(row, keypad.in_a_row)]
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
    return [*pages[page], [buttons.OTHER_BUTTONS(label, handle, following)]]


async def fitted(turn: Turn, reply: Reply) -> Reply:
    if turn.sender.keypad is None:
        return reply
    pages = pages_of(reply.buttons, turn.sender.keypad)
    if len(pages) == 1:
        return replace(reply, buttons=pages[0])
    kept = [[[(button.label, button.data) for button in row] for row in page] for page in pages]
    handle = await handles.add(turn.db, turn.member.id, _KEYPAD, {"text": str(reply.text), "pages": kept})
    return replace(reply, buttons=shown_page(turn.t, pages, 0, handle))


async def page_asked_for(turn: Turn, event: Taken) -> Reply | None:
    """To turn a page is no move in the conversation: a question still waits, and «да» means what it did."""
    if not (isinstance(event, Press) and buttons.verb_name(event.data) == buttons.OTHER_BUTTONS.name):
        return None
    return await _kept_page(turn, *buttons.OTHER_BUTTONS.arguments(event.data))


async def _kept_page(turn: Turn, handle: int, page: int) -> Reply:
    kept = await turn.handle(_KEYPAD, handle)
    pages = [[[Button(label, data) for label, data in row] for row in rows] for rows in kept["pages"]]
    return Reply(joined([kept["text"]]), shown_page(turn.t, pages, page % len(pages), handle))
