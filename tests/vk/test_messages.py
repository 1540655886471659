"""What only VK's messages have, either way."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signbot.connectors.vk import markup
from signbot.dialog.conversation import Dialog
from signbot.events import Button, Reply
from signbot.richtext import joined
from tests.dialog.test_buttons import SHELF
from tests.vk import limits
from tests.vk.loopback import GROUP
from tests.vk.replies import vk_faults
from tests.vk.user import VkUser


@pytest.mark.parametrize("content", [{"text": "Start", "payload": '{"command":"start"}'}, {"text": "Начать"}])
async def test_the_start_button_brings_the_keyboard(user, content):
    assert (await user.send(**content)).keyboard[0][0] == "Мои книги"


@pytest.mark.parametrize("payload", ["{", "[]", '{"press": 1}', '{"button": "1"}'])
async def test_a_button_of_another_bots_is_only_its_words(user, payload):
    assert (await user.send("Шолохов", payload=payload)).lines[0] == "Ш78"


async def test_a_forwarded_book_is_signed_and_a_sticker_is_answered(user):
    assert (await user.send(fwd_messages=[user.forwarded("Гоголь; Нос; 84")])).lines[:2] == ["84", "Г58"]
    assert (
        "текст"
        in (await user.send(attachments=[{"type": "sticker", "sticker": {"inner_type": "base_sticker_new"}}])).text
    )


async def test_the_bots_own_card_is_no_list_of_books_but_tells_which_book_she_means(bot, user):
    card = user.forwarded((await user.say("Чехов; Чайка; 84")).text, -GROUP)
    await user.say("Горький; Мать; 84")
    assert "Напишите, например" in (await user.send(fwd_messages=[card])).text
    await user.say("Бунин; Суходол; 84")
    await user.send("25 экз.", reply_message=card)
    assert bot.books("title, copies") == [("Чайка", 25), ("Мать", 1), ("Суходол", 1)]


async def test_the_communitys_name_before_a_book_is_not_its_author(user):
    assert (await user.say(f"[club{GROUP}|Библиотека], Чехов; Чайка; 84")).lines[1:3] == ["Ч-56", "Чехов. Чайка"]


async def test_the_button_that_prints_is_in_sight(user):
    await user.say("Гоголь; Нос; 84", "ярлыки")
    assert (await user.press("labelsheet new")).has("print")
    await user.press("print")
    assert user.document[1].startswith(b"%PDF")


async def test_an_app_with_no_buttons_under_messages_gets_them_as_words(bot, user):
    user.client["inline_keyboard"] = False
    card = await user.say("Гоголь; Нос; 84")
    assert (card.buttons, card.lines[-1]) == ({}, "[Отменить] [Ещё…]")
    await user.say("Отменить")
    assert bot.stored() == []


async def test_a_button_that_her_app_could_not_press_is_pressed(bot, user):
    pressed = (await user.say("Гоголь; Нос; 84")).button("unenter")["payload"]
    await user.send(payload=json.dumps({"command": "not_supported_button", "payload": pressed}))
    assert bot.stored() == []


async def test_an_app_without_callback_buttons_can_press_them_all(vk, bot):
    user = VkUser(bot, vk, has_callbacks=False)
    await user.say("Шолохов; Тихий Дон; 84")
    assert (await user.press("editions", "edition bg-1981")).lines[1] == "Ш83"
    await user.press("book", "count 2")
    assert bot.books("sign, copies") == [("Ш83", 2)]


async def test_the_other_buttons_outlive_a_restart_and_are_hers_alone(vk, bot, user, alone):
    await user.upload(";".join(["Автор", "Заглавие", *"АБВГДЕЖЗИК"]) + "\nГоголь;Нос" + ";х" * 10)
    first = await user.press("columns", "role author")
    await bot.restart(**alone)
    second = await user.press("otherbuttons 1")
    assert (second.id, second.text, second.has("column author 0")) == (first.id, first.text, True)
    assert (await user.press("otherbuttons 0")).buttons == first.buttons
    stranger = VkUser(bot, vk, 2)
    assert await stranger.push(first.button("otherbuttons"), await stranger.say("Шолохов")) is None


async def test_every_kind_of_button_that_can_be_reached_is_shown_and_works(vk, bot, user):
    queue, pressed = [await user.say(message) for message in SHELF], []
    while queue:
        message = queue.pop(0)
        for action in message.buttons.values():
            verb = message.data[action["label"]].partition(":")[0]
            if verb != "forget" and pressed.count(verb) < 2:
                pressed.append(verb)
                reply = await user.push(action, message)
                assert reply or user.toast, action
                queue += user.replies
    assert len(set(pressed)) > 35


async def test_a_long_reply_comes_whole_with_its_buttons_last(user, monkeypatch):
    lines = [f"{number}. Повесть о лесе" for number in range(300)]

    async def respond(*_):
        return [Reply(joined(lines), [[Button("Дальше", "data")]])]

    monkeypatch.setattr(Dialog, "respond", respond)
    await user.say("мои книги")
    assert [line for reply in user.replies for line in reply.lines] == lines
    assert [list(reply.buttons) for reply in user.replies] == [[], ["Дальше"]]


@pytest.mark.parametrize("text", ["строка 🌲\n" * 1000 + "конец", "🌲" * 5000, "@a " * 1364 + "@a"])
def test_a_long_text_is_divided_and_loses_nothing(text):
    parts = [limits.visible(part) for part in markup.messages_for(text)]
    assert (len(parts) > 1, "".join("".join(parts).split())) == (True, "".join(text.split()))


WORDS = st.lists(st.sampled_from(["Нос ", "\n", "🌲" * 400, "[id1", "|", "]", "@", "*", "all", "&", "lt;", "<", "br"]))
LABELS = WORDS.map(lambda words: "Я" + "".join(words))


@settings(deadline=None)
@given(LABELS, st.lists(st.lists(LABELS, min_size=1, max_size=8), max_size=9))
def test_any_reply_at_all_is_within_the_limits(text, rows):
    buttons = [[Button(label, "x" * 64) for label in row] for row in rows]
    assert list(vk_faults(Reply(joined([text * 3]), buttons, toast=text))) == []


def test_a_long_label_keeps_its_sign_and_a_long_toast_its_beginning():
    _, [[action]] = limits.keyboard(markup.inline_keyboard([[("🌲" * 30 + " → Х21", "data")]], has_callbacks=True))
    assert action["label"] == "🌲" * 13 + "…🌲🌲🌲 → Х21"
    assert limits.toast(markup.snackbar("🌲" * 50)) == "🌲" * 44 + "…"
