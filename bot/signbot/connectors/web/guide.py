"""The librarians' guides of docs/, as a page."""

from functools import cache
from importlib.resources import files
from itertools import pairwise

from aiohttp import web
from markdown_it import MarkdownIt
from markupsafe import Markup

from signbot.connectors.web.site import Site
from signbot.language import LANGUAGES

_DOCS = "signbot_docs"
_GUIDES = {language: LANGUAGES[language] for language in ("ru", "uk", "bg")}


async def show(site: Site, request: web.Request) -> web.Response:
    visit = await site.visit(request)
    wanted = request.query.get("language", visit.turn.t.language)
    language = wanted if wanted in _GUIDES else "ru"
    guide, contents = _rendered(language)
    return site.page(visit, "guide.html", guide=guide, contents=contents, language=language, guides=_GUIDES)


@cache
def _rendered(language: str) -> tuple[Markup, dict[str, str]]:
    """The guide, and its sections' headings by their ids."""
    markdown = MarkdownIt("js-default")
    tokens = markdown.parse((files(_DOCS) / f"guide.{language}.md").read_text(encoding="utf-8"))
    contents: dict[str, str] = {}
    for token, heading in pairwise(tokens):
        if token.type == "heading_open" and token.tag == "h2":
            section = f"s{len(contents) + 1}"
            token.attrSet("id", section)
            contents[section] = heading.content
    html = markdown.renderer.render(tokens, markdown.options, {})
    return Markup(html.replace("<img ", '<img loading="lazy" ')), contents


async def picture(request: web.Request) -> web.Response:
    file = files(_DOCS) / "pictures" / f"{request.match_info['name']}.png"
    if not file.is_file():
        raise web.HTTPNotFound
    return web.Response(body=file.read_bytes(), content_type="image/png", headers={"Cache-Control": "max-age=86400"})
