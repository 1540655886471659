"""Remembers the last book and the last buttons, so that «да», «отмена» or a class alone has something to refer to."""

import re
import time
from collections.abc import Sequence

from signbot.codes import concealed
from signbot.dialog.turn import Turn
from signbot.events import Button, Reply, Word
from signbot.records import RecentContext, State, token

_SECONDS = 3600
_MOST_BUTTONS = 20
_BEGINNING = 600


def recall(turn: Turn) -> None:
    recent = turn.session.member.recent
    if recent.group == turn.session.sender.group and recent.until > time.time():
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
        labels, words = {label for label, _, _ in buttons}, {word for _, _, word in buttons if word}
        buttons += [button for button in before.buttons if button[0] not in labels and button[2] not in words]
        books, is_latest = before.books, before.is_latest
    messages = [token_of(text) for text in (answered, *(str(reply.text) for reply in replies)) if text]
    session, until = turn.session, int(time.time()) + _SECONDS
    session.member.recent = RecentContext(
        session.sender.group, until, books, is_latest, buttons[:_MOST_BUTTONS], messages
    )


async def show_in_passing(turn: Turn, books: Sequence[int]) -> None:
    """The books that answer a question come into hand, and a look-up goes on waiting for its class."""
    held = await turn.session.books(turn.recent.books)
    turn.shown = [*books, *(record.id for record in held if record.state is State.LOOKED_UP)]


def token_of(message: str) -> str:
    """Of the letters and digits that it begins with, which no channel changes. A code among them does not count."""
    return token(re.sub(r"\W", "", concealed(message[:_BEGINNING]))[: _BEGINNING // 2])


def buttons_of(turn: Turn) -> list[Button]:
    return [Button(label, data, word=Word(word)) for label, data, word in turn.recent.buttons]


def offered(turn: Turn, verb: str) -> str | None:
    """The data of such a button under the last reply."""
    return next((data for _, data, _ in turn.recent.buttons if data.partition(":")[0] == verb), None)
