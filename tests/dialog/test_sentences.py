"""Whole sentences, most of them from model-made trials. What they seem to ask is put as a question first."""

import pytest

from authorsign.lookup import SigningRules, edition_named
from signbot.records import MessageLine
from signbot.requests import AddBooks
from signbot.understanding import Context, decide
from tests.cases import catalogue, needs_outside
from tests.harness import query

SHELF = "Раздел 84\nРемарк Три товарища\nПикуль Фаворит\nМоро Математика 12 экз.\nАгата Кристи Десять негритят в море"
COLUMNS = "label, author, title, copies"
BOOKS = [
    ("84", "Ремарк", "Три товарища", 1),
    ("84", "Пикуль", "Фаворит", 1),
    ("84", "Моро", "Математика", 12),
    ("84", "Агата Кристи", "Десять негритят в море", 1),
]


@pytest.mark.parametrize(
    ("text", "place", "book"),
    [
        ("перенесите Ремарка в 84(4Гем)", 0, ("84(4Гем)", "Ремарк", "Три товарища", 1)),
        ("Ремарка треба було в зарубіжну, перенесіть в 821", 0, ("821", "Ремарк", "Три товарища", 1)),
        ("не, Ремарк не е български, той е в 830-31", 0, ("830-31", "Ремарк", "Три товарища", 1)),
        ("у Ремарка исправьте автора на Ремарк Эрих", 0, ("84", "Ремарк Эрих", "Три товарища", 1)),
        ("Пикуля Фаворит списали, он рваный весь", 1, None),
        ("Пикуля теж зітріть", 1, None),
        ("изтрий П32", 1, None),
        ("одну математику потеряли, спишите один экземпляр", 2, ("84", "Моро", "Математика", 11)),
        ("исправьте Пикуль на Пикулев", 1, ("84", "Пикулев", "Фаворит", 1)),
        ("у Моро 11 экземпляров", 2, ("84", "Моро", "Математика", 11)),
        ("математики ще 3 донесли", 2, ("84", "Моро", "Математика", 15)),
        ("у Кристи название просто Десять негритят", 3, ("84", "Агата Кристи", "Десять негритят", 1)),
    ],
)
async def test_a_change_to_a_book_that_she_names_waits_for_her_yes(bot, user, text, place, book):
    question = await user.say(SHELF, text)
    assert bot.books(COLUMNS) == BOOKS
    await user.say("да")
    await user.forge(next(iter(question.data.values())), question)
    assert bot.books(COLUMNS) == [*BOOKS[:place], *filter(None, [book]), *BOOKS[place + 1 :]]


async def test_no_leaves_the_book_and_a_book_that_she_lacks_is_not_another(bot, user):
    await user.say(SHELF, "удали Пикуля", "нет")
    assert (await user.say("удали Дюма")).lines[0] == "Такой книги среди записанных не нашёл."
    await user.say("да")
    assert bot.books(COLUMNS) == BOOKS


@pytest.mark.parametrize(
    ("text", "book"),
    [
        ("ну давайте первую. Распутин Прощание с Матёрой", ("Р2", "Распутин", "Прощание с Матёрой", 1)),
        ("учебники из школы передали Моро Математика, 15 штук, 22.1я71", ("22.1я71", "Моро", "Математика", 15)),
        ("Агата Кристи Десять негритят это зарубежная 84(4)", ("84(4)", "Агата Кристи", "Десять негритят", 1)),
        ("а ще є Люко Дашвар, Село не люди, це українська література", ("Р2", "Люко Дашвар", "Село не люди", 1)),
        ('на книжці УДК 94"1932/1933":341 Енн Епплбом Голод', ('94"1932/1933":341', "Енн Епплбом", "Голод", 1)),
        ("Шевченко Т.Г. Кобзар 821.161.2, подарувала вчителька", ("821.161.2", "Шевченко Т.Г.", "Кобзар", 1)),
        ("Носов Незнайка на Луне детская", ("Р2", "Носов", "Незнайка на Луне", 1)),
        ("Красная книга, автора нету, 28.688", ("28.688", "", "Красная книга", 1)),
        ("Ран Босилек Патиланци, това е детска, Д 886.7-3", ("Д 886.7-3", "Ран Босилек", "Патиланци", 1)),
        ("Иванов Наш край в годы войны К 63.3", ("К 63.3", "Иванов", "Наш край в годы войны", 1)),
        ("Санаев Похороните меня за плинтусом", ("Р2", "Санаев", "Похороните меня за плинтусом", 1)),
        ("Минаев Москва, я не люблю тебя", ("Р2", "Минаев", "Москва, я не люблю тебя", 1)),
        ("История английской литературы 83.3", ("83.3", "", "История английской литературы", 1)),
    ],
)
async def test_a_book_is_taken_out_of_the_remarks_around_it_and_no_title_is_cut(bot, user, text, book):
    await user.say("Раздел Р2", text)
    assert bot.books(COLUMNS) == [book]


