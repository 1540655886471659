"""A number of copies that the librarian types."""

from authorsign.reading import read_class, take_copies
from authorsign.text import one_line
from signbot.dialog import buttons
from signbot.dialog.book.card import back
from signbot.dialog.book.change import change_book
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.library import books
from signbot.records import MOST_COPIES, describe
from signbot.richtext import Line, joined


async def ask_copies(turn: Turn, book_id: int, remark: Line = None) -> Reply:
    t, record = turn.t, await turn.book(book_id)
    turn.ask(buttons.COPIES, record.id)
    return Reply(joined([remark, t("ask-copies", book=describe(record.book), count=record.copies)]), [back(t, record)])


async def take_count(turn: Turn, text: str, book_id: int) -> Reply | None:
    rest, count = take_copies(one_line(text[:100]))
    number = (read_class(rest) or rest).rstrip(".")  # a dictated number is read as a dictated class is
    if count is None and number.isascii() and number.isdigit():
        return await set_count(turn, book_id, int(number))
    return None if count is None or rest else await set_count(turn, book_id, count)


async def set_count(turn: Turn, book_id: int, count: int) -> Reply:
    if not 0 < count <= MOST_COPIES:
        return await ask_copies(turn, book_id, turn.t("copies-out-of-range", most=MOST_COPIES))
    return await change_book(turn, books.set_copies, book_id, (await turn.book(book_id)).copies, count)


async def recount(turn: Turn, book_id: int, shown: int, count: int) -> Reply:
    return await change_book(turn, books.set_copies, book_id, shown, count)
