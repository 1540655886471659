"""Keeps the bot's threads on one processor, and leaves all of them to its jobs.

The event loop and the database's thread hand work to each other several times a message, and the interpreter's lock
lets only one of them run. On a virtual machine, waking a thread on another processor costs more than the query.
"""

import os
import sys
from contextlib import suppress

_allowed: set[int] = set()


def keep_to_one() -> None:
    """Call it before any thread starts: they inherit the choice."""
    if sys.platform == "linux":
        with suppress(OSError):
            _allowed.update(os.sched_getaffinity(0))
            os.sched_setaffinity(0, {sorted(_allowed)[os.getpid() % len(_allowed)]})


def release(pid: int) -> None:
    if sys.platform == "linux" and _allowed:
        with suppress(OSError):
            os.sched_setaffinity(pid, _allowed)
