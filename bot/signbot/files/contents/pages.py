"""Reads a whole file as a list of books: its columns, its rows, and what holds for them all."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from authorsign.lookup import Edition
from authorsign.text import WORD, one_line
from signbot.accession import Accession
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.contents.columns import Layout, find_layouts
from signbot.files.contents.decisions import Decision
from signbot.files.contents.order import Order, order_of
from signbot.files.contents.outline import Outline, outline_of
from signbot.files.sheet import Sheet, Source, cell_text, row_key
from signbot.remarks import PAPER, accession_in

_LONGEST_HEADING = 4000
_MOST_SIGNATURES = 2


@dataclass(frozen=True, slots=True)
class Page:
    """One sheet, as it was understood."""

    sheet: Sheet
    layout: Layout
    outline: Outline
    order: Order

    @property
    def delivery(self) -> Accession:
        """What an invoice's heading says of all its copies: its number and date, but not the supplier."""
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
    found = find_layouts(source.sheets, edition, chosen)
    pages = [_page(sheet, tables, edition, decided, ticks) for sheet, tables in zip(source.sheets, found, strict=True)]
    is_insisted = bool(chosen or ticks or decided)
    has_a_list = any(page.outline.is_a_list for page in pages)
    if not (has_a_list or is_insisted) and not all(map(_is_empty, pages)):
        raise FileError("not-a-list")
    for page in pages:
        is_ticked = any(ticks.get(row_key(page.layout.sheet, row.place)) for row in page.outline.books if ticks)
        if has_a_list and not (page.outline.is_a_list or page.layout.chosen or is_ticked):
            page.outline.pass_over()
            page.layout.roles, page.layout.doubt = {}, ""
    total = sum(len(page.outline.books) for page in pages)
    if total > MOST_BOOKS:
        raise FileError("too-many-books", MOST_BOOKS)
    if not total and Decision.BOOKS_ONLY in decided:
        return read_pages(source, edition, chosen, decided - {Decision.BOOKS_ONLY} | {Decision.EVERY_ROW}, ticks)
    if not (total or ticks):
        raise FileError("no-books")
    return pages


def _is_empty(page: Page) -> bool:
    """As a blank form is, which has little but signatures under its header."""
    worded = [row for row, text in page.outline.others.items() if row >= page.layout.start and WORD.search(text)]
    return not page.outline.books and len(worded) <= (_MOST_SIGNATURES if page.layout.is_named else 0)


def _page(
    sheet: Sheet, tables: list[Layout], edition: Edition, decided: frozenset[Decision], ticks: Mapping[int, bool]
) -> Page:
    layout = tables[0]
    guessed = _title_first(layout)
    if guessed is not None and (Decision.TITLE_LAST if guessed else Decision.TITLE_FIRST) in decided:
        layout = replace(
            layout, roles=layout.roles | {"author": layout.roles["title"], "title": layout.roles["author"]}
        )
    outline = outline_of(sheet, [layout, *tables[1:]], edition, decided, ticks)
    # A record's heading has its surname in a subfield of its own.
    order = Order() if sheet.is_records else order_of(outline.books, edition, decided)
    if guessed is not None:
        order = replace(order, title_first=_title_first(layout), is_title_certain=False)
    return Page(sheet, layout, outline, order)


def _title_first(layout: Layout) -> bool | None:
    """For two columns that neither a header nor the user has named."""
    roles = layout.roles
    if layout.is_named or layout.in_one_cell or not roles.keys() >= {"author", "title"} or layout.chosen:
        return None
    return roles["title"] < roles["author"]
