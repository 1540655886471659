"""The webhook. Its answer confirms an update, so it is given only once the update is on disk."""

import asyncio
import hmac
import logging
import time
from datetime import datetime
from functools import partial
from urllib.parse import urlsplit

from aiohttp import web
from telegram import Bot, WebhookInfo
from telegram.error import BadRequest

from signbot.config import Config, ConfigError
from signbot.connectors.server import listening
from signbot.connectors.telegram.errors import channel_errors
from signbot.connectors.telegram.incoming import KINDS, hand_over
from signbot.delivery.connector import Intake, TryLaterError
from signbot.delivery.waits import Waits, retry_forever
from signbot.errors import StorageError

_log = logging.getLogger(__name__)
_MOST_BODY_BYTES = 256 * 1024
_ERROR_SECONDS = 300
_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"


async def listen(bot: Bot, intake: Intake, config: Config, waits: Waits) -> None:
    async def take(request: web.BaseRequest) -> web.Response:
        return web.Response(status=await _take(request, intake, config))

    app = web.Application(client_max_size=_MOST_BODY_BYTES)
    # A reverse proxy may pass the path on, or strip it.
    app.add_routes([web.post(path, take) for path in {urlsplit(config.webhook_url).path or "/", "/"}])
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    async with listening(runner, config.webhook_host, config.webhook_port):
        await _keep_registered(bot, intake, config, waits)


async def _take(request: web.BaseRequest, intake: Intake, config: Config) -> int:
    """Returns the HTTP status."""
    secret = request.headers.get(_SECRET_HEADER, "").encode("utf-8", "replace")
    if not hmac.compare_digest(secret, config.webhook_secret.encode()):
        return 403
    try:
        raw = await request.json()
    except (ValueError, LookupError, RecursionError):
        return 400
    try:
        # Shielded: once the update is on disk it must reach a queue, even if Telegram has hung up.
        await asyncio.shield(hand_over([raw], intake))
    except StorageError as error:
        _log.error("An update is left with Telegram: %s.", error)
        return 503
    intake.note_alive()
    return 200


async def _keep_registered(bot: Bot, intake: Intake, config: Config, waits: Waits) -> None:
    register = partial(_register, bot, config)
    await retry_forever(register, waits)
    while True:
        # Silence is no fault in this mode, so Telegram is asked whether it can reach us.
        info = await retry_forever(partial(_info, bot), waits)
        if info.url != config.webhook_url:
            _log.error("The webhook was changed by another program, and is being set again.")
            await retry_forever(register, waits)
        elif info.pending_update_count and info.last_error_date and _is_recent(info.last_error_date):
            _log.error("Telegram cannot reach the webhook: %s", info.last_error_message)
        else:
            intake.note_alive()
        await asyncio.sleep(waits.upkeep)


async def _register(bot: Bot, config: Config) -> None:
    with channel_errors():
        try:
            # One connection, so that a user's messages arrive in the order in which they were sent.
            await bot.set_webhook(
                config.webhook_url, max_connections=1, allowed_updates=KINDS, secret_token=config.webhook_secret
            )
        except BadRequest as error:
            # Telegram gives the same 400 when its own name servers fail, or do not know a new name yet.
            if "failed to resolve" in error.message.lower():
                raise TryLaterError(f"Telegram cannot find AUTHORSIGN_WEBHOOK_URL: {error.message}") from None
            raise ConfigError(f"Telegram refused AUTHORSIGN_WEBHOOK_URL: {error.message}") from None


async def _info(bot: Bot) -> WebhookInfo:
    with channel_errors():
        return await bot.get_webhook_info()


def _is_recent(moment: datetime) -> bool:
    """Telegram goes on reporting its last error long after deliveries have resumed."""
    return time.time() - moment.timestamp() < _ERROR_SECONDS
