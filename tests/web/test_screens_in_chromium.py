"""A day's work through the screens alone, in a real browser."""

import asyncio
from dataclasses import replace

import pdfplumber
import pytest
from playwright.async_api import expect

from signbot.jobs import Jobs
from tests.harness import QUICK, query
from tests.web.chromium import DESK, check_with_axe, needs_chromium
from tests.web.shelves import TWENTY_FIVE, fill, stored

pytestmark = needs_chromium
BOTH = pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])


async def with_books(open_page, visit, rows, **options):
    page = (await open_page(**options)).page
    (cookie,) = [one["value"] for one in await page.context.cookies() if one["name"] == "authorsign"]
    await fill(visit(Cookie=f"authorsign={cookie}"), rows)
    await page.get_by_role("link", name="Книги").click()
    return page


async def press(page, label):
    await page.get_by_role("button", name=label).first.click()


async def test_a_delivery_by_the_keyboard_alone(bot, open_page):
    async def fields(*texts):
        for text in texts:
            await page.keyboard.type(text)
            await page.keyboard.press("Tab")

    page = (await open_page(**DESK)).page
    await page.get_by_role("link", name="Книги").click()
    await page.get_by_role("link", name="Добавить книгу").click()
    await expect(page.get_by_label("Автор", exact=True)).to_be_focused()
    await fields("Гоголь Н. В.", "Нос")
    await expect(page.locator("#panel .spine")).to_have_text("Г58")
    await expect(page.locator("#suggested button:visible").first).to_contain_text("Русская литература до 1917")
    await page.keyboard.press("Tab")
    await page.keyboard.press("Enter")
    await expect(page.locator("#panel .spine")).to_have_text("84(2Рос=Рус)1\nГ58")
    await fields("", "2", "101-102", "320", "12.11.2025", "дар")
    await page.keyboard.press("Enter")
    for before, author, title in (("№ 101–102", "Лесков", "Левша"), ("Левша", "Лермонтов", "Мцыри")):
        await expect(page.locator("#answer")).to_contain_text(before)
        await expect(page.get_by_label("Автор", exact=True)).to_be_focused()
        await fields(author)
        await page.keyboard.type(f"{title}\n")
    await expect(page.locator("#answer")).to_contain_text("Мцыри")
    assert stored(bot, "label, sign, copies, json_extract(stock, '$[0].came'), json_extract(stock, '$[0].price')") == [
        ("84(2Рос=Рус)1", "Г58", 2, "2025-11-12", 32000),
        ("84(2Рос=Рус)1", "Л50", 1, "2025-11-12", None),
        ("84(2Рос=Рус)1", "Л49", 1, "2025-11-12", None),
    ]


@BOTH
async def test_a_correction_its_collision_and_the_remedy(bot, open_page, visit, scripts):
    rows = ["Иванов А. Б.;Химия;24", "Петров П. П.;Физка;24", "Сидоров;Оптика;24"]
    page = await with_books(open_page, visit, rows, java_script_enabled=scripts)
    await page.get_by_role("searchbox").fill("физ")
    if not scripts:
        await press(page, "Найти")
    await expect(page.locator("tbody tr")).to_have_count(1)
    await page.get_by_role("link", name="Физка").click()
    await page.get_by_label("Автор", exact=True).fill("Иванов П. П.")
    await page.get_by_label("Заглавие").fill("Физика")
    await press(page, "Сохранить")
    await expect(page.locator("#answer")).to_contain_text("Прежний знак: П30")
    await expect(page.locator(".spines b")).to_have_text(["И20", "И20", "С34"])
    await page.get_by_label("Заметка").fill("ещё не сохранена")
    await press(page, "Взять И20П")
    await expect(page.locator(".spines b")).to_have_text(["И20А", "И20П", "С34"])
    await expect(page.get_by_label("Заметка")).to_have_value("ещё не сохранена")
    await press(page, "Сохранить")
    await expect(page.locator("#answer")).to_contain_text("ещё не сохранена")
    assert stored(bot, "sign, title, note")[:2] == [("И20А", "Химия", ""), ("И20П", "Физика", "ещё не сохранена")]