async def test_the_same_author_or_class_need_not_be_repeated(bot, user):
    await user.say("Шолохов Тихий Дон 84", "его же Судьба человека туда же", "Гоголь Нос туда же")
    assert [book[:3] for book in bot.books(COLUMNS)[1:]] == [
        ("84", "Шолохов", "Судьба человека"),
        ("84", "Гоголь", "Нос"),
    ]


async def test_talk_in_a_list_is_passed_over_and_two_books_on_a_line_are_parted(bot, user):
    reply = await user.say("ось ціла стопка:\n1. Гоголь Нос\n2. Чехов Степь\nвсичките са 84")
    assert reply.lines[-1] == "Строку «ось ціла стопка:» пропустил: это не похоже на книгу."
    await user.say("теперь раздел 821\nДюма Асканио\nГюго Отверженные", "Глинка Химия 24, Моро Математика 22.1", "да")
    assert [label for label, *_ in bot.stored()] == ["84", "84", "821", "821", "24", "22.1"]


async def test_a_question_of_the_bots_may_be_answered_in_a_sentence(bot, user):
    await user.say("Гоголь Нос 84")
    await user.press("book", "sign")
    await user.say("пусть будет Г585")
    assert "Напишите верное заглавие." in (await user.say("там название неправильно записалось у Гоголя")).lines
    await user.say("Вий", "там название неправильно записалось у Гоголя", "Чехов Степь 84")
    assert bot.stored() == [("84", "Г585", "Вий"), ("84", "Ч-56", "Степь")]


async def test_a_shelf_is_checked_in_sentences(bot, user):
    assert (await user.say("на Гончарове наклеено Г56")).text.startswith("✗ Нужен Г65")
    assert (await user.say("кто первый стоит Чехов или Гоголь")).lines[1].startswith("1. Г58 Гоголь")
    assert (await user.say("у меня стоят так Ш64 Ш78 Ш8")).lines[0].startswith("⚠ В 1 строке")
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]


async def test_labels_for_one_book(user):
    await user.say(SHELF, "напечатай только на Пикуля ярлык")
    assert (await user.say("у нас простая бумага, я ножницами режу")).lines[0] == "Ярлыки для книги: Пикуль. Фаворит"
    assert (await user.press("print")).text.startswith("1 ярлык.")
    await user.say("мне нужно 3 ярлыка на математику, остальные уже наклеены")
    assert (await user.press("print")).text.startswith("3 ярлыка.")


async def test_a_slip_in_the_last_book_is_mended_by_the_right_word(bot, user):
    await user.say("Коцюбинский Тени 84", "ой, мягкий знак пропустила. Коцюбиньский", "да")
    await user.say("Донцова Крутые наследнечки 84", "опечаталась, наследнички")
    assert bot.books("author, title") == [("Коцюбиньский", "Тени"), ("Донцова", "Крутые наследнички")]


@needs_outside
def test_real_books_are_seldom_taken_for_talk_and_their_titles_are_not_cut():
    messages = [f"{book['surname']} {book['title']} 84" for book in catalogue("shop-books.tsv")]
    context = Context(SigningRules(edition_named("ru")))
    missed = [text for text in messages if decide(text, context).to_do != AddBooks((MessageLine(text, None),))]
    assert len(missed) <= len(messages) / 200, missed


async def test_a_number_in_talk_is_no_class_and_a_list_is_not_removed_for_one_book(bot, user):
    await user.say("Пришли еще три книжки\nГоголь Нос 84\nЧехов Степь 84\nвроде все", "Пикуль Фаворит")
    await user.say("Гюго Отверженные 84\nДюма Асканио 84", "последнее это не книга, уберите")
    await user.press("do showing Дюма")
    await user.say(
        "Моро Математика 22.1 25 экз.", "нет, 28", "нет, всего 27", "какой еще раздел 3? я такого не просила"
    )
    assert bot.books("label, copies") == [("84", 1), ("84", 1), ("84", 1), ("22.1", 27)]
    assert query(bot.db, "SELECT section_until FROM members") == [(0,)]


async def test_a_removed_book_is_brought_back_later_and_a_title_gets_its_author(bot, user):
    await user.say("Гоголь Нос 84", "удали", "да", "мои книги", "ой не ту удалила, верните её пожалуйста обратно", "да")
    await user.say("Вам и не снилось", "это Щербакова написала", "запишите туда же", "да")
    assert bot.stored() == [("84", "Г58", "Нос"), ("84", "Щ61", "Вам и не снилось")]


