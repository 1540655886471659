"""What the page refuses."""

import asyncio

import aiohttp
import pytest

from signbot.errors import MOST_BYTES
from tests.harness import query

PUBLIC = "https://библиотека.example"


def members(bot):
    return query(bot.db, "SELECT count(*) FROM members")[0][0]


@pytest.mark.parametrize("path", ["/", "/static/page.js", "/file/1", "/nothing"])
async def test_every_answer_has_the_policy(visitor, path):
    policy = (await visitor.open(path)).headers["Content-Security-Policy"]
    assert (policy.startswith("default-src 'none'"), "frame-ancestors 'none'" in policy) == (True, True)
    assert ("unsafe" in policy, "*" in policy) == (False, False)


async def test_the_cookie_is_out_of_the_reach_of_scripts_and_other_sites(bot, port, visit):
    cookie = (await visit().open()).headers["Set-Cookie"]
    assert ("HttpOnly" in cookie, "SameSite=Lax" in cookie, "Secure" in cookie) == (True, True, False)
    await bot.restart(web_port=port, web_url=PUBLIC)
    cookie = (await visit(Host=PUBLIC[8:].encode("idna").decode()).open()).headers["Set-Cookie"]
    assert (cookie.startswith("__Host-"), "Secure" in cookie) == (True, True)


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:1", 200), ("[::1]", 200), ("other.example", 403), ("127.0.0.1.example", 403), ("192.0.2.7", 403)],
)
async def test_a_foreign_host_is_refused(bot, visit, host, status):
    assert (await visit(Host=host).open()).status == status


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
async def test_another_sites_form_is_refused(bot, visitor, headers):
    form = {"token": (await visitor.open()).field("token"), "text": "Гоголь; Нос; 84"}
    assert ((await visitor.request("POST", data=form, headers=headers)).status, members(bot)) == (403, 0)


async def test_a_form_needs_this_browsers_own_token(bot, visit, visitor):
    await visitor.open()
    for token in ("я", (await visit().open()).field("token")):
        assert ((await visitor.post(token, text="Гоголь; Нос; 84")).status, members(bot)) == (403, 0)


async def test_an_endless_upload_is_refused_while_it_streams(bot, port, visitor):
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    writer.write(
        b"POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99999999999\r\n"
        b"Content-Type: multipart/form-data; boundary=b\r\n\r\n"
        b'--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n' + bytes(MOST_BYTES + 300_000)
    )
    assert (await reader.readline()).startswith(b"HTTP/1.1 413 ")
    writer.close()
    page = await visitor.post(text="84", file=("a.csv", bytes(MOST_BYTES + 1)))
    assert (page.notice, page.box) == ("Файл больше 20 МБ. Список разделите на части, а фото уменьшите.", "84")
    assert query(bot.db, "SELECT count(*) FROM blobs") == [(0,)]


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        ("multipart/form-data", b"x"),
        ("multipart/form-data; boundary=b", b"--b\r\nbroken"),
        ("multipart/form-data; boundary=b", b'--b\r\nContent-Disposition: form-data; name="text"\r\n\r\ncut short'),
        ("multipart/form-data; boundary=b", b"--b\r\n\r\nx\r\n" * 99 + b"--b--\r\n"),
        ("application/x-www-form-urlencoded", b"text=\xff\xfe"),
        ("application/x-www-form-urlencoded; charset=none", b"text=a"),
        ("application/x-www-form-urlencoded", b"text=" + b"a" * 1_100_000),
        ("application/json", b"{}"),
    ],
    ids=range(8),
)
async def test_a_broken_form_is_refused_in_words(visitor, caplog, kind, body):
    page = await visitor.request("POST", data=aiohttp.BytesPayload(body), headers={"Content-Type": kind})
    assert (page.status // 100, page.notice[:13], caplog.text.count("ERROR")) == (4, "Не отправлено", 0)


async def test_guesses_are_limited_by_address_however_many_cookies_they_use(bot, visit):
    statuses = [(await visit().say(f"3000-0000-{number:04}")).status for number in range(31)]
    assert statuses == [200] * 30 + [429]


async def test_newcomers_are_limited_by_the_address_that_the_proxy_gives(idle_bot, port, visit):
    bot = await idle_bot.start(web_port=port, web_url=PUBLIC)

    def from_behind(addresses):
        return visit(**{"X-Forwarded-For": addresses})

    first = from_behind("2001:db8::1")
    await first.say("Гоголь")
    statuses = [(await from_behind(f"192.0.2.{n}, 2001:db8::{n}").say("Гоголь")).status for n in range(2, 42)]
    assert (statuses, members(bot)) == ([200] * 39 + [429], 40)
    assert [(await one.say("Чехов")).status for one in (first, from_behind("2001:db8:1::1"))] == [200, 200]


async def test_with_no_proxy_a_forwarded_address_is_not_believed(bot, visit):
    visitors = [visit(**{"X-Forwarded-For": f"192.0.2.{number}"}) for number in range(41)]
    assert [(await visitor.say("Гоголь")).status for visitor in visitors][-2:] == [200, 429]
