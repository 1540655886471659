"""Each library's "file X as Y" list."""

from signbot.actions.settings import AliasAdded, Aliases
from signbot.actions.shelves import page_count
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import page_buttons, toast, words
from signbot.events import Reply, Word
from signbot.richtext import joined, short

_A_PAGE = 10


@words
async def _added(alias: AliasAdded, turn: Turn) -> Reply:
    undo = buttons.UNALIAS(turn.t.plain("button-cancel"), alias.token).said_as(Word.UNDO)
    return Reply(turn.t("alias-added", name=alias.name, filed=alias.filed, sign=alias.sign), [[undo]])


@words
async def _list(aliases: Aliases, turn: Turn) -> Reply:
    t, size = turn.t, turn.session.page_size(_A_PAGE)
    pages = page_count(len(aliases.pairs), size)
    page = min(aliases.page, pages - 1)
    pairs = aliases.pairs[page * size :][:size]
    rows = in_rows([buttons.UNALIAS(f"✗ {short(name, 20)}", token) for name, _, token in pairs], 2)
    rows += [page_buttons(page, pages, buttons.ALIASES), [buttons.SETTINGS(t.plain("button-back"))]]
    text = joined([t("aliases-help"), *(f"• {name} → {filed}" for name, filed, _ in pairs)])
    return Reply(text, rows, toast=toast(t, aliases.effect))
