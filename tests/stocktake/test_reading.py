"""What a message at a shelf is taken for."""

import asyncio
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorsign.lookup import edition_named
from signbot.dialog.conversation import Dialog
from signbot.errors import RefusalError
from signbot.events import Sender, Text
from signbot.store import stocktakes
from signbot.store.database import open_database
from signbot.understanding import Checking
from signbot.understanding.stocktake.reading import Reading
from tests.stocktake.shelf import BOOKS


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    async def stored():
        async with open_database(tmp_path_factory.mktemp("shelf") / "books.db") as db, db.transaction():
            await Dialog(db, "").respond(Sender("test", "1", "ru"), Text(BOOKS))
            library_id = await db.read_one("SELECT id FROM libraries")
            return stocktakes.catalogue_of(await stocktakes.listed_rows(db, library_id))

    return asyncio.run(stored())


def read(catalogue, text):
    return Reading(Checking(catalogue, "84", "84", None), edition_named("ru")).read(text).sightings


def in_brief(catalogue, sighting):
    """Its titles, or + and her words. Then ? for a doubt, a mark but "here", its count, its number, a wrong sign."""
    titles = "/".join(catalogue.books[book].title for book in sighting.books) or f"+{sighting.words or sighting.said}"
    mark, count = "" if sighting.mark == "here" else sighting.mark, f"×{sighting.copies}" if sighting.copies else ""
    details = ["?" * sighting.is_doubtful, mark, count, sighting.number, sighting.sign]
    return " ".join(filter(None, [titles, *details]))


