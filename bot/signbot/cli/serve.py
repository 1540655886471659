"""`authorsign serve`: runs every channel that is set up, until it is signalled."""

import asyncio
import gc
import logging
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress

from authorsign import parse
from signbot import jobs
from signbot.config import Config, ConfigError, check_for_serving, load_config
from signbot.delivery import logs, service
from signbot.delivery.waits import Waits
from signbot.files.photos.engine import what_is_missing
from signbot.store.database import UnusableDatabaseError

if sys.platform == "linux":
    from uvloop import run  # every query wakes the loop from the database's thread, which this one does faster
else:
    from asyncio import run


def serve(_: Namespace) -> int:
    config = load_config()
    check_for_serving(config)
    return run_until_signalled(config, channels_of(config))


def channels_of(config: Config) -> list[service.Channel]:
    """Each is imported only if it is wanted, which spares time and memory."""
    channels: list[service.Channel] = []
    if config.token:
        from signbot.connectors.telegram.connector import Telegram

        channels.append(lambda common: Telegram(common.config, common.waits))
    if config.vk_token:
        from signbot.connectors.vk.connector import Vk

        channels.append(lambda common: Vk(common.config, common.waits))
    if config.web_port:
        from signbot.connectors.web.connector import Web

        channels.append(Web)
    return channels


def run_until_signalled(config: Config, channels: Sequence[service.Channel]) -> int:
    try:
        run(_serve(config, channels))
    except (ConfigError, UnusableDatabaseError):
        raise
    except Exception:
        logging.getLogger(__name__).exception("The bot has failed.")  # through the log, which hides the token
        return 1
    return 0


async def _serve(config: Config, channels: Sequence[service.Channel]) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    logs.log_to_stderr(config)
    if missing := what_is_missing():
        logging.getLogger(__name__).warning("%s", missing)
    gc.set_threshold(20_000)  # at the default the collector takes a tenth of a busy bot's time
    jobs.keep_to_one_processor()
    jobs.keep_one_warm()
    parse("Шолохов Тихий Дон")  # so that no user waits for the dictionary and the lists to load
    await service.serve(config, channels, stop, Waits())
