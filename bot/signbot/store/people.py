"""Who belongs where: the members of a library, and the accounts of a member."""

from typing import NamedTuple

from signbot.store.database import Database


class Account(NamedTuple):
    channel: str
    user: str
    device: str
    since: int
    seen: int
    """When it was last used."""


class Colleague(NamedTuple):
    id: int
    name: str
    since: int
    joined: int
    """Differs each time that she joins a library."""
    accounts: list[Account]

    @property
    def is_nobody_yet(self) -> bool:
        """The operator has made her library, and nobody has come to it."""
        return not (self.name or self.accounts)

    @property
    def seen(self) -> int:
        return max((account.seen for account in self.accounts), default=self.since)


async def accounts(db: Database, member_id: int) -> list[Account]:
    """The oldest first."""
    sql = "SELECT channel, user, device, since, seen FROM accounts WHERE member_id = ? ORDER BY since, channel, user"
    return [Account(*row) for row in await db.read(sql, member_id)]


async def of_library(db: Database, library_id: int) -> list[Colleague]:
    """The founder first: whoever has been there longest, unless the role has been passed on."""
    sql = "SELECT id, name, since, joined FROM members WHERE library_id = ? ORDER BY joined"
    return [
        Colleague(member_id, name, since, joined, await accounts(db, member_id))
        for member_id, name, since, joined in await db.read(sql, library_id)
    ]


async def count(db: Database, library_id: int) -> int:
    return int(await db.read_one("SELECT count(*) FROM members WHERE library_id = ?", library_id))


async def library_of(db: Database, channel: str, user: str) -> int:
    sql = "SELECT library_id FROM accounts JOIN members ON id = member_id WHERE channel = ? AND user = ?"
    return int(await db.read_one(sql, channel, user) or 0)


async def libraries(db: Database) -> list[int]:
    return [library_id for (library_id,) in await db.read("SELECT DISTINCT library_id FROM members ORDER BY 1")]


async def add_account(db: Database, member_id: int, account: Account) -> None:
    """It leaves whomever it belonged to."""
    sql = "INSERT OR REPLACE INTO accounts (member_id, channel, user, device, since, seen) VALUES (?, ?, ?, ?, ?, ?)"
    await db.write(sql, member_id, *account)


async def remove_account(db: Database, account: Account) -> None:
    await db.write("DELETE FROM accounts WHERE channel = ? AND user = ?", account.channel, account.user)


async def note_seen(db: Database, channel: str, user: str, now: int) -> None:
    await db.write("UPDATE accounts SET seen = ? WHERE channel = ? AND user = ?", now, channel, user)


async def mark_disconnected(db: Database, account: Account, now: int) -> None:
    await db.write("INSERT OR REPLACE INTO disconnected VALUES (?, ?, ?)", account.channel, account.user, now)


async def unmark_disconnected(db: Database, channel: str, user: str) -> None:
    await db.write("DELETE FROM disconnected WHERE channel = ? AND user = ?", channel, user)


async def make_founder(db: Database, library_id: int, member_id: int) -> None:
    """The others join again after her, in their order."""
    for colleague in await of_library(db, library_id):
        if colleague.id != member_id:
            await db.write("UPDATE members SET joined = ? WHERE id = ?", db.new_id(), colleague.id)


async def move(db: Database, member_id: int, library_id: int, now: int) -> None:
    """What her next words would refer to stays behind."""
    sql = """UPDATE members SET library_id = ?, joined = ?, since = ?, prompt = '', section_until = 0, in_hand = '{}',
             visit_until = 0, dismissed = 0 WHERE id = ?"""
    await db.write(sql, library_id, db.new_id(), now, member_id)


async def set_invited(db: Database, member_id: int, invited: bool) -> None:
    await db.write("UPDATE members SET invited = ? WHERE id = ?", invited, member_id)


async def mark_dismissed(db: Database, member_id: int) -> None:
    await db.write("UPDATE members SET dismissed = 1 WHERE id = ?", member_id)


async def end_visit(db: Database, member_id: int) -> None:
    """She stays for good."""
    await db.write("UPDATE members SET visit_until = 0 WHERE id = ?", member_id)
