"""The real process is killed amid traffic."""

import asyncio
from collections import Counter
from dataclasses import replace

import aiohttp
import pytest

from signbot.jobs import Jobs
from tests.harness import QUICK, query, run, until, webhook
from tests.loopback import Fault

USERS, BOOKS_EACH = 30, 10


def answers(api):
    return Counter((chat, message.lines[2]) for chat, shown in api.shown.items() for message in shown)


@pytest.mark.parametrize("mode", ["polling", "webhook"])
@pytest.mark.parametrize(("signal", "stops"), [(9, (40, 120, 200)), (15, (120,))], ids=["SIGKILL", "SIGTERM"])
async def test_no_message_is_lost_and_none_is_stored_twice(api, process, mode, signal, stops):
    settings = webhook() if mode == "webhook" else {}
    users = [process.user(user_id) for user_id in range(1, USERS + 1)]
    titles = [f"Опус {number}" for number in range(BOOKS_EACH)]
    for title in titles:
        for user in users:
            user.post(f"; {title}; 84")
    for answered in stops:
        before = len(api.messages) - len(answers(api))
        api.on_message = lambda _, limit=answered: (
            process.task and len(api.messages) == limit and process.task.send_signal(signal)
        )
        await process.start(ready=False, **settings)
        await until(lambda: process.task.poll() is not None)
        assert await process.stop() == (-9 if signal == 9 else 0)
        assert len(answers(api)) < USERS * BOOKS_EACH
        assert len(api.messages) - len(answers(api)) - before <= 16
    api.on_message = None
    await process.start(**settings)
    await until(lambda: not api.pending and not query(process.db, "SELECT 1 FROM inbox WHERE state = 'open'"))
    assert set(answers(api)) == {(user.id, title) for user in users for title in titles}
    assert len(api.messages) - USERS * BOOKS_EACH <= (3 * 16 if signal == 9 else 0)
    assert [message.text for message in api.messages.values() if "у вас уже есть" in message.text] == []
    assert [[title for *_, title in process.stored(user.id)] for user in users] == [titles] * USERS
    assert query(process.db, "PRAGMA integrity_check") == [("ok",)]
    assert "Traceback" not in process.log.read_text()


async def test_a_file_in_hand_at_the_kill_is_finished_afterwards(api, process):
    await process.start()
    user = process.user()
    api.faults.append(Fault("download", "hang"))
    update = api.put(message=user.message(document=user.attachment("Автор;Заглавие\nГоголь;Нос", "list.csv")))
    await until(lambda: any(method == "download" for _, method, _ in api.calls))
    await process.stop()
    await process.start()
    await process.finished(update)
    # As the chat stands in the end: on a busy machine the summary takes the place of a line of progress.
    summary, table = api.messages.values()
    assert (summary.lines[0], table.document[0]) == ("В файле 1 книга.", "list-signed.csv")
    assert query(process.db, "SELECT count(*) FROM handles WHERE kind = 'upload'") == [(1,)]


async def test_the_answer_replaces_a_line_of_progress_that_a_stop_has_left(api, idle_bot, monkeypatch):
    async def stuck(_jobs, _job, _arguments, progress):
        await progress("storing", 5, 100)
        await asyncio.Event().wait()

    bot = await idle_bot.start(replace(QUICK, progress=0, stop=0))
    user = bot.user()
    with monkeypatch.context() as patch:
        patch.setattr(Jobs, "run", stuck)
        update = api.put(message=user.message(document=user.attachment("Автор;Заглавие\nГоголь;Нос", "list.csv")))
        await until(lambda: query(bot.db, "SELECT 1 FROM inbox WHERE progress IS NOT NULL"))
        await bot.stop()
    assert [message.text for message in user.screen] == ["Записываю… 5%"]
    await bot.start()
    await bot.finished(update)
    assert [message.text for message in user.screen if "%" in message.text] == []


async def test_the_webhook_needs_its_secret_and_caps_the_body(api, idle_bot):
    settings = webhook()
    await idle_bot.start(**settings)
    forged = {"update_id": 1, "message": idle_bot.user().message(text="Гоголь; Нос; 84")}
    right = {"X-Telegram-Bot-Api-Secret-Token": "a-secret"}
    requests = [
        {"json": forged},
        {"json": forged, "headers": {"X-Telegram-Bot-Api-Secret-Token": "чужой"}},
        {"json": forged | {"padding": "x" * 300_000}, "headers": right},
        {"data": b"{not json", "headers": right},
    ]
    async with aiohttp.ClientSession() as session:
        statuses = [(await session.post(settings["webhook_url"], **request)).status for request in requests]
    assert (statuses, idle_bot.stored()) == ([403, 403, 413, 400], [])
    assert (await idle_bot.user().say("Шолохов")).lines[0] == "Ш78"


async def test_health_fails_when_telegram_is_no_longer_heard(api, idle_bot, tmp_path, caplog):
    assert run("health", cwd=tmp_path).returncode == 1
    await idle_bot.start()
    assert (await asyncio.to_thread(run, "health", cwd=tmp_path)).returncode == 0
    await api.stop()
    await until(lambda: "Trying again: No connection" in caplog.text)
    await asyncio.sleep(1.5)
    unhealthy = await asyncio.to_thread(run, "health", "--max-age", 1, cwd=tmp_path)
    await api.start()
    assert (unhealthy.returncode, unhealthy.stdout[:9]) == (1, "Unhealthy")
