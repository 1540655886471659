"""The files that the bot keeps have caps, and go with whatever names them."""

import pytest

from signbot.store import blobs, database
from tests.harness import everything_on_disk, query, until

LIST = "Автор;Заглавие;ББК\n" + "Гоголь;Нос;84\n" * 300


def kept(bot):
    return query(bot.db, "SELECT count(*), total(length(content)) FROM blobs")[0]


async def test_a_repeated_form_keeps_its_file_once(bot, visitor):
    token = (await visitor.open()).field("token")
    await visitor.post(token, file=("list.csv", LIST.encode()))
    once = kept(bot)
    await visitor.post(token, file=("list.csv", LIST.encode()))
    assert kept(bot) == once


@pytest.mark.parametrize(("cap", "cause"), [("library", "вашей библиотеки"), ("all", "У бота")])
async def test_an_upload_past_a_cap_is_refused_and_old_files_make_room(bot, user, monkeypatch, cap, cause):
    monkeypatch.setitem(blobs.MOST, cap, int(2.5 * len(LIST.encode())))
    for _ in range(2):
        assert (await user.upload(LIST)).has("takein")
    assert cause in (await user.upload(LIST)).text
    query(bot.db, "UPDATE blobs SET created = created - 7200")
    assert (await user.upload(LIST)).has("takein")
    assert kept(bot)[0] == 2


async def test_the_page_refuses_an_upload_past_the_cap(bot, visitor, monkeypatch):
    monkeypatch.setitem(blobs.MOST, "all", 100)
    assert "кончилось место для файлов" in (await visitor.post(file=("list.csv", LIST.encode()))).source
    assert kept(bot) == (0, 0)


async def test_forget_takes_the_files_of_an_account_that_has_joined_hers(bot, user, visitor):
    await visitor.post(file=("list.csv", LIST.replace("Нос", "Xyzzy").encode()))
    await user.say("/library")
    code = (await user.press("devices", "invite device")).text
    await visitor.say(code)
    await user.say("/forget")
    await user.press("forget")
    assert kept(bot) == (0, 0)
    await until(lambda: b"Xyzzy" not in everything_on_disk(bot.db))


async def test_replies_are_shown_after_the_clock_has_been_set_back(bot, port, visitor, monkeypatch):
    await visitor.say("Гоголь; Нос; 84", "привет", "помощь")
    monkeypatch.setattr(database, "ID_EPOCH", database.ID_EPOCH + 3600)
    await bot.restart(web_port=port)
    assert "Ч-56" in (await visitor.say("Чехов")).last
