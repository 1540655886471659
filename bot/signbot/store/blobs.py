"""Large files, which are written, read and dropped while others go on using the database."""

import time

from signbot.store.database import Database

PIECE = 256 * 1024


async def put(db: Database, member_id: int, content: bytes) -> int:
    """It commits as it goes, so call it before anything else is written. What nothing comes to name is pruned."""
    blob, now = db.new_id(), int(time.time())
    for place, start in enumerate(range(0, len(content), PIECE)):
        piece = content[start : start + PIECE]
        await db.change("INSERT INTO blobs VALUES (?, ?, ?, ?, ?)", blob, place, member_id, now, piece)
        await db.give_way()
    return blob


async def read(db: Database, blob: int) -> bytes:
    async with db.read_connection() as reader:
        pieces = await reader.rows("SELECT content FROM blobs WHERE id = ? ORDER BY place", blob)
    return b"".join(piece for (piece,) in pieces)


async def drop(db: Database, blob: int) -> None:
    """In the transaction at hand, and leaving no trace in the log."""
    await db.change("DELETE FROM blobs WHERE id = ?", blob)
    db.erased = True


async def erase(db: Database, member_id: int) -> None:
    await db.delete_gently("blobs", "member_id = ?", member_id, at_once=1)


async def prune(db: Database, before: int) -> None:
    unnamed = """NOT EXISTS (SELECT 1 FROM handles WHERE blob = blobs.id)
        AND NOT EXISTS (SELECT 1 FROM attachments WHERE blob = blobs.id)
        AND NOT EXISTS (SELECT 1 FROM transcripts WHERE blob = blobs.id)"""
    await db.delete_gently("blobs", f"{unnamed} AND created < ?", before, at_once=1)
