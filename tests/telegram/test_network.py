"""The way to the Bot API: proxies and TLS."""

import asyncio
import base64
import logging
import re
import ssl
import time
from contextlib import asynccontextmanager, suppress
from urllib.parse import quote

import certifi
import pytest

from signbot.config import Config, ConfigError, read_config
from signbot.connectors.telegram.connector import Telegram
from signbot.connectors.telegram.outgoing import address
from signbot.delivery.logs import DiscreetFormatter
from signbot.events import Document, Reply
from tests.certificates import self_signed
from tests.harness import QUICK, until
from tests.loopback import TOKEN

PASSWORD = "Zq#x@y/z?k:100%w"
NOWHERE = "http://127.0.0.1:9"
"""Nothing listens there, so only the proxy can reach the server."""


async def pipe(reader, writer, carried):
    with suppress(ConnectionError):
        while data := await reader.read(65536):
            carried.extend(data)
            writer.write(data)
    writer.close()


async def socks_login(reader, writer):
    async def counted():
        return await reader.readexactly((await reader.readexactly(1))[0])

    await reader.readexactly(1)
    login = None
    if 2 in await counted():
        writer.write(b"\x05\x02")
        await reader.readexactly(1)
        login = f"{(await counted()).decode()}:{(await counted()).decode()}"
        writer.write(b"\x01\x00")
    else:
        writer.write(b"\x05\x00")
    await reader.readexactly(10)
    writer.write(b"\x05\x00\x00\x01" + bytes(6))
    return login, b""


async def http_login(reader, writer):
    head = await reader.readuntil(b"\r\n\r\n")
    basic = re.search(rb"Proxy-Authorization: Basic (\S+)", head)
    if head.startswith(b"CONNECT"):
        writer.write(b"HTTP/1.1 200 OK\r\n\r\n")
        head = b""
    return basic and base64.b64decode(basic[1]).decode(), head


@asynccontextmanager
async def proxy(api, scheme, login=None):
    """Takes those who know the login to the loopback server, whatever they ask for. Yields its port and their bytes."""
    carried = bytearray()

    async def connect(reader, writer):
        given, head = await (http_login if scheme == "http" else socks_login)(reader, writer)
        if given != login:
            writer.close()
            return
        from_api, to_api = await asyncio.open_connection("127.0.0.1", api.port)
        carried.extend(head)
        to_api.write(head)
        await asyncio.gather(pipe(reader, to_api, carried), pipe(from_api, writer, bytearray()))

    server = await asyncio.start_server(connect, "127.0.0.1", 0)
    try:
        yield server.sockets[0].getsockname()[1], carried
    finally:
        server.close()


@pytest.mark.parametrize("scheme", ["http", "socks5"])
async def test_a_proxy_carries_calls_polls_and_files(api, idle_bot, scheme):
    async with proxy(api, scheme) as (port, carried):
        await idle_bot.start(api_url=NOWHERE, proxy=f"{scheme}://127.0.0.1:{port}")
        assert "В файле 1 книга." in (await idle_bot.user().upload("Автор;Заглавие\nГоголь;Нос")).lines
        await idle_bot.stop()
    assert [part for part in (b"/getUpdates", b"/sendMessage", b"/file/bot") if part not in carried] == []


@pytest.mark.parametrize(("scheme", "place"), [("http", "environment"), ("socks5", ".env")])
async def test_a_proxys_password_may_hold_any_mark(api, process, tmp_path, scheme, place):
    async with proxy(api, scheme, f"reader:{PASSWORD}") as (port, _):
        url = f"{scheme}://reader:{PASSWORD}@127.0.0.1:{port}"
        if place == ".env":
            (tmp_path / ".env").write_text(f"AUTHORSIGN_PROXY={url}\n")
        await process.start(api_url=NOWHERE, log_text=1, **({} if place == ".env" else {"proxy": url}))
        assert (await process.user().say("Шолохов")).lines[0] == "Ш78"
        await process.stop(15)
    assert "Zq" not in process.log.read_text()


