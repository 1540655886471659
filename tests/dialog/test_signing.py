import pytest

from tests.cases import catalogue, letter_and_two_digits, needs_outside
from tests.harness import query, until

BOOK = "Шолохов; Тихий Дон; 84"


async def test_the_main_job(bot, user):
    reply = await user.say(BOOK)
    assert reply.html == "<code>84\nШ78</code>\nШолохов. Тихий Дон\nЗаписано."
    assert list(reply.buttons) == ["Таблицы: Хавкина", "Знак по: автору", "Отменить", "Ещё…"]

    bulgarian = await user.press("editions", "edition bg-1981")
    assert (bulgarian.id, bulgarian.lines[:2], bot.stored()) == (reply.id, ["84", "Ш83"], [("84", "Ш83", "Тихий Дон")])
    assert (await user.press("editions", "edition ru", "types", "type title")).lines[:2] == ["84", "Т46"]
    await user.press("types", "type author")

    await user.say("Меншуткин Б. Н.; Курс общей химии; 84")
    await bot.restart()
    namesake = "Меншуткин Н. А.; Аналитическая химия; "
    assert "⚠ Знак М50 в этом разделе уже у однофамильца:" in (await user.say(namesake + "84")).lines
    assert "⚠" not in (await user.say(namesake + "54")).text
    assert "⚠" not in (await bot.user(2).say(namesake + "84")).text


async def test_why_shows_the_rule_and_the_rows_around(user):
    await user.say("Лешковский")
    reply = await user.press("why")
    assert reply.lines[3:] == [
        "Таблицы: Хавкина, современные.",
        "• Знак даётся по фамилии автора: Лешковский. (правило 1)",
        "• Берётся ближайший предшествующий по алфавиту слог: «Леф». (правило 4)",
        "",
        *("51  Лесс", "52  Лет", "53  Леф  ←", "54  Лещ", "55  Ли"),
    ]
    assert (await user.press("card")).lines[0] == "Л53"


async def test_undo_and_its_undo(bot, user):
    await user.say(BOOK)
    assert (await user.press("unenter")).text == "Запись удалена: Шолохов. Тихий Дон (84)."
    assert bot.stored() == []
    await user.press("restore")
    assert bot.stored() == [("84", "Ш78", "Тихий Дон")]


async def test_a_look_up_is_stored_by_a_button(bot, user):
    await user.say(BOOK)
    assert "Не записано" in (await user.say("Гоголь; Нос")).text
    await user.press("move", "suggested showing 84")
    await user.say("Чехов; Каштанка")
    await user.press("move", "into 0")
    await user.say("Ленин; Государство и революция")
    await user.press("move")
    await user.say("3К23")
    assert bot.stored()[1:] == [
        ("84", "Г58", "Нос"),
        ("", "Ч-56", "Каштанка"),
        ("3К23", "Г72", "Государство и революция"),
    ]


async def test_a_question_does_not_swallow_the_next_book(bot, user):
    await user.say("Гоголь; Нос")
    await user.press("move")
    await user.say(BOOK)
    assert bot.stored() == [("84", "Ш78", "Тихий Дон")]


async def test_an_edit_corrects_the_book_and_the_reply(bot, user):
    first = await user.say("Шлохов; Тихий Дон; 83")
    await bot.restart()
    edited = await user.edit(BOOK)
    assert (edited.id, edited.lines[:2], bot.stored()) == (first.id, ["84", "Ш78"], [("84", "Ш78", "Тихий Дон")])
    assert "нет таблицы" in (await user.edit("Ъерь; Тихий Дон; 84")).text
    assert bot.stored() == [("84", "Ш78", "Тихий Дон")]
    assert "Не записано" in (await user.edit("Шолохов; Тихий Дон")).text
    assert bot.stored() == []


async def test_an_edit_of_a_refused_message_stores_it(bot, user):
    refusal = await user.say("😀")
    assert (await user.edit(BOOK)).id == refusal.id
    assert len(bot.stored()) == 1


async def test_a_book_sent_again_is_only_shown(bot, user):
    again = await user.say(BOOK, "ШОЛОХОВ М.А., «Тихий Дон», 84")
    assert "Эта книга у вас уже есть" in again.text
    assert "2 экземпляра" in (await user.press("copy")).text
    assert "2 экземпляра" in (await user.press("copy", on=again)).text
    assert len(bot.stored()) == 1


@pytest.mark.parametrize(
    ("message", "buttons"),
    [
        ("Сибгат Хаким; Стихи; 84", ["choose showing Сибгат"]),
        ("; 2 капитана; 84", ["choose showing Второй"]),
        ("Ильф; 12 стульев; 84", ["types", "type title"]),
    ],
)
async def test_a_book_is_known_again_however_it_was_filed(bot, user, message, buttons):
    await user.say(message)
    await user.press(*buttons)
    assert "у вас уже есть" in (await user.say(message)).text
    assert len(bot.stored()) == 1


