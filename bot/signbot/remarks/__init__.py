"""Finds a number, a price, a date, a source, a year and a publisher in what a librarian has said beside a book."""

from signbot.remarks.days import DAY, month_of, read_day
from signbot.remarks.finding import NUMBER, accession_in
from signbot.remarks.words import WORDS, without

__all__ = ["DAY", "NUMBER", "WORDS", "accession_in", "month_of", "read_day", "without"]
