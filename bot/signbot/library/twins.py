"""A book that reads like one on its shelf: the librarian may say that it is another book, or join the two."""

from typing import NotRequired, TypedDict

from signbot.accession import MOST_COPIES
from signbot.errors import RefusalError
from signbot.library.books import set_copies
from signbot.library.draft import Draft, Twin
from signbot.library.journal import decided, step_between, still_holds
from signbot.records import Record, State, describe, joined_notes
from signbot.store.rows import Row, as_record, as_row

MOST_OFFERS = 100


class Offer(TypedDict):
    """What was not done to a twin, kept for its buttons. A new book has no `before`."""

    book_id: int
    name: str
    label: str
    before: Row | None
    after: Row
    fresh: bool
    original_id: int
    original_copies: int
    copies: NotRequired[int]
    """Its own. An offer made before format 4 has them only in `after`."""
    note: NotRequired[str]
    """Its own. An offer made before format 7 has none."""


def offers_of(draft: Draft) -> list[Offer]:
    return [_offer(twin, draft.cache.books[twin.original_id]) for twin in draft.twins[:MOST_OFFERS]]


def _offer(twin: Twin, original: Record) -> Offer:
    wanted = twin.wanted
    before, after = None, as_row(wanted)
    if twin.before:
        step = step_between(twin.before, wanted)
        before, after = decided(step.before or {}), decided(step.after or {})
    return Offer(
        book_id=wanted.id,
        name=describe(wanted.book),
        label=wanted.book.class_index,
        before=before,
        after=after,
        fresh=twin.fresh,
        original_id=original.id,
        original_copies=original.copies,
        copies=wanted.copies,
        note=wanted.note,
    )


def new_copies(offer: Offer) -> int:
    """How many copies it would bring to the library: none, if it is stored already."""
    is_stored = offer["before"] is not None and "state" not in offer["before"]
    return 0 if is_stored else int(offer.get("copies", offer["after"].get("copies", 1)))


async def keep_apart(draft: Draft, offer: Offer) -> int:
    await draft.cache.fetch([offer["book_id"], offer["original_id"]])
    record, original = draft.cache.books.get(offer["book_id"]), draft.cache.books.get(offer["original_id"])
    if record and (offer["before"] is None or still_holds(record, offer["after"])):
        return (await draft.cache.book(record.id, State.STORED)).id
    if offer["before"] is not None and not still_holds(record, offer["before"]):
        raise RefusalError("toast-changed")
    # It goes where its twin stands now: the class may have been renamed.
    label = original.book.class_index if original and original.state is State.STORED else offer["label"]
    wanted = as_record((as_row(record) if record else {}) | offer["after"] | {"label": label})
    return (await draft.put(wanted, fresh=offer["fresh"], another=True)).id


async def count_together(draft: Draft, offer: Offer) -> int:
    """A stored book that was to be moved or corrected becomes further copies of its twin."""
    original = await draft.cache.book(offer["original_id"], State.STORED)
    record = await draft.cache.book(offer["book_id"], State.STORED, State.REMOVED)
    if record.state is State.STORED:
        if not still_holds(record, offer["before"] or {}) or original.book.class_index != offer["label"]:
            raise RefusalError("toast-changed")
        if not await join(draft, record, original):
            raise RefusalError("toast-too-many-copies")
    return original.id


def copies_offered(offers: list[Offer]) -> int:
    """How many copies `add_copies` would add."""
    return sum(map(new_copies, offers))


async def add_copies(draft: Draft, offers: list[Offer]) -> None:
    """The new books among the twins become further copies: those not stored apart, where the count is as it was."""
    await draft.cache.fetch([book_id for offer in offers for book_id in (offer["book_id"], offer["original_id"])])
    seen = dict(draft.cache.books)
    for offer in offers:
        original, own = seen.get(offer["original_id"]), seen.get(offer["book_id"])
        if not new_copies(offer) or (own and own.state is not State.LOOKED_UP) or original is None:
            continue
        if original.state is State.STORED and original.copies == offer["original_copies"]:
            current = draft.cache.books[original.id]
            await draft.put(current._replace(note=joined_notes(current.note, offer.get("note", ""))))
            await set_copies(draft, current.id, current.copies, current.copies + new_copies(offer))


async def join(draft: Draft, record: Record, original: Record) -> bool:
    """False if that would make too many copies. The labels of those that join count as not printed."""
    if record.copies + original.copies > MOST_COPIES:
        return False
    await draft.put(record._replace(state=State.REMOVED))
    note = joined_notes(original.note, record.note)
    await draft.put(original._replace(stock=original.stock + record.stock, note=note))
    draft.ties[record.id] = draft.ties[original.id] = original.id
    return True
