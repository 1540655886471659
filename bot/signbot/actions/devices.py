"""A member's own ways in: her devices, and the sign-in link that outlives them."""

from typing import NamedTuple

from signbot.actions.session import Notice, Session
from signbot.config import is_shared
from signbot.errors import RefusalError
from signbot.library import membership
from signbot.records import token
from signbot.requests import BeginAnew, Devices, KeepOnDevice, OpenPage, Step
from signbot.store import books, passes, people
from signbot.store.passes import Kind
from signbot.store.people import Account


class HerDevices(NamedTuple):
    accounts: list[Account]
    can_detach: bool


class Detaching(NamedTuple):
    """A device whose disconnection awaits her yes, or another device of hers that has just been disconnected."""

    account: Account
    number: int
    """Its place in the list of her devices."""
    is_done: bool


class PageLink(NamedTuple):
    secret: str


class SignInLink(NamedTuple):
    """The new secret, or else the id of the link that she has already."""

    secret: str = ""
    existing: int = 0


def token_of(account: Account) -> str:
    return token(f"{account.channel}:{account.user}")


async def has_another_way_in(session: Session) -> bool:
    has_key = await passes.key_of(session.db, session.member.id) is not None
    return has_key or len(await people.accounts(session.db, session.member.id)) > 1


async def key_id(session: Session) -> int:
    """That of her sign-in link; 0 if she has none."""
    key = await passes.key_of(session.db, session.member.id)
    return key.id if key else 0


async def depends_on_a_cookie(session: Session) -> bool:
    if not (session.sender.anonymous and await books.has_any(session.db, session.library.id)):
        return False
    accounts = await people.accounts(session.db, session.member.id)
    has_another_channel = any(account.channel != session.sender.channel for account in accounts)
    return not (has_another_channel or await passes.key_of(session.db, session.member.id))


async def devices(session: Session, request: Devices) -> HerDevices | Detaching | SignInLink | Notice:
    if request.step is Step.ADD:
        return await _give_link(session, request.replaces)
    if request.step is Step.SHOW:
        return await devices_of(session)
    number, account = await _detachable(session, request.device)
    if request.step is Step.ASK:
        return Detaching(account, number, is_done=False)
    if session.comes_through(account):
        await membership.detach(session.db, account)
        return Notice("signed-out")
    await membership.disconnect(session.db, account)
    return Detaching(account, number, is_done=True)


async def devices_of(session: Session) -> HerDevices:
    return HerDevices(await people.accounts(session.db, session.member.id), await has_another_way_in(session))


async def begin_anew(session: Session, _: BeginAnew) -> Notice:
    await session.end_disconnection()
    return Notice("begun-anew")


async def keep_on_device(session: Session, _: KeepOnDevice) -> Notice:
    """She is no passing visitor now: to erase her would erase the books that wait on her phone."""
    session.member.visit_until = 0
    return Notice("offline-kept")


def can_open_page(session: Session) -> bool:
    return is_shared(session.services.site) and not session.sender.anonymous


async def open_page(session: Session, _: OpenPage) -> PageLink:
    if not can_open_page(session):
        raise RefusalError
    return PageLink(await passes.issue(session.db, session.member.id, Kind.PAGE))


async def _give_link(session: Session, replaces: int) -> SignInLink:
    """The request names the link that it replaces, so that a second tap cannot void one that she has just saved."""
    if not session.services.site:
        raise RefusalError
    if (old := await passes.key_of(session.db, session.member.id)) and old.id != replaces:
        return SignInLink(existing=old.id)
    return SignInLink(await passes.issue(session.db, session.member.id, Kind.KEY))


async def _detachable(session: Session, device: str) -> tuple[int, Account]:
    if not await has_another_way_in(session):
        raise RefusalError("toast-last-device")
    for number, account in enumerate(await people.accounts(session.db, session.member.id), 1):
        if token_of(account) == device:
            return number, account
    raise RefusalError("toast-already")
