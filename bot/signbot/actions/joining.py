"""Somebody has sent an invitation's code or a sign-in link. Whoever has something to lose by it is asked first."""

import time
from dataclasses import replace
from typing import NamedTuple

from signbot.actions.devices import has_another_way_in
from signbot.actions.editing import ManyChanged
from signbot.actions.people import MOST_MEMBERS, take_name_from_the_channel
from signbot.actions.session import Notice, Session
from signbot.codes import is_key
from signbot.errors import RefusalError
from signbot.library import membership
from signbot.library.merging import merge
from signbot.requests import Join, Way
from signbot.store import books, members, passes, people
from signbot.store.passes import Kind, Pass
from signbot.store.people import Account, Colleague

_JOINING = "joining"
_UNKNOWN = Notice("join-unknown", {"minutes": passes.MINUTES})


class Stakes(NamedTuple):
    """What she has now. Her answer holds only for as long as this does."""

    books: int
    """Those that would go with her: none, if colleagues keep them."""
    has_colleagues: bool
    has_another_way_in: bool


class JoinToConfirm(NamedTuple):
    question: int
    ways: list[Way]
    host: Colleague
    books: int
    is_personal: bool
    stakes: Stakes
    shared: int
    """How many books both libraries have."""
    leaves: bool


class Joined(NamedTuple):
    books: int
    kind: Kind
    merged: ManyChanged | None
    has_another_language: bool


async def join(session: Session, request: Join) -> JoinToConfirm | Joined | Notice:
    if not request.secret:
        asked = await session.kept(_JOINING, request.question)
        if request.way not in asked["ways"]:
            raise RefusalError
        if not (found := await passes.get(session.db, asked["pass"])):
            return _UNKNOWN
        if request.way is Way.COLLEAGUE:
            return await _consider(session, _as_an_invitation(found))
        found = found if asked.get("is_personal", True) else _as_an_invitation(found)
        return await _consider(session, found, (Stakes(*asked["stakes"]), request.way))
    guesses, account = session.services.guesses, f"{session.sender.channel}:{session.sender.id}"
    if guesses.is_spent(account):
        return Notice("join-wait")
    if found := await passes.opened_by(session.db, request.secret):
        found = _as_an_invitation(found) if request.way is Way.COLLEAGUE else found
        return await _consider(session, found, is_warned=request.is_warned)
    guesses.spend(account)
    return Notice("join-unknown-link") if is_key(request.secret) else _UNKNOWN


def _as_an_invitation(found: Pass) -> Pass:
    """Whoever has a sign-in link could enter by it and invite herself."""
    return found._replace(kind=Kind.COLLEAGUE) if found.kind is Kind.KEY else found


async def owner_of(session: Session, found: Pass) -> Colleague:
    library_id = (await members.load_member(session.db, found.member_id)).library.id
    return next(one for one in await people.of_library(session.db, library_id) if one.id == found.member_id)


async def _consider(
    session: Session, found: Pass, answer: tuple[Stakes, Way] | None = None, is_warned: bool = False
) -> JoinToConfirm | Joined | Notice:
    db, host = session.db, await session.of_another(found.member_id)
    is_hers = host.member.id == session.member.id
    if is_hers if found.is_personal else host.library.id == session.library.id:
        is_for_another = is_hers and found.kind in (Kind.COLLEAGUE, Kind.DEVICE)
        if found.kind is not Kind.PAGE and (session.member.invited or is_for_another):
            return Notice("join-already")
        await _use(session, found)  # it is what lets her into a page that has been closed since
        return Notice("join-done-personal", {"count": await books.count(db, session.library.id)})
    if not found.is_personal and await people.count(db, host.library.id) >= MOST_MEMBERS:
        return Notice("join-full", {"count": MOST_MEMBERS})
    has_colleagues = await people.count(db, session.library.id) > 1
    count = 0 if has_colleagues else await books.count_kept(db, session.library.id)
    stakes = Stakes(count, has_colleagues, found.is_personal and await has_another_way_in(session))
    if answer and answer[0] == stakes:
        return await _enter(session, host, found, stakes, answer[1])
    is_known_to_others = host.member.name or await people.count(db, host.library.id) > 1
    if any(stakes) or (found.kind is Kind.KEY and is_known_to_others and not is_warned):
        return await _ask(session, host, found, stakes)
    return await _enter(session, host, found, stakes, Way.WHOLE)


async def _use(session: Session, found: Pass) -> None:
    await passes.use(session.db, found.id)
    await people.set_invited(session.db, session.member.id, True)
    await session.end_disconnection()


async def _ask(session: Session, host: Session, found: Pass, stakes: Stakes) -> JoinToConfirm:
    inviter = await owner_of(session, found)
    count = await books.count(session.db, host.library.id)
    shared = (
        (await host.writer.for_books(stakes.books).rehearse(merge, session.library.id, False)).result
        if stakes.books
        else 0
    )
    is_leaving = stakes.has_colleagues and not stakes.has_another_way_in
    possible = {
        Way.WHOLE: stakes.books or not stakes.has_another_way_in,
        Way.ADDING: shared,
        Way.DEVICE: stakes.has_another_way_in,
        Way.COLLEAGUE: found.kind is Kind.KEY and host.library.id != session.library.id and not inviter.is_nobody_yet,
    }
    ways = [way for way, is_possible in possible.items() if is_possible]
    asked = {"pass": found.id, "stakes": stakes, "ways": ways, "is_personal": found.is_personal}
    question = await session.keep(_JOINING, asked)
    leaves = is_leaving and host.library.id != session.library.id
    return JoinToConfirm(question, ways, inviter, count, found.is_personal, stakes, shared, leaves)


async def _enter(session: Session, host: Session, found: Pass, stakes: Stakes, way: Way) -> Joined:
    db, language, merged = session.db, session.member.language, None
    if way is not Way.DEVICE and not stakes.has_colleagues:
        if stakes.books:
            plan = await host.writer.for_books(stakes.books).change(merge, session.library.id, way is Way.ADDING)
            shared = (Notice("join-were-shared", {"count": plan.result}),) if plan.result else ()
            # It has no undo: that would take her books out of the only library that has them now.
            merged = ManyChanged(replace(plan.change, id=0, altered=0), shared)
        await membership.bring_rules(db, session.library, host.library)
    if stakes.has_colleagues and way is not Way.DEVICE and host.library.id != session.library.id:
        await membership.erase_transcripts(db, session.member.id)
    await _move(session, host, found, way)
    await _use(session, found)
    return Joined(await books.count(db, session.library.id), found.kind, merged, session.member.language != language)


async def _move(session: Session, host: Session, found: Pass, way: Way) -> None:
    db, sender = session.db, session.sender
    if not found.is_personal:
        await membership.move(db, session.member.id, host.library.id)
    elif way is Way.DEVICE:
        now = int(time.time())
        account = Account(sender.channel, sender.id, sender.device, now, now)
        await membership.detach(db, account)
        await people.add_account(db, host.member.id, account)
    else:
        await membership.unite(db, session.member.id, host.member.id)
    await session.become(host.member.id if found.is_personal else session.member.id)
    if not found.is_personal:
        take_name_from_the_channel(session)
