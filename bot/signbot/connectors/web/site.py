"""What the chat, the door and the screens all do: know the visitor, take her form, and answer."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial

from aiohttp import web

from signbot.actions.session import note_visit
from signbot.connectors.web import pages
from signbot.connectors.web.browser import Browser
from signbot.connectors.web.conversations import Conversations
from signbot.connectors.web.forms import Form, Forms
from signbot.connectors.web.gate import Gate, RefusedRequestError
from signbot.connectors.web.sending import Sending
from signbot.delivery.connector import Intake
from signbot.delivery.service import Common
from signbot.dialog.people import colleagues, devices
from signbot.dialog.turn import Turn
from signbot.errors import FileError, StorageError
from signbot.events import Reply

_MOST_WAITING = 20


@dataclass
class Visit:
    """One request of a browser, and what every page shows her."""

    request: web.Request
    browser: Browser
    turn: Turn
    token: str
    is_shut: bool
    """The page is closed, and she has not been invited."""
    news: Reply | None
    """That she has lost her library."""
    reminder: Reply | None
    is_busy: bool
    can_keep: bool
    """Her browser may keep a copy of the library."""
    notice: str = ""
    status: int = 200

    @property
    def user(self) -> str:
        return self.browser.sender.id

    @property
    def is_known(self) -> bool:
        return bool(self.turn.session.member.id)

    @property
    def library_seal(self) -> str:
        """By it a tab that was left open learns that this browser is no longer in that library."""
        is_inside = self.is_known and not self.is_shut
        return self.browser.seal("library", str(self.turn.session.library.id))[:8] if is_inside else ""

    def refuse(self, refusal: RefusedRequestError, form: Form | None = None) -> None:
        self.notice, self.status = str(self.turn.t(refusal.key, **refusal.values)), refusal.status
        if form and self.browser.gave(form.get("token")):
            self.token = form.get("token")  # an earlier try may have been taken


class Site:
    def __init__(self, common: Common, intake: Intake, conversations: Conversations) -> None:
        self.db, self.waits = common.db, common.waits
        self.conversations = conversations
        self.gate = Gate(common.config)
        self.sending = Sending(common.db, intake, conversations)
        self._common = common
        self._intake = intake
        self._forms = Forms()

    def browser(self, request: web.Request) -> Browser:
        return Browser(request, self.gate.is_over_tls(request))

    async def visit(self, request: web.Request) -> Visit:
        browser = self.browser(request)
        is_busy = self._intake.waiting(browser.sender.id) > 0  # first, lest the last reply fall between the two
        async with self.db.transaction():
            turn = await self._common.dialog.glance(browser.sender)
            news = colleagues.news_of_dismissal(turn) or devices.news_of_disconnection(turn)
            reminder = await devices.reminder(turn)
        with suppress(StorageError):
            async with self.db.transaction():
                await note_visit(self.db, browser.sender, turn.session.stored)
        is_shut = self._common.config.is_page_closed and not turn.session.member.invited
        return Visit(
            request, browser, turn, browser.new_token(), is_shut, news, reminder, is_busy, self.gate.is_secure(request)
        )

    async def as_a_stranger(self, visit: Visit) -> Turn:
        return await self._common.dialog.glance(replace(visit.browser.sender, id=""))

    @asynccontextmanager
    async def posted(self, visit: Visit, form: Form) -> AsyncIterator[None]:
        """Fills the form. Whatever keeps it from being read or taken is raised as `RefusedRequestError`."""
        if not self.gate.is_own_form(visit.request):
            raise web.HTTPForbidden(text="This form was sent by another site.")
        try:
            await self._forms.read(visit.request, form, partial(self._admit_file, visit))
            if not visit.browser.gave(form.get("token")):
                raise RefusedRequestError(403, "page-stale")
            if not self.gate.messages.spend(self.gate.network(visit.request)):
                raise RefusedRequestError(429, "page-busy")
            yield
        except StorageError as error:
            raise RefusedRequestError(503, f"database-{error.cause}") from None
        except FileError as error:
            raise RefusedRequestError(507, f"file-{error.code}", detail=error.detail) from None
        finally:
            self._forms.release(form)

    def _admit_file(self, visit: Visit) -> None:
        if visit.is_shut:
            raise RefusedRequestError(403, "page-code-only")
        if not self.gate.uploads.spend(self.gate.network(visit.request)):
            raise RefusedRequestError(429, "page-busy")

    def admit(self, visit: Visit, has_a_secret: bool = False) -> None:
        """Call it before a form becomes an update."""
        network = self.gate.network(visit.request)
        if has_a_secret and not self.gate.codes.spend(network):
            raise RefusedRequestError(429, "join-wait")
        is_too_many = not visit.is_known and not self.gate.newcomers.spend(network)
        if is_too_many or self._intake.waiting(visit.user) >= _MOST_WAITING:
            raise RefusedRequestError(429, "page-busy")

    async def wait_for_the_answer(self, user: str, seconds: float) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._intake.answered(user), seconds)

    def page(self, visit: Visit, template: str, **context: object) -> web.Response:
        """It is never stored, or «Back» would show her books after she has left."""
        visit.notice = visit.notice or self.conversations.toasts.pop(visit.user, "")
        html = pages.render(template, visit=visit, t=visit.turn.t, **context)
        headers = {"Cache-Control": "no-store"}
        response = web.Response(text=html, content_type="text/html", status=visit.status, headers=headers)
        visit.browser.set_cookie(response)
        return packed(visit.request, response)


def see_other(address: str) -> web.Response:
    return web.Response(status=303, headers={"Location": address, "Cache-Control": "no-store"})


def packed(request: web.Request, response: web.Response) -> web.Response:
    response.headers["Vary"] = "Accept-Encoding"
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        response.enable_compression(web.ContentCoding.gzip)
    return response
