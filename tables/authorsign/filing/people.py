"""Weighs a text as the names of people."""

import re
from functools import lru_cache

from authorsign.filing.evidence import TOKEN, Clue, cases_of, score, title_clues, word_of, writing_of
from authorsign.filing.headings import Heading, is_body, read_heading
from authorsign.filing.names import PARTICLES, name_score

_BRACKETS = re.compile(r"\([^()]{0,80}\)")
_NOT_IN_A_NAME = re.compile(r'[0-9!?:«»"„“”—–+=<>]| - |^[IVXL]+ [а-яі]')
_LONGEST = 400


def heading_clues(text: str, heading: Heading, language: str, writing: str) -> list[Clue]:
    """What speaks for a heading, apart from the name of its first person."""
    if heading.corporate or not heading.people:
        return [("heading", ["body" if heading.corporate else "nobody"])]
    first, *others = heading.people[:4]
    words = [word for word in TOKEN.findall(text) if len(word) > 2 and word.lower() not in PARTICLES]
    features = [f"people {1 + len(others)}"]
    features += [f"{writing} {cases_of(words[:3])}"] if writing != "plain" else []
    features += ["et al"] if heading.et_al else []
    features += [f"initials {'dotted' if '.' in text else 'bare'}"] if first.abbreviated else []
    # Letters and words that the reading of the heading passed over.
    features += ["unused"] if len(words) > sum(len(person.words) for person in heading.people) else []
    clues: list[Clue] = [("heading", features)]
    for other in others:
        features.append(f"{len(first.words)} {first.abbreviated} with {len(other.words)} {other.abbreviated}")
        clues += [("coauthor", word_of(word, language).features) for word in other.words]
    return clues


def people_score(heading: Heading, language: str) -> float:
    return name_score(heading.people[0], language) if heading.people and not heading.corporate else 0.0


def heading_score(text: str, language: str, writing: str) -> float:
    heading = read_heading(text, language)
    return score(heading_clues(text, heading, language, writing)) + people_score(heading, language)


def rough_heading_score(text: str, language: str) -> float:
    """A quick estimate of `heading_score`, from the words alone."""
    return 0.0 if is_body(text, language) else sum(_as_a_name(word, language) for word in TOKEN.findall(text)[:3])


@lru_cache(maxsize=8192)
def _as_a_name(word: str, language: str) -> float:
    features = word_of(word, language).features
    return max(score([(role, features)]) for role in ("surname", "forename")) if len(word) > 2 else 0.0


def people_or_title(text: str, language: str) -> tuple[list[Clue], list[Clue]]:
    """The clues for each, where nothing says which of the two a text is."""
    words = TOKEN.findall(_BRACKETS.sub("", text)) or TOKEN.findall(text)
    writing = writing_of(words)
    people = [*heading_clues(text, read_heading(text, language), language, writing), ("heading", ["alone"])]
    return people, title_clues(words, language, writing)


@lru_cache(maxsize=256)
def is_people(text: str, language: str) -> bool:
    if len(text) > _LONGEST or _NOT_IN_A_NAME.search(_BRACKETS.sub("", text)):
        return False
    heading = read_heading(text, language)
    if not heading.people or heading.corporate:
        return False
    people, title = people_or_title(text, language)
    return score(people) + people_score(heading, language) > score(title)
