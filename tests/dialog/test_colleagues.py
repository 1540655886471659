"""One library with several members and devices."""

import asyncio
import re

import pytest

from signbot.dialog.verbs import VERBS
from signbot.library import writer
from tests.harness import everything_on_disk, query, until

GONE = "Этой записи уже нет, или она не ваша"


def code_in(message):
    return re.search(r"\d{4}-\d{4}-\d{4}", message.text)[0]


async def invitation(user):
    await user.say("/library")
    return code_in(await user.press("invite colleague"))


async def device_code(user):
    await user.say("/library")
    return code_in(await user.press("devices", "invite device"))


@pytest.fixture
def other(bot):
    return bot.user(2)


@pytest.fixture
async def colleague(user, other):
    await user.say("Лондон Д.; Морской волк; 84")
    await other.say(await invitation(user))
    return other


async def test_a_colleagues_book_counts_in_a_collision(bot, user, colleague):
    assert colleague.last.lines[0] == "Вы в общей библиотеке. Книг в ней: 1. Кто в ней работает: /library"
    assert "Лондон Д. Морской волк" in (await colleague.say("Лонгфелло Г.; Песнь о Гайавате; 84")).text
    assert bot.books("sign, collides", 1) == bot.books("sign, collides", 2) == [("Л76", 0), ("Л76", 1)]
    assert "у вас уже есть" in (await user.say("Лонгфелло Г.; Песнь о Гайавате; 84")).text


async def test_the_members_are_shown_by_the_names_that_they_give(user, colleague):
    await colleague.say("пригласить коллегу")
    await colleague.press("name")
    await colleague.say("Ольга <Петровна>")
    lines = (await user.say("/library")).lines
    assert lines[:2] == ["Ваша библиотека. Книг: 1.", "1. Reader (вы) — основатель"]
    assert re.fullmatch(r"2\. Ольга <Петровна> — с \d\d\.\d\d\.\d{4} \d\d:\d\d UTC\S*", lines[2])


async def test_a_book_is_no_answer_to_the_question_of_her_name(bot, user):
    await user.say("/library")
    await user.press("name")
    await user.say("Гоголь Нос 84")
    assert bot.stored() == [("84", "Г58", "Нос")]


@pytest.mark.parametrize(
    "typed",
    [
        lambda code: code.replace("-", ""),
        lambda code: code.replace("-", " "),
        lambda code: f"код {code.replace('-', ' – ')}.",
        lambda code: f"Анна Петровна дала код {code.replace('-', '')}",
        lambda code: f"Аня прислала код: {code.replace('-', ' ').replace('0', 'О')}",
        lambda code: f"Бунин; Деревня; 84\n{code}",
        lambda code: f"/start {code}",
        lambda code: f"Передайте коллеге этот код:\n{code}\nКод действует 30 минут и только один раз.",
        lambda code: f"https://signs.example.org/join/{code}",
    ],
    ids=["digits", "spaces", "dashes", "among words", "with letters", "after a book", "command", "forwarded", "link"],
)
async def test_a_code_is_known_however_it_is_typed(user, other, typed):
    assert "Вы в общей библиотеке" in (await other.say(typed(await invitation(user)))).text


@pytest.mark.parametrize(
    "slip",
    [
        "4821-935-7716",
        "4821-93055-7716",
        "1821-9305-7716",
        "1111 2222 3333",
        "Код от Ани 8895-8990-175",
        "482 193 057 716",
    ],
)
async def test_a_slip_in_a_code_is_not_taken_for_a_class(bot, user, slip):
    assert ("не подходит" in (await user.say("Гоголь Нос", slip)).text, bot.stored()) == (True, [])


@pytest.mark.parametrize(
    "book",
    [
        "Иванов; Отчёт 4821-9305-7716; 63",
        "Симонов Дневник 1941-1942-1943 84",
        "Костенко Поезії 821.161.2-1 2019",
        "Браун Д. Код да Винчи. ISBN 978-5-17-038831-8. ББК 84",
    ],
)
async def test_a_books_numbers_are_no_code(bot, user, book):
    await user.say(book, "да")
    assert len(bot.stored()) == 1


