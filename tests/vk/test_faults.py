"""What VK and the network answer when things go wrong."""

import asyncio
from dataclasses import replace

import pytest

from tests.harness import QUICK, query, until
from tests.loopback import Fault
from tests.vk.loopback import KEY
from tests.vk.user import VkUser, settled


@pytest.mark.parametrize(
    "action", [6, 9, 10, 27, 29, 43, 995, "drop", "lost", "garbage", "502", {}, {"error": "?"}], ids=str
)
async def test_a_passing_fault_costs_no_reply_and_shows_none_twice(vk, user, caplog, action):
    vk.faults += [Fault("messages.send", action), Fault("poll", action)]
    await user.say("Гоголь; Нос; 84", "Чехов; Степь; 84")
    assert [message.lines[1] for message in vk.shown[1]] == ["Г58", "Ч-56"]
    assert [word for word in ("Traceback", KEY, vk.poll_key) if word in caplog.text] == []


@pytest.mark.parametrize("action", ["drop", "garbage", "502"])
async def test_failed_polls_spend_no_call_for_a_new_server(vk, user, action):
    await user.say("Гоголь")
    asked = len(vk.called("groups.getLongPollServer"))
    vk.faults.append(Fault("poll", action, times=10))
    assert (await user.say("Чехов", "Шолохов")).lines[0] == "Ш78"
    assert len(vk.called("groups.getLongPollServer")) == asked


async def test_a_server_that_stays_silent_is_given_up_for_another(vk, idle_bot, alone):
    vk.faults.append(Fault("poll", "drop", times=float("inf"), when=lambda query: query["key"] != "poll-key-new"))
    await idle_bot.start(waits=replace(QUICK, outage=0.5), **alone)
    await until(lambda: vk.called("poll"))
    vk.poll_key = "poll-key-new"
    assert (await VkUser(idle_bot, vk).say("Шолохов")).lines[0] == "Ш78"


@pytest.mark.parametrize(
    "method", ["groups.getLongPollSettings", "groups.getTokenPermissions", "messages.getConversations", "messages.edit"]
)
async def test_a_method_that_is_closed_to_communities_does_not_stop_the_channel(vk, idle_bot, alone, method):
    vk.faults.append(Fault(method, 27, times=float("inf")))
    user = VkUser(await idle_bot.start(**alone), vk)
    await user.say("Шолохов; Тихий Дон; 84")
    assert (await user.press("editions", "edition bg-1981")).lines[1] == "Ш83"


async def test_a_key_that_is_revoked_with_error_27_is_named_and_its_reply_waits(vk, bot, user, caplog):
    vk.faults.append(Fault("messages.send", 27, times=float("inf")))
    user.post("Гоголь; Нос; 84")
    await until(lambda: len(vk.called("messages.send")) > 6)
    vk.faults.clear()
    assert (await until(lambda: vk.shown[1]))[0].lines[1] == "Г58"
    assert "AUTHORSIGN_VK_TOKEN has been revoked" in caplog.text


async def test_a_call_that_hangs_is_made_again(vk, idle_bot, alone):
    await idle_bot.start(waits=replace(QUICK, call=1), **alone)
    vk.faults.append(Fault("messages.send", "hang"))
    assert (await VkUser(idle_bot, vk).say("Шолохов")).lines[0] == "Ш78"


async def test_a_reply_outlasts_a_long_limit_and_a_restart(vk, bot, user, alone):
    vk.faults.append(Fault("messages.send", 29, times=float("inf")))
    user.post("Гоголь; Нос; 84")
    await until(lambda: len(vk.called("messages.send")) > 6)
    await bot.stop()
    vk.faults.clear()
    await bot.start(**alone)
    await settled(bot, vk)
    assert ([message.lines[1] for message in vk.shown[1]], bot.books("copies")) == (["Г58"], [(1,)])


async def test_a_crowd_is_answered_within_vks_limit(vk, idle_bot, alone):
    vk.calls_a_second = 20
    await idle_bot.start(rate_limit=30, **alone)
    for user_id in range(1, 31):
        VkUser(idle_bot, vk, user_id).post("Шолохов")
    await settled(idle_bot, vk)
    assert [len(vk.shown[user_id]) for user_id in range(1, 31)] == [1] * 30
    moments = [moment for moment, method, _ in vk.calls if method == "messages.send"]
    assert moments[-1] - moments[0] > 1


@pytest.mark.parametrize("code", [900, 901, 902])
async def test_a_user_who_cannot_be_written_to_holds_up_nobody(vk, bot, user, code):
    vk.blocked[user.id] = code
    assert await user.say("Гоголь; Нос; 84", "выгрузи") is None
    assert (await VkUser(bot, vk, 2).say("Шолохов")).lines[0] == "Ш78"
    del vk.blocked[user.id]
    assert (await user.say("мои книги")).has("class showing 84 1")
    assert query(bot.db, "SELECT 1 FROM inbox WHERE state = 'failed'") == []


@pytest.mark.parametrize("code", [909, 9, 100, 15])
async def test_a_message_that_vk_will_not_edit_is_sent_anew(vk, bot, user, code):
    card = await user.say("Шолохов; Тихий Дон; 84")
    vk.faults.append(Fault("messages.edit", code, times=2))
    assert (await user.press("editions", "edition bg-1981")).lines[1] == "Ш83"
    assert (len(user.screen), user.screen[0]) == (3, card)


async def test_with_bot_features_off_the_log_says_so_and_a_typed_label_works(vk, bot, user, caplog):
    vk.bot_features_on = False
    assert (await user.say("Гоголь; Нос; 84")).lines[-1] == "[Отменить] [Ещё…]"
    await user.say("Отменить")
    assert (bot.stored(), "Возможности ботов" in caplog.text) == ([], True)


async def test_telegram_goes_on_through_an_outage_of_vk_and_vk_through_telegrams(api, vk, idle_bot):
    await vk.stop()
    await idle_bot.start(ready=False, **vk.settings)
    await until(idle_bot.db.with_name("authorsign.db-heard").exists)
    assert (await idle_bot.user().say("Шолохов")).lines[0] == "Ш78"
    await asyncio.gather(api.stop(), vk.start())
    assert (await VkUser(idle_bot, vk).say("Гоголь")).lines[0] == "Г58"
    await api.start()
