"""The table that comes back: her own workbook where that is safe, and else the values, with nothing lost unsaid."""

import io
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from openpyxl.styles import Font, PatternFill
from python_calamine import CalamineWorkbook

from signbot.files.formats import output
from tests.files.samples import BOOKS, HEADER, archive, cells, docx, report, text, xls, xlsx

ADDED = ["Author sign", "Call number", "Remark"]


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def returned(content):
    table = report(content, table="").table
    assert table.losses == ()
    return table.content


def saved(workbook):
    workbook.save(content := io.BytesIO())
    return content.getvalue()


def test_formatting_formulas_charts_and_other_sheets_are_kept():
    workbook = xlsxwriter.Workbook(content := io.BytesIO())
    page, notes = workbook.add_worksheet("Фонд & Co"), workbook.add_worksheet("Итоги")
    page.merge_range("A1:D1", "Опись", workbook.add_format({"font_size": 20}))
    page.write_row("A2", [*HEADER, "Цена"], workbook.add_format({"bold": True, "bg_color": "#FFFF00"}))
    for place, book in enumerate(BOOKS, 2):
        page.write_row(place, 0, book)
        page.write_formula(place, 3, "=2*50", None, 100)
    page.set_column("B:B", 55)
    page.set_column("E:Z", None, None, {"hidden": True})
    page.autofilter("A2:D6")
    page.write_comment("B3", "в переплёте")
    notes.write_formula("A1", "=SUM('Фонд & Co'!D3:D6)", None, 400)
    chart = workbook.add_chart({"type": "bar"})
    chart.add_series({"values": ["Фонд & Co", 2, 3, 5, 3]})
    notes.insert_chart("C3", chart)
    workbook.close()

    result = returned(content.getvalue())
    before, after = members(content.getvalue()), members(result)
    assert [name for name in after if after[name] != before[name]] == ["xl/worksheets/sheet1.xml"]
    page = openpyxl.load_workbook(io.BytesIO(result))["Фонд & Co"]
    assert list(page.values)[1:3] == [(*HEADER, "Цена", *ADDED), (*BOOKS[0], "=2*50", "Ш78", "84 Ш78", None)]
    assert (page["E2"].font.b, page["E2"].fill.fgColor.rgb, page.auto_filter.ref) == (True, "FFFFFF00", "A2:G6")
    assert [page.column_dimensions[letter].hidden for letter in "EFGH"] == [False, False, False, True]
    assert (round(page.column_dimensions["B"].width), str(page.merged_cells)) == (56, "A1:D1")


def test_a_formatted_table_takes_the_new_columns_in():
    workbook = xlsxwriter.Workbook(content := io.BytesIO())
    names = [*HEADER, "Remark"]
    workbook.add_worksheet().add_table("A1:D5", {"data": BOOKS, "columns": [{"header": name} for name in names]})
    workbook.close()
    page = openpyxl.load_workbook(io.BytesIO(returned(content.getvalue()))).active
    (table,) = page.tables.values()
    assert (table.ref, table.autoFilter.ref) == ("A1:G5", "A1:G5")
    assert table.column_names == list(next(page.values)) == [*names, *ADDED[:2], "Remark 2"]


def test_our_columns_pass_formulas_and_merged_cells_and_replace_only_empty_ones():
    workbook = openpyxl.load_workbook(io.BytesIO(xlsx([HEADER, BOOKS[0], ["Разное"], BOOKS[1]])))
    page = workbook.active
    page["D2"] = "=C2"
    page.merge_cells("A3:E3")
    page["G2"].fill, page["J2"].font = PatternFill("solid", fgColor="FF0000"), Font(bold=True)
    page = openpyxl.load_workbook(io.BytesIO(returned(saved(workbook)))).active
    assert [cell.value for cell in page[2]] == [*BOOKS[0], "=C2", None, "Ш78", "84 Ш78", None, None, None]
    assert page["J2"].font.b


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda xml: re.sub(r' r="[A-Z]*[0-9]+"', "", xml),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: xml.replace("><c ", ">\n  <c ").replace("</row>", "\n</row>"),
    ],
    ids=["no places", "a prefix", "indented"],
)
def test_other_programs_write_their_sheets_otherwise(rewrite):
    parts = members(xlsx([HEADER, BOOKS[0]]))
    parts["xl/worksheets/sheet1.xml"] = rewrite(parts["xl/worksheets/sheet1.xml"].decode())
    assert cells(returned(archive(parts))) == [[[*HEADER, *ADDED], [*BOOKS[0], "Ш78", "84 Ш78", ""]]]


def test_her_words_in_our_cells_stay_text():
    content = returned(xlsx([HEADER, BOOKS[0], ["Гоголь", "Нос", "<b>&_x0041_"]]))
    rows = (
        CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0, load_merged_cells=False).to_python()
    )
    assert rows[2][5] == f"? “{rows[2][2]}” does not look like a class."


def with_macros():
    parts = members(xlsx([HEADER, *BOOKS]))
    plain = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(
        plain, b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
    )
    return archive(parts)


@pytest.mark.parametrize(
    "make",
    [
        with_macros,
        lambda: xls([HEADER, *BOOKS]),
        lambda: archive(members(xlsx([HEADER, *BOOKS])) | {"_xmlsignatures/sig1.xml": "<a/>"}),
    ],
    ids=["macros", "xls", "signed"],
)
def test_otherwise_the_values_come_back_and_it_says_so(make):
    table = report(make(), table="").table
    assert cells(table.content)[0][1] == [*BOOKS[0], "Ш78", "84 Ш78", ""]
    assert [loss.partition(",")[0] for loss in table.losses] == ["Only the values come back"]


def test_no_cell_is_cut_silently():
    rows = [[*HEADER, "Аннотация"], [*BOOKS[0], "я" * 40_000]]
    assert (
        report(text(rows).encode(), table="xlsx").table.losses[0].startswith("⚠ Cells that Excel cannot hold whole: 1.")
    )
    table = report(docx(rows), table="").table
    assert (table.suffix, "я" * 40_000 in table.content.decode(), len(table.losses)) == ("csv", True, 1)


def test_names_of_sheets_never_clash_and_markup_stays_text():
    names = ["Sheet", "", "a/b", "a?b", "я" * 40, "Я" * 41, "History"]
    content = output.xlsx(output.OutputSheet(name, [["<r>a&b</r>"]]) for name in names)
    assert openpyxl.load_workbook(io.BytesIO(content)).sheetnames == [
        *("Sheet", "Sheet 2", "a b", "a b 2"),
        *("я" * 31, "Я" * 29 + " 2", "History 2"),
    ]
    assert cells(content)[0] == [["<r>a&b</r>"]]
