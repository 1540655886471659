"""Explanations and small talk, and the keyboard of common actions that some of them bring."""

from signbot.actions.shelves import Greeted
from signbot.dialog import buttons, recent
from signbot.dialog.shelf import section
from signbot.dialog.turn import Turn
from signbot.dialog.wording import with_keyboard, words
from signbot.events import Button, Reply, Word
from signbot.files.photos import engine
from signbot.language import Translator, edition_name
from signbot.requests import Help, Stage
from signbot.richtext import joined

# Any other topic has the message `how-` and its name.
_MESSAGES = {
    "about": ["how-sign", "how-tables"],
    "why": ["how-sign"],
    "authors": ["how-author"],
    "how_remove": ["how-delete"],
    "how_edit": ["how-mistake"],
    "how_copies": ["how-copies"],
    "how_section": ["how-section"],
    "how_stocktake": ["how-stocktake"],
    "not-found": ["talk-not-found"],
    "no-removed": ["talk-nothing-removed"],
    "isbn": ["talk-isbn"],
    "unstored-labels": ["labels-store-first", "hint-example"],
    "unreadable": ["unreadable", "hint-example"],
    "unknown-command": ["unknown-command"],
    "sign-command": ["sign-help"],
}


def introduction(turn: Turn, key: str) -> Reply:
    t = turn.t
    text = t(key, edition=edition_name(t, turn.session.library.edition))
    photo = t("hint-photo") if engine.is_installed() else None
    guide = t("hint-guide") if key == "help" and turn.session.services.site else None
    return with_keyboard(t, joined([text, photo, guide]))


@words
async def _help(request: Help, turn: Turn) -> Reply:
    t, topic = turn.t, request.topic
    turn.small_talk = topic not in ("start", "not-found")
    keys = _MESSAGES.get(topic, [f"how-{topic}"])
    if not t.knows(keys[0]):
        return introduction(turn, "start" if topic == "start" else "help")
    name = request.detail or edition_name(t, turn.session.library.edition)
    return Reply(joined([t(key, name=name) for key in keys]), [_ways_on(t, topic)])


def _ways_on(t: Translator, topic: str) -> list[Button]:
    match topic:
        case "about":
            return [buttons.SETTINGS(t.plain("key-settings"))]
        case "clash":
            return [buttons.UNSETTLED(t.plain("button-unsettled"), 0)]
        case "printing" | "unstored-labels":
            return [buttons.LABELS(t.plain("button-labels"))]
        case "how_stocktake" | "seen":
            return [buttons.STOCKTAKE(t.plain("offer-stocktake-begin"), 0, Stage.BEGIN)]
        case "privacy" | "access":
            return [buttons.LIBRARY(t.plain("command-library"))]
        case "not-found" | "how_remove" | "how_edit" | "merge":
            return [buttons.CLASSES(t.plain("key-books"), 0)]
    return []


@words
async def _courtesy(outcome: Greeted, turn: Turn) -> Reply:
    t, kind = turn.t, outcome.kind
    choices = [button for button in recent.buttons_of(turn) if button.word in (Word.YES, Word.NO, Word.CHOICE)]
    # To decline an offer is to be done with its buttons.
    turn.small_talk = not (kind == "drop" or (kind == "cancel" and choices))
    is_a_choice = kind == "no" or any(button.word != Word.NO for button in choices)
    if kind in ("yes", "no", "ok") and choices and is_a_choice:
        return Reply(t("talk-choose"), [[button] for button in choices])
    if kind == "greeting":
        return with_keyboard(t, joined([t("talk-greeting"), section.in_force(turn)]))
    if kind == "cancel" and not choices and not turn.session.stored.member.prompt:
        return Reply(t("talk-nothing-to-undo"), [[buttons.CLASSES(t.plain("key-books"), 0)]])
    key = {"yes": "ok", "smile": "ok", "no": "dropped", "drop": "dropped", "cancel": "dropped"}.get(kind, kind)
    turn.shown = turn.recent.books if key == "dropped" and turn.recent.is_latest else None
    return Reply(joined([t(f"talk-{key}"), t("section-off") if outcome.ended_section else None]))
