"""The operator's subcommands: `serve`, `backup`, `health` and `table`."""

import asyncio
import logging
import signal
import sys
import time
from argparse import Namespace
from contextlib import suppress

from signbot import _processors
from signbot._config import Config, ConfigError, check_for_serving, load_config
from signbot._store import tables, users
from signbot._store.database import UnusableDatabaseError, back_up, open_database


def serve(_: Namespace) -> int:
    config = load_config()
    check_for_serving(config)
    _processors.keep_to_one()
    try:
        with asyncio.Runner(loop_factory=_event_loop) as runner:
            runner.run(_serve_until_signalled(config))
    except (ConfigError, UnusableDatabaseError):
        raise
    except Exception:
        logging.getLogger(__name__).exception("The bot has failed.")  # through the log, which hides the token
        return 1
    return 0


def _event_loop() -> asyncio.AbstractEventLoop:
    """Every query is a round trip to the database's thread, and uvloop makes those cheaper."""
    if sys.platform == "win32":
        return asyncio.new_event_loop()
    import uvloop

    return uvloop.new_event_loop()


async def _serve_until_signalled(config: Config) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    from signbot._telegram import logs, service

    logs.log_to_stderr(config)
    await service.serve(config, stop)


def backup(arguments: Namespace) -> int:
    count = back_up(load_config().db, arguments.file)
    print(f"Copied to {arguments.file}. Books in it: {count}.")
    return 0


def health(arguments: Namespace) -> int:
    heartbeat = load_config().heartbeat
    if not heartbeat.exists():
        raise ConfigError("The bot has never heard from Telegram with this database.")
    age = time.time() - heartbeat.stat().st_mtime
    print(f"{'Unhealthy' if age > arguments.max_age else 'Healthy'}: Telegram was last heard from {age:.0f} s ago.")
    return int(age > arguments.max_age)


def table(arguments: Namespace) -> int:
    return asyncio.run(_table(arguments))


async def _table(arguments: Namespace) -> int:
    from signbot._cli.signing import load_table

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
            await tables.put(db, users.OPERATOR, edition, loaded.rows)
        elif arguments.remove and not await tables.remove(db, users.OPERATOR, edition):
            raise ConfigError(f"No table is installed for {edition}.")
        installed = await tables.owned(db, users.OPERATOR)
    print("\n".join(f"{name}: {count} rows" for name, (_, count) in installed.items()) or "No table is installed.")
    return 0
