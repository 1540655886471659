"""A name that its list's order makes obvious gets what weighing all of its ways would give."""

import csv

import pytest

from authorsign import Book, BookType
from authorsign.filing import sole_person
from authorsign.lookup import Choices, SigningRules, edition_named, resolve_book
from authorsign.shelf import entry_of
from authorsign.text import data_table
from tests.benchmark import books
from tests.cases import OUTSIDE, needs_outside

ODD = """Граф Толстой; Иван Граф; Протоиерей Смирнов; Дюма Отец; Институт Философии; Коллектив Авторов; Ван Мэн
Елин Пелин; Неизвестный Автор; Редактор Иванов; Художник Сутеев; Иван Шишкин Художник; Пётр Первый; Пушкин
Пушкин В. Л.; Лев Толстой; Лев Николаевич Толстой; Гоголь Николай Васильевич; Салтыков-Щедрин М. Е.
Ильф И., Петров Е.; Jack London; Ленин В. И."""


def obvious_share(names, edition, odds):
    rules = SigningRules(edition_named(edition), surname_first=odds)
    obvious = [name for name in names if sole_person(name, rules.edition.language, odds > 1)]
    for name in obvious:
        # A type that she has chosen has every way weighed.
        listed, weighed = (
            resolve_book(Book(name, "Рассказы", "84"), rules, choices)
            for choices in (Choices(), Choices(BookType.AUTHOR))
        )
        assert entry_of(listed, rules.edition) == entry_of(weighed, rules.edition), name
        assert listed.guessed == weighed.guessed, name
    return len(obvious) / len(names)


@pytest.mark.parametrize(("edition", "odds"), [("ru", 8), ("ru-1948", 0.125), ("uk", 0.125), ("bg-1981", 8)])
def test_listed_made_up_and_odd_names_in_either_order(edition, odds):
    listed = [row["heading"].replace(",", "") for row in data_table("authors")[::3]]
    listed += [row["heading"] for row in data_table("authors") if "," not in row["heading"]]
    names = [*listed, *(author for author, _ in books(500, 1)), *ODD.replace("\n", "; ").split("; ")]
    names += [" ".join(name.split()[::-1]) for name in names]
    assert obvious_share([name for name in names if not name.isascii()], edition, odds) > 0.2


@needs_outside
@pytest.mark.parametrize("odds", [0.125, 8])
def test_real_names(odds):
    with (OUTSIDE / "shop-books.tsv").open(encoding="utf-8") as lines:
        people = {(row["forename"], row["surname"]) for row in csv.DictReader(lines, delimiter="\t")}
    names = [" ".join(name) for person in people for name in (person, person[::-1])]
    assert obvious_share(names, "ru", odds) > 0.3


@pytest.mark.parametrize(
    ("habits", "choices", "word"),
    [
        ({}, Choices(), "Акунин"),
        ({}, Choices(reading="Борис"), "Борис"),
        ({"aliases": {"акунин": "Чхартишвили"}}, Choices(), "Чхартишвили"),
        ({"authors": [("борис", "акунин")]}, Choices(), "Борис"),
    ],
)
def test_what_she_has_settled_outranks_the_order(habits, choices, word):
    rules = SigningRules(edition_named("ru"), surname_first=0.125, **habits)
    assert resolve_book(Book("Борис Акунин", "Азазель"), rules, choices).word == word
