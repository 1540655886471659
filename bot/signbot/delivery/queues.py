"""Each user's updates one at a time and in order; different users' side by side."""

import asyncio
import logging
from collections import deque
from collections.abc import Awaitable, Callable, Coroutine
from dataclasses import dataclass
from typing import Any

from signbot.config import ConfigError
from signbot.delivery.connector import Key, Update
from signbot.store.inbox import Pending

_log = logging.getLogger(__name__)


@dataclass(slots=True)
class Ticket:
    """An update in a queue, with its row of the inbox."""

    update: Update
    row: Pending
    recovered: bool = False
    """It was there before this process began, and so may be what ended the last one."""

    @property
    def user(self) -> Key | None:
        return self.update.sender.id if self.update.sender else None


class Queues:
    def __init__(self, handle: Callable[[Ticket], Awaitable[None]]) -> None:
        self._handle = handle
        self._waiting: dict[Key | None, deque[Ticket]] = {}
        self._draining: dict[Key | None, asyncio.Task[None]] = {}
        self._tasks: set[asyncio.Task[Any]] = set()
        self._stopping = False
        self.halted: asyncio.Future[ConfigError] = asyncio.get_running_loop().create_future()
        """Gets the first fault that only the operator can mend. No update is taken up after it."""
        self.warned: set[Key | None] = set()
        """The users who have been told that they flood. One leaves it when their queue has emptied."""

    def backlog(self) -> int:
        """How many updates wait. No user counts for more than a hundred, lest one flood stop the intake for all."""
        return sum(min(len(queue), 100) for queue in self._waiting.values())

    def put(self, ticket: Ticket) -> int:
        """Returns the length of that user's queue."""
        queue = self._waiting.get(ticket.user)
        if queue is None:
            queue = self._waiting[ticket.user] = deque()
            self._draining[ticket.user] = self.spawn(self._drain(ticket.user, queue))
        queue.append(ticket)
        return len(queue)

    def length(self, user: Key) -> int:
        return len(self._waiting.get(user, ()))

    async def emptied(self, user: Key) -> None:
        if user in self._draining:
            await asyncio.wait([self._draining[user]])

    def spawn(self, work: Coroutine[Any, Any, Any]) -> asyncio.Task[Any]:
        """Runs work outside any queue."""
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._ended)
        return task

    def _ended(self, task: asyncio.Task[Any]) -> None:
        self._tasks.discard(task)
        error = None if task.cancelled() else task.exception()
        if isinstance(error, ConfigError):
            self._halt(error)
        elif error:
            _log.error("A passing answer failed.", exc_info=error)

    def _halt(self, error: ConfigError) -> None:
        self._stopping = True
        if not self.halted.done():
            self.halted.set_result(error)

    async def _drain(self, user: Key | None, queue: deque[Ticket]) -> None:
        while queue and not self._stopping:
            try:
                await self._handle(queue[0])
            except ConfigError as error:
                self._halt(error)
            except Exception:
                _log.exception("Update %s is left for the next start.", queue[0].update.id)
            queue.popleft()
        del self._waiting[user], self._draining[user]
        self.warned.discard(user)

    async def stop(self, seconds: float) -> None:
        """Lets the updates in hand finish. The others are on disk, and wait for the next start."""
        self._stopping = True
        if self._tasks:
            await asyncio.wait(self._tasks, timeout=seconds)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
