"""Answers a query typed in another chat. It stores nothing."""

from authorsign import SignError
from authorsign.lookup import Choices, resolve_book
from signbot.actions.adding import read_book
from signbot.dialog.turn import Turn
from signbot.dialog.wording import cause, row_line
from signbot.events import Suggestion
from signbot.language import edition_name
from signbot.records import describe
from signbot.richtext import code, joined, short


async def suggestions(turn: Turn, query: str) -> tuple[list[Suggestion], str]:
    """The sign and its other readings; or none, and a hint."""
    t, rules = turn.t, await turn.session.rules()
    try:
        read = await read_book(turn.session, query)
    except SignError as error:
        return [], t.plain("inline-hint") if error.code == "empty" else short(cause(t, error))
    others = [resolve_book(rival.book, rules, Choices(reading=rival.word)).result for rival in read.rivals]
    found = []
    for result in (read.result, *others):
        source = joined([row_line(t, result.row) if result.row else None, edition_name(t, result.edition)], " ")
        text = joined([code(result.call_number), describe(result.book, 120), source])
        found.append(Suggestion(f"{result.sign} — {short(result.filing_word, 40)}", str(source), text))
    return found, ""
