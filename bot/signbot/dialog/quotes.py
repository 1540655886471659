"""A reply to an earlier message is about that message's book, not about the last one."""

from authorsign.shelf import is_sign
from signbot.dialog.book.card import heading
from signbot.dialog.talk.mentions import mentioned
from signbot.dialog.turn import Turn
from signbot.records import InHand, Record


async def take_in_hand(turn: Turn, quoted: str) -> None:
    """A card whose book is no longer there leaves nothing in hand, so that no other book is changed in its stead."""
    lines = quoted.split("\n")[:4]
    held = await turn.books_in_hand()
    if any(map(is_sign, lines[:2])):
        about = _on_the_card(await _candidates(turn, held, lines), lines)
    elif (mention := await mentioned(turn, quoted)).is_whole and mention.books:
        about = [record for record in held if record in mention.books] or mention.books
    else:
        return
    if not (about and all(record in held for record in about)):
        turn.in_hand = InHand()
        turn.take_prompt()
    turn.in_hand = turn.in_hand._replace(books=[record.id for record in about], is_latest=len(about) == 1)


async def _candidates(turn: Turn, held: list[Record], lines: list[str]) -> list[Record]:
    """Those in hand may be look-ups, which no search finds."""
    found = [record for line in lines[1:] for record in (await mentioned(turn, line)).books]
    return list({record.id: record for record in held + found}.values())


def _on_the_card(records: list[Record], lines: list[str]) -> list[Record]:
    """The call number only chooses among books of one name, since the book may have been moved."""
    named = [record for record in records if heading(record)[-1] in lines]
    return [record for record in named if list(record.label) == lines[: len(record.label)]] or named
