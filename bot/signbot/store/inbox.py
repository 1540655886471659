"""The journal of updates: each is written before it is confirmed, and answered in the transaction of its effect."""

import json
import time
from dataclasses import dataclass
from typing import Any

from signbot.store.database import Database


@dataclass(slots=True)
class Pending:
    update_id: int | str
    user_id: int | str | None
    raw: dict[str, Any]
    seq: int = 0
    received: int = 0
    replies: str | None = None
    sent: int = 0
    reply_id: int | str | None = None


async def add(db: Database, source: str, updates: list[Pending]) -> None:
    """Writes up to 200 updates in one statement, and gives a `seq` to those that have not been seen before."""
    now = int(time.time())
    values = [value for update in updates for value in (update.update_id, now, update.user_id, json.dumps(update.raw))]
    rows = ", ".join(["(?, ?, ?, ?)"] * len(updates))
    sql = f"INSERT OR IGNORE INTO inbox (update_id, received, user_id, payload) VALUES {rows} RETURNING update_id, seq"
    # As text, because SQLite hands an id back in its column's type.
    written = {str(update_id): seq for update_id, seq in await db.rows(sql, *values)}
    for update in updates:
        update.seq = written.pop(str(update.update_id), 0)
        update.received = now


async def unfinished(db: Database, source: str) -> list[Pending]:
    sql = (
        "SELECT update_id, user_id, payload, seq, received, replies, sent FROM inbox WHERE state = 'open' ORDER BY seq"
    )
    return [
        Pending(update_id, user_id, json.loads(payload), seq, received, replies, sent)
        for update_id, user_id, payload, seq, received, replies, sent in await db.rows(sql)
    ]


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


async def finish(db: Database, delivered: list[tuple[str | None, int | str | None, int]]) -> None:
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


async def reply_to(db: Database, source: str, origin: str) -> int | str | None:
    sql = "SELECT reply_id FROM inbox WHERE origin = ? ORDER BY seq DESC LIMIT 1"
    reply: int | str | None = await db.one(sql, origin)
    return reply


async def prune(db: Database, before: int) -> None:
    await db.change("DELETE FROM inbox WHERE state != 'open' AND received < ?", before)
