"""How a book stands among the others: its neighbours, its collision and the remedy. It stays small on any shelf."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field

from authorsign import BookType, SignError
from authorsign.lookup import Resolved
from authorsign.shelf import Group, Kind, Remedy, Sign, comes_from, may_be_one_person, serial_number
from signbot.library.draft import Draft
from signbot.library.shelf import Shelf
from signbot.library.shelf_classes import shelf_to_offer
from signbot.library.spelling import Meant
from signbot.records import Record, State, token

_NAMED = 3


@dataclass(frozen=True, slots=True)
class Collision:
    kind: Kind
    count: int
    """How many books it collides with."""
    named: list[Record]
    """A few of them, in shelf order: the neighbours, then the oldest."""
    signs: dict[int, Sign]
    """What the remedy would give this book and those named, by their ids."""
    relabelled: int
    """How many other books the remedy would give new signs."""
    unmarked: list[Record]
    """A few of the books that no mark can be made for, this one first."""
    token: str
    may_be_namesake: bool
    prescribed: bool
    """The remedy is the rules' answer, not just an offer."""

    @property
    def has_remedy(self) -> bool:
        return bool(self.signs or self.relabelled)

    @property
    def is_open(self) -> bool:
        return self.has_remedy or bool(self.unmarked)


@dataclass(frozen=True, slots=True)
class Standing:
    record: Record
    resolved: Resolved | None
    """None when its table is no longer there."""
    neighbours: dict[str, Record] = field(default_factory=dict)
    """The books to its "left" and to its "right", where there are any."""
    elsewhere: Record | None = None
    """A book by its author under another number."""
    collision: Collision | None = None
    marked: list[Record] = field(default_factory=list)
    """For a removed book: a few of those that keep the marks which told them from it."""
    read: Resolved | None = None
    """For a book that has just been sent: how its message was read."""
    own_spelling: Meant | None = None
    """For a book that has just been sent: the author of hers whom it may misspell."""
    broader: str | None = None
    """For the only book of its class: a class that she may rather shelve it in."""
    given_class: str = ""
    """The class that she has just given it, if the shelf's has replaced that."""


@dataclass(frozen=True, slots=True)
class Among:
    """A stored book among those of its place."""

    mates: list[Record]
    group: Group
    place: int
    kind: Kind | None

    @property
    def remedy(self) -> Remedy:
        return self.group.remedy(self.place, self.kind) if self.kind and self.kind is not Kind.COPY else Remedy()

    @property
    def others(self) -> list[Record]:
        return [self.mates[place] for place in self.group.others(self.place, self.kind)] if self.kind else []

    @property
    def token(self) -> str:
        """Changes when the remedy does, so that an old button cannot give signs that were never shown."""
        return token(repr(sorted((self.mates[place].id, str(sign)) for place, sign in self.remedy.signs.items())))


async def among(draft: Draft, record: Record) -> Among:
    shelf = draft.cache.shelf_of(record)
    await draft.cache.fetch_around(shelf, record.entry)
    mates = shelf.mates(record.entry.place)
    free_serial = shelf.free_serial() if serial_number(record.entry.sign) else 0
    may_part = draft.library.tables and len({mate.entry.word for mate in mates}) > 1
    three_digits = [await draft.three_digits(mate) for mate in mates] if may_part else []
    group = draft.group(mates, record.edition, free_serial, three_digits)
    place = [mate.id for mate in mates].index(record.id)
    return Among(mates, group, place, group.kind(place))


async def table_sign(draft: Draft, record: Record) -> Resolved | None:
    """What the tables give a book now, if anything."""
    with suppress(SignError):
        return await draft.resolve(record.book, record.edition, record.choices)
    return None


async def with_standing(draft: Draft, operation: Callable[..., Awaitable[int]], *arguments: object) -> Standing:
    """Runs an operation that returns the id of the book to show."""
    return await standing_of(draft, await operation(draft, *arguments))


async def standing_of(draft: Draft, book_id: int) -> Standing:
    await draft.settle()
    record = await draft.cache.book(book_id, *State)
    resolved = await table_sign(draft, record)
    if record.state is State.REMOVED:
        return Standing(record, resolved, marked=await _marked_beside(draft, record))
    if record.state is not State.STORED:
        return Standing(record, resolved)
    here = await among(draft, record)
    shelf = draft.cache.shelf_of(record)
    neighbours = _neighbours(shelf, record)
    broader = None if neighbours else await shelf_to_offer(draft.db, draft.library, record.book.class_index)
    collision = _collision(here, neighbours)
    elsewhere, given = _elsewhere(shelf, record), draft.given_classes.get(record.id, "")
    return Standing(record, resolved, neighbours, elsewhere, collision, broader=broader, given_class=given)


async def _marked_beside(draft: Draft, record: Record) -> list[Record]:
    if not _has_marks(record):
        return []
    shelf = draft.cache.shelf_of(record)
    await draft.cache.fetch_place(shelf, record.entry)
    others = [mate for mate in shelf.mates(record.entry.place) if _has_marks(mate) and mate.sign != record.sign]
    return others[:_NAMED]


def _has_marks(record: Record) -> bool:
    return bool(record.entry.sign.capital or record.entry.sign.small)


def _shelf_order(record: Record) -> tuple[str, int]:
    return record.entry.shelf_key, record.id


def _neighbours(shelf: Shelf, record: Record) -> dict[str, Record]:
    ordered = sorted(shelf, key=_shelf_order)
    place = [other.id for other in ordered].index(record.id)
    sides = {"left": place - 1, "right": place + 1}
    return {side: ordered[near] for side, near in sides.items() if 0 <= near < len(ordered)}


def _elsewhere(shelf: Shelf, record: Record) -> Record | None:
    entry = record.entry
    for other in shelf:
        its = other.entry
        if not (its.by is entry.by is BookType.AUTHOR and its.word == entry.word) or comes_from(its.sign, entry.sign):
            continue
        personal = its.sign.digits.rstrip("0") == entry.sign.digits.rstrip("0")
        if not personal and may_be_one_person(entry.initials, entry.given, its.initials, its.given):
            return other
    return None


def _collision(here: Among, neighbours: dict[str, Record]) -> Collision | None:
    if here.kind is None:
        return None
    record, others, remedy = here.mates[here.place], here.others, here.remedy
    beside = {other.id for other in neighbours.values()}
    named = sorted(sorted(others, key=lambda other: other.id not in beside)[:_NAMED], key=_shelf_order)
    signs = {here.mates[place].id: sign for place, sign in remedy.signs.items()}
    unmarked = sorted(remedy.missing, key=lambda place: place != here.place)[:2]
    vague = len(record.entry.initials) < 2 or all(len(other.entry.initials) < 2 for other in others)
    return Collision(
        kind=here.kind,
        count=len(others),
        named=named,
        signs={book.id: signs[book.id] for book in (record, *named) if book.id in signs},
        relabelled=len(signs.keys() - {record.id}),
        unmarked=[here.mates[place] for place in unmarked],
        token=here.token,
        may_be_namesake=here.kind is Kind.SAME_AUTHOR and record.entry.by is BookType.AUTHOR and vague,
        prescribed=remedy.prescribed,
    )
