"""Documents, web pages and catalogues' dumps; and the formats that are refused by name."""

import gzip
import io
import json
import struct
import zipfile

import pymarc
import pytest

from signbot.errors import FileError
from signbot.files.formats.recognition import read_own_table
from signbot.language import LANGUAGES, translator
from tests.files.samples import BOOKS, HEADER, SIGNED, archive, books, docx, iso_record, report, signed, signs


def test_a_word_table_among_paragraphs():
    content = docx(
        [["УТВЕРЖДАЮ", "Директор ______"]],
        ("Опись фонда", "Heading 1"),
        "84 Художественная литература",
        [["№", "Автор", "Название"], ["1", "Чехов А. П.", "Степь"], ["2", "^", "Чайка"]],
        "24 Химия",
        [["3", "Глинка Н. Л.", "Общая химия"]],
        "Библиотекарь Иванова И. И.",
    )
    assert signed(content) == [("84", "Ч-56"), ("84", "Ч-56"), ("24", "Г54")]


def test_a_list_that_word_numbers():
    items = [
        (line, "List Number") for line in ("Виктор Драгунский «Денискины рассказы»", "Калевала", "Носов Фантазёры")
    ]
    assert (
        signs(docx(("Что почитать", "Title"), "Дорогие ребята, вот что вас ждёт", *items, "Ваша Анна Петровна"))
        == "Д72 К17 Н84"
    )


def test_tracked_changes_are_read_as_accepted():
    with zipfile.ZipFile(io.BytesIO(docx("Гоголь Н. В. @"))) as packed:
        members = {name: packed.read(name) for name in packed.namelist()}
    changes = "</w:t></w:r><w:del><w:r><w:delText>Вий</w:delText></w:r></w:del>"
    changes += "<w:ins><w:r><w:t>Нос</w:t></w:r></w:ins><w:r><w:t>"
    members["word/document.xml"] = members["word/document.xml"].replace(b"@", changes.encode())
    assert books(archive(members), "title") == ["Нос"]


def test_an_own_table_in_a_word_table():
    rows, faults = read_own_table(None, docx([["Шн", "77"], ["Шо", "78"]]))
    assert ([row.syllable for row in rows], faults) == (["Шн", "Шо"], [])


@pytest.mark.parametrize("encoding", ["cp1251", "utf-16"])
def test_a_report_in_html(encoding):
    rows = "".join(f"<TR>{''.join(f'<TD><FONT size=2>{cell}&nbsp;' for cell in row)}\n" for row in [HEADER, *BOOKS])
    page = f"<HTML><style>td {{color: red}}</style><TABLE><TR><TD><TABLE><TR><TD colspan=3>Отчёт{rows}</TABLE></TABLE>"
    assert signed(page.encode(encoding)) == SIGNED


def test_html_with_merged_cells_and_as_a_list():
    table = (
        "<table><tr><th>Автор<th>Название<tr><td rowspan=2>Чехов А.<td>Степь<tr><td>Чайка &amp; <b>др</b>угое</table>"
    )
    assert books(table, "author", "title") == ["Чехов А. | Степь", "Чехов А. | Чайка & другое"]
    assert (
        signs("<nav>Главная</nav>".join(["<body>", "<h2>Новинки</h2><ol><li>Гоголь Н. Нос<li>Калевала</ol>"]))
        == "Г58 К17"
    )


def marc_21():
    for author, title, index in BOOKS:
        record = pymarc.Record(force_utf8=True)
        for tag, value in (("084", index), ("100", author), ("245", f"{title} /")):
            if value:
                record.add_field(pymarc.Field(tag, pymarc.Indicators("1", " "), [pymarc.Subfield("a", value)]))
        yield record


def dumped(line, opening="", between="\n"):
    records = [[(686, index), (200, title), (700, author)] for author, title, index in BOOKS]
    lines = [[line.format(tag, value) for tag, value in sorted(record) if value] for record in records]
    return between.join(opening + "".join(f"{one}\n" for one in record) for record in lines)


