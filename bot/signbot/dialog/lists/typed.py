"""The replies to the books of a message, one a line, and to a change of many books."""

from dataclasses import replace

from authorsign.shelf import Kind
from signbot import stock
from signbot.actions.adding import Added, BooksListed
from signbot.actions.editing import ManyChanged
from signbot.actions.suggesting import NamedClass
from signbot.dialog import buttons, kept, wording
from signbot.dialog.classes import suggestions
from signbot.dialog.copies import phrases
from signbot.dialog.lists.twins import twins_buttons
from signbot.dialog.shelf import section
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, cause, change_counts, mention, removed_line, what_it_was, words
from signbot.events import Button, Reply, text_file
from signbot.language import Translator
from signbot.library.messages import Fate, Outcome
from signbot.library.plan import Change
from signbot.records import State, describe
from signbot.requests import AddBooks, EditBook, LookUp
from signbot.richtext import Line, code, joined, short

_LINES_IN_A_MESSAGE = 20
_MOST_NAMED = 5
_MOST_REMARKS = 3
_MOST_QUESTIONS = 2


@words
async def _added(added: Added, turn: Turn) -> list[Reply]:
    t, request = turn.t, turn.request
    first, *rest = await wording.replies_for(added.books, turn)
    turn.lines = added.lines
    if isinstance(request, LookUp):
        # To ask for a name's sign must not take a book's place while that waits for its class.
        waiting = [one for one in await turn.session.books(turn.recent.books) if one.state is State.LOOKED_UP]
        asked = await turn.session.books(turn.shown or ())
        if any(one.book.title for one in waiting) and not any(one.book.title for one in asked):
            turn.shown = [record.id for record in waiting]
    skipped = request.skipped if isinstance(request, AddBooks) else ()
    lines: list[Line] = [first.text, *(t("batch-skipped", text=short(line, 40)) for line in skipped[:_MOST_REMARKS])]
    lines.append(and_more(t, len(skipped) - _MOST_REMARKS))
    # A copy is counted by a button, so no edit takes it back unasked.
    rows = []
    lines.append(t("edit-copies-stay") if added.counted else None)
    for record in added.counted[:_MOST_REMARKS]:
        lines.append(f"• {mention(t, record)}")
        label = f"{t.plain('button-fewer')}: {describe(record.book, 28)}"
        rows.append([buttons.COUNT(label, record.id, record.copies, record.copies - 1)])
    lines.append(and_more(t, len(added.counted) - _MOST_REMARKS))
    return [replace(first, text=joined(lines), buttons=[*rows, *first.buttons]), *rest]


@words
async def _listing(listed: BooksListed, turn: Turn) -> list[Reply]:
    t, outcomes, change, request = turn.t, listed.entered.outcomes, listed.change, turn.request
    is_edited = isinstance(request, AddBooks) and bool(request.earlier)
    lines = [
        *(_line(turn, outcome, listed.guessed) for outcome in outcomes),
        *(removed_line(t, gone) for gone in listed.entered.removed),
    ]
    own = [one.record for one in outcomes if one.record and one.fate is not Fate.TWIN and not one.unsure]
    classless = [record.id for record in own if record.state is State.LOOKED_UP]
    turn.shown = classless or [record.id for record in own]
    counts = {
        "batch-classless": len(classless),
        "batch-unsure": sum(one.unsure for one in outcomes),
        "batch-failed": sum(one.fate is Fate.FAILED for one in outcomes),
        "batch-clashes": sum(one.kind not in (None, Kind.SAME_AUTHOR) for one in outcomes),
    }
    nothing = [] if classless else [t("batch-unchanged") if is_edited else t("batch-stored", count=0)]
    said = [*(change_counts(t, change) or nothing), *(t(key, count=count) for key, count in counts.items() if count)]
    if isinstance(request, EditBook) and request.volumes == len(own):
        said = [t("batch-volumes", count=len(own))]
    questions = [await wording.shelf_question(turn, *one) for one in list(listed.broader.items())[:_MOST_QUESTIONS]]
    asked: list[Line] = [line for line, _ in questions]
    unread = [line for one in outcomes for line in phrases.unread_lines(t, one.line.accession)][:_MOST_NAMED]
    asked = [*phrases.change_lines(t, change, turn.is_private), *unread, t("unread-kept") if unread else None, *asked]
    asked += [suggestions.misplaced_line(t, *one) for one in listed.misplaced]
    which_class = t("ask-list-guesses" if listed.guessed else "ask-list-class")
    summary = joined([joined(said, " "), *asked, which_class if classless else section.in_force(turn)])
    rows = [
        *(row for _, row in questions),
        *await suggestions.rows_for_a_list(turn, {book_id: one.label for book_id, one in listed.guessed.items()}),
        *(await _class_buttons(turn, classless) if classless else []),
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if counts["batch-clashes"] or change.collisions else [],
        *await twins_buttons(turn, change),
        [buttons.UNDO(t.plain("button-undo-change" if is_edited else "button-undo-all"), change.id)]
        if change.id
        else [],
        await _undo_the_whole_list(turn, outcomes) if is_edited else [],
    ]
    text = joined([*lines, "", summary])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(text) < 3000:
        return [Reply(text, rows)]
    return [Reply(summary, rows), text_file("signs.txt", map(str, lines))]


