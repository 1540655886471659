"""Answers each press of a button once: with its toast if that is ready in time, and otherwise without."""

import asyncio

from signbot.delivery.connector import Connector, Key
from signbot.delivery.queues import Queues
from signbot.delivery.retrying import RetryingSender


class Presses:
    def __init__(self, connector: Connector, retrying: RetryingSender, queues: Queues) -> None:
        self._connector = connector
        self._retrying = retrying
        self._queues = queues
        self._unanswered: dict[Key, asyncio.TimerHandle | None] = {}

    def expect(self, press: Key, seconds: float | None) -> None:
        """It is answered without a toast after that long. With None it waits for its update to be handled."""
        timer = None if seconds is None else asyncio.get_running_loop().call_later(seconds, self.answer, press)
        self._unanswered[press] = timer

    def answer(self, press: Key, toast: str = "") -> None:
        """Does not wait for the channel, and does nothing to a press that has been answered."""
        if self._take(press):
            self._queues.spawn(self._retrying.try_once(self._connector.toast(press, toast)))

    async def show(self, press: Key, toast: str) -> bool:
        """Answers it, and says whether the user got the toast."""
        if not self._take(press):
            return False
        shown, _ = await self._retrying.try_once(self._connector.toast(press, toast))
        return shown

    def stop(self) -> None:
        for press in list(self._unanswered):
            self._take(press)

    def _take(self, press: Key) -> bool:
        if press not in self._unanswered:
            return False
        if timer := self._unanswered.pop(press):
            timer.cancel()
        return True
