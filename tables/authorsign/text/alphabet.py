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
_WORDS = re.compile(r"[^\W_]+")
_ALIKE = str.maketrans("йёэєіїыґ", "иеееиииг", "ь'")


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


@lru_cache(maxsize=64)
def fold(text: str) -> str:
    """The words of a text in a form that ignores case, punctuation, ё, й and accents: for telling equal from not."""
    lower = text.lower()
    words = lower if lower.isalpha() else " ".join(_WORDS.findall(lower.replace("'", "")))
    words = words.replace("й", "и").replace("ё", "е")
    if CYRILLIC.match(words) or words.isascii():
        return words
    return "".join(letter if CYRILLIC.match(letter) else nearest(letter) for letter in words)


@lru_cache(maxsize=2048)
def loose(text: str) -> str:
    """The words of a text in a form that also ignores how our three languages spell one foreign name."""
    plain = text.lower().translate(_ALIKE)
    return plain if plain.isalpha() else " ".join(_WORDS.findall(plain))
