"""`/forget`: erases everything about a member, once she has confirmed what that is."""

import time

from signbot.dialog import buttons
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.library import upkeep
from signbot.richtext import Line, joined
from signbot.store import books, changes, handles

_FORGET = "forget"
_SECONDS_TO_CONFIRM = 3600


async def ask(turn: Turn, _: str) -> Reply:
    return await _question(turn)


async def _question(turn: Turn, remark: Line = None) -> Reply:
    t = turn.t
    async with turn.db.aside() as reader:
        copies, _unprinted = await books.count_labels(reader, turn.library.id)
    asked = {"after": await changes.latest(turn.db, turn.library.id), "until": time.time() + _SECONDS_TO_CONFIRM}
    await handles.keep_latest(turn.db, turn.member.id, _FORGET, 0)
    handle = await handles.add(turn.db, turn.member.id, _FORGET, asked)
    rows = [[buttons.FORGET(t.plain("button-forget"), handle), buttons.KEEP(t.plain("button-cancel"))]]
    return Reply(joined([remark, t("forget-ask", count=copies)]), rows)


async def erase(turn: Turn, handle: int) -> Reply:
    """A "yes" is to the books as they were when she was asked. If they have changed, she is asked again."""
    asked = await turn.handle(_FORGET, handle)
    if asked.get("until", 0) < time.time() or asked["after"] != await changes.latest(turn.db, turn.library.id):
        return await _question(turn, turn.t("forget-again"))
    await upkeep.erase(turn.db, turn.member)
    turn.services.tables.clear()
    return Reply(turn.t("forget-done"), language="" if turn.member.language else None)


async def keep(turn: Turn) -> Reply:
    await handles.keep_latest(turn.db, turn.member.id, _FORGET, 0)
    return Reply(turn.t("forget-cancelled"))