@BOTH
async def test_a_move_of_twenty_books_and_its_undoing(bot, open_page, visit, scripts):
    page = await with_books(open_page, visit, TWENTY_FIVE, java_script_enabled=scripts, **DESK)
    for place in range(20):
        await page.locator("tbody [type=checkbox]").nth(place).check()
    await page.get_by_role("textbox", name="Раздел").fill("84(2)")
    await page.keyboard.press("Enter")
    await expect(page.locator("#answer")).to_contain_text("Изменено записей: 20")
    await expect(page.locator(".classes i")).to_have_text(["25", "5", "20"])
    await press(page, "Отменить")
    await expect(page.locator(".classes i")).to_have_text(["25", "25"])
    assert set(stored(bot, "label")) == {("84",)}


@BOTH
async def test_a_print_of_the_ticked_books_from_the_tapped_cell(bot, open_page, visit, scripts):
    page = await with_books(open_page, visit, TWENTY_FIVE, java_script_enabled=scripts)
    for title in ("Левша", "Нос", "Степь"):
        await page.get_by_role("checkbox", name=title).check()
    await press(page, "Ярлыки")
    await page.get_by_role("checkbox", name="Левша").uncheck()
    await page.get_by_label("На какой бумаге").select_option("24")
    if not scripts:
        await press(page, "Обновить лист")
    await expect(page.locator(".sheet label")).to_have_count(24)
    await page.locator(".sheet svg").nth(4).click()
    if not scripts:
        await press(page, "Обновить лист")
    await expect(page.locator(".sheet .used")).to_have_count(4)
    await expect(page.locator(".sheet text")).to_have_text(["84", "Г58", "84", "Ч-56"])
    sheet, drawn = (
        await page.locator(".sheet").bounding_box(),
        await page.get_by_text("Ч-56", exact=True).bounding_box(),
    )
    async with page.expect_download() as downloading:
        await press(page, "Получить PDF")
        await expect(page.get_by_role("link", name="labels.pdf")).to_be_in_viewport()
        if not scripts:
            await page.get_by_role("link", name="labels.pdf").click()
    with pdfplumber.open(await (await downloading.value).path()) as pdf:
        words, scale = (
            {word["text"]: word for word in pdf.pages[0].extract_words()},
            pdf.pages[0].width / sheet["width"],
        )
    assert set(words) == {"84", "Г58", "Ч-56"}
    on_the_screen = ((drawn["x"] - sheet["x"]) * scale, (drawn["y"] - sheet["y"]) * scale)
    assert (words["Ч-56"]["x0"], words["Ч-56"]["top"]) == pytest.approx(on_the_screen, abs=8)
    assert [title for title, printed in stored(bot, "title, printed") if printed] == ["Нос", "Степь"]
    await page.get_by_role("link", name="Печатать ещё").click()
    await expect(page.locator("[name=start]:checked")).to_have_value("7")


@BOTH
async def test_a_screen_follows_long_work_by_itself(bot, port, open_page, visit, monkeypatch, scripts):
    async def halfway_until_seen(jobs, job, arguments, progress):
        await progress("labels", 1, 2)
        await seen.wait()
        return await run(jobs, job, arguments, progress)

    page = await with_books(open_page, visit, TWENTY_FIVE, java_script_enabled=scripts)
    seen, run = asyncio.Event(), Jobs.run
    monkeypatch.setattr(Jobs, "run", halfway_until_seen)
    await bot.restart(waits=replace(QUICK, progress=0), web_port=port)
    await page.get_by_role("link", name="Ярлыки").click()
    await press(page, "Получить PDF")
    await expect(page.locator("#answer")).to_contain_text("Готовлю ярлыки… 50%")
    seen.set()
    await expect(page.get_by_role("link", name="labels.pdf")).to_be_visible()


