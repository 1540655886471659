"""The log-linear model: a reading's score is the sum of the weights of its named features."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import repeat
from sys import intern
from typing import NamedTuple

from authorsign.filing.lists import authors
from authorsign.text import FUNCTION_WORDS, Traits, data_table, traits

Clue = tuple[str, Sequence[str]]
"""The role that a word or a span plays in a reading, and its features. Each role has weights of its own."""

TOKEN = re.compile(r"[^\W_]+(?:['-][^\W_]+)*")
_TRAITS = ("given", "weak_given", "forename", "surname", "patronymic", "place", "nominative", "declined_name")
_LONG_WORD = 9
_ZEROS = repeat(0.0)


class Word(NamedTuple):
    kind: str
    """The one thing that it most likely is, for the features that pair it with its neighbours."""
    features: tuple[str, ...]
    traits: Traits


@cache
def weights() -> dict[str, dict[str, float]]:
    by_role: dict[str, dict[str, float]] = defaultdict(dict)
    for row in data_table("weights"):
        by_role[row["role"]][row["feature"]] = float(row["weight"])
    return by_role


def score(clues: Iterable[Clue]) -> float:
    return sum([_clue_score(role, tuple(features)) for role, features in clues])


@lru_cache(maxsize=4096)
def _clue_score(role: str, features: tuple[str, ...]) -> float:
    return sum(map(weights()[role].get, features, _ZEROS))


def total(scores: Sequence[float]) -> float:
    """The score of "any one of these"."""
    best = max(scores)
    return best + math.log(sum(math.exp(one - best) for one in scores))


def likelihoods(scores: Sequence[float]) -> list[float]:
    whole = total(scores)
    return [math.exp(one - whole) for one in scores]


@lru_cache(maxsize=8192)
def word_of(text: str, language: str) -> Word:
    lower, found = text.lower(), traits(text, language)
    listed = authors().mentions(text)
    kind = _kind(lower, found, listed)
    if kind in ("number", "letter"):
        return Word(kind, (kind, f"{kind} {'word' if lower in FUNCTION_WORDS else min(len(text), 5)}"), found)
    tags = [name for name in _TRAITS if getattr(found, name)]
    tags += [found.part_of_speech or "other"] if found.common else []
    tags += [f"ending {found.ending}"] if found.ending else []
    features = [kind, f"{language} {kind}", f"[{' '.join(tags)}]", f"length {min(len(text), _LONG_WORD)}"]
    features += [f"is {tag}" for tag in tags] + listed + [f"{name} {kind}" for name in listed]
    features += ["hyphen"] if "-" in text else []
    features += [f"-{lower[-count:]}" for count in (1, 2, 3) if len(text) > count]
    return Word(kind, tuple(map(intern, features)), found)


def _kind(lower: str, found: Traits, listed: list[str]) -> str:
    surname = found.surname or "in surnames" in listed
    kinds = {
        "number": lower[0].isdigit(),
        "letter": len(lower) == 1,
        "function": lower in FUNCTION_WORDS,
        "latin": lower.isascii(),
        "patronymic": found.patronymic and found.known and not found.forename,
        "usual forename": found.forename and "often in names" in listed,
        "forename/word": found.forename and found.common,
        "forename/surname": found.forename and surname,
        "forename": found.forename,
        "surname/word": (surname or found.surname_like) and found.common,
        "surname": surname or found.surname_like,
        "declined": found.declined_name and not found.common,
        "place": found.place,
        found.part_of_speech if found.form else "word": found.common,
    }
    return next((kind for kind, fits in kinds.items() if fits), "unknown")


def writing_of(words: Sequence[str]) -> str:
    """How a text uses capitals, and so how much they can tell."""
    cases = cases_of([word for word in words if word[0].isalpha()])
    if "A" not in cases or all(word.isupper() or word.isdigit() for word in words):
        return "plain"
    if sum(not (word.istitle() or word.islower() or word.isupper()) for word in words if word.isalpha()) > 1:
        return "plain"
    return "mixed" if "A" in cases[1:] else "first"


def cases_of(words: Sequence[str]) -> str:
    return "".join(["A" if word[0].isupper() else "a" if word[0].islower() else "9" for word in words])


def title_clues(words: Sequence[str], language: str, writing: str) -> list[Clue]:
    """What speaks for these words being a title. Only those near its ends can be mistaken for a name."""
    opening = [word_of(word, language) for word in words[:3]]
    last = word_of(words[-1], language)
    features = [f"words {min(len(words), 6)}", f"opens {' '.join(word.kind for word in opening[:2])}"]
    if writing != "plain":
        first_cases, last_cases = cases_of(words[:3]), cases_of(words[-2:])
        features += [f"{writing} {first_cases[0]}", f"{writing} {first_cases}.", f"{writing} .{last_cases}"]
        features += [f"{writing} {first_cases[1]} {word.kind}" for word in opening[1:2]]
        features += [f"{writing} last {last_cases[-1]} {last.kind}"] if len(words) > 1 else []
    if len(words) == 1:
        return [("title", features), ("title 1", last.features), ("title alone", last.features)]
    features.append(f"ends {word_of(words[-2], language).kind} {last.kind}")
    features += ["agrees"] if agree(opening[0], opening[1]) else []
    features += [f"first {words[0].lower()}"] if opening[0].kind in ("function", "letter") else []
    clues: list[Clue] = [(f"title {place}", word.features) for place, word in enumerate(opening, 1)]
    return [("title", features), *clues, ("title last", last.features)]


def agree(first: Word, second: Word) -> bool:
    """An adjective and its noun."""
    parts = first.traits.part_of_speech, second.traits.part_of_speech
    return parts == ("adjective", "noun") and first.traits.form == second.traits.form != ""
