"""The screen of an uploaded file's rows."""

import pytest
from playwright.async_api import expect

from tests.dialog.test_after_a_report import LETTER
from tests.files.samples import BOOKS, HEADER, rusmarc, text, xlsx
from tests.web.chromium import check_with_axe, needs_chromium
from tests.web.shelves import stored

ROWS = [HEADER, *BOOKS[:2], ["Сибгат Хаким", "Стихи", "84"], ["", "Итого", ""]]


async def previewed(visitor, content):
    page = await visitor.post(file=("list.csv", content.encode() if isinstance(content, str) else content))
    return await visitor.open(page.tree.xpath("//a[starts-with(@href, '/upload/')]/@href")[-1])


def rows(page):
    """Whether each is ticked, and the signs that it has."""
    return [(bool(row.xpath(".//input[@checked]")), *row.xpath(".//b/text()")) for row in page.tree.xpath("//tbody/tr")]


def toggle(page, words):
    (box,) = [box for box in page.tree.xpath("//input[@name='row']") if box.get("aria-label").endswith(words)]
    box.checked = not box.checked


async def test_the_doubtful_come_first_and_only_the_ticked_are_stored(bot, visitor):
    page = await previewed(visitor, text(ROWS))
    assert rows(page) == [(True, "Х16"), (True, "Ш78"), (True, "Г54"), (False,)]
    assert stored(bot, "title") == []
    toggle(page, "Стихи")
    toggle(page, "Итого")
    page = await visitor.submit("Записать")
    assert stored(bot, "title") == [("Тихий Дон",), ("Общая химия",), ("Итого",)]
    assert rows(page) == []
    await visitor.submit("Отменить")
    assert stored(bot, "title") == []


async def test_other_columns_are_shown_before_they_are_stored(bot, visitor):
    await previewed(visitor, text([[*HEADER, "Полка"], ["Гоголь", "Нос", "84", "9"]]))
    page = await visitor.submit("Записать", {"role-3": "class"})
    assert page.text_of("answer").startswith("Пока ничего не записано")
    assert page.tree.xpath("//option[@selected]/@value") == ["author", "title", "", "class"]
    assert stored(bot, "label") == []
    await visitor.submit("Записать")
    assert stored(bot, "label") == [("9",)]


async def test_a_tick_that_changes_other_rows_is_shown_before_it_is_stored(bot, visitor):
    page = await previewed(visitor, text([HEADER[:2], ["", "24 Химические науки"], BOOKS[1][:2], BOOKS[0][:2]]))
    toggle(page, "Химические науки")
    assert (await visitor.submit("Записать")).text_of("answer").startswith("Пока ничего не записано")
    assert stored(bot, "label") == []
    await visitor.submit("Записать", {"class": "9"})
    assert stored(bot, "label") == [("9",)] * 3


async def test_ticks_outlast_a_turn_of_the_page_and_a_change_of_sheet(bot, visitor):
    many = [HEADER, *(["Гоголь", f"Опус {n}", "84"] for n in range(100))]
    page = await previewed(visitor, xlsx(many, [HEADER, *BOOKS[:2]]))
    toggle(page, "Опус 0")
    toggle(await visitor.submit("3"), "Опус 99")
    toggle(await visitor.submit("Sheet1"), "Тихий Дон")
    page = await visitor.open((await visitor.submit("Sheet")).address.partition("?")[0])
    assert [is_ticked for is_ticked, _ in rows(page)[:2]] == [False, True]
    await visitor.submit("Записать")
    assert stored(bot, "title") == [*((f"Опус {n}",) for n in range(1, 99)), ("Общая химия",)]


async def test_records_have_ticks_and_no_columns_to_choose(bot, visitor):
    page = await previewed(visitor, b"".join(rusmarc()))
    assert page.tree.xpath("//select") == []
    toggle(page, "Тихий Дон")
    await visitor.submit("Записать")
    assert [title for (title,) in stored(bot, "title")] == [title for _, title, _ in BOOKS[1:]]


async def test_a_column_in_doubt_can_be_settled_here(bot, visitor):
    page = await previewed(visitor, text([[*HEADER, "УДК"], *([*book, "821"] for book in BOOKS)]))
    assert "Не уверен" in page.source
    assert "Не уверен" not in (await visitor.submit("Обновить", {"role-3": "class"})).source
    await visitor.submit("Записать")
    assert stored(bot, "label") == [("821",)] * 4


async def test_a_file_is_hers_alone_until_she_drops_it(bot, visitor, visit):
    page, stranger = await previewed(visitor, text(ROWS)), visit()
    await stranger.say("Гоголь")
    assert (await stranger.open(page.address)).status == 404
    assert "Ничего не записано" in (await visitor.submit("Не тот файл")).answer
    assert (await visitor.open(page.address)).status == 404


@needs_chromium
@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_from_the_books_to_a_stored_file_on_a_phone(bot, open_page, scripts):
    async def send(name, content):
        await page.get_by_label("Список книг").set_input_files(
            {"name": name, "mimeType": "text/csv", "buffer": content}
        )
        await phone.tap("Отправить")

    phone = await open_page(java_script_enabled=scripts)
    page = phone.page
    await page.get_by_role("link", name="Книги").click()
    await page.get_by_role("link", name="Из файла").click()
    await send("letter.txt", LETTER.encode())
    await phone.button("decide").click()
    await phone.button("wrongfile").click()
    await expect(page.locator("#answer")).to_contain_text("Ничего не записано")
    await send("list.csv", text([[*row, "9" if place else "Полка"] for place, row in enumerate(ROWS[:-1])]).encode())
    await page.get_by_label("Стихи").uncheck()
    await page.get_by_label("Полка").select_option("class")
    if not scripts:
        await phone.tap("Обновить")
    await expect(page.locator("tbody .call").last).to_have_text("9 Г54")
    if scripts:
        await check_with_axe(page)
        assert await page.evaluate("document.documentElement.scrollWidth") == 360
    await phone.tap("Записать")
    await expect(phone.button("undo")).to_be_visible()
    assert stored(bot, "label, sign") == [("9", "Ш78"), ("9", "Г54")]
