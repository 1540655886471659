"""Writes out the books of a tagging for the reader, each with its copies and its note apart."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby, pairwise

from authorsign import Book, SignError
from authorsign.filing import NO_AUTHOR, is_only_numbering
from authorsign.reading import details_in, read_message, take_copies, volumes_apart
from authorsign.shelf import class_key
from signbot.records import MessageLine
from signbot.remarks import WORDS
from signbot.understanding.context import Context
from signbot.understanding.copies import book_line, for_each_volume
from signbot.understanding.tagger import AUTHORS, BOOK, Label, Span, Tagging
from signbot.understanding.tokens import kind_of
from signbot.understanding.values import class_of, classes_in, count_in, name_in, note_in

_PLAIN = {Label.AUTHOR, Label.TITLE, Label.CLASS, Label.SIGN}
_HAS_NO_AUTHOR = re.compile(NO_AUTHOR, re.I)
_INTRODUCES_THE_AUTHOR = re.compile(r"\bавтор(?:ы|и|ка)?\W*$", re.I)
_ROLES = {Label.TITLE: "title"} | dict.fromkeys((*AUTHORS, Label.SAME_AUTHOR), "author")
_THOUSANDS = re.compile(rf"[0-9] [0-9]{{3}}(?:[.,][0-9]{{2}})? ?{WORDS['currency']}", re.I)


def is_plain(tagging: Tagging) -> bool:
    """Whether it holds nothing but what the reader knows."""
    return all(span.label in _PLAIN for span in tagging.spans)


def is_bare(line: str) -> bool:
    """Whether it has no semicolon and no number, but perhaps a class at its end."""
    return bool(re.fullmatch(r"[«\"]?[^\W\d_][^0-9;]*(?: [^ ]*[0-9][^ ]*)?", line))


def is_consistent(tagging: Tagging) -> bool:
    """A book has one class, count and title, a class has a class's shape, and a sign has the letter of a word."""
    books = list(_each_book(tagging))
    is_single = all(map(_has_one_of_each, books)) and not _misreads_a_price(tagging)
    initials = {token.text[0].upper() for span in tagging.having(*BOOK) for token in span.tokens}
    has_its_signs = all(sign[0].upper() in initials for sign in tagging.texts(Label.SIGN))
    has_its_classes = all(map(class_of, tagging.texts(Label.CLASS)))
    has_its_authors = all(map(_has_a_surname, books[1:])) and all(map(_keeps_a_named_author, books))
    is_a_book = bool(tagging.having(*BOOK)) and not tagging.having(Label.NEW)
    return is_a_book and is_single and has_its_signs and has_its_classes and has_its_authors


def _has_one_of_each(book: Tagging) -> bool:
    roles = [role for role, _ in groupby(filter(None, (_role(book, span) for span in book.spans)))]
    return max(len(book.having(Label.CLASS)), len(book.having(Label.COUNT)), roles.count("title")) < 2


def _misreads_a_price(tagging: Tagging) -> bool:
    """Whether a count has a price in it; or a count or a class is the thousands of the price after it."""
    starts = [span.tokens[0].start for span in tagging.having(Label.COUNT, Label.CLASS)]
    is_cut = any(_THOUSANDS.match(tagging.line, start) for start in starts)
    return is_cut or any(re.search(rf"[0-9] ?{WORDS['currency']}", text) for text in tagging.texts(Label.COUNT))


def _keeps_a_named_author(book: Tagging) -> bool:
    named = [span for before, span in pairwise(book.spans) if _INTRODUCES_THE_AUTHOR.search(book.text(before))]
    return not any(span.label is Label.NOTE for span in named)


def _has_a_surname(book: Tagging) -> bool:
    kinds = [kind_of(token.text) for span in book.having(*AUTHORS) for token in span.tokens]
    return not kinds or any(kind.startswith(("listed", "surname", "unknown", "declined")) for kind in kinds)


