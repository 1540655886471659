"""`authorsign serve`: runs the bot until it is signalled."""

import asyncio
import logging
import signal
from argparse import Namespace
from contextlib import suppress

from authorsign import parse
from signbot.config import Config, ConfigError, check_for_serving, load_config
from signbot.store.database import UnusableDatabaseError


def serve(_: Namespace) -> int:
    config = load_config()
    check_for_serving(config)
    try:
        asyncio.run(_serve_until_signalled(config))
    except (ConfigError, UnusableDatabaseError):
        raise
    except Exception:
        logging.getLogger(__name__).exception("The bot has failed.")  # through the log, which hides the token
        return 1
    return 0


async def _serve_until_signalled(config: Config) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    from signbot.connectors.telegram.connector import Telegram
    from signbot.delivery import logs, service
    from signbot.delivery.waits import Waits

    logs.log_to_stderr(config)
    parse("Шолохов Тихий Дон")  # so that no user waits for the dictionary and the lists to load
    await service.serve(config, [lambda common: Telegram(common.config, common.waits)], stop, Waits())
