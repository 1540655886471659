"""A list is read as a whole: its order, its classes, and the rows that are no books."""

import csv
import datetime
import io
import random
from collections import Counter
from contextlib import suppress

import openpyxl
import pytest

from signbot.errors import FileError
from signbot.files.contents.decisions import Decision
from tests.cases import OUTSIDE, ROOT, needs_outside
from tests.files.samples import books, cells, report, results, signs, text, xlsx

LISTS = ROOT / "tests" / "cases" / "lists"
EXPECTED = list(csv.DictReader((LISTS / "expected.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t"))


def labels(content, **options):
    return report(content.encode() if isinstance(content, str) else content, **options).counts["labels"]


@pytest.mark.parametrize("case", EXPECTED, ids=[case["file"] for case in EXPECTED])
def test_each_kind_of_list(case):
    if not case["signs"]:
        with pytest.raises(FileError, match="not-a-list"):
            report((LISTS / case["file"]).read_bytes())
        return
    found = results((LISTS / case["file"]).read_bytes(), edition=case["edition"])
    assert " ".join(book["sign"] for book in found) == case["signs"]
    classes = " ".join(book["class"].replace(" ", "") for book in found).strip() or "-"
    assert case["classes"] in (classes, "")


def test_what_else_those_lists_must_give():
    invoice, volumes, tails, koha = (next(LISTS.glob(f"{number}-*")).read_bytes() for number in ("06", 16, 17, 18))
    assert [first.copies for first in report(invoice).first_books] == [2, 1, 3]
    assert [first.label for first in report(volumes).first_books] == [
        "63.3 С60 т. 2 кн. 1",
        "63.3 С60 т. 2 кн. 2",
        "84 Т53 3–4",
    ]
    assert books(tails, "verdict") == ["agrees"] * 4
    assert books(koha, "recorded", "verdict") == ["Ш78 | agrees", "Г58 | agrees", "Б19 | differs"]


SURNAME_FIRST = [
    "Каверин Вениамин",
    "Брэдбери Рэй",
    "Распутин Валентин",
    "Бакман Фредрик",
    "Харрис Томас",
    "Мартин Дуглас",
]


@pytest.mark.parametrize("separator", [";", " — "])
def test_the_other_names_of_a_list_settle_which_word_is_the_surname(separator):
    lines = [f"{name}{separator}Избранные рассказы" for name in SURNAME_FIRST]
    assert signs(lines[-1]) == "Д80"
    assert signs("\n".join(lines)) == "К12 Б89 Р24 Б19 Х21 М29"


def test_a_name_that_is_plainly_the_other_way_round_keeps_its_surname():
    names = [*SURNAME_FIRST, "Жюль Верн", "А. С. Пушкин", "святитель Феофан Затворник"]
    assert signs(text([name, "Рассказы"] for name in names)).split()[-3:] == ["В35", "П91", "Ф42"]


def test_a_decision_is_reversed_for_every_name_that_leaves_a_choice():
    names = [*SURNAME_FIRST[:2], "Чехов, Антон", "Куприн А. И.", "Бунин Иван Алексеевич"]
    content = text([name, "Рассказы"] for name in names)
    assert signs(content, decided=frozenset({Decision.SURNAME_LAST})) == "В29 Р96 Ч-56 К92 Б91"


@needs_outside
@pytest.mark.parametrize("order", [("surname", "forename"), ("forename", "surname")])
def test_real_names_in_one_order(order):
    with (OUTSIDE / "shop-books.tsv").open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))
    settled = books(xlsx([["Автор", "Название"], *([f"{row['surname']}, Я.", "Книга"] for row in rows)]), "sign")
    found = books(
        xlsx([["Автор", "Название"], *([" ".join(row[key] for key in order), "Книга"] for row in rows)]), "sign"
    )
    agree = sum(one[:3] == other[:3] for one, other in zip(settled, found, strict=True))
    print(f"{order[0]} first: {agree} of {len(rows)}")
    assert agree > 0.98 * len(rows)


