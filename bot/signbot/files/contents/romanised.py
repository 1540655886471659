"""Finds the Cyrillic spelling of a romanised name among other names, which may as well be a translator's."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from authorsign.text import CYRILLIC, WORD, fold

_CYRILLIC_SOUNDS = str.maketrans("бвгґджзклмнпрстфхцчшщ", "bvggdssklmnprstfhssss")
_LATIN_SOUNDS = (("ph", "f"), ("th", "t"), ("kh", "h"), ("shch|sch|[scz]h|[cs]z|t[sz]|c(?=[eiy])|[zj]", "s"))
_LATIN_LETTERS = str.maketrans({"c": "k", "q": "k", "w": "v", "x": "ks"})
_ALIKE = 0.66


def in_cyrillic(name: str, others: Iterable[str]) -> str:
    """Empty if none of the others sounds like the name."""
    candidates = [part.strip() for text in others if CYRILLIC.search(text) for part in (*re.split("[,;]", text), text)]
    scored = [(_likeness(name, other), len(other), other) for other in candidates if CYRILLIC.search(other)]
    likeness, _, best = max(scored, default=(0.0, 0, ""))
    return best if likeness >= _ALIKE else ""


def _likeness(name: str, other: str) -> float:
    """Each word counts with the word most like it on the other side, so their order does not matter."""
    own, its = ([_consonants(word) for word in WORD.findall(text)[:6] if len(word) > 1] for text in (name, other))
    if not (own and its):
        return 0
    best = [max(SequenceMatcher(None, word, one).ratio() for one in its) for word in own]
    back = [max(SequenceMatcher(None, word, one).ratio() for one in own) for word in its]
    return 0.8 * sum(best) / len(best) + 0.2 * sum(back) / len(back)


def _consonants(word: str) -> str:
    sounds = fold(word).replace("дж", "ж")
    for letters, sound in _LATIN_SOUNDS:
        sounds = re.sub(letters, sound, sounds)
    sounds = sounds.translate(_LATIN_LETTERS).translate(_CYRILLIC_SOUNDS)
    return re.sub(r"(.)\1", r"\1", re.sub("[^bdfghklmnprstv]", "", sounds))