DUMPS = {
    "mrk": lambda: "\n".join(map(str, marc_21())).replace("\n", "\r\n"),
    "yaz": lambda: dumped("{} 1  $a {} $9 x", "00200nam0 2200073 i 450\n001 7\n"),
    "no leaders": lambda: dumped("{} 1#$a{}"),
    "no gaps": lambda: dumped("{} ## ‡a{}", between=""),
    "aleph": lambda: dumped("000000012 {}1  L $$a{}", "000000012 LDR   L 00000nam\n", ""),
    "a subfield a line": lambda: dumped("{} 10\n    $a {}", "Record 1\nLEADER 00000nam\n"),
    "marcxml": lambda: (
        f"<collection>{''.join(pymarc.record_to_xml(one, namespace=True).decode() for one in marc_21())}</collection>"
    ),
}


@pytest.mark.parametrize("name", DUMPS)
def test_records_as_text(name):
    assert signed(DUMPS[name]().encode("cp1251")) == SIGNED


def as_record(fields):
    record = pymarc.Record(force_utf8=True)
    for tag, indicators, value in fields:
        subfields = [pymarc.Subfield(part[0], part[1:]) for part in value.split("$")[1:]]
        record.add_field(pymarc.Field(tag, pymarc.Indicators(*indicators), subfields))
    return record


CARRIERS = {
    "iso": lambda fields: as_record(fields).as_marc(),
    "marcxml": lambda fields: pymarc.record_to_xml(as_record(fields)),
    "mrk": lambda fields: str(as_record(fields)),
    "yaz": lambda fields: "".join(f"{tag} {indicators} {value}\n" for tag, indicators, value in fields),
    "aleph": lambda fields: "".join(
        f"000000012 {tag}{indicators} L {value.replace('$', '$$')}\n" for tag, indicators, value in fields
    ),
}
MARKS = [("\x98", "\x9c"), ("\x88", "\x89"), ("<<", ">>"), ("≠NSB≠", "≠NSE≠")]
FILED = [
    ([("100", "0 ", "$aИван Купала,"), ("245", "10", "$aПесни")], "И18 | Иван Купала | Песни"),
    ([("100", "1 ", "$aИван Купала,"), ("245", "10", "$aПесни")], "К92 | Иван Купала | Песни"),
    ([("200", "1 ", "$aПесни"), ("700", " 0", "$aИван Купала")], "И18 | Иван Купала | Песни"),
    ([("200", "1 ", "$aПесни"), ("700", " 1", "$aИван Купала")], "К92 | Иван Купала | Песни"),
    ([("200", "1 ", "$aПесни"), ("461", " 0", "$1700 0$aИван Купала")], "И18 | Иван Купала | Песни"),
    ([("200", "1 ", "$aПесни"), ("700", " 0", "$aИ. Купала")], "К92 | И. Купала | Песни"),
    ([("100", "0 ", "$aсвященник Иван Петров"), ("245", "10", "$aСлова")], "П30 | священник Иван Петров | Слова"),
    ([("245", "04", "$aThe birds of the coast")], "B618 |  | The birds of the coast"),
    ([("245", "02", "$aL'oiseau bleu")], "O39 |  | L'oiseau bleu"),
    ([("245", "04", "$aThe 12 chairs")], "Д23 |  | The 12 chairs"),
    ([("245", "04", "$aОблака")], "О-16 |  | Облака"),
    ([("100", "1 ", "$aЧехов, А."), ("245", "14", "$aThe seagull")], "Ч-56 | Чехов, А. | The seagull"),
    ([("245", "00", "$pАтлас облаков")], "А92 |  | Атлас облаков"),
    ([("200", "1 ", "$iАтлас облаков")], "А92 |  | Атлас облаков"),
    *(
        ([(tag, "10", f"$a{begin}The {end}birds")], "B618 |  | The birds")
        for tag in ("200", "245")
        for begin, end in MARKS
    ),
    ([("200", "1 ", "$aТрактаты"), ("700", " 0", "$a<<аль->>Фараби")], "Ф24 | аль-Фараби | Трактаты"),
    ([("245", "00", "$a<<Атлас облаков>>")], "А92 |  | Атлас облаков"),
]


@pytest.mark.parametrize("carrier", CARRIERS)
@pytest.mark.parametrize(("fields", "expected"), FILED, ids=range(len(FILED)))
def test_a_record_says_which_word_it_files_under(carrier, fields, expected):
    content = CARRIERS[carrier]([("040", "  ", "$aЦБС"), *fields])
    assert books(content, "sign", "author", "title", "guessed") == [f"{expected} | False"]