def test_the_column_that_names_the_order_is_preferred_and_the_other_fills_its_gaps():
    rows = [
        ["Автор", "Назва", "ПІБ автора"],
        ["Дуглас Мартин", "Твори", "Мартин Дуглас"],
        ["Іван Франко", "Мойсей", ""],
    ]
    assert books(xlsx(rows), "author", edition="uk") == ["Мартин Дуглас", "Іван Франко"]


def test_the_other_lines_of_a_list_settle_where_the_title_is():
    lines = ["Тихий Дон, Шолохов", "Белая гвардия, Булгаков", "Мёртвые души, Гоголь", "Матвей Кожемякин, Гарин"]
    assert books("\n".join(lines), "author") == ["Шолохов", "Булгаков", "Гоголь", "Гарин"]
    assert books("\n".join(lines), "author", decided=frozenset({Decision.TITLE_LAST}))[0] == "Тихий Дон"


def test_two_columns_with_no_header_can_be_swapped():
    content = "Тихий Дон;Шолохов М. А.\nСтепь;Чехов А. П."
    assert list(report(content.encode()).decisions) == [Decision.TITLE_FIRST]
    assert books(content, "title", decided=frozenset({Decision.TITLE_LAST})) == ["Шолохов М. А.", "Чехов А. П."]


def test_a_cyrillic_name_is_preferred_to_a_romanised_one_but_a_translator_is_not():
    rows = [
        ["Title", "Author", "Additional Authors"],
        ["Сияние", "Stephen King", "Игорь Моничев, Стивен Кинг"],
        ["Степь", "Anton Chekhov", "Антон Чехов"],
        ["Гарри Поттер", "J.K. Rowling", "Мария Спивак"],
        ["Animal Farm", "George Orwell", "Джордж Оруэлл"],
    ]
    assert books(xlsx(rows), "author") == ["Стивен Кинг", "Антон Чехов", "J.K. Rowling", "George Orwell"]
    assert ["its author is not" in remark for remark in books(xlsx(rows), "remark")] == [False, False, True, False]


THREE = [["Каверин В. А.", "Два капитана"], ["Катаев В. П.", "Сын полка"], ["Бажов П. П.", "Сказы"]]


@pytest.mark.parametrize(
    "values",
    [
        ["320", "96", "448"],
        ["12,50", "8.90", "63,00"],
        [250.5, 310.2, 84.0],
        ["20", "30", "22"],
        ["1985", "2001", "1977"],
        ["10452", "10453", "871"],
        ["96 с.", "84с", "63 стр."],
        ["5", "7", "9"],
        ["12+", "6+", "0+"],
        ["50 прим.", "29 прим.", "45 прим."],
    ],
)
def test_other_numbers_are_no_classes(values):
    rows = [[*book, value] for book, value in zip(THREE, values, strict=True)]
    assert books(xlsx(rows), "sign", "class") == ["К12", "К29", "Б16"]
    lines = "\n".join(f"{author} {title}, {value}" for author, title, value in rows)
    assert books(lines, "sign", "class") == ["К12", "К29", "Б16"]


@pytest.mark.parametrize("values", [["84", "84", "82"], ["821.161.2", "94(477)", "51"], ["Р2", "Д", "63.3"]])
def test_classes_need_no_header(values):
    assert books(xlsx([[*book, "2019", value] for book, value in zip(THREE, values, strict=True)]), "class") == values


@pytest.mark.parametrize(
    ("name", "values"),
    [("Отдел", ["абонемент"] * 3), ("Шифр", ["104521", "104522", "104587"]), ("Раздел", ["проза", "проза", "сказы"])],
)
def test_a_column_that_only_has_the_name_is_passed_over_and_can_be_chosen(name, values):
    content = xlsx([["Автор", "Название", name], *([*book, value] for book, value in zip(THREE, values, strict=True))])
    assert (books(content, "class"), report(content).layouts[0].not_classes) == ([""] * 3, [2])
    assert books(content, "class", chosen={"0": {"class": 2}}) == values


