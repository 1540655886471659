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
from signbot.files import guesses, own_columns, preview
from signbot.files.audit import Audited, LibrarySettings, set_among_the_others
from signbot.files.contents.columns import Layout
from signbot.files.contents.decisions import Decision
from signbot.files.contents.pages import Page, read_pages
from signbot.files.contents.rows import listed_books
from signbot.files.earlier_signs import EarlierSigns
from signbot.files.file_labels import file_labels, labels_by_book
from signbot.files.findings import findings, first_few_quoted
from signbot.files.formats.recognition import read_source
from signbot.files.labels import SHEETS, labels_pdf
from signbot.files.own_columns import OwnColumns
from signbot.files.sheet import Source, row_key
from signbot.files.signed_table import AddedCells, SignedTable, signed_table
from signbot.jobs import Tick
from signbot.language import Translator, translator
from signbot.library.draft import Draft
from signbot.library.lists import Arrival, mark_printed
from signbot.records import Library, Record, describe, token, token_of_lines
from signbot.richtext import short
from signbot.stock import Lot

_EXAMPLES = 3


@dataclass(frozen=True)
class Request:
    """What to make of a file."""

    content: bytes
    settings: LibrarySettings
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
    on_spines: bool | None = None
    """What she has said of the signs that the file has."""
    stored: Mapping[int, int] = field(default_factory=dict)
    """By `Listed.key`: the id of the book that a row was stored as, which its labels follow."""
    with_preview: bool = False
    seen: bytes = b""
    """The preview that she has agreed to, with her `ticks`."""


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
    maybe_books: str = ""
    """The first of the rows that were passed over in doubt."""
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
    shelved: dict[int, int] = field(default_factory=dict)
    """By `Listed.key`: the id of each row's book, once the draft is written."""
    is_returned: bool = False
    """It is a table that we have signed before."""
    on_spines: bool | None = None
    """Whether its signs are taken to be there. None if it has none, or is an export, which says so itself."""
    preview: bytes = b""
    is_as_seen: bool = False


def sign_file(tick: Tick, request: Request) -> Report:
    """The report on a file by itself, with no library."""
    return asyncio.run(
        audit_file(Draft(None, Library(0, request.settings.edition), count(1).__next__, tick=tick), request)
    )


async def audit_file(draft: Draft, request: Request) -> Report:
    """Leaves the file's books in the draft. To write that draft is to take the file in."""
    tick = draft.tick
    settings, t = request.settings, translator(request.settings.language)
    rules = settings.rules_by_edition[settings.edition]
    edition = rules.edition
    tick("reading", 0, 0)
    source = read_source(request.content, t, prefer_udc=edition.language != "ru")
    returned = [own_columns.take_out(sheet) for sheet in source.sheets]
    pages = read_pages(source, edition, request.chosen, request.decided, request.ticks)
    layouts = [page.layout for page in pages]
    if not table_for(edition, rules.table) and not any("details" in layout.roles for layout in layouts):
        raise SignError("table-needed", edition.id)
    report = Report([page.layout for page in pages if page.layout.samples and not page.sheet.is_records])
    if request.may_ask and any(page.layout.doubt and page.outline.books for page in pages):
        return report
    earlier = EarlierSigns(t, request.on_spines)
    signed = _sign_pages(pages, returned, earlier, request, tick)
    items = [item for own in signed for item in own]
    report.skipped = {page.layout.sheet: page.sheet.name for page in pages if _is_skipped(page)}
    report.deliveries = [delivery.source for page in pages if page.outline.books and (delivery := page.delivery)]
    for decision, finding in findings(pages, signed, request.decided).items():
        report.decisions[decision], report.counts[decision] = finding
    unsure = [page.outline.others[row] for page in pages if page.outline.books for row in sorted(page.outline.unsure)]
    report.counts["maybe-books"], report.maybe_books = len(unsure), first_few_quoted(unsure)
    for page in pages:
        page.outline.books.clear()  # their memory is wanted for the shelves
    await guesses.keep_taken(draft, items, request.taken)
    if request.only is not None:
        items, report.counts["left"] = guesses.accepted(items, request.only)
    elif request.table is not None or request.as_json:
        await guesses.guess_classes(draft, items, edition, t.language)
    await set_among_the_others(draft, items, t)
    report.digest = _digest(items)
    _sum_up_earlier_signs(report, items, earlier, any(returned))
    _sum_up(report, items, t)
    if request.seen:
        ticked = (key for key, is_book in request.ticks.items() if is_book)
        report.is_as_seen = preview.is_as_seen(request.seen, _tokens(items), ticked)
    if request.with_preview:
        report.preview = preview.packed(pages, signed, request.ticks, _tokens(items))
    if request.table is not None:
        added = [
            (page.layout, AddedCells(page.layout, own, page.outline, returned[page.layout.sheet], t))
            for page, own in zip(pages, signed, strict=True)
        ]
        report.table = signed_table(request.content, source, added, request.table, t, tick)
    if request.labels:
        made = await file_labels(draft, items, request.stored)
        report.labels = labels_pdf(made.labels, SHEETS[request.labels[0]], request.labels[1], t, tick)
        report.counts["labels"] = sum(label.copies for label in made.labels)
        report.labelled, report.counts["corrected"] = made.by_book, made.corrected
    if request.as_json:
        report.json_lines = "".join(f"{json.dumps(_as_json(item, source), ensure_ascii=False)}\n" for item in items)
    if request.printed == report.digest:
        await mark_printed(draft, labels_by_book(items, Arrival.NEW, Arrival.REPEAT))
    return report


