"""What a librarian says of some copies, and how each such value is read from a cell or a phrase."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from authorsign.text import TO_CYRILLIC, one_line
from signbot import clock

MOST_COPIES = 999
MOST_PRICE = 1_000_000
LONGEST_WORDS = 200
_FIRST_YEAR = 1450
_NUMBER = re.compile(r"(?:[^\W\d_]{1,5}[-/. ]?)?[0-9]{1,15}(?:[-/][0-9]{1,6}|[-/]?[^\W\d_]{1,2})?")
_RANGE = re.compile(r"(\D{0,6})([0-9]{1,15}) ?(?:[-–—]|\.\.+|…) ?(?:\1)?([0-9]{1,15})")
_CURRENCIES = {
    "₽": r"₽|р|руб\w*|rub|rur",
    "₴": r"₴|грн|грив\w*|uah",
    "лв": r"лв|лев\w*|bgn",
    "€": r"€|евро|євро|euro?",
    "$": r"\$|usd",
}
_PRICE = re.compile(
    r"(?P<before>[^\d .-]{1,3})? ?(?P<whole>[0-9]{1,3}(?: [0-9]{3})+|[0-9]{1,9})(?:[.,=-](?P<cents>[0-9]{1,2}))?"
    r" ?(?P<after>[^\d .]{1,8})?\.?(?: ?(?P<kopecks>[0-9]{1,2}) ?(?:к|коп\w*|ст\w*))?\.?"
)
_DATES = (
    re.compile(r"(?P<year>[0-9]{4})(?:-?(?P<month>[0-9]{2})(?:-?(?P<day>[0-9]{2})(?:[ T][0-9:]+)?)?)?"),
    re.compile(r"(?:(?P<day>[0-9]{1,2})[./-])?(?P<month>[0-9]{1,2})[./-](?P<year>[0-9]{4})"),
    re.compile(r"(?P<day>[0-9]{1,2})[./-](?P<month>[0-9]{1,2})[./-](?P<year>[0-9]{2})"),
)


@dataclass(frozen=True, slots=True)
class Accession:
    """Every field is optional. It is kept with messages and offered requests, so it is a stored format."""

    numbers: tuple[str, ...] = ()
    """Inventory numbers as she writes them, one for each copy."""
    price: int | None = None
    """Of one copy, in hundredths."""
    currency: str = ""
    came: str = ""
    """An ISO date, or as much of it as she gave: 2026-12-31, 2026-12 or 2026."""
    source: str = ""
    year: str = ""
    publisher: str = ""
    unread: tuple[tuple[str, str], ...] = ()
    """What she gave as a "number", a "price" or a "date" that cannot be one, with her words. They stay in the note."""

    def __bool__(self) -> bool:
        return self != Accession()


def number_key(number: str) -> str:
    """The same for every way to write one number: «000745» and «745», «К-15» and «k15»."""
    parts = re.findall(r"[0-9]+|[^\W\d_]+", number.upper().translate(TO_CYRILLIC))
    return " ".join(part.lstrip("0") or "0" for part in parts)


def number_after(number: str, step: int = 1) -> str:
    """Its last digits count on, and keep their width."""
    return re.sub(r"[0-9]+(?=\D*$)", lambda last: str(int(last[0]) + step).zfill(len(last[0])), number)


def read_numbers(text: str, copies: int | None = None) -> tuple[str, ...] | None:
    """Those of «К-15», «10301-10303» or «745, 746»; None if it has anything else, or one of them twice."""
    numbers: list[str] = []
    for item in re.split(r" ?[,;] ?| [иіи] | та |(?<=[0-9]{3}) (?=[0-9]{3})", one_line(text).strip(" .,;")):
        some = _numbers_of(item.strip("№# "), copies)
        if not some or len(numbers) + len(some) > MOST_COPIES:
            return None
        numbers += some
    return tuple(numbers) if len(set(map(number_key, numbers))) == len(numbers) else None


def _numbers_of(item: str, copies: int | None) -> list[str]:
    """«2024-31» may be one number or eight, so a shortened range needs the count of `copies` to bear it out."""
    if ends := _RANGE.fullmatch(item):
        prefix, first, last = ends.groups()
        is_shortened = len(last) < len(first)
        size = int(first[: -len(last)] + last) - int(first) + 1
        if 1 < size <= MOST_COPIES and (size == copies or not is_shortened):
            return [number_after(prefix + first, step) for step in range(size)]
        if not is_shortened or (size > 1 and copies != 1):
            return []
    return [item] if _NUMBER.fullmatch(item) else []


def numbers_text(numbers: list[str] | tuple[str, ...]) -> str:
    """«10301–10303, К-15», which `read_numbers` reads back."""
    runs: list[list[str]] = []
    for number in numbers:
        if runs and number == number_after(runs[-1][-1]) and _RANGE.fullmatch(f"{runs[-1][0]}–{number}"):
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)


def read_price(text: str) -> tuple[int, str] | None:
    """The hundredths and the currency of «450», «1 200,50 грн», «320-00» or «2 р. 40 к.»."""
    found = _PRICE.fullmatch(one_line(text).lower())
    if not found:
        return None
    unit = found["before"] or found["after"] or ""
    currency = next((sign for sign, names in _CURRENCIES.items() if re.fullmatch(names, unit)), "")
    cents = found["cents"] or (found["kopecks"] or "").zfill(2)
    amount = Decimal(f"{found['whole'].replace(' ', '')}.{cents}")
    if re.fullmatch(r"к|коп\w*", unit):
        amount, unit = amount / 100, ""
    return (int(amount * 100), currency) if amount <= MOST_PRICE and (currency or not unit) else None


def price_text(price: int, currency: str = "") -> str:
    """«1 200,50 ₽», which `read_price` reads back."""
    whole, cents = divmod(price, 100)
    amount = f"{whole:,}".replace(",", " ") + (f",{cents:02}" if cents else "")
    return f"{amount} {currency}".strip()


def read_date(text: str) -> str | None:
    """«31.12.2026», «12.2026», «20261231» or «2026» in ISO's form. No date is in the future."""
    plain = re.sub(r" ?(?:г|р|год\w*|рік|року)?\.?$", "", one_line(text).lower())
    found = next(filter(None, (pattern.fullmatch(plain) for pattern in _DATES)), None)
    if not found:
        return None
    today, year = clock.today(), int(found["year"])
    if len(found["year"]) == 2:
        year += 2000 if 2000 + year <= today.year else 1900
    try:
        day = date(year, int(found["month"] or 1), int(found["day"] or 1))
    except ValueError:
        return None
    known = day.isoformat().split("-")[: 3 if found["day"] else 2 if found["month"] else 1]
    return "-".join(known) if year >= _FIRST_YEAR and day <= today else None


def date_text(day: str) -> str:
    """An ISO date as all our countries write it: 31.12.2026."""
    return ".".join(reversed(day.split("-")))


def read_year(text: str) -> str | None:
    """The one year in «2019 г.» or «[1985]». A book may bear the next year's date."""
    years = re.findall(r"[0-9]+", text)
    is_a_year = len(years) == 1 and len(years[0]) == 4 and _FIRST_YEAR <= int(years[0]) <= clock.today().year + 1
    return years[0] if is_a_year else None
