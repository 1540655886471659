"""Puts right the slips that Tesseract makes in any line: specks, stops and spaces."""

import re

from authorsign.reading import CAPITAL, SMALL
from authorsign.text import clean

_MENDS = [
    (re.compile(wrong), right)
    for wrong, right in (
        # Specks, and what is left of the lines above and below.
        (r"[_`^°‚‘]|(?:^| )[|=*~'\"“”{}\\]+(?= |$)", ""),
        (r"^[\s.,:;'\"“”—–-]+", ""),
        (r"--+", "—"),
        (r"(?<=/ )\|(?=\w)", "["),
        (r"(?<!\.)\.\.(?!\.)", "."),
        (rf"(?<={SMALL} )0(?= {SMALL})", "о"),
        (rf"(?<={CAPITAL} )0(?= {CAPITAL})", "О"),
        (rf"(?<={SMALL}{{3}})(?={CAPITAL}\.)", " "),
        # Ф е д о р ю к
        (rf"\b\w(?: {SMALL}){{3,}}\b", lambda word: word[0].replace(" ", "")),
        # An initial takes a full stop, and a digit among initials is a letter.
        (rf"(?<![\w-])({CAPITAL}),(?= ?{CAPITAL}|$)", r"\1."),
        (rf"(?<=\b{CAPITAL}\. )3\.|(?<={SMALL} )3\.(?= ?{CAPITAL}\.)", "З."),
        (rf"(?<=\b{CAPITAL}\. )0\.|(?<={SMALL} )0\.(?= ?{CAPITAL}\.|$)", "О."),
        (rf"(?<![\w.-])3(?={SMALL}{{3}}|{CAPITAL}{{3}})", "З"),
        (rf"(?<![\w.-])0(?={SMALL}{{3}}|{CAPITAL}{{3}})", "О"),
    )
]


def mended(text: str) -> str:
    text = clean(text)
    for wrong, right in _MENDS:
        text = wrong.sub(right, text)
    return " ".join(text.split())


def with_hyphens(lines: list[str]) -> list[str]:
    """A hyphen at the end of a line is faint, and is often read as a stop."""
    return re.sub(rf"(?<={SMALL}{{2}})\.(?=\n{SMALL}{{2,}}\b(?!\.))", "-", "\n".join(lines)).split("\n")
