"""A book's form, over plain HTTP."""

import json
import sqlite3
from contextlib import closing

import pytest

from signbot.language import LANGUAGES, translator
from tests.harness import query
from tests.web.shelves import id_of, stored

NOSE = {"author": "Гоголь", "title": "Нос", "class": "84"}


async def add(visitor, fields):
    await visitor.open("/books/new")
    return await visitor.submit("Записать", fields)


def of_copies(page, name, row=0):
    """The name of a field in a row of copies."""
    return page.tree.xpath(f"//input[substring-after(@name, '-') = '{name}']/@name")[row]


def lots(bot, *names):
    return [tuple(lot.get(name) for name in names) for lot in json.loads(stored(bot, "stock")[0][0])]


@pytest.mark.parametrize(
    ("fields", "label", "sign"),
    [
        ({"author": "", "title": "100 великих людей"}, "84", "С81"),
        ({"title": "Нос; Шинель; 25 экз."}, "84", "Г58"),
        ({"class": "ББК 63,3"}, "63.3", "Г58"),
        *(({"class": translator(language).plain("no-class")}, "", "Г58") for language in LANGUAGES),
        ({"class": "«Краеведение»"}, "Краеведение", "Г58"),
        ({"edition": "bg-1981", "author": "Шолохов"}, "84", "Ш83"),
        ({"type": "title"}, "84", "Н84"),
        ({"subject": "Есенин С. А."}, "84", "Е82Г"),
        ({"author": "Сибгат Хаким", "word": "Сибгат"}, "84", "С34"),
        ({"sign": "г 585"}, "84", "Г585"),
    ],
    ids=str,
)
async def test_a_new_book_is_stored_as_its_fields_say_and_wants_a_label(bot, visitor, fields, label, sign):
    page = await add(visitor, NOSE | fields)
    title = (NOSE | fields)["title"]
    assert (stored(bot, "label, sign, title, copies, printed"), page.field("title")) == (
        [(label, sign, title, 1, 0)],
        "",
    )
    before = query(bot.db, "SELECT * FROM books")
    await visitor.open(f"/books/{id_of(bot, title)}")
    await visitor.submit("Сохранить")
    assert query(bot.db, "SELECT * FROM books") == before


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"title": " "}, "Впишите заглавие"),
        ({"class": ""}, "Впишите раздел"),
        ({"class": "химия"}, "24 Химия"),
        ({"author": "李白"}, "нет таблицы"),
        ({"title": "я" * 1001}, "Слишком длинно"),
        ({"edition": "uk-2023"}, "Таблица 2023 года не загружена"),
        ({"word": "Чехов"}, "поставить нельзя"),
        ({"sign": "58"}, "не похоже на знак"),
        ({"new-copies": "0"}, "от 1 до 999"),
        ({"new-copies": "1000000000"}, "от 1 до 999"),
        ({"new-copies": "-1"}, "не число экземпляров"),
        ({"new-copies": "2", "new-number": "11-13"}, "Номеров 3, а экземпляров 2"),
        ({"new-number": "5, 5"}, "Не разобрал инвентарный номер"),
        ({"new-number": "0777"}, "уже занят: 84 Ч-56 — Чехов. Степь"),
        ({"new-price": "дорого"}, "Не разобрал цену"),
        ({"new-came": "31.02.2020"}, "Такой даты нет"),
        ({"new-year": "20"}, "не год издания"),
        ({"author": "Чехов", "title": "степь"}, "Эта книга у вас уже есть"),
    ],
    ids=lambda value: str(value)[:40],
)
async def test_a_book_that_is_not_stored_says_why_and_keeps_what_she_typed(bot, visitor, fields, said):
    await visitor.say("Чехов; Степь; 84; инв 777")
    typed = NOSE | {"note": "дар"} | fields
    page = await add(visitor, typed)
    kept = dict(page.tree.get_element_by_id("main").form_values())
    assert (said in page.source, stored(bot, "title")) == (True, [("Степь",)])
    assert {name: kept.get(name, "") for name in typed} == typed


