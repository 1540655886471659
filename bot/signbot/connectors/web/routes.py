"""The page's addresses. Everything works by plain forms and links; the script only spares the reloads."""

import asyncio
import mimetypes
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from urllib.parse import quote

from aiohttp import web

from signbot import codes
from signbot.connectors.web import pages, sending
from signbot.connectors.web.browser import Browser
from signbot.connectors.web.conversations import Conversations
from signbot.connectors.web.forms import MOST_TEXT_BYTES, Form, Forms, as_id
from signbot.connectors.web.gate import HEADERS, Gate, RefusedRequestError
from signbot.connectors.web.views import View, Views
from signbot.delivery.connector import Intake
from signbot.delivery.service import Common
from signbot.errors import FileError, StorageError

_Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]
_MOST_WAITING = 20


def application(common: Common, intake: Intake, conversations: Conversations) -> web.Application:
    gate = Gate(common.config)
    routes = _Routes(common, intake, conversations, gate)

    @web.middleware
    async def only_our_host(request: web.Request, handler: _Handler) -> web.StreamResponse:
        if not gate.knows_host(request):
            raise web.HTTPForbidden(text="This is not the page's address. Its operator sets it in AUTHORSIGN_WEB_URL.")
        return await handler(request)

    async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(HEADERS)

    app = web.Application(middlewares=[only_our_host], client_max_size=MOST_TEXT_BYTES)
    app.on_response_prepare.append(add_headers)
    app.add_routes(
        [
            web.get("/", routes.page),
            web.post("/", routes.send),
            web.get("/news", routes.news),
            web.get("/file/{id}", routes.download),
            web.get(codes.JOIN_PATH + "{secret}", routes.link),
            web.get(codes.SIGN_IN_PATH + "{secret}", routes.link),
            web.get("/static/{name}", _static),
            web.get("/{anything:.*}", routes.not_found),
        ]
    )
    return app


async def _static(request: web.Request) -> web.Response:
    name = request.match_info["name"]
    if name not in pages.ASSETS:
        raise web.HTTPNotFound
    response = web.Response(body=pages.asset(name), content_type=pages.ASSETS[name], charset="utf-8")
    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    return _packed(request, response)


def _packed(request: web.Request, response: web.Response) -> web.Response:
    response.headers["Vary"] = "Accept-Encoding"
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        response.enable_compression(web.ContentCoding.gzip)
    return response


