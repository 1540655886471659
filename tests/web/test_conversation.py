"""The page as a chat, over plain HTTP."""

import asyncio
import gzip
import re
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from authorsign import resolve
from signbot.language import translator
from signbot.store import transcripts, upkeep
from tests.harness import QUICK, everything_on_disk, query, until
from tests.photos import needs_tesseract
from tests.photos.pages import page_named
from tests.photos.phone import photo_of


def titles(bot):
    return [title for (title,) in query(bot.db, "SELECT title FROM books WHERE state = 1 ORDER BY id")]


@pytest.mark.parametrize(
    ("wish", "language"),
    [
        ("uk-UA,uk;q=0.9,ru;q=0.8", "uk"),
        ("de, en;q=0.3, bg;q=0.7", "bg"),
        ("kk", "ru"),
        ("fr", "en"),
        ("uk;q=0, *", "ru"),
        ("", "ru"),
    ],
)
async def test_the_language_follows_the_browser(bot, visit, wish, language):
    page = await visit(wish).open()
    assert (page.tree.get("lang"), page.tree.findtext(".//h1")) == (language, translator(language).plain("page-title"))


async def test_her_own_choice_of_language_holds_for_the_whole_page(visitor):
    page = await visitor.say("на български")
    assert (page.tree.get("lang"), page.labelled("Моите книги")) == ("bg", {"text": "Моите книги"})


@pytest.mark.parametrize(
    ("language", "edition", "authors"),
    [
        ("ru", "ru", "Бунин Гоголь Лесков Пушкин Толстой Чехов Шолохов"),
        ("en", "ru", "Бунин Гоголь Лесков Пушкин Толстой Чехов Шолохов"),
        ("uk", "uk", "Гончар Костенко Стус Українка Франко Шевченко"),
        ("bg", "bg-1981", "Ботев Вазов Димов Каралийчев Талев Яворов"),
    ],
)
def test_the_picture_of_a_shelf_has_true_signs(language, edition, authors):
    signs = [resolve(author, edition).sign for author in authors.split()]
    assert translator(language).plain("page-shelf").split() == signs


async def test_a_users_text_stays_text(visitor):
    text = 'Гоголь; Нос <script>x</script> & "{{ 7*7 }}" </textarea>; 84'
    page = await visitor.say(text)
    assert (page.said, page.last.split("\n")[2]) == ([text], 'Гоголь. Нос <script>x</script> & "{{ 7*7 }}" </textarea>')
    page = await visitor.post(token="wrong", text=text)
    assert (page.box, page.tree.xpath("//script[not(@src)]")) == (text, [])


async def test_a_form_sent_again_acts_once_even_at_once_or_after_a_restart(bot, port, visitor):
    await visitor.say("Гоголь; Нос; 84")
    token = visitor.page.field("token")
    await asyncio.gather(*(visitor.post(token, text="ещё один экземпляр") for _ in range(3)))
    await bot.restart(web_port=port)
    page = await visitor.post(token, text="ещё один экземпляр")
    assert (len(page.said), len(page.replies), query(bot.db, "SELECT copies FROM books")) == (2, 2, [(2,)])
    await visitor.say("ещё один экземпляр")
    await visitor.post(token, text="Чехов; Степь; 84")  # after «Back»
    assert query(bot.db, "SELECT copies FROM books") == [(3,), (1,)]


async def test_an_edit_corrects_the_book_and_both_messages(bot, visitor):
    page = await visitor.say("Шлохов; Тихий Дон; 84")
    page = await visitor.post(text="Чехов; Сте", pencil=page.tree.xpath("//button[@class='edit']/@value")[0])
    assert page.box == "Шлохов; Тихий Дон; 84"
    page = await visitor.post(text="Шолохов; Тихий Дон; 84", edit=page.field("edit"), aside=page.field("aside"))
    assert page.box == "Чехов; Сте"
    assert (page.said, [reply[:6] for reply in page.replies]) == (["Шолохов; Тихий Дон; 84"], ["84\nШ78"])
    assert query(bot.db, "SELECT sign FROM books") == [("Ш78",)]


async def test_a_toast_is_shown_once(visitor):
    await visitor.say("Гоголь; Нос; 84")
    undo = visitor.page.button("book")
    await visitor.press("unenter")
    assert (await visitor.post(**undo)).notice == "Эта книга уже удалена"
    assert (await visitor.open()).notice == ""


async def test_a_page_stays_small_and_leads_to_the_rest(visitor):
    for number in range(1, 41):
        await visitor.say(f"Лондон; Повесть {number}; 84" if number % 4 else "/help")
    page = await visitor.open()
    parts = [page, *[await visitor.request("GET", path) for path in set(re.findall(r'"(/static/.+?)"', page.source))]]
    assert (len(parts), page.tree.xpath("//@src | //link/@href", smart_strings=False)[0][0]) == (4, "/")
    assert sum(len(part.source.encode()) for part in parts) <= 30_000
    assert len(gzip.compress(page.source.encode())) < 5_000
    said, card = page.said, None
    while earlier := page.tree.xpath("//a[@class='more'][not(@id)]/@href"):
        page = await visitor.open(earlier[0])
        said = page.said + said
        card = page
    assert (len(said), said[0]) == (40, "Лондон; Повесть 1; 84")
    assert any("Запись удалена" in reply for reply in (await visitor.post(**card.button("unenter"))).replies)


