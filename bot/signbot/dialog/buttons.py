"""Every kind of button, with the types of what it carries.

Buttons outlive releases in users' chats: a verb keeps its name and its arguments for good. A button states the value
that it sets, never a step from the present one, so a second tap changes nothing.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Generic, TypeVarTuple, get_args
from zlib import crc32

from authorsign import BookType
from signbot.dialog.events import Button
from signbot.errors import RefusalError

_Arguments = TypeVarTuple("_Arguments")
_MOST_DIGITS = 18


class Verb(Generic[*_Arguments]):
    """Calling it makes a button, whose wire form is `name:argument:argument`."""

    __orig_class__: Any

    def __init__(self, name: str, private: bool = False) -> None:
        self.name = name
        self.private = private
        """What it shows or changes is the user's own business, so a group neither gets nor follows it."""

    def __call__(self, label: str, *arguments: *_Arguments) -> Button:
        return Button(label, self.data(*arguments))

    def data(self, *arguments: *_Arguments) -> str:
        return ":".join([self.name, *(str(argument) for argument in arguments)])

    @cached_property
    def types(self) -> tuple[type, ...]:
        return get_args(self.__orig_class__)

    def arguments(self, data: str) -> list[object]:
        """What a button's data carries. A client can forge it."""
        try:
            return [_value(kind, text) for kind, text in zip(self.types, data.split(":")[1:], strict=True)]
        except ValueError:
            raise RefusalError from None


def _value(kind: type, text: str) -> object:
    if kind is int and not (text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS):
        raise ValueError(text)
    return kind(text)


def verb_name(data: str) -> str:
    return data.partition(":")[0]


def token(text: str) -> str:
    """Stands for a text in a button's data."""
    return f"{crc32(text.encode()):x}"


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
READING = Verb[int, str]("reading")
FIELDS = Verb[int, int]("fields")
SUBJECT = Verb[int]("subject")
MARK = Verb[int, int]("mark")
NOZERO = Verb[int]("nozero")
ANEW = Verb[int]("anew")
ACCEPT = Verb[int, str]("accept")
LEAVE = Verb[int]("leave")
NAMESAKE = Verb[int]("namesake")
INITIALS = Verb[int, int]("initials")
BOOK = Verb[int]("book")
COPY = Verb[int, int]("copy")
COPIES = Verb[int, int]("copies")
CORRECT = Verb[int]("correct")
MOVE = Verb[int]("move")
INTO = Verb[int, int]("into")
SIGN = Verb[int]("sign")
REMOVE = Verb[int]("remove")
RESTORE = Verb[int]("restore")

# Many books at once.
UNBATCH = Verb[int]("unbatch")
REBATCH = Verb[int]("rebatch")

# The history. A list's last argument is its page.
CLASSES = Verb[int]("classes")
CLASS = Verb[int, int]("class")
AROUND = Verb[int]("around")
SEARCH = Verb[int, int]("search")
SIGNED = Verb[str, int]("signed")
UNSETTLED = Verb[int]("unsettled")
RENAME = Verb[int]("rename")
MERGE = Verb[int, int]("merge")

# Settings.
SETTINGS = Verb[()]("settings")
SETTING = Verb[str]("setting")
SET = Verb[str, str]("set")
DEFAULT = Verb[str]("default")
FORGET = Verb[int]("forget")
KEEP = Verb[()]("keep")
ALIASES = Verb[int]("aliases")
UNALIAS = Verb[str]("unalias")
TABLE = Verb[()]("table")
INSTALL = Verb[int, str]("install")
UNDRAFT = Verb[()]("undraft")
UNTABLE = Verb[int]("untable")

# An uploaded file: its handle, then a sheet, a column's role and its position.
COLUMNS = Verb[int, str]("columns")
ROLE = Verb[int, str, str]("role")
COLUMN = Verb[int, str, str, int]("column")
RERUN = Verb[int]("rerun")
TAKE = Verb[int]("take")

# Labels: whose ("new", "class" or "file"), that class's or file's id, the first cell, the paper.
LABELS = Verb[()]("labels")
LABELCLASSES = Verb[int]("labelclasses")
LABELCLASS = Verb[int]("labelclass")
LABELSHEET = Verb[str, int, int]("labelsheet")
SHEET = Verb[str, int, int, str]("sheet")
CELL = Verb[str, int]("cell")
PRINT = Verb[str, int, int]("print")
UNPRINT = Verb[int]("unprint")

# A question waits for its answer under the verb of the button that asked it. These two are asked by commands.
CHECK = Verb[()]("check")
ORDER = Verb[()]("order")
