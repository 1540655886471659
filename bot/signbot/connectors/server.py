"""Runs a connector's HTTP server."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web

from signbot.config import ConfigError


@asynccontextmanager
async def listening(runner: web.AppRunner, host: str, port: int, advice: str = "") -> AsyncIterator[None]:
    """`advice` is for the operator, in case the port cannot be had."""
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host, port).start()
        except UnicodeError:
            raise ConfigError(f"{host} is neither a host's name nor an address.") from None
        except OSError as error:
            problem = f"Cannot listen on {host}:{port}: {error.strerror}"
            raise ConfigError(f"{problem}.\n{advice}" if advice else problem) from None
        yield
    finally:
        await runner.cleanup()
