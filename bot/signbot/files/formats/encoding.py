"""Finds the encoding of text from its bytes."""

import codecs
import re
from collections import Counter
from math import log

from authorsign.text import in_dictionary
from signbot.errors import FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u", "mac-cyrillic")
_BY_FREQUENCY = "оеаинтсрвлкмдпуяіыьгзбчйхжшюцщэфъїєёґ"
_LIKELIHOOD = {letter: log(30 / (rank + 2)) for rank, letter in enumerate(_BY_FREQUENCY)} | dict.fromkeys(
    "«»—–№„“”…\xa0", 0.0
)
_SAMPLE = 60_000


def detect(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:2000]
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if len(head) > 3 and high_bytes.count(0) + high_bytes.count(4) > 0.85 * len(high_bytes):
            return name
    start = match.start() if (match := re.search(rb"[\x80-\xff]", data)) else 0
    sample = data[max(start - 20, 0) : start + _SAMPLE]
    as_utf8 = sample.decode("utf-8", "replace")
    if as_utf8.count("\ufffd") * 5 <= len(re.findall("[^\0-\x7f\ufffd]", as_utf8)):
        return "utf-8"
    if len(re.findall(rb"[\xc0-\xff][A-Za-z]|[A-Za-z][\xc0-\xff]", sample)) > len(
        re.findall(rb"[\x80-\xff]{2}", sample)
    ):
        from charset_normalizer import from_bytes

        western = from_bytes(sample, cp_isolation=["cp1252", "cp1250"]).best()
        return western.encoding if western else "cp1252"
    if re.search(rb"([\x80-\xff])(?!\1)[^ ](?:\1(?!\1)[^ ]){5}", sample):
        raise FileError("unknown-encoding")  # two bytes to a letter, which would read as nonsense and get signs
    # charset-normalizer mistakes these for one another in short texts.
    return max(_CYRILLIC_PAGES, key=lambda name: _naturalness(sample.decode(name, "replace")))


def _naturalness(text: str) -> float:
    letters = Counter(text.lower())
    score = sum(count * _LIKELIHOOD.get(letter, -5) for letter, count in letters.items() if not letter.isascii())
    score += 3 * len(re.findall(r"\b[А-Я][а-я]", text)) - 4 * len(re.findall("[а-я][А-Я]", text))
    return score + sum(len(word) for word in re.findall("[А-яЁё]{3,}", text[:600]) if in_dictionary(word))


def decode(data: bytes) -> str:
    """Bytes that fit no character become U+FFFD, for the reader to report."""
    text = data.decode(detect(data), "replace").rstrip("\x1a\0")
    head = text[:4000]
    if len(re.findall("[\0-\x08\x0e-\x19\x1b\x1c\ufffd]", head)) > len(head) / 25:
        raise FileError("unknown-format")
    return text.replace("\ufeff", "").replace("\0", "")
