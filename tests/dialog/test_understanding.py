"""What a new user met when the bot took whatever it did not understand for a book."""

import pytest

from signbot.language import translator
from tests.cases import HERE, conversations

COLUMNS = "label, author, title, copies"
T = translator("ru")
TEN = (
    "Пушкин Дубровский, Гоголь Нос, Чехов Степь, Бунин Деревня, Куприн Олеся, Лесков Левша, Горький Мать, "
    "Грин Алые паруса, Шукшин Калина красная, Носов Фантазёры 84"
)


@pytest.mark.parametrize(
    ("script", "books"),
    [
        (["Горький Мать 84", "нет, не Мать, а Детство"], [("84", "Горький", "Детство", 1)]),
        (["Пушкин Мцыри 84", "автор Лермонтов"], [("84", "Лермонтов", "Мцыри", 1)]),
        (["Гоголь Нос 84", "ошиблась, раздел 83", "удали", "да"], []),
        (["Моро Математика 22.1 30 экз.", "3 учебника потеряли, списать", "да"], [("22.1", "Моро", "Математика", 27)]),
        (["Гоголь Нос 84", "удали Тихий Дон", "да"], [("84", "Гоголь", "Нос", 1)]),
        (["Гоголь Нос 84", "удали Гоголь Шинель", "да"], [("84", "Гоголь", "Нос", 1)]),
        (["Гоголь Нос", "а какой у неё раздел?", "84"], [("84", "Гоголь", "Нос", 1)]),
        (["Гоголь Нос", "сколько у меня книг?", "84"], [("84", "Гоголь", "Нос", 1)]),
        (["Гоголь Нос", "какой знак у Пушкина?", "84"], [("84", "Гоголь", "Нос", 1)]),
        (
            ["Чехов Степь 83", "Гоголь Нос", "где стоит Чехов?", "84"],
            [("83", "Чехов", "Степь", 1), ("84", "Гоголь", "Нос", 1)],
        ),
        (
            ["Пушкин Дубровский 84\nего же Метель 84"],
            [("84", "Пушкин", "Дубровский", 1), ("84", "Пушкин", "Метель", 1)],
        ),
        (
            ["Гоголь Нос без индекса", "Чехов; Степь; без индекса"],
            [("", "Гоголь", "Нос", 1), ("", "Чехов", "Степь", 1)],
        ),
        (['"А зори здесь тихие" Борис Васильев, 84Р7, 2 экз'], [("84Р7", "Борис Васильев", "А зори здесь тихие", 2)]),
        (
            ["Кассиль; Кондуит и швам брания; 84", "название Кондуит и Швамбрания", "да"],
            [("84", "Кассиль", "Кондуит и Швамбрания", 1)],
        ),
        (
            ["Куліш; Енеїда; 84", "автор Енеїди Котляревський а не Куліш", "Котляревський"],
            [("84", "Котляревський", "Енеїда", 1)],
        ),
        (["Гоголь; Нос; потрёпанная; 84"], [("84", "Гоголь", "Нос", 1)]),
        (["Пушкин; Дубровский; 16+. 84"], [("84", "Пушкин", "Дубровский", 1)]),
        (["Моро Математика 22.1 1000 экз.", "Моро; Физика; 22.3; 1000 экз."], []),
        (
            ["Троелсен Э.; C++; 32", "Троелсен Э.; C#; 32"],
            [("32", "Троелсен Э.", "C++", 1), ("32", "Троелсен Э.", "C#", 1)],
        ),
        (["Носов Н. Н. Фантазёры / Н. Носов ; худож. И. Семёнов. — Москва ; Ленинград : Детгиз, 1956. — 160 с."], []),
    ],
)
async def test_the_shelf_ends_as_she_meant_it(bot, user, script, books):
    await user.say(*script)
    assert bot.books(COLUMNS) == books


async def test_ten_books_on_a_line_are_ten(bot, user):
    await user.say(TEN)
    assert [f"{author} {title}" for author, title in bot.books("author, title")] == TEN.removesuffix(" 84").split(", ")


@pytest.mark.parametrize(
    ("answer", "book"), [("Вишнёвый сад", ("Чехов", "Вишнёвый сад")), ("Бунин", ("Бунин", "Чайка"))]
)
async def test_a_correction_takes_a_new_title_or_author_even_under_a_section(bot, user, answer, book):
    await user.say("раздел 84", "Чехов Чайка")
    await user.press("book", "correct")
    await user.say(answer)
    assert bot.books("author, title") == [book]


@pytest.mark.parametrize("answer", ["-3", "много", "2,5", "0"])
async def test_a_bad_answer_is_no_book_and_the_question_still_waits(bot, user, answer):
    await user.say("раздел 84", "Гоголь Нос")
    await user.press("book", "howmany")
    await user.say(answer)
    assert bot.books(COLUMNS) == [("84", "Гоголь", "Нос", 1)]
    await user.say("3")
    assert bot.books(COLUMNS) == [("84", "Гоголь", "Нос", 3)]


async def test_small_talk_amid_a_question_is_not_answered_with_its_yes_alone(bot):
    reply = await bot.user(1, "bg").say("Вазов; Под игото; 84", "махни последната", "отивам да пазарувам")
    assert (reply.has("do showing Да"), len(bot.stored())) == (False, 1)


async def test_a_removal_is_a_question_with_the_number_of_copies(bot, user):
    question = await user.say("Моро Математика 22.1 30 экз.", "удали")
    assert question.lines == ["22.1 М80 — Моро. Математика ×30", T.plain("propose-delete-all", count=30)]
    assert (await user.say("нет", "Моро списать 40 штук", "да")).text != question.text
    assert bot.books("copies") == [(30,)]


