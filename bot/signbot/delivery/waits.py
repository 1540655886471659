"""Every wait that delivery and the connectors make."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import TypeVar

from signbot.delivery.connector import ChannelError, WaitError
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
    upkeep: float = 30
    progress: float = 2
    press: float = 1
    """How long a press waits for its toast before it is answered without one."""
    stop: float = 8

    def after(self, failures: int) -> float:
        return min(self.retry * (1 << min(failures, 10)), self.longest)


async def retry_forever(work: Callable[[], Awaitable[_T]], waits: Waits) -> _T:
    """Repeats work for as long as the channel or the database fails it."""
    failures = 0
    while True:
        try:
            return await work()
        except WaitError as error:
            pause = error.seconds
        except (ChannelError, StorageError) as error:
            _log.warning("Trying again: %s", error)
            pause = waits.after(failures)
        failures += 1
        await asyncio.sleep(pause)
