"""A file of books: signed and audited at once, and taken into the history if the user wishes."""

import re
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from authorsign import EDITIONS
from signbot.dialog import buttons, own_table
from signbot.dialog.buttons import in_rows
from signbot.dialog.events import Document, Reply, Upload
from signbot.dialog.lists import undo_button
from signbot.dialog.turn import Turn
from signbot.dialog.wording import ticked
from signbot.errors import FileError, RefusalError, check_size
from signbot.files.audit import Habits
from signbot.files.columns import ROLES, Layout
from signbot.files.formats.recognition import read_own_table
from signbot.files.report import Report, Request, sign_file
from signbot.files.summary import column_name, role_line, summary
from signbot.records import State
from signbot.richtext import joined, short
from signbot.store import books, classes, handles

UPLOAD = "upload"
_FILES_KEPT = 3
_SHEETS_OFFERED = 10


async def request_for(turn: Turn, content: bytes, chosen: dict[str, dict[str, int]]) -> Request:
    practices = {edition: await turn.practice(edition) for edition in EDITIONS}
    habits = Habits(turn.t.language, turn.user.edition, practices, turn.user.work_marks)
    return Request(content, habits, chosen, (turn.db.path, turn.user.id))


async def kept_request(turn: Turn, handle: int) -> tuple[Request, dict[str, Any]]:
    about = await turn.handle(UPLOAD, handle)
    return await request_for(turn, await handles.content(turn.db, turn.user.id, handle), about["chosen"]), about


async def receive(turn: Turn, upload: Upload, as_table: bool) -> list[Reply]:
    check_size(upload.size)
    try:
        async with turn.db.paused():
            content = await upload.fetch()
    except OSError:
        raise FileError("not-fetched") from None
    if as_table:
        try:
            return await own_table.review(turn, *await turn.run(read_own_table, content))
        except FileError as error:
            # The user may have looked at /table and moved on to a list of books.
            if error.code != "no-rows" or upload.caption.startswith("/table"):
                raise
    try:
        report = await turn.run(sign_file, replace(await request_for(turn, content, {}), may_ask=True, table=""))
    except FileError as error:
        if error.code != "is-table":
            raise
        return await own_table.review(turn, *await turn.run(read_own_table, content))
    name = short(re.sub(r"[^\w .()-]", "_", PurePath(upload.name).stem), 60) or "books"
    about = {"name": name, "chosen": {}}
    handle = await handles.add(turn.db, turn.user.id, UPLOAD, about, content)
    await handles.keep_latest(turn.db, turn.user.id, UPLOAD, _FILES_KEPT)
    return await _reported(turn, handle, about, report)


async def sign_again(turn: Turn, handle: int) -> list[Reply]:
    request, about = await kept_request(turn, handle)
    return await _reported(turn, handle, about, await turn.run(sign_file, replace(request, table="")))


async def _reported(turn: Turn, handle: int, about: dict[str, Any], report: Report) -> list[Reply]:
    t, counts = turn.t, report.counts
    about["layouts"] = {
        str(layout.sheet): {
            "name": layout.name,
            "roles": layout.roles,
            "samples": {c: short(s, 20) for c, s in layout.samples.items()},
        }
        for layout in report.layouts[:_SHEETS_OFFERED]
    }
    await handles.update(turn.db, turn.user.id, handle, about)
    if not counts:
        doubtful = next(layout for layout in report.layouts if layout.doubt)
        return [_question(turn, handle, doubtful, doubtful.doubt, "columns-doubt")]
    rows = [[buttons.COLUMNS(t.plain("button-columns"), handle, sheet) for sheet in list(about["layouts"])[:1]]]
    offer = t("take-nothing") if counts["books"] > counts["error"] else None
    if counts["labels"]:
        rows[0].append(buttons.LABELSHEET(t.plain("button-labels"), "file", handle, 1))
    if counts["fresh"]:
        rows.insert(0, [buttons.TAKE(t.plain("button-take-in", count=counts["fresh"]), handle)])
        spines = t("take-spines") if counts["agrees"] + counts["differs"] else None
        offer = joined(
            [t("take-offer"), spines, t("take-classless", count=counts["classless"]) if counts["classless"] else None],
            " ",
        )
    document = Document(f"{about['name']}-signed.{report.suffix}", report.table)
    return [Reply(joined([summary(t, report), offer]), rows), Reply(document=document)]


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


def _question(turn: Turn, handle: int, layout: Layout, role: str, key: str) -> Reply:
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
    return _question(turn, handle, layout, role, "columns-which")


async def set_column(turn: Turn, handle: int, sheet: str, role: str, position: int) -> Reply:
    about = await turn.handle(UPLOAD, handle)
    layout, column = _layout(about, sheet), position - 1
    if role not in ROLES or (column >= 0 and column not in layout.samples):
        raise RefusalError
    about["chosen"].setdefault(sheet, {})[role] = column
    await handles.update(turn.db, turn.user.id, handle, about)
    return await columns(turn, handle, sheet)


async def take_in(turn: Turn, handle: int) -> Reply:
    t = turn.t
    request, _ = await kept_request(turn, handle)
    report = await turn.run(sign_file, replace(request, records=True))
    if not report.packs:
        return Reply(t("take-nothing"), toast=t.plain("toast-already"), apart=True)
    batch = await handles.add(turn.db, turn.user.id, "batch")
    class_ids = await classes.use_many(turn.db, turn.user.id, report.class_labels)

    # The books go in unseen, a pack at a time with other users' turns between, and one statement then shows them all.
    for pack in report.new_records():
        for record in pack:
            record.class_id, record.batch, record.state = class_ids[record.book.class_index], batch, State.REMOVED
        await books.add_many(turn.db, turn.user.id, pack)
        await turn.db.give_way()
    count = await books.show_batch(turn.db, turn.user.id, batch)
    rows = [
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if report.counts["collide"] else [],
        undo_button(turn, batch),
    ]
    return Reply(t("batch-stored", count=count), rows, apart=True)
