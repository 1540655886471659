"""The bot and an echo bot, each as a process, against the loopback server."""

import asyncio
import re
import subprocess
import sys
import time
from contextlib import asynccontextmanager
from itertools import count
from statistics import median

from signbot.library.books import new_record
from signbot.library.draft import Draft
from signbot.records import Library, MessageLine
from signbot.store import members, people, writes
from signbot.store.database import open_database
from signbot.store.rows import WRITTEN, as_row, counts_by_class
from tests.benchmark import books, mebibytes
from tests.harness import Process, environment, query
from tests.loopback import TOKEN, LoopbackApi

USERS, ROUNDS, PER_ROUND, IDLE_MESSAGES = 200, 12, 800, 400
FORMS = {
    "«Фамилия И.»": lambda author: re.sub(r"(\w)\S* (.+)", r"\2 \1.", author),
    "«Имя Фамилия»": str,
}
_seeds = count(1)


@asynccontextmanager
async def running(folder, echo=False, command=Process.command):
    folder.mkdir(exist_ok=True)
    api = LoopbackApi()
    api.keep = False
    await api.start()
    bot = Process(api, folder)
    bot.command = command
    try:
        if echo:
            bot.task = subprocess.Popen(
                [sys.executable, "-m", "tests.benchmark.echo", api.url, TOKEN], env=environment()
            )
        else:
            await bot.start()
        await exchange(bot, traffic(USERS))
        yield bot
    finally:
        await bot.stop()
        await api.stop()


def traffic(total, languages=("ru",), form=str):
    return [
        (n % USERS + 1, f"{form(author)}; {title}; {n // USERS % 5 + 81}", languages[n % USERS % len(languages)])
        for n, (author, title) in enumerate(books(total, next(_seeds)))
    ]


async def exchange(bot, messages):
    """Seconds from sending the messages to the last reply."""
    left, done = len(messages), asyncio.Event()

    def answered(_):
        nonlocal left
        left -= 1
        if not left:
            done.set()

    bot.api.on_message = answered
    updates = [bot.api.message_from(user, None, language, text=text) for user, text, language in messages]
    start = time.perf_counter()
    for update in updates:
        bot.api.put(message=update)
    await asyncio.wait_for(done.wait(), 300)
    return time.perf_counter() - start


async def idle_medians(*contenders):
    """Each contender is a bot and the class for its n-th message. They take turns, so that noise hits all alike."""
    times = [[] for _ in contenders]
    for n, (author, title) in enumerate(books(IDLE_MESSAGES, next(_seeds))):
        for (bot, class_for), taken in zip(contenders, times, strict=True):
            await asyncio.sleep(0.02)
            taken.append(await exchange(bot, [(1, f"{author}; {title}; {class_for(n)}", "ru")]))
    return [1000 * median(taken) for taken in times]


async def against_echo(folder):
    """Each form begins with empty libraries."""
    for number, (name, form) in enumerate(FORMS.items()):
        async with running(folder / str(number)) as ours, running(folder / "echo", echo=True) as echo:
            seconds = [0, 0]
            for _ in range(ROUNDS):  # they are short, so that noise hits both alike
                messages = traffic(PER_ROUND, form=form)
                seconds[0] += await exchange(ours, messages)
                seconds[1] += await exchange(echo, messages)
            mine, yardstick = (ROUNDS * PER_ROUND / taken for taken in seconds)
            print(f"Throughput, {name}: {mine:.0f} a second, echo {yardstick:.0f}: {mine / yardstick:.2f} times")
            print(f"  Stored: {query(ours.db, 'SELECT count(*) FROM books WHERE state = 1')[0][0]}")
            mine, yardstick = await idle_medians((ours, lambda _: 84), (echo, lambda _: 84))
            print(f"  Median reply at idle: {mine:.2f} ms, echo {yardstick:.2f} ms: {mine / yardstick:.2f} times")


async def fill(path):
    """Fifty libraries, each with the same 20,000 books in one class."""
    async with open_database(path) as db:
        draft = Draft(db, Library(0, "ru"), db.new_id)
        texts = [f"{by}; {title}; 84" for by, title in books(20_000, 0)]
        records = [await new_record(draft, await draft.read(text, "ru"), MessageLine("", None)) for text in texts]
        rows, (counts,) = [as_row(record) for record in records], counts_by_class(records).values()
        for user in range(1, 51):
            async with db.transaction():
                visitor = await members.load(db, "telegram", str(user), "ru")
                await members.register(db, visitor.member, visitor.library)
                await people.add_account(db, visitor.member.id, people.Account("telegram", str(user), "", 0, 0))
                class_id = db.new_id()
                own = [row | {"id": db.new_id(), "class_id": class_id} for row in rows]
                inserts = [tuple(row[column] for column in WRITTEN) for row in own]
                await writes.write(
                    db, visitor.library.id, writes.Writes({class_id: "84"}, inserts, {}, {}, {class_id: counts})
                )


async def with_a_million(folder):
    await fill(folder / "full" / "authorsign.db")
    async with running(folder / "full") as full, running(folder / "empty") as empty:
        crowded, bare = await idle_medians((full, lambda _: 84), (empty, lambda n: f"5.{n}"))
        size = full.db.stat().st_size >> 20
    print(f"A million books ({size} MiB): {crowded:.2f} ms, an empty class {bare:.2f} ms: {crowded / bare:.2f} times")


async def memory(folder):
    async with running(folder / "memory") as bot:
        sizes = []
        for _ in range(10):
            await exchange(bot, traffic(5000, ("ru", "uk", "bg", "en")))
            sizes.append(f"{mebibytes(bot.task.pid):.0f}")
        print(
            f"MiB after each 5,000 of 50,000 messages: {' '.join(sizes)}; peak {mebibytes(bot.task.pid, 'VmHWM'):.0f}"
        )
