"""Tells the year of a printing from a year that is a part of a title or of a class."""

import re
from dataclasses import replace

from authorsign.filing import is_listed_title, listed_writers
from authorsign.model import Book
from authorsign.text import FUNCTION_WORDS, LETTER, loose, word_list

_NUMBER = r"(?:1[89][0-9]{2}|20[0-2][0-9])(?![0-9])"
_WORD = r" ?(?:год(?:а|ина)?|року|рік|г|р)\b\.?"
_PRINTING = r"(?:издания|выпуска|видання|випуску|изд\b\.?)"
PRINTED_IN = rf"\b(?:{_NUMBER}{_WORD} ?{_PRINTING}|(?:год|рік) {_PRINTING}:? ?{_NUMBER}(?:{_WORD})?)"
"""Words that leave no doubt of what the year is."""
# The years of a period, of a full date and of a magazine's issue are no printing's.
_ALONE = rf"(?<![0-9]{{4}}[-–—/])(?<![0-9]{{2}}\.[0-9]{{2}}\.){_NUMBER}(?![-–—/.][0-9]|[ .,]{{0,2}}№)"
YEAR = rf"(?:\({_ALONE}(?:{_WORD})?\)|{_ALONE}(?:{_WORD}|(?!\w|-\w)))"
_IN_A_FIELD = re.compile(rf"(?<![^ ,;.]){YEAR}")
_MARKS = " ,;.:—–-"
_BEFORE_A_DATE = FUNCTION_WORDS | word_list("months")
_LAST_HISTORICAL = 1945
"""An earlier year after a title's words is rather its subject: «Война 1812 г.»."""


def without_year(book: Book) -> Book:
    """A book without the year that was typed beside its author or its title."""
    author = _IN_A_FIELD.sub("", book.author)
    if author != book.author and re.search(LETTER, author):
        book = replace(book, author=" ".join(author.split()).strip(" ,;"))
    if "№" in book.title or not (years := list(_IN_A_FIELD.finditer(book.title))) or is_listed_title(book.title):
        return book
    year = years[-1]
    before, after = book.title[: year.start()], book.title[year.end() :]
    rest = f"{before.rstrip(_MARKS)}{after}".lstrip(_MARKS)
    if not rest or is_listed_title(year[0]):
        return book
    is_a_field = before.rstrip()[-1:] in ",;" and after[:1] in ",;"
    is_known = not set(listed_writers(rest)).isdisjoint(loose(book.author).split())
    return replace(book, title=rest) if is_a_field or is_known or _is_named_a_year(year) else book


def _is_named_a_year(year: re.Match[str]) -> bool:
    """Whether it closes the title with «г.» or «год», and no word before it asks for a date."""
    number, word = year[0][:4], year[0][4:]
    previous = year.string[: year.start()].lower().rstrip().rpartition(" ")[2]
    closes = year.end() == len(year.string) and previous not in _BEFORE_A_DATE
    # «Года» hangs on the noun before it: «Лето 1953 года».
    return closes and number.isdigit() and int(number) > _LAST_HISTORICAL and word.strip() not in ("", "года", "року")
