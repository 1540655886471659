"""Tells which of the words after a class belong to the book, and which are a remark such as «подарок читателя»."""

import re

from authorsign.filing import TOKEN, statements
from authorsign.model import Book
from authorsign.reading.cuts import is_ordinary
from authorsign.text import any_of, word_table

# Like the numbering, these tell one book from another of the same title.
_SCHOOLBOOK = re.compile(rf"\b{any_of(row['kind'] for row in word_table('schoolbook-kinds'))}\b", re.I)
_NAME = re.compile(r"[^\w]*(?:[А-ЯЁІЇЄҐA-Z][\w'-]*\.? ?)+")


def wordings(after: str) -> list[str]:
    """What may be kept of the words after a class: all of them, the name that opens them, or only the numbering."""
    numbering = _numbering(after)
    name = _NAME.match(after)
    named = [f"{name[0]} {numbering}".rstrip()] if name and not _numbering(name[0]) else []
    return [*dict.fromkeys([after, *named]), numbering]


def has_a_remark(book: Book, before: str, after: str, language: str) -> bool:
    """Whether its title runs on past the class, or its author is only ordinary words that follow the class."""
    earlier, numbering = _words(before), _words(_numbering(after))
    title, author = _words(book.title) - numbering, _words(book.author)
    if title - earlier and title - _words(after):
        return True
    return bool(author) and all(
        word not in earlier and word.islower() and is_ordinary(word, language) for word in author
    )


def _numbering(after: str) -> str:
    text = f". {after}"  # as if it followed a title
    spans = [(one.start, one.end) for one in statements(text)] + [kind.span() for kind in _SCHOOLBOOK.finditer(text)]
    kept, reached = "", 0
    for start, end in sorted(spans):
        gap = text[reached:start]
        kept += (" " if TOKEN.search(gap) else gap.removeprefix(". ") if not kept else gap) + text[start:end]
        reached = end
    return kept + "." if kept and text[reached:] == "." else kept


def _words(text: str) -> set[str]:
    return set(TOKEN.findall(text))
