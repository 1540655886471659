"""python-telegram-bot's network layer, on aiohttp.

The default layer, httpx, spends several times the processor time on a call, and that was most of a reply's cost.
"""

import json
from collections.abc import Iterator
from contextlib import AbstractAsyncContextManager, contextmanager
from http import HTTPStatus
from typing import Any

import aiohttp
from aiohttp_socks import ProxyConnectionError, ProxyConnector, ProxyError, ProxyTimeoutError
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from signbot.config import Config
from signbot.connectors.network import FILE_SECONDS, SlicedFile, read_up_to, tls_context
from signbot.connectors.telegram.errors import TokenError, UploadTooLargeError
from signbot.proxy import proxy_url


class Transport(BaseRequest):
    def __init__(self, config: Config, seconds: float) -> None:
        self._proxy = proxy_url(config.proxy) if config.proxy else ""
        self._secure = config.api_url.startswith("https:")
        self._seconds = seconds
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return self._seconds

    async def initialize(self) -> None:
        if self._session is None:
            tls = tls_context() if self._secure else True
            connector: aiohttp.TCPConnector
            if self._proxy.startswith("socks"):
                # The proxy resolves names: where Telegram is blocked, its name often is too.
                connector = ProxyConnector.from_url(self._proxy.replace("socks5h:", "socks5:"), rdns=True, ssl=tls)
            else:
                connector = aiohttp.TCPConnector(ssl=tls)
            self._session = aiohttp.ClientSession(connector=connector, cookie_jar=aiohttp.DummyCookieJar())

    async def shutdown(self) -> None:
        if self._session is not None:
            await self._session.close()
            self._session = None

    @staticmethod
    def parse_json_payload(payload: bytes) -> dict[str, Any]:
        """Unlike the inherited one, this does not log a body that it cannot read."""
        body = _json_object(payload)
        if "result" not in body and "error_code" not in body:
            raise NetworkError("The answer is not the Bot API's")
        return body

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: Any = None,
        write_timeout: Any = None,
        connect_timeout: Any = None,
        pool_timeout: Any = None,
    ) -> tuple[int, bytes]:
        seconds = read_timeout if isinstance(read_timeout, int | float) else self._seconds
        body: aiohttp.FormData | bytes | None = None
        headers = {}
        uploading = False
        if request_data and request_data.contains_files:
            body, seconds, uploading = _form(request_data), FILE_SECONDS, True
        elif request_data:
            body = json.dumps(request_data.parameters, ensure_ascii=False).encode("utf-8", "replace")
            headers = {"Content-Type": "application/json"}
        with _network_errors():
            async with self._request(method, url, seconds, data=body, headers=headers) as response:
                status, payload = response.status, await response.read()
        if status == HTTPStatus.OK and b'"result"' in payload:
            return status, payload
        if uploading and status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            raise UploadTooLargeError("Request Entity Too Large")
        return _refusal(url, status, payload), payload

    async def download(self, url: str, most: int) -> bytes:
        """Stops reading once it is past `most` bytes."""
        with _network_errors():
            async with self._request("GET", url, FILE_SECONDS) as response:
                if response.status != HTTPStatus.OK:
                    raise NetworkError(f"The file's address gave HTTP {response.status}")
                return await read_up_to(response, most)

    def _request(
        self, method: str, url: str, seconds: float, **content: Any
    ) -> AbstractAsyncContextManager[aiohttp.ClientResponse]:
        if self._session is None:
            raise NetworkError("The bot is not running")
        proxy = self._proxy if self._proxy.startswith("http") else None
        return self._session.request(method, url, timeout=aiohttp.ClientTimeout(seconds), proxy=proxy, **content)


def _form(request_data: RequestData) -> aiohttp.FormData:
    form = aiohttp.FormData(request_data.json_parameters, quote_fields=False)
    for field, (name, content, kind) in request_data.multipart_data.items():
        form.add_field(field, SlicedFile(content, content_type=kind), filename=name, content_type=kind)
    return form


@contextmanager
def _network_errors() -> Iterator[None]:
    try:
        yield
    except (TimeoutError, ProxyTimeoutError):
        raise TimedOut from None
    except (aiohttp.ClientError, ProxyError, ProxyConnectionError, OSError, EOFError) as error:
        # Its text may hold the address, and with it the token or the proxy's password.
        raise NetworkError(f"No connection ({type(error).__name__})") from None


def _refusal(url: str, status: int, payload: bytes) -> int:
    """The code of an error that the Bot API itself gave. The library would believe the status of any relay's page."""
    body = _json_object(payload)
    code = body.get("error_code")
    if body.get("ok") is not False or not isinstance(code, int) or code < HTTPStatus.BAD_REQUEST:
        raise NetworkError(f"The answer is not the Bot API's (HTTP {status})")
    # A token that is not even well formed gets a 404, and getMe is the first call.
    if code == HTTPStatus.UNAUTHORIZED or (code == HTTPStatus.NOT_FOUND and url.endswith("/getMe")):
        raise TokenError("Unauthorized")
    if code == HTTPStatus.NOT_FOUND:
        raise NetworkError("The Bot API has no such method (HTTP 404)")
    return code


def _json_object(payload: bytes) -> dict[str, Any]:
    try:
        body = json.loads(payload.decode("utf-8", "replace"))
    except ValueError:
        return {}
    return body if isinstance(body, dict) else {}
