"""`authorsign web`: the page alone, with nothing to set up and with its own backups."""

import logging
import os
import socket
import sqlite3
import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import closing
from dataclasses import replace
from datetime import date
from functools import partial
from http.client import HTTPConnection, HTTPException
from ipaddress import ip_address
from pathlib import Path

import ifaddr

from signbot.cli.serve import run_until_signalled
from signbot.config import EVERY_INTERFACE, WEB_PORT, Config, ConfigError, load_config
from signbot.connectors.web.connector import Web
from signbot.connectors.web.gate import HEADERS
from signbot.store.backup import back_up_for_the_day, backups_folder
from signbot.store.database import UnusableDatabaseError

_log = logging.getLogger(__name__)
_BACKUP_SECONDS = 600


def web(arguments: Namespace) -> int:
    config = load_config()
    port = (config.web_port or WEB_PORT) if arguments.port is None else arguments.port
    if not 0 <= port <= 65535:
        raise ConfigError("--port must be from 0 to 65535.")
    config = replace(config, web_host=arguments.host or config.web_host, web_port=port or _free_port())
    if config.web_host in EVERY_INTERFACE and not config.web_url and (address := _local_network_address()):
        config = replace(config, web_url=f"http://{address}:{config.web_port}")
    if not arguments.no_browser and _is_running(config):
        print(f"The page is running already, at {config.listening_address}/", flush=True)
        _open_browser(config)
        return 0
    return _run(config, arguments.no_browser)


def _run(config: Config, no_browser: bool) -> int:
    stopped = threading.Event()
    backups = backups_folder(config.db.resolve())
    advice = f"Backups are in {backups}. To restore one, see the guide or docs/install.md." if backups.exists() else ""
    if advice and not config.db.exists():
        print(f"The database is gone, so an empty one is being made. {advice}", file=sys.stderr)

    def when_ready() -> None:
        _announce(config)
        threading.Thread(target=_keep_backing_up, args=[config.db, stopped]).start()
        if not no_browser:
            threading.Thread(target=_open_browser, args=[config], daemon=True).start()

    try:
        return run_until_signalled(config, [partial(Web, when_ready=when_ready)])
    except UnusableDatabaseError as error:
        raise UnusableDatabaseError(f"{error}\n{advice}".strip()) from None
    finally:
        stopped.set()


def _is_running(config: Config) -> bool:
    """Whether this database has a page, and it answers on that port. A kill leaves the heartbeat behind."""
    if not config.heartbeat(Web.channel).exists():
        return False
    try:
        with closing(HTTPConnection(config.listening_address.removeprefix("http://"), timeout=10)) as connection:
            connection.request("HEAD", "/sw.js")
            return connection.getresponse().getheader("Server") == HEADERS["Server"]
    except (OSError, HTTPException, UnicodeError):
        return False


def _keep_backing_up(db: Path, stopped: threading.Event) -> None:
    """At the start, at the stop, and in between, since to close the window leaves no time for a last backup."""
    _back_up(db)
    while not stopped.wait(_BACKUP_SECONDS):
        _back_up(db)
    _back_up(db)


def _back_up(db: Path) -> None:
    try:
        back_up_for_the_day(db, date.today())
    except (UnusableDatabaseError, OSError, sqlite3.Error) as error:
        _log.error("No backup was made, and the earlier ones are kept. %s", error)


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def _local_network_address() -> str | None:
    """A home router's range first, since a container or a VPN has a private address too."""
    addresses = [ip_address(ip.ip) for adapter in ifaddr.get_adapters() for ip in adapter.ips if isinstance(ip.ip, str)]
    usable = [str(one) for one in addresses if one.is_private and not (one.is_loopback or one.is_link_local)]
    return min(usable, key=lambda address: not address.startswith("192.168."), default=None)


def _announce(config: Config) -> None:
    print(f"The page is at {config.listening_address}/")
    if config.web_url:
        print(f"On other devices: {config.web_url}/")
    if config.is_page_closed:
        print("Only invited browsers get in. For a first sign-in link, run: authorsign libraries --new")
    print(f"Daily backups are in {backups_folder(config.db.resolve())}")
    print("Keep this window open. Ctrl-C stops it.", flush=True)


def _open_browser(config: Config) -> None:
    # With no screen, Python would start a text browser in this terminal.
    if sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"))):
        webbrowser.open(f"{config.listening_address}/")
