"""`/labels`: spine labels for the books not printed yet, for a class, or for a file."""

import re
from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.call_number import typed_class
from signbot.dialog.lists.columns import UPLOAD
from signbot.dialog.lists.uploads import kept_request
from signbot.dialog.shelf import history
from signbot.dialog.talk.classes import ordinal_in
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, page_buttons, ticked
from signbot.errors import RefusalError
from signbot.events import Reply
from signbot.files.export import stored_labels
from signbot.files.labels import DEFAULT_SHEET, SHEETS, pages_of_labels
from signbot.files.report import audit_file
from signbot.library.lists import mark_printed
from signbot.library.undo import undo
from signbot.records import MOST_COPIES, State, describe
from signbot.richtext import joined, short
from signbot.store import books, classes, handles

_CELL = re.compile(r"(?:(?:\w+ )?(?:с|со|з|із|от) )?([\w-]+?)(?: (?:ячейк|клітин|клетк|наклейк)\w+)?\.?", re.I)
_OF_BOOK = re.compile("book(?:-([0-9]{1,3}))?")
"""The scope of one book, with how many labels she wants if that is not one for each copy."""


async def command(turn: Turn, text: str) -> Reply:
    label = await typed_class(turn, text)
    shelf = await classes.named(turn.db, turn.library.id, label) if label else None
    return await of_class(turn, shelf.id) if shelf and shelf.books else await overview(turn)


async def overview(turn: Turn) -> Reply:
    t = turn.t
    async with turn.db.read_connection() as reader:
        stored, unprinted = await books.count_labels(reader, turn.library.id)
    rows = [[buttons.LABELSHEET(t.plain("button-unprinted", count=unprinted), "new", 0, 1)]] if unprinted else []
    last = await turn.books_in_hand()
    if len(last) == 1 and last[0].state is State.STORED and last[0].copies != unprinted:
        only = t.plain("button-of-book", book=describe(last[0].book, 28))
        rows.append([buttons.LABELSHEET(only, "book", last[0].id, 1)])
    rows += [[buttons.LABELCLASSES(t.plain("button-of-class"), 0)]] if stored else []
    if handle := await handles.latest(turn.db, turn.member.id, UPLOAD):
        name = short((await turn.handle(UPLOAD, handle))["name"], 24)
        rows.append([buttons.LABELSHEET(t.plain("button-of-file", name=name), "file", handle, 1)])
    return Reply(t("labels-which") if rows else joined([t("history-empty"), t("hint-example")]), rows)


async def choose_class(turn: Turn, page: int) -> Reply:
    async with turn.db.read_connection() as reader:
        shelves = await classes.in_order(reader, turn.library.id)
    rows, pages = history.class_list(turn, shelves, page, buttons.LABELCLASS)
    paging = page_buttons(min(page, pages - 1), pages, buttons.LABELCLASSES)
    return Reply(turn.t("labels-which"), [*rows, paging, [buttons.LABELS(turn.t.plain("button-back"))]])


async def of_class(turn: Turn, class_id: int) -> Reply:
    return await options(turn, "class", class_id, 1)


def _sheet(turn: Turn) -> str:
    return turn.library.label_sheet if turn.library.label_sheet in SHEETS else DEFAULT_SHEET


def _start(turn: Turn, cell: int) -> int:
    return cell if 0 < cell <= SHEETS[_sheet(turn)].cells else 1


async def options(turn: Turn, scope: str, row_id: int, cell: int) -> Reply:
    t, start = turn.t, _start(turn, cell)
    if scope == "class":
        title = t("labels-of-class", label=class_name(t, (await turn.stored_class(row_id)).label))
    elif of_book := _OF_BOOK.fullmatch(scope):
        count = f" ×{of_book[1]}" if of_book[1] else ""
        title = t("labels-of-book", book=describe((await turn.stored_book(row_id)).book) + count)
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
    turn.library.label_sheet = name
    return await options(turn, scope, row_id, cell)


async def ask_cell(turn: Turn, scope: str, row_id: int) -> Reply:
    await options(turn, scope, row_id, 1)  # refuses what is not this user's
    sheet = SHEETS[_sheet(turn)]
    turn.ask(buttons.CELL, scope, row_id)
    back = buttons.LABELSHEET(turn.t.plain("button-back"), scope, row_id, 1)
    return Reply(turn.t("ask-cell", cells=str(sheet.cells), columns=str(sheet.columns)), [[back]])


async def take_cell(turn: Turn, text: str, scope: str, row_id: int) -> Reply | None:
    answer = _CELL.fullmatch(text.strip())
    cell = ordinal_in(answer[1].lower()) if answer else None
    if cell is None:
        return None
    return await (options(turn, scope, row_id, cell) if _start(turn, cell) == cell else ask_cell(turn, scope, row_id))


async def print_labels(turn: Turn, scope: str, row_id: int, cell: int) -> list[Reply]:
    t, sheet, start = turn.t, _sheet(turn), _start(turn, cell)
    corrected = None
    if scope == "file":
        request, about = await kept_request(turn, row_id)
        report = (await turn.writer.rehearse(audit_file, replace(request, labels=(sheet, start)))).result
        pdf, labelled, count = report.labels, report.labelled, report.counts["labels"]
        corrected = t("labels-corrected") if report.counts["differs"] else None
    else:
        class_id = (await turn.stored_class(row_id)).id if scope == "class" else None
        of_book = _OF_BOOK.fullmatch(scope)
        book = ((await turn.stored_book(row_id)).id, int(of_book[1] or MOST_COPIES)) if of_book else None
        pdf, labelled, count = await turn.run(
            stored_labels, turn.db.path, turn.library.id, class_id, book, sheet, start, t.language
        )
    document = await turn.document("labels.pdf", pdf)
    change = (await turn.writer.change(mark_printed, labelled)).change
    rows = [[buttons.UNPRINT(t.plain("button-unprint"), change.id)]] if change.id else []
    if scope == "file":
        # The books that are not taken in yet will count as printed when they are.
        await handles.update(turn.db, turn.member.id, row_id, about | {"printed": report.digest})
        rows = [[buttons.UNPRINT_FILE(t.plain("button-unprint"), row_id, change.id)]]
    next_cell = (start - 1 + count) % SHEETS[sheet].cells + 1
    key_page = pages_of_labels(count, SHEETS[sheet], start) + 1
    whose = t("labels-captioned") if SHEETS[sheet].strip else t("labels-keyed", page=str(key_page))
    rest_of_sheet = None if SHEETS[sheet].strip else t("labels-next-cell", cell=str(next_cell))
    text = joined([joined([t("labels-ready", count=count), rest_of_sheet], " "), whose, corrected])
    return [Reply(text, rows), Reply(document=document)]


async def unprint(turn: Turn, change_id: int) -> Reply:
    return await _not_printed(turn, bool((await turn.writer.change(undo, change_id)).change.id))


async def unprint_file(turn: Turn, handle: int, change_id: int) -> Reply:
    about = await turn.handle(UPLOAD, handle)
    undone = bool(change_id and (await turn.writer.change(undo, change_id)).change.id)
    await handles.update(turn.db, turn.member.id, handle, about | {"printed": ""})
    return await _not_printed(turn, undone or bool(about.get("printed")))


async def _not_printed(turn: Turn, changed: bool) -> Reply:
    # The overview counts on another connection. Should the press come again, it changes nothing.
    await turn.db.commit()
    return replace(await overview(turn), toast=turn.t.plain("toast-done" if changed else "toast-already"))