def _sign_pages(
    pages: list[Page], returned: list[OwnColumns | None], earlier: EarlierSigns, request: Request, tick: Tick
) -> list[list[Audited]]:
    settings, signed = request.settings, []
    done, total = 0, sum(len(page.outline.books) for page in pages)
    for page in pages:
        rules = replace(settings.rules_by_edition[settings.edition], surname_first=page.order.surname_first)
        ordered = replace(settings, rules_by_edition={**settings.rules_by_edition, settings.edition: rules})
        items, delivery, own = [], page.delivery, returned[page.layout.sheet]
        # The class in our own call number comes before the one that she gives to the books with none.
        home = "" if own else request.home
        for listed in listed_books(page.sheet, page.outline.books, page.order, rules.edition, home):
            if delivery and not listed.details:
                listed.holding.stock = stock.delivered(listed.holding.stock, delivery)
            cells = own.rows.get(listed.row) if own else None
            items.append(earlier.sign(listed, cells, request.home, settings if listed.details else ordered))
            tick("signing", done + len(items), total)
        signed.append(items)
        done += len(items)
    return signed


def _is_skipped(page: Page) -> bool:
    return not page.outline.books and any(cell != "" for row in page.sheet.rows for cell in row)


def _digest(items: list[Audited]) -> str:
    return token_of_lines(_line(item.record) for item in items if item.record)


def _tokens(items: list[Audited]) -> dict[str, str]:
    """As the digest, for each row."""
    tokens: dict[str, str] = {}
    for item in items:
        if item.record:
            key = str(row_key(item.listed.sheet, item.listed.row))
            tokens[key] = token(tokens.get(key, "") + _line(item.record))
    return tokens


def _line(one: Record) -> str:
    return f"{one.book.class_index}|{one.book.author}|{one.book.title}|{one.sign}|{_stock_text(one)}"


def _stock_text(record: Record) -> str:
    """Bare copies are only counted, as they were for the buttons of older releases."""
    copies = record.copies
    return str(copies) if record.stock == (Lot(copies),) and not record.note else f"{record.stock}|{record.note}"


def _sum_up_earlier_signs(report: Report, items: list[Audited], earlier: EarlierSigns, is_returned: bool) -> None:
    changes = list(earlier.changes(items))
    report.counts["resigned"], report.counts["typed"] = len(changes), len(earlier.typed)
    wrong = (item for item in items if item.verdict == "differs" and item.listed.key not in earlier.typed)
    changes[:0] = [(item, item.listed.recorded) for item in islice(wrong, _EXAMPLES)]
    report.examples = [
        f"{describe(item.listed.book, 36)}: {old[:20]} → {item.sign}" for item, old in changes[:_EXAMPLES]
    ]
    report.is_returned = is_returned
    if earlier.given or (is_returned and not all(item.listed.details for item in items)):
        report.on_spines = bool(earlier.given) if earlier.on_spines is None else earlier.on_spines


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
    report.shelved = {item.listed.key: item.shelved.id for item in items if item.shelved}
    first = islice((item for item in items if item.label), _EXAMPLES)
    report.first_books = [FirstBook(" ".join(item.label), item.listed.book, item.listed.copies) for item in first]
    failed = [item for item in items if item.verdict == "error"][:_EXAMPLES]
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
