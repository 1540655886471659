"""The buttons that correct which column of an uploaded file holds what."""

from typing import Any

from signbot.dialog import buttons
from signbot.dialog.buttons import in_rows
from signbot.dialog.turn import Turn
from signbot.dialog.wording import ticked
from signbot.errors import RefusalError
from signbot.events import Reply
from signbot.files.contents.columns import ROLES, Layout
from signbot.files.summary import column_name, role_line
from signbot.richtext import joined, short
from signbot.store import handles

UPLOAD = "upload"


def _layout(about: dict[str, Any], sheet: str) -> Layout:
    if sheet not in about["layouts"]:
        raise RefusalError
    saved = about["layouts"][sheet]
    roles = {role: column for role, column in (saved["roles"] | about["chosen"].get(sheet, {})).items() if column >= 0}
    return Layout(
        int(sheet), saved["name"], roles=roles, samples={int(c): text for c, text in saved["samples"].items()}
    )


async def columns(turn: Turn, handle: int, sheet: str) -> Reply:
    t, about = turn.t, await turn.handle(UPLOAD, handle)
    layout = _layout(about, sheet)
    rows = [[buttons.ROLE(role_line(t, layout, role), handle, sheet, role)] for role in ROLES]
    sheets = [
        buttons.COLUMNS(ticked(short(saved["name"], 16) or place, place == sheet), handle, place)
        for place, saved in about["layouts"].items()
    ]
    rows += in_rows(sheets, 3) if len(sheets) > 1 else []
    return Reply(t("columns-help"), [*rows, [buttons.RERUN(t.plain("button-sign-file"), handle)]])


def question(turn: Turn, handle: int, layout: Layout, role: str, key: str) -> Reply:
    t, present = turn.t, layout.roles.get(role)
    choices = [
        buttons.COLUMN(
            ticked(column_name(layout, column), column == present), handle, str(layout.sheet), role, column + 1
        )
        for column in layout.samples
    ]
    none = buttons.COLUMN(ticked(t.plain("button-no-column"), present is None), handle, str(layout.sheet), role, 0)
    sheet = f"[{short(layout.name, 20)}]" if layout.sheet else None
    return Reply(joined([sheet, t(key, role=t.plain(f"column-{role}"))], " "), [*in_rows(choices, 2), [none]])


async def choose_column(turn: Turn, handle: int, sheet: str, role: str) -> Reply:
    layout = _layout(await turn.handle(UPLOAD, handle), sheet)
    if role not in ROLES:
        raise RefusalError
    return question(turn, handle, layout, role, "columns-which")


async def set_column(turn: Turn, handle: int, sheet: str, role: str, position: int) -> Reply:
    about = await turn.handle(UPLOAD, handle)
    layout, column = _layout(about, sheet), position - 1
    if role not in ROLES or (column >= 0 and column not in layout.samples):
        raise RefusalError
    about["chosen"].setdefault(sheet, {})[role] = column
    await handles.update(turn.db, turn.member.id, handle, about)
    return await columns(turn, handle, sheet)
