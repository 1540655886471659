"""The page on a phone with no signal."""

import asyncio
import json
import re
import time
from urllib.parse import quote_plus

import pytest
from playwright.async_api import async_playwright, expect

from signbot.connectors.web import pages
from signbot.store import upkeep
from signbot.store.database import open_database
from tests.harness import query, until
from tests.web.chromium import check_with_axe, needs_chromium
from tests.web.device import NOTHING, Device
from tests.web.line import Line
from tests.web.shelves import TWENTY_FIVE, fill, stored


@pytest.fixture
async def device(bot, port, tmp_path):
    line = Line(port)
    await line.connect()
    async with async_playwright() as playwright:
        device = Device(playwright, line, tmp_path / "browser")
        await device.open()
        yield device
        await device.close()
    line.cut()
    assert device.faults == []


@pytest.fixture
async def her(device, visit):
    """The same browser's account, by plain HTTP. Her library has books, and the device keeps them."""
    visitor = visit(Cookie=await device.cookie())
    await fill(visitor, TWENTY_FIVE)
    await device.keep()
    return visitor


def forget_the_addresses():
    """As a restart would. A template has them compiled in."""
    pages.asset_address.cache_clear()
    pages._templates.cache.clear()


def titles_after_the_first_25(bot):
    return stored(bot, "title, copies")[25:]


@needs_chromium
async def test_a_day_at_the_shelf_and_a_signal_that_fails_twice(bot, device, her):
    device.line.cut()
    await device.open()
    page = device.page
    await expect(page.get_by_role("status").first).to_contain_text("Нет связи. Копия от")
    await page.get_by_label("Фамилия или первое слово").fill("Шолохов")
    await expect(page.locator("#signed .spine")).to_have_text("Ш78")
    await page.get_by_label("Знак на корешке").fill("84 Ш87")
    await expect(page.locator("#signed")).to_contain_text("выходит Ш78, а не Ш87")
    await check_with_axe(page)
    await device.tap("Книги")
    await page.get_by_role("searchbox").fill("лескова левшу")
    await expect(page.locator("#rows li")).to_have_text(["84 Л50 Лесков" + "Левша"])
    await page.get_by_role("searchbox").fill("")
    await device.tap("Проверка")
    for box in (await page.get_by_role("checkbox").all())[1:]:
        await box.check()
    await expect(page.locator("#progress")).to_have_text("Отмечено 24 из 25 экз.")
    await check_with_axe(page)
    await device.take("Пелевин", "Омон Ра", "84", "2 экз., инв. 501-502")
    await device.take("Чехова О.", "Мои часы идут иначе", "84")
    await device.take("Шолохов", "Тихий Дон", "84")
    await check_with_axe(page)

    await device.open()
    page = device.page
    await expect(page.locator("#entries mark")).to_have_text(["ждёт связи"] * 4)
    device.line.breaks = [(quote_plus("Омон Ра").encode(), "after"), (quote_plus("Тихий Дон").encode(), "before")]
    for stored_by_then in (1, 2):
        await device.signal_is_back()
        await until(lambda: not device.line.is_up)
        await until(lambda count=stored_by_then: len(titles_after_the_first_25(bot)) == count)
        await expect(page.locator("#signal")).to_have_text("Нет связи.")
    await device.signal_is_back()
    await expect(page.locator("#entries .spine")).to_have_text(["84\nП24", "84\nЧ-56", "84\nШ78"])
    await expect(page.locator("#entries mark")).to_have_count(0)
    await expect(page.locator("#entries .warning")).to_contain_text("Ч-56")
    assert titles_after_the_first_25(bot) == [("Омон Ра", 2), ("Мои часы идут иначе", 1), ("Тихий Дон", 1)]
    assert query(bot.db, "SELECT count(*) FROM sightings") == [(24,)]
    assert "А91 Астафьев" in (await her.say("/stocktake end")).last
    await page.locator("#entries [value*=' leave:']").click()
    await expect(page.locator("#entries .spine")).to_have_text(["84\nП24", "84\nЧ-56", "84\nЧ-56", "84\nШ78"])
    assert query(bot.db, "SELECT 1 FROM books WHERE left_so")


