"""Which requests are answered at all, and how often."""

from ipaddress import ip_address, ip_network
from urllib.parse import urlsplit

from aiohttp import web

from signbot.config import Config, is_loopback
from signbot.quota import Quota

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "manifest-src 'self'; worker-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Server": "authorsign",
}
_MINUTE = 60
_HOUR = 3600


class RefusedRequestError(Exception):
    """`key` names the message that says why. What she has typed stays in its box."""

    def __init__(self, status: int, key: str, **values: str | int) -> None:
        self.status, self.key, self.values = status, key, values


class Gate:
    def __init__(self, config: Config) -> None:
        self._public = _host(config.web_url)
        self._names = {self._public, config.web_host.lower()} - {""}
        # The server speaks plain HTTP, so an https address can only be a proxy's.
        self._behind_a_proxy = config.web_url.startswith("https:")
        # For each network address. A seminar's room, or a mobile carrier's village, shares one.
        self.newcomers = Quota(40, _HOUR)
        self.codes = Quota(30, 15 * _MINUTE)
        self.uploads = Quota(240, _HOUR)
        self.messages = Quota(1200, _MINUTE)

    def knows_host(self, request: web.Request) -> bool:
        """A site that points its own name at this machine must not be able to read the page."""
        host = _host(f"//{request.headers.get('Host', '')}")
        reached, *_ = request.get_extra_info("sockname") or [None]
        return host in self._names or host == reached or is_loopback(host)

    def is_own_form(self, request: web.Request) -> bool:
        """An old browser sends neither header. The form's token stands for them."""
        origin = request.headers.get("Origin")
        is_own = origin is None or origin.partition("://")[2] == request.host.lower()
        is_public = bool(self._public) and _host(origin or "") == self._public and self._behind_a_proxy
        return (is_own or is_public) and request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")

    def is_over_tls(self, request: web.Request) -> bool:
        is_public = _host(f"//{request.host}") == self._public
        return self._behind_a_proxy and (is_public or request.headers.get("X-Forwarded-Proto") == "https")

    def is_secure(self, request: web.Request) -> bool:
        """Only then does a browser let a page work with no network."""
        return self.is_over_tls(request) or is_loopback(_host(f"//{request.host}"))

    def network(self, request: web.Request) -> str:
        """Only the last forwarded address is the proxy's own word. One subscriber has a whole /64."""
        try:
            address = ip_address(request.remote or "")
            if self._behind_a_proxy and address.is_private and "X-Forwarded-For" in request.headers:
                address = ip_address(request.headers.getall("X-Forwarded-For")[-1].split(",")[-1].strip())
        except ValueError:
            return ""
        if address.version == 6:
            return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
        return str(address)


def _host(address: str) -> str:
    """As a browser sends it: «библиотека.рф» is in punycode."""
    try:
        return (urlsplit(address).hostname or "").encode("idna").decode()
    except ValueError:
        return ""
