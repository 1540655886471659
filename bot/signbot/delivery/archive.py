"""Packs a document that is too large to send as it is."""

import io
import zipfile

from signbot.events import Document

_CHUNK = 256 * 1024


def zipped(document: Document) -> Document:
    """Run it in a thread. It works in chunks, so that no copy holds the interpreter's lock for long."""
    packed = io.BytesIO()
    content = memoryview(document.content)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive, archive.open(document.name, "w") as member:
        for start in range(0, len(content), _CHUNK):
            member.write(content[start : start + _CHUNK])
    return Document(f"{document.name}.zip", packed.getvalue())
