"""The addresses that the service worker uses, and those by which the page is installed."""

import gzip
from dataclasses import replace

from aiohttp import web

from signbot import understanding
from signbot.connectors.web import pages
from signbot.connectors.web.forms import Form, as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.offline.copy import copy_of
from signbot.connectors.web.screens.stocktake import counts_in, ticks_request
from signbot.connectors.web.site import Site, Visit, packed
from signbot.language import Translator
from signbot.records import token
from signbot.requests import KeepOnDevice, Request

PATH = "/offline"
_NOT_STORED = {"Cache-Control": "no-store"}
_ASSETS = ("offline.css", "offline.js", "icon.svg")
_BOOK = ("author", "title", "class", "details")
_FINAL = (413, 422)
"""After any other refusal the device tries again, unless the index then shows that it has lost its library."""


def _shell(t: Translator, can_keep: bool = True) -> str:
    """It holds nothing of hers. Its script fills it from the copy."""
    return pages.render("offline.html", t=t, can_keep=can_keep, most_characters=understanding.MOST_CHARACTERS)


def _version(t: Translator) -> str:
    return token(_shell(t))


async def shell(site: Site, request: web.Request) -> web.Response:
    """A release that comes in the middle of a refresh must not give the device a page without its files."""
    visit = await site.visit(request)
    version = _version(visit.turn.t)
    if request.query.get("v", version) != version:
        raise web.HTTPNotFound
    response = web.Response(text=_shell(visit.turn.t, visit.can_keep), content_type="text/html", headers=_NOT_STORED)
    visit.browser.set_cookie(response)
    return packed(request, response)


async def index(site: Site, request: web.Request) -> web.Response:
    """The addresses of all that the copy is made of. With no `library`, the browser is in none."""
    visit = await site.visit(request)
    listed: dict[str, object] = {"library": visit.library_seal, "token": visit.token, "isShut": visit.is_shut}
    if visit.library_seal:
        async with site.db.transaction():
            table, classes, books = await copy_of(visit.turn.session)
        site.conversations.copies[visit.user] = visit.library_seal, dict([table, classes, *books])
        listed |= {
            "shell": f"{PATH}?v={_version(visit.turn.t)}",
            "assets": list(map(pages.asset_address, _ASSETS)),
            "table": f"{PATH}/part/{table.name}",
            "classes": f"{PATH}/part/{classes.name}",
            "books": [f"{PATH}/part/{part.name}" for part in books],
        }
    response = web.json_response(listed, headers=_NOT_STORED)
    visit.browser.set_cookie(response)
    return packed(request, response)


async def part(site: Site, request: web.Request) -> web.Response:
    """The device keeps it packed."""
    visit = await site.visit(request)
    seal, parts = site.conversations.copies.get(visit.user) or ("", {})
    if seal != visit.library_seal or (content := parts.get(request.match_info["name"])) is None:
        raise web.HTTPNotFound
    return web.Response(body=gzip.compress(content), content_type="application/gzip", headers=_NOT_STORED)


async def send(site: Site, request: web.Request) -> web.Response:
    """Takes one thing that has waited. It is sent again until its answer has reached the device, and acts once."""
    visit, form = await site.visit(request), Form()
    try:
        async with site.posted(visit, form):
            if visit.is_shut or form.get("library") != visit.library_seal:
                raise RefusedRequestError(409, "page-closed")
            site.admit(visit)
            form_id = await site.sending.send_what_waited(visit.browser, form, _request_in(form))
    except RefusedRequestError as refusal:
        visit.refuse(refusal)
        if refusal.status not in _FINAL:
            return web.Response(text=visit.notice, status=refusal.status, headers=_NOT_STORED)
        return await _answer(site, visit, "")
    await site.wait_for_the_answer(visit.user, 2 * site.waits.progress)
    visit = await site.visit(request)
    return web.Response(status=202, headers=_NOT_STORED) if visit.is_busy else await _answer(site, visit, form_id)


def _request_in(form: Form) -> Request | None:
    """None for a message or a button."""
    if sum(len(form.get(name)) for name in ("text", *_BOOK)) > understanding.MOST_CHARACTERS:
        raise RefusedRequestError(413, "page-too-long")
    match form.get("kind"):
        case "keep":
            return KeepOnDevice()
        case "book":
            return understanding.book_with_details(*map(form.get, _BOOK))
        case "ticks":
            ticks = ticks_request(counts_in(form.get("seen")), form.get("class"), as_id(form.get("check")))
            return replace(ticks, has_waited=True)
    return None


async def _answer(site: Site, visit: Visit, form_id: str) -> web.Response:
    answers = await site.conversations.answers(visit.user, form_id) if form_id else []
    visit.status = 200
    return site.page(visit, "answers.html", answers=answers, is_refused=not form_id)


async def manifest(site: Site, request: web.Request) -> web.Response:
    t = (await site.visit(request)).turn.t
    described = {
        "name": t.plain("page-title"),
        "description": t.plain("description"),
        "lang": t.language,
        "start_url": "/",
        "display": "standalone",
        "background_color": "#f3eee2",
        "theme_color": "#1e4b3f",
        "icons": [{"src": f"/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"} for size in (192, 512)],
    }
    return web.json_response(described, content_type="application/manifest+json", headers={"Vary": "Accept-Language"})


async def worker(request: web.Request) -> web.Response:
    headers = {"Cache-Control": "no-cache"}
    return packed(request, web.Response(body=pages.asset("sw.js"), content_type="text/javascript", headers=headers))


async def icon(request: web.Request) -> web.Response:
    content = pages.static_file(f"icon-{request.match_info['size']}.png").read_bytes()
    return web.Response(body=content, content_type="image/png", headers={"Cache-Control": "public, max-age=604800"})
