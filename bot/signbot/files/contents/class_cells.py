"""What looks like a class, in a cell and in a whole column. Any number has a class's shape, so that is not enough."""

import datetime
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from authorsign import SignError
from authorsign.filing import GRADE_WORD
from authorsign.reading import read_class
from authorsign.shelf import SCHEME, is_class, shelf_mark
from authorsign.text import word_list
from signbot.files.sheet import Cell, cell_text

_DIVISIONS = word_list("bbk-divisions") | word_list("udc-divisions")
_MONTH = (
    r"(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сент?|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    rf"|яну|юни|юли|сеп|ное|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|{'|'.join(word_list('months'))})"
)
_DAY = "(?:0?[1-9]|[12][0-9]|3[01])"
_DATE = re.compile(
    rf"(?:{_DAY}[./-]{_DAY}[./-](?:19|20)[0-9]{{2}}|(?:19|20)[0-9]{{2}}-[0-9]{{2}}-[0-9]{{2}})(?:[ T][0-9:]+| ?г\.?)?"
    rf"|{_DAY}[. -]{_MONTH}\.?(?:[. -][0-9]{{2,4}})?|{_MONTH}[. -][0-9]{{2}}",
    re.I,
)
_MEASURE = re.compile(
    r"[0-9][0-9 .,-]*(?:[сc]|стр|стор|р|руб|грн|лв|коп|шт|бр|экз|прим|г|кг|см)\.?"
    r"|[0-9]+[.,-]00|[1-9][0-9]{3,}(?:[.,][0-9]+)?|[0-9]{1,2}\+|[0-9]{2}\.[0-9]{2}\.[0-9]{2}",
    re.I,
)
_PRICE = re.compile("[0-9]+[.,](?:[0-9]0|99)")
_CAPTIONED = re.compile(r"(?P<index>[0-9]\S*?)\.? (?:[-–—] )?(?P<caption>[^\W\d_]{4}\D*)")
_GRADE = re.compile(
    rf"(?P<grades>(?:1[0-2]|[1-9]|[IVX]{{1,4}})(?: ?[-–—,/] ?(?:1[0-2]|[1-9]|[IVX]{{1,4}}))?)"
    rf"(?:-?(?:ы?й|е|ий|і|ви|ри|ти|ми))?(?:[ -]?[«\"]?[абвг][»\"]?)?\.? ?(?P<word>{GRADE_WORD}|класове)?\.?",
    re.I,
)
_LONGEST_WORDED = 12
_LEAST_BARE = 40
"""Bare numbers that are all below this are quantities."""


@lru_cache(maxsize=4096)
def is_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text))


def as_date(cell: Cell) -> str:
    """What a spreadsheet has made of a class, if that is a date or a time."""
    if isinstance(cell, datetime.date):
        return cell.strftime("%d.%m.%Y")
    text = cell_text(cell)
    return text if not isinstance(cell, str | int | float) or is_date(text) else ""


def grade_in(text: str, named: bool = False) -> str:
    """«7–9» for a school's grades. If they are to be `named`, the word for them must follow."""
    found = _GRADE.fullmatch(text)
    return re.sub(" ?[-–—,/] ?", "–", found["grades"]) if found and (found["word"] or not named) else ""


def is_measure(text: str) -> bool:
    """Pages, a price, a count, a year, an inventory number, an age, or a speciality's code such as 51.03.02."""
    return bool(_MEASURE.fullmatch(text))


@lru_cache(maxsize=4096)
def has_shape(text: str) -> bool:
    """Whether it could be a class, where a header says that it is one."""
    may_be_one = len(text) < _LONGEST_WORDED or any(map(str.isdigit, text[:_LONGEST_WORDED]))
    try:
        return may_be_one and not is_measure(text) and (is_class(text) or read_class(text) is not None)
    except SignError:
        return False


def is_likely(text: str) -> bool:
    """Whether it is one by itself: it begins as the classes of small libraries do, and is no price."""
    if not has_shape(text) or is_date(text):
        return False
    if not text[0].isdigit() or SCHEME.match(text) or re.match(r"0[0-9](?:[0-9]|$)|3[Кк]|[0-9.]+[(\"я]", text):
        return True
    head = re.split("[^0-9]", text)[0]
    return head in _DIVISIONS and not _PRICE.fullmatch(text)


def is_unmistakable(text: str) -> bool:
    """No price, year or count is written so."""
    return is_likely(text) and not re.fullmatch("[0-9]+(?:[.,-][0-9]{1,2})?", text)


def is_counter(values: Sequence[str]) -> bool:
    """Whether these number the rows. The numbering may start again."""
    numbers = [int(value.rstrip(".)")) for value in values if len(value) < 12 and value.rstrip(".)").isdecimal()]
    steps = sum(after == number + 1 for number, after in pairwise(numbers))
    return len(numbers) >= max(0.7 * len(values), 2) and steps >= 0.6 * (len(numbers) - 1)


def are_classes(values: Sequence[str]) -> bool:
    """For values that no header names."""
    likely = [value for value in map(class_in_cell, values) if value and is_likely(value)]
    if any(map(is_unmistakable, likely)):
        return (
            sum(bool(class_in_cell(value)) for value in values) >= 0.6 * len(values) and len(likely) >= len(values) / 3
        )
    are_quantities = all(value.isdecimal() and int(value) < _LEAST_BARE for value in likely)
    return len(likely) >= 0.65 * len(values) and not are_quantities and not is_counter(values)


def is_call_number(text: str) -> bool:
    class_index, sign = shelf_mark(text)
    return bool(sign) and has_shape(class_index)


@lru_cache(maxsize=4096)
def class_in_cell(text: str) -> str:
    """The class of a cell that is meant for one: the first of several, without its caption. "" if it has none."""
    if has_shape(text):
        return text
    if is_measure(text) or grade_in(text, named=True) or is_date(text):
        return ""
    if (captioned := _CAPTIONED.fullmatch(text)) and has_shape(captioned["index"]):
        return captioned["index"]
    first = re.split("; ?|, (?=[0-9])", text)[0]
    if has_shape(first):
        return first
    # A library's own index may have any shape.
    return text if re.match(r"\S{0,4} ?[0-9]", text) else ""
