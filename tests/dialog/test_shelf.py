import pytest

from tests.harness import everything_on_disk, query, until


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("Пратчетт П70", "✓ П70"),
        ("Баруздин Б 26", "✓ Б26"),
        ("Баруздин Б-26", "✓ Б26"),
        ("Островский О77", "✓ О-77"),
        ("Залесский з-23", "✓ З-23"),
        ("Корнеев K67", "✓ К67"),
        ("Толстой А. Н. Т530", "✓ Т530"),
        ("Толстой А. Н. Т53", "с нулём, и без него"),
        ("Пастухова П196", "третья — из трёхзначных таблиц"),
        ("Меншуткин М50Н", "✓ М50Н"),
        ("Гончаров; Обрыв; Г65-об", "✓ Г65-об"),
        ("С38 Синклер Льюис", "Верно, если ставить по слову «Синклер»"),
        ("Пратчетт П68", "✗ Нужен П70, а не П68"),
        ("Лешковский Л33", "взят слог «Ле»"),
        ("Шолохов Ш87", "переставлены цифры"),
        ("Шолохов Ш79", "на строку рядом"),
        ("Шолохов Ш83", "другие таблицы: Болгария, 1981"),
        ("Шолохов; Тихий Дон Т46", "выходит по заглавию"),
        ("Шолохов Щ78", "должен начинаться с Ш"),
        ("Шолохов", "не вижу знака"),
        ("Ш05", "Строки Ш05 в таблицах нет"),
    ],
)
async def test_check(bot, user, question, answer):
    assert answer in (await user.say(f"/check {question}")).text
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]


async def test_a_sign_is_read_backwards(bot, user):
    await user.say("Лешковский; Записки; 63")
    await bot.user(2).say("Лефевр; Чужая книга; 63")
    expected = [
        "Л53: слова от «Леф» до «Лещ», не включая его.",
        "У вас с этим знаком 1 книга:",
        "• 63 Л53 — Лешковский. Записки",
    ]
    assert [(await user.say(text)).lines for text in ("/check Л53", "л-53", "63 Л53")] == [expected] * 3
    assert "1. 63 Л53" in (await user.press("signed")).text


async def test_a_bare_command_from_the_menu_takes_the_next_message(user):
    assert (await user.say("/check", "Пратчетт П 68")).text.startswith("✗")
    assert (await user.say("/order", "Г27 Г28")).text.startswith("✓")
    assert (await user.say("Пратчетт П68")).text.startswith("✗")


async def test_order_moves_the_fewest(user):
    assert (await user.say("/order Г28 Г27 Г275 Г41 А11")).lines == [
        "Переставьте 2 книги. Верный порядок:",
        "1. А11 ← в начало",
        "2. Г27",
        "3. Г275",
        "4. Г28 ← поставить после Г275",
        "5. Г41",
    ]
    reply = await user.say("/order\n84 <Тол>\n84 Т53 т. 10\n84 Т53 т. 2\n9 А11")
    assert reply.lines[1:] == [
        "Переставьте 1 книгу. Верный порядок:",
        "1. 84 Т53 т. 2",
        "2. 84 Т53 т. 10 ← поставить после 84 Т53 т. 2",
        "3. 9 А11",
        "? 84 <Тол>",
    ]


@pytest.mark.parametrize("text", ["Г27\nГоголь\nГ28", "Г27, Г2, Г28", "84 Г27\n84 Г28\n84 стёрто"])
async def test_order_is_not_called_right_when_a_line_could_not_be_placed(user, text):
    reply = await user.say(f"/order {text}")
    assert reply.lines[:2] == ["⚠ В 1 строке не вижу знака, её место не проверено.", "Остальные стоят по порядку:"]


@pytest.mark.parametrize("command", ["", "/check ", "/check\n"])
async def test_many_labels_get_a_verdict_each_and_none_is_stored(bot, user, command):
    reply = await user.say(f"{command}Пушкин П91\n84 Г85 Гоголь\n3-88 Зощенко 84\nЧехов Л50\nЛесков")
    assert reply.lines == [
        "Верно: 2. Неверно: 2. Не удалось проверить: 1.",
        "✓ П91 — верно («Пушкин»).",
        "✗ Нужен Г58, а не Г85 («Гоголь»). Похоже, переставлены цифры.",
        "✓ З-88 — верно («Зощенко»).",
        "✗ Нужен Ч-56, а не Л50 («Чехов»). Не та буква: знак должен начинаться с Ч.",
        "? Лесков: не вижу знака.",
    ]
    assert (await user.press("ordered")).lines[1] == "Переставьте 1 книгу. Верный порядок:"
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]


async def test_a_long_check_comes_as_a_file(user):
    assert (await user.say("Пушкин П91\nГоголь Г85\n" * 30)).text == "Верно: 30. Неверно: 30."
    assert len(user.document[1].decode("utf-8-sig").splitlines()) == 60


