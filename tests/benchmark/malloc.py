"""What the malloc setting in deploy/ saves."""

from tests.benchmark import mebibytes
from tests.benchmark.neighbour import Chats, catalogue
from tests.benchmark.serving import running
from tests.harness import Process


async def with_and_without(folder):
    content = catalogue(100_000)
    for name, setting in (("With", ["MALLOC_MMAP_THRESHOLD_=262144"]), ("Without", [])):
        command = ("env", "-u", "MALLOC_MMAP_THRESHOLD_", *setting, *Process.command)
        async with running(folder / name, command=command) as bot:
            chats = Chats(bot)
            await chats.press(await chats.upload(content), "takein")
            await chats.say("/export", documents=2)
            await chats.say("/start")
            peak, after = mebibytes(bot.task.pid, "VmHWM"), mebibytes(bot.task.pid)
        print(f"{name} the malloc setting, 100,000 books in and out: peak {peak:.0f} MiB, afterwards {after:.0f}")
