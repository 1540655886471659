"""Gives dictated text the capitals that it would have in print. It is for showing a book, never for filing it."""

import re
from functools import lru_cache

from authorsign.filing.credits import EDITOR
from authorsign.filing.headings import is_rank, read_heading
from authorsign.filing.lists import authors
from authorsign.model import Book
from authorsign.text import FUNCTION_WORDS, WORD, capitalised, is_proper_noun, loose, traits, word_list

_SMALL_IN_A_NAME = (
    word_list("loose-particles") | word_list("and-words") | word_list("juniors") | {"др", "ін", "et", "al"}
)
_EDITOR = re.compile(EDITOR, re.I)
_SENTENCE_START = re.compile(r"(?:^[«\"„]?|\w{3}[.!?] )$")


def with_capitals(book: Book) -> Book:
    """A phone gives only the first letter of a message its capital. A field that has any other is left as typed."""
    author, title = book.author, book.title
    if author[1:].islower() or author.islower():
        author = _author(author)
    if title.islower() or (title[1:].islower() and not book.author):
        title = _title(title)
    elif book.author and title.partition(" ")[0].islower() and not title.isascii():
        title = title[0].upper() + title[1:]
    return Book(author, title, book.class_index)


@lru_cache(maxsize=256)
def _author(text: str) -> str:
    if WORD.fullmatch(text):
        return capitalised(text)
    if _EDITOR.search(text) or read_heading(text, "ru").corporate:
        return _title(text)

    def written(word: re.Match[str]) -> str:
        is_initial = len(word[0]) == 1 and text[word.end() : word.end() + 1] in ("", ".")
        small = word[0] in _SMALL_IN_A_NAME or is_rank(word[0], "ru")
        return word[0] if small and word.start() and not is_initial else capitalised(word[0])

    return WORD.sub(written, text)


@lru_cache(maxsize=256)
def _title(text: str) -> str:
    key = loose(text)
    listed = authors().capitals.get(key, []) if key in authors().titles else None

    def written(word: re.Match[str]) -> str:
        before = text[: word.start()]
        is_name = _is_name(word[0], before) if listed is None else loose(word[0]) in listed
        return capitalised(word[0]) if is_name or _SENTENCE_START.search(before) else word[0]

    return WORD.sub(written, text)


def _is_name(word: str, before: str) -> bool:
    if len(word) < 4 or word in FUNCTION_WORDS:
        return False
    previous = before.split()[-1] if before.endswith(" ") and before.strip() else ""
    after_forename = is_proper_noun(previous) and traits(previous, "ru").forename
    return is_proper_noun(word) or (after_forename and traits(word, "ru").name_like)
