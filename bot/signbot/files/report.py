"""The jobs that take a whole file: sign it, take it into the history, or print its labels."""

import asyncio
import json
import pickle
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from authorsign import SignError
from authorsign.lookup import table_for
from authorsign.shelf import class_key
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.audit import Audited, Habits, find_collisions, sign_one
from signbot.files.columns import ROLES, Layout, find_layout
from signbot.files.formats import output
from signbot.files.formats.recognition import read_source
from signbot.files.labels import SHEETS, labels_pdf
from signbot.files.rows import book_rows, listed_books
from signbot.files.sheet import Cell, Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.records import Record, describe
from signbot.store import books, classes
from signbot.store.database import open_database

_EXAMPLES = 3
_A_PACK = 1000


@dataclass(frozen=True)
class Request:
    """What to make of a file. `history` is the database and the user whose books it is set among."""

    content: bytes
    habits: Habits
    chosen: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    """The user's corrections of the columns, by the sheet's place."""
    history: tuple[Path, int] | None = None
    may_ask: bool = False
    table: str | None = None
    """The suffix of the signed table: "xlsx", "csv", "tsv", or "" for whichever is nearest to the file's own."""
    labels: tuple[str, int] | None = None
    as_json: bool = False
    records: bool = False


@dataclass
class Report:
    layouts: list[Layout]
    counts: Counter[str] = field(default_factory=Counter)
    examples: list[str] = field(default_factory=list)
    suffix: str = ""
    table: bytes = b""
    labels: bytes = b""
    json_lines: str = ""
    packs: list[bytes] = field(default_factory=list)
    """The books that the history lacks, packed, so that the bot never holds them all at once."""
    class_labels: list[str] = field(default_factory=list)

    def new_records(self) -> Iterator[list[Record]]:
        return (pickle.loads(zlib.decompress(pack)) for pack in self.packs)


def sign_file(tick: Tick, request: Request) -> Report:
    habits, t = request.habits, translator(request.habits.language)
    practice = habits.practices[habits.edition]
    edition = practice.edition
    tick("reading", 0, 0)
    source = read_source(request.content, t, prefer_udc=edition.language != "ru")
    layouts = [
        find_layout(sheet, place, edition.language, request.chosen.get(str(place), {}))
        for place, sheet in enumerate(source.sheets)
    ]
    if any(layout.header is not None for layout in layouts):
        # Beside a proper table, a sheet with no header and no classes is notes.
        for layout in layouts:
            if layout.header is None and "class" not in layout.roles and str(layout.sheet) not in request.chosen:
                layout.roles, layout.doubt = {}, ""
    rows = [book_rows(sheet, layout) for sheet, layout in zip(source.sheets, layouts, strict=True)]
    total = sum(map(len, rows))
    if not 0 < total <= MOST_BOOKS:
        raise FileError("too-many-books", MOST_BOOKS) if total else FileError("no-books")
    if not table_for(edition, practice.table) and not any("details" in layout.roles for layout in layouts):
        raise SignError("table-needed", edition.id)
    report = Report([layout for layout in layouts if layout.samples and not source.catalogue])
    if request.may_ask and any(layout.doubt for layout in layouts):
        return report
    items: list[Audited] = []
    for sheet, layout, places in zip(source.sheets, layouts, rows, strict=True):
        for listed in listed_books(sheet, layout, places, edition):
            items.append(sign_one(listed, habits, t))
            tick("signing", len(items), total)
    if all(layout.header is None for layout in layouts) and not request.chosen and _is_prose(items):
        raise FileError("no-books")
    stored = asyncio.run(_stored(*request.history, items)) if request.history else []
    find_collisions(items, stored, habits, t)
    _sum_up(report, items, t)
    if request.table is not None:
        report.suffix = request.table or (
            "xlsx" if not source.delimiter else "tsv" if source.delimiter == "\t" else "csv"
        )
        sheets = [_signed_sheet(source, layout, items, t, tick) for layout in layouts]
        delimiter = "\t" if report.suffix == "tsv" else source.delimiter.replace("\t", "") or ";"
        report.table = output.xlsx(sheets) if report.suffix == "xlsx" else output.delimited(sheets, delimiter)
    if request.labels:
        labels = [(label, item.listed.copies) for item in items if (label := item.label)]
        report.labels = labels_pdf(labels, SHEETS[request.labels[0]], request.labels[1], tick)
    if request.as_json:
        report.json_lines = "".join(f"{json.dumps(_as_json(item, source), ensure_ascii=False)}\n" for item in items)
    if request.records:
        fresh = [item.record for item in items if item.record and not item.original]
        report.packs = [
            zlib.compress(pickle.dumps(fresh[at : at + _A_PACK]), 1) for at in range(0, len(fresh), _A_PACK)
        ]
        report.class_labels = list(dict.fromkeys(record.book.class_index for record in fresh))
    return report


