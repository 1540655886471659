"""Alphabetical order, and the nearest Russian letter to a letter that the tables lack."""

import re
import unicodedata
from functools import lru_cache

from authorsign.text.cleaning import CYRILLIC
from authorsign.text.words import word_table

# Unicode's collation order for Cyrillic. Latin books stand after the Cyrillic ones.
_ORDER = "аәбвгґғдђеєжҗзѕиіїйјкқлљмнңњоөпрстћуўүұфхҳһцчҷџшщъыьэюяabcdefghijklmnopqrstuvwxyz"
_RANKS = str.maketrans({letter: chr(0x100 + rank) for rank, letter in enumerate(_ORDER)})
COLLATED = frozenset(_ORDER)
RUSSIAN = frozenset("абвгдежзийклмнопрстуфхцчшщъыьэюя")

_NEAREST = {letter: row["plain"] for row in word_table("nearest-letters") for letter in row["letters"].split()}
# Naming the usual letters spares the search a look-up of each in Unicode.
_PUNCTUATION = re.compile(r"[^а-я \w]")
_ALIKE = (*zip("йёэєіїыґ", "иеееиииг", strict=True), ("ь", ""), ("'", ""))


def collate(text: str) -> str:
    """A key that sorts lower-case text alphabetically, here and in SQLite."""
    return text.translate(_RANKS)


@lru_cache(maxsize=1024)
def nearest(letter: str) -> str:
    """The plain Russian or Latin spelling of a lower-case letter; the letter itself if it has none."""
    if letter in RUSSIAN or letter.isascii():
        return letter
    if letter in _NEAREST:
        return _NEAREST[letter]
    if unicodedata.combining(letter):
        return ""
    base = unicodedata.normalize("NFD", letter)[0]
    if base == letter and " WITH " in (name := unicodedata.name(letter, "")):
        try:
            base = unicodedata.lookup(name.partition(" WITH ")[0])
        except KeyError:
            return letter
    return letter if base == letter else nearest(base)


@lru_cache(maxsize=2048)
def fold(text: str) -> str:
    """The words of a text in a form that ignores case, punctuation, ё, й and accents: for telling equal from not."""
    words = _words(text.lower().replace("'", "")).replace("й", "и").replace("ё", "е")
    if CYRILLIC.match(words) or words.isascii():
        return words
    return "".join(letter if CYRILLIC.match(letter) else nearest(letter) for letter in words)


@lru_cache(maxsize=2048)
def loose(text: str) -> str:
    """The words of a text in a form that also ignores how our three languages spell one foreign name."""
    plain = text.lower()
    for letter, alike in _ALIKE:  # several times quicker than `translate`
        plain = plain.replace(letter, alike)
    return _words(plain)


def _words(text: str) -> str:
    return text if text.isalpha() else " ".join(_PUNCTUATION.sub(" ", text).replace("_", " ").split())
