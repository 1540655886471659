"""A message that describes books: a new one, one sent again, or an edit of an earlier message."""

from authorsign import Book, SignError
from authorsign.lookup import edition_named, table_for
from authorsign.reading import book_lines, message_books
from signbot.dialog.book.change import changed_card
from signbot.dialog.events import Reply
from signbot.dialog.lists import listing
from signbot.dialog.turn import Turn
from signbot.library import messages


def read_book(turn: Turn, text: str) -> Book:
    return message_books(text, edition_named(turn.library.edition))[0]


def lines_of(turn: Turn, text: str) -> list[str]:
    return book_lines(text, edition_named(turn.library.edition).language)


async def command(turn: Turn, text: str) -> list[Reply]:
    """`/sign`, for a group in which the bot hears only commands."""
    if text.strip():
        return await enter(turn, text)
    return [Reply(turn.t("hint-example" if turn.sender.private else "sign-help"))]


async def enter(turn: Turn, text: str) -> list[Reply]:
    texts = lines_of(turn, text)
    if len(texts) > 1:
        practice = await turn.practice()
        if not table_for(practice.edition, practice.table):
            raise SignError("table-needed", practice.edition.id)
    edited = bool(turn.lines)
    plan = await turn.keeper.plan(messages.enter, texts, turn.lines)
    entered = plan.result
    if len(texts) == 1 and (error := entered.outcomes[0].error):
        raise error
    await turn.keeper.write(plan)
    turn.lines = [outcome.line for outcome in entered.outcomes]
    if entered.book:
        return [await changed_card(turn, entered.book, plan.change)]
    return await listing(turn, entered, plan.change, edited)
