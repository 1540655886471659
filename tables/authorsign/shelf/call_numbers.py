"""Reads call numbers as people copy them from spines."""

import re
from dataclasses import dataclass, replace

from authorsign.filing import GRADE_WORD, VOLUME_WORD, Part, first_volume, read_part
from authorsign.lookup import DEFAULT, edition_named
from authorsign.model import Sign
from authorsign.shelf.classes import MOST_CHARACTERS, class_key, is_class, normal_class
from authorsign.shelf.signs import SIGN_IN_TEXT, as_printed, opening_sign, read_sign, shelf_key
from authorsign.text import CYRILLIC, LETTER, clean

_NUMBER = r"[0-9]{1,4}(?:[-–—][0-9]{1,4})?[абвabc]?"
_GRADE = rf"[0-9]{{1,2}}(?:[-–—][0-9]{{1,2}})? ?{GRADE_WORD}\.?"
_ISSUE = rf"(?:[0-9]{{4}} )?№ ?{_NUMBER}"
# Without its dot, a one-letter word before two digits is the next sign: «Т53 Т54».
_LEVEL = rf"(?i:(?:{VOLUME_WORD}|{GRADE_WORD})(?:\. ?| ?(?=[0-9]\b)|(?<=\w\w) ?){_NUMBER}|{_ISSUE}|{_GRADE})"
_NAMED_PART = rf"(?:[ ,/]*{_LEVEL}(?![0-9])(?:\.(?= ))?)++"
_BARE_PART = r"[0-9]{1,3}(?:[-–—][0-9]{1,3})?[абвabc]?"
_CALL_NUMBER = re.compile(rf"(?P<before>.*?)(?P<sign>{SIGN_IN_TEXT})(?P<part>{_NAMED_PART}|[ /]+{_BARE_PART})?\.?")
_ANY_SIGN = re.compile(rf"{SIGN_IN_TEXT}(?:{_NAMED_PART})?(?![^\s,;/])")
_CLASS_ENDINGS = tuple("0123456789)")
_SEPARATORS = " /,;:—–-"
_PIECES = re.compile(rf"[;\n]|, (?!(?i:{VOLUME_WORD}\. ?[0-9]|{_GRADE}))|,(?={LETTER}[ -]?[0-9])")


@dataclass(frozen=True, slots=True)
class CallNumber:
    text: str
    class_index: str
    sign: Sign
    part_key: str = ""
    irregular: bool = False

    @property
    def key(self) -> tuple[str, str]:
        return class_key(self.class_index), shelf_key(self.sign, self.part_key)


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


def without_sign(text: str) -> str:
    """A class without the sign that was typed after it. In capitals, Я73 may still be a part of the class."""
    before, written = class_and_sign(text)
    has_sign = CYRILLIC.match(written) and written[0].isupper() and written[0] != "Я" and read_sign(written)
    return before if has_sign and before.endswith(_CLASS_ENDINGS) else text


def recorded_sign(text: str, expected: Sign) -> Sign | None:
    """The sign in a catalogue's field for it. A bare number is one only where a volume stands in for the sign."""
    if text.isdecimal() and not expected.letter:
        return Sign("", text[:6])
    parts = split_call_number(text)
    return read_sign(text) or (parts[1] if parts else opening_sign(text))


def part_after_sign(text: str) -> Part:
    """The numbering that ends a call number."""
    match = _match(text)
    return read_part(match["part"].lstrip(" ,/")) if match and match["part"] else Part()


def _match(text: str) -> re.Match[str] | None:
    match = _CALL_NUMBER.fullmatch(text) if len(text) <= 1100 else None
    return match if match and not _qualifies_class(match["before"], match["sign"]) else None


def _qualifies_class(before: str, sign: str) -> bool:
    """The я73 of «28 я73» is BBK's division for a textbook, and so a part of the class."""
    return bool(re.match("я[0-9]", sign)) and before.rstrip().endswith(_CLASS_ENDINGS)


def read_call_numbers(text: str) -> list[CallNumber]:
    """Every call number in a text, whether they come one a line, with commas, with spaces or class over sign."""
    pieces = [piece.strip() for piece in _PIECES.split(clean(text)) if piece.strip()]
    found: list[CallNumber] = []
    above = ""
    for place, piece in enumerate(pieces):
        following = split_call_number(pieces[place + 1]) if place + 1 < len(pieces) else None
        if following and not following[0] and is_class(piece) and not split_call_number(piece):
            above = piece
        elif found and not found[-1].part_key and _is_third_line(piece, under_class=bool(above)):
            found[-1] = replace(found[-1], text=f"{found[-1].text} {piece}", part_key=read_part(piece).key)
        else:
            class_index = above
            for part in _several(piece, alone=len(pieces) == 1):
                found.append(_call_number(part, class_index))
                class_index = found[-1].class_index
    # A lone Latin K or A among Cyrillic signs was typed on the wrong keyboard.
    latin = any(as_printed(one.sign, edition_named(DEFAULT)).letter.isascii() and one.sign.letter for one in found)
    if latin or not CYRILLIC.search(text):
        return found
    return [replace(one, sign=as_printed(one.sign, edition_named(DEFAULT))) for one in found]


def _is_third_line(piece: str, under_class: bool) -> bool:
    if re.fullmatch(_BARE_PART, piece):
        return under_class
    return bool(re.fullmatch(rf"{_NAMED_PART}\.?", piece)) and not split_call_number(piece)


def _several(piece: str, alone: bool) -> list[str]:
    signs = [match for match in _ANY_SIGN.finditer(piece) if not _ends_class(piece[: match.start()], match[0])]
    if len(signs) < (2 if alone else 3):
        return [piece]
    starts = [0, *(match.end() for match in signs[:-1])]
    return [piece[start:end].strip(" /") for start, end in zip(starts, [*starts[1:], len(piece)], strict=True)]


def _ends_class(before: str, sign: str) -> bool:
    """In a row of signs, what comes straight after a sign is the next one."""
    if not _qualifies_class(before, sign):
        return False
    previous = _match(before.rstrip())
    return not previous or bool(previous["part"])


def _call_number(text: str, class_above: str) -> CallNumber:
    if parts := split_call_number(text):
        before, sign, _ = parts
        irregular = bool(before) and not is_class(before) and not any(map(str.isdigit, before))
    else:
        # Place it by what can be made out: a leading class, then the first letter and the digits after it.
        lead = re.match(r"[0-9][^\s/]*", text)
        before, irregular = lead[0] if lead else "", True
        rest = re.search(rf"({LETTER})[ -]?([0-9]*)", text[len(before) :])
        sign = Sign(rest[1].upper(), rest[2]) if rest else Sign("")
    shown = text if before or not class_above else f"{class_above} {text}"
    class_index = normal_class((before or class_above)[:MOST_CHARACTERS])
    return CallNumber(shown, class_index, sign, part_after_sign(text).key, irregular)
