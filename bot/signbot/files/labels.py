"""Spine labels on A4: class over sign over volume, and beside them the book that each is for."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

from signbot import stock
from signbot.errors import MOST_LABELS, FileError
from signbot.jobs import Tick
from signbot.language import Translator
from signbot.records import Record, describe

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
_MM_A_POINT = 25.4 / 72
_LINE_SPACING = 1.2
_LARGEST, _SMALLEST_UNWRAPPED = 14, 9
_CAPTION_SIZE, _NUMBER_SIZE = 5.5, 7
_KEY_SIZE, _KEY_MARGIN, _KEY_LINES = 9, 15, 56
_KEY_COLUMNS = (36, 50, 94)
"""The widths for a label's place, its call number and its book."""
_BREAKS = re.compile(r".+?(?:(?=\()|[)=+:/ -]|$)")
_UNUSED_TABLES = ("GSUB", "GPOS", "GDEF", "fvar", "avar", "gvar", "HVAR", "STAT")
"""The font's ligatures, kerning and other weights, which fpdf2 would spend time reading."""

_Width = Callable[[str], float]
"""Of a text in type of one point, in millimetres."""


@dataclass(frozen=True, slots=True)
class LabelSheet:
    """Sizes are in millimetres. The grid is centred on the page."""

    columns: int
    rows: int
    width: float
    height: float
    gap: float = 0
    padding: float = 1.5
    strip: float = 0
    """Plain paper has cutting lines, and under each label a strip of this height that names its book."""

    @property
    def cells(self) -> int:
        return self.columns * self.rows

    def corner(self, cell: int) -> tuple[float, float]:
        row, column = divmod(cell % self.cells, self.columns)
        across, down = self.width + self.gap, self.height + self.strip
        left = (PAGE_WIDTH - self.columns * across + self.gap) / 2
        top = (PAGE_HEIGHT - self.rows * down) / 2
        return left + column * across, top + row * down


SHEETS = {
    "plain": LabelSheet(6, 11, 30, 22, strip=3),
    "65": LabelSheet(5, 13, 38, 21.2),
    "l7651": LabelSheet(5, 13, 38.1, 21.2, gap=2.5),
    "40": LabelSheet(4, 10, 48.5, 25.4),
    # This one runs to the paper's edge, which printers cannot reach.
    "24": LabelSheet(3, 8, 70, 37, padding=5),
}
DEFAULT_SHEET = "plain"


class Label(NamedTuple):
    lines: Sequence[str]
    sign: str
    book: str
    copies: int
    number: str = ""


def labels_of(record: Record, copies: int, with_numbers: bool) -> list[Label]:
    """For so many of its copies, the newest."""
    label = Label(tuple(record.label), record.sign, describe(record.book, 90), copies)
    numbers = stock.numbers(stock.one_by_one(stock.on_hand(record.stock))[-copies:]) if with_numbers else []
    plain = [label._replace(copies=copies - len(numbers))] if copies > len(numbers) else []
    return [*plain, *(label._replace(copies=1, number=f"№ {number}") for number in numbers)]


class Line(NamedTuple):
    """A label's line, which is centred across it. Sizes are in millimetres."""

    text: str
    size: float
    baseline: float
    """From the label's top."""


class _Pen:
    """Writes on a PDF in the one font that has all our letters."""

    def __init__(self) -> None:
        from fpdf import FPDF

        self.pdf = pdf = FPDF(format="A4")
        pdf.add_font("Roboto", fname=str(files("fontpkg_roboto") / "files" / "Roboto[wdth,wght].ttf"))
        pdf.set_font("Roboto", size=1)
        pdf.set_draw_color(150)
        pdf.set_line_width(0.1)
        font: Any = pdf.current_font
        for table in _UNUSED_TABLES:
            del font.ttfont[table]
        self.drawable = {chr(point) for point in font.cmap}
        self._letter_width = cache(lambda letter: pdf.get_string_width(letter) / pdf.font_size_pt)

    def width(self, text: str) -> float:
        return sum(map(self._letter_width, text))

    def write(self, left: float, baseline: float, size: float, text: str) -> None:
        self.pdf.set_font_size(size)
        self.pdf.text(left, baseline, text)

    def as_drawn(self, text: str) -> str:
        return "".join(letter if letter in self.drawable else "?" for letter in text)

    def cut_to_fit(self, text: str, size: float, room: float) -> str:
        """For words that are not glued to a book, where a letter that the font lacks does no harm."""
        text = self.as_drawn(text)
        if self.width(text) * size <= room:
            return text
        used = self.width("…")
        for place, letter in enumerate(text):
            used += self.width(letter)
            if used * size > room:
                return text[:place].rstrip(" .") + "…"
        return text


