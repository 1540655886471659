"""Each user's updates one at a time and in order; different users' side by side."""

import asyncio
import logging
from collections import deque
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from signbot.store.inbox import Pending

_log = logging.getLogger(__name__)


class Queues:
    def __init__(self, handle: Callable[[Pending], Awaitable[None]]) -> None:
        self._handle = handle
        self._waiting: dict[int | None, deque[Pending]] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._stopping = False
        self.warned: set[int | None] = set()
        """The users who have been told that they flood. One leaves it when their queue has emptied."""

    def backlog(self) -> int:
        """How many updates wait. No user counts for more than a hundred, lest one flood stop the intake for all."""
        return sum(min(len(queue), 100) for queue in self._waiting.values())

    def put(self, pending: Pending) -> int:
        """Returns the length of that user's queue."""
        queue = self._waiting.get(pending.user_id)
        if queue is None:
            queue = self._waiting[pending.user_id] = deque()
            self.spawn(self._drain(pending.user_id, queue))
        queue.append(pending)
        return len(queue)

    def spawn(self, work: Coroutine[Any, Any, Any]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _drain(self, user_id: int | None, queue: deque[Pending]) -> None:
        while queue and not self._stopping:
            try:
                await self._handle(queue[0])
            except Exception:
                _log.exception("Update %d is left for the next start.", queue[0].update_id)
            queue.popleft()
        del self._waiting[user_id]
        self.warned.discard(user_id)

    async def stop(self, seconds: float) -> None:
        """Lets the updates in hand finish. The others are on disk, and wait for the next start."""
        self._stopping = True
        if self._tasks:
            await asyncio.wait(self._tasks, timeout=seconds)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
