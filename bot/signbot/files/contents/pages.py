"""Reads a whole file as a list of books: its columns, its rows, and what holds for them all."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from authorsign.lookup import Edition
from authorsign.text import one_line
from signbot.accession import Accession
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.contents.columns import Layout, find_layouts
from signbot.files.contents.decisions import Decision
from signbot.files.contents.order import Order, order_of
from signbot.files.contents.outline import Outline, outline_of
from signbot.files.sheet import Sheet, Source, cell_text
from signbot.remarks import PAPER, accession_in

_LONGEST_HEADING = 4000


@dataclass(frozen=True, slots=True)
class Page:
    """One sheet, as it was understood."""

    sheet: Sheet
    layout: Layout
    outline: Outline
    order: Order

    @property
    def delivery(self) -> Accession:
        """What an invoice's heading says of all its copies."""
        above = self.sheet.rows[: self.layout.header or 0]
        found = PAPER.search(one_line(" ".join(cell_text(cell) for row in above for cell in row)[:_LONGEST_HEADING]))
        return accession_in(found[0], said_today=False)[0] if found and found["invoice"] else Accession()


def read_pages(
    source: Source,
    edition: Edition,
    chosen: Mapping[str, Mapping[str, int]],
    decided: frozenset[Decision],
    ticks: Mapping[int, bool],
) -> list[Page]:
    """`ticks` say, by `row_key`, which rows she has called books and which not."""
    pages, total = [], 0
    for sheet, layout in zip(source.sheets, find_layouts(source.sheets, edition, chosen), strict=True):
        guessed = _title_first(layout)
        if guessed is not None and (Decision.TITLE_LAST if guessed else Decision.TITLE_FIRST) in decided:
            roles = layout.roles
            layout = replace(layout, roles=roles | {"author": roles["title"], "title": roles["author"]})
        outline = outline_of(sheet, layout, edition, decided, ticks)
        total += len(outline.books)
        if total > MOST_BOOKS:
            raise FileError("too-many-books", MOST_BOOKS)
        # A record's heading has its surname in a subfield of its own.
        order = Order() if sheet.is_records else order_of(outline.books, edition, decided)
        if guessed is not None:
            order = replace(order, title_first=_title_first(layout), is_title_certain=False)
        pages.append(Page(sheet, layout, outline, order))
    if not total:
        raise FileError("no-books")
    return pages


def _title_first(layout: Layout) -> bool | None:
    """For two columns that neither a header nor the user has named."""
    roles = layout.roles
    if layout.is_named or layout.in_one_cell or not roles.keys() >= {"author", "title"} or layout.chosen:
        return None
    return roles["title"] < roles["author"]
