"""A finished draft: what is to be written, in packs, and what there is to say about it."""

import pickle
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from signbot.library.books import with_sign
from signbot.library.draft import Draft
from signbot.library.journal import Journal, Step, decided, step_between
from signbot.library.twins import Offer, offers_of
from signbot.records import Record, State, describe
from signbot.store.rows import Row, as_row
from signbot.store.writes import insertable

_T = TypeVar("_T")
_A_PACK = 100
"""Others wait while a pack is written."""
_EDITS_SHOWN = 20


class Pack(NamedTuple):
    classes: list[tuple[int, str]]
    inserts: list[tuple[object, ...]]
    updates: list[tuple[int, Row]]
    journal: str


class Edit(NamedTuple):
    before: Record | None
    after: Record

    @property
    def was_stored(self) -> bool:
        return self.before is not None and self.before.state is State.STORED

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


@dataclass
class Plan(Generic[_T]):
    result: _T
    change: Change
    size: int = 0
    undoes: int | None = None
    packs: list[Pack | bytes] = field(default_factory=list)
    """All but the first are compressed, so that the bot never holds a large library's books all at once."""

    def unpacked(self) -> Iterator[Pack]:
        return (pickle.loads(zlib.decompress(pack)) if isinstance(pack, bytes) else pack for pack in self.packs)


def plan_of(draft: Draft, result: _T) -> Plan[_T]:
    draft.settle()
    edits = [Edit(before, draft.cache.books[book_id]) for book_id, before in draft.before.items()]
    edits = [edit for edit in edits if edit.before != edit.after]
    steps = [_step(edit, draft.ties.get(edit.after.id, 0)) for edit in edits]
    news = [edit for edit, step in zip(edits, steps, strict=True) if _is_news(edit, step)]
    change = _summary([_as_on_the_shelf(draft, edit) for edit in news])
    change.collisions = sum(after.collides and not (before and before.collides) for before, after in edits)
    change.twins, change.offers = len(draft.twins), offers_of(draft)
    change.respelt = [(old, new) for _, old, new in draft.respelt]
    if change.added or change.removed or change.altered or draft.respelt:
        change.id = draft.new_id()
    packs = _packs(draft, edits, steps) if edits or draft.respelt else ()
    packed = [zlib.compress(pickle.dumps(pack), 1) if place else pack for place, pack in enumerate(packs)]
    return Plan(result, change, len(steps), draft.undoes, packed)


def _step(edit: Edit, tie: int) -> Step:
    return step_between(edit.before, edit.after, tie) if edit.before else Step(edit.after.id, None, None)


def _is_news(edit: Edit, step: Step) -> bool:
    """A look-up is not, and neither is a book whose flag merely follows its neighbours."""
    if not edit.was_stored:
        return edit.after.state is State.STORED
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
        if not edit.was_stored:
            change.added += 1
        elif edit.after.state is State.STORED:
            change.altered += 1
        else:
            change.removed += 1
    resigned = [edit for edit in edits if edit.is_resigned]
    others = [edit for edit in edits if edit.before and not edit.is_resigned]
    change.edits = [*resigned[:_EDITS_SHOWN], *others[:_EDITS_SHOWN]]
    change.resigned, change.relabel = len(resigned), "\n".join(edit.signs for edit in resigned)
    return change


def _packs(draft: Draft, edits: list[Edit], steps: list[Step]) -> Iterator[Pack]:
    """Each pack makes the classes that its books are the first to need."""
    classes = dict(draft.classes)
    for start in range(0, max(len(edits), 1), _A_PACK):
        draft.tick("storing", start, len(edits))
        some, their_steps = edits[start : start + _A_PACK], steps[start : start + _A_PACK]
        respelt = draft.respelt if start == 0 else []
        used = [(class_id, new) for class_id, _, new in respelt]
        for _, after in some:
            if after.class_id in classes:
                used.append((after.class_id, classes.pop(after.class_id)))
        yield Pack(
            classes=used,
            inserts=[insertable(as_row(after)) for before, after in some if before is None],
            updates=[(step.book_id, step.after) for step in their_steps if step.after],
            journal=Journal(their_steps, respelt).dumps(),
        )
