"""A filing word gets its sign: editions, tables and their rows."""

from authorsign.lookup.editions import BY_LANGUAGE, DEFAULT, EDITIONS, edition_named, remedy_rule
from authorsign.lookup.own_table import MOST_ROWS, Fault, read_rows, read_table, table_faults, text_lines
from authorsign.lookup.row import holder_of, table_for
from authorsign.lookup.sign import Choices, Practice, Resolved, biographer_initial, resolve_book
from authorsign.lookup.table import Table, covers, letters, next_row, rows_of
from authorsign.model import Edition, ErrorCode, NoteCode

__all__ = [
    "BY_LANGUAGE",
    "DEFAULT",
    "EDITIONS",
    "MOST_ROWS",
    "Choices",
    "Edition",
    "ErrorCode",
    "Fault",
    "NoteCode",
    "Practice",
    "Resolved",
    "Table",
    "biographer_initial",
    "covers",
    "edition_named",
    "holder_of",
    "letters",
    "next_row",
    "read_rows",
    "read_table",
    "remedy_rule",
    "resolve_book",
    "rows_of",
    "table_faults",
    "table_for",
    "text_lines",
]
