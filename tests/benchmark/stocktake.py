"""A stock check: how real books are read at a shelf, its speed in a large library, and what a phone keeps."""

import asyncio
import time
from collections import Counter
from random import Random

from playwright.async_api import async_playwright, expect

from authorsign.lookup import edition_named
from signbot.dialog.conversation import Dialog
from signbot.store import stocktakes
from signbot.store.database import open_database
from signbot.understanding import Checking
from signbot.understanding.stocktake.reading import Reading
from tests.benchmark import books
from tests.benchmark.talk import shares
from tests.cases import catalogue, conversations
from tests.harness import Process
from tests.loopback import LoopbackApi
from tests.ports import free_port
from tests.web.device import Device
from tests.web.line import Line
from tests.web.visitor import Visitor

BOOKS = 20_000
FORMS = {
    "Surname Title, a line each": ("{0} {1}", "\n"),
    "Surname Title, with commas": ("{0} {1}", ", "),
    "Title, a line each": ("{1}", "\n"),
    "surname title, dictated": ("{0} {1}", " "),
}


async def real_books(folder):
    """A tenth of the shop's books are not recorded. They are named ten to a message, in the order of their authors."""
    shop = sorted({(book["surname"], book["title"], book["forename"]) for book in catalogue("shop-books.tsv")})
    unrecorded = set(Random(1).sample(shop, len(shop) // 10))
    async with open_database(folder / "real.db") as db:
        user, ids = conversations.Librarian(db, Dialog(db, ""), "ru"), {}
        for book in (book for book in shop if book not in unrecorded):
            await user.do(f"{book[0]}, {book[2]}; {book[1].replace(';', ',')}; 84")
            ids[book] = await db.read_one("SELECT max(id) FROM books WHERE state = 1")
        library_id = await db.read_one("SELECT id FROM libraries")
        hers = stocktakes.catalogue_of(await stocktakes.listed_rows(db, library_id))
    for name, (form, gap) in FORMS.items():
        counts, noticed = Counter(), 0
        for start in range(0, len(shop), 10):
            shelf = shop[start : start + 10]
            text = gap.join(form.format(*book) for book in shelf)
            text = "".join(one if one.isalnum() else " " for one in text.lower()) if gap == " " else text
            seen = Reading(Checking(hers, "84", "84", None), edition_named("ru")).read(text).sightings
            own = {ids.get(book) for book in shelf}
            sure = {one.books[0] for one in seen if len(one.books) == 1 and not one.is_doubtful and one.mark == "here"}
            asked = {book for one in seen for book in one.books}
            counts.update("ticked" if one in sure else "asked" if one in asked else "missed" for one in own - {None})
            counts["another book ticked"] += len(sure - own)
            strangers = sum(one.is_doubtful or not one.books for one in seen)
            noticed += min(strangers, len(unrecorded.intersection(shelf)))
        print(f"{name}: {shares(counts)}; of {len(unrecorded)} unrecorded, {noticed} named or asked about")


async def _timed(name, work):
    start = time.perf_counter()
    await work
    print(f"{name}: {time.perf_counter() - start:.2f} s")


async def _megabytes(device):
    """Just after a refresh the parts that it has replaced may not be deleted yet."""
    held = await device.page.evaluate("navigator.storage.estimate().then(estimate => estimate.usage)")
    return f"{held / 1e6:.2f} MB"


async def _refreshed(device, name):
    device.line.received, device.line.requests = 0, []
    before = await device.page.evaluate("keptIndex().then(index => index.time)")
    await device.page.evaluate("askWorker('send')")
    while await device.page.evaluate("keptIndex().then(index => index.time)") == before:
        await asyncio.sleep(0.05)
    print(f"A refresh {name}: {device.line.received / 1000:.0f} KB in {len(device.line.requests)} requests")


async def large_library(folder):
    port, api, chance = free_port(), LoopbackApi(), Random(1)
    await api.start()
    bot, line = await Process(api, folder).start(token="", web_port=port), Line(port)
    await line.connect()
    async with async_playwright() as playwright:
        device = Device(playwright, line, folder / "browser")
        await device.open()
        her = Visitor(f"http://127.0.0.1:{port}", Cookie=await device.cookie())
        try:
            rows = ["Автор\tЗаглавие\tББК\tИнв. номер"]
            for number, (author, title) in enumerate(books(BOOKS, 2), 10_000):
                label = "84" if number % 3 else f"{chance.randint(20, 88)}.{chance.randint(1, 9)}"
                rows.append(f"{author}\t{title}\t{label}\t{number}")
            await her.post(file=("all.tsv", "\n".join(rows).encode()))
            await her.press("takein")
            await _on_the_phone(device, her)
            await _in_the_chat(device, her)
        finally:
            await her.session.close()
            await device.close()
            line.cut()
            await bot.stop()
            await api.stop()


async def _on_the_phone(device, her):
    async def opened():
        await device.go("/")
        await expect(device.page.locator("#age")).to_contain_text("Копия от")

    await _timed("The first copy", device.keep())
    print(f"It holds {await _megabytes(device)}, and has fetched {device.line.received / 1e6:.2f} MB")
    await asyncio.sleep(5)
    await _refreshed(device, "with no change")
    await her.say("Пелевин; Омон Ра и другие; 84")
    await _refreshed(device, "after one new book")
    device.line.cut()
    await _timed("To open it with no signal", opened())
    await device.line.connect()


async def _in_the_chat(device, her):
    await _timed("/stocktake", her.say("/stocktake"))
    await _timed("The first message", her.say("Толстой Война и мир, Чехов, 10001"))
    await _timed("The second", her.say("Пушкин Евгений Онегин, Чехв, 10002"))
    await _refreshed(device, "after them")
    for start in range(10_000, 10_000 + BOOKS - 1000, 1000):
        await her.say(" ".join(map(str, range(start, start + 1000))))
    await _timed("A message when 19,000 have been seen", her.say("29500"))
    await _timed("The screen", her.open("/stocktake?class=84"))
    await _timed("The report", her.say("/stocktake report"))
    await _timed("The checklist", her.say("/stocktake list"))
    await _refreshed(device, "after the whole check")
    print(f"It now holds {await _megabytes(device)}")
    for round_ in range(2):
        await her.say("/stocktake cancel", "да", "/stocktake", " ".join(map(str, range(10_000 + round_, 30_000, 37))))
        await _refreshed(device, "after another check")
        print(f"It now holds {await _megabytes(device)}")
    await device.open("/offline")
    print(f"Once the browser has been closed, {await _megabytes(device)}")
