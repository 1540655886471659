"""Gives the resolver a photo's lines as rows, with what only a picture shows: blocks of print, gaps and type."""

import re
from collections.abc import Sequence
from itertools import pairwise

from authorsign.reading import PLAINLY_A_CARD, Description, Row, cards_in, titles_in
from signbot.files.photos.call_number import without_margin
from signbot.files.photos.lines import Line, column_of
from signbot.files.photos.slips import with_hyphens

_LEGIBLE = 60
# Distances are in sizes of the type.
_GAP, _FAR, _SET_IN = 1.9, 4, 6


def descriptions_on(lines: Sequence[Line], language: str) -> list[Description]:
    """Those of its cards, and if none is plain, those that it gives as a title page."""
    worded = [line for line in lines if re.search(r"\w{3}|\w\.", without_margin(line.text))]
    found: list[Description] = []
    for block in _blocks(worded):
        found += cards_in(_rows(lines, block, [without_margin(line.text) for line in block]), language)
    legible = [line for line in lines if line.confidence > _LEGIBLE and re.search(r"\w\w", line.text)]
    if legible and not any(card.weight >= PLAINLY_A_CARD for card in found):
        column = column_of(max(legible, key=lambda line: line.right - line.left), legible)
        found += titles_in(_rows(lines, column, [line.text for line in column]), language)
    return found


def _blocks(lines: Sequence[Line]) -> list[list[Line]]:
    """Runs of lines that stand one under another, which parts a page from the facing one and from its margins."""
    blocks: list[list[Line]] = []
    for line in lines:
        if block := next((block for block in reversed(blocks) if _is_under(block[-1], line)), None):
            block.append(line)
        else:
            blocks.append([line])
    return blocks


def _is_under(above: Line, line: Line) -> bool:
    is_near = above.drop_to(line) < _FAR * max(above.type_size, line.type_size)
    return is_near and above.overlaps(line) and above.left < line.left + _SET_IN * above.type_size


def _rows(page: Sequence[Line], lines: Sequence[Line], texts: list[str]) -> list[Row]:
    drops = [0, *(above.drop_to(line) / max(above.type_size, line.type_size) for above, line in pairwise(lines)), 0]
    return [
        Row(page.index(line), whole, above > _GAP or 0.5 < 1.4 * below < above, text != line.text, line.type_size)
        for line, text, whole, (above, below) in zip(lines, texts, with_hyphens(texts), pairwise(drops), strict=True)
    ]
