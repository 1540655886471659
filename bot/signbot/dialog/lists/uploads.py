"""The report on a file of books, what storing it has done, and the export."""

from dataclasses import replace

from signbot.actions.files import Exported, FileDropped, FileReported, FileStored, HomeNeeded, NotAList, TicksKept
from signbot.dialog import buttons
from signbot.dialog.classes import suggestions
from signbot.dialog.copies import phrases
from signbot.dialog.lists import columns, typed
from signbot.dialog.lists.twins import twins_buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_buttons, class_name, no_books, words
from signbot.events import Reply, Word
from signbot.files.contents.decisions import Decision
from signbot.files.summary import summary
from signbot.language import edition_name
from signbot.richtext import joined


@words
async def _report(outcome: FileReported, turn: Turn) -> list[Reply]:
    t, file, report, counts = turn.t, outcome.file, outcome.report, outcome.report.counts
    preview = [buttons.PREVIEW(t.plain("button-preview"), file)] if report.preview else []
    wrong_file = buttons.WRONG_FILE(t.plain("button-wrong-file"), file)
    doubtful = next((one for one in report.layouts if one.doubt and one.sheet not in report.skipped), None)
    if doubtful and outcome.may_ask:
        question = columns.question(t, file, doubtful, doubtful.doubt, "columns-doubt")
        return [replace(question, buttons=[*question.buttons, [*preview, wrong_file]])]
    rows = [[buttons.DECIDE(t.plain(f"button-{one.opposite}"), file, one.opposite)] for one in report.decisions]
    rows.append([buttons.COLUMNS(t.plain("button-columns"), file, str(one.sheet)) for one in report.layouts[:1]])
    offer = t("take-nothing") if counts["books"] > counts["error"] else None
    if counts["labels"]:
        rows[-1].append(buttons.LABELSHEET(t.plain("button-labels"), "file", file, 1))
    if counts["fresh"]:
        label = t.plain("button-take-in", count=counts["fresh"])
        spines = None if report.on_spines is None else t("take-spines" if report.on_spines else "take-not-on-spines")
        if report.on_spines is not None:
            other_way = t.plain("button-not-on-spines" if report.on_spines else "button-on-spines")
            rows.insert(0, [buttons.SPINES(other_way, file, int(not report.on_spines))])
        if counts["classless"] > counts["fresh"] / 2:
            turn.ask(buttons.FILE_WHERE, file)
            rows.insert(0, [buttons.FILE_WHERE(f"{label}…", file)])
            offer = joined([t("take-where", count=counts["classless"]), spines], " ")
        else:
            rows.insert(0, [buttons.TAKE(label, file, report.digest)])
            classless = t("take-classless", count=counts["classless"]) if counts["classless"] else None
            offer = joined([t("take-offer"), spines, classless], " ")
        if report.guessed:
            rows[1:1] = await suggestions.rows_for_a_list(turn, report.guessed, file)
            offer = joined([offer, t("take-guesses", count=len(report.guessed))])
    rows.insert(1 if counts["fresh"] else 0, preview)
    change = outcome.change
    fills_in = any(offer.get("fills_in") for offer in change.offers)
    if fills_in and change.twins > len(change.offers):
        rows.append([buttons.FILL_IN(t.plain("button-same-copies"), file, report.digest)])
    rows += await twins_buttons(turn, change)
    known = t("take-known-copies") if fills_in else None
    offer = joined([*phrases.change_lines(t, change, is_private=True), offer, known]) if offer else None
    lines = [t("take-changed") if outcome.has_changed else None, summary(t, report), "" if offer else None, offer]
    return [Reply(joined(lines), [*rows, [wrong_file]]), Reply(document=outcome.table)]


@words
async def _not_a_list(outcome: NotAList, turn: Turn) -> Reply:
    t = turn.t
    anyway = buttons.DECIDE(t.plain("button-read-anyway"), outcome.file, Decision.BOOKS_ONLY)
    return Reply(joined([t("file-not-a-list"), t("file-nothing-stored")]), [[anyway]])


@words
async def _ticks_kept(_outcome: TicksKept, _turn: Turn) -> Reply:
    return Reply()


@words
async def _dropped(outcome: FileDropped, turn: Turn) -> Reply:
    t = turn.t
    undo = [buttons.UNDO(t.plain("button-undo-stored"), change) for change in outcome.stored_by[-1:]]
    stored = t("dropped-books-stay" if outcome.stored_by else "file-nothing-stored")
    return Reply(joined([t("dropped-file", name=outcome.name), stored]), [undo])


@words
async def _ask_home(needed: HomeNeeded, turn: Turn) -> Reply:
    turn.ask(buttons.FILE_WHERE, needed.file)
    rows = await class_buttons(turn, lambda label, class_id: buttons.FILE_INTO(label, needed.file, class_id))
    return Reply(turn.t("ask-list-class"), rows)


@words
async def _stored(outcome: FileStored, turn: Turn) -> list[Reply]:
    t = turn.t
    if outcome.stored is None:
        return [Reply(t("take-nothing"), toast=t.plain("toast-already"), apart=True)]
    reply = await typed.summary(outcome.stored, turn)
    home = None if outcome.home is None else t("take-home", label=class_name(t, outcome.home))
    is_usual = outcome.edition == turn.session.library.edition
    edition = None if is_usual else t("take-edition", name=edition_name(t, outcome.edition))
    left = t("take-left", count=outcome.left) if outcome.left else None
    rest = [buttons.FILE_WHERE(t.plain("button-take-rest"), outcome.file).said_as(Word.NONE)] if left else []
    reply = replace(reply, text=joined([reply.text, home, edition, left]), buttons=[*reply.buttons, rest], apart=True)
    return [reply, Reply(document=outcome.table)] if outcome.table else [reply]


@words
async def _export(outcome: Exported, turn: Turn) -> list[Reply]:
    files = outcome.files.items()
    replies = [Reply(turn.t(f"export-{suffix}", count=outcome.books), document=file) for suffix, file in files]
    return replies or [no_books(turn.t)]
