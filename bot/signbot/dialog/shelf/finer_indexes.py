"""The answer to whether books of a finer index stand in the library's broader class. It holds for their kin too."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.change import changed_card, plan_for
from signbot.dialog.book.shelf_offer import SHELF_OFFER
from signbot.dialog.turn import Turn
from signbot.dialog.undo import summary_reply
from signbot.events import Button, Reply, Word
from signbot.library.renaming import reshelve
from signbot.library.shelf_classes import with_answer
from signbot.richtext import Line, joined, short
from signbot.store import classes

_MERGES_OFFERED = 2


async def answer(turn: Turn, handle: int, agreed: int) -> Reply:
    t, about = turn.t, await turn.handle(SHELF_OFFER, handle)
    shelf: str = about["shelf"]
    indexes = list(dict.fromkeys(index for _, index in about["books"]))
    moves = [(book_id, index, shelf) if agreed else (book_id, shelf, index) for book_id, index in about["books"]]
    if len(moves) == 1:
        await turn.stored_book(moves[0][0])
    turn.library.shelving = with_answer(turn.library, shelf, indexes if agreed else None)
    if len(moves) == 1:
        plan = await plan_for(turn, reshelve, moves)
        await turn.writer.write(plan)
        reply = await changed_card(turn, plan.result, plan.change)
    else:
        change = (await turn.writer.change(reshelve, moves)).change
        reply = replace(await summary_reply(turn, change), apart=True)
    lines: list[Line] = [reply.text or None, t("shelf-agreed" if agreed else "shelf-declined", label=shelf)]
    # A plain undo would move the books and leave the answer.
    way_back = buttons.SHELVE(t.plain("button-undo-change"), handle, int(not agreed)).said_as(Word.UNDO)
    rows = [[way_back if button.word is Word.UNDO else button for button in row] for row in reply.buttons]
    for index in indexes[:_MERGES_OFFERED] if agreed else ():
        if merge := await _merge_button(turn, index, shelf):
            rows.insert(0, [merge])
    return replace(reply, text=joined(lines), buttons=rows)


async def _merge_button(turn: Turn, index: str, shelf: str) -> Button | None:
    """For the books that came to that index before she answered. They move only if she presses it."""
    source, target = [await classes.named(turn.db, turn.library.id, label) for label in (index, shelf)]
    if not (source and source.books and target):
        return None
    label = turn.t.plain("button-merge-rest", label=short(index, 20), count=source.books)
    return buttons.MERGE(label, source.id, target.id, source.books)
