import datetime
import random
from collections import Counter

import pytest

from authorsign import Row
from authorsign.lookup.table import printed_table
from signbot.errors import FileError
from signbot.files.formats.recognition import read_own_table
from tests.cases import OUTSIDE, needs_outside
from tests.files.samples import (
    BOOKS,
    HEADER,
    SIGNED,
    archive,
    iso_record,
    ods,
    report,
    results,
    rusmarc,
    signed,
    text,
    xls,
    xlsx,
)

TABLE = [HEADER, *BOOKS]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r"]
)
def test_any_encoding(encoding):
    assert results(text(TABLE).encode(encoding)) == results(text(TABLE).encode())
    for line, sign in (("Чехов А. П.; Степь", "Ч-56"), ("ШОЛОХОВ; Тихий Дон", "Ш78"), ("гоголь; мёртвые души", "Г58")):
        assert signed(line.encode(encoding)) == [("", sign)]


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "koi8-r", "mac-cyrillic"])
def test_a_list_in_capitals_is_read_or_refused_for_its_encoding(encoding):
    try:
        found = signed(text(TABLE).upper().encode(encoding))
    except FileError as error:
        found = error.code
    assert found in (SIGNED, "unknown-encoding")


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "koi8-r"])
def test_an_own_table_in_a_code_page(encoding):
    rows = [Row(row.letter, row.number, row.syllable) for row in printed_table("ru").rows if row.letter == "Ш"]
    content = text([row.letter, row.number, row.syllable] for row in rows).encode(encoding)
    assert read_own_table(None, content) == (rows, [])


@pytest.mark.parametrize("separator", [";", ",", "\t", "|", " ; "])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("rows", [TABLE, BOOKS], ids=["header", "no header"])
def test_any_separator_and_line_end(separator, end, rows):
    assert signed(text(rows, separator, end).encode()) == SIGNED


LAYOUTS = {
    "a title above": [["Список книг сельской библиотеки"], [], *TABLE],
    "a title and no header": [["Список книг"], *BOOKS],
    "blank rows and columns": [
        [],
        *(["", a, "", b, c] for a, b, c in TABLE[:3]),
        [],
        *(["", a, "", b, c] for a, b, c in TABLE[3:]),
    ],
    "another order": [row[::-1] for row in TABLE],
    "another order and no header": [[str(number), c, b, a, "2019"] for number, (a, b, c) in enumerate(BOOKS, 1)],
    "Ukrainian": [["Автор", "Назва книги", "УДК"], *BOOKS],
    "Bulgarian": [["АВТОР", "Заглавие", "Сигнатура"], *BOOKS],
    "English": [["Author(s)", "Title", "Class"], *BOOKS],
    "unknown names": [["Кто", "Что", "Где"], *BOOKS],
    "one column for both": [["Автор, заглавие", "Раздел"], *([f"{a} {b}", c] for a, b, c in BOOKS)],
    "a numbering row, a repeated header and a total": [
        HEADER,
        ["1", "2", "3"],
        *BOOKS[:2],
        HEADER,
        *BOOKS[2:],
        ["Итого: 4", "", ""],
    ],
    "surname and initials apart": [
        ["Фамилия", "Инициалы", "Название", "ББК"],
        *([*a.partition(" ")[::2], b, c] for a, b, c in BOOKS),
    ],
}


@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize("write", [lambda rows: text(rows).encode(), xlsx], ids=["csv", "xlsx"])
def test_any_layout(rows, write):
    assert signed(write(rows)) == SIGNED


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_any_workbook(write):
    assert signed(write(TABLE)) == SIGNED


def test_several_sheets():
    assert (
        signed(xlsx(TABLE[:3], [["Заметки", "купить клей"]], [], [row[::-1] for row in [HEADER, *BOOKS[2:]]])) == SIGNED
    )


def test_a_plain_list_is_read_as_messages_are():
    lines = "Шолохов, М. А. Тихий Дон, 84\n\nГлинка; 24.1\n; Охрана книг; 78.36\nЧехов - Вишневый сад - 84\n"
    assert signed(lines.encode()) == SIGNED
    assert signed("Шолохов, М. А. Тихий Дон\nЧехов, А. П. Степь".encode()) == [("", "Ш78"), ("", "Ч-56")]


def test_a_stray_quotation_mark_swallows_nothing():
    books = results('Автор;Заглавие\nГоголь;"Нос\nЧехов;"Степь" и другое\nБунин;Деревня'.encode())
    assert [book["title"] for book in books] == ['"Нос', '"Степь" и другое', "Деревня"]


def test_class_and_sign_in_one_column():
    rows = [
        ["Автор", "Шифр"],
        ["Шолохов", "84(2Рос=Рус)6 Ш78"],
        ["Пратчетт", "84/П 68"],
        ["Глинка", "24.1 я73"],
        ["Чехов", "Ч56"],
    ]
    assert [(b["class"], b["recorded"], b["verdict"]) for b in results(xlsx(rows))] == [
        ("84(2Рос=Рус)6", "Ш78", "agrees"),
        ("84", "П 68", "differs"),
        ("24.1я73", None, "new"),
        ("", "Ч56", "agrees"),
    ]


