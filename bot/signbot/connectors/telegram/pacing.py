"""Keeps outgoing calls within Telegram's flood limits, and holds every wait that the adapter makes."""

import asyncio
import time
from dataclasses import dataclass

_PRIVATE_SECONDS, _GROUP_SECONDS = 1.0, 3.4
_BURST = 3
_MARGIN = 1.04


@dataclass(frozen=True)
class Waits:
    """In seconds. Tests shorten them."""

    retry: float = 0.5
    """The first pause after a failure. It doubles with each one, up to `longest`."""
    longest: float = 15
    call: float = 20
    poll: int = 25
    upkeep: float = 30
    progress: float = 2
    stop: float = 8

    def after(self, failures: int) -> float:
        return min(self.retry * (1 << min(failures, 10)), self.longest)


class Pacer:
    """A chat waits for its own turn before it takes one of the bot's, so no chat can hold up another."""

    def __init__(self, calls_a_second: float) -> None:
        self._gap = _MARGIN / calls_a_second if calls_a_second else 0
        self._next = 0.0
        self._chats: dict[int, float] = {}

    async def wait(self, chat: int | None = None) -> None:
        if not self._gap:
            return
        if chat is not None:
            now, step = time.monotonic(), _GROUP_SECONDS if chat < 0 else _PRIVATE_SECONDS
            due = max(self._chats.get(chat, 0), now)
            self._chats[chat] = due + step
            if (delay := due - now - (_BURST - 1) * step) > 0:
                await asyncio.sleep(delay)
        now = time.monotonic()
        due = max(self._next, now)
        self._next = due + self._gap
        if due > now:
            await asyncio.sleep(due - now)

    def forget_idle_chats(self) -> None:
        now = time.monotonic()
        self._chats = {chat: due for chat, due in self._chats.items() if due > now}
