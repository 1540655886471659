"""What a librarian can ask for. A message, a button and a form each become one of these, and `actions` takes no other.

A request that lacks a value is answered with the question for it. One that waits for her tap is kept in a handle under
its class's name, so these names and their fields are a stored format.
"""

from dataclasses import dataclass
from enum import StrEnum, auto

from authorsign import BookType
from signbot.accession import Accession
from signbot.records import MessageLine
from signbot.stocktake.sightings import Sighting


class Field(StrEnum):
    """What a question of the bot's asks for."""

    AUTHOR = auto()
    TITLE = auto()
    CLASS = auto()
    COPIES = auto()
    SIGN = auto()
    SUBJECT = auto()
    CORRECTION = auto()
    """Whichever of the author, the title and the class is wrong."""
    INITIALS = auto()
    CELL = auto()
    NAME = auto()
    TEXT = auto()
    NUMBER = auto()
    """An inventory number, with whatever else she says of the copies."""
    PRICE = auto()


class Step(StrEnum):
    """Which part of a subject is meant, where a request has several."""

    SHOW = auto()
    LIST = auto()
    ASK = auto()
    SET = auto()
    ACCEPT = auto()
    DECLINE = auto()
    ADD = auto()
    REMOVE = auto()
    UNDO = auto()


class View(StrEnum):
    CARD = auto()
    MENU = auto()
    WHY = auto()
    EDITIONS = auto()
    TYPES = auto()
    VOLUMES = auto()


class Way(StrEnum):
    """How somebody enters a library."""

    WHOLE = auto()
    """With all that she has. A book that both libraries list is the same copies."""
    ADDING = auto()
    """Likewise, but its copies are added up."""
    DEVICE = auto()
    """Only this account enters, and all else stays where it was."""
    COLLEAGUE = auto()
    """Somebody who was given another's sign-in link enters as herself."""


@dataclass(frozen=True, slots=True)
class Request:
    pass


@dataclass(frozen=True, slots=True)
class AddBooks(Request):
    """Signs each line's book, and stores those that have a class or come under a section."""

    lines: tuple[MessageLine, ...]
    heading: str | None = None
    """The class of the list's last heading, which becomes the section."""
    skipped: tuple[str, ...] = ()
    """The lines that were taken for talk, and might not be."""
    earlier: tuple[MessageLine, ...] = ()
    """What the message said before she edited it."""


@dataclass(frozen=True, slots=True)
class LookUp(Request):
    """Signs these names or titles, whatever section is set."""

    texts: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class ShowBook(Request):
    book: int
    view: View = View.CARD
    volumes: int = 0
    """How many it has, where its title does not say."""


@dataclass(frozen=True, slots=True)
class EditBook(Request):
    """Sets the fields that it has. Only a class can be given to several books at once."""

    books: tuple[int, ...]
    author: str | None = None
    title: str | None = None
    class_index: str | None = None
    copies: int | None = None
    seen_copies: int | None = None
    """The count that she was shown, which must not have changed since."""
    sign: str | None = None
    note: str | None = None
    """It is added to the book's own."""
    volumes: int | None = None
    """A set's one entry is to become so many."""
    reading: str | None = None
    """The token of a reading that was offered."""
    filing_word: str | None = None
    edition: str | None = None
    book_type: BookType | None = None
    subject: str | None = None
    edition_mark: bool | None = None
    anew: bool = False
    """The table's sign replaces the spine's."""
    confirmed: bool = False
    """A class stores even a book that was read from a photo."""
    missing: Field | None = None
    view: View = View.CARD
    accession: Accession | None = None
    """Of the copies that a greater count adds; with no such count, of those that the book has."""
    numbers: tuple[str, ...] = ()
    """The copies that the accession is of, where she has named them. Its own numbers then replace these."""


@dataclass(frozen=True, slots=True)
class Delivery:
    """So many copies that differ in nothing but their numbers."""

    copies: int
    accession: Accession


@dataclass(frozen=True, slots=True)
class SaveBook(Request):
    """Sets all the fields of a book at once, as a form does. Book 0 is a new one."""

    book: int
    seen: str
    """The `Record.version` that she was shown, which must not have changed since."""
    author: str
    title: str
    class_index: str | None
    """With none it is only a look-up."""
    edition: str
    book_type: BookType | None
    subject: str
    filing_word: str
    sign: str
    """Empty for the table's."""
    note: str
    deliveries: tuple[Delivery, ...]
    """One for each of `stock.deliveries`, and then any new one."""


@dataclass(frozen=True, slots=True)
class Remove(Request):
    books: tuple[int, ...]
    only_hers: bool = False
    """The copies that her colleagues have added stay."""


@dataclass(frozen=True, slots=True)
class WriteOff(Request):
    """So many copies of a book, or those with these numbers, of whichever books. With neither, she is asked which."""

    book: int = 0
    count: int = 0
    seen_copies: int = 0
    numbers: tuple[str, ...] = ()
    reason: str = ""
    day: str = ""
    """An ISO date or its beginning; empty for today."""
    asks: bool = False
    """It is only shown, for her yes."""
    books: tuple[int, ...] = ()
    """All the copies of these."""


