"""Goes through a whole file: signs it, sets it among the library's books, and writes its table or its labels."""

import asyncio
import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import count, islice
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.filing import read_title
from authorsign.lookup import table_for
from signbot import stock
from signbot.errors import FileError
from signbot.files import guesses
from signbot.files.audit import Audited, Habits, set_among_the_others, sign_one
from signbot.files.contents.columns import Layout
from signbot.files.contents.decisions import Decision
from signbot.files.contents.pages import Page, read_pages
from signbot.files.contents.rows import listed_books
from signbot.files.findings import findings
from signbot.files.formats.recognition import read_source
from signbot.files.labels import SHEETS, labels_of, labels_pdf
from signbot.files.sheet import Source
from signbot.files.signed_table import AddedCells, SignedTable, signed_table
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.library.draft import Draft
from signbot.library.lists import Arrival, mark_printed
from signbot.records import Library, Record, describe, token_of_lines
from signbot.richtext import short
from signbot.stock import Lot

_EXAMPLES = 3


@dataclass(frozen=True)
class Request:
    """What to make of a file."""

    content: bytes
    habits: Habits
    chosen: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    """The user's corrections of the columns, by the sheet's place."""
    decided: frozenset[Decision] = frozenset()
    """By the user, whatever the rows suggest."""
    home: str = ""
    """The class of the books that have none."""
    may_ask: bool = False
    table: str | None = None
    """The suffix of the signed table: "xlsx", "csv", "tsv", or "" for whichever is nearest to the file's own."""
    labels: tuple[str, int] | None = None
    as_json: bool = False
    printed: str = ""
    """The `digest` of a report whose labels have been made. If this one is the same, its books count as printed."""
    only: Mapping[int, str] | None = None
    """By `Listed.key`: the only rows to take in, and the classes that were guessed for them."""
    taken: frozenset[int] = frozenset()
    """The rows that were taken in so before. One that the library still has is in the class where it stands."""
    ticks: Mapping[int, bool] = field(default_factory=dict)
    """By `row_key`: the rows that she has called books, or no books."""


class FirstBook(NamedTuple):
    label: str
    book: Book
    copies: int


@dataclass(repr=False)  # asyncio would otherwise spell out the whole table as its task ends
class Report:
    layouts: list[Layout]
    counts: Counter[str] = field(default_factory=Counter)
    examples: list[str] = field(default_factory=list)
    first_books: list[FirstBook] = field(default_factory=list)
    worth: str = ""
    deliveries: list[str] = field(default_factory=list)
    """The invoices that the sheets' headings name."""
    decisions: dict[Decision, str] = field(default_factory=dict)
    """Each with an example. `counts` has the number of rows that it bears on."""
    skipped: dict[int, str] = field(default_factory=dict)
    """The names of the sheets that have something, but no books, by their places."""
    table: SignedTable = field(default_factory=SignedTable)
    labels: bytes = b""
    json_lines: str = ""
    digest: str = ""
    """Differs whenever any book of the file would be stored otherwise."""
    labelled: dict[int, int] = field(default_factory=dict)
    """How many of the labels are for each book that the library has already, by its id."""
    guessed: dict[int, str] = field(default_factory=dict)
    """By `Listed.key`: the likeliest class of each new book that has none."""


def sign_file(tick: Tick, request: Request) -> Report:
    """The report on a file by itself, with no library."""
    return asyncio.run(
        audit_file(Draft(None, Library(0, request.habits.edition), count(1).__next__, tick=tick), request)
    )


async def audit_file(draft: Draft, request: Request) -> Report:
    """Leaves the file's books in the draft. To write that draft is to take the file in."""
    tick = draft.tick
    habits, t = request.habits, translator(request.habits.language)
    rules = habits.rules_by_edition[habits.edition]
    edition = rules.edition
    tick("reading", 0, 0)
    source = read_source(request.content, t, prefer_udc=edition.language != "ru")
    pages = read_pages(source, edition, request.chosen, request.decided, request.ticks)
    layouts = [page.layout for page in pages]
    if not table_for(edition, rules.table) and not any("details" in layout.roles for layout in layouts):
        raise SignError("table-needed", edition.id)
    report = Report([page.layout for page in pages if page.layout.samples and not page.sheet.is_records])
    if request.may_ask and any(page.layout.doubt and page.outline.books for page in pages):
        return report
    signed = _sign_pages(pages, request, t, tick)
    items = [item for own in signed for item in own]
    if (
        all(layout.header is None for layout in layouts)
        and not request.chosen
        and not request.decided
        and _is_prose(items)
    ):
        raise FileError("not-a-list")
    report.skipped = {page.layout.sheet: page.sheet.name for page in pages if _is_skipped(page)}
    report.deliveries = [delivery.source for page in pages if page.outline.books and (delivery := page.delivery)]
    for decision, finding in findings(pages, signed, request.decided).items():
        report.decisions[decision], report.counts[decision] = finding
    for page in pages:
        page.outline.books.clear()  # their memory is wanted for the shelves
    await guesses.keep_taken(draft, items, request.taken)
    if request.only is not None:
        items, report.counts["left"] = guesses.accepted(items, request.only)
    elif request.table is not None or request.as_json:
        await guesses.guess_classes(draft, items, edition, t.language)
    await set_among_the_others(draft, items, t)
    report.digest = _digest(items)
    _sum_up(report, items, t)
    if request.table is not None:
        added = [
            (page.layout, AddedCells(page.layout, own, page.outline.others, t))
            for page, own in zip(pages, signed, strict=True)
        ]
        report.table = signed_table(request.content, source, added, request.table, t, tick)
    if request.labels:
        labelled = [(record, item.listed.copies) for item in items if (record := item.labelled) and record.copies]
        labels = [label for one in labelled for label in labels_of(*one, draft.library.label_numbers)]
        report.labels = labels_pdf(labels, SHEETS[request.labels[0]], request.labels[1], t, tick)
        report.labelled = _labels_by_book(items, Arrival.KNOWN)
    if request.as_json:
        report.json_lines = "".join(f"{json.dumps(_as_json(item, source), ensure_ascii=False)}\n" for item in items)
    if request.printed == report.digest:
        await mark_printed(draft, _labels_by_book(items, Arrival.NEW, Arrival.REPEAT))
    return report


