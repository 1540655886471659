"""What the chat says of a list, the buttons that reverse its decisions, and the question where to store it."""

import pytest

from tests.files.samples import cells, text, xlsx

NAMES = [
    ["Автор", "Название"],
    ["Каверин Вениамин", "Два капитана"],
    ["Брэдбери Рэй", "Вельд"],
    ["Бунин Иван", "Деревня"],
    ["Мартин Дуглас", "Дорога"],
]


async def test_the_summary_shows_the_first_books_the_decisions_and_the_doubts(user):
    rows = [*NAMES, ["King S.", "Сияние"], ["Итого: 5"]]
    reply = await user.upload(xlsx(rows, [["купить клей"]]))
    assert reply.lines == [
        "В файле 5 книг.",
        "Получили знак: 5",
        "Под вопросом: 2. В таблице у них «?» в примечании.",
        "",
        "Первые книги я прочитал так:",
        "К12 — Каверин Вениамин «Два капитана»",
        "Б89 — Брэдбери Рэй «Вельд»",
        "Б91 — Бунин Иван «Деревня»",
        "",
        "Фамилия стоит перед именем: Мартин Дуглас → Мартин",
        "Не книги, оставлены без знака (1): «Итого: 5»",
        "[Sheet] Столбцы. Автор: A «Автор»; Заглавие: B «Название»",
        "Пропущены листы (скрытые или без книг): «Sheet1»",
        "",
        "Книг без раздела: 5. В какой раздел их записать? Напишите его.",
        "Или примите мои догадки о разделах (5). Они в последнем столбце: просмотрите их, бывают ошибки.",
    ]
    assert [row[4][:9] for row in cells(user.document[1])[0][4:]] == ["? Предпол", "? Это ном", "Не книга."]


async def test_one_button_reverses_a_decision_for_the_file_its_labels_and_its_books(bot, user):
    await user.upload(xlsx(NAMES))
    await user.press("decide surname-last")
    assert [row[2] for row in cells(user.document[1])[0][1:]] == ["В29", "Р96", "И18", "Д80"]
    await bot.restart()
    await user.press("decide surname-first", "filewhere showing 4", "fileinto 0")
    assert [sign for _, sign, _ in bot.stored()] == ["К12", "Б89", "Б91", "М29"]


async def test_a_surname_that_its_list_chose_stays_chosen(bot, user):
    await user.upload(xlsx(NAMES))
    await user.say("84")
    assert (await user.say("Мартин Дуглас; Тропа; 84")).lines[1] == "М29"
    await user.say("/export xlsx")
    heir = bot.user(2)
    assert "✓ Знак верный: 5" in (await heir.upload(user.document[1])).lines


async def test_a_list_without_classes_goes_where_she_says_and_only_once(bot, user):
    report = await user.upload(text([*NAMES[:3], ["Глинка Н.", "Химия"]]))
    assert (await user.say("Гоголь; Нос; 83")).lines[1] == "Г58"
    question = await user.press("filewhere showing 3", on=report)
    await user.say("в раздел 84")
    assert user.replies[0].lines == ["Записано 3 книги.", "Раздел: 84. Шифры — в таблице."]
    assert "84 К12" in user.document[1].decode()
    assert "уже записаны: 84" in (await user.press("fileinto showing 83", on=question)).text
    assert [label for label, _, _ in bot.stored()] == ["83", "84", "84", "84"]


async def test_after_an_undo_it_can_go_elsewhere(bot, user):
    report = await user.upload(text(NAMES))
    await user.say("83")
    await user.press("undo", on=user.replies[0])
    await user.press("filewhere", on=report)
    await user.say("84")
    assert {label for label, _, _ in bot.stored()} == {"84"}


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
async def test_an_export_is_never_second_guessed(bot, user, suffix):
    rows = [
        ["Автор", "Заглавие", "Полка"],
        ["Гоголь", "Нос", "Сказки"],
        ["Мартин Дуглас", "Дорога", "65 Маркетинг"],
        ["Бунин Иван", "Деревня", "1985"],
        ["Каверин Вениамин", "Два капитана", "250,50"],
    ]
    await user.upload(xlsx(rows))
    await user.press("columns", "role class", "column showing Полка", "rerun", "takein")
    await user.say("Чехов; Степь; 5.10.2001", "; То же; 22.1", "; Итого: 5; 7", "; Художественная литература; 84")
    await user.say(f"/export {suffix}")
    heir = bot.user(2)
    await heir.upload(user.document[1])
    await heir.press("takein")
    before, after = (sorted(bot.books("label, author, title, sign, reading", one)) for one in (1, 2))
    assert (len(after), after) == (8, before)


@pytest.mark.parametrize(("answer", "classes"), [("Ш78", set()), ("Р2", {"Р2"}), ("раздел Д84", {"Д84"})])
async def test_a_sign_is_no_answer_to_where_a_list_goes(bot, user, answer, classes):
    await user.upload(text(NAMES))
    await user.say(answer)
    assert {label for label, _, _ in bot.stored()} == classes
