"""Every kind of button, with the types of what it carries.

Buttons outlive releases in users' chats: a verb keeps its name and its arguments for good. A button states the value
that it sets, never a step from the present one, so a second tap changes nothing.
"""

from collections.abc import Sequence
from enum import StrEnum
from functools import cached_property
from typing import Any, Generic, TypeVarTuple, get_args

from authorsign import BookType
from signbot.errors import RefusalError
from signbot.events import Button, Word
from signbot.files.contents.decisions import Decision
from signbot.store.passes import Kind

_Arguments = TypeVarTuple("_Arguments")
_MOST_DIGITS = 18


class Verb(Generic[*_Arguments]):
    """Calling it makes a button, whose wire form is `name:argument:argument`."""

    __orig_class__: Any

    def __init__(self, name: str, private: bool = False, word: Word = Word.NONE) -> None:
        self.name = name
        self.word = word
        self.private = private
        """What it shows or changes is the user's own business, so a group neither gets nor follows it."""

    def __call__(self, label: str, *arguments: *_Arguments) -> Button:
        return Button(label, self.data(*arguments), self.private, self.word)

    def data(self, *arguments: *_Arguments) -> str:
        return ":".join([self.name, *(str(argument) for argument in arguments)])

    @cached_property
    def types(self) -> tuple[type, ...]:
        return get_args(self.__orig_class__)

    def arguments(self, data: str) -> list[Any]:
        """What a button's data carries. A client can forge it."""
        try:
            return [_value(kind, text) for kind, text in zip(self.types, data.split(":")[1:], strict=True)]
        except ValueError:
            raise RefusalError from None


class Way(StrEnum):
    """How somebody enters a library."""

    WHOLE = "whole"
    """With all that she has. A book that both libraries list is the same copies."""
    ADDING = "adding"
    """Likewise, but its copies are added up."""
    DEVICE = "device"
    """Only this account enters, and all else stays where it was."""


class Field(StrEnum):
    AUTHOR = "author"
    TITLE = "title"
    CLASS = "class"


def _value(kind: type, text: str) -> object:
    if kind is int and not (text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS):
        raise ValueError(text)
    return kind(text)


def verb_name(data: str) -> str:
    return data.partition(":")[0]


