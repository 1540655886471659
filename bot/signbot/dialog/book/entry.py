"""A message that describes a book: a new one, one sent again, or an edit of an earlier message."""

from dataclasses import replace

from authorsign import Book
from authorsign.lookup import Choices, edition_named
from authorsign.reading import message_books
from authorsign.text import clean
from signbot.dialog import buttons, shelving
from signbot.dialog.book.card import card, changed_from
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.records import MOST_COPIES, Record, State
from signbot.richtext import Line
from signbot.store import books


def read_book(turn: Turn, text: str) -> Book:
    return message_books(text, edition_named(turn.user.edition))[0]


async def enter(turn: Turn, text: str) -> Reply:
    book = read_book(turn, text)
    record, resolved = await shelving.new_record(turn, book, clean(text))
    if book.class_index:
        return await stored_card(turn, record, await shelving.shelve(turn, record, resolved, book.class_index))
    await books.save(turn.db, turn.user.id, record)
    return await card(turn, shelving.View(record, resolved, [], [record], None))


async def stored_card(turn: Turn, record: Record, view: shelving.View, *remarks: Line, toast: str = "") -> Reply:
    """The card of a book just stored; or of the same book that was there, with a button to count another copy."""
    if view.record is record:
        return await card(turn, view, *remarks, toast=toast)
    known = view.record
    count = buttons.COPY(turn.t.plain("button-count-copy"), known.id, min(known.copies + 1, MOST_COPIES))
    return await card(turn, view, turn.t("collision-copy"), first=count)


async def edit(turn: Turn, record: Record, text: str) -> Reply:
    had_class = bool(record.text and read_book(turn, record.text).class_index)
    book = read_book(turn, text)
    record.text = clean(text)
    return await correct_record(turn, record, book, unstore=had_class)


async def correct_record(turn: Turn, record: Record, book: Book, unstore: bool) -> Reply:
    """Gives a record new fields. Without a class it stays where it is, or with `unstore` becomes a look-up."""
    old_sign, was_stored = record.sign, record.state is State.STORED
    same_words = (book.author, book.title) == (record.book.author, record.book.title)
    # The chosen type outlives a corrected word; a reading, and whom the book is about, may not.
    choices = record.choices if same_words else replace(record.choices, reading="")
    if not same_words and choices.book_type and bool(book.author) != bool(record.book.author):
        choices = Choices()
    if was_stored and not book.class_index and not unstore:
        book = replace(book, class_index=record.book.class_index)
    elif not (was_stored and book.class_index):
        record.state, record.class_id, record.printed = State.LOOKED_UP, None, 0
    view = await shelving.resign(turn, record, book, record.edition, choices, keep_if_same=True)
    if book.class_index and record.state is not State.STORED:
        view = await shelving.shelve(turn, record, view.resolved, book.class_index)
    return await stored_card(turn, record, view, changed_from(turn.t, record, old_sign) if was_stored else None)
