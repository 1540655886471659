import pytest

from authorsign.shelf import Sign, class_and_sign, read_spines, recorded_sign, shelf_order


@pytest.mark.parametrize(
    ("text", "expected", "sign"),
    [
        ("Ш 78", Sign("Ш", "78"), Sign("Ш", "78")),
        ("84 Ш78т т. 9 кн. 1", Sign("Ш", "78"), Sign("Ш", "78", small="т")),
        ("Ш78 (чит. зал)", Sign("Ш", "78"), Sign("Ш", "78")),
        ("5", Sign("", "5"), Sign("", "5")),
        ("5", Sign("Ш", "78"), None),
        ("нет", Sign("Ш", "78"), None),
    ],
)
def test_the_sign_in_a_catalogue_field(text, expected, sign):
    assert recorded_sign(text, expected) == sign


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("28 я73", ("28 я73", "")),
        ("63.3(2) я73", ("63.3(2) я73", "")),
        ("28 я73 Б26", ("28 я73", "Б26")),
        ("28 Я73", ("28", "Я73")),
        ("84/я47", ("84", "я47")),
        ("Яковлев я47", ("Яковлев", "я47")),
    ],
)
def test_a_textbook_division_belongs_to_the_class(text, parts):
    assert class_and_sign(text) == parts


@pytest.mark.parametrize(
    ("text", "shelf"),
    [
        ("28 я73\nБ26", [("28я73", "Б26")]),
        ("28 я73 Б26 28 я73 Б27", [("28я73", "Б26"), ("28я73", "Б27")]),
        ("84 б26 я47", [("84", "Б26"), ("84", "Я47")]),
    ],
)
def test_a_textbook_division_on_a_shelf(text, shelf):
    assert [(one.class_index, str(one.sign)) for one, _ in shelf_order(read_spines(text))] == shelf
