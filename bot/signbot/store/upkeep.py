"""How long each thing is kept, and how a member or a library is erased."""

import time

from signbot.records import State
from signbot.store import inbox, people
from signbot.store.database import ID_EPOCH, Database
from signbot.store.transcripts import Transcript

HOUR = 3600
_DAY = VISIT_KEPT = 24 * HOUR
KEPT_FOR_BUTTONS = 90 * _DAY
# ?1 is the time before which a row goes. An id is a time too, and spares a search through all the newer rows.
_ID = f"(?1 - {ID_EPOCH}) * 1000000"
_KEPT = {
    # Longer than Telegram repeats an update (a day), shorter than the idle week after which its ids start anew.
    f"inbox WHERE state != 'open' AND received < ?1 AND update_id NOT LIKE '{inbox.LONG_KEPT}%'": 3 * _DAY,
    "inbox WHERE state != 'open' AND received < ?1": 400 * _DAY,
    "passes WHERE until < ?1": 0,
    "disconnected WHERE created < ?1": 400 * _DAY,  # as long as a browser keeps its cookie
    f"transcripts WHERE id < {_ID} AND created < ?1": 14 * _DAY,
    f"books WHERE state != {State.STORED} AND state != {State.WRITTEN_OFF} AND touched < ?1": KEPT_FOR_BUTTONS,
    f"changes WHERE id < {_ID} AND created < ?1": KEPT_FOR_BUTTONS,
    "stocktakes WHERE ended AND ended < ?1": 400 * _DAY,
    "handles WHERE created < ?1": KEPT_FOR_BUTTONS,
    "messages WHERE created < ?1": KEPT_FOR_BUTTONS,
}
_END_VISITS_OF_THOSE_WHO_KEEP_SOMETHING = """UPDATE members AS m SET visit_until = 0
    WHERE visit_until > 0 AND visit_until < ? AND (
        EXISTS (SELECT 1 FROM books WHERE library_id = m.library_id AND state != 0)
        OR EXISTS (SELECT 1 FROM own_tables WHERE owner = m.library_id)
        OR EXISTS (SELECT 1 FROM passes WHERE member_id = m.id)
        OR EXISTS (SELECT 1 FROM members WHERE library_id = m.library_id AND id != m.id)
        OR (SELECT count(*) FROM accounts WHERE member_id = m.id) > 1)"""
_LAPSED_VISITORS = "SELECT id FROM members WHERE visit_until > 0 AND visit_until < ? LIMIT 500"
_ABANDONED = "SELECT id FROM libraries WHERE NOT EXISTS (SELECT 1 FROM members WHERE library_id = libraries.id)"


async def prune(db: Database) -> None:
    now = int(time.time())
    async with db.transaction():
        await db.write(_END_VISITS_OF_THOSE_WHO_KEEP_SOMETHING, now)
        for (member_id,) in await db.read(_LAPSED_VISITORS, now):
            await erase_member(db, member_id)
        await erase_abandoned_libraries(db)
        for rows, seconds in _KEPT.items():
            await db.write(f"DELETE FROM {rows}", now - seconds)


async def erase_member(db: Database, member_id: int) -> None:
    for account in await people.accounts(db, member_id):
        await Transcript(db, account.channel, account.user).erase()
        await inbox.erase(db, account.channel, account.user)
    await erase_rows_of(db, member_id, "messages", "handles", "passes", "accounts")
    await db.write("DELETE FROM members WHERE id = ?", member_id)
    db.erased = True


async def erase_rows_of(db: Database, member_id: int, *tables: str) -> None:
    for table in tables:
        await db.write(f"DELETE FROM {table} WHERE member_id = ?", member_id)


async def erase_abandoned_libraries(db: Database) -> None:
    """Those that have no member left."""
    for (library_id,) in await db.read(_ABANDONED):
        for table in ("books", "classes", "numbers", "changes", "stocktakes"):
            await db.write(f"DELETE FROM {table} WHERE library_id = ?", library_id)
        await db.write("DELETE FROM own_tables WHERE owner = ?", library_id)
        await db.write("DELETE FROM libraries WHERE id = ?", library_id)
        db.erased = True
