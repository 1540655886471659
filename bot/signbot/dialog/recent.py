"""Remembers the last book and the last buttons, so that «да», «отмена» or a class alone has something to refer to."""

import re
import time
from collections.abc import Sequence

from authorsign.text import fold
from signbot.codes import concealed
from signbot.dialog.buttons import verb_name
from signbot.dialog.turn import Turn
from signbot.events import Press, Reply, Word
from signbot.records import RecentContext, token

_SECONDS = 3600
_MOST_BUTTONS = 20
_BEGINNING = 600


def recall(turn: Turn) -> None:
    recent = turn.member.recent
    if recent.group == turn.sender.group and recent.until > time.time():
        turn.recent = recent


def remember(turn: Turn, replies: list[Reply], answered: str) -> None:
    buttons: list[Sequence[str]] = [
        (button.label, button.data, button.word) for reply in replies for row in reply.buttons for button in row
    ]
    if not any(reply.text for reply in replies) or (turn.small_talk and not buttons):
        return
    before = turn.recent
    books, is_latest = before.books if turn.shown is None else turn.shown, turn.shown is not None
    if turn.small_talk:
        labels = {label for label, _, _ in buttons}
        buttons += [button for button in before.buttons if button[0] not in labels]
        books, is_latest = before.books, before.is_latest
    messages = [token_of(text) for text in (answered, *(str(reply.text) for reply in replies)) if text]
    until = int(time.time()) + _SECONDS
    turn.member.recent = RecentContext(turn.sender.group, until, books, is_latest, buttons[:_MOST_BUTTONS], messages)


def token_of(message: str) -> str:
    """Of the letters and digits that it begins with, which no channel changes. A code among them does not count."""
    return token(re.sub(r"\W", "", concealed(message[:_BEGINNING]))[: _BEGINNING // 2])


def said_as(turn: Turn, word: Word) -> Press | None:
    """The button that a word stands for, if there is just one."""
    found = [data for _, data, its_word in turn.recent.buttons if its_word == word]
    return Press(found[0]) if len(found) == 1 else None


def typed(turn: Turn, text: str) -> Press | None:
    """The button whose label she has typed out, leaving off the sign or the count after it."""
    wanted = fold(text) if len(text) < 60 else ""
    for label, data, _ in turn.recent.buttons if wanted else ():
        if wanted == fold(re.split(" [→·] ", label)[0]):
            return Press(data)
    return None


def offered(turn: Turn, verb: str) -> str | None:
    """The data of such a button under the last reply."""
    return next((data for _, data, _ in turn.recent.buttons if verb_name(data) == verb), None)
