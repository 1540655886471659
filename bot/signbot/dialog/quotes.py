"""Words in reply to an earlier message are about that message's book, and never about the last one."""

from authorsign.shelf import is_sign
from signbot.dialog import recent
from signbot.dialog.book.card import heading
from signbot.dialog.talk.classes import classes_in
from signbot.dialog.talk.mentions import mentioned
from signbot.dialog.talk.words import Meaning, hear
from signbot.dialog.turn import Turn
from signbot.events import Reply, Text
from signbot.records import RecentContext, Record, State
from signbot.store import books

_RECENT_LOOK_UPS = 50
_FOR_A_BUTTON = (Meaning.YES, Meaning.NO, Meaning.CANCEL, Meaning.RESTORE)
_FOR_A_BOOK = (Meaning.DELETE, Meaning.MOVE, Meaning.MISTAKE, Meaning.ADD, Meaning.COPIES, Meaning.SPINE)


async def take_in_hand(turn: Turn, event: Text) -> Reply | None:
    """Returns a reply if her words need what is no longer known: that message's buttons, or its one book."""
    if recent.token_of(event.quoted) in turn.recent.messages:
        return None
    found = await _books_in(turn, event.quoted)
    turn.recent = RecentContext(books=[found[0].id], is_latest=True) if len(found) == 1 else RecentContext()
    turn.take_prompt()
    said = hear(event.text)
    classes = classes_in(said)
    if said.runs and not classes:
        return None  # she has named a book herself
    is_for_a_book = said.has(*_FOR_A_BOOK) or said.copies is not None or bool(classes)
    is_lost = not turn.recent.books if is_for_a_book else said.has(*_FOR_A_BUTTON)
    return Reply(turn.t("quote-unclear")) if is_lost else None


async def _books_in(turn: Turn, quoted: str) -> list[Record]:
    """Those of a card, or of a message of hers that has nothing but a book."""
    lines = quoted.split("\n")[:4]
    if not any(map(is_sign, lines[:2])):
        mention = await mentioned(turn, quoted)
        return mention.books if mention.is_whole else []
    stored = {record.id: record for line in lines[1:] for record in (await mentioned(turn, line)).books}
    named = [record for record in stored.values() if heading(record)[-1] in lines]
    if named:
        # The call number only chooses among books of one name, since the book may have been moved.
        return [record for record in named if list(record.label) == lines[: len(record.label)]] or named
    looked_up = await books.last_in(turn.db, turn.library.id, State.LOOKED_UP, _RECENT_LOOK_UPS)
    return [record for record in looked_up if heading(record)[-1] in lines][:1]
