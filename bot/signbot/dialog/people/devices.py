"""A member's devices and her sign-in link."""

from dataclasses import replace

from signbot import codes
from signbot.actions.devices import (
    DetachToConfirm,
    Disconnected,
    HerDevices,
    PageLink,
    SignInLink,
    depends_on_a_cookie,
    token_of,
)
from signbot.clock import when
from signbot.dialog import buttons
from signbot.dialog.people.colleagues import back, confirmation, device_name
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import words
from signbot.events import Reply, Word
from signbot.language import Translator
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
    for number, account in enumerate(devices.accounts[-_MOST_LISTED:], 1):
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
    return Reply(joined([t("key-given"), link(address), t("key-terms")]))


@words
async def _ask_detach(asked: DetachToConfirm, turn: Turn) -> Reply:
    t, account = turn.t, asked.account
    question = t("ask-detach", name=device_name(account), times=times_of(t, account))
    if turn.session.comes_through(account):
        question = t("ask-sign-out")
    text = joined([question, t("key-may-be-kept") if asked.key else None])
    reply = confirmation(t, text, buttons.DETACH(t.plain("button-yes"), token_of(account)))
    renew = [[buttons.KEY(t.plain("button-renew-key"), asked.key)]] if asked.key else []
    return replace(reply, buttons=[*renew, *reply.buttons])


@words
async def _disconnected(done: Disconnected, turn: Turn) -> Reply:
    t, account = turn.t, done.account
    text = t("device-disconnected", name=device_name(account), times=times_of(t, account))
    return Reply(text, [[buttons.DEVICES(t.plain("button-devices"))]])


@words
async def _page_link(given: PageLink, turn: Turn) -> Reply:
    t, address = turn.t, turn.session.services.site + codes.SIGN_IN_PATH + given.secret
    return Reply(joined([t("page-link-given"), link(address), t("page-link-terms", minutes=PAGE_MINUTES)]))
