"""`/settings`."""

from dataclasses import replace

from authorsign import EDITIONS
from authorsign.lookup import edition_named, table_for
from authorsign.shelf import WorkMarks
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.welcome import with_keyboard
from signbot.dialog.wording import table_needed_buttons, ticked
from signbot.errors import RefusalError
from signbot.events import Reply
from signbot.language import LANGUAGES, edition_name
from signbot.richtext import joined, short


def _options(turn: Turn, setting: str) -> tuple[dict[str, str], str]:
    """The values of a setting with their names, and the present value."""
    t, library = turn.t, turn.library
    match setting:
        case "edition":
            return {edition: edition_name(t, edition) for edition in EDITIONS}, library.edition
        case "language":
            return {"auto": t.plain("language-auto"), **LANGUAGES}, turn.member.language or "auto"
        case "marks":
            return {marks.value: t.plain(f"marks-{marks}") for marks in WorkMarks}, library.work_marks.value
        case "zero":
            return {"1": t.plain("zero-on"), "0": t.plain("zero-off")}, str(int(library.personal_zero))
    raise RefusalError


async def show(turn: Turn, _: str = "") -> Reply:
    t = turn.t
    lines, rows = [t("settings")], []
    has_zero = edition_named(turn.library.edition).personal_signs
    for setting in ("edition", "language", "marks", *(["zero"] if has_zero else [])):
        options, current = _options(turn, setting)
        lines.append(joined([t(f"setting-{setting}"), options[current]], ": "))
        rows.append(buttons.SETTING(t.plain(f"setting-{setting}"), setting))
    more = [buttons.ALIASES(t.plain("button-aliases"), 0), buttons.TABLE(t.plain("button-own-table"))]
    gathering = [label for label, indexes in turn.library.shelving.items() if indexes]
    lines += [t("setting-shelves", labels=short(", ".join(gathering), 200))] if gathering else []
    shelves = [buttons.ASK_SHELVES(t.plain("button-ask-shelves"))] if turn.library.shelving else []
    return Reply(joined(lines), [rows[:2], rows[2:], more, shelves, [buttons.LIBRARY(t.plain("command-library"))]])


async def ask_shelves_again(turn: Turn) -> Reply:
    turn.library.shelving = {}
    return replace(await show(turn), toast=turn.t.plain("toast-done"))


async def choose(turn: Turn, setting: str) -> Reply:
    options, current = _options(turn, setting)
    rows = [[buttons.SET(ticked(name, value == current), setting, value)] for value, name in options.items()]
    return Reply(turn.t(f"about-{setting}"), [*rows, [buttons.SETTINGS(turn.t.plain("button-back"))]])


def speak(turn: Turn, language: str) -> Reply:
    """An empty language is the messenger's."""
    turn.member.language = language
    return replace(with_keyboard(turn.t, turn.t("language-set")), language=language)


async def change(turn: Turn, setting: str, value: str) -> list[Reply]:
    library, more = turn.library, []
    if value not in _options(turn, setting)[0]:
        raise RefusalError
    if setting == "edition":
        if not table_for(edition_named(value), (await turn.rules(value)).table):
            return [Reply(turn.t("table-needed"), table_needed_buttons(turn.t, value, buttons.DEFAULT))]
        library.edition = value
    elif setting == "language":
        more.append(speak(turn, "" if value == "auto" else value))
    elif setting == "marks":
        library.work_marks = WorkMarks(value)
    else:
        library.personal_zero = value == "1"
    return [replace(await show(turn), toast=turn.t.plain("toast-done")), *more]


async def set_edition(turn: Turn, edition: str) -> Reply:
    """The way out of an edition that has no table. A group sees that, and none of the other settings."""
    (reply,) = await change(turn, "edition", edition)
    if turn.sender.private:
        return reply
    return Reply(toast=turn.t.plain("toast-default", name=edition_name(turn.t, turn.library.edition)))
