"""Renames a mistyped class, or merges it into another."""

import asyncio
from itertools import groupby

from authorsign.lookup import edition_named
from authorsign.shelf import ALARMS, Group
from signbot.dialog import buttons
from signbot.dialog.book.menu import typed_class
from signbot.dialog.events import Reply
from signbot.dialog.history import class_page
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.records import Clash, Record
from signbot.store import books, classes


async def ask_name(turn: Turn, class_id: int) -> Reply:
    t, shelf = turn.t, await turn.shelf(class_id)
    turn.ask(buttons.RENAME, shelf.id)
    return Reply(
        t("ask-rename", label=class_name(t, shelf.label)), [[buttons.CLASS(t.plain("button-back"), shelf.id, 0)]]
    )


async def take_name(turn: Turn, text: str, class_id: int) -> Reply | None:
    t, label = turn.t, await typed_class(turn, text)
    if label is None:
        return None
    source, target = await turn.shelf(class_id), await classes.named(turn.db, turn.user.id, label)
    if target and target.id == source.id:
        await classes.respell(turn.db, turn.user.id, source.id, label)
        return await class_page(turn, class_id, 0)
    if target and target.books:
        question = t(
            "ask-merge", source=class_name(t, source.label), target=class_name(t, target.label), count=source.books
        )
        yes = buttons.MERGE(t.plain("button-merge"), source.id, target.id)
        return Reply(question, [[yes, buttons.CLASS(t.plain("button-cancel"), source.id, 0)]])
    target_id, _ = await classes.use(turn.db, turn.user.id, label)
    await classes.pour(turn.db, turn.user.id, source.id, target_id)
    return await class_page(turn, target_id, 0)


async def merge(turn: Turn, source_id: int, target_id: int) -> Reply:
    source, target = await turn.shelf(source_id), await turn.shelf(target_id)
    if not source.books or source.id == target.id:
        return await class_page(turn, target_id, 0, turn.t.plain("toast-already"))
    moving = await books.in_class(turn.db, turn.user.id, source.id)
    staying = await books.in_class(turn.db, turn.user.id, target.id)
    async with turn.db.paused():
        clashing = await asyncio.to_thread(_new_clashes, staying, moving)
    await classes.pour(turn.db, turn.user.id, source.id, target.id)
    await books.set_clashes(turn.db, turn.user.id, Clash.OPEN, clashing)
    return await class_page(turn, target_id, 0, turn.t.plain("toast-merged", count=len(clashing)))


def _new_clashes(staying: list[Record], moving: list[Record]) -> list[int]:
    def number(record: Record) -> str:
        return record.entry.sign.base

    moved, clashing = {record.id for record in moving}, []
    for _, sharing in groupby(sorted(staying + moving, key=number), number):
        mates = list(sharing)
        if mates[0].id not in moved and mates[-1].id in moved:
            group = Group([mate.entry for mate in mates], edition_named(mates[-1].edition))
            clashing += [
                m.id for p, m in enumerate(mates) if m.id in moved and group.kind(p) in ALARMS and group.unsettled(p)
            ]
    return clashing
