"""A book that reads like one on its shelf: the librarian may say that it is another book, or join the two."""

from collections import defaultdict
from typing import NotRequired, TypedDict

from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.errors import RefusalError
from signbot.library.copies import restock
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
    """Its own. Only an offer of formats 4 to 7 has it; an earlier one has them in `after`."""
    note: NotRequired[str]
    """Its own. An offer made before format 7 has none."""
    stock: NotRequired[str]
    """Its own. An offer made before format 8 has none, nor the two fields below."""
    unknown: NotRequired[list[str]]
    """Those of its numbers that the original does not have."""
    fills_in: NotRequired[bool]
    """It says something new of the original's copies, if they are the same ones."""


def offers_of(draft: Draft, most: int | None = MOST_OFFERS) -> list[Offer]:
    return [_offer(twin, draft.cache.books[twin.original_id]) for twin in draft.twins[:most]]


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
        stock=stock.dumps(wanted.stock),
        unknown=stock.unknown_numbers(original.stock, stock.numbers(wanted.stock)),
        fills_in=stock.fills_in(original.stock, wanted.stock),
        note=wanted.note,
    )


def is_stored(offer: Offer) -> bool:
    return offer["before"] is not None and "state" not in offer["before"]


def new_copies(offer: Offer, with_known: bool = False) -> stock.Stock:
    """Those that it would bring to the library: none, if it is stored already."""
    if is_stored(offer):
        return ()
    count = offer.get("copies", offer["after"].get("copies", 1))
    lots = stock.loads(offer["stock"]) if "stock" in offer else (stock.Lot(count),)
    return tuple(lot for lot in lots if with_known or not lot.number or lot.number in offer["unknown"])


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


async def add_copies(draft: Draft, offers: list[Offer], are_the_same: bool = False) -> None:
    """The new books among the twins become further copies: those not stored apart, where the count is as it was.

    If they `are_the_same` copies as she has, those only gain their numbers and prices.
    """
    await draft.cache.fetch([book_id for offer in offers for book_id in (offer["book_id"], offer["original_id"])])
    arriving: dict[int, list[Offer]] = defaultdict(list)
    for offer in offers:
        original, own = draft.cache.books.get(offer["original_id"]), draft.cache.books.get(offer["book_id"])
        if not new_copies(offer, are_the_same) or (own and own.state is State.STORED) or original is None:
            continue
        if original.state is State.STORED and original.copies == offer["original_copies"]:
            arriving[original.id].append(offer)
            if own and own.is_kept:
                await _give_way(draft, own, original)
    for book_id, its_offers in arriving.items():
        record = draft.cache.books[book_id]
        lots = tuple(lot for one in its_offers for lot in new_copies(one, are_the_same))
        record = record._replace(note=joined_notes(record.note, *(one.get("note", "") for one in its_offers)))
        await restock(draft, record, stock.united(record.stock, lots) if are_the_same else record.stock + lots)


async def join(draft: Draft, record: Record, original: Record) -> bool:
    """False if that would make too many copies. The labels of those that join count as not printed."""
    if record.copies + original.copies > MOST_COPIES:
        return False
    await _give_way(draft, record, original)
    note = joined_notes(original.note, record.note)
    await draft.put(original._replace(stock=stock.in_lots(original.stock + record.stock), note=note))
    return True


async def _give_way(draft: Draft, record: Record, original: Record) -> None:
    await draft.put(record._replace(state=State.REMOVED))
    draft.ties[record.id] = draft.ties[original.id] = original.id
