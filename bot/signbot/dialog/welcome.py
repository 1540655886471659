"""`/start` and `/help`, and the keyboard of common actions that they bring."""

from signbot.dialog.turn import Turn
from signbot.events import Reply
from signbot.files.photos import engine
from signbot.language import Translator, edition_name
from signbot.richtext import RichText, joined

KEYBOARD = (("books", "check", "labels"), ("section", "settings", "help"))
"""A tap sends the words, which are understood as if she had typed them."""


def with_keyboard(t: Translator, text: RichText) -> Reply:
    return Reply(text, keyboard=[[t.plain(f"key-{name}") for name in row] for row in KEYBOARD])


async def start(turn: Turn, _: str) -> Reply:
    return _introduction(turn.t, turn.t("start", edition=edition_name(turn.t, turn.library.edition)))


async def help_(turn: Turn, _: str) -> Reply:
    return _introduction(turn.t, turn.t("help"))


def _introduction(t: Translator, text: RichText) -> Reply:
    return with_keyboard(t, joined([text, t("hint-photo") if engine.is_installed() else None]))
