"""Author signs from Khavkina's tables and their national versions.

>>> resolve("Шолохов; Тихий Дон; 84").sign
'Ш78'

The names in this module's `__all__` are the whole public interface. Every module and package under it is private.
"""

from authorsign.lookup import EDITIONS, Table, read_table
from authorsign.model import Alternative, Book, BookType, Note, Result, Row, Rule, SignError
from authorsign.resolver import parse, resolve

__all__ = [
    "EDITIONS",
    "Alternative",
    "Book",
    "BookType",
    "Note",
    "Result",
    "Row",
    "Rule",
    "SignError",
    "Table",
    "parse",
    "read_table",
    "resolve",
]
