"""A misspelt author, and names that are filed under another word than they seem to be."""

import pytest

from authorsign import Book, resolve
from tests.files.samples import books


@pytest.mark.parametrize(
    ("message", "meant", "sign"),
    [
        ("Салженицын; Матрёнин двор", "Солженицын", "С60"),
        ("салженицын матренин двор 84", "Солженицын", "С60"),
        ("Александр Салжиницын; Раковый корпус", "Солженицын", "С60"),
        ("Дастоевский Ф. М.; Идиот; 84", "Достоевский", "Д70"),
        ("Талстой Л.; Война и мир. Т. 2", "Толстой", "Т53"),
        ("Хименгуэй; Старик и моря", "Хемингуэй", "Х37"),
        ("Шлоохов; Тихий Дон: роман", "Шолохов", "Ш78"),
        ("Бредбери Вино из одуванчиков", "Брэдбери", "Б89"),
        ("Талстай; Анна Каренина", "Толстой", "Т53"),
        ("Катляревський Наталка Полтавка", "Котляревський", "К73"),
        ("Агата Кирсти, Десять негритят", "Кристи", "К82"),
    ],
)
def test_the_right_spelling_is_offered_and_never_taken_unasked(message, meant, sign):
    result = resolve(message)
    assert result.guessed
    assert result.sign != sign
    assert (meant, sign) in [(other.reading, other.sign) for other in result.alternatives]
    chosen = resolve(message, reading=meant)
    assert (chosen.sign, chosen.guessed, meant in chosen.book.author) == (sign, False, True)


@pytest.mark.parametrize(
    "message",
    [
        "Салженицын; Ремонт дачного дома",
        "Салженицын В.; Матрёнин двор",
        "Шолахов; Тихий Дон",
        "Чахов; Рассказы",
        "Мороз; Математика. 2 класс",
        "Салженицын",
    ],
)
def test_a_namesake_or_a_slip_that_keeps_the_sign_is_left_alone(message):
    assert not resolve(message).guessed


def test_a_file_marks_it_too():
    content = "Автор;Заглавие;ББК\nСалженицын А.;Матрёнин двор;84\nЧехов А.;Степь;84"
    misspelt, right = books(content, "sign", "guessed", "remark")
    assert misspelt.startswith("С16 | True | Is the author Солженицын?")
    assert right == "Ч-56 | False"


@pytest.mark.parametrize(
    ("author", "word"),
    [
        ("Мишина, Анна (пер.), Верн, Жюль", "Верн"),
        ("пер. с фр. Н. Галь, Сент-Экзюпери А.", "Сент"),
        ("художник Чарушин Е., Бианки В.", "Бианки"),
        ("Верн Ж., пер. Мишина А., Орлов И.", "Верн"),
        ("Верн Ж., Мишина А. (пер.)", "Верн"),
        ("Иоанн Павел II", "Иоанн"),
        ("Папа Римский Бенедикт XVI", "Бенедикт"),
        ("митрополит Волоколамский Иларион", "Иларион"),
        ("игумен Нектарий Морозов", "Нектарий"),
        ("Тихон Агриков, архимандрит", "Тихон"),
        ("Исидор Пелусиот", "Исидор"),
        ("протоиерей Андрей Ткачев", "Ткачев"),
        ("Ильф Петров", "Ильф"),
        ("Сергей Ковалев [Странник]", "Ковалев"),
        ("[Иванов И. И.]", "Иванов"),
        *((nobody, "Северный") for nobody in ("Колектив авторов", "Народное творчество", "Author unknown", "[Б. а.]")),
        *((f"Д{mark}Аннунцио Г.", "ДАннунцио") for mark in ('"', "”", "’", "`", "ʼ", "' ", "*")),
        *((f"Лук{mark}яненко Л.", "Лукъяненко") for mark in ('"', "ʹ", "‛", "*")),
    ],
)
def test_a_name_files_alike_in_a_message_and_in_its_own_field(author, word):
    for book in (f"{author}; Северный ветер; 84", Book(author, "Северный ветер", "84")):
        assert resolve(book).filing_word == word


def test_a_stranger_after_a_credit_may_be_a_second_artist():
    result = resolve("ил. Иванов И., Загорулькин П.; Теремок; 84")
    assert result.guessed
    assert {result.filing_word, *(other.reading for other in result.alternatives)} == {"Теремок", "Загорулькин"}


@pytest.mark.parametrize("title", ["Фольклор", "Народное творчество", "Сборник"])
def test_words_for_nobody_are_the_title_where_there_is_no_other(title):
    assert resolve(f"{title}; 82").book == Book("", title, "82")


def test_a_credit_in_brackets_before_the_author_needs_no_semicolon():
    assert resolve("Чижиков В. (худ.), Успенский Э. Дядя Федор, пес и кот 84").sign == "У77"
