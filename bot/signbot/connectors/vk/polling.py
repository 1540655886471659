"""Long polling. VK takes no confirmation, so each batch is committed together with the place to go on from."""

import logging
import time
from dataclasses import asdict, replace
from typing import Any

from signbot.connectors.vk import incoming
from signbot.connectors.vk.api import Api, json_object
from signbot.connectors.vk.bookmark import Bookmark
from signbot.connectors.vk.community import Server, long_poll_server
from signbot.connectors.vk.errors import network_errors, strange_answers
from signbot.connectors.vk.history import History
from signbot.delivery.connector import Intake, Raw, TryLaterError, Update
from signbot.delivery.waits import Waits, retry_forever

_log = logging.getLogger(__name__)
_HISTORY_GONE, _KEY_EXPIRED, _BOTH_GONE = 1, 2, 3


class Poller:
    def __init__(self, api: Api, group_id: int, intake: Intake, waits: Waits) -> None:
        self._api = api
        self._group_id = group_id
        self._intake = intake
        self._waits = waits
        self._history = History(api, group_id)
        self._server: Server | None = None
        self._server_worked_at = 0.0
        self._has_just_failed = False
        self._bookmark: Bookmark

    async def run(self) -> None:
        await retry_forever(self._begin, self._waits)
        while True:
            self._intake.note_alive()
            await self._intake.room()
            await retry_forever(self._take_batch, self._waits)

    async def _begin(self) -> None:
        if stored := await self._intake.bookmark():
            self._bookmark = Bookmark(**stored)
        else:
            await self._commit([], await self._history.first_bookmark())
        await self._caught_up()

    async def _caught_up(self) -> Server:
        """The server and its key outlive network errors, since the method that gives them has a quota."""
        if not self._server or time.monotonic() - self._server_worked_at > self._waits.outage:
            self._server = await long_poll_server(self._api, self._group_id)
            self._server_worked_at = time.monotonic()
        server = self._server
        if self._bookmark.behind:
            # The new place is older than this reading, so nothing falls between them. What is in both has one id.
            ts, messages = self._bookmark.ts or server.ts, await self._history.missed(self._bookmark)
            updates = [update for message in messages for update in incoming.from_message(message, self._group_id)]
            await self._commit(updates, self._bookmark.after_catching_up(messages, ts))
        return server

    async def _take_batch(self) -> None:
        server = await self._caught_up()
        query = {"act": "a_check", "key": server.key, "ts": self._bookmark.ts, "wait": self._waits.poll}
        with network_errors():
            async with self._api.request("GET", server.url, self._waits.poll + self._waits.call, params=query) as sent:
                answer = await json_object(sent)
        if "failed" in answer:
            await self._recover(server, answer)
            return
        with strange_answers():
            events, ts = list(answer["updates"]), str(answer["ts"])
        await self._take(events, ts)
        self._server_worked_at, self._has_just_failed = time.monotonic(), False

    async def _recover(self, server: Server, answer: Raw) -> None:
        code, failed_before, self._has_just_failed = answer["failed"], self._has_just_failed, True
        self._server = None
        if code in (_HISTORY_GONE, _BOTH_GONE):
            _log.warning("VK has dropped its events, so the conversations are being read for what was missed.")
            ts = str(answer.get("ts", "")) if code == _HISTORY_GONE else ""
            await self._commit([], replace(self._bookmark, ts=ts, behind=True))
            self._server = server if ts else None
        elif code != _KEY_EXPIRED:
            raise TryLaterError("VK's long polling has failed for a cause that is not known")
        if failed_before:
            raise TryLaterError(f"VK's long polling has failed again, with code {code}")

    async def _take(self, events: list[Any], ts: str) -> None:
        updates, messages = [], []
        for event in events:
            if message := _new_message(event):
                messages.append(message)
                whole = await self._history.whole(message)
                updates += incoming.from_message(whole, self._group_id, event["object"].get("client_info"))
            else:
                updates += incoming.from_other_event(event, self._group_id)
        if (bookmark := self._bookmark.after_polling(messages, ts)) != self._bookmark or updates:
            await self._commit(updates, bookmark)

    async def _commit(self, updates: list[Update], bookmark: Bookmark) -> None:
        await self._intake.receive(updates, bookmark=asdict(bookmark))
        self._bookmark = bookmark


def _new_message(event: Any) -> Raw | None:
    match event:
        case {"type": "message_new", "object": {"message": dict(message)}} if incoming.is_from_a_user(message):
            return message
    return None
