"""Gets the files that users send."""

import asyncio

from telegram import Bot
from telegram.error import BadRequest, TelegramError

from signbot.connectors.telegram.errors import TokenError, channel_errors
from signbot.delivery.waits import Waits

_TRIES = 4


class Downloads:
    def __init__(self, bot: Bot, waits: Waits) -> None:
        self._bot = bot
        self._waits = waits

    async def fetch(self, file_id: str) -> bytes:
        for failures in range(_TRIES):
            try:
                return bytes(await (await self._bot.get_file(file_id)).download_as_bytearray())
            except TokenError:
                with channel_errors():
                    raise
            except BadRequest:
                break
            except TelegramError:
                await asyncio.sleep(self._waits.after(failures))
        raise OSError("The file could not be downloaded")