def in_rows(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    return [list(buttons[start : start + width]) for start in range(0, len(buttons), width)]


# One book. The first argument is its id.
CARD = Verb[int]("card")
WHY = Verb[int]("why")
EDITIONS = Verb[int]("editions")
EDITION = Verb[int, str]("edition")
USUAL = Verb[int]("usual")
TYPES = Verb[int]("types")
TYPE = Verb[int, BookType]("type")
CHOOSE = Verb[int, str]("choose")
SUBJECT = Verb[int]("subject")
MARK = Verb[int, int]("mark")
NOZERO = Verb[int]("nozero")
ANEW = Verb[int]("anew", word=Word.YES)
ACCEPT = Verb[int, str]("accept", word=Word.YES)
LEAVE = Verb[int]("leave", word=Word.NO)
NAMESAKE = Verb[int]("namesake")
INITIALS = Verb[int, int]("initials")
BOOK = Verb[int]("book")
COPY = Verb[int, int]("copy", word=Word.YES)
COUNT = Verb[int, int, int]("count")
COPIES = Verb[int]("howmany")
RECOUNT = Verb[int, int, int]("recount")
CORRECT = Verb[int]("correct")
MOVE = Verb[int]("move")
INTO = Verb[int, int]("into")
SIGN = Verb[int]("sign")
REMOVE = Verb[int]("remove")
RESTORE = Verb[int]("restore", word=Word.RESTORE)

# A book that was read from a photo and is not stored yet. A token stands for what its card showed.
CONFIRM = Verb[int, str]("confirm", word=Word.YES)
PHOTO_OPTION = Verb[int, int]("photooption")
PHOTO_FIELDS = Verb[int]("photofields", word=Word.NO)
PHOTO_FIELD = Verb[int, Field]("photofield")
PHOTO_CLASS = Verb[int, int]("photoclass")
PHOTO_DROP = Verb[int]("photodrop", word=Word.UNDO)
PHOTO_NEXT = Verb[int]("photonext", private=True)
PHOTO_AUTHORLESS = Verb[int]("photoauthorless")

# A change, and a list as a whole.
UNDO = Verb[int]("undo", word=Word.UNDO)
UNLIST = Verb[int]("unlist")

# A set's entry, and how many volumes it is to become.
VOLUMES = Verb[int, int]("volumes")

# Books that were there already: the handle of their offers, then an offer's place or a page.
ANOTHER = Verb[int, int]("another", word=Word.NO)
ANOTHER_OF_MANY = Verb[int, int]("anotherof")
JOIN = Verb[int, int]("join", word=Word.YES)
MORE_COPIES = Verb[int]("morecopies", word=Word.YES)
TWINS = Verb[int]("twins")
TWINS_PAGE = Verb[int, int]("twinspage")

# A handle of books: a class's id for them, or the class that the handle names.
ALL_INTO = Verb[int, int]("allinto")
ALL_MOVE = Verb[int]("allmove")
# The shelf's class for the books of a handle: 1 to shelve them there, 0 to keep their own index.
SHELVE = Verb[int, int]("shelve", private=True)
ASK_SHELVES = Verb[()]("askshelves", private=True)

# The class of the next books: by its id, or as a handle names it.
SECTION = Verb[int]("section", private=True)
SECTION_NAMED = Verb[int]("sectionnamed", private=True)
END_SECTION = Verb[()]("endsection", private=True)

# A message that sounded like talk, by its handle; and what it wanted after all.
SIGN_ANYWAY = Verb[int]("signanyway")
RETHINK = Verb[int]("rethink")
MEANT = Verb[int, str]("meant")

# What a sentence seemed to ask for: the handle of that change, and the refusal of it.
APPLY = Verb[int]("apply")
DROP = Verb[()]("drop", word=Word.NO)
EXPORT = Verb[()]("export", private=True)

# The labels of a shelf that were checked, by their handle.
ORDER_CHECKED = Verb[int]("ordered")

# The history. A list's last argument is its page.
CLASSES = Verb[int]("classes", private=True)
CLASS = Verb[int, int]("class", private=True)
AROUND = Verb[int]("around", private=True)
SEARCH = Verb[int, int]("search", private=True)
SIGNED = Verb[str, int]("signed", private=True)
UNSETTLED = Verb[int]("unsettled", private=True)
RENAME = Verb[int]("rename", private=True)
MERGE = Verb[int, int, int]("mergeinto", private=True, word=Word.YES)

# Settings.
SETTINGS = Verb[()]("settings", private=True)
SETTING = Verb[str]("setting", private=True)
SET = Verb[str, str]("set", private=True)
DEFAULT = Verb[str]("default")
FORGET = Verb[int]("forget", private=True)
KEEP = Verb[()]("keep", private=True, word=Word.NO)
ALIASES = Verb[int]("aliases", private=True)
UNALIAS = Verb[str]("unalias")
TABLE = Verb[()]("table", private=True)
INSTALL = Verb[int, str]("install", private=True)
UNDRAFT = Verb[()]("undraft", private=True, word=Word.UNDO)
UNTABLE = Verb[int]("untable", private=True)

# The library's members. Leaving and removing name who parts, and which of her joinings is meant.
LIBRARY = Verb[()]("library", private=True)
NAME = Verb[()]("name", private=True)
INVITE = Verb[Kind]("invite", private=True)
ENTER = Verb[int, Way]("enter", private=True, word=Word.YES)
WHO_PARTS = Verb[()]("whoparts", private=True)
ASK_PART = Verb[int]("askpart", private=True)
PART = Verb[int, int]("part", private=True, word=Word.YES)

# A member's devices, by their tokens; and her sign-in link, with the id of the one that it replaces.
DEVICES = Verb[()]("devices", private=True)
ASK_DETACH = Verb[str]("askdetach", private=True)
DETACH = Verb[str]("detach", private=True, word=Word.YES)
KEY = Verb[int]("key", private=True)

# An uploaded file: its handle, then a sheet, a column's role and its position.
COLUMNS = Verb[int, str]("columns", private=True)
ROLE = Verb[int, str, str]("role", private=True)
COLUMN = Verb[int, str, str, int]("column", private=True)
RERUN = Verb[int]("rerun", private=True)
TAKE = Verb[int, str]("takein", private=True, word=Word.YES)
DECIDE = Verb[int, Decision]("decide", private=True)
# Where to store a list that has no classes; then a class's id, or 0 for no index.
FILE_WHERE = Verb[int]("filewhere", private=True, word=Word.YES)
FILE_INTO = Verb[int, int]("fileinto", private=True)

# Labels: whose ("new", "class", "book" or "file"), its id, the first cell, the paper.
LABELS = Verb[()]("labels", private=True)
LABELCLASSES = Verb[int]("labelclasses", private=True)
LABELCLASS = Verb[int]("labelclass", private=True)
LABELSHEET = Verb[str, int, int]("labelsheet", private=True)
SHEET = Verb[str, int, int, str]("sheet", private=True)
CELL = Verb[str, int]("cell", private=True)
PRINT = Verb[str, int, int]("print", private=True, word=Word.YES)
UNPRINT = Verb[int]("unprint", private=True, word=Word.UNDO)
UNPRINT_FILE = Verb[int, int]("unprintfile", private=True, word=Word.UNDO)

# Buttons that do not fit under one message: the handle of their reply, and a page of them.
OTHER_BUTTONS = Verb[int, int]("otherbuttons")

# No longer made, but still in users' chats.
OLD_READING = Verb[int, str]("reading")
OLD_FIELDS = Verb[int, int]("fields")
OLD_COPIES = Verb[int, int]("copies")
OLD_UNBATCH = Verb[int]("unbatch")
OLD_REBATCH = Verb[int]("rebatch")
OLD_MERGE = Verb[int, int]("merge", private=True)
OLD_TAKE = Verb[int]("take", private=True)

# A question waits for its answer under the verb of the button that asked it. These have no button.
CHECK = Verb[()]("check")
ORDER = Verb[()]("order")
ASK_SECTION = Verb[()]("asksection")
FIELD = Verb[int, str]("field")
AMEND = Verb[int]("amend")

ANSWERS = (CHOOSE, PHOTO_OPTION, RECOUNT, ALL_MOVE, SECTION_NAMED, FORGET, INITIALS, APPLY)
"""Besides those that «да» and «нет» stand for, these show that their reply has asked something."""
