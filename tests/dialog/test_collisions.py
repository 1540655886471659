import re

import pytest

from tests.buttons import labels_doing
from tests.cases import collision_groups

SAID = {
    "copy": ["Эта книга у вас уже есть"],
    "same-author": ["У этого автора здесь ещё"],
    "namesake": ["у однофамильца"],
    "same-first-word": ["с тем же первым словом"],
    "other-word": ["уже у другой книги"],
}


async def use(user, edition, marks=None):
    await user.say("/settings")
    await user.press("setting edition", f"set edition {edition}")
    if marks:
        await user.press("setting marks", f"set marks {marks}")


def signs(bot):
    return [sign for _, sign, _ in bot.stored()]


@pytest.mark.parametrize("group", collision_groups(), ids=lambda group: group[0]["group"])
async def test_a_printed_group(bot, user, group):
    await use(user, group[0]["edition"], "second-title" if group[0]["work_marks"] == "second-title" else None)
    for book in group:
        reply = await user.say(f"{book['author']}; {book['title']}; {book['class']}")
        if not book["class"]:
            reply = await user.press("move", "into 0")
        kinds = [kind for kind, phrases in SAID.items() if any(phrase in reply.text for phrase in phrases)]
        assert (kinds or ["none"]) == [book["kind"]]
        # A remedy that shows no sign is for the other books. Her own must have come without a tap.
        if any(not re.search("[0-9]", label) for label in labels_doing("accept", reply.data)):
            await user.press("accept")
    assert signs(bot) == [book["sign_on_full_shelf"] for book in group if book["kind"] != "copy"]


async def test_in_ru_the_remedy_is_an_offer(bot, user):
    reply = await user.say("Меншуткин Б. Н.; Курс общей химии; 54", "Меншуткин Н. А.; Аналитическая химия; 54")
    assert reply.lines[4:] == [
        "⚠ Знак М50 в этом разделе уже у однофамильца:",
        "• М50 — Меншуткин Б. Н. Курс общей химии (слева)",
        "Можно различить их инициалом: М50Н.",
        "Прежнюю книгу нужно будет перешифровать: М50Б.",
    ]
    assert signs(bot) == ["М50", "М50"]
    assert "• Меншуткин Б. Н. Курс общей химии: М50 → М50Б" in (await user.press("accept showing М50Н")).lines
    await user.say("Меншуткин Б.; Химия; 54")
    assert signs(bot) == ["М50Б", "М50Н", "М50Б"]
    await user.press("book", "accept showing М50Бх")
    assert signs(bot) == ["М50Бк", "М50Н", "М50Бх"]
    assert "(Хавкина, 1948: правило 24)" in (await user.press("book", "why")).text


async def test_a_prescribed_remedy_never_changes_an_earlier_sign_by_itself(bot, user):
    await use(user, "ru-1948")
    await user.say("Меншуткин Б. Н.; Курс; 54", "Меншуткин Н. А.; Анализ; 54")
    assert "⚠" not in (await user.press("leave")).text
    assert signs(bot) == ["М50", "М50Н"]
    assert not (await user.say("/history")).has("unsettled")


async def test_a_stale_remedy_is_not_applied(bot, user):
    offer = await user.say("Иванов А. Б.; Первая; 54", "Иванов П. П.; Вторая; 54")
    await user.say("Иванов А. В.; Третья; 54")
    await user.press("accept showing И20П", on=offer)
    assert "изменилась" in user.toast
    assert signs(bot) == ["И20"] * 3
    await user.press("accept showing И20П")
    assert signs(bot) == ["И20АБ", "И20П", "И20АВ"]


async def test_missing_initials_are_asked_for(bot, user):
    reply = await user.say("Иванов; Первая; 54", "Иванов; Вторая; 54")
    assert "⚠" not in reply.text
    assert "не хватает инициалов" in (await user.press("book", "namesake")).text
    await user.press("initials showing Вторая")
    await user.say("б.в.")
    await user.press("initials showing Первая")
    await user.say("Иванов Алексей")
    assert signs(bot) == ["И20", "И20"]
    await user.press("accept showing И20Б")
    await user.say("Иванов Б. В.; Третья; 54")
    assert signs(bot) == ["И20А", "И20Б", "И20Б"]


async def test_initials_given_for_an_earlier_book_never_change_its_sign(bot, user):
    await user.say("Толстой; Аэлита; 84", "Толстой Л. Н.; Детство; 84")
    await user.press("book", "namesake", "initials showing Аэлита")
    await user.say("А. Н.")
    assert signs(bot) == ["Т53", "Т53"]
    await user.press("accept showing Т53Л")
    assert signs(bot) == ["Т53А", "Т53Л"]


async def test_no_third_digit_is_made_up(bot, user):
    reply = await user.say("Лондон; Морской волк; 84", "Лонгфелло; Песнь о Гайавате; 84")
    assert "На полке сначала Лонгфелло, потом Лондон" in reply.lines
    await user.press("sign")
    assert "⚠" not in (await user.say("Л 762")).text
    assert signs(bot) == ["Л76", "Л762"]
    assert "под другим знаком: Л762" in (await user.say("Лонгфелло; Стихи; 84")).text


@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        (None, ["К36"] * 10 + ["К36л"]),
        ("second-title", ["К36", *(f"К36{c}" for c in "бвгдежикл"), "К36м"]),
        ("never", ["К36"] * 11),
    ],
)
async def test_the_setting_for_work_marks(bot, user, marks, expected):
    await use(user, "bg-1981", marks)
    letters = "абвгдежиклм" if marks else "абвгдежзикл"
    await user.say(*(f"Караславов; {letter.upper()}ряг; Б" for letter in letters))
    assert signs(bot) == expected


async def test_volumes_and_biographies_of_one_person_do_not_collide(user):
    assert "автора" not in (await user.say("Толстой; Война и мир. Т. 1; 84", "Толстой; Война и мир. Т. 2; 84")).text
    for biographer, collides in (("Вересаев", False), ("Тынянов", False), ("Волков", True)):
        await user.say(f"{biographer}; Жизнь Пушкина; 83")
        assert ("⚠" in (await user.press("types", "type biography")).text) is collides


async def test_a_classics_work_in_two_editions_is_left_to_the_librarian(user):
    reply = await user.say("Ленин; Что делать?; 3К23", "Ленин; Что делать? 2-е изд.; 3К23")
    assert "задайте знак сами" in reply.text
    assert reply.has("sign")


async def test_latin_books_in_bulgaria_are_numbered(bot, user):
    await use(user, "bg-1981")
    await user.say("Hemingway; Fiesta; Ч", "Adams; Watership Down; Ч", "Twain; Roughing It; Ч", "Twain; Letters; 91")
    assert signs(bot) == ["+Л", "+Л2", "+Л3", "+Л"]
