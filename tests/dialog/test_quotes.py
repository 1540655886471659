"""Words that reply to an earlier message."""

import pytest

from tests.loopback import BOT

BOOKS = ["Чехов; Чайка; 84", "Чехов; Степь; 84", "Чехов; Чайка; 83"]


async def reply_to(user, quoted, text):
    return await user.send(text=text, reply_to_message=user.message(text=quoted))


@pytest.mark.parametrize("place", range(len(BOOKS)))
async def test_they_change_the_book_of_that_card(bot, user, place):
    cards = [await user.say(book) for book in BOOKS]
    await reply_to(user, cards[place].text, "25 экз.")
    assert bot.books("copies") == [(25 if one == place else 1,) for one in range(len(BOOKS))]


async def test_they_change_the_book_of_her_own_message(bot, user):
    await user.say("Чехов; Чайка; 84", "Горький; Мать; 84")
    await reply_to(user, "Чехов; Чайка; 84", "удали")
    assert bot.books("title") == [("Мать",)]


@pytest.mark.parametrize("text", ["удали", "25 экз.", "ошиблась, раздел 83"])
async def test_under_the_card_of_a_book_that_is_gone_they_change_no_other(bot, user, text):
    card = await user.say("Чехов; Чайка; 84")
    await user.say("удали", "Чехов; Степь; 84")
    await reply_to(user, card.text, text)
    assert bot.books("label, title, copies") == [("84", "Степь", 1)]


async def test_a_reply_to_the_last_card_or_question_is_as_any_message(bot, user):
    await reply_to(user, (await user.say("Чехов Чайка")).text, "84")
    await reply_to(user, (await user.press("Ещё…", "В другой раздел")).text, "83")
    assert bot.stored() == [("83", "Ч-56", "Чайка")]


async def test_in_reply_to_the_last_card_its_buttons_labels_still_work(bot, user):
    card = await user.say("Менделеев Д. И.; Основы химии; 54", "Меншуткин Б. Н.; Курс общей химии; 54")
    await reply_to(user, card.text, "оставить так")
    assert bot.books("sign, left_so")[1] == ("М50", 1)


async def test_a_forwarded_card_is_not_stored_line_by_line(bot, user):
    card = await bot.user(2).say("Шолохов; Тихий Дон; 84")
    reply = await user.send(text=card.text, forward_origin={"type": "user", "date": 1, "sender_user": BOT})
    assert ("Напишите, например" in reply.text, bot.stored()) == (True, [])
