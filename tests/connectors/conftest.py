from contextlib import AsyncExitStack
from itertools import count

import pytest

from signbot.store.database import open_database
from tests.connectors.users import PageUser, TerminalUser
from tests.ports import free_port
from tests.vk.user import VkUser
from tests.web.visitor import Visitor


@pytest.fixture(params=["telegram", "vk", "web", "terminal"])
async def newcomer(request, vk, idle_bot, tmp_path):
    """Runs one connector alone, and makes its users."""
    ids = count(1)
    async with AsyncExitStack() as stack:
        if request.param == "telegram":
            await idle_bot.start()
            yield lambda: idle_bot.user(next(ids))
        elif request.param == "vk":
            await idle_bot.start(token="", **vk.settings)
            yield lambda: VkUser(idle_bot, vk, next(ids))
        elif request.param == "web":
            port = free_port()
            await idle_bot.start(token="", web_port=port)

            def browser():
                visitor = Visitor(f"http://127.0.0.1:{port}")
                stack.push_async_callback(visitor.session.close)
                return PageUser(visitor)

            yield browser
        else:
            db = await stack.enter_async_context(open_database(idle_bot.db))
            yield lambda: TerminalUser(db, next(ids), tmp_path)


@pytest.fixture
async def user(newcomer):
    return newcomer()
