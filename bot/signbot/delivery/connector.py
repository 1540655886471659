"""What delivery asks of a channel, and what it offers in return."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from signbot.events import Document, Event, Reply, Sender, Suggestion

Key = int | str
"""A channel's id for an update, a chat or a message. Delivery stores and compares it, and does nothing else."""
Raw = dict[str, Any]
"""An update as JSON, in the channel's own form."""
Address = dict[str, Any]
"""Where replies go, in the connector's own form."""
Call = dict[str, Any]
"""One request to the channel, as JSON in the connector's own form. It waits in the inbox, so it is a stored format.

Delivery reads two keys of a call that sends a document: `attachment`, the place of its reply, and `name`.
"""
Along = Callable[[], Awaitable[object]]
"""A connector's own writes, which are committed together with a batch of updates unless those are all repeats."""


@dataclass(frozen=True, slots=True)
class Update:
    """An update, and what can be told of it even if it cannot be parsed."""

    id: Key
    raw: Raw
    sender: Sender | None = None
    private_chat: Address | None = None
    """Set if it came from there. Notices about it then go there too."""
    press: Key | None = None
    """Set for a press of a button, if the channel waits for a toast."""


@dataclass(frozen=True, slots=True)
class Incoming:
    """What an update means."""

    event: Event
    address: Address
    pressed: Key | None = None
    """The message whose button was pressed."""
    once_answered: Along | None = None
    """The connector's own writes, which are committed together with the answer."""


@dataclass(frozen=True, slots=True)
class Limits:
    calls_a_second: float
    """In all chats together. 0 switches all pacing off."""
    document_bytes: int
    """A larger document is zipped."""
    allowed_users: frozenset[str] = frozenset()
    """The only accounts that are served, in all channels; empty for everyone."""
    user_prefix: str = ""
    """What stands before the ids of this channel's accounts there."""


class Pace(NamedTuple):
    """A chat, and the seconds between two messages in it."""

    chat: Key
    seconds: float


class ChannelError(Exception):
    """A call failed. The text is for the operator's log."""


class TryLaterError(ChannelError):
    """No network, a time-out, a fault at the other end."""


class WaitError(ChannelError):
    """The channel has said how long to wait."""

    def __init__(self, seconds: float) -> None:
        super().__init__(f"Told to wait {seconds} s")
        self.seconds = seconds


class BlockedError(ChannelError):
    """The chat takes no messages from the bot."""


class RefusedError(ChannelError):
    """This call can never succeed."""


class TooLargeError(ChannelError):
    """The call's document is more than the channel, or something on the way to it, will take."""


class Intake(Protocol):
    """Delivery, as a connector sees it."""

    async def receive(self, updates: Sequence[Update], along: Along | None = None, bookmark: Raw | None = None) -> None:
        """Raises `StorageError` if the updates are not on disk, and so must not be confirmed. Repeats are dropped.

        Where a channel takes no confirmation, `bookmark` says how far it has been read, and is committed with them.
        """

    async def bookmark(self) -> Raw | None:
        """The last that this source has given, in any run."""

    def waiting(self, user: Key) -> int:
        """How many of a user's updates have yet to be answered."""

    async def answered(self, user: Key) -> None:
        """Waits until there are none."""

    def suggest(self, sender: Sender, text: str, answer: Callable[[list[Suggestion], str], Call]) -> None:
        """Answers a query that is not stored. `answer` is given the suggestions and a hint."""

    async def room(self) -> None:
        """Waits while too many updates are in memory."""

    def note_alive(self) -> None:
        """Tells `authorsign health` that the channel works."""


class Connector(Protocol):
    """Its coroutines raise a `ChannelError`, or `ConfigError` for what only the operator can mend."""

    channel: str
    """The kind of channel, such as "telegram"."""
    source: str
    """The channel, a colon and this bot's id on it. Ids of updates and messages are unique only within a source.

    It need not be known until `open` has succeeded.
    """
    limits: Limits

    async def open(self) -> None:
        """Connects. It is repeated until it succeeds."""

    async def listen(self, intake: Intake) -> None:
        """Hands updates to `intake` until it is cancelled, and waits out the channel's faults."""

    async def upkeep(self) -> None:
        """The connector's own chores, at the start and then every half a minute."""

    async def close(self) -> None: ...

    def identify(self, raw: Raw) -> Update:
        """Knows a stored update again. It is quick, and raises nothing."""

    def read(self, update: Update) -> Incoming | None:
        """None if it is not meant for the bot. Any exception means that it cannot be parsed."""

    def calls(
        self, address: Address, replies: Sequence[Reply], earlier: Key | None = None, progress: Key | None = None
    ) -> list[Call]:
        """`earlier` is the message that the first reply replaces; `progress` one that showed how long work went."""

    def toast(self, press: Key, text: str) -> Call:
        """The call that answers a press. The text may be empty."""

    def pace(self, call: Call) -> Pace | None:
        """None for a call that does not count against a chat's limit."""

    async def make(self, call: Call, document: Document | None = None) -> Key | None:
        """Tries a call once. Returns the message that it made or changed, if a later reply can replace that."""
