"""Begins a stock check, goes on with it, ends it, and says how it stands."""

import time
from typing import NamedTuple

from authorsign.shelf import class_key
from signbot.actions.session import Notice, Session
from signbot.errors import RefusalError
from signbot.events import Document
from signbot.files.checklist import checklist
from signbot.records import AtShelf
from signbot.requests import Stage, Stocktake
from signbot.stocktake.catalogue import Catalogue
from signbot.stocktake.sightings import Check, covers
from signbot.stocktake.tally import Tally
from signbot.store import changes, stocktakes
from signbot.store.upkeep import HOUR

_BOOKS_CACHED = 60_000
_TOLD_OF_THE_END = 12 * HOUR
"""For so long, a colleague who has not heard that it has ended is still taken to be at her shelf."""
_ONE_SEASON = 60 * 24 * HOUR
"""A book that an earlier check saw in another class may since have gone anywhere."""


class Going(NamedTuple):
    tally: Tally
    is_new: bool
    earlier: Check | None = None
    """A recent one of the same class, which she may have meant to go on with."""


class Reported(NamedTuple):
    tallies: list[Tally]


class MissingListed(NamedTuple):
    request: Stocktake
    tally: Tally


class DiscardToConfirm(NamedTuple):
    tally: Tally


class ChecklistMade(NamedTuple):
    document: Document


async def catalogue_of(session: Session) -> Catalogue:
    """It is read anew only when the books have changed."""
    cache, library_id = session.services.catalogues, session.library.id
    latest = await changes.latest(session.db, library_id)
    version, catalogue = cache.pop(library_id, (0, None))
    if catalogue is None or version != latest or not latest:
        rows = await stocktakes.listed_rows(session.db, library_id)
        catalogue = await session.in_thread(stocktakes.catalogue_of, rows)
    cache[library_id] = latest, catalogue
    while len(cache) > 1 and sum(len(one.books) + 100 for _, one in cache.values()) > _BOOKS_CACHED:
        del cache[next(iter(cache))]
    return catalogue


async def checks_of(session: Session) -> list[Check]:
    """The latest first. A group is told of none."""
    has_any = session.stored.has_stocktakes and session.sender.private
    return await stocktakes.of_library(session.db, session.library.id) if has_any else []


async def running(session: Session) -> Check | None:
    """The one that she last worked in, or else any of her library's."""
    checks, hers = await checks_of(session), session.member.at_shelf
    for check in checks:
        is_news = check.ended > time.time() - _TOLD_OF_THE_END and hers.left < check.id
        if check.id == hers.stocktake and (not check.ended or is_news):
            return check
    return next((check for check in checks if not check.ended), None)


async def last_of_hers(session: Session) -> Check | None:
    """Unless it is long over."""
    recent = (one for one in await checks_of(session) if not one.ended or one.ended > time.time() - _ONE_SEASON)
    return next((check for check in recent if check.id == session.member.at_shelf.stocktake), None)


def is_paused(session: Session, check: Check) -> bool:
    return session.member.at_shelf.left > check.id


def class_she_is_at(session: Session, check: Check) -> str | None:
    hers = session.member.at_shelf
    return hers.class_index if hers.stocktake == check.id and hers.class_index is not None else check.label


async def check_with_id(session: Session, check_id: int) -> Check:
    if check := next((check for check in await checks_of(session) if check.id == check_id), None):
        return check
    raise RefusalError


async def tally_of(session: Session, check: Check) -> Tally:
    db, catalogue = session.db, await catalogue_of(session)
    others = [one for one in await checks_of(session) if one.id != check.id and one.label is not None]
    recent = [one for one in others if not one.ended or one.ended > check.began - _ONE_SEASON]
    strays = [stray for other in recent for stray in await stocktakes.strays(db, other, catalogue)]
    rows = await stocktakes.sighting_rows(db, check)
    return await session.in_thread(lambda: Tally(check, catalogue, list(map(stocktakes.sighting_in, rows)), strays))


async def stocktake(session: Session, request: Stocktake) -> object:
    if request.stage is Stage.CHECKLIST:
        return await _checklist(session, request)
    if request.stage in (Stage.BEGIN, Stage.RESUME, Stage.WIDEN):
        return await _go_on(session, request)
    if (check := await _meant(session, request)) is None:
        return Notice("stocktake-none")
    if request.stage is Stage.DISCARD:
        await stocktakes.drop(session.db, check)
        return Notice("stocktake-discarded")
    if request.stage in (Stage.END, Stage.PAUSE):
        session.member.at_shelf = session.member.at_shelf._replace(left=session.db.new_id())
    tally = await tally_of(session, check)
    if request.stage is Stage.PAUSE and not check.ended:
        return Going(tally, is_new=False)
    if request.stage is Stage.ASK_DISCARD:
        return DiscardToConfirm(tally)
    # After a report she looks for the missing books, in no order that follows from her last one.
    session.member.at_shelf = session.member.at_shelf._replace(walk=0)
    return MissingListed(request, tally) if request.stage is Stage.MISSING else await _report(session, request, tally)


