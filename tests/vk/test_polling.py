"""Nothing is lost or applied twice, whatever happens to the process or to VK's events."""

import gzip
import time

import pytest

from tests.cases import ROOT
from tests.harness import everything_on_disk, query, until
from tests.loopback import Fault
from tests.vk.loopback import GROUP, KEY
from tests.vk.user import VkUser, settled

USERS, BOOKS_EACH = 20, 10


def answered(user):
    """The author and title on each card that she has been sent."""
    return [message.lines[2] for message in user.vk.shown[user.id]]


async def test_over_kills_every_message_is_stored_once_and_answered_once(vk, process, alone):
    await process.start(**alone)
    await process.stop()
    users = [VkUser(process, vk, user_id) for user_id in range(1, USERS + 1)]
    titles = [f"Опус {number}" for number in range(BOOKS_EACH)]
    for title in titles:
        for user in users:
            user.post(f"; {title}; 84")

    def shown():
        return sum(map(len, vk.shown.values()))

    for limit in (10, 70, 130):
        vk.on_message = lambda _, limit=limit: process.task and shown() >= limit and process.task.kill()
        await process.start(ready=False, **alone)
        await until(lambda: process.task.poll() is not None)
        assert (await process.stop(), shown() < USERS * BOOKS_EACH) == (-9, True)
        if limit == 10:
            vk.drop_events()
    vk.on_message = None
    await process.start(**alone)
    await settled(process, vk)
    assert [answered(user) for user in users] == [titles] * USERS
    assert [process.books("title, copies", user.id) for user in users] == [[(one, 1) for one in titles]] * USERS
    assert len(vk.called("messages.send")) > shown(), "no reply was in flight at a kill"
    assert [word for word in ("Traceback", KEY, vk.poll_key) if word in process.log.read_text()] == []


async def test_a_restart_goes_on_from_its_place_with_taps_and_edits(vk, bot, user, alone):
    card = await user.say("Гоголь; Нос; 84", "Чехов; Степ; 84")
    await bot.stop()
    vk.put("message_edit", user.sent | {"text": "Чехов; Степь; 84"})
    user.post_press(user.screen[0].button("unenter")["payload"], user.screen[0])
    histories = len(vk.called("messages.getHistory"))
    await bot.start(**alone)
    await settled(bot, vk)
    assert (bot.stored(), vk.messages[1][card.id].lines[2]) == ([("84", "Ч-56", "Степь")], "Чехов. Степь")
    assert len(vk.called("messages.getHistory")) == histories


@pytest.mark.parametrize("failed", [1, 2, 3, 4, "what"])
async def test_each_failed_code_is_survived(vk, bot, user, alone, failed):
    await user.say("Гоголь; Нос; 84")
    await bot.stop()
    user.post("Чехов; Степь; 84")
    if failed in (1, 3):
        vk.drop_events()
    if failed != 1:
        vk.faults.append(Fault("poll", {"failed": failed}, times=3))
    await bot.start(**alone)
    await settled(bot, vk)
    vk.poll_key = "poll-key-1"
    await user.say("Бунин; Суходол; 84")
    assert answered(user) == ["Гоголь. Нос", "Чехов. Степь", "Бунин. Суходол"]


async def test_catching_up_finds_a_message_that_a_late_reply_has_covered(vk, bot, user, alone):
    await user.say("Гоголь; Нос; 84")
    await bot.stop()
    query(bot.db, "DELETE FROM inbox")  # as it is three days later
    user.post("Чехов; Степь; 84")
    vk.write(user.id, "Ответ администратора", from_id=-GROUP, out=1)
    vk.drop_events()
    await bot.start(**alone)
    await settled(bot, vk)
    assert answered(user) == ["Гоголь. Нос", "Чехов. Степь"]


async def test_catching_up_reads_past_the_first_page_of_conversations_and_of_messages(vk, bot, user, alone):
    await bot.stop()
    user.post("Гоголь; Нос; 84")
    for _ in range(201):
        vk.write(user.id, "Рассылка", from_id=-GROUP, out=1)
    for reader in range(2, 203):
        vk.write(reader, "Рассылка", from_id=-GROUP, out=1)
    vk.drop_events()
    await bot.start(**alone)
    await settled(bot, vk)
    assert (answered(user), [reader for reader, shown in vk.shown.items() if shown]) == (["Гоголь. Нос"], [1])


