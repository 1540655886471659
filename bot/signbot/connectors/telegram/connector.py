"""Telegram as a `Connector`."""

import logging
import re
import warnings
from collections.abc import Sequence

from telegram import Bot
from telegram.warnings import PTBUserWarning

from signbot.config import TOKEN_HELP, Config, ConfigError
from signbot.connectors.telegram import incoming, outgoing, polling
from signbot.connectors.telegram.downloads import Downloads
from signbot.connectors.telegram.errors import channel_errors
from signbot.connectors.telegram.menus import Menus
from signbot.connectors.telegram.transport import Transport
from signbot.delivery.connector import Address, Call, Incoming, Intake, Key, Limits, Pace, Raw, Update
from signbot.delivery.waits import Waits
from signbot.events import Document, Reply

_log = logging.getLogger(__name__)
_PRIVATE_SECONDS = 1.0
_GROUP_SECONDS = 3.4
_DOCUMENT_BYTES = 50_000_000


class Telegram:
    channel = incoming.CHANNEL

    def __init__(self, config: Config, waits: Waits) -> None:
        warnings.filterwarnings("ignore", "Please use 'Bot", PTBUserWarning)
        warnings.filterwarnings("ignore", ".*retry_after", PTBUserWarning)
        bot_id, _, _ = config.token.partition(":")
        self.source = f"{self.channel}:{bot_id}"
        self.limits = Limits(config.rate_limit, _DOCUMENT_BYTES, frozenset(map(str, config.allowed_users)))
        self._config = config
        self._waits = waits
        self._transport = transport = Transport(config, waits.call)
        self._bot = Bot(config.token, f"{config.api_url}/bot", f"{config.api_url}/file/bot", transport, transport)
        self._downloads = Downloads(self._bot, transport, config, waits)
        self._menus = Menus(self._bot)

    async def open(self) -> None:
        if not re.fullmatch(r"[0-9]+:[A-Za-z0-9_-]+", self._config.token):
            problem = "AUTHORSIGN_TOKEN is not a bot token, which is digits, a colon and letters."
            raise ConfigError(f"{problem}\n{TOKEN_HELP}")
        with channel_errors():
            await self._bot.initialize()
        _log.info("@%s is running.", self._bot.username)

    async def listen(self, intake: Intake) -> None:
        if self._config.webhook_url:
            from signbot.connectors.telegram import webhook  # a bot that polls need not load a web server

            await webhook.listen(self._bot, intake, self._config, self._waits)
        else:
            await polling.poll(self._bot, intake, self._waits)

    async def upkeep(self) -> None:
        await self._menus.catch_up()

    async def close(self) -> None:
        await self._transport.shutdown()

    def identify(self, raw: Raw) -> Update:
        return incoming.identify(raw)

    def read(self, update: Update) -> Incoming | None:
        return incoming.read(update.raw, self._bot, self._downloads)

    def calls(
        self, address: Address, replies: Sequence[Reply], earlier: Key | None = None, progress: Key | None = None
    ) -> list[Call]:
        return outgoing.reply_calls(address, replies, earlier, progress)

    def toast(self, press: Key, text: str) -> Call:
        return outgoing.toast_call(press, text)

    def pace(self, call: Call) -> Pace | None:
        if call["kind"] not in ("text", "document"):
            return None
        return Pace(call["chat"], _GROUP_SECONDS if outgoing.is_group(call["chat"]) else _PRIVATE_SECONDS)

    async def make(self, call: Call, document: Document | None = None) -> Key | None:
        if call["kind"] == "menu":
            await self._menus.choose(call["chat"], call["language"])
            return None
        with channel_errors():
            return await outgoing.make(self._bot, call, document)
