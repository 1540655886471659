"""HTML tables and lists, which many programs save under the name of a workbook."""

import re
from collections.abc import Iterator
from typing import Any

from signbot.errors import FileError, check_cells
from signbot.files.formats.document import Paragraph, Table, sheets_of
from signbot.files.sheet import Cell, Source

_OPENING = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*<(?:!doctype html|html|head|meta|style|body|table|div|h[1-6]|[ou]l|p)\b",
    re.I | re.S,
)
_MARKDOWN = re.compile(r"^(?:#{1,6}|[-*+|]|[0-9]{1,3}\.) ", re.M)
# Old programs leave these unclosed, and the parser then nests each cell in the one before it.
_INLINE = re.compile(r"</?(?:font|span|b|i|u|a|nobr|strong|em|center)(?:\s[^<>]*)?>", re.I)
_HEADINGS = frozenset({"h1", "h2", "h3", "h4", "h5", "h6", "caption"})
_BLOCKS = _HEADINGS | {"table", "p", "li", "div"}
_MOST_SPAN = 1000


def is_web_page(text: str) -> bool:
    """Markdown may open with a tag too."""
    head = text[:20_000]
    is_markdown = len(_MARKDOWN.findall(head)) > 2 and not re.search("<(?:html|body|li|td)\\b", head, re.I)
    return bool(_OPENING.match(head[:3000])) and not is_markdown


def read_web_page(text: str) -> Source:
    from lxml import etree

    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True, huge_tree=True)
    page = etree.fromstring(_INLINE.sub("", text).encode(), parser)
    if page is None:
        raise FileError("no-books")
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise FileError("damaged")
    etree.strip_elements(page, "script", "style", "title", "nav", "footer", with_tail=False)
    for menu in page.xpath("//ul[contains(@class, 'menu') or contains(@class, 'nav')]"):
        menu.clear()
    for element in page.iter("*"):
        element.text, element.tail = _spaced(element.text), _spaced(element.tail)
        if element.tag == "br" or element.tag in _BLOCKS:
            element.tail = f"\n{element.tail}"
    blocks = [block for block in _blocks(page) if isinstance(block, Table) or block.text.strip()]
    if len(blocks) < 2 and not any(isinstance(block, Table) or block.is_item or "\n" in block.text for block in blocks):
        raise FileError("no-books")
    return Source(sheets_of(blocks))


def _spaced(text: str | None) -> str:
    """The ends of the source's lines are mere spaces."""
    return re.sub(r"[\s\0-\x1f\ufffe\uffff]+", " ", text or "")


def _text(element: Any) -> str:
    return re.sub(r" *\n\s*", "\n", "".join(element.itertext())).strip()


def _blocks(page: Any) -> Iterator[Paragraph | Table]:
    """A table that holds other tables only lays out the page."""
    waiting = [page]
    while waiting:
        element = waiting.pop()
        if element.tag == "table" and element.find(".//table") is None:
            yield from (Paragraph(_text(caption), is_heading=True) for caption in element.iter("caption"))
            yield _table(element)
            continue
        inner = _BLOCKS - {"p", "div"} if element.tag == "li" else _BLOCKS
        if next(element.iterdescendants(*inner), None) is None:
            yield Paragraph(_text(element), element.tag in _HEADINGS, element.tag == "li")
        else:
            yield Paragraph(element.text or "")
            waiting += reversed(list(element.iterchildren("*")))


def _span(cell: Any, name: str) -> int:
    written = re.match("[0-9]{1,9}", cell.get(name, ""))
    return min(max(int(written[0]), 1), _MOST_SPAN) if written else 1


def _table(element: Any) -> Table:
    table, cells = Table([], set()), 0
    for place, line in enumerate(element.iter("tr")):
        row: list[Cell] = []
        for cell in line.iter("td", "th"):
            while (place, len(row)) in table.merged:
                row.append("")
            height, width = _span(cell, "rowspan"), _span(cell, "colspan")
            check_cells(cells := cells + height * width)
            table.merged.update((place + down, len(row) + along) for down in range(1, height) for along in range(width))
            row += [_text(cell), *[""] * (width - 1)]
        table.rows.append(row)
    table.merged.difference_update([(row, column) for row, column in table.merged if row >= len(table.rows)])
    return table
