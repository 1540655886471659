"""Takes out of a message what its shape shows to be neither author, title nor class."""

import re
from typing import NamedTuple

from authorsign.filing import CONTRIBUTOR, EDITOR, NO_AUTHOR
from authorsign.lookup import find_row, table_for
from authorsign.model import Edition
from authorsign.reading.years import PRINTED_IN
from authorsign.shelf import is_class
from authorsign.text import LETTER, WORD, fold, phrases, word_table

SIGN = r"(?<![^\s,;/])(?:[А-ЯІЇЄҐABCEHKMOPTX][ -]?|[30]-)[0-9]{2,3}[а-яА-Я]?(?![^\s,;/])"
REQUEST = phrases("requests")
_AS_LETTER = str.maketrans("ABCEHKMOPTX30", "АВСЕНКМОРТХЗО")
_LOCAL_PREFIXES = "ДК"
_SHAPES = re.compile("|".join([*(row["pattern"] for row in word_table("shapes")), PRINTED_IN]), re.I)
_THANKS = re.compile(rf"(?<![; ,.!?—–-])[ ,.!?—–-]++{phrases('thanks')}(?:[ ,.!]+{REQUEST}){{0,4}}[ .!?)]*$", re.I)
_GREETING = re.compile(rf"^(?=[^;]{{8}})(?:{REQUEST}\b[ ,.!:]*){{1,4}}; (?=[^;]+; \D)", re.I)
_INITIALS = rf"(?:{LETTER}{{1,2}}\. ?)"
_NAME = rf"(?:{_INITIALS}{{1,3}}{WORD.pattern}(?:-\w+)?|[\w'-]+,? {_INITIALS}{{1,3}})"
_FROM = r"(?:(?:с|со|з|із|от) \w+\.? ?)?"
# A credit reaches to the end of its names, or else of its field, or else it is one name before a title.
_CREDITED = rf":? ?{_FROM}(?:{_NAME}(?:(?:, ?| [иі] | та ){_NAME})*|[^;,()/:—–0-9]{{3,40}}(?=[;,()/]|$)|[\w-]+)"
_CREDIT = re.compile(
    rf"(?:(?:^|(?<=[,;./(])) ?| (?=\w+\.|[ву] |п[оі]д |за |п/))(?:(?P<editor>{EDITOR})|(?!^\w+ ){CONTRIBUTOR})"
    rf"(?(editor)(?<!^\w{{3}})|){_CREDITED}",
    re.I,
)
# A translator or an artist before the author, as a catalogue writes it: «Орлов И. (худ.), Бианки В.».
CREDITED_FIRST = re.compile(rf"^[^;,()0-9]{{3,40}}(?:, {_INITIALS}{{1,3}})? ?\({CONTRIBUTOR}\)(?=, \w)", re.I)


class Credits(NamedTuple):
    rest: str
    editors: str
    authorless: bool


def joined(before: str, after: str) -> str:
    """The text on both sides of something that was taken out."""
    left = before.rstrip(" ,;" if before.rstrip().endswith(";") else " ,;:/(—–-")
    right = after.lstrip(" ,;:./)—–")
    mark = "; " if ";" in before[len(left) :] + after[: len(after) - len(right)] else ", "
    return f"{left}{mark}{right}" if left and right else left or right


def without(pattern: re.Pattern[str], text: str) -> str:
    rest, end = "", 0
    for found in pattern.finditer(text):
        rest, end = joined(rest, text[end : found.start()]) if end else text[: found.start()], found.end()
    return joined(rest, text[end:]) if end else text


def shapes_in(text: str) -> list[str]:
    """Less a row's number, which is of the list and not of the book."""
    return [found[0].strip() for found in _SHAPES.finditer(text) if found.start()]


def without_shapes(text: str) -> str:
    return without(_SHAPES, _THANKS.sub("", _GREETING.sub("", text))) or text


def take_credits(text: str) -> Credits:
    """Editors, illustrators and the like, and the words that say that there is no author."""
    editors = next((found for found in _CREDIT.finditer(text) if found["editor"]), None)
    rest = without(_CREDIT, without(CREDITED_FIRST, text))
    unsigned = without(re.compile(NO_AUTHOR, re.I), rest)
    if not any(map(str.isalnum, unsigned)):
        return Credits(text, "", False)
    opens = editors is not None and not editors.start()
    return Credits(unsigned, editors[0].strip() if editors else "", opens or unsigned != rest)


def plain_sign(written: str) -> str:
    return written[0].translate(_AS_LETTER) + re.sub("[^0-9]", "", written[1:])


def take_sign(text: str, edition: Edition) -> tuple[str, str]:
    """The text without the author sign that was copied with it, and that sign."""
    table = table_for(edition, None)
    for found in list(re.finditer(SIGN, text))[:4]:
        sign, before, after = plain_sign(found[0]), text[: found.start()], text[found.end() :]
        words = [fold(word) for word in WORD.findall(f"{before} {after}") if fold(word[0]) == fold(sign[0])]
        rows = [find_row(table, word) for word in words if table and len(word) > 1]
        previous = re.split("[ ;]", before.strip(" ,;/"))[-1]
        under_class = is_class(previous, letters=False) and (len(previous) > 1 or ";" in before) and sign[0] != "Я"
        apart = before.rstrip()[-1:] in ",;" and (after[:1] in ",;" or found[0].isalnum())
        fits = any(row and row.number == sign[1:3] for row in rows)
        if fits or under_class or (apart and words and len(sign) == 3 and sign[0] not in _LOCAL_PREFIXES):
            return joined(before, after) or text, sign
    return text, ""
