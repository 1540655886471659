"""The parts of one call number, as people and catalogues write it."""

import re
from functools import lru_cache
from itertools import islice

from authorsign.filing import GRADE_WORD, VOLUME_WORD, Part, first_volume, read_part
from authorsign.model import Sign
from authorsign.shelf.class_grammar import is_class
from authorsign.shelf.signs import SIGN_IN_TEXT, opening_sign, read_sign
from authorsign.text import CYRILLIC

_NUMBER = r"[0-9]{1,4}(?:[-–—][0-9]{1,4})?[абвabc]?"
_GRADE = rf"[0-9]{{1,2}}(?:[-–—][0-9]{{1,2}})? ?{GRADE_WORD}\.?"
_ISSUE = rf"(?:[0-9]{{4}} )?№ ?{_NUMBER}"
# Without its dot, a one-letter word before two digits is the next sign: «Т53 Т54».
_LEVEL = rf"(?i:(?:{VOLUME_WORD}|{GRADE_WORD})(?:\. ?| ?(?=[0-9]\b)|(?<=\w\w) ?){_NUMBER}|{_ISSUE}|{_GRADE})"
NAMED_PART = rf"(?:[ ,/]*{_LEVEL}(?![0-9])(?:\.(?= ))?)++"
BARE_PART = r"[0-9]{1,3}(?:[-–—][0-9]{1,3})?[абвabc]?"
_CALL_NUMBER = re.compile(rf"(?P<before>.*?)(?P<sign>{SIGN_IN_TEXT})(?P<part>{NAMED_PART}|[ /]+{BARE_PART})?\.?")
_SIGN = re.compile(SIGN_IN_TEXT)
_COPY = re.compile(r" \([0-9]{1,3}\)$")
_CLASS_ENDINGS = tuple("0123456789)")
_SEPARATORS = " /,;:—–-"


def split_call_number(text: str) -> tuple[str, Sign, int | None] | None:
    """The text before the sign that ends it, that sign, and the volume after it."""
    match = _match(text)
    sign = read_sign(match["sign"]) if match else None
    if not match or not sign:
        return None
    return match["before"].rstrip(_SEPARATORS), sign, first_volume(part_after_sign(text).levels)


def class_and_sign(text: str) -> tuple[str, str]:
    """What stands before a sign, and the sign with its numbering, as they are written. The sign may be missing."""
    parts = split_call_number(text)
    return (parts[0], text.removeprefix(parts[0]).strip(_SEPARATORS)) if parts else (text, "")


def shelf_mark(text: str) -> tuple[str, str]:
    """As `class_and_sign`, for a catalogue's field, where a room or a copy's number may follow: «025.4 Ч-56 / Р»."""
    whole = class_and_sign(text)
    if whole[1] and (not whole[0] or is_class(whole[0])):
        return whole
    for sign in islice(_SIGN.finditer(text[:200]), 4):
        before = text[: sign.start()].rstrip(_SEPARATORS)
        is_whole = any(map(str.isdigit, sign[0])) and not re.match(r"[.(][0-9]", text[sign.end() :])
        # In «Д 84 Г58» the first such shape is a prefix and a class.
        opens_a_class = not before and _SIGN.search(text, sign.end())
        if is_whole and not opens_a_class and not qualifies_class(before, sign[0]) and read_sign(sign[0]):
            return before, text[sign.start() :]
    return whole


@lru_cache(maxsize=1024)
def without_sign(text: str) -> str:
    """A class without the sign that was typed after it. In capitals, Я73 may still be a part of the class."""
    before, written = class_and_sign(text)
    has_sign = CYRILLIC.match(written) and written[0].isupper() and written[0] != "Я" and read_sign(written)
    return before if has_sign and before.endswith(_CLASS_ENDINGS) else text


def recorded_sign(text: str, expected: Sign) -> Sign | None:
    """The sign in a catalogue's field for it. A bare number is one only where a volume stands in for the sign."""
    if text.isdecimal() and not expected.letter:
        return Sign("", text[:6])
    parts, opening = split_call_number(text), _SIGN.match(text)
    return (
        read_sign(text) or (parts[1] if parts else None) or (read_sign(opening[0]) if opening else opening_sign(text))
    )


def part_after_sign(text: str) -> Part:
    """The numbering that ends a call number, but for a copy's number in brackets."""
    match = _match(_COPY.sub("", text))
    return read_part(match["part"].lstrip(" ,/")) if match and match["part"] else Part()


def _match(text: str) -> re.Match[str] | None:
    match = _CALL_NUMBER.fullmatch(text) if len(text) <= 1100 else None
    return match if match and not qualifies_class(match["before"], match["sign"]) else None


def qualifies_class(before: str, sign: str) -> bool:
    """The я73 of «28 я73» is BBK's division for a textbook, and so a part of the class."""
    return bool(re.match("я[0-9]", sign)) and before.rstrip().endswith(_CLASS_ENDINGS)
