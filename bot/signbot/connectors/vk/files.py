"""Gets the files that users send, and gives VK those that the bot sends."""

from functools import partial
from http import HTTPStatus
from urllib.parse import urljoin, urlsplit

import aiohttp

from signbot.connectors.network import FILE_SECONDS, SlicedFile, read_up_to, users_file
from signbot.connectors.vk.api import Api, json_object
from signbot.connectors.vk.errors import network_errors, strange_answers
from signbot.delivery.connector import RefusedError, TooLargeError, TryLaterError
from signbot.delivery.waits import Waits, retry
from signbot.errors import MOST_BYTES, check_size
from signbot.events import Document

_MOST_REDIRECTS = 4
_REDIRECTS = frozenset({301, 302, 303, 307, 308})
_UPLOAD_TRIES = 3


class Files:
    def __init__(self, api: Api, waits: Waits) -> None:
        self._api = api
        self._waits = waits

    async def fetch(self, url: str, size: int) -> bytes:
        """Raises `OSError` when the file cannot be had, and `FileError` when it is past the cap."""
        return await users_file(partial(self._download, url, size), self._waits)

    async def _download(self, url: str, size: int) -> bytes:
        """A document's address is on VK's site, which sends the reader on to its storage."""
        for _ in range(_MOST_REDIRECTS + 1):
            with network_errors(), strange_answers():
                async with self._api.request("GET", url, FILE_SECONDS) as response:
                    if response.status not in _REDIRECTS:
                        return await _content(response, size)
                    url = _redirected(url, response.headers["Location"])
        raise RefusedError("Its address leads on and on")

    async def upload(self, user: int, document: Document) -> str:
        """Returns the attachment's name. A refusal may be an upload server's own fault, or be for good."""
        attempt = partial(self._upload_and_save, user, document)
        return await retry(attempt, self._waits, (RefusedError,), _UPLOAD_TRIES, wait_budget=0)

    async def _upload_and_save(self, user: int, document: Document) -> str:
        saved = await self._api.call("docs.save", file=await self._upload_once(user, document), title=document.name)
        with strange_answers():
            parts = [saved["doc"]["owner_id"], saved["doc"]["id"], saved["doc"].get("access_key")]
        return "doc" + "_".join(str(part) for part in parts if part)

    async def _upload_once(self, user: int, document: Document) -> str:
        server = await self._api.call("docs.getMessagesUploadServer", type="doc", peer_id=user)
        form, kind = aiohttp.FormData(quote_fields=False), "application/octet-stream"
        form.add_field("file", SlicedFile(document.content, content_type=kind), filename=document.name)
        with network_errors(), strange_answers():
            async with self._api.request("POST", server["upload_url"], FILE_SECONDS, data=form) as response:
                if response.status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
                    raise TooLargeError
                answer = await json_object(response)
        if not answer.get("file"):
            raise RefusedError(f"VK's upload server answered {answer.get('error')!r:.40}")
        return str(answer["file"])


def _redirected(url: str, location: str) -> str:
    """Only over TLS is it sure that VK names the other host, and that no service of this machine answers there."""
    target = urljoin(url, location)
    old, new = urlsplit(url), urlsplit(target)
    if (old.scheme, old.netloc) != (new.scheme, new.netloc) and not old.scheme == new.scheme == "https":
        raise RefusedError("Its address leads to another host without TLS")
    return target


async def _content(response: aiohttp.ClientResponse, size: int) -> bytes:
    if response.status != HTTPStatus.OK:
        raise TryLaterError(f"The file's address gave HTTP {response.status}")
    check_size(response.content_length or 0)
    content = await read_up_to(response, MOST_BYTES)
    check_size(len(content))
    # It would be read as a list, since a list may be a saved page.
    if response.content_type == "text/html" and len(content) != size:
        raise TryLaterError("A page came in place of the file")
    return content
