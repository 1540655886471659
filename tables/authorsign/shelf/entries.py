"""What the shelf needs to know of a book, without reading its heading again."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from authorsign.filing import Person, book_language, is_only_numbering, read_heading, read_title
from authorsign.lookup import Resolved, biographer_initial
from authorsign.model import Book, BookType, Edition, Sign
from authorsign.shelf.signs import place_key, shelf_key
from authorsign.text import any_of, fold, word_list, word_table

# Unlike punctuation these tell titles apart: C++ and C#, «2+2» and «2×2».
_SYMBOLS = re.compile(r"([+#%&*=×÷$€@<>])")
_CYRILLIC_C = re.compile(r"\b[сС](?= ?[+#])")
_GENRE = re.compile(rf"(?:^|[:.,(] ?){any_of(word_list('genres'))}[.)]*$", re.I)
_KIND = re.compile(rf" ({any_of(fold(row['kind']) for row in word_table('schoolbook-kinds'))})$")
_FULL_TITLES = {fold(row["short"]): fold(row["full"]) for row in word_table("short-titles")}


class Entry(NamedTuple):
    """All of its text is folded, but for the initials. It is a tuple because shelves hold very many."""

    sign: Sign
    by: BookType
    word: str
    name: str
    """The first author's surname, or a body's whole name."""
    initials: str
    given: str
    heading: str
    work: str
    part: str
    """Its grade, volume, book and part, as a key that sorts them."""
    rest: str
    """What the title says after that numbering, and what kind of schoolbook it is."""
    printing: int | None
    """The number of a revised edition of the book."""
    set_size: int = 0
    """How many volumes its set has; 0 if the title does not say."""
    biographer: str = ""
    namesake: int = 0
    """Not 0 when the librarian has said that the author is not the one whom the initials suggest."""
    apart: int = 0
    """Differs between books that read alike, once the librarian has said that they are different ones."""

    @property
    def author_key(self) -> str:
        return f"{self.name}|"

    @property
    def work_key(self) -> str:
        return f"{self.author_key}{self.work}|"

    @property
    def identity(self) -> str:
        """Equal for copies of a book, whichever type and edition each was signed by. `same_book` has the last word."""
        return f"{self.name}|{self.work}|{self.part}|{self.rest}|{self.printing or ''}"

    @property
    def place(self) -> str:
        return place_key(self.sign)

    @property
    def shelf_key(self) -> str:
        return shelf_key(self.sign, self.part, f"{self.word} {self.given or fold(self.initials)[:1]} {self.work[:60]}")


def same_book(one: Entry, other: Entry) -> bool:
    """Whether two entries of one class are copies."""
    if one.identity != other.identity or _disagree(one.apart, other.apart) or _disagree(one.set_size, other.set_size):
        return False
    # The same heading names the same person, even where the librarian chose another reading of it.
    return one.heading == other.heading or may_be_one_person(one.initials, one.given, other.initials, other.given)


def _disagree(one: int, other: int) -> bool:
    """0 is unknown, and agrees with anything."""
    return bool(one and other and one != other)


class _TitleWording(NamedTuple):
    """The fields of an entry that come from its title, in their order."""

    work: str
    part: str
    rest: str
    printing: int | None
    set_size: int


def wording_of(book: Book) -> dict[str, Any]:
    """The fields of an entry that come from the book's words alone, whichever way it is filed."""
    return {"heading": fold(book.author), **_wording_of_title(book.title, bool(book.author))._asdict()}


@lru_cache(maxsize=16384)
def _wording_of_title(text: str, has_author: bool) -> _TitleWording:
    title = read_title(text)
    work = _with_symbols(_GENRE.sub("", title.work) or title.work)
    rest = title.rest and _with_symbols(_GENRE.sub("", title.rest))
    if title.part_key and (kind := _KIND.search(work)):
        work, rest = work[: kind.start()], f"{kind[1]} {rest}".rstrip()
    elif title.part_key and has_author and not title.edition and is_only_numbering(text):
        work = ""  # an author's bare «Т. 1» and «Т. 2» are volumes of one work
    return _TitleWording(_FULL_TITLES.get(work, work), title.part_key, rest, title.edition, title.set_size)


def _with_symbols(text: str) -> str:
    if not _SYMBOLS.search(text):
        return fold(text)
    pieces = _SYMBOLS.split(_CYRILLIC_C.sub("c", text))
    folded = [piece if _SYMBOLS.fullmatch(piece) else fold(piece) for piece in pieces]
    return " ".join(filter(None, folded))


def first_author(book: Book, edition: Edition, chosen: Sequence[tuple[str, str]]) -> Person | None:
    heading = read_heading(book.author, book_language(book, edition))
    if heading.corporate or not heading.people:
        return None
    return heading.people[0].as_chosen(chosen) or heading.people[0]


def entry_of(resolved: Resolved, edition: Edition) -> Entry:
    book, reading = resolved.book, resolved.reading
    author = resolved.author
    if not author or reading.whole != book.author or reading.is_of_a_body:
        author = first_author(book, edition, [reading.person.key] if reading.person else [])
    person = reading.person if reading.by is BookType.AUTHOR else author
    # A double surname is filed by its first part, yet is not the same surname as that part alone.
    double = reading.person.surname if reading.person and "-" in reading.person.surname else ""
    word = fold(double or resolved.word)
    name = fold(author.surname if author and reading.by is not BookType.CORPORATE else book.author)
    initials, given = _forenames(person.before, person.after) if person else ("", "")
    wording = _wording_of_title(book.title, bool(book.author))
    biographer = biographer_initial(book, edition) if reading.by is BookType.BIOGRAPHY else ""
    return Entry(resolved.sign, reading.by, word, name, initials, given, fold(book.author), *wording, biographer)


@lru_cache(maxsize=2048)
def _forenames(before: tuple[str, ...], after: tuple[str, ...]) -> tuple[str, str]:
    """The initials, and the given name folded."""
    person = Person("", before, after)
    return person.initials, fold(person.given)


def may_be_one_person(initials: str, given: str, other_initials: str, other_given: str) -> bool:
    """Missing or compatible initials mean the same person."""
    if given and other_given and not (given.startswith(other_given) or other_given.startswith(given)):
        return False
    return initials.startswith(other_initials) or other_initials.startswith(initials)