async def test_a_digit_that_is_no_number_breaks_nothing(bot, user):
    assert "Что-то пошло не так" not in (await user.say("Гоголь Нос 84", "а мне тут надо 1² что ли")).text
    assert len(bot.stored()) == 1


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("Здравствуйте! Мне коллега сказала, что вы авторский знак подсказываете", "Здравствуйте!"),
        ("Добър ден! Аз съм библиотекарката от читалището в с. Дойренци, колежка ми каза за вас", "Здравствуйте!"),
        ("може ли да записваш кой читател коя книга е взел", "Этого я не умею."),
        ("а книжки одного автора як між собою розставляти?", "В разделе книги стоят по знакам"),
        ("что раньше ставить Толстого Алексея или Льва, знак то одинаковый", "В разделе книги стоят по знакам"),
        ("что раньше ставить Гоголя или Бунина", "На полке они стоят так:\n1. Б91"),
        ("у нас старі книжки російською, їм знак так само робити?", "Пишите автора так"),
        ("у нас на старых книгах стоит Р2 вместо 84, их надо переделывать?", "Р2 — Русская литература с 1917"),
        ("886.7 и 821.163.2 едно и също ли е", "886.7 — Болгарская литература"),
        ("Дойдоха децата от училището ще продължа после", "Хорошо, это не книга"),
        ("свърших с краезнанието, махни текущия отдел", "Текущего раздела больше нет."),
        ("сейчас будет стопка, вся советская проза 84(2Рос=Рус)6", "Текущий раздел: 84(2Рос=Рус)6."),
    ],
)
async def test_a_question_is_answered_and_no_book_changes(bot, user, text, answer):
    assert (await user.say(SHELF, text)).text.startswith(answer)
    assert bot.books(COLUMNS) == BOOKS


@pytest.mark.parametrize(
    ("script", "book"),
    [
        (
            ["Грин Алые паруса 84(2)1", "ой, Грин же советский, надо 84(2)6", "да"],
            ("84(2)6", "Грин", "Алые паруса", 1),
        ),
        (
            ["Мерзляк Алгебра 22.14 15 экз.", "одну Алгебру загубили, лишилось 14", "да"],
            ("22.14", "Мерзляк", "Алгебра", 14),
        ),
        (["Мерзляк Алгебра 22.14 15 экз.", "Алгебра 14 примірників", "да"], ("22.14", "Мерзляк", "Алгебра", 14)),
        (
            ["Мерзляк Алгебра 22.14 15 экз.", "удали Мерзляка", "Списать только один"],
            ("22.14", "Мерзляк", "Алгебра", 14),
        ),
        (["Мерзляк Алгебра 22.14 тоже пятнадцать"], ("22.14", "Мерзляк", "Алгебра", 15)),
        (
            ["Цончев Слонове Дойренци 84", "поправи заглавието на Цончев на Червени слонове", "да"],
            ("84", "Цончев", "Червени слонове", 1),
        ),
        (
            ["Гоголь Нос 84", "у Гоголя название на самом деле Шинели", "нет, просто Шинель", "да"],
            ("84", "Гоголь", "Шинель", 1),
        ),
        (["Ловеч; Градът 1900; 908", "Ловеч няма автор, това е заглавието", "да"], ("908", "", "Ловеч Градът 1900", 1)),
    ],
)
async def test_a_book_ends_as_she_meant_it(bot, user, script, book):
    await user.say(*script)
    assert bot.books(COLUMNS) == [book]


@pytest.mark.parametrize("text", ["ние Маркес го държим на М", "дай знак по Маркес"])
async def test_another_word_of_the_name_signs_the_book(bot, user, text):
    await user.say("Габриел Гарсия Маркес; Сто години самота; 84", text, "да")
    assert bot.stored() == [("84", "М26", "Сто години самота")]


@pytest.mark.parametrize(
    "script",
    [
        ["Иванов Вечный зов 84", "Вечный зов у меня два тома, на каждый надо свой ярлык", "да"],
        ["Иванов Вечный зов в 2 томах 84", "да"],
    ],
)
async def test_a_set_becomes_its_volumes_with_one_undo(bot, user, script):
    reply = await user.say(*script)
    assert [line[:8] for line in reply.lines[:2]] == ["84 И20 1", "84 И20 2"]
    assert len(bot.stored()) == 2
    await user.say("отмена")
    assert [("т. " in title) for _, _, title in bot.stored()] == [False]


async def test_a_second_tap_makes_no_more_volumes(bot, user):
    card = await user.say("Иванов Вечный зов в 2 томах 84")
    data = card.button("volumes")
    await user.press("volumes")
    await user.forge(data)
    assert bot.books("copies") == [(1,), (1,)]


async def test_a_goodbye_ends_the_section_and_a_greeting_names_it(bot, user):
    assert "Текущий раздел: 84." in (await user.say("раздел 84", "Доброе утро!")).text
    await user.say("Благодаря за помощта днес. Лека вечер!", "Гоголь Нос")
    assert bot.stored() == []


async def test_the_order_of_labels_just_checked(user):
    reply = await user.say("проверь Гоголь Г58, Бунин Б91", "а стоят они правильно?")
    assert reply.lines[0] == "Переставьте 1 книгу. Верный порядок:"
