import asyncio
import json
import sqlite3
import sys
import time
from contextlib import closing
from dataclasses import replace
from itertools import pairwise

import pytest

from signbot.dialog.book import menu
from signbot.dialog.conversation import Dialog
from signbot.errors import StorageError
from signbot.store.database import Database
from tests.harness import QUICK, query, run, until
from tests.loopback import BOT, TOKEN, Fault

BOOK = "Шолохов; Тихий Дон; 84"
STORED = [("84", "Ш78", "Тихий Дон")]


async def test_no_network_at_start(api, idle_bot, caplog):
    await api.stop()
    await idle_bot.start(ready=False)
    await until(lambda: "No connection" in caplog.text)
    await api.start()
    assert (await idle_bot.user().say(BOOK)).lines[1] == "Ш78"


@pytest.mark.parametrize("method", ["getMe", "getUpdates", "sendMessage"])
@pytest.mark.parametrize("action", [500, 502, "hang", "drop", "garbage"])
async def test_a_passing_fault_is_waited_out(api, idle_bot, method, action):
    fault = Fault(method, action, times=2)
    api.faults.append(fault)
    await idle_bot.start(replace(QUICK, call=0.4, poll=0.1))
    assert (await idle_bot.user().say(BOOK)).lines[1] == "Ш78"
    assert (fault.times, idle_bot.stored()) == (0, STORED)


@pytest.mark.parametrize("method", ["getUpdates", "sendMessage"])
async def test_429_is_obeyed(api, idle_bot, method):
    api.faults.append(Fault(method, 429, parameters={"retry_after": 1}))
    await idle_bot.start()
    assert (await idle_bot.user().say(BOOK)).lines[1] == "Ш78"
    first, second, *_ = (moment for moment, called, _ in api.calls if called == method)
    assert second - first >= 1


async def test_409_from_another_poller_or_a_webhook(api, bot, user, caplog):
    api.faults.append(Fault("getUpdates", 409, times=2))
    await user.say("Гоголь")
    await until(lambda: "Another program" in caplog.text)
    api.webhook = {"url": "http://127.0.0.1:9/"}
    assert (await user.say("Чехов", BOOK)).lines[1] == "Ш78"


async def test_a_user_who_blocked_the_bot(api, bot, user):
    api.blocked.add(user.id)
    assert await user.say(BOOK) is None
    assert (await bot.user(2).say("Гоголь")).lines[0] == "Г58"
    assert (bot.stored(), sum(method == "sendMessage" for _, method, _ in api.calls)) == (STORED, 2)


async def test_a_group_that_became_a_supergroup(api, bot):
    api.faults.append(Fault("sendMessage", 400, parameters={"migrate_to_chat_id": -200}))
    await bot.user(1, group=-100).say("@signs_bot Шолохов")
    assert api.shown[-200][0].lines[0] == "Ш78"


async def test_in_privacy_mode_a_group_reaches_the_bot_by_a_command_or_a_reply(api, bot):
    api.privacy = True
    member = bot.user(1, group=-100)
    assert await member.say("@signs_bot Шолохов") is None
    assert (await member.say("/help@signs_bot")).quoted == member.sent["message_id"]
    answer = member.message(text="…") | {"from": BOT}
    assert (await member.send(text="Шолохов", reply_to_message=answer)).lines[0] == "Ш78"


async def test_an_update_that_cannot_be_parsed(api, bot, user):
    api.put(message={"nonsense": True})
    api.put(something_new={"id": 1})
    api.put(message=user.message(text="Гоголь") | {"date": "yesterday"})
    await user.say(BOOK)
    assert user.seen[0].startswith("Что-то пошло не так")
    assert bot.stored() == STORED
    await until(lambda: not api.pending)


async def test_an_update_that_always_fails_is_set_aside(bot, user, monkeypatch, caplog):
    card, tries = menu.card, []

    async def faulty(turn, shown):
        if shown.standing.record.book.author == "Гоголь":
            tries.append(1)
            raise RuntimeError("a fault in the code")
        return await card(turn, shown)

    monkeypatch.setattr(menu, "card", faulty)
    await user.say("Гоголь; Нос; 84", BOOK)
    assert user.seen[0].startswith("Что-то пошло не так")
    assert (len(tries), bot.stored(), "RuntimeError" in caplog.text) == (3, STORED, True)


