"""Undoes a change, as far as the books have not changed again since. The undoing is a change like any other."""

from collections import defaultdict
from typing import NamedTuple

from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.errors import RefusalError
from signbot.library.books import withdrawn
from signbot.library.draft import Draft
from signbot.library.journal import INCIDENTAL, Step, decided, read_journal, still_holds
from signbot.library.standing import Standing, standing_of
from signbot.records import Record, State
from signbot.store import changes, class_queries
from signbot.store.changes import StoredChange
from signbot.store.rows import Row, as_record, as_row


class Undone(NamedTuple):
    already: bool = False
    passed_over: int = 0
    """How many books have changed since, and stay as they are."""
    book: Standing | None = None
    """The book, if the change concerned just one."""


async def undo(draft: Draft, change_id: int) -> Undone:
    return await _undo(draft, await _in_force(draft, await _stored_change(draft, change_id)))


async def redo(draft: Draft, change_id: int) -> Undone:
    undone_by = (await _stored_change(draft, change_id)).undone_by
    return await undo(draft, undone_by) if undone_by else Undone(already=True)


async def _stored_change(draft: Draft, change_id: int) -> StoredChange:
    change = await changes.get(draft.db, draft.library.id, change_id)
    if change is None:
        raise RefusalError
    return change


async def _in_force(draft: Draft, change: StoredChange) -> StoredChange | None:
    """The change itself, or the latest that did it again; None while it stands undone."""
    while change.undone_by:
        undoing = await _stored_change(draft, change.undone_by)
        if not undoing.undone_by:
            return None
        change = await _stored_change(draft, undoing.undone_by)
    return change


async def _undo(draft: Draft, change: StoredChange | None) -> Undone:
    if change is None:
        return Undone(already=True)
    draft.undoes = change.id
    journal = read_journal(change.journal)
    await draft.cache.fetch([step.book_id for step in journal.steps])
    known = draft.cache.books
    steps = [_decisions(step, known[step.book_id], draft.member_id) for step in journal.steps if step.book_id in known]
    steps = [step for step in steps if step.after]
    passed_over = await _reverse(draft, steps)
    for class_id, old, new in journal.respelt:
        if await class_queries.label_of(draft.db, draft.library.id, class_id) == new:
            draft.respelt.append((class_id, new, old))
    # Whether the others are printed or left so is no news beside what has happened to one book.
    main = [step for step in steps if step.after and step.after.keys() - INCIDENTAL] or steps
    book = None
    if len(main) == 1:
        book = await standing_of(draft, draft.twins[0].original_id if draft.twins else main[0].book_id)
    return Undone(False, passed_over, book)


def _decisions(step: Step, record: Record, member_id: int) -> Step:
    """What is to go back, given the book as it is now."""
    is_an_entry = step.before is None or step.before.get("state") == State.LOOKED_UP
    if is_an_entry and record.is_kept and (left := withdrawn(record, member_id)).is_kept:
        return Step(record.id, _copies(left.stock), _copies(record.stock))
    if step.before is None or step.after is None:
        return Step(record.id, {"state": State.REMOVED}, {"state": record.state if record.is_kept else State.STORED})
    # Where each stood orders the books that come back.
    order = {"placed": step.before["placed"]} if "placed" in step.before else {}
    before, after = decided(step.before) | order, decided(step.after)
    if is_an_entry:
        after |= _copies(record.stock)
    elif "stock" in after and record.is_kept and State.REMOVED not in (before.get("state"), after.get("state")):
        # Copies that have come or gone since are no obstacle. Whether any is left then follows from the stock.
        lots = stock.taken_back(record.stock, stock.loads(before["stock"]), stock.loads(after["stock"]))
        if lots and stock.count(lots) <= MOST_COPIES:
            before, after = before | _copies(lots), after | _copies(record.stock)
            after |= {"state": record.state} if "state" in after else {}
    return Step(record.id, before, after, step.tie)


def _copies(lots: stock.Stock) -> Row:
    return {"copies": stock.count(lots), "stock": stock.dumps(lots)}


async def _reverse(draft: Draft, steps: list[Step]) -> int:
    """Returns how many books it had to pass over."""
    books = draft.cache.books
    together: dict[int, list[Step]] = defaultdict(list)
    for step in steps:
        together[step.tie or step.book_id].append(step)
    labels: dict[int, str] = {}
    groups: list[list[tuple[Record, Step]]] = []
    passed_over = 0
    for tied in together.values():
        if all(step.after and still_holds(books.get(step.book_id), step.after) for step in tied):
            groups.append([(await _as_before(draft, step, labels), step) for step in tied])
        else:
            passed_over += sum(step.book_id in books and books[step.book_id].state is State.STORED for step in tied)
    # Those that leave go first, lest one that comes back be taken for their copy.
    groups.sort(key=lambda group: (group[0][0].state is State.STORED, group[0][0].placed))
    for done, group in enumerate(groups):
        draft.tick("checking", done, len(groups))
        # Of books that were joined, the one that comes back goes first: only it can be refused.
        for record, step in sorted(group, key=lambda pair: books[pair[0].id].state is State.STORED):
            put = await draft.put(record, printed_given=_printed_goes_back(books[record.id], step))
            if put.id != record.id:
                break
            draft.ties[record.id] = step.tie
    return passed_over


def _printed_goes_back(record: Record, step: Step) -> bool:
    return step.after is not None and step.after.get("printed") == record.printed


async def _as_before(draft: Draft, step: Step, labels: dict[int, str]) -> Record:
    assert step.before is not None
    record = draft.cache.books[step.book_id]
    row = as_row(record) | step.before | {"label": record.book.class_index}
    if not _printed_goes_back(record, step):
        row["printed"] = record.printed
    if class_id := step.before.get("class_id"):
        if class_id not in labels:
            labels[class_id] = await class_queries.label_of(draft.db, draft.library.id, class_id)
        row["label"] = labels[class_id]
    return as_record(row)
