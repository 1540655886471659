"""Takes each update through its three steps, so that a crash at any point loses nothing and repeats no effect.

1. The update is written to the inbox and synced. Only then is the channel told that it arrived.
2. Its effect and its replies are committed together.
3. The outbox sends the replies, and ticks each off.
"""

import asyncio
import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from signbot.config import ConfigError
from signbot.delivery.connector import Along, Call, Connector, Incoming, Key, Raw, Update
from signbot.delivery.heartbeat import Heartbeat
from signbot.delivery.notices import Notices, ProgressMessage, not_allowed, notice
from signbot.delivery.outbox import Outbox, Parcel
from signbot.delivery.presses import Presses
from signbot.delivery.queues import Queues, Ticket
from signbot.delivery.retrying import RetryingSender
from signbot.delivery.waits import Waits
from signbot.dialog.conversation import Dialog
from signbot.errors import StorageError
from signbot.events import Press, Reply, Sender, Suggestion, Text
from signbot.store import inbox
from signbot.store.database import Database

_log = logging.getLogger(__name__)
_TRIES = 3
_STARTS = 4
_FLOOD = 20
_MOST_IN_MEMORY = 5000
_NOTICES = {"full": "disk-full", "damaged": "database-damaged"}


class _HopelessError(Exception):
    """The update keeps failing, or keeps ending the process. Its text names the notice."""


class _Outcome(NamedTuple):
    parcel: Parcel
    """What is committed. It has a toast that is the whole answer as a message too, lest it come too late."""
    toast: str
    if_shown: Parcel | None = None
    """What is left to send once such a toast has been shown."""


