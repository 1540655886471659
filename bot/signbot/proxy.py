"""A proxy's address as operators write it: its password may hold the marks that divide a URL."""

import re
from contextlib import suppress
from urllib.parse import quote, unquote

_ADDRESS = re.compile(
    r"(?P<scheme>http|socks4|socks5h?)://(?:(?P<user>[^:\s]*)(?::(?P<password>\S*))?@)?"
    r"(?P<host>[\w.-]+|\[[0-9A-Fa-f:.]+\]):(?P<port>[0-9]{1,5})/?"
)


def proxy_url(text: str) -> str:
    """The address as a well-formed URL. Raises `ValueError`, whose text may quote the password."""
    parts = _ADDRESS.fullmatch(text)
    if not parts or int(parts["port"]) > 65535:
        raise ValueError("not a proxy's address")
    login = ""
    if parts["user"] is not None:
        user, password = _decoded(parts["user"]), _decoded(parts["password"] or "")
        (user + password).encode("latin-1" if parts["scheme"] == "http" else "ascii")  # all that the protocol can send
        login = f"{quote(user, safe='')}:{quote(password, safe='')}@"
    return f"{parts['scheme']}://{login}{parts['host']}:{parts['port']}"


def password_forms(text: str) -> list[str]:
    """The password as it is written, as it is meant, and as it stands in a URL."""
    parts = _ADDRESS.fullmatch(text)
    if not (parts and parts["password"]):
        return []
    password = _decoded(parts["password"])
    return [parts["password"], password, quote(password, safe="")]


def _decoded(text: str) -> str:
    """Text that could not stand in a URL was not percent-encoded, and is meant as it is."""
    if not re.search("[#/?]|%(?![0-9A-Fa-f]{2})", text):
        with suppress(UnicodeDecodeError):
            return unquote(text, errors="strict")
    return text
