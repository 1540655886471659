"""Shows a screen, and takes its form through the same inbox as a message."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar
from urllib.parse import urlencode

from aiohttp import web

from authorsign import SignError
from signbot.connectors.web.forms import Form
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.sending import id_of
from signbot.connectors.web.site import Site, Visit, see_other
from signbot.dialog.turn import Turn
from signbot.errors import RefusalError
from signbot.requests import Request
from signbot.store.transcripts import Message


class Screen(ABC):
    """`form` has the address's fields, and then the posted ones."""

    template: ClassVar[str]

    def __init__(self, turn: Turn, form: Form, answers: Sequence[Message] = (), is_busy: bool = False) -> None:
        self.turn, self.session, self.t = turn, turn.session, turn.t
        self.form = form
        self.answers = answers
        """The replies to what she has just asked for."""
        self.is_busy = is_busy
        """More of them may come."""

    @abstractmethod
    async def context(self) -> dict[str, object]:
        """What its template shows."""

    @abstractmethod
    async def request(self) -> Request:
        """What its form asks for. Raises `RefusedRequestError` if that cannot be made out."""

    def allow_a_press(self) -> None:  # noqa: B027
        """Raises `RefusedRequestError` if to follow a button would lose what she has typed."""

    @abstractmethod
    def address_after(self) -> str | None:
        """Where she goes once it is answered. None shows the form again as she has filled it."""


def address(path: str, **fields: object) -> str:
    query = urlencode({name: value for name, value in fields.items() if value is not None})
    return f"{path}?{query}" if query else path


async def show(site: Site, screen: type[Screen], request: web.Request) -> web.Response:
    visit = await site.visit(request)
    if visit.is_shut:
        return see_other("/")
    return await _drawn(site, visit, screen, _form_in(request), request.query.get("done", ""))


async def take(site: Site, screen: type[Screen], request: web.Request) -> web.Response:
    visit, form = await site.visit(request), _form_in(request)
    try:
        async with site.posted(visit, form):
            if visit.is_shut:
                raise RefusedRequestError(403, "page-closed")
            if "preview" in form.fields:
                return await _drawn(site, visit, screen, form)
            form_id = id_of(visit.browser, form)
            if not await site.conversations.answers(visit.user, form_id):
                await _send(site, visit, screen(visit.turn, form))
    except RefusedRequestError as refusal:
        visit.refuse(refusal, form)
        return await _drawn(site, visit, screen, form)
    await site.wait_for_the_answer(visit.user, 2 * site.waits.progress)
    visit = await site.visit(request)
    if visit.is_shut:
        return see_other("/")
    answers = await site.conversations.answers(visit.user, form_id)
    if following := screen(visit.turn, form, answers, visit.is_busy).address_after():
        return see_other(f"{following}{'&' if '?' in following else '?'}done={form_id}")
    if visit.is_busy:
        visit.refuse(RefusedRequestError(202, "page-unanswered"), form)
    return await _drawn(site, visit, screen, form, form_id)


async def _send(site: Site, visit: Visit, screen: Screen) -> None:
    if screen.form.file_name:
        site.admit(visit)
        await site.sending.say(visit.browser, screen.form, screen=True)
        return
    if screen.form.get("press"):
        screen.allow_a_press()
    try:
        async with site.db.transaction():
            request = None if screen.form.get("press") else await screen.request()
    except RefusalError as refusal:
        raise RefusedRequestError(409, refusal.key) from None
    except SignError as error:
        raise RefusedRequestError(422, f"error-{error.code}", detail=error.detail) from None
    site.admit(visit)
    await site.sending.send_from_a_screen(visit.browser, screen.form, request)


def _form_in(request: web.Request) -> Form:
    form = Form()
    form.add([*request.query.items(), *request.match_info.items()])
    return form


async def _drawn(site: Site, visit: Visit, screen: type[Screen], form: Form, done: str = "") -> web.Response:
    """One who is shut out gets her own typing back, over an empty library."""
    answers = await site.conversations.answers(visit.user, done) if done else []
    async with site.db.transaction():
        turn = await site.as_a_stranger(visit) if visit.is_shut else visit.turn
        context = await screen(turn, form, answers).context()
    if context.get("is_missing") and not visit.notice:
        visit.refuse(RefusedRequestError(404, "toast-gone"))
    is_waiting = bool(done) and visit.is_busy and visit.request.method == "GET"
    return site.page(visit, screen.template, answers=answers, form=form, is_waiting=is_waiting, **context)
