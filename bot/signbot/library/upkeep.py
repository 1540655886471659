"""Drops what is no longer needed, and erases what a member wants forgotten."""

import time

from signbot.records import Member
from signbot.store import changes, handles, inbox, members, messages, passes, people, transcripts, writes
from signbot.store.database import Database
from signbot.store.transcripts import Transcript

HOUR = 3600
_DAY = 24 * HOUR
# Longer than Telegram repeats an update (a day), shorter than the idle week after which its ids start anew.
_UPDATES_KEPT = 3 * _DAY
_TRANSCRIPTS_KEPT = 14 * _DAY
KEPT_FOR_BUTTONS = 90 * _DAY
VISIT_KEPT = _DAY


async def prune(db: Database) -> None:
    now = int(time.time())
    async with db.transaction():
        await _end_visits(db, now)
        await _erase_abandoned(db)
        await inbox.prune(db, now - _UPDATES_KEPT)
        await passes.prune(db, now)
        await transcripts.prune(db, now - _TRANSCRIPTS_KEPT)
        for prune_before in (writes.prune_books, changes.prune, handles.prune, messages.prune):
            await prune_before(db, now - KEPT_FOR_BUTTONS)


async def erase(db: Database, member: Member, with_books: bool) -> None:
    """Erases a member, and her library if she is its last."""
    await _erase_abandoned(db)  # she may have had another library a moment ago
    await _erase_member(db, member.id)
    if with_books:
        await _erase_library(db, member.library_id)


async def _end_visits(db: Database, now: int) -> None:
    for member_id, has_something in await people.lapsed_visitors(db, now):
        await (people.end_visit if has_something else _erase_member)(db, member_id)


async def _erase_abandoned(db: Database) -> None:
    for library_id in await people.abandoned_libraries(db):
        await _erase_library(db, library_id)


async def _erase_library(db: Database, library_id: int) -> None:
    for erase_part in (writes.erase_books, changes.erase, members.erase_library):
        await erase_part(db, library_id)
    db.erased = True


async def _erase_member(db: Database, member_id: int) -> None:
    for account in await people.accounts(db, member_id):
        await Transcript(db, account.channel, account.user).erase()
        await inbox.erase(db, account.channel, account.user)
    for erase_part in (messages.erase, handles.erase, passes.erase, members.erase):
        await erase_part(db, member_id)
    db.erased = True
