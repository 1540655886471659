"""Who said no, and what that means: Telegram, a relay in front of it, or a passing fault."""

import asyncio

import pytest

from signbot.config import ConfigError
from tests.harness import QUICK, until, webhook
from tests.loopback import TOKEN, Fault

BOOK = "Шолохов; Тихий Дон; 84"
STORED = [("84", "Ш78", "Тихий Дон")]
LIST = "Автор;Заглавие\nГоголь;Нос"
PAGE = "<html><h1>Access denied</h1></html>"


async def ends_over_the_token(bot):
    await until(bot.task.done)
    with pytest.raises(ConfigError, match="Telegram does not accept AUTHORSIGN_TOKEN"):
        await bot.stop()


@pytest.mark.parametrize("mode", [dict, webhook], ids=["polling", "webhook"])
async def test_a_revoked_token_ends_an_idle_bot(api, idle_bot, mode):
    await idle_bot.start(**mode())
    api.token = "4242:a-new-one"
    await ends_over_the_token(idle_bot)


async def test_a_token_revoked_before_a_reply_loses_none(api, bot, user):
    api.faults.append(Fault("sendMessage", 401, description="Unauthorized"))
    user.post(BOOK)
    last = user.post("Гоголь; Нос; 84")
    await ends_over_the_token(bot)
    assert user.seen == []
    await bot.start()
    await bot.finished(last)
    assert ([text.split("\n")[1] for text in user.seen], len(bot.stored())) == (["Ш78", "Г58"], 2)


async def test_a_token_revoked_before_a_download_loses_no_file(api, bot, user):
    api.faults.append(Fault("getFile", 401, description="Unauthorized"))
    update = api.put(message=user.message(document=user.attachment(LIST, "list.csv")))
    await ends_over_the_token(bot)
    await bot.start()
    await bot.finished(update)
    assert user.seen[0].startswith("В файле 1 книга.")


async def test_the_command_says_plainly_that_the_token_was_revoked(api, process):
    await process.start()
    api.token = "4242:a-new-one"
    process.user().post(BOOK)
    await until(lambda: process.task.poll() is not None)
    log = process.log.read_text()
    assert (await process.stop(), "authorsign: Telegram does not accept AUTHORSIGN_TOKEN.\n" in log) == (1, True)
    assert [trace for trace in ("Traceback", TOKEN.partition(":")[2]) if trace in log] == []


@pytest.mark.parametrize(
    ("status", "page"),
    [
        *((status, PAGE) for status in (400, 401, 403, 404, 409, 413, 429)),
        (403, '{"ok": false, "message": "Denied"}'),
        (200, '{"ok": true}'),
    ],
)
async def test_a_relays_page_is_not_telegrams_answer(api, idle_bot, caplog, status, page):
    faults = [Fault(method, status, times=2, page=page) for method in ("getMe", "getUpdates", "sendMessage")]
    api.faults += faults
    await idle_bot.start()
    assert not idle_bot.task.done()
    user = idle_bot.user()
    await user.say(BOOK)
    assert ([text.split("\n")[1] for text in user.seen], idle_bot.stored()) == (["Ш78"], STORED)
    assert [fault.times for fault in faults] == [0, 0, 0]
    assert f"HTTP {status}" in caplog.text
    assert [text for text in ("Another program", "denied") if text in caplog.text] == []


async def test_a_relays_page_does_not_turn_an_edit_into_a_second_message(api, user):
    card = await user.say(BOOK)
    api.faults.append(Fault("editMessageText", 400, page=PAGE))
    assert (await user.edit("Гоголь; Нос; 84")).id == card.id


@pytest.mark.parametrize(
    "fault",
    [
        {"description": "Bad Request: bad webhook: Failed to resolve host: Temporary failure in name resolution"},
        {"page": PAGE},
    ],
    ids=["DNS", "relay"],
)
async def test_a_passing_400_from_set_webhook_is_waited_out(api, idle_bot, fault):
    api.faults.append(Fault("setWebhook", 400, times=3, **fault))
    await idle_bot.start(**webhook())
    assert not idle_bot.task.done()
    assert (await idle_bot.user().say(BOOK)).lines[1] == "Ш78"


async def test_a_webhook_that_telegram_will_never_take_ends_the_bot(api, idle_bot):
    api.faults.append(Fault("setWebhook", 400, description="Bad Request: bad webhook: An HTTPS URL must be provided"))
    await idle_bot.start(**webhook())
    with pytest.raises(ConfigError, match="AUTHORSIGN_WEBHOOK_URL"):
        await idle_bot.stop()


def for_one_chat(fields):
    return "scope" in fields


async def test_a_429_on_the_menu_holds_no_reply(api, user):
    api.faults.append(Fault("setMyCommands", 429, when=for_one_chat, parameters={"retry_after": 3600}))
    await user.say("/settings")
    assert "Език: Български" in (await user.press("setting language", "set language bg")).lines
    assert "Language: English" in (await user.press("setting language", "set language en")).lines
    await asyncio.sleep(2 * QUICK.upkeep)
    assert sum(method == "setMyCommands" and for_one_chat(fields) for _, method, fields in api.calls) == 1


async def test_the_menu_that_was_chosen_last_follows_after_the_wait(api, user):
    api.faults.append(Fault("setMyCommands", 429, when=for_one_chat, parameters={"retry_after": 1}))
    await user.say("/settings")
    await user.press("setting language", "set language bg", "setting language", "set language en")
    await until(lambda: api.menus.get(1, {}).get("help") == "Help")
    await asyncio.sleep(2 * QUICK.upkeep)
    assert api.menus[1]["help"] == "Help"
