"""Moves people and their accounts between libraries. None of it commits, so it is whole with the reply."""

import time
from dataclasses import replace

from signbot.records import Library
from signbot.store import members, passes, people, tables, upkeep
from signbot.store.database import Database
from signbot.store.people import Account
from signbot.store.transcripts import Transcript


async def move(db: Database, member_id: int, library_id: int) -> None:
    """Her buttons and edits name books that are no longer hers. A library with nobody goes at the next upkeep."""
    await upkeep.erase_rows_of(db, member_id, "handles", "messages")
    await passes.drop_invitations(db, member_id)
    await people.move(db, member_id, library_id, int(time.time()))


async def send_away(db: Database, member_id: int, library: Library) -> None:
    """She gets an empty library that signs as this one does, and keeps nothing that shows this one or leads back."""
    empty = replace(library, id=0, aliases={}, shelving={}, numbers_after="", last_number="")
    await members.found(db, empty)
    await move(db, member_id, empty.id)
    await erase_transcripts(db, member_id)
    await upkeep.erase_rows_of(db, member_id, "passes")
    await people.set_invited(db, member_id, False)


async def unite(db: Database, member_id: int, into: int) -> None:
    """Two members turn out to be one person."""
    for account in await people.accounts(db, member_id):
        await people.add_account(db, into, account)
    await upkeep.erase_member(db, member_id)


async def detach(db: Database, account: Account) -> None:
    await Transcript(db, account.channel, account.user).erase()
    await people.remove_account(db, account)


async def disconnect(db: Database, account: Account) -> None:
    """Detaches an account whose holder is not there to see it."""
    await detach(db, account)
    await people.mark_disconnected(db, account, int(time.time()))


async def erase_transcripts(db: Database, member_id: int) -> None:
    for account in await people.accounts(db, member_id):
        await Transcript(db, account.channel, account.user).erase()


async def bring_rules(db: Database, source: Library, target: Library) -> None:
    """Gives a library the aliases and own tables that it lacks, of one that is merged into it."""
    await members.save_library(db, replace(target, aliases=source.aliases | target.aliases))
    await tables.hand_over(db, source.id, target.id)
