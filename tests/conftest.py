import pytest

from tests.harness import Bot, Process
from tests.loopback import LoopbackApi
from tests.vk.loopback import LoopbackVk


@pytest.fixture
async def api():
    server = LoopbackApi()
    await server.start()
    yield server
    await server.stop()
    assert server.violations == []


@pytest.fixture
async def vk():
    server = LoopbackVk()
    await server.start()
    yield server
    await server.stop()
    assert server.violations == []


@pytest.fixture
async def idle_bot(api, tmp_path):
    """A bot that the test starts itself."""
    bot = Bot(api, tmp_path)
    yield bot
    await bot.stop()


@pytest.fixture
async def bot(idle_bot):
    return await idle_bot.start()


@pytest.fixture
async def process(api, tmp_path):
    bot = Process(api, tmp_path)
    yield bot
    await bot.stop()


@pytest.fixture
def user(bot):
    return bot.user()
