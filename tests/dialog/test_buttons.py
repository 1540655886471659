"""Every button that can be reached, pressed twice, by a stranger, after a restart and for a deleted book."""

import json
import time

import pytest

from signbot.dialog.verbs import VERBS
from tests.harness import query

SHELF = [
    "Меншуткин Б. Н.; Секретный курс; 54",
    "Меншуткин; Секретный анализ. Т. 2, 2-е изд.; 54",
    "Меншуткин Н.; Секретный опыт; 54",
    "Стайн Р. и др.; Секретный Пушкин; 83",
    "Сибгат Хаким; 1984",
    "Гоголь; Секретный нос; 84\nЧехов; Секретная степь; 84",
    "Хашек = Гашек",
    "/history",
    "/history Секретный",
    "М50",
    "Пушкин П91, Гоголь Г58",
    "/settings",
    "/labels",
]
SLOW_OR_FINAL = ("print", "forget", "take", "rerun")


def snapshot(bot):
    columns = "id, library_id, class_id, state, sign, copies, title, edition, book_type"
    return query(bot.db, f"SELECT {columns} FROM books"), query(bot.db, "SELECT id, label FROM classes")


async def reachable(user):
    """Presses every button once, and each new kind that appears, yielding after each press."""
    queue = [await user.say(message) for message in SHELF]
    seen, pressed = set(), {}
    while queue:
        message = queue.pop(0)
        for data in message.buttons.values():
            verb = data.split(":")[0]
            if data not in seen and verb not in SLOW_OR_FINAL and pressed.get(verb, 0) < 6:
                seen.add(data)
                pressed[verb] = pressed.get(verb, 0) + 1
                queue += filter(None, [await user.forge(data, message)])
                yield data, message


async def test_a_second_press_changes_nothing(bot, user):
    verbs = set()
    async for data, message in reachable(user):
        before = snapshot(bot)
        await user.forge(data, message)
        assert snapshot(bot) == before, data
        verbs.add(data.split(":")[0])
    assert len(verbs) > 35
    assert query(bot.db, "SELECT count(*) FROM inbox WHERE state = 'failed'") == [(0,)]


async def test_a_stranger_sees_and_changes_nothing(bot, user):
    await user.say(*SHELF)
    await user.upload("Автор;Заглавие\nГоголь;Секретный вий", "Секретный.csv")
    stranger = bot.user(2)
    await stranger.say("/start")
    before = snapshot(bot)
    for verb, kind in VERBS.items():
        for row_id in (1, 2, 3):
            for first in ([row_id], ["class", row_id], ["file", row_id]):
                if len(first) <= len(kind.types) and (
                    len(first) == 1 or verb in ("labelsheet", "print", "cell", "sheet")
                ):
                    await stranger.forge(":".join(map(str, [verb, *first, *[1] * (len(kind.types) - len(first))])))
    assert snapshot(bot) == before
    shown = bot.api.shown[2]
    assert [
        message.text for message in shown if "Секрет" in f"{message.text}{message.buttons}" or message.document
    ] == []


@pytest.mark.parametrize(
    "data",
    [
        "",
        "why",
        "why:x",
        "why:-1",
        "why:" + "9" * 40,
        "why:1:2",
        "nothing:1",
        "type:1:poem",
        "copies:1:0",
        "set:zero:2",
        "why:١",
    ],
)
async def test_forged_data_is_refused(bot, user, data):
    await user.say("Гоголь; Нос; 84")
    assert await user.forge(data) is None
    assert user.toast == "Этой записи уже нет, или она не ваша"


async def test_buttons_work_after_a_restart_and_on_an_old_message(bot, user):
    card = await user.say("Шолохов; Тихий Дон; 84")
    await bot.restart()
    assert (await user.forge(card.button("book"), inaccessible=True)).has("why")
    del bot.api.messages[card.id]
    assert (await user.press("editions", on=card)).id != card.id


async def test_buttons_of_a_deleted_book_say_so(bot, user):
    card = await user.say("Иванов А.; Первая; 54", "Иванов Б.; Вторая; 54")
    await user.press("unenter")
    for data in card.buttons.values():
        await user.forge(data, card)
        assert user.toast == "Эта книга уже удалена"
    assert bot.stored() == [("54", "И20", "Первая")]


TALK = {"text": "эта книга нам больше ни к чему", "taken_for": "chatter", "in_hand": ["", 0, ["ID"], True, [], []]}


@pytest.mark.parametrize(
    ("kind", "about", "data", "then", "books"),
    [
        ("proposal", {"book": "ID", "change": ["class", "83"], "copies": 1}, "apply:7", [], [("83", "Нос", 1)]),
        ("proposal", {"book": "ID", "change": ["copies", 4], "copies": 1}, "apply:7", [], [("84", "Нос", 4)]),
        ("proposal", {"book": "ID", "change": ["copies", 4], "copies": 2}, "apply:7", [], [("84", "Нос", 1)]),
        ("proposal", {"book": "ID", "change": ["title", "Вий"], "copies": 1}, "apply:7", [], [("84", "Вий", 1)]),
        ("proposal", {"book": "ID", "change": ["delete", ""], "copies": 1}, "apply:7", [], []),
        ("books", {"books": ["ID"], "label": "83"}, "allmove:7", [], [("83", "Нос", 1)]),
        ("books", {"books": [], "label": "83"}, "sectionnamed:7", ["Гоголь Вий"], [("84", "Нос", 1), ("83", "Вий", 1)]),
        ("talk", {"text": "Что делать?"}, "signanyway:7", ["83"], [("84", "Нос", 1), ("83", "Что делать?", 1)]),
        ("talk", TALK, "meant:7:delete", [], [("84", "Нос", 1)]),
        ("talk", TALK, "meant:7:delete", ["да"], []),
        ("talk", TALK, "rethink:7", ["да"], [("84", "Нос", 1)]),
    ],
)
async def test_a_button_that_is_no_longer_made_still_works(bot, user, kind, about, data, then, books):
    await user.say("Гоголь; Нос; 84")
    ((book_id, member_id),) = query(bot.db, "SELECT books.id, members.id FROM books, members")
    kept = json.dumps(about).replace('"ID"', str(book_id))
    sql = "INSERT INTO handles (id, member_id, kind, created, data) VALUES (7, ?, ?, ?, ?)"
    query(bot.db, sql, member_id, kind, int(time.time()), kept)
    await user.forge(data)
    assert not user.last.text.startswith("Что-то пошло не так")
    for text in then:
        await user.say(text)
    assert bot.books("label, title, copies") == books
