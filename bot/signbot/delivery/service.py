"""Runs the connectors, and the chores beside them, until it is told to stop."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Coroutine, Sequence
from typing import Any, NamedTuple

from signbot.config import Config, ConfigError
from signbot.delivery.connector import Connector
from signbot.delivery.heartbeat import Heartbeat
from signbot.delivery.processor import UpdateProcessor
from signbot.delivery.waits import Waits, retry_forever
from signbot.dialog.conversation import Dialog
from signbot.errors import StorageError
from signbot.store import upkeep
from signbot.store.database import Database, open_database

_log = logging.getLogger(__name__)


class Common(NamedTuple):
    """What all channels share. One dialog serves them all, so that a library's members take turns in it."""

    config: Config
    waits: Waits
    db: Database
    dialog: Dialog


Channel = Callable[[Common], Connector]


async def serve(config: Config, channels: Sequence[Channel], stop: asyncio.Event, waits: Waits) -> None:
    """A fault that only the operator can mend ends its channel, and is raised as `ConfigError` if that was the last.

    Every other fault is waited out.
    """
    async with open_database(config.db) as db:
        db.erased = True  # the last process may have been killed between an erasure and the wiping of the log
        common = Common(config, waits, db, Dialog(db, config.site, config.is_page_closed))
        running = [channel(common) for channel in channels]

        async def tidy() -> None:
            await upkeep.prune(db)
            await db.wipe_log()

        async def run(connector: Connector) -> None:
            try:
                await _run(common, connector)
            except ConfigError as error:
                running.remove(connector)
                if not running:
                    raise
                _log.error("The %s channel has stopped, and the others go on. %s", connector.channel, error)
                await stop.wait()

        await _until_one_ends(stop.wait(), _again_and_again(tidy, waits), *map(run, running))
    _log.info("Stopped.")


async def _run(common: Common, connector: Connector) -> None:
    config, waits, db, dialog = common
    processor = UpdateProcessor(db, dialog, connector, Heartbeat(config.heartbeat(connector.channel)), waits)

    async def do_chores() -> None:
        await connector.upkeep()
        processor.upkeep()

    async def listen() -> None:
        await retry_forever(connector.open, waits)
        await retry_forever(processor.recover, waits)
        _log.info("The %s channel has started. The database is at %s.", connector.channel, config.db.resolve())
        await _until_one_ends(connector.listen(processor), _again_and_again(do_chores, waits))

    try:
        await _until_one_ends(listen(), processor.watch())
    finally:
        await processor.stop()
        await connector.close()


async def _until_one_ends(*works: Coroutine[Any, Any, object]) -> None:
    tasks = [asyncio.create_task(work) for work in works]
    try:
        ended, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in ended:
            task.result()
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)


async def _again_and_again(chores: Callable[[], Awaitable[None]], waits: Waits) -> None:
    while True:
        try:
            await chores()
        except ConfigError:
            raise
        except StorageError as error:
            _log.warning("Upkeep has to wait: %s.", error)
        except Exception:
            _log.exception("Upkeep failed.")
        await asyncio.sleep(waits.upkeep)
