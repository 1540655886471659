"""The books of a stock check as a workbook to print, in shelf order, with a column for her pencil."""

from signbot import clock
from signbot.accession import date_text, numbers_text
from signbot.files.formats import output
from signbot.files.sheet import Cell
from signbot.jobs import Tick
from signbot.language import translator
from signbot.records import describe
from signbot.stocktake.catalogue import ListedBook

_COLUMNS = {"inventory-call-number": 24, "inventory-book": 62, "inventory-number": 22, "inventory-count": 9}
_TO_FILL_IN = {"checklist-seen": 12, "checklist-remark": 20}
_WHOLE = 200


def checklist(_: Tick, books: list[ListedBook], language: str) -> bytes:
    t, columns = translator(language), _COLUMNS | _TO_FILL_IN
    rows: list[list[Cell]] = [list(map(t.plain, columns))]
    for book in books:
        call_number = " ".join(filter(None, [book.class_index, book.sign, book.part_label]))
        rows.append([call_number, describe(book.book, _WHOLE), numbers_text(book.numbers), book.copies, "", ""])
    title = t.plain("command-stocktake")
    heading = t.plain("inventory-heading", title=title, date=date_text(clock.today().isoformat()))
    return output.xlsx([output.OutputSheet(title, rows, 0, list(columns.values()), page_heading=heading)])
