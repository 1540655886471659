"""A finished draft: what is to be written, and what there is to say about it."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from signbot.library.books import with_sign
from signbot.library.draft import Draft
from signbot.library.journal import Journal, Step, decided, step_between
from signbot.library.numbers import Clash
from signbot.library.twins import Offer, offers_of
from signbot.records import Record, State, describe
from signbot.store.rows import WRITTEN, as_row, counts_by_class
from signbot.store.writes import Writes

_T = TypeVar("_T")
_EDITS_SHOWN = 20


class Edit(NamedTuple):
    before: Record | None
    after: Record

    @property
    def is_resigned(self) -> bool:
        before = self.before
        return before is not None and before.state is not State.LOOKED_UP and before.sign != self.after.sign

    @property
    def signs(self) -> str:
        assert self.before is not None
        return f"{describe(self.after.book, 40)}: {self.before.sign} → {self.after.sign}"


@dataclass
class Change:
    """`id` is 0 when no stored book has changed, and so there is nothing to undo."""

    id: int = 0
    added: int = 0
    removed: int = 0
    altered: int = 0
    collisions: int = 0
    """How many books are flagged that were not."""
    edits: list[Edit] = field(default_factory=list)
    """Of the books that were there before, the first few with a new sign and the first few others."""
    resigned: int = 0
    """How many books have new signs."""
    relabel: str = ""
    """All of them, a line each."""
    respelt: list[tuple[str, str]] = field(default_factory=list)
    twins: int = 0
    offers: list[Offer] = field(default_factory=list)
    clashes: list[Clash] = field(default_factory=list)
    """The first few."""
    clash_count: int = 0
    numbered: tuple[str, ...] = ()
    """The first and the last of the inventory numbers that it has given by itself."""


@dataclass
class Plan(Generic[_T]):
    result: _T
    change: Change
    writes: Writes | None = None
    journal: str = ""
    size: int = 0
    undoes: int | None = None
    last_number: str = ""
    planned_after: int | None = None
    """The library's latest change when a job began to plan it."""


async def rehearsal_of(draft: Draft, result: _T) -> Plan[_T]:
    return Plan(result, _with_obstacles(Change(), draft))


def _with_obstacles(change: Change, draft: Draft) -> Change:
    change.twins, change.offers = len(draft.twins), offers_of(draft)
    change.clashes, change.clash_count = draft.numbers.clashes[:_EDITS_SHOWN], len(draft.numbers.clashes)
    return change


async def plan_of(draft: Draft, result: _T) -> Plan[_T]:
    await draft.settle()
    edits = [Edit(before, draft.cache.books[book_id]) for book_id, before in draft.before.items()]
    edits = [edit for edit in edits if edit.before != edit.after]
    steps = [_step(edit, draft.ties.get(edit.after.id, 0)) for edit in edits]
    news = [edit for edit, step in zip(edits, steps, strict=True) if _is_news(edit, step)]
    change = _with_obstacles(_summary([_as_on_the_shelf(draft, edit) for edit in news]), draft)
    change.collisions = sum(after.collides and not (before and before.collides) for before, after in edits)
    change.numbered = tuple(dict.fromkeys(draft.numbers.given[:1] + draft.numbers.given[-1:]))
    change.respelt = [(old, new) for _, old, new in draft.respelt]
    if change.added or change.removed or change.altered or draft.respelt:
        change.id = draft.new_id()
    writes = _writes(draft, edits, steps) if edits or draft.respelt else None
    journal = Journal(steps, draft.respelt).dumps()
    return Plan(result, change, writes, journal, len(steps), draft.undoes, draft.numbers.last)


def _step(edit: Edit, tie: int) -> Step:
    return step_between(edit.before, edit.after, tie) if edit.before else Step(edit.after.id, None, None)


def _is_news(edit: Edit, step: Step) -> bool:
    """A look-up is not, and neither is a book whose flag merely follows its neighbours."""
    if not (edit.before and edit.before.is_kept):
        return edit.after.is_kept
    return bool(decided(step.after or {}))


def _as_on_the_shelf(draft: Draft, edit: Edit) -> Edit:
    """Books that have become another entry's copies need that entry's sign. Those that are gone need none."""
    before, after = edit
    if before is None or after.state is not State.REMOVED:
        return edit
    original = draft.cache.books.get(draft.ties.get(after.id, 0), before)
    return Edit(before, with_sign(after, original.entry.sign))


def _summary(edits: list[Edit]) -> Change:
    change = Change()
    for edit in edits:
        if not (edit.before and edit.before.is_kept):
            change.added += 1
        elif edit.after.is_kept:
            change.altered += 1
        else:
            change.removed += 1
    resigned = [edit for edit in edits if edit.is_resigned]
    others = [edit for edit in edits if edit.before and not edit.is_resigned]
    change.edits = [*resigned[:_EDITS_SHOWN], *others[:_EDITS_SHOWN]]
    change.resigned, change.relabel = len(resigned), "\n".join(edit.signs for edit in resigned)
    return change


def _writes(draft: Draft, edits: list[Edit], steps: list[Step]) -> Writes:
    respelt = {class_id: new for class_id, _, new in draft.respelt}
    counts = counts_by_class((edit.after for edit in edits), (edit.before for edit in edits if edit.before))
    writes = Writes(respelt, [], defaultdict(list), draft.numbers.changed, counts)
    for done, ((before, after), step) in enumerate(zip(edits, steps, strict=True)):
        draft.tick("storing", done, len(edits))
        if after.class_id in draft.classes:
            writes.classes.setdefault(after.class_id, draft.classes[after.class_id])
        if before is None:
            row = as_row(after)
            writes.inserts.append(tuple(row[column] for column in WRITTEN))
        elif step.after:
            writes.updates[tuple(step.after)].append((*step.after.values(), after.id))
    return writes
