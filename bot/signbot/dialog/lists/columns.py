"""The buttons that correct which column of an uploaded file holds what."""

from signbot.actions.files import Columns
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import ticked, words
from signbot.events import Reply
from signbot.files.contents.columns import OF_COPIES, ROLES, Layout
from signbot.files.summary import column_name, role_line
from signbot.language import Translator
from signbot.richtext import joined, short


@words
async def _columns(columns: Columns, turn: Turn) -> Reply:
    t, file, layout, sheet = turn.t, columns.file, columns.layout, str(columns.layout.sheet)
    if columns.role:
        return question(t, file, layout, columns.role, "columns-which")
    rows = [[buttons.ROLE(role_line(t, layout, role), file, sheet, role)] for role in _offered(layout)]
    sheets = [
        buttons.COLUMNS(ticked(short(name, 16) or place, place == sheet), file, place)
        for place, name in columns.sheets.items()
    ]
    rows += in_rows(sheets, 3) if len(sheets) > 1 else []
    return Reply(t("columns-help"), [*rows, [buttons.RERUN(t.plain("button-sign-file"), file)]])


def _offered(layout: Layout) -> list[str]:
    """What is said of the copies is offered only to a list that may have it."""
    has_spare = layout.samples.keys() - layout.roles.values()
    present = {*layout.roles, *layout.chosen, *(("number", "price") if has_spare else ())}
    return [role for role in ROLES if role in present or role not in OF_COPIES]


def question(t: Translator, file: int, layout: Layout, role: str, key: str) -> Reply:
    present, sheet = layout.roles.get(role), str(layout.sheet)
    choices = [
        buttons.COLUMN(ticked(column_name(layout, column), column == present), file, sheet, role, column + 1)
        for column in layout.samples
    ]
    none = buttons.COLUMN(ticked(t.plain("button-no-column"), present is None), file, sheet, role, 0)
    name = f"[{short(layout.name, 20)}]" if layout.sheet else None
    return Reply(joined([name, t(key, role=t.plain(f"column-{role}"))], " "), [*in_rows(choices, 2), [none]])
