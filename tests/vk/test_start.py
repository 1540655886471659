"""What the operator is told, and what can be set."""

import asyncio

import pytest

from signbot.config import ConfigError, read_config
from tests.harness import run, until
from tests.loopback import TOKEN, Fault
from tests.vk.loopback import GROUP, KEY
from tests.vk.user import VkUser


@pytest.mark.parametrize(
    ("switch", "value", "words"),
    [
        ("key", "another", "VK does not accept AUTHORSIGN_VK_TOKEN"),
        ("rights", {"messages"}, "may not manage the community"),
        ("rights", {"manage"}, "may not use them"),
        ("messages_on", False, "messages are off"),
        ("bot_features_on", False, "bot features are off"),
        ("long_poll_on", False, "long polling is off"),
        ("events_version", "5.50", "sends events of version 5.50"),
        ("events_on", {"message_new": 1, "message_edit": 1, "message_event": 0}, "tick «Действие с сообщением»"),
    ],
)
async def test_a_switch_that_is_off_is_named(vk, idle_bot, alone, switch, value, words):
    setattr(vk, switch, value)
    await idle_bot.start(**alone)
    with pytest.raises(ConfigError, match=f"(?s)(?=.*Управление →).*{words}"):
        await idle_bot.stop()


async def test_a_key_that_names_no_community_stops_the_start(vk, idle_bot, alone):
    vk.faults.append(Fault("groups.getById", 27))
    await idle_bot.start(**alone)
    with pytest.raises(ConfigError, match="has been revoked"):
        await idle_bot.stop()


async def test_what_it_can_do_without_is_only_a_warning(vk, idle_bot, alone, caplog):
    vk.rights, vk.events_on["message_edit"] = {"manage", "messages"}, 0
    user = VkUser(await idle_bot.start(**alone), vk)
    assert ("may not use documents" in caplog.text, "Edits will go unseen" in caplog.text) == (True, True)
    assert "отправить не удалось" in (await user.say("Гоголь; Нос; 84", "/export xlsx")).text


@pytest.mark.parametrize("key", ["vk1.a.revoked-key", "ключ сообщества"])
async def test_the_command_ends_on_a_bad_key_and_does_not_show_it(vk, tmp_path, key):
    ended = await asyncio.to_thread(run, "serve", cwd=tmp_path, vk_token=key, vk_api_url=vk.url, log_text=1)
    assert (ended.returncode, "Дополнительно → Работа с API → Ключи доступа" in ended.stderr) == (1, True)
    assert [word for word in ("Traceback", key) if word in ended.stderr] == []


@pytest.mark.parametrize("token", ["4242:revoked", "no token at all"])
async def test_a_bad_telegram_token_stops_only_telegram(vk, idle_bot, caplog, token):
    await idle_bot.start(ready=False, token=token, **vk.settings)
    await until(lambda: "The telegram channel has stopped" in caplog.text and vk.called("poll"))
    assert (await VkUser(idle_bot, vk).say("Шолохов")).lines[0] == "Ш78"


async def test_a_key_revoked_in_mid_run_stops_only_vk_and_its_reply_waits(vk, idle_bot, caplog):
    user = VkUser(await idle_bot.start(**vk.settings), vk)
    await until(lambda: vk.called("poll"))
    vk.faults.append(Fault("messages.send", 5))
    user.post("Гоголь; Нос; 84")
    await until(lambda: "The vk channel has stopped" in caplog.text)
    assert (await idle_bot.user(2).say("Шолохов")).lines[0] == "Ш78"
    await idle_bot.restart(**vk.settings)
    assert ((await until(lambda: vk.shown[1]))[0].lines[1], KEY in caplog.text) == ("Г58", False)


async def test_health_judges_each_channel(vk, idle_bot, tmp_path):
    await idle_bot.start(**vk.settings)
    both = await asyncio.to_thread(run, "health", cwd=tmp_path, token=TOKEN, **vk.settings)
    assert (both.returncode, "Healthy: VK" in both.stdout) == (0, True)
    await idle_bot.stop()
    vk.faults.append(Fault("groups.getLongPollServer", 10, times=float("inf")))
    await idle_bot.start(ready=False, **vk.settings)
    await idle_bot.user().say("Шолохов")
    one = await asyncio.to_thread(run, "health", cwd=tmp_path, token=TOKEN, **vk.settings)
    assert (one.returncode, "Healthy: Telegram" in one.stdout, "Unhealthy: VK" in one.stdout) == (1, True, True)


async def test_an_allowed_id_opens_only_its_own_channel(vk, idle_bot):
    allowed = read_config({"AUTHORSIGN_ALLOWED_USERS": "1, VK:2"}).allowed_users
    bot = await idle_bot.start(allowed_users=allowed, **vk.settings)
    users = [bot.user(1), VkUser(bot, vk, 2), bot.user(2), VkUser(bot, vk, 1)]
    replies = [await user.say("Шолохов") for user in users]
    assert [reply.lines[0] == "Ш78" for reply in replies] == [True, True, False, False]
    assert "vk:1" in replies[-1].text


async def test_an_invitation_crosses_channels_and_a_shared_id_does_not(vk, idle_bot):
    bot = await idle_bot.start(**vk.settings)
    founder, colleague = bot.user(1), VkUser(bot, vk, 1)
    await founder.say("Гоголь; Нос; 84", "/library")
    assert not (await colleague.say("мои книги")).has("class showing 84")
    await founder.press("invite colleague")
    await colleague.send(fwd_messages=[colleague.forwarded(founder.replies[-1].text, -GROUP)])
    assert (await colleague.say("мои книги")).has("class showing 84 1")
