"""Words in reply to an earlier message are about that message's book, and never about the last one."""

from authorsign.shelf import is_sign
from authorsign.text import fold
from signbot.actions.shelves import books_alike
from signbot.dialog import messages, recent
from signbot.dialog.book.card import heading
from signbot.dialog.turn import Turn
from signbot.events import Reply, Text
from signbot.records import RecentContext, Record, State
from signbot.requests import Courtesy, Help, SetSection, Undo

_MOST_WORDS = 12
_NEED_BUTTONS = (Courtesy("yes"), Courtesy("no"), Courtesy("cancel"), Help("no-removed"))


async def take_in_hand(turn: Turn, event: Text) -> Reply | None:
    """Returns a reply if her words need what is no longer known: that message's buttons, or its one book."""
    if recent.token_of(event.quoted) in turn.recent.messages:
        return None
    found = await _books_in(turn, event.quoted)
    turn.recent = RecentContext(books=[record.id for record in found] if len(found) == 1 else [], is_latest=True)
    turn.take_prompt()
    decision = await messages.decision_for(turn, event.text, None)
    option = decision.to_do or next(iter(decision.offers), None)
    is_vague = option in (Help("how_edit"), Help("how_remove"), Help("how_copies"))
    needs_a_book = is_vague or (isinstance(option, SetSection) and not decision.to_do)
    is_lost = option in _NEED_BUTTONS or isinstance(option, Undo) or (needs_a_book and len(found) != 1)
    return Reply(turn.t("quote-unclear")) if is_lost else None


async def _books_in(turn: Turn, quoted: str) -> list[Record]:
    """Those of a card, or of a message of hers that has nothing but a book."""
    lines = quoted.split("\n")[:4]
    is_a_card = any(map(is_sign, lines[:2]))
    words = [word for word in fold(" ".join(lines)).split()[:_MOST_WORDS] if word.isalpha()]
    alike = await books_alike(turn.session, dict.fromkeys(words, 1), [])
    stored = [record for record in alike if record.state is State.STORED]
    if not is_a_card:
        return [one for one in stored if set(words) <= set(fold(f"{one.book.author} {one.book.title}").split())]
    if named := [record for record in stored if heading(record)[-1] in lines]:
        # The call number only chooses among books of one name, since the book may have been moved.
        return [record for record in named if list(record.label) == lines[: len(record.label)]] or named
    return [one for one in alike if one.state is State.LOOKED_UP and heading(one)[-1] in lines][:1]
