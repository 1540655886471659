"""Kept files: uploads for their buttons, and what the page offers for download. Each goes with the row that names it.

The oldest make room for new ones, so neither a library nor the database keeps more than its cap.
"""

import time

from signbot.errors import FileError
from signbot.store.database import Database

MOST = {"library": 100 << 20, "all": 1 << 30}
_SPARED_SECONDS = 3600
"""An upload is refused if it would push out a file as new as this."""
_OF_A_LIBRARY = """id IN (
    SELECT blob FROM members m JOIN handles h ON h.member_id = m.id WHERE m.library_id = ?1
    UNION ALL SELECT blob FROM members m JOIN accounts a ON a.member_id = m.id
    JOIN transcripts t ON (t.channel, t.user) = (a.channel, a.user) WHERE m.library_id = ?1)"""
_CAPS = {"library": _OF_A_LIBRARY, "all": "?1 IS NOT NULL"}


async def check_room(db: Database, library_id: int, size: int) -> None:
    for scope, where in _CAPS.items():
        sql = f"SELECT total(length(content)) FROM blobs WHERE {where} AND created > ?2"
        if size + await db.read_one(sql, library_id, time.time() - _SPARED_SECONDS) > MOST[scope]:
            raise FileError(f"no-room-{scope}", MOST[scope] >> 20)


async def put(db: Database, library_id: int, content: bytes, blob: int = 0) -> int:
    for scope, where in _CAPS.items():
        newer = f"SELECT id, total(length(content)) OVER (ORDER BY id DESC) AS size FROM blobs WHERE {where}"
        too_old = f"SELECT id FROM ({newer}) WHERE size > ?2"
        gone = await db.read(too_old, library_id, MOST[scope] - len(content))
        await db.write_many("DELETE FROM handles WHERE blob = ?", gone)
        await db.write_many("UPDATE transcripts SET blob = NULL WHERE blob = ?", gone)
    blob = blob or db.new_id()
    await db.write("INSERT INTO blobs VALUES (?, 0, ?, ?)", blob, int(time.time()), content)
    return blob


async def read(db: Database, blob: int) -> bytes:
    """Before format 8 a file was kept in pieces."""
    return b"".join(piece for (piece,) in await db.read("SELECT content FROM blobs WHERE id = ? ORDER BY place", blob))


async def drop(db: Database, blob: int) -> None:
    """Sooner than its row, and leaving no trace in the log."""
    await db.write("DELETE FROM blobs WHERE id = ?", blob)
    db.erased = True
