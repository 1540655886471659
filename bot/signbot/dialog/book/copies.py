"""A number of copies that the librarian types."""

from authorsign.reading import read_class
from signbot.dialog import buttons
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.talk.classes import copies_left, numbers_among
from signbot.dialog.talk.shape import shape_of
from signbot.dialog.talk.words import hear
from signbot.dialog.turn import Turn
from signbot.events import Reply
from signbot.library import books
from signbot.records import MOST_COPIES, describe
from signbot.richtext import Line, joined


async def ask_copies(turn: Turn, book_id: int, remark: Line = None) -> Reply:
    t, record = turn.t, await turn.book(book_id)
    turn.ask(buttons.COPIES, record.id)
    return Reply(joined([remark, t("ask-copies", book=describe(record.book), count=record.copies)]), [back(t, record)])


async def take_count(turn: Turn, text: str, book_id: int) -> Reply | None:
    said = hear(text)
    number = (read_class(said.rest) or said.rest).rstrip(".")  # a dictated number is read as a dictated class is
    if number.isascii() and number.isdigit() and len(number) < 9:
        return await set_count(turn, book_id, int(number))
    if left := copies_left(said):
        return await set_count(turn, book_id, left)
    numbers = numbers_among(said) if not said.runs or shape_of(text).book is None else []
    return await set_count(turn, book_id, numbers[0]) if len(numbers) == 1 else None


async def set_count(turn: Turn, book_id: int, count: int) -> Reply:
    if not 0 < count <= MOST_COPIES:
        return await ask_copies(turn, book_id, turn.t("copies-out-of-range", most=MOST_COPIES))
    return await change_book(turn, books.set_copies, book_id, (await turn.book(book_id)).copies, count)


async def recount(turn: Turn, book_id: int, shown: int, count: int) -> Reply:
    return await change_book(turn, books.set_copies, book_id, shown, count)