async def test_neither_a_locked_database_nor_a_lost_cookie_loses_the_form(bot, visitor):
    await visitor.say("Гоголь; Нос; 84")
    await visitor.open(f"/books/{id_of(bot, 'Нос')}")
    with closing(sqlite3.connect(bot.db, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        page = await visitor.submit("Сохранить", {"title": "Вий"})
    assert (page.status, page.field("title")) == (503, "Вий")
    visitor.session.cookie_jar.clear()
    page = await visitor.submit("Сохранить")
    assert (page.status, page.field("author"), page.field("title")) == (403, "Гоголь", "Вий")


async def test_the_same_book_again_may_be_further_copies(bot, visitor):
    await add(visitor, NOSE | {"new-number": "1"})
    await add(visitor, NOSE | {"new-number": "2", "new-price": "100"})
    page = await visitor.submit("Добавить 1")
    assert (lots(bot, "number", "price"), page.field("title")) == ([("1", None), ("2", 10000)], "")


async def test_a_doubt_is_settled_before_the_book_is_stored(bot, visitor):
    await visitor.open("/books/new")
    page = await visitor.submit("Показать знак", {"author": "Шелохов", "title": "Тихий Дон"})
    assert "Может быть, автор — Шолохов" in page.text_of("panel")
    assert (await visitor.submit("Шолохов → Ш78")).field("author") == "Шолохов"
    await visitor.submit("Показать знак", {"author": "Сибгат Хаким", "title": "Стихи", "class": "84"})
    await visitor.submit("Сибгат → С34")
    await visitor.submit("Записать")
    assert stored(bot, "sign, doubtful") == [("С34", 0)]


async def test_copies_are_corrected_added_and_written_off_and_a_save_is_undone_whole(bot, visitor):
    await visitor.say("Гоголь; Нос; 84; инв 101-103, по 320 руб")
    before, page = stored(bot, "label, sign, author, stock"), await visitor.open(f"/books/{id_of(bot, 'Нос')}")
    changed = {
        of_copies(page, "number"): "101, 105, 103",
        of_copies(page, "price"): "",
        "new-copies": "2",
        "new-year": "2020",
    }
    await visitor.submit("Сохранить", changed | {"author": "Чехов", "class": "83"})
    assert lots(bot, "number", "price", "year", "copies") == [
        *[(number, None, None, None) for number in ("101", "105", "103")],
        (None, None, "2020", 2),
    ]
    await visitor.submit("Вернуть как было")
    assert stored(bot, "label, sign, author, stock") == before
    await visitor.submit("Списать…", {"which": "102, утеряна"})
    page = await visitor.submit("Да")
    assert (page.field(of_copies(page, "number")), "утеряна" in page.source) == ("101, 103", True)
    assert "уже занят" in (await visitor.submit("Сохранить", {"new-number": "102"})).errors["new-number"]
    await visitor.submit("Вернуть в фонд")
    assert stored(bot, "copies") == [(3,)]


async def test_a_form_that_a_colleague_has_outdated_says_so_and_loses_neither_ones_work(bot, user, visitor):
    await user.say(await visitor.invitation(), "Гоголь; Нс; 84")
    page = await visitor.open(f"/books/{id_of(bot, 'Нс')}")
    await user.say("ошиблась, раздел 83.3", "5 экз.")
    page = await visitor.submit("Сохранить", {"title": "Нос", of_copies(page, "price"): "450"})
    assert (page.status, stored(bot, "label, title, copies")) == (409, [("83.3", "Нс", 5)])
    said = [one.text_content() for one in page.tree.xpath("//*[@class='warning']//li")]
    assert said == ["Раздел: 83.3", "Экземпляров: 5"]
    await visitor.submit("Сохранить")
    assert (stored(bot, "label, title, copies"), set(lots(bot, "price"))) == ([("83.3", "Нос", 5)], {(45000,)})


async def test_what_she_has_typed_for_copies_that_a_colleague_has_parted_is_listed(bot, user, visitor):
    await user.say(await visitor.invitation(), "Гоголь; Нос; 84; инв 101-102")
    page = await visitor.open(f"/books/{id_of(bot, 'Нос')}")
    await user.say("инв 102, 300 руб")
    page = await visitor.submit("Сохранить", {of_copies(page, "year"): "2019"})
    assert ("перечислено ниже" in page.notice, "Год издания: 2019" in page.text_of("main")) == (True, True)


async def test_a_book_that_a_colleague_has_removed_comes_back_with_her_edit(bot, user, visitor):
    await user.say(await visitor.invitation(), "Гоголь; Нс; 84")
    await visitor.open(f"/books/{id_of(bot, 'Нс')}")
    await user.press("unenter")
    assert "Эта книга уже удалена" in (await visitor.submit("Сохранить", {"title": "Нос"})).source
    await visitor.submit("Вернуть")
    await visitor.submit("Сохранить")
    assert stored(bot, "title") == [("Нос",)]
