"""The same conversations through every connector. No test here knows which one it has."""

import io
import re
from itertools import count

import pdfplumber
import pytest

from tests.dialog.test_day import DAY, actions
from tests.files.samples import cells
from tests.harness import everything_on_disk, query, until
from tests.photos import needs_tesseract
from tests.photos.pages import page_named
from tests.photos.phone import photo_of
from tests.web.visitor import CODE


@pytest.fixture
def shelf(idle_bot):
    sql = """SELECT label, sign, title, copies FROM books b JOIN classes c ON c.id = b.class_id
             WHERE state = 1 ORDER BY b.id"""
    return lambda: query(idle_bot.db, sql)


async def test_a_book_is_signed_stored_and_taken_back(user, shelf):
    card = await user.say("Шолохов; Тихий Дон; 84")
    assert card.lines == ["84", "Ш78", "Шолохов. Тихий Дон", "Записано."]
    assert list(card.buttons) == ["Таблицы: Хавкина", "Знак по: автору", "Отменить", "Ещё…"]
    assert shelf() == [("84", "Ш78", "Тихий Дон", 1)]
    assert "Запись удалена" in (await user.press("unenter")).text
    assert shelf() == []


async def test_a_press_and_an_edit_change_the_card_in_place(user, shelf):
    await user.say("Шлохов; Тихий Дон; 84")
    assert (await user.edit("Шолохов; Тихий Дон; 84")).lines[1] == "Ш78"
    assert (await user.press("editions", "edition bg-1981")).lines[1] == "Ш83"
    assert shelf() == [("84", "Ш83", "Тихий Дон", 1)]
    if user.screen is not None:
        assert [message.lines[1] for message in user.screen] == ["Ш83"]


async def test_a_press_gets_its_toast(user, shelf):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "count 2")
    assert (user.toast, shelf()) == ("2 экземпляра.", [("84", "Г58", "Нос", 2)])


async def test_the_permanent_keyboard_comes_at_the_start_and_its_words_work(user):
    keys = [word for row in (await user.say("/start")).keyboard for word in row]
    assert keys[:6] == ["Мои книги", "Проверить полку", "Ярлыки", "Задать раздел", "Настройки", "Помощь"]
    assert (await user.say("Гоголь; Нос; 84", keys[0])).has("class showing 84 1")


async def test_her_text_stays_text(user, shelf):
    title = "Нос [id1|Павел] @all *id1 <b>и</b> <br> &lt &#33 _вот_"
    assert (await user.say(f"Гоголь; {title}; 84")).lines[2] == f"Гоголь. {title}"
    assert shelf() == [("84", "Г58", title, 1)]


async def test_every_class_and_every_book_of_a_long_list_is_within_reach(user):
    await user.say("\n".join(f"Чехов; Рассказ {number}; {number}" for number in range(10, 24)))
    await user.say("\n".join(f"Лондон; Повесть {number}; 84" for number in range(10, 29)))
    classes, titles = [], []
    for first, verb, seen in (("мои книги", "classes", classes), ("/history 84", "class", titles)):
        page = await user.say(first)
        for following in count(1):
            seen += re.findall(r"Повесть (\d+)", page.text) + re.findall(r"(?m)^(\d+) .*· ", "\n".join(page.buttons))
            if not page.has(f"{verb} {following}"):
                break
            page = await user.press(f"{verb} {following}")
    assert (classes, titles) == ([*map(str, range(10, 24)), "84"], [*map(str, range(10, 29))])
    assert (await user.press("book showing 19")).lines[2] == "Лондон. Повесть 28"


async def test_a_file_comes_in_and_its_table_and_the_export_go_out(user, shelf):
    report = await user.upload("Автор;Заглавие;Раздел\nГоголь;Нос;84\nЧехов;Степь;84", "мой список.csv")
    name, table = user.document
    assert (report.lines[0], name, "Ч-56" in table.decode()) == ("В файле 2 книги.", "мой список-signed.csv", True)
    await user.press("takein")
    assert shelf() == [("84", "Г58", "Нос", 1), ("84", "Ч-56", "Степь", 1)]
    await user.say("/export xlsx")
    assert [row[:2] for row in cells(user.document[1])[0][1:]] == [["84", "Г58"], ["84", "Ч-56"]]


async def test_the_last_of_many_columns_can_be_chosen(user):
    names = [f"Графа {number}" for number in range(12)]
    await user.upload(";".join(["Автор", "Заглавие", *names]) + "\n" + ";".join(["Гоголь", "Нос", *"х" * 11, "Чехов"]))
    await user.press("columns", "role author", "column showing Графа 11", "rerun")
    assert "Ч-56" in user.document[1].decode()


@needs_tesseract
async def test_a_photo_gives_a_card_that_one_tap_stores(user, shelf):
    card = await user.photograph(photo_of(page_named("ru-card-paustovsky")))
    assert ("П21" in card.lines, shelf()) == (True, [])
    await user.press("confirm")
    assert [(sign, title) for _, sign, title, _ in shelf()] == [("П21", "Золотая роза")]


async def test_an_invited_colleague_shares_the_shelf(newcomer):
    founder, colleague = newcomer(), newcomer()
    await founder.say("Меншуткин Б. Н.; Курс общей химии; 54", "/library")
    await founder.press("invite colleague")
    await colleague.say(re.search(CODE, founder.replies[-1].text)[0])
    assert "Меншуткин" in (await colleague.say("Менделеев Д. И.; Основы химии; 54")).text


async def test_forget_leaves_none_of_her_words(user, idle_bot):
    await user.say("Гоголь; Секретный нос; 84", "/forget")
    assert (await user.press("forget")).text == "Всё стёрто."
    await until(lambda: "Секретный".encode() not in everything_on_disk(idle_bot.db))


async def test_a_day_in_a_village_library(user, idle_bot):
    documents = []
    for action in actions(DAY.read_text(encoding="utf-8")):
        text = action[2:].replace("\n… ", "\n")
        await (user.say(text) if action.startswith("›") else user.tap(text))
        documents += [reply.document for reply in user.replies if reply.document]
    everything = "SELECT label, count(*), sum(copies) FROM books LEFT JOIN classes c ON c.id = class_id GROUP BY label"
    assert query(idle_bot.db, everything) == [("22.1", 1, 30), ("63.3", 8, 8), ("Р2", 12, 12)]
    with pdfplumber.open(io.BytesIO(documents[-1][1])) as labels:
        assert sum(len(page.rects) for page in labels.pages) == 50


async def test_a_stock_check(user, shelf):
    await user.say("Белов; Лад; 84\nГоголь; Нос; 84\nЧехов; Степь; 84", "/stocktake 84")
    assert "2 из 3" in (await user.say("Б43, Пелевин Омон Ра, Чехов")).text
    await user.press("recordseen")
    assert (await user.say("/stocktake end")).lines[2:4] == ["Не найдено: 1 экз.", "• Г58 Гоголь. Нос"]
    assert len(shelf()) == 4
