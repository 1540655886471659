"""Runs long work in a process of its own.

A thread would hold the interpreter's lock against other users' replies, and the memory that a large file takes would
stay with the bot. A file that crashes its reader also ends only the job.
"""

import asyncio
import gc
import os
import pickle
import sys
import time
import traceback
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from typing import Any, BinaryIO, NamedTuple, TypeVar

from authorsign import SignError
from signbot.errors import FileError, RefusalError

_T = TypeVar("_T")
Tick = Callable[[str, int, int], None]
"""A job's first argument: it is told the stage, how much is done, and of how much."""
Progress = Callable[[str, int, int], Awaitable[None]]
"""The same, for the bot to show. The total is 0 where it is not known."""

_AT_ONCE = 2


class Caps(NamedTuple):
    """On a job, and on any program that it runs."""

    seconds: int
    memory: int


FOR_A_FILE = Caps(seconds=900, memory=2 << 30)
FOR_A_PHOTO = Caps(seconds=60, memory=1 << 30)

_Work = tuple[Callable[..., object], tuple[object, ...], Caps]


class Jobs:
    def __init__(self, caps: Caps = FOR_A_FILE, may_fork: bool = False) -> None:
        """A command that has no threads and no database open `may_fork`, which spares the job a second of imports."""
        self._caps = caps
        self._slots = asyncio.Semaphore(_AT_ONCE)
        self._start = _forked if may_fork and sys.platform == "linux" else _spawned

    async def run(
        self,
        job: Callable[..., _T],
        arguments: tuple[object, ...],
        progress: Progress,
    ) -> _T:
        if self._slots.locked():
            await progress("waiting", 0, 0)
        work = job, arguments, self._caps
        try:
            async with self._slots, asyncio.timeout(self._caps.seconds), self._start(work) as frames:
                while True:
                    size = int.from_bytes(await frames.readexactly(8))
                    kind, value = pickle.loads(await frames.readexactly(size))
                    if kind == "tick":
                        await progress(*value)
                    elif kind == "error":
                        raise value
                    else:
                        result: _T = value
                        return result
        except (asyncio.IncompleteReadError, ConnectionError, TimeoutError):
            raise FileError("too-heavy") from None


@asynccontextmanager
async def _spawned(work: _Work) -> AsyncIterator[asyncio.StreamReader]:
    pipe = asyncio.subprocess.PIPE
    child = await asyncio.create_subprocess_exec(
        sys.executable, "-P", "-m", __name__, stdin=pipe, stdout=pipe, start_new_session=True
    )
    assert child.stdin is not None
    assert child.stdout is not None
    try:
        child.stdin.write(pickle.dumps(work))
        await child.stdin.drain()
        yield child.stdout
    finally:
        with suppress(ProcessLookupError):
            if child.returncode is None:
                # With its session goes any program that it has started.
                (os.kill if sys.platform == "win32" else os.killpg)(child.pid, 9)
        await child.wait()


@asynccontextmanager
async def _forked(work: _Work) -> AsyncIterator[asyncio.StreamReader]:
    reading, writing = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.setsid()
            os.close(reading)
            _serve(os.fdopen(writing, "wb"), lambda: work)
        finally:
            os._exit(0)
    os.close(writing)
    frames = asyncio.StreamReader()
    protocol = asyncio.StreamReaderProtocol(frames)
    pipe, _ = await asyncio.get_running_loop().connect_read_pipe(lambda: protocol, os.fdopen(reading, "rb"))
    try:
        yield frames
    finally:
        pipe.close()
        os.kill(child, 9)
        await asyncio.to_thread(os.waitpid, child, 0)


def _confine(caps: Caps) -> None:
    """The cap on CPU time ends it even if the bot has been killed meanwhile."""
    if sys.platform == "linux":
        import resource

        for limit, most in ((resource.RLIMIT_AS, caps.memory), (resource.RLIMIT_CPU, caps.seconds)):
            with suppress(ValueError):
                resource.setrlimit(limit, (most, most))


def _serve(channel: BinaryIO, take_work: Callable[[], _Work]) -> None:
    if sys.platform == "linux":
        os.nice(5)
    sys.stdout = sys.stderr
    last_tick = 0.0

    def send(kind: str, value: Any) -> None:
        frame = pickle.dumps((kind, value))
        channel.write(len(frame).to_bytes(8))
        channel.write(frame)
        channel.flush()

    def tick(stage: str, done: int, total: int) -> None:
        nonlocal last_tick
        if time.monotonic() - last_tick > 0.1:
            last_tick = time.monotonic()
            send("tick", (stage, done, total))

    gc.disable()  # the process ends with the job, and the collector would only walk its growing lists again and again
    job, arguments, caps = take_work()
    _confine(caps)
    try:
        send("result", job(tick, *arguments))
    except (FileError, RefusalError, SignError) as error:
        send("error", error)
    except MemoryError:
        send("error", FileError("too-heavy"))
    except BrokenPipeError:
        pass  # the bot has gone
    except Exception as error:
        failure = RuntimeError(str(error))
        failure.add_note(f"{type(error).__name__} in a job:\n{''.join(traceback.format_tb(error.__traceback__))}")
        send("error", failure)


if __name__ == "__main__":
    _serve(sys.stdout.buffer, lambda: pickle.load(sys.stdin.buffer))
