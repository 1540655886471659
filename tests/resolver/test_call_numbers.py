import pytest

from authorsign.shelf import Sign, recorded_sign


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
