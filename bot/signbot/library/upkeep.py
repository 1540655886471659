"""Drops what is no longer needed, and erases what a member wants forgotten."""

import time

from signbot.records import Member
from signbot.store import blobs, changes, handles, inbox, members, messages, passes, people, transcripts, writes
from signbot.store.database import Database
from signbot.store.people import Account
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
        # A file is written before whatever names it, so a new one is spared.
        await blobs.prune(db, now - HOUR)


async def erase(db: Database, member: Member, with_books: bool) -> None:
    """Erases a member, and her library if she is its last. The bulk is committed as it goes, and she goes last.

    If it is cut short, the press that asked for it comes again and finishes it.
    """
    await _erase_abandoned(db)  # she may have had another library a moment ago
    if with_books:
        await _erase_books(db, member.library_id)
    await _erase_traces(db, member.id, await people.accounts(db, member.id))
    await members.erase(db, member.id)
    if with_books:
        await members.erase_library(db, member.library_id)


async def _end_visits(db: Database, now: int) -> None:
    while lapsed := await people.lapsed_visitor(db, now):
        member_id, has_something = lapsed
        if has_something:
            await people.end_visit(db, member_id)
        else:
            accounts = await people.accounts(db, member_id)
            await members.erase(db, member_id)  # first, so that if she comes back meanwhile she begins anew
            await _erase_traces(db, member_id, accounts)
        await db.give_way()


async def _erase_abandoned(db: Database) -> None:
    for library_id in await people.abandoned_libraries(db):
        await _erase_books(db, library_id)
        await members.erase_library(db, library_id)
        db.erased = True


async def _erase_books(db: Database, library_id: int) -> None:
    await writes.erase_books(db, library_id)
    await changes.erase(db, library_id)


async def _erase_traces(db: Database, member_id: int, accounts: list[Account]) -> None:
    await messages.erase(db, member_id)
    await blobs.erase(db, member_id)
    for account in accounts:
        await Transcript(db, account.channel, account.user).erase_files()
    await handles.erase(db, member_id)
    await passes.erase(db, member_id)
    for account in accounts:
        await Transcript(db, account.channel, account.user).erase()
        await inbox.erase(db, account.channel, account.user)
    db.erased = True
