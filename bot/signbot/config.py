"""Settings from the environment, or from a `.env` file in the working directory."""

import os
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from ipaddress import ip_address
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote, unquote, urlsplit

from dotenv import dotenv_values

_T = TypeVar("_T")
_PREFIX = "AUTHORSIGN_"
WEB_PORT = 8084
"""For `authorsign web`, unless it is given another."""
VK_PREFIX = "vk:"
"""Before an id in AUTHORSIGN_ALLOWED_USERS, where a bare number is Telegram's."""
CHANNELS = {"telegram": "Telegram", "vk": "VK", "web": "the web page"}
EVERY_INTERFACE = ("0.0.0.0", "::")
_PROXY = re.compile(
    r"(?P<scheme>http|socks4|socks5h?)://(?:(?P<user>[^:\s]*)(?::(?P<password>\S*))?@)?"
    r"(?P<host>[\w.-]+|\[[0-9A-Fa-f:.]+\]):(?P<port>[0-9]{1,5})/?"
)
TOKEN_HELP = (
    "To get a token, open @BotFather in Telegram, send /newbot and answer its two questions.\n"
    "Then put the line AUTHORSIGN_TOKEN=<the token> into a file named .env, or into the environment.\n"
    "To try the bot without a token, run: authorsign web"
)


class ConfigError(Exception):
    """A setting is missing or wrong. The text is for the operator."""


@dataclass(frozen=True)
class Config:
    token: str = field(default="", repr=False)
    db: Path = Path("authorsign.db")
    api_url: str = "https://api.telegram.org"
    proxy: str = field(default="", repr=False)
    rate_limit: float = 30
    allowed_users: frozenset[int | str] = frozenset()
    log_text: bool = False
    webhook_url: str = ""
    webhook_host: str = "127.0.0.1"
    webhook_port: int = 8080
    webhook_secret: str = field(default="", repr=False)
    web_port: int = 0
    web_host: str = "127.0.0.1"
    web_url: str = ""
    web_invite_only: bool = False
    vk_token: str = field(default="", repr=False)
    vk_api_url: str = "https://api.vk.ru"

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
        secrets = [self.token, self.token.partition(":")[2], self.webhook_secret, self.vk_token]
        if (parts := _PROXY.fullmatch(self.proxy)) and parts["password"]:
            password = _decoded(parts["password"])
            secrets += [parts["password"], password, quote(password, safe="")]
        return secrets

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
    except (OSError, UnicodeError) as error:
        raise ConfigError(f"Cannot read .env, which must be UTF-8 text: {type(error).__name__}") from None
    return read_config({name: value or "" for name, value in in_file.items()} | dict(os.environ))


def read_config(values: Mapping[str, str]) -> Config:
    def setting(name: str, default: _T, convert: Callable[[str], _T], pattern: str = ".*", expected: str = "") -> _T:
        text = values.get(_PREFIX + name, "").strip()
        if text and not re.fullmatch(pattern, text):
            raise ConfigError(f"{_PREFIX}{name} must be {expected}.")
        return convert(text) if text else default

    port = "[1-9][0-9]{0,3}|[1-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5]"
    site = rf"https?://(?:(?:[\w-]{{1,63}}\.)*[\w-]{{1,63}}|\[[0-9A-Fa-f:]+\])(?::(?:{port}))?/?"
    root, a_root = r"https?://\S+", "an http:// or https:// address"
    users = rf"(?i)(?:{VK_PREFIX})?[0-9](?:[0-9, ]|(?<=[, ]){VK_PREFIX}[0-9])*"
    return Config(
        token=setting("TOKEN", "", str),
        db=setting("DB", Config.db, lambda text: Path(text).expanduser()),
        api_url=setting("API_URL", Config.api_url, str, root, a_root).rstrip("/"),
        proxy=setting("PROXY", "", _checked_proxy),
        rate_limit=setting(
            "RATE_LIMIT", Config.rate_limit, float, r"[0-9]+(?:\.[0-9]+)?", "a number of calls a second"
        ),
        allowed_users=setting(
            "ALLOWED_USERS", Config.allowed_users, _user_ids, users, "numeric user ids with commas, VK's as vk:123"
        ),
        log_text=setting("LOG_TEXT", False, lambda text: text == "1", "[01]", "0 or 1"),
        webhook_url=setting("WEBHOOK_URL", "", str, r"https?://\S+", "an https:// address"),
        webhook_host=setting("WEBHOOK_HOST", Config.webhook_host, str),
        webhook_port=setting("WEBHOOK_PORT", Config.webhook_port, int, port, "a port from 1 to 65535"),
        webhook_secret=setting(
            "WEBHOOK_SECRET", "", str, "[A-Za-z0-9_-]{1,256}", "up to 256 of A-Z, a-z, 0-9, _ and -"
        ),
        web_port=setting("WEB_PORT", Config.web_port, int, port, "a port from 1 to 65535"),
        web_host=setting("WEB_HOST", Config.web_host, str),
        web_url=setting("WEB_URL", "", str, site, "an address with no path, like https://signs.example.org").rstrip(
            "/"
        ),
        web_invite_only=setting("WEB_INVITE_ONLY", False, lambda text: text == "1", "[01]", "0 or 1"),
        vk_token=setting("VK_TOKEN", "", str),
        vk_api_url=setting("VK_API_URL", Config.vk_api_url, str, root, a_root).rstrip("/"),
    )


def _checked_proxy(text: str) -> str:
    proxy_url(text)
    return text


def proxy_url(text: str) -> str:
    """The setting as a well-formed URL. As it is written, its password may hold the marks that divide a URL."""
    parts = _PROXY.fullmatch(text)
    if not parts or int(parts["port"]) > 65535:
        raise ConfigError(f"{_PREFIX}PROXY must be like socks5://user:password@host:1080 or http://host:3128.")
    login = ""
    if parts["user"] is not None:
        user, password = _decoded(parts["user"]), _decoded(parts["password"] or "")
        try:
            (user + password).encode("latin-1" if parts["scheme"] == "http" else "ascii")
        except UnicodeEncodeError:
            raise ConfigError(f"The user and password in {_PREFIX}PROXY must be in ASCII.") from None
        login = f"{quote(user, safe='')}:{quote(password, safe='')}@"
    return f"{parts['scheme']}://{login}{parts['host']}:{parts['port']}"


def _decoded(text: str) -> str:
    """Text that could not stand in a URL was not percent-encoded, and is meant as it is."""
    if not re.search("[#/?]|%(?![0-9A-Fa-f]{2})", text):
        with suppress(UnicodeDecodeError):
            return unquote(text, errors="strict")
    return text


def _user_ids(text: str) -> frozenset[int | str]:
    found = re.findall(f"({VK_PREFIX})?([0-9]+)", text.lower())
    return frozenset(f"{prefix}{int(number)}" if prefix else int(number) for prefix, number in found)


def check_for_serving(config: Config) -> None:
    """A key is left to its connector to judge, so that a bad one stops no other channel."""
    if not config.channels:
        raise ConfigError(f"There is no bot token, no AUTHORSIGN_VK_TOKEN and no AUTHORSIGN_WEB_PORT.\n{TOKEN_HELP}")
    if config.webhook_url and not config.webhook_secret:
        raise ConfigError("A webhook needs AUTHORSIGN_WEBHOOK_SECRET: without it anyone could send the bot updates.")
