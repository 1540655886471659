"""What is kept of a library, a member and a book."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple
from zlib import crc32

import cattrs

from authorsign import Book
from authorsign.classes import OwnBook
from authorsign.filing import Person, read_title, with_capitals
from authorsign.lookup import Choices, edition_named
from authorsign.shelf import Entry, WorkMarks, call_number_lines, class_key, first_author
from signbot.accession import Accession
from signbot.richtext import short
from signbot.stock import Lot, Stock, count

# The notes that a librarian must see before writing a label.
DOUBTS = frozenset(
    """author-guess by-analogy class-guess et-al gap other-reading printed-differs spelling-guess subject-guess
    surname-guess""".split()
)
# Those that explain a sign which might surprise her, where there is room. The rest are only behind «Why?».
SURPRISES = frozenset(
    """alias bare-letter biography classic cutter-sanborn editor holder-assumed latin-sign letter-eleven many-authors
    nearest-letter numeral personal-row title-name volume-sign zero""".split()
)


@dataclass(slots=True)
class Library:
    """It owns books, classes and tables, and has one way of signing."""

    id: int
    edition: str
    work_marks: WorkMarks = WorkMarks.EDITION
    personal_zero: bool = True
    label_sheet: str = ""
    aliases: dict[str, str] = field(default_factory=dict)
    tables: dict[str, int] = field(default_factory=dict)
    """The id of the own table in force for each edition that has one."""
    authors: tuple[tuple[str, str], ...] = ()
    """The surnames and given names of the books whose filing word was chosen, the latest first."""
    shelving: dict[str, list[str] | None] = field(default_factory=dict)
    """By a class's label: the finer indexes that she has agreed to shelve in it, or None if she keeps them apart."""
    numbers_after: str = ""
    """The inventory number that she has named, if each new copy is to get the next."""
    last_number: str = ""
    """How far that numbering has come."""
    label_numbers: bool = False
    """A copy's number is printed on its label."""


class RecentContext(NamedTuple):
    """What a member's next words may refer to."""

    group: str = ""
    until: int = 0
    books: Sequence[int] = ()
    is_latest: bool = False
    """The bot's last reply was about those books."""
    buttons: Sequence[Sequence[str]] = ()
    """Those of the last reply: each one's label, its data, and the word that stands for it."""
    messages: Sequence[str] = ()
    """Tokens of the last reply and of what it answered, by which a quote of either is known."""


class AtShelf(NamedTuple):
    """A member's part in her library's stock checks."""

    stocktake: int = 0
    """The one that she last worked in."""
    class_index: str | None = None
    """The class that she has said she is at."""
    walk: int = 0
    """The id of her way along the shelves. The books of one walk are expected in order."""
    last: int = 0
    """The id of her last sighting."""
    left: int = 0
    """She has stepped out of the checks whose ids are less than this."""


@dataclass(slots=True)
class Member:
    """A person, who reaches her library through one account or more."""

    id: int
    library_id: int
    since: int
    language: str = ""
    """Empty to follow the channel's."""
    prompt: str = ""
    """The question that her next message may answer, in the form of a button's data."""
    prompt_group: str = ""
    """The group in which it was asked; empty for a private chat."""
    prompt_until: int = 0
    section: str = ""
    """The class of the books that she sends with none, while `section_until` is still to come."""
    section_until: int = 0
    name: str = ""
    """What her colleagues see."""
    invited: bool = False
    """An invitation or a sign-in link has let her in, so a closed page admits her browsers."""
    dismissed: bool = False
    """She has been removed from a library, and has not been told yet."""
    visit_until: int = 0
    """She came with no account anywhere, and is erased then unless she has kept something. 0 for everyone else."""
    zone: str = ""
    """The time zone of the browser that she last used."""
    recent: RecentContext = field(default_factory=RecentContext)
    at_shelf: AtShelf = field(default_factory=AtShelf)


class State(IntEnum):
    LOOKED_UP = 0
    STORED = 1
    REMOVED = 2
    """It was a mistake, and is kept only for its buttons."""
    WRITTEN_OFF = 3
    """It has no copy left, and stays for good."""


class Record(NamedTuple):
    """A library's book. `entry.sign` is what its spine says, whatever the tables would say now."""

    book: Book
    edition: str
    choices: Choices
    entry: Entry
    state: State = State.LOOKED_UP
    stock: Stock = (Lot(),)
    printed: int = 0
    left_so: bool = False
    """The librarian has seen its collision and wants no remedy."""
    collides: bool = False
    text: str = ""
    """The message as it was typed."""
    note: str = ""
    """Free text as she typed it."""
    class_id: int | None = None
    placed: int = 0
    """Orders the books of a place by when each came there."""
    id: int = 0
    doubtful: bool = False

    @property
    def copies(self) -> int:
        """Those that are not written off."""
        return count(self.stock)

    @property
    def is_kept(self) -> bool:
        """It is in the inventory book: on the shelf, or written off."""
        return self.state in (State.STORED, State.WRITTEN_OFF)

    @property
    def sign(self) -> str:
        return str(self.entry.sign)

    @property
    def version(self) -> str:
        """Changes when anything does that a form shows."""
        return token(repr((self.book, self.edition, self.choices, self.sign, self.state, self.stock, self.note)))

    @property
    def author(self) -> Person | None:
        """With the surname that has been chosen."""
        return first_author(self.book, edition_named(self.edition), [(self.entry.name, self.entry.given)])

    @property
    def as_evidence(self) -> OwnBook:
        entry = self.entry
        return OwnBook(entry.name, entry.initials, entry.given, entry.work, self.book.class_index)

    @property
    def label(self) -> list[str]:
        part = read_title(self.book.title).part_label if self.entry.part else ""
        return call_number_lines(self.book.class_index, self.sign, part)


class MessageLine(NamedTuple):
    """The text of one book in a message, and the book that it made."""

    text: str
    book_id: int | None
    section: str | None = None
    """The class that it goes to if it names none. An empty one is the fiction that has no index."""
    note: str = ""
    copies: int | None = None
    """None where the text has them, or nothing does."""
    accession: Accession = Accession()


def line_from(saved: Sequence[Any]) -> MessageLine:
    """From its fields as JSON has kept them. A line of an older format has fewer."""
    line = MessageLine(*saved)
    return line._replace(accession=cattrs.structure(line.accession or {}, Accession))


def describe(book: Book, length: int = 60) -> str:
    """«Шолохов. Тихий Дон», cut to fit a line."""
    book = with_capitals(book)
    author = short(book.author, max(length // 2, length - len(book.title) - 2))
    if not (author and book.title):
        return short(book.author or book.title, length)
    return short(f"{author}{'' if author[-1] in '.…' else '.'} {book.title}", length)


def in_shelf_order(records: Iterable[Record]) -> list[Record]:
    return sorted(records, key=lambda record: (class_key(record.book.class_index), record.entry.shelf_key, record.id))


def joined_notes(*notes: str) -> str:
    """The note of entries that become one. Any of them may have been joined before, so no part is repeated."""
    parts = (part for note in notes for part in note.split("; ") if part)
    return "; ".join(dict.fromkeys(parts))


def token(text: str) -> str:
    """Stands for a text where there is no room for it, as in a button's data."""
    return token_of_lines([text])


def token_of_lines(lines: Iterable[str]) -> str:
    """That of the text which they make, without holding it whole."""
    checksum, gap = 0, ""
    for line in lines:
        checksum, gap = crc32((gap + line).encode(errors="replace"), checksum), "\n"
    return f"{checksum:x}"
