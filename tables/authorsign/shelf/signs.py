"""A sign in its parts: as it is written on a spine, and where it stands on a shelf."""

import re
from dataclasses import replace
from functools import lru_cache

from authorsign.filing import VOLUME_WORD
from authorsign.model import SERIAL as SERIAL
from authorsign.model import Edition, Sign
from authorsign.text import LETTER, TO_CYRILLIC, TO_LATIN, collate

_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_SERIAL = r"\+ ?[Лл]"
_GAP = r"(?: ?[-–—] ?| )"
_MARKS = rf"-?{LETTER}+(?:-{LETTER}+)?"
_SUPERSCRIPT = "[⁰¹²³⁴-⁹]"
_SIGN = re.compile(
    rf"(?P<letter>{_SERIAL}|{LETTER})(?:(?P<gap>{_GAP})?(?P<digits>[0-9]{{1,6}}))?"
    rf"(?(digits)|(?:-|(?!{LETTER})))(?P<marks>{_MARKS})?(?P<edition>{_SUPERSCRIPT}{{1,2}})?"
)
_BASE = re.compile(rf"{LETTER}[ -]?[0-9]{{2,3}}(?![0-9])")
SIGN_IN_TEXT = (
    rf"(?:(?<![^\s/,;:—–])(?:{_SERIAL}[0-9]*|{LETTER}{_GAP}?[0-9]{{2,4}}|[A-Z][0-9]|[ЪЫ])"
    rf"(?:(?!{VOLUME_WORD}\.? ?[0-9]){_MARKS})?{_SUPERSCRIPT}*(?![0-9]))"
)
"""A pattern for a sign among other words, where less passes for one than `read_sign` takes."""


def read_sign(text: str) -> Sign | None:
    """Reads a sign as people write it: `Б 26`, `Б-26`, `з-23`, `М50Н`, `Г65-об`, `М50х²`, `+Л2`."""
    match = _SIGN.fullmatch(text.strip(" ."))
    if not match:
        return None
    letter, digits = match["letter"].upper().replace(" ", ""), match["digits"] or ""
    lengths = (
        range(7) if letter == SERIAL else (0,) if letter in "ЪЫЬ" and not digits else range(2 - letter.isascii(), 5)
    )
    if len(digits) not in lengths or (len(letter) > 1 and letter != SERIAL):
        return None
    marks = (match["marks"] or "").replace("-", "")
    split = next((place for place, mark in enumerate(marks) if not mark.isupper()), len(marks))
    edition = int(match["edition"].translate(_FROM_SUPERSCRIPT)) if match["edition"] else None
    return Sign(letter, digits, marks[:split], marks[split:].lower(), edition, bool((match["gap"] or "").strip()))


def is_sign(text: str) -> bool:
    """Whether a text with nothing to say what it is can only be a sign."""
    sign = read_sign(text)
    return bool(sign and (len(sign.digits) > 1 or sign.letter == SERIAL))


def opening_sign(text: str) -> Sign | None:
    """The letter and number that a text begins with, whatever follows them."""
    match = _BASE.match(text)
    return read_sign(match[0]) if match else None


@lru_cache(maxsize=4096)
def stored_sign(text: str) -> Sign:
    """Reads back what `str(sign)` wrote."""
    return read_sign(text) or (Sign("", text) if text.isdigit() else Sign(text))


def as_printed(sign: Sign, edition: Edition, latin: bool = False) -> Sign:
    """The sign with look-alike letters put into the book's own script, and the edition's hyphen."""
    twins = TO_LATIN if latin else TO_CYRILLIC
    letter = sign.letter if sign.letter == SERIAL else sign.letter.translate(twins)
    if letter.isascii() != latin:
        return replace(sign, hyphen=letter in edition.hyphen_after)
    capital, small = sign.capital.translate(twins), sign.small.translate(twins)
    return Sign(letter, sign.digits, capital, small, sign.edition, bool(letter) and letter in edition.hyphen_after)


def place_key(sign: Sign, with_longer: bool = False) -> str:
    """A sign's place on the shelf: its letter and number. Only books of one class and one place can collide.

    It sorts by letter, then by the digits as a decimal fraction (ru-1948 31). Volume numbers open a class, and +Л
    closes it. `with_longer` gives what the places of Г27 and Г275, or of every +Л, begin with.
    """
    return _place_key(sign.letter, sign.digits, with_longer)


@lru_cache(maxsize=4096)
def _place_key(letter: str, digits: str, with_longer: bool) -> str:
    if letter == SERIAL:
        return "3" if with_longer and not digits else f"3{digits or '1':0>6} "
    if not letter:
        return f"1{digits:0>6} "
    start = f"2{collate(letter.lower())}{digits}"
    return start if with_longer and digits else f"{start} "


def shelf_key(sign: Sign, part_key: str = "", tie: str = "") -> str:
    """Sorts signs as they stand. `tie` orders different books that carry the very same sign."""
    marks = collate(f"{sign.capital.lower()} {sign.small} {tie}")
    return f"{place_key(sign)}{marks}\x01{part_key}\x01{sign.edition or 0:02}"


def serial_number(sign: Sign) -> int:
    """1 for +Л and 2 for +Л2; 0 for a sign of any other kind."""
    return int(sign.digits or 1) if sign.letter == SERIAL else 0


def with_serial_number(sign: Sign, number: int) -> Sign:
    return replace(sign, digits=str(number) if number > 1 else "")


def comes_from(sign: Sign, plain: Sign) -> bool:
    """Whether a sign is the table's plain one, but for what a shelf adds to it: marks, or a serial number."""
    return sign is plain or sign.letter == plain.letter == SERIAL or place_key(sign) == place_key(plain)
