"""The recent conversation of each account, for a channel that keeps none itself."""

import json
import time
from typing import Any, NamedTuple

from signbot.codes import concealed_json
from signbot.store.database import Database

_MOST_MESSAGES = 200
_MOST_FILES = 10
_HERS = "channel = ?1 AND user = ?2"
_SELECT = f"SELECT id, own, created, changed, content, blob FROM transcripts WHERE {_HERS}"
_OLDER = f"SELECT id FROM transcripts WHERE {_HERS} ORDER BY id DESC LIMIT -1 OFFSET ?3"
_OLDER_FILES = f"SELECT id FROM transcripts WHERE {_HERS} AND blob IS NOT NULL ORDER BY blob DESC LIMIT -1 OFFSET ?3"

Content = dict[str, Any]
"""A message in the connector's own form. It is empty for one that has been deleted."""


class Message(NamedTuple):
    id: int
    own: bool
    """It is the user's, not the bot's."""
    created: int
    changed: int
    content: Content
    blob: int | None


class Transcript:
    """One account's. Every statement names it, so that no id from a request can reach another's."""

    def __init__(self, db: Database, channel: str, user: str) -> None:
        self._db = db
        self._account = channel, user

    async def add(self, message_id: int, content: Content, own: bool) -> None:
        """A repeat changes nothing."""
        db, text = self._db, _dumps(content)
        sql = "INSERT OR IGNORE INTO transcripts VALUES (?3, ?1, ?2, ?4, ?5, ?6, ?7, NULL)"
        await db.write(sql, *self._account, message_id, own, int(time.time()), db.new_id(), text)
        await db.write(f"DELETE FROM transcripts WHERE id IN ({_OLDER})", *self._account, _MOST_MESSAGES)

    async def attach(self, message_id: int, blob: int) -> None:
        """Any file that the message had is dropped."""
        db, account = self._db, self._account
        await db.write(f"UPDATE transcripts SET blob = ?4 WHERE {_HERS} AND id = ?3", *account, message_id, blob)
        await db.write(f"UPDATE transcripts SET blob = NULL WHERE id IN ({_OLDER_FILES})", *account, _MOST_FILES)

    async def replace(self, message_id: int, content: Content, own: bool) -> None:
        sql = f"UPDATE transcripts SET content = ?5, changed = ?6 WHERE {_HERS} AND id = ?3 AND own = ?4"
        await self._db.write(sql, *self._account, message_id, own, _dumps(content), self._db.new_id())

    async def get(self, message_id: int) -> Message | None:
        return next(iter(await self._messages("AND id = ?3", message_id)), None)

    async def before(self, message_id: int, count: int) -> list[Message]:
        """The latest first."""
        return await self._messages("AND id < ?3 ORDER BY id DESC LIMIT ?4", message_id, count)

    async def having(self, key: str, value: str) -> list[Message]:
        return await self._messages("AND json_extract(content, '$.' || ?3) = ?4 ORDER BY id", key, value)

    async def changed_after(self, version: int) -> list[Message]:
        return await self._messages("AND changed > ?3 ORDER BY id", version)

    async def extent(self) -> tuple[int, int]:
        """The id of the oldest message that is kept, and the version of the latest change."""
        sql = f"SELECT min(id), max(changed) FROM transcripts WHERE {_HERS}"
        ((first, version),) = await self._db.read(sql, *self._account)
        return first or 0, version or 0

    async def erase(self) -> None:
        await self._db.write(f"DELETE FROM transcripts WHERE {_HERS}", *self._account)

    async def _messages(self, where: str, *values: object) -> list[Message]:
        rows = await self._db.read(f"{_SELECT} {where}", *self._account, *values)
        return [
            Message(message_id, bool(own), created, changed, json.loads(content), blob)
            for message_id, own, created, changed, content, blob in rows
        ]


def _dumps(content: Content) -> str:
    return json.dumps(concealed_json(content), ensure_ascii=False)
