"""Parts a message into its books, the headings that give them a class, and the polite words around them."""

from typing import NamedTuple

from authorsign.reading import book_lines, is_page, read_class
from authorsign.shelf import SCHEME
from authorsign.text import clean
from signbot.dialog.talk.classes import class_in
from signbot.dialog.talk.words import SOCIAL, Meaning, hear
from signbot.records import MessageLine

_AROUND_A_LIST = SOCIAL | {Meaning.ADD, Meaning.TOTAL, Meaning.SIGN}


class Pile(NamedTuple):
    lines: list[MessageLine]
    heading: str | None = None
    """The class of its last heading, which goes on for the messages that follow."""


def pile_in(text: str, language: str, section: str | None) -> Pile:
    """`section` is the class of the books above any heading."""
    whole = book_lines(text, language)
    as_typed = Pile([MessageLine(one, None, section) for one in whole])
    if "\n" not in text.strip() or is_page(text):
        return as_typed
    typed = clean(text).split("\n")
    lines = _without_talk(typed)
    labels = [_heading(line) for line in lines]
    # A bare class heads or closes a list. «ББК …» and «УДК …» are rather lines of one book's imprint.
    for edge in (0, -1) if len(whole) > 2 and lines else ():
        if whole[edge] == lines[edge] and labels[edge] is None and not SCHEME.match(lines[edge]):
            labels[edge] = read_class(lines[edge])
    if None not in labels or (lines == typed and all(label is None for label in labels)):
        return as_typed
    # A class that comes last, with none first, closes the books above it.
    closes = labels[0] is None and labels[-1] is not None
    books: list[MessageLine] = []
    block: list[str] = []
    heading = None
    for line, label in [*zip(lines, labels, strict=True), ("", "")]:
        if label is None:
            block.append(line)
            continue
        its_class = label if closes else section if heading is None else heading
        books += [MessageLine(one, None, its_class) for one in book_lines("\n".join(block), language) if block]
        block, heading = [], label if line and not closes else heading
    return Pile(books, heading)


def _without_talk(lines: list[str]) -> list[str]:
    first, last = 0, len(lines)
    while first < last and _is_talk(lines[first]):
        first += 1
    while first < last and _is_talk(lines[last - 1]):
        last -= 1
    return lines[first:last]


def _is_talk(line: str) -> bool:
    said = hear(line)
    if said.has(Meaning.TOTAL) and all(run.isdigit() for run in said.runs):
        return True
    return (
        not said.runs
        and not said.has(Meaning.SECTION, Meaning.FICTION)
        and (said.has(*_AROUND_A_LIST) or line.endswith(":"))
    )


def _heading(line: str) -> str | None:
    said = hear(line)
    return class_in(said) if said.has(Meaning.SECTION, Meaning.ADD) or line.endswith(":") else None
