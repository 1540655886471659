"""How many copies a message speaks of."""

import re

from authorsign.reading.page import is_page
from authorsign.reading.record import IMPRINT
from authorsign.reading.shapes import joined
from authorsign.reading.spoken import NUMBERS, in_digits
from authorsign.text import any_of, one_line, word_list

_UNIT = rf"{any_of(word_list('copies'))}\b\.?"
_ANY_UNIT = re.compile(rf"(?<![^\W\d]){_UNIT}|[xх×][0-9]", re.I)
# «Восемьдесят четыре пять штук» is a class and then a count, so the words must make one number.
_TENS = any_of(word for word, number in NUMBERS.items() if 20 <= number < 100)
_ONES = any_of(word for word, number in NUMBERS.items() if 0 < number < 10)
_COUNT = rf"[0-9]{{1,5}}|{_TENS}(?: и)? {_ONES}|{any_of(NUMBERS)}"
_COPIES = re.compile(
    rf"(?:(?<![^ ,;(—–])|(?<=[^0-9]-)(?=[0-9]))(?P<run>тираж:? |наклад:? )?"
    rf"(?:(?:по |всего |усього |общо )?(?P<count>{_COUNT}) ?{_UNIT}"
    rf"|(?:{_UNIT}:|(?=\w{{6}}){_UNIT}) ?(?P<after>[0-9]{{1,3}})$|(?<!знак )(?-i:[xXх×])(?P<times>[0-9]{{1,2}})$)",
    re.I,
)
# After a whole index, «тоже пятнадцать» can only be a count.
_AS_MANY = re.compile(rf",? (?:тоже|теж|також|също|их|їх) (?P<count>{_COUNT})$", re.I)
_WHOLE_INDEX = re.compile(r"[0-9]\.[0-9]|[0-9]\(|\b84\b")
# «Сто штук загадок» is a title.
_COUNTED_THING = re.compile("(?:штук[аи]?|прим) (?!р[ао]зд|отде|инде|кла)[а-я]{4}")
_LEAST_PRINT_RUN = 100
_TERM = re.compile(rf" ?(?:{_UNIT}:? ?|[xх×])?(?P<count>{_COUNT})(?:[.,]0+)?\.? ?(?:{_UNIT})? ?", re.I)


def take_copies(text: str) -> tuple[str, int | None]:
    """A line without its count of copies, and that count. A print run is taken out too, but is no count."""
    as_many = _AS_MANY.search(text)
    if as_many and _WHOLE_INDEX.search(text[: as_many.start()].rpartition(" ")[2]):
        return text[: as_many.start()], int(in_digits(as_many["count"]))
    found = _COPIES.search(text) if _ANY_UNIT.search(text) else None
    if (
        found is None
        or (found["times"] and not found.start())
        or _COUNTED_THING.search(found[0] + text[found.end() :][:6])
    ):
        return text, None
    count = int(in_digits(found["count"] or found["after"] or found["times"]))
    is_print_run = found["run"] or (count >= _LEAST_PRINT_RUN and IMPRINT.search(text))
    return joined(text[: found.start()], text[found.end() :]), None if is_print_run else count


def copies_in(message: str) -> int | None:
    """For a message of one book."""
    count = take_copies(one_line(message))[1]
    return None if count is None or ("\n" in message and is_page(message)) else count


def count_in(cell: str) -> int | None:
    """For a cell that holds only a count, or a sum of counts."""
    terms = [_TERM.fullmatch(term) for term in cell.split("+")]
    return sum(int(in_digits(term["count"])) for term in terms if term) if all(terms) else None
