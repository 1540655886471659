"""Tells a real edit of a message from one that only looks like it, and remembers each message to that end."""

import time

from authorsign.text import clean
from signbot.dialog.turn import Turn
from signbot.events import Reply, Text
from signbot.records import token
from signbot.store import messages
from signbot.store.messages import Message
from signbot.store.upkeep import KEPT_FOR_BUTTONS


async def earlier_message(turn: Turn, event: Text) -> Message | None:
    if not (event.edited and event.origin):
        return None
    return await messages.get(turn.session.db, turn.session.member.id, event.source, event.origin)


def not_to_be_acted_on(turn: Turn, event: Text, earlier: Message | None) -> list[Reply] | None:
    """The replies to an edit that must change nothing; None for any other message.

    A messenger may report an edit when only a reaction was added. Where the message has been forgotten, there is no
    telling that from a real edit.
    """
    if earlier:
        return [] if earlier.digest == token(clean(event.text)) else None
    remembered_since = max(turn.session.member.since, time.time() - KEPT_FOR_BUTTONS)
    if event.edited and event.origin and event.sent <= remembered_since:
        return [Reply(turn.t("edit-forgotten"), apart=True)]
    return None


async def remember(turn: Turn, event: Text) -> None:
    if event.origin:
        message = Message(token(clean(event.text)), turn.answered, turn.lines)
        await messages.put(turn.session.db, turn.session.member.id, event.source, event.origin, message)
