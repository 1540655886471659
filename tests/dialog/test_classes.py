"""Suggested classes, questions about classes, a class that contradicts the author, and a misspelt author."""

import pytest

from tests.files.samples import text

LIST = [["Автор", "Заглавие"], ["Шолохов М.", "Тихий Дон"], ["Кристи А.", "Десять негритят"], ["Носов Н.", "Фантазёры"]]
RUSSIAN = "84(2Рос=Рус)6"


def suggested(reply):
    return [label for label, data in reply.buttons.items() if data.startswith("suggested:")]


async def test_only_her_tap_stores_a_suggestion(bot, user):
    card = await user.say("Линдгрен Малыш и Карлсон инв 10234")
    assert card.lines[-1] == "Не записано. № 10234. В какой раздел? Выберите или напишите."
    assert suggested(card) == ["84(4Шве) Шведская литература", "84 Художественная литература"]
    await user.say("да")
    assert bot.stored() == []
    await bot.restart()
    for _ in range(2):
        await user.press("suggested showing 84(4Шве)", on=card)
        assert bot.books("label, sign, copies") == [("84(4Шве)", "Л59", 1)]


async def test_her_notation_and_her_books_lead_and_a_group_sees_neither(bot, user):
    await user.say("Шолохов; Тихий Дон; Р2", "Загорулькин Н.; Наше село; краеведение")
    card = await user.say("Лондон; Мартин Иден")
    assert list(card.buttons)[:2] == ["И(Амер) Американская литература", "Другой раздел…"]
    assert len(card.buttons) == 4
    assert suggested(await user.say("Загорулькин Н.; Тихие зори"))[0] == "краеведение"
    in_a_group = await bot.user(group=-5).say("/sign Загорулькин Н.; Тихие зори")
    assert suggested(in_a_group)[0].startswith(RUSSIAN)


async def test_with_no_evidence_the_bot_says_so(user):
    card = await user.say("; Зюзюкрым")
    assert "Раздел подсказать не могу" in card.text
    assert suggested(card) == []


@pytest.mark.parametrize(
    ("language", "message", "line"),
    [
        ("ru", "/class пчеловодство", "46.9 — Пчёлы (≈ УДК 638.1)"),
        ("ru", "какой ББК у шахмат", "75.58 — Шахматы и шашки (≈ УДК 794.1)"),
        (
            "ru",
            "Р2 это что по-новому",
            "Сейчас пишут: 84(2=411.2)6, 84(2Рос=Рус)6. Менять старый индекс ради меня не нужно.",
        ),
        ("ru", "/class 84(2=411.2)6", "Пишут и так: 84(2Рос=Рус)6"),
        ("ru", "какой удк у психологии", "159.9 — Психология (≈ ББК 88)"),
        ("ru", "/class УДК 63", "63 — Сельское хозяйство (≈ ББК 4)"),
        ("ru", "/class Кристи", "84(4Вел) — Английская литература (≈ УДК 821.111)"),
        ("ru", "/class 22.151", "22.151 входит в 22.15 — Геометрия (≈ УДК 514). Точнее я не знаю."),
        ("ru", "/class Щ5", "Индекса Щ5 в моих таблицах нет. Записывать в него книги можно."),
        ("ru", "/class <кфцщ>", "Раздел для «<кфцщ>» подсказать не могу. Назовите тему другими словами."),
        ("uk", "що таке 94(477)", "94(477) — Історія України (≈ ББК 63.3(4Укр))"),
        ("bg", "/class ДБ-3", "ДБ-3 — Българска литература, за деца (≈ ББК 84(4Бол))"),
    ],
)
async def test_a_question_about_a_class(bot, language, message, line):
    assert line in (await bot.user(language=language).say(message)).lines
    assert bot.stored() == []


async def test_the_answer_can_store_the_book_that_waits(bot, user):
    await user.say("Загорулькин; Зюзюкрым", "/class пчеловодство")
    await user.press("suggested")
    assert bot.books("label, title") == [("46.9", "Зюзюкрым")]


async def test_classes_are_listed_found_and_ordered_by_their_names(user):
    await user.say("Петров; Наш район; 26.891", "Моро; Учебник; 22.1", "Атанасян; Задачи; 22.151", "; Альбом; витрина")
    overview = await user.say("/history")
    assert [*overview.buttons] == [
        "22.1 Математика · 1",
        "22.151 Геометрия · 1",
        "26.891 Краеведение · 1",
        "витрина · 1",
    ]
    found = await user.say("что у нас по краеведению")
    assert found.lines[:2] == ["26.891: 1 книга · Краеведение", "1. П30 — Петров. Наш район"]
    assert [*(await user.say("что у нас по математике")).buttons][:2] == [*overview.buttons][:2]
    assert (await user.say("/order Р2 63.3 22.1")).lines[1:] == [
        "1. 22.1 Математика",
        "2. 63.3 История в целом",
        "3. Р2 Русская литература с 1917",
    ]


