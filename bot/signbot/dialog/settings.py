"""`/start`, `/help`, `/settings` and `/forget`."""

from dataclasses import replace

from authorsign import EDITIONS
from authorsign.lookup import edition_named, table_for
from authorsign.shelf import WorkMarks
from signbot.dialog import buttons
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import edition_name, table_needed_buttons, ticked
from signbot.errors import RefusalError
from signbot.language import LANGUAGES
from signbot.richtext import joined
from signbot.store import books, handles, users


async def start(turn: Turn, _: str) -> Reply:
    return Reply(turn.t("start", edition=edition_name(turn.t, turn.user.edition)))


async def help_(turn: Turn, _: str) -> Reply:
    return Reply(turn.t("help"))


def _options(turn: Turn, setting: str) -> tuple[dict[str, str], str]:
    """The values of a setting with their names, and the present value."""
    t, user = turn.t, turn.user
    match setting:
        case "edition":
            return {edition: edition_name(t, edition) for edition in EDITIONS}, user.edition
        case "language":
            return {"auto": t.plain("language-auto"), **LANGUAGES}, user.language or "auto"
        case "marks":
            return {marks.value: t.plain(f"marks-{marks}") for marks in WorkMarks}, user.work_marks.value
        case "zero":
            return {"1": t.plain("zero-on"), "0": t.plain("zero-off")}, str(int(user.personal_zero))
    raise RefusalError


async def show(turn: Turn, _: str = "") -> Reply:
    t = turn.t
    lines, rows = [t("settings")], []
    for setting in ("edition", "language", "marks", "zero"):
        options, current = _options(turn, setting)
        lines.append(joined([t(f"setting-{setting}"), options[current]], ": "))
        rows.append(buttons.SETTING(t.plain(f"setting-{setting}"), setting))
    more = [buttons.ALIASES(t.plain("button-aliases"), 0), buttons.TABLE(t.plain("button-own-table"))]
    return Reply(joined(lines), [rows[:2], rows[2:], more])


async def choose(turn: Turn, setting: str) -> Reply:
    options, current = _options(turn, setting)
    rows = [[buttons.SET(ticked(name, value == current), setting, value)] for value, name in options.items()]
    return Reply(turn.t(f"about-{setting}"), [*rows, [buttons.SETTINGS(turn.t.plain("button-back"))]])


async def change(turn: Turn, setting: str, value: str) -> Reply:
    user = turn.user
    if value not in _options(turn, setting)[0]:
        raise RefusalError
    if setting == "edition":
        if not table_for(edition_named(value), (await turn.practice(value)).table):
            return Reply(turn.t("table-needed"), table_needed_buttons(turn.t, buttons.DEFAULT))
        user.edition = value
    elif setting == "language":
        user.language = "" if value == "auto" else value
    elif setting == "marks":
        user.work_marks = WorkMarks(value)
    else:
        user.personal_zero = value == "1"
    language = user.language if setting == "language" else None
    return replace(await show(turn), toast=turn.t.plain("toast-done"), language=language)


async def set_edition(turn: Turn, edition: str) -> Reply:
    return await change(turn, "edition", edition)


async def ask_to_forget(turn: Turn, _: str) -> Reply:
    t = turn.t
    copies, _unprinted = await books.count_labels(turn.db, turn.user.id)
    # The button names a row that the erasure takes with it, so an old one cannot erase books sent since.
    await handles.keep_latest(turn.db, turn.user.id, "forget", 0)
    handle = await handles.add(turn.db, turn.user.id, "forget")
    rows = [[buttons.FORGET(t.plain("button-forget"), handle), buttons.KEEP(t.plain("button-cancel"))]]
    return Reply(t("forget-ask", count=copies), rows)


async def forget(turn: Turn, handle: int) -> Reply:
    await turn.handle("forget", handle)
    await users.erase(turn.db, turn.user.id)
    turn.services.tables.clear()
    turn.forgotten = True
    return Reply(turn.t("forget-done"), language="" if turn.user.language else None)


async def keep(turn: Turn) -> Reply:
    await handles.keep_latest(turn.db, turn.user.id, "forget", 0)
    return Reply(turn.t("forget-cancelled"))