class UpdateProcessor:
    """One connector's `Intake`."""

    def __init__(self, db: Database, dialog: Dialog, connector: Connector, heartbeat: Heartbeat, waits: Waits) -> None:
        self._db = db
        self._dialog = dialog
        self._connector = connector
        self._waits = waits
        self._heartbeat = heartbeat
        self._retrying = RetryingSender(connector, waits)
        self._notices = Notices(db, dialog, connector, self._retrying)
        self._outbox = Outbox(db, connector, self._retrying, self._notices, waits)
        self._queues = Queues(self._handle)
        self._presses = Presses(connector, self._retrying, self._queues)
        self._told_of_disk: set[Key] = set()

    async def recover(self) -> None:
        async with self._db.transaction():
            await inbox.take_over(self._db, self._connector.channel, self._connector.source)
            rows = await inbox.unfinished(self._db, self._connector.source)
        for row in rows:
            self._enqueue(Ticket(self._connector.identify(row.raw), row, recovered=True))

    async def receive(self, updates: Sequence[Update], along: Along | None = None, bookmark: Raw | None = None) -> None:
        """Step 1."""
        if not (updates or bookmark):
            return
        rows = [inbox.Pending(update.id, update.sender.id if update.sender else None, update.raw) for update in updates]
        try:
            async with self._db.transaction(synced=True):
                await inbox.add(self._db, self._connector.source, rows)
                if along and any(row.seq for row in rows):
                    await along()
                if bookmark:
                    await inbox.put_bookmark(self._db, self._connector.source, bookmark)
        except StorageError as error:
            for update in updates:
                self._tell_of_disk(update, error)
            raise
        for update, row in zip(updates, rows, strict=True):
            if row.seq:
                self._admit(Ticket(update, row))

    async def bookmark(self) -> Raw | None:
        async with self._db.transaction():
            return await inbox.bookmark(self._db, self._connector.source)

    def waiting(self, user: Key) -> int:
        return self._queues.length(user)

    async def answered(self, user: Key) -> None:
        await self._queues.emptied(user)

    def suggest(self, sender: Sender, text: str, answer: Callable[[list[Suggestion], str], Call]) -> None:
        async def look_up() -> None:
            found: tuple[list[Suggestion], str] = [], ""
            if self._is_allowed(sender):
                async with self._db.transaction():
                    found = await self._dialog.suggest(sender, text)
            await self._retrying.try_once(answer(*found))

        self._queues.spawn(look_up())

    async def room(self) -> None:
        while self._queues.backlog() > _MOST_IN_MEMORY:  # noqa: ASYNC110
            await asyncio.sleep(self._waits.retry)

    def note_alive(self) -> None:
        self._heartbeat.beat()

    def upkeep(self) -> None:
        for ticket in self._outbox.take_parked():
            self._queues.put(ticket)

    async def watch(self) -> None:
        """Raises the `ConfigError` that any call meets, such as a revoked token. Its update stays in the inbox."""
        raise await self._queues.halted

    async def stop(self) -> None:
        await self._queues.stop(self._waits.stop)
        self._presses.stop()

    def _admit(self, ticket: Ticket) -> None:
        flooding = self._enqueue(ticket)
        if flooding and ticket.user not in self._queues.warned:
            self._queues.warned.add(ticket.user)
            self._queues.spawn(self._notices.tell(ticket.update, "flood"))

    def _enqueue(self, ticket: Ticket) -> bool:
        """Returns whether its user sends faster than the channel lets the bot answer."""
        flooding = self._queues.put(ticket) > _FLOOD and self._connector.limits.calls_a_second > 0
        if ticket.update.press is not None and ticket.row.replies is None:
            # To answer a flood of presses at once would take the calls that others are waiting for.
            self._presses.expect(ticket.update.press, None if flooding else self._waits.press)
        return flooding

    async def _handle(self, ticket: Ticket) -> None:
        parcel = await (self._answer(ticket) if ticket.row.replies is None else self._kept(ticket.row))
        if ticket.update.press is not None:
            self._presses.answer(ticket.update.press)
        if parcel:
            await self._outbox.send(ticket, parcel)

    async def _kept(self, row: inbox.Pending) -> Parcel | None:
        """The replies of an update that was answered earlier, unless its user has been forgotten meanwhile."""
        async with self._db.transaction():
            still_open = await inbox.is_open(self._db, row.seq)
        return Parcel.loads(row.replies) if still_open and row.replies else None

    async def _answer(self, ticket: Ticket) -> Parcel | None:
        """Step 2. None if the update has been set aside."""
        update = ticket.update
        try:
            incoming = self._connector.read(update)
        except Exception:
            _log.exception("Update %s cannot be parsed.", update.id)
            await self._outbox.set_aside(ticket, "failure")
            return None
        if incoming is None or update.sender is None:
            return Parcel()
        try:
            outcome = await self._apply_with_retries(ticket, update.sender, incoming)
        except inbox.AnsweredElsewhereError:
            return Parcel()
        except _HopelessError as error:
            await self._outbox.set_aside(ticket, str(error), incoming.address)
            return None
        finally:
            self._told_of_disk.discard(update.id)
        if update.press is not None:
            if outcome.if_shown is None:
                self._presses.answer(update.press, outcome.toast)
            elif await self._presses.show(update.press, outcome.toast):
                return outcome.if_shown
        return outcome.parcel

    async def _apply_with_retries(self, ticket: Ticket, sender: Sender, incoming: Incoming) -> _Outcome:
        progress = ProgressMessage(self._db, ticket.row, self._notices, incoming.address, self._waits.progress)
        failures = 0
        for attempt in count():
            try:
                return await self._apply(ticket, sender, incoming, progress)
            except (inbox.AnsweredElsewhereError, _HopelessError, ConfigError):
                raise
            except StorageError as error:
                if error.cause == "damaged":
                    _log.critical("Update %s cannot be answered: %s.", ticket.update.id, error)
                    raise _HopelessError("database-damaged") from error  # her other requests may still work
                _log.error("Update %s has to wait: %s.", ticket.update.id, error)
                self._tell_of_disk(ticket.update, error)
            except Exception:
                _log.exception("Update %s failed.", ticket.update.id)
                failures += 1
                if failures == _TRIES:
                    break
            await asyncio.sleep(self._waits.after(attempt))
        raise _HopelessError("failure")

    async def _apply(self, ticket: Ticket, sender: Sender, incoming: Incoming, progress: ProgressMessage) -> _Outcome:
        async with self._db.transaction():
            if ticket.recovered:
                await self._count_start(ticket)
            if self._is_allowed(sender):
                event = incoming.event
                if isinstance(event, Text):
                    event = replace(event, source=self._connector.source)
                replies = await self._dialog.respond(sender, event, progress)
                earlier = await self._earlier_reply(incoming)
            else:
                replies, earlier = [not_allowed(sender, self._listed_as(sender))], None
            outcome = self._outcome(incoming, replies, earlier, ticket.row.progress)
            await self._outbox.keep(ticket, outcome.parcel, replies)
            if incoming.once_answered:
                await incoming.once_answered()
        return outcome

    def _outcome(self, incoming: Incoming, replies: list[Reply], earlier: Key | None, progress: Key | None) -> _Outcome:
        origin = incoming.event.origin if isinstance(incoming.event, Text) else None
        parcel = Parcel(self._connector.calls(incoming.address, replies, earlier, progress), origin)
        toast = next((reply.toast for reply in replies if reply.toast), "")
        if not (toast and isinstance(incoming.event, Press)) or any(reply.is_visible for reply in replies):
            return _Outcome(parcel, toast)
        as_message = self._connector.calls(incoming.address, [*replies, notice(toast)], progress=progress)
        return _Outcome(Parcel(as_message), toast, if_shown=parcel)

    async def _count_start(self, ticket: Ticket) -> None:
        """Counted while no other update can run, so that only one which keeps ending the process runs out."""
        starts = await inbox.count_try(self._db, ticket.row.seq)
        await self._db.commit()
        ticket.recovered = False
        if starts > _STARTS:
            raise _HopelessError("failure")

    async def _earlier_reply(self, incoming: Incoming) -> Key | None:
        event = incoming.event
        if isinstance(event, Text) and event.edited and event.origin:
            return await inbox.reply_to(self._db, self._connector.source, event.origin)
        return incoming.pressed

    def _is_allowed(self, sender: Sender) -> bool:
        allowed = self._connector.limits.allowed_users
        return not allowed or self._listed_as(sender) in allowed

    def _listed_as(self, sender: Sender) -> str:
        return self._connector.limits.user_prefix + sender.id

    def _tell_of_disk(self, update: Update, error: StorageError) -> None:
        if error.cause in _NOTICES and update.id not in self._told_of_disk:
            self._told_of_disk.add(update.id)
            self._queues.spawn(self._notices.tell(update, _NOTICES[error.cause]))
