"""`/library`: who works in it, inviting a colleague, leaving, and removing somebody."""

import time
from dataclasses import replace

from authorsign.text import one_line
from signbot import codes
from signbot.config import is_shared
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.library import membership
from signbot.richtext import Line, RichText, code, joined, link, short
from signbot.store import books, passes, people
from signbot.store.passes import Kind
from signbot.store.people import Account, Colleague

MOST_MEMBERS = 20
_LONGEST_NAME = 40


def device_name(account: Account) -> str:
    return account.device or account.channel.capitalize()


def name_of(t: Translator, colleague: Colleague) -> str:
    """One who has given no name goes by her first device."""
    devices = [device_name(account) for account in colleague.accounts]
    return colleague.name or next(iter(devices), t.plain("member-unnamed"))


def when(moment: int) -> str:
    """With the time, which tells two devices of one kind apart."""
    return time.strftime("%d.%m.%Y %H:%M", time.localtime(moment))


def take_name_from_the_channel(turn: Turn) -> None:
    """A name is kept only once there may be somebody to show it to."""
    turn.member.name = turn.member.name or short(one_line(turn.sender.name), _LONGEST_NAME)


def back(t: Translator) -> Button:
    return buttons.LIBRARY(t.plain("button-back"))


def confirmation(t: Translator, question: RichText, yes: Button) -> Reply:
    """«No» is last, where the button that led here was, so that a double tap confirms nothing."""
    return Reply(question, [[yes], [buttons.DROP(t.plain("button-no"))]])


async def show(turn: Turn, _: str = "") -> Reply:
    t = turn.t
    async with turn.db.read_connection() as reader:
        count = await books.count(reader, turn.library.id)
    everyone = await people.of_library(turn.db, turn.library.id)
    lines = [t("library", count=count)]
    for number, colleague in enumerate(everyone, 1):
        is_she = colleague.id == turn.member.id
        name = (turn.member.name or turn.sender.name if is_she else "") or name_of(t, colleague)
        role = t("member-founder") if number == 1 else t("member-since", day=when(colleague.since))
        lines.append(joined([f"{number}. {name}", t("member-you") if is_she else None, "—", role], " "))
    rows = [
        [buttons.INVITE(t.plain("button-invite"), Kind.COLLEAGUE)],
        [buttons.DEVICES(t.plain("button-devices")), buttons.NAME(t.plain("button-name"))],
    ]
    if len(everyone) == 1:
        return Reply(joined([*lines, t("library-alone")]), rows)
    rows.append([buttons.ASK_PART(t.plain("button-leave-library"), turn.member.id)])
    if everyone[0].id == turn.member.id:
        rows[-1].append(buttons.WHO_PARTS(t.plain("button-dismiss")))
    return Reply(joined(lines), rows)


async def invite(turn: Turn, kind: Kind) -> list[Reply]:
    if kind is Kind.KEY:
        raise RefusalError
    if kind is Kind.COLLEAGUE:
        if await people.count(turn.db, turn.library.id) >= MOST_MEMBERS:
            return [Reply(turn.t("join-full", count=MOST_MEMBERS), apart=True)]
        take_name_from_the_channel(turn)
    t, site, secret = turn.t, turn.services.site, await passes.issue(turn.db, turn.member.id, kind)
    lines = [t(f"invitation-{kind}"), code(secret), t("invitation-terms", minutes=passes.MINUTES)]
    if is_shared(site):
        lines += [t("invitation-link"), link(site + codes.JOIN_PATH + secret)]
    is_nameless = kind is Kind.COLLEAGUE and not turn.member.name
    invitation = Reply(joined(lines), apart=True)
    return [replace(ask_for_a_name(t), apart=True), invitation] if is_nameless else [invitation]


def ask_for_a_name(t: Translator, *before: Line) -> Reply:
    """By a button: her next message may well be an author's surname."""
    return Reply(joined([*before, t("join-name")]), [[buttons.NAME(t.plain("button-name"))]])


async def ask_name(turn: Turn) -> Reply:
    turn.ask(buttons.NAME)
    return Reply(turn.t("ask-name"), [[back(turn.t)]])


async def take_name(turn: Turn, text: str) -> Reply | None:
    """What has a digit or a semicolon is more likely a book."""
    name = one_line(text[:200])
    is_a_name = len(name) <= _LONGEST_NAME and not any(mark.isdigit() or mark == ";" for mark in name)
    if not (is_a_name and any(map(str.isalpha, name))):
        return None
    turn.member.name = name
    return await show(turn)


def _in_full(t: Translator, colleague: Colleague) -> str:
    return f"{name_of(t, colleague)} ({t.plain('member-since', day=when(colleague.since))})"


async def who_parts(turn: Turn) -> Reply:
    t, (founder, *others) = turn.t, await people.of_library(turn.db, turn.library.id)
    if founder.id != turn.member.id:
        raise RefusalError("toast-founder-only")
    lines = [f"{number}. {_in_full(t, one)}" for number, one in enumerate(others, 2)]
    rows = [[buttons.ASK_PART(f"{n}. {short(name_of(t, one), 30)}", one.id)] for n, one in enumerate(others, 2)]
    return Reply(joined([t("ask-who-parts"), *lines]), [*rows, [back(t)]])


async def _parting(turn: Turn, member_id: int) -> Colleague:
    """Refuses what she may not do."""
    everyone = await people.of_library(turn.db, turn.library.id)
    if len(everyone) == 1:
        raise RefusalError("toast-alone")
    if turn.member.id not in (member_id, everyone[0].id):
        raise RefusalError("toast-founder-only")
    for colleague in everyone:
        if colleague.id == member_id:
            return colleague
    raise RefusalError("toast-already")


async def ask_part(turn: Turn, member_id: int) -> Reply:
    t, who = turn.t, await _parting(turn, member_id)
    question = t("ask-leave") if who.id == turn.member.id else t("ask-dismiss", name=_in_full(t, who))
    return confirmation(t, question, buttons.PART(t.plain("button-yes"), who.id, who.joined))


async def part(turn: Turn, member_id: int, joined_as: int) -> Reply:
    if (await _parting(turn, member_id)).joined != joined_as:
        raise RefusalError("toast-changed")
    await membership.send_away(turn.db, member_id, turn.library)
    if member_id == turn.member.id:
        await turn.become(member_id)
        return Reply(turn.t("library-left"))
    await people.mark_dismissed(turn.db, member_id)
    return Reply(turn.t("library-dismissed"), [[back(turn.t)]])


def news_of_dismissal(turn: Turn) -> Reply | None:
    """Or else she would go on storing books, unaware that the others' no longer count."""
    is_due = turn.member.dismissed and turn.sender.private
    return Reply(turn.t("library-you-were-dismissed"), apart=True) if is_due else None
