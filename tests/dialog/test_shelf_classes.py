"""A book prints a finer index than the class that a small library shelves it under."""

import pytest

from authorsign.shelf import broader_classes

PRINTED = "84(2Рос=Рус)6-44"


def labels(bot):
    return [label for label, *_ in bot.stored()]


@pytest.mark.parametrize(
    ("index", "above", "not_above"),
    [
        (PRINTED, ["84(2Рос=Рус)6", "84(2Рос)6", "84(2)6", "84(2)", "84"], ["84(4)", "84(2)1", "83", PRINTED]),
        ("886.7-31", ["886.7-3", "886.7", "886"], ["886.", "886.1"]),
        ("22.1я72", ["22.1", "22"], ["22.17"]),
        ("РС", [], ["Р"]),
    ],
)
def test_the_classes_that_an_index_lies_under(index, above, not_above):
    assert [label for label in broader_classes(index) if label in above + not_above] == above


async def test_the_class_is_offered_once_and_the_answer_holds_for_its_kin(bot, user):
    offer = await user.say("Иванов А.; Первая; 84(2)", f"Иванов Б.; Вторая; {PRINTED}")
    assert offer.lines[-1] == "У вас уже есть раздел 84(2). Ставить такие книги в него?"
    assert labels(bot) == ["84(2)", PRINTED]
    assert "уже у однофамильца" in (await user.press("shelve 1 showing 84(2)")).text
    await bot.restart()
    kin = await user.say("Гоголь; Нос; 84(2Рос=Рус)1-5")
    assert (kin.lines[0], kin.lines[-1], len(kin.buttons)) == (
        "84(2)",
        "Вы просили ставить такие книги в 84(2), поэтому не в 84(2Рос=Рус)1-5.",
        4,
    )
    await user.edit("Гоголь; Вий; 84(2Рос=Рус)1-44")
    await user.say("Чехов; Степь", PRINTED, "Дюма; Асканио; 84(4Фра)")
    await user.upload(f"Автор;Заглавие;ББК\nБунин;Суходол;{PRINTED}")
    await user.press("takein showing 1")
    assert labels(bot) == ["84(2)", "84(2)", "84(2)", "84(2)", "84(4Фра)", "84(2)"]


async def test_no_is_remembered_too_until_she_asks_to_be_asked(bot, user):
    await user.say("Вазов; Чичовци; 886.7", "Талев; Илинден; 886.7-31", "нет")
    assert len((await user.say("Яворов; Стихове; 886.7-1")).buttons) == 4
    await user.say("настройки")
    await user.press("askshelves")
    assert (await user.say("Йовков; Боряна; 886.7-2")).has("shelve 1 showing 886.7")
    assert labels(bot) == ["886.7", "886.7-31", "886.7-1", "886.7-2"]


async def test_nothing_stored_moves_without_consent(bot, user):
    offer = await user.say("Гоголь; Нос; 84", f"Чехов; Степь; {PRINTED}")
    await user.say(f"Бунин; Суходол; {PRINTED}")
    answer = await user.press("shelve 1 showing 84", on=offer)
    await user.say(f"Лесков; Левша; {PRINTED}")
    assert labels(bot) == ["84", "84", PRINTED, "84"]
    await user.press("mergeinto", on=answer)
    assert labels(bot) == ["84"] * 4


async def test_an_undo_takes_back_the_answer_with_the_move(bot, user):
    await user.say("Гоголь; Нос; 84", f"Чехов; Степь; {PRINTED}", "да", "отмена", "Дюма; Асканио; 84(4)")
    assert labels(bot) == ["84", PRINTED, "84(4)"]


async def test_a_finer_class_can_still_be_asked_for(bot, user):
    await user.say("Гоголь; Нос; 84", f"Чехов; Степь; {PRINTED}", "да", "Дюма; Асканио; 84(4)", "перенеси в 84(4)")
    await user.say("Гюго; Козетта; 84(4)")
    assert labels(bot) == ["84", "84", "84(4)", "84(4)"]


async def test_a_list_asks_once_for_all_its_books(bot, user):
    await user.say("Гоголь; Нос; 84(2)", f"Чехов; Степь; {PRINTED}\nБунин; Суходол; 84(2Рос=Рус)1\nГлинка; Химия; 24")
    await user.press("shelve 1 showing 84(2)")
    assert labels(bot) == ["84(2)", "84(2)", "84(2)", "24"]
