"""Every wait that delivery and the connectors make, and the one policy by which they try again."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from math import inf
from typing import TypeVar

from signbot.delivery.connector import ChannelError, TryLaterError, WaitError
from signbot.errors import StorageError

_log = logging.getLogger(__name__)
_T = TypeVar("_T")


@dataclass(frozen=True)
class Waits:
    """In seconds. Tests shorten them."""

    retry: float = 0.5
    """The first pause after a failure. It doubles with each one, up to `longest`."""
    longest: float = 15
    call: float = 20
    poll: int = 25
    outage: float = 900
    """How long a server for polling may be silent before it is taken to be gone, and another is asked for."""
    upkeep: float = 30
    progress: float = 2
    press: float = 1
    """How long a press waits for its toast before it is answered without one."""
    stop: float = 8

    def after(self, failures: int) -> float:
        return min(self.retry * (1 << min(failures, 10)), self.longest)


async def retry(
    work: Callable[[], Awaitable[_T]],
    waits: Waits,
    faults: tuple[type[Exception], ...] = (TryLaterError,),
    tries: float = inf,
    wait_budget: float = inf,
) -> _T:
    """Repeats work that raises one of `faults`, with growing pauses, and raises the failure of the last try.

    A wait that the channel asks for is no try. It is raised once such waits would pass `wait_budget` seconds in all.
    Each counts as at least a second, so that waits of no length cannot go on for ever.
    """
    failures = 0
    while True:
        try:
            return await work()
        except WaitError as error:
            pause = error.seconds
            wait_budget -= max(pause, 1)
            if wait_budget < 0:
                raise
        except faults as error:
            pause = waits.after(failures)
            failures += 1
            if failures >= tries:
                raise
            _log.warning("Trying again: %s", error)
        await asyncio.sleep(pause)


async def retry_forever(work: Callable[[], Awaitable[_T]], waits: Waits) -> _T:
    """Repeats work for as long as the channel or the database fails it."""
    return await retry(work, waits, (ChannelError, StorageError))
