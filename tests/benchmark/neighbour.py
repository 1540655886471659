"""One large library does its worst, while another sends a book now and then. And a small one's files."""

import asyncio
import csv
import gc
import io
import time
from collections import defaultdict
from statistics import median

from tests.benchmark import books, mebibytes
from tests.benchmark.serving import running

PAUSE, IDLE_MESSAGES = 0.02, 300
FEW, ROUNDS = 200, 9
LARGE, SMALL = 1, 2


def catalogue(size):
    """A fifth begin with one word, a tenth are by one author, a tenth are Latin books under bg-1981."""
    output = io.StringIO()
    table = csv.writer(output, delimiter=";")
    table.writerow(["Автор", "Заглавие", "ББК", "authorsign", "Инв. номер", "Цена"])
    for n, (author, title) in enumerate(books(size, 0)):
        unique = f"{author.partition(' ')[0]} {title}"
        if n % 10 < 2:
            row = ["", f"История {unique}", "63", ""]
        elif n % 10 == 2:
            row = ["Иванов А. А.", unique, "63", ""]
        elif n % 10 == 3:
            row = ["Smith", f"Letters {n}", "63", '{"edition": "bg-1981"}']
        else:
            row = [author, title, "63", ""]
        table.writerow([*row, 10_000 + n, 100 + n % 400])
    return output.getvalue().encode()


class Chats:
    """Waits for replies themselves, not for the database, so that it takes nothing from the bot."""

    def __init__(self, bot):
        self.bot = bot
        self.replies = defaultdict(asyncio.Queue)
        bot.api.on_message = lambda message: self.replies[message.chat].put_nowait(message)
        bot.api.keep = True  # a reply that is edited or deleted must be known
        self.large = bot.user(LARGE)

    async def answer(self, documents=0):
        """The large library's next reply that is not a line of progress."""
        reply = None
        while reply is None or documents:
            message = await asyncio.wait_for(self.replies[LARGE].get(), 120)
            documents -= bool(message.document)
            if reply is None and not message.text.endswith(("%", "…")):
                reply = message
        return reply

    async def say(self, text, documents=0):
        self.large.post(text)
        return await self.answer(documents)

    async def upload(self, content):
        self.bot.api.put(message=self.large.message(document=self.large.attachment(content, "all.csv")))
        return await self.answer(documents=1)

    async def press(self, message, action, documents=0):
        self.bot.api.put(callback_query=self.large.callback(message.button(action), message))
        return await self.answer(documents)

    async def small_reply(self, book):
        await asyncio.sleep(PAUSE)
        start = time.perf_counter()
        self.bot.user(SMALL).post(f"{book[0]}; {book[1]}; 84")
        await self.replies[SMALL].get()
        return 1000 * (time.perf_counter() - start)


async def its_worst(chats, content, stage):
    await chats.say("Гоголь; Нос; 9")
    stage("upload")
    report = await chats.upload(content)
    stage("take in")
    taken = await chats.press(report, "takein")
    stage("labels")
    await chats.press(await chats.say("/labels 63"), "print", documents=1)
    stage("collisions")
    await chats.press(await chats.press(taken, "unsettled"), "unsettled 10")
    card = await chats.say("; История одного города; 63")
    marked = await chats.press(card, "accept", documents=1)
    await chats.press(await chats.say("/history"), "unsettled")
    await chats.press(marked, "undo")
    await chats.say("Иванов А. А.; Ещё одна; 63")
    await chats.press(await chats.press(await chats.say("Twain; Letters; 63"), "editions"), "edition bg-1981")
    stage("search")
    await chats.say("/history история")
    await chats.say("И90")
    stage("export")
    await chats.say("/export", documents=2)
    stage("counts and inventory")
    await chats.say("сколько поступило в этом году")
    await chats.say("/inventory", documents=1)
    stage("merge")
    await chats.press(await chats.say("/history 63"), "rename")
    merged = await chats.press(await chats.say("9"), "mergeinto")
    stage("undo")
    await chats.press(merged, "undo")
    await chats.press(await chats.press(taken, "undo"), "undo")
    stage("forget")
    await chats.press(await chats.say("/forget"), "forget")


async def beside_a_large_library(size, folder):
    content, theirs = catalogue(size), iter(list(books(50_000, 1)))
    gc.freeze()  # this process is the clock, and must not stop to collect
    async with running(folder / "neighbour") as bot:
        chats = Chats(bot)
        idle = [await chats.small_reply(next(theirs)) for _ in range(IDLE_MESSAGES)]
        usual = median(idle)
        print(f"Another library's reply at idle: {usual:.1f} ms, the slowest {max(idle):.0f} ms")
        stages = []
        work = asyncio.create_task(its_worst(chats, content, lambda name: stages.append((name, time.monotonic(), []))))
        while not work.done():
            meanwhile = stages[-1][2] if stages else []
            meanwhile.append(await chats.small_reply(next(theirs)))
        await work
        ends = [*(start for _, start, _ in stages[1:]), time.monotonic()]
        for (name, start, times), end in zip(stages, ends, strict=True):
            worst = max(times)
            print(
                f"  {name}, {end - start:.1f} s: median {median(times):.1f} ms,"
                f" the slowest of {len(times)} {worst:.0f} ms, {worst / usual:.1f} times idle"
            )
        print(f"The bot's peak: {mebibytes(bot.task.pid, 'VmHWM'):.0f} MiB")


async def small_work(folder):
    """The bot rests before each step, as it does between a person's messages."""
    rows = [f"{by};{title};84;{10_000 + n};320" for n, (by, title) in enumerate(books(FEW, 2))]
    content = "\n".join(["Автор;Заглавие;ББК;Инв. номер;Цена", *rows]).encode()
    theirs, times = iter(list(books(ROUNDS * 20, 1))), defaultdict(list)

    async def timed(name, step):
        await asyncio.sleep(0.3)
        start = time.perf_counter()
        reply = await step
        times[name].append(1000 * (time.perf_counter() - start))
        return reply

    async with running(folder / "small") as bot:
        chats, idle = Chats(bot), []
        await asyncio.sleep(5)
        for turn in range(ROUNDS):
            idle += [await chats.small_reply(next(theirs)) for _ in range(20)]
            await chats.press(await chats.say("/forget"), "forget")
            typed = "\n".join(f"{by}; {title}; 84" for by, title in books(50, 100 + turn))
            await chats.press(await timed("50 typed lines", chats.say(typed, documents=1)), "undo")
            report = await timed("upload", chats.upload(content))
            await timed("take in", chats.press(report, "takein"))
            await timed("export", chats.say("/export", documents=2))
            await timed("inventory", chats.say("/inventory", documents=1))
            await timed("labels", chats.press(await chats.say("/labels 84"), "print", documents=1))
    print(f"A plain reply: {median(idle):.1f} ms. With {FEW} books:")
    for name, taken in times.items():
        print(
            f"  {name}: {median(taken):.0f} ms, {median(taken) / median(idle):.1f} times; the first {taken[0]:.0f} ms"
        )
