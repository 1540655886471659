"""The screen on which a shelf is ticked."""

import pytest
from playwright.async_api import expect

from tests.web.chromium import check_with_axe, needs_chromium
from tests.web.shelves import TWENTY_FIVE, fill, id_of


@needs_chromium
@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
async def test_ticks_begin_a_check_and_its_report_names_the_rest(bot, open_page, visit, scripts):
    page = (await open_page(java_script_enabled=scripts, viewport={"width": 320, "height": 640})).page
    (cookie,) = [one["value"] for one in await page.context.cookies() if one["name"] == "authorsign"]
    her = visit(Cookie=f"authorsign={cookie}")
    await fill(her, TWENTY_FIVE[:4])
    await her.say("Моро; Математика; 84; 30 экз.")
    await page.get_by_role("link", name="Проверка").click()
    for title in ("Царь-рыба", "Бег", "Старший сын"):
        await page.get_by_label(title).check()
    await page.get_by_label("Математика").fill("28")
    await page.get_by_role("button", name="Проверять весь фонд").click()
    await expect(page.get_by_role("alert")).to_have_text("Сначала сохраните отметки.")
    await page.get_by_role("button", name="Сохранить отметки").click()
    await expect(page.locator("#answer")).to_contain_text("31 из 34")
    await page.get_by_role("button", name="Закончить").click()
    await expect(page.locator("#answer")).to_contain_text("Не найдено: 3 экз.")
    await expect(page.locator("#answer")).to_contain_text("Бунин. Суходол")
    if scripts:
        await check_with_axe(page)
        assert await page.evaluate("document.documentElement.scrollWidth") == 320


async def test_saving_keeps_what_was_seen_since_the_page_was_opened(bot, visitor):
    await fill(visitor, TWENTY_FIVE)
    await visitor.say("/stocktake 84", "Бунин")
    page = await visitor.open("/stocktake")
    await visitor.open()
    await visitor.say("Чехов")
    saved = await visitor.submit("Сохранить отметки", {f"seen-{id_of(bot, 'Нос')}": "1"}, page=page)
    assert "3 из 25" in saved.answer


async def test_a_count_that_cannot_be_is_refused_and_her_other_ticks_stay(bot, visitor):
    await fill(visitor, TWENTY_FIVE)
    await visitor.open("/stocktake")
    nose, steppe = (f"seen-{id_of(bot, title)}" for title in ("Нос", "Степь"))
    page = await visitor.submit("Сохранить отметки", {nose: "1", steppe: "-2"})
    assert (page.status, page.tree.xpath("//input[@checked]/@name")) == (422, [nose])