async def test_an_invitation_works_once_and_not_for_long(bot, user, other):
    used, late = await invitation(user), await invitation(user)
    assert (await user.say(used)).text == "Вы уже в этой библиотеке."
    await other.say(used)
    # In a thread, since the bot may still be erasing her old library.
    await asyncio.to_thread(query, bot.db, "UPDATE passes SET until = until - 1800")
    for code in (used, late):
        assert "не подходит" in (await bot.user(3).say(code)).text
    assert query(bot.db, "SELECT count(DISTINCT library_id) FROM members") == [(1,)]


async def test_after_five_wrong_codes_even_the_right_one_has_to_wait(bot, user, other):
    code = await invitation(user)
    await other.say(*(f"3000-0000-000{digit}" for digit in range(5)))
    assert "Слишком много попыток" in (await other.say(code)).text
    assert "Вы в общей библиотеке" in (await bot.user(3).say(code)).text


async def test_a_code_is_never_on_disk_though_it_is_sent_typed_and_quoted(bot, user, other):
    await other.say("Гоголь; Нос; 84")
    code = await invitation(user)
    await user.forge("library", on=user.last)
    await other.say(code, code.replace("-", ""))
    assert "Войти в общую библиотеку?" in other.last.text
    assert not re.search(code.replace("-", "-?").encode(), everything_on_disk(bot.db))


async def test_a_group_gets_no_invitation_and_takes_none(bot, user):
    code, in_group = await invitation(user), bot.user(2, group=-5)
    for text in ("/library", f"/start {code}"):
        assert (await in_group.say(text)).text.startswith("Это личное")


@pytest.mark.parametrize("few", [writer.FEW, -1], ids=["at once", "in a job"])
async def test_joining_with_books_asks_then_merges_and_flags(bot, user, other, monkeypatch, few):
    await user.say("Лондон Д.; Морской волк; 84")
    await other.say("Лонгфелло Г.; Песнь о Гайавате; 84; 3 экз.", "Моро; Математика; 22.1", "оставь знак М79", "да")
    await other.say("Хашек = Гашек")
    monkeypatch.setattr(writer, "FEW", few)
    question = await other.say(await invitation(user))
    assert "Ваши книги (2) перейдут" in question.text
    await other.press("drop")
    assert (len(bot.stored(1)), len(bot.stored(2))) == (1, 2)
    report = await other.press("enter whole", on=question)
    monkeypatch.undo()
    assert (report.text, report.verbs) == ("Записано 2 книги. Совпадений знаков: 1.", ["unsettled"])
    assert bot.books("label, sign, copies, collides", 1) == [
        ("84", "Л76", 1, 0),
        ("84", "Л76", 3, 1),
        ("22.1", "М79", 1, 0),
    ]
    assert (await user.say("Хашек")).lines[0] == "Г24"
    await until(lambda: query(bot.db, "SELECT count(DISTINCT library_id) FROM books") == [(1,)])


@pytest.mark.parametrize(("answer", "copies"), [("enter whole", 3), ("enter adding", 5)])
async def test_she_says_whether_a_book_in_both_is_the_same_copies(bot, user, other, answer, copies):
    await user.say("Гоголь; Нос; 84; 2 экз.", "Чехов; Степь; 84")
    await other.say("Гоголь; Нос; 84; 3 экз.", "Чехов; Степь; 84", "оставь знак Ч-57", "да")
    assert "книги (1) там уже" in (await other.say(await invitation(user))).text
    await other.press(answer)
    assert bot.books("sign, copies", 2) == [("Г58", copies), ("Ч-56", 1), ("Ч-57", 1)]


