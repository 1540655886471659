"""The ways in which a page writes a name."""

import re

from authorsign.filing import PARTICLES, is_listed_surname, is_people, read_heading
from authorsign.reading.page_words import CAPITAL, CREDIT, KIND, SMALL, STOP
from authorsign.text import WORD, in_dictionary

_CLOSING_NAME = re.compile(rf" {CAPITAL}\w*\.? ?{CAPITAL}[\w-]*\.?$")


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


def name_in(line: str, language: str) -> str:
    """Empty unless the whole line is a name."""
    text = " ".join(re.sub(r"[„“”\"]|(?<!\S)\S?[0-9/]\S?$", " ", line).split())
    if names_people(text, language):
        return as_a_name(text)
    *others, last = text.strip(" .").split() or [""]
    # Alone, or after a forename that was misread, only a well-known surname shows that the line is a name.
    is_known = last[:1].isupper() and is_listed_surname(last) and len(others) < 2 and not KIND.match(text)
    is_a_name = is_known and not any(map(in_dictionary, others)) and read_heading(as_a_name(last), language).people
    return as_a_name(last) if is_a_name else ""


def name_and_title(text: str, language: str) -> tuple[str, str] | None:
    """«Василий Ажаев. Далеко от Москвы», «Платон. Диалоги»."""
    name, *title = STOP.split(text, maxsplit=1)
    is_a_name = title and (names_people(name, language) or is_listed_surname(name))
    return (name, title[0]) if is_a_name else None


def leads_on(text: str) -> bool:
    """The name on the next line belongs to this one."""
    return text.endswith((",", ":")) or bool(CREDIT.search(text) and not _CLOSING_NAME.search(text))
