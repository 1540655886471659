"""A chat that was held with the release of format 1 goes on: its buttons, messages, exports and waiting reply."""

import gzip
import json
import time
from pathlib import Path

import pytest

from tests.harness import query, until

HERE = Path(__file__).parent / "chat-1"
CHAT = json.loads((HERE / "chat.json").read_text(encoding="utf-8"))
FIELDS = "label, sign, title, copies, printed"


@pytest.fixture
async def bot(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((HERE / "database.db.gz").read_bytes()))
    # The chat is as of today, however old the fixture grows.
    for table, column in (("books", "touched"), ("handles", "created"), ("inbox", "received")):
        query(idle_bot.db, f"UPDATE {table} SET {column} = ?", int(time.time()))
    idle_bot.before = query(
        idle_bot.db,
        f"""SELECT {FIELDS} FROM books b JOIN classes c ON c.id = class_id
            WHERE b.user_id = 1 AND state = 1 ORDER BY b.id""",
    )
    api.update_ids, api.message_ids = iter(range(90_000, 99_000)), iter(range(900, 9000))
    return await idle_bot.start()


async def test_every_book_is_as_it_was_and_the_two_spellings_of_a_class_are_one(bot, user):
    assert bot.books(FIELDS) == [(label.replace("’", "'"), *rest) for label, *rest in bot.before]
    assert [title for title, collides in bot.books("title, collides") if collides] == ["Вторая", "Дім"]
    await user.say(
        "Моро; Математика. Ч. 1. 2 класс; 22.1", "Ленин; Сочинения. Т. 9. Кн. 2; 66", "Страуструп; Язык C#; 32"
    )
    assert "у вас уже есть" in (await user.say("Моро; Математика, 1 кл., ч. 1; 22.1")).text
    assert len(bot.stored()) == len(bot.before) + 3


@pytest.mark.parametrize(
    ("button", "gone", "come"),
    [
        ("undo a list", [("84", "Г58", "Нос", 1, 1), ("84", "Ч-56", "Стпь", 1, 1)], []),
        ("bring a list back", [], [("84", "Б91", "Суходол", 1, 0), ("84", "К92", "Олеся", 1, 0)]),
        ("bring a book back", [], [("84", "Л50", "Левша", 1, 0)]),
        (
            "accept a remedy",
            [("54", "И20", "Первая", 1, 1), ("54", "И20", "Вторая", 1, 1)],
            [("54", "И20А", "Первая", 1, 0), ("54", "И20Б", "Вторая", 1, 0)],
        ),
        (
            "one more copy",
            [("22.1", "М80", "Математика. Ч. 1. 1 класс", 1, 1)],
            [("22.1", "М80", "Математика. Ч. 1. 1 класс", 2, 1)],
        ),
        ("take a file in", [], [("84", "Ш78", "Тихий Дон", 1, 0)]),
        ("merge", [("32", "С83", "Язык C++", 1, 1)], [("22.1", "С83", "Язык C++", 1, 0)]),
        ("forget", [], []),
    ],
)
async def test_an_old_button_does_what_it_said_and_only_once(bot, user, button, gone, come):
    await user.say("/start")
    before = bot.books(FIELDS)
    for _ in range(2):
        await user.forge(CHAT["buttons"][button])
    after = bot.books(FIELDS)
    assert ([book for book in before if book not in after], [book for book in after if book not in before]) == (
        gone,
        come,
    )


async def test_the_other_old_buttons(bot, user):
    await user.say("/start")
    assert (await user.forge(CHAT["buttons"]["open a class"])).text.startswith("821.161.2'06: 2 книги")
    unprinted = await user.forge(CHAT["buttons"]["not printed after all"])
    assert unprinted.has(f"labelsheet new showing {len(bot.before)}")
    await user.forge(CHAT["buttons"]["remove an alias"])
    assert (await user.say("Хашек")).lines[0] == "Х29"
    await user.forge(CHAT["buttons"]["forget"])
    await user.press("forget")
    assert bot.stored() == []


async def test_an_old_message_is_edited_and_a_reaction_to_one_brings_nothing_back(bot, user):
    listed, undone = (user.message() | CHAT["messages"][name] for name in ("list", "undone list"))
    await user.edit(undone["text"], undone)
    await user.edit(listed["text"].replace("Стпь", "Степь"), listed)
    assert [title for label, _, title in bot.stored() if label == "84"] == ["Нос", "Степь"]


async def test_a_reply_that_was_waiting_is_sent_with_its_file(api, bot):
    (message,) = await until(lambda: api.shown[2])
    assert "Алые паруса" in message.document[1].decode()


@pytest.mark.parametrize("name", ["books.csv", "books.xlsx"])
async def test_an_old_export_comes_back_whole(bot, user, name):
    assert "Новых книг для записи в этом файле нет." in (await user.upload((HERE / name).read_bytes(), name)).lines
    heir = bot.user(7)
    await heir.upload((HERE / name).read_bytes(), name)
    await heir.press("takein")
    fields = "sign, author, title, copies, printed, left_so"
    assert sorted(bot.books(fields, 7)) == sorted(bot.books(fields))
