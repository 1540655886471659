"""Each user's "file X as Y" list."""

import re

from authorsign import Book
from authorsign.lookup import Choices, resolve_book
from authorsign.text import LETTER, fold, one_line
from signbot.dialog import buttons
from signbot.dialog.buttons import in_rows, token
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import page_buttons, page_count
from signbot.richtext import joined, short

_MOST = 200
_A_PAGE = 10
_NAME = rf"{LETTER}(?:{LETTER}|[ .,'-]){{1,59}}"
_RULE = re.compile(rf"({_NAME}?) ?(?:=>?|→|->) ?({_NAME})")


async def command(turn: Turn, text: str) -> Reply:
    return await take_alias(turn, text) or await show(turn, 0)


async def take_alias(turn: Turn, text: str) -> Reply | None:
    """Takes a message of the form «X = Y»."""
    match = _RULE.fullmatch(one_line(text)) if len(text) < 130 and re.search("[=→>]", text) else None
    if not match:
        return None
    t, name, filed = turn.t, match[1].strip(), match[2].strip()
    aliases = {other: target for other, target in turn.user.aliases.items() if fold(other) != fold(name)}
    if len(aliases) >= _MOST:
        return Reply(t("aliases-full", count=_MOST))
    sign = resolve_book(Book(filed), await turn.practice(), Choices()).result.sign
    turn.user.aliases = aliases | {name: filed}
    return Reply(
        t("alias-added", name=name, filed=filed, sign=sign),
        [[buttons.UNALIAS(t.plain("button-cancel"), token(name))]],
    )


async def show(turn: Turn, page: int) -> Reply:
    t, pairs = turn.t, sorted(turn.user.aliases.items())
    pages = page_count(len(pairs), _A_PAGE)
    shown = min(page, pages - 1)
    pairs = pairs[shown * _A_PAGE :][:_A_PAGE]
    rows = in_rows([buttons.UNALIAS(f"✗ {short(name, 20)}", token(name)) for name, _ in pairs], 2)
    text = joined([t("aliases-help"), *(f"• {name} → {filed}" for name, filed in pairs)])
    return Reply(text, [*rows, page_buttons(shown, pages, buttons.ALIASES), [buttons.SETTINGS(t.plain("button-back"))]])


async def remove(turn: Turn, shown: str) -> Reply:
    kept = {name: filed for name, filed in turn.user.aliases.items() if token(name) != shown}
    toast = turn.t.plain("toast-done" if kept != turn.user.aliases else "toast-already")
    turn.user.aliases = kept
    reply = await show(turn, 0)
    return Reply(reply.text, reply.buttons, toast=toast)
