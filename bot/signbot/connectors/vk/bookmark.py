"""How far the community's events have been read. It is committed with them, so its form is a stored format."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from signbot.connectors.vk.incoming import message_key
from signbot.delivery.connector import Raw

_DISORDER_SECONDS = 5
"""By how much the events of different conversations may overtake one another."""


@dataclass(frozen=True)
class Bookmark:
    ts: str
    """VK's own mark to poll from; empty if a new one is needed."""
    since: int
    """All messages before this moment, by VK's clock, have been taken or are none of the bot's business."""
    taken: dict[str, int] = field(default_factory=dict)
    """The dates of the messages that have been taken since. The inbox forgets their ids, if the bot is long idle."""
    behind: bool = False
    """VK has dropped events, and the conversations have yet to be read for them."""

    def lacks(self, message: Raw) -> bool:
        return message["date"] >= self.since and message_key(message) not in self.taken

    def after_polling(self, messages: Sequence[Raw], ts: str) -> "Bookmark":
        newest = max((message["date"] for message in messages), default=0)
        since = max(self.since, newest - _DISORDER_SECONDS)
        return Bookmark(ts, since, {key: date for key, date in self._with(messages).items() if date >= since})

    def after_catching_up(self, messages: Sequence[Raw], ts: str) -> "Bookmark":
        """`since` stays: the conversation that was read first may have got a message before the last was read."""
        return Bookmark(ts, self.since, self._with(messages))

    def _with(self, messages: Sequence[Raw]) -> dict[str, int]:
        return self.taken | {message_key(message): message["date"] for message in messages}
