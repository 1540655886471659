"""The reply to her answer whether books of a finer index stand in the library's broader class."""

from dataclasses import replace

from signbot.actions.editing import ManyChanged
from signbot.actions.settling import Shelved
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import replies_for, words
from signbot.events import Reply, Word
from signbot.richtext import joined, short


@words
async def _shelved(outcome: Shelved, turn: Turn) -> Reply:
    t, agreed, (reply,) = turn.t, outcome.request.agreed, await replies_for(outcome.moved, turn)
    text = joined([reply.text or None, t("shelf-agreed" if agreed else "shelf-declined", label=outcome.shelf)])
    # A plain undo would move the books and leave the answer.
    way_back = buttons.SHELVE(t.plain("button-undo-change"), outcome.request.offer, int(not agreed)).said_as(Word.UNDO)
    rows = [[way_back if button.word is Word.UNDO else button for button in row] for row in reply.buttons]
    for source, target in outcome.merges:
        label = t.plain("button-merge-rest", label=short(source.label, 20), count=source.books)
        rows.insert(0, [buttons.MERGE(label, source.id, target.id, source.books)])
    return replace(reply, text=text, buttons=rows, apart=isinstance(outcome.moved, ManyChanged))
