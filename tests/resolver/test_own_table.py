import pytest

from authorsign import Row, SignError, read_table, resolve
from authorsign.lookup.editions import edition_named
from authorsign.lookup.own_table import Fault, read_rows, table_faults, text_lines
from tests.cases import OUTSIDE, needs_outside

ROWS = (Row("А", "11", "А"), Row("А", "12", "Аба"), Row("Б", "11", "Б"), Row("Б", "12", "Ба"))


@pytest.mark.parametrize(
    "text",
    [
        "А 11\r\nА\r\nА 12\r\nАба\r\nБ 11\r\nБ\r\nБ 12\r\nБа\r\n*****\r\n",
        "letter\tnumber\tsyllable\nА\t11\tА\nА\t12\tАба\nБ\t11\tБ\nБ\t12\tБа",
        "Слог;Номер\nА;11\nАба;12\nБ;11\nБа;12",
        "А,11,А\nА,12,Аба\nБ,11,Б\nБ,12,Ба",
        "А11 А\nА12 Аба\nБ11 Б\nБ12 Ба",
        "А — Б\n\nА 11 Б\nАба 12 Ба",
        "А\t11\tБ\tАба\t12\tБа",
        "А 11 Б   Аба 12 Ба",
        "А 11\nАба 12\nБ 11\nБа 12",
        "11 А\n12 Аба\n11 Б\n12 Ба",
    ],
)
def test_every_layout_gives_the_same_rows(text):
    assert read_table(text).rows == ROWS


def test_a_holder_in_the_printed_layout_keeps_the_personal_sign():
    table = read_table("Ани 69 Бот\nАнк 70 Ботев, Х.\nАнс 71 Боч")
    assert [resolve(name, "bg-1981", table=table).sign for name in ("Ботев, Х.", "Ботева")] == ["Б70", "Б700"]


def test_three_digits():
    table = read_table("Лон 76\nЛонг 762\nЛонд 763\nЛондр 764\nЛоп 77")
    assert [resolve(name, table=table).sign for name in ("Лонгфелло", "Лондон", "Лопатин")] == ["Л762", "Л763", "Л77"]


def test_faults_come_with_their_place():
    rows, faults = read_rows(text_lines("А 11\nАб 12\nАя 13\nАг 14\nАд 15\nАу 19\nАф 19\nАх 2O"))
    assert faults == [Fault("twice", "А19", "Аф"), Fault("unread", "8", " 2 Ах"), Fault("unread", "8", " 2 O")]
    table = read_table("\n".join(f"{row.syllable} {row.number}" for row in rows))
    assert table_faults(table, edition_named("ru")) == [Fault("order", "А13", "Ая"), Fault("gap", "А19", "А15")]
    assert [resolve(name, table=table).sign for name in ("Агеев", "Аяцков", "Аюпов")] == ["А14", "А13", "А19"]


@pytest.mark.parametrize(("name", "code"), [("Шолохов", "letter-missing"), ("Абрамов", "row-missing")])
def test_what_a_table_lacks_is_not_guessed(name, code):
    with pytest.raises(SignError) as caught:
        resolve(name, table=read_table("Ал 45\nАм 46"))
    assert caught.value.code == code


def test_a_latin_table_leaves_cyrillic_to_the_printed_one():
    table = read_table("Bru 90\nBry 91")
    assert [resolve(name, table=table).sign for name in ("Bryant", "Шолохов")] == ["B91", "Ш78"]


def test_text_with_no_rows_is_refused():
    with pytest.raises(SignError, match="no table rows"):
        read_table("Шолохов; Тихий Дон")


@needs_outside
def test_the_irbis_table():
    table = read_table((OUTSIDE / "HAV.MNU").read_text(encoding="cp1251"))
    assert [resolve(name, table=table).sign for name in ("Bryant", "Шолохов", "Стайн")] == ["B91", "Ш78", "С760"]
    faults = table_faults(table, edition_named("ru"))
    assert [(fault.code, fault.place[0]) for fault in faults] == [("order", letter) for letter in "CFGHKQX"]


@needs_outside
def test_the_three_digit_table_of_irbis_loads_whole():
    text = (OUTSIDE / "HavC3L2.mnu").read_text(encoding="cp1251")
    assert read_rows(text_lines(text))[1] == []
    table = read_table(text)
    books = {"Иванов Г. В.": "И201", "; На западном фронте": "Н122", "; Я познаю мир": "Я113", "Толстой А. Н.": "Т529"}
    assert {book: resolve(book, table=table).sign for book in books} == books


def test_rows_of_initials_and_second_words():
    table = read_table("И 11\nИ\nИ 200\nИванов\nИ 201\nИванов Г.\nИ 202\nИванов К.\nН 11\nН\nН 122\nНа з\nН 123\nНа к")
    books = {"Иванов А.": "И200", "Иванов Д.": "И201", "Иванов Пётр": "И202", "; На западном фронте": "Н122"}
    assert {book: resolve(book, table=table).sign for book in books} == books


def test_a_personal_row_makes_no_fourth_digit():
    table = read_table("Тол 529\nТолстой, Л. 530\nТом 531")
    assert [len(resolve(f"Толстой {initials}", table=table).sign) for initials in ("Л. Н.", "С. Л.")] == [4, 4]
