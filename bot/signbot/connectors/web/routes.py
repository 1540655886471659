"""The page's addresses. Everything works by plain forms and links; the script only spares the reloads."""

import asyncio
import json
import mimetypes
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from urllib.parse import quote

from aiohttp import web

from signbot import codes
from signbot.connectors.web import pages, sending
from signbot.connectors.web.browser import Browser
from signbot.connectors.web.forms import MOST_TEXT_BYTES, Form, Forms, as_id
from signbot.connectors.web.gate import HEADERS, Gate, RefusedRequestError
from signbot.connectors.web.pages import Screen
from signbot.connectors.web.screens import Screens
from signbot.delivery.connector import Intake
from signbot.delivery.service import Common
from signbot.store.database import StorageError
from signbot.store.transcripts import Message

_Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]
_NEWEST = 1 << 62
_MOST_MESSAGES = 30
_LEAST_MESSAGES = 2
_MOST_WEIGHT = 5000
"""Of a page's messages as JSON. It keeps a page within what a throttled connection lets through."""
_MOST_WAITING = 20


def application(common: Common, intake: Intake, screens: Screens) -> web.Application:
    gate = Gate(common.config)
    routes = _Routes(common, intake, screens, gate)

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
    def __init__(self, common: Common, intake: Intake, screens: Screens, gate: Gate) -> None:
        self._db, self._dialog, self._waits = common.db, common.dialog, common.waits
        self._intake = intake
        self._screens = screens
        self._gate = gate
        self._forms = Forms()
        self._sending = sending.Sending(common.db, intake, screens)

    async def page(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        screen = await self._screen(browser, before=as_id(request.query.get("before", "")))
        for message in screen.messages:
            if message.own and message.id == as_id(request.query.get("edit", "")):
                screen.editing, screen.draft = message.id, message.content["text"]
        return self._answer(request, browser, screen)

    async def news(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        await self._wait_for_the_answer(browser, self._waits.progress / 2)
        return self._answer(request, browser, await self._screen(browser, since=_since(request)))

    async def link(self, request: web.Request) -> web.Response:
        """It only asks, since a messenger opens every link to make its preview."""
        if not codes.secret_in(request.path):
            return await self._refusal(request, RefusedRequestError(404, "page-bad-link"))
        browser = self._browser(request)
        screen = await self._screen(browser)
        screen.link, screen.has_secrets = request.path, True
        return self._answer(request, browser, screen)

    async def not_found(self, request: web.Request) -> web.Response:
        if "text/html" not in request.headers.get("Accept", ""):
            raise web.HTTPNotFound
        return await self._refusal(request, RefusedRequestError(404, "page-not-found"))

    async def download(self, request: web.Request) -> web.Response:
        browser = self._browser(request)
        is_shut = (await self._screen(browser, since=_NEWEST)).is_shut
        async with self._db.transaction():
            message = await self._screens.transcript(browser.sender.id).get(as_id(request.match_info["id"]))
        if is_shut or not (message and message.blob):
            return await self._refusal(request, RefusedRequestError(404, "page-file-gone"))
        name = message.content["file"]
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}", "Cache-Control": "no-store"}
        kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
        return web.Response(body=await self._screens.file(message.blob), content_type=kind, headers=headers)

    async def send(self, request: web.Request) -> web.Response:
        if not self._gate.is_own_form(request):
            raise web.HTTPForbidden(text="This form was sent by another site.")
        browser, form = self._browser(request), Form()
        before = await self._screen(browser, since=_NEWEST)
        try:
            await self._forms.read(request, form, partial(self._admit_file, request, before))
            self._admit(request, browser, before, form)
            if not sending.is_empty(form):
                await self._sending.send(browser, form)
        except RefusedRequestError as refusal:
            return await self._refusal(request, refusal, form)
        except StorageError as error:
            key = "chat-disk-full" if error.full else "chat-locked"
            return await self._refusal(request, RefusedRequestError(503, key), form)
        finally:
            self._forms.release(form)
        if _since(request) is not None:
            return await self.news(request)
        await self._wait_for_the_answer(browser, 2 * self._waits.progress)
        return web.Response(status=303, headers={"Location": await self._place_of_news(browser, before.version)})

    def _admit_file(self, request: web.Request, screen: Screen) -> None:
        if screen.is_shut:
            raise RefusedRequestError(403, "page-code-only")
        if not self._gate.uploads.spend(self._gate.network(request)):
            raise RefusedRequestError(429, "page-busy")

    def _admit(self, request: web.Request, browser: Browser, screen: Screen, form: Form) -> None:
        gate, network = self._gate, self._gate.network(request)
        if not browser.gave(form.get("token")):
            raise RefusedRequestError(403, "page-stale")
        if sending.is_empty(form):
            return
        if screen.is_shut and not sending.is_a_knock(form):
            raise RefusedRequestError(403, "page-code-only")
        if sending.has_a_secret(form) and not gate.codes.spend(network):
            raise RefusedRequestError(429, "join-wait")
        is_too_many = not screen.outlook.is_known and not gate.newcomers.spend(network)
        if is_too_many or self._intake.waiting(browser.sender.id) >= _MOST_WAITING or not gate.messages.spend(network):
            raise RefusedRequestError(429, "page-busy")

    def _browser(self, request: web.Request) -> Browser:
        return Browser(request, self._gate.is_over_tls(request))

    async def _wait_for_the_answer(self, browser: Browser, seconds: float) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._intake.answered(browser.sender.id), seconds)

    async def _screen(self, browser: Browser, before: int = 0, since: int | None = None) -> Screen:
        """With the page of messages that ends `before` one, or else with those changed `since` a version."""
        transcript = self._screens.transcript(browser.sender.id)
        is_busy = self._intake.waiting(browser.sender.id) > 0  # first, lest the last reply fall between the two
        async with self._db.transaction():
            outlook = await self._dialog.outlook(browser.sender)
            screen = Screen(outlook, browser.new_token(), self._gate.is_closed and not outlook.is_invited)
            screen.first, screen.version = await transcript.extent()
            if since is None or screen.is_shut:
                screen.messages = _a_page(await transcript.before(before or _NEWEST, _MOST_MESSAGES))
            else:
                screen.messages = await transcript.changed_after(since)
        screen.is_busy, screen.has_later = is_busy, bool(before)
        screen.has_earlier = bool(screen.messages) and screen.messages[0].id > screen.first
        if screen.is_shut:
            screen.messages, screen.has_earlier = _answers_to_a_knock(screen.messages), False
        for place, message in enumerate(screen.messages):
            if content := self._screens.secret_of(message):
                screen.messages[place], screen.has_secrets = message._replace(content=content), True
        return screen

    async def _place_of_news(self, browser: Browser, version: int) -> str:
        """A button may have changed a message that is far from the last."""
        changed = (await self._screen(browser, since=version)).messages
        first = next((message.id for message in changed if not message.own and message.content), None)
        if first is None:
            return "/"
        is_on_the_page = any(message.id <= first for message in (await self._screen(browser)).messages)
        return f"/#m{first}" if is_on_the_page else f"/?before={first + 1}#m{first}"

    async def _refusal(
        self, request: web.Request, refusal: RefusedRequestError, form: Form | None = None
    ) -> web.Response:
        browser = self._browser(request)
        screen = await self._screen(browser, since=_since(request))
        screen.notice = str(screen.outlook.t(refusal.key, **refusal.values))
        if form:
            screen.draft, screen.editing = form.get("text"), as_id(form.get("edit"))
            if browser.gave(form.get("token")):
                screen.token = form.get("token")  # an earlier try may have been taken
        return self._answer(request, browser, screen, refusal.status)

    def _answer(self, request: web.Request, browser: Browser, screen: Screen, status: int = 200) -> web.Response:
        screen.notice = screen.notice or self._screens.toasts.take(browser.sender.id) or ""
        html = pages.render("page.html" if _since(request) is None else "news.html", screen)
        response = web.Response(text=html, content_type="text/html", status=status)
        # A page that may be kept is what gives her text back, after «Back», when it could not be sent.
        response.headers["Cache-Control"] = "no-store" if screen.has_secrets else "private, no-cache"
        browser.set_cookie(response)
        return _packed(request, response)


def _since(request: web.Request) -> int | None:
    """The script says which version of the transcript it has, and wants only what is newer."""
    return as_id(request.query["since"]) if "since" in request.query else None


def _a_page(latest_first: list[Message]) -> list[Message]:
    page: list[Message] = []
    weight = 0
    for message in latest_first:
        weight += len(json.dumps(message.content, ensure_ascii=False).encode())
        if weight > _MOST_WEIGHT and len(page) >= _LEAST_MESSAGES:
            break
        page.insert(0, message)
    return page


def _answers_to_a_knock(messages: list[Message]) -> list[Message]:
    """A browser that was here before the page was closed sees nothing of that time."""
    last = max((place for place, message in enumerate(messages) if message.own), default=None)
    if last is None:
        return messages[-1:]  # all else was erased when she left
    if not codes.secret_in(messages[last].content["text"]):
        return []
    return messages[last + 1 :]
