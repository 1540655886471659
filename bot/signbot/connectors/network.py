"""What the messengers' HTTP clients have in common: TLS, and files on their way in and out."""

import asyncio
import io
import logging
import ssl
from collections.abc import Awaitable, Callable

import aiohttp
import certifi
from aiohttp.abc import AbstractStreamWriter

from signbot.delivery.connector import ChannelError
from signbot.delivery.waits import Waits, retry

_log = logging.getLogger(__name__)
FILE_SECONDS = 300
_SLICE_BYTES = 64 * 1024
_TRIES = 4


def tls_context() -> ssl.SSLContext:
    """Trusts the system's certificates and certifi's: Python on macOS and in a bare container finds none of its own."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


class SlicedFile(aiohttp.Payload):
    """Lets other work run between slices. Written whole, a large file is copied and encrypted in one long step."""

    @property
    def size(self) -> int:
        return len(self._value)

    def decode(self, encoding: str = "utf-8", errors: str = "strict") -> str:
        return str(self._value, encoding, errors)

    async def write(self, writer: AbstractStreamWriter) -> None:
        content = memoryview(self._value)
        for start in range(0, len(content), _SLICE_BYTES):
            await writer.write(bytes(content[start : start + _SLICE_BYTES]))
            await asyncio.sleep(0)


async def read_up_to(response: aiohttp.ClientResponse, most: int) -> bytes:
    """Stops reading once it is past `most` bytes."""
    content = io.BytesIO()
    while content.tell() <= most and (chunk := await response.content.readany()):
        content.write(chunk)
    return content.getvalue()


async def users_file(fetch: Callable[[], Awaitable[bytes]], waits: Waits) -> bytes:
    """Tries a few times. Raises `OSError` when the file cannot be had, as the dialog expects."""
    try:
        return await retry(fetch, waits, tries=_TRIES, wait_budget=waits.call)
    except ChannelError as error:
        _log.error("A user's file could not be had: %s.", error)
        raise OSError("The file could not be downloaded") from None
