"""The reply that shows a book: the call number first, then what needs saying, then its buttons."""

import re
from collections.abc import Sequence

from authorsign import BookType
from authorsign.filing import book_language, person_as_title, read_title
from authorsign.lookup import Resolved, edition_named
from authorsign.shelf import comes_from, judge
from signbot.dialog import buttons
from signbot.dialog.book import readings
from signbot.dialog.book.collision import shelf_part
from signbot.dialog.events import Button, Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, mention, note_line, row_line
from signbot.language import Translator, edition_name
from signbot.library.standing import Standing
from signbot.records import SHOWN_NOTES, Record, State, describe
from signbot.richtext import Line, RichText, code, joined, short
from signbot.store import classes

_FICTION = re.compile("8[24]|[БРСЧАДИ]")


def heading(record: Record) -> list[Line]:
    return [code("\n".join(record.label)), describe(record.book, 120)]


def _copies(t: Translator, record: Record) -> RichText | None:
    return t("card-copies", count=record.copies) if record.copies > 1 else None


def status(t: Translator, record: Record) -> RichText:
    if record.state is not State.STORED:
        return t("card-not-stored")
    stored = t("card-stored", label=record.book.class_index) if record.book.class_index else t("card-stored-fiction")
    return joined([stored, _copies(t, record)], " ")


async def card(
    turn: Turn,
    standing: Standing,
    *remarks: Line,
    toast: str = "",
    first: Sequence[Sequence[Button]] = (),
    twin: bool = False,
) -> Reply:
    """A `twin` is shown in place of the same book, which was not stored."""
    t, record, resolved = turn.t, standing.record, standing.resolved
    if record.state is State.REMOVED:
        return _removed_card(turn, standing, toast)
    practice = await turn.practice(record.edition)
    weighed = standing.read or readings.weighed(record, practice)
    if weighed and readings.awaits_choice(record, weighed):
        return readings.question(t, record, weighed)
    undecided = weighed if weighed and readings.is_undecided(record, weighed) else None
    if undecided and undecided.result.guessed:
        resolved = undecided  # all the readings together may prefer another word than this one alone
    current = resolved is not None and comes_from(record.entry.sign, resolved.sign)
    row = row_line(t, resolved.result.row) if resolved and current and resolved.result.row else None
    said = [t("collision-copy"), _copies(t, record)] if twin else [row, status(t, record)]
    lines: list[Line] = [*heading(record), joined(said, " "), *remarks]
    rows = [list(some) for some in first]
    if resolved and current:
        result = (undecided or resolved).result
        codes = {note.code for note in result.notes}
        hidden = {"biography"} if "subject-guess" in codes else set()
        hidden |= {"surname-guess"} if "author-guess" in codes else set()
        hidden |= {"class-guess"} if result.book.class_index != record.book.class_index else set()
        lines += [note_line(t, note, result) for note in result.notes if note.code in SHOWN_NOTES - hidden]
        rows += readings.doubt_buttons(t, record, weighed) if weighed else []
        rows += _filing_buttons(t, record, resolved, codes)
    elif resolved and not judge(record.entry.sign, resolved, practice).right:
        lines.append(t("card-differs", sign=resolved.result.sign))
        rows.append([buttons.ANEW(t.plain("button-take", sign=resolved.result.sign), record.id)])
    if record.state is State.STORED:
        if standing.elsewhere and turn.sender.private:
            lines.append(t("card-elsewhere", book=mention(t, standing.elsewhere)))
        shelf_lines, shelf_rows = shelf_part(turn, standing)
        lines += shelf_lines
        rows += shelf_rows
    else:
        rows += await class_buttons(turn, record)
        rows[-1].append(buttons.MOVE(t.plain("button-into-other"), record.id))
    # Otherwise "undo" would seem to cancel what she has just sent, and would remove the books that she had.
    removable = not twin and record.copies == 1
    return Reply(joined(lines), [*rows, *_usual_buttons(turn, standing, removable)], toast=toast)


def _removed_card(turn: Turn, standing: Standing, toast: str) -> Reply:
    t, record = turn.t, standing.record
    removed = t("removed", book=describe(record.book), label=class_name(t, record.book.class_index))
    lines: list[Line] = [joined([removed, _copies(t, record)], " ")]
    if standing.marked and turn.sender.private:
        lines += [t("removed-marks-stay"), *(f"• {mention(t, other)}" for other in standing.marked)]
    return Reply(joined(lines), [[buttons.RESTORE(t.plain("button-restore"), record.id)]], toast=toast)


def _usual_buttons(turn: Turn, standing: Standing, removable: bool) -> list[list[Button]]:
    t, record = turn.t, standing.record
    rows = []
    if record.edition != turn.library.edition:
        rows.append([buttons.USUAL(t.plain("button-make-default"), record.id)])
    book_type = standing.resolved.result.book_type if standing.resolved else record.entry.by
    editions = buttons.EDITIONS(t.plain("button-edition", name=edition_name(t, record.edition, brief=True)), record.id)
    rows.append([editions, buttons.TYPES(t.plain("button-type", name=t.plain(f"type-{book_type}")), record.id)])
    rows.append([buttons.WHY(t.plain("button-why"), record.id)])
    if record.state is State.STORED:
        if removable:
            rows[-1].append(buttons.REMOVE(t.plain("button-undo"), record.id))
        rows.append([buttons.BOOK(t.plain("button-change"), record.id)])
    return rows


async def class_buttons(turn: Turn, record: Record) -> list[list[Button]]:
    """The classes used lately, and then the fiction without an index; but not the book's own."""
    t = turn.t
    recent = await classes.recent(turn.db, turn.library.id, 4) if turn.sender.private else []
    choices = [
        buttons.INTO(t.plain("button-into", label=short(label, 20)), record.id, class_id)
        for class_id, label in recent
        if class_id != record.class_id
    ]
    is_fiction = record.state is State.STORED and not record.book.class_index
    return [choices[:3], [] if is_fiction else [buttons.INTO(t.plain("button-into-fiction"), record.id, 0)]]


def _filing_buttons(t: Translator, record: Record, resolved: Resolved, codes: set[str]) -> list[list[Button]]:
    result = resolved.result
    rows = []
    if result.book_type is BookType.BIOGRAPHY:
        rows.append([buttons.SUBJECT(t.plain("button-subject"), record.id)])
    title = read_title(record.book.title)
    if (
        not record.choices.book_type
        and result.book_type is BookType.AUTHOR
        and not _FICTION.match(record.book.class_index)
    ):
        language = book_language(record.book, edition_named(record.edition))
        if record.book.author and (person := person_as_title(title.work, language)):
            label = t.plain("button-biography", name=short(person.surname, 20))
            rows.append([buttons.TYPE(label, record.id, BookType.BIOGRAPHY)])
    if "zero" in codes:
        rows.append([buttons.NOZERO(t.plain("button-no-zero"), record.id)])
    if title.edition and resolved.sign.letter:
        marked = "edition-mark" in codes
        label = t.plain("button-no-edition-mark" if marked else "button-edition-mark", number=str(title.edition))
        rows.append([buttons.MARK(label, record.id, int(not marked))])
    return rows


def back(t: Translator, record: Record) -> list[Button]:
    return [buttons.CARD(t.plain("button-back"), record.id)]
