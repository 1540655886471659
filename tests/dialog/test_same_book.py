"""Which books are copies, and what can be done when the bot takes one for a copy."""

import pytest

from tests.files.samples import HEADER, text


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Математика. Ч. 1. 1 класс", "Математика. Ч. 1. 2 класс"),
        ("Сочинения. Т. 9. Кн. 1", "Сочинения. Т. 9. Кн. 2"),
        ("Сочинения. Т. 1", "Сочинения. Т. 1-2"),
        ("Сочинения в 3 т. Т. 1", "Сочинения в десяти томах. Том 1"),
        ("Алгебра. 10 класс", "Алгебра. 10-11 классы"),
        ("Математика. Ч. 1. Учебник", "Математика. Ч. 1. Рабочая тетрадь"),
        ("Математика. Ч. 1", "Математика. Рабочая тетрадь. Ч. 1"),
        ("Вестник № 2, 2023", "Вестник № 2, 2024"),
        ("Служебный", "Служебный роман"),
        ("Язык C++", "Язык C#"),
        ("Язык C", "Язык C++"),
        ("Считаем 2+2", "Считаем 2×2"),
    ],
)
async def test_different_books_are_both_stored(bot, user, one, other):
    await user.say(f"Моро; {one}; 22.1", f"Моро; {other}; 22.1")
    await bot.user(2).say(f"Моро; {one}; 22.1\nМоро; {other}; 22.1")
    assert bot.books("title") == bot.books("title", 2) == [(one,), (other,)]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Математика. Ч. 1. 2 класс", "математика, 2 кл., часть первая"),
        ("Математика. 2 класс. Рабочая тетрадь", "Математика. Рабочая тетрадь. 2 класс"),
        ("Математика. Учебник для 2 класса. Ч. 1", "математика 2 класс учебник часть 1"),
        ("Вестник. 2023. № 2", "Вестник № 2, 2023"),
        ("Язык C++", "Язык С ++"),
        ("Двенадцать стульев", "Двенадцать стульев: роман"),
        ("Собрание сочинений. Т. 4", "Собр. соч. Т. 4"),
        ("Сочинения в 3 т. Т. 1", "Сочинения в трёх томах. Том 1"),
        ("Сочинения в 3 т. Т. 1", "Сочинения. Т. 1"),
    ],
)
async def test_one_book_typed_in_two_ways_is_a_copy(bot, user, one, other):
    assert "у вас уже есть" in (await user.say(f"Моро; {one}; 22.1", f"Моро; {other}; 22.1")).text
    assert bot.books("title") == [(one,)]


async def test_grades_and_parts_stand_in_order_and_are_on_the_label(user):
    titles = ["4 класс. Ч. 1", "Ч. 2. 1 класс", "Ч. 1. 3 класс", "2 класс. Ч. 1", "Ч. 1. 1 класс"]
    await user.say(*(f"Моро; Математика. {title}; 22.1" for title in titles))
    assert user.last.lines[:3] == ["22.1", "М80", "1 кл. ч. 1"]
    listed = (await user.say("/history 22.1")).lines[1:6]
    assert [line[3:].partition(" — ")[0] for line in listed] == [
        f"М80 {grade} кл. ч. {part}" for grade, part in ((1, 1), (1, 2), (2, 1), (3, 1), (4, 1))
    ]


@pytest.mark.parametrize(
    ("message", "part"),
    [
        ("Роман-газета. 2023. № 2; 84", "2023 № 2"),
        ("Роман-газета; 2024 № 2; 84", "2024 № 2"),
        ("Роман-газета; № 2, 2023; 84", "2023 № 2"),
        ("Роман-газета № 2, 2023; 84", "2023 № 2"),
        ("; Роман-газета №1-2 за 1987 год; 84", "1987 № 1–2"),
    ],
)
async def test_a_magazines_label_has_its_year_and_issue(user, message, part):
    assert (await user.say(message)).lines[:3] == ["84", "Р69", part]


async def test_an_issue_is_one_book_however_it_is_typed(bot, user):
    assert "у вас уже есть" in (await user.say("Роман-газета. 2023. № 2; 84", "Роман-газета № 2, 2023; 84")).text
    assert bot.books("author, title") == [("", "Роман-газета. 2023. № 2")]


@pytest.mark.parametrize(("one", "other"), [("Т. 1", "Т. 2"), ("2023. № 2", "№ 2, 2024")])
async def test_titles_that_are_only_numbers_are_parts_of_one_work(bot, user, one, other):
    reply = await user.say(f"Гоголь; {one}; 84", f"Гоголь; {other}; 84")
    assert (len(bot.stored()), "У этого автора" in reply.text) == (2, False)


async def test_a_year_makes_no_magazine_of_a_numbered_ward(user):
    assert (await user.say("Чехов; Палата № 6, 1975; 84")).lines[:3] == ["84", "Ч-56", "Чехов. Палата № 6, 1975"]


async def test_it_is_another_book_and_an_export_keeps_both(bot, user):
    again = await user.say("Пушкин; Сказки; 84", "Пушкин; Сказки; 84")
    assert {"undo", "unenter"}.isdisjoint(again.verbs)
    await user.press("another")
    await user.press("another", on=again)
    assert "у вас уже есть" in (await user.say("Пушкин; Сказки; 84")).text
    await user.say("/export csv")
    heir = bot.user(2)
    await heir.upload(user.document[1])
    await heir.press("takein")
    assert bot.books("title, copies") == bot.books("title, copies", 2) == [("Сказки", 1)] * 2


