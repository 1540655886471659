"""The journal of updates: each is written before it is confirmed, and answered in the transaction of its effect.

It holds no invitation's code and no sign-in link: after a crash, such a message reads as one with a wrong code.
"""

import json
import time
from dataclasses import dataclass
from typing import Any

from signbot.codes import concealed_json
from signbot.store import blobs
from signbot.store.database import Database

LONG_KEPT = "waited-"
"""Begins the id of an update that may be sent again after months: a device may have missed its answer."""


class AnsweredElsewhereError(Exception):
    """Another process on the same database got there first, so the transaction has failed."""


@dataclass(slots=True)
class Pending:
    update_id: int | str
    user_id: int | str | None
    raw: dict[str, Any]
    seq: int = 0
    received: int = 0
    replies: str | None = None
    sent: int = 0
    progress: int | str | None = None
    """The message that shows how its work goes."""
    reply_id: int | str | None = None


async def add(db: Database, source: str, updates: list[Pending]) -> None:
    """Gives a `seq` to those that have not been seen before."""
    now = int(time.time())
    rows = json.dumps([(one.update_id, one.user_id, json.dumps(concealed_json(one.raw))) for one in updates])
    sql = """INSERT OR IGNORE INTO inbox (source, received, update_id, user_id, payload)
             SELECT ?, ?, json_extract(value, '$[0]'), json_extract(value, '$[1]'), json_extract(value, '$[2]')
             FROM json_each(?) RETURNING update_id, seq"""
    written = dict(await db.write(sql, source, now, rows))
    for update in updates:
        update.seq = written.pop(str(update.update_id), 0)
        update.received = now


async def put_bookmark(db: Database, source: str, place: dict[str, Any]) -> None:
    await db.write("INSERT OR REPLACE INTO bookmarks VALUES (?, ?)", source, json.dumps(place))


async def bookmark(db: Database, source: str) -> dict[str, Any] | None:
    place = await db.read_one("SELECT place FROM bookmarks WHERE source = ?", source)
    return json.loads(place) if place else None


async def take_over(db: Database, channel: str, source: str) -> None:
    """Format 1 did not say which of a channel's bots an update came to."""
    if await db.read_one("SELECT 1 FROM inbox WHERE source = ?", channel):
        await db.write("UPDATE inbox SET source = ? WHERE source = ?", source, channel)


async def unfinished(db: Database, source: str) -> list[Pending]:
    sql = """SELECT update_id, user_id, payload, seq, received, replies, sent, progress FROM inbox
             WHERE state = 'open' AND source = ? ORDER BY seq"""
    rows = await db.read(sql, source)
    return [Pending(update_id, user_id, json.loads(payload), *rest) for update_id, user_id, payload, *rest in rows]


async def is_open(db: Database, seq: int) -> bool:
    return bool(await db.read_one("SELECT 1 FROM inbox WHERE seq = ? AND state = 'open'", seq))


async def count_try(db: Database, seq: int) -> int:
    ((tries,),) = await db.write("UPDATE inbox SET tries = tries + 1 WHERE seq = ? RETURNING tries", seq)
    return int(tries)


async def note_progress(db: Database, seq: int, message: int | str) -> None:
    await db.write("UPDATE inbox SET progress = ? WHERE seq = ?", message, seq)


async def answer(db: Database, seq: int, replies: dict[str, Any]) -> None:
    sql = "UPDATE inbox SET replies = ? WHERE seq = ? AND state = 'open' AND replies IS NULL RETURNING 1"
    if not await db.write(sql, json.dumps(concealed_json(replies)), seq):
        raise AnsweredElsewhereError


async def attach(db: Database, seq: int, place: int, content: bytes) -> None:
    """A reply's file, until it is sent."""
    await db.write("INSERT INTO attachments VALUES (?, ?, ?, NULL)", seq, place, content)


async def attach_upload(db: Database, source: str, update_id: int | str, blob: int) -> None:
    """An update's own file, so that it goes whatever becomes of the update."""
    sql = "INSERT INTO attachments SELECT seq, -1, x'', ? FROM inbox WHERE update_id = ? AND source = ?"
    await db.write(sql, blob, update_id, source)


async def attachment(db: Database, seq: int, place: int) -> bytes:
    """Before format 8 a large one was a blob."""
    ((content, blob),) = await db.read("SELECT content, blob FROM attachments WHERE seq = ? AND place = ?", seq, place)
    return await blobs.read(db, blob) if blob else bytes(content)


async def note_sent(db: Database, seq: int, sent: int) -> None:
    await db.write("UPDATE inbox SET sent = ? WHERE seq = ?", sent, seq)


async def finish(db: Database, delivered: list[tuple[str | None, int | str | None, int]]) -> None:
    """Drops the text of updates, each given as its message, the reply to that, and its `seq`.

    Which reply answered which message stays, for when the user edits it.
    """
    sql = """UPDATE inbox SET state = 'done', payload = NULL, replies = NULL, origin = ?1, reply_id = ?2,
             user_id = iif(?1 IS NULL, NULL, user_id) WHERE seq = ?3 AND state = 'open'"""
    await db.write_many(sql, delivered)


async def set_aside(db: Database, seq: int) -> None:
    await db.write("UPDATE inbox SET state = 'failed', replies = NULL WHERE seq = ?", seq)


async def reply_to(db: Database, source: str, origin: str) -> int | str | None:
    sql = "SELECT reply_id FROM inbox WHERE origin = ? AND source = ? ORDER BY seq DESC LIMIT 1"
    reply: int | str | None = await db.read_one(sql, origin, source)
    return reply


async def erase(db: Database, channel: str, user: str) -> None:
    """Updates that wait their turn came after the erasure. The ids of the others stay, lest one be taken twice."""
    await db.write(
        """UPDATE inbox SET state = 'done', user_id = NULL, origin = NULL, reply_id = NULL, payload = NULL,
           replies = NULL WHERE user_id = ? AND source || ':' LIKE ? AND (state != 'open' OR replies IS NOT NULL)""",
        *(user, f"{channel}:%"),
    )
