"""The journal of updates: each is written before it is confirmed, and answered in the transaction of its effect."""

import time
from dataclasses import dataclass, replace

from signbot.store.database import Database


@dataclass(slots=True)
class Pending:
    update_id: int
    user_id: int | None
    payload: str
    seq: int = 0
    received: int = 0
    replies: str | None = None
    sent: int = 0
    reply_id: int | None = None
    failed: bool = False
    recovered: bool = False
    """It was there before this process began, and so may be what ended the last one."""


async def add(db: Database, updates: list[Pending]) -> list[Pending]:
    """Writes up to 200 updates in one statement. Returns those that have not been seen before, in order."""
    now = int(time.time())
    values = [value for update in updates for value in (update.update_id, now, update.user_id, update.payload)]
    rows = ", ".join(["(?, ?, ?, ?)"] * len(updates))
    sql = f"INSERT OR IGNORE INTO inbox (update_id, received, user_id, payload) VALUES {rows} RETURNING update_id, seq"
    written = dict(await db.rows(sql, *values))
    fresh = []
    for update in updates:
        if update.update_id in written:
            update.seq, update.received = written.pop(update.update_id), now
            fresh.append(update)
    return fresh


async def unfinished(db: Database) -> list[Pending]:
    sql = (
        "SELECT update_id, user_id, payload, seq, received, replies, sent FROM inbox WHERE state = 'open' ORDER BY seq"
    )
    return [replace(Pending(*row), recovered=True) for row in await db.rows(sql)]


async def is_open(db: Database, seq: int) -> bool:
    return bool(await db.one("SELECT 1 FROM inbox WHERE seq = ? AND state = 'open'", seq))


async def count_try(db: Database, seq: int) -> int:
    return int(await db.one("UPDATE inbox SET tries = tries + 1 WHERE seq = ? RETURNING tries", seq))


async def answer(db: Database, seq: int, replies: str) -> bool:
    """False if another process has answered it: the transaction must then be undone."""
    sql = "UPDATE inbox SET replies = ? WHERE seq = ? AND state = 'open' AND replies IS NULL"
    return bool(await db.change(sql, replies, seq))


async def attach(db: Database, seq: int, place: int, content: bytes) -> None:
    await db.change("INSERT INTO attachments VALUES (?, ?, ?)", seq, place, content)


async def attachment(db: Database, seq: int, place: int) -> bytes:
    content: bytes = await db.one("SELECT content FROM attachments WHERE seq = ? AND place = ?", seq, place)
    return content


async def note_sent(db: Database, seq: int, sent: int) -> None:
    await db.change("UPDATE inbox SET sent = ? WHERE seq = ?", sent, seq)


async def finish(db: Database, delivered: list[tuple[str | None, int | None, int]]) -> None:
    """Drops the text of updates, each given as its message, the reply to that, and its `seq`.

    Which reply answered which message stays, for when the user edits it.
    """
    await db.change(
        f"""UPDATE inbox SET state = 'done', payload = NULL, replies = NULL, origin = column1, reply_id = column2,
            user_id = iif(column1 IS NULL, NULL, user_id) FROM (VALUES {", ".join(["(?, ?, ?)"] * len(delivered))})
            WHERE seq = column3 AND state = 'open'""",
        *(value for update in delivered for value in update),
    )


async def set_aside(db: Database, seq: int) -> None:
    await db.change("UPDATE inbox SET state = 'failed', replies = NULL WHERE seq = ?", seq)


async def reply_to(db: Database, origin: str) -> int | None:
    reply: int | None = await db.one("SELECT reply_id FROM inbox WHERE origin = ? ORDER BY seq DESC LIMIT 1", origin)
    return reply


async def prune(db: Database, before: int) -> None:
    await db.change("DELETE FROM inbox WHERE state != 'open' AND received < ?", before)