def test_rusmarc_in_xml_inside_a_harvest():
    fields = "".join(
        f'<m:datafield tag="{tag}"><m:subfield code="a">{value}</m:subfield></m:datafield>'
        for tag, value in ((200, "Степь"), (700, "Чехов"))
    )
    xml = '<?xml version="1.0" encoding="windows-1251"?>'
    xml += f'<list xmlns:m="urn:m"><record><m:record>{fields}</m:record></record></list>'
    assert books(xml.encode("cp1251")) == ["Ч-56 | Чехов | Степь"]


def test_no_entity_is_expanded(tmp_path):
    (secret := tmp_path / "secret").write_text("Тайна", encoding="utf-8")
    doctype = f'<!DOCTYPE r [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'
    with pytest.raises(FileError, match="xml-entities"):
        report(f'{doctype}<record><datafield tag="245"><subfield code="a">&e;</subfield></datafield></record>'.encode())
    with zipfile.ZipFile(io.BytesIO(docx("Гоголь Н. В. Нос@"))) as packed:
        members = {name: packed.read(name) for name in packed.namelist()}
    members["word/document.xml"] = (
        members["word/document.xml"].replace(b"@", b"&e;").replace(b"?>", b"?>" + doctype.encode(), 1)
    )
    assert books(archive(members), "title") == ["Нос"]


def test_records_that_an_editor_has_saved_in_utf_8():
    records = [
        iso_record([(200, f"$a{title}"), (686, f"$a{index}"), (700, f"$a{author}")], "cp1251")
        for author, title, index in BOOKS
    ]
    assert signed(b"".join(records).decode("cp1251").encode()) == SIGNED


def test_a_cyrillic_880_and_copies_under_two_call_numbers():
    fields = [
        (82, "$a891.7"),
        (100, "$6880-01$aChekhov, A."),
        (245, "$6880-02$aStep'"),
        (880, "$6245-02/(N$aСтепь"),
        (880, "$6100-01/(N$aЧехов, А."),
        *[(952, "$oЧЗ 84 Ч-56 / к$p1")] * 2,
        (952, "$oР1 Ч-65$p3"),
    ]
    content = iso_record(fields, "utf-8")
    assert books(content, "author", "title", "class", "verdict") == [
        "Чехов, А. | Степь | ЧЗ 84 | agrees",
        "Чехов, А. | Степь | Р1 | differs",
    ]
    assert [first.copies for first in report(content).first_books] == [2, 1]


OTHERS = {
    "PDF": b"%PDF-1.7\n",
    "RTF": b"{\\rtf1\\ansi Gogol}",
    "DOC": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600) + "WordDocument".encode("utf-16-le"),
    "ODT": archive({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}),
    "JSON": json.dumps([{"author": "Гоголь"}], indent=2).encode("utf-8-sig"),
    "DBF": b"\x03\x7e\x0c\x18"
    + struct.pack("<IHH", 1, 65, 21)
    + bytes(20)
    + b"AUTHOR".ljust(11, b"\0")
    + b"C"
    + bytes(21),
    "ZIP": archive({"список.csv": "Гоголь;Нос"}),
    "RAR": b"Rar!\x1a\x07\x00",
    "gzip": gzip.compress(b"Gogol"),
    "XML": b"<books>\n <book><author>Gogol</author></book></books>",
    "XML Spreadsheet 2003": b'<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">',
    "JPEG": b"\xff\xd8\xff\xe0",
}


@pytest.mark.parametrize("name", OTHERS)
def test_another_format_is_refused_by_name(name):
    with pytest.raises(FileError) as caught:
        report(OTHERS[name])
    assert caught.value.detail == name
    for language in LANGUAGES:
        assert name in translator(language).plain(f"file-{caught.value.code}", detail=caught.value.detail)


LIMITS = {
    "too-big-unpacked": lambda: archive({"word/document.xml": b" " * (201 << 20)}),
    "too-many-cells": lambda: ("<table>" + "<tr><td colspan=1000 rowspan=1000>а" * 4).encode(),
    "too-many-books": lambda: ("=LDR  0\n=245  10$aНос\n" * 100_001).encode(),
    "damaged": lambda: DUMPS["marcxml"]().encode()[:-40],
}


@pytest.mark.parametrize("code", LIMITS)
def test_the_same_limits_hold(code):
    with pytest.raises(FileError, match=code):
        report(LIMITS[code]())