@pytest.mark.parametrize(
    ("text", "stored"),
    [
        ("84 К92 Куприн А. И. Олеся", ("84", "К92", "Олеся")),
        ("Ахматова А 84", ("84", "А95", "")),
        ("Заходер; Стихи; Д84", ("Д84", "З-38", "Стихи")),
        ("Загадки; 398", ("398", "З-14", "Загадки")),
    ],
)
async def test_a_book_that_holds_something_like_a_sign_is_still_stored(bot, user, text, stored):
    await user.say(text)
    assert bot.stored() == [stored]


async def test_a_long_order_comes_as_a_file(user):
    await user.say("/order " + " ".join(f"{letter}{n}" for letter in "ДГВБА" for n in range(99, 10, -1)))
    assert len(user.document[1].decode("utf-8-sig").splitlines()) == 1 + 5 * 89


async def test_a_book_says_where_it_stands(user):
    reply = await user.say("Гоголь; Нос; 84", "Чехов; Каштанка; 84", "Бунин; Деревня; 83", "Лесков; Левша; 84")
    assert reply.lines[-1] == "Записано. На полке после Г58 Гоголь."
    assert (await user.press("book")).lines[-2:] == [
        "Слева на полке: Г58 — Гоголь. Нос",
        "Справа на полке: Ч-56 — Чехов. Каштанка",
    ]


async def test_history_in_shelf_order(user):
    assert "пока нет" in (await user.say("/history")).text
    await user.say(
        "Толстой; Собрание. Т. 10; 84",
        "Толстой; Собрание. Т. 2; 84",
        "Гоголь; Нос; 84",
        "Бунин; Деревня; 9",
        "Глинка; Химия; 633",
    )
    assert list((await user.say("/history")).buttons) == [
        "633 Полевые культуры · 1",
        "84 Художественная литература · 3",
        "9 Обо всём · 1",
    ]
    listing = [
        "84: 3 книги · Художественная литература",
        "1. Г58 — Гоголь. Нос",
        "2. Т53 2 — Толстой. Собрание. Т. 2",
        "3. Т53 10 — Толстой. Собрание. Т. 10",
    ]
    assert (await user.press("class showing 84")).lines[:4] == (await user.say("/history ББК 84")).lines[:4] == listing
    assert (await user.say("/history гоголь н.")).lines[:2] == ["«гоголь н.»: 1 книга", "1. 84 Г58 — Гоголь. Нос"]
    assert "ничего нет" in (await user.say("/history %")).text


async def test_looking_after_a_book(bot, user):
    await user.say("Гогль; Нос; 84", "/history 84")
    await user.press("book showing 1", "correct")
    assert "Гогль; Нос; 84" in user.last.text
    await user.say("Гоголь Н. В.; Шинель")
    await user.press("book", "sign")
    assert "сюда не подходит" in (await user.say("58")).text
    assert "По таблице выходит другой знак: Г58." in (await user.say("г 59")).lines
    await user.press("book", "move")
    await user.say("83")
    await user.press("book", "correct")
    await user.say("Гоголь Н. В.; Шинель и Нос")
    assert bot.stored() == [("83", "Г59", "Шинель и Нос")]
    assert "2 экземпляра" in (await user.press("anew showing Г58", "book", "count 2", "count 3", "count 2")).text
    await user.press("remove")
    assert bot.stored() == []
    assert "2 экземпляра" in (await user.press("restore")).text
    assert bot.stored() == [("83", "Г58", "Шинель и Нос")]


async def test_the_unsettled_list_follows_the_shelf(user):
    await user.say(
        "Иванов А.; Первая; 54", "Иванов Б.; Вторая; 54", "Лондон; Волк; 84", "Лонгфелло; Песнь; 84", "/history"
    )
    assert (await user.press("unsettled")).lines[0] == "Нерешённых совпадений: 2"
    await user.press("card showing 1", "accept")
    await user.say("/history Лондон")
    await user.press("book showing 1", "remove")
    assert not (await user.say("/history")).has("unsettled")


async def test_a_class_is_renamed_or_merged(bot, user):
    await user.say("Иванов А.; Первая; 54", "Иванов Б.; Вторая; 45", "/history 45")
    await user.press("rename")
    assert (await user.say("«Химия»")).lines[0] == "Химия: 1 книга"
    await user.press("rename")
    question = await user.say("54")
    assert (await user.press("mergeinto")).text.startswith("54: 2 книги")
    assert user.toast.endswith("совпадений знаков: 1")
    await user.press("mergeinto", on=question)
    assert bot.stored() == [("54", "И20", "Первая"), ("54", "И20", "Вторая")]


async def test_many_books_in_one_message(bot, user):
    await user.say("Гоголь; Нос; 84")
    reply = await user.say("Иванов А.; Первая; 54\nИванов Б.; Вторая; 54\nГоголь; Нос; 84\nЪерь; 84\nЧехов")
    assert reply.lines == [
        "54 И20 Иванов А. Первая",
        "54 И20 Иванов Б. Вторая (⚠ однофамилец)",
        "84 Г58 Гоголь. Нос (уже есть)",
        "✗ Ъерь; 84: В слове «Ъерь» есть буква, на которую у меня нет таблицы.",
        "Ч-56 Чехов",
        "",
        "Записано 2 книги. Без раздела, не записаны: 1. Не понял строк: 1. Совпадений знаков: 1.",
        "В какой раздел их записать? Напишите его.",
    ]
    await user.press("undo")
    assert bot.stored() == [("84", "Г58", "Нос")]
    await user.press("undo")
    await user.edit("Иванов А.; Первая; 54\nПетров; Вторая; 54")
    assert bot.stored() == [("84", "Г58", "Нос"), ("54", "И20", "Первая"), ("54", "П30", "Вторая")]