def test_a_caption_is_no_date_and_a_cell_that_is_no_class_is_remarked():
    written = ["65 Маркетинг", "22 Математика", "84(2); 83.3", "нет", "1985"]
    content = xlsx(
        [["Автор", "Заглавие", "ББК"], *(["Котлер Ф.", f"Основы {n}", cell] for n, cell in enumerate(written))]
    )
    assert books(content, "sign", "class", "guessed") == [
        "К73 | 65 | False",
        "К73 | 22 | False",
        "К73 | 84(2) | False",
        "К73 |  | True",
        "К73 |  | True",
    ]


def test_a_grade_belongs_to_the_book_and_a_quantity_is_copies():
    rows = [
        ["Клас", "Назва підручника", "Автори", "Кількість учнів", "Отримано, шт."],
        ["5-А", "Математика", "Істер О. С.", 20, 12],
        [6, "Математика", "Істер О. С.", 20, 3],
        [datetime.datetime(2026, 9, 7), "Геометрія", "Бевз Г. П.", 20, 1],
    ]
    assert books(xlsx(rows), "title", "class", edition="uk") == [
        "Математика. 5 клас",
        "Математика. 6 клас",
        "Геометрія. 7–9 клас",
    ]
    assert labels(xlsx(rows), edition="uk") == 16


def test_a_heading_gives_its_grade_to_textbooks_only():
    assert books("5 класс\n1. Виленкин Н. Я. Математика\n6 класс\n2. Виленкин Н. Я. Математика", "title") == [
        "Математика. 5 класс",
        "Математика. 6 класс",
    ]
    assert books("5 класс\n1. Тургенев И. С. Муму\n2. Бажов П. П. Сказы", "title") == ["Муму", "Сказы"]


def test_an_invoice():
    rows = [
        ["Видаткова накладна № 17"],
        ["Постачальник:", "ТОВ «Книгарня»"],
        ["№", "Найменування товару", "Од.", "Кількість", "Ціна", "Сума"],
        [1, "Костенко Л. Маруся Чурай", "шт", 4, 220, 880],
        [2, "Жадан С. Інтернат", "шт", 1, 300, 300],
        [3, "Доставка", "посл.", 1, 80, 80],
        ["", "", "", "", "Разом:", 1180],
        ["", "У тому числі ПДВ: 0,00"],
        ["", "Отримав", "", "Петренко О. І."],
    ]
    assert books(xlsx(rows), edition="uk") == ["К72 | Костенко Л. | Маруся Чурай", "Ж15 | Жадан С. | Інтернат"]
    assert labels(xlsx(rows), edition="uk") == 5


def test_a_shelf_mark_outranks_the_index_which_stands_in_for_a_missing_one():
    rows = [
        ["Автор", "Заглавие", "ББК", "Шифр хранения"],
        ["Каверин В.", "Два капитана", "84(2Рос=Рус)6-44", "Д 84 К12"],
        ["Катаев В.", "Сын полка", "84(2Рос=Рус)6-44", "84/К 29-АБ, экз. 2"],
        ["Бажов П.", "Сказы", "82.3", "Б61 (кх)"],
        ["Глинка Н.", "Химия", "24.1я73", ""],
    ]
    assert books(xlsx(rows), "class", "verdict") == ["Д 84 | agrees", "84 | agrees", "82.3 | differs", "24.1я73 | new"]


