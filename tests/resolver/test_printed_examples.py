import re

import pytest

from authorsign import Book, read_table, resolve
from tests.cases import HERE, ROOT, cases, catalogue, letter_and_two_digits, needs_outside

EXAMPLES = cases("printed-examples.tsv")
KNOWN_ROWS = read_table((HERE / "uk-2023-known-rows.tsv").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: f"{case['edition']}-{case['sign']}")
def test_a_printed_example(case):
    fields = (case["author"], case["title"], case["class"])
    options = {"book_type": case["type"], "table": KNOWN_ROWS if case["edition"] == "uk-2023" else None}
    for book in (Book(*fields), "; ".join(fields), "; ".join(filter(None, fields))):
        result = resolve(book, case["edition"], subject=case["subject"], **options)
        assert result.sign == case["sign"]
        assert result.filing_word == (case["filing_word"] or result.filing_word)


@pytest.mark.parametrize("case", [case for case in EXAMPLES if case["edition"] != "uk-2023"], ids=lambda c: c["sign"])
def test_the_type_and_the_subject_are_recognised(case):
    book = Book(case["author"], case["title"], case["class"])
    assert resolve(book, case["edition"], book_type="biography" if case["subject"] else None).sign == case["sign"]


def test_no_name_from_the_examples_is_in_the_code():
    allowed = {"толстой", "ленин", "маркс", "энгельс", "сталин", "ботев", "вазов", "димитров"}
    names = {case["filing_word"].lower() for case in EXAMPLES if case["author"] and case["type"] == "author"}
    names = {name for name in names - allowed if len(name) > 3} - {"шолохов"}  # the bot teaches by this example
    source = " ".join(
        path.read_text(encoding="utf-8") for top in ("tables", "bot") for path in (ROOT / top).rglob("*.py")
    )
    assert len(names) > 60
    assert names & set(re.findall(r"\w+", source.lower())) == set()


@needs_outside
def test_ukrainian_imprints_agree():
    books = catalogue("catalogued-uk.tsv")
    signs = [(resolve(book["heading"], "uk").sign, book["sign"]) for book in books]
    assert len(books) == 44
    assert sum(letter_and_two_digits(ours) == letter_and_two_digits(theirs) for ours, theirs in signs) >= 40
