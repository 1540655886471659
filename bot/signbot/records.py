"""What is kept of a user and of a book."""

from dataclasses import dataclass, field
from enum import IntEnum

from authorsign import Book
from authorsign.lookup import Choices
from authorsign.shelf import Entry, WorkMarks, call_number_lines, may_be_one_person
from authorsign.text import fold
from signbot.richtext import short

MOST_COPIES = 999
# The notes that a librarian must see before writing a label. The rest are behind «Why?».
SHOWN_NOTES = frozenset(
    """alias bare-letter biography by-analogy classic cutter-sanborn editor et-al gap holder-assumed latin-sign
    letter-eleven many-authors nearest-letter numeral other-reading subject-guess surname-guess title-name volume-sign
    zero""".split()
)


class State(IntEnum):
    LOOKED_UP = 0
    STORED = 1
    REMOVED = 2


class Clash(IntEnum):
    NONE = 0
    OPEN = 1
    LEFT = 2


@dataclass(slots=True)
class User:
    id: int
    edition: str
    language: str = ""
    """Empty to follow the messenger's."""
    work_marks: WorkMarks = WorkMarks.EDITION
    personal_zero: bool = True
    label_sheet: str = ""
    aliases: dict[str, str] = field(default_factory=dict)
    prompt: str = ""
    """The question that the next message may answer, in the form of a button's data."""
    prompt_until: int = 0


@dataclass(slots=True)
class Record:
    """A book of one user. `entry.sign` is what its spine says, whatever the tables would say now."""

    book: Book
    edition: str
    choices: Choices
    entry: Entry
    state: State = State.LOOKED_UP
    clash: Clash = Clash.NONE
    copies: int = 1
    printed: int = 0
    text: str = ""
    """The message as it was typed."""
    origin: str | None = None
    """Which message that was, so that editing it corrects this book."""
    batch: int | None = None
    class_id: int | None = None
    id: int = 0

    @property
    def sign(self) -> str:
        return str(self.entry.sign)

    @property
    def label(self) -> list[str]:
        entry = self.entry
        return call_number_lines(self.book.class_index, self.sign, entry.volume if entry.sign.letter else None)


def is_copy(record: Record, other: Record) -> bool:
    """The same heading names the same person, even where the librarian chose another reading of it."""
    one, two = record.entry, other.entry
    if one.identity != two.identity:
        return False
    return may_be_one_person(one.initials, one.given, two.initials, two.given) or fold(record.book.author) == fold(
        other.book.author
    )


def describe(book: Book, length: int = 60) -> str:
    """«Шолохов. Тихий Дон», cut to fit a line."""
    author = short(book.author, max(length // 2, length - len(book.title) - 2))
    if not (author and book.title):
        return short(book.author or book.title, length)
    return short(f"{author}{'' if author[-1] in '.…' else '.'} {book.title}", length)