def labels_pdf(labels: Sequence[Label], sheet: LabelSheet, start: int, t: Translator, tick: Tick) -> bytes:
    """`start` counts the cells of the first sheet from 1."""
    total = sum(label.copies for label in labels)
    if not 0 < total <= MOST_LABELS:
        raise FileError("too-many-labels", MOST_LABELS) if total else FileError("no-labels")
    pen = _Pen()
    if (
        missing := {letter for label in labels for line in (*label.lines, label.number) for letter in line}
        - pen.drawable
    ):
        raise FileError("no-glyph", " ".join(sorted(missing))[:40])
    cell = start - 1
    for label in labels:
        lines, caption = _laid_out(label, sheet, pen)
        for _ in range(label.copies):
            if not pen.pdf.page or not cell % sheet.cells:
                pen.pdf.add_page()
                tick("labels", cell - start + 1, total)
            _draw(pen, sheet, cell, lines, caption)
            cell += 1
    if not sheet.strip:
        _draw_key(pen, labels, sheet, start, t)
    return bytes(pen.pdf.output())


def pages_of_labels(count: int, sheet: LabelSheet, start: int) -> int:
    """The key, if there is one, follows them."""
    return -(-(start - 1 + count) // sheet.cells)


measuring_pen = cache(_Pen)
"""To make it takes a moment, so call it in a thread first."""


@lru_cache(maxsize=512)  # a sheet is drawn anew at each tick
def as_it_will_print(label: Label, sheet: LabelSheet) -> tuple[list[Line], Line]:
    """A letter that the font lacks is shown as "?". To print it is refused."""
    pen = measuring_pen()
    return _laid_out(label._replace(lines=list(map(pen.as_drawn, label.lines))), sheet, pen)


def _laid_out(label: Label, sheet: LabelSheet, pen: _Pen) -> tuple[list[Line], Line]:
    """Its lines, and the caption in the strip under it."""
    fitted, lines = _fit(label, sheet, pen.width), []
    top = (sheet.height - _height(fitted)) / 2
    for size, text in fitted:
        step = _height([(size, text)])
        lines.append(Line(text, size * _MM_A_POINT, top + 0.78 * step))
        top += step
    caption = pen.cut_to_fit(label.book, _CAPTION_SIZE, sheet.width - 1) if sheet.strip else ""
    return lines, Line(caption, _CAPTION_SIZE * _MM_A_POINT, sheet.height + 0.65 * sheet.strip)


def _draw(pen: _Pen, sheet: LabelSheet, cell: int, lines: list[Line], caption: Line) -> None:
    left, top = sheet.corner(cell)
    if sheet.strip:
        pen.pdf.rect(left, top, sheet.width, sheet.height)
        pen.write(left + 0.5, top + caption.baseline, _CAPTION_SIZE, caption.text)
    for line in lines:
        points = line.size / _MM_A_POINT
        pen.write(left + (sheet.width - pen.width(line.text) * points) / 2, top + line.baseline, points, line.text)


def _draw_key(pen: _Pen, labels: Sequence[Label], sheet: LabelSheet, start: int, t: Translator) -> None:
    """Stickers leave no room for a caption, so further pages say where each book's first label is."""
    cell = start - 1
    step = (PAGE_HEIGHT - 2 * _KEY_MARGIN) / (_KEY_LINES + 2)
    for number, label in enumerate(labels):
        if not number % _KEY_LINES:
            pen.pdf.add_page()
            pen.write(_KEY_MARGIN, _KEY_MARGIN + step, _KEY_SIZE + 2, t.plain("labels-key"))
        page, on_page = divmod(cell, sheet.cells)
        row, column = divmod(on_page, sheet.columns)
        place = t.plain("labels-key-place", page=str(page + 1), row=str(row + 1), column=str(column + 1))
        book = f"×{label.copies} {label.book}" if label.copies > 1 else f"{label.number} {label.book}".strip()
        left, baseline = _KEY_MARGIN, _KEY_MARGIN + step * (number % _KEY_LINES + 3)
        for text, room in zip((place, " ".join(label.lines), book), _KEY_COLUMNS, strict=True):
            pen.write(left, baseline, _KEY_SIZE, pen.cut_to_fit(text, _KEY_SIZE, room - 2))
            left += room
        cell += label.copies


def _height(lines: list[tuple[float, str]]) -> float:
    return sum(size for size, _ in lines) * _MM_A_POINT * _LINE_SPACING


def _fit(label: Label, sheet: LabelSheet, width: _Width) -> list[tuple[float, str]]:
    """Each line with its size. The sign keeps the largest that fits across; the other lines share what is left."""
    across, down = sheet.width - 2 * sheet.padding, sheet.height - 2 * sheet.padding
    largest: float = _LARGEST
    while True:
        fitted = []
        for line in label.lines:
            fitting = int(2 * across / width(line)) / 2
            if line == label.sign:
                fitted.append((min(fitting, _LARGEST), line))
            elif fitting >= min(largest, _SMALLEST_UNWRAPPED):
                fitted.append((min(fitting, largest), line))
            else:
                size = min(largest, _SMALLEST_UNWRAPPED)
                fitted += [(size, part) for part in _wrap(line, across / size, width)]
        if label.number:
            fitted.append((min(across / width(label.number), _NUMBER_SIZE), label.number))
        if _height(fitted) <= down:
            return fitted
        largest *= 0.93


def _wrap(line: str, room: float, width: _Width) -> list[str]:
    parts = [""]
    for piece in _BREAKS.findall(line):
        for unit in [piece] if width(piece) <= room else piece:
            if parts[-1] and width(parts[-1] + unit) > room:
                parts.append("")
            parts[-1] += unit
    return parts