def test_headings_totals_and_signatures_are_kept_unsigned_and_a_class_applies_below():
    rows = [
        ["Акт № 4 о передаче книг"],
        ["№", "Автор", "Название", "Год", "Цена"],
        ["", "22 Физико-математические науки"],
        [1, "Перельман Я. И.", "Живая математика", 1978, 1.2],
        ["", "", "Итого по разделу", "", 1.2],
        ["", "", "Художественная литература (ББК 84)"],
        [2, "Форман Г.", "Всего один день", 2015, 300],
        [3, "", "Калевала", 1985, 2],
        ["Разное"],
        [4, "Елизаров М.", "Библиотекарь", 2007, 250],
        ["", "ВСЕГО:", "4 книги"],
        ["", "Председатель комиссии", "Иванова И. И."],
        ["", "", "Петрова А. А."],
    ]
    assert books(xlsx(rows), "sign", "class") == ["П27 | 22", "Ф79 | 84", "К17 | 84", "Е51"]
    table = openpyxl.load_workbook(io.BytesIO(report(xlsx(rows), table="").table.content)).active
    assert [place for place, row in enumerate(table.values) if "Not a book." in str(row)] == [0, 2, 4, 5, 8, 10, 11, 12]
    assert books(xlsx(rows), "class", decided=frozenset({Decision.NO_HEADING_CLASSES})) == [""] * 4
    assert len(books(xlsx(rows), decided=frozenset({Decision.EVERY_ROW}))) == 11


@pytest.mark.parametrize(
    "title", ["Библиотекарь", "Основание", "Всего один день", "Список Шиндлера", "Сумма технологии", "Сказки", "1984"]
)
def test_a_book_with_such_a_title_is_still_a_book(title):
    rows = [[title, "Иванов А. А."], ["Два капитана", "Каверин В. А."], [title, "Петров Б. Б."]]
    assert signs(text([["Название", "Автор"], *rows])) == "И20 К12 П30"
    assert signs(text(rows, " - ")) == "И20 К12 П30"


def test_a_bare_title_is_a_book_and_is_marked_where_the_others_have_more():
    rows = [["Автор", "Название", "Год", "Цена"], *([*book, 1980, 5] for book in THREE), ["", "Домовые и лешие"]]
    assert books(xlsx(rows), "sign", "guessed")[-2:] == ["Б16 | False", "Д66 | True"]
    assert signs("Математика\nРусская литература\nСказки\n100 великих людей") == "М34 Р89 С42 С81"


LINES = {
    "markdown": """# На лето
> пока не всё
```text
- [x] **Два капитана** — Вениамин Каверин ⭐⭐⭐
- [ ] [Сын полка](https://example.org/1) — Валентин Катаев (9/10)
## Уральское
- Сказы — Павел Бажов
```
---""",
    "plain": """СПИСОК КНИГ 3 КЛАССА

О ВОЙНЕ
Каверин Два капитана
Катаев Сын полка

Про Урал и самоцветы
Бажов Малахитовая шкатулка

Приятного отдыха!""",
    "records": """МБУК «Сосновская библиотека»
Каверин, В. Два капитана : роман / В. Каверин. – Москва : АСТ, 2019. – 640 с.
Сирота из Энска даёт клятву найти пропавшую экспедицию и держит слово.
Катаев, Валентин
   Сын полка : повесть / В. Катаев. – Москва : Детгиз, 1954. – 220 с.
Бажов, П. П. Малахитовая шкатулка : уральские сказы : для среднего возраста /
П. П. Бажов. – Москва : Эксмо, 2010. – 300 с.
Составитель: Н. В. Ермакова""",
    "authors over titles": "В. А. Каверин:\n1. Два капитана\nВ. П. Катаев:\n2. «Сын полка»\n"
    "Сказы:\n3. Бажов П. П. Огневушка",
}


@pytest.mark.parametrize("lines", LINES.values(), ids=LINES)
def test_a_list_of_lines_with_words_around_its_books(lines):
    assert books(lines, "sign", "class", "guessed") == ["К12 |  | False", "К29 |  | False", "Б16 |  | False"]


