"""Makes a connector's calls at the channel's pace, and bears with what the channel answers."""

import asyncio
import logging
from collections.abc import Awaitable, Callable

from signbot.delivery.connector import BlockedError, Call, ChannelError, Connector, Key, TryLaterError, WaitError
from signbot.delivery.pacing import Pacer
from signbot.delivery.waits import Waits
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
        self.pacer = Pacer(connector.limits.calls_a_second)

    async def deliver(self, call: Call, receipt: Receipt, document: Document | None = None) -> None:
        """Makes a call and writes its receipt within one of the slots, so that a kill repeats at most that many.

        Raises `TryLaterError` after a few failures, and `RefusedError` or `TooLargeError` at once.
        """
        failures = 0
        while True:
            await self.pacer.wait(self._connector.pace(call))
            async with self._slots:
                try:
                    return await receipt(await self._connector.make(call, document))
                except BlockedError:
                    _log.info("A chat has blocked or removed the bot.")
                    return await receipt(None)
                except WaitError as error:
                    pause = error.seconds
                except TryLaterError as error:
                    _log.warning("A reply was not sent: %s", error)
                    pause = self._waits.after(failures)
                    failures += 1
                    if failures == _TRIES:
                        raise
            await asyncio.sleep(pause)

    async def try_once(self, call: Call) -> tuple[bool, Key | None]:
        """For what is worth nothing later, such as a toast. Returns whether it was made, and its message."""
        await self.pacer.wait(self._connector.pace(call))
        try:
            return True, await self._connector.make(call)
        except ChannelError as error:
            _log.debug("A passing notice was not sent: %s", type(error).__name__)
            return False, None
