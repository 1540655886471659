"""The question before she enters another library, and her welcome there."""

from dataclasses import replace

from signbot.actions.joining import Joined, JoinToConfirm
from signbot.dialog import buttons
from signbot.dialog.people.colleagues import ask_for_a_name, name_of
from signbot.dialog.turn import Turn
from signbot.dialog.wording import replies_for, with_keyboard, words
from signbot.events import Reply, Word
from signbot.language import edition_name
from signbot.requests import Way
from signbot.richtext import Line, joined
from signbot.store.passes import Kind


@words
async def _question(asked: JoinToConfirm, turn: Turn) -> Reply:
    t, books = turn.t, asked.stakes.books
    lines: list[Line] = [
        t("join-ask-personal" if asked.is_personal else "join-ask", name=name_of(t, asked.host), count=asked.books),
        t("join-as-her") if asked.is_personal else None,
        t("join-books-go", count=books) if books else None,
        t("join-shared", count=asked.shared) if asked.shared else None,
        t("join-or-device" if books else "join-device") if Way.DEVICE in asked.ways else None,
        t("join-leaving") if asked.leaves else None,
    ]
    whole = "button-enter-same" if asked.shared else "button-enter-merge" if books else "button-enter"
    labels = {Way.WHOLE: whole, Way.ADDING: "button-enter-adding", Way.DEVICE: "button-enter-device"}
    rows = [[buttons.ENTER(t.plain(label), asked.question, way)] for way, label in labels.items() if way in asked.ways]
    if Way.COLLEAGUE in asked.ways:
        rows = [[one._replace(label=t.plain("button-as-owner", label=one.label))] for (one,) in rows]
        as_herself = buttons.ENTER(t.plain("button-enter-colleague"), asked.question, Way.COLLEAGUE)
        rows.append([as_herself.said_as(Word.NONE)])
    return Reply(joined(lines), [*rows, [buttons.DROP(t.plain("button-no"))]])


@words
async def _welcome(entered: Joined, turn: Turn) -> list[Reply]:
    t, member, turn.shown = turn.t, turn.session.member, []
    is_personal = entered.kind is not Kind.COLLEAGUE
    lines = [
        t("join-done-personal" if is_personal else "join-done", count=entered.books),
        t("join-done-by-link") if entered.kind is Kind.KEY else None,
        t("join-edition", name=edition_name(t, turn.session.library.edition)),
    ]
    welcome = with_keyboard(t, joined(lines)) if is_personal or member.name else ask_for_a_name(t, *lines)
    if entered.has_another_language:
        welcome = replace(welcome, language=member.language)
    return [*(await replies_for(entered.merged, turn) if entered.merged else []), welcome]
