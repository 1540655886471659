import gc

import pytest

from signbot.dialog.conversation import Dialog
from tests.harness import Bot, Process
from tests.loopback import LoopbackApi
from tests.vk.loopback import LoopbackVk
from tests.vk.replies import vk_faults


def pytest_collection_finish():
    """Or the collector would walk all the imported modules again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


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
def replies_fit_vk(monkeypatch):
    """VK's limits are the narrowest, so every reply is held to them, whichever channel its test talks through."""
    replies, respond = [], Dialog.respond

    async def recorded(*arguments):
        answer = await respond(*arguments)
        replies.extend(answer)
        return answer

    monkeypatch.setattr(Dialog, "respond", recorded)
    yield
    assert [fault for reply in replies for fault in vk_faults(reply)] == []


@pytest.fixture
async def idle_bot(api, tmp_path, replies_fit_vk):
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
