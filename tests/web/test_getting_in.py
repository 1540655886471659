"""Links, signing out, lost devices, the founder's role, and a closed page."""

import asyncio
import re
import time
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from playwright.async_api import expect

from tests.harness import everything_on_disk, query
from tests.web.chromium import needs_chromium
from tests.web.shelves import stored
from tests.web.visitor import CODE, KEY

PUBLIC = "http://signs.example.org"
ANDROID = {"User-Agent": "Mozilla/5.0 (Linux; Android 7) Chrome/80 Safari/537"}


async def link_of(visitor):
    await visitor.say("Гоголь; Секретный нос; 84")
    return (await visitor.press("key")).find(KEY)


@needs_chromium
@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
@pytest.mark.parametrize("is_pasted", [False, True], ids=["opened", "pasted"])
async def test_after_signing_out_back_leads_neither_to_her_books_nor_to_her_link(
    address, visitor, open_page, scripts, is_pasted
):
    link, phone = await link_of(visitor), await open_page(java_script_enabled=scripts)
    page = phone.page
    if is_pasted:
        await phone.say(address + link, "Вы вошли")
    else:
        await page.goto(address + link)
        await phone.tap("Войти")
    await page.get_by_role("link", name="Книги").click()
    await page.get_by_role("link", name="Секретный нос").click()
    await page.get_by_role("link", name="Библиотека").click()
    await phone.tap("Выйти здесь")
    await expect(page.get_by_role("button", name="Сначала взять новую ссылку")).to_be_visible()
    await page.get_by_role("button", name="Да", exact=True).click()
    await expect(page.get_by_text("Вы вышли")).to_be_visible()
    await page.go_back()
    while page.url.startswith(address):
        await expect(page.get_by_role("button", name="Войти")).to_have_count(0)
        values = [await field.input_value() for field in await page.locator("textarea, input").all()]
        assert not re.search("Секрет|signin/[a-z0-9]", " ".join([page.url, await page.content(), *values])), page.url
        await page.go_back()


@pytest.mark.parametrize("path", ["/", "/news?since=0", "/books", "/books/new", "/labels", "/library", "/nothing"])
async def test_no_page_may_be_stored(visitor, path):
    assert (await visitor.open(path)).headers["Cache-Control"] == "no-store"


async def test_signing_out_offers_a_new_link_that_voids_the_old(visit, visitor):
    old = await link_of(visitor)
    await visitor.open("/library")
    await visitor.submit("Выйти здесь")
    new = re.search(KEY, (await visitor.submit("Сначала взять новую")).answer)[0]
    assert new not in (await visitor.submit("Ссылка сохранена, выйти")).source
    assert (await visitor.open("/books")).titles == []
    assert ["не подходит" in (await visit().open(link)).source for link in (old, new)] == [True, False]


@needs_chromium
async def test_a_tab_left_open_empties_once_she_has_signed_out_in_another(address, visit, visitor, open_page):
    link, phone = await link_of(visitor), await open_page()
    await phone.say(link, "Вы вошли")
    await phone.page.goto(f"{address}/books")
    (cookie,) = [one["value"] for one in await phone.page.context.cookies() if one["name"] == "authorsign"]
    other_tab = visit(Cookie=f"authorsign={cookie}")
    await other_tab.open("/library")
    await other_tab.submit("Выйти здесь")
    await other_tab.submit("Да")
    await expect(phone.page.get_by_text("Секретный нос")).to_be_visible()
    await phone.page.evaluate("dispatchEvent(new Event('focus'))")
    await expect(phone.page.get_by_text("Секретный нос")).to_have_count(0)


async def test_a_colleague_with_the_founders_link_is_warned_and_enters_as_herself(bot, user, visit, visitor):
    link = await link_of(visitor)
    await visitor.open("/library")
    await visitor.submit("Сохранить", {"name": "Ольга"})
    colleague = visit()
    assert "Её владелец: Ольга" in (await colleague.open(link)).source
    assert "Вы в общей библиотеке" in (await colleague.submit("Я коллега")).last
    assert "вы станете этим человеком" in (await user.say(link)).text
    assert "Вы в общей библиотеке" in (await user.press("enter colleague")).text
    assert query(
        bot.db, "SELECT name, (SELECT count(*) FROM accounts WHERE member_id = id) FROM members ORDER BY joined"
    )[0] == ("Ольга", 1)
    assert "Книг в вашей библиотеке: 1" in (await visit().follow(link)).last
    await visitor.open("/library")
    for button in ("Исключить", "Да", "Заменить ссылку"):
        await visitor.submit(button)
    assert "не подходит" in (await colleague.open(link)).source


async def test_a_messengers_button_gives_a_link_to_her_books_that_works_once_and_not_for_long(idle_bot, port, visit):
    async def new_link():
        await user.say("/history")
        return re.search(f"{PUBLIC}({KEY})", (await user.press("openpage")).text)[1]

    bot = await idle_bot.start(web_port=port)
    user = bot.user()
    assert not (await user.say("Гоголь; Нос; 84", "/history")).has("openpage")
    await bot.restart(web_port=port, web_url=PUBLIC, web_invite_only=True)
    link, browser = await new_link(), visit()
    await visit().open(link)  # the messenger's preview
    assert link.removeprefix("/signin/").encode() not in everything_on_disk(bot.db)
    assert (await browser.follow(link)).titles == ["Нос"]
    assert "не подходит" in (await visit().open(link)).source
    assert (await browser.follow(await new_link())).titles == ["Нос"]
    link = await new_link()
    await asyncio.to_thread(query, bot.db, "UPDATE passes SET until = until - 301")
    assert "не подходит" in (await visit().open(link)).source


