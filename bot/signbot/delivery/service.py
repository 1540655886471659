"""Runs a connector, and the chores beside it, until it is told to stop."""

import asyncio
import logging

from signbot.config import Config, ConfigError
from signbot.delivery.connector import Connector
from signbot.delivery.desk import Desk
from signbot.delivery.waits import Waits, patiently
from signbot.dialog.conversation import Dialog
from signbot.library import upkeep
from signbot.store.database import Database, StorageError, open_database

_log = logging.getLogger(__name__)


async def serve(config: Config, connector: Connector, stop: asyncio.Event, waits: Waits) -> None:
    """Raises `ConfigError` for what only the operator can mend. Every other fault is waited out."""
    async with open_database(config.db) as db:
        desk = Desk(config, db, Dialog(db), connector, waits)
        started = asyncio.Event()

        async def listen() -> None:
            await patiently(connector.open, waits)
            await patiently(desk.recover, waits)
            _log.info("The database is at %s.", config.db)
            started.set()
            await connector.listen(desk)

        async def do_chores() -> None:
            await started.wait()
            await _do_chores(db, desk, connector, waits)

        tasks = [asyncio.create_task(work) for work in (listen(), do_chores(), desk.watch(), stop.wait())]
        try:
            ended, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            for task in ended:
                task.result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            await desk.stop()
            await connector.close()
    _log.info("Stopped.")


async def _do_chores(db: Database, desk: Desk, connector: Connector, waits: Waits) -> None:
    db.erased = True  # the last process may have been killed between an erasure and the wiping of the log
    while True:
        try:
            await connector.upkeep()
            desk.upkeep()
            await upkeep.prune(db)
            await db.wipe_log()
        except ConfigError:
            raise
        except StorageError as error:
            _log.warning("Upkeep has to wait: %s.", error)
        except Exception:
            _log.exception("Upkeep failed.")
        await asyncio.sleep(waits.upkeep)