@dataclass(frozen=True, slots=True)
class Undo(Request):
    """Takes back a change, or does it `again`, or brings back a removed book, or its copy of some `number`.

    `reinstates` brings back one copy with no number, of a book that is wholly written off.
    """

    change: int = 0
    again: bool = False
    book: int = 0
    number: str = ""
    reinstates: bool = False


@dataclass(frozen=True, slots=True)
class Settle(Request):
    """Answers a collision: accepts or declines its remedy, calls the author a namesake (SET), or gives initials."""

    book: int
    step: Step
    remedy: str = ""
    whose: int = 0
    initials: str | None = None


@dataclass(frozen=True, slots=True)
class Twins(Request):
    """Answers "you have it already": one is a further copy (ACCEPT) or another book (DECLINE).

    Or all are further copies (ADD), or the very copies that she has (SET).
    """

    offers: int
    step: Step
    place: int = 0
    """Of one offer, or of a page of them."""


@dataclass(frozen=True, slots=True)
class AnswerPhoto(Request):
    """Stores a photo's book as its card was `shown`, declines it, or SETs the `option` that was read rightly."""

    book: int
    step: Step
    shown: str = ""
    option: int = 0


@dataclass(frozen=True, slots=True)
class Find(Request):
    """Her books by words, a class or a sign; those around a book; those that collide; or else her classes."""

    query: str = ""
    class_index: str | None = None
    sign: str = ""
    around: int = 0
    colliding: bool = False
    page: int = 0


@dataclass(frozen=True, slots=True)
class FindCopy(Request):
    number: str


class Counted(StrEnum):
    ON_HAND = auto()
    ARRIVED = auto()
    WRITTEN_OFF = auto()


@dataclass(frozen=True, slots=True)
class Count(Request):
    """Copies and their worth: in a class and those under it, or of the books that have some words."""

    what: Counted = Counted.ON_HAND
    class_index: str | None = None
    query: str = ""
    since: str = ""
    until: str = ""
    """ISO dates, both included. Either may be empty."""
    unheeded: str = ""
    """Her words for a further condition, by which we cannot count."""


@dataclass(frozen=True, slots=True)
class Inventory(Request):
    """The inventory book, as a file."""


@dataclass(frozen=True, slots=True)
class Numbering(Request):
    """Gives each new copy the next number `after` one, or `ends` that; or sets whether labels bear the number."""

    after: str | None = None
    ends: bool = False
    on_labels: bool | None = None


@dataclass(frozen=True, slots=True)
class TakeFromNotes(Request):
    """Moves the numbers, prices and the like that notes hold into their fields: of one book, or of all."""

    book: int = 0


@dataclass(frozen=True, slots=True)
class Locate(Request):
    books: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class CheckLabels(Request):
    text: str = ""


@dataclass(frozen=True, slots=True)
class Order(Request):
    """The labels in a text, or else the books of some names."""

    text: str = ""
    names: tuple[str, ...] = ()


class Stage(StrEnum):
    """What is to be done with a stock check."""

    BEGIN = auto()
    """Or go on with it."""
    RESUME = auto()
    """The same, but one that has lately ended is taken up again."""
    WIDEN = auto()
    """To the whole library."""
    PAUSE = auto()
    REPORT = auto()
    END = auto()
    MISSING = auto()
    """A page of the missing books, or one of them."""
    CHECKLIST = auto()
    ASK_DISCARD = auto()
    DISCARD = auto()


@dataclass(frozen=True, slots=True)
class Stocktake(Request):
    """Check 0 is the one that she is in, or else the last."""

    stage: Stage = Stage.BEGIN
    check: int = 0
    class_index: str | None = None
    book: int = 0
    page: int = 0


@dataclass(frozen=True, slots=True)
class NoteSightings(Request):
    sightings: tuple[Sighting, ...]
    heading: str | None = None
    """The class that she has come to. If no running check has it, one begins."""
    passed_over: tuple[str, ...] = ()
    """Her words that were taken for no book."""
    check: int = 0
    replaces: int = 0
    """The first sighting of the message that she has edited."""
    has_waited: bool = False
    """On a device. If it begins a check, the messages that have waited behind it are still no sightings."""


@dataclass(frozen=True, slots=True)
class AmendSighting(Request):
    """SETs which book it is, 0 for none of them; ADDs it to the library; or REMOVEs it, or UNDOes its whole message."""

    sighting: int
    step: Step
    book: int = 0
    text: str = ""
    """The book to add, if her words had no title."""


@dataclass(frozen=True, slots=True)
class AskClass(Request):
    """What some indexes mean, or which class some words belong in."""

    text: str = ""