async def test_an_edit_of_a_correction_adds_no_book(bot, user):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "correct")
    await user.say("Гоголь; Шнель; 84")
    await user.edit("Гоголь; Шинель; 84")
    assert bot.stored() == [("84", "Г58", "Шинель")]


async def test_a_class_in_another_case_is_the_same_class(bot, user):
    await user.say("Гоголь; Нос; 84(2Рос=Рус)1", "Чехов; Каштанка; 84 (2рос=рус) 1")
    assert [label for label, *_ in bot.stored()] == ["84(2Рос=Рус)1"] * 2


@pytest.mark.parametrize(
    ("message", "cause"),
    [
        (" ; ", "Нет ни автора, ни заглавия."),
        ("…!", "Здесь нет слова, по которому можно дать знак."),
        ("я" * 4000, "Слишком длинно: на одну книгу не больше 1000 символов."),
    ],
    ids=["empty", "marks", "long"],
)
async def test_bad_input_names_the_cause_and_stores_nothing(bot, user, message, cause):
    assert (await user.say(message)).lines == [cause, "Напишите, например: Шолохов; Тихий Дон; 84"]
    assert query(bot.db, "SELECT count(*) FROM books UNION ALL SELECT count(*) FROM classes") == [(0,), (0,)]


async def test_markup_and_sql_stay_text(bot, user):
    title = "<b>R&D</b> \"в\" 'кавычках'); DROP TABLE books--".replace(";", "")
    assert f"Иванов. {title}" in (await user.say(f"Иванов; {title}; 8<i>4")).lines
    assert bot.stored() == [("8<i>4", "И20", title)]
    assert "<b>R&D</b>" in (await user.say("/history 8<i>4")).text


@pytest.mark.parametrize(
    "content",
    [
        {"voice": {"file_id": "f", "file_unique_id": "u", "duration": 1}},
        {
            "sticker": {
                "file_id": "f",
                "file_unique_id": "u",
                "width": 1,
                "height": 1,
                "type": "regular",
                "is_animated": False,
                "is_video": False,
            }
        },
    ],
    ids=["voice", "sticker"],
)
async def test_what_is_not_text_gets_an_example(user, content):
    assert (await user.send(**content)).lines[-1] == "Напишите, например: Шолохов; Тихий Дон; 84"


async def test_guesses_are_one_tap_from_the_other_reading(bot, user):
    assert "Предполагаю, что фамилия — Хаким." in (await user.say("Сибгат Хаким; Стихи; 84")).lines
    assert (await user.press("choose showing Сибгат С34")).lines[1] == "С34"
    assert (await user.press("types", "choose showing Хаким Х16")).lines[1] == "Х16"
    await user.say("; 2 капитана")
    assert (await user.press("choose showing Второй")).lines[0] == "В87"
    await user.say("Рис Д. и др.; Биология")
    assert (await user.press("choose showing Биология")).lines[0] == "Б63"
    assert "Не записано" in (await user.say("Оруэлл; 1984")).text
    assert "Не уверен, раздел ли «фантастика»." in (await user.say("Лукьяненко Ночной дозор фантастика")).lines
    assert "Не записано" in (await user.press("choose showing фантастика")).text
    assert bot.stored() == [("84", "Х16", "Стихи")]
    await user.press("undo")
    assert bot.stored()[1:] == [("фантастика", "Л84", "Ночной дозор")]


async def test_author_and_title_may_change_places(user):
    assert (await user.say("Тихий Дон; Шолохов; 84")).lines[1] == "Ш78"
    assert (await user.say("Шинель; Гоголь; 84")).lines[1:3] == ["Г58", "Гоголь. Шинель"]
    assert (await user.press("book", "choose showing Ш62")).lines[1:3] == ["Ш62", "Шинель. Гоголь"]
    assert (await user.press("types", "choose showing Г58")).lines[1:3] == ["Г58", "Гоголь. Шинель"]


async def test_a_biography_offers_the_names_in_its_title_or_takes_one(user):
    await user.say("Бирюков П.; Жизнь Толстого; 83")
    assert (await user.press("types", "type biography")).lines[1] == "Т53Б"
    await user.press("types", "subject")
    assert (await user.say("Алексей Толстой")).lines[1] == "Т530Б"
    await user.say("; Годы странствий")
    assert "О ком книга" in (await user.press("types", "type biography")).text
    assert (await user.say("Есенин")).lines[0] == "Е82"
    await user.say("Писаржевский О.; Дмитрий Иванович Менделеев; 24")
    assert (await user.press("type biography showing Менделеев")).lines[1] == "М50П"


