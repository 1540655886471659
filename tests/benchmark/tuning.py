"""Each piece of tuning by itself: the bot as it is, against the bot with that piece taken out."""

import sys
from contextlib import AsyncExitStack
from statistics import median

from tests.benchmark import mebibytes
from tests.benchmark.neighbour import Chats, catalogue
from tests.benchmark.serving import exchange, running, traffic
from tests.harness import Process

ROUNDS, PER_ROUND = 9, 1000
WITHOUT = {
    "one processor": "from signbot import processors; processors.keep_to_one = lambda: None",
    "uvloop": "import asyncio, uvloop; uvloop.new_event_loop = asyncio.new_event_loop",
    "gc.freeze": "import gc; gc.freeze = lambda: None",
}


def serve_after(statement):
    return sys.executable, "-c", f"{statement}; from signbot.cli import main; main()", "serve"


async def speed(folder):
    async with AsyncExitStack() as stack:
        commands = {"tuned": Process.command} | {name: serve_after(patch) for name, patch in WITHOUT.items()}
        bots = {
            name: await stack.enter_async_context(running(folder / name, command=command))
            for name, command in commands.items()
        }
        seconds = {name: [] for name in bots}
        for _ in range(ROUNDS):
            messages = traffic(PER_ROUND)
            for name, bot in bots.items():
                seconds[name].append(await exchange(bot, messages))
    for name in WITHOUT:
        gains = [without / tuned for without, tuned in zip(seconds[name], seconds["tuned"], strict=True)]
        won = sum(gain > 1 for gain in gains)
        print(f"With {name}: {median(gains):.2f} times the throughput, faster in {won} rounds of {ROUNDS}")


async def memory(folder):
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
