"""Drops what is no longer needed."""

import time

from signbot.store import books, handles, inbox
from signbot.store.database import Database

_DAY = 24 * 3600
# Longer than Telegram repeats an update (a day), shorter than the idle week after which its ids start anew.
_UPDATES_KEPT = 3 * _DAY
_BUTTONS_KEPT = 90 * _DAY


async def prune(db: Database) -> None:
    now = int(time.time())
    async with db.transaction():
        await inbox.prune(db, now - _UPDATES_KEPT)
        await books.prune(db, now - _BUTTONS_KEPT)
        await handles.prune(db, now - _BUTTONS_KEPT)
