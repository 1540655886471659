"""Draws the page, and the part of it that the script asks for. The templates escape whatever they are given."""

import re
from functools import cache
from importlib.resources import files
from typing import NamedTuple
from zlib import crc32

import segno
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from signbot.codes import concealed
from signbot.config import is_shared
from signbot.connectors.web import wire
from signbot.connectors.web.views import View
from signbot.errors import MOST_BYTES
from signbot.richtext import Style
from signbot.understanding import COMMANDS

ASSETS = {"page.css": "text/css", "page.js": "text/javascript", "icon.svg": "image/svg+xml"}
_COMMAND = re.compile(rf"(?<![\w/])(/(?:{'|'.join(COMMANDS)}))(?![\w/]| [a-z]{{3,4}}\b)")


class Piece(NamedTuple):
    text: str
    style: str
    """A `Style`'s value, or "command" for one that a tap sends."""


@cache
def asset(name: str) -> bytes:
    """Without the indentation and the comments, which are for whoever keeps it."""
    text = (files(__package__) / "static" / name).read_text(encoding="utf-8")
    lines = (line.strip() for line in text.splitlines())
    return "\n".join(line for line in lines if line and not line.startswith(("//", "/*"))).encode()


@cache
def _asset_address(name: str) -> str:
    """It changes with the content, so a browser may keep the file for good."""
    return f"/static/{name}?{crc32(asset(name)):x}"


def _lines(spans: list[tuple[str, str]]) -> list[list[Piece]]:
    lines: list[list[Piece]] = [[]]
    for text, style in spans:
        if style == Style.LINK.value and concealed(text) == text:
            style = Style.PLAIN.value  # its secret is gone
        if style != Style.PLAIN.value:
            lines[-1].append(Piece(text, style))
            continue
        first, *rest = text.split("\n")
        lines[-1] += _plain(first)
        lines += map(_plain, rest)
    return lines


def _plain(text: str) -> list[Piece]:
    """A command can be tapped, as in a messenger."""
    parts = enumerate(_COMMAND.split(text))
    return [Piece(part, "command" if place % 2 else Style.PLAIN.value) for place, part in parts if part]


def _qr(address: str) -> Markup:
    return Markup(segno.make_qr(address, error="l").svg_inline(omitsize=True, svgclass=None, lineclass=None))


_templates = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters.update(asset=_asset_address, lines=_lines, qr=_qr, content=wire.content)
_templates.tests.update(shared=is_shared)


def render(template: str, view: View) -> str:
    return _templates.get_template(template).render(view=view, t=view.page_state.t, most_bytes=MOST_BYTES)
