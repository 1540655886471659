"""The short way to a book's entry gives what the whole resolver gives, or nothing."""

import csv

import pytest

from authorsign import Book
from authorsign.lookup import Choices, SigningRules, edition_named, resolve_book
from authorsign.reading import clean_book
from authorsign.shelf import entry_of, plain_entry
from authorsign.text import data_table
from tests.benchmark import books
from tests.cases import OUTSIDE, needs_outside

ODD = """Граф Толстой; Иван Граф; Протоиерей Смирнов; Дюма Отец; Институт Философии; Коллектив Авторов; Ван Мэн
Елин Пелин; Неизвестный Автор; Редактор Иванов; Художник Сутеев; Иван Шишкин Художник; Пётр Первый; Пушкин
Пушкин В. Л.; Лев Толстой; Лев Николаевич Толстой; Гоголь Николай Васильевич; Салтыков-Щедрин М. Е.
Ильф И., Петров Е.; Jack London; Ленин В. И."""


def quick_share(headings, rules, title="Рассказы", class_index="84"):
    quick = 0
    for author in headings:
        book = clean_book(Book(author, title, class_index))
        if entry := plain_entry(book, rules):
            resolved = resolve_book(book, rules, Choices())
            assert (entry, resolved.result.guessed) == (entry_of(resolved, rules.edition), False), author
            quick += 1
    return quick / len(headings)


@pytest.mark.parametrize(("edition", "odds"), [("ru", 1), ("ru-1948", 0.125), ("uk", 1), ("bg-1981", 8)])
def test_listed_made_up_and_odd_names_in_either_order(edition, odds):
    listed = [row["heading"].replace(",", "") for row in data_table("authors")[::3]]
    listed += [row["heading"] for row in data_table("authors") if "," not in row["heading"]]
    names = [*listed, *(author for author, _ in books(500, 1)), *ODD.replace("\n", "; ").split("; ")]
    names += [" ".join(name.split()[::-1]) for name in names]
    assert quick_share(names, SigningRules(edition_named(edition), surname_first=odds)) > 0.2


@needs_outside
@pytest.mark.parametrize("odds", [1, 0.125, 8])
def test_real_names(odds):
    with (OUTSIDE / "shop-books.tsv").open(encoding="utf-8") as lines:
        people = {(row["forename"], row["surname"]) for row in csv.DictReader(lines, delimiter="\t")}
    names = [" ".join(name) for person in people for name in (person, person[::-1])]
    assert quick_share(names, SigningRules(edition_named("ru"), surname_first=odds)) > 0.3


@pytest.mark.parametrize(
    ("author", "title", "class_index", "habits"),
    [
        ("Ленин В. И.", "Сочинения. Т. 5", "3К2", {}),
        ("Глинка Н. Л.", "Химия. 3-е изд.", "24", {}),
        ("Борис Акунин", "Азазель", "84", {"aliases": {"акунин": "Чхартишвили"}}),
        ("Борис Акунин", "Азазель", "84", {"authors": [("борис", "акунин")]}),
        ("Борис Акунин", "Азазель", "84", {"surname_first": 1e30}),
    ],
)
def test_whatever_else_bears_on_the_sign_takes_the_long_way(author, title, class_index, habits):
    assert plain_entry(Book(author, title, class_index), SigningRules(edition_named("ru-1948"), **habits)) is None
