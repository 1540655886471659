"""What browsers had in the releases that brought formats 5 and 9."""

import gzip
import time

from tests.cases import ROOT
from tests.harness import query, until

LINK = "/signin/46nnu98vxgjmssfc8tt8bhayn3"
COLLEAGUES_COOKIE = "Oiwj91gBRpyc0b49hPBxCZm1jCkfEI6YaovvSLp2joo"


async def test_a_cookie_a_conversation_a_file_and_a_sign_in_link_go_on_working(idle_bot, port, visit):
    idle_bot.db.write_bytes(gzip.decompress((ROOT / "tests" / "store" / "format-5.db.gz").read_bytes()))
    for table in ("transcripts", "changes"):  # as of today, however old the fixture grows
        query(idle_bot.db, f"UPDATE {table} SET created = ?", int(time.time()))
    await idle_bot.start(token="", web_port=port, web_invite_only=True)
    colleague, founder = visit(Cookie=f"authorsign={COLLEAGUES_COOKIE}"), visit()
    page = await colleague.open()
    assert "Л76 — Лондон Д. Морской волк" in page.last
    assert "Морской волк" in (await colleague.request("GET", page.files[0])).source
    assert "Запись удалена" in (await colleague.press("remove")).last
    await founder.follow(LINK)
    members = (await founder.say("/library")).last.split("\n")
    assert members[:2] == ["Ваша библиотека. Книг: 1.", "1. Chrome, Android (вы) — основатель"]
    assert members[2].startswith("2. Ольга")


async def test_format_9_keeps_a_form_that_waited_a_doubt_and_a_disconnected_device(api, idle_bot, port, visit):
    idle_bot.db.write_bytes(gzip.decompress((ROOT / "tests" / "store" / "format-9.db.gz").read_bytes()))
    query(idle_bot.db, "UPDATE disconnected SET created = ?", int(time.time()))  # as of today
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start(web_port=port)
    await until(lambda: len(bot.stored(10)) == 3)
    assert bot.books("title, copies, note", 10)[-1] == ("Степь", 2, "дар")
    browser = visit(Cookie="authorsign=Fm9xQ2d7Lk0aPz4Rt6Vw8Yb1Nc3He5Jg7Si9Uo2Xq4Z")
    assert (await browser.open("/books?show=doubtful")).titles == ["Стихи"]
    assert "Это устройство отключили" in (await bot.user(11).say("Бунин; Суходол; 84")).text
