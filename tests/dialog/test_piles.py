"""A pile of books takes one message a book."""

import pytest

from tests.harness import query

LIST = "Гоголь Нос\nЧехов Степь"


def shelves(bot):
    return bot.books("label, title")


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("84", "84"),
        ("Р2", "Р2"),
        ("в 63,3", "63.3"),
        ("ББК 84 (2Рос=Рус) 6", "84(2Рос=Рус)6"),
        ("восемьдесят четыре", "84"),
        ("ЧЗ 84", "ЧЗ 84"),
        ("Б", "Б"),
        ("запиши в 84, пожалуйста", "84"),
        ("без индекса", ""),
    ],
)
async def test_a_class_sent_after_a_look_up_stores_that_book(bot, user, text, label):
    assert "Записано" in (await user.say("Гоголь Нос", text)).text
    assert "Не записано" in (await user.say("Чехов Степь")).text
    assert shelves(bot) == [(label, "Нос")]


async def test_that_class_can_be_edited_or_cancelled(bot, user):
    await user.say("Гоголь Нос", "48")
    await user.edit("84")
    await user.say("Чехов Степь", "84", "отмена")
    assert shelves(bot) == [("84", "Нос")]


async def test_a_class_alone_after_a_stored_book_is_asked_about(bot, user):
    question = await user.say("Гоголь Нос 84", "25")
    offered = ["Перенести в 25: Гоголь. Нос", "Всего 25 экз.: Гоголь. Нос", "Следующие книги — в раздел 25"]
    assert list(question.buttons)[:3] == offered
    await user.tap(offered[1])
    assert bot.books("label, copies") == [("84", 25)]


@pytest.mark.parametrize("heading", ["Раздел Р2", "розділ Р2", "отдел: Р2", "class Р2", "теперь раздел Р2"])
async def test_a_section_holds_until_it_is_changed_or_ended(bot, user, heading):
    await user.say(heading)
    await bot.restart()
    assert (await user.say("Гоголь Нос")).lines[3] == "Записано в текущий раздел Р2."
    await user.say("Глинка Химия 24", "Чехов Степь", "раздел Р1", "Бунин Суходол", "закончить раздел", "Лесков Левша")
    assert shelves(bot) == [("Р2", "Нос"), ("24", "Химия"), ("Р2", "Степь"), ("Р1", "Суходол")]


async def test_a_section_lapses_and_an_edit_stays_under_it(bot, user):
    await user.say("Раздел Р2", "Гоголь Нос")
    first = user.sent
    query(bot.db, "UPDATE members SET section_until = section_until - 7201")
    assert "Не записано" in (await user.say("Чехов Степь")).text
    await user.edit("Гоголь Вий", first)
    assert shelves(bot) == [("Р2", "Вий")]


async def test_under_a_section_a_surname_or_a_question_is_still_a_look_up(bot, user):
    assert (await user.say("Раздел Р2", "Чехов")).text.startswith("Ч-56\nЧехов\nЭто только знак.")
    assert (await user.say("какой знак у книги Теремок?")).lines[0] == "Т35"
    assert (await bot.user(1, group=-100).say("/sign Гоголь Нос")).lines[0] == "Г58"
    assert shelves(bot) == []


@pytest.mark.parametrize(("heading", "label"), [("Раздел Р2", "Р2"), ("без индекса", "")])
async def test_under_a_section_a_toss_up_is_asked_about_first(bot, user, heading, label):
    assert ((await user.say(heading, "Морган Тейлор; Дорога")).text[:10], shelves(bot)) == ("Кто автор?", [])
    await user.press("choose showing Морган")
    assert shelves(bot) == [(label, "Дорога")]


@pytest.mark.parametrize(
    "text", [f"Раздел 84\n{LIST}", f"всё в 84:\n{LIST}\nИтого 2", f"84\n{LIST}", f"{LIST}\nраздел 84", f"{LIST}\n84"]
)
async def test_a_heading_gives_a_list_its_class(bot, user, text):
    assert "Записано 2 книги." in (await user.say(text)).text
    assert shelves(bot) == [("84", "Нос"), ("84", "Степь")]


