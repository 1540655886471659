"""Keeps outgoing calls within a channel's flood limits."""

import asyncio
import time

from signbot.delivery.connector import Key, Pace

_BURST = 3
_MARGIN = 1.04


class Pacer:
    """A chat waits for its own turn before it takes one of the bot's, so no chat can hold up another."""

    def __init__(self, calls_a_second: float) -> None:
        self._gap = _MARGIN / calls_a_second if calls_a_second else 0
        self._next = 0.0
        self._chats: dict[Key, float] = {}

    async def wait(self, pace: Pace | None) -> None:
        if not self._gap:
            return
        if pace is not None:
            now = time.monotonic()
            due = max(self._chats.get(pace.chat, 0), now)
            self._chats[pace.chat] = due + pace.seconds
            if (delay := due - now - (_BURST - 1) * pace.seconds) > 0:
                await asyncio.sleep(delay)
        now = time.monotonic()
        due = max(self._next, now)
        self._next = due + self._gap
        if due > now:
            await asyncio.sleep(due - now)

    def forget_idle_chats(self) -> None:
        now = time.monotonic()
        self._chats = {chat: due for chat, due in self._chats.items() if due > now}
