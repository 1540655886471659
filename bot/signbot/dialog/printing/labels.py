"""Which books need labels, on what paper, and the PDF."""

from signbot.actions.printing import ClassNeeded, LabelsMade, PaperNeeded, ScopeNeeded
from signbot.dialog import buttons, recent
from signbot.dialog.shelf.history import class_list
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, no_books, ticked, toast, words
from signbot.events import Reply
from signbot.files.labels import SHEETS, pages_of_labels
from signbot.records import Record, State, describe
from signbot.requests import Print, Step
from signbot.richtext import joined, short
from signbot.store.class_queries import StoredClass


@words
async def _scopes(scopes: ScopeNeeded, turn: Turn) -> Reply:
    t, rows, unprinted = turn.t, [], scopes.unprinted
    if unprinted:
        rows.append([buttons.LABELSHEET(t.plain("button-unprinted", count=unprinted), "new", 0, 1)])
    last = await turn.session.books(turn.recent.books)
    if len(last) == 1 and last[0].state is State.STORED and last[0].copies != unprinted:
        only = t.plain("button-of-book", book=describe(last[0].book, 28))
        rows.append([buttons.LABELSHEET(only, "book", last[0].id, 1)])
    if scopes.stored:
        turn.ask(buttons.LABELS)
        rows.append([buttons.LABELCLASSES(t.plain("button-of-class"), 0)])
    if scopes.file:
        handle, name = scopes.file
        rows.append([buttons.LABELSHEET(t.plain("button-of-file", name=short(name, 24)), "file", handle, 1)])
    return Reply(t("labels-which") if rows else no_books(t).text, rows, toast=toast(t, scopes.effect))


@words
async def _classes(needed: ClassNeeded, turn: Turn) -> Reply:
    t = turn.t
    rows = await class_list(turn, needed.classes, needed.request.page, buttons.LABELCLASS, buttons.LABELCLASSES)
    question = t("labels-except" if needed.request.scope else "labels-which")
    return Reply(question, [*rows, [buttons.LABELS(t.plain("button-back"))]])


@words
async def _paper(needed: PaperNeeded, turn: Turn) -> Reply:
    t, request, subject = turn.t, needed.request, needed.subject
    what, cell, sheet = (request.scope, request.id), request.cell or 1, SHEETS[request.sheet]
    if request.step is Step.ASK:
        turn.ask(buttons.CELL, *what)
        back = buttons.SHEET(t.plain("button-back"), *what, 1, request.sheet)
        return Reply(t("ask-cell", cells=str(sheet.cells), columns=str(sheet.columns)), [[back]])
    if isinstance(subject, Record):
        await recent.show_in_passing(turn, [subject.id])
        title = t("labels-of-book", book=describe(subject.book) + request.scope.removeprefix("book").replace("-", " ×"))
    elif isinstance(subject, StoredClass):
        title = t("labels-of-class", label=class_name(t, subject.label))
    else:
        title = t("labels-unprinted") if subject is None else t("labels-of-file", name=subject)
    rows = [
        [buttons.SHEET(ticked(t.plain(f"paper-{name}"), name == request.sheet), *what, cell, name)] for name in SHEETS
    ]
    rows.append([buttons.CELL(t.plain("button-start-cell", cell=str(cell)), *what)])
    rows.append([buttons.PRINT(t.plain("button-print"), *what, cell)])
    # A file's labels are first asked for under its report, which is still needed to store it.
    is_under_a_report = request.scope == "file" and isinstance(turn.request, Print) and not turn.request.sheet
    return Reply(joined([title, t("labels-paper")]), rows, apart=is_under_a_report)


@words
async def _made(made: LabelsMade, turn: Turn) -> list[Reply]:
    t, request = turn.t, made.request
    sheet, cell = SHEETS[request.sheet], request.cell or 1
    rows = [[buttons.UNPRINT(t.plain("button-unprint"), made.change)]] if made.change else []
    if request.scope == "file":
        rows = [[buttons.UNPRINT_FILE(t.plain("button-unprint"), request.id, made.change)]]
    if sheet.strip:
        rest_of_sheet, whose = None, t("labels-captioned")
    else:
        rest_of_sheet = t("labels-next-cell", cell=str((cell - 1 + made.labels) % sheet.cells + 1))
        whose = t("labels-keyed", page=str(pages_of_labels(made.labels, sheet, cell) + 1))
    ready = joined([t("labels-ready", count=made.labels), rest_of_sheet], " ")
    text = joined([ready, whose, t("labels-corrected") if made.corrects_signs else None])
    return [Reply(text, rows), Reply(document=made.pdf)]
