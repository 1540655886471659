"""What the sentences in `examples/` teach: which words are talk rather than titles, and what a sentence wants.

Both are counts of words, made at first use (naive Bayes). To teach the bot a phrase, add it to those files.
"""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterator
from enum import StrEnum, auto
from functools import cache, lru_cache
from importlib.resources import files

from authorsign.filing import listed_titles
from authorsign.shelf import is_sign
from authorsign.text import LANGUAGES, loose, traits
from signbot.dialog.talk.words import IDLE, ORDERS, TOKEN, Meaning, hear, meanings_of

_STEM = 5
_SMOOTHING = 0.2
_LEAST_WEIGHT, _MOST_WEIGHT = -1.2, 4.5
_BIAS = 0.3
_MOST_FOR_A_NOUN = 0.7
"""The examples are full of schools and gardens, and so are the titles that the list of authors lacks."""
# For a word that neither the examples nor the titles have.
_VERB, _OTHER = 1.2, -0.4
# The least that a listed word weighs, however rare it is in the examples.
_LISTED = 1.2
_FLOORS = dict.fromkeys(ORDERS, _MOST_WEIGHT) | dict.fromkeys((Meaning.FILLER, Meaning.INTO, Meaning.YES), -1.0)
_MEANING_WEIGHT = 3
"""How many words a listed word's meaning counts for in telling what a sentence wants."""
_PLACEHOLDER = re.compile(r"\{([A-Z])\}")
_STAND_INS = {"A": "Xxxx", "T": "Xxxx", "B": "Xxxx Xxxx", "C": "84.4", "N": "12", "S": "Ж55"}


class Intent(StrEnum):
    CHATTER = auto()
    GREETING = auto()
    THANKS = auto()
    BYE = auto()
    BOOK = auto()
    SIGN = auto()
    ADD = auto()
    CANCEL = auto()
    RESTORE = auto()
    DELETE = auto()
    MOVE = auto()
    TITLE = auto()
    AUTHOR = auto()
    MISTAKE = auto()
    RESIGN = auto()
    COPIES = auto()
    MORE = auto()
    SECTION = auto()
    INDEX = auto()
    BOOKS = auto()
    SEARCH = auto()
    CHECK = auto()
    ORDER = auto()
    LABELS = auto()
    PAPER = auto()
    PRINTING = auto()
    EXPORT = auto()
    FILE = auto()
    PHOTO = auto()
    CLASH = auto()
    WHY = auto()
    ABOUT = auto()
    AUTHORS = auto()
    RELABEL = auto()
    SETTINGS = auto()
    HELP = auto()
    PRICE = auto()
    PRIVACY = auto()
    SHARING = auto()
    ACCESS = auto()
    BEYOND = auto()
    SHELVING = auto()
    VOLUMES = auto()
    FOREIGN = auto()
    REFILE = auto()
    FINISH = auto()


def examples() -> Iterator[tuple[Intent, str]]:
    for language in LANGUAGES:
        intent = Intent.CHATTER
        for line in (files(__package__) / "examples" / f"{language}.txt").read_text(encoding="utf-8").splitlines():
            if line.startswith("["):
                intent = Intent(line.strip("[]"))
            elif line and not line.startswith("#"):
                yield intent, line


@lru_cache(maxsize=2048)
def _forms(word: str) -> tuple[str, str]:
    plain = loose(word)
    return plain, plain[:_STEM] + "-"


@cache
def _word_counts() -> tuple[Counter[str], Counter[str], float]:
    """In talk and in titles, and how many times more words the talk has."""
    in_talk = Counter(word for _, line in examples() for word in TOKEN.findall(_PLACEHOLDER.sub("", line)))
    in_titles = Counter(word for title in listed_titles() for word in title.split())
    return _by_form(in_talk), _by_form(in_titles), in_talk.total() / in_titles.total()


def _by_form(words: Counter[str]) -> Counter[str]:
    forms: Counter[str] = Counter()
    for word, count in words.items():
        for form in _forms(word):
            forms[form] += count
    return forms


def is_heard_in_talk(word: str) -> bool:
    return bool(meanings_of(word)) or _forms(word)[0] in _word_counts()[0]


@lru_cache(maxsize=4096)
def talkiness(word: str) -> float:
    """The logarithm of how many times likelier a word is in talk than in a title."""
    talk, titles, ratio = _word_counts()
    whole, stem = _forms(word)
    if whole in talk or whole in titles:
        odds = math.log((talk[whole] + 0.3) / (titles[whole] + 0.3) / ratio) + _BIAS
    elif traits(word, "ru").part_of_speech == "verb":
        odds = _VERB + (stem in talk)
    elif stem in talk:
        odds = math.log((talk[stem] + 0.3) / (titles[stem] + 1) / ratio) / 2
    else:
        odds = _OTHER
    meanings = meanings_of(word)
    if not meanings - IDLE and traits(word, "ru").part_of_speech in ("noun", "adjective") and len(word) > 4:
        odds = min(odds, _MOST_FOR_A_NOUN)
    floors = [] if Meaning.BOOKISH in meanings else [_FLOORS.get(meaning, _LISTED) for meaning in meanings]
    return min(max(odds, _LEAST_WEIGHT, *floors), _MOST_WEIGHT)


def _features(text: str) -> set[str]:
    """A word that the list knows also counts as its meaning, which one language thus teaches the others."""
    found = {f"={meaning}" for meaning in hear(text).meanings - IDLE}
    previous = ""
    for place, word in enumerate(TOKEN.findall(text)):
        if any(map(str.isdigit, word)):
            forms = [
                "<sign>" if is_sign(word) else "<number>" if word.isdecimal() and int(word[:3]) < 60 else "<class>"
            ]
        elif word.istitle() and (place or not is_heard_in_talk(word)):
            forms = ["<name>"]
        else:
            forms = [_forms(word)[0][:4] + "~", *_forms(word)]
        found.update([*forms, f"{previous} {forms[-1]}"])
        previous = forms[-1]
    return found


@cache
def _feature_counts() -> dict[Intent, Counter[str]]:
    counts: dict[Intent, Counter[str]] = {intent: Counter() for intent in Intent}
    for intent, line in examples():
        counts[intent].update(map(sys.intern, _features(_PLACEHOLDER.sub(lambda found: _STAND_INS[found[1]], line))))
    return counts


@cache
def _totals() -> dict[Intent, float]:
    counts = _feature_counts()
    features = len(set().union(*counts.values()))
    return {intent: count.total() + _SMOOTHING * features for intent, count in counts.items()}


@lru_cache(maxsize=8)
def intents_of(text: str) -> list[Intent]:
    """All of them, the likeliest first."""
    counts, totals = _feature_counts(), _totals()
    known = [feature for feature in _features(text) if any(feature in count for count in counts.values())]

    def likelihood(intent: Intent) -> float:
        return sum(
            math.log((counts[intent][feature] + _SMOOTHING) / totals[intent])
            * (_MEANING_WEIGHT if feature[0] == "=" else 1)
            for feature in known
        )

    return sorted(Intent, key=likelihood, reverse=True)
