"""«Correct the text»: the next message mends a book's author, title or class, if it is about that book."""

from dataclasses import replace

from authorsign import Book
from authorsign.lookup import edition_named
from authorsign.reading import clean_message, read_message
from authorsign.shelf import class_key, is_class, normal_class
from authorsign.text import fold, one_line
from signbot.dialog import aliases, buttons, check
from signbot.dialog.book import entry
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.library import books
from signbot.library.messages import changed_fields, likeness
from signbot.records import MessageLine, Record, describe
from signbot.richtext import joined

_ALIKE = 0.5


async def ask_correction(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    turn.ask(buttons.CORRECT, record.id)
    fields = f"{record.book.author}; {record.book.title}; {record.book.class_index}".rstrip("; ")
    return Reply(turn.t("ask-correction", fields=fields), [back(turn.t, record)])


async def take_correction(turn: Turn, text: str, book_id: int) -> list[Reply] | None:
    record = await turn.stored_book(book_id)
    if check.is_a_check(text, await turn.practice()) or aliases.rule_in(text):
        return None
    if len(entry.lines_of(turn, text)) == 1 and (wanted := _corrected(record, text)):
        text = clean_message(text)
        reply = await change_book(turn, books.correct, book_id, changed_fields(record.book, wanted), text)
        turn.lines = [MessageLine(text, book_id)]
        return [reply]
    first, *rest = await entry.enter(turn, text)
    unchanged = turn.t("correction-not-taken", book=describe(record.book, 40))
    return [replace(first, text=joined([first.text, unchanged])), *rest]


def _corrected(record: Record, text: str) -> Book | None:
    """The book as the message would have it; None if two of its three fields are quite different."""
    old = record.book
    if is_class(line := one_line(text)) and likeness(line, old.title) < _ALIKE:
        return replace(old, class_index=normal_class(line))
    new = read_message(text, edition_named(record.edition))[0].book
    new = replace(new, class_index=new.class_index or old.class_index)
    if new.author and new.title:
        straight = _alike(new.author, old.author) + _alike(new.title, old.title)
        swapped = _alike(new.author, old.title) + _alike(new.title, old.author)
        same_class = class_key(new.class_index) == class_key(old.class_index)
        return new if max(straight, swapped) + same_class >= 2 else None
    # One field alone replaces the one that it is like. Only a semicolon before it says that there is no author.
    lone = new.author or new.title
    readings = {
        old.author: replace(new, author=lone, title=old.title),
        old.title: replace(new, author="" if line.startswith(";") else old.author, title=lone),
    }
    nearest = max([*readings, f"{old.author} {old.title}"], key=lambda field: likeness(lone, field))
    return readings.get(nearest, new) if _alike(lone, nearest) else None


def _alike(one: str, other: str) -> bool:
    """Or one is the other made fuller: a surname with initials, a title with its volume."""
    words, other_words = fold(one).split(), fold(other).split()
    count = min(len(words), len(other_words))
    if not count:
        return False
    return max(likeness(one, other), likeness(" ".join(words[:count]), " ".join(other_words[:count]))) >= _ALIKE
