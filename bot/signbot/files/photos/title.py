"""A title as it was read: what can be put right in it, and whether the rest is to be trusted."""

import re
from dataclasses import replace

from rapidfuzz import fuzz, process

from authorsign import Book
from authorsign.text import WORD, fold, in_dictionary
from signbot.files.photos.lines import Scan

_SHORTEST_MENDED = 6
_ALIKE, _UNSURE = 85, 60


def with_mended_title(book: Book, sign: str, scan: Scan) -> Book:
    """The word that gives the sign is left as its witnesses have it."""
    title = _without_the_sign(book.title, sign) if book.author else book.title
    read = {word.lower() for line in scan.lines for look in line.looks for word in WORD.findall(look)}

    def mended(word: re.Match[str]) -> str:
        """Another look, or another place on the page, may have it as the dictionary does."""
        written = word[0].lower()
        if len(written) < _SHORTEST_MENDED or in_dictionary(written) or not (book.author or word.start()):
            return word[0]
        alike = process.extract(written, sorted(read), scorer=fuzz.ratio, score_cutoff=_ALIKE)
        known = next((one for one, _, _ in alike if len(one) == len(written) and in_dictionary(one)), written)
        return word[0] if known == written else known.capitalize() if word[0][0].isupper() else known

    return replace(book, title=WORD.sub(mended, title) if scan.language == "ru" else title)


def _without_the_sign(title: str, sign: str) -> str:
    """A sign in the margin that was misread past knowing has become the title's first word, but has kept its number."""
    number = re.search("[0-9]{2}", sign)
    return re.sub(rf"^\S{{1,2}}[ -]?{number[0]} [ —–-]*(?=\S)", "", title) if number else title


def has_an_unsure_word(title: str, scan: Scan) -> bool:
    """One that was read with no confidence wherever it stands."""
    confidences: dict[str, float] = {}
    for word in (word for line in scan.lines for word in line.words):
        confidences[fold(word.text)] = max(confidences.get(fold(word.text), 0), word.confidence)
    unknown = [word for word in map(fold, title.split()) if word and not in_dictionary(word)]
    return any(confidences.get(word, 100) < _UNSURE for word in unknown)
