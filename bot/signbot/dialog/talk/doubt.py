"""The buttons under a reply to talk, for when the bot has understood it wrongly."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book import entry
from signbot.dialog.book.menu import show_card
from signbot.dialog.talk import intents
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.words import Said, hear
from signbot.dialog.turn import Turn
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.records import RecentContext
from signbot.store import handles

_TALK = "talk"
_MOST_OFFERED = 5
# Each has a label, `meant-` and its name.
_OFFERED = (
    *(Intent.SIGN, Intent.ADD, Intent.CANCEL, Intent.RESTORE, Intent.DELETE, Intent.MOVE, Intent.MISTAKE),
    *(Intent.RESIGN, Intent.COPIES, Intent.SECTION, Intent.FINISH, Intent.INDEX, Intent.SEARCH, Intent.BOOKS),
    *(Intent.CHECK, Intent.SHELVING, Intent.LABELS, Intent.PRINTING, Intent.EXPORT, Intent.FILE, Intent.CLASH),
    *(Intent.WHY, Intent.AUTHORS, Intent.VOLUMES, Intent.FOREIGN, Intent.REFILE, Intent.BEYOND),
    *(Intent.SHARING, Intent.ACCESS),
)


def _with_row(replies: list[Reply], row: list[Button]) -> list[Reply]:
    first, *rest = replies
    return [replace(first, buttons=[*first.buttons, row], keyboard=()), *rest]


def _sign_button(turn: Turn, handle: int) -> Button:
    return buttons.SIGN_ANYWAY(turn.t.plain("button-sign-anyway"), handle)


async def with_sign_button(turn: Turn, text: str, replies: list[Reply]) -> list[Reply]:
    handle = await handles.add(turn.db, turn.member.id, _TALK, {"text": text})
    return _with_row(replies, [_sign_button(turn, handle)])


async def with_ways_out(
    turn: Turn, text: str, replies: list[Reply], taken_for: Intent, may_be_a_title: bool
) -> list[Reply]:
    about = {"text": text, "taken_for": taken_for, "in_hand": turn.recent}
    handle = await handles.add(turn.db, turn.member.id, _TALK, about)
    rethink = buttons.RETHINK(turn.t.plain("button-rethink"), handle)
    return _with_row(replies, [_sign_button(turn, handle), rethink] if may_be_a_title else [rethink])


async def sign_anyway(turn: Turn, handle: int) -> list[Reply]:
    about = await turn.handle(_TALK, handle)
    if about.get("book"):
        return [await show_card(turn, about["book"])]
    replies = await entry.enter(turn, about["text"])
    await handles.update(turn.db, turn.member.id, handle, about | {"book": turn.shown[0] if turn.shown else 0})
    return replies


async def rethink(turn: Turn, handle: int) -> Reply:
    """The next likeliest things that the sentence may have wanted."""
    t, about = turn.t, await turn.handle(_TALK, handle)
    ranked = await intents.ranked(turn, hear(about["text"]))
    others = [intent for intent in ranked if intent in _OFFERED and intent != about.get("taken_for")]
    rows = [[buttons.MEANT(t.plain(f"meant-{intent}"), handle, intent)] for intent in others[:_MOST_OFFERED]]
    help_ = buttons.MEANT(t.plain("key-help"), handle, Intent.HELP)
    return Reply(t("ask-meant"), [*rows, [_sign_button(turn, handle)], [help_]], apart=True)


async def as_it_was(turn: Turn, handle: int) -> Said:
    """The sentence, with the books and buttons that it referred to in hand again."""
    about = await turn.handle(_TALK, handle)
    if "in_hand" not in about:
        raise RefusalError
    turn.recent = RecentContext(*about["in_hand"])
    return hear(about["text"])
