"""The page in a real browser, at a phone's size."""

import asyncio
from dataclasses import replace

import pytest
from playwright.async_api import expect

from signbot.jobs import Jobs
from tests.harness import QUICK, query
from tests.photos import needs_tesseract
from tests.photos.pages import page_named
from tests.photos.phone import photo_of
from tests.web.chromium import LIST, check_with_axe, needs_chromium

pytestmark = needs_chromium


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_a_book_a_button_a_collision_an_edit_an_upload_a_download_and_a_reload(bot, open_page, scripts):
    phone = await open_page(java_script_enabled=scripts)
    page = phone.page
    await phone.say("Иванов А. Б.; Химия; 24", "Записано")
    label = phone.replies.last.locator(".spine")
    assert (await label.inner_text(), (await label.bounding_box())["height"] > 80) == ("24\nИ20", True)
    await phone.button("book").click()
    await expect(phone.replies).to_have_count(1)
    await phone.say("Иванов П. П.; Физка; 24", "уже у однофамильца")
    await expect(phone.replies.last.locator(".spine")).to_be_in_viewport(ratio=1)
    await phone.button("accept", showing="И20П").click()
    await expect(phone.replies.last.locator(".spine")).to_contain_text("И20П")

    await page.get_by_role("button", name="Исправить сообщение").last.click()
    await expect(phone.box).to_have_value("Иванов П. П.; Физка; 24")
    await phone.say("Иванов П. П.; Физика; 24", "Физика")
    await expect(phone.replies).to_have_count(2)

    await phone.upload(scripts)
    async with page.expect_download() as downloading:
        await page.get_by_role("link", name="список-signed.csv").click()
    download = await downloading.value
    assert (download.suggested_filename, "Ч-56" in (await download.path()).read_text()) == ("список-signed.csv", True)

    await phone.tap("Мои книги")
    await expect(phone.replies.last).to_contain_text("24 Химия · 2")
    await page.reload()
    await expect(phone.replies.last).to_be_in_viewport()
    await expect(phone.replies).to_have_count(5)
    assert query(bot.db, "SELECT sign, title FROM books") == [("И20А", "Химия"), ("И20П", "Физика")]


async def test_a_message_whose_answer_is_lost_stays_in_its_box_and_acts_once(bot, open_page):
    async def lose_the_answer(route):
        await route.fetch()
        await route.abort()

    phone = await open_page()
    await phone.say("Гоголь; Нос; 84", "Г58")
    await phone.page.route("**/?since=*", lose_the_answer, times=1)
    await phone.box.fill("ещё один экземпляр")
    await phone.tap("Отправить")
    await expect(phone.notice).to_contain_text("Не отправлено")
    await phone.page.reload()
    await expect(phone.box).to_have_value("ещё один экземпляр")
    await phone.tap("Отправить")
    await expect(phone.box).to_have_value("")
    await phone.say("Чехов; Степь; 84", "Ч-56")
    assert query(bot.db, "SELECT copies FROM books") == [(2,), (1,)]


async def test_by_keyboard_and_by_drop(open_page):
    desk = await open_page(is_mobile=False, has_touch=False, permissions=["clipboard-read", "clipboard-write"])
    page, keyboard = desk.page, desk.page.keyboard
    await keyboard.type("Шолохов; Тихий Дон; 84\n")
    await expect(desk.box).to_have_value("")
    await desk.replies.last.locator(".spine").focus()
    await keyboard.press("Enter")
    await expect(desk.notice).to_have_text("Скопировано")
    assert await page.evaluate("navigator.clipboard.readText()") == "84\nШ78"
    for key in ("Tab", "Tab", "Tab", "Enter"):
        await keyboard.press(key)
    await expect(desk.replies.last).to_contain_text("Запись удалена")
    await expect(desk.replies.last).to_be_focused()
    files = await page.evaluate_handle(
        "text => { const files = new DataTransfer(); files.items.add(new File([text], 'a.csv')); return files }", LIST
    )
    await page.dispatch_event("main", "drop", {"dataTransfer": files})
    await expect(page.get_by_role("link", name="a-signed.csv")).to_be_visible()


