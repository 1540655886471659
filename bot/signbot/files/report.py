"""Goes through a whole file: signs it, sets it among the library's books, and writes its table or its labels."""

import asyncio
import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from authorsign import SignError
from authorsign.filing import read_title
from authorsign.lookup import table_for
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.audit import Audited, Habits, set_among_the_others, sign_one
from signbot.files.columns import ROLES, Layout, find_layout
from signbot.files.formats import output
from signbot.files.formats.recognition import read_source
from signbot.files.labels import SHEETS, label_of, labels_pdf
from signbot.files.rows import book_rows, listed_books
from signbot.files.sheet import Cell, Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.library.draft import Draft
from signbot.library.lists import Arrival, mark_printed
from signbot.records import Library, describe, token

_EXAMPLES = 3


@dataclass(frozen=True)
class Request:
    """What to make of a file."""

    content: bytes
    habits: Habits
    chosen: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    """The user's corrections of the columns, by the sheet's place."""
    may_ask: bool = False
    table: str | None = None
    """The suffix of the signed table: "xlsx", "csv", "tsv", or "" for whichever is nearest to the file's own."""
    labels: tuple[str, int] | None = None
    as_json: bool = False
    printed: str = ""
    """The `digest` of a report whose labels have been made. If this one is the same, its books count as printed."""


@dataclass
class Report:
    layouts: list[Layout]
    counts: Counter[str] = field(default_factory=Counter)
    examples: list[str] = field(default_factory=list)
    suffix: str = ""
    table: bytes = b""
    labels: bytes = b""
    json_lines: str = ""
    digest: str = ""
    """Differs whenever any book of the file would be stored otherwise."""
    labelled: dict[int, int] = field(default_factory=dict)
    """How many of the labels are for each book that the library has already, by its id."""


def sign_file(tick: Tick, request: Request) -> Report:
    """The report on a file by itself, with no library."""
    return asyncio.run(
        audit_file(Draft(None, Library(0, request.habits.edition), count(1).__next__, tick=tick), request)
    )


async def audit_file(draft: Draft, request: Request) -> Report:
    """Leaves the file's books in the draft. To write that draft is to take the file in."""
    draft.stock.insist_on_a_job()
    tick = draft.tick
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
    await set_among_the_others(draft, items, t)
    report.digest = _digest(items)
    _sum_up(report, items, t)
    if request.table is not None:
        report.suffix = request.table or (
            "xlsx" if not source.delimiter else "tsv" if source.delimiter == "\t" else "csv"
        )
        sheets = [_signed_sheet(source, layout, items, t, tick) for layout in layouts]
        delimiter = "\t" if report.suffix == "tsv" else source.delimiter.replace("\t", "") or ";"
        report.table = output.xlsx(sheets) if report.suffix == "xlsx" else output.delimited(sheets, delimiter)
    if request.labels:
        labels = [label_of(record, item.listed.copies) for item in items if (record := item.labelled)]
        report.labels = labels_pdf(labels, SHEETS[request.labels[0]], request.labels[1], t, tick)
        report.labelled = _labels_by_book(items, Arrival.KNOWN)
    if request.as_json:
        report.json_lines = "".join(f"{json.dumps(_as_json(item, source), ensure_ascii=False)}\n" for item in items)
    if request.printed == report.digest:
        await mark_printed(draft, _labels_by_book(items, Arrival.NEW, Arrival.REPEAT))
    return report


def _is_prose(items: list[Audited]) -> bool:
    books_found = [item.listed.book for item in items if item.record]
    wordy = sum(len(book.title) > 200 and not book.author for book in books_found)
    return len(books_found) - wordy < len(items) / 2


def _digest(items: list[Audited]) -> str:
    books = [(item.record.book, item.record.sign, item.record.copies) for item in items if item.record]
    return token(
        "\n".join(f"{book.class_index}|{book.author}|{book.title}|{sign}|{copies}" for book, sign, copies in books)
    )


def _labels_by_book(items: list[Audited], *arrivals: Arrival) -> dict[int, int]:
    """A label with a corrected sign is not the label of a book that is stored under the wrong one."""
    labels: Counter[int] = Counter()
    for item in items:
        if item.arrival in arrivals and item.shelved and item.right_sign == item.shelved.entry.sign:
            labels[item.shelved.id] += item.listed.copies
    return labels


def _sum_up(report: Report, items: list[Audited], t: Translator) -> None:
    for item in items:
        report.counts.update(("books", item.verdict))
        report.counts["collide"] += item.collides
        report.counts["elsewhere"] += item.elsewhere
        report.counts["known"] += item.arrival is Arrival.KNOWN
        report.counts["repeat"] += item.arrival is Arrival.REPEAT
        report.counts["labels"] += item.listed.copies if item.record and item.sign else 0
        if item.arrival is Arrival.NEW:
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
        "volume": read_title(listed.book.title).volume if item.record else None,
        "collides": item.collides,
        "remark": item.remark,
        "sheet": source.sheets[listed.sheet].name or None,
        "row": listed.row + 1,
    }