@pytest.mark.parametrize(
    "shape",
    [
        "{n}. {index}\n{sign}\n{book}\nЭкземпляры: всего:2 - АБ(2)\n",
        "{book}\nШифр: {index} / {sign}\n",
        "{index}\n{sign}\n{n}. {book}\n",
    ],
)
def test_a_bulletin_has_call_numbers_on_lines_of_their_own(shape):
    spines = [("84(2)", "К 12"), ("Р2", "К92"), ("82.3", "Б 16")]
    lines = "".join(
        shape.format(n=n, index=index, sign=sign, book=f"{author} {title}. – М. : Детгиз, 1960. – 96 с.")
        for n, ((author, title), (index, sign)) in enumerate(zip(THREE, spines, strict=True), 1)
    )
    assert books(lines, "class", "verdict") == ["84(2) | agrees", "Р2 | differs", "82.3 | agrees"]
    assert labels(lines) == (6 if "всего" in shape else 3)


@pytest.mark.parametrize("ditto", ["то же", "Его же", "він же", "същият", "— // —", '-"-', "»", "„"])
def test_a_ditto_repeats_the_cell_above(ditto):
    rows = [
        ["Автор", "Заглавие", "ББК"],
        ["Чехов А.", "Сочинения. Т. 1", "84"],
        [ditto, "Степь", ditto],
        [ditto, ditto, "83"],
    ]
    assert books(xlsx(rows))[1:] == ["Ч-56 | Чехов А. | Степь | 84", "Ч-56 | Чехов А. | Степь | 83"]


def test_a_ditto_in_a_line_and_with_a_volume():
    lines = "1. Чехов А. П. Сочинения. Т. 1\n2. То же. Т. 2\n3. Его же. Степь\n4. -//- Чайка"
    assert books(lines, "sign", "title") == [
        "Ч-56 | Сочинения. Т. 1",
        "Ч-56 | Сочинения, Т. 2",
        "Ч-56 | Степь",
        "Ч-56 | Чайка",
    ]
    assert books("Автор;Заглавие\nЧехов;Письма. Т. 1\n;То же, т. 2\n;Тоже люди", "author", "volume") == [
        "Чехов | 1",
        "Чехов | 2",
        "None",
    ]


def test_a_merged_author_stands_for_all_its_rows():
    workbook, output = openpyxl.Workbook(), io.BytesIO()
    for row in [["Автор", "Заглавие"], ["Чехов А.", "Степь"], [None, "Чайка"], [None, "Калевала"]]:
        workbook.active.append(row)
    workbook.active.merge_cells("A2:A3")
    workbook.save(output)
    assert signs(output.getvalue()) == "Ч-56 Ч-56 К17"


def test_a_second_table_may_have_other_columns():
    rows = [["Автор", "Заглавие", "Год"], [*THREE[0], 1980], [], ["Год", "Название", "Автор"], [1981, *THREE[1][::-1]]]
    assert signs(xlsx(rows)) == "К12 К29"


def test_sheets_without_a_header_are_read_and_the_others_are_named():
    content = xlsx(
        [["Инв.", "Автор", "Заглавие", "Экз."], [7, *THREE[0], 1]],
        [[8, *THREE[1], 3], [9, *THREE[2], 1]],
        [["Гоголь Н. В. Нос"], ["Чехов А. П. Степь"]],
        [["купить клей"], ["позвонить в отдел культуры"]],
        [["ФИО", "Класс", "Телефон"], ["Иванов Петя", 5, "555-12-12"]],
    )
    assert signs(content) == "К12 К29 Б16 Г58 Ч-56"
    assert (labels(content), list(report(content).skipped.values())) == (7, ["Sheet3", "Sheet4"])


@pytest.mark.parametrize(
    ("author", "sign"),
    [
        ("Автор не установлен", "С48"),
        ("NULL", "С48"),
        ("Под ред. Ожегова С. И.", "С48"),
        ("Сэмми Дэвис, младший", "Д94"),
    ],
)
def test_a_word_that_is_no_surname(author, sign):
    assert signs(xlsx([["avtor", "book_name"], [author, "Словарь"]])) == sign


