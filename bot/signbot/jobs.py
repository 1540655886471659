"""Runs long work in a child process, which is kept for the next job while its jobs are short.

A thread would hold the interpreter's lock against other users' replies, and the memory that a large file takes would
stay with the bot. A file that crashes its reader also ends only the job.
"""

import asyncio
import gc
import os
import pickle
import signal
import subprocess
import sys
import time
import traceback
from collections.abc import Awaitable, Callable
from contextlib import suppress
from importlib import import_module
from typing import IO, Any, NamedTuple, TypeVar

from authorsign import SignError
from signbot import clock
from signbot.errors import FileError, RefusalError, StorageError

_T = TypeVar("_T")
Tick = Callable[[str, int, int], None]
"""A job's first argument: it is told the stage, how much is done, and of how much."""
Progress = Callable[[str, int, int], Awaitable[None]]
"""The same, for the bot to show. The total is 0 where it is not known."""

_AT_ONCE = 2
_SHORT_SECONDS = 3
"""A longer job may have taken much memory, which only the end of its process gives back."""
_WARM_UP = "signbot.actions.warm_up"


class Caps(NamedTuple):
    """On a job, and on any program that it runs."""

    seconds: int
    memory: int


FOR_A_FILE = Caps(seconds=900, memory=2 << 30)
FOR_A_PHOTO = Caps(seconds=60, memory=1 << 30)


if sys.platform == "linux":
    _PROCESSORS = sorted(os.sched_getaffinity(0))


def keep_to_one_processor() -> None:
    """The bot's threads only take turns, and to wake the database's on another processor costs more than its work.

    Jobs still get all the processors.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.sched_setaffinity(0, {_PROCESSORS[os.getpid() % len(_PROCESSORS)]})
            os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))  # a woken thread waits until the other rests


class _Child:
    """It ends by itself when the bot does."""

    def __init__(self, *modules: str) -> None:
        command, pipe = [sys.executable, "-P", "-m", __name__, *modules], subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, start_new_session=True)
        if sys.platform == "linux":
            with suppress(OSError):
                os.sched_setaffinity(self.process.pid, _PROCESSORS)

    def send(self, work: object) -> None:
        assert self.process.stdin is not None
        # A child that has died is found out by `receive`. Each system has its own error for writing to one.
        with suppress(OSError):
            pickle.dump(work, self.process.stdin)
            self.process.stdin.flush()

    def receive(self) -> Any:
        assert self.process.stdout is not None
        return pickle.load(self.process.stdout)

    def end(self) -> None:
        """With its session goes any program that it has started.

        Windows and macOS answer the killing of a child that has just finished with `PermissionError`.
        """
        with suppress(OSError), self.process:
            if sys.platform == "win32":
                self.process.kill()
            elif self.process.poll() is None:
                os.killpg(self.process.pid, signal.SIGKILL)


_warm: list[_Child] = []
"""The child that waits for the next file, if there is one."""


def keep_one_warm() -> None:
    if not _warm:
        _warm.append(_Child(_WARM_UP))


class Jobs:
    def __init__(self, caps: Caps = FOR_A_FILE) -> None:
        self._caps = caps
        self._slots = asyncio.Semaphore(_AT_ONCE)

    async def run(self, job: Callable[..., _T], arguments: tuple[object, ...], progress: Progress) -> _T:
        if self._slots.locked():
            await progress("waiting", 0, 0)
        try:
            async with self._slots, asyncio.timeout(self._caps.seconds):
                kind, value = await self._outcome((job, arguments, self._caps, clock.zone.get()), progress)
        except (EOFError, pickle.UnpicklingError, TimeoutError):
            raise FileError("too-heavy") from None
        if kind == "error":
            raise value
        result: _T = value
        return result

    async def _outcome(self, work: object, progress: Progress) -> tuple[str, Any]:
        is_for_a_file, start = self._caps == FOR_A_FILE, time.monotonic()
        spare = _warm.pop() if is_for_a_file and _warm else None
        child = spare if spare and spare.process.poll() is None else _Child()
        try:
            await asyncio.to_thread(child.send, work)
            kind, value = await asyncio.to_thread(child.receive)
            while kind == "tick":
                await progress(*value)
                kind, value = await asyncio.to_thread(child.receive)
            if is_for_a_file and not _warm and time.monotonic() - start < _SHORT_SECONDS:
                _warm.append(child)
            return kind, value
        finally:
            if child not in _warm:
                await asyncio.to_thread(child.end)
            if spare:
                keep_one_warm()


def _confine(caps: Caps) -> None:
    """The cap on CPU time ends it even if the bot has been killed meanwhile."""
    if sys.platform == "linux":
        import resource

        seconds = caps.seconds + int(time.process_time())
        for limit, most in ((resource.RLIMIT_AS, caps.memory), (resource.RLIMIT_CPU, seconds)):
            with suppress(ValueError):
                resource.setrlimit(limit, (most, resource.getrlimit(limit)[1]))


def _do_next(jobs: IO[bytes], channel: IO[bytes]) -> None:
    job, arguments, caps, zone = pickle.load(jobs)
    clock.zone.set(zone)
    last_tick = time.monotonic()

    def send(kind: str, value: Any) -> None:
        channel.write(pickle.dumps((kind, value)))
        channel.flush()

    def tick(stage: str, done: int, total: int) -> None:
        nonlocal last_tick
        if not total or time.monotonic() - last_tick > 0.1:
            last_tick = time.monotonic()
            send("tick", (stage, done, total))

    _confine(caps)
    try:
        send("result", job(tick, *arguments))
    except (FileError, RefusalError, SignError, StorageError) as error:
        send("error", error)
    except MemoryError:
        send("error", FileError("too-heavy"))
    except Exception as error:
        failure = RuntimeError(str(error))
        failure.add_note(f"{type(error).__name__} in a job:\n{''.join(traceback.format_tb(error.__traceback__))}")
        send("error", failure)


def _serve() -> None:
    if sys.platform == "linux":
        os.nice(5)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Windows the bot's Ctrl-C reaches its children too
    channel, sys.stdout = sys.stdout.buffer, sys.stderr
    gc.disable()  # within a job the collector would only walk its growing lists again and again
    for module in sys.argv[1:]:
        import_module(module).warm_up()
    gc.freeze()
    with suppress(EOFError, OSError):  # the bot has gone
        while True:
            _do_next(sys.stdin.buffer, channel)
            gc.collect()
    os._exit(0)


if __name__ == "__main__":
    _serve()
