"""Hears a message as the words of `words.txt`, each with its meaning, and the runs of other words between them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby, product
from typing import NamedTuple

from authorsign.reading import take_copies
from authorsign.text import clean


class Meaning(StrEnum):
    GREETING = auto()
    THANKS = auto()
    BYE = auto()
    OK = auto()
    YES = auto()
    NO = auto()
    CANCEL = auto()
    RESTORE = auto()
    DELETE = auto()
    MISTAKE = auto()
    MOVE = auto()
    ADD = auto()
    COPIES = auto()
    MORE = auto()
    ALL = auto()
    TOTAL = auto()
    SECTION = auto()
    INDEX = auto()
    FICTION = auto()
    KIND = auto()
    SAME_AUTHOR = auto()
    SAME_CLASS = auto()
    SAME_BOOK = auto()
    INTO = auto()
    END = auto()
    AUTHOR = auto()
    TITLE = auto()
    SIGN = auto()
    CHECK = auto()
    ORDER = auto()
    LABELS = auto()
    EXPORT = auto()
    BOOKS = auto()
    SEARCH = auto()
    SETTINGS = auto()
    LIBRARY = auto()
    ACCESS = auto()
    FILE = auto()
    PHOTO = auto()
    CLASH = auto()
    SPINE = auto()
    VOLUMES = auto()
    BEYOND = auto()
    PRICE = auto()
    HELP = auto()
    ABOUT = auto()
    HOW = auto()
    WHY = auto()
    RU = auto()
    UK = auto()
    BG = auto()
    EN = auto()
    PERSON = auto()
    CHAT = auto()
    FILLER = auto()
    BOOKISH = auto()


SOCIAL = frozenset({Meaning.GREETING, Meaning.THANKS, Meaning.BYE, Meaning.OK})
IDLE = frozenset({Meaning.FILLER, Meaning.PERSON, Meaning.CHAT, Meaning.BOOKISH, Meaning.INTO, Meaning.KIND})
"""These alone ask for nothing."""
ORDERS = frozenset(
    {Meaning.DELETE, Meaning.RESTORE, Meaning.MOVE, Meaning.MISTAKE, Meaning.CANCEL}
    | {Meaning.SEARCH, Meaning.CHECK, Meaning.LABELS}
)
"""One such word makes a message a request, unless a book is plain in it."""

# A class or a sign is one word, whatever marks it has inside.
TOKEN = re.compile(r"[^\s,;:?!«»\"]*[0-9](?:[^\s,;:?!«»\"]|[,:](?=[0-9])|\"[-+./0-9…]+\")*|[^\W\d_]+(?:['-][^\W\d_]+)*")
_ALIKE = str.maketrans("ёйэіїєґ-", "еиеииег ", "'")
_SPACED_SIGN = re.compile(
    r"(\b(?:знак\w{0,2}|пише|написано|сто[иї]ть?) (?:е )?[А-ГЕ-ЙЛ-ЯІЇЄҐ]|\bзнак\w{0,2} [ДК]) ([0-9]{2,3})(?![.(]?[0-9])"
)
_LONGEST_PHRASE = 4
_MOST_WORDS = 60


class Heard(NamedTuple):
    start: int
    end: int
    meanings: frozenset[Meaning]
    """Empty for a word that is not listed."""


@dataclass(frozen=True, slots=True)
class Said:
    text: str
    """Without its count of copies."""
    words: tuple[Heard, ...]
    meanings: frozenset[Meaning]
    runs: tuple[str, ...]
    copies: int | None

    def has(self, *meanings: Meaning) -> bool:
        return not self.meanings.isdisjoint(meanings)

    def insists(self, *meanings: Meaning) -> bool:
        """Whether it has one of them in a word that opens no titles."""
        return any(Meaning.BOOKISH not in word.meanings and word.meanings & set(meanings) for word in self.words)

    def opens_with(self, *meanings: Meaning) -> bool:
        """Whether one of them comes before any unlisted word, in a word that opens no titles."""
        for word in self.words:
            if not word.meanings:
                break
            if Meaning.BOOKISH not in word.meanings and not word.meanings.isdisjoint(meanings):
                return True
        return False

    def after(self, *meanings: Meaning) -> str:
        """All that follows the first word of such a meaning."""
        end = next((word.end for word in self.words if not word.meanings.isdisjoint(meanings)), len(self.text))
        return self.text[end:].strip(" \n,;:.!?—–-")

    @property
    def rest(self) -> str:
        """From the first unlisted word to the last."""
        unlisted = [word for word in self.words if not word.meanings]
        end = unlisted[-1].end if unlisted and len(self.words) < _MOST_WORDS else None
        return self.text[unlisted[0].start : end] if unlisted else ""

    @property
    def is_a_question(self) -> bool:
        return "?" in self.text


@lru_cache(maxsize=2048)
def _plain(word: str) -> str:
    """Spelt so that «спасибоооо» and «спасибо» are one."""
    return re.sub(r"(\D)\1{1,9}", r"\1", word.lower().translate(_ALIKE))


def _forms(entry: str) -> Iterator[str]:
    pieces = [piece.split("|") for piece in re.split("[()]", entry.strip())]
    return ("".join(choice) for choice in product(*pieces))


@cache
def _phrases() -> dict[str, frozenset[Meaning]]:
    found: dict[str, set[Meaning]] = defaultdict(set)
    for line in (files(__package__) / "words.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            names, _, entries = line.partition(": ")
            for form in (form for entry in entries.split(",") for form in _forms(entry)):
                found[_plain(form)].update(map(Meaning, names.split()))
    return {phrase: frozenset(meanings) for phrase, meanings in found.items()}


def meanings_of(word: str) -> frozenset[Meaning]:
    return _phrases().get(_plain(word), frozenset())


def _heard(text: str) -> Iterator[Heard]:
    words = [word for word, _ in zip(TOKEN.finditer(text), range(_MOST_WORDS), strict=False)]
    plain, phrases = [_plain(word[0]) for word in words], _phrases()
    place = 0
    while place < len(words):
        length, meanings = 1, frozenset[Meaning]()
        for size in range(min(_LONGEST_PHRASE, len(words) - place), 0, -1):
            phrase = " ".join(plain[place : place + size])
            if phrase in phrases and "," not in text[words[place].start() : words[place + size - 1].end()]:
                length, meanings = size, phrases[phrase]
                break
        if length == 1 and _is_an_initial_or_a_class(words[place]):
            meanings = frozenset()
        yield Heard(words[place].start(), words[place + length - 1].end(), meanings)
        place += length


def _is_an_initial_or_a_class(word: re.Match[str]) -> bool:
    opens_a_sentence = not word.start() and word.end() < len(word.string) and word.string[word.end()] != "."
    is_shouted = word.string.isupper() and word.end() < len(word.string)
    return len(word[0]) == 1 and word[0].isupper() and not (opens_a_sentence or is_shouted or word[0] == "I")


@lru_cache(maxsize=8)
def hear(message: str) -> Said:
    text = _SPACED_SIGN.sub(r"\1\2", clean(message))
    text, copies = (text, None) if "\n" in text else take_copies(text)
    words = tuple(_heard(text))
    runs = [list(run) for listed, run in groupby(words, key=lambda word: bool(word.meanings)) if not listed]
    meanings = frozenset(meaning for word in words for meaning in word.meanings)
    return Said(text, words, meanings, tuple(text[run[0].start : run[-1].end] for run in runs), copies)