class _Routes:
    def __init__(self, common: Common, intake: Intake, conversations: Conversations, gate: Gate) -> None:
        self._db, self._waits = common.db, common.waits
        self._intake = intake
        self._conversations = conversations
        self._gate = gate
        self._views = Views(common, intake, conversations)
        self._forms = Forms()
        self._sending = sending.Sending(common.db, intake, conversations)

    async def page(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        view = await self._views.of(browser, before=as_id(request.query.get("before", "")))
        for message in view.messages:
            if message.own and message.id == as_id(request.query.get("edit", "")):
                view.editing, view.draft = message.id, message.content["text"]
        return self._answer(request, browser, view)

    async def news(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        await self._wait_for_the_answer(browser, self._waits.progress / 2)
        return self._answer(request, browser, await self._views.of(browser, since=_since(request)))

    async def link(self, request: web.Request) -> web.Response:
        """It only asks, since a messenger opens every link to make its preview."""
        if not codes.secret_in(request.path):
            return await self._refusal(request, RefusedRequestError(404, "page-bad-link"))
        browser = self._browser(request)
        view = await self._views.of(browser)
        view.link, view.has_secrets = request.path, True
        return self._answer(request, browser, view)

    async def not_found(self, request: web.Request) -> web.Response:
        if "text/html" not in request.headers.get("Accept", ""):
            raise web.HTTPNotFound
        return await self._refusal(request, RefusedRequestError(404, "page-not-found"))

    async def download(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        is_shut = (await self._views.without_messages(browser)).is_shut
        async with self._db.transaction():
            message = await self._conversations.transcript(browser.sender.id).get(as_id(request.match_info["id"]))
        if is_shut or not (message and message.blob):
            return await self._refusal(request, RefusedRequestError(404, "page-file-gone"))
        name = message.content["file"]
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}", "Cache-Control": "no-store"}
        kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
        return web.Response(body=await self._conversations.file(message.blob), content_type=kind, headers=headers)

    async def send(self, request: web.Request) -> web.Response:
        if not self._gate.is_own_form(request):
            raise web.HTTPForbidden(text="This form was sent by another site.")
        browser, form = self._browser(request), Form()
        before = await self._views.without_messages(browser)
        try:
            await self._forms.read(request, form, partial(self._admit_file, request, before))
            self._admit(request, browser, before, form)
            if not sending.is_empty(form):
                await self._sending.send(browser, form)
        except RefusedRequestError as refusal:
            return await self._refusal(request, refusal, form)
        except StorageError as error:
            return await self._refusal(request, RefusedRequestError(503, f"database-{error.cause}"), form)
        except FileError as error:
            return await self._refusal(
                request, RefusedRequestError(507, f"file-{error.code}", detail=error.detail), form
            )
        finally:
            self._forms.release(form)
        if _since(request) is not None:
            return await self.news(request)
        await self._wait_for_the_answer(browser, 2 * self._waits.progress)
        return web.Response(status=303, headers={"Location": await self._views.place_of_news(browser, before.version)})

    def _admit_file(self, request: web.Request, view: View) -> None:
        if view.is_shut:
            raise RefusedRequestError(403, "page-code-only")
        if not self._gate.uploads.spend(self._gate.network(request)):
            raise RefusedRequestError(429, "page-busy")

    def _admit(self, request: web.Request, browser: Browser, view: View, form: Form) -> None:
        gate, network = self._gate, self._gate.network(request)
        if not browser.gave(form.get("token")):
            raise RefusedRequestError(403, "page-stale")
        if sending.is_empty(form):
            return
        if view.is_shut and not sending.is_access_request(form):
            raise RefusedRequestError(403, "page-code-only")
        if sending.has_a_secret(form) and not gate.codes.spend(network):
            raise RefusedRequestError(429, "join-wait")
        is_too_many = not view.page_state.is_known and not gate.newcomers.spend(network)
        if is_too_many or self._intake.waiting(browser.sender.id) >= _MOST_WAITING or not gate.messages.spend(network):
            raise RefusedRequestError(429, "page-busy")

    def _browser(self, request: web.Request) -> Browser:
        return Browser(request, self._gate.is_over_tls(request))

    async def _wait_for_the_answer(self, browser: Browser, seconds: float) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._intake.answered(browser.sender.id), seconds)

    async def _refusal(
        self, request: web.Request, refusal: RefusedRequestError, form: Form | None = None
    ) -> web.Response:
        browser = self._browser(request)
        view = await self._views.of(browser, since=_since(request))
        view.notice = str(view.page_state.t(refusal.key, **refusal.values))
        if form:
            view.draft, view.editing = form.get("text"), as_id(form.get("edit"))
            if browser.gave(form.get("token")):
                view.token = form.get("token")  # an earlier try may have been taken
        return self._answer(request, browser, view, refusal.status)

    def _answer(self, request: web.Request, browser: Browser, view: View, status: int = 200) -> web.Response:
        view.notice = view.notice or self._conversations.toasts.take(browser.sender.id) or ""
        html = pages.render("page.html" if _since(request) is None else "news.html", view)
        response = web.Response(text=html, content_type="text/html", status=status)
        # A page that may be kept is what gives her text back, after «Back», when it could not be sent.
        response.headers["Cache-Control"] = "no-store" if view.has_secrets else "private, no-cache"
        browser.set_cookie(response)
        return _packed(request, response)


def _since(request: web.Request) -> int | None:
    """The script says which version of the transcript it has, and wants only what is newer."""
    return as_id(request.query["since"]) if "since" in request.query else None