@dataclass(frozen=True, slots=True)
class TakeGuesses(Request):
    """For a list with no classes: LISTs those that were guessed, ACCEPTs them all, or SETs the one at a `place`."""

    guesses: int
    step: Step
    place: int = 0
    """Of one class, or of a page of them."""


@dataclass(frozen=True, slots=True)
class SetSection(Request):
    class_index: str | None = None
    ends: bool = False
    books: tuple[int, ...] = ()
    """Look-ups to store there too."""


@dataclass(frozen=True, slots=True)
class MoveClass(Request):
    """Renames a class. To merge it into one with books takes her yes, to the number of books that she has `seen`."""

    source: str
    class_index: str | None = None
    confirmed: bool = False
    seen: int | None = None


@dataclass(frozen=True, slots=True)
class Shelve(Request):
    """Answers whether books of a finer index stand in the library's broader class."""

    offer: int
    agreed: bool


@dataclass(frozen=True, slots=True)
class Print(Request):
    """Labels: which books (SHOW, or LIST the classes), the paper (SET), the cell (ASK), the PDF (ACCEPT), UNDO."""

    step: Step = Step.SHOW
    scope: str = ""
    """"new", "class", "file", "ticked", "book", or "book-3" for three labels of it."""
    id: int = 0
    cell: int | None = None
    sheet: str = ""
    class_index: str | None = None
    page: int = 0
    change: int = 0
    books: tuple[int, ...] = ()
    """Those that are "ticked"; or the only ones whose "new" labels are wanted."""


@dataclass(frozen=True, slots=True)
class Export(Request):
    formats: str = "xlsx"


@dataclass(frozen=True, slots=True)
class ImportFile(Request):
    """For a file that she has sent: its report (SHOW), its columns (SET), where it goes (ASK), storing (ACCEPT).

    ADD only keeps her `ticks`, and REMOVE forgets the file.
    """

    file: int
    step: Step
    sheet: str = ""
    role: str = ""
    column: int | None = None
    """Counted from 1; 0 for none."""
    shown: str | None = None
    """The digest of the report that she agreed to."""
    class_index: str | None = None
    decision: str = ""
    fills_in: bool = False
    """Its rows of books that she has are those very copies, which gain their numbers and prices."""
    on_spines: bool | None = None
    """Whether the signs that it has are."""
    ticks: tuple[tuple[int, bool], ...] = ()
    """A row's key, and whether it is a book."""
    columns: tuple[tuple[str, int], ...] = ()
    """A role, and its column in the `sheet`, counted from 0; -1 for none."""


@dataclass(frozen=True, slots=True)
class Settings(Request):
    setting: str = ""
    value: str | None = None
    book: int = 0
    """Whose card it was asked from."""
    shows_all: bool = True


@dataclass(frozen=True, slots=True)
class Alias(Request):
    step: Step = Step.LIST
    name: str = ""
    """To remove one, its token."""
    filed: str = ""
    page: int = 0


@dataclass(frozen=True, slots=True)
class OwnTable(Request):
    step: Step = Step.SHOW
    text: str = ""
    """A pasted page of it."""
    id: int = 0
    edition: str = ""


@dataclass(frozen=True, slots=True)
class People(Request):
    """The members (SHOW), her own name (SET), an invitation (ADD), and parting: who (LIST), ASK, REMOVE."""

    step: Step = Step.SHOW
    name: str | None = None
    kind: str = ""
    member: int = 0
    joined: int = 0


@dataclass(frozen=True, slots=True)
class Founder(Request):
    """Passes the founder's role on: to whom (LIST), ASK, SET. A member takes an idle founder's by naming herself."""

    step: Step
    member: int = 0
    joined: int = 0
    """The founder's, as it was when she was asked."""


@dataclass(frozen=True, slots=True)
class BeginAnew(Request):
    """A device that has been disconnected starts a library of its own."""


@dataclass(frozen=True, slots=True)
class OpenPage(Request):
    """A link that shows her books in a browser."""


@dataclass(frozen=True, slots=True)
class KeepOnDevice(Request):
    """Her browser is about to keep a copy of the library."""


@dataclass(frozen=True, slots=True)
class Devices(Request):
    """Her devices (SHOW), a sign-in link (ADD), and disconnecting one: ASK, REMOVE."""

    step: Step = Step.SHOW
    device: str = ""
    replaces: int = 0


@dataclass(frozen=True, slots=True)
class Join(Request):
    """By a code or a link; or her answer to the question that it led to."""

    secret: str = ""
    question: int = 0
    way: Way = Way.WHOLE
    is_warned: bool = False
    """She has been told whose sign-in link it is."""


@dataclass(frozen=True, slots=True)
class Forget(Request):
    step: Step = Step.ASK
    question: int = 0


@dataclass(frozen=True, slots=True)
class Help(Request):
    """An explanation, or a line about something that we do not do."""

    topic: str
    detail: str = ""


@dataclass(frozen=True, slots=True)
class Courtesy(Request):
    kind: str
