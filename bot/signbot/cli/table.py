"""`authorsign table`: the operator's tables, which serve every library."""

import asyncio
from argparse import Namespace

from signbot.cli.own_table import load_table
from signbot.config import ConfigError, load_config
from signbot.store import tables
from signbot.store.database import open_database


def table(arguments: Namespace) -> int:
    return asyncio.run(_table(arguments))


async def _table(arguments: Namespace) -> int:
    edition = arguments.edition
    if (arguments.file or arguments.remove) and not edition:
        raise ConfigError("Name the edition whose rules the table goes with: --edition.")
    if arguments.file and arguments.remove:
        raise ConfigError("Give either a file or --remove.")
    loaded, faults = load_table(arguments.file, edition) if arguments.file else (None, 0)
    if faults and not arguments.force:
        raise ConfigError("Nothing was replaced. Mend the faults above, or add --force to take the table as it is.")
    async with open_database(load_config().db) as db, db.transaction(synced=True):
        if loaded:
            await tables.put(db, tables.OPERATOR, edition, loaded.rows)
        elif arguments.remove and not await tables.remove(db, tables.OPERATOR, edition):
            raise ConfigError(f"No table is installed for {edition}.")
        installed = await tables.owned(db, tables.OPERATOR)
    print("\n".join(f"{name}: {count} rows" for name, (_, count) in installed.items()) or "No table is installed.")
    return 0