async def test_what_cannot_be_taken_stays_in_the_box(bot, visitor):
    await visitor.say("Гоголь; Нос; 84")
    long = "Чехов; Степь; 84\n" * 1000
    page = await visitor.say(long)
    assert (page.status, page.box, "слишком длинно" in page.notice) == (413, long, True)
    with closing(sqlite3.connect(bot.db, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        page = await visitor.say("Чехов; Степь; 84")
    assert (page.status, page.box) == (503, "Чехов; Степь; 84")
    visitor.session.cookie_jar.clear()
    page = await visitor.say("Чехов; Степь; 84")
    assert (page.status, page.box, "cookie" in page.notice, titles(bot)) == (403, "Чехов; Степь; 84", True, ["Нос"])


async def test_long_work_shows_its_progress_and_then_gives_way_to_the_answer(idle_bot, port, visit):
    await idle_bot.start(replace(QUICK, progress=0), web_port=port)
    visitor, bars = visit(), []
    rows = "".join(f"Лондон;Повесть {number};84\n" for number in range(3000))
    token = (await visitor.open()).field("token")
    sending = asyncio.create_task(visitor.post(token, file=("список.csv", f"Автор;Заглавие;Раздел\n{rows}".encode())))
    while not sending.done():
        bars += (await visitor.request("GET")).tree.xpath("//progress/@value")
    page = await sending
    assert (bool(bars), page.tree.xpath("//progress"), len(page.replies), len(page.files)) == (True, [], 2, 1)


@needs_tesseract
async def test_a_photo_with_a_caption_is_read_and_not_kept(bot, visitor):
    photo = photo_of(page_named("ru-card-paustovsky"))
    page = await visitor.post(text="84", file=("IMG_1.jpg", photo))
    assert (len(page.replies), "Золотая роза" in page.last) == (1, True)
    assert query(bot.db, "SELECT count(*) FROM blobs") == [(0,)]
    await until(lambda: photo[20_000:20_050] not in everything_on_disk(bot.db))
    assert "Записано" in (await visitor.press("confirm")).last
    assert query(bot.db, "SELECT label, sign FROM books b JOIN classes c ON c.id = b.class_id") == [("84", "П21")]


async def test_a_look_leaves_nothing_and_a_look_up_nothing_for_long(bot, visit):
    await visit().open()
    assert query(bot.db, "SELECT count(*) FROM members") == [(0,)]
    await visit().say("Паустовский")
    await visit().say("Гоголь; Нос; 84")
    chooser = visit()
    await chooser.say("/settings")
    await chooser.press("setting edition", "set edition ru-1948")
    query(bot.db, "UPDATE members SET visit_until = visit_until - 86401 WHERE visit_until")
    await until(lambda: "Паустовский".encode() not in everything_on_disk(bot.db))
    assert query(bot.db, "SELECT edition FROM libraries ORDER BY id") == [("ru",), ("ru-1948",)]
    assert titles(bot) == ["Нос"]


async def test_forget_takes_the_conversation_and_its_files(bot, visitor):
    await visitor.post(file=("list.csv", "Автор;Заглавие\nГоголь;Секретный вий".encode()))
    (file,) = (await visitor.say("Гоголь; Секретный нос; 84", "/forget")).files
    assert (await visitor.press("forget")).replies == ["Всё стёрто."]
    assert (await visitor.open(file)).status == 404
    await until(lambda: "Секретный".encode() not in everything_on_disk(bot.db))


async def test_a_kill_loses_no_message_and_shows_no_reply_twice(process, port, visit):
    await process.start(token="", web_port=port)
    visitor = visit()
    token = (await visitor.open()).field("token")
    books = [{"token": token, "text": f"; Опус {number}; {number}"} for number in range(10, 25)]
    sending = asyncio.gather(*(visitor.request("POST", data=book) for book in books), return_exceptions=True)
    await until(lambda: titles(process))
    await process.stop()
    await sending
    await process.start(token="", web_port=port)
    for book in books:
        await visitor.post(**book)
    assert len(titles(process)) == 15
    assert query(process.db, "SELECT own, count(*) FROM transcripts GROUP BY own") == [(0, 15), (1, 15)]


async def test_only_the_latest_messages_and_files_are_kept(bot, visitor, monkeypatch):
    monkeypatch.setattr(transcripts, "_MOST_MESSAGES", 5)
    monkeypatch.setattr(transcripts, "_MOST_FILES", 1)
    page = await visitor.say("Гоголь; Нос; 84", "Чехов; Степь; 84", "/export")
    assert (page.said, len(page.files)) == (["Чехов; Степь; 84", "/export"], 1)
    assert page.replies[-2].endswith("books.xlsx. Этого файла здесь уже нет. Попросите его заново.")
    monkeypatch.setattr(upkeep, "_KEPT", {rows: -60 for rows in upkeep._KEPT if rows.startswith("transcripts")})
    await until(lambda: not query(bot.db, "SELECT 1 FROM transcripts"))
    assert ((await visitor.open()).replies, titles(bot)) == ([], ["Нос", "Степь"])
