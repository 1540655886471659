"""Gets the files that users send: over HTTP, or from the disk of a self-hosted server that runs with --local."""

import asyncio
import stat
from functools import partial
from pathlib import Path
from urllib.parse import quote

from telegram import Bot

from signbot.config import Config
from signbot.connectors.network import users_file
from signbot.connectors.telegram.errors import channel_errors
from signbot.connectors.telegram.transport import Transport
from signbot.delivery.connector import RefusedError, TryLaterError
from signbot.delivery.waits import Waits
from signbot.errors import MOST_BYTES, check_size

_SHARE_FOLDER = "Give the bot the server's folder, readable and at the same path"
_RUN_LOCAL = "A self-hosted Bot API server hands files over only when it runs with --local"


class Downloads:
    def __init__(self, bot: Bot, transport: Transport, config: Config, waits: Waits) -> None:
        self._bot = bot
        self._transport = transport
        self._self_hosted = config.self_hosted
        self._waits = waits

    async def fetch(self, file_id: str) -> bytes:
        """Raises `OSError` when the file cannot be had, and `FileError` when it is past the cap."""
        return await users_file(partial(self._fetch_once, file_id), self._waits)

    async def _fetch_once(self, file_id: str) -> bytes:
        with channel_errors():
            # Raw, because the library reads any path that it finds on this disk, whoever named it and however large.
            file = await self._bot.do_api_request("getFile", {"file_id": file_id})
        path, size = file.get("file_path"), file.get("file_size") or 0
        if not path:
            raise RefusedError("Telegram gave no path for it")
        check_size(size)
        if not Path(path).is_absolute():
            return await self._download(path, size)
        if not self._self_hosted:
            raise RefusedError("only a self-hosted server may name a path on this disk")
        return await asyncio.to_thread(_read, Path(path))

    async def _download(self, path: str, size: int) -> bytes:
        try:
            with channel_errors():
                content = await self._transport.download(f"{self._bot.base_file_url}/{quote(path)}", MOST_BYTES)
        except TryLaterError as error:
            if self._self_hosted:
                raise TryLaterError(f"{error}. {_RUN_LOCAL}") from None
            raise
        check_size(len(content))
        if size and len(content) != size:
            raise TryLaterError(f"{len(content)} bytes came in place of {size}")
        return content


def _read(path: Path) -> bytes:
    try:
        # Opening a pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise RefusedError(f"{path} is not a file. {_SHARE_FOLDER}")
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise RefusedError(f"{path}: {error.strerror}. {_SHARE_FOLDER}") from None
    check_size(len(content))
    return content
