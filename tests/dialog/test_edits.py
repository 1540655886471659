"""An edit or a correction changes what the librarian changed, and nothing else."""

import pytest

LIST = "Гоголь; Нос; 84\nЧехов; Стпь; 84\nБунин; Суходол; 84"


async def open_book(user, query):
    await user.say(f"/history {query}")
    await user.press("book showing 1")


async def test_a_typo_in_one_line_leaves_the_other_books_as_she_left_them(bot, user):
    await user.say(LIST)
    message = user.sent
    await open_book(user, "Гоголь")
    await user.press("count 2", "sign")
    await user.say("Г585")
    await open_book(user, "Бунин")
    await user.press("remove")
    reply = await user.edit(LIST.replace("Стпь", "Степь"), message)
    assert reply.lines == [
        "84 Г585 Гоголь. Нос (×2)",
        "84 Ч-56 Чехов. Степь — Прежнее заглавие: «Стпь».",
        "✗ Бунин. Суходол (запись удалена)",
        "",
        "Изменено записей: 1.",
    ]
    assert bot.books("sign, title, copies") == [("Г585", "Нос", 2), ("Ч-56", "Степь", 1)]
    await user.press("undo")
    assert bot.books("title") == [("Нос",), ("Стпь",)]
    await user.press("unlist", on=reply)
    assert bot.stored() == []


async def test_a_typo_keeps_the_books_own_sign_copies_and_class(bot, user):
    await user.say("Гогль; Нос; 84")
    message = user.sent
    await user.press("book", "count 2", "sign")
    await user.say("Г60")
    await user.press("book", "move")
    await user.say("83")
    await user.edit("Гоголь; Нос; 84", message)
    assert bot.books("label, sign, author, copies") == [("83", "Г60", "Гоголь", 2)]


async def test_an_edit_does_not_undo_a_renamed_class(bot, user):
    await user.say(LIST)
    message = user.sent
    await user.say("/history 84")
    await user.press("rename")
    await user.say("84(2)")
    await user.edit(LIST.replace("Стпь", "Степь"), message)
    assert bot.books("label, title") == [("84(2)", "Нос"), ("84(2)", "Степь"), ("84(2)", "Суходол")]


async def test_a_line_that_no_longer_reads_loses_nothing(bot, user):
    await user.say(LIST)
    await user.edit(LIST.replace("Чехов", "Ъехов"))
    await user.edit(LIST.replace("Стпь", "Степь"))
    assert bot.books("title") == [("Нос",), ("Степь",), ("Суходол",)]


@pytest.mark.parametrize(
    ("message", "undo"), [("Гоголь; Нос; 84", "unenter"), (LIST, "undo"), ("Хашек = Гашек", "unalias")]
)
async def test_an_edit_that_changes_no_text_does_nothing(bot, user, message, undo):
    await user.say(message)
    await user.press(undo)
    assert await user.edit(message) is None
    assert (bot.stored(), (await user.say("Хашек")).lines[0]) == ([], "Х29")


async def test_a_reaction_after_forget_brings_nothing_back(bot, user):
    await user.say(LIST)
    message = user.sent
    await user.say("/forget")
    await user.press("forget")
    assert "уже не помню" in (await user.edit(LIST, message)).text
    assert bot.stored() == []


async def test_an_edited_answer_answers_again(bot, user):
    await user.say("Гоголь; Нос")
    await user.press("move")
    await user.say("48")
    assert "Исправлено. Прежний раздел: 48." in (await user.edit("84")).lines
    assert bot.stored() == [("84", "Г58", "Нос")]


async def test_another_bot_on_the_database_has_messages_and_updates_of_its_own(api, bot, user):
    await user.say(LIST)
    first = user.sent
    await bot.stop()
    api.token, api.update_ids = "777:another-bot", iter(range(1000, 2000))
    api.pending.clear()
    await bot.start(token=api.token)
    message = first | {"text": "Лесков; Левша; 84"}
    api.put(message=message)
    await user.say("/start")
    await user.edit("Лесков; Левша; 83", message)
    assert bot.books("label, title") == [("84", "Нос"), ("84", "Стпь"), ("84", "Суходол"), ("83", "Левша")]


