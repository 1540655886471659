"""`/labels`: spine labels for the books not printed yet, for a class, or for a file."""

from dataclasses import replace

from signbot.dialog import buttons, history
from signbot.dialog.book.menu import typed_class
from signbot.dialog.events import Document, Reply
from signbot.dialog.turn import Turn
from signbot.dialog.uploads import UPLOAD, kept_request
from signbot.dialog.wording import class_name, page_buttons, ticked
from signbot.errors import RefusalError
from signbot.files.export import stored_labels
from signbot.files.labels import DEFAULT_SHEET, SHEETS
from signbot.files.report import sign_file
from signbot.richtext import joined, short
from signbot.store import books, classes, handles


async def command(turn: Turn, text: str) -> Reply:
    label = await typed_class(turn, text)
    shelf = await classes.named(turn.db, turn.user.id, label) if label else None
    return await of_class(turn, shelf.id) if shelf and shelf.books else await overview(turn)


async def overview(turn: Turn) -> Reply:
    t = turn.t
    stored, unprinted = await books.count_labels(turn.db, turn.user.id)
    rows = [[buttons.LABELSHEET(t.plain("button-unprinted", count=unprinted), "new", 0, 1)]] if unprinted else []
    rows += [[buttons.LABELCLASSES(t.plain("button-of-class"), 0)]] if stored else []
    if handle := await handles.latest(turn.db, turn.user.id, UPLOAD):
        name = short((await turn.handle(UPLOAD, handle))["name"], 24)
        rows.append([buttons.LABELSHEET(t.plain("button-of-file", name=name), "file", handle, 1)])
    return Reply(t("labels-which") if rows else joined([t("history-empty"), t("hint-example")]), rows)


async def choose_class(turn: Turn, page: int) -> Reply:
    rows, pages = history.class_list(turn, await classes.in_order(turn.db, turn.user.id), page, buttons.LABELCLASS)
    paging = page_buttons(min(page, pages - 1), pages, buttons.LABELCLASSES)
    return Reply(turn.t("labels-which"), [*rows, paging, [buttons.LABELS(turn.t.plain("button-back"))]])


async def of_class(turn: Turn, class_id: int) -> Reply:
    return await options(turn, "class", class_id, 1)


def _sheet(turn: Turn) -> str:
    return turn.user.label_sheet if turn.user.label_sheet in SHEETS else DEFAULT_SHEET


def _start(turn: Turn, cell: int) -> int:
    return cell if 0 < cell <= SHEETS[_sheet(turn)].cells else 1


async def options(turn: Turn, scope: str, row_id: int, cell: int) -> Reply:
    t, start = turn.t, _start(turn, cell)
    if scope == "class":
        title = t("labels-of-class", label=class_name(t, (await turn.shelf(row_id)).label))
    elif scope == "file":
        title = t("labels-of-file", name=(await turn.handle(UPLOAD, row_id))["name"])
    elif scope == "new":
        title = t("labels-unprinted")
    else:
        raise RefusalError
    what = (scope, row_id)
    rows = [
        [buttons.SHEET(ticked(t.plain(f"paper-{name}"), name == _sheet(turn)), *what, start, name)] for name in SHEETS
    ]
    rows.append([buttons.CELL(t.plain("button-start-cell", cell=str(start)), *what)])
    return Reply(joined([title, t("labels-paper")]), [*rows, [buttons.PRINT(t.plain("button-print"), *what, start)]])


async def set_sheet(turn: Turn, scope: str, row_id: int, cell: int, name: str) -> Reply:
    if name not in SHEETS:
        raise RefusalError
    turn.user.label_sheet = name
    return await options(turn, scope, row_id, cell)


async def ask_cell(turn: Turn, scope: str, row_id: int) -> Reply:
    await options(turn, scope, row_id, 1)  # refuses what is not this user's
    sheet = SHEETS[_sheet(turn)]
    turn.ask(buttons.CELL, scope, row_id)
    back = buttons.LABELSHEET(turn.t.plain("button-back"), scope, row_id, 1)
    return Reply(turn.t("ask-cell", cells=str(sheet.cells), columns=str(sheet.columns)), [[back]])


async def take_cell(turn: Turn, text: str, scope: str, row_id: int) -> Reply | None:
    cell = text.strip()
    if not (cell.isascii() and cell.isdigit() and len(cell) < 6):
        return None
    return await (
        options(turn, scope, row_id, int(cell))
        if _start(turn, int(cell)) == int(cell)
        else ask_cell(turn, scope, row_id)
    )


async def print_labels(turn: Turn, scope: str, row_id: int, cell: int) -> list[Reply]:
    t, sheet, start = turn.t, _sheet(turn), _start(turn, cell)
    rows = []
    if scope == "file":
        request, _ = await kept_request(turn, row_id)
        report = await turn.run(sign_file, replace(request, labels=(sheet, start)))
        pdf, count = report.labels, report.counts["labels"]
    else:
        class_id = (await turn.shelf(row_id)).id if scope == "class" else None
        pdf, ids, count = await turn.run(stored_labels, turn.db.path, turn.user.id, class_id, sheet, start)
        run = await handles.add(turn.db, turn.user.id, "print")
        await books.mark_printed(turn.db, turn.user.id, ids, run)
        rows.append([buttons.UNPRINT(t.plain("button-unprint"), run)])
    next_cell = (start - 1 + count) % SHEETS[sheet].cells + 1
    return [
        Reply(t("labels-ready", count=count, cell=str(next_cell)), rows),
        Reply(document=Document("labels.pdf", pdf)),
    ]


async def unprint(turn: Turn, run: int) -> Reply:
    await turn.handle("print", run)
    count = await books.unmark_printed(turn.db, turn.user.id, run)
    return replace(await overview(turn), toast=turn.t.plain("toast-done" if count else "toast-already"))