CASES = """
А91 Б43, б-91; 3-88 | Царь-рыба, Лад, Тёмные аллеи, Рассказы
а 91 бэ 43 гэ пятьдесят восемь ша 78 | Царь-рыба, Лад, Нос, Тихий Дон
84 Г58, 63.3 К21 | Нос, История государства Российского
Ч-56 Ч56 | Каштанка/Степь, Каштанка/Степь
Т53 2 | Война и мир. Т. 2
У12 | +У12 У12
астафьев белов пелевин бунин | Царь-рыба, Лад, +пелевин, Тёмные аллеи
астафьев царь рыба белов лад гоголь ревизор грин алые паруса | Царь-рыба, Лад, +гоголь ревизор, Алые паруса
Грин Алые паруса Пелевин Омон Ра Акунин Азазель Куприн | Алые паруса, +Пелевин Омон Ра, +Акунин Азазель, Олеся
1. Астафьев\\n2. Белов Лад\\n3. Чехов Дама с собачкой | Царь-рыба, Лад, +Чехов Дама с собачкой
Ася, Олеся, Нос | Ася, Олеся, Нос
Мы | Мы
1984 | 1984
Два капитана, 12 стульев | Два капитана, Двенадцать стульев
Незнайка | Незнайка на Луне ?
Носов Незнайка | Незнайка на Луне
Пелевин Чапаев и степь, Бунин | +Пелевин Чапаев и степь, Тёмные аллеи
Шолохов; Тихий Дон; 84 | Тихий Дон
Белов Лад 1985 | Лад
Чехов, Степь | Степь
Чехов Ионыч | +Чехов Ионыч
Ионыч Чехов | +Ионыч Чехов
Чехов, Ионыч | +Чехов, Ионыч
Пелевин Рассказы | +Пелевин Рассказы
Рассказы Пелевина | +Рассказы Пелевина
Гончаров Обломов | +Гончаров Обломов
Носов Незнайка в Солнечном городе | +Носов Незнайка в Солнечном городе
Сказки народов мира | +Сказки народов мира
Гримм | +Гримм
Сказки | Русские народные сказки ?
Шолохав | Тихий Дон ?
Шолохав Тихий Дон | Тихий Дон
Алексей Толстой | Пётр Первый
Толстой А. Н. | Пётр Первый
Лев Толстой Война и мир том 2 | Война и мир. Т. 2
война и мир первый том | Война и мир. Т. 1
Война и мир т. 1, 3 | Война и мир. Т. 1, Война и мир. Т. 3
Толстой война и мир 2-3 тома | Война и мир. Т. 2, Война и мир. Т. 3
Война и мир т. 4 | +Война и мир т. 4
10001 10004-10005 | Царь-рыба 10001, Мастер и Маргарита 10004, Мастер и Маргарита 10005
99999 К-15 | +99999 99999, Олеся К-15
0010001\\t0010003 | Царь-рыба 0010001, Тёмные аллеи 0010003
десять тысяч двадцать | Тихий Дон 10020
Булгаков 10005 | Мастер и Маргарита 10005
Булгаков Мастер и Маргарита 10777 | +Булгаков Мастер и Маргарита 10777
Булгаков 2 экз | Мастер и Маргарита ×2
Булгаков все | Мастер и Маргарита ×3
Моро математика 1 класс часть 2 двадцать пять штук | Математика. 1 класс. Ч. 2 ×25
Моро Математика 2 класс 11 | Математика. 2 класс. Ч. 1 ×11
П24 Пелевин Омон Ра 2 экз | +Пелевин Омон Ра ×2 П24
Г85 Гоголь Нос | Нос Г85
Бунин есть, Гоголя нет, Грин на руках | Тёмные аллеи, Нос absent, Алые паруса on_loan
нет Бунина, Гоголя и Грина | Тёмные аллеи absent, Нос absent, Алые паруса absent
Белов, Гоголя и Грина нет | Лад, Нос absent, Алые паруса absent
на руках:\\nБунин\\nГоголь | Тёмные аллеи on_loan, Нос on_loan
чехов степь потрёпанная | Степь
тут Лесков затесался | Левша
ну вот первая стоит Белов лад | Лад
какая-то Улицкая Сонечка, кто-то подарил | +Улицкая Сонечка
Бунина нет, он у читательницы | Тёмные аллеи on_loan
гоголь нос потом бунин темные алеи | Нос, Тёмные аллеи
война и мир первый и третий, второго нету | Война и мир. Т. 1, Война и мир. Т. 3, Война и мир. Т. 2 absent
Чехова две книжки: Каштанка, Степь | Каштанка, Степь
мастеров и маргарит две | Мастер и Маргарита ×2
Булгаков две штуки, только на корешке почему-то Б09 | Мастер и Маргарита ×2 Б09
каверин и зильбер два капитана | Два капитана
бунин обручев земля санникова | Тёмные аллеи, +обручев земля санникова
Куприн без штрихкода | Олеся ?
Чехова тут три: Степь, Каштанка и Ионыч | Степь, Каштанка, +Ионыч
Лескова нет, его Маринка взяла почитать | Левша on_loan
Бунин тут, потом народные сказки | Тёмные аллеи, Русские народные сказки
белов лад. Дальше Б91 | Лад, Тёмные аллеи
Гоголь Нос стоит, потом Г85 | Нос, Алые паруса
У Чехова Ионыч и Степь | +У Чехова Ионыч, Степь
Куприн и Левша | Олеся, Левша
две Олеси, за ними Лесков | Олеся ×2, Левша
Тургенева две: Ася, Накануне | Ася, +Накануне
война и мир книга первая и вторая | Война и мир. Т. 1, Война и мир. Т. 2
зощенко расск | Рассказы
Белова нема, його Марійка взяла читати | Лад on_loan
Ш87 | Тихий Дон ? Ш87
"""


@pytest.mark.parametrize(("text", "wanted"), [line.split(" | ") for line in CASES.strip().split("\n")])
def test_a_message(catalogue, text, wanted):
    sightings = read(catalogue, text.replace("\\n", "\n").replace("\\t", "\t"))
    assert ", ".join(in_brief(catalogue, one) for one in sightings) == wanted


PIECES = [
    *BOOKS.replace(";", "").split(),
    *"нет все том раздел 2 84 Г58 гэ пять тысяч на руках экз , ; : - № ² + ×".split(),
    "\n",
]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=12))
def test_any_words_give_only_books_of_hers_and_counts_that_can_be(catalogue, words):
    with suppress(RefusalError):
        for sighting in read(catalogue, " ".join(words)):
            assert set(sighting.books) <= set(catalogue.books)
            assert 0 <= (sighting.copies or 0) <= 999


def test_a_count_that_cannot_be_is_refused_and_an_endless_number_is_no_copy_of_hers(catalogue):
    with pytest.raises(RefusalError):
        read(catalogue, "Гоголь 1500 экз.")
    assert [one.books for one in read(catalogue, "9" * 5000)] == [()]
