"""Puts right the slips that Tesseract makes in any line: specks, stops and spaces."""

import re

from authorsign.text import clean

CAPITAL, SMALL = "[А-ЯЁІЇЄҐ]", "[а-яёіїєґ]"
YEAR = r"\b(?:1[89]|20)[0-9]{2}\b"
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


def run_on(lines: list[str]) -> str:
    """Lines as one text. A hyphen at the end of one is faint, and is often read as a stop."""
    text = "\n".join(lines)
    text = re.sub(rf"(?<={SMALL})-\n(?={SMALL})|(?<={CAPITAL})-\n(?={CAPITAL})", "", text)
    text = re.sub(rf"(?<={SMALL}{{2}})\.\n(?={SMALL}{{2,}}\b(?!\.))", "", text)
    return text.replace("-\n", "-").replace("\n", " ")