async def test_headings_part_a_list_and_the_last_goes_on(bot, user):
    reply = await user.say(f"Раздел 84\n{LIST}\nРаздел 24\nГлинка Химия")
    assert reply.lines[-1] == "Текущий раздел: 24. В него записываю следующие книги."
    await user.edit(f"Раздел Р1\n{LIST}\nРаздел 24\nГлинка Химия")
    await user.say("Некрасов Основы химии")
    assert shelves(bot) == [("Р1", "Нос"), ("Р1", "Степь"), ("24", "Химия"), ("24", "Основы химии")]


async def test_a_list_with_no_classes_asks_for_one(bot, user):
    assert (await user.say(f"Бунин Суходол 63\n{LIST}")).text.endswith("напишите один раздел для всех.")
    listed = user.sent
    await user.say("84", "ошиблась, раздел Р1")
    await user.edit("Бунин Суходол 63\nГоголь Вий\nЧехов Степь", listed)
    assert shelves(bot) == [("63", "Суходол"), ("Р1", "Вий"), ("Р1", "Степь")]


async def test_its_class_may_be_a_button_and_its_twins_become_copies(bot, user):
    question = await user.say("Гоголь Нос 84", f"{LIST} 2 шт\nМорган Тейлор; Дорога")
    assert "Не записаны строки с «?»: 1." in (await user.press("allinto showing 84")).text
    await user.press("morecopies showing +1")
    await user.press("allinto showing 84", on=question)
    assert bot.books("title, copies") == [("Нос", 2), ("Степь", 2)]


async def test_copies_come_with_the_book_and_an_edit_recounts_them(bot, user):
    assert (await user.say("Моро Математика 22.1 30 экз.")).lines[3] == "Записано. 30 экземпляров."
    await user.edit("Моро Математика 22.1 25 экз.")
    assert bot.books("title, copies") == [("Математика", 25)]
    twin = await user.say("Моро Математика 22.1 5 экз.")
    offered = ["recount 25 30 showing 5 30", "recount 25 5 showing 5", "another"]
    assert list(twin.buttons.values())[:3] == [twin.button(action) for action in offered]
    await user.press("recount 30")
    await user.press("recount 30", on=twin)
    assert bot.books("copies") == [(30,)]


async def test_the_next_volume_or_grade_needs_only_its_number(bot, user):
    await user.say("Моро Математика 1 класс часть 1 22.1 12 экз.", "и вторая часть столько же")
    await user.say("а теперь 2 класс часть 1, 10 штук", "ошиблась, 3 класс", "да")
    await user.say("Шолохов Тихий Дон 84", "это первый том", "да", "том 2", "ещё книга 3")
    assert bot.books("title, copies") == [
        ("Математика 1 класс часть 1", 12),
        ("Математика 1 класс, вторая часть", 12),
        ("Математика, 3 класс, часть 1", 10),
        ("Тихий Дон, первый том", 1),
        ("Тихий Дон, том 2", 1),
        ("Тихий Дон, книга 3", 1),
    ]


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Шолохов Тихий Дон том 1 и том 2 84", ["84 Ш78 1", "84 Ш78 2"]),
        ("Шолохов Тихий Дон т.1, т.2, т.3 84", ["84 Ш78 1", "84 Ш78 2", "84 Ш78 3"]),
        ("Шолохов Тихий Дон 1 и 2 том 84", ["84\nШ78\n1–2"]),
        ("пушкин дубровский гоголь ревизор 84", ["84 П91", "84 Г58"]),
    ],
)
async def test_books_named_in_one_breath_are_parted_but_a_range_is_one_binding(bot, user, text, labels):
    reply = await user.say(text)
    assert all(label in reply.text for label in labels)
    assert len(bot.stored()) == len(labels)
