"""The grammar of a bibliographic record."""

import re
from typing import NamedTuple

from authorsign.filing import CONTRIBUTOR, EDITOR, is_people, numbering_in, read_heading
from authorsign.reading.shapes import shapes_in, take_credits
from authorsign.text import LETTER, clean, language_of

_YEAR = r"(?:1[5-9]|20)[0-9]{2}\b"
_NEXT_AREA = r"\. ?[—–-] |\. [А-ЯІЇЄ]\w*\.? ?:"
"""What follows a colon is a subtitle, and no publisher, if this comes before the year."""
# «— М. : Малыш, 1985», «— Минск, 2011», or an old card's «. М., «Малыш», 1970»
IMPRINT = re.compile(
    rf"(?:[.\]] ?[—–-]+ ?| [—–-]+ |\. (?=\w+\.? ?:)|, (?=(?:М|Л|К|СПб)\.(?! ?[А-ЯЁІЇЄ][^,]*:)))"
    rf"(?:[^\W\d][\w. -]{{0,24}}; ?){{0,2}}"
    rf"[А-ЯІЇЄA-Z\[][\w. /\]-]{{0,24}}"
    rf"(?::(?:(?!{_NEXT_AREA})[^/]){{2,90}}?[,.]|(?<=\.),|(?<=\w),(?= ?{_YEAR}\.)) ?\[?{_YEAR}"
    rf"|(?<=\w{{3}})\. (?:[МЛКС]|СПб)\., (?:[^;,/]{{2,40}}, )?{_YEAR}"
)
SLASH = re.compile(rf" ?//| /(?! ?[0-9])|(?<=[\w.\]»”])/ ?(?={LETTER}{{1,5}}\.)")
_CREDITED = re.compile(rf" ?\[?(?:{EDITOR}|{CONTRIBUTOR})", re.I)
_MOST_IN_A_STATEMENT = 300


class Record(NamedTuple):
    head: str
    """The heading, if it has one, and the title."""
    named: str
    """The authors after the slash."""
    numbering: list[str]


def is_record(text: str) -> bool:
    """Whether a text is one line with a title and then an imprint or a statement of responsibility."""
    line = clean(text)
    if "\n" in line:
        return False
    if IMPRINT.search(line, 1):
        return True
    slash = SLASH.search(line, 1)
    if not slash or "//" in slash[0] or ";" in line[: slash.start()].replace(" ; ", ""):
        return False
    statement = line[slash.end() :][:_MOST_IN_A_STATEMENT]
    return bool(_CREDITED.match(statement) or authors_in_statement(statement, language_of(line, "ru")))


def details_in(text: str) -> list[str]:
    """What the reader passes over and a library may want kept: the imprint, a price, an inventory number, an ISBN."""
    imprint = IMPRINT.search(line := clean(text))
    after = line[imprint.end() :] if imprint else line
    return [*([imprint[0].strip(" .,]—–-")] if imprint else []), *shapes_in(after)]


def read_record(text: str, language: str) -> Record | None:
    slash, imprint = SLASH.search(text), IMPRINT.search(text)
    if slash and not (imprint or re.search(rf"\b{LETTER}{{1,5}}\.|{_YEAR}", text[slash.end() :])):
        slash = None
    area = min(filter(None, (slash, imprint)), key=re.Match.start, default=None)
    if not area or (not imprint and ";" in text[: area.start()].replace(" ; ", "")):
        return None
    head = re.sub(r" ?\[[^\[\]]{1,30}\]", "", text[: area.start() + area[0].startswith(("]", "."))])
    head, *subtitle = re.split(r" : |: (?=[а-яіїє])|(?<=[^.]): ", head, maxsplit=1)
    named = text[area.end() : imprint.start() + 1 if imprint else None] if area is slash and "//" not in area[0] else ""
    if not any(map(str.isalnum, head)):
        return None
    numbering = numbering_in(f"{' '.join(subtitle)} {text[area.start() :]}")
    return Record(head, authors_in_statement(named, language), numbering)


def authors_in_statement(text: str, language: str) -> str:
    """Those with whom the text after a record's slash opens, unless they are editors or too many to be listed."""
    named = re.split(r" ?;|\. ?[—–-] ", text)[0].strip(" []")
    named = named.rstrip(".") if re.search(r"\w{3}\.$", named) else named
    named = "" if re.match(EDITOR, named, re.I) else named
    named = take_credits(f"Title, {named}").rest.removeprefix("Title").strip(" ,")
    return named if is_people(named, language) and not read_heading(named, language).et_al else ""