async def test_an_outage_amid_catching_up_loses_nothing(vk, bot, user, alone):
    await bot.stop()
    user.post("Гоголь; Нос; 84")
    vk.drop_events()
    vk.faults.append(Fault("messages.getHistory", 10, times=float("inf")))
    await bot.start(**alone)
    await until(lambda: len(vk.called("messages.getHistory")) > 2)
    await bot.stop()
    vk.faults.clear()
    await bot.start(**alone)
    await settled(bot, vk)
    assert answered(user) == ["Гоголь. Нос"]


async def test_the_first_start_leaves_a_communitys_old_and_answered_messages_alone(vk, idle_bot, alone):
    vk.clock = lambda: time.time() - 3600
    vk.write(7, "Продлите, пожалуйста, Тихий Дон")
    vk.clock = time.time
    user = VkUser(idle_bot, vk)
    user.post("Гоголь; Нос; 84")
    vk.clock = lambda: time.time() + 2
    vk.write(8, "Вы сегодня работаете?")
    vk.write(8, "До шести", from_id=-GROUP, out=1)
    await idle_bot.start(**alone)
    await settled(idle_bot, vk)
    await idle_bot.stop()
    user.post("Чехов; Степь; 84")
    vk.drop_events()
    await idle_bot.start(**alone)
    await settled(idle_bot, vk)
    assert (answered(user), vk.shown[7], vk.shown[8]) == (["Гоголь. Нос", "Чехов. Степь"], [], [])


async def test_an_event_that_comes_twice_acts_once(vk, bot, user):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "count 2")
    before = list(vk.shown[1])
    for event in list(vk.events):
        vk.put_as_it_is(event)
    await settled(bot, vk)
    assert (vk.shown[1], bot.books("copies")) == (before, [(2,)])


async def test_what_is_not_a_private_message_is_passed_over(vk, bot, user):
    for content in ({"from_id": 1, "peer_id": 2_000_000_001}, {"from_id": -GROUP, "out": 1}):
        message = vk.write(1, "Чехов; Степь; 84", **content)
        vk.put("message_new", {"message": message, "client_info": user.client})
        vk.put("message_edit", message)
    for event in (None, [], {}, {"type": "message_new", "object": 1}, {"type": "message_event", "object": {}}):
        vk.put_as_it_is(event)
    await user.say("Гоголь; Нос; 84")
    assert answered(user) == ["Гоголь. Нос"]


async def test_forget_leaves_her_id_nowhere(vk, bot):
    user = VkUser(bot, vk, 987654321)
    await user.say("Гоголь; Нос; 84", "/forget")
    await user.press("forget")
    await until(lambda: b"987654321" not in everything_on_disk(bot.db))


async def test_format_6_keeps_its_place_its_waiting_updates_and_its_pages_of_buttons(vk, idle_bot, alone):
    idle_bot.db.write_bytes(gzip.decompress((ROOT / "tests" / "store" / "format-6.db.gz").read_bytes()))
    for table in ("handles", "blobs"):  # as of today, however old the fixture grows
        query(idle_bot.db, f"UPDATE {table} SET created = ?", int(time.time()))
    chooser, waiting = VkUser(idle_bot, vk, 71), VkUser(idle_bot, vk, 72)
    vk.clock = lambda: 1798170500
    for text in ("Бунин; Суходол; 84", "Куприн; Олеся; 84", "Лесков; Левша; 84"):
        vk.write(waiting.id, text)
    vk.write(chooser.id, "Шолохов; Тихий Дон; 84")
    await idle_bot.start(**alone)
    await settled(idle_bot, vk)
    assert answered(waiting) == ["Бунин. Суходол", "Куприн. Олеся", "Лесков. Левша"]
    assert (vk.called("poll")[0]["ts"], vk.called("messages.send")[0]["random_id"]) == ("6", "1675532257")
    question = await chooser.say("спасибо")
    await chooser.push({"type": "callback", "payload": '{"press": "otherbuttons:30944900592796:1"}'}, question)
    await chooser.press("column showing Графа 11", "rerun")
    assert "Ч-56" in chooser.document[1].decode()
