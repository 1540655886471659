"""What a row may turn out to be."""

from enum import Enum, auto
from typing import NamedTuple

from authorsign.filing import is_listed_surname, is_people, read_heading
from signbot.files.contents import rubrics


class Kind(Enum):
    EMPTY = auto()
    BOOK = auto()
    BLANK = auto()
    """Numbered for a book, and not filled in."""
    HEADER = auto()
    HEADING = auto()
    CALL_NUMBER = auto()
    NOTE = auto()
    """A total, a signature, an annotation. The heading above it goes on."""


class Verdict(NamedTuple):
    kind: Kind
    line: str = ""
    """The whole book, where one cell holds it, without its number."""
    is_stray: bool = False
    """It is taken for a book, but is unlike the others."""
    may_repeat: bool = True
    more_rows: int = 0
    """Those under it that `line` runs on into."""
    class_index: str = ""
    sign: str = ""
    grade: str = ""
    writer: str = ""


def heading(text: str, language: str) -> Verdict:
    """What a row that is known to be a heading says of those under it."""
    if call_number := rubrics.lone_call_number(text):
        return Verdict(Kind.HEADING, class_index=call_number[0])
    name = text.strip("#*=_ :")
    return Verdict(
        Kind.HEADING,
        class_index=rubrics.heading_class(text, is_heading=True),
        grade=rubrics.heading_grade(text),
        writer=name if is_a_writer(name, language) else "",
    )


def is_a_writer(text: str, language: str) -> bool:
    """A name that could hardly be a title or a rubric."""
    if not is_people(text, language) or rubrics.is_rubric(text):
        return False
    person, *others = read_heading(text, language).people
    return not others and (person.abbreviated or person.inverted or is_listed_surname(person.surname))
