"""Makes a connector's calls at the channel's pace, and bears with what the channel answers."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial

from signbot.delivery.connector import BlockedError, Call, ChannelError, Connector, Key
from signbot.delivery.pacing import Pacer
from signbot.delivery.waits import Waits, retry
from signbot.events import Document

_log = logging.getLogger(__name__)
_IN_FLIGHT = 16
_TRIES = 5

Receipt = Callable[[Key | None], Awaitable[None]]
"""Writes down that a call was made, and the message that it made."""


class RetryingSender:
    def __init__(self, connector: Connector, waits: Waits) -> None:
        self._connector = connector
        self._waits = waits
        self._slots = asyncio.Semaphore(_IN_FLIGHT)
        self._pacer = Pacer(connector.limits.calls_a_second)

    async def deliver(self, call: Call, receipt: Receipt, document: Document | None = None) -> None:
        """Makes a call and writes its receipt within one of the slots, so that a kill repeats at most that many.

        Raises `TryLaterError` after a few failures, and `RefusedError` or `TooLargeError` at once.
        """
        await retry(partial(self._deliver_once, call, receipt, document), self._waits, tries=_TRIES)

    async def _deliver_once(self, call: Call, receipt: Receipt, document: Document | None) -> None:
        await self._pacer.wait(self._connector.pace(call))
        async with self._slots:
            try:
                await receipt(await self._connector.make(call, document))
            except BlockedError:
                _log.info("A chat has blocked or removed the bot.")
                await receipt(None)

    async def try_once(self, call: Call) -> tuple[bool, Key | None]:
        """For what is worth nothing later, such as a toast. Returns whether it was made, and its message."""
        await self._pacer.wait(self._connector.pace(call))
        try:
            return True, await self._connector.make(call)
        except ChannelError as error:
            _log.debug("A passing notice was not sent: %s", type(error).__name__)
            return False, None
