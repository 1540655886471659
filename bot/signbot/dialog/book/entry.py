"""A message that describes books: a new one, one sent again, or an edit of an earlier message."""

from dataclasses import replace

from authorsign import SignError
from authorsign.lookup import Choices, Resolved, edition_named, resolve_readings, table_for
from authorsign.reading import book_lines, read_message
from signbot.dialog import buttons
from signbot.dialog.book.change import changed_card
from signbot.dialog.events import Reply
from signbot.dialog.lists import listing
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention
from signbot.library import messages
from signbot.records import Record, describe
from signbot.richtext import Line, joined

_COUNTED_NAMED = 3


async def read_book(turn: Turn, text: str) -> Resolved:
    practice = await turn.practice()
    return resolve_readings(read_message(text, practice.edition), practice, Choices())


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
        replies = [await changed_card(turn, entered.book, plan.change)]
    else:
        replies = await listing(turn, entered, plan.change, edited)
    return [_with_counted(turn, replies[0], entered.counted), *replies[1:]]


def _with_counted(turn: Turn, reply: Reply, counted: list[Record]) -> Reply:
    """A copy is counted by a button, so no edit takes it back unasked."""
    if not counted:
        return reply
    t, named = turn.t, counted[:_COUNTED_NAMED]
    lines: list[Line] = [t("edit-copies-stay"), *(f"• {mention(t, record)}" for record in named)]
    rows = []
    for record in named:
        label = f"{t.plain('button-fewer')}: {describe(record.book, 28)}"
        rows.append([buttons.COUNT(label, record.id, record.copies, record.copies - 1)])
    text = joined([reply.text, *lines, and_more(t, len(counted) - len(named))])
    return replace(reply, text=text, buttons=[*rows, *reply.buttons])
