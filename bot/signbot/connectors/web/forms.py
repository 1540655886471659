"""Reads a form as it streams in, and stops at the first byte too many."""

import asyncio
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from aiohttp import BodyPartReader, web
from aiohttp.http import HttpProcessingError

from signbot.connectors.web.gate import RefusedRequestError
from signbot.errors import MOST_BYTES

MOST_TEXT_BYTES = 1024 * 1024
_MOST_PARTS = 8
_MOST_IN_MEMORY = 8 * MOST_BYTES
"""For all the files that are on their way in."""
_MOST_SECONDS = 900
_CHUNK = 64 * 1024
_MOST_DIGITS = 18


@dataclass
class Form:
    fields: dict[str, list[str]] = field(default_factory=dict)
    file_name: str = ""
    file: bytearray = field(default_factory=bytearray)

    def add(self, pairs: Iterable[tuple[str, object]]) -> None:
        for name, value in pairs:
            text = str(value).replace("\r\n", "\n").encode(errors="replace").decode()
            self.fields.setdefault(name, []).append(text)

    def get(self, name: str) -> str:
        """The last of its values."""
        return self.fields.get(name, [""])[-1]

    def ids(self, name: str) -> list[int]:
        return list(dict.fromkeys(filter(None, map(as_id, self.fields.get(name, ())))))


def as_id(text: str) -> int:
    """0 for what is none."""
    return int(text) if text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS else 0


class Forms:
    def __init__(self) -> None:
        self._in_memory = 0

    async def read(self, request: web.Request, form: Form, before_a_file: Callable[[], None]) -> None:
        """Fills `form` as it goes, so that her text is at hand even if the file after it is refused."""
        try:
            async with asyncio.timeout(_MOST_SECONDS):
                if request.content_type == "multipart/form-data":
                    await self._read_parts(request, form, before_a_file)
                else:
                    form.add((await request.post()).items())
        except web.HTTPRequestEntityTooLarge:
            raise RefusedRequestError(413, "page-too-long") from None
        except (ValueError, LookupError, AssertionError, RuntimeError, OSError, HttpProcessingError):
            raise RefusedRequestError(400, "page-not-sent") from None

    def release(self, form: Form) -> None:
        self._in_memory -= len(form.file)
        form.file = bytearray()

    async def _read_parts(self, request: web.Request, form: Form, before_a_file: Callable[[], None]) -> None:
        parts = await request.multipart()
        for _ in range(_MOST_PARTS):
            part = await parts.next()
            if part is None:
                return
            if not isinstance(part, BodyPartReader) or (part.filename and form.file_name):
                break
            if part.filename:
                before_a_file()
                form.file_name = part.filename.encode(errors="replace").decode()[-200:]
                await self._read_file(part, form)
            else:
                form.add([(part.name or "", await _read_text(part))])
        raise ValueError("not a form of this page")

    async def _read_file(self, part: BodyPartReader, form: Form) -> None:
        while chunk := await part.read_chunk(_CHUNK):
            if len(form.file) + len(chunk) > MOST_BYTES:
                raise RefusedRequestError(413, "file-too-big", detail=MOST_BYTES >> 20)
            if self._in_memory + len(chunk) > _MOST_IN_MEMORY:
                raise RefusedRequestError(503, "page-busy")
            form.file += chunk
            self._in_memory += len(chunk)


async def _read_text(part: BodyPartReader) -> str:
    text = bytearray()
    while chunk := await part.read_chunk(_CHUNK):
        text += chunk
        if len(text) > MOST_TEXT_BYTES:
            raise RefusedRequestError(413, "page-too-long")
    return text.decode(errors="replace")
