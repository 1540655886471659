"""The web page as a `Connector`. A reply is delivered once it is in the browser's transcript."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from aiohttp import web
from aiohttp.http import HttpProcessingError

from signbot.connectors.server import listening
from signbot.connectors.web import wire
from signbot.connectors.web.conversations import Conversations
from signbot.connectors.web.routes import application
from signbot.connectors.web.site import Site
from signbot.delivery.connector import Address, Call, Incoming, Intake, Key, Limits, Raw, TryLaterError, Update
from signbot.delivery.service import Common
from signbot.errors import StorageError
from signbot.events import Document, Reply

_log = logging.getLogger(__name__)
_DOCUMENT_BYTES = 50_000_000


def _is_our_fault(record: logging.LogRecord) -> bool:
    """A malformed request is no news on the open internet, and its error quotes it, cookie and all."""
    return not (record.exc_info and isinstance(record.exc_info[1], HttpProcessingError))


_log.addFilter(_is_our_fault)


class Web:
    channel = wire.CHANNEL
    source = wire.SOURCE
    limits = Limits(calls_a_second=0, document_bytes=_DOCUMENT_BYTES)

    def __init__(self, common: Common, when_ready: Callable[[], None] | None = None) -> None:
        self._common = common
        self._when_ready = when_ready
        self._conversations = Conversations(common.db)

    async def open(self) -> None:
        """There is nothing to connect to."""

    async def listen(self, intake: Intake) -> None:
        config = self._common.config
        app = application(Site(self._common, intake, self._conversations))
        # No access log: an address may hold a secret. No packed bodies: a small one may unpack to any size.
        runner = web.AppRunner(app, access_log=None, logger=_log, auto_decompress=False, shutdown_timeout=1)
        advice = f"If the page is running already, it is at {config.site}/. If not, choose another port."
        async with listening(runner, config.web_host, config.web_port, advice):
            await self._keep_listening(intake)

    async def _keep_listening(self, intake: Intake) -> None:
        config = self._common.config
        if self._when_ready:
            self._when_ready()
        else:
            _log.info("The page is at %s/.", config.site)
        try:
            while True:
                intake.note_alive()
                await asyncio.sleep(self._common.waits.upkeep)
        finally:
            with suppress(OSError):
                config.heartbeat(self.channel).unlink()  # lest `health` look for a page that was run only once

    async def upkeep(self) -> None:
        self._conversations.expire()

    async def close(self) -> None:
        """The server ends with `listen`."""

    def identify(self, raw: Raw) -> Update:
        return wire.identify(raw)

    def read(self, update: Update) -> Incoming:
        async def fetch(blob: int) -> bytes:
            content = await self._conversations.file(blob)
            if len(content) != update.raw["size"]:
                raise OSError("The upload has been pruned.")
            return content

        incoming = wire.read(update.raw, fetch)
        if "blob" not in update.raw:
            return incoming
        return replace(incoming, once_answered=partial(self._conversations.drop_upload, update.raw["blob"]))

    def calls(
        self, address: Address, replies: Sequence[Reply], earlier: Key | None = None, progress: Key | None = None
    ) -> list[Call]:
        return wire.calls(address, replies, earlier, progress, self._common.db.new_id)

    def toast(self, press: Key, text: str) -> Call:
        return {"user": wire.user_of(press), "toast": text}

    def pace(self, call: Call) -> None:
        return None

    async def make(self, call: Call, document: Document | None = None) -> Key | None:
        if "toast" in call:
            self._conversations.toasts[call["user"]] = call["toast"]
            return None
        try:
            return await self._conversations.show(call, document)
        except StorageError as error:
            raise TryLaterError(str(error)) from None
