import io

import pdfplumber
import pytest

from signbot.errors import FileError
from signbot.files.labels import SHEETS, labels_pdf

MM = 72 / 25.4
# The left and top margins and the pitch of each paper, in millimetres.
PAPER = {
    "plain": (15, 11, 30, 25),
    "65": (10, 10.7, 38, 21.2),
    "l7651": (4.75, 10.7, 40.6, 21.2),
    "40": (8, 21.5, 48.5, 25.4),
    "24": (0, 0.5, 70, 37),
}
LABELS = [
    (["84", "Ш78"], 3),
    (["84(2Рос=Рус)6-44", "Т530", "12"], 1),
    (["622.342.1.037:621.879.323(04)+621.396.21/.22:519.85(075.8)Щ", "Г65АБ-ои¹⁰", "1234"], 1),
    (["Ж" * 60, "Ї-43"], 1),
    (["+Л2"], 70),
    (["821.161.2(Ґ-Є)", "Ә93"], 1),
]


@pytest.mark.parametrize("name", SHEETS)
def test_every_call_number_is_whole_and_inside_its_label(name):
    sheet, (left, top, across, down), start = SHEETS[name], PAPER[name], 7
    found = {}
    with pdfplumber.open(io.BytesIO(labels_pdf(LABELS, sheet, start, lambda *_: None))) as pdf:
        for number, page in enumerate(pdf.pages):
            assert (round(page.width / MM), round(page.height / MM)) == (210, 297)
            for letter in page.chars:
                column, x = divmod(letter["x0"] / MM - left, across)
                row, y = divmod(letter["top"] / MM - top, down)
                assert 1 <= x <= sheet.width - 1 - letter["width"] / MM
                assert 1 <= y <= sheet.height - 1 - letter["height"] / MM
                cell = number * sheet.cells + int(row) * sheet.columns + int(column) + 1
                found.setdefault(cell, []).append((round(y, 1), x, letter["text"]))
        assert sum(len(page.rects) for page in pdf.pages) == (77 if name == "plain" else 0)
    expected = ["".join(lines) for lines, copies in LABELS for _ in range(copies)]
    assert {cell: "".join(text for *_, text in sorted(letters)) for cell, letters in found.items()} == dict(
        enumerate(expected, start)
    )


def test_a_character_that_the_font_lacks_is_never_dropped():
    with pytest.raises(FileError) as caught:
        labels_pdf([(["84村", "Ш78"], 1)], SHEETS["65"], 1, lambda *_: None)
    assert (caught.value.code, caught.value.detail) == ("no-glyph", "村")
