"""Reads a pasted bibliographic record."""

import re

from authorsign.filing import is_people, numbering_in, read_heading
from authorsign.model import Book
from authorsign.reading.running_text import author_and_title
from authorsign.shelf import SCHEME, is_class
from authorsign.text import LETTER

_RECORD_AREA = re.compile(r" / ?| //|\. ?[—–-] ")
_YEAR = re.compile(r"\b(?:1[5-9]|20)[0-9]{2}\b")


def read_record(text: str, language: str) -> Book | None:
    """A bibliographic record in the GOST form."""
    area = _RECORD_AREA.search(text)
    if (
        not area
        or ";" in text[: area.start()].replace(" ; ", "")
        or not (_YEAR.search(text, area.end()) or "/" in area[0])
    ):
        return None
    head, tail = text[: area.start() + area[0].startswith(".")], text[area.end() :]
    if "/" in area[0] and not re.search(rf"\b{LETTER}\.|{_YEAR.pattern}", tail):
        return None
    if "/" not in area[0] and not re.search(r", ?[0-9]{4}", tail):
        return None
    class_index = ""
    if scheme := SCHEME.search(tail):
        class_index = re.split(r"[;—–]| - |\. | (?:ббк|удк)", tail[scheme.end() :], flags=re.I)[0].strip()
    elif ";" in tail and is_class(last := tail.rpartition(";")[2].strip()):
        class_index = last
    head, _, subtitle = re.sub(r" ?\[[^\[\]]{1,30}\]", "", head).partition(" : ")
    book = author_and_title(head, language)[0]
    if not (book.author and book.title):
        named = re.split(r" ?;|\. ?[—–-] ", tail)[0].strip() if area[0].strip() == "/" else ""
        heading = read_heading(named, language)
        own = named and not heading.editors and not heading.et_al and is_people(named, language)
        book = Book(named if own else "", head)
    title = ". ".join([book.title.rstrip(". "), *numbering_in(f"{subtitle} {tail}")])
    return Book(book.author, title, class_index)
