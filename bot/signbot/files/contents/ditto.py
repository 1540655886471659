"""The marks and words by which a row repeats the one above it."""

import re

from authorsign.filing import renumbered
from authorsign.text import one_line, phrases

_MARK = r'[-–—_ ]*(?://|\|\||\\\\|〃)[-–—_ ]*|[-–—_]+ ?["»«“”„\']{1,2} ?[-–—_]+'
_WORDS = rf"{phrases('ditto')}(?![^\W\d_])"
DITTO = re.compile(rf'{_MARK}|["«»„“”]$|{_WORDS}(?=$|[.,:;]| [-–—(«"]| (?-i:[А-ЯІЇЄ0-9])| [тч]\.)', re.I)
"""Matches at the start of a text."""
LAST_DITTO = re.compile(rf"(?: [-–—]|[,;.]) {_WORDS}\.?$| (?:{_MARK})$", re.I)


def repeated_title(title: str, rest: str) -> str:
    """What «То же» and «То же. Т. 2» stand for; "" if the words after it are no numbering."""
    if not rest:
        return title
    another = renumbered(one_line(title), rest)
    return another if any(map(str.isdigit, rest)) else ""
