"""Tells names of people from other text, and finds them in titles."""

import re

from authorsign.filing.headings import read_heading
from authorsign.filing.names import PARTICLES, Person
from authorsign.text import (
    FUNCTION_WORDS,
    LATIN,
    LETTER,
    WORD,
    capitalised,
    is_feminine_name,
    name_forms,
    surname_by_ending,
    traits,
)

_NOT_IN_A_NAME = re.compile(r'[0-9!?:«»"„“”—–+=<>]| - ')
_BRACKETS = re.compile(r"\([^()]{0,80}\)")
_TITLE_TOKEN = re.compile(rf"{LETTER}+(?:['-]{LETTER}+)*\.?|[^\w\s]")


def is_people(text: str, language: str) -> bool:
    """Whether a text with nothing to say what it is consists of the names of people."""
    if len(text) > 400 or _NOT_IN_A_NAME.search(_BRACKETS.sub("", text)):
        return False
    heading = read_heading(text, language)
    people = heading.people
    if not people or heading.corporate or len({person.abbreviated for person in people}) > 1:
        return False
    dotted = bool(re.search(rf"\b{LETTER}{{1,2}}\.", text))
    if len(people) > 1 and not people[0].abbreviated and len({len(person.words) > 1 for person in people}) > 1:
        return False
    if len(people) > 1 and not dotted and not any(traits(p.surname, language).surname_like for p in people):
        return False  # «Руслан и Людмила»
    return all(_is_name(person, dotted or bool(re.search(rf", ?{LETTER}$", text)), language) for person in people)


def may_be_people(text: str, language: str) -> bool:
    """The lower bar for a text that stands where an author would: before a dash, a comma or a quoted title."""
    if is_people(text, language):
        return True
    words = WORD.findall(text)
    if not 0 < len(words) <= 3 or _NOT_IN_A_NAME.search(text):
        return False
    return all(traits(word, language).name_like or traits(word, language).place for word in words)


def _is_name(person: Person, dotted: bool, language: str) -> bool:
    words = [word for word in person.words if word.lower() not in PARTICLES]
    found = [traits(word, language) for word in words]
    if not 0 < len(words) <= 4 or len(person.initials) > 4:
        return False
    first, last = found[0], found[-1]
    if person.abbreviated:
        if len(words) > 1:
            middle_initial = len(words) == 2 and person.given == words[0] and not last.given
            return all(word.name_like for word in found) and (first.given or middle_initial)
        if dotted:
            return True
        # Without dots, «О Гоголе» and «Я познаю» must not pass for initials.
        return first.surname or (
            first.name_like and not first.common and (first.ending > 0 or len(person.initials) > 1)
        )
    if any(word.lower() in FUNCTION_WORDS for word in words[: -1 if first.given and not first.weak_given else None]):
        return False
    if len(words) == 1:
        return first.surname or first.place or (first.name_like and not (first.given and first.common))
    if LATIN.match(words[0]):
        return len(words) == 2 and bool(LATIN.match(words[1]))
    if any(word.patronymic for word in found[1:]) and any(word.given for word in found):
        return len(words) <= 3 and (first.name_like or last.patronymic) and (last.name_like or last.nominative)
    if first.given and not first.weak_given:
        if len(words) == 2:
            return last.name_like or last.nominative or not last.common
        # A surname's ending in the middle ends the name, unless it is a Bulgarian patronymic.
        middle = [word for word in found[1:-1] if not word.given]
        ended = any(word.ending == 2 or (word.surname_like and not last.surname) for word in middle)
        return all(word.name_like for word in found) and (not ended or (language == "bg" and last.ending > 0))
    if language == "bg" and len(words) == 2 and last.ending == 2 and not words[1].lower().endswith(("ски", "ска")):
        return True  # Bulgarian has no genitive, so this is not «Словарь Ожегова»
    if not all(word.name_like for word in found):
        return len(words) == 2 and last.given and not last.weak_given and (first.place or not first.common)
    if first.surname_like and not first.given and language != "bg":
        return all(word.given for word in found[1:]) or (len(words) == 2 and not last.known and not first.ending)
    if any(word.ending == 2 and not word.given for word in found[1:-1]) and not last.ending:
        return False
    if any(word.given or word.surname_like or word.ending == 2 for word in found):
        return not (last.common and not (last.given or last.surname)) or (language == "bg" and last.ending == 2)
    return language != "bg" and len(words) <= 3


def person_as_title(title: str, language: str) -> Person | None:
    """The person whose name is the whole of a title."""
    if " " not in title and "." not in title.rstrip("."):
        return None
    people = read_heading(title, language).people if is_people(title, language) else ()
    if len(people) != 1:
        return None
    named = people[0].abbreviated or any(traits(word, language).given for word in people[0].words)
    return people[0] if named or traits(people[0].surname, language).ending == 2 else None


def people_in_title(title: str, language: str) -> list[Person]:
    """The people that a title mentions, in the nominative, likeliest first."""
    tokens = _TITLE_TOKEN.findall(title)[:60]
    ranked: list[tuple[int, Person]] = []
    forenames: list[str] = []
    feminine: bool | None = None
    for place, token in enumerate(tokens):
        word = token.rstrip(".")
        found = traits(word, language) if word else None
        if len(word) == 1 and token[-1] == "." and word.isalpha():
            forenames.append(token.upper())
            continue
        if not found or len(word) < 3 or word.lower() in FUNCTION_WORDS:
            forenames, feminine = [], None
            continue
        if (stem := re.sub("[иі]ана$", "", word.lower())) != word.lower() and traits(stem, language).surname:
            word, found = stem, traits(stem, language)  # «Лермонтовиана»
        given = name_forms(word, language, "Name")
        surnames = name_forms(word, language, "Surn", feminine)
        next_word = tokens[place + 1].rstrip(".") if place + 1 < len(tokens) else ""
        if forenames and name_forms(word, language, "Patr") and len(next_word) > 2:
            forenames.append(word)
            continue
        if given and not (forenames and (surnames or len(next_word) < 3)):
            if not found.weak_given:
                ranked.append((3, Person(given[0])))
            feminine = is_feminine_name(word, language) if not forenames else feminine
            forenames.append(given[0])
            continue
        if language == "bg" and found.ending:
            surnames = []
        by_ending = surname_by_ending(word, language, feminine) if not found.common or forenames else None
        introduced = bool(forenames) and (found.name_like or found.nominative or not found.common)
        candidates = surnames[:2] or ([by_ending] if by_ending else [capitalised(word)] if introduced else [])
        initials = "".join(name[0].upper() for name in forenames)
        first_name = forenames[0] if forenames and forenames[0][-1] != "." else ""
        if candidates and forenames:
            ranked = [item for item in ranked if item[1].surname not in forenames]
        rank = 0 if forenames else 2 if found.common else 1
        ranked += [(rank + 3 * other, Person(name, initials, first_name)) for other, name in enumerate(candidates)]
        forenames, feminine = [], None
    people: dict[str, Person] = {}
    for _, person in sorted(ranked, key=lambda item: item[0]):
        people.setdefault(person.surname, person)
    return list(people.values())[:4]
