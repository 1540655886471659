"""A member's devices and her sign-in link."""

from dataclasses import replace

from signbot import codes
from signbot.actions.devices import (
    Detaching,
    HerDevices,
    PageLink,
    SignInLink,
    depends_on_a_cookie,
    key_id,
    token_of,
)
from signbot.clock import when
from signbot.dialog import buttons
from signbot.dialog.people.colleagues import back, confirmation, device_name, with_a_new_link
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import words
from signbot.events import Reply, Word
from signbot.language import Translator
from signbot.requests import Devices
from signbot.richtext import joined, link
from signbot.store.passes import PAGE_MINUTES, Kind
from signbot.store.people import Account

_MOST_LISTED = 20


async def reminder(turn: Turn) -> Reply | None:
    if not await depends_on_a_cookie(turn.session):
        return None
    return Reply(turn.t("key-reminder"), [[buttons.KEY(turn.t.plain("button-key"), 0)]])


def news_of_disconnection(turn: Turn) -> Reply | None:
    if not (turn.session.stored.is_disconnected and turn.is_private):
        return None
    return Reply(
        turn.t("device-was-disconnected"), [[buttons.BEGIN_ANEW(turn.t.plain("button-begin-anew"))]], apart=True
    )


def times_of(t: Translator, account: Account) -> str:
    """They tell two devices of one kind apart."""
    return t.plain("device-times", since=when(account.since), seen=when(account.seen))


@words
async def _devices(devices: HerDevices, turn: Turn) -> Reply:
    t, lines, choices = turn.t, [turn.t("devices")], []
    for number, account in list(enumerate(devices.accounts, 1))[-_MOST_LISTED:]:
        is_here, since = turn.session.comes_through(account), t("member-since", day=when(account.since))
        lines.append(
            joined([f"{number}. {device_name(account)}", t("device-this") if is_here else None, "—", since], " ")
        )
        label = t.plain("button-sign-out" if is_here else "button-detach", number=number)
        choices.append(buttons.ASK_DETACH(label, token_of(account)))
    rows = [[buttons.INVITE(t.plain("button-add-device"), Kind.DEVICE)]]
    if turn.session.services.site:
        rows.append([buttons.KEY(t.plain("button-key"), 0)])
    if devices.can_detach:
        rows += in_rows(choices, 2)
    else:
        lines.append(t("devices-only-one"))
    return Reply(joined(lines), [*rows, [back(t)]])


@words
async def _link(key: SignInLink, turn: Turn) -> Reply:
    t = turn.t
    if not key.secret:
        yes = buttons.KEY(t.plain("button-new-key"), key.existing).said_as(Word.YES)
        return Reply(t("ask-new-key"), [[yes, buttons.DROP(t.plain("button-no"))]])
    address = turn.session.services.site + codes.SIGN_IN_PATH + key.secret
    text = joined([t("key-given"), link(address), t("key-terms")])
    if isinstance(turn.request, Devices) and turn.request.device:
        leave = buttons.DETACH(t.plain("button-saved-sign-out"), turn.request.device)
        return Reply(joined([text, t("key-still-signed-in")]), [[leave]])
    return Reply(text)


@words
async def _detaching(detaching: Detaching, turn: Turn) -> Reply:
    t, account = turn.t, detaching.account
    values = {"name": f"{detaching.number}. {device_name(account)}", "times": times_of(t, account)}
    if detaching.is_done:
        done = Reply(t("device-disconnected", **values), [[buttons.DEVICES(t.plain("button-devices"))]])
        return await with_a_new_link(turn, done)
    yes = buttons.DETACH(t.plain("button-yes"), token_of(account))
    if not turn.session.comes_through(account):
        return confirmation(t, t("ask-detach", **values), yes)
    if not (key := await key_id(turn.session)):
        return confirmation(t, t("ask-sign-out"), yes)
    asked = confirmation(t, joined([t("ask-sign-out"), t("key-may-be-kept")]), yes)
    renew = buttons.KEY_BEFORE_LEAVING(t.plain("button-renew-key"), key, token_of(account))
    return replace(asked, buttons=[[renew], *asked.buttons])


@words
async def _page_link(given: PageLink, turn: Turn) -> Reply:
    t, address = turn.t, turn.session.services.site + codes.SIGN_IN_PATH + given.secret
    return Reply(joined([t("page-link-given"), link(address), t("page-link-terms", minutes=PAGE_MINUTES)]))
