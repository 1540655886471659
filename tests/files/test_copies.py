"""What lists, catalogue records and exports say of copies. The samples are model-made."""

import io
from datetime import date, datetime

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorsign import Book
from authorsign.lookup import Choices, SigningRules, edition_named, resolve_book
from authorsign.shelf import entry_of
from signbot.accession import number_key
from signbot.files.contents.pages import read_pages
from signbot.files.contents.rows import listed_books
from signbot.files.export import export_files
from signbot.files.formats.recognition import read_source
from signbot.files.summary import summary
from signbot.language import translator
from signbot.records import Record, State
from signbot.stock import Lot
from tests.cases import OUTSIDE, needs_outside
from tests.files.samples import BOOKS, HEADER, cells, iso_record, report, results, text, xlsx

TODAY = date.today().isoformat()


def lots(content, **options):
    """For each row, its lots and then its note, if it has one."""
    found = results(content.encode() if isinstance(content, str) else content, **options)
    return [[*(Lot(**fields) for fields in book["stock"]), *filter(None, [book["note"]])] for book in found]


def row(named, **options):
    return lots(xlsx([["Автор", "Заглавие", *named], ["Гоголь", "Нос", *named.values()]]), **options)[0]


def numbered(*numbers, **alike):
    return [Lot(number=number, **alike) for number in numbers]


@pytest.mark.parametrize(
    ("named", "expected"),
    [
        ({"Инв. №": "000745"}, numbered("000745")),
        ({"Инвентарный номер": 10234.0}, numbered("10234")),
        ({"Інв. номер": "10234.0"}, numbered("10234")),
        ({"Инвентарен №": "К-15, К-17"}, numbered("К-15", "К-17")),
        ({"Inventory No.": "101-102\n107"}, numbered("101", "102", "107")),
        ({"№ п/п": 1, "Номер": 5, "Инв. №": "б/н"}, [Lot()]),
        ({"Инв. №": "101", "Кол-во": 3}, [Lot(number="101"), Lot(2)]),
        ({"Инв. №": "500-100"}, [Lot(), "Inventory number: 500-100"]),
        ({"Цена": 1200.5, "Кол-во": 3, "Сумма": 3601.5}, [Lot(3, price=120050)]),
        ({"Ціна, грн": "1.200,50"}, [Lot(price=120050, currency="₴")]),
        ({"Ед. цена (лв.)": 10, "Брой": 2, "Стойност": 20}, [Lot(2, price=1000, currency="лв")]),
        ({"Цена без НДС": 100, "Цена с НДС": 110, "Сумма НДС": 10}, [Lot(price=11000)]),
        ({"Price": 100 / 3}, [Lot(price=3333)]),
        ({"Кол-во": 3, "Сумма": 960}, [Lot(3), "Sum: 960"]),
        ({"Кол-во": 3, "Стоимость": 960}, [Lot(3), "Sum: 960"]),
        ({"Стоимость": 960}, [Lot(price=96000)]),
        ({"Цена": "99,900000000006", "Год": "2019.0", "Инв.": "10 234"}, numbered("10234", price=9990, year="2019")),
        ({"Цена": -5}, [Lot(), "Price: -5"]),
        ({"Цена": "1.200"}, [Lot(), "Price: 1.200"]),
        *(
            ({"Дата поступления": day}, [Lot(came="2024-03-05")])
            for day in (datetime(2024, 3, 5, 9, 30), "5.3.24", "2024/03/05", "5 березня 2024", "05.03.2024 г.", 45356)
        ),
        ({"Дата": date(2024, 3, 5)}, [Lot(came="2024-03-05")]),
        ({"Дата": 1836, "Дата выдачи": "01.02.2020"}, [Lot()]),
        ({"Дата надходження": "31.02.2024"}, [Lot(), "Date received: 31.02.2024"]),
        ({"Источник поступления": "дар", "Примечание": "автограф"}, [Lot(source="дар"), "автограф"]),
        ({"Рік видання": "2019 р.", "Видавництво": "К.: Веселка"}, [Lot(year="2019", publisher="Веселка")]),
        ({"Выходные данные": "М.: Эксмо, 2019", "Год": 0}, [Lot(year="2019", publisher="Эксмо")]),
        (
            {"Дата списания": date(2020, 2, 1), "Причина списания": "ветхость"},
            [Lot(written_off="2020-02-01", reason="ветхость")],
        ),
        ({"Отчислена": "да"}, [Lot(written_off=TODAY, reason="да")]),
        ({"Списано": "нет"}, [Lot()]),
        ({"Экз.": 30, "Списано": 3}, [Lot(30), "Written off: 3"]),
    ],
    ids=str,
)
def test_the_cells_of_a_row(named, expected):
    assert row(named) == expected


