"""Small files for the tests, written where possible by libraries other than those that read them."""

import io
import json
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from docx import Document

from authorsign import EDITIONS
from authorsign.lookup.editions import edition_named
from authorsign.lookup.sign import SigningRules
from signbot.files.audit import LibrarySettings
from signbot.files.report import Request, sign_file

HEADER = ["Автор", "Заглавие", "ББК"]
BOOKS = [
    ["Шолохов М. А.", "Тихий Дон", "84"],
    ["Глинка Н. Л.", "Общая химия", "24.1"],
    ["", "Охрана книг в сельской библиотеке", "78.36"],
    ["Чехов А. П.", "Вишнёвый сад", "84"],
]
SIGNED = [("84", "Ш78"), ("24.1", "Г54"), ("78.36", "О-92"), ("84", "Ч-56")]


def report(content, edition="ru", **options):
    settings = LibrarySettings("en", edition, {name: SigningRules(edition_named(name)) for name in EDITIONS})
    return sign_file(lambda *_: None, Request(content, settings, **options))


def results(content, **options):
    return [json.loads(line) for line in report(content, as_json=True, **options).json_lines.split("\n")[:-1]]


def signed(content, **options):
    return [(book["class"], book["sign"]) for book in results(content, **options)]


def books(content, *keys, **options):
    """Each book as one line of these keys. A list of lines may be given as text."""
    found = results(content.encode() if isinstance(content, str) else content, **options)
    return [
        " | ".join(str(book[key]) for key in keys or ("sign", "author", "title", "class")).strip(" |") for book in found
    ]


def signs(content, **options):
    return " ".join(books(content, "sign", **options))


def text(rows, separator=";", end="\n"):
    return "".join(separator.join(row) + end for row in rows)


def xlsx(*sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for rows in sheets:
        page = workbook.create_sheet()
        for row in rows:
            page.append([cell if cell != "" else None for cell in row])
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def docx(*blocks):
    """A block is a paragraph's text, a pair of that and its style, or a table's rows."""
    document, output = Document(), io.BytesIO()
    for block in blocks:
        if isinstance(block, list):
            table = document.add_table(len(block), max(map(len, block)))
            for place, row in enumerate(block):
                for column, cell in enumerate(row):
                    if cell == "^":
                        table.cell(place - 1, column).merge(table.cell(place, column))
                    else:
                        table.cell(place, column).text = cell
        else:
            document.add_paragraph(*([block] if isinstance(block, str) else block))
    document.save(output)
    return output.getvalue()


def xls(rows):
    workbook, output = xlwt.Workbook(), io.BytesIO()
    page = workbook.add_sheet("Книги")
    for place, row in enumerate(rows):
        for column, cell in enumerate(row):
            page.write(place, column, cell)
    workbook.save(output)
    return output.getvalue()


def archive(members):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return output.getvalue()


def ods(rows, row_attributes="", cell_attributes="", manifest=""):
    def cell(value):
        paragraph = f"<text:p>{escape(value)}</text:p>"
        return f'<table:table-cell {cell_attributes} office:value-type="string">{paragraph}</table:table-cell>'

    body = "".join(f"<table:table-row {row_attributes}>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = f'<office:spreadsheet><table:table table:name="Книги">{body}</table:table></office:spreadsheet>'
    content = f"<office:body>{table}</office:body>"
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": f"<manifest>{manifest}</manifest>",
            "content.xml": f"<office:document-content {spaces}>{content}</office:document-content>",
        }
    )


def iso_record(fields, encoding):
    """`fields` are pairs of a tag and its subfields, written with $."""
    directory = data = b""
    for tag, value in fields:
        field = f"  {value}\x1e".replace("$", "\x1f").encode(encoding)
        directory += b"%03d%04d%05d" % (tag, len(field), len(data))
        data += field
    base = 25 + len(directory)
    return b"%05dnam0 22%05d i 450 " % (base + len(data) + 1, base) + directory + b"\x1e" + data + b"\x1d"


def rusmarc(encoding="cp1251"):
    return [
        iso_record([(200, f"$a{title}"), (686, f"$a{index}$2rubbk"), *[(700, f"$a{author}")] * bool(author)], encoding)
        for author, title, index in BOOKS
    ]


def cells(content):
    """Every sheet of a workbook as rows of values, after checking that none of them is a formula."""
    pages = openpyxl.load_workbook(io.BytesIO(content)).worksheets
    assert [cell.value for page in pages for row in page.iter_rows() for cell in row if cell.data_type == "f"] == []
    return [[[cell if cell is not None else "" for cell in row] for row in page.values] for page in pages]
