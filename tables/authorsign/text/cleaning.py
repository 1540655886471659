"""Puts right what keyboards and the clipboard do to text."""

import re
import unicodedata
from functools import lru_cache

LANGUAGES = ("ru", "uk", "bg")
"""Those in which names and numerals can be read."""
LETTER = r"[^\W\d_²³¹⁰⁴-⁹]"
WORD = re.compile(rf"{LETTER}+(?:'{LETTER}+)*")
CYRILLIC = re.compile("[\u0400-\u052f]")
LATIN = re.compile("[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u1e00-\u1eff]")

# Both cases of each letter, so that the case of a message never changes its sign.
_LATIN_TWINS = "ABCEHIKMOPTXYËÏabcehikmoptxyëï"
_CYRILLIC_TWINS = "АВСЕНІКМОРТХУЁЇавсенікмортхуёї"
TO_CYRILLIC = str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS)
TO_LATIN = str.maketrans(_CYRILLIC_TWINS, _LATIN_TWINS)

_UNUSUAL = re.compile(r"[^\n -@\[-_А-яЁёІіЇїЄєҐґ«»„“”–—№]")
_CLEAN_LINE = re.compile("[А-яЁё0-9.,:()-]++(?: [А-яЁё0-9.,:()-]++)*+")
"""Most cells of a list."""
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,20}m")
_ACCENTED_WORD = re.compile(rf"(?:{LETTER}|[\u0300-\u036f])+")
_APOSTROPHE = re.compile(rf"(?<={LETTER})[’‘‛`´′](?={LETTER})|(?<=\b[ДО])[’‘`´′](?= {LETTER})")
# A keyboard with no apostrophe has other marks, which stand for one only where an apostrophe belongs.
_IN_PLACE_OF_ONE = re.compile(
    rf"""["”“″*](?:(?<=[бвгджзклмнпрстфхцчшщ].)(?=[яюєї])|(?<=\b[до].)(?={LETTER}))|'(?<=\b[до].) (?={LETTER})""", re.I
)
_TELLING_LETTERS = re.compile("[іїєґыэёѣъ]")
_UKRAINIAN_LETTER = re.compile("[іїєґІЇЄҐ]")
_CENTURY = re.compile("[IVXХІ]+(?:вв?|ст)", re.I)
_SIMPLER = {
    "♯": "#",
    **dict.fromkeys("ʼʻʽʹ＇", "'"),
    "‐": "-",
    "‑": "-",
    "−": "-",
    "\r": "\n",
    "\n": "\n",
    "\u2028": "\n",
    "；": ";",
    "\u037e": ";",
}


def clean(text: str) -> str:
    """Normal Unicode, single spaces, no stress marks, and one alphabet to a word. Lines are kept."""
    if _UNUSUAL.search(text):
        text = unicodedata.normalize("NFC", _UNUSUAL.sub(_plain_character, _COLOUR.sub("", text)))
        text = _APOSTROPHE.sub("'", _ACCENTED_WORD.sub(_mend_word, text))
    text = _IN_PLACE_OF_ONE.sub("'", text)
    if not ("  " in text or "\n" in text or text[:1] == " " or text[-1:] == " "):
        return text
    if "\n" not in text:
        return " ".join(text.split())
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))


def one_line(text: str) -> str:
    return text if not text or _CLEAN_LINE.fullmatch(text) else clean(text).replace("\n", " ")


def _plain_character(match: re.Match[str]) -> str:
    character = match[0]
    if character in _SIMPLER:
        return _SIMPLER[character]
    category = unicodedata.category(character)
    if category == "Cc":
        return " "
    if category in ("Cf", "Cs") or character in "\ufffe\uffff":
        return ""
    if category[0] == "L" or category in ("Nl", "Nd"):
        return unicodedata.normalize("NFKC", character)
    return character


def _mend_word(match: re.Match[str]) -> str:
    if not CYRILLIC.search(match[0]):
        return match[0]
    word = unicodedata.normalize("NFC", re.sub("[\u0300\u0301]", "", unicodedata.normalize("NFD", match[0])))
    if not LATIN.search(word) or _CENTURY.fullmatch(word):
        return word
    cyrillic, latin = word.translate(TO_CYRILLIC), word.translate(TO_LATIN)
    can_be_cyrillic, can_be_latin = not LATIN.search(cyrillic), not CYRILLIC.search(latin)
    if can_be_cyrillic and can_be_latin:
        return latin if len(LATIN.findall(word)) > 2 * len(CYRILLIC.findall(word)) + 1 else cyrillic
    return cyrillic if can_be_cyrillic else latin if can_be_latin else word


def capitalised(word: str) -> str:
    return word[:1].upper()[:1] + word[1:]


@lru_cache(maxsize=8)
def language_of(text: str, default: str) -> str:
    """The language that the letters of a text betray, or else the default."""
    if default == "ru" and not _UKRAINIAN_LETTER.search(text):
        return default
    letters = set(_TELLING_LETTERS.findall(lower := text.lower()))
    # Old Russian has і too, but only before a vowel.
    if letters and not letters & set("ыэѣъ") and re.search(r"[їєґ]|і(?![аеийоуюя])|\bі", lower):
        return "uk"
    return "ru" if letters & set("ыэё") else default
