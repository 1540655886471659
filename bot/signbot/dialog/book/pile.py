"""Parts a message into its books, the headings that give them a class, and the polite words around them."""

from typing import NamedTuple

from authorsign.reading import book_lines, books_in_a_line, is_page, read_class
from authorsign.shelf import SCHEME
from authorsign.text import clean
from signbot.dialog.talk.classes import class_in, classes_among
from signbot.dialog.talk.shape import SENTENCE, shape_of
from signbot.dialog.talk.words import SOCIAL, Meaning, hear
from signbot.records import MessageLine

_AROUND_A_LIST = SOCIAL | {Meaning.ADD, Meaning.TOTAL, Meaning.SIGN}


class Pile(NamedTuple):
    lines: list[MessageLine]
    heading: str | None = None
    """The class of its last heading, which goes on for the messages that follow."""
    skipped: tuple[str, ...] = ()
    """The lines that were taken for talk, and might not be."""


def pile_in(text: str, language: str, section: str | None) -> Pile:
    """`section` is the class of the books above any heading."""
    whole = book_lines(text, language)
    if is_page(text) and "\n" in text.strip():
        return Pile([MessageLine(text, None, section)])
    as_typed = Pile(_books(whole, section))
    if "\n" not in text.strip():
        return as_typed
    typed = clean(text).split("\n")
    lines = _without_talk(typed)
    edges = [*lines[:1], *lines[-1:]] if len(lines) > 2 else []
    talk = [line for line in lines if len(whole) > 1 and _is_a_sentence(line, line in edges)]
    skipped = tuple(line for line in talk if _heading(line) is None)
    lines = [line for line in lines if line not in skipped]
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
        books += _books(book_lines("\n".join(block), language), its_class) if block else []
        block, heading = [], label if line and not closes else heading
    return Pile(books, heading, skipped)


def _books(texts: list[str], section: str | None) -> list[MessageLine]:
    """Each without the remarks around it."""
    texts = [shape_of(text).book or text for text in texts]
    return [line for text in texts for line in _run_together(books_in_a_line(text), section)]


def _run_together(texts: list[str], section: str | None) -> list[MessageLine]:
    """A class that ends a line of several books is for them all."""
    labels = classes_among(hear(texts[-1])) if len(texts) > 1 else []
    closing = [label for label in labels[-1:] if label == read_class(texts[-1].rpartition(" ")[2])]
    return [MessageLine(text, None, closing[0] if closing else section) for text in texts]


def _is_a_sentence(line: str, at_an_edge: bool) -> bool:
    """Talk comes before a list and after it, so a line inside needs more to be taken for talk."""
    shape = shape_of(line)
    if at_an_edge and (shape.book is None or (shape.is_faint and line[0].islower())):
        return True
    return line.endswith(":") or (shape.book is None and shape.weight > 2 * SENTENCE)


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
    labels = classes_among(said)
    is_a_count = len(labels) == 1 and labels[0].isdecimal() and not line.rstrip(":.").endswith(labels[0])
    if len(labels) != 1 or ";" in line or (is_a_count and not said.has(Meaning.SECTION)):
        return None
    is_named = said.has(Meaning.SECTION, Meaning.ADD) and class_in(said) is not None
    is_of_a_kind = said.has(Meaning.KIND, Meaning.ALL) and len(said.runs) == 1 and len(said.words) < 4
    return labels[0] if is_named or is_of_a_kind or line.endswith(":") or shape_of(line).book is None else None
