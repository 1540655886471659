"""`/library`: who works in it, an invitation, and the questions before somebody parts or is erased."""

from dataclasses import replace

from signbot import codes
from signbot.actions.devices import key_id
from signbot.actions.people import Dismissed, Erased, ErasureToConfirm, Invited, Members, WhoFounds, WhoParts, is_idle
from signbot.clock import when
from signbot.config import is_shared
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import Verb
from signbot.dialog.wording import words
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.richtext import Line, RichText, code, joined, link, short
from signbot.store.passes import MINUTES, Kind
from signbot.store.people import Account, Colleague


def device_name(account: Account) -> str:
    return account.device or account.channel.capitalize()


def name_of(t: Translator, colleague: Colleague) -> str:
    """One who has given no name goes by her first device."""
    devices = [device_name(account) for account in colleague.accounts]
    return colleague.name or next(iter(devices), t.plain("member-unnamed"))


def back(t: Translator) -> Button:
    return buttons.LIBRARY(t.plain("button-back"))


def confirmation(t: Translator, question: RichText, yes: Button) -> Reply:
    """«No» is last, where the button that led here was, so that a double tap confirms nothing."""
    return Reply(question, [[yes], [buttons.DROP(t.plain("button-no"))]])


async def with_a_new_link(turn: Turn, reply: Reply) -> Reply:
    """Whoever has been shut out may still have her sign-in link."""
    if not (key := await key_id(turn.session)):
        return reply
    renew = buttons.KEY(turn.t.plain("button-replace-key"), key)
    return Reply(joined([reply.text, turn.t("key-may-be-known")]), [[renew], *reply.buttons])


def ask_for_a_name(t: Translator, *before: Line) -> Reply:
    """By a button: her next message may well be an author's surname."""
    return Reply(joined([*before, t("join-name")]), [[buttons.NAME(t.plain("button-name"))]])


def news_of_dismissal(turn: Turn) -> Reply | None:
    """Or else she would go on storing books, unaware that the others' no longer count."""
    is_due = turn.session.member.dismissed and turn.is_private
    what_now = None if turn.session.needs_an_invitation else turn.t("library-your-own-now")
    return Reply(joined([turn.t("library-you-were-dismissed"), what_now], " "), apart=True) if is_due else None


@words
async def _members(members: Members, turn: Turn) -> Reply:
    t, her, everyone = turn.t, turn.session.member, members.everyone
    lines = [t("library", count=members.books)]
    for number, colleague in enumerate(everyone, 1):
        is_she = colleague.id == her.id
        name = (her.name or turn.session.sender.name if is_she else "") or name_of(t, colleague)
        role = t("member-founder") if number == 1 else t("member-since", day=when(colleague.since))
        lines.append(joined([f"{number}. {name}", t("member-you") if is_she else None, "—", role], " "))
    rows = [
        [buttons.INVITE(t.plain("button-invite"), Kind.COLLEAGUE)],
        [buttons.DEVICES(t.plain("button-devices")), buttons.NAME(t.plain("button-name"))],
    ]
    if len(everyone) == 1:
        return Reply(joined([*lines, t("library-alone")]), rows)
    rows.append([buttons.ASK_PART(t.plain("button-leave-library"), her.id)])
    if everyone[0].id == her.id:
        rows[-1].append(buttons.WHO_PARTS(t.plain("button-dismiss")))
        rows.append([buttons.WHO_FOUNDS(t.plain("button-pass-role"))])
    elif is_idle(everyone[0]):
        lines.append(t("founder-idle", day=when(everyone[0].seen)))
        rows.append([buttons.ASK_FOUND(t.plain("button-take-role"), her.id)])
    return Reply(joined(lines), rows)


@words
async def _invitation(invited: Invited, turn: Turn) -> list[Reply]:
    t, site = turn.t, turn.session.services.site
    lines = [t(f"invitation-{invited.kind}"), code(invited.secret), t("invitation-terms", minutes=MINUTES)]
    if is_shared(site):
        lines += [t("invitation-link"), link(site + codes.JOIN_PATH + invited.secret)]
    is_nameless = invited.kind is Kind.COLLEAGUE and not (turn.session.member.name or turn.on_a_screen)
    invitation = Reply(joined(lines), apart=True)
    return [replace(ask_for_a_name(t), apart=True), invitation] if is_nameless else [invitation]


@words
async def _who_parts(parting: WhoParts, turn: Turn) -> Reply:
    t, others = turn.t, parting.colleagues
    if not parting.is_chosen:
        return _choice(t, t("ask-who-parts"), others, buttons.ASK_PART)
    if others[0].id == turn.session.member.id:
        question = t("ask-leave-closed" if turn.session.needs_an_invitation else "ask-leave")
    else:
        question = t("ask-dismiss", name=_with_the_day(t, others[0]))
    return confirmation(t, question, buttons.PART(t.plain("button-yes"), others[0].id, others[0].joined))


@words
async def _dismissed(_: Dismissed, turn: Turn) -> Reply:
    return await with_a_new_link(turn, Reply(turn.t("library-dismissed"), [[back(turn.t)]]))


@words
async def _who_founds(asked: WhoFounds, turn: Turn) -> Reply:
    t, heir = turn.t, asked.heirs[0]
    if not asked.is_chosen:
        return _choice(t, t("ask-who-founds"), asked.heirs, buttons.ASK_FOUND)
    if heir.id == turn.session.member.id:
        question = t("ask-take-role", name=_with_the_day(t, asked.founder))
    else:
        question = t("ask-pass-role", name=_with_the_day(t, heir))
    return confirmation(t, question, buttons.FOUND(t.plain("button-yes"), heir.id, asked.founder.joined))


def _with_the_day(t: Translator, colleague: Colleague) -> str:
    return f"{name_of(t, colleague)} ({t.plain('member-since', day=when(colleague.since))})"


def _choice(t: Translator, question: RichText, others: list[Colleague], verb: Verb[int]) -> Reply:
    numbered = list(enumerate(others, 2))
    lines = [f"{number}. {_with_the_day(t, one)}" for number, one in numbered]
    rows = [[verb(f"{number}. {short(name_of(t, one), 30)}", one.id)] for number, one in numbered]
    return Reply(joined([question, *lines]), [*rows, [back(t)]])


@words
async def _ask_erasure(erasure: ErasureToConfirm, turn: Turn) -> Reply:
    t = turn.t
    question = t("forget-ask-shared") if erasure.is_shared else t("forget-ask", count=erasure.copies)
    yes = buttons.FORGET(t.plain("button-forget-me" if erasure.is_shared else "button-forget"), erasure.question)
    text = joined([t("forget-again") if erasure.is_again else None, question])
    return Reply(text, [[yes, buttons.KEEP(t.plain("button-cancel"))]])


@words
async def _erased(erased: Erased, turn: Turn) -> Reply:
    done = turn.t("forget-done-shared" if erased.is_shared else "forget-done")
    return Reply(done, language="" if turn.session.member.language else None)
