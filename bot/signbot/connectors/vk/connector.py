"""VK as a `Connector`."""

import logging
from collections.abc import Sequence

from signbot.config import VK_PREFIX, Config
from signbot.connectors.vk import community, incoming, outgoing
from signbot.connectors.vk.api import Api, calls_a_second
from signbot.connectors.vk.files import Files
from signbot.connectors.vk.polling import Poller
from signbot.delivery.connector import Address, Call, Incoming, Intake, Key, Limits, Pace, Raw, Update
from signbot.delivery.waits import Waits
from signbot.events import Document, Reply

_log = logging.getLogger(__name__)
_CHAT_SECONDS = 1.0
"""VK names no limit for a chat. This keeps one user's flood from taking all the community's calls."""
_DOCUMENT_BYTES = 50_000_000


class Vk:
    channel = incoming.CHANNEL

    def __init__(self, config: Config, waits: Waits) -> None:
        self.source = ""
        allowed = frozenset(map(str, config.allowed_users))
        self.limits = Limits(calls_a_second(config), _DOCUMENT_BYTES, allowed, VK_PREFIX)
        self._key = config.vk_token
        self._waits = waits
        self._group_id = 0
        self._api = Api(config, waits)
        self._files = Files(self._api, waits)
        self._outgoing = outgoing.Outgoing(self._api, self._files)

    async def open(self) -> None:
        community.check_key(self._key)
        self._group_id = await community.checked(self._api)
        self.source = f"{self.channel}:{self._group_id}"
        allowed = self.limits.allowed_users
        if allowed and not any(user.startswith(VK_PREFIX) for user in allowed):
            _log.warning("Nobody is served in VK: AUTHORSIGN_ALLOWED_USERS has no id like %s123.", VK_PREFIX)

    async def listen(self, intake: Intake) -> None:
        await Poller(self._api, self._group_id, intake, self._waits).run()

    async def upkeep(self) -> None:
        """VK has no menus to keep."""

    async def close(self) -> None:
        await self._api.close()

    def identify(self, raw: Raw) -> Update:
        return incoming.identify(raw)

    def read(self, update: Update) -> Incoming:
        return incoming.read(update.raw, self._files)

    def calls(
        self, address: Address, replies: Sequence[Reply], earlier: Key | None = None, progress: Key | None = None
    ) -> list[Call]:
        return outgoing.reply_calls(address, replies, earlier, progress)

    def toast(self, press: Key, text: str) -> Call:
        return outgoing.toast_call(press, text)

    def pace(self, call: Call) -> Pace | None:
        return Pace(call["user"], _CHAT_SECONDS) if call["kind"] == "message" else None

    async def make(self, call: Call, document: Document | None = None) -> Key | None:
        return await self._outgoing.make(call, document)