@pytest.mark.parametrize(
    ("cell", "copies", "remark"),
    [
        *((cell, 2, "") for cell in (2, "2,0", "2 шт.", "2экз", "два", "Два экз.", "х2")),
        *((cell, 3, "") for cell in ("2+1", "2 экз. + 1")),
        ("двадцать пять", 25, ""),
        *((cell, 1, "The count is 0") for cell in (0, "0 экз.", "0,0")),
        *((cell, 1, f"Copies: {cell}") for cell in (1500, "1 500", "много", -1, "1-2", "нет", "—")),
        *((cell, 2, f"Copies: {cell}") for cell in ("2,5", "2 пачки", "2 тыс.", "2?", "2 (1 выдан)")),
    ],
)
def test_a_count_is_read_or_remarked_on(cell, copies, remark):
    (book,) = results(xlsx([["Автор", "Заглавие", "Кол-во"], ["Гоголь", "Нос", cell]]))
    assert [Lot(**fields) for fields in book["stock"]] == [Lot(copies)]
    assert remark in book["remark"] if remark else book["remark"] == ""


def test_one_american_date_tells_the_order_of_its_column():
    table = "Author;Title;Date received\nГоголь;Нос;03/05/2024\n"
    assert lots(table) == [[Lot(came="2024-05-03")]]
    assert lots(f"{table}Гоголь;Вий;03/25/2024") == [[Lot(came="2024-03-05")], [Lot(came="2024-03-25")]]


INVOICE = """Накладная № 15 от 12.03.2024
Поставщик:;ООО Книга
№;Товары (работы, услуги);Кол-во;Ед.;Цена;Сумма
1;Шолохов М. А. Тихий Дон;3;шт;1 200,50;3 601,50
2;Чехов А. П. Вишнёвый сад. — М.: Эксмо, 2019;30;шт;320,00;9 600,00
3;Глинка Н. Л. Общая химия;1;шт;договорная;
;;;;Итого:;13 201,50
Отпустил ________;;Получил ________
"""


def test_an_invoice():
    delivery = {"came": "2024-03-12", "source": "Накладная № 15 от 12.03.2024"}
    assert lots(INVOICE) == [
        [Lot(3, price=120050, **delivery)],
        [Lot(30, price=32000, year="2019", publisher="Эксмо", **delivery)],
        [Lot(**delivery), "Price: договорная"],
    ]
    shown = str(summary(translator("en"), report(INVOICE.encode())))
    assert "33 with a price" in shown
    assert "Row 6. Not understood, and kept in the note: “Price: договорная”." in shown


def test_a_paper_inventory_book():
    book = [
        ["Дата записи", "Инв. номер", "Автор и заглавие", "Цена", "", "Отдел", "Выбытие", "", "Примечание"],
        ["", "", "", "руб.", "коп.", "", "Дата", "№ акта"],
        list(range(1, 10)),
        [date(2019, 3, 5), 744, "Шолохов М. А. Тихий Дон", 2, 5, "84"],
        ["-//-", "000745", "То же", "-//-", "-//-", "84", "12.03.2021", "№ 5", "ветхая"],
        *(["", number] for number in range(746, 750)),
    ]
    alike = {"price": 205, "currency": "₽", "came": "2019-03-05"}
    assert lots(xlsx(book)) == [
        numbered("744", **alike),
        [*numbered("000745", written_off="2021-03-12", reason="№ 5", **alike), "ветхая"],
    ]


def test_each_number_under_a_merged_title_is_a_copy():
    workbook, output = openpyxl.Workbook(), io.BytesIO()
    for one in (["Инв. №", "Автор", "Заглавие", "Экз.", "Цена"], [101, "Гоголь", "Нос", 2, 50], [102]):
        workbook.active.append(one)
    for column in "BCDE":
        workbook.active.merge_cells(f"{column}2:{column}3")
    workbook.save(output)
    assert lots(output.getvalue()) == [numbered("101", price=5000), numbered("102", price=5000)]


