"""Puts right the slips of a keyboard and of dictation."""

import re

from authorsign.filing import authors
from authorsign.text import CYRILLIC, LETTER, WORD, in_dictionary, loose, traits, word_table

_KEYBOARDS = {row["language"]: str.maketrans(row["keys"], row["letters"]) for row in word_table("keyboards")}
_LATIN_KEYS = re.compile(r"""(?<![\w(])(?:[A-Za-z\[\]{}`~]|[;:,.'"<>](?=[A-Za-z\[\]]))++(?![\w)])[?$/]?""")
_MARK_KEYS = str.maketrans("?$/", ",;.")
_DIGIT_LETTER = re.compile(rf"(?<![\w(.,-])[03](?=[а-яіїєґ]{{3}}|\.[а-я])|(?<={LETTER})[03](?=[а-яіїєґ])", re.I)
_SPOKEN_MARK = re.compile(r" (?:(точка с запятой|крапка з комою|точка и запетая)|запятая|запетая) ", re.I)


def mended(text: str, language: str) -> str:
    text = _DIGIT_LETTER.sub(_letter_for_digit, _in_cyrillic(text, language))
    return text if "," in text else _SPOKEN_MARK.sub(lambda mark: "; " if mark[1] else ", ", text)


def _in_cyrillic(text: str, language: str) -> str:
    """Retypes what was typed with the keyboard left in Latin, if that gives mostly known words."""

    def retyped(keys: str) -> str:
        letters = (key.lower().translate(_KEYBOARDS[language]).upper() if key.isupper() else key for key in keys)
        return "".join(letters).translate(_KEYBOARDS[language]).translate(_MARK_KEYS)

    words = [word for keys in _LATIN_KEYS.findall(text) for word in WORD.findall(retyped(keys)) if len(word) > 3]
    known = [word for word in words if _is_word(word, language)]
    # Beside Cyrillic words a short Latin one is more likely a name such as «Word».
    if sum(map(len, known)) <= max(sum(map(len, words)) / 2, 5 if CYRILLIC.search(text) else 0):
        return text
    return _LATIN_KEYS.sub(lambda keys: retyped(keys[0]), text)


def _is_word(word: str, language: str) -> bool:
    found = traits(word, language)
    return found.known or found.forename or (found.ending == 2 and len(word) > 5) or loose(word) in authors().names


def _letter_for_digit(digit: re.Match[str]) -> str:
    rest = WORD.match(digit.string, digit.end())
    letter = "О" if digit[0] == "0" else "З"
    if letter == "З" and rest and in_dictionary(rest[0]) and not in_dictionary(letter + rest[0]):
        return digit[0]  # «3класс»
    return letter.lower() if digit.string[digit.start() - 1 : digit.start()].islower() else letter