async def test_her_ticks_outlast_a_search_and_a_no(bot, open_page, visit):
    page = await with_books(open_page, visit, TWENTY_FIVE)
    for words, title in (("гог", "Нос"), ("ч-5", "Степь")):
        await page.get_by_role("searchbox").fill(words)
        await expect(page.locator(".work")).to_have_text([title])
        await page.get_by_role("checkbox", name=title).check()
    for answer in ("Нет", "Да"):
        await expect(page.locator("#how-many")).to_have_text("2")
        await page.get_by_label("Причина").fill("ветхие")
        await page.keyboard.press("Enter")
        await expect(page.locator("#answer")).to_contain_text("Списать 2 экз.")
        await page.get_by_role("button", name=answer, exact=True).click()
        await expect(page.locator("#answer")).not_to_contain_text("Списать 2 экз.")
    await page.get_by_role("searchbox").fill("")
    await expect(page.locator("tbody tr")).to_have_count(23)
    await page.get_by_role("link", name="Списанные").click()
    await expect(page.locator(".work a")).to_have_text(["Нос", "Степь"])


async def test_what_she_types_while_the_last_book_is_on_its_way_begins_the_next(address, open_page):
    async def slowly(route):
        await typed.wait()
        await route.continue_()

    page, typed = (await open_page(**DESK)).page, asyncio.Event()
    await page.goto(f"{address}/books/new?class=84")
    await page.get_by_label("Заглавие").fill("Сказки")
    await expect(page.locator("#panel .spine")).to_be_visible()
    await page.route("**/books/new", slowly, times=1)
    for key in ("Enter", "P", "o", "x", "Backspace", "e", "Tab", "T"):
        await page.keyboard.press(key)
    typed.set()
    await expect(page.locator("#answer")).to_contain_text("Записано")
    await page.keyboard.type("ales")
    assert [await page.locator(f"[name={name}]").input_value() for name in ("author", "title")] == ["Poe", "Tales"]


async def test_a_form_whose_answer_is_lost_stays_filled_and_acts_once(bot, open_page, visit):
    async def lose_the_answer(route):
        await route.fetch()
        await route.abort()

    page = await with_books(open_page, visit, ["Гоголь;Нос;84"])
    await page.get_by_role("link", name="Нос").click()
    await page.get_by_text("Пришли ещё экземпляры").click()
    await page.locator("[name=new-copies]").fill("3")
    await expect(page.locator("#panel")).to_contain_text("из 4")
    await page.route("**/books/*", lose_the_answer, times=1)
    await press(page, "Сохранить")
    await expect(page.get_by_role("alert")).to_contain_text("Не отправлено")
    await expect(page.locator("[name=new-copies]")).to_have_value("3")
    await press(page, "Сохранить")
    await expect(page.locator("#answer")).to_contain_text("4 экземпляра")
    assert query(bot.db, "SELECT copies FROM books") == [(4,)]


@pytest.mark.parametrize("size", [{"viewport": {"width": 320, "height": 900}}, DESK], ids=["phone", "computer"])
async def test_axe_finds_nothing_on_any_screen_and_none_is_too_wide(address, open_page, visit, size):
    async def check():
        await check_with_axe(page)
        assert await page.evaluate("document.documentElement.scrollWidth") == size["viewport"]["width"], page.url

    page = (await open_page(**size)).page
    for path in ("books", "books/new", "labels", "library"):
        await page.goto(f"{address}/{path}")
        await check()
    rows = [*TWENTY_FIVE, "Лонгфелло;Песнь о Гайавате;84(2Рос=Рус)6-44", "Лондон;Морской волк;84(2Рос=Рус)6-44"]
    page = await with_books(open_page, visit, rows, **size)
    await page.get_by_role("checkbox", name="Нос").check()
    await check()
    await page.get_by_role("link", name="Морской волк").click()
    await page.get_by_label("Цена").first.fill("дорого")
    await press(page, "Сохранить")
    await expect(page.get_by_text("Не разобрал цену")).to_be_visible()
    await check()
    await page.goto(f"{address}/labels")
    await press(page, "Получить PDF")
    await expect(page.locator("#answer")).to_be_visible()
    await check()
    await page.goto(f"{address}/library")
    await press(page, "Пригласить коллегу")
    await expect(page.locator("#answer")).to_be_visible()
    await check()
