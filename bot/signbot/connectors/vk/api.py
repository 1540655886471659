"""VK over HTTP: its methods, which get the key, and the other addresses that it names, which do not."""

import json
from contextlib import AbstractAsyncContextManager
from http import HTTPStatus
from typing import Any

import aiohttp

from signbot.config import Config
from signbot.connectors.network import tls_context
from signbot.connectors.vk.errors import error_for, network_errors, strange_answers
from signbot.delivery.connector import RefusedError, TryLaterError
from signbot.delivery.pacing import Pacer
from signbot.delivery.waits import Waits

VERSION = "5.199"
_CALLS_A_SECOND = 18
"""VK allows 20, but calls that leave evenly do not arrive so."""


def calls_a_second(config: Config) -> float:
    return min(config.rate_limit, _CALLS_A_SECOND)


class Api:
    def __init__(self, config: Config, waits: Waits) -> None:
        self._root = config.vk_api_url
        self._headers = {"Authorization": f"Bearer {config.vk_token}"}
        self._seconds = waits.call
        # Delivery paces replies, but a file takes three calls, and catching up takes any number.
        self._pacer = Pacer(calls_a_second(config))
        connector = aiohttp.TCPConnector(ssl=tls_context())
        self._session = aiohttp.ClientSession(connector=connector, cookie_jar=aiohttp.DummyCookieJar())

    async def close(self) -> None:
        await self._session.close()

    async def call(self, method: str, **parameters: str | int) -> Any:
        await self._pacer.wait(None)
        # A lone surrogate, which a user's text may hold, has no UTF-8.
        form = {name: str(value).encode(errors="replace").decode() for name, value in parameters.items()}
        url, form["v"] = f"{self._root}/method/{method}", VERSION
        with network_errors():
            async with self.request("POST", url, self._seconds, data=form, headers=self._headers) as response:
                body = await json_object(response)
        with strange_answers():
            if "error" in body:
                raise error_for(method, int(body["error"]["error_code"]))
            return body["response"]

    def request(
        self, method: str, url: str, seconds: float, **content: Any
    ) -> AbstractAsyncContextManager[aiohttp.ClientResponse]:
        """It follows no redirect, and uses plain HTTP only where the operator has named such a root."""
        if not url.startswith(("https://", self._root.partition("//")[0] + "//")):
            raise RefusedError("VK named an address that is not HTTPS")
        timeout = aiohttp.ClientTimeout(seconds)
        return self._session.request(method, url, timeout=timeout, allow_redirects=False, **content)


async def json_object(response: aiohttp.ClientResponse) -> dict[str, Any]:
    """VK's errors come in the body, so any other status is that of something on the way."""
    if response.status != HTTPStatus.OK:
        raise TryLaterError(f"The answer is not VK's (HTTP {response.status})")
    payload = await response.read()
    with strange_answers():
        return {**json.loads(payload.decode(errors="replace"))}
