"""`authorsign libraries`: lists them, and lets the operator give or take away the way into one."""

import asyncio
from argparse import Namespace
from dataclasses import replace

from authorsign.lookup import DEFAULT
from signbot import codes
from signbot.clock import when
from signbot.config import WEB_PORT, Config, ConfigError, load_config
from signbot.connectors.web import wire
from signbot.dialog.people.colleagues import device_name
from signbot.library import membership
from signbot.records import Library, Member, describe
from signbot.store import books, members, passes, people, upkeep
from signbot.store.database import Database, open_database
from signbot.store.people import Account, Colleague


def libraries(arguments: Namespace) -> int:
    config = load_config()
    if not (config.db.exists() or arguments.new):
        raise ConfigError(f"There is no database at {config.db}. Set AUTHORSIGN_DB.")
    print(asyncio.run(_run(config, arguments)))
    return 0


async def _run(config: Config, arguments: Namespace) -> str:
    async with open_database(config.db) as db, db.transaction(synced=True):
        if arguments.new:
            member = Member(0, 0, 0)
            await members.register(db, member, Library(0, DEFAULT))
            return await _sign_in_link(db, config, member.id)
        if arguments.link is not None:
            founder, *_ = await _named(db, arguments.link)
            return await _sign_in_link(db, config, founder.id)
        if arguments.revoke is not None:
            return await _revoke(db, await _named(db, arguments.revoke))
        listed = [await _described(db, library_id) for library_id in await people.libraries(db)]
        return "\n".join(listed) or "There are no libraries yet."


async def _named(db: Database, number: str) -> list[Colleague]:
    """All of a library's members, or one."""
    if number.isascii() and number.isdigit() and int(number) < 1 << 62:
        if everyone := await people.of_library(db, int(number)):
            return everyone
        library_id = (await members.load_member(db, int(number))).library.id
        if one := [colleague for colleague in await people.of_library(db, library_id) if colleague.id == int(number)]:
            return one
    raise ConfigError(f"No library and no member has the id {number}. To see the ids, run: authorsign libraries")


async def _described(db: Database, library_id: int) -> str:
    """The last book is how she can show that a library is hers."""
    newest = await books.newest(db, library_id)
    last = f", the last: {describe(newest.book)}" if newest else ""
    lines = [f"Library {library_id}: books: {await books.count(db, library_id)}{last}"]
    for colleague in await people.of_library(db, library_id):
        accounts = map(_account_name, colleague.accounts)
        about = "; ".join(filter(None, [colleague.name, *accounts, f"since {when(colleague.since)}"]))
        lines.append(f"  member {colleague.id}: {about}")
    return "\n".join(lines)


def _account_name(account: Account) -> str:
    """A browser's id is a hash, which tells the operator nothing."""
    return device_name(account) if account.channel == wire.CHANNEL else f"{device_name(account)} {account.user}"


async def _sign_in_link(db: Database, config: Config, member_id: int) -> str:
    site = replace(config, web_port=config.web_port or WEB_PORT).site
    return (
        f"{site}{codes.SIGN_IN_PATH}{await passes.issue(db, member_id, passes.Kind.KEY)}\n"
        f"It is now the only sign-in link of member {member_id}, and cannot be shown again.\n"
        "If the page is at another address, paste the link into its message box."
    )


async def _revoke(db: Database, colleagues: list[Colleague]) -> str:
    for colleague in colleagues:
        await upkeep.erase_rows_of(db, colleague.id, "passes")
        await people.set_invited(db, colleague.id, False)
        for account in colleague.accounts:
            if account.channel == wire.CHANNEL:
                await membership.disconnect(db, account)
        await people.end_visit(db, colleague.id)
    return "Their browsers are signed out, and their links and invitations no longer work. The books are kept."
