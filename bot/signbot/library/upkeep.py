"""Drops what is no longer needed, and erases what a member wants forgotten."""

import time

from signbot.records import Member
from signbot.store import blobs, changes, handles, inbox, members, messages, writes
from signbot.store.database import Database

_HOUR = 3600
_DAY = 24 * _HOUR
# Longer than Telegram repeats an update (a day), shorter than the idle week after which its ids start anew.
_UPDATES_KEPT = 3 * _DAY
KEPT_FOR_BUTTONS = 90 * _DAY


async def prune(db: Database) -> None:
    now = int(time.time())
    async with db.transaction():
        await inbox.prune(db, now - _UPDATES_KEPT)
        for prune_before in (writes.prune_books, changes.prune, handles.prune, messages.prune):
            await prune_before(db, now - KEPT_FOR_BUTTONS)
        # A file is written before whatever names it, so a new one is spared.
        await blobs.prune(db, now - _HOUR)


async def erase(db: Database, member: Member) -> None:
    """Erases a member and her library. The bulk is committed as it goes, and she herself goes last.

    If it is cut short, the press that asked for it comes again and finishes it.
    """
    await writes.erase_books(db, member.library_id)
    await changes.erase(db, member.library_id)
    await messages.erase(db, member.id)
    await blobs.erase(db, member.id)
    await handles.erase(db, member.id)
    for channel, user in await members.accounts(db, member):
        await inbox.erase(db, channel, user)
    await members.erase(db, member)
    db.erased = True