async def test_a_class_that_contradicts_the_author_is_remarked_on_once(bot, user):
    card = await user.say("раздел Р2", "Кристи; Десять негритят")
    assert card.lines[-1] == "Проверьте раздел: Кристи — это «Английская литература», обычно И(Англ)."
    assert "Проверьте" not in (await user.say("Кристи; Убийство Роджера Экройда")).text
    await user.press("suggested", on=card)
    assert sorted(bot.books("label, title")) == [("И(Англ)", "Десять негритят"), ("Р2", "Убийство Роджера Экройда")]
    listed = await user.say("Лондон; Мартин Иден\nЛондон; Белый клык\nШолохов; Тихий Дон")
    assert [line for line in listed.lines if "Проверьте" in line] == [
        "Проверьте раздел: Лондон — это «Американская литература», обычно И(Амер)."
    ]


@pytest.mark.parametrize(
    "message",
    [
        "Кристи; Десять негритят; 84",
        "Кристи; Десять негритят; 84(3)",
        "Лондон; Мартин Иден; 821.111",
        "Кристи В.; Записки; Р2",
        "Набоков; Лолита; 84(7Сое)",
        "Шевченко; Кобзарь; 84(2)",
        "Шолохов; Тихий Дон; Р1",
        "Кристи; Автобиография; 83.3(4Вел)",
    ],
)
async def test_a_class_that_may_be_right_is_not_remarked_on(user, message):
    assert "Проверьте" not in (await user.say(message)).text


@pytest.mark.parametrize(("answer", "book"), [("да", ("Солженицын", "С60")), ("нет", ("Салженицын", "С16"))])
async def test_a_misspelt_author(bot, user, answer, book):
    card = await user.say("Салженицын; Матрёнин двор; 84")
    assert card.lines[-1] == "Может быть, автор — Солженицын? Тогда знак другой."
    assert "Может быть" not in (await user.say(answer)).text
    assert bot.books("author, sign") == [book]


async def test_a_slip_in_one_of_her_own_authors(bot, user):
    await user.say("Загорулькин Н.; Наше село; 26.891")
    assert "опечатки" not in (await user.say("Зогорулькин; Другое село; 26.891")).text
    assert "может быть, Загорулькин Н.: тогда З-14" in (await user.say("Зогорулькин; Наше село\nЧехов; Степь")).text
    await user.upload(text([["Автор", "Заглавие", "ББК"], ["Зогорулькин", "Наше село", "63"]]))
    assert "Загорулькин Н., знак З-14" in user.document[1].decode("utf-8-sig")
    await user.say("Зогорулькин; Наше село; 63.3")
    await user.press("suggested showing Загорулькин")
    assert ("63.3", "Загорулькин Н.", "З-14") in bot.books("label, author, sign")


async def test_a_group_is_not_shown_how_her_own_books_spell_an_author(bot, user):
    await user.say("Загорулькин Н.; Наше село; 26.891")
    listed = await bot.user(group=-5).say("/sign Зогорулькин; Наше село\nСалженицын; Матрёнин двор")
    assert "может быть, Солженицын" in listed.text
    assert "Загорулькин" not in listed.text


async def test_a_typed_list_is_accepted_by_class_and_then_whole(bot, user):
    listed = await user.say("Шолохов; Тихий Дон\nКристи; Десять негритят\n; Зюзюкрым")
    assert listed.lines[1:3] == ["К82 Кристи. Десять негритят — ? 84(4Вел) Английская литература", "З-98 Зюзюкрым"]
    assert bot.stored() == []
    await user.press("guesses", "oneguess showing 84(4Вел)")
    assert bot.books("label") == [("84(4Вел)",)]
    await user.press("allguesses", on=listed)
    assert sorted(bot.books("label")) == [(RUSSIAN,), ("84(4Вел)",)]


async def test_a_file_gets_a_column_of_guesses_and_no_book_is_stored_twice(bot, user):
    report = await user.upload(text([*LIST, ["", "Зюзюкрым"]]))
    signed = user.document[1]
    assert [line.rpartition(";")[2] for line in signed.decode("utf-8-sig").splitlines()] == [
        "Догадка о разделе",
        f"? {RUSSIAN} Русская литература с 1917",
        "? 84(4Вел) Английская литература",
        f"? {RUSSIAN} Русская литература с 1917",
        "",
    ]
    by_class = await user.press("guesses")
    assert [*by_class.buttons] == [f"{RUSSIAN} Русская литература с 1917 · 2", "84(4Вел) Английская литература · 1"]
    stored = await user.press("oneguess showing 84(4Вел)")
    assert stored.lines[-1] == "Остальные книги файла не записаны: 3."
    for _ in range(2):
        await user.press("allguesses", on=report)
    await user.press("filewhere", on=stored)
    await user.say("99")
    assert sorted(bot.books("label, sign")) == [(RUSSIAN, "Н84"), (RUSSIAN, "Ш78"), ("84(4Вел)", "К82"), ("99", "З-98")]
    again = await bot.user(2).upload(signed)
    assert again.has("filewhere")  # a guess does not become a class by coming back in the file


async def test_a_guess_that_she_has_undone_is_not_stored_with_the_rest(bot, user):
    report = await user.upload(text(LIST))
    await user.press("allguesses", "undo")
    await user.press("filewhere", on=report)
    await user.say("84")
    assert bot.books("label") == [("84",)] * 3


async def test_an_artist_named_first_is_not_the_author(bot, user):
    await user.say("Чижиков В. (худ.), Успенский Э. Дядя Федор, пес и кот 84")
    assert bot.books("author, sign") == [("Успенский Э.", "У77")]
