"""Notes what she has seen at a shelf, and her answers about it."""

from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from signbot.accession import Accession
from signbot.actions.adding import Added, add_books, read_book
from signbot.actions.session import Notice, Session
from signbot.actions.stocktake import (
    catalogue_of,
    check_with_id,
    checks_of,
    covering,
    is_paused,
    running,
    stand_at,
    tally_of,
)
from signbot.errors import RefusalError
from signbot.records import MessageLine
from signbot.requests import AddBooks, AmendSighting, NoteSightings, Step
from signbot.richtext import short
from signbot.stocktake.sightings import Check, Mark, Sighting, covers
from signbot.stocktake.tally import Tally
from signbot.store import books, stocktakes

_IDS_FOR_A_MESSAGE = 10_000
"""No message names so many books."""
_A_BREAK = 30 * 60 * 1_000_000
"""In the microseconds of an id. After it she may take up at any shelf."""


class Noted(NamedTuple):
    tally: Tally
    sightings: list[Sighting]
    newly_misplaced: list[Sighting]
    """Earlier ones, which these have shown to be out of their places."""
    message: int = 0
    """The id by which they can be taken back."""


class TitleNeeded(NamedTuple):
    sighting: Sighting


class NotedInTurn(NamedTuple):
    """A message may go on to a class of another check."""

    parts: list[Noted]


async def note(session: Session, request: NoteSightings) -> NotedInTurn | Notice:
    """Ticks that have waited on a phone may have outlived their check, and then begin another."""
    if named := next((check for check in await checks_of(session) if check.id == request.check), None):
        return NotedInTurn([await _note(session, named, request)])
    hers, catalogue = await running(session), await catalogue_of(session)
    if request.heading is None and (request.check or not hers):
        raise RefusalError("toast-no-stocktake")
    places = [(label, tuple(some)) for label, some in groupby(request.sightings, lambda one: one.class_index)]
    if request.heading is not None and not (places and places[-1][0] == request.heading):
        places.append((request.heading, ()))
    if empty := [label for label, _ in places if label is not None and not catalogue.on_hand(label)]:
        return Notice("stocktake-no-class", {"label": empty[0]})
    by_check: dict[Check, NoteSightings] = {}
    for label, sightings in places:
        check = hers if hers and covers(hers.label, label) else await covering(session, label)
        earlier = by_check.pop(check, NoteSightings((), replaces=0 if by_check else request.replaces))
        by_check[check] = replace(earlier, sightings=earlier.sightings + sightings, heading=label)
    was_out = hers is None or is_paused(session, hers)
    parts = [await _note(session, check, part) for check, part in by_check.items()]
    if request.has_waited and was_out:
        session.member.at_shelf = session.member.at_shelf._replace(left=session.db.new_id())
    return NotedInTurn(parts)


async def _note(session: Session, check: Check, request: NoteSightings) -> Noted:
    db = session.db
    before, first = await tally_of(session, check), request.replaces or db.new_id(_IDS_FOR_A_MESSAGE)
    ids = range(first, first + _IDS_FOR_A_MESSAGE)
    if not request.check:
        stand_at(session, check, request.heading)
    hers = session.member.at_shelf
    walk = hers.walk if hers.walk and first - hers.last < _A_BREAK else first
    unanswered = [one for question in before.questions for one in question.sightings if one.id < first]
    noted, unused = [], iter(ids)
    for sighting in await _with_names(session, request.sightings):
        if asked := next((one for one in reversed(unanswered) if _is_answered_by(one, sighting)), None):
            unanswered.remove(asked)
            noted.append(replace(sighting, id=asked.id, walk=asked.walk, said=sighting.said or asked.said))
        else:
            noted.append(replace(sighting, id=next(unused), walk=walk if sighting.said else 0))
    tally = await session.in_thread(before.changed, ids, noted)
    await stocktakes.drop_sightings(db, check, ids)
    await stocktakes.put_sightings(db, check, noted)
    if noted and hers.stocktake == check.id:
        left = db.new_id() if check.ended and not request.check else hers.left  # she has now heard of its end
        session.member.at_shelf = hers._replace(walk=walk, last=noted[-1].id, left=left)
    own = {one.id for one in noted}
    shown = [one for one in tally.sightings if one.id in tally.misplaced and one.id not in before.misplaced]
    return Noted(tally, noted, [one for one in shown if one.id not in own], first)