async def test_one_tap_stops_the_zero_and_leaves_stored_signs(bot, user):
    await user.say("Ленинград; 63", "Стайн; Дыхание вампира; 84")
    await user.press("types", "nozero")
    await user.say("Толстой С. Л.; Очерки былого; 83")
    assert [sign for _, sign, _ in bot.stored()] == ["Л450", "С76", "Т53"]


async def test_volumes_and_editions(user):
    assert (await user.say("Толстой Л.Н.; Война и мир. Т. 2; 84")).lines[:3] == ["84", "Т53", "2"]
    await user.say("Глинка; Общая химия, 2-е изд.; 24")
    assert (await user.press("types", "mark")).lines[1] == "Г54²"


async def test_in_a_group_it_answers_only_when_addressed(bot):
    await bot.user(1).say("Меншуткин Б. Н.; Личная книга; 54")
    member, other = bot.user(1, group=-100), bot.user(2, group=-100)
    assert await member.say("Привет всем") is None
    assert await member.say("/help@other_bot") is None
    reply = await member.say("@signs_bot Меншуткин Н. А.; Химия; 54")
    assert (reply.lines[1], reply.quoted) == ("М50", member.sent["message_id"])
    assert "⚠" in reply.text
    assert "Личная" not in reply.text
    assert "в отдельном чате" in (await member.say("/history@signs_bot")).text
    quoted = member.message(text="…") | {"from": {"id": 4242, "is_bot": True, "first_name": "Signs"}}
    assert (await other.send(text="Шолохов", reply_to_message=quoted)).lines[0] == "Ш78"
    await other.press("unenter", on=reply)
    assert (other.replies, len(bot.stored(1))) == ([], 2)


@pytest.mark.parametrize(
    ("language", "reply"),
    [
        ("ru", ["К72", "Костенко", "Не записано. Чтобы записать, пришлите раздел."]),
        ("uk", ["К72", "Костенко", "Не записано. Щоб записати, надішліть розділ."]),
        ("en-GB", ["К72", "Костенко", "Not stored. To store it, send its class."]),
    ],
)
async def test_the_language_follows_telegram(bot, language, reply):
    assert (await bot.user(1, language).say("Костенко")).lines == reply


@pytest.mark.parametrize("language", ["ru", "uk", "bg", "en"])
async def test_the_example_in_the_greeting_is_true(bot, language):
    user = bot.user(1, language)
    greeting = (await user.say("/start")).html
    example, promised = (greeting.split(f"<{tag}>")[1].split("<")[0] for tag in ("code", "b"))
    assert " ".join((await user.say(example)).lines[:2]) == promised
    assert example in (await user.say("/help")).text


async def test_settings(bot, api, user):
    await user.say("/settings")
    assert "Език: Български" in (await user.press("setting language", "set language bg")).lines
    assert api.menus[1]["history"] == "Моите книги"
    assert (await user.say("Шолохов")).lines[0] == "Ш78"
    await user.press("editions", "edition bg-1981", "usual")
    await bot.restart()
    assert (await user.say("Шолохов")).lines[0] == "Ш83"
    await until(lambda: None in api.menus)
    assert [api.menus[scope]["help"] for scope in ("ru", "uk", "bg", None)] == ["Помощь", "Допомога", "Помощ", "Help"]


async def test_file_x_as_y(bot, user):
    await user.say("Хашек; Швейк; 84")
    assert "знак Г24" in (await user.say("Хашек = Гашек")).text
    assert (await user.say("Ярослав Хашек; Рассказы; 84")).lines[1] == "Г24"
    assert (await bot.user(2).say("Хашек")).lines[0] == "Х29"
    await user.say("/alias")
    await user.press("unalias showing Хашек")
    assert (await user.say("Хашек")).lines[0] == "Х29"
    assert [sign for _, sign, _ in bot.stored()] == ["Х29", "Г24"]


@needs_outside
async def test_a_real_catalogue_goes_through_the_bot(bot, user):
    books = catalogue("catalogued-ru.tsv")
    for book in books:
        last = user.post(f"{book['author']}; {book['title']}; {book['class']}")
    await bot.finished(last)
    replies = list(bot.api.shown[user.chat])
    assert len(replies) == len(books) == 770
    asked = [place for place, reply in enumerate(replies) if not reply.has("types")]
    assert [books[place]["class"] for place in asked] == ["Р 9(С)1 Ильин"]  # a word after the class may be a remark
    replies[asked[0]] = await user.forge(next(iter(replies[asked[0]].data.values())), replies[asked[0]])
    signs = [reply.lines[bool(book["class"])] for book, reply in zip(books, replies, strict=True)]
    agreeing = sum(
        letter_and_two_digits(sign) == letter_and_two_digits(book["sign"])
        for book, sign in zip(books, signs, strict=True)
    )
    print(f"{agreeing} of {len(books)} agree")
    assert agreeing >= 721