def test_every_level_of_numbering_tells_books_apart():
    lines = "Ключевский В. О. Курс. Ч. 1, кн. 1\nКлючевский В. О. Курс. Ч. 1, кн. 2\nКлючевский В. О. Курс. Ч. 2–3"
    assert report(lines.encode()).counts["fresh"] == 3


def test_bare_numbers_that_may_be_pages_are_a_question():
    rows = [["Носов Н.", f"Книга о {pages}", 1990 + 2 * n, pages] for n, pages in enumerate((48, 63, 32, 84))]
    assert [layout.doubt for layout in report(xlsx(rows), may_ask=True).layouts] == ["class"]


def test_a_cyrillic_title_is_preferred_too():
    assert books(xlsx([["Title", "Назва"], ["Kobzar", "Кобзар"]]), "title", edition="uk") == ["Кобзар"]


def test_what_a_program_has_left_in_a_name():
    content = "Автор;Заглавие\n\x1b[32mГоголь\x1b[0m;Нос\n<span>Гоголь Н.</span>;Вий"
    assert books(content, "sign", "guessed") == ["Г58 | False"] * 2


def test_a_price_is_no_title_and_one_odd_number_spoils_no_class():
    assert books("Пушкин А.С.\tСказки\t120 руб.\nГоголь Н.В.\tНос\t84 руб.", "title") == ["Сказки", "Нос"]
    assert books("Шолохов; Тихий Дон; 84\nГлинка; Химия; 24\nЧехов; Степь\nБунин; Сны; 250", "class")[:2] == [
        "84",
        "24",
    ]


CELLS = """Автор|Название|ББК|Шифр|Класс|Кол-во|Автор, заглавие|authorsign|Том|1|2|84|84 Г58|Г58|Итого|то же|-//-|Нос
Гоголь Н. В.|Гоголь Нос|1. Чехов А. П. Степь / А. Чехов. - М., 1980|84 Художественная литература|5 класс|___|Пушкин:
Библиотекарь|²|***|[x] |То же. Т. 2|Его же.|«|5.10.2001|Иван Бунин|# |||""".replace("\n", "|").split("|")


def test_any_jumble_of_cells_is_read_or_refused_and_no_row_is_lost():
    chance, read = random.Random(12), 0
    for _ in range(400):
        width = chance.randint(1, 4)
        rows = [chance.choices(CELLS, k=width) for _ in range(chance.randint(1, 7))]
        decided = frozenset(chance.sample(list(Decision), chance.randint(0, 1)))
        with suppress(FileError):
            table = report(text(rows).encode(), table="", decided=decided).table
            assert table.content.count(b"\n") == len(rows)
            read += 1
    assert read > 200


@pytest.mark.parametrize("row", [["", "Продавец обуви", "84"], ["", "Учитель года", ""]])
def test_a_title_that_opens_with_a_post_is_no_signature(row):
    assert len(books(text([["Автор", "Заглавие", "ББК"], [*THREE[0], "84"], row]))) == 2


@pytest.mark.parametrize("name", ["Име на автора", "Прийнято взамін: автор"])
def test_other_names_for_the_column_of_authors(name):
    assert signs(xlsx([["Від кого", name, "Заглавие", "Рік"], ["Дзюба О.", "Чехов А.", "Степь", 1980]])) == "Ч-56"


def test_a_few_classes_in_a_long_sheet_are_found():
    rows = [["Автор", "Заглавие", "ББК"], *(["Чехов А.", f"Письмо {n}", "84" if n == 50 else ""] for n in range(400))]
    assert books(text(rows), "class")[50] == "84"


@pytest.mark.parametrize("author", ["Пушкин А.С.", "Александр Пушкин", "Пушкин"])
def test_a_first_book_with_no_price_is_no_header(author):
    assert signs(text([[author, "Сказки", "нет"], *([*book, "250"] for book in THREE)])) == "П91 К12 К29 Б16"


