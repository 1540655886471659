"""The ZIP archive that an XLSX, an ODS or a DOCX is."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from signbot.errors import MOST_UNPACKED_BYTES, FileError

ZIP = b"PK\x03\x04"
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, NotImplementedError, OSError, ValueError)
"""What reading a broken archive may raise."""


@contextmanager
def opened(data: bytes) -> Iterator[zipfile.ZipFile]:
    """Refuses an archive that is encrypted or too large, or turns out damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if any(member.flag_bits & 1 or member.filename == "encrypted-package" for member in members):
                raise FileError("encrypted")
            if sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
                raise FileError("too-big-unpacked", MOST_UNPACKED_BYTES >> 20)
            yield archive
    except DAMAGE:
        raise FileError("damaged") from None


def media_type(archive: zipfile.ZipFile) -> str:
    """What an OpenDocument file says that it is."""
    return archive.read("mimetype")[:200].decode("ascii", "replace").strip() if "mimetype" in archive.namelist() else ""


def chunks(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A member's XML in pieces that end between two tags."""
    rest = b""
    with archive.open(name) as member:
        while piece := member.read(1 << 20):
            whole, bracket, after = (rest + piece).rpartition(b"<")
            rest = (bracket + after)[-10_000:]
            yield whole
