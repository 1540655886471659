"""A change to many books is whole or absent, and others are answered while it is planned."""

import asyncio
import signal
import sqlite3
from contextlib import closing

from signbot.jobs import Jobs
from tests.files.samples import HEADER, text
from tests.harness import query, until

BOOKS = 3000
TABLE = text([HEADER, *(["", f"История {number} города", "63"] for number in range(BOOKS))])


def is_being_written(path):
    with closing(sqlite3.connect(path, timeout=0)) as connection:
        try:
            connection.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return True
    return False


async def test_a_kill_amid_a_merge_loses_and_doubles_nothing(api, process):
    await process.start()
    user = process.user()
    await user.say("; История 7 города; 9")
    await user.upload(TABLE)
    await user.forge(next(reply for reply in user.replies if reply.buttons).button("takein"))
    await user.say("/history 63")
    await user.press("rename")
    question = await user.say("9")
    before = process.books("label, title, copies, collides")
    merge = api.put(callback_query=user.callback(question.button("mergeinto"), question))
    # The bot is stopped while the test looks, so that no machine is too quick or too slow for it.
    await until(lambda: query(process.db, "SELECT 1 FROM inbox WHERE update_id = ?", merge["update_id"]))
    while not is_being_written(process.db):
        process.task.send_signal(signal.SIGCONT)
        await asyncio.sleep(0.005)
        process.task.send_signal(signal.SIGSTOP)
        assert query(process.db, "SELECT 1 FROM inbox WHERE update_id = ? AND state = 'done'", merge["update_id"]) == []
    await process.stop()
    await process.start()
    await process.finished(merge)
    assert sorted(process.books("label, copies")) == [("9", 1)] * (BOOKS - 1) + [("9", 2)]
    await user.press("undo", on=api.messages[question.id])
    assert process.books("label, title, copies, collides") == before


async def test_another_library_is_answered_while_a_change_is_planned(bot, user, monkeypatch):
    report, run = await user.upload(TABLE), Jobs.run

    async def after_another(*arguments):
        assert (await bot.user(2).say("Гоголь; Нос; 84")).lines[1] == "Г58"
        return await run(*arguments)

    monkeypatch.setattr(Jobs, "run", after_another)
    await user.press("takein", on=report)
    assert (len(bot.stored()), len(bot.stored(2))) == (BOOKS, 1)


async def test_the_list_of_collisions_follows_a_remedy_for_hundreds(user):
    words = [f"{a}{b}{c}ии" for a in "бвгдклмнпр" for b in "аеиоу" for c in "знрлст"]
    await user.upload(text([HEADER, *(["", f"История {word}", "63"] for word in words)]))
    taken = await user.press("takein")
    assert (await user.press("unsettled")).lines[0] == "Нерешённых совпадений: 299"
    await user.press("card showing 1", "accept")
    assert (await user.press("unsettled", on=taken)).text == "Нерешённых совпадений нет."