def test_a_heading_may_stand_in_the_last_column():
    rows = [["Автор", "Заглавие", "№"], ["", "", "84 Художественная литература"], [*THREE[0], "1"]]
    assert books(text(rows), "class") == ["84"]


def test_an_author_stays_over_his_titles_across_a_genre():
    lines = """Пушкин А. С.
Поэмы:
Руслан и Людмила
Медный всадник
Проза:
Дубровский
Пиковая дама

Гоголь Н. В.
Повести:
Тарас Бульба
Шинель"""
    assert books(lines, "sign") == ["П91"] * 4 + ["Г58"] * 2


FIRST, SECOND = (
    "Каверин В. Два капитана. – М. : АСТ, 2019. – 640 с.",
    "Катаев В. Сын полка. – М. : Детгиз, 1954. – 220 с.",
)


@pytest.mark.parametrize(
    "cell",
    [
        f"{FIRST} {SECOND}",
        f"{FIRST}\n{SECOND}",
        f"1. {FIRST}\n2. {SECOND}",
        "Каверин В. Два капитана; Катаев В. Сын полка",
    ],
)
def test_two_records_in_one_cell(cell):
    content = xlsx([["Автор, заглавие", "ББК"], [cell, "84"], ["Бажов П. Сказы", "82"]])
    assert books(content, "sign", "class", "row") == ["К12 | 84 | 2", "К29 | 84 | 2", "Б16 | 82 | 3"]
    table = report(content, table="").table.content
    assert cells(table)[0][1][2:4] == ["К12; К29", "84 К12; 84 К29"]
    assert cells(report(table, table="").table.content) == cells(table)


def test_two_books_in_a_row_share_its_cells_by_lines_and_are_marked():
    rows = [["Автор", "Заглавие", "Инв. №"], ["Каверин В.\nКатаев В.", "Два капитана\nСын полка", "101\n102"]]
    found = [(book["sign"], book["stock"][0]["number"], book["guessed"]) for book in results(xlsx(rows))]
    assert found == [("К12", "101", True), ("К29", "102", True)]


def test_an_author_with_several_titles_on_a_line_but_not_two_authors_of_one():
    lines = "Пушкин А. С. «Дубровский», «Метель»\nИльф И.; Петров Е. Золотой телёнок\nГрин А. «Алые паруса»"
    assert books(lines, "sign") == ["П91", "П91", "И48", "Г85"]


@pytest.mark.parametrize(
    "row",
    ["{n};<{author}>;{title};1990", "{title};{author};book_{n}.pdf", "{author} - {title}.fb2;{author};{title}"],
    ids=["angle brackets", "numbered files", "named files"],
)
def test_an_export_with_no_header(row):
    lines = [row.format(n=n, author=author, title=title) for n, (author, title) in enumerate(THREE, 1)]
    assert books("\n".join(lines), "author", "title") == [" | ".join(book) for book in THREE]


def test_links_and_html_inside_markdown():
    lines = """<h1 align="center">Мои книги</h1>

- <a href="https://example.org/1">Два капитана</a> &mdash; <b>Вениамин Каверин</b>
- [Сын полка](https://example.org/Сын_(повесть)) — Валентин Катаев ![обложка](cover.png)
- [**Сказы**][1] — Павел Бажов<br>
"""
    expected = ["Вениамин Каверин | Два капитана", "Валентин Катаев | Сын полка", "Павел Бажов | Сказы"]
    assert books(lines, "author", "title") == expected


def test_columns_that_are_lined_up_with_spaces():
    rows = [["Автор", "Название", "Экз."], *([*book, "2"] for book in THREE), ["", "Калевала", "1"]]
    lines = "\n".join(f"{author:<18}{title:<20}{copies}" for author, title, copies in rows)
    assert (signs(lines), labels(lines)) == ("К12 К29 Б16 К17", 7)