def _sign_pages(pages: list[Page], request: Request, t: Translator, tick: Tick) -> list[list[Audited]]:
    habits, signed = request.habits, []
    done, total = 0, sum(len(page.outline.books) for page in pages)
    for page in pages:
        rules = replace(habits.rules_by_edition[habits.edition], surname_first=page.order.surname_first)
        ordered = replace(habits, rules_by_edition={**habits.rules_by_edition, habits.edition: rules})
        items, delivery = [], page.delivery
        for listed in listed_books(page.sheet, page.outline.books, page.order, rules.edition, request.home):
            if delivery and not listed.details:
                listed.holding.stock = stock.delivered(listed.holding.stock, delivery)
            items.append(sign_one(listed, habits if listed.details else ordered, t))
            tick("signing", done + len(items), total)
        signed.append(items)
        done += len(items)
    return signed


def _is_skipped(page: Page) -> bool:
    return not page.outline.books and any(cell != "" for row in page.sheet.rows for cell in row)


def _is_prose(items: list[Audited]) -> bool:
    books_found = [item.listed.book for item in items if item.record]
    wordy = sum(len(book.title) > 200 and not book.author for book in books_found)
    return len(books_found) - wordy < len(items) / 2


def _digest(items: list[Audited]) -> str:
    records = (item.record for item in items if item.record)
    return token_of_lines(
        f"{one.book.class_index}|{one.book.author}|{one.book.title}|{one.sign}|{_stock_text(one)}" for one in records
    )


def _stock_text(record: Record) -> str:
    """Bare copies are only counted, as they were for the buttons of older releases."""
    copies = record.copies
    return str(copies) if record.stock == (Lot(copies),) and not record.note else f"{record.stock}|{record.note}"


def _labels_by_book(items: list[Audited], *arrivals: Arrival) -> dict[int, int]:
    """A label with a corrected sign is not the label of a book that is stored under the wrong one."""
    labels: Counter[int] = Counter()
    for item in items:
        if item.arrival in arrivals and item.shelved and item.right_sign == item.shelved.entry.sign:
            labels[item.shelved.id] += item.listed.copies
    return labels


def _sum_up(report: Report, items: list[Audited], t: Translator) -> None:
    counts, fresh = report.counts, [item.listed for item in items if item.arrival is Arrival.NEW]
    counts.update(item.verdict for item in items)
    counts["books"], counts["fresh"] = len(items), len(fresh)
    counts["doubt"] = sum(item.guessed for item in items)
    counts["collide"] = sum(item.collides for item in items)
    counts["elsewhere"] = sum(item.elsewhere for item in items)
    counts["known"] = sum(item.arrival is Arrival.KNOWN for item in items)
    counts["repeat"] = sum(item.arrival is Arrival.REPEAT for item in items)
    counts["labels"] = sum(item.listed.copies for item in items if item.record and item.sign)
    lots = [lot for item in items if item.record for lot in item.record.stock]
    counts["numbers"] = sum(bool(lot.number) for lot in lots)
    counts["prices"] = sum(lot.copies for lot in lots if lot.price is not None)
    report.worth = stock.worth_text(lots)
    counts["written-off"] = stock.count_written_off(lots)
    counts["unread"] = sum(bool(item.copy_faults) for item in items)
    counts["classless"] = sum(listed.is_classless for listed in fresh)
    new = (item for item in items if item.arrival is not Arrival.KNOWN)
    report.guessed = {item.listed.key: item.suggested[0] for item in new if item.suggested}
    first = islice((item for item in items if item.label), _EXAMPLES)
    report.first_books = [FirstBook(" ".join(item.label), item.listed.book, item.listed.copies) for item in first]
    wrong = [item for item in items if item.verdict == "differs"][:_EXAMPLES]
    failed = [item for item in items if item.verdict == "error"][:_EXAMPLES]
    report.examples = [f"{describe(item.listed.book, 36)}: {item.listed.recorded[:20]} → {item.sign}" for item in wrong]
    for item in islice((item for item in items if item.copy_faults), _EXAMPLES):
        row = str(item.listed.row + 1)
        report.examples.append(t.plain("report-row", row=row, reason=short(item.copy_faults, 160)))
    for item in failed:
        numbered = item.listed.fault and item.listed.fault[0] == "fault-record"
        row = str(item.listed.row + 1)
        report.examples.append(item.remark if numbered else t.plain("report-row", row=row, reason=item.remark[:160]))


def _as_json(item: Audited, source: Source) -> dict[str, object]:
    listed = item.listed
    return {
        "author": listed.book.author,
        "title": listed.book.title,
        "class": listed.book.class_index,
        "suggested_classes": item.suggested,
        "sign": str(item.sign) if item.sign else None,
        "recorded": listed.recorded or None,
        "verdict": item.verdict,
        "volume": read_title(listed.book.title).volume if item.record else None,
        "stock": json.loads(stock.dumps(item.record.stock)) if item.record else [],
        "note": listed.note,
        "guessed": item.guessed,
        "collides": item.collides,
        "remark": item.remark,
        "sheet": source.sheets[listed.sheet].name or None,
        "row": listed.row + 1,
    }