def test_the_lines_of_a_plain_list():
    lines = "Гоголь. Нос инв 10234 цена 450 руб\nЧехов. Чайка, 2 экз.\nЛи. Цена жизни"
    assert lots(lines) == [[Lot(number="10234", price=45000, currency="₽")], [Lot(2)], [Lot()]]


def test_a_list_with_none_of_this_shows_nothing_of_it():
    content = text([HEADER, *BOOKS]).encode()
    assert lots(content) == [[Lot()]] * len(BOOKS)
    assert "Copies" not in str(summary(translator("en"), report(content)))


def test_she_corrects_the_columns():
    named = {"Номер": 10234, "Цена": 960, "За штуку": 320, "Дата": "05.03.2024"}
    assert row(named, chosen={"0": {"number": 2, "price": 4, "came": -1}}) == numbered("10234", price=32000)


RUSMARC = [(700, "$aГоголь"), (200, "$aНос"), (210, "$aМ.$cЭксмо$d2019")]
MARC_21 = [(100, "$aГоголь"), (245, "$aНос"), (264, "$aМ. :$bЭксмо,$c[2019]")]
IMPRINT = {"year": "2019", "publisher": "Эксмо"}


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (RUSMARC, [Lot(**IMPRINT)]),
        ([*RUSMARC, (899, "$x101$950"), (899, "$p102$950")], numbered("101", "102", price=5000, **IMPRINT)),
        ([*RUSMARC, (10, "$dр. 165.00"), (995, "$f0130")], numbered("0130", price=16500, currency="₽", **IMPRINT)),
        ([*MARC_21, (20, "$c50"), (852, "$p101"), (852, "$p102")], numbered("101", "102", price=5000, **IMPRINT)),
        ([*MARC_21, (365, "$b50.00$cUAH")], [Lot(price=5000, currency="₴", **IMPRINT)]),
        ([*MARC_21, (541, "$aдар$d2020$e7")], numbered("7", came="2020", source="дар", **IMPRINT)),
        ([*MARC_21, (876, "$p7$c50$d20200301")], numbered("7", price=5000, came="2020-03-01", **IMPRINT)),
        (
            [*MARC_21, (952, "$00$p7$g50.00$d2020-03-01"), (952, "$01$p8")],
            [
                *numbered("7", price=5000, came="2020-03-01", **IMPRINT),
                *numbered("8", written_off=TODAY, reason="1", **IMPRINT),
            ],
        ),
    ],
)
def test_the_holdings_of_a_record(fields, expected):
    assert lots(iso_record(fields, "utf-8")) == [expected]


def test_the_holdings_of_irbis():
    items = ("^A0^BС93-1375^C19990924^E7.50", "^AU^B556^112", "^A6^B15^VA3 25.01.2000")
    record = "#700: ^AГоголь\n#200: ^AНос\n" + "".join(f"#910: {item}\n" for item in items) + "*****\n"
    assert lots(record) == [
        [
            Lot(number="С93-1375", price=750, came="1999-09-24"),
            Lot(12),
            Lot(number="15", written_off="2000-01-25", reason="A3 25.01.2000"),
        ]
    ]


@needs_outside
@pytest.mark.parametrize(
    ("name", "numbers", "prices"),
    [("rusmarc-public-library.mrc", 857, 527), ("rusmarc-national-library.iso", 92, 0), ("irbis-export.txt", 18, 398)],
)
def test_real_holdings(name, numbers, prices):
    counts = report((OUTSIDE / name).read_bytes()).counts
    assert (counts["numbers"], counts["prices"]) == (numbers, prices)


def exported(some, suffix="xlsx", language="ru"):
    book = Book("Гоголь Н. В.", "Нос", "84")
    rules = SigningRules(edition_named("ru"))
    entry = entry_of(resolve_book(book, rules, Choices()), rules.edition)
    record = Record(book, "ru", Choices(), entry, State.STORED, tuple(some))
    return export_files(lambda *_: None, [record], translator(language), [suffix])[0]


def brought_back(content):
    edition = edition_named("ru")
    (page,) = read_pages(read_source(content, translator("en")), edition, {}, frozenset(), {})
    (listed,) = listed_books(page.sheet, page.outline.books, page.order, edition, "")
    assert listed.holding.unread == ()
    return list(listed.holding.stock)


