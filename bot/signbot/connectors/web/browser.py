"""Who a request is from. The cookie is her secret, and the account's id is its hash: the database never has it."""

import hashlib
import hmac
import re
import secrets
from urllib.parse import quote, unquote

from aiohttp import web

from signbot import clock
from signbot.connectors.web import wire
from signbot.language import LANGUAGES

_COOKIE = "authorsign"
_COOKIE_SECONDS = 400 * 24 * 3600
"""The longest that browsers allow. Every answer sets it anew."""
_LINK_SECONDS = 600
_SECRET = re.compile(r"[A-Za-z0-9_-]{43}")
_WISH = re.compile(r"([A-Za-z]{2,3})(?:-[A-Za-z0-9-]+)?(?:\s*;\s*q=([01](?:\.[0-9]{1,3})?))?")
# Each also names those that follow it, so the first one found is right.
_PROGRAMS = {
    "YaBrowser": "Yandex",
    "OPR/": "Opera",
    "Edg": "Edge",
    "SamsungBrowser": "Samsung",
    "Firefox": "Firefox",
    "Chrome": "Chrome",
    "Safari": "Safari",
}
_SYSTEMS = ("Android", "iPhone", "iPad", "Windows", "Mac", "Linux")


class Browser:
    def __init__(self, request: web.Request, over_tls: bool) -> None:
        self._over_tls = over_tls
        # The prefix keeps a neighbouring site from planting a cookie that it knows.
        self._name = f"__Host-{_COOKIE}" if over_tls else _COOKIE
        self.link = unquote(request.cookies.get(f"{self._name}-link", ""))
        """The address of an invitation or a sign-in link that she has opened, and has yet to accept."""
        sent = request.cookies.get(self._name, "")
        self._secret = sent if _SECRET.fullmatch(sent) else secrets.token_urlsafe(32)
        user = hashlib.sha256(self._secret.encode()).hexdigest()
        language = _preferred_language(request.headers.get("Accept-Language", ""))
        zone = request.cookies.get("zone", "")  # the script sets it
        device = _device(request.headers.get("User-Agent", ""))
        self.sender = wire.sender(user, language, device, zone if zone in clock.known_zones() else "")

    def set_cookie(self, response: web.StreamResponse) -> None:
        """Lax, because with Strict a link from a messenger would come with no cookie, and be given a new one."""
        response.set_cookie(
            self._name, self._secret, max_age=_COOKIE_SECONDS, httponly=True, samesite="Lax", secure=self._over_tls
        )

    def keep_link(self, response: web.StreamResponse, link: str) -> None:
        """An empty one is forgotten."""
        name, seconds = f"{self._name}-link", _LINK_SECONDS if link else 0
        response.set_cookie(name, quote(link), max_age=seconds, httponly=True, samesite="Lax", secure=self._over_tls)

    def new_token(self) -> str:
        """For a form. It shows that this site gave the form to this browser, and tells a repeat from a new message."""
        nonce = secrets.token_hex(6)
        return f"{nonce}.{self.seal(nonce)[:20]}"

    def gave(self, token: str) -> bool:
        nonce, _, seal = token.partition(".")
        return hmac.compare_digest(seal.encode(), self.seal(nonce)[:20].encode())

    def seal(self, *parts: str) -> str:
        return hmac.new(self._secret.encode(), repr(parts).encode(), "sha256").hexdigest()[:32]


def _preferred_language(header: str) -> str | None:
    """The best that the bot speaks, or else the best of all."""
    wishes = [_WISH.fullmatch(part.strip()) for part in header.split(",")]
    weighed = [(wish[1].lower(), float(wish[2] or 1)) for wish in wishes if wish]
    ranked = [language for language, weight in sorted(weighed, key=lambda wish: -wish[1]) if weight]
    return next((language for language in ranked if language in LANGUAGES), ranked[0] if ranked else None)


def _device(agent: str) -> str:
    program = next((name for mark, name in _PROGRAMS.items() if mark in agent), "")
    system = next((name for name in _SYSTEMS if name in agent), "")
    return ", ".join(filter(None, [program, system]))