async def test_an_update_that_keeps_ending_the_process_is_set_aside(api, bot, user):
    await bot.stop()
    update = json.dumps({"update_id": 5, "message": user.message(text="Гоголь; Нос; 84")})
    columns = "source, update_id, received, user_id, tries, payload"
    query(bot.db, f"INSERT INTO inbox ({columns}) VALUES ('telegram:4242', 5, 4e9, 1, 4, ?)", update)
    await bot.start()
    await user.say(BOOK)
    assert (user.seen[0][:19], bot.stored()) == ("Что-то пошло не так", STORED)


async def test_a_reply_that_telegram_will_not_take_blocks_nobody_and_is_not_lost(api, bot, user):
    fault = Fault("sendMessage", 500, times=10**6, when=lambda fields: "Гоголь. Нос\n" in fields["text"])
    api.faults.append(fault)
    stuck = user.post("Гоголь; Нос; 54")
    assert (await user.say(BOOK)).lines[1] == "Ш78"
    fault.times = 0
    await bot.finished(stuck)
    assert (user.seen[-1].split("\n")[1], len(bot.stored())) == ("Г58", 2)


async def test_an_update_that_comes_twice_acts_once_and_ids_may_start_anew(api, bot, user):
    update = user.post(BOOK)
    await bot.finished(update)
    await bot.stop()
    api.pending[:] = [update]
    await bot.start()
    polls = len(api.calls)
    await until(
        lambda: (
            any(method == "getUpdates" and "offset" not in fields for _, method, fields in api.calls[polls:])
            and not api.pending
        )
    )
    api.update_ids = iter(range(7, 20))
    await user.say("Гоголь; Нос; 84")
    assert (len(user.seen), len(bot.stored())) == (2, 2)


async def test_an_update_that_another_process_has_answered_has_no_effect_here(bot, user, monkeypatch):
    respond = Dialog.respond

    async def overtaken(*arguments):
        query(bot.db, "UPDATE inbox SET replies = '{}' WHERE state = 'open'")
        return await respond(*arguments)

    monkeypatch.setattr(Dialog, "respond", overtaken)
    await user.say(BOOK)
    assert (user.seen, bot.stored()) == ([], [])


async def test_a_delivery_is_ticked_off_even_if_its_first_commit_fails(bot, user, monkeypatch):
    commit, failures = Database.commit, []

    async def full_once(db):
        if not failures and await db.read_one("SELECT 1 FROM inbox WHERE state = 'done'"):
            failures.append(1)
            raise StorageError("full")
        await commit(db)

    monkeypatch.setattr(Database, "commit", full_once)
    user.post(BOOK)
    await until(lambda: query(bot.db, "SELECT state, payload FROM inbox") == [("done", None)])
    assert (failures, len(user.seen)) == ([1], 1)