@pytest.mark.parametrize(
    "message", ["Вересаев; Пушкин в жизни; 83.3", "Сибгат Хаким; Стихи; 84", "Рис Д. и др.; Лев Толстой; 83.3"]
)
async def test_every_button_that_shows_a_sign_stores_that_sign(bot, message):
    paths, pressed = [[], ["editions"], ["types"], ["book"], ["types", "type biography"]], 0
    for number, path in enumerate(paths * 8, 1):
        user = bot.user(number)
        await user.say(message)
        reply = await user.press(*path) if path else user.last
        labels = [label for label in reply.data if " → " in label]
        if (place := (number - 1) // len(paths)) < len(labels):
            await user.forge(reply.data[labels[place]], reply)
            assert bot.books("sign", number) == [(labels[place].rpartition(" → ")[2],)], (path, labels[place])
            pressed += 1
    assert pressed > 8


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("проверь у Толстого Т53", 1),
        ("у Тургенева Т87. Всё правильно?", 1),
        ("Пушкин П91, Тургенев Т87. Всё правильно?", 2),
        ("Пушкин П91\nТургенев Т87. Всё правильно?", 2),
    ],
)
async def test_a_check_takes_only_the_names_for_names(user, text, lines):
    reply = await user.say(text)
    assert [line[0] for line in reply.lines if line[0] in "✓✗?"] == ["✓"] * lines


@pytest.mark.parametrize(("text", "line"), [("найди 1984", "Оруэлл. 1984"), ("найди Мы", "Замятин. Мы")])
async def test_a_number_or_a_short_word_finds_its_title(user, text, line):
    reply = await user.say("Оруэлл; 1984; 84", "Замятин; Мы; 84", "Иванов; Мыс бурь; 84", text)
    assert [one.partition(" — ")[2] for one in reply.lines if one[0].isdigit()] == [line]


async def test_labels_for_all_but_some_are_not_labels_for_those(user):
    reply = await user.say("Гоголь Нос 84", "; Учебник сольфеджио; 85", "ярлыки без учебников")
    assert (reply.text, reply.verbs) == (T.plain("labels-except"), ["labelclass", "labelclass", "labels"])


@pytest.mark.parametrize(
    ("text", "shown", "note", "word"),
    [
        ("Линдгрен Малыш и Карлсон 84 инв 10234, 450 руб, дар читательницы", "450 ₽, дар читательницы", "", "дар"),
        ("Линдгрен Малыш и Карлсон, Махаон, 2019, 6+, 84", "Изд. Махаон 2019. Заметка: 6+", "6+", "Махаон"),
        ("Линдгрен; Малыш и Карлсон; 84; потрёпанная; инв 10234", "№ 10234", "потрёпанная", "потрёпанная"),
    ],
)
async def test_the_rest_is_kept_with_its_copy_or_as_typed_in_the_note(bot, user, text, shown, note, word):
    assert shown in (await user.say(text)).text
    assert bot.books("label, author, title, note") == [("84", "Линдгрен", "Малыш и Карлсон", note)]
    assert "Малыш и Карлсон" in (await user.say(f"/history {word}")).text


async def test_a_note_is_added_later_edited_with_its_message_and_kept_by_a_further_copy(bot, user):
    await user.say("Гоголь; Нос; 84; ветхая; 40 руб")
    await user.edit("Гоголь; Нос; 84; очень ветхая; 45 руб")
    card = await user.say("инв 10234", "Гоголь; Нос; 84; с автографом; инв 10235", "да")
    assert "№ 10234–10235, 45 ₽, но не у всех." in card.text
    assert bot.books("copies, note") == [(2, "очень ветхая; с автографом")]
    await user.say("отмена")
    assert bot.books("copies, note") == [(1, "очень ветхая")]


async def test_what_is_not_built_gets_an_honest_line(bot, user):
    reply = await user.say("раздел 84", "кто взял Мастера и Маргариту?")
    assert (reply.text, bot.stored()) == (T.plain("how-beyond"), [])


async def test_where_a_book_stands(user):
    reply = await user.say("Гоголь Нос 84\nЛесков Левша 84\nЧехов Степь 84", "где стоит Левша?")
    assert reply.lines[:3] == ["84", "Л50", "Лесков. Левша"]
    assert [line.partition(": ")[2] for line in reply.lines[3:]] == ["Г58 — Гоголь. Нос", "Ч-56 — Чехов. Степь"]


async def test_an_offer_changes_nothing_until_it_is_tapped_and_outlives_a_restart(bot, user):
    question = await user.say("Гоголь Нос 84", "25")
    await bot.restart()
    assert bot.books(COLUMNS) == [("84", "Гоголь", "Нос", 1)]
    await user.press("do showing Всего 25", on=question)
    assert bot.books(COLUMNS) == [("84", "Гоголь", "Нос", 25)]


async def test_on_messages_that_nothing_was_fitted_on(tmp_path):
    counts = await conversations.outcomes(HERE / "talk" / "ordinary", tmp_path / "trial.db")
    shares = {name: {outcome: count / own.total() for outcome, count in own.items()} for name, own in counts.items()}
    assert shares["books"]["right"] >= 0.82
    assert shares["books"].get("wrong", 0) <= 0.04
    assert shares["changes"]["made"] >= 0.75
    assert shares["changes"].get("wrong", 0) <= 0.03
    assert shares["not-books"].get("stored", 0) <= 0.02
