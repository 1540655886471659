"""`/forget`: erases a member, and the books too if nobody else has them, once she has confirmed which it is."""

import time

from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.events import Reply
from signbot.library import upkeep
from signbot.richtext import Line, joined
from signbot.store import books, changes, handles, people

_FORGET = "forget"
_SECONDS_TO_CONFIRM = 3600


async def ask(turn: Turn, _: str) -> Reply:
    return await _question(turn)


async def _question(turn: Turn, remark: Line = None) -> Reply:
    t = turn.t
    async with turn.db.read_connection() as reader:
        copies, _unprinted = await books.count_labels(reader, turn.library.id)
    asked = {"after": await changes.latest(turn.db, turn.library.id), "until": time.time() + _SECONDS_TO_CONFIRM}
    asked["shared"] = await _is_shared(turn)
    await handles.keep_latest(turn.db, turn.member.id, _FORGET, 0)
    handle = await handles.add(turn.db, turn.member.id, _FORGET, asked)
    if asked["shared"]:
        question, label = t("forget-ask-shared"), t.plain("button-forget-me")
    else:
        question, label = t("forget-ask", count=copies), t.plain("button-forget")
    return Reply(joined([remark, question]), [[buttons.FORGET(label, handle), buttons.KEEP(t.plain("button-cancel"))]])


async def _is_shared(turn: Turn) -> bool:
    return await people.count(turn.db, turn.library.id) > 1


async def erase(turn: Turn, handle: int) -> Reply:
    """A "yes" is to what would have gone when she was asked. If that has changed, she is asked again."""
    asked, shared = await turn.handle(_FORGET, handle), await _is_shared(turn)
    has_changed = not shared and asked.get("after") != await changes.latest(turn.db, turn.library.id)
    if has_changed or asked.get("until", 0) < time.time() or asked.get("shared", False) != shared:
        return await _question(turn, turn.t("forget-again"))
    await upkeep.erase(turn.db, turn.member, with_books=not shared)
    turn.services.tables.clear()
    done = turn.t("forget-done-shared") if shared else turn.t("forget-done")
    return Reply(done, language="" if turn.member.language else None)


async def keep(turn: Turn) -> Reply:
    await handles.keep_latest(turn.db, turn.member.id, _FORGET, 0)
    return Reply(turn.t("forget-cancelled"))