def test_a_class_made_a_number_is_read_and_one_made_a_date_is_reported():
    classes = [84, 63.3, datetime.datetime(2026, 1, 22), "22.янв", "22.01.2026"]
    books = results(xlsx([HEADER, *(["Гоголь", "Нос", index] for index in classes)]))
    assert [(book["class"], book["sign"]) for book in books[:2]] == [("84", "Г58"), ("63.3", "Г58")]
    assert [(book["verdict"], "into a date" in book["remark"]) for book in books[2:]] == [("error", True)] * 3


def test_two_columns_of_classes_are_a_question():
    content = xlsx([[*HEADER, "УДК"], *([*book, "821"] for book in BOOKS)])
    assert [layout.doubt for layout in report(content, may_ask=True).layouts] == ["class"]
    assert signed(content) == SIGNED


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "cp866"])
@pytest.mark.parametrize("between", [b"", b"\r\n"], ids=["close", "a line each"])
def test_rusmarc(encoding, between):
    assert signed(between.join(rusmarc(encoding))) == SIGNED


def test_a_volume_takes_the_title_of_its_set():
    volume = iso_record(
        [(200, "$aРассказы"), (461, "$12001 $aСочинения$vТ. 2$1700 1$aЧехов$bА. П."), (676, "$a84(2~ос) Ч-56")], "cp866"
    )
    (book,) = results(volume)
    assert [book[key] for key in ("author", "title", "class", "volume", "verdict")] == [
        "Чехов, А. П.",
        "Сочинения. Т. 2. Рассказы",
        "84(2Рос)",
        2,
        "agrees",
    ]


def test_a_volume_takes_its_author_from_the_record_of_its_set():
    volume = iso_record([(200, "$aТ. 2"), (461, "$1001set-7$12001 $aСочинения$vТ. 2")], "utf-8")
    whole = iso_record([(1, "set-7"), (200, "$aСочинения"), (700, "$aБабель$bИ. Э.")], "utf-8")
    assert [(book["title"], book["sign"]) for book in results(volume + whole)] == [
        ("Сочинения. Т. 2", "Б12"),
        ("Сочинения", "Б12"),
    ]


def test_marc_21_and_irbis():
    marc = iso_record(
        [(84, "$a84$2rubbkm"), (100, "$aПастухова, Татьяна,"), (245, "$aЭкономика /$cТ. П."), (852, "$iП196")], "cp1251"
    )
    irbis = "#700: ^aПастухова^BТ.\r\n#200: ^AЭкономика^Eкурс\r\n#621: 84\r\n#908: П196\r\n*****\r\n".encode("cp1251")
    for (book,) in (results(marc), results(irbis)):
        assert [book[key] for key in ("title", "class", "sign", "recorded", "verdict")] == [
            "Экономика",
            "84",
            "П19",
            "П196",
            "agrees",
        ]


@pytest.mark.parametrize("place", [0, 2])
@pytest.mark.parametrize(
    "damage", [lambda r: r[:12] + b"xxxxx" + r[17:], lambda r: r[:70] + r[75:]], ids=["leader", "data"]
)
def test_one_damaged_record_spoils_no_other(place, damage):
    records = rusmarc()
    records[place] = damage(records[place])
    books = results(b"".join(records))
    assert books.pop(place)["remark"] == f"Record {place + 1} is damaged."
    assert [(book["class"], book["sign"]) for book in books] == SIGNED[:place] + SIGNED[place + 1 :]


def far_cell():
    sheet = (
        '<worksheet><sheetData><row><c r="A1"><v>1</v></c><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>'
    )
    return archive({"xl/worksheets/sheet1.xml": sheet})


REFUSED = {
    "too-big": lambda: b"a" * (20 * 1024 * 1024 + 1),
    "too-many-books": lambda: "Гоголь;Нос;84\n".encode() * 100_001,
    "too-big-unpacked": lambda: archive({"xl/sharedStrings.xml": b" " * (201 << 20)}),
    "too-many-cells xlsx": far_cell,
    "too-many-cells ods": lambda: ods(
        [["а"]], 'table:number-rows-repeated="900000"', 'table:number-columns-repeated="900"'
    ),
    "damaged xlsx": lambda: xlsx(TABLE)[:-300],
    "damaged xls": lambda: xls(TABLE)[:700],
    "encrypted xlsx": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600) + "EncryptedPackage".encode("utf-16-le"),
    "encrypted ods": lambda: ods(TABLE, manifest="<encryption-data/>"),
    "damaged docx": lambda: archive({"word/document.xml": "<w/>"}),
    "unknown-format noise": lambda: random.Random(1).randbytes(5000),
    "no-books html": lambda: b"<!DOCTYPE html><p>Hello",
    "unknown-encoding gbk": lambda: text(TABLE).encode("gbk"),
    "unknown-encoding iso": lambda: text(TABLE).encode("iso8859-5"),
    "unknown-encoding western": lambda: "Hugo;Les Misérables\nÉluard;Poésies à part".encode("cp1252"),
    "unknown-encoding damaged": lambda: text(TABLE).encode() + b"\xff;84",
    "no-books empty": lambda: b"",
    "no-books header": lambda: xlsx([HEADER]),
    "no-books numbers": lambda: b"1,5;2,7;3\n4;5;6\n",
    "not-a-list prose": lambda: (
        ("Однажды весною в час небывало жаркого заката случилось нечто. " * 9 + "\n").encode() * 5
    ),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_its_cause(name):
    with pytest.raises(FileError) as caught:
        report(REFUSED[name]())
    assert caught.value.code == name.split()[0]


