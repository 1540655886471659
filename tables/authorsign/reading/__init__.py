"""A message becomes readings: books with an author, a title and a class, each with its likelihood."""

from authorsign.model import Reading
from authorsign.reading.lines import book_lines, clean_message
from authorsign.reading.message import clean_book, read_message

__all__ = ["Reading", "book_lines", "clean_book", "clean_message", "read_message"]
