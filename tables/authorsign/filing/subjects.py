"""Finds the people whom a title names."""

import re
from functools import lru_cache

from authorsign.filing.headings import read_heading
from authorsign.filing.lists import authors
from authorsign.filing.names import Person
from authorsign.filing.people import is_people
from authorsign.text import (
    FUNCTION_WORDS,
    LETTER,
    WORD,
    capitalised,
    is_feminine_name,
    name_forms,
    surname_by_ending,
    traits,
)

_INITIAL = re.compile(rf"\b(?:{LETTER}{{1,2}}\.|[А-ЯІЇЄA-Z]{{1,2}}\b)")
_LONGEST_NAME = 5
_TITLE_TOKEN = re.compile(rf"{LETTER}+(?:['-]{LETTER}+)*\.?|[^\w\s]")


def person_as_title(title: str, language: str) -> Person | None:
    """The person whose name is the whole of a title. The hero of a folk tale is none."""
    if " " not in title and "." not in title.rstrip("."):
        return None
    written = WORD.findall(title)
    long_words = [word for word in written if len(word) > 3]
    is_a_phrase = len(long_words) > 3 and title[0].isupper() and sum(map(str.islower, long_words)) > 1
    if is_a_phrase or len(long_words) > _LONGEST_NAME:
        return None
    words = (traits(word, language) for word in written[:8])
    if not (_INITIAL.search(title) or any(word.forename or word.ending == 2 for word in words)):
        return None
    people = read_heading(title, language).people if is_people(title, language) else ()
    if len(people) != 1 or authors().is_anonymous(title):
        return None
    named = people[0].abbreviated or any(traits(word, language).forename for word in people[0].words)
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
        if candidates and forenames:
            ranked = [item for item in ranked if item[1].surname not in forenames]
        rank = 0 if forenames else 2 if found.common else 1
        ranked += [(rank + 3 * other, Person(name, tuple(forenames))) for other, name in enumerate(candidates)]
        forenames, feminine = [], None
    people: dict[str, Person] = {}
    for _, person in sorted(ranked, key=lambda item: item[0]):
        people.setdefault(person.surname, person)
    return list(people.values())[:4]


@lru_cache(maxsize=1024)
def in_nominative(name: str, language: str) -> str:
    """«Льва Толстого» as «Лев Толстой». A name that cannot be in another case comes back as it is."""
    words = name.split()
    feminine = words[-1].lower().endswith(("ой", "ої", "ую")) or is_feminine_name(words[0], language)
    plain = []
    for word in words:
        endings = ("й",) if word[-2:-1] in "аеиоу" else ("", "ь")
        stems = [word[:-1] + end for end in endings if len(word) > 3 and word.lower().endswith(("а", "я", "у"))]
        forms = [] if word is words[-1] else name_forms(word, language, "Name")
        forms += name_forms(word, language, "Surn", feminine)
        forms += [stem for stem in stems if not feminine and authors().match(stem, ()) != "no"]
        plain.append(forms[0] if forms else surname_by_ending(word, language, feminine) or word)
    return name if " ".join(plain).lower() == name.lower() else " ".join(plain)
