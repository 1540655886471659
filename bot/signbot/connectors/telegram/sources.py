"""The two ways in for updates: long polling and a webhook. Each confirms an update only once the desk has it."""

import asyncio
import hmac
import logging
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from datetime import datetime
from itertools import count
from typing import TypeVar
from urllib.parse import urlsplit

from telegram import Bot
from telegram.error import BadRequest, Conflict, InvalidToken, RetryAfter, TelegramError

from signbot.config import Config, ConfigError
from signbot.connectors.telegram.desk import Desk
from signbot.connectors.telegram.incoming import KINDS
from signbot.connectors.telegram.outgoing import seconds_asked
from signbot.connectors.telegram.pacing import Waits
from signbot.store.database import StorageError

_log = logging.getLogger(__name__)
_T = TypeVar("_T")
_MOST_BODY_BYTES = 256 * 1024
_MOST_IN_MEMORY = 5000
_ERROR_SECONDS = 300
_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"


async def patiently(call: Callable[[], Awaitable[_T]], waits: Waits) -> _T:
    """Repeats a call until Telegram answers it. Only a token that is refused ends the waiting."""
    for failures in count():
        try:
            return await call()
        except InvalidToken:
            raise
        except RetryAfter as error:
            pause = seconds_asked(error)
        except Conflict:
            _log.error("Another program is taking this bot's updates. Stop it: only one can run for a token.")
            pause = waits.after(failures + 2)
        except (TelegramError, StorageError) as error:
            _log.warning("Trying again: %s", error)
            pause = waits.after(failures)
        await asyncio.sleep(pause)
    raise AssertionError


class Heartbeat:
    """Touches the file that `authorsign health` reads."""

    def __init__(self, config: Config) -> None:
        self._path = config.heartbeat
        self._last = float("-inf")

    def __call__(self) -> None:
        if time.monotonic() - self._last > 1:
            self._last = time.monotonic()
            with suppress(OSError):
                self._path.touch()


async def poll(bot: Bot, desk: Desk, config: Config, waits: Waits) -> None:
    beat = Heartbeat(config)
    offset: int | None = None

    async def fetch() -> int | None:
        fields = {"offset": offset, "timeout": waits.poll, "allowed_updates": KINDS}
        try:
            # Raw, because one update that the library cannot parse would make it fetch the same batch for ever.
            updates = await bot.do_api_request("getUpdates", fields, read_timeout=waits.poll + waits.call)
        except Conflict as conflict:
            if "webhook" in conflict.message.lower():
                await bot.delete_webhook()
            raise
        await desk.receive(updates)
        beat()
        # No offset once all is confirmed: ids start anew after an idle week, and an old offset would drop them.
        ids = [raw["update_id"] for raw in updates if isinstance(raw, dict) and isinstance(raw.get("update_id"), int)]
        return ids[-1] + 1 if ids else None

    await patiently(bot.delete_webhook, waits)
    beat()
    while True:
        offset = await patiently(fetch, waits)
        while desk.queues.backlog() > _MOST_IN_MEMORY:  # noqa: ASYNC110
            await asyncio.sleep(waits.retry)


def _is_recent(moment: datetime) -> bool:
    """Telegram goes on reporting its last error long after deliveries have resumed."""
    return time.time() - moment.timestamp() < _ERROR_SECONDS


async def listen(bot: Bot, desk: Desk, config: Config, waits: Waits) -> None:
    from aiohttp import web

    beat = Heartbeat(config)

    async def take(request: web.BaseRequest) -> web.Response:
        secret = request.headers.get(_SECRET_HEADER, "").encode("utf-8", "replace")
        if not hmac.compare_digest(secret, config.webhook_secret.encode()):
            return web.Response(status=403)
        try:
            raw = await request.json()
        except (ValueError, LookupError, RecursionError):
            return web.Response(status=400)
        try:
            # Shielded: once the update is on disk it must reach a queue, even if Telegram has hung up.
            await asyncio.shield(desk.receive([raw]))
        except StorageError as error:
            _log.error("An update is left with Telegram: %s.", error)
            return web.Response(status=503)
        beat()
        return web.Response()

    async def register() -> None:
        try:
            # One connection, so that a user's messages arrive in the order in which they were sent.
            await bot.set_webhook(
                config.webhook_url, max_connections=1, allowed_updates=KINDS, secret_token=config.webhook_secret
            )
        except BadRequest as error:
            raise ConfigError(f"Telegram refused AUTHORSIGN_WEBHOOK_URL: {error.message}") from None

    app = web.Application(client_max_size=_MOST_BODY_BYTES)
    # A reverse proxy may pass the path on, or strip it.
    app.add_routes([web.post(path, take) for path in {urlsplit(config.webhook_url).path or "/", "/"}])
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, config.webhook_host, config.webhook_port).start()
        except OSError as error:
            raise ConfigError(
                f"Cannot listen on {config.webhook_host}:{config.webhook_port}: {error.strerror}"
            ) from None
        await patiently(register, waits)
        while True:
            # Silence is no fault in this mode, so Telegram is asked whether it can reach us.
            info = await patiently(bot.get_webhook_info, waits)
            if info.url != config.webhook_url:
                _log.error("The webhook was changed by another program, and is being set again.")
                await patiently(register, waits)
            elif info.pending_update_count and info.last_error_date and _is_recent(info.last_error_date):
                _log.error("Telegram cannot reach the webhook: %s", info.last_error_message)
            else:
                beat()
            await asyncio.sleep(waits.upkeep)
    finally:
        await runner.cleanup()
