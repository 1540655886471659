"""Remembers the last book and the last buttons, so that «да», «отмена» or a class alone has something to refer to."""

import re
import time

from authorsign.text import fold
from signbot.dialog.buttons import verb_name
from signbot.dialog.events import Press, Reply, Word
from signbot.dialog.turn import Turn
from signbot.records import InHand

_SECONDS = 3600
_MOST_BUTTONS = 20


def recall(turn: Turn) -> None:
    in_hand = turn.member.in_hand
    if in_hand.group == turn.sender.group and in_hand.until > time.time():
        turn.in_hand = in_hand


def remember(turn: Turn, replies: list[Reply]) -> None:
    if turn.small_talk or not any(reply.text for reply in replies):
        return
    buttons = [button for reply in replies for row in reply.buttons for button in row][:_MOST_BUTTONS]
    turn.member.in_hand = InHand(
        turn.sender.group,
        int(time.time()) + _SECONDS,
        turn.in_hand.books if turn.shown is None else turn.shown,
        turn.shown is not None,
        [(button.label, button.data, button.word) for button in buttons],
    )


def said_as(turn: Turn, word: Word) -> Press | None:
    """The button that a word stands for, if there is just one."""
    found = [data for _, data, its_word in turn.in_hand.buttons if its_word == word]
    return Press(found[0]) if len(found) == 1 else None


def typed(turn: Turn, text: str) -> Press | None:
    """The button whose label she has typed out, leaving off the sign or the count after it."""
    wanted = fold(text) if len(text) < 60 else ""
    for label, data, _ in turn.in_hand.buttons if wanted else ():
        if wanted == fold(re.split(" [→·] ", label)[0]):
            return Press(data)
    return None


def offered(turn: Turn, verb: str) -> str | None:
    """The data of such a button under the last reply."""
    return next((data for _, data, _ in turn.in_hand.buttons if verb_name(data) == verb), None)