@pytest.mark.parametrize("scheme", ["http", "socks5h"])
@pytest.mark.parametrize(
    ("written", "meant"), [(quote(PASSWORD, safe=""), PASSWORD), ("a#%41", "a#%41"), ("50%de", "50%de")]
)
async def test_a_password_is_decoded_only_if_it_is_wholly_encoded(api, idle_bot, scheme, written, meant):
    async with proxy(api, scheme, f"reader:{meant}") as (port, _):
        await idle_bot.start(api_url=NOWHERE, proxy=f"{scheme}://reader:{written}@127.0.0.1:{port}")
        assert (await idle_bot.user().say("Шолохов")).lines[0] == "Ш78"
        await idle_bot.stop()


@pytest.mark.parametrize("written", [PASSWORD, quote(PASSWORD, safe="")])
def test_the_log_hides_the_password_in_either_form(written):
    formatter = DiscreetFormatter(Config(TOKEN, proxy=f"http://reader:{written}@127.0.0.1:9", log_text=True))
    record = logging.makeLogRecord({"name": "aiohttp", "msg": f"{PASSWORD} and {quote(PASSWORD, safe='')}"})
    assert formatter.format(record).endswith(" <secret> and <secret>")


@pytest.mark.parametrize("rest", ["Zq@127.0.0.1:99999", "Zq@127.0.0.1", "Zq@:9", "Zq@[:9", "Zqж@127.0.0.1:9"])
def test_a_wrong_proxy_is_refused_without_its_password(rest):
    with pytest.raises(ConfigError, match="AUTHORSIGN_PROXY") as refusal:
        read_config({"AUTHORSIGN_PROXY": f"socks5://reader:{rest}"})
    assert "Zq" not in str(refusal.value)


@pytest.fixture
async def certificate(api, tmp_path):
    """Puts the loopback server behind TLS, and returns the file that a client must trust."""
    public, private = self_signed(tmp_path)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(public, private)
    await api.stop()
    await api.start(context)
    return str(public)


@pytest.fixture
def in_certifi(certificate, monkeypatch):
    monkeypatch.setattr(certifi, "where", lambda: certificate)


@pytest.mark.usefixtures("in_certifi")
@pytest.mark.parametrize("scheme", [None, "http", "socks5"])
async def test_certifis_certificates_are_trusted(api, idle_bot, scheme):
    async with proxy(api, scheme, f"reader:{PASSWORD}") as (port, _):
        await idle_bot.start(proxy=f"{scheme}://reader:{PASSWORD}@127.0.0.1:{port}" if scheme else "")
        assert (await idle_bot.user().say("Шолохов")).lines[0] == "Ш78"
        await idle_bot.stop()


async def test_the_systems_certificates_are_trusted(certificate, idle_bot, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", certificate)
    await idle_bot.start()
    assert (await idle_bot.user().say("Шолохов")).lines[0] == "Ш78"


@pytest.mark.usefixtures("certificate")
async def test_an_unknown_certificate_is_not(api, idle_bot, caplog):
    await idle_bot.start(ready=False)
    await until(lambda: "Certificate" in caplog.text)
    assert api.calls == []


@pytest.mark.usefixtures("in_certifi")
async def test_a_large_document_does_not_hold_the_event_loop(api):
    """The sender has a thread of its own and counts only that thread's time, so a busy machine adds nothing."""
    document = Document("books.csv", b"x" * (20 << 20))

    async def longest_step():
        telegram = Telegram(Config(TOKEN, api_url=api.url), QUICK)
        await telegram.open()
        [call] = telegram.calls(address(1), [Reply(document=document)])
        sending = asyncio.create_task(telegram.make(call, document))
        longest = 0
        while not sending.done():
            before = time.thread_time()
            await asyncio.sleep(0)
            longest = max(longest, time.thread_time() - before)
        await telegram.close()
        sending.result()
        return longest

    steps = [await asyncio.to_thread(asyncio.run, longest_step()) for _ in range(3)]
    assert min(steps) < 0.005
    assert [message.document == (document.name, document.content) for message in api.shown[1]] == [True] * 3
