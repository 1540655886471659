"""Settings from the environment, or from a `.env` file in the working directory."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Any, NamedTuple, get_args
from urllib.parse import urlsplit

from dotenv import dotenv_values

from signbot.proxy import password_forms, proxy_url

WEB_PORT = 8084
"""For `authorsign web`, unless it is given another."""
VK_PREFIX = "vk:"
"""Before an id in AUTHORSIGN_ALLOWED_USERS, where a bare number is Telegram's."""
CHANNELS = {"telegram": "Telegram", "vk": "VK", "web": "the web page"}
EVERY_INTERFACE = ("0.0.0.0", "::")
TOKEN_HELP = (
    "To get a token, open @BotFather in Telegram, send /newbot and answer its two questions.\n"
    "Then put the line AUTHORSIGN_TOKEN=<the token> into a file named .env, or into the environment.\n"
    "To try the bot without a token, run: authorsign web"
)


class ConfigError(Exception):
    """A setting is missing or wrong. The text is for the operator."""


class _Syntax(NamedTuple):
    """What a setting's text must be, and how it becomes a value. `convert` may refuse it with `ValueError`."""

    expected: str = "one line of text"
    pattern: str = ".*"
    convert: Callable[[str], object] = str

    def read(self, text: str) -> object:
        if not re.fullmatch(self.pattern, text):
            raise ValueError
        return self.convert(text)


def _port(text: str) -> int:
    if not 0 < int(text) <= 65535:
        raise ValueError
    return int(text)


def _root(text: str) -> str:
    if urlsplit(text).port == 0:  # urlsplit itself refuses one that is too high
        raise ValueError
    return text.rstrip("/")


def _proxy(text: str) -> str:
    proxy_url(text)
    return text


def _user_ids(text: str) -> frozenset[int | str]:
    found = re.findall(f"({VK_PREFIX})?([0-9]+)", text.lower())
    return frozenset(f"{prefix}{int(number)}" if prefix else int(number) for prefix, number in found)


_PATH = _Syntax(convert=lambda text: Path(text).expanduser())
_PORT = _Syntax("a port from 1 to 65535", convert=_port)
_SWITCH = _Syntax("0 or 1", "[01]", lambda text: text == "1")
_RATE = _Syntax("a number of calls a second", r"[0-9]+(?:\.[0-9]+)?", float)
_ROOT = _Syntax("an http:// or https:// address", r"https?://\S+", _root)
_WEBHOOK = _Syntax("an https:// address", r"https?://\S+")
_SECRET = _Syntax("up to 256 of A-Z, a-z, 0-9, _ and -", "[A-Za-z0-9_-]{1,256}")
_PROXY = _Syntax(
    "like socks5://user:password@host:1080 or http://host:3128, with the password in ASCII", convert=_proxy
)
_SITE = _Syntax(
    "an address with no path, like https://signs.example.org",
    r"https?://(?:(?:[\w-]{1,63}\.)*[\w-]{1,63}|\[[0-9A-Fa-f:]+\])(?::[0-9]+)?/?",
    _root,
)
_USERS = _Syntax(
    "numeric user ids with commas, VK's as vk:123",
    rf"(?i)(?:{VK_PREFIX})?[0-9](?:[0-9, ]|(?<=[, ]){VK_PREFIX}[0-9])*",
    _user_ids,
)


@dataclass(frozen=True)
class Config:
    """Each field is the setting AUTHORSIGN_<ITS NAME>. One with no syntax is any text."""

    token: str = field(default="", repr=False)
    db: Annotated[Path, _PATH] = Path("authorsign.db")
    api_url: Annotated[str, _ROOT] = "https://api.telegram.org"
    proxy: Annotated[str, _PROXY] = field(default="", repr=False)
    rate_limit: Annotated[float, _RATE] = 30
    allowed_users: Annotated[frozenset[int | str], _USERS] = frozenset()
    log_text: Annotated[bool, _SWITCH] = False
    webhook_url: Annotated[str, _WEBHOOK] = ""
    webhook_host: str = "127.0.0.1"
    webhook_port: Annotated[int, _PORT] = 8080
    webhook_secret: Annotated[str, _SECRET] = field(default="", repr=False)
    web_port: Annotated[int, _PORT] = 0
    web_host: str = "127.0.0.1"
    web_url: Annotated[str, _SITE] = ""
    web_invite_only: Annotated[bool, _SWITCH] = False
    vk_token: str = field(default="", repr=False)
    vk_api_url: Annotated[str, _ROOT] = "https://api.vk.ru"

    @property
    def channels(self) -> list[str]:
        """Those that are set up."""
        switches = {"telegram": self.token, "vk": self.vk_token, "web": self.web_port}
        return [channel for channel in CHANNELS if switches[channel]]

    @property
    def is_page_closed(self) -> bool:
        return self.web_invite_only or bool(self.allowed_users)

    @property
    def listening_address(self) -> str:
        """The page's address for a browser on this machine."""
        host = "127.0.0.1" if self.web_host in EVERY_INTERFACE else self.web_host
        return f"http://[{host}]:{self.web_port}" if ":" in host else f"http://{host}:{self.web_port}"

    @property
    def site(self) -> str:
        """The page's address for links. Empty if there is no page."""
        return self.web_url or (self.listening_address if self.web_port else "")

    @property
    def secrets(self) -> list[str]:
        """What no log may show, in every form that it takes."""
        _, _, token_key = self.token.partition(":")
        return [self.token, token_key, self.webhook_secret, self.vk_token, *password_forms(self.proxy)]

    @property
    def self_hosted(self) -> bool:
        """Whether the operator has named a Bot API server other than Telegram's."""
        return urlsplit(self.api_url).hostname != urlsplit(Config.api_url).hostname

    def heartbeat(self, channel: str) -> Path:
        """A file that is touched for as long as a channel works."""
        suffix = "-heard" if channel == "telegram" else f"-heard-{channel}"
        return self.db.with_name(self.db.name + suffix)


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def is_shared(address: str) -> bool:
    """Whether it means anything to another device."""
    return bool(address) and not is_loopback(urlsplit(address).hostname or "")


def load_config() -> Config:
    try:
        in_file = dotenv_values(".env", encoding="utf-8-sig", interpolate=False)
    except UnicodeError:
        raise ConfigError(
            "Cannot read .env, which must be UTF-8 text. PowerShell's > and >> write UTF-16: "
            "open the file in Notepad, and save it as UTF-8."
        ) from None
    return read_config({name: value or "" for name, value in in_file.items()} | dict(os.environ))


def read_config(values: Mapping[str, str]) -> Config:
    """An empty setting is an unset one. A refusal never quotes the value, which may be a secret."""
    settings: dict[str, Any] = {}
    for setting in fields(Config):
        name = f"AUTHORSIGN_{setting.name.upper()}"
        _, syntax = get_args(setting.type) or (str, _Syntax())
        try:
            if text := values.get(name, "").strip():
                settings[setting.name] = syntax.read(text)
        except ValueError:
            raise ConfigError(f"{name} must be {syntax.expected}.") from None
    return Config(**settings)


def check_for_serving(config: Config) -> None:
    """A key is left to its connector to judge, so that a bad one stops no other channel."""
    if not config.channels:
        raise ConfigError(f"There is no bot token, no AUTHORSIGN_VK_TOKEN and no AUTHORSIGN_WEB_PORT.\n{TOKEN_HELP}")
    if config.webhook_url and not config.webhook_secret:
        raise ConfigError("A webhook needs AUTHORSIGN_WEBHOOK_SECRET: without it anyone could send the bot updates.")
