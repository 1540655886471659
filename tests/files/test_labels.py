import io

import pdfplumber
import pytest

from signbot.errors import FileError
from signbot.files.labels import SHEETS, Label, labels_pdf, pages_of_labels
from signbot.language import translator

MM = 72 / 25.4
# The left and top margins and the pitch of each paper, in millimetres.
PAPER = {
    "plain": (15, 11, 30, 25),
    "65": (10, 10.7, 38, 21.2),
    "l7651": (4.75, 10.7, 40.6, 21.2),
    "40": (8, 21.5, 48.5, 25.4),
    "24": (0, 0.5, 70, 37),
}
LONG = "622.342.1.037:621.879.323(04)+621.396.21/.22:519.85(075.8)Щ"
LABELS = [
    Label(["84", "Ш78"], "Ш78", "Шолохов. Тихий Дон", 3),
    Label(["84(2Рос=Рус)6-44", "Т530", "12"], "Т530", "Толстой А. Н. Хождение по мукам. Книга двенадцатая", 1),
    Label([LONG, "Г65АБ-ои¹⁰", "1234"], "Г65АБ-ои¹⁰", "村上. Лес", 1),
    Label(["Ж" * 60, "Ї-43"], "Ї-43", "Їжакевич", 1),
    Label(["+Л2"], "+Л2", "Dune", 70),
    Label(["821.161.2(Ґ-Є)", "Ә93"], "Ә93", "Әуезов", 1),
]


def opened(labels, name, start=1):
    return pdfplumber.open(io.BytesIO(labels_pdf(labels, SHEETS[name], start, translator("ru"), lambda *_: None)))


def texts_by_cell(letters):
    return {cell: "".join(text for *_, text in sorted(some)) for cell, some in letters.items()}


@pytest.mark.parametrize("name", SHEETS)
def test_every_call_number_is_whole_and_inside_its_label(name):
    sheet, (left, top, across, down), start = SHEETS[name], PAPER[name], 7
    inside, outside = {}, {}
    with opened(LABELS, name, start) as pdf:
        for number, page in enumerate(pdf.pages[: pages_of_labels(77, sheet, start)]):
            assert (round(page.width / MM), round(page.height / MM)) == (210, 297)
            for letter in page.chars:
                column, x = divmod(letter["x0"] / MM - left, across)
                row, y = divmod(letter["top"] / MM - top, down)
                cell = number * sheet.cells + int(row) * sheet.columns + int(column) + 1
                if y > sheet.height:
                    assert x + letter["width"] / MM <= sheet.width
                    assert y + letter["height"] / MM <= down
                else:
                    assert 1 <= x <= sheet.width - 1 - letter["width"] / MM
                    assert 1 <= y <= sheet.height - 1 - letter["height"] / MM
                (outside if y > sheet.height else inside).setdefault(cell, []).append((round(y, 1), x, letter["text"]))
        assert sum(len(page.rects) for page in pdf.pages) == (77 if name == "plain" else 0)
    expected = ["".join(label.lines) for label in LABELS for _ in range(label.copies)]
    assert texts_by_cell(inside) == dict(enumerate(expected, start))
    captions = [
        *["Шолохов. Тихий Дон"] * 3,
        "Толстой А. Н. Хождение по му…",
        "??. Лес",
        "Їжакевич",
        *["Dune"] * 70,
        "Әуезов",
    ]
    assert texts_by_cell(outside) == (dict(enumerate(captions, start)) if name == "plain" else {})


def test_stickers_are_followed_by_a_key():
    with opened([LABELS[0], LABELS[4], LABELS[5]], "65", start=7) as pdf:
        assert len(pdf.pages) == 3
        assert pdf.pages[2].extract_text().split("\n") == [
            "Какой ярлык для какой книги",
            "лист 1, ряд 2, № 2 84 Ш78 ×3 Шолохов. Тихий Дон",
            "лист 1, ряд 2, № 5 +Л2 ×70 Dune",
            "лист 2, ряд 3, № 5 821.161.2(Ґ-Є) Ә93 Әуезов",
        ]


@pytest.mark.parametrize("name", SHEETS)
@pytest.mark.parametrize("class_index", ["84", "84(2Рос=Рус)6-44", LONG])
def test_a_long_class_does_not_shrink_the_sign(name, class_index):
    with opened([Label([class_index, "Ю78", "1 кл. ч. 2"], "Ю78", "", 1)], name) as pdf:
        assert [round(letter["size"]) for letter in pdf.pages[0].chars if letter["text"] == "Ю"] == [14]


def test_a_character_that_the_font_lacks_is_never_dropped():
    with pytest.raises(FileError) as caught:
        opened([Label(["84村", "Ш78"], "Ш78", "", 1)], "65")
    assert (caught.value.code, caught.value.detail) == ("no-glyph", "村")