def lines_of(tagging: Tagging, context: Context, section: str | None, previous: Book | None) -> list[MessageLine]:
    """`previous` is the book that «его же» and «туда же» refer to. Empty if there is no book, or none to refer to."""
    books, lines = list(_each_book(tagging)), []
    closing = classes_in(books[-1])
    for book in books:
        if not book.having(*BOOK) or (book.having(Label.SAME_AUTHOR, Label.SAME_CLASS) and previous is None):
            return []
        labels = classes_in(book) or closing
        if book.having(Label.SAME_CLASS) and previous:
            labels = labels or [previous.class_index]
        is_as_typed = is_plain(book) and len(books) == 1
        is_as_typed = is_as_typed and (is_bare(tagging.line) or _reads_its_class(tagging.line, labels, context))
        text = tagging.line if is_as_typed else _written_out(book, labels, previous, context)
        remark, talk = note_in(book) or ", ".join(details_in(text)), ", ".join(book.texts(Label.FILLER))
        its_section = "" if labels == [""] else section
        # A count with its unit is one, even where it was taken for filler.
        copies = count_in(book) or take_copies(talk)[1]
        lines += for_each_volume(book_line(text, its_section, remark, copies, talk), volumes_apart(text))
        previous = book_in(lines[-1], context) if len(books) > 1 else previous
    return lines


def book_in(line: MessageLine, context: Context) -> Book | None:
    with suppress(SignError):
        book = read_message(line.text, context.rules.edition)[0].book
        return Book(book.author, book.title, book.class_index or line.section or "")
    return None


def _reads_its_class(text: str, labels: list[str], context: Context) -> bool:
    read = book_in(MessageLine(text, None), context)
    return not (labels and read) or class_key(read.class_index) == class_key(labels[0])


def _each_book(tagging: Tagging) -> Iterator[Tagging]:
    """A further book needs both an author and a title. A further title alone is a remark."""
    places = [place for place, span in enumerate(tagging.spans) if _role(tagging, span)]
    roles = [_role(tagging, tagging.spans[place]) for place in places]
    spans, starts = list(tagging.spans), [0]
    seen: set[str] = set()
    for number, (place, role) in enumerate(zip(places, roles, strict=True)):
        if len(seen) == 2 and len(set(roles[number : number + 2])) == 2:
            starts.append(place)
            seen = set()
        elif role in seen and place - 1 not in places:
            spans[place] = Span(Label.NOTE, spans[place].tokens)
        seen.add(role)
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield Tagging(tagging.line, tuple(spans[start:end]))


def _role(tagging: Tagging, span: Span) -> str:
    is_numbering = span.label is Label.TITLE and is_only_numbering(tagging.text(span))
    return "" if is_numbering else _ROLES.get(span.label, "")


def _written_out(book: Tagging, labels: list[str], previous: Book | None, context: Context) -> str:
    spans = book.having(*BOOK)
    is_one_stretch = book.spans.index(spans[-1]) - book.spans.index(spans[0]) < len(spans)
    author = ", ".join(name_in(book, span) for span in book.having(*AUTHORS))
    if not author and previous and book.having(Label.SAME_AUTHOR):
        author = previous.author
    title = ", ".join(re.sub(r'^[«"„]([^«»"„“]+)[»"“”]$', r"\1", text) for text in book.texts(Label.TITLE))
    is_quoted = title != ", ".join(book.texts(Label.TITLE))
    fields = [text for text in (author, title) if text]
    if not author and _HAS_NO_AUTHOR.search(book.line):
        fields = ["", title]
    elif author and title and any(map(_INTRODUCES_THE_AUTHOR.search, book.texts(Label.FILLER))):
        fields = [f"автор {author}", f"название {title}"]  # so the reader will not swap them
    elif is_one_stretch and not (is_quoted or book.having(Label.WHOSE, Label.SAME_AUTHOR)):
        # The reader finds the place of the cut better, unless it sees no cut at all.
        stretch = book.text(spans[0], spans[-1])
        read = book_in(MessageLine(stretch, None), context)
        if read and read.title and (read.author or not author):
            fields = [stretch]
        elif title:
            fields = [author, title]
    fields += book.texts(Label.SIGN)[:1]
    return "; ".join([*fields, *(f"раздел {_unspaced(label)}" for label in labels[-1:] if label)])


def _unspaced(label: str) -> str:
    """Only a prefix, as in «ЧЗ 84», stands apart."""
    return label.replace(" ", "") if label[0].isdigit() else label
