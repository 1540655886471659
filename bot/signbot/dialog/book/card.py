"""The reply that shows a book: the call number first, then what needs saying, then its buttons."""

import re

from authorsign import BookType, SignError
from authorsign.filing import book_language, person_as_title, read_title
from authorsign.lookup import Resolved, edition_named
from authorsign.reading import message_books
from authorsign.shelf import judge, may_be_one_person
from signbot.dialog import buttons
from signbot.dialog.book.collision import shelf_part
from signbot.dialog.buttons import in_rows, token
from signbot.dialog.events import Button, Reply
from signbot.dialog.shelving import View, same_number
from signbot.dialog.turn import Turn
from signbot.dialog.wording import edition_name, mention, note_line, row_line
from signbot.language import Translator
from signbot.records import SHOWN_NOTES, Record, State, describe
from signbot.richtext import Line, RichText, code, joined, short
from signbot.store import classes

_FICTION = re.compile("8[24]|[БРСЧАДИ]")


def heading(record: Record) -> list[Line]:
    return [code("\n".join(record.label)), describe(record.book, 120)]


def status(t: Translator, record: Record) -> RichText:
    if record.state is not State.STORED:
        return t("card-not-stored")
    stored = t("card-stored", label=record.book.class_index) if record.book.class_index else t("card-stored-fiction")
    return joined([stored, t("card-copies", count=record.copies) if record.copies > 1 else None], " ")


async def card(turn: Turn, view: View, *remarks: Line, toast: str = "", first: Button | None = None) -> Reply:
    t, record, resolved = turn.t, view.record, view.resolved
    current = resolved is not None and same_number(resolved.sign, record.entry.sign)
    row = row_line(t, resolved.result.row) if resolved and current and resolved.result.row else None
    lines: list[Line] = [*heading(record), joined([row, status(t, record)], " "), *remarks]
    rows: list[list[Button]] = [[first]] if first else []
    if resolved and current:
        result = resolved.result
        codes = {note.code for note in result.notes}
        hidden = {"biography"} if "subject-guess" in codes else set()
        lines += [note_line(t, note, result) for note in result.notes if note.code in SHOWN_NOTES - hidden]
        rows += _reading_buttons(t, record, resolved, codes)
        if other_fields := _other_fields(t, record):
            lines.append(t("card-fields-guess"))
            rows.append([other_fields])
    elif resolved and not judge(record.entry.sign, resolved, await turn.practice(record.edition)).right:
        lines.append(t("card-differs", sign=resolved.result.sign))
        rows.append([buttons.ANEW(t.plain("button-take", sign=resolved.result.sign), record.id)])
    if record.state is State.STORED:
        private = turn.sender.private
        shelf_lines, shelf_rows = shelf_part(turn, view, view.neighbours if private else {})
        lines += [_elsewhere(t, view) if private else None, *shelf_lines]
        rows += shelf_rows
    else:
        rows += await class_buttons(turn, record)
    if record.edition != turn.user.edition:
        rows.append([buttons.USUAL(t.plain("button-make-default"), record.id)])
    book_type = resolved.result.book_type if resolved else record.entry.by
    rows.append(
        [
            buttons.EDITIONS(t.plain("button-edition", name=t.plain(f"edition-short-{record.edition}")), record.id),
            buttons.TYPES(t.plain("button-type", name=t.plain(f"type-{book_type}")), record.id),
        ]
    )
    rows.append([buttons.WHY(t.plain("button-why"), record.id)])
    if record.state is State.STORED:
        rows[-1].append(buttons.REMOVE(t.plain("button-undo"), record.id))
        rows.append([buttons.BOOK(t.plain("button-change"), record.id)])
    return Reply(joined(lines), rows, toast=toast)


async def class_buttons(turn: Turn, record: Record) -> list[list[Button]]:
    t = turn.t
    recent = await classes.recent(turn.db, turn.user.id, 4) if turn.sender.private else []
    stored = record.state is State.STORED
    choices = [
        buttons.INTO(t.plain("button-into", label=short(label, 20)), record.id, class_id)
        for class_id, label in recent
        if class_id != record.class_id or not stored
    ][:3]
    last = [buttons.INTO(t.plain("button-into-fiction"), record.id, 0)] if record.book.class_index or not stored else []
    return [
        *in_rows(choices, 3),
        [*last, *([] if stored else [buttons.MOVE(t.plain("button-into-other"), record.id)])],
    ]


def _reading_buttons(t: Translator, record: Record, resolved: Resolved, codes: set[str]) -> list[list[Button]]:
    result = resolved.result
    choices = [
        buttons.READING(f"{short(other.reading, 20)} → {other.sign}", record.id, token(other.reading))
        for other in result.alternatives[:4]
    ]
    rows = in_rows(choices, 2)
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


def _other_fields(t: Translator, record: Record) -> Button | None:
    """The other way to cut the message, where that would change its class or its sign."""
    try:
        readings = message_books(record.text, edition_named(record.edition))
    except SignError:
        return None
    book = record.book
    mine = next((r for r in readings if (r.author, r.title) == (book.author, book.title)), None)
    for index, other in enumerate(readings):
        if mine is None or other == mine:
            continue
        if (other.author, other.title) == (mine.title, mine.author) and other.author and other.title:
            return buttons.FIELDS(t.plain("button-author-is", text=short(other.author, 20)), record.id, index)
        if other.class_index != mine.class_index:
            key = "button-is-class" if other.class_index else "button-not-class"
            return buttons.FIELDS(t.plain(key, text=short(other.class_index or mine.class_index, 20)), record.id, index)
        if (
            " " in (other.author or mine.author)
            and bool(other.author) != bool(mine.author)
            and not (other.title and mine.title)
        ):
            return buttons.FIELDS(t.plain("button-is-author" if other.author else "button-is-title"), record.id, index)
    return None


def _elsewhere(t: Translator, view: View) -> RichText | None:
    """Points to the author's earlier book under another number, lest their books part company unnoticed."""
    entry = view.record.entry
    for other in view.related:
        its = other.entry
        same = (
            its.by is entry.by is BookType.AUTHOR and its.word == entry.word and not same_number(its.sign, entry.sign)
        )
        personal = its.sign.digits.rstrip("0") == entry.sign.digits.rstrip("0")
        if same and not personal and may_be_one_person(entry.initials, entry.given, its.initials, its.given):
            return t("card-elsewhere", book=mention(t, other))
    return None


def back(t: Translator, record: Record) -> list[Button]:
    return [buttons.CARD(t.plain("button-back"), record.id)]


def changed_from(t: Translator, record: Record, old_sign: str) -> RichText | None:
    return t("card-was", sign=old_sign) if record.state is State.STORED and record.sign != old_sign else None


def edition_line(t: Translator, record: Record) -> RichText:
    return t("why-edition", name=edition_name(t, record.edition))
