"""Puts a book among a user's others: its sign, its collisions and its row in the database."""

from contextlib import suppress
from dataclasses import dataclass, replace

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, edition_named, resolve_book
from authorsign.shelf import ALARMS, SERIAL, Group, Kind, Remedy, Sign, entry_of, placed_sign
from signbot.dialog.turn import Turn
from signbot.records import Clash, Record, State, is_copy
from signbot.store import books, classes


@dataclass(slots=True)
class View:
    """A book as it stands now. `resolved` is None when its table is no longer there."""

    record: Record
    resolved: Resolved | None
    related: list[Record]
    mates: list[Record]
    """The books under its letter and number, itself among them, oldest first."""
    group: Group | None

    @property
    def place(self) -> int:
        return next(place for place, mate in enumerate(self.mates) if mate is self.record)

    @property
    def kind(self) -> Kind | None:
        if self.group is None:
            return None
        kind = self.group.kind(self.place)
        return (
            (self.group.alarm(self.place) or kind)
            if self.record.clash is Clash.OPEN and kind is not Kind.COPY
            else kind
        )

    @property
    def neighbours(self) -> dict[str, Record]:
        """The books to its "left" and to its "right", where there are any."""
        shelf = sorted([self.record, *self.related], key=lambda book: (book.entry.shelf_key, book.id))
        place = next(place for place, book in enumerate(shelf) if book is self.record)
        return {
            side: shelf[near] for side, near in (("left", place - 1), ("right", place + 1)) if 0 <= near < len(shelf)
        }

    def others(self, kind: Kind) -> list[Record]:
        return [self.mates[place] for place in self.group.others(self.place, kind)] if self.group else []

    def remedy(self, kind: Kind) -> Remedy:
        return self.group.remedy(self.place, kind) if self.group else Remedy()

    @property
    def unsettled(self) -> bool:
        return self.group is not None and self.group.unsettled(self.place)


def same_number(sign: Sign, other: Sign) -> bool:
    return sign.base == other.base or sign.letter == other.letter == SERIAL


def _view(turn: Turn, record: Record, resolved: Resolved | None, related: list[Record]) -> View:
    mates = [other for other in related if same_number(other.entry.sign, record.entry.sign)]
    mates.insert(sum(other.id < record.id for other in mates) if record.id else len(mates), record)
    entries = [mate.entry for mate in mates]
    group = Group(entries, edition_named(record.edition), turn.user.work_marks) if len(mates) > 1 else None
    return View(record, resolved, related, mates, group)


async def resolve(turn: Turn, book: Book, edition: str, choices: Choices) -> Resolved:
    return resolve_book(book, await turn.practice(edition), choices)


async def resolve_stored(turn: Turn, record: Record) -> Resolved | None:
    with suppress(SignError):
        return await resolve(turn, record.book, record.edition, record.choices)
    return None


async def look(turn: Turn, record: Record) -> View:
    related = await books.related(turn.db, turn.user.id, record) if record.state is State.STORED else []
    return _view(turn, record, await resolve_stored(turn, record), related)


async def new_record(turn: Turn, book: Book, text: str) -> tuple[Record, Resolved]:
    edition = turn.user.edition
    resolved = await resolve(turn, book, edition, Choices())
    entry = entry_of(resolved, edition_named(edition))
    return Record(book, edition, Choices(), entry, text=text, origin=turn.origin), resolved


async def shelve(
    turn: Turn, record: Record, resolved: Resolved | None, class_index: str, keep_sign: bool = False
) -> View:
    """Stores a book in a class. If the class has that book already, nothing is stored and the view is of that one."""
    before = replace(record)
    record.class_id, label = await classes.use(turn.db, turn.user.id, class_index)
    record.book = replace(record.book, class_index=label)
    related = await books.related(turn.db, turn.user.id, record)
    if record.state is not State.STORED:
        for other in related:
            if is_copy(record, other) and not record.entry.namesake:
                return await look(turn, other)
    record.state = State.STORED
    if not keep_sign:
        mates = [other.entry for other in related if same_number(other.entry.sign, record.entry.sign)]
        sign = placed_sign([*mates, record.entry], edition_named(record.edition), turn.user.work_marks)
        record.entry = record.entry._replace(sign=sign)
    view = _view(turn, record, resolved, related)
    if not (keep_sign and record.clash is Clash.LEFT and record.class_id == before.class_id):
        # A book that joins its author's others raises no alarm that they have not raised already.
        moved = record.id and record.class_id != before.class_id
        record.clash = Clash.OPEN if (moved or view.kind in ALARMS) and view.unsettled else Clash.NONE
    if record.class_id != before.class_id and before.class_id:
        record.printed = 0
    await books.save(turn.db, turn.user.id, record)
    return view


async def resign(
    turn: Turn,
    record: Record,
    book: Book,
    edition: str,
    choices: Choices,
    keep_if_same: bool = False,
    keep_sign: bool = False,
) -> View:
    """Signs a book anew, as the librarian asked. Raises `SignError` before it changes anything.

    With `keep_if_same`, a correction that leaves the table's sign as it was leaves the spine's sign too.
    With `keep_sign`, the spine's sign stays whatever the table now gives.
    """
    resolved = await resolve(turn, book, edition, choices)
    earlier = await resolve_stored(turn, record) if keep_if_same else None
    old_label, old_sign = record.label, record.entry.sign
    keep = keep_sign or bool(earlier and earlier.sign == resolved.sign and record.state is State.STORED)
    entry = entry_of(resolved, edition_named(edition))._replace(namesake=record.entry.namesake)
    record.entry = entry._replace(sign=old_sign) if keep else entry
    record.book, record.edition, record.choices = book, edition, choices
    if record.state is not State.STORED:
        await books.save(turn.db, turn.user.id, record)
        return _view(turn, record, resolved, [])
    view = await shelve(turn, record, resolved, book.class_index, keep_sign=keep)
    if record.printed and record.label != old_label:
        record.printed = 0
        await books.save(turn.db, turn.user.id, record)
    return view


async def accept(turn: Turn, view: View, remedy: Remedy) -> list[tuple[Record, str]]:
    """Gives books the signs of a remedy. Returns each with the sign that it had."""
    changed = []
    for place, sign in remedy.signs.items():
        record = view.mates[place]
        changed.append((record, record.sign))
        record.entry, record.printed = record.entry._replace(sign=sign), 0
    await books.update_many(turn.db, turn.user.id, (record for record, _ in changed))
    return changed
