"""What the shelf needs to know of a book, without reading its heading again."""

import re
from typing import NamedTuple

from authorsign._alphabet import fold
from authorsign._editions import Edition
from authorsign._filing import book_language
from authorsign._headings import read_heading
from authorsign._model import BookType
from authorsign._resolver import Resolved, biographer_initial
from authorsign._signs import Sign, shelf_key
from authorsign._titles import read_title


class Entry(NamedTuple):
    """All of its text is folded, but for the initials. It is a tuple because shelves hold very many."""

    sign: Sign
    by: BookType
    word: str
    name: str
    """The first author's surname, or a body's whole name."""
    initials: str
    given: str
    work: str
    volume: int | None
    edition: int | None
    biographer: str = ""
    namesake: int = 0
    """Not 0 when the librarian has said that the author is not the one whom the initials suggest."""

    @property
    def identity(self) -> str:
        """Equal for copies of a book, whichever type and edition each was signed by."""
        return f"{self.name}|{self.work}|{self.volume or ''}|{self.edition or ''}"

    @property
    def shelf_key(self) -> str:
        return shelf_key(self.sign, self.volume, f"{self.word} {fold(self.initials)[:1]} {self.work[:60]}")


def entry_of(resolved: Resolved, edition: Edition) -> Entry:
    result, reading = resolved.result, resolved.reading
    book = result.book
    heading = read_heading(book.author, book_language(book, edition))
    author = heading.people[0] if heading.people and not heading.corporate else None
    person = reading.person if reading.by is BookType.AUTHOR else author
    title = read_title(book.title)
    work = fold(title.work)
    numeral = next((detail for code, detail in reading.steps if code == "numeral"), "")
    if numeral and reading.by is not BookType.CORPORATE:
        work = re.sub(f"^{re.escape(fold(numeral))}", fold(reading.word), work)
    return Entry(
        sign=resolved.sign,
        by=reading.by,
        word=fold(
            result.filing_word
            if not person or "-" not in person.surname or person is not reading.person
            else person.surname
        ),
        name=fold(author.surname if author and reading.by is not BookType.CORPORATE else book.author),
        initials=person.initials if person else "",
        given=fold(person.given) if person else "",
        work=work,
        volume=title.volume,
        edition=title.edition,
        biographer=biographer_initial(book, edition) if reading.by is BookType.BIOGRAPHY else "",
    )


def may_be_one_person(initials: str, given: str, other_initials: str, other_given: str) -> bool:
    """Missing or compatible initials mean the same person."""
    if given and other_given and not (given.startswith(other_given) or other_given.startswith(given)):
        return False
    return initials.startswith(other_initials) or other_initials.startswith(initials)


def is_copy(entry: Entry, other: Entry) -> bool:
    return entry.identity == other.identity and may_be_one_person(
        entry.initials, entry.given, other.initials, other.given
    )