DELIVERY = [
    *numbered("000745", "000746", price=45000, currency="₽", came="2024-03-05", entered="2024-03-06", by=7),
    Lot(27, price=32000, source="=дар", year="2019", publisher="Эксмо", by=7),
    Lot(3, written_off="2025-06-01", reason="утеря", by=7),
]


def test_an_export_shows_the_copies():
    header, book = cells(exported(DELIVERY))[0]
    assert list(zip(header, book, strict=True))[5:-1] == [
        ("Экземпляров", 29),
        ("Заметка", ""),
        ("Год издания", "— [№ 000745–000746]; 2019 [×27]; — [×3]"),
        ("Издательство", "— [№ 000745–000746]; Эксмо [×27]; — [×3]"),
        ("Инв. номер", "000745–000746"),
        ("Цена", "450 ₽ [№ 000745–000746]; 320 [×27]; — [×3]"),
        ("Дата поступления", "05.03.2024 [№ 000745–000746]; — [×30]"),
        ("Источник", "— [№ 000745–000746]; =дар [×27]; — [×3]"),
        ("Списано", "01.06.2025 утеря [×3]"),
    ]
    assert header[-1] == "authorsign"
    assert '"by"' not in book[-1]


WORDS = st.sampled_from(["", "", "дар", "=1+1", "-", "нет", "то же", "0", "007", "М.: Эксмо, 2019", "a; b [×2]"])
DAYS = st.sampled_from(["", "", "2024-03-05", "2024-03", "2024"])
LOTS = st.builds(
    Lot,
    st.integers(1, 30),
    st.sampled_from(["", "", "", "7", "8", "000745", "К-15", "2024-31", "12/3"]),
    st.sampled_from([None, 0, 120050]),
    st.sampled_from(["", "₽", "лв"]),
    DAYS,
    WORDS,
    st.sampled_from(["", "2019"]),
    WORDS,
    DAYS,
    st.just(7),
    DAYS,
    WORDS,
).map(lambda lot: lot._replace(copies=1) if lot.number else lot)


@settings(max_examples=150, deadline=None)
@given(
    st.lists(LOTS, min_size=1, max_size=5, unique_by=lambda lot: number_key(lot.number) or lot),
    st.sampled_from(["xlsx", "csv"]),
    st.sampled_from(["ru", "uk", "bg", "en"]),
)
def test_an_export_brings_back_every_lot(some, suffix, language):
    assert brought_back(exported(some, suffix, language)) == [lot._replace(by=0) for lot in some]


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_the_most_copies_fit_in_a_cell(suffix):
    some = [
        Lot(1, f"К-{100000 + 7 * n}", 100 * n, "₽", "2024-03-05", f"накладная № {n}" * 9, entered="2024-03-06", by=0)
        for n in range(999)
    ]
    assert brought_back(exported(some, suffix)) == some


def edited(some, **changes):
    header, book = cells(exported(some, language="en"))[0]
    return brought_back(xlsx([header, [changes.get(name, cell) for name, cell in zip(header, book, strict=True)]]))


def test_an_edited_cell_wins():
    kept = [lot._replace(by=0) for lot in DELIVERY]
    assert edited(DELIVERY, Price=500) == [lot._replace(price=50000, currency="") for lot in kept]
    assert edited([Lot(2, price=100)], Copies=3) == [Lot(2, price=100, by=0), Lot(price=100)]
    first, second, textbooks, lost = kept
    assert edited(DELIVERY, Copies=28) == [first, second, textbooks._replace(copies=26), lost]
    assert edited(DELIVERY, **{"Inventory number": "755, 000746"}) == [first._replace(number="755"), *kept[1:]]
    gone = [lot._replace(written_off="2026-02-01") for lot in kept[:3]]
    assert edited(DELIVERY, **{"Written off": "01.02.2026"}) == [*gone, lost]
    assert edited(DELIVERY, **{"Written off": ""}) == [*kept[:3], Lot(3, by=0)]


@pytest.mark.parametrize("details", ['{"edition": "ru"}', '{"edition": "ru", "stock": [{"copies": -1}]}'])
def test_an_export_with_no_sound_lots_goes_by_its_cells(details):
    header = ["Раздел", "Авторский знак", "Том", "Автор", "Заглавие", "Экземпляров", "Заметка", "authorsign"]
    assert brought_back(xlsx([header, ["84", "Г58", "", "Гоголь", "Нос", 3, "", details]])) == [Lot(3, by=0)]
