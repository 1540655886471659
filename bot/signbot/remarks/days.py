"""A day as she says it: «12.03.2026», «15 декабря», «в марте», «вчера»."""

import re
from datetime import date, timedelta

from signbot.accession import read_date
from signbot.remarks.words import LISTS, WORDS, pattern_of

_MONTHS = [re.compile(pattern_of(names.split()), re.I) for names in LISTS["months"]]
_DAYS_AGO = [names.split() for names in LISTS["days ago"]]
DAY = (
    rf"(?:(?<![\w.,/-])(?:(?:[0-9]{{1,2}}[./-]){{1,2}}[0-9]{{4}}|[0-9]{{1,2}}[./][0-9]{{2}}(?:[./][0-9]{{2}})?"
    rf"|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}})(?![0-9]|[./-][0-9])(?: ?(?:г|года|року|година)\b\.?)?"
    rf"|(?:\b[0-9]{{1,2}}(?:-?(?:го|е|ти|ви|ри|ми))? )?{WORDS['months']}(?: [0-9]{{4}}\b(?: ?{WORDS['year']}\.?)?)?"
    rf"|{WORDS['days ago']})"
)


def month_of(text: str) -> int | None:
    return next((number for number, names in enumerate(_MONTHS, 1) if names.search(text)), None)


def read_day(text: str, today: date | None) -> str | None:
    """An ISO date or its beginning. One with no year is the latest such. With no `today`, only a whole date is read."""
    ago = next((days for days, names in enumerate(_DAYS_AGO) if text.lower() in names), None)
    if ago is not None:
        return (today - timedelta(ago)).isoformat() if today else None
    numbers = re.findall("[0-9]+", text)
    has_its_year = len(numbers) == 3 or any(len(number) == 4 for number in numbers)
    if month := month_of(text):
        numbers.insert(len(numbers) - 1 if has_its_year else len(numbers), str(month))
    if has_its_year:
        return read_date(("-" if len(numbers[0]) == 4 else ".").join(numbers))
    if not (today and numbers):
        return None
    is_past = tuple(map(int, reversed(numbers))) <= (today.month, today.day)
    return read_date(".".join([*numbers, str(today.year if is_past else today.year - 1)]))
