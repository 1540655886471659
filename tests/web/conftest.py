import pytest

from tests.ports import free_port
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
