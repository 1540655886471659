"""What lets somebody into a library: invitations and sign-in links. Only the hash of a secret is kept."""

import time
from enum import StrEnum
from typing import NamedTuple

from signbot import codes
from signbot.store.database import Database

MINUTES = 30
PAGE_MINUTES = 5
_MOST_INVITATIONS = 10


class Kind(StrEnum):
    COLLEAGUE = "colleague"
    """Lets another person join the member's library."""
    DEVICE = "device"
    """Makes another account the member's own."""
    KEY = "key"
    """The same, as often as it is used, until it is replaced: the sign-in link."""
    PAGE = "page"
    """The same once, as a link from a messenger to her books on the page."""


class Pass(NamedTuple):
    id: int
    kind: Kind
    member_id: int

    @property
    def is_personal(self) -> bool:
        return self.kind is not Kind.COLLEAGUE


async def issue(db: Database, member_id: int, kind: Kind) -> str:
    """Returns the secret, which cannot be had again."""
    if kind is Kind.KEY:
        await drop_key(db, member_id)
        secret, until = codes.new_key(), None
    else:
        hers = "FROM passes WHERE member_id = ?1 AND until IS NOT NULL"
        sql = f"DELETE {hers} AND id NOT IN (SELECT id {hers} ORDER BY id DESC LIMIT ?2)"
        await db.write(sql, member_id, _MOST_INVITATIONS - 1)
        secret, minutes = (codes.new_key(), PAGE_MINUTES) if kind is Kind.PAGE else (codes.new_code(), MINUTES)
        until = int(time.time()) + 60 * minutes
    sql = "INSERT INTO passes VALUES (?, ?, ?, ?, ?)"
    await db.write(sql, db.new_id(), codes.digest(secret), kind.value, member_id, until)
    return secret


async def _valid(db: Database, where: str, value: object) -> Pass | None:
    sql = f"SELECT id, kind, member_id FROM passes WHERE {where} AND (until IS NULL OR until > ?)"
    rows = await db.read(sql, value, int(time.time()))
    return next((Pass(pass_id, Kind(kind), member_id) for pass_id, kind, member_id in rows), None)


async def opened_by(db: Database, secret: str) -> Pass | None:
    return await _valid(db, "digest = ?", codes.digest(secret))


async def get(db: Database, pass_id: int) -> Pass | None:
    return await _valid(db, "id = ?", pass_id)


async def key_of(db: Database, member_id: int) -> Pass | None:
    return await _valid(db, "member_id = ? AND until IS NULL", member_id)


async def use(db: Database, pass_id: int) -> None:
    await db.write("DELETE FROM passes WHERE id = ? AND until IS NOT NULL", pass_id)


async def drop_key(db: Database, member_id: int) -> None:
    await db.write("DELETE FROM passes WHERE member_id = ? AND until IS NULL", member_id)


async def drop_invitations(db: Database, member_id: int) -> None:
    await db.write("DELETE FROM passes WHERE member_id = ? AND until IS NOT NULL", member_id)
