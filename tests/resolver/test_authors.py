import re
from collections import Counter

import pytest

from authorsign import resolve
from authorsign.text import data_table, fold, word_list

AUTHORS = data_table("authors")
NAME = r"[А-ЯЁІЇЄҐа-яёіїєґIVX][А-ЯЁІЇЄҐа-яёіїєґIVX' .-]*"


def repeated(keys):
    return [key for key, count in Counter(keys).items() if count > 1]


def test_the_lists_are_large_enough():
    assert sum(bool(row["heading"]) for row in AUTHORS) >= 1500
    assert {row["language"] for row in AUTHORS} == {"ru", "uk", "bg"}
    assert len(word_list("forenames")) >= 3000


def test_every_entry_is_well_formed():
    for row in AUTHORS:
        assert re.fullmatch(f"(?:{NAME}(?:, {NAME})?)?", row["heading"]), row
        assert row["heading"] or row["titles"], row
        assert all(title == " ".join(title.split()) and "|" not in title for title in row["titles"].split(" | ")), row
        foreign = {"ru": "[іїєґ]", "uk": "[ыэёъ]", "bg": "[ыэёіїєґ]"}[row["language"]]
        assert not re.search(foreign, row["heading"] + row["titles"], re.I), row


def test_no_entry_is_repeated():
    assert repeated((row["language"], fold(row["heading"] or row["titles"]), row["period"]) for row in AUTHORS) == []
    assert [row for row in AUTHORS if repeated(map(fold, row["titles"].split(" | ")))] == []
    surnames = data_table("surnames")
    assert repeated((row["language"], word) for row in surnames for word in row["surnames"].split()) == []


@pytest.mark.parametrize(
    ("edition", "name", "word"),
    [
        ("ru", "Данте Алигьери", "Данте"),
        ("ru", "Омар Хайям", "Омар"),
        ("ru", "Лю Цысинь", "Лю"),
        ("ru", "Иоанн Златоуст", "Иоанн"),
        ("ru", "Екатерина II", "Екатерина"),
        ("ru", "Габриэль Гарсиа Маркес", "Гарсиа"),
        ("ru", "Харуки Мураками", "Мураками"),
        ("ru", "Василий Ян Батый", "Ян"),
        ("uk", "Леся Українка", "Українка"),
        ("bg-1981", "Паисий Хилендарски", "Паисий"),
    ],
)
def test_a_name_files_as_in_catalogues(edition, name, word):
    assert resolve(name, edition).filing_word == word
