"""Fetches what she has sent, and reads it if it is a photo. It writes nothing, so her library need not be held."""

import logging
from pathlib import PurePath
from typing import NamedTuple

from authorsign import SignError
from signbot.actions.session import Session
from signbot.errors import FileError, check_size
from signbot.events import Upload
from signbot.files.formats.others import is_picture
from signbot.files.photos.engine import what_is_missing
from signbot.files.photos.result import PhotoResult, result_of
from signbot.files.photos.scan import scan

_log = logging.getLogger(__name__)
_PICTURES = ".jpg .jpeg .jfif .png .webp .heic .heif .avif .tif .tiff .gif .bmp .jxl .jp2 .psd .dng .cr2 .nef".split()


class Arrival(NamedTuple):
    """A file's content, or the book on a photo, or why there is neither. A group's file is not even fetched."""

    upload: Upload
    content: bytes = b""
    photo_result: PhotoResult | None = None
    error: FileError | SignError | None = None


async def arrived(session: Session, upload: Upload) -> Arrival:
    is_named_a_picture = PurePath(upload.name).suffix.lower() in _PICTURES
    if not (session.sender.private or is_named_a_picture):
        return Arrival(upload)
    try:
        content = await _fetched(session, upload)
        if upload.is_a_table or not (is_named_a_picture or is_picture(content)):
            return Arrival(upload, content)
        return Arrival(upload, photo_result=await _read(session, content))
    except (FileError, SignError) as error:
        return Arrival(upload, error=error)


async def _fetched(session: Session, upload: Upload) -> bytes:
    check_size(upload.size)
    try:
        async with session.db.released():
            return await upload.fetch()
    except OSError:
        raise FileError("not-fetched") from None


async def _read(session: Session, content: bytes) -> PhotoResult:
    if not is_picture(content):
        raise FileError("photo-unknown-format")
    rules = await session.rules()
    try:
        scanned = await session.run_on_a_photo(scan, content, rules.edition.language)
    except FileError as error:
        if error.code == "photo-no-engine":
            _log.warning("%s", await session.in_thread(what_is_missing))
        raise FileError("photo-failed") if error.code == "too-heavy" else error from None
    return await session.in_thread(result_of, scanned, rules)
