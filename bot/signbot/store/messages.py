"""What is remembered of each message, for when it is edited."""

import json
import time
from dataclasses import asdict
from typing import NamedTuple

from signbot.records import MessageLine, line_from
from signbot.store.database import Database


class Message(NamedTuple):
    digest: str
    """Stands for its text."""
    answered: str
    """The question that it answered, if it did."""
    lines: list[MessageLine]


async def get(db: Database, member_id: int, source: str, origin: str) -> Message | None:
    """A message's id is unique only within its source. Those that format 1 stored have none."""
    sql = "SELECT digest, answered, lines FROM messages WHERE member_id = ? AND origin = ? AND source IN (?, '')"
    rows = await db.read(f"{sql} ORDER BY source DESC LIMIT 1", member_id, origin, source)
    if not rows:
        return None
    ((digest, answered, lines),) = rows
    return Message(digest, answered, [line_from(line) for line in json.loads(lines)])


async def put(db: Database, member_id: int, source: str, origin: str, message: Message) -> None:
    lines = json.dumps(message.lines, ensure_ascii=False, default=lambda said: asdict(said) if said else {})
    await db.write(
        "INSERT OR REPLACE INTO messages VALUES (?, ?, ?, ?, ?, ?, ?)",
        *(member_id, origin, source, int(time.time())),
        *(message.digest, message.answered, lines),
    )
