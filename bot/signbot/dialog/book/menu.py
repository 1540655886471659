"""Looking after one stored book: correct it, move it, give it its spine's sign, count its copies, remove it."""

from dataclasses import replace

from authorsign.lookup import edition_named
from authorsign.shelf import as_printed, is_class, normal_class, read_sign, split_call_number
from authorsign.text import one_line
from signbot.dialog import buttons, shelving
from signbot.dialog.book import entry
from signbot.dialog.book.card import back, card, changed_from, class_buttons, heading, status
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.errors import RefusalError
from signbot.records import MOST_COPIES, Clash, Record, State, describe
from signbot.richtext import joined, short
from signbot.store import books, classes


async def menu(turn: Turn, book_id: int, toast: str = "") -> Reply:
    t, record = turn.t, await turn.stored_book(book_id)
    counts = [(record.copies - 1, "button-fewer"), (record.copies + 1, "button-more")]
    rows = [
        [buttons.CORRECT(t.plain("button-correct"), record.id), buttons.MOVE(t.plain("button-move"), record.id)],
        [buttons.SIGN(t.plain("button-spine"), record.id), buttons.REMOVE(t.plain("button-remove"), record.id)],
        [buttons.COPIES(t.plain(key), record.id, count) for count, key in counts if 0 < count <= MOST_COPIES],
        [buttons.CARD(t.plain("button-card"), record.id)],
    ]
    if turn.sender.private:
        label = t.plain("button-to-class", label=short(class_name(t, record.book.class_index), 16))
        rows[-1].append(buttons.AROUND(label, record.id))
    return Reply(joined([*heading(record), status(t, record)]), rows, toast=toast)


async def _count(turn: Turn, book_id: int, count: int) -> str:
    record = await turn.stored_book(book_id)
    if not 0 < count <= MOST_COPIES:
        raise RefusalError
    if record.copies == count:
        return turn.t.plain("toast-already")
    record.copies = count
    record.printed = min(record.printed, record.copies)
    await books.save(turn.db, turn.user.id, record)
    return turn.t.plain("card-copies", count=record.copies)


async def set_copies(turn: Turn, book_id: int, count: int) -> Reply:
    return await menu(turn, book_id, await _count(turn, book_id, count))


async def count_copy(turn: Turn, book_id: int, count: int) -> Reply:
    """The button under a book that was sent again. An old one must not lower a count that has grown since."""
    copies = (await turn.stored_book(book_id)).copies
    toast = await _count(turn, book_id, max(copies, count))
    return await card(turn, await shelving.look(turn, await turn.stored_book(book_id)), toast=toast)


async def remove(turn: Turn, book_id: int) -> Reply:
    t, record = turn.t, await turn.book(book_id, removed_too=True)
    if record.state is State.LOOKED_UP:
        raise RefusalError("toast-not-stored")
    toast = t.plain("toast-removed") if record.state is State.REMOVED else ""
    record.state, record.batch = State.REMOVED, None
    await books.save(turn.db, turn.user.id, record)
    text = t("removed", book=describe(record.book), label=class_name(t, record.book.class_index))
    return Reply(text, [[buttons.RESTORE(t.plain("button-restore"), record.id)]], toast=toast)


async def restore(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id, removed_too=True)
    if record.state is not State.REMOVED:
        return await card(turn, await shelving.look(turn, record), toast=turn.t.plain("toast-already"))
    resolved = await shelving.resolve_stored(turn, record)
    view = await shelving.shelve(turn, record, resolved, record.book.class_index, keep_sign=True)
    return await entry.stored_card(turn, record, view)


async def ask_class(turn: Turn, book_id: int) -> Reply:
    record = await turn.book(book_id)
    turn.ask(buttons.MOVE, record.id)
    rows = [[one for one in row if not one.data.startswith("move")] for row in await class_buttons(turn, record)]
    return Reply(turn.t("ask-class", book=describe(record.book)), [*rows, back(turn.t, record)])


async def typed_class(turn: Turn, text: str) -> str | None:
    """The class that a message names, or None if it is something else, such as the next book."""
    line = one_line(text[:200])
    if is_class(line) or (line[:1].isalnum() and " " not in line and ";" not in line and any(map(str.isdigit, line))):
        return normal_class(line)
    if line[:1] + line[-1:] in ('""', "«»", "„“", "“”"):
        return normal_class(line[1:-1])
    known = await classes.named(turn.db, turn.user.id, line) if line else None
    return known.label if known else None


async def take_class(turn: Turn, text: str, book_id: int) -> Reply | None:
    label = await typed_class(turn, text)
    return None if label is None else await _move(turn, await turn.book(book_id), label)


async def move_into(turn: Turn, book_id: int, class_id: int) -> Reply:
    record = await turn.book(book_id)
    return await _move(turn, record, (await turn.shelf(class_id)).label if class_id else "")


async def _move(turn: Turn, record: Record, label: str) -> Reply:
    stored = record.state is State.STORED
    if stored and record.book.class_index == label:
        return await card(turn, await shelving.look(turn, record), toast=turn.t.plain("toast-already"))
    if not stored:
        # The class can change the sign: in 3К23 a classic is filed by title.
        await shelving.resign(turn, record, replace(record.book, class_index=label), record.edition, record.choices)
    view = await shelving.shelve(turn, record, await shelving.resolve_stored(turn, record), label, keep_sign=stored)
    return await entry.stored_card(turn, record, view)


async def ask_correction(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    turn.ask(buttons.CORRECT, record.id)
    fields = f"{record.book.author}; {record.book.title}; {record.book.class_index}".rstrip("; ")
    return Reply(turn.t("ask-correction", fields=fields), [back(turn.t, record)])


async def take_correction(turn: Turn, text: str, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    book = entry.read_book(turn, text)
    record.text, record.origin = one_line(text), turn.origin
    return await entry.correct_record(turn, record, book, unstore=False)


async def ask_sign(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    turn.ask(buttons.SIGN, record.id)
    return Reply(turn.t("ask-sign", book=describe(record.book), sign=record.sign), [back(turn.t, record)])


async def take_sign(turn: Turn, text: str, book_id: int) -> Reply | None:
    line = one_line(text[:200])
    parts = split_call_number(line)
    sign = read_sign(line) or (parts[1] if parts and (not parts[0] or is_class(parts[0])) else None)
    if sign is None:
        if len(line) < 12 and ";" not in line and any(map(str.isdigit, line)):
            reply = await ask_sign(turn, book_id)
            return replace(reply, text=joined([turn.t("not-a-sign", text=line), reply.text]))
        return None
    record = await turn.stored_book(book_id)
    old_sign = record.sign
    record.entry = record.entry._replace(
        sign=as_printed(sign, edition_named(record.edition), record.entry.word.isascii())
    )
    resolved = await shelving.resolve_stored(turn, record)
    # A sign copied from the spine needs no label. One made up to settle a collision does.
    settles = (
        resolved is not None and record.entry.sign.base.startswith(resolved.sign.base) and record.clash is Clash.OPEN
    )
    record.printed = 0 if settles else record.copies
    view = await shelving.shelve(turn, record, resolved, record.book.class_index, keep_sign=True)
    return await card(turn, view, changed_from(turn.t, record, old_sign))
