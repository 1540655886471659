"""Word's tables and lists (DOCX). The library that reads them expands no entity."""

import io
import re
from collections.abc import Iterator
from typing import Any

from signbot.errors import FileError, check_cells
from signbot.files.formats.document import Paragraph, Table, sheets_of
from signbot.files.sheet import Cell, Source

_HEADING_STYLE = re.compile("heading|title|subtitle|заголовок|заглавие", re.I)
_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MOST_COLUMNS = 64
"""Word's own limit."""


def read_word(data: bytes) -> Source:
    from docx import Document

    try:
        document = Document(io.BytesIO(data))
        styles = {style.style_id: style for style in document.styles}
        headings = {key for key, style in styles.items() if _HEADING_STYLE.match(style.name or "")}
        lists = {key for key, style in styles.items() if style.element.find(f"{_W}pPr/{_W}numPr") is not None}
        return Source(sheets_of(_blocks(document.element.body, headings, lists)))
    except (FileError, MemoryError):
        raise
    except Exception:  # the library lets through whatever a broken part raises
        raise FileError("damaged") from None


def _blocks(body: Any, headings: set[str], lists: set[str]) -> Iterator[Paragraph | Table]:
    for block in _children(body, "p", "tbl"):
        if block.tag == f"{_W}tbl":
            yield _table(block)
        else:
            is_item = block.style in lists or block.find(f"{_W}pPr/{_W}numPr") is not None
            yield Paragraph(_text(block), block.style in headings, is_item)


def _children(parent: Any, *names: str) -> Iterator[Any]:
    """Those inside a content control too."""
    for child in parent.iterchildren(f"{_W}sdt", f"{_W}sdtContent", *(_W + name for name in names)):
        yield from _children(child, *names) if child.tag.startswith(f"{_W}sdt") else [child]


def _text(paragraph: Any) -> str:
    """As it reads with its tracked changes accepted: a deleted run has no text."""
    runs = (run for run in paragraph.iter(f"{_W}r") if next(run.iterancestors(f"{_W}p")) is paragraph)
    return "".join(run.text for run in runs if run.getparent().tag != f"{_W}moveFrom")


def _table(element: Any) -> Table:
    table, cells = Table([], set()), 0
    for line in _children(element, "tr"):
        row: list[Cell] = [""] * min(line.grid_before, _MOST_COLUMNS)
        for cell in _children(line, "tc"):
            if cell.vMerge == "continue":
                table.merged.add((len(table.rows), len(row)))
            row.append("\n".join(map(_text, cell.iter(f"{_W}p"))).strip())
            row += [""] * (min(cell.grid_span, _MOST_COLUMNS) - 1)
        check_cells(cells := cells + len(row))
        table.rows.append(row)
    return table
