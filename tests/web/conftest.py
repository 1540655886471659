import pytest
from playwright.async_api import async_playwright

from tests.ports import free_port
from tests.web.chromium import CHROMIUM, PATIENCE, PHONE, QUIET, Phone
from tests.web.visitor import Visitor


@pytest.fixture
def port():
    return free_port()


@pytest.fixture
def address(port):
    return f"http://127.0.0.1:{port}"


@pytest.fixture
async def bot(idle_bot, port):
    """Telegram and the page, on one database."""
    return await idle_bot.start(web_port=port)


@pytest.fixture
async def visit(address):
    """Makes a browser that has never been here."""
    visitors = []

    def new(*arguments, **headers):
        visitors.append(Visitor(address, *arguments, **headers))
        return visitors[-1]

    yield new
    for visitor in visitors:
        await visitor.session.close()


@pytest.fixture
async def visitor(bot, visit):
    return visit()


@pytest.fixture
async def open_page(bot, address):
    """Whatever the page asks of another site, and any error or breach of its policy, fails the test."""
    faults = []
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET, timeout=PATIENCE)

        async def new(**options):
            page = await (await browser.new_context(**PHONE | options)).new_page()
            page.set_default_timeout(PATIENCE)
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
            page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
            await page.goto(address)
            return Phone(page)

        yield new
        await browser.close()
    assert faults == []
