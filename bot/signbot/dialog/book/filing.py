"""The buttons that sign a book another way: by another edition, type or reading."""

from contextlib import suppress
from dataclasses import replace

from authorsign import EDITIONS, BookType, SignError
from authorsign.filing import read_title
from authorsign.lookup import Choices, Resolved, resolve_book
from authorsign.shelf import comes_from
from authorsign.text import WORD, one_line
from signbot.dialog import buttons
from signbot.dialog.book import readings
from signbot.dialog.book.card import back, card, heading
from signbot.dialog.book.change import change_book, look
from signbot.dialog.turn import Turn
from signbot.dialog.wording import cause, table_needed_buttons, ticked
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.language import edition_name
from signbot.library import books
from signbot.records import Record, State, describe
from signbot.richtext import joined


async def _resolved(turn: Turn, record: Record, edition: str, choices: Choices) -> Resolved | None:
    with suppress(SignError):
        return resolve_book(record.book, await turn.rules(edition), choices)
    return None


async def _with_sign(turn: Turn, record: Record, label: str, edition: str, choices: Choices) -> str:
    resolved = await _resolved(turn, record, edition, choices)
    return f"{label} → {resolved.result.sign}" if resolved else label


async def editions(turn: Turn, book_id: int) -> Reply:
    t, record = turn.t, await turn.book(book_id)
    rows = []
    for edition in EDITIONS:
        label = await _with_sign(
            turn, record, edition_name(t, edition), edition, await _carried_over(turn, record, edition)
        )
        rows.append([buttons.EDITION(ticked(label, edition == record.edition), record.id, edition)])
    return Reply(joined([*heading(record), t("choose-edition")]), [*rows, back(t, record)])


async def types(turn: Turn, book_id: int) -> Reply:
    t, record = turn.t, await turn.book(book_id)
    current = record.choices.book_type or record.entry.by
    rows = []
    for book_type in BookType:
        name = t.plain(f"type-long-{book_type}")
        label = await _with_sign(turn, record, name, record.edition, _as_type(record, book_type))
        rows.append([buttons.TYPE(ticked(label, book_type is current), record.id, book_type)])
    rows += await _finer_choices(turn, record)
    rows += readings.other_buttons(t, record, await turn.rules(record.edition))
    return Reply(joined([*heading(record), t("choose-type")]), [*rows, back(t, record)])


async def _finer_choices(turn: Turn, record: Record) -> list[list[Button]]:
    t, resolved = turn.t, await _resolved(turn, record, record.edition, record.choices)
    if resolved is None or not comes_from(record.entry.sign, resolved.sign):
        return []
    codes = {note.code for note in resolved.result.notes}
    rows = []
    if resolved.result.book_type is BookType.BIOGRAPHY:
        rows.append([buttons.SUBJECT(t.plain("button-subject"), record.id)])
    if "zero" in codes:
        rows.append([buttons.NOZERO(t.plain("button-no-zero"), record.id)])
    if (printing := read_title(record.book.title).edition) and resolved.sign.letter:
        marked = "edition-mark" in codes
        label = t.plain("button-no-edition-mark" if marked else "button-edition-mark", number=str(printing))
        rows.append([buttons.MARK(label, record.id, int(not marked))])
    return rows


def _as_type(record: Record, book_type: BookType) -> Choices:
    if book_type is record.choices.book_type:
        return record.choices
    return Choices(book_type, edition_mark=record.choices.edition_mark)


async def _carried_over(turn: Turn, record: Record, edition: str) -> Choices:
    """The librarian's choices, less a reading that the other edition does not have."""
    if await _resolved(turn, record, edition, record.choices):
        return record.choices
    return replace(record.choices, reading="")


async def _apply(turn: Turn, record: Record, edition: str, choices: Choices, anew: bool = False) -> Reply:
    t = turn.t
    try:
        return await change_book(turn, books.refile, record.id, edition, choices, anew)
    except SignError as error:
        if error.code == "subject-needed":
            return await ask_subject(turn, record.id)
        if error.code == "table-needed":
            return Reply(
                t("table-needed"),
                [
                    *table_needed_buttons(t, edition, lambda label, other: buttons.EDITION(label, record.id, other)),
                    back(t, record),
                ],
            )
        return Reply(joined([*heading(record), cause(t, error), t("sign-unchanged")]), [back(t, record)])


async def set_edition(turn: Turn, book_id: int, edition: str) -> Reply:
    record = await turn.book(book_id)
    if edition not in EDITIONS:
        raise RefusalError
    return await _apply(turn, record, edition, await _carried_over(turn, record, edition))


async def set_type(turn: Turn, book_id: int, book_type: BookType) -> Reply:
    record = await turn.book(book_id)
    return await _apply(turn, record, record.edition, _as_type(record, book_type))


async def choose(turn: Turn, book_id: int, shown: str) -> Reply:
    record = await turn.book(book_id)
    rules = await turn.rules(record.edition)
    option = next((one for one in readings.options(record, rules, turn.section) if one.token == shown), None)
    if option is None:
        raise RefusalError("toast-changed")
    changes = option.changes(record)
    if turn.section == "" and record.state is State.LOOKED_UP and record.book.title:
        changes.setdefault("class_index", "")
    return await change_book(turn, books.correct, book_id, changes, record.text, option.chosen, turn.section)


async def set_edition_mark(turn: Turn, book_id: int, wanted: int) -> Reply:
    record = await turn.book(book_id)
    return await _apply(turn, record, record.edition, replace(record.choices, edition_mark=bool(wanted)))


async def sign_anew(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    return await _apply(turn, record, record.edition, record.choices, anew=True)


async def drop_zero(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    turn.library.personal_zero = False
    return replace(
        await _apply(turn, record, record.edition, record.choices, anew=True), toast=turn.t.plain("toast-no-zero")
    )


async def make_default(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    turn.library.edition = record.edition
    toast = turn.t.plain("toast-default", name=edition_name(turn.t, record.edition))
    return await card(turn, await look(turn, book_id), toast=toast)


async def ask_subject(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    turn.ask(buttons.SUBJECT, record.id)
    return Reply(turn.t("ask-subject", book=describe(record.book)), [back(turn.t, record)])


async def take_subject(turn: Turn, text: str, book_id: int) -> Reply | None:
    name = one_line(text[:200])
    if ";" in name or any(map(str.isdigit, name)) or not 0 < len(WORD.findall(name)) <= 4:
        return None
    record = await turn.book(book_id)
    return await _apply(
        turn, record, record.edition, Choices(BookType.BIOGRAPHY, name, "", record.choices.edition_mark)
    )
