"""The reply about one book is short, unless something is really in doubt."""

import pytest

SHELF = "Гоголь; Нос; 84\nЧехов; Степь; 84\nТолстой Л. Н.; Детство; 84\nМоро; Математика. 2 класс; 22.1"


@pytest.mark.parametrize(
    "message",
    [
        "Агата Кристи Десять негритят 84",
        "Гоголь; Вий; 84",
        "Толстой; Война и мир. Т. 2; 84",
        "Моро; Математика. 1 класс. Ч. 2; 22.1",
        "Стайн; Дыхание вампира, 2-е изд.; 84",
        "; 100 великих людей; 84",
        "Заходер; Стихи; ЧЗ 84",
        "Smith J.; Dune; 84",
        "Шолохов",
        "какой знак у Пушкина?",
    ],
)
async def test_with_nothing_in_doubt_it_has_five_lines_and_four_buttons_at_most(user, message):
    card = await user.say(SHELF, message)
    assert len(card.lines) <= 5
    assert card.verbs[:2] == ["editions", "types"]
    assert len(card.buttons) == 4
    assert "Строка" not in card.text


async def test_another_book_by_the_same_author_is_one_line_and_its_remedy_is_under_more(bot, user):
    card = await user.say("Чехов; Степь; 84", "Шолохов; Тихий Дон; 84", "Шолохов; Поднятая целина; 84")
    assert card.lines[3:] == ["Записано. На полке после Ч-56 Чехов.", "У этого автора здесь ещё 1 книга."]
    await user.press("book", "accept showing Ш78п")
    assert bot.books("sign") == [("Ч-56",), ("Ш78т",), ("Ш78п",)]


async def test_leave_it_so_is_not_asked_again_of_the_same_word(bot, user):
    await user.say("; История России; 63", "; История Рима; 63")
    await user.press("leave")
    card = await user.say("; История Китая; 63")
    assert card.lines[4:] == ["Такой же знак есть у других книг раздела; решено оставить так."]
    assert not card.has("leave")
    assert not (await user.say("/history")).has("unsettled")
    assert "⚠" in (await user.say("Исторов А.; Очерки; 63")).text


async def test_leave_it_so_of_work_marks_is_remembered_but_hides_no_namesake(user):
    await user.say("/settings")
    await user.press("setting marks", "set marks second-title")
    await user.say("Иванов А.; Тени; 84", "Иванов А.; Вечный зов; 84")
    await user.press("leave")
    assert len((await user.say("Иванов А.; Повитель; 84")).buttons) == 4
    assert "⚠" in (await user.say("Иванов Б.; Рассказы; 84")).text


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("шолохов тихий дон 84", "Шолохов. Тихий Дон"),
        ("Агата кристи десять негритят 84", "Агата Кристи. Десять негритят"),
        ("оноре де бальзак; гобсек; 84", "Оноре де Бальзак. Гобсек"),
        ("ильф и петров; двенадцать стульев; 84", "Ильф и Петров. Двенадцать стульев"),
        ("иванов а.и.; путешествие из пензы в россию; 26", "Иванов А.И. Путешествие из Пензы в Россию"),
        ("история россии 63.3", "История России"),
        ("Иванов; iPhone для всех; 32", "Иванов. iPhone для всех"),
    ],
)
async def test_dictated_text_is_shown_with_capitals(user, message, shown):
    assert (await user.say(message)).lines[2] == shown


async def test_a_doubt_is_named(user):
    assert (await user.say("Анна Белова Мария Чернова")).lines[-1] == "Не уверен, кто автор: Белова или Чернова."


async def test_a_number_of_copies_can_be_typed(bot, user):
    await user.say("Моро; Математика; 22.1")
    await user.press("book", "howmany")
    assert (await user.say("5000")).lines[0] == "Экземпляров может быть от 1 до 999."
    assert "25 экземпляров." in (await user.say("двадцать пять")).text
    await user.edit("26")
    assert bot.books("copies") == [(26,)]


async def test_a_letter_with_no_table_is_no_dead_end(user):
    assert (await user.say("Ъерь; Книга; 84")).lines == [
        "В слове «Ъерь» есть буква, на которую у меня нет таблицы.",
        "Напишите это слово русскими буквами, как оно читается.",
    ]


@pytest.mark.parametrize(("language", "has_zero"), [("ru", True), ("bg", True), ("uk", False)])
async def test_settings_that_the_edition_lacks_are_hidden(bot, language, has_zero):
    settings = await bot.user(1, language).say("/settings")
    assert ("setting:zero" in settings.buttons.values(), len(settings.lines)) == (has_zero, 4 + has_zero)
