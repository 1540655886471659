"""Builds the application and runs it until it is told to stop."""

import asyncio
import logging
import warnings
from typing import Any

from telegram import Bot, Update
from telegram.error import InvalidToken
from telegram.ext import Application, CallbackQueryHandler, InlineQueryHandler, MessageHandler, filters
from telegram.warnings import PTBUserWarning

from authorsign.text import load_dictionary
from signbot.config import TOKEN_HELP, Config, ConfigError
from signbot.connectors.telegram.desk import Desk
from signbot.connectors.telegram.incoming import from_message, from_press
from signbot.connectors.telegram.outgoing import Courier
from signbot.connectors.telegram.pacing import Pacer, Waits
from signbot.connectors.telegram.sources import listen, patiently, poll
from signbot.connectors.telegram.transport import Transport
from signbot.store import upkeep
from signbot.store.database import Database, StorageError, open_database

_log = logging.getLogger(__name__)
_Application = Application[Bot, Any, Any, Any, Any, Any]


def _add_handlers(application: _Application, desk: Desk, waits: Waits) -> None:
    async def on_message(update: Update, _: object) -> None:
        assert update.effective_message is not None
        if incoming := from_message(update.effective_message, update.message is None, application.bot, waits):
            await desk.answer(update.update_id, incoming)

    async def on_press(update: Update, _: object) -> None:
        assert update.callback_query is not None
        if incoming := from_press(update.callback_query):
            await desk.answer(update.update_id, incoming)

    async def on_inline(update: Update, _: object) -> None:
        assert update.inline_query is not None
        await desk.suggest(update.inline_query)

    async def on_error(_: object, context: Any) -> None:
        _log.error("A handler failed.", exc_info=context.error)

    application.add_handler(MessageHandler(filters.UpdateType.MESSAGES, on_message))
    application.add_handler(CallbackQueryHandler(on_press))
    application.add_handler(InlineQueryHandler(on_inline))
    application.add_error_handler(on_error)


async def serve(config: Config, stop: asyncio.Event, waits: Waits = Waits()) -> None:  # noqa: B008
    """Raises `ConfigError` for what only the operator can mend. Every other fault is waited out."""
    warnings.filterwarnings("ignore", "Please use 'Bot", PTBUserWarning)
    warnings.filterwarnings("ignore", ".*retry_after", PTBUserWarning)
    transport = Transport(config.proxy, waits.call)
    bot = Bot(config.token, f"{config.api_url}/bot", f"{config.api_url}/file/bot", transport, transport)
    application = Application.builder().bot(bot).updater(None).job_queue(None).build()
    pacer = Pacer(config.rate_limit)
    courier = Courier(bot, pacer, waits)
    async with open_database(config.db) as db:
        desk = Desk(config, db, bot, courier, waits, application.process_update)
        _add_handlers(application, desk, waits)

        async def run() -> None:
            load_dictionary("ru")
            await patiently(application.initialize, waits)
            await patiently(desk.recover, waits)
            _log.info("@%s is running, with its database at %s.", bot.username, config.db)
            chores = asyncio.create_task(_do_chores(db, desk, courier, pacer, waits))
            try:
                await (listen if config.webhook_url else poll)(bot, desk, config, waits)
            finally:
                chores.cancel()
                await asyncio.wait([chores])

        running, stopping = asyncio.create_task(run()), asyncio.create_task(stop.wait())
        try:
            await asyncio.wait([running, stopping], return_when=asyncio.FIRST_COMPLETED)
            if running.done():
                running.result()
        except InvalidToken:
            raise ConfigError(f"Telegram does not accept AUTHORSIGN_TOKEN.\n{TOKEN_HELP}") from None
        finally:
            running.cancel()
            stopping.cancel()
            await asyncio.wait([running, stopping])
            await desk.queues.stop(waits.stop)
            await application.shutdown()
            await transport.shutdown()
    _log.info("Stopped.")


async def _do_chores(db: Database, desk: Desk, courier: Courier, pacer: Pacer, waits: Waits) -> None:
    db.erased = True  # the last process may have been killed between an erasure and the wiping of the log
    published = False
    while True:
        try:
            published = published or await courier.publish_menus()
            desk.retry_parked()
            pacer.forget_idle_chats()
            await upkeep.prune(db)
            await db.wipe_log()
        except StorageError as error:
            _log.warning("Upkeep has to wait: %s.", error)
        except Exception:
            _log.exception("Upkeep failed.")
        await asyncio.sleep(waits.upkeep)
