"""Each library's "file X as Y" list."""

import re
from dataclasses import replace

from authorsign import Book
from authorsign.lookup import Choices, resolve_book
from authorsign.text import LETTER, fold, one_line
from signbot.dialog import buttons
from signbot.dialog.buttons import in_rows
from signbot.dialog.keypads import page_size
from signbot.dialog.turn import Turn
from signbot.dialog.wording import page_buttons, page_count
from signbot.errors import RefusalError
from signbot.events import Reply, Word
from signbot.records import token
from signbot.richtext import joined, short

_MOST = 200
_A_PAGE = 10
_NAME = rf"{LETTER}(?:{LETTER}|[ .,'-]){{1,59}}"
_RULE = re.compile(rf"({_NAME}?) ?(?:=>?|→|->) ?({_NAME})")


async def command(turn: Turn, text: str) -> Reply:
    return await take_alias(turn, text) or await show(turn, 0)


def rule_in(text: str) -> tuple[str, str] | None:
    """The two names of a message of the form «X = Y»."""
    match = _RULE.fullmatch(one_line(text)) if len(text) < 130 and re.search("[=→>]", text) else None
    return (match[1].strip(), match[2].strip()) if match else None


async def take_alias(turn: Turn, text: str) -> Reply | None:
    rule = rule_in(text)
    if rule is None:
        return None
    t, (name, filed) = turn.t, rule
    aliases = {other: target for other, target in turn.library.aliases.items() if fold(other) != fold(name)}
    if len(aliases) >= _MOST:
        return Reply(t("aliases-full", count=_MOST))
    sign = resolve_book(Book(filed), await turn.rules(), Choices()).result.sign
    turn.library.aliases = aliases | {name: filed}
    return Reply(
        t("alias-added", name=name, filed=filed, sign=sign),
        [[buttons.UNALIAS(t.plain("button-cancel"), _token(turn, name)).said_as(Word.UNDO)]],
    )


async def show(turn: Turn, page: int) -> Reply:
    t, pairs = turn.t, sorted(turn.library.aliases.items())
    size = page_size(turn, _A_PAGE)
    pages = page_count(len(pairs), size)
    shown = min(page, pages - 1)
    pairs = pairs[shown * size :][:size]
    rows = in_rows([buttons.UNALIAS(f"✗ {short(name, 20)}", _token(turn, name)) for name, _ in pairs], 2)
    text = joined([t("aliases-help"), *(f"• {name} → {filed}" for name, filed in pairs)])
    return Reply(text, [*rows, page_buttons(shown, pages, buttons.ALIASES), [buttons.SETTINGS(t.plain("button-back"))]])


def _token(turn: Turn, name: str) -> str:
    """Anyone in a group can press a button, and must not lose an alias of her own that has the same name."""
    return token(f"{turn.library.id} {name}")


async def remove(turn: Turn, shown: str) -> Reply:
    t, aliases = turn.t, turn.library.aliases
    # Older buttons carry the token of the name alone.
    name = next((name for name in aliases if shown in (_token(turn, name), token(name))), None)
    turn.library.aliases = {other: filed for other, filed in aliases.items() if other != name}
    if turn.sender.private:
        return replace(await show(turn, 0), toast=t.plain("toast-done" if name else "toast-already"))
    if name is None:
        raise RefusalError
    return Reply(t("alias-removed"))
