"""What the shelf needs to know of a book, without reading its heading again."""

from typing import NamedTuple

from authorsign.filing import book_language, read_heading, read_title
from authorsign.lookup import Resolved, biographer_initial
from authorsign.model import BookType, Edition, Sign
from authorsign.shelf.signs import shelf_key
from authorsign.text import fold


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
    # A double surname is filed by its first part, yet is not the same surname as that part alone.
    double = reading.person.surname if reading.person and "-" in reading.person.surname else ""
    return Entry(
        sign=resolved.sign,
        by=reading.by,
        word=fold(double or result.filing_word),
        name=fold(author.surname if author and reading.by is not BookType.CORPORATE else book.author),
        initials=person.initials if person else "",
        given=fold(person.given) if person else "",
        work=fold(title.work),
        volume=title.volume,
        edition=title.edition,
        biographer=biographer_initial(book, edition) if reading.by is BookType.BIOGRAPHY else "",
    )


def may_be_one_person(initials: str, given: str, other_initials: str, other_given: str) -> bool:
    """Missing or compatible initials mean the same person."""
    if given and other_given and not (given.startswith(other_given) or other_given.startswith(given)):
        return False
    return initials.startswith(other_initials) or other_initials.startswith(initials)
