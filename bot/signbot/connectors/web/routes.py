"""The page's addresses. Everything works by plain forms and links; the scripts only spare the reloads."""

from collections.abc import Awaitable, Callable
from functools import partial

from aiohttp import web

from signbot import codes
from signbot.connectors.web import door, guide, pages
from signbot.connectors.web.chat import Chat
from signbot.connectors.web.forms import MOST_TEXT_BYTES
from signbot.connectors.web.gate import HEADERS
from signbot.connectors.web.offline import handlers as offline
from signbot.connectors.web.screens import serving
from signbot.connectors.web.screens.book import BookScreen
from signbot.connectors.web.screens.books import BooksScreen
from signbot.connectors.web.screens.labels import LabelsScreen
from signbot.connectors.web.screens.library import LibraryScreen
from signbot.connectors.web.screens.stocktake import StocktakeScreen
from signbot.connectors.web.screens.upload import UploadScreen
from signbot.connectors.web.site import Site, packed

_Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]
_SCREENS: dict[str, type[serving.Screen]] = {
    "/books": BooksScreen,
    "/books/{book:new|[0-9]+}": BookScreen,
    "/upload": UploadScreen,
    "/upload/{upload:[0-9]+}": UploadScreen,
    "/labels": LabelsScreen,
    "/stocktake": StocktakeScreen,
    "/library": LibraryScreen,
}


def application(site: Site) -> web.Application:
    @web.middleware
    async def only_our_host(request: web.Request, handler: _Handler) -> web.StreamResponse:
        if not site.gate.knows_host(request):
            raise web.HTTPForbidden(text="This is not the page's address. Its operator sets it in AUTHORSIGN_WEB_URL.")
        return await handler(request)

    async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(HEADERS)

    chat = Chat(site)
    app = web.Application(middlewares=[only_our_host], client_max_size=MOST_TEXT_BYTES)
    app.on_response_prepare.append(add_headers)
    app.add_routes(
        [
            web.get("/", chat.page),
            web.post("/", chat.send),
            web.get("/news", chat.news),
            web.get("/file/{id}", chat.download),
            *(web.get(path, partial(serving.show, site, screen)) for path, screen in _SCREENS.items()),
            *(web.post(path, partial(serving.take, site, screen)) for path, screen in _SCREENS.items()),
            web.get(codes.JOIN_PATH + "{secret}", partial(door.open_link, site, chat)),
            web.get(codes.SIGN_IN_PATH + "{secret}", partial(door.open_link, site, chat)),
            web.get(door.PATH, partial(door.show, site)),
            web.post(door.PATH, partial(door.enter, site)),
            web.get(offline.PATH, partial(offline.shell, site)),
            web.get(f"{offline.PATH}/index", partial(offline.index, site)),
            web.get(f"{offline.PATH}/part/{{name}}", partial(offline.part, site)),
            web.post(f"{offline.PATH}/send", partial(offline.send, site)),
            web.get("/guide", partial(guide.show, site)),
            web.get("/pictures/{name:[a-z-]+}.png", guide.picture),
            web.get("/manifest.webmanifest", partial(offline.manifest, site)),
            web.get("/sw.js", offline.worker),
            web.get("/icon-{size:192|512}.png", offline.icon),
            web.get("/static/{name}", _static),
            web.get("/{anything:.*}", chat.not_found),
        ]
    )
    return app


async def _static(request: web.Request) -> web.Response:
    name = request.match_info["name"]
    if name not in pages.ASSETS:
        raise web.HTTPNotFound
    response = web.Response(body=pages.asset(name), content_type=pages.ASSETS[name].kind, charset="utf-8")
    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    return packed(request, response)