async def test_a_yes_holds_only_for_the_books_that_she_was_asked_about(bot, user, other):
    await other.say("Гоголь; Нос; 84")
    question = await other.say(await invitation(user))
    await other.say("Чехов; Степь; 84")
    assert "Ваши книги (2)" in (await other.press("enter whole", on=question)).text
    await other.say("да")
    assert len(bot.stored(1)) == 2


async def test_two_who_join_each_other_at_once_end_in_one_library(bot, user, other, monkeypatch):
    await user.say("Гоголь; Нос; 84")
    await other.say("Чехов; Степь; 84")
    hers, his = await invitation(user), await invitation(other)
    await user.say(his)
    await other.say(hers)
    monkeypatch.setattr(writer, "FEW", -1)
    await asyncio.gather(user.press("enter whole"), other.press("enter whole"))
    assert bot.stored(1) == bot.stored(2)
    assert sorted(bot.stored(1)) == [("84", "Г58", "Нос"), ("84", "Ч-56", "Степь")]


async def test_one_who_joins_another_library_leaves_her_colleagues_their_books(bot, colleague):
    assert "останутся у коллег" in (await colleague.say(await invitation(bot.user(3)))).text
    await colleague.press("enter whole")
    assert (len(bot.stored(1)), bot.stored(2), bot.stored(3)) == (1, [], [])


async def test_a_founder_who_leaves_hands_the_library_on(bot, user, colleague):
    await user.say("/settings")
    await user.forge("set:edition:ru-1948")
    await user.say("/library")
    await user.press("askpart", "part")
    assert (bot.stored(1), len(bot.stored(2))) == ([], 1)
    assert "1948" in (await user.say("/settings")).text
    assert (await colleague.say("/library")).lines[1] == "1. Reader (вы) — основатель"


async def test_only_the_founder_removes_anybody(bot, user, colleague):
    ((founder,),) = query(bot.db, "SELECT id FROM members WHERE joined = 0")
    assert not (await colleague.say("/library")).has("whoparts")
    for data in ("whoparts", f"askpart:{founder}", f"part:{founder}:0"):
        await colleague.forge(data)
        assert colleague.toast == "Это может только основатель библиотеки"
    assert len(bot.stored(1)) == 1


async def test_one_who_was_removed_is_told_once_and_reaches_nothing(bot, user, colleague):
    await colleague.say("Гоголь; Секретный нос; 84", "Гоголь; Секретный нос; 84", "найди Секретный", "/labels")
    her_own_invitation = await invitation(colleague)
    await user.say("/library")
    await user.press("whoparts", "askpart showing Reader", "part")
    await colleague.say("/history")
    assert [reply.text[:20] for reply in colleague.replies] == ["Основатель исключил ", "Записанных книг пока"]
    assert "не подходит" in (await colleague.say(her_own_invitation)).text
    assert len(colleague.replies) == 1
    before, seen = bot.books("b.*", 1), len(colleague.seen)
    ids = query(bot.db, "SELECT id FROM books UNION SELECT id FROM classes UNION SELECT id FROM changes")
    pressed = [data for message in bot.api.shown[2] for data in message.buttons.values()]
    pressed += [f"{name}:{row}" for name, verb in VERBS.items() if len(verb.types) == 1 for (row,) in ids]
    for data in pressed:
        await colleague.forge(data)
    assert (bot.books("b.*", 1), [text for text in colleague.seen[seen:] if "Секрет" in text]) == (before, [])


async def test_an_old_yes_does_not_remove_one_who_has_come_back(bot, user, colleague):
    await user.say("/library")
    yes = (await user.press("whoparts", "askpart showing Reader")).button("part")
    await user.forge(yes)
    await colleague.say(await invitation(user))
    assert len(colleague.replies) == 1
    await user.forge(yes)
    assert (user.toast[:29], len(bot.stored(2))) == ("С тех пор запись изменилась. ", 1)


