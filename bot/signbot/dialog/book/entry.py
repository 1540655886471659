"""A message that describes books: a new one, one sent again, or an edit of an earlier message."""

from dataclasses import replace

from authorsign import SignError
from authorsign.lookup import Choices, Resolved, resolve_readings, table_for
from authorsign.reading import read_message
from signbot.dialog import buttons
from signbot.dialog.book.change import changed_card
from signbot.dialog.book.pile import pile_in
from signbot.dialog.lists.typed import listing
from signbot.dialog.shelf import section
from signbot.dialog.talk.examples import Intent, intents_of
from signbot.dialog.talk.words import Meaning, hear
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention
from signbot.events import Reply
from signbot.library import messages
from signbot.records import MessageLine, Record, describe
from signbot.richtext import Line, joined, short

_COUNTED_NAMED = 3


async def read_book(turn: Turn, text: str) -> Resolved:
    rules = await turn.rules()
    return resolve_readings(read_message(text, rules.edition), rules, Choices())


async def command(turn: Turn, text: str) -> list[Reply]:
    """`/sign`, for a group in which the bot hears only commands."""
    if text.strip():
        return await enter(turn, text)
    return [Reply(turn.t("hint-example" if turn.sender.private else "sign-help"))]


async def enter(turn: Turn, text: str, look_up: bool = False) -> list[Reply]:
    edited, rules = bool(turn.lines), await turn.rules()
    # An edit stays under the section that its message came under, whichever is in force now.
    came_under = turn.lines[-1].section if edited else turn.section
    lines, heading, skipped = pile_in(text, rules.edition.language, came_under)
    if len(lines) > 1 and not table_for(rules.edition, rules.table):
        raise SignError("table-needed", rules.edition.id)
    is_alone = len(lines) == 1 and heading is None
    if look_up or (is_alone and came_under is not None and await _only_asks(turn, text, lines[0].text)):
        lines = [MessageLine(line.text, None) for line in lines]
    plan = await turn.writer.plan(messages.enter, lines, turn.lines)
    entered = plan.result
    if len(lines) == 1 and (error := entered.outcomes[0].error):
        raise error
    await turn.writer.write(plan)
    following = came_under if heading is None else heading
    if following is not None and turn.sender.private and turn.section == came_under:
        section.begin(turn, following)
    turn.lines = [outcome.line for outcome in entered.outcomes]
    if entered.book:
        replies = [await changed_card(turn, entered.book, plan.change)]
    else:
        replies = await listing(turn, entered, plan.change, edited)
    remarks = [turn.t("batch-skipped", text=short(line, 40)) for line in skipped[:_COUNTED_NAMED]]
    first = replace(replies[0], text=joined([replies[0].text, *remarks, and_more(turn.t, len(skipped) - len(remarks))]))
    return [_with_counted(turn, first, entered.counted), *replies[1:]]


async def _only_asks(turn: Turn, message: str, text: str) -> bool:
    """Under a section too, a surname alone or a question about a sign is a look-up."""
    said = hear(message)
    is_asked = said.has(Meaning.HOW) or said.is_a_question
    if said.has(Meaning.SIGN) and (is_asked or (await turn.in_thread(intents_of, message))[0] is Intent.SIGN):
        return True
    return not (await read_book(turn, text)).result.book.title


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
