"""A message becomes readings: books with an author, a title and a class, each with its likelihood."""

from authorsign.model import Reading
from authorsign.reading.card import PLAINLY_A_CARD, RUN_IN_HEADING, cards_in
from authorsign.reading.class_index import read_class
from authorsign.reading.copies import copies_in, count_in, take_copies
from authorsign.reading.lines import book_lines, clean_message, volumes_apart
from authorsign.reading.message import clean_book, in_section, read_message
from authorsign.reading.page import is_page, scheme_of, take_classes
from authorsign.reading.page_words import CAPITAL, CREDIT, EDITED, SMALL
from authorsign.reading.record import details_in, is_record
from authorsign.reading.rows import Description, Row, run_on
from authorsign.reading.shapes import CREDITED_FIRST, without_shapes
from authorsign.reading.slips import mended
from authorsign.reading.spoken import NUMBERS, SPOKEN_NUMBER, in_digits
from authorsign.reading.title_page import titles_in

__all__ = [
    "CAPITAL",
    "CREDIT",
    "CREDITED_FIRST",
    "EDITED",
    "NUMBERS",
    "PLAINLY_A_CARD",
    "RUN_IN_HEADING",
    "SMALL",
    "SPOKEN_NUMBER",
    "Description",
    "Reading",
    "Row",
    "book_lines",
    "cards_in",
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
    "run_on",
    "scheme_of",
    "take_classes",
    "take_copies",
    "titles_in",
    "volumes_apart",
    "without_shapes",
]