async def test_a_list_and_a_file_offer_it_too(bot, user):
    await user.say("Гоголь; Нос; 84\nЧехов; Степь; 84", "Гоголь; Нос; 84\nБунин; Суходол; 84")
    await user.press("anotherof showing Гоголь Нос")
    await user.upload(text([HEADER, ["Чехов", "Степь", "84"], ["Бунин", "Суходол", "84"]]))
    assert (await user.press("twins")).lines[1:] == ["1. 84 Чехов. Степь", "2. 84 Бунин. Суходол"]
    await user.press("anotherof showing 2")
    assert [title for (title,) in bot.books("title")] == ["Нос", "Степь", "Нос", "Суходол", "Суходол"]


async def test_a_move_onto_the_same_book_asks_and_can_count_them_together(bot, user):
    await user.say("Гоголь; Нос; 84", "Гоголь; Нос; 83")
    await user.press("book", "count 2", "move")
    assert "пока осталась прежней" in (await user.say("84")).text
    assert bot.books("label, copies") == [("84", 1), ("83", 2)]
    assert "3 экземпляра. Было экземпляров: 1." in (await user.press("join")).text
    assert bot.books("label, copies") == [("84", 3)]
    await user.press("undo")
    assert bot.books("label, copies") == [("84", 1), ("83", 2)]


async def test_a_merge_counts_copies_says_so_and_is_undone(bot, user):
    await user.say("Гоголь; Нос; 84", "Гоголь; Нос; 48\nЧехов; Степь; 48", "/history 48")
    await user.press("rename")
    question = await user.say("84")
    await user.say("Бунин; Суходол; 48")
    assert "3 книги из 48" in (await user.press("mergeinto", on=question)).text
    before = bot.books("label, title, copies")
    merged = await user.press("mergeinto")
    assert merged.lines[1] == "Книги из 48 перенесены в 84. Стали экземплярами тех же книг: 1."
    assert bot.books("label, title, copies") == [("84", "Нос", 2), ("84", "Степь", 1), ("84", "Суходол", 1)]
    await user.press("undo")
    assert bot.books("label, title, copies") == before


async def test_a_class_is_the_same_whichever_apostrophe_it_has(bot, user):
    reply = await user.say("Шевченко; Кобзар; 821.161.2’06", "Шевченко; Кобзар; 821.161.2'06")
    assert ("у вас уже есть" in reply.text, len(bot.stored())) == (True, 1)


async def test_a_merge_names_the_copies_that_need_another_sign(user):
    await user.say("Гоголь; Нос; 84", "Гоголь; Нос; 48")
    await user.press("book", "sign")
    await user.say("Г586", "/history 48")
    await user.press("rename")
    await user.say("84")
    assert (await user.press("mergeinto")).lines[2:4] == ["Исправьте шифр на 1 книге:", "• Гоголь. Нос: Г586 → Г58"]


async def test_no_button_removes_several_copies_as_if_it_undid_one(user):
    twin = await user.say("Гоголь; Нос; 84", "Гоголь; Нос; 84")
    assert twin.lines[3:] == ["Эта книга у вас уже есть, знак тот же. Пришли ещё экземпляры?"]
    assert not (await user.press("copy")).has("unenter")
    assert (await user.press("book", "remove")).text == "Запись удалена: Гоголь. Нос (84). 2 экземпляра."


async def test_the_twins_of_a_file_are_counted_as_copies_once(bot, user):
    await user.say("Гоголь; Нос; 84\nЧехов; Степь; 84\nБунин; Суходол; 84")
    rows = [["Гоголь", "Нос", "84", "2"], ["Гоголь", "Нос", "84", "1"], ["Чехов", "Степь", "84", "4"]]
    report = await user.upload(text([[*HEADER, "Экз."], *rows, ["Бунин", "Суходол", "84", "1"]]))
    assert "Уже есть у вас, эти записи не меняю: 4" in report.lines
    assert "Уже записана у вас под знаком Г58. Экземпляров в записи: 1." in user.document[1].decode()
    await user.press("twins", "anotherof showing 4")
    added = await user.press("morecopies", on=report)
    assert added.lines == ["Изменено записей: 2.", "• 84 Г58 — Гоголь. Нос ×4", "• 84 Ч-56 — Чехов. Степь ×5"]
    await user.press("morecopies", on=report)
    assert bot.books("copies") == [(4,), (5,), (1,), (1,)]
    await user.press("undo", on=added)
    assert bot.books("copies") == [(1,)] * 4


async def test_a_file_says_which_rows_are_repeats_or_stand_in_another_class(user):
    await user.say("Гоголь; Нос; 84Р1")
    report = await user.upload(text([HEADER, ["Гоголь", "Нос", "84"], *[["Чехов", "Степь", "84"]] * 2]))
    assert report.lines[2:4] == ["Повторы строк, считаю их экземплярами: 1", "⚠ Уже есть у вас в другом разделе: 1"]
    assert "в другом разделе: 84Р1." in user.document[1].decode()


async def test_a_stored_book_in_a_file_gets_the_sign_that_it_stands_under(user):
    await user.say("Шолохов; Тихий Дон; 84", "/settings")
    await user.press("setting edition", "set edition bg-1981")
    await user.upload(text([HEADER, ["Шолохов", "Тихий Дон", "84"]]))
    *_, sign, call_number, remark = user.document[1].decode().splitlines()[1].split(";")
    assert (sign, call_number, remark.endswith("другой знак: Ш83.")) == ("Ш78", "84 Ш78", True)
