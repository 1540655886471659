"""Finds a number, a price, a date, a source, a year and a publisher in what a librarian has said beside a book."""

from signbot.remarks.days import DAY, read_day
from signbot.remarks.finding import NUMBER, PAPER, accession_in
from signbot.remarks.periods import Period, period_in
from signbot.remarks.words import WORDS, without

__all__ = ["DAY", "NUMBER", "PAPER", "WORDS", "Period", "accession_in", "period_in", "read_day", "without"]
