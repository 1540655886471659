"""Finds the encoding of text from its bytes."""

import re
from itertools import islice

from signbot.errors import FileError

_WIDE = ("utf-16", "utf-16-le", "utf-16-be", "utf-32")
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u", "mac-cyrillic")
_CONTROL = re.compile("[\0-\x08\x0e-\x19\x1b\x1c]")
_WORD = re.compile(rb"[\x80-\xff]{1,100}")
_OUR_WORD = re.compile("[«„“]?[А-яЁёІіЇїЄєҐґ]+[»“”…]?")
_HEAD, _WORDS_SAMPLED = 4000, 10_000
_LEAST_CONFIDENCE = 0.05
"""Text in any other encoding scores less. It would read as nonsense, and get signs."""


def decode(data: bytes) -> str:
    """Bytes that fit no character become U+FFFD, for the reader to report."""
    # Byte by byte, UTF-16 looks binary too.
    encoding = _guess(data, _WIDE)[0] if _is_binary(data[:_HEAD].decode("latin-1")) else detect(data)
    if not encoding or _is_binary(text := data.decode(encoding, "replace")):
        raise FileError("unknown-format")
    return text.rstrip("\x1a\0").replace("\ufeff", "").replace("\0", "")


def _is_binary(text: str) -> bool:
    head = text[:_HEAD].rstrip("\x1a\0")
    return len(_CONTROL.findall(head)) > len(head) / 25


def detect(data: bytes) -> str:
    """UTF-8, even with a few damaged bytes, or a Cyrillic code page. Only the words beyond ASCII tell which."""
    words = [word[0] for word in islice(_WORD.finditer(data), _WORDS_SAMPLED)]
    as_utf8 = b"".join(words).decode("utf-8", "replace")
    if as_utf8.count("\ufffd") * 6 <= len(as_utf8):
        return "utf-8"
    confidences = {page: _confidence(set(words), page) for page in _CYRILLIC_PAGES}
    # The accented letters of a Western code page make no words, but would pass for «и» and «в».
    if max(confidences.values()) < _LEAST_CONFIDENCE or max(map(len, words)) < 3:
        raise FileError("unknown-encoding")
    return max(confidences, key=confidences.__getitem__)


def _confidence(words: set[bytes], page: str) -> float:
    """chardet alone takes cp1251 for KOI8 in a list in capitals, and for Mac Cyrillic in one with many initials."""
    texts = [word.decode(page, "replace") for word in sorted(words)]
    in_usual_case = " ".join(text.title() if text.isupper() else text for text in texts)
    share_of_words = sum(bool(_OUR_WORD.fullmatch(text)) for text in texts) / len(texts)
    return _guess(in_usual_case.encode(page, "replace"), (page,))[1] * share_of_words


def _guess(data: bytes, encodings: tuple[str, ...]) -> tuple[str | None, float]:
    import chardet

    found = chardet.detect(data, include_encodings=encodings, no_match_encoding=None, empty_input_encoding=None)
    return found["encoding"], found["confidence"]
