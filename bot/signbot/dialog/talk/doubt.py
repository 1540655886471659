"""The button that signs a message which sounded like talk."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book import entry
from signbot.dialog.book.menu import show_card
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.store import handles

_TALK = "talk"


async def with_sign_button(turn: Turn, text: str, replies: list[Reply]) -> list[Reply]:
    first, *rest = replies
    handle = await handles.add(turn.db, turn.member.id, _TALK, {"text": text})
    button = buttons.SIGN_ANYWAY(turn.t.plain("button-sign-anyway"), handle)
    return [replace(first, buttons=[*first.buttons, [button]], keyboard=()), *rest]


async def sign_anyway(turn: Turn, handle: int) -> list[Reply]:
    about = await turn.handle(_TALK, handle)
    if about.get("book"):
        return [await show_card(turn, about["book"])]
    replies = await entry.enter(turn, about["text"])
    await handles.update(turn.db, turn.member.id, handle, about | {"book": turn.shown[0] if turn.shown else 0})
    return replies