@pytest.mark.parametrize(
    ("message", "corrected"),
    [
        ("Гоголь Н. В.; Мёртвые души; 84", ("Гоголь Н. В.", "Мёртвые души", "84")),
        ("Гоголь", ("Гоголь", "Мертвые дущи", "84")),
        ("Мёртвые души", ("Гогль", "Мёртвые души", "84")),
        ("83.3", ("Гогль", "Мертвые дущи", "83.3")),
    ],
)
async def test_a_correction_changes_the_fields_that_it_has_and_is_undone(bot, user, message, corrected):
    await user.say("Гогль; Мертвые дущи; 84")
    await user.press("book", "correct")
    assert "Прежн" in (await user.say(message)).text
    assert bot.books("author, title, label") == [corrected]
    await user.press("undo")
    assert bot.books("author, title, label") == [("Гогль", "Мертвые дущи", "84")]


@pytest.mark.parametrize(
    ("message", "more"),
    [
        ("Шолохов; Тихий Дон; 84", 1),
        ("Гоголь; Вий; 84\nЧехов; Степь; 84", 2),
        ("Гоголь; Письма; 83.3", 1),
        ("Гоголь Г58", 0),
        ("Гоголь = Яновский", 0),
    ],
)
async def test_what_is_no_correction_leaves_the_book_alone(bot, user, message, more):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "correct")
    await user.say(message)
    assert (bot.stored()[0], len(bot.stored())) == (("84", "Г58", "Нос"), 1 + more)


async def test_a_question_is_answered_only_in_its_own_chat(bot, user):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "correct")
    assert (await bot.user(1, group=-100).say("/sign Гоголь; Вий", "@signs_bot Гоголь; Шинель")).lines[0] == "Г58"
    assert bot.books("title") == [("Нос",)]
    await user.say("Гоголь; Нос и Вий")
    assert bot.books("title") == [("Нос и Вий",)]


async def test_an_edit_that_drops_the_class_says_that_the_book_is_off_its_shelf(bot, user):
    await user.say("Гоголь; Нос; 84")
    assert (await user.edit("Гоголь; Нос")).text.endswith("Прежний раздел: 84.\nОттуда книга удалена.")
    await user.press("undo")
    assert bot.stored() == [("84", "Г58", "Нос")]


@pytest.mark.parametrize(
    ("message", "adds", "edited"),
    [
        ("Гоголь; Сочинения. Т. 1; 84", "copy", "Гоголь; Сочинения. Т. 2; 84"),
        (
            "Гоголь; Сочинения. Т. 1; 84\nЧехов; Степь; 84",
            "morecopies",
            "Гоголь; Сочинения. Т. 2; 84\nЧехов; Степь; 84",
        ),
        ("Гоголь; Сочинения. Т. 1; 84\nЧехов; Степь; 84", "morecopies", "Чехов; Степь; 84"),
    ],
)
async def test_a_copy_counted_for_a_line_that_is_then_edited_can_be_taken_back(bot, user, message, adds, edited):
    await user.say("Гоголь; Сочинения. Т. 1; 84", message)
    await user.press(adds)
    assert (await user.edit(edited)).lines[-1] == "• Г58 1 — Гоголь. Сочинения. Т. 1 ×2"
    assert bot.books("copies")[0] == (2,)
    await user.press("count 1 showing Гоголь")
    assert bot.books("copies")[0] == (1,)


async def test_an_edit_says_nothing_of_a_copy_that_was_never_counted(user):
    await user.say("Гоголь; Нос; 84", "Гоголь; Нос; 84")
    assert "До правки" not in (await user.edit("Гоголь; Вий; 84")).text


async def test_an_unchanged_line_whose_book_she_had_keeps_its_remark_and_its_buttons(bot, user):
    first = await user.say("Гоголь; Нос; 84", LIST)
    await user.press("morecopies")
    assert (await user.edit(LIST.replace("Стпь", "Степь"))).lines[0] == "84 Г58 Гоголь. Нос (уже есть ×2)"
    await user.press("anotherof")
    await user.press("anotherof", on=first)
    assert bot.books("title, copies") == [("Нос", 2), ("Нос", 1), ("Степь", 1), ("Суходол", 1)]


async def test_an_unchanged_line_does_not_store_a_book_whose_twin_has_gone(bot, user):
    await user.say("Гоголь; Нос; 84", LIST)
    message = user.sent
    await open_book(user, "Гоголь")
    await user.press("remove")
    assert "не записана" in (await user.edit(LIST.replace("Стпь", "Степь"), message)).lines[0]
    assert bot.books("title") == [("Степь",), ("Суходол",)]
