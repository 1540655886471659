"""Plain words get what a colleague would do or say, and are never signed or stored. All of them are model-made."""

import pytest

from authorsign.filing import authors
from authorsign.lookup import SigningRules, edition_named
from signbot.dialog.wording import KEYBOARD
from signbot.language import LANGUAGES, translator
from signbot.requests import AddBooks, LookUp
from signbot.understanding import Context, decide
from tests.cases import cases
from tests.harness import query

BOOK = "Шолохов; Тихий Дон; 84"
STORED = [("84", "Ш78", "Тихий Дон")]
SAID = {
    "talk-greeting": ["Здравствуйте", "ДОБРЫЙ ДЕНЬ!!", "Доброго дня", "Здравейте", "Hello"],
    "talk-thanks": ["спасибоооо", "Большое спасибо!", "Щиро дякую", "Благодаря много", "thanks a lot"],
    "talk-bye": ["спасибо, на сегодня всё", "До побачення", "Довиждане", "bye"],
    "talk-ok": ["да", "ок", "👍", "так", "добре", "yes"],
    "help": ["помощь", "?", "что ты умеешь?", "як цим користуватися", "Помощ", "help"],
    "how-delete": ["как удалить?", "а как мне убрать книгу", "як видалити?", "как да изтрия?", "how do I delete?"],
    "how-index": ["не знаю раздел", "где взять ББК?", "який розділ?"],
    "how-sign": ["что такое авторский знак?", "какво е авторски знак"],
    "talk-isbn": ["978-5-17-096655-4", "ISBN 5-7390-0123-X", "9789540901234"],
    "labels-which": ["напечатать наклейки", "роздрукуй ярлики", "искам етикети", "print labels"],
    "talk-chatter": [
        "дождь зарядил сегодня никто не придет",
        "у нас сьогодні знов світла нема",
        "чакай малко че дойде читател",
    ],
    "how-printing": ["а как мне это теперь на принтер отправить с телефона"],
    "how-privacy": ["кто нибудь кроме меня мои книги видит", "якщо я телефон поміняю книжки не пропадуть?"],
    "how-price": ["а это бесплатно? а то с нас потом спросят"],
    "check-help": ["хочу сегодня старые ярлычки на полке сверить, правильные или нет", "нет не печатать а проверить"],
}


def all_books(bot):
    return query(bot.db, "SELECT title, state, copies FROM books")


@pytest.mark.parametrize("key", SAID)
async def test_talk_is_answered_and_even_under_a_section_is_not_stored(bot, user, key):
    await user.say("Раздел 84", BOOK)
    for text in SAID[key]:
        await user.say("/start")
        assert (await user.say(text)).text.startswith(str(translator("ru")(key))), text
    assert all_books(bot) == [("Тихий Дон", 1, 1)]


@pytest.mark.parametrize("language", LANGUAGES)
async def test_every_key_of_the_keyboard_and_every_example_in_the_help_is_understood(bot, language):
    user, t = bot.user(1, language), translator(language)
    keyboard = (await user.say("/start")).keyboard
    assert keyboard == [[t.plain(f"key-{name}") for name in row] for row in KEYBOARD]
    await user.say(BOOK)
    answers = [(await user.say(word)).text for row in keyboard for word in row]
    expected = ["history-overview", "check-help", "labels-which", "ask-section", "settings", "help"]
    for answer, key in zip(answers, expected, strict=True):
        assert answer.startswith(str(t(key, books=1, copies=1, classes=1)))
    for example in [span.text for span in t("help").spans if span.style.value == "bold"]:
        assert t.plain("talk-unclear")[:20] not in (await user.say(example)).text
        assert len(bot.stored()) == 1, example


async def test_the_keyboard_follows_the_language_and_stays_out_of_groups(bot, user):
    await user.say("настройки")
    await user.press("setting language", "set language bg")
    assert user.replies[-1].keyboard[0][0] == "Моите книги"
    assert (await user.say("українською")).keyboard[0][0] == "Мої книжки"
    assert (await bot.user(1, group=-100).say("/start")).keyboard is None


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("Чернышевский Что делать? 84", "Что делать?"),
        ("Что делать? 84", "Что делать?"),
        ("Что делать?; 84", "Что делать?"),
        ("Помощь 84", "Помощь"),
        ("Мы 84", "Мы"),
        ("История 63.3", "История"),
        ("Проверь себя 74.2", "Проверь себя"),
        ("Как удалить пятна 37.279", "Как удалить пятна"),
        ("Здравствуйте\nГоголь Нос 84\nспасибо", "Нос"),
    ],
)
async def test_a_title_that_sounds_like_talk_is_at_most_a_tap_away(bot, user, text, title):
    reply = await user.say(BOOK, text)
    if reply.has("do"):
        await user.press("do showing Записать" if reply.has("drop") else "do")
    assert bot.books("title") == [("Тихий Дон",), (title,)]


async def test_what_was_not_understood_can_be_signed_after_all(bot, user):
    assert (await user.say("Чернышевский Что делать?")).lines[0] == "Ч-49"
    doubt = await user.say("Что делать?")
    button = next(data for label, data in doubt.data.items() if label == translator("ru").plain("button-sign-anyway"))
    assert (await user.forge(button, doubt)).lines[:2] == ["Ч-80", "Что делать?"]
    await user.forge(button, doubt)
    await user.say("84")
    assert all_books(bot) == [("Что делать?", 0, 1), ("Что делать?", 1, 1)]


