"""The operations that settle a collision. Each returns the id of the book to show."""

from dataclasses import replace

from authorsign.shelf import ALARMS, comes_from
from signbot.library.books import refiled, with_sign
from signbot.library.draft import Draft
from signbot.library.standing import among, table_sign
from signbot.records import State


async def accept(draft: Draft, book_id: int, shown: str) -> int:
    """Gives books the signs of a remedy, if it is still the one that was `shown`."""
    here = await among(draft, await draft.cache.book(book_id, State.STORED))
    if here.token == shown:
        # Its own sign goes first, so that it is among the few that a reply can tell of.
        for place, sign in sorted(here.remedy.signs.items(), key=lambda item: item[0] != here.place):
            await draft.put(with_sign(here.mates[place], sign))
    return book_id


async def leave(draft: Draft, book_id: int) -> int:
    record = await draft.cache.book(book_id, State.STORED)
    here = await among(draft, record)
    others = here.others if here.kind in ALARMS else []
    # The other side of this very collision is settled with it: the first of its books, which has no flag of its own.
    settled = [other for other in others if not other.collides] if record.collides else []
    if here.place == 0 and len(others) == 1:
        settled = others
    alarmed = {here.mates[place].id for place in here.group.alarmed()}
    for book in [record, *(other for other in settled if other.id in alarmed)]:
        await draft.put(book._replace(left_so=True))
    return book_id


async def call_namesake(draft: Draft, book_id: int) -> int:
    """The book loses the marks that it took from its supposed author. A sign that was typed stays."""
    record = await draft.cache.book(book_id, State.STORED)
    if not record.entry.namesake:
        resolved = await table_sign(draft, record)
        record = record._replace(entry=record.entry._replace(namesake=book_id), left_so=False)
        if resolved and comes_from(record.entry.sign, resolved.sign):
            await draft.put(with_sign(record, resolved.sign), fresh=True)
        else:
            await draft.put(record)
    return book_id


async def name_author(draft: Draft, book_id: int, whose: int, author: str) -> int:
    """Gives the book `whose` a fuller heading. If that is another book, its sign stays until she accepts a remedy."""
    await draft.cache.book(book_id, State.STORED)
    record = await draft.cache.book(whose, State.STORED)
    choices = replace(record.choices, reading="")
    resolved = await draft.resolve(replace(record.book, author=author), record.edition, choices)
    earlier, wanted = await table_sign(draft, record), refiled(record, resolved, record.edition, choices)
    if whose == book_id and earlier and comes_from(record.entry.sign, earlier.sign):
        put = await draft.put(wanted, fresh=True)
    else:
        put = await draft.put(with_sign(wanted, record.entry.sign))
    return book_id if put.id == whose else put.id