@pytest.mark.parametrize(
    "lines",
    [
        text([*book, "51.03.02"] for book in THREE),
        text([["Автор", "Название", "Шифр"], *([*book, "51.03.02"] for book in THREE)]),
        text(([*book, "51.03.02"] for book in THREE), ", "),
        "51.03.02 Народная художественная культура\n" + text(THREE, " "),
    ],
    ids=["column", "named column", "line", "heading"],
)
def test_the_code_of_a_speciality_is_no_class(lines):
    assert books(lines, "sign", "class")[-3:] == ["К12", "К29", "Б16"]


def test_a_refused_document_is_read_when_she_insists():
    content = (LISTS / "34-stationery-invoice.xlsx").read_bytes()
    assert len(books(content, decided=frozenset({Decision.BOOKS_ONLY}))) == 4


@pytest.mark.parametrize(
    "case", [case for case in EXPECTED if case["file"].endswith((".txt", ".csv"))], ids=lambda case: case["file"]
)
def test_every_filled_row_comes_back_with_a_sign_or_a_remark(case):
    table = report((LISTS / case["file"]).read_bytes(), edition=case["edition"], table="xlsx").table.content
    assert [row for row in cells(table)[0] if any(row) and not any(row[-4:])] == []


def test_a_long_list_keeps_its_headings_and_totals_apart_from_its_books():
    rows = [["Автор", "Заглавие", "Экз."]]
    for index in ("22.1", "63.3", "84"):
        rows += [[f"ББК {index}", "", ""], *(["Чехов А. П.", f"Письмо {n}", "1"] for n in range(500))]
        rows += [["Итого", "по разделу", "500"]]
    assert Counter(books(text(rows), "class")) == {"22.1": 500, "63.3": 500, "84": 500}


def test_a_class_in_brackets_and_an_imprint_with_no_publisher():
    lines = "1. Шукшин В. «Любавины», 1988 г. (ББК 84(2Рос=Рус)6);\n2. Отец Арсений. М., 2002."
    assert books(lines, "sign", "class") == ["Ш95 | 84(2Рос=Рус)6", "О-82"]


def test_whole_books_under_the_name_of_a_title():
    assert signs(xlsx([["Полка", "Название"], *([7, " ".join(book)] for book in THREE)])) == "К12 К29 Б16"


def test_an_author_who_is_written_once_for_several_rows():
    rows = [["Автор", "Название"], ["Чехов А.", "Степь"], ["", "Чайка"], ["Зуев П.", "Овраг"], ["", "Мост"]]
    assert books(xlsx(rows), "sign", "guessed") == ["Ч-56 | False", "Ч-56 | True", "З-93 | False", "З-93 | True"]


def test_an_author_in_brackets_before_a_publisher():
    lines = "Кафедра (Грекова И.) АСТ\nМартин Иден (Лондон Д.) Азбука\n"
    lines += "Геометрия (авт. Мерзляк А. Г., Якир М. С.), 2 экз."
    assert (books(lines, "sign", "title"), labels(lines)) == (
        ["Г80 | Кафедра", "Л76 | Мартин Иден", "М52 | Геометрия"],
        4,
    )


def test_a_number_in_an_imprint_does_not_outrank_the_class_of_its_heading():
    books_under = [f"{book}. Пловдив, Жанет 45, 2016." for book in ("Йовков, Й. Легенди", "Хайтов, Н. Разкази")]
    lines = "\n".join(["886.7 Българска литература", *books_under])
    assert books(lines, "class", edition="bg-1981") == ["886.7"] * 2


def test_a_plan_with_two_records_in_each_cell_is_a_list():
    rows = [["Полка", "Раздел", "Книги"], *([n, "Проза", f"{FIRST}\n{SECOND}"] for n in range(1, 5))]
    assert signs(xlsx([["План выставки"], *rows])) == " ".join(["К12 К29"] * 4)
