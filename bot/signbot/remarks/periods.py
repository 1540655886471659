"""A period as she says it: «в этом месяце», «за 2025», «за первый квартал», «с 1 сентября по 15 декабря»."""

import re
from calendar import monthrange
from datetime import date, timedelta
from typing import NamedTuple

from authorsign.filing import ordinal_value
from signbot.remarks.days import DAY, month_of, read_day
from signbot.remarks.words import WORDS

_MONTHS_IN = {"month": 1, "quarter": 3, "half": 6, "whole_year": 12}
_UNITS = "|".join(f"(?P<{unit}>{WORDS[unit.replace('_', ' ')]})" for unit in ("week", *_MONTHS_IN))
_YEAR = rf"(?:19|20)[0-9]{{2}}\b(?! \w+ (?:издан|выпуск|видан))(?: ?{WORDS['year']}\.?)?"
_TIME = re.compile(
    rf"(?:(?:(?P<since>{WORDS['from']})|(?P<until>{WORDS['to']})|{WORDS['preposition']}) )?"
    rf"(?:(?P<day>{DAY})(?P<year_ago> {WORDS['last']} {WORDS['whole year']})?"
    rf"|(?<![\w.-])(?P<year>{_YEAR})"
    rf"|(?:{WORDS['this']} |(?P<last>{WORDS['last']}) |(?<=\bза )|(?<=\bпрез )"
    rf"|\b(?P<nth>[1-4](?:-?\w\w?)?|[^\W\d_]{{4,10}}) (?={WORDS['quarter']}|{WORDS['half']}))"
    rf"(?:{_UNITS})(?: (?P<of_year>{_YEAR}))?"
    rf"|(?(since)(?P<of_month>[0-9]{{1,2}})(?= {WORDS['to']} [0-9])|(?!)))",
    re.I,
)


class Period(NamedTuple):
    """ISO dates, both included. Either may be empty."""

    since: str = ""
    until: str = ""
    place: tuple[int, int] = (0, 0)
    """Of its words."""
    is_unread: bool = False
    """They name no day that has been, or several that make no one period."""

    @property
    def day(self) -> str:
        """As much of a date as all its days share."""
        parts = self.since.split("-")
        return next((day for size in (3, 2, 1) if self.until.startswith(day := "-".join(parts[:size]))), "")


def period_in(text: str, today: date) -> Period:
    found = list(_TIME.finditer(text))
    if not found:
        return Period()
    first, last, place = found[0], found[-1], (found[0].start(), found[-1].end())
    end = _days_of(last, today)
    start = _days_of(first, today) if not first["of_month"] else end and _whole(f"{end[1]:%Y-%m}-{first['of_month']}")
    if not (start and end) or start[0] > end[1] or (len(found) > 1 and not last["until"]):
        return Period(place=place, is_unread=True)
    since, until = start[0].isoformat(), end[1].isoformat()
    is_open = first is last
    return Period("" if is_open and first["until"] else since, "" if is_open and first["since"] else until, place)


def _days_of(found: re.Match[str], today: date) -> tuple[date, date] | None:
    """Its first day and its last."""
    if found["year"]:
        return _whole(found["year"][:4])
    if words := found["day"]:
        of_year = f" {today.year - 1}" if found["year_ago"] and month_of(words) else ""
        return _whole(read_day(words + of_year, today) or "")
    if found["week"]:
        monday = today - timedelta(today.weekday() + (7 if found["last"] else 0))
        return monday, monday + timedelta(6)
    size = next((months for unit, months in _MONTHS_IN.items() if found[unit]), 1)
    nth = found["nth"] and (int(found["nth"][0]) if found["nth"][0].isdigit() else ordinal_value(found["nth"].lower()))
    year = int((found["of_year"] or "")[:4] or today.year)
    passed = (nth - 1 if nth else (today.month - 1) // size) - (1 if found["last"] else 0)
    year, before = divmod(year * 12 + passed * size, 12)
    return date(year, before + 1, 1), date(year, before + size, monthrange(year, before + size)[1])


def _whole(day: str) -> tuple[date, date] | None:
    """The days of an ISO date or of its beginning."""
    try:
        year, *rest = map(int, day.split("-"))
        first, last = (rest[0], rest[0]) if rest else (1, 12)
        days = rest[1:] or [1, monthrange(year, last)[1]]
        return date(year, first, days[0]), date(year, last, days[-1])
    except ValueError:
        return None