async def test_a_prescribed_remedy_is_applied_within_a_batch(bot):
    await bot.user(1, "bg").say("Генов, К.; Чинтулов; 8\nГенов, М.; Литература; 8")
    assert [sign for _, sign, _ in bot.stored()] == ["Г31К", "Г31М"]


@pytest.mark.parametrize(
    ("message", "stored"),
    [
        ("Шолохов\nТихий Дон\n84", ["Тихий Дон"]),
        ("Шолохов;\nТихий Дон;\n84", ["Тихий Дон"]),
        ("Шолохов\nТихий Дон\n84\nГоголь\nНос\n84", ["Тихий Дон", "Нос"]),
        ("1. Шолохов, Тихий Дон, 84\n2. Гоголь, Нос, 84\n3. Чехов, Степь, 84", ["Тихий Дон", "Нос", "Степь"]),
    ],
)
async def test_lines_are_fields_or_books(bot, user, message, stored):
    await user.say(message)
    assert [title for *_, title in bot.stored()] == stored


async def test_no_reply_breaks_a_limit_on_crowded_shelves(bot, user):
    """The loopback server fails the test at any reply that Telegram would refuse."""
    titles = [f"{a}{b}{c} & <повесть>" for a in "абвгдежзик" for b in "аеиоуыэюяр" for c in "клмнп"]
    for start in range(0, 500, 100):
        await user.say("\n".join(f"Иванов; {title}; 84" for title in titles[start : start + 100]))
        assert len(user.document[1].decode().splitlines()) == 100
    await user.say("\n".join(f"Ли; {number}.1" for number in range(300)))
    reply = await user.say("Иванов; " + "Длинное заглавие " * 50 + "; 84")
    assert len(reply.text) < 700
    await user.press("book", "accept")
    assert len(user.document[1].decode().splitlines()) > 400
    assert "…и ещё 496" in (await user.say("И20")).lines
    assert "Стр. 11 из 63" in (await user.press("signed", "signed 10")).text
    assert len((await user.say("/history")).buttons) < 20
    assert "Стр. 2 из 63" in (await user.say("/history 84") and await user.press("class 1")).text


async def test_forget_erases_everything_and_only_that_users(bot, api, user):
    await bot.user(2).say("Гоголь; Нос; 84")
    await user.say(
        "Тайнописцев; Секретная рукопись; 999.777", "Тайнописцев = Иванов", "/history Тайнописцев", "Тайнописцев"
    )
    await user.upload("Автор;Заглавие\nТайнописцев;Секретная рукопись")
    await user.say("/forget")
    assert (await user.press("keep")).text == "Ничего не стёрто."
    question = await user.say("/forget")
    assert (await user.press("forget")).text == "Всё стёрто."
    await bot.user(2).say("/help")
    traces = ["Тайнописцев", "тайнописцев", "таинописцев", "Секретная", "999.777", "\\u0422\\u0430\\u0439\\u043d"]

    def wiped():
        on_disk = everything_on_disk(bot.db)
        return not any(trace.encode() in on_disk for trace in traces)

    await until(wiped)  # a reader, such as this test, puts off the wiping of the log until the next try
    assert query(bot.db, "SELECT user FROM accounts UNION SELECT user_id FROM inbox WHERE user_id NOT NULL") == [("2",)]
    assert query(bot.db, "SELECT count(*) FROM members UNION SELECT count(*) FROM libraries") == [(1,)]
    await user.say("Чехов; Степь; 84")
    await user.press("forget", on=question)
    assert (len(bot.stored(1)), len(bot.stored(2))) == (1, 1)


async def test_inline_mode_is_personal_and_stores_nothing(bot):
    await bot.user(2, "bg").say("/start")
    before = query(bot.db, "SELECT count(*) FROM inbox UNION ALL SELECT count(*) FROM members")
    russian, bulgarian = await bot.user(1).ask_inline("Шолохов"), await bot.user(2).ask_inline("Шолохов")
    assert [answer["results"][0]["title"] for answer in (russian, bulgarian)] == ["Ш78 — Шолохов", "Ш83 — Шолохов"]
    assert (russian["is_personal"], russian["cache_time"]) == (True, 0)
    assert len((await bot.user(1).ask_inline("Сибгат Хаким; <b>; 84"))["results"]) == 2
    assert (await bot.user(1).ask_inline(""))["button"]["text"] == "Напишите фамилию или заглавие"
    assert query(bot.db, "SELECT count(*) FROM inbox UNION ALL SELECT count(*) FROM members") == before
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]