async def _with_names(session: Session, sightings: tuple[Sighting, ...]) -> list[Sighting]:
    """A ticked book may have been deleted since. It is then an unrecorded one, known by its words."""
    catalogue = await catalogue_of(session)
    ids = [one.books[0] for one in sightings if not one.said and one.books and one.books[0] not in catalogue.books]
    records = await books.with_ids(session.db, session.library.id, ids) if ids else []
    words = {(record.id,): f"{record.book.author}; {record.book.title}" for record in records}
    gone = {(book_id,) for book_id in ids}
    return [
        replace(one, said=words[one.books].strip("; "), words=words[one.books]) if one.books in gone else one
        for one in sightings
        if one.books not in gone or (one.books in words and one.copies)
    ]


def _is_answered_by(asked: Sighting, sighting: Sighting) -> bool:
    """To name one of its books in a later message is to answer the question, and not to see a second book."""
    is_the_same = sighting.books == asked.books and not sighting.said
    is_one_of_them = len(sighting.books) == 1 and sighting.books[0] in asked.books and not sighting.is_doubtful
    return sighting.mark is asked.mark and (is_the_same or (is_one_of_them and (asked.copies or 1) == 1))


async def amend(session: Session, request: AmendSighting) -> Noted | Added | TitleNeeded | Notice:
    if (found := await stocktakes.find_sighting(session.db, session.library.id, request.sighting)) is None:
        raise RefusalError("toast-already")
    check, sighting = await check_with_id(session, found[0]), found[1]
    if request.step is Step.ADD:
        return await _record(session, check, sighting, request.text)
    if request.step is not Step.SET:
        size = _IDS_FOR_A_MESSAGE if request.step is Step.UNDO else 1
        dropped = await stocktakes.drop_sightings(session.db, check, range(sighting.id, sighting.id + size))
        return Notice("stocktake-taken-back", {"text": short(", ".join(filter(None, dropped)), 80) or len(dropped)})
    if request.book and request.book not in (await catalogue_of(session)).books:
        raise RefusalError
    chosen = (request.book,) if request.book else ()
    sighting = replace(
        sighting, books=chosen, is_doubtful=False, copies=None if len(sighting.books) > 1 else sighting.copies
    )
    tally = await session.in_thread((await tally_of(session, check)).changed, (), [sighting])
    await stocktakes.put_sightings(session.db, check, [sighting])
    return Noted(tally, [sighting], [])


def class_to_record_in(tally: Tally, sighting: Sighting) -> str | None:
    """That of the recorded book that she has named nearest before it, or else after it, at the same place."""
    near = [one for one in tally.sightings if one.walk == sighting.walk and one.class_index == sighting.class_index]
    near.sort(key=lambda one: (one.id > sighting.id, abs(one.id - sighting.id)))
    in_place = (
        one for one in near if one.id in tally.meant and one.id not in tally.misplaced and one.mark is Mark.HERE
    )
    return next((tally.meant[one.id][0].class_index for one in in_place), sighting.class_index)


async def _record(session: Session, check: Check, sighting: Sighting, text: str) -> Added | TitleNeeded:
    tally, text = await tally_of(session, check), text or sighting.words
    if tally.books_of(sighting):
        raise RefusalError("toast-already")
    if not text or not (await read_book(session, text)).result.book.title:
        return TitleNeeded(sighting)
    accession = Accession((sighting.number,) if sighting.number else ())
    line = MessageLine(text, None, class_to_record_in(tally, sighting), copies=sighting.copies, accession=accession)
    added = await add_books(session, AddBooks((line,)))
    if book_id := added.lines[0].book_id:
        await stocktakes.put_sightings(session.db, check, [replace(sighting, books=(book_id,))])
    return added
