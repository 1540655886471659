import pytest

from tests.vk.user import VkUser


@pytest.fixture
def alone(vk):
    """The settings for VK and no other channel."""
    return {"token": "", **vk.settings}


@pytest.fixture
async def bot(vk, idle_bot, alone):
    return await idle_bot.start(**alone)


@pytest.fixture
def user(bot, vk):
    return VkUser(bot, vk)
