"""Which message in the chat each reply takes the place of."""

from collections.abc import Sequence
from typing import NamedTuple

from signbot.delivery.connector import Key
from signbot.events import Reply


class Replacing(NamedTuple):
    by_place: dict[int, Key]
    """The message that a reply replaces, by the reply's place."""
    to_delete: Key | None
    """A message of progress that no reply has replaced."""


def replacing(
    replies: Sequence[Reply], earlier: Key | None, progress: Key | None, keyboard_needs_a_message: bool = False
) -> Replacing:
    by_place: dict[int, Key] = {}
    for place, reply in enumerate(replies):
        if reply.document or not reply.text or (reply.keyboard and keyboard_needs_a_message):
            continue
        if not place and earlier and not reply.apart:
            by_place[place] = earlier
        elif progress:
            by_place[place], progress = progress, None
    return Replacing(by_place, progress)
