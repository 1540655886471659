"""A library's members: inviting a colleague, leaving, removing somebody, and erasing a member."""

import time
from typing import NamedTuple

from authorsign.text import one_line
from signbot.actions.session import Notice, Session
from signbot.errors import RefusalError
from signbot.library import membership
from signbot.requests import Forget, Founder, People, Step
from signbot.richtext import short
from signbot.store import books, changes, handles, passes, upkeep
from signbot.store import people as stored_people
from signbot.store.passes import Kind
from signbot.store.people import Colleague

MOST_MEMBERS = 20
IDLE_DAYS = 60
"""After so long without the founder, any member may take her role. A summer's leave is shorter."""
_LONGEST_NAME = 40
_FORGET = "forget"
_SECONDS_TO_CONFIRM = 3600


class Members(NamedTuple):
    books: int
    everyone: list[Colleague]
    """The founder first."""


class Invited(NamedTuple):
    kind: Kind
    secret: str


class WhoParts(NamedTuple):
    """One of them is to be chosen, or the only one confirmed."""

    colleagues: list[Colleague]
    is_chosen: bool


class Dismissed(NamedTuple):
    pass


class WhoFounds(NamedTuple):
    founder: Colleague
    heirs: list[Colleague]
    is_chosen: bool


class ErasureToConfirm(NamedTuple):
    question: int
    copies: int
    is_shared: bool
    is_again: bool


class Erased(NamedTuple):
    is_shared: bool


def take_name_from_the_channel(session: Session) -> None:
    """A name is kept only once there may be somebody to show it to."""
    session.member.name = session.member.name or short(one_line(session.sender.name), _LONGEST_NAME)


async def people(session: Session, request: People) -> Members | Invited | WhoParts | Dismissed | Notice:
    if request.step is Step.ADD:
        return await _invite(session, Kind(request.kind))
    if request.step is Step.SET:
        if request.name is None:
            return Notice("ask-name")
        session.member.name = request.name
    everyone = await stored_people.of_library(session.db, session.library.id)
    if request.step is Step.LIST:
        if everyone[0].id != session.member.id:
            raise RefusalError("toast-founder-only")
        return WhoParts(everyone[1:], is_chosen=False)
    if request.step in (Step.ASK, Step.REMOVE):
        return await _part(session, request, everyone)
    return Members(await books.count(session.db, session.library.id), everyone)


async def _invite(session: Session, kind: Kind) -> Invited | Notice:
    if kind not in (Kind.COLLEAGUE, Kind.DEVICE):
        raise RefusalError
    if kind is Kind.COLLEAGUE:
        if await stored_people.count(session.db, session.library.id) >= MOST_MEMBERS:
            return Notice("join-full", {"count": MOST_MEMBERS})
        take_name_from_the_channel(session)
    return Invited(kind, await passes.issue(session.db, session.member.id, kind))


async def _part(session: Session, request: People, everyone: list[Colleague]) -> WhoParts | Dismissed | Notice:
    if len(everyone) == 1:
        raise RefusalError("toast-alone")
    if session.member.id not in (request.member, everyone[0].id):
        raise RefusalError("toast-founder-only")
    named = [colleague for colleague in everyone if colleague.id == request.member]
    if not named:
        raise RefusalError("toast-already")
    if request.step is Step.ASK:
        return WhoParts(named, is_chosen=True)
    if named[0].joined != request.joined:
        raise RefusalError("toast-changed")
    await membership.send_away(session.db, request.member, session.library)
    if request.member == session.member.id:
        await session.become(request.member)
        return Notice("library-left-closed" if session.needs_an_invitation else "library-left")
    await stored_people.mark_dismissed(session.db, request.member)
    return Dismissed()


def is_idle(colleague: Colleague) -> bool:
    return colleague.seen < time.time() - IDLE_DAYS * 24 * upkeep.HOUR


async def founder(session: Session, request: Founder) -> WhoFounds | Members:
    present, *others = await stored_people.of_library(session.db, session.library.id)
    if request.step is Step.SET and request.member == present.id:
        raise RefusalError("toast-already")
    if session.member.id != present.id and not (request.member == session.member.id and is_idle(present)):
        raise RefusalError("toast-founder-only")
    heirs = [one for one in others if request.step is Step.LIST or one.id == request.member]
    if not heirs:
        raise RefusalError
    if request.step is not Step.SET:
        return WhoFounds(present, heirs, is_chosen=request.step is Step.ASK or len(heirs) == 1)
    if request.joined != present.joined:
        raise RefusalError("toast-changed")
    await stored_people.make_founder(session.db, session.library.id, request.member)
    return await members_of(session)


async def members_of(session: Session) -> Members:
    db, library_id = session.db, session.library.id
    return Members(await books.count(db, library_id), await stored_people.of_library(db, library_id))


async def forget(session: Session, request: Forget) -> ErasureToConfirm | Erased | Notice:
    """A "yes" is to what would have gone when she was asked. If that has changed, she is asked again."""
    db, member_id, library_id = session.db, session.member.id, session.library.id
    if request.step is Step.DECLINE:
        await handles.keep_latest(db, member_id, _FORGET, 0)
        return Notice("forget-cancelled")
    is_shared, latest = await stored_people.count(db, library_id) > 1, await changes.latest(db, library_id)
    if request.step is Step.ACCEPT:
        asked = await session.kept(_FORGET, request.question)
        is_the_same = asked.get("shared", False) == is_shared and (is_shared or asked.get("after") == latest)
        if is_the_same and asked.get("until", 0) >= time.time():
            await upkeep.erase_member(db, session.member.id)
            await session.end_disconnection()
            await upkeep.erase_abandoned_libraries(db)  # she may have had another one a moment ago
            session.services.tables.clear()
            session.services.catalogues.clear()
            return Erased(is_shared)
    copies, _ = await books.count_labels(db, library_id)
    await handles.keep_latest(db, member_id, _FORGET, 0)
    asked = {"after": latest, "until": time.time() + _SECONDS_TO_CONFIRM, "shared": is_shared}
    return ErasureToConfirm(await session.keep(_FORGET, asked), copies, is_shared, request.step is Step.ACCEPT)
