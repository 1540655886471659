"""The jobs that take a library's stored books: the export, and their labels."""

import asyncio
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from authorsign.filing import read_title
from signbot.accession import MOST_COPIES
from signbot.files import holdings
from signbot.files.details import details_text
from signbot.files.formats import output
from signbot.files.labels import SHEETS, labels_of, labels_pdf
from signbot.files.sheet import Cell
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.library.draft import Draft
from signbot.library.lists import mark_printed
from signbot.records import Record, State, in_shelf_order
from signbot.store import books
from signbot.store.database import open_database

_WIDTHS = (18, 16, 6, 30, 50, 13, 30, 12, 20, 22, 12, 16, 20, 20, 20)
_TEXT_COLUMNS = [place for place, name in enumerate(holdings.EXPORT_COLUMNS) if name != "copies"]


async def load(path: Path, library_id: int) -> list[Record]:
    async with open_database(path, read_only=True) as db, db.transaction():
        return await books.everything(db, library_id)


def _numbering(record: Record) -> Cell:
    label = read_title(record.book.title).part_label
    return int(label) if label.isdecimal() else label


def export(tick: Tick, path: Path, library_id: int, language: str, suffixes: list[str]) -> list[bytes]:
    return export_files(tick, asyncio.run(load(path, library_id)), translator(language), suffixes)


def export_files(tick: Tick, records: Sequence[Record], t: Translator, suffixes: list[str]) -> list[bytes]:
    table: list[Sequence[Cell]] = [[*(t.plain(f"column-{name}") for name in holdings.EXPORT_COLUMNS), "authorsign"]]
    for done, record in enumerate(records):
        tick("reading", done, len(records))
        book, cells = record.book, holdings.cells_of(record.stock)
        own = (book.class_index, record.sign, _numbering(record), book.author, book.title, record.copies, record.note)
        table.append((*own, *(cells[role] for role in holdings.COLUMNS), details_text(record)))

    def rows() -> Iterator[Sequence[Cell]]:
        for done, row in enumerate(table):
            tick("writing", done, len(table))
            yield row

    def sheets() -> list[output.OutputSheet]:
        return [output.OutputSheet(t.plain("sheet-books"), rows(), 0, _WIDTHS, _TEXT_COLUMNS)]

    return [output.xlsx(sheets()) if suffix == "xlsx" else output.delimited(sheets()) for suffix in suffixes]


class Wanted(NamedTuple):
    """Whose labels to make: those of some books, of a class, or of the whole library."""

    books: Sequence[int] = ()
    class_id: int = 0
    only_unprinted: bool = False
    most: int = MOST_COPIES
    """Of each book."""

    def count(self, record: Record) -> int:
        left = record.copies - record.printed if self.only_unprinted else record.copies
        return min(left, self.most) if record.state is State.STORED else 0


async def stored_labels(draft: Draft, wanted: Wanted, sheet: str, start: int, language: str) -> tuple[bytes, int]:
    """Returns the PDF and the number of its labels, and marks their books as printed."""
    db, library = draft.db, draft.library
    if wanted.books:
        records = await books.with_ids(db, library.id, list(wanted.books))
    elif wanted.class_id:
        records = await books.in_class(db, library.id, wanted.class_id)
    else:
        records = await books.everything(db, library.id)
    counted = [(record, count) for record in in_shelf_order(records) if (count := wanted.count(record))]
    labels = [label for record, count in counted for label in labels_of(record, count, library.label_numbers)]
    pdf = labels_pdf(labels, SHEETS[sheet], start, translator(language), draft.tick)
    draft.cache.admit(records)
    await mark_printed(draft, {record.id: min(record.printed + count, record.copies) for record, count in counted})
    return pdf, sum(count for _, count in counted)
