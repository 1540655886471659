"""A message becomes readings: books with an author, a title and a class, each with its likelihood."""

from authorsign.model import Reading
from authorsign.reading.class_index import read_class
from authorsign.reading.copies import copies_in, count_in, take_copies
from authorsign.reading.lines import book_lines, clean_message, volumes_apart
from authorsign.reading.message import clean_book, in_section, read_message
from authorsign.reading.page import is_page
from authorsign.reading.record import authors_in_statement, details_in, is_record
from authorsign.reading.shapes import CREDITED_FIRST, without_shapes
from authorsign.reading.slips import mended
from authorsign.reading.spoken import NUMBERS, SPOKEN_NUMBER, in_digits

__all__ = [
    "CREDITED_FIRST",
    "NUMBERS",
    "SPOKEN_NUMBER",
    "Reading",
    "authors_in_statement",
    "book_lines",
    "clean_book",
    "clean_message",
    "copies_in",
    "count_in",
    "details_in",
    "in_digits",
    "in_section",
    "is_page",
    "is_record",
    "mended",
    "read_class",
    "read_message",
    "take_copies",
    "volumes_apart",
    "without_shapes",
]