async def _class_buttons(turn: Turn, ids: list[int]) -> list[list[Button]]:
    handle = await turn.session.keep(kept.BOOKS, {"books": ids})
    return await wording.class_buttons(turn, lambda label, class_id: buttons.ALL_INTO(label, handle, class_id))


def _line(turn: Turn, outcome: Outcome, guessed: dict[int, NamedClass]) -> Line:
    t, record = turn.t, outcome.record
    if outcome.error:
        return f"✗ {short(outcome.text, 30)}: {short(cause(t, outcome.error), 80)}"
    if record is None:
        return f"✗ {short(outcome.text, 45)} ({t.plain('remark-not-stored')})"
    if outcome.unsure:
        return f"? {short(outcome.text, 45)} ({t.plain('remark-unsure')})"
    if record.state in (State.REMOVED, State.WRITTEN_OFF):
        return removed_line(t, record)
    meant = outcome.listed_spelling or (outcome.own_spelling if turn.is_private else None)
    remarks = []
    if outcome.fate is Fate.TWIN:
        remarks.append(t.plain("remark-copy") + (f" ×{record.copies}" if record.copies > 1 else ""))
    elif meant:
        remarks.append(t.plain("remark-spelling", author=short(meant.author, 30), sign=meant.sign))
    elif outcome.guessed_word:
        remarks.append(t.plain("remark-guess", word=short(outcome.guessed_word, 20)))
    if outcome.fate is not Fate.TWIN and record.copies > 1:
        remarks.append(f"×{record.copies}")
    if outcome.fate is not Fate.TWIN and (details := phrases.details(t, stock.on_hand(record.stock), 50)):
        remarks.append(details)
    if outcome.fate is not Fate.TWIN and record.note:
        remarks.append(short(record.note, 30))
    if outcome.given_class:
        remarks.append(t.plain("remark-shelved", index=short(outcome.given_class, 24)))
    if outcome.kind:
        remarks.append(t.plain(f"remark-{outcome.kind}"))
    parts: list[Line] = [code(" ".join(record.label)), describe(record.book, 45)]
    line = joined([*parts, f"({'; '.join(remarks)})" if remarks else None], " ")
    if guess := guessed.get(record.id):
        return joined([line, f"? {guess.text}"], " — ")
    return joined([line, what_it_was(t, outcome.before, record) if outcome.before else None], " — ")


async def _undo_the_whole_list(turn: Turn, outcomes: list[Outcome]) -> list[Button]:
    """The reply to an edit replaces the first one, and so has to do that one's undoing too."""
    own = [one.record for one in outcomes if one.record and one.record.id == one.line.book_id]
    ids = [record.id for record in own if record.state is State.STORED]
    return [buttons.UNLIST(turn.t.plain("button-undo-all"), await turn.session.keep(kept.LIST, ids))] if ids else []


@words
async def summary(outcome: ManyChanged, turn: Turn) -> Reply:
    t, change = turn.t, outcome.change
    counts = {"batch-twins": change.twins, "batch-clashes": change.collisions}
    said = [*change_counts(t, change), *(t(key, count=count) for key, count in counts.items() if count)]
    lines = [joined(said, " ") if said else None, *wording.resigned_lines(t, change, turn.is_private)]
    lines += _named_books(t, change) if outcome.names_books and turn.is_private else []
    lines += phrases.change_lines(t, change, turn.is_private)
    lines += [wording.notice_line(t, notice) for notice in outcome.notices]
    rows = [
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if change.collisions else [],
        *await twins_buttons(turn, change),
        [buttons.UNDO(t.plain(_undoing(change)), change.id)] if change.id else [],
    ]
    return wording.undone(turn, Reply(joined(lines), rows))


def _named_books(t: Translator, change: Change) -> list[Line]:
    """Where they are few, the books as they now stand. Those with new signs have a list of their own."""
    if change.added + change.removed + change.altered > _MOST_NAMED:
        return []
    lines: list[Line] = []
    for edit in change.edits:
        if edit.after.state in (State.REMOVED, State.WRITTEN_OFF):
            lines.append(removed_line(t, edit.after))
        elif not edit.is_resigned:
            lines.append(f"• {mention(t, edit.after, with_class=True)}")
    return lines


def _undoing(change: Change) -> str:
    if change.altered or bool(change.added) == bool(change.removed):
        return "button-undo-change"
    return "button-restore" if change.removed else "button-undo-all"
