"""The web page: its weight, its speed, and the merging of two large libraries."""

import asyncio
import gzip
import re
import time
from statistics import median

from tests.benchmark import books, mebibytes
from tests.harness import Process, query
from tests.loopback import LoopbackApi
from tests.ports import free_port
from tests.web.visitor import Visitor

MESSAGES, BOOKS = 300, 20_000


async def weight(visitor):
    page = await visitor.open()
    files = [await visitor.request("GET", path) for path in set(re.findall(r'"(/static/.+?)"', page.source))]
    parts = [part.source.encode() for part in (page, *files)]
    return f"{sum(map(len, parts)) / 1000:.1f} KB, {sum(len(gzip.compress(part)) for part in parts) / 1000:.1f} gzipped"


async def timed_reply(visitor, book):
    """With scripts off: the form, the redirect, and the whole page."""
    start = time.perf_counter()
    await visitor.say(f"{book[0]}; {book[1]}; 84")
    return 1000 * (time.perf_counter() - start)


async def take_in(visitor, seed):
    rows = "".join(f"{author}\t{title}\t{n % 20 + 70}\n" for n, (author, title) in enumerate(books(BOOKS, seed)))
    await visitor.post(file=("all.tsv", f"Автор\tЗаглавие\tББК\n{rows}".encode()))
    await visitor.press("takein")


async def page(folder):
    port, api = free_port(), LoopbackApi()
    await api.start()
    bot = await Process(api, folder).start(token="", web_port=port)
    small, host, guest = (Visitor(f"http://127.0.0.1:{port}") for _ in range(3))
    try:
        print(f"The first load: {await weight(small)}")
        idle = [await timed_reply(small, book) for book in books(MESSAGES, 1)]
        print(f"After {MESSAGES} books: {await weight(small)}; the median reply {median(idle):.0f} ms")
        await asyncio.gather(take_in(host, 2), take_in(guest, 3))
        await guest.say(await host.invitation())
        start, beside, theirs = time.monotonic(), [], books(10_000, 4)
        merging = asyncio.create_task(guest.press("enter whole"))
        while not merging.done() or query(bot.db, "SELECT count(*) FROM libraries") != [(2,)]:
            await asyncio.sleep(0.1)
            beside.append(await timed_reply(small, next(theirs)))
        print(f"{BOOKS} books join {BOOKS}, and their old library is erased: {time.monotonic() - start:.0f} s")
        print(f"  {(await merging).replies[-2]!r}")
        print(f"  another's reply: median {median(beside):.0f} ms, the slowest {max(beside):.0f} ms")
        print(f"The bot's peak: {mebibytes(bot.task.pid, 'VmHWM'):.0f} MiB")
    finally:
        for visitor in (small, host, guest):
            await visitor.session.close()
        await bot.stop()
        await api.stop()