def test_damage_anywhere_is_read_or_refused_and_never_a_crash():
    chance = random.Random(2709)
    outcomes = Counter()
    for whole in (text(TABLE).encode(), xlsx(TABLE), ods(TABLE), b"".join(rusmarc())):
        for _ in range(60):
            content = bytearray(whole)
            for _ in range(chance.randrange(1, 6)):
                content[chance.randrange(len(content))] = chance.randrange(256)
            try:
                outcomes[bool(report(bytes(content), table="").table.content)] += 1
            except FileError as error:
                outcomes[error.code] += 1
    assert outcomes[True] > 50
    assert outcomes["damaged"] > 20


@needs_outside
@pytest.mark.parametrize(
    ("name", "verdicts", "place", "book"),
    [
        (
            "rusmarc-public-library.mrc",
            {"agrees": 268, "differs": 30, "new": 2},
            0,
            ["", "Артистка", "84(2Рос=Рус)6", "А68"],
        ),
        ("rusmarc-national-library.iso", {"new": 80, "agrees": 1}, 0, ["", "Задачи и этюды. Вып. 13", "", None]),
        (
            "marc21-book-chamber.mrc",
            {"agrees": 6},
            3,
            ["Пастухова, Татьяна Романовна", "Экономика строительства", "65.31я73", "П196"],
        ),
        (
            "irbis-export.txt",
            {"agrees": 6, "differs": 4},
            8,
            ["Грузинов, В.П.", "Организация и технология внешнеторговой деятельности", "339", "Г 901"],
        ),
        (
            "parish-library.xlsx",
            {"new": 208, "error": 1},
            1,
            ["протоиерей Димитрий Смирнов", "Беседы о семье", "", None],
        ),
    ],
)
def test_real_files(name, verdicts, place, book):
    books = results((OUTSIDE / name).read_bytes())
    assert Counter(found["verdict"] for found in books) == verdicts
    assert [books[place][key] for key in ("author", "title", "class", "recorded")] == book


@needs_outside
def test_a_real_blank_form_has_no_books():
    with pytest.raises(FileError, match="no-books"):
        report((OUTSIDE / "empty-list-form.xlsx").read_bytes())


@pytest.mark.parametrize(
    ("title", "volume", "sign", "whole"),
    [
        ("Сочинения", "2", "", "Сочинения. Т. 2"),
        ("Сочинения", "2.0", "", "Сочинения. Т. 2"),
        ("Сочинения", "1–2", "", "Сочинения. Т. 1–2"),
        ("Сочинения", "—", "", "Сочинения"),
        ("Сочинения", "т. 9 кн. 1", "", "Сочинения. т. 9. кн. 1"),
        ("Сочинения", "", "Т53 т. 9 кн. 1", "Сочинения. т. 9. кн. 1"),
        ("Сочинения. Кн. 1", "9", "Т53 т. 9 кн. 1", "Сочинения. Кн. 1. Т. 9"),
        ("Сочинения. Кн. 2", "2", "Т53 2", "Сочинения. Кн. 2"),
        ("Сочинения. Т. 9", "т. 9 кн. 1", "", "Сочинения. Т. 9. кн. 1"),
        ("Сочинения. Т. 9. Кн. 1", "9", "", "Сочинения. Т. 9. Кн. 1"),
        ("Азбука. 1 класс", "1", "", "Азбука. 1 класс. Т. 1"),
        ("Азбука. Ч. 2. 1 класс", "1 кл. ч. 2", "", "Азбука. Ч. 2. 1 класс"),
    ],
)
def test_a_column_of_volumes_adds_only_the_levels_that_the_title_lacks(title, volume, sign, whole):
    (book,) = results(f"Автор;Заглавие;Том;Знак\nТолстой;{title};{volume};{sign}".encode())
    assert book["title"] == whole


@pytest.mark.parametrize("field", [(200, "$aСочинения$hТ. 9$hКн. 1"), (245, "$aСочинения.$nТ. 9,$nКн. 1")])
def test_a_catalogue_record_keeps_every_level(field):
    assert [book["title"] for book in results(iso_record([field], "utf-8"))] == ["Сочинения. Т. 9. Кн. 1"]
