"""Spine labels on A4: class over sign over volume."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from signbot.errors import MOST_LABELS, FileError
from signbot.jobs import Tick

_PAGE_WIDTH, _PAGE_HEIGHT = 210, 297
_MM_A_POINT = 25.4 / 72
_LINE_SPACING = 1.2
_LARGEST, _SMALLEST_UNWRAPPED = 14, 9
_BREAKS = re.compile(r".+?(?:(?=\()|[)=+:/ -]|$)")


@dataclass(frozen=True, slots=True)
class LabelSheet:
    """Sizes are in millimetres. The grid is centred on the page."""

    columns: int
    rows: int
    width: float
    height: float
    gap: float = 0
    padding: float = 1.5
    cutting_lines: bool = False

    @property
    def cells(self) -> int:
        return self.columns * self.rows

    def corner(self, cell: int) -> tuple[float, float]:
        row, column = divmod(cell, self.columns)
        left = (_PAGE_WIDTH - self.columns * (self.width + self.gap) + self.gap) / 2
        return left + column * (self.width + self.gap), (_PAGE_HEIGHT - self.rows * self.height) / 2 + row * self.height


SHEETS = {
    "plain": LabelSheet(6, 11, 30, 25, cutting_lines=True),
    "65": LabelSheet(5, 13, 38, 21.2),
    "l7651": LabelSheet(5, 13, 38.1, 21.2, gap=2.5),
    "40": LabelSheet(4, 10, 48.5, 25.4),
    # This one runs to the paper's edge, which printers cannot reach.
    "24": LabelSheet(3, 8, 70, 37, padding=5),
}
DEFAULT_SHEET = "plain"


def labels_pdf(labels: Sequence[tuple[Sequence[str], int]], sheet: LabelSheet, start: int, tick: Tick) -> bytes:
    """Each label is its lines and its number of copies. `start` counts the cells of the first sheet from 1."""
    total = sum(copies for _, copies in labels)
    if not 0 < total <= MOST_LABELS:
        raise FileError("too-many-labels", MOST_LABELS) if total else FileError("no-labels")
    import font_roboto
    from fpdf import FPDF

    pdf = FPDF(format="A4")
    pdf.add_font("Roboto", fname=font_roboto.font_files["RobotoMedium"])
    pdf.set_font("Roboto", size=1)
    pdf.set_draw_color(150)
    pdf.set_line_width(0.1)
    drawable = {chr(point) for point in pdf.current_font.cmap}  # type: ignore[union-attr]
    if missing := {letter for lines, _ in labels for line in lines for letter in line} - drawable:
        raise FileError("no-glyph", " ".join(sorted(missing))[:40])

    @cache
    def letter_width(letter: str) -> float:
        return pdf.get_string_width(letter) / pdf.font_size_pt

    @cache
    def width(text: str) -> float:
        return sum(map(letter_width, text))

    cell = start - 1
    for lines, copies in labels:
        size, fitted = _fit(lines, sheet, width)
        step = size * _MM_A_POINT * _LINE_SPACING
        for _ in range(copies):
            if not pdf.page or not cell % sheet.cells:
                pdf.add_page()
                tick("labels", cell - start + 1, total)
            left, top = sheet.corner(cell % sheet.cells)
            if sheet.cutting_lines:
                pdf.rect(left, top, sheet.width, sheet.height)
            pdf.set_font_size(size)
            top += (sheet.height - step * len(fitted)) / 2
            for place, line in enumerate(fitted):
                pdf.text(left + (sheet.width - width(line) * size) / 2, top + step * (place + 0.78), line)
            cell += 1
    return bytes(pdf.output())


def _fit(lines: Sequence[str], sheet: LabelSheet, width: Callable[[str], float]) -> tuple[float, list[str]]:
    """The largest type in which the lines fit. They shrink a little first, and wrap only after that."""
    across, down = sheet.width - 2 * sheet.padding, sheet.height - 2 * sheet.padding

    def tallest(count: int) -> float:
        return down / (count * _MM_A_POINT * _LINE_SPACING)

    size = min(_LARGEST, across / max(map(width, lines)), tallest(len(lines)))
    if size >= _SMALLEST_UNWRAPPED:
        return int(size * 2) / 2, list(lines)
    size = 11.0
    while True:
        wrapped = [part for line in lines for part in _wrap(line, across / size, width)]
        if size <= tallest(len(wrapped)):
            return size, wrapped
        size *= 0.93


def _wrap(line: str, room: float, width: Callable[[str], float]) -> list[str]:
    parts = [""]
    for piece in _BREAKS.findall(line):
        for unit in [piece] if width(piece) <= room else piece:
            if parts[-1] and width(parts[-1] + unit) > room:
                parts.append("")
            parts[-1] += unit
    return parts
