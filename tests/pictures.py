"""`python -m tests.pictures` takes the screenshots in docs/pictures anew. It needs Chromium and the Roboto font."""

import asyncio
import io
import tempfile
from pathlib import Path

from PIL import Image
from playwright.async_api import async_playwright

from tests.cases import ROOT
from tests.harness import Process
from tests.loopback import LoopbackApi
from tests.ports import free_port
from tests.web.chromium import CHROMIUM, DESK, PHONE, QUIET
from tests.web.shelves import fill
from tests.web.visitor import Visitor

FOLDER = ROOT / "docs" / "pictures"
SCREENS = [("chat", "/", 360, 700), ("books", "/books", 900, 600), ("labels", "/labels", 900, 600)]
HEADER = "Автор;Заглавие;Раздел;Инв. №"
# The message that the chat shows, and the books that are there before it.
LIBRARIES = {
    "ru": (
        "Шолохов Тихий Дон 84",
        """Перельман Я. И.;Занимательная физика;22.3|Карамзин Н. М.;История государства Российского;63.3
        |Астафьев В. П.;Царь-рыба;84|Гоголь Н. В.;Мёртвые души;84|Лесков Н. С.;Левша;84|Распутин В. Г.;Пожар;84
        |Чехов А. П.;Степь;84|Шукшин В. М.;Калина красная;84""",
    ),
    "uk": (
        "Костенко Маруся Чурай 821.161.2",
        """Грушевський М. С.;Ілюстрована історія України;94(477)|Воропай О.;Звичаї нашого народу;39
        |Багряний І.;Тигролови;821.161.2|Гончар О. Т.;Собор;821.161.2|Довженко О. П.;Зачарована Десна;821.161.2
        |Нестайко В. З.;Тореадори з Васюківки;821.161.2|Франко І. Я.;Захар Беркут;821.161.2
        |Шевченко Т. Г.;Кобзар;821.161.2""",
    ),
    "bg": (
        "Вазов Под игото 886.7",
        """Стоянов З.;Записки по българските въстания;949.72|Маринов Д.;Жива старина;39|Ботев Х.;Стихотворения;886.7
        |Димов Д.;Тютюн;886.7|Йовков Й.;Старопланински легенди;886.7|Константинов А.;Бай Ганьо;886.7
        |Радичков Й.;Ние врабчетата;886.7|Талев Д.;Железният светилник;886.7""",
    ),
}


async def screenshot(page, address):
    await page.goto(address)
    return Image.open(io.BytesIO(await page.screenshot())).convert("RGB")


def save(picture, name):
    picture.quantize(64, Image.Quantize.FASTOCTREE).save(FOLDER / f"{name}.png", optimize=True)


async def take(browser, address, language):
    message, books = LIBRARIES[language]
    rows = [f"{book.strip()};{number}" for number, book in enumerate(books.split("|"), 1201)]
    visitor = Visitor(address, language)
    async with visitor.session:
        await fill(visitor, rows, HEADER)
        await visitor.say(message)
        cookie = {"name": "authorsign", "value": visitor.cookie, "url": address}
    context = await browser.new_context(**PHONE | DESK | {"locale": language})
    await context.add_cookies([cookie])
    page = await context.new_page()
    for name, path, width, height in SCREENS:
        await page.set_viewport_size({"width": width, "height": height})
        save(await screenshot(page, address + path), f"{name}-{language}")


async def main():
    FOLDER.mkdir(exist_ok=True)
    port = free_port()
    with tempfile.TemporaryDirectory() as folder:
        bot = await Process(LoopbackApi(), Path(folder)).start(token="", web_port=port)
        try:
            async with async_playwright() as playwright:
                browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
                for language in LIBRARIES:
                    await take(browser, f"http://127.0.0.1:{port}", language)
        finally:
            await bot.stop()


if __name__ == "__main__":
    asyncio.run(main())
