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
    await user.say("да")
    assert bot.books("title") == [("Мать",)]


@pytest.mark.parametrize("text", ["удали", "25 экз.", "ошиблась, раздел 83"])
async def test_under_the_card_of_a_book_that_is_gone_they_change_no_other(bot, user, text):
    card = await user.say("Чехов; Чайка; 84")
    await user.say("отмена", "Чехов; Степь; 84")
    await reply_to(user, card.text, text)
    assert bot.books("label, title, copies") == [("84", "Степь", 1)]


@pytest.mark.parametrize("text", ["отмена", "удали", "да", "перенеси в 83.3", "в раздел 83", "3 экз.", "верни"])
async def test_under_an_earlier_list_they_change_nothing_and_say_so(bot, user, text):
    books = "Чехов Чайка 84\nГорький Мать 84"
    summary = await user.say(books)
    for number, quoted in enumerate([summary.text, books]):
        await user.say(f"; Опус {number}; 84")
        before = bot.books("label, title, copies")
        assert (await reply_to(user, quoted, text)).text.startswith("Ничего не менял")
        assert bot.books("label, title, copies") == before


async def test_the_last_list_is_undone_in_reply_to_it(bot, user):
    await reply_to(user, (await user.say("Чехов Чайка 84\nГорький Мать 84")).text, "отмена")
    assert bot.stored() == []


async def test_a_class_stores_an_earlier_look_up_and_a_new_book_is_a_new_book(bot, user):
    card = await user.say("Гоголь Нос")
    await user.say("Тургенев Муму")
    await reply_to(user, card.text, "84")
    await reply_to(user, "Ярлыки готовы.", "Бунин Деревня 83")
    assert bot.books("label, title") == [("84", "Нос"), ("83", "Деревня")]


async def test_a_reply_to_the_last_card_or_question_is_as_any_message(bot, user):
    await reply_to(user, (await user.say("Чехов Чайка")).text, "84")
    await reply_to(user, (await user.press("book", "move")).text, "83")
    assert bot.stored() == [("83", "Ч-56", "Чайка")]


async def test_in_reply_to_the_last_card_its_buttons_labels_still_work(bot, user):
    card = await user.say("Менделеев Д. И.; Основы химии; 54", "Меншуткин Б. Н.; Курс общей химии; 54")
    await reply_to(user, card.text, "оставить так")
    assert bot.books("sign, left_so")[1] == ("М50", 1)


async def test_a_forwarded_card_is_not_stored_line_by_line(bot, user):
    card = await bot.user(2).say("Шолохов; Тихий Дон; 84")
    reply = await user.send(text=card.text, forward_origin={"type": "user", "date": 1, "sender_user": BOT})
    assert ("Напишите, например" in reply.text, bot.stored()) == (True, [])
