"""The web page: its weight, its speed, its screens, and the merging of two large libraries."""

import asyncio
import gzip
import re
import time
from http.client import HTTPConnection
from random import Random
from statistics import median
from urllib.parse import quote

from tests.benchmark import books, mebibytes
from tests.harness import Process, query
from tests.loopback import LoopbackApi
from tests.ports import free_port
from tests.web.visitor import Visitor

MESSAGES, BOOKS = 300, 20_000
SCREENS = """/books /books?page=250 /books?sort=author /books?sort=-title&page=250 /books?show=doubtful
/books?division=84 /books?q=т /books?q=пр /books?q=про /books?q=толст /books?q=толстого+войну /books?q=Ш78
/books?q=10234 /books/new /labels /labels?q=тол /library /stocktake /offline""".split()


async def weight(visitor, path="/"):
    page = await visitor.open(path)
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


def milliseconds(port, path, cookie=""):
    """The median of 21, by the barest client, so that an empty library's time is not padded."""
    connection, times = HTTPConnection("127.0.0.1", port), []
    for _ in range(21):
        start = time.perf_counter()
        connection.request(
            "GET", quote(path, "/?=&+"), headers={"Cookie": f"authorsign={cookie}", "Accept-Encoding": "gzip"}
        )
        assert connection.getresponse().read()
        times.append(1000 * (time.perf_counter() - start))
    connection.close()
    return median(times)


async def screens(folder):
    """Two thirds of the books are in three classes of fiction, and the rest in some 600 others."""
    port, api, chance = free_port(), LoopbackApi(), Random(1)
    await api.start()
    bot = await Process(api, folder).start(token="", web_port=port)
    visitor = Visitor(f"http://127.0.0.1:{port}")
    try:
        rows = ["Автор\tЗаглавие\tББК\tИнв. номер"]
        for number, (author, title) in enumerate(books(BOOKS, 2), 10_000):
            fiction = chance.choice(["84(2Рос=Рус)1", "84(2Рос=Рус)6", "84(7Сое)"])
            label = fiction if number % 3 else f"{chance.randint(20, 88)}.{chance.randint(1, 9)}"
            rows.append(f"{author}\t{title}\t{label}\t{number}")
        await visitor.post(file=("all.tsv", "\n".join(rows).encode()))
        await visitor.press("takein")
        book = (await visitor.open("/books?q=Толстой")).tree.xpath("//td/a/@href")[0]
        for path in (*SCREENS, book):
            empty = milliseconds(port, "/books/new" if path == book else path)
            full = milliseconds(port, path, visitor.cookie)
            times = f"{empty:4.1f} ms empty, {full:4.1f} full, x{full / empty:4.1f}"
            print(f"{path:30} {times}; {await weight(visitor, path)}")
    finally:
        await visitor.session.close()
        await bot.stop()
        await api.stop()
