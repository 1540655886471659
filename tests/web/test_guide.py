"""The librarians' guides, on the page."""

import pytest

from tests.web.chromium import check_with_axe, needs_chromium


@pytest.mark.parametrize(
    ("language", "title"), [("ru", "Памятка"), ("uk", "Пам’ятка"), ("bg", "Наръчник"), ("en", "Памятка")]
)
async def test_it_is_in_her_language_with_all_its_pictures(bot, visit, language, title):
    visitor = visit(language)
    assert (await visitor.open("/")).tree.xpath("//main//a[@href='/guide']")
    guide = await visitor.open("/guide")
    assert guide.tree.xpath("//h1")[0].text.startswith(title)
    pictures = [await visitor.open(f"/{address}") for address in guide.tree.xpath("//main//img/@src")]
    assert [picture.headers["Content-Type"] for picture in pictures] == ["image/png"] * 3
    inner = [link for link in guide.tree.xpath("//main//a/@href") if not link.startswith(("/guide", "https://"))]
    assert inner == [f"#{section}" for section in guide.tree.xpath("//h2/@id")] != []


async def test_help_names_the_screen_that_has_it(visitor):
    assert "во вкладке «Библиотека»" in (await visitor.say("помощь")).last
    assert (await visitor.open("/library")).tree.xpath("//main//a[@href='/guide']")


async def test_another_language_can_be_chosen_and_nothing_else_is_served(visitor):
    assert "Наръчник за библиотекаря" in (await visitor.open("/guide?language=bg")).source
    assert "Памятка библиотекарю" in (await visitor.open("/guide?language=../operating")).source
    assert [(await visitor.open(path)).status for path in ("/pictures/none.png", "/pictures/..%2Fa.png")] == [404, 404]


@needs_chromium
async def test_it_fits_a_phone(open_page):
    page = (await open_page()).page
    await page.get_by_role("main").get_by_role("link", name="Памятка").click()
    await page.get_by_role("heading", name="Памятка библиотекарю").wait_for()
    assert await page.evaluate("document.documentElement.scrollWidth") == 360
    await check_with_axe(page)
