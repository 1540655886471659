"""Author signs from Khavkina's tables and their national versions.

>>> resolve("Шолохов; Тихий Дон; 84").sign
'Ш78'

The names in `__all__` are the whole public interface. Modules that begin with an underscore are private.
"""

from authorsign._editions import EDITIONS
from authorsign._model import Alternative, Book, BookType, Note, Result, Row, Rule, SignError
from authorsign._own_table import read_table
from authorsign._resolver import parse, resolve
from authorsign._table import Table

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
