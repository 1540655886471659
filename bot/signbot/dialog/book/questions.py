"""Asks for the value that a change to a book lacks."""

from collections.abc import Sequence

from signbot.actions.editing import CannotSign, ValueNeeded
from signbot.actions.settling import InitialsNeeded
from signbot.actions.showing import Photo
from signbot.actions.suggesting import NamedClass
from signbot.dialog import buttons
from signbot.dialog.book.card import back, heading
from signbot.dialog.classes import suggestions
from signbot.dialog.copies import phrases
from signbot.dialog.turn import Turn
from signbot.dialog.wording import cause, class_buttons, class_name, notice_line, table_needed_buttons, words
from signbot.events import Reply
from signbot.records import Record, State, describe
from signbot.requests import Field
from signbot.richtext import Line, joined

_ASKED_UNDER = {
    Field.CLASS: (buttons.MOVE, "ask-class"),
    Field.COPIES: (buttons.COPIES, "ask-copies"),
    Field.SIGN: (buttons.SIGN, "ask-sign"),
    Field.SUBJECT: (buttons.SUBJECT, "ask-subject"),
    Field.CORRECTION: (buttons.CORRECT, "ask-correction"),
}
_ASKED_AS_A_FIELD = {
    Field.AUTHOR: "ask-new-author",
    Field.NUMBER: "ask-number",
    Field.PRICE: "ask-price",
}
_OF_A_PHOTO = (Field.AUTHOR, Field.TITLE, Field.CLASS)


@words
async def _value(needed: ValueNeeded, turn: Turn) -> Reply:
    t, record, field = turn.t, needed.record, needed.field
    turn.shown = [record.id]
    if needed.photo and field in (*_OF_A_PHOTO, Field.CORRECTION):
        return await _of_a_photo(turn, record, needed.photo, field, needed.suggested)
    if field in _ASKED_UNDER:
        verb, key = _ASKED_UNDER[field]
        turn.ask(verb, record.id)
    else:
        key = _ASKED_AS_A_FIELD.get(field, "ask-new-title")
        turn.ask(buttons.FIELD, record.id, field)
    rows = [back(t, record)]
    if field is Field.CLASS:
        own = record.book.class_index if record.state is State.STORED else None
        suggested = [one for one in needed.suggested if one.label != own]
        shown = [own, *(one.label for one in suggested)]
        rows[:0] = await class_buttons(turn, lambda label, class_id: buttons.INTO(label, record.id, class_id), shown)
        rows[:0] = await suggestions.rows_for(turn, record.id, suggested)
    if field is Field.CORRECTION and record.state is State.STORED:
        rows[0].append(buttons.REMOVE(t.plain("button-remove"), record.id))
    if field is Field.COPIES and record.state is State.STORED:
        details = buttons.FIELD(t.plain("button-number-price"), record.id, Field.NUMBER)
        rows.insert(0, [details, buttons.WRITE_OFF(t.plain("button-write-off"), record.id)])
    fields = f"{record.book.author}; {record.book.title}; {record.book.class_index}".rstrip("; ")
    question = t(key, book=describe(record.book), count=record.copies, sign=record.sign, fields=fields)
    lines: list[Line] = [notice_line(t, needed.problem) if needed.problem else None]
    if needed.clash:
        lines.append(joined([phrases.clash_line(t, needed.clash, turn.is_private), t("nothing-changed")], " "))
    lots = phrases.lot_lines(t, record.stock) if field in (Field.COPIES, Field.NUMBER, Field.PRICE) else []
    return Reply(joined([*lines, question, *lots]), rows)


async def _of_a_photo(turn: Turn, record: Record, photo: Photo, field: Field, suggested: Sequence[NamedClass]) -> Reply:
    t, author, title = turn.t, record.book.author or "—", record.book.title or "—"
    if field is Field.CORRECTION:
        label = "—" if photo.class_index is None else class_name(t, photo.class_index)
        row = [buttons.PHOTO_FIELD(t.plain(f"button-field-{one}"), record.id, one) for one in _OF_A_PHOTO]
        drop = buttons.PHOTO_DROP(t.plain("button-do-not-store"), record.id)
        return Reply(t("photo-fields", author=author, title=title, label=label), [row, [*back(t, record), drop]])
    turn.ask(buttons.PHOTO_FIELD, record.id, field)
    rows = [[buttons.PHOTO_AUTHORLESS(t.plain("button-authorless"), record.id)]] if field is Field.AUTHOR else []
    if field is Field.CLASS:
        rows, shown = (
            await suggestions.rows_for(turn, record.id, suggested, stores=False),
            [one.label for one in suggested],
        )
        rows += await class_buttons(turn, lambda label, its_id: buttons.PHOTO_CLASS(label, record.id, its_id), shown)
    to_fields = buttons.PHOTO_FIELDS(t.plain("button-back"), record.id)
    return Reply(t(f"photo-ask-{field}", author=author, title=title), [*rows, [to_fields]])


@words
async def _initials(needed: InitialsNeeded, turn: Turn) -> Reply:
    turn.ask(buttons.INITIALS, needed.record.id, needed.whose.id)
    return Reply(turn.t("ask-initials", book=describe(needed.whose.book)), [back(turn.t, needed.record)])


@words
async def _cannot_sign(outcome: CannotSign, turn: Turn) -> Reply:
    t, record = turn.t, outcome.record
    if outcome.error.code != "table-needed":
        return Reply(joined([*heading(record), cause(t, outcome.error), t("sign-unchanged")]), [back(t, record)])
    rows = table_needed_buttons(t, outcome.edition, lambda label, other: buttons.EDITION(label, record.id, other))
    return Reply(t("table-needed"), [*rows, back(t, record)])
