"""A press is answered soon and once, whatever its work takes."""

import asyncio
from dataclasses import replace

import pytest

from signbot.dialog import router
from signbot.events import Press, Reply
from signbot.richtext import joined
from tests.harness import QUICK, until

GONE = "Этой записи уже нет, или она не ваша"


def route_press(monkeypatch, data, handler):
    route = router.route
    monkeypatch.setattr(
        router,
        "route",
        lambda turn, event, prompt: handler(turn) if event == Press(data) else route(turn, event, prompt),
    )


@pytest.fixture
def job(monkeypatch):
    """The button "slow" works until this event is set."""
    finished = asyncio.Event()

    async def slow(turn):
        async with turn.session.db.released():
            await finished.wait()
        return [Reply(joined(["Сделано."]), toast="Готово", apart=True)]

    route_press(monkeypatch, "slow", slow)
    return finished


def press(user, data):
    return user.api.put(callback_query=user.callback(data, user.last))


def answers(api, update):
    """The toast of each call that answered a press."""
    asked = update["callback_query"]["id"]
    return [fields.get("text", "") for _, _, fields in api.calls if fields.get("callback_query_id") == asked]


async def test_presses_are_answered_while_a_job_runs_and_no_lone_toast_is_lost(api, idle_bot, job):
    bot = await idle_bot.start(replace(QUICK, press=0.05))
    user = bot.user()
    await user.say("Гоголь")
    running, queued = press(user, "slow"), press(user, "card:999")
    await until(lambda: answers(api, running) and answers(api, queued))
    assert user.seen[1:] == []
    job.set()
    await bot.finished(queued)
    await bot.stop()
    assert (user.seen[1:], answers(api, running), answers(api, queued)) == (["Сделано.", GONE], [""], [""])


async def test_a_toast_in_time_is_the_whole_answer(api, bot, user):
    await user.say("Гоголь")
    update = press(user, "card:999")
    await bot.finished(update)
    await bot.stop()
    assert (user.seen[1:], answers(api, update)) == ([], [GONE])


async def test_a_lone_toast_for_an_expired_press_comes_as_a_message(api, bot, user):
    card = await user.say("Гоголь")
    api.presses_expired = True
    await bot.finished(press(user, "card:999"))
    assert (user.seen[1:], api.messages[card.id].text) == ([GONE], card.text)


async def test_a_press_that_fails_is_answered_too(api, bot, user, monkeypatch):
    async def faulty(turn):
        raise RuntimeError

    route_press(monkeypatch, "faulty", faulty)
    await user.say("Гоголь")
    update = press(user, "faulty")
    await until(lambda: answers(api, update) and user.seen[1:], seconds=QUICK.press / 2)
    assert user.seen[1].startswith("Что-то пошло не так")


async def test_a_flood_of_presses_takes_few_of_the_others_calls(api, idle_bot, job):
    bot = await idle_bot.start(replace(QUICK, press=0, stop=0.1), rate_limit=30)
    flooder = bot.user(1)
    await flooder.say("Гоголь")
    for _ in range(90):
        press(flooder, "slow")
    await until(lambda: len(api.toasts) >= 10)
    await bot.user(2).say("Шолохов")
    assert len(api.toasts) <= 20
