"""The way back: she corrects the table that we returned, and sends it again."""

import csv
import io

import openpyxl
import pytest
from openpyxl.worksheet.table import Table

from authorsign import Book
from signbot.files.audit import Audited
from signbot.files.contents.columns import Layout
from signbot.files.contents.outline import Outline
from signbot.files.contents.rows import Listed
from signbot.files.own_columns import NAMES, OwnCells
from signbot.files.sheet import unguarded
from signbot.files.signed_table import AddedCells
from signbot.language import LANGUAGES, translator
from tests.files.samples import BOOKS, HEADER, books, cells, report, text, xlsx

OURS = ["Author sign", "Call number", "Remark"]
SHOLOKHOV = ["Шолохов М. А.", "Тихий Дон", "84"]


def again(rows, **options):
    """The table that comes back for these rows, which must be the same as a workbook and as text."""
    workbook = cells(report(xlsx(rows), table="", **options).table.content)[0]
    content = report(saved_as_csv(rows), table="", **options).table.content.decode("utf-8-sig")
    plain = [_trimmed(row) for row in csv.reader(io.StringIO(content), delimiter=";")]
    assert [_trimmed(row) for row in workbook] == plain
    return plain


def saved_as_csv(rows):
    return text([*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows).encode()


def _trimmed(row):
    return "|".join(map(unguarded, row)).rstrip("|").split("|")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("has_header", [True, False])
def test_what_she_has_changed_is_signed_again_in_the_same_columns(language, has_header):
    header = [[*HEADER, *map(translator(language).plain, NAMES[:3])]] if has_header else []
    rows = [
        ["Гоголь Н. В.", "Тихий Дон", "84", "Ш78", "84 Ш78", translator(language).plain("remark-repeat")],
        ["Бунин И. А.", "Суходол", "84"],
        ["Глинка Н. Л.", "Общая химия", "24.2", "Г54", "24.1 Г54"],
        ["", "", "", "Л50", "84 Л50"],
        ["Чехов А. П.", "Степь", "84", "Ч-56", "84 Ч-56"],
    ]
    assert again([*header, *rows]) == [
        *header,
        ["Гоголь Н. В.", "Тихий Дон", "84", "Г58", "84 Г58", "It was «84 Ш78»."],
        ["Бунин И. А.", "Суходол", "84", "Б91", "84 Б91"],
        ["Глинка Н. Л.", "Общая химия", "24.2", "Г54", "24.2 Г54", "It was «24.1 Г54»."],
        [""],
        rows[-1],
    ]
    assert books(saved_as_csv([*header, *rows]), "verdict", "note") == ["new"] * 4


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, *BOOKS, ["Ъерь", "Книга", "84"], ["Сибгат Хаким", "Стихи", "84"], ["", "Итого: 6", ""]],
        BOOKS,
        [HEADER[:2], *(book[:2] for book in BOOKS)],
        [book[:2] for book in BOOKS],
        [["Шолохов М. А. Тихий Дон"], ["Чехов А. П. Степь. Т. 2"], ["Бунин И. А. Суходол"]],
        [[*HEADER, "Знак"], [*SHOLOKHOV, "Ш87"], ["Гоголь", "Нос", "84", "Г58н"], ["Бунин", "Сны", "84", "?!1"]],
        [HEADER, ["Иванов А.", "Первая", "54"], ["Иванов Б.", "Вторая", "54"], ["Twain M.", "Letters", "84"]],
    ],
)
def test_a_table_that_she_has_not_touched_comes_back_the_same(rows):
    first = report(xlsx(rows), table="").table.content
    assert cells(report(first, table="").table.content) == cells(first)
    keys = ("sign", "author", "title", "class", "verdict", "recorded", "note")
    assert books(first, *keys) == books(xlsx(rows), *keys)
    first = report(text(rows).encode(), table="").table.content
    assert report(first, table="").table.content == first


@pytest.mark.parametrize(
    ("sign", "call_number", "kept"), [("Ш77", "84 Ш78", "Ш77"), ("Ш78т", "84 Ш78", "Ш78т"), ("Ш78", "84 Ш78т", "Ш78т")]
)
def test_a_sign_that_she_has_typed_stays_however_often_the_table_comes_back(sign, call_number, kept):
    table = again([[*HEADER, *OURS], [*SHOLOKHOV, sign, call_number]])
    assert table[1][3:5] == [kept, f"84 {kept}"]
    assert f"The sign {kept} was typed by you." in table[1][5]
    assert again(table) == table


