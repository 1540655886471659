"""Finds a number, a price, a date, a source, a year and a publisher in what a librarian has said beside a book."""
