"""Turns bytes into text."""

import re

from authorsign.text import in_dictionary, traits
from signbot.errors import FileError

_UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u", "mac-cyrillic")
_SAMPLE = 100_000
_LEAST_KNOWN = 0.12


def detect(data: bytes) -> str:
    import chardet

    encoding = chardet.detect(data, include_encodings=_UNICODE + _CYRILLIC_PAGES, no_match_encoding=None)["encoding"]
    if not encoding:
        raise FileError("unknown-format")
    if not encoding.lower().startswith("utf") and _is_nonsense(data[:_SAMPLE].decode(encoding, "replace")):
        raise FileError("unknown-encoding")
    return encoding


def _is_nonsense(text: str) -> bool:
    """Text in the wrong code page would get signs like any other. Hardly any of its words are in the dictionary."""
    words = re.findall("[^\0-\x7f«»„“”—–№\xa0]+", text)[:500]
    known = sum(len(word) for word in words if len(word) > 2 and (in_dictionary(word) or traits(word, "bg").common))
    return known < _LEAST_KNOWN * sum(map(len, words))


def decode(data: bytes) -> str:
    """Bytes that fit no character become U+FFFD, for the reader to report."""
    return data.decode(detect(data), "replace").rstrip("\x1a\0").replace("\ufeff", "").replace("\0", "")
