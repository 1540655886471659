"""Takes each update through its three steps, so that a crash at any point loses nothing and repeats no effect.

1. The update is written to the inbox and synced. Only then is Telegram told that it arrived.
2. Its effect and its replies are committed together.
3. The replies are sent, and each is ticked off.
"""

import asyncio
import json
import logging
import time
from collections.abc import Awaitable, Callable, Coroutine
from functools import partial
from itertools import count
from typing import Any

from telegram import Bot, InlineQuery, Update
from telegram.error import BadRequest

from signbot.config import Config
from signbot.connectors.telegram.incoming import Incoming, sender_of, user_and_chat
from signbot.connectors.telegram.markup import as_html
from signbot.connectors.telegram.outgoing import Courier, Parcel, ProgressMessage, UndeliveredError, parcel_of
from signbot.connectors.telegram.pacing import Waits
from signbot.connectors.telegram.queues import Queues
from signbot.dialog.events import Reply, Sender, Text
from signbot.dialog.router import Dialog
from signbot.language import language_for, translator
from signbot.store import inbox
from signbot.store.database import Database, StorageError
from signbot.store.inbox import Pending

_log = logging.getLogger(__name__)
_TRIES = 3
_STARTS = 4
_FLOOD = 20
_DELIVERY_SECONDS = 24 * 3600


class _AnsweredElsewhereError(Exception):
    """Another process on the same database got there first."""