@needs_chromium
async def test_it_never_guesses_the_surname_and_what_must_wait_is_asked_later(device, her):
    device.line.cut()
    await device.go("/books")
    word, signed = device.page.get_by_label("Фамилия или первое слово"), device.page.locator("#signed")
    await word.fill("Нора Робертс")
    await expect(signed).to_contain_text("По какому ставится книга?")
    await device.tap("Робертс")
    await expect(signed.locator(".spine")).to_have_text("Р58")
    await word.fill("Толстой")
    await expect(signed).to_contain_text("персональный знак, только для одного автора")
    await word.fill("London")
    await expect(signed).to_contain_text("ответ должен подождать")
    await device.tap("Спросить, когда будет связь")
    await device.signal_is_back()
    await expect(device.page.locator("#entries .bubble")).to_contain_text("L847")


@needs_chromium
async def test_the_screens_ticks_wait_when_the_signal_goes_and_what_has_changed_meanwhile_is_shown(bot, device, her):
    await device.go("/stocktake")
    for title in ("Царь-рыба", "Суходол", "Нос"):
        await device.page.get_by_role("checkbox", name=re.compile(f"{title}$")).check()
    device.line.cut()
    await device.tap("Сохранить отметки")
    await expect(device.page.locator("#progress")).to_have_text("Отмечено 3 из 25 экз.")
    await device.tap("Записать")
    await device.page.get_by_label("Или сообщение").fill("Бажов; Малахитовая шкатулка; 84")
    await device.tap("Отправить")
    await expect(device.page.locator("#entries mark")).to_have_count(2)
    await her.say("спиши Суходол Бунина", "да", "удали Нос Гоголя", "да")
    await device.line.connect()
    await device.open()
    answers = device.page.locator("#entries")
    for line in ("Суходол — списана, но стоит на полке", "«Гоголь; Нос» — не записана", "Б16"):
        await expect(answers).to_contain_text(line)
    assert stored(bot, "title")[-1] == ("Малахитовая шкатулка",)


@needs_chromium
async def test_a_copy_that_has_missed_her_last_change_says_so(device, her):
    opened = await device.page.evaluate("Date.now()")
    await device.go("/library")
    refreshed = "caches.match('/offline/index').then(kept => kept.json()).then(index => index.time)"
    async with asyncio.timeout(120):
        while await device.page.evaluate(refreshed) <= opened:
            await asyncio.sleep(0.1)
    await device.page.get_by_role("textbox").nth(-2).fill("Пешков")
    await device.page.get_by_role("textbox").nth(-1).fill("Горький")
    device.line.breaks = [(b"GET /offline/part/", "before")]
    await device.tap("Добавить")
    await until(lambda: not device.line.is_up)
    await device.go("/")
    await expect(device.page.locator("#behind")).to_be_visible()
    await device.signal_is_back()
    await expect(device.page.locator("#behind")).to_be_hidden()
    await device.page.get_by_label("Фамилия или первое слово").fill("Пешков")
    await expect(device.page.locator("#signed .spine")).to_have_text("Г71")


@needs_chromium
async def test_a_refresh_fetches_only_what_has_changed(device, her):
    await her.say("Шолохов; Тихий Дон; 84")
    device.line.requests.clear()
    await device.page.reload()
    await device.tap("Книги")
    await expect(device.page.locator("#rows")).to_contain_text("Тихий Дон")
    fetched = [path for path in device.line.requests if path.startswith(("/offline/part", "/static/", "/offline?"))]
    assert 1 <= len(fetched) <= 2  # the new book may itself end a part


@needs_chromium
async def test_a_new_release_replaces_the_old_and_keeps_what_waits(bot, port, device, her, monkeypatch):
    device.line.cut()
    await device.take("Пелевин", "Омон Ра", "84")
    await device.close()
    released = pages.asset
    marks = {
        "offline.js": b";document.title = 'new'",
        "sw.js": b";addEventListener('message', e => e.ports[0]?.postMessage(1))",
    }
    monkeypatch.setattr(pages, "asset", lambda name: released(name) + marks.get(name, b""))
    forget_the_addresses()
    try:
        await bot.restart(web_port=port)
        await device.line.connect()
        await device.open()
        await expect(device.page.locator("#entries .spine")).to_have_text("84\nП24")
        is_new = """async () => {
            const channel = new MessageChannel(), found = await navigator.serviceWorker.getRegistration();
            await found.update();
            found.active.postMessage({ job: "send" }, [channel.port2]);
            return new Promise(done => { channel.port1.onmessage = () => done(true); setTimeout(done, 300, false); });
        }"""
        kept = "async () => (await (await caches.open('authorsign')).keys()).map(one => one.url).join()"
        async with asyncio.timeout(120):
            while not (await device.page.evaluate(is_new) and await device.page.title() == "new"):
                await device.go("/offline")
            while (await device.page.evaluate(kept)).count("offline.js") != 1:
                await asyncio.sleep(0.1)
        device.line.cut()
        await device.open()
        await expect(device.page).to_have_title("new")
    finally:
        forget_the_addresses()
    assert titles_after_the_first_25(bot) == [("Омон Ра", 1)]


