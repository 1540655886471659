"""Writes a file back with the sign, the call number and a remark beside each row."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from signbot.files.audit import Audited
from signbot.files.contents.columns import Layout
from signbot.files.formats import output
from signbot.files.formats.own_workbook import Addition, with_columns
from signbot.files.sheet import Cell, Sheet, Source, cell_text
from signbot.jobs import Tick
from signbot.language import Translator

_NAMES = ("column-sign", "column-call-number", "column-remark", "column-guess")
_TEXTS = ("author", "title", "class", "sign", "number")
_WIDTHS = (16, 24, 60, 44)


class SignedTable(NamedTuple):
    suffix: str = ""
    content: bytes = b""
    losses: tuple[str, ...] = ()
    """What the user must be told that it lacks."""


class AddedCells(Mapping[int, Sequence[str]]):
    """The sign, the call number and the remark of each row, and any guess at its class.

    They are worded only as the row is written.
    """

    def __init__(self, layout: Layout, items: Sequence[Audited], others: Iterable[int], t: Translator) -> None:
        """`others` are the rows that are no books."""
        self.widths = _WIDTHS if any(item.suggested for item in items) else _WIDTHS[:-1]
        self._rows: dict[int, Audited | Sequence[str]] = {item.listed.row: item for item in items}
        if items:
            self._rows.update(dict.fromkeys(others, ("", "", t.plain("remark-no-book"), "")))
        if items and layout.header is not None:
            self._rows[layout.header] = tuple(map(t.plain, _NAMES))

    def __getitem__(self, row: int) -> Sequence[str]:
        item = self._rows[row]
        if isinstance(item, Audited):
            guess = f"? {item.suggested[0]} {item.suggested_name}".strip() if item.suggested else ""
            item = (str(item.sign or ""), " ".join(item.label), item.full_remark, guess)
        return item[: len(self.widths)]

    def __contains__(self, row: object) -> bool:
        return row in self._rows

    def __iter__(self) -> Iterator[int]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)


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
    return Addition(
        rows, layout.header, rows.widths, _width(sheet), layout.roles.get("title", min(layout.roles.values()))
    )


def _values(sheet: Sheet, layout: Layout, added: AddedCells, tick: Tick) -> output.OutputSheet:
    width = _width(sheet)

    def rows() -> Iterator[Sequence[Cell]]:
        for place, row in enumerate(sheet.rows):
            tick("writing", place, len(sheet.rows))
            yield [*row, *[""] * (width - len(row)), *added[place]] if place in added else row

    sample = sheet.rows[layout.header or 0 :][:50]
    widths = [
        min(max((len(cell_text(row[c])) + 2 for row in sample if c < len(row)), default=4), 45) for c in range(width)
    ]
    texts = [column for role, column in layout.roles.items() if role in _TEXTS]
    text_columns = {width, width + 1, *texts}
    return output.OutputSheet(
        sheet.name, rows(), layout.header, [*widths, *added.widths] if added else widths, text_columns
    )