def test_a_listed_surname_alone_is_a_look_up():
    surnames = [name.capitalize() for name in sorted(authors().names)[::7] if len(name) > 3]
    context = Context(SigningRules(edition_named("ru")))
    missed = [name for name in surnames if not isinstance(decide(name, context).to_do, AddBooks | LookUp)]
    assert len(missed) <= len(surnames) / 100, missed


async def test_hard_typed_books_are_seldom_asked_about_and_always_offered(bot):
    typed, asked = cases("typed-messages.tsv"), []
    for number, case in enumerate(typed, 1):
        message = case["message"].replace("\\n", "\n").replace("\\t", "\t")
        reply = await bot.user(number, case["edition"][:2]).say(message)
        if not (reply.has("types") or reply.has("choose")):
            asked.append(message)
            assert reply.has("do"), message
    assert len(asked) <= len(typed) / 40, asked


@pytest.mark.parametrize(
    ("text", "book"),
    [
        ("ошиблась, раздел 83.3", ("83.3", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("ой, не 84, а 83.3", ("83.3", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("83.3, а не 84", ("83.3", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("перенеси в Р2", ("Р2", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("помилилася, розділ 821", ("821", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("сгреших, отдел 886.7", ("886.7", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("oops, class 83.3", ("83.3", "Ш78", "Шолохов", "Тихий Дон", 1)),
        ("исправь название на Судьба человека", ("84", "Ш78", "Шолохов", "Судьба человека", 1)),
        ("нет, автор Шолохов М. А.", ("84", "Ш78", "Шолохов М. А.", "Тихий Дон", 1)),
        ("исправь знак на Ш786", ("84", "Ш786", "Шолохов", "Тихий Дон", 1)),
        ("25 экз.", ("84", "Ш78", "Шолохов", "Тихий Дон", 25)),
        ("ещё два экземпляра", ("84", "Ш78", "Шолохов", "Тихий Дон", 3)),
        ("25 бр.", ("84", "Ш78", "Шолохов", "Тихий Дон", 25)),
    ],
)
async def test_the_last_book_is_mended_in_plain_words_and_that_can_be_undone(bot, user, text, book):
    columns = "label, sign, author, title, copies"
    assert "Исправлено." in (await user.say(BOOK, "спасибо", text)).text
    assert bot.books(columns) == [book]
    await user.say("отмена")
    assert bot.books(columns) == [("84", "Ш78", "Шолохов", "Тихий Дон", 1)]


@pytest.mark.parametrize("word", ["отмена", "скасуй", "отмени", "undo"])
async def test_a_word_takes_back_the_last_book_and_said_twice_does_no_more(bot, user, word):
    await user.say(BOOK, "Гоголь; Нос; 84", word, word)
    assert bot.stored() == STORED


async def test_a_word_removes_no_book_that_the_last_reply_did_not_store(bot, user):
    await user.say(BOOK, "мои книги", "отмена", "Ярлыки", "удали", "найди Шолохова", "отмена")
    await user.say("Шолохов; Тихий Дон; 84", "отмена")
    await user.say("удали все мои данные", "да")
    assert bot.stored() == STORED


async def test_a_word_in_a_group_reaches_no_book_of_the_private_chat(bot, user):
    await user.say(BOOK)
    reply = await bot.user(1, group=-100).say("@signs_bot удали")
    assert (bot.stored(), "Тихий Дон" in reply.text) == (STORED, False)


async def test_yes_and_no_answer_the_question_that_was_asked(bot, user):
    await user.say("Меншуткин Б.; Курс; 54", "Меншуткин Н.; Химия; 54", "да")
    await user.say("Иванов А.; Первая; 84", "Иванов Б.; Вторая; 84", "нет", "Иванов Б.; Вторая; 84", "да")
    assert bot.books("sign, left_so, copies") == [("М50Б", 0, 1), ("М50Н", 0, 1), ("И20", 1, 1), ("И20", 1, 2)]


async def test_yes_to_a_choice_shows_the_choice_again_and_a_label_may_be_typed(bot, user):
    assert sorted((await user.say("Морган Тейлор; Дорога; 84", "да")).buttons) == [
        "Морган → М79",
        "Тейлор → Т30",
    ]
    await user.say("морган")
    assert bot.stored() == [("84", "М79", "Дорога")]


async def test_cancel_drops_a_question_and_leaves_its_book(bot, user):
    await user.say(BOOK)
    await user.press("book", "move")
    assert (await user.say("отмена")).text == "Хорошо, ничего не меняю."
    assert bot.stored() == STORED


async def test_a_book_is_found_and_removed_by_its_words(bot, user):
    await user.say(BOOK, "Гоголь; Нос; 84", "Чехов; Степь; 84")
    assert "1. 84 Ш78 — Шолохов. Тихий Дон" in (await user.say("есть ли у меня Шолохова книги?")).lines
    assert (await user.say("удали Гоголя")).lines == ["84 Г58 — Гоголь. Нос", "Удалить запись?"]
    await user.say("да")
    assert bot.books("title") == [("Тихий Дон",), ("Степь",)]
    await user.say("верни")
    assert len(bot.stored()) == 3


@pytest.mark.parametrize("text", ["проверь Пушкин П19", "правильно ли у Пушкина знак П19?", "провери Пушкин П 19"])
async def test_a_check_in_plain_words(bot, user, text):
    assert ((await user.say(text)).text.startswith("✗ Нужен П91"), all_books(bot)) == (True, [])


async def test_a_message_edited_into_talk_leaves_its_book(bot, user):
    await user.say(BOOK)
    await user.edit("спасибо")
    assert bot.stored() == STORED
