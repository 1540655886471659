"""Somebody has sent an invitation's code or a sign-in link. Whoever has something to lose by it is asked first."""

import time
from dataclasses import replace
from typing import NamedTuple

from signbot.codes import is_key
from signbot.dialog import buttons
from signbot.dialog.buttons import Way
from signbot.dialog.people.colleagues import MOST_MEMBERS, ask_for_a_name, name_of, take_name_from_the_channel
from signbot.dialog.people.devices import has_another_way_in
from signbot.dialog.turn import Turn
from signbot.dialog.undo import summary_reply
from signbot.dialog.welcome import with_keyboard
from signbot.errors import RefusalError
from signbot.events import Reply
from signbot.language import edition_name
from signbot.library import membership
from signbot.library.merging import merge
from signbot.library.plan import Plan
from signbot.richtext import Line, joined
from signbot.store import books, handles, passes, people
from signbot.store.passes import Kind, Pass
from signbot.store.people import Account

_JOINING = "joining"


class _Stakes(NamedTuple):
    """What she has now. Her answer holds only for as long as this does."""

    books: int
    """Those that would go with her: none, if colleagues keep them."""
    has_colleagues: bool
    has_another_way_in: bool


async def present(turn: Turn, secret: str) -> list[Reply]:
    t, guesses, account = turn.t, turn.services.guesses, f"{turn.sender.channel}:{turn.sender.id}"
    if not turn.sender.private:
        return [Reply(t("private-only"))]
    if guesses.is_spent(account):
        return [Reply(t("join-wait"))]
    found = await passes.opened_by(turn.db, secret)
    if found is None:
        guesses.spend(account)
        return [Reply(t("join-unknown-link") if is_key(secret) else t("join-unknown", minutes=passes.MINUTES))]
    return await _consider(turn, found)


async def enter(turn: Turn, handle: int, way: Way) -> list[Reply]:
    asked = await turn.handle(_JOINING, handle)
    if way not in asked["ways"]:
        raise RefusalError
    found = await passes.get(turn.db, asked["pass"])
    if found is None:
        return [Reply(turn.t("join-unknown", minutes=passes.MINUTES))]
    return await _consider(turn, found, (_Stakes(*asked["stakes"]), way))


async def _consider(turn: Turn, found: Pass, answer: tuple[_Stakes, Way] | None = None) -> list[Reply]:
    host = await turn.of_another(found.member_id)
    is_there = host.member.id == turn.member.id if found.is_personal else host.library.id == turn.library.id
    if is_there:
        is_her_own_code = host.member.id == turn.member.id and found.kind is not Kind.KEY
        if turn.member.invited or is_her_own_code:
            return [Reply(turn.t("join-already"))]
        await _use(turn, found)  # it is what lets her into a page that has been closed since
        return [Reply(turn.t("join-done-personal", count=await books.count(turn.db, turn.library.id)))]
    if not found.is_personal and await people.count(turn.db, host.library.id) >= MOST_MEMBERS:
        return [Reply(turn.t("join-full", count=MOST_MEMBERS))]
    stakes = await _stakes(turn, found)
    if answer and answer[0] == stakes:
        return await _join(turn, host, found, stakes, answer[1])
    if not any(stakes):
        return await _join(turn, host, found, stakes, Way.WHOLE)
    return [await _question(turn, host, found, stakes)]


async def _use(turn: Turn, found: Pass) -> None:
    await passes.use(turn.db, found.id)
    await people.set_invited(turn.db, turn.member.id, True)


async def _stakes(turn: Turn, found: Pass) -> _Stakes:
    has_colleagues = await people.count(turn.db, turn.library.id) > 1
    count = 0 if has_colleagues else await books.count(turn.db, turn.library.id)
    return _Stakes(count, has_colleagues, found.is_personal and await has_another_way_in(turn))


async def _question(turn: Turn, host: Turn, found: Pass, stakes: _Stakes) -> Reply:
    t, theirs = turn.t, await people.of_library(turn.db, host.library.id)
    name = next(name_of(t, colleague) for colleague in theirs if colleague.id == host.member.id)
    count = await books.count(turn.db, host.library.id)
    lines: list[Line] = [t("join-ask-personal" if found.is_personal else "join-ask", name=name, count=count)]
    labels = {}
    if stakes.books:
        lines.append(t("join-books-go", count=stakes.books))
        labels = {Way.WHOLE: "button-enter-merge"}
        if shared := (await host.writer.rehearse(merge, turn.library.id, False)).result:
            lines.append(t("join-shared", count=shared))
            labels = {Way.WHOLE: "button-enter-same", Way.ADDING: "button-enter-adding"}
    if stakes.has_another_way_in:
        lines.append(t("join-or-device" if labels else "join-device"))
        labels[Way.DEVICE] = "button-enter-device"
    elif stakes.has_colleagues:
        lines.append(t("join-leaving") if host.library.id != turn.library.id else None)
        labels = {Way.WHOLE: "button-enter"}
    asked = {"pass": found.id, "stakes": stakes, "ways": list(labels)}
    handle = await handles.add(turn.db, turn.member.id, _JOINING, asked)
    rows = [[buttons.ENTER(t.plain(label), handle, way)] for way, label in labels.items()]
    return Reply(joined(lines), [*rows, [buttons.DROP(t.plain("button-no"))]])


async def _join(turn: Turn, host: Turn, found: Pass, stakes: _Stakes, way: Way) -> list[Reply]:
    db, language, merged = turn.db, turn.member.language, None
    if way is not Way.DEVICE and not stakes.has_colleagues:
        merged = await host.writer.change(merge, turn.library.id, way is Way.ADDING) if stakes.books else None
        await membership.bring_rules(db, turn.library, host.library)
    if stakes.has_colleagues and way is not Way.DEVICE and host.library.id != turn.library.id:
        await membership.erase_transcripts(db, turn.member.id)
    await _move(turn, host, found, way)
    await _use(turn, found)
    t, count = turn.t, await books.count(db, turn.library.id)
    lines = [t("join-done-personal" if found.is_personal else "join-done", count=count)]
    lines.append(t("join-edition", name=edition_name(t, turn.library.edition)))
    is_nameless = not (found.is_personal or turn.member.name)
    welcome = ask_for_a_name(t, *lines) if is_nameless else with_keyboard(t, joined(lines))
    if turn.member.language != language:
        welcome = replace(welcome, language=turn.member.language)
    return [await _report(turn, merged), welcome] if merged else [welcome]


async def _move(turn: Turn, host: Turn, found: Pass, way: Way) -> None:
    db, sender = turn.db, turn.sender
    if not found.is_personal:
        await membership.move(db, turn.member.id, host.library.id)
    elif way is Way.DEVICE:
        account = Account(sender.channel, sender.id, sender.device, int(time.time()))
        await membership.detach(db, account)
        await people.add_account(db, host.member.id, account)
    else:
        await membership.unite(db, turn.member.id, host.member.id)
    await turn.become(host.member.id if found.is_personal else turn.member.id)
    if not found.is_personal:
        take_name_from_the_channel(turn)


async def _report(turn: Turn, merged: Plan[int]) -> Reply:
    """It has no undo: that would take her books out of the only library that has them now."""
    shared = turn.t("join-were-shared", count=merged.result) if merged.result else None
    return await summary_reply(turn, replace(merged.change, id=0, altered=0), shared)
