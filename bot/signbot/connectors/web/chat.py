"""The chat's page: its messages, what the script asks for, and its forms."""

import mimetypes
from urllib.parse import quote

from aiohttp import web

from signbot.connectors.web import sending, views
from signbot.connectors.web.forms import Form, as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.site import Site, Visit, see_other
from signbot.connectors.web.views import Box


class Chat:
    def __init__(self, site: Site) -> None:
        self._site = site

    async def page(self, request: web.Request) -> web.Response:
        return await self._answer(await self._site.visit(request))

    async def news(self, request: web.Request) -> web.Response:
        site = self._site
        await site.wait_for_the_answer(site.browser(request).sender.id, site.waits.progress / 2)
        return await self.page(request)

    async def not_found(self, request: web.Request) -> web.Response:
        if "text/html" not in request.headers.get("Accept", ""):
            raise web.HTTPNotFound
        return await self.refusal(request, RefusedRequestError(404, "page-not-found"))

    async def download(self, request: web.Request) -> web.Response:
        visit, conversations = await self._site.visit(request), self._site.conversations
        async with self._site.db.transaction():
            message = await conversations.transcript(visit.user).get(as_id(request.match_info["id"]))
        if visit.is_shut or not (message and message.blob):
            return await self.refusal(request, RefusedRequestError(404, "page-file-gone"))
        name = message.content["file"]
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}", "Cache-Control": "no-store"}
        kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
        return web.Response(body=await conversations.file(message.blob), content_type=kind, headers=headers)

    async def send(self, request: web.Request) -> web.Response:
        site, form = self._site, Form()
        visit = await site.visit(request)
        async with site.db.transaction():
            _, version = await site.conversations.transcript(visit.user).extent()
        try:
            async with site.posted(visit, form):
                if "pencil" in form.fields:
                    return await self._answer(visit, await self._box_for_an_edit(visit, form))
                if not sending.is_empty(form):
                    await self._take(visit, form)
        except RefusedRequestError as refusal:
            return await self.refusal(request, refusal, form)
        if _since(request) is not None:
            return await self.news(request)
        await site.wait_for_the_answer(visit.user, 2 * site.waits.progress)
        if form.get("aside"):
            return await self._answer(await site.visit(request), Box(form.get("aside")))
        return see_other(await views.place_of_news(site, await site.visit(request), version))

    async def _take(self, visit: Visit, form: Form) -> None:
        has_a_secret = sending.has_a_secret(form)
        if visit.is_shut and not (has_a_secret or (visit.is_known and sending.is_allowed_outside(form))):
            raise RefusedRequestError(403, "page-code-only")
        self._site.admit(visit, has_a_secret)
        await self._site.sending.send(visit.browser, form)

    async def _box_for_an_edit(self, visit: Visit, form: Form) -> Box:
        """The pencil puts her unsent text aside, and the end of the edit brings it back."""
        draft = form.get("aside" if form.get("edit") else "text")
        async with self._site.db.transaction():
            message = await self._site.conversations.transcript(visit.user).get(as_id(form.get("pencil")))
        return (
            Box(message.content["text"], message.id, draft)
            if message and message.own and not visit.is_shut
            else Box(draft)
        )

    async def refusal(
        self, request: web.Request, refusal: RefusedRequestError, form: Form | None = None
    ) -> web.Response:
        visit = await self._site.visit(request)
        visit.refuse(refusal, form)
        return await self._answer(
            visit, Box(form.get("text"), as_id(form.get("edit")), form.get("aside")) if form else None
        )

    async def _answer(self, visit: Visit, box: Box | None = None) -> web.Response:
        since, before = _since(visit.request), as_id(visit.request.query.get("before", ""))
        view = await views.view_of(self._site, visit, before, since)
        return self._site.page(visit, "chat.html" if since is None else "news.html", view=view, box=box or Box())


def _since(request: web.Request) -> int | None:
    """The script says which version of the transcript it has, and wants only what is newer."""
    return as_id(request.query["since"]) if "since" in request.query else None