def _is_prose(items: list[Audited]) -> bool:
    books_found = [item.listed.book for item in items if item.record]
    wordy = sum(len(book.title) > 200 and not book.author for book in books_found)
    return len(books_found) - wordy < len(items) / 2


async def _stored(path: Path, user_id: int, items: list[Audited]) -> list[Record]:
    wanted = {class_key(item.listed.book.class_index) for item in items}
    async with open_database(path, read_only=True) as db, db.transaction():
        shelves = [shelf for shelf in await classes.in_order(db, user_id) if class_key(shelf.label) in wanted]
        found = [record for shelf in shelves for record in await books.in_class(db, user_id, shelf.id)]
    return sorted(found, key=lambda record: record.id)


def _sum_up(report: Report, items: list[Audited], t: Translator) -> None:
    for item in items:
        report.counts.update(("books", item.verdict))
        report.counts["collide"] += item.collides
        report.counts["labels"] += item.listed.copies if item.record and item.sign else 0
        if item.record and not item.original:
            report.counts["fresh"] += 1
            report.counts["classless"] += not item.listed.book.class_index
    wrong = [item for item in items if item.verdict == "differs"][:_EXAMPLES]
    failed = [item for item in items if item.verdict == "error"][:_EXAMPLES]
    report.examples = [f"{describe(item.listed.book, 36)}: {item.listed.recorded[:20]} → {item.sign}" for item in wrong]
    for item in failed:
        numbered = item.listed.fault and item.listed.fault[0] == "fault-record"
        row = str(item.listed.row + 1)
        report.examples.append(item.remark if numbered else t.plain("report-row", row=row, reason=item.remark[:160]))


def _signed_sheet(
    source: Source, layout: Layout, items: list[Audited], t: Translator, tick: Tick
) -> output.OutputSheet:
    sheet = source.sheets[layout.sheet]
    by_row = {item.listed.row: item for item in items if item.listed.sheet == layout.sheet}
    width = max(map(len, sheet.rows), default=0)

    def rows() -> Iterator[Sequence[Cell]]:
        for place, row in enumerate(sheet.rows):
            added: list[Cell] = []
            if item := by_row.get(place):
                added = [str(item.sign or ""), " ".join(item.label), item.remark]
            elif place == layout.header and by_row:
                added = [t.plain(f"column-{name}") for name in ("sign", "call-number", "remark")]
            tick("writing", place, len(sheet.rows))
            yield [*row, *[""] * (width - len(row)), *added] if added else row

    sample = sheet.rows[layout.header or 0 :][:50]
    widths = [
        min(max((len(cell_text(row[c])) + 2 for row in sample if c < len(row)), default=4), 45) for c in range(width)
    ]
    text_columns = {width, width + 1, *(layout.roles[role] for role in ROLES if role in layout.roles)}
    return output.OutputSheet(
        sheet.name, rows(), layout.header, [*widths, 16, 24, 60] if by_row else widths, text_columns
    )


def _as_json(item: Audited, source: Source) -> dict[str, object]:
    listed = item.listed
    return {
        "author": listed.book.author,
        "title": listed.book.title,
        "class": listed.book.class_index,
        "sign": str(item.sign) if item.sign else None,
        "recorded": listed.recorded or None,
        "verdict": item.verdict,
        "volume": item.record.entry.volume if item.record else None,
        "collides": item.collides,
        "remark": item.remark,
        "sheet": source.sheets[listed.sheet].name or None,
        "row": listed.row + 1,
    }
