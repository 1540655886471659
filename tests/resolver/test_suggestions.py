"""The classes suggested for a book, and for some words."""

import pytest

from authorsign import Book, resolve
from authorsign.classes import OwnBook, OwnBooks, Scheme, Shelves, classes_about, suggest
from authorsign.lookup import edition_named
from tests.benchmark.classes import figures, in_an_empty_library, rows_by_sample
from tests.cases import needs_outside


@pytest.mark.parametrize(
    ("edition", "message", "first"),
    [
        ("ru", "Кристи Десять негритят", "84(4Вел)"),
        ("ru", "Стивен Кинг", "84(7Сое)"),
        ("ru", "; Тихий Дон", "84(2Рос=Рус)6"),
        ("ru", "Салженицын; Матрёнин двор", "84(2Рос=Рус)6"),
        ("ru", "Дастоевский Преступление и наказание", "84(2Рос=Рус)1"),
        ("ru", "Шолахов Поднятая целина", "84(2Рос=Рус)6"),
        ("ru", "Моро М. И.; Математика. 2 класс", "22.1"),
        ("ru", "Иванов; Пчёлы на приусадебном участке", "46.9"),
        ("ru", "Пушкин В. Н.; Уголовное право России", "67.408"),
        ("ru", "Загорулькина Н.; Последняя любовь ведьмы", "84(2Рос=Рус)6"),
        ("ru", "Хироси Такамацу; Тень над морем", "84(5Япо)"),
        ("uk", "Гнатишак О.; Дівчина з чужого сну", "821.161.2"),
        ("uk", "; Історія українського козацтва", "94(477)"),
        ("bg-1981", "Стоянчева, Р.; Сянката на любовта", "821.163.2"),
        ("bg-1981", "; Българска национална кухня", "641.5"),
    ],
)
def test_the_likeliest_class(edition, message, first):
    suggested = resolve(message, edition).suggested_classes
    assert suggested[0] == first
    assert len(set(suggested)) == len(suggested) <= 3


@pytest.mark.parametrize("message", ["Шолохов; Тихий Дон; 84", "; Ыфвапр", "Загорулькин", "Загорулькин Н.; Кфцщ"])
def test_nothing_is_suggested_beside_a_class_or_with_no_evidence(message):
    assert resolve(message).suggested_classes == ()


@pytest.mark.parametrize(
    ("book", "first"),
    [
        (Book("Загорулькин Н.", "Тихие зори"), "26.891"),
        (Book("Кристи А.", "Десять негритят"), "детективы"),
        (Book("", "Шабалинцы в годы войны. Шабалино"), "26.891"),
        (Book("Загорулькин П.", "Тихие зори"), "84(2Рос=Рус)6"),
    ],
)
def test_her_own_books_count_most(book, first):
    own = [
        OwnBook("загорулькин", "Н", "", "шабалино и шабалинцы", "26.891"),
        OwnBook("", "", "", "шабалинскии раион", "26.891"),
        OwnBook("кристи", "А", "агата", "лощина", "детективы"),
    ]
    shelves = Shelves(edition_named("ru"), {"26.891": 2, "детективы": 1})
    assert suggest(book, shelves, OwnBooks(own))[0] == first


@pytest.mark.parametrize(
    ("words", "scheme", "index"),
    [
        ("огорода", "bbk", "42"),
        ("книги про пчёл", "bbk", "46.9"),
        ("истории Франции", "bbk", "63.3(4Фра)"),
        ("шведская литература", "bbk", "84(4Шве)"),
        ("детская литература", "bbk", "84"),
        ("лекарственные травы", "bbk", "53.52"),
        ("детективы", "bbk", "84"),
        ("краєзнавства", "udc", "908"),
        ("градината", "udc", "63"),
        ("chess", "udc", "794"),
    ],
)
def test_a_class_by_its_words(words, scheme, index):
    assert classes_about(words, Scheme(scheme))[0].within(Scheme(scheme)).index.startswith(index)


@needs_outside
def test_real_catalogues():
    found = {name: figures(in_an_empty_library(rows)) for name, rows in rows_by_sample().items()}
    public, spread = found["public libraries"], found["all subjects"]
    assert (public["first"] >= 75, public["among three"] >= 91, public["origin first"] >= 90) == (True,) * 3, public
    assert (spread["first"] >= 50, spread["among three"] >= 72) == (True, True), spread
