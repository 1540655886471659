"""Keeps outgoing calls within a channel's flood limits."""

from functools import lru_cache

from aiolimiter import AsyncLimiter

from signbot.delivery.connector import Pace

_BURST = 3
_SLACK = 2
"""Calls that may leave together, so that a timer that fires late does not lower the rate."""
_MARGIN = 1.04


class Pacer:
    """A chat waits for its own turn before it takes one of the bot's, so no chat can hold up another."""

    def __init__(self, calls_a_second: float) -> None:
        self._overall = AsyncLimiter(_SLACK, _SLACK * _MARGIN / calls_a_second) if calls_a_second else None
        self._of_chat = lru_cache(maxsize=1000)(lambda pace: AsyncLimiter(_BURST, _BURST * pace.seconds))

    async def wait(self, pace: Pace | None) -> None:
        if self._overall:
            if pace:
                await self._of_chat(pace).acquire()
            await self._overall.acquire()
