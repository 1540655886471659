import random
from importlib.resources import files
from itertools import groupby, pairwise

import pytest

from authorsign import Book, read_table, resolve

ALPHABET = "абвгдежзиклмнопрстуфхцчшщъыьэюя"
PRINTED = {"ru": 2492, "ru-1948": 2492, "bg-1981": 2310}


def rows(edition):
    return read_table((files("authorsign") / "data" / "tables" / f"{edition}.tsv").read_text(encoding="utf-8")).rows


def key(word):
    return word.lower().replace("й", "и").replace(" ", "")


def look_up(word, edition):
    return resolve(Book(author=word), edition, book_type="corporate")


@pytest.mark.parametrize("edition", PRINTED)
def test_a_table_is_whole_and_in_order(edition):
    assert len(rows(edition)) == PRINTED[edition]
    out_of_order = []
    for _, column in groupby(rows(edition), lambda row: row.letter):
        column = list(column)
        assert [int(row.number) for row in column] == list(range(11, 11 + len(column)))
        out_of_order += [a.letter + a.number for a, b in pairwise(column) if key(a.syllable) >= key(b.syllable)]
    assert out_of_order == (["Д58"] if edition == "bg-1981" else [])


def just_before(syllable, edition):
    """The last word that an edition can spell before a syllable."""
    word = key(syllable)
    if edition == "bg-1981":
        word = word.partition("ь")[0] + "ь" * ("ь" in word)  # ь stays only before о
    if word[-1] == "а":
        return word[:-1]
    letters = [letter for letter in ALPHABET if edition != "bg-1981" or letter not in "ыьэ"]
    letter = max(letter for letter in letters if letter < word[-1])
    if edition == "bg-1981" and letter == word[-2]:  # a doubled consonant would be read as single
        letter = max((other for other in letters if other < letter), default=letter)
    return word[:-1] + letter + "яяя"


@pytest.mark.parametrize("edition", PRINTED)
def test_every_row_takes_the_words_at_both_of_its_boundaries(edition):
    for _, column in groupby(rows(edition), lambda row: row.letter):
        column = [row for row in column if (edition, row.letter, row.number) != ("bg-1981", "Д", "58")]
        for row, after in zip(column, [*column[1:], None], strict=True):
            # A final ъ would be dropped as old spelling.
            first = key(row.syllable) + "а" * row.syllable.endswith("ъ")
            last = just_before(after.syllable, edition) if after else row.letter + "яяяя"
            last = first + "яяя" if edition == "bg-1981" and "ь" in first and last < first else last
            assert (look_up(first, edition).row, look_up(last, edition).row) == (row, row), (first, last)


def test_the_row_out_of_order_takes_only_the_words_that_begin_with_it():
    words = ["Диметров", "Дими", "Димитриев", "Димитров", "Димитрова", "Димитър"]
    assert [resolve(word, "bg-1981").sign for word in words] == ["Д57", "Д59", "Д59", "Д58", "Д580", "Д59"]


@pytest.mark.parametrize("edition", [*PRINTED, "uk"])
def test_signs_stand_in_the_order_of_their_filing_words(edition):
    chance = random.Random(1916)
    starts = [key(row.syllable) for row in rows("ru" if edition == "uk" else edition)]
    words = [
        chance.choice(starts) + "".join(chance.choices(ALPHABET + "йё", k=chance.randrange(5))) for _ in range(6000)
    ]
    results = [look_up(word, edition) for word in words]
    results = [result for result in results if edition != "bg-1981" or not result.sign.startswith("Д58")]
    results.sort(key=lambda result: key(result.filing_word).replace("ё", "е"))
    signs = [result.sign.replace("-", "") for result in results]
    assert signs == sorted(signs)
    assert len(set(signs)) > 2000
