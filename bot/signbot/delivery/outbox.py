"""Replies that are committed: sends them, ticks each off, and parks those that the channel cannot take for now."""

import asyncio
import json
import logging
import time
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from signbot.delivery.archive import zipped
from signbot.delivery.connector import Address, Call, Connector, Key, RefusedError, TooLargeError, TryLaterError
from signbot.delivery.notices import Notices
from signbot.delivery.queues import Ticket
from signbot.delivery.retrying import Receipt, RetryingSender
from signbot.delivery.waits import Waits, retry_forever
from signbot.events import Document, Reply
from signbot.store import inbox
from signbot.store.database import Database

_log = logging.getLogger(__name__)
_DELIVERY_SECONDS = 24 * 3600


@dataclass(slots=True)
class Parcel:
    """The calls that answer one update. It is kept in the inbox until they are made, so its form is a stored format."""

    calls: list[Call] = field(default_factory=list)
    origin: str | None = None

    def as_json(self) -> dict[str, Any]:
        return {"calls": self.calls, "origin": self.origin}

    @staticmethod
    def loads(text: str) -> "Parcel":
        return Parcel(**json.loads(text))


async def _unrecorded(_: Key | None) -> None:
    """A receipt that writes nothing."""


class Outbox:
    def __init__(
        self, db: Database, connector: Connector, retrying: RetryingSender, notices: Notices, waits: Waits
    ) -> None:
        self._db = db
        self._connector = connector
        self._retrying = retrying
        self._notices = notices
        self._waits = waits
        self._parked: list[Ticket] = []
        self._delivered: list[tuple[str | None, Key | None, int]] = []

    async def keep(self, ticket: Ticket, parcel: Parcel, replies: Sequence[Reply]) -> None:
        """Call it in the transaction of the effect, which fails if another process has answered the update."""
        await inbox.answer(self._db, ticket.row.seq, parcel.as_json())
        for place, reply in enumerate(replies):
            if reply.document:
                await inbox.attach(self._db, ticket.row.seq, place, reply.document.content)

    async def send(self, ticket: Ticket, parcel: Parcel) -> None:
        receipt = partial(self._tick_off, ticket.row, parcel)
        try:
            for call in parcel.calls[ticket.row.sent :]:
                if "attachment" in call:
                    await self._send_document(ticket, call, receipt)
                else:
                    await self._retrying.deliver(call, receipt)
            if not parcel.calls:
                await receipt(None)
        except TryLaterError:
            if time.time() - ticket.row.received < _DELIVERY_SECONDS:
                ticket.row.replies = json.dumps(parcel.as_json())
                self._parked.append(ticket)
            else:
                await self.set_aside(ticket, "failure")
        except RefusedError:
            _log.exception("The reply to update %s was refused.", ticket.update.id)
            await self.set_aside(ticket, "reply-refused")
        await self._db.wipe_log()

    def take_parked(self) -> list[Ticket]:
        """They wait outside their users' queues, so that they block nobody."""
        parked, self._parked = self._parked, []
        return sorted(parked, key=lambda ticket: ticket.row.seq)

    async def set_aside(self, ticket: Ticket, notice: str, address: Address | None = None) -> None:
        _log.error("Update %s is set aside.", ticket.update.id)
        await self._write(partial(inbox.set_aside, self._db, ticket.row.seq))
        await self._notices.tell(ticket.update, notice, address, ticket.row.progress)

    async def _send_document(self, ticket: Ticket, call: Call, receipt: Receipt) -> None:
        document = await self._document(ticket, call)
        try:
            await self._send_or_zip(call, receipt, document)
        except TooLargeError:
            await self._say_instead(ticket, "document-too-large", document.name, receipt)
        except RefusedError:
            _log.exception("A document was refused.")
            await self._say_instead(ticket, "document-refused", document.name, receipt)

    async def _send_or_zip(self, call: Call, receipt: Receipt, document: Document) -> None:
        size, most = len(document.content), self._connector.limits.document_bytes
        if size <= most:
            with suppress(TooLargeError):
                return await self._retrying.deliver(call, receipt, document)
        packed = await asyncio.to_thread(zipped, document)
        if len(packed.content) < min(size, most):
            with suppress(TooLargeError):
                return await self._retrying.deliver(call, receipt, packed)
        _log.error("A document of %d bytes, %d zipped, is too large to send.", size, len(packed.content))
        raise TooLargeError

    async def _say_instead(self, ticket: Ticket, notice: str, name: str, receipt: Receipt) -> None:
        """The notice takes the document's place: it is retried like any reply, and the replies after it follow."""
        sender, incoming = ticket.update.sender, self._connector.read(ticket.update)
        if sender and incoming:
            reply = await self._notices.worded(sender, notice, name=name)
            for call in self._connector.calls(incoming.address, [reply]):
                await self._retrying.deliver(call, _unrecorded)
        await receipt(None)

    async def _document(self, ticket: Ticket, call: Call) -> Document:
        async with self._db.transaction():
            return Document(call["name"], await inbox.attachment(self._db, ticket.row.seq, call["attachment"]))

    async def _tick_off(self, row: inbox.Pending, parcel: Parcel, message: Key | None) -> None:
        row.sent += 1
        row.reply_id = row.reply_id or message
        if row.sent < len(parcel.calls):
            await self._write(partial(inbox.note_sent, self._db, row.seq, row.sent))
        else:
            origin = parcel.origin if row.reply_id else None
            self._delivered.append((origin, row.reply_id, row.seq))
            await asyncio.sleep(0)  # for the others whose answers came at the same moment
            await self._write(self._finish_delivered)

    async def _finish_delivered(self) -> None:
        """Whoever gets the database first ticks off all that have been delivered meanwhile, in one write."""
        if batch := self._delivered[:]:
            await inbox.finish(self._db, batch)
            await self._db.commit()  # a batch whose commit fails must stay for the next try
            del self._delivered[: len(batch)]

    async def _write(self, change: Callable[[], Awaitable[None]]) -> None:
        async def commit() -> None:
            async with self._db.transaction():
                await change()

        await retry_forever(commit, self._waits)
