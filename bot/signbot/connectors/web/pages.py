"""Draws the pages, and serves their files. The templates escape whatever they are given."""

import re
from collections.abc import Container
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import NamedTuple
from zlib import crc32

import segno
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from authorsign.filing import with_capitals
from signbot.codes import concealed
from signbot.config import is_shared
from signbot.connectors.web import wire
from signbot.errors import MOST_BYTES
from signbot.richtext import Style
from signbot.understanding import COMMANDS


class Asset(NamedTuple):
    kind: str
    parts: tuple[str, ...]
    """Files of `static`, which are served as one."""


ASSETS = {
    "page.css": Asset("text/css", ("common.css", "chat.css")),
    "page.js": Asset("text/javascript", ("common.js", "chat.js")),
    "screens.css": Asset("text/css", ("common.css", "screens.css")),
    "screens.js": Asset("text/javascript", ("common.js", "screens.js")),
    "offline.css": Asset("text/css", ("common.css", "screens.css", "offline.css")),
    "guide.css": Asset("text/css", ("common.css", "guide.css")),
    "offline.js": Asset("text/javascript", ("kept.js", "lookup.js", "offline.js")),
    "sw.js": Asset("text/javascript", ("kept.js", "worker.js")),
    "icon.svg": Asset("image/svg+xml", ("icon.svg",)),
}
_COMMAND = re.compile(rf"(?<![\w/])(/(?:{'|'.join(COMMANDS)}))(?![\w/]| [a-z]{{3,4}}\b)")


class Piece(NamedTuple):
    text: str
    style: str
    """A `Style`'s value, or "command" for one that a tap sends."""


def static_file(name: str) -> Traversable:
    return files(__package__) / "static" / name


@cache
def asset(name: str) -> bytes:
    """Without the indentation and the comments, which are for whoever keeps it."""
    text = "".join(static_file(part).read_text(encoding="utf-8") for part in ASSETS[name].parts)
    lines = (line.strip() for line in text.splitlines())
    return "\n".join(line for line in lines if line and not line.startswith(("//", "/*"))).encode()


@cache
def asset_address(name: str) -> str:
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


def _without(lines: list[list[Piece]], shown: Container[str]) -> list[list[Piece]]:
    return [line for line in lines if "".join(piece.text for piece in line) not in shown]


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
_templates.filters.update(
    asset=asset_address, lines=_lines, without=_without, titled=with_capitals, qr=_qr, content=wire.content
)
_templates.tests.update(shared=is_shared)


def render(template: str, **context: object) -> str:
    return _templates.get_template(template).render(context, most_bytes=MOST_BYTES)