async def test_forget_erases_the_person_and_the_books_only_with_the_last(bot, user, colleague):
    await colleague.say("Гоголь; Нос; 84", "/library")
    await colleague.press("name")
    await colleague.say("Евлампия")
    stale = await user.say("/forget")
    assert "Книги не сотрутся" in (await colleague.say("/forget")).text
    assert "остались у коллег" in (await colleague.press("forget")).text
    assert (len(bot.stored(1)), query(bot.db, "SELECT user FROM accounts")) == (2, [("1",)])
    await until(lambda: "Евлампия".encode() not in everything_on_disk(bot.db))
    assert "Стереть все ваши книги (экземпляров: 2)" in (await user.press("forget", on=stale)).text
    await user.press("forget")
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]


async def test_a_yes_to_erasing_all_does_not_outlast_a_colleagues_coming(bot, user, other):
    await user.say("Гоголь; Нос; 84")
    question = await user.say("/forget")
    await other.say(await invitation(user))
    assert "Книги не сотрутся" in (await user.press("forget", on=question)).text
    assert len(bot.stored(2)) == 1


async def test_her_second_device_is_the_same_member_until_it_is_disconnected(bot, user, other):
    await user.say("Гоголь; Нос; 84", "раздел 63")
    await other.say("Чехов; Степь; 84", await device_code(user), "да", "Карамзин История")
    assert ([label for label, _, _ in bot.stored(1)], query(bot.db, "SELECT count(*) FROM members")) == (
        ["84", "84", "63"],
        [(1,)],
    )
    await user.say("/library")
    await user.press("devices", "askdetach showing 2", "detach", "devices")
    assert (len(bot.stored(1)), bot.stored(2), list(user.last.data.values())) == (3, [], ["invite:device", "library"])


async def test_one_of_her_devices_may_go_to_another_person_without_her_books(bot, user, other):
    await user.say("Гоголь; Нос; 84")
    await other.say(await device_code(user))
    await other.say(await device_code(bot.user(3)))
    await other.press("enter device")
    assert (len(bot.stored(1)), bot.stored(2), bot.stored(3)) == (1, [], [])


async def test_a_way_in_that_was_not_offered_is_refused(user, other):
    await other.say("Гоголь; Нос; 84", await invitation(user))
    await other.forge(other.last.button("enter whole").replace("whole", "device"))
    assert other.toast == GONE


@pytest.mark.parametrize(
    ("language", "text", "answer"),
    [
        ("ru", "Как дать доступ коллеге?", "коллег"),
        ("ru", "Хочу, чтобы Мария Ивановна тоже могла добавлять книги", "Пригласите коллегу"),
        ("ru", "Уберите Наташу, она уволилась", "основатель"),
        ("ru", "Как выйти?", "основатель"),
        ("ru", "забыла пароль", "Паролей здесь нет"),
        ("ru", "Пропали все мои книги", "Паролей здесь нет"),
        ("uk", "Вийти з акаунта", "засновник"),
        ("uk", "Колега дала мені запрошення", "Паролів тут немає"),
        ("bg", "Искам да споделя каталога с Мария", "Поканете колега"),
        ("uk", "запрошення прострочене", "Новий код"),
        ("bg", "кодът изтече", "Нов код"),
        ("bg", "Пенка напусна, махнете я", "основател"),
        ("bg", "две сме в читалището, може ли общ каталог", "Поканете колега"),
        ("bg", "Не мога да вляза от лаптопа", "Тук няма пароли"),
    ],
)
async def test_her_own_words_about_colleagues_and_access_lead_there(bot, language, text, answer):
    assert answer in (await bot.user(1, language).say("раздел 84", text)).text
    assert bot.stored() == []


@pytest.mark.parametrize(
    "book", ["Аксенов Коллеги", "Набоков Приглашение на казнь", "Семенов Пароль не нужен", "Пелевин Выход"]
)
async def test_a_title_in_such_words_is_still_a_book(bot, user, book):
    await user.say("раздел 84", book)
    assert [title for _, _, title in bot.stored()] == [book.partition(" ")[2]]
