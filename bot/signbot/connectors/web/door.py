"""The way in by a link. Its secret moves to a cookie at once, so that no tab's history leads back to it."""

from aiohttp import web

from signbot import codes
from signbot.actions.joining import owner_of
from signbot.connectors.web.chat import Chat
from signbot.connectors.web.forms import Form
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.site import Site, Visit, see_other
from signbot.dialog.people.colleagues import name_of
from signbot.requests import Join, Way
from signbot.store import passes
from signbot.store.passes import Kind, Pass

PATH = "/enter"
_LONGEST_LINK = 200


async def open_link(site: Site, chat: Chat, request: web.Request) -> web.Response:
    if len(request.path) > _LONGEST_LINK or not codes.secret_in(request.path):
        return await chat.refusal(request, RefusedRequestError(404, "page-bad-link"))
    response = see_other(PATH)
    site.browser(request).keep_link(response, request.path)
    return response


async def show(site: Site, request: web.Request) -> web.Response:
    """It only asks, since a messenger opens every link to make its preview."""
    visit = await site.visit(request)
    return await _door(site, visit) if codes.secret_in(visit.browser.link) else see_other("/")


async def enter(site: Site, request: web.Request) -> web.Response:
    visit, form = await site.visit(request), Form()
    if not (secret := codes.secret_in(visit.browser.link)):
        return see_other("/")
    try:
        async with site.posted(visit, form):
            site.admit(visit, has_a_secret=True)
            found = await _pass_of(site, visit)
            way = Way.COLLEAGUE if form.get("way") == Way.COLLEAGUE else Way.WHOLE
            await site.sending.enter(visit.browser, form, Join(secret, way=way, is_warned=True))
    except RefusedRequestError as refusal:
        visit.refuse(refusal, form)
        return await _door(site, visit)
    await site.wait_for_the_answer(visit.user, 2 * site.waits.progress)
    member = (await site.visit(request)).turn.session.member
    response = see_other("/books" if found and found.kind is Kind.PAGE and found.member_id == member.id else "/")
    visit.browser.keep_link(response, "")
    return response


async def _pass_of(site: Site, visit: Visit) -> Pass | None:
    """Only a long secret is looked up, or the door would tell right codes from wrong ones."""
    secret = codes.secret_in(visit.browser.link) or ""
    if not codes.is_key(secret):
        return None
    if not site.gate.messages.spend(site.gate.network(visit.request)):
        raise web.HTTPTooManyRequests
    async with site.db.transaction():
        return await passes.opened_by(site.db, secret)


async def _door(site: Site, visit: Visit) -> web.Response:
    found, session, owner = await _pass_of(site, visit), visit.turn.session, ""
    if found and found.kind is Kind.KEY and found.member_id != session.member.id:
        async with site.db.transaction():
            colleague = await owner_of(session, found)
        owner = "" if colleague.is_nobody_yet else name_of(visit.turn.t, colleague)
    is_an_invitation = visit.browser.link.startswith(codes.JOIN_PATH)
    return site.page(
        visit, "door.html", owner=owner, is_an_invitation=is_an_invitation, is_void=not (found or is_an_invitation)
    )
