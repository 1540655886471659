"""A message becomes books: author, title and class."""

from authorsign.reading.lines import book_lines
from authorsign.reading.message import clean_book, message_books

__all__ = ["book_lines", "clean_book", "message_books"]