def test_a_sign_for_a_book_that_we_cannot_sign_stays():
    table = again([[*HEADER, *OURS], [*SHOLOKHOV, "Ш78", "84 Ш78"], ["Ъерь", "Книга", "84", "Е70"]])
    assert (table[2][3], again(table)) == ("Е70", table)


def test_the_right_sign_typed_beside_a_corrected_author_is_no_exception():
    table = again([[*HEADER, *OURS], ["Гоголь", "Нос", "84", "Г58", "84 Ш78"]])
    assert table[1][3:] == ["Г58", "84 Г58", "It was «84 Ш78»."]


def test_her_words_among_our_remarks_and_her_columns_after_ours_stay():
    rows = [[*HEADER, *OURS, "Полка"], [*SHOLOKHOV, "Ш78", "84 Ш78", "? Дублет книги выше. Без обложки.", "верх"]]
    assert again(rows)[1] == [*SHOLOKHOV, "Ш78", "84 Ш78", "Без обложки.", "верх"]
    assert books(xlsx(rows), "note") == ["Без обложки."]


def test_a_class_typed_in_our_columns_is_taken_where_the_book_has_none():
    rows = [
        [*HEADER[:2], *OURS, "Guess at the class"],
        ["Гоголь", "Нос", "Г58", "83 Г58", "", "? 84 Fiction"],
        ["Глинка", "Химия", "Г54", "Г54", "", "24"],
        ["Бунин", "Суходол", "Б91", "Б91", "", "? 84 Fiction"],
    ]
    assert books(xlsx(rows), "class", home="9") == ["83", "24", "9"]


def test_columns_of_her_own_with_our_names_are_hers():
    rows = [[*HEADER[:2], "Авторский знак", "Шифр", "Примечание"], ["Гоголь", "Нос", "Г57", "84", "дар"]]
    assert again(rows)[1][:7] == [*rows[1], "Г58", "84 Г58"]
    assert books(xlsx(rows), "verdict") == ["differs"]


def test_a_formatted_table_keeps_its_columns_and_takes_in_the_guesses():
    workbook = openpyxl.Workbook()
    for row in [[*HEADER, "Remark"], *BOOKS]:
        workbook.active.append(row)
    workbook.active.add_table(Table(displayName="Books", ref="A1:D5"))
    workbook.save(content := io.BytesIO())
    workbook = openpyxl.load_workbook(io.BytesIO(report(content.getvalue(), table="").table.content))
    workbook.active.append(["Гоголь Н. В.", "Мёртвые души"])
    workbook.save(content := io.BytesIO())
    page = openpyxl.load_workbook(io.BytesIO(report(content.getvalue(), table="").table.content)).active
    names = [*HEADER, "Remark", *OURS[:2], "Remark 2", "Guess at the class"]
    assert ([cell.value for cell in page[1]], page.tables["Books"].column_names) == (names, names)
    assert (page.tables["Books"].ref, page["E6"].value) == ("A1:H5", "Г58")


def test_a_row_of_several_books_shows_them_all_and_is_read_back_by_book():
    first, second = (Audited(Listed(0, 0, Book(), part=part), remark="Not a book.") for part in range(2))
    second.sign, second.guessed = "Г58", True
    written = AddedCells(Layout(0, ""), [first, second], Outline(), None, translator("en"))[0]
    assert written == ("—; Г58", "", "? [1] Not a book. [2] Not a book.")
    assert [OwnCells(*written).of_book(part).sign for part in range(3)] == ["", "Г58", ""]
    assert OwnCells(*written).her_words == ""


def test_our_header_is_found_where_sorting_has_left_it():
    rows = [[*SHOLOKHOV, "Ш78", "84 Ш78"], [*HEADER, *OURS], ["Гоголь Н. В.", "Нос", "84", "Б91", "84 Б91"]]
    assert [row[3:5] for row in again(rows)[1:]] == [OURS[:2], ["Г58", "84 Г58"]]
