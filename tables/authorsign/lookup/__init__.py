"""A filing word gets its sign: editions, tables and their rows."""

from authorsign.lookup.editions import BY_LANGUAGE, DEFAULT, EDITIONS, edition_named, remedy_rule
from authorsign.lookup.own_table import MOST_ROWS, Fault, read_rows, read_table, table_faults, text_lines
from authorsign.lookup.ranges import Answer, compiled
from authorsign.lookup.row import holder_of, table_for
from authorsign.lookup.sign import Choices, SigningRules, biographer_initial
from authorsign.lookup.table import Table, covers, find_row, letters, next_row, rows_of
from authorsign.lookup.weighing import Resolved, Rival, resolve_book, resolve_readings
from authorsign.model import Edition, ErrorCode, NoteCode

__all__ = [
    "BY_LANGUAGE",
    "DEFAULT",
    "EDITIONS",
    "MOST_ROWS",
    "Answer",
    "Choices",
    "Edition",
    "ErrorCode",
    "Fault",
    "NoteCode",
    "Resolved",
    "Rival",
    "SigningRules",
    "Table",
    "biographer_initial",
    "compiled",
    "covers",
    "edition_named",
    "find_row",
    "holder_of",
    "letters",
    "next_row",
    "read_rows",
    "read_table",
    "remedy_rule",
    "resolve_book",
    "resolve_readings",
    "rows_of",
    "table_faults",
    "table_for",
    "text_lines",
]