async def test_axe_finds_nothing_and_every_button_is_large_in_both_themes(bot, port, address, open_page):
    async def check():
        await check_with_axe(page)
        sizes = "all => all.map(one => one.getBoundingClientRect()).filter(box => Math.min(box.width, box.height) < 44)"
        assert (
            await page.locator("button:not(.command):visible, textarea, .attach, a:visible").evaluate_all(sizes) == []
        )
        assert await page.evaluate("document.documentElement.scrollWidth") == 320

    await bot.restart(web_port=port, web_url="http://signs.example.org")
    phone = await open_page(viewport={"width": 320, "height": 1400})
    page = phone.page
    await check()
    await phone.say("Лондон; Морской волк; 84(2Рос=Рус)6-44", "Л76")
    await phone.say("Лонгфелло; Песнь о Гайавате; 84(2Рос=Рус)6-44", "⚠")
    await phone.say("/forget", "/export")
    await page.get_by_role("button", name="Исправить сообщение").last.click()
    await check()
    await phone.button("key").click()
    await expect(page.get_by_role("img", name="QR")).to_be_visible()
    await check()
    await page.goto(f"{address}/join/3000-0000-0000")
    await check()
    await page.goto(address)
    await bot.restart(web_port=port, web_invite_only=True)
    await phone.box.fill("Бунин; Деревня; 84")
    await phone.tap("Отправить")
    await expect(page.get_by_text("Сюда входят по приглашению")).to_be_visible()
    await expect(phone.box).to_have_value("Бунин; Деревня; 84")
    await phone.say("3000-0000-0000", "не подходит")
    await check()


async def test_a_double_tap_is_one_press(bot, open_page):
    phone = await open_page()
    await phone.say("Гоголь; Нос; 84", "Г58")
    await phone.page.clock.install(time=0)
    await phone.page.clock.pause_at(3600)
    await phone.button("unenter").click()
    await expect(phone.button("restore")).to_be_disabled()
    await phone.page.clock.resume()
    await phone.button("restore").click()
    await expect(phone.replies.last).to_contain_text("Г58")


@pytest.mark.parametrize("way", ["back", "reload"])
async def test_with_no_scripts_her_text_outlasts_a_lost_connection(bot, open_page, way):
    phone = await open_page(java_script_enabled=False)
    await phone.say("Чехов; Степь; 84", "Ч-56")
    await phone.box.fill("Гоголь; Нос; 84")
    await phone.page.context.set_offline(True)
    await phone.tap("Отправить")
    await expect(phone.box).to_have_count(0)
    await phone.page.context.set_offline(False)
    if way == "back":
        await phone.page.go_back()
        await expect(phone.box).to_have_value("Гоголь; Нос; 84")
        await phone.tap("Отправить")
    else:
        await phone.page.reload()
    await expect(phone.replies.last).to_contain_text("Г58")


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_the_page_follows_long_work_by_itself(bot, port, open_page, monkeypatch, scripts):
    async def halfway_until_seen(jobs, job, arguments, progress):
        await progress("signing", 1, 2)
        await seen.wait()
        return await run(jobs, job, arguments, progress)

    seen, run = asyncio.Event(), Jobs.run
    monkeypatch.setattr(Jobs, "run", halfway_until_seen)
    await bot.restart(waits=replace(QUICK, progress=0), web_port=port)
    phone = await open_page(java_script_enabled=scripts)
    await phone.upload(scripts)
    await expect(phone.replies.last).to_contain_text("Подбираю знаки… 50%")
    await expect(phone.page.get_by_role("progressbar")).to_be_visible()
    seen.set()
    await expect(phone.page.get_by_role("link", name="список-signed.csv")).to_be_visible()
    await expect(phone.page.get_by_role("progressbar")).to_have_count(0)


@needs_tesseract
async def test_what_she_has_typed_is_the_caption_of_each_photo_that_she_picks(open_page):
    phone = await open_page()
    await phone.box.fill("84")
    photos = [photo_of(page_named(name)) for name in ("ru-card-paustovsky", "ru-card-kaverin")]
    files = [{"name": "image.jpg", "mimeType": "image/jpeg", "buffer": photo} for photo in photos]
    await phone.page.get_by_label("Приложить файл").set_input_files(files)
    await expect(phone.replies.locator(".spine")).to_have_text(["84\nП21", "84\nК12"])
    await expect(phone.box).to_have_value("")


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_the_pencil_puts_an_unsent_draft_aside_and_brings_it_back(open_page, scripts):
    phone = await open_page(java_script_enabled=scripts)
    await phone.say("Гоголь; Нс; 84", "Г58")
    await phone.box.fill("Чехов; Сте")
    for ending in ("Отмена", "Отправить"):
        await phone.tap("Исправить сообщение")
        await expect(phone.box).to_have_value("Гоголь; Нс; 84")
        await phone.box.fill("Гоголь; Нос; 84")
        await phone.tap(ending)
        await expect(phone.box).to_have_value("Чехов; Сте")
    await expect(phone.replies.last).to_contain_text("Гоголь. Нос")


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_a_file_comes_where_its_button_was(open_page, scripts):
    phone = await open_page(java_script_enabled=scripts)
    await phone.say("Гоголь; Нос; 84", "Г58")
    await phone.say("/labels", "Для каких книг")
    await phone.button("labelsheet").click()
    await expect(phone.button("print")).to_be_visible()
    for author in ("Чехов", "Бунин", "Лесков", "Куприн"):
        await phone.say(author, author)
    await phone.button("print").click()
    await expect(phone.replies.nth(1).get_by_role("link", name="labels.pdf")).to_be_in_viewport()
