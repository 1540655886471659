"""`authorsign web`: the page alone, with nothing to set up."""

import os
import socket
import sys
import threading
import webbrowser
from argparse import Namespace
from dataclasses import replace
from functools import partial
from ipaddress import ip_address

import ifaddr

from signbot.cli.serve import run_until_signalled
from signbot.config import EVERY_INTERFACE, WEB_PORT, Config, ConfigError, load_config
from signbot.connectors.web.connector import Web


def web(arguments: Namespace) -> int:
    config = load_config()
    port = (config.web_port or WEB_PORT) if arguments.port is None else arguments.port
    if not 0 <= port <= 65535:
        raise ConfigError("--port must be from 0 to 65535.")
    config = replace(config, web_host=arguments.host or config.web_host, web_port=port or _free_port())
    if config.web_host in EVERY_INTERFACE and not config.web_url and (address := _local_network_address()):
        config = replace(config, web_url=f"http://{address}:{config.web_port}")
    return run_until_signalled(config, [partial(Web, when_ready=partial(_announce, config, arguments.no_browser))])


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def _local_network_address() -> str | None:
    """A home router's range first, since a container or a VPN has a private address too."""
    addresses = [ip_address(ip.ip) for adapter in ifaddr.get_adapters() for ip in adapter.ips if isinstance(ip.ip, str)]
    usable = [str(one) for one in addresses if one.is_private and not (one.is_loopback or one.is_link_local)]
    return min(usable, key=lambda address: not address.startswith("192.168."), default=None)


def _announce(config: Config, no_browser: bool) -> None:
    address = f"{config.listening_address}/"
    print(f"The page is at {address}")
    if config.web_url:
        print(f"On other devices: {config.web_url}/")
    if config.is_page_closed:
        print("Only invited browsers get in. For a first sign-in link, run: authorsign libraries --new")
    print("Keep this window open. Ctrl-C stops it.", flush=True)
    # With no screen, Python would start a text browser in this terminal.
    has_a_screen = sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
    if has_a_screen and not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