async def test_a_disconnected_device_is_told_and_stores_nothing_until_it_begins_anew(bot, user, visit, visitor):
    phone = visit(**ANDROID)
    await phone.follow(await link_of(visitor))
    await visitor.open("/library")
    await user.say(re.search(CODE, (await visitor.submit("Подключить ещё одно")).answer)[0])
    form = await phone.open("/books/new")
    for _ in range(2):
        asked = (await visitor.submit("Отключить…")).answer
        name = re.match(
            r"Отключить устройство «(\d\. (?:Chrome, Android|Telegram))» \(подключено .+, последний вход .+\)", asked
        )[1]
        assert f"Отключено устройство «{name}»" in (await visitor.submit("Да")).answer
    assert "Это устройство отключили" in (await phone.open()).source
    assert "Ничего не записано" in (await phone.say("Чехов; Степь; 84")).last
    page = await phone.submit("Записать", {"title": "Суходол", "class": "84"}, page=form)
    assert (page.notice.startswith("Ничего не записано"), page.field("title")) == (True, "Суходол")
    for _ in range(2):
        assert "Это устройство отключили" in (await user.say("Лесков; Левша; 84")).text
    assert stored(bot, "title") == [("Секретный нос",)]
    await user.press("beginanew")
    assert "Записано" in (await user.say("Лесков; Левша; 84")).text
    assert "отключили" not in (await phone.say(await visitor.invitation())).source


async def test_the_founder_passes_her_role_on(bot, user, visitor):
    await user.say(await visitor.invitation(), "/library")
    assert not any(map(user.last.has, ("whofounds", "askfound", "whoparts")))
    await visitor.open("/library")
    await visitor.submit("Сделать основателем")
    assert "Исключить" not in (await visitor.submit("Да")).source
    await user.say("/library")
    await user.press("whofounds", "found")
    assert "Исключить" in (await visitor.open("/library")).source


async def test_one_who_was_invited_back_replaces_her_idle_self_and_removes_it(bot, user, visit, visitor):
    async def sixty_days_pass():
        await asyncio.to_thread(query, bot.db, "UPDATE accounts SET seen = seen - 60 * 86400 - 1")

    await user.say(await visitor.invitation(), "/library")
    again = visit()
    await again.say(re.search(CODE, (await user.press("invite colleague")).text)[0])
    await sixty_days_pass()
    await again.open("/library")
    question = await again.submit("Стать основателем")
    await visitor.open("/books")  # a look is enough
    assert (await again.submit("Да", page=question)).notice == "Это может только основатель библиотеки"
    await sixty_days_pass()
    await again.open("/library")
    for button in ("Стать основателем", "Да", "Исключить", "Да"):
        await again.submit(button)
    assert "Основатель исключил вас" in (await visitor.open("/books")).source


async def test_on_a_closed_page_leaving_says_what_it_costs_and_she_can_still_erase_her_data(idle_bot, port, visit):
    bot = await idle_bot.start(web_port=port, web_invite_only=True)
    user, colleague = bot.user(), visit()
    await user.say("Гоголь; Секретный нос; 84", "/library")
    await colleague.say(re.search(CODE, (await user.press("invite colleague")).text)[0])
    form = await colleague.open("/books/new")
    await colleague.open("/library")
    assert "без нового вы не сможете" in (await colleague.submit("Уйти из библиотеки")).answer
    assert (await colleague.submit("Да")).last == "Вы вышли из библиотеки. Вернуться можно по новому приглашению."
    page = await colleague.submit("Записать", {"title": "Степь", "class": "84"}, page=form)
    assert (page.status, page.field("title")) == (403, "Степь")
    assert (await colleague.open("/books")).address == "/"
    await colleague.submit("Стереть мои данные")
    assert (await colleague.press("forget")).replies == ["Всё стёрто."]
    assert query(bot.db, "SELECT channel FROM accounts") == [("telegram",)]


@pytest.mark.parametrize("is_closed", [False, True], ids=["open", "closed"])
async def test_a_wrong_code_makes_no_library(idle_bot, port, visit, is_closed):
    bot = await idle_bot.start(web_port=port, web_invite_only=is_closed)
    assert "не подходит" in (await visit().say("3000-0000-0000")).last
    assert "не подходит" in (await visit().follow("/join/3000-0000-0001")).last
    assert query(bot.db, "SELECT count(*) FROM libraries") == [(0,)]
    assert ((await visit().post(press="0 drop")).status == 403) is is_closed


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "Pacific/Pago_Pago"])
async def test_times_and_today_are_hers_on_any_of_her_devices(bot, user, visitor, zone):
    """These two never have the same date."""
    start = time.time()
    await visitor.open()
    visitor.session.cookie_jar.update_cookies({"zone": zone})
    await visitor.say("Гоголь; Нос; 84; инв 777")
    await visitor.open("/library")
    await user.say(re.search(CODE, (await visitor.submit("Подключить ещё одно")).answer)[0])
    await user.say("спиши 777", "да")
    written_off = user.last.text
    ((since,),) = query(bot.db, "SELECT min(since) FROM accounts")
    assert f"подключено {datetime.fromtimestamp(since, ZoneInfo(zone)):%d.%m.%Y %H:%M}," in visitor.page.source
    days = {f"Списано {datetime.fromtimestamp(moment, ZoneInfo(zone)):%d.%m.%Y}" for moment in (start, time.time())}
    assert written_off.startswith(tuple(days))


@needs_chromium
async def test_the_browser_tells_its_time_zone(bot, open_page):
    await (await open_page(timezone_id="Asia/Vladivostok")).say("Гоголь; Нос; 84", "Г58")
    assert query(bot.db, "SELECT zone FROM members") == [("Asia/Vladivostok",)]
