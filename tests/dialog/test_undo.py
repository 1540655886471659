"""What comes back is checked like anything else, and an old button does only what it said."""

from tests.files.samples import HEADER, text


async def test_a_book_that_is_back_already_is_not_doubled(bot, user):
    listing = await user.say("Гоголь; Нос; 84\nЧехов; Степь; 84")
    removed = await user.press("undo")
    await user.say("Гоголь Н. В.; Нос; 84")
    back = await user.press("undo", on=removed)
    assert back.lines == ["Записана 1 книга. Уже есть, не записаны: 1.", "• 84 Ч-56 — Чехов. Степь"]
    assert bot.books("author") == [("Чехов",), ("Гоголь Н. В.",)]
    await user.press("undo", on=listing)
    assert bot.books("author") == [("Гоголь Н. В.",)]


async def test_a_book_that_comes_back_is_flagged_if_it_now_collides(bot, user):
    await user.say("Иванов А.; Первая; 54\nЧехов; Степь; 84")
    removed = await user.press("undo")
    await user.say("Иванов Б.; Вторая; 54")
    assert "Совпадений знаков: 1." in (await user.press("undo", on=removed)).text
    assert "Иванов А." in (await user.press("unsettled")).lines[1]


async def test_a_serial_number_that_was_given_away_is_not_shared(bot):
    user = bot.user(1, "bg")
    await user.say("Twain; Letters; Ч", "Adams; Down; Ч")
    removed = await user.forge(user.last.button("unenter"))
    await user.say("Poe; Tales; Ч")
    assert "Поправено. Предишен знак: +Л2." in (await user.press("restore", on=removed)).lines
    assert bot.books("author, sign") == [("Twain", "+Л"), ("Adams", "+Л3"), ("Poe", "+Л2")]


async def test_serial_numbers_that_meet_in_a_merge_are_flagged_and_have_a_remedy(bot, user):
    await user.say("/settings")
    await user.press("setting edition", "set edition bg-1981")
    await user.say("Twain; Letters; Ч", "Poe; Tales; 82", "/history 82")
    await user.press("rename")
    await user.say("Ч")
    await user.press("mergeinto", "unsettled", "card showing 1", "accept showing +Л2")
    assert bot.books("sign, collides") == [("+Л", 0), ("+Л2", 0)]


async def test_a_remedy_is_undone_but_not_over_a_later_change(bot, user):
    await user.say("Иванов А.; Первая; 54", "Иванов Б.; Вторая; 54")
    await user.press("accept", "undo")
    assert bot.books("sign, collides") == [("И20", 0), ("И20", 1)]
    redone = await user.press("undo")
    await user.say("/history Вторая")
    await user.press("book showing 1", "sign")
    await user.say("И21")
    assert "оставлены как есть: 1" in (await user.press("undo", on=redone)).text
    assert bot.books("sign") == [("И20",), ("И21",)]


async def test_an_old_button_does_not_set_a_count_that_she_never_saw(bot, user):
    await user.say("Гоголь; Нос; 84")
    first = await user.press("book")
    await user.press("count 2", "count 3")
    await user.press("count 2", on=first)
    assert ("изменилась" in user.toast, bot.books("copies")) == (True, [(3,)])


async def test_the_yes_of_an_old_forget_asks_again(bot, user):
    question = await user.say("Гоголь; Нос; 84", "/forget")
    await user.say("Чехов; Степь; 84")
    assert "(экземпляров: 2)" in (await user.press("forget", on=question)).text
    assert len(bot.stored()) == 2
    await user.press("forget")
    assert bot.stored() == []


async def test_in_a_group_no_button_shows_what_is_private(bot):
    owner, other = bot.user(1, group=-100), bot.user(2, group=-100)
    await bot.user(2).say("Хашек = Тайнов", "Тайнов; Тайна; 84")
    added = await owner.say("@signs_bot Хашек = Гашек")
    await other.press("unalias", on=added)
    for data in ("aliases:0", "classes:0", "unsettled:0", "signed:Т14:0", "labels", "settings", "table"):
        assert await other.forge(data, added) is None
    assert (await owner.press("unalias", on=added)).text == "Эту пару я забыл."
    assert [(await bot.user(number).say("Хашек")).lines[0] for number in (1, 2)] == ["Х29", "Т14"]


async def test_a_file_is_stored_with_the_signs_that_she_saw(bot, user):
    report = await user.upload(text([HEADER, ["Шолохов", "Тихий Дон", "84"], ["Хашек", "Швейк", "84"]]))
    await user.say("/settings")
    await user.press("setting edition", "set edition bg-1981")
    assert "Хавкина, современные" in (await user.press("takein", on=report)).text
    assert bot.books("sign") == [("Ш78",), ("Х29",)]
    await user.press("undo")
    await user.say("Хашек = Гашек")
    assert (await user.press("takein", on=report)).text.startswith("Пока ничего не записано")
    assert (bot.stored(), "Ш83" in user.document[1].decode()) == ([], True)
    await user.press("takein")
    assert bot.books("sign")[0] == ("Ш83",)


async def test_the_books_of_a_file_count_as_printed_whichever_comes_first(bot):
    table = text([HEADER, ["Гоголь", "Нос", "84"], ["Гоголь", "Нос", "84"]])
    early, late = bot.user(1), bot.user(2)
    report = await early.upload(table)
    await early.press("labelsheet file", "print")
    await early.press("takein", on=report)
    report = await late.upload(table)
    await late.press("takein")
    await late.press("labelsheet file", "print", on=report)
    assert bot.books("copies, printed", 1) == bot.books("copies, printed", 2) == [(2, 2)]
    assert (await late.press("unprintfile")).has("labelsheet new showing 2")


async def test_a_book_that_goes_again_is_not_to_be_relabelled(bot):
    user = bot.user(1, "bg")
    listed = await user.say("Twain; Letters; 82\nВазов; Под игото; 82")
    (undo,) = listed.buttons.values()
    (redo,) = (await user.forge(undo, listed)).buttons.values()
    await user.say("Adams; Watership Down; 82")
    assert "+Л → +Л2" in (await user.forge(redo, listed)).text
    assert "→" not in (await user.forge(undo, listed)).text
    assert bot.stored() == [("82", "+Л", "Watership Down")]


async def test_to_remove_a_book_says_that_the_marks_it_brought_stay(bot, user):
    await user.say("Шолохов; Тихий Дон; 84", "Шолохов; Судьба человека; 84")
    removed = await user.press("book", "accept", "book", "remove")
    assert removed.lines[1:] == ["Знаки соседних книг не меняются:", "• Ш78т — Шолохов. Тихий Дон"]
    assert bot.books("sign") == [("Ш78т",)]


async def test_an_undo_of_a_few_books_names_them_as_they_now_stand(user):
    await user.say("Гоголь; Нос; 84\nБунин; Суходол; 84")
    await user.edit("Гоголь; Нос; 83\nЧехов; Степь; 84")
    assert (await user.press("undo")).lines[1:] == [
        "✗ Чехов. Степь (запись удалена)",
        "• 84 Г58 — Гоголь. Нос",
        "• 84 Б91 — Бунин. Суходол",
    ]