async def test_a_locked_database(api, bot, user, caplog):
    with closing(sqlite3.connect(bot.db, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        update = user.post(BOOK)
        await until(lambda: "Trying again: the database is locked" in caplog.text)
        assert (api.pending, user.seen) == ([update], [])
    await bot.finished(update)
    assert (len(user.seen), bot.stored()) == (1, STORED)


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
async def test_a_full_disk(api, process):
    import resource

    await process.start()
    user = process.user(1, "uk")
    await user.say("Гоголь; Нос; 83")
    resource.prlimit(process.task.pid, resource.RLIMIT_FSIZE, (1000, resource.RLIM_INFINITY))
    update = user.post(BOOK)
    await until(lambda: len(user.seen) == 2)
    assert user.seen[1].startswith("Книжку не записано: на сервері скінчилося місце.")
    assert (update in api.pending, len(process.stored())) == (True, 1)
    resource.prlimit(process.task.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
    await process.finished(update)
    assert (len(user.seen), process.stored()[1:]) == (3, STORED)


async def test_a_flood_gets_one_notice_and_delays_nobody_else(api, idle_bot):
    bot = await idle_bot.start(replace(QUICK, stop=0.1), rate_limit=30)
    flooder = bot.user(1)
    start = time.monotonic()
    for number in range(200):
        flooder.post(f"Гоголь; Книга {number}")
    await bot.user(2).say(BOOK)
    assert len(flooder.seen) < 100
    await until(lambda: len(flooder.seen) >= 6 and any("очень много" in text for text in flooder.seen))
    assert sum(text.startswith("Сообщений очень много") for text in flooder.seen) == 1
    sent = [moment for moment, method, fields in api.calls if method == "sendMessage" and fields["chat_id"] == 1]
    assert sent[5] - start > 2


async def test_calls_keep_within_the_overall_limit(api, idle_bot):
    bot = await idle_bot.start(rate_limit=30)
    start = time.monotonic()
    for user_id in range(1, 71):
        bot.user(user_id).post("Шолохов")
    await until(lambda: len(api.messages) == 70)
    sent = [moment for moment, method, _ in api.calls if method == "sendMessage"]
    assert sent[-1] - start > 2


async def test_each_users_messages_are_answered_in_order(api, bot):
    users = [bot.user(user_id) for user_id in range(1, 6)]
    # Four for each: a fifth failure of one reply would park it, and the next would pass it.
    api.faults += [
        Fault("sendMessage", 500, times=4, when=lambda fields, chat=user.chat: fields["chat_id"] == chat)
        for user in users
    ]
    for number in range(20):
        for user in users:
            user.post(f"; Опус {number}")
    await until(lambda: len(api.messages) == 100)
    for user in users:
        numbers = [int(text.split("\n")[1].split()[1]) for text in user.seen]
        assert all(a + 1 == b for a, b in pairwise(numbers))


async def test_only_allowed_users_are_served(idle_bot):
    bot = await idle_bot.start(allowed_users=frozenset({1}))
    assert (await bot.user(2).say(BOOK)).text.endswith("ваш номер: 2")
    assert (await bot.user(2).ask_inline("Шолохов"))["results"] == []
    await bot.user(1).say(BOOK)
    assert (bot.stored(1), query(bot.db, "SELECT user FROM accounts")) == (STORED, [("1",)])


async def test_finished_updates_and_old_look_ups_are_pruned(bot, user):
    await user.say(BOOK, "Гоголь")
    assert query(bot.db, "SELECT payload, replies FROM inbox") == [(None, None)] * 2
    query(bot.db, "UPDATE inbox SET received = 1")
    query(bot.db, "UPDATE books SET touched = 1")
    await until(
        lambda: query(bot.db, "SELECT count(*) FROM inbox UNION ALL SELECT count(*) FROM books") == [(0,), (1,)]
    )
    assert bot.stored() == STORED


@pytest.mark.parametrize("log_text", [0, 1])
async def test_the_log_has_no_token_and_by_default_no_text(api, process, log_text):
    api.faults += [Fault("getMe", "drop"), Fault("getFile", 404), Fault("sendMessage", "garbage")]
    await process.start(log_text=log_text)
    user = process.user()
    api.put(message=user.message(text="Гоголь") | {"chat": {"id": "Тайна", "type": "private"}})
    await user.upload("Автор;Заглавие\nГоголь;Тайна")
    await process.stop(15)
    log = process.log.read_text()
    assert "cannot be parsed" in log
    assert TOKEN.partition(":")[2] not in log
    assert ("Тайна" in log) is bool(log_text)


async def test_a_damaged_index_is_the_operators_to_hear_of(bot, user, tmp_path):
    await user.say(BOOK)
    await bot.stop()
    ((page, size),) = query(
        bot.db, "SELECT rootpage, page_size FROM sqlite_master, pragma_page_size WHERE name = 'books_gone'"
    )
    query(bot.db, "PRAGMA wal_checkpoint(TRUNCATE)")
    sound = bot.db.read_bytes()
    bot.db.write_bytes(sound[: (page - 1) * size] + b"\xff" * size + sound[page * size :])
    await bot.start()
    user.post("отмена")
    await until(lambda: "база бота повреждена" in user.seen[-1])
    judged = await asyncio.to_thread(run, "health", cwd=tmp_path)
    assert (judged.returncode, "damaged" in judged.stdout) == (1, True)
    await bot.stop()
    bot.db.write_bytes(sound)
    await bot.start()
    assert (await asyncio.to_thread(run, "health", cwd=tmp_path)).returncode == 0