@needs_chromium
@pytest.mark.parametrize("way", ["signs out", "erases her data", "erases the copy"])
async def test_the_copy_goes_when_she(device, her, way):
    assert await device.holdings() == {"caches": ["authorsign"], "databases": ["authorsign"], "workers": 1}
    if way == "erases the copy":
        await device.tap("Стереть копию с этого устройства")
    else:
        await her.post(press="0 key:0")
        await device.go("/library")
        await device.page.locator("[value*=' askdetach:']" if way == "signs out" else "[value$=' askforget']").click()
        await device.page.locator("[value*=' detach:']" if way == "signs out" else "[value*=' forget:']").click()
    await device.until_it_holds_nothing()


@needs_chromium
async def test_a_removed_colleagues_phone_is_emptied_at_the_next_contact_and_stores_nothing(bot, device, visit):
    founder, her = visit(), visit(Cookie=await device.cookie())
    await fill(founder, TWENTY_FIVE)
    await her.say(await founder.invitation())
    await device.keep()
    device.line.cut()
    await device.take("Пелевин", "Омон Ра", "84")
    await founder.say("/library")
    await founder.press("whoparts", "askpart", "part")
    assert await device.holdings() != NOTHING
    await device.signal_is_back()
    await expect(device.page.locator("#unsent")).to_contain_text("Пелевин; Омон Ра; 84")
    await device.until_it_holds_nothing()
    assert len(stored(bot, "title")) == 25
    assert "Левша" not in await device.page.content()


@needs_chromium
async def test_the_browser_finds_the_page_installable(device):
    session = await device.context.new_cdp_session(device.page)
    assert (await session.send("Page.getAppManifest"))["errors"] == []
    assert (await session.send("Page.getInstallabilityErrors"))["installabilityErrors"] == []


async def test_a_plain_local_network_is_told_why_it_is_not_offered(idle_bot, port, visit):
    await idle_bot.start(web_port=port, web_url=f"http://library.test:{port}")
    visitor = visit(Host=f"library.test:{port}")
    for path in ("/library", "/offline"):
        source = (await visitor.open(path)).tree.text_content()
        assert ("только по HTTPS" in source, "Хранить на этом устройстве" in source) == (True, False)


async def waited(visitor, **fields):
    index = json.loads((await visitor.request("GET", "/offline/index")).source)
    data = {"token": index["token"], "library": index["library"], **fields}
    while (page := await visitor.request("POST", "/offline/send", data=data)).status == 202:
        pass
    return page


async def test_what_is_sent_again_after_a_month_acts_once(bot, visitor):
    await visitor.say("Моро; Математика; 22.1; 10 экз.")
    await waited(visitor, id="1", kind="message", text="ещё 5 экз.")
    query(bot.db, "UPDATE inbox SET received = ?", int(time.time()) - 30 * 24 * 3600)
    async with open_database(bot.db) as db:
        await upkeep.prune(db)
    await waited(visitor, id="1", kind="message", text="ещё 5 экз.")
    assert stored(bot, "copies") == [(15,)]


async def test_one_who_keeps_a_copy_is_not_erased_as_a_passing_visitor(bot, visitor):
    await waited(visitor, id="1", kind="keep")
    assert query(bot.db, "SELECT visit_until FROM members") == [(0,)]


async def test_ticks_that_outlive_their_check_begin_another(bot, visitor):
    await fill(visitor, TWENTY_FIVE)
    await visitor.say("/stocktake 84")
    ((check,),), book = query(bot.db, "SELECT id FROM stocktakes"), stored(bot, "b.id")[0][0]
    await visitor.say("/stocktake cancel", "да")
    answer = await waited(visitor, id="1", kind="ticks", check=check, seen=f"{book}:1", **{"class": "84"})
    assert "1 из 25" in answer.tree.text_content()


async def test_no_other_browser_gets_a_part_of_her_copy(visitor, visit):
    await fill(visitor, TWENTY_FIVE)
    part = json.loads((await visitor.request("GET", "/offline/index")).source)["books"][0]
    stranger = visit()
    await stranger.say("Гоголь; Нос; 84")
    await stranger.request("GET", "/offline/index")
    assert [(await one.request("GET", part)).status for one in (visitor, stranger)] == [200, 404]