class Desk:
    def __init__(
        self,
        config: Config,
        db: Database,
        bot: Bot,
        courier: Courier,
        waits: Waits,
        route: Callable[[Update], Coroutine[Any, Any, None]],
    ) -> None:
        """`route` hands an update to the application, whose handlers call `answer` or `suggest`."""
        self._config, self._db, self._bot, self._courier, self._waits, self._route = (
            config,
            db,
            bot,
            courier,
            waits,
            route,
        )
        self._dialog = Dialog(db)
        self._in_hand: dict[int, Pending] = {}
        self._parked: list[Pending] = []
        self._delivered: list[tuple[str | None, int | None, int]] = []
        self._told_of_disk: set[int] = set()
        self.queues = Queues(self._handle)

    async def recover(self) -> None:
        async with self._db.transaction():
            unfinished = await inbox.unfinished(self._db)
        for pending in unfinished:
            self.queues.put(pending)

    async def receive(self, updates: list[Any]) -> None:
        """Step 1. Raises `StorageError` if the updates are not on disk, and so must not be confirmed."""
        updates = [raw for raw in updates if isinstance(raw, dict) and isinstance(raw.get("update_id"), int)]
        durable = {
            raw["update_id"]: raw for raw in updates if "inline_query" not in raw and abs(raw["update_id"]) < 1 << 62
        }
        fresh = [Pending(update_id, user_and_chat(raw)[0], json.dumps(raw)) for update_id, raw in durable.items()]
        try:
            if fresh:
                async with self._db.transaction(synced=True):
                    fresh = await inbox.add(self._db, fresh)
        except StorageError as error:
            for raw in durable.values() if error.full else ():
                self._tell_of_disk(raw)
            raise
        for pending in fresh:
            backlog = self.queues.put(pending)
            if backlog > _FLOOD and self._config.rate_limit and pending.user_id not in self.queues.warned:
                self.queues.warned.add(pending.user_id)
                self.queues.spawn(self._tell(durable[pending.update_id], "flood"))
        # An inline query is worth nothing half a minute later, and must leave no trace.
        for raw in updates:
            if "inline_query" in raw and (update := self._parsed(raw)):
                self.queues.spawn(self._route(update))

    def _parsed(self, raw: dict[str, Any]) -> Update | None:
        try:
            return Update.de_json(raw, self._bot)
        except Exception:
            _log.exception("Update %d cannot be parsed.", raw["update_id"])
            return None

    async def _handle(self, pending: Pending) -> None:
        if pending.replies is None:
            raw = json.loads(pending.payload)
            update = self._parsed(raw)
            if update is None:
                return await self._set_aside(pending)
            self._in_hand[pending.update_id] = pending
            try:
                await self._route(update)
            finally:
                del self._in_hand[pending.update_id]
            if pending.failed:
                return await self._set_aside(pending)
        elif pending.recovered:
            async with self._db.transaction():
                if not await inbox.is_open(self._db, pending.seq):
                    return None  # its user has been forgotten meanwhile
        return await self._deliver(pending, Parcel.loads(pending.replies) if pending.replies else Parcel())

    async def answer(self, update_id: int, incoming: Incoming) -> None:
        """Step 2."""
        pending = self._in_hand[update_id]
        progress = ProgressMessage(self._courier, incoming, self._waits)
        failures = 0
        for attempt in count():
            try:
                toast = await self._apply(pending, incoming, progress)
            except _AnsweredElsewhereError:
                return
            except StorageError as error:
                _log.error("Update %d has to wait: %s.", update_id, error)
                if error.full:
                    self._tell_of_disk(json.loads(pending.payload))
            except Exception:
                _log.exception("Update %d failed.", update_id)
                failures += 1
                if failures == _TRIES:
                    pending.failed = True
                    return
            else:
                self._told_of_disk.discard(update_id)
                if incoming.query:
                    self.queues.spawn(self._courier.toast(incoming.query, toast))
                return
            await asyncio.sleep(self._waits.after(attempt))

    async def _apply(self, pending: Pending, incoming: Incoming, progress: ProgressMessage) -> str:
        db, event = self._db, incoming.event
        async with db.transaction():
            if pending.recovered:
                # Counted while no other update can run, so that only one which keeps ending the process runs out.
                starts = await inbox.count_try(db, pending.seq)
                await db.keep_so_far()
                pending.recovered, pending.failed = False, starts > _STARTS
                if pending.failed:
                    return ""
            if self._is_allowed(incoming.sender):
                replies = await self._dialog.respond(incoming.sender, event, progress)
            else:
                replies = [
                    Reply(
                        translator(language_for(incoming.sender.language))("not-allowed", id=str(incoming.sender.id)),
                        apart=True,
                    )
                ]
            earlier = (
                await inbox.reply_to(db, event.origin)
                if isinstance(event, Text) and event.edited and event.origin
                else incoming.pressed
            )
            parcel = parcel_of(incoming, replies, earlier, progress.message).dumps()
            if not await inbox.answer(db, pending.seq, parcel):
                raise _AnsweredElsewhereError
            for place, reply in enumerate(replies):
                if reply.document:
                    await inbox.attach(db, pending.seq, place, reply.document.content)
        pending.replies = parcel
        return next((reply.toast for reply in replies if reply.toast), "")

    def _is_allowed(self, sender: Sender) -> bool:
        return not self._config.allowed_users or sender.id in self._config.allowed_users

    async def _deliver(self, pending: Pending, parcel: Parcel) -> None:
        """Step 3."""

        async def tick_off(message: int | None) -> None:
            pending.sent += 1
            pending.reply_id = pending.reply_id or message
            if pending.sent < len(parcel.calls):
                await self._write(partial(inbox.note_sent, self._db, pending.seq, pending.sent))
            else:
                origin = parcel.origin if pending.reply_id else None
                self._delivered.append((origin, pending.reply_id, pending.seq))
                await self._write(self._finish_delivered)

        try:
            for call in parcel.calls[pending.sent :]:
                await self._courier.deliver(await self._with_attachment(pending, call), tick_off)
            if not parcel.calls:
                await tick_off(None)
        except UndeliveredError:
            if time.time() - pending.received < _DELIVERY_SECONDS:
                pending.recovered = True
                self._parked.append(pending)
            else:
                await self._set_aside(pending)
        except BadRequest:
            _log.exception("Telegram refused the reply to update %d.", pending.update_id)
            await self._set_aside(pending, "reply-refused")
        await self._db.wipe_log()

    async def _with_attachment(self, pending: Pending, call: dict[str, Any]) -> dict[str, Any]:
        if "attachment" not in call:
            return call
        async with self._db.transaction():
            return call | {"content": await inbox.attachment(self._db, pending.seq, call["attachment"])}

    async def _finish_delivered(self) -> None:
        """Whoever gets the database first ticks off all that have been delivered meanwhile, in one write."""
        if batch := self._delivered[:]:
            await inbox.finish(self._db, batch)
            await self._db.keep_so_far()  # a batch whose commit fails must stay for the next try
            del self._delivered[: len(batch)]

    def retry_parked(self) -> None:
        """Replies that Telegram would not take wait outside their user's queue, so that they block nobody."""
        parked, self._parked = self._parked, []
        for pending in sorted(parked, key=lambda pending: pending.seq):
            self.queues.put(pending)

    async def _write(self, change: Callable[[], Awaitable[None]]) -> None:
        for failures in count():
            try:
                async with self._db.transaction():
                    await change()
                return
            except StorageError as error:
                _log.error("The inbox has to wait: %s.", error)
                await asyncio.sleep(self._waits.after(failures))

    async def _set_aside(self, pending: Pending, notice: str = "failure") -> None:
        _log.error("Update %d is set aside.", pending.update_id)
        await self._write(partial(inbox.set_aside, self._db, pending.seq))
        await self._tell(json.loads(pending.payload), notice, in_groups=pending.failed)

    def _tell_of_disk(self, raw: dict[str, Any]) -> None:
        if raw["update_id"] not in self._told_of_disk:
            self._told_of_disk.add(raw["update_id"])
            self.queues.spawn(self._tell(raw, "disk-full"))

    async def _tell(self, raw: dict[str, Any], key: str, in_groups: bool = False) -> None:
        """A notice outside the dialog. In a group it is sent only about a message known to be meant for the bot."""
        user, chat, tag = *user_and_chat(raw), None
        if (update := self._parsed(raw) if key != "failure" or in_groups else None) and update.effective_user:
            tag = update.effective_user.language_code
            chat = update.effective_chat.id if in_groups and update.effective_chat else chat
        if user is None or chat is None:
            return
        language = language_for(tag)
        try:
            async with self._db.transaction():
                language = await self._dialog.language(Sender(user, tag))
        except Exception:
            _log.debug("The user's own language is not to be had.")
        await self._courier.notify(chat, as_html(translator(language)(key)))

    async def suggest(self, query: InlineQuery) -> None:
        sender = sender_of(query.from_user)
        if not self._is_allowed(sender):
            return await self._courier.suggest(query.id, [], "")
        async with self._db.transaction():
            found, hint = await self._dialog.suggest(sender, query.query)
        return await self._courier.suggest(query.id, found, hint)
