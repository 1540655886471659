"""Many books in one message, one a line."""

from authorsign import SignError
from authorsign.lookup import table_for
from authorsign.shelf import Kind
from authorsign.text import clean
from signbot.dialog import buttons, shelving
from signbot.dialog.book.entry import read_book
from signbot.dialog.events import Button, Reply, text_file
from signbot.dialog.turn import Turn
from signbot.dialog.wording import cause
from signbot.records import Clash, Record, State, describe
from signbot.richtext import RichText, code, joined, short
from signbot.store import books, handles

_LINES_IN_A_MESSAGE = 20


async def enter_many(turn: Turn, lines: list[str], earlier: list[Record]) -> list[Reply]:
    """`earlier` are the books of the message before it was edited. Those of unchanged lines stay as they are."""
    t = turn.t
    practice = await turn.practice()
    if not table_for(practice.edition, practice.table):
        raise SignError("table-needed")
    batch = await handles.add(turn.db, turn.user.id, "batch")
    texts = {clean(line) for line in lines}
    unchanged = {record.text: record for record in earlier if record.text in texts and record.state is State.STORED}
    for record in earlier:
        if unchanged.get(record.text) is record:
            record.batch = batch
        elif record.state is State.STORED:
            record.state, record.batch = State.REMOVED, None
    await books.update_many(turn.db, turn.user.id, earlier)
    outcomes: list[tuple[Record, str] | str] = []
    stored = {record.id: record for record in unchanged.values()}
    for line in lines:
        try:
            kept = unchanged.pop(clean(line), None)
            outcomes.append((kept, "") if kept else await _enter_line(turn, line, batch, stored))
        except SignError as error:
            outcomes.append(f"✗ {short(line, 30)}: {short(cause(t, error), 80)}")
    listing = [outcome if isinstance(outcome, str) else _line(stored, *outcome) for outcome in outcomes]
    clashes = sum(record.clash is Clash.OPEN for record in stored.values())
    failed = sum(isinstance(outcome, str) for outcome in outcomes)
    classless = sum(not isinstance(outcome, str) and not outcome[0].book.class_index for outcome in outcomes)
    counts = {"batch-classless": classless, "batch-failed": failed, "batch-clashes": clashes}
    summary = joined([t("batch-stored", count=len(stored)), *(t(key, count=n) for key, n in counts.items() if n)], " ")
    rows = [undo_button(turn, batch)] if stored else []
    if clashes and turn.sender.private:
        rows.insert(0, [buttons.UNSETTLED(t.plain("button-unsettled"), 0)])
    text = joined([*listing, "", summary])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(text) < 3000:
        return [Reply(text, rows)]
    return [Reply(summary, rows), text_file("signs.txt", str(joined(listing)).split("\n"))]


async def _enter_line(turn: Turn, line: str, batch: int, stored: dict[int, Record]) -> tuple[Record, str]:
    t = turn.t
    record, resolved = await shelving.new_record(turn, read_book(turn, line), clean(line))
    remarks = [t.plain("remark-guess", word=short(resolved.result.filing_word, 20))] if resolved.result.guessed else []
    if record.book.class_index:
        record.batch = batch
        view = await shelving.shelve(turn, record, resolved, record.book.class_index)
        if view.record is not record:
            return view.record, t.plain("remark-copy")
        stored[record.id] = record
        if kind := view.kind:
            remarks.append(t.plain(f"remark-{kind}"))
            await _settle_within(turn, view, kind, stored)
    return record, "; ".join(remarks)


async def _settle_within(turn: Turn, view: shelving.View, kind: Kind, stored: dict[int, Record]) -> None:
    """No book of the batch has a label yet, so a prescribed remedy among them needs nobody's consent."""
    remedy = view.remedy(kind)
    if remedy.prescribed and all(view.mates[p].id in stored and not view.mates[p].printed for p in remedy.signs):
        stored.update({record.id: record for record, _ in await shelving.accept(turn, view, remedy)})
        if not remedy.missing:
            view.record.clash = Clash.NONE
            await books.save(turn.db, turn.user.id, view.record)


def _line(stored: dict[int, Record], record: Record, remark: str) -> RichText:
    record = stored.get(record.id, record)
    return joined([code(" ".join(record.label)), describe(record.book, 45), f"({remark})" if remark else None], " ")


def undo_button(turn: Turn, batch: int) -> list[Button]:
    return [buttons.UNBATCH(turn.t.plain("button-undo-all"), batch)]


async def undo(turn: Turn, batch: int) -> Reply:
    t = turn.t
    await turn.handle("batch", batch)
    count = await books.remove_batch(turn.db, turn.user.id, batch)
    if not count:
        return Reply(toast=t.plain("toast-already"))
    return Reply(t("batch-removed", count=count), [[buttons.REBATCH(t.plain("button-restore"), batch)]])


async def redo(turn: Turn, batch: int) -> Reply:
    await turn.handle("batch", batch)
    count = await books.restore_batch(turn.db, turn.user.id, batch)
    if not count:
        return Reply(toast=turn.t.plain("toast-already"))
    return Reply(turn.t("batch-stored", count=count), [undo_button(turn, batch)])
