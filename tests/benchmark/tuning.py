"""Each piece of tuning by itself: the bot as it is, against the bot with that piece taken out."""

import sys
from statistics import median

from tests.benchmark import mebibytes
from tests.benchmark.neighbour import Chats, catalogue
from tests.benchmark.serving import exchange, running, traffic
from tests.harness import Process

ROUNDS, PER_ROUND = 9, 1000
UNPINNED = "from signbot import cli, processors; processors.keep_to_one = lambda: None; cli.main()"


async def pinning(folder):
    async with (
        running(folder / "pinned") as pinned,
        running(folder / "free", command=(sys.executable, "-c", UNPINNED, "serve")) as free,
    ):
        gains = []
        for _ in range(ROUNDS):
            messages = traffic(PER_ROUND)
            gains.append(await exchange(free, messages) / await exchange(pinned, messages))
    won = sum(gain > 1 for gain in gains)
    print(f"On one processor: {median(gains):.2f} times the throughput, faster in {won} rounds of {ROUNDS}")


async def malloc(folder):
    content = catalogue()
    for name, setting in (("With", ["MALLOC_MMAP_THRESHOLD_=262144"]), ("Without", [])):
        command = ("env", "-u", "MALLOC_MMAP_THRESHOLD_", *setting, *Process.command)
        async with running(folder / name, command=command) as bot:
            chats = Chats(bot)
            await chats.press(await chats.upload(content), "Записать")
            await chats.say("/export", documents=2)
            await chats.say("/start")
            peak, after = mebibytes(bot.task.pid, "VmHWM"), mebibytes(bot.task.pid)
        print(f"{name} the malloc setting, 100,000 books in and out: peak {peak:.0f} MiB, afterwards {after:.0f}")
