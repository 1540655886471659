"""Writes a file back with the sign, the call number and a remark beside each row."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from signbot.files.audit import Audited
from signbot.files.contents.columns import Layout
from signbot.files.contents.outline import Outline
from signbot.files.formats import output
from signbot.files.formats.own_workbook import Addition, with_columns
from signbot.files.own_columns import BETWEEN_BOOKS, NAMES, OwnCells, OwnColumns
from signbot.files.sheet import Cell, Sheet, Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator

_TEXTS = ("author", "title", "class", "sign", "number")
_WIDTHS = (16, 24, 60, 44)


class SignedTable(NamedTuple):
    suffix: str = ""
    content: bytes = b""
    losses: tuple[str, ...] = ()
    """What the user must be told that it lacks."""


def by_row(items: Iterable[Audited]) -> dict[int, list[Audited]]:
    rows: dict[int, list[Audited]] = {}
    for item in items:
        rows.setdefault(item.listed.row, []).append(item)
    return rows


def passed_over(outline: Outline, row: int, t: Translator) -> str:
    remark = t.plain("remark-part-of-record" if row in outline.continuing else "remark-no-book")
    return f"? {remark}" if row in outline.unsure else remark


def _cells_of(item: Audited) -> OwnCells:
    guess = f"? {item.suggested[0]} {item.suggested_name}".strip() if item.suggested else ""
    return OwnCells(str(item.sign or ""), " ".join(item.label), item.full_remark, guess)


def _cells_of_all(items: Sequence[Audited]) -> OwnCells:
    """A dash keeps the place of a book that has nothing in a cell, and a remark bears its book's number."""
    if len(items) == 1:
        return _cells_of(items[0])
    sign, call_number, _, guess = (
        BETWEEN_BOOKS.join(text or "—" for text in texts) if any(texts) else ""
        for texts in zip(*map(_cells_of, items), strict=True)
    )
    remark = " ".join(f"[{number}] {item.remark}" for number, item in enumerate(items, 1) if item.remark)
    return OwnCells(sign, call_number, f"? {remark}" if any(item.guessed for item in items) else remark, guess)


class AddedCells(Mapping[int, Sequence[str]]):
    """The sign, the call number and the remark of each row, and any guess at its class.

    They are worded only as the row is written.
    """

    def __init__(
        self, layout: Layout, items: Sequence[Audited], outline: Outline, own: OwnColumns | None, t: Translator
    ) -> None:
        """`own` are the columns that we added when we last had the table."""
        has_guesses = any(item.suggested for item in items) and (own is None or own.is_last)
        self.widths = _WIDTHS if has_guesses or (own and own.width == len(_WIDTHS)) else _WIDTHS[:-1]
        self.start = own.start if own else None
        self.header = layout.header if own is None or own.header is None else own.header
        self._rows: dict[int, list[Audited] | OwnCells] = dict(own.rows) if own else {}
        self._earlier = own.rows if own and items else {}
        if not items:
            return
        self._rows.update((row, OwnCells(_typed_alone(cells))) for row, cells in self._earlier.items())
        for row in outline.others:
            self._rows[row] = OwnCells(_typed_alone(self._earlier.get(row)), remark=passed_over(outline, row, t))
        self._rows.update(by_row(items))
        if self.header is not None:
            kept = own.rows[self.header] if own and own.header is not None else OwnCells()
            self._rows[self.header] = OwnCells(*(old or t.plain(name) for old, name in zip(kept, NAMES, strict=True)))

    def __getitem__(self, row: int) -> Sequence[str]:
        found = self._rows[row]
        cells = found if isinstance(found, OwnCells) else _cells_of_all(found)
        if row in self._earlier and row != self.header:
            cells = cells._replace(remark=f"{cells.remark} {self._earlier[row].her_words}".strip())
        return cells[: len(self.widths)]

    def __contains__(self, row: object) -> bool:
        return row in self._rows

    def __iter__(self) -> Iterator[int]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)


def _typed_alone(cells: OwnCells | None) -> str:
    """What she has typed for a sign in a row that is no book, as against what we wrote there when it was one."""
    return cells.sign if cells and cells.sign not in cells.call_number else ""


def signed_table(
    content: bytes, source: Source, added: Sequence[tuple[Layout, AddedCells]], wanted: str, t: Translator, tick: Tick
) -> SignedTable:
    """`wanted` is a suffix, or "" for whichever is nearest to the file's own."""
    suffix = wanted or ("xlsx" if not source.delimiter else "tsv" if source.delimiter == "\t" else "csv")
    tick("writing", 0, 0)
    if suffix == "xlsx" and source.is_workbook:
        additions = {
            layout.name: _addition(source.sheets[layout.sheet], layout, rows) for layout, rows in added if rows
        }
        if own := with_columns(content, additions):
            return SignedTable(suffix, own)
    sheets = [_values(source.sheets[layout.sheet], layout, rows, tick) for layout, rows in added]
    if suffix != "xlsx":
        delimiter = "\t" if suffix == "tsv" else source.delimiter.replace("\t", "") or ";"
        return SignedTable(suffix, output.delimited(sheets, delimiter))
    losses = [t.plain("table-values-only")] if source.is_workbook else []
    if cut := sum(output.cells_cut(sheet.rows, len(_WIDTHS)) for sheet in source.sheets):
        if not wanted and not source.is_workbook:
            return SignedTable("csv", output.delimited(sheets), (t.plain("table-as-csv"),))
        losses.append(t.plain("table-cut", count=cut))
    return SignedTable(suffix, output.xlsx(sheets), tuple(losses))


def _width(sheet: Sheet) -> int:
    return max(map(len, sheet.rows), default=0)


def _addition(sheet: Sheet, layout: Layout, rows: AddedCells) -> Addition:
    like = layout.roles.get("title", min(layout.roles.values(), default=0))
    return Addition(rows, rows.header, rows.widths, _width(sheet), like, rows.start)


def _values(sheet: Sheet, layout: Layout, added: AddedCells, tick: Tick) -> output.OutputSheet:
    width = _width(sheet)
    start = added.start or width
    end = start + len(added.widths)

    def rows() -> Iterator[Sequence[Cell]]:
        for place, row in enumerate(sheet.rows):
            tick("writing", place, len(sheet.rows))
            yield [*row[:start], *[""] * (start - len(row)), *added[place], *row[end:]] if place in added else row

    sample = sheet.rows[layout.header or 0 :][:50]
    widths = [
        min(max((len(cell_text(row[c])) + 2 for row in sample if c < len(row)), default=4), 45) for c in range(width)
    ]
    texts = [column for role, column in layout.roles.items() if role in _TEXTS]
    if added:
        widths[start:end] = added.widths
    return output.OutputSheet(sheet.name, rows(), layout.header, widths, {start, start + 1, *texts})
