"""The bot as a process against the loopback VK, at VK's own pace."""

import time

from tests.benchmark import books
from tests.harness import Process, until
from tests.loopback import LoopbackApi
from tests.vk.loopback import LoopbackVk
from tests.vk.user import VkUser

USERS, MESSAGES = 100, 500


async def crowd(folder):
    vk = LoopbackVk()
    vk.calls_a_second = 20
    await vk.start()
    bot, settings = Process(LoopbackApi(), folder), {"token": "", "rate_limit": 30, **vk.settings}
    users = [VkUser(bot, vk, user_id) for user_id in range(1, USERS + 1)]

    def answers():
        return sum(map(len, vk.shown.values()))

    try:
        await bot.start(**settings)
        for seed, way in enumerate(("by polling", "after VK has dropped its events")):
            await bot.stop(signal=15)
            for number, (author, title) in enumerate(books(MESSAGES, seed)):
                users[number % USERS].post(f"{author}; {title}; 84")
            if seed:
                vk.drop_events()
            start, calls = time.perf_counter(), len(vk.calls)
            await bot.start(**settings)
            await until(lambda wanted=MESSAGES * (seed + 1): answers() >= wanted)
            seconds, calls = time.perf_counter() - start, len(vk.calls) - calls
            print(f"{MESSAGES} waiting messages of {USERS} users, {way}: answered in {seconds:.0f} s, {calls} calls")
        print(f"Sends that VK refused as too many: {len(vk.called('messages.send')) - answers()}")
    finally:
        await bot.stop()
        await vk.stop()
    assert vk.violations == []
