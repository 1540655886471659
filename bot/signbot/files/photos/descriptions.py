"""What a page may say that its book is, and the ways in which a page writes a name and a title."""

import re
from typing import NamedTuple

from authorsign import Book
from authorsign.filing import CONTRIBUTOR, EDITOR, PARTICLES, is_listed_surname, is_people, with_capitals
from authorsign.text import WORD, capitalised, phrases, roman_value
from signbot.files.photos.lines import Line
from signbot.files.photos.slips import CAPITAL, SMALL

STOP = re.compile(r"(?<=\w{3})\. ")
AUTHORS = re.compile(r"автор[ыи]?\b(?!-)[ :;.—–]*", re.I)
CREDIT = re.compile(rf"\b{phrases('page-credits')}|{EDITOR}|{CONTRIBUTOR}", re.I)
EDITED = re.compile(
    r"\b(?:сост[.а]|упоряд|уклад|съст[.а]|п[оі]д (?:общ\w+\.? )?ред|за (?:заг\. )?ред|и др\.|та ін\.)", re.I
)
KIND = re.compile(rf"\b{phrases('page-kinds')}\b(?!,? (?-i:{CAPITAL})\w)", re.I)
TRADE = re.compile(rf"\b{phrases('page-trade')}|\b(?:ООО|[ОЗ]АО|Е?ООД|ТОВ)\b|\bц[еі]на [0-9]", re.I)


class Description(NamedTuple):
    book: Book
    weight: float
    """How much its place and its form speak for it, before any witness is heard."""
    lines: tuple[Line, ...]
    """Those that it was read from."""
    card: tuple[Line, ...] = ()
    """The whole paragraph, if it is a catalogue card."""


def as_a_name(text: str) -> str:
    """«ЮРЛОВ П.С.» as «Юрлов П.С.»."""

    def written(word: re.Match[str]) -> str:
        is_shouted = len(word[0]) > 1 and word[0][1:].isupper()
        if is_shouted and word.start() and word[0].lower() in PARTICLES:
            return word[0].lower()
        return word[0].capitalize() if is_shouted else word[0]

    name = WORD.sub(written, text.strip(" ,:;—–-"))
    return re.sub(rf"(?<=\w{{3}})\.$|(?<= {SMALL}{{2}})\.$", "", name)


def names_people(text: str, language: str) -> bool:
    words = [word for word in WORD.findall(as_a_name(text)) if word.lower() not in PARTICLES and word not in "иі"]
    is_written_so = len(words) > 1 and all(word[0].isupper() for word in words) and max(map(len, words)) > 1
    return is_written_so and not CREDIT.search(text) and is_people(as_a_name(text), language)


def name_and_title(text: str, language: str) -> tuple[str, str] | None:
    """«Василий Ажаев. Далеко от Москвы», «Платон. Диалоги»."""
    name, *title = STOP.split(text, maxsplit=1)
    is_a_name = title and (names_people(name, language) or is_listed_surname(name))
    return (name, title[0]) if is_a_name else None


def as_a_title(text: str) -> str:
    """Print sets a title in capitals, and a card its first word."""
    text = text.strip(" ,:;/—–-")
    text = re.sub(r"(?<=\w{3})\.$", "", text)
    first, _, rest = text.partition(" ")
    if sum(map(str.isupper, text)) > 2 * sum(map(str.islower, text)):
        small = WORD.sub(lambda word: word[0] if _is_roman(word[0]) else word[0].lower(), text)
        return with_capitals(Book("", small)).title
    return f"{first.capitalize()} {rest}" if first.isupper() and len(first) > 4 else capitalised(text)


def _is_roman(word: str) -> bool:
    return len(word) > 1 and bool(roman_value(word))
