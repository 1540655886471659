"""A member's own ways in: her devices, and the sign-in link that outlives them."""

from signbot import codes
from signbot.dialog import buttons
from signbot.dialog.people.colleagues import back, confirmation, device_name, when
from signbot.dialog.turn import Turn
from signbot.errors import RefusalError
from signbot.events import Reply, Word
from signbot.library import membership
from signbot.records import token
from signbot.richtext import joined, link
from signbot.store import books, passes, people
from signbot.store.passes import Kind
from signbot.store.people import Account

_MOST_LISTED = 20


def _token(account: Account) -> str:
    return token(f"{account.channel}:{account.user}")


async def has_another_way_in(turn: Turn) -> bool:
    has_key = await passes.key_of(turn.db, turn.member.id) is not None
    return has_key or len(await people.accounts(turn.db, turn.member.id)) > 1


async def reminder(turn: Turn) -> Reply | None:
    """For one whose books would go with her browser's cookie."""
    if not (turn.sender.anonymous and await books.has_any(turn.db, turn.library.id)):
        return None
    accounts = await people.accounts(turn.db, turn.member.id)
    has_another_channel = any(account.channel != turn.sender.channel for account in accounts)
    if has_another_channel or await passes.key_of(turn.db, turn.member.id):
        return None
    return Reply(turn.t("key-reminder"), [[buttons.KEY(turn.t.plain("button-key"), 0)]])


async def show(turn: Turn) -> Reply:
    t, accounts = turn.t, (await people.accounts(turn.db, turn.member.id))[-_MOST_LISTED:]
    lines = [t("devices")]
    for number, account in enumerate(accounts, 1):
        here = t("device-this") if turn.comes_through(account) else None
        since = t("member-since", day=when(account.since))
        lines.append(joined([f"{number}. {device_name(account)}", here, "—", since], " "))
    rows = [[buttons.INVITE(t.plain("button-add-device"), Kind.DEVICE)]]
    if turn.services.site:
        rows.append([buttons.KEY(t.plain("button-key"), 0)])
    if await has_another_way_in(turn):
        choices = []
        for number, account in enumerate(accounts, 1):
            label = t.plain("button-sign-out" if turn.comes_through(account) else "button-detach", number=number)
            choices.append(buttons.ASK_DETACH(label, _token(account)))
        rows += buttons.in_rows(choices, 2)
    else:
        lines.append(t("devices-only-one"))
    return Reply(joined(lines), [*rows, [back(t)]])


async def give_key(turn: Turn, replaces: int) -> Reply:
    """The button names the link that it replaces, so that a second tap cannot void one that she has just saved."""
    t, site = turn.t, turn.services.site
    if not site:
        raise RefusalError
    if (old := await passes.key_of(turn.db, turn.member.id)) and old.id != replaces:
        yes = buttons.KEY(t.plain("button-new-key"), old.id).said_as(Word.YES)
        return Reply(t("ask-new-key"), [[yes, buttons.DROP(t.plain("button-no"))]], apart=True)
    secret = await passes.issue(turn.db, turn.member.id, Kind.KEY)
    return Reply(joined([t("key-given"), link(site + codes.SIGN_IN_PATH + secret), t("key-terms")]), apart=True)


async def _detachable(turn: Turn, which: str) -> Account:
    if not await has_another_way_in(turn):
        raise RefusalError("toast-last-device")
    for account in await people.accounts(turn.db, turn.member.id):
        if _token(account) == which:
            return account
    raise RefusalError("toast-already")


async def ask_detach(turn: Turn, which: str) -> Reply:
    t, account = turn.t, await _detachable(turn, which)
    question = t("ask-sign-out") if turn.comes_through(account) else t("ask-detach", name=device_name(account))
    return confirmation(t, question, buttons.DETACH(t.plain("button-yes"), which))


async def detach(turn: Turn, which: str) -> Reply:
    account = await _detachable(turn, which)
    await membership.detach(turn.db, account)
    return Reply(turn.t("signed-out")) if turn.comes_through(account) else await show(turn)