async def _report(session: Session, request: Stocktake, tally: Tally) -> Reported:
    """If she has gone from class to class, and names none, it is of all the checks that she has begun."""
    others = [one for one in await checks_of(session) if one.id != tally.check.id and not one.ended]
    names_none = not request.check and request.class_index is None
    tallies = [
        tally,
        *[await tally_of(session, one) for one in others if names_none and one.member_id == session.member.id],
    ]
    for one in tallies:
        if request.stage is Stage.END and not one.check.ended:
            one.check = one.check._replace(ended=int(time.time()))
            await stocktakes.put(session.db, session.library.id, one.check)
    return Reported(tallies)


async def _meant(session: Session, request: Stocktake) -> Check | None:
    if request.check:
        return await check_with_id(session, request.check)
    checks = await checks_of(session)
    named = [one for one in checks if request.class_index is not None and covers(one.label, request.class_index)]
    hers = await running(session) or await last_of_hers(session)
    return next(filter(None, [*named, hers, *checks]), None)


async def _go_on(session: Session, request: Stocktake) -> Going | Notice:
    catalogue, label, before = await catalogue_of(session), request.class_index, await checks_of(session)
    if not catalogue.on_hand(label):
        return Notice("stocktake-no-books") if label is None else Notice("stocktake-no-class", {"label": label})
    hers = await running(session) or (await last_of_hers(session) if request.stage is Stage.RESUME else None)
    is_resumed = hers and request.stage is Stage.RESUME and covers(hers.label, label)
    if request.check:
        check = await _reopened(session, await check_with_id(session, request.check))
    elif hers and ((label is None and request.stage is not Stage.WIDEN) or is_resumed):
        check = await _reopened(session, hers)
    else:
        check = await covering(session, label and catalogue.classes.get(class_key(label), label), narrows=True)
    stand_at(session, check, label)
    is_new = check.id not in {one.id for one in before}
    earlier = [one for one in before if is_new and one.label == check.label and one.ended > time.time() - _ONE_SEASON]
    return Going(await tally_of(session, check), is_new, next(iter(earlier), None))


async def _reopened(session: Session, check: Check) -> Check:
    """Unless its class is being checked anew, and something has been seen in it."""
    for other in await checks_of(session):
        if not other.ended and (covers(other.label, check.label) or covers(check.label, other.label)):
            if other.id == check.id or await stocktakes.has_sightings(session.db, other):
                return other
            await stocktakes.drop(session.db, other)
    check = check._replace(ended=0)
    await stocktakes.put(session.db, session.library.id, check)
    return check


async def covering(session: Session, label: str | None, narrows: bool = False) -> Check:
    """The running check that has this class, or a new one. No two overlap, so a new one takes in those under it.

    With `narrows`, a broader one that she has only just begun gives way.
    """
    db, member_id = session.db, session.member.id
    open_ones = [check for check in await checks_of(session) if not check.ended]
    for check in open_ones:
        if covers(check.label, label):
            is_broader = not covers(label, check.label)
            if not (narrows and is_broader and check.member_id == member_id) or await stocktakes.has_sightings(
                db, check
            ):
                return check
            await stocktakes.drop(db, check)
    new = Check(db.new_id(), label, member_id, int(time.time()))
    await stocktakes.put(db, session.library.id, new)
    session.stored = session.stored._replace(has_stocktakes=True)
    for check in open_ones:
        if covers(label, check.label):
            await stocktakes.drop(db, check, heir=new)
    return new


def stand_at(session: Session, check: Check, label: str | None = None) -> None:
    """With no class she stays where she was. A section would catch her next book once the check is over."""
    hers = session.member.at_shelf
    hers = hers._replace(left=0) if hers.stocktake == check.id else AtShelf(check.id)
    session.member.at_shelf = hers if label is None else hers._replace(class_index=label)
    session.set_section(None)


async def _checklist(session: Session, request: Stocktake) -> ChecklistMade | Notice:
    check = await check_with_id(session, request.check) if request.check else await running(session)
    label = check.label if check and request.class_index is None else request.class_index
    if not (books := (await catalogue_of(session)).on_hand(label)):
        return Notice("stocktake-no-books") if label is None else Notice("stocktake-no-class", {"label": label})
    return ChecklistMade(Document("checklist.xlsx", await session.run(checklist, books, session.language)))
