"""All routing: which handler takes which command, button, answer or message."""

import re
import time
from collections.abc import Awaitable, Callable
from copy import copy
from dataclasses import replace
from typing import Any, TypeVarTuple

from authorsign import SignError
from authorsign.lookup import BY_LANGUAGE, DEFAULT, edition_named
from authorsign.reading import book_lines
from signbot.dialog import (
    aliases,
    buttons,
    check,
    classes,
    export,
    history,
    inline,
    labels,
    lists,
    own_table,
    settings,
    uploads,
)
from signbot.dialog.book import entry, filing, menu, remedy, why
from signbot.dialog.buttons import Verb
from signbot.dialog.events import Event, Press, Progress, Reply, Sender, Suggestion, Text, Upload
from signbot.dialog.turn import Services, Turn
from signbot.dialog.wording import error_reply
from signbot.errors import FileError, RefusalError
from signbot.language import language_for
from signbot.records import State, User
from signbot.richtext import joined
from signbot.store import books, users
from signbot.store.database import Database

_Answer = Reply | list[Reply]
_Handler = Callable[..., Awaitable[Any]]
_Arguments = TypeVarTuple("_Arguments")
_Route = tuple[str, tuple[Any, _Handler]]
_COMMAND = re.compile(r"/([A-Za-z_]+)(?:@\w+)?(?:\s+(.*))?", re.S)
_MOST_CHARACTERS = 10_000

COMMANDS: dict[str, Callable[[Turn, str], Awaitable[_Answer]]] = {
    "start": settings.start,
    "check": check.check,
    "order": check.order,
    "history": history.history,
    "labels": labels.command,
    "export": export.command,
    "alias": aliases.command,
    "table": own_table.command,
    "settings": settings.show,
    "forget": settings.ask_to_forget,
    "help": settings.help_,
}
_PRIVATE_COMMANDS = frozenset({"history", "labels", "export", "alias", "table", "settings", "forget"})


def _button(verb: Verb[*_Arguments], handler: Callable[[Turn, *_Arguments], Awaitable[_Answer]]) -> _Route:
    return verb.name, (verb, handler)


def _question(
    verb: Verb[*_Arguments], handler: Callable[[Turn, str, *_Arguments], Awaitable[_Answer | None]]
) -> _Route:
    return verb.name, (verb, handler)


BUTTONS = dict(
    [
        _button(buttons.CARD, filing.show),
        _button(buttons.EDITIONS, filing.editions),
        _button(buttons.EDITION, filing.set_edition),
        _button(buttons.USUAL, filing.make_default),
        _button(buttons.TYPES, filing.types),
        _button(buttons.TYPE, filing.set_type),
        _button(buttons.READING, filing.set_reading),
        _button(buttons.FIELDS, filing.set_fields),
        _button(buttons.SUBJECT, filing.ask_subject),
        _button(buttons.MARK, filing.set_edition_mark),
        _button(buttons.NOZERO, filing.drop_zero),
        _button(buttons.ANEW, filing.sign_anew),
        _button(buttons.WHY, why.why),
        _button(buttons.ACCEPT, remedy.accept),
        _button(buttons.LEAVE, remedy.leave),
        _button(buttons.NAMESAKE, remedy.namesake),
        _button(buttons.INITIALS, remedy.ask_initials),
        _button(buttons.BOOK, menu.menu),
        _button(buttons.COPY, menu.count_copy),
        _button(buttons.COPIES, menu.set_copies),
        _button(buttons.CORRECT, menu.ask_correction),
        _button(buttons.MOVE, menu.ask_class),
        _button(buttons.INTO, menu.move_into),
        _button(buttons.SIGN, menu.ask_sign),
        _button(buttons.REMOVE, menu.remove),
        _button(buttons.RESTORE, menu.restore),
        _button(buttons.UNBATCH, lists.undo),
        _button(buttons.REBATCH, lists.redo),
        _button(buttons.CLASSES, history.overview),
        _button(buttons.CLASS, history.class_page),
        _button(buttons.AROUND, history.around),
        _button(buttons.SEARCH, history.search),
        _button(buttons.SIGNED, history.signed),
        _button(buttons.UNSETTLED, history.unsettled),
        _button(buttons.RENAME, classes.ask_name),
        _button(buttons.MERGE, classes.merge),
        _button(buttons.SETTINGS, settings.show),
        _button(buttons.SETTING, settings.choose),
        _button(buttons.SET, settings.change),
        _button(buttons.DEFAULT, settings.set_edition),
        _button(buttons.FORGET, settings.forget),
        _button(buttons.KEEP, settings.keep),
        _button(buttons.ALIASES, aliases.show),
        _button(buttons.UNALIAS, aliases.remove),
        _button(buttons.TABLE, own_table.show),
        _button(buttons.INSTALL, own_table.install),
        _button(buttons.UNDRAFT, own_table.discard),
        _button(buttons.UNTABLE, own_table.remove),
        _button(buttons.COLUMNS, uploads.columns),
        _button(buttons.ROLE, uploads.choose_column),
        _button(buttons.COLUMN, uploads.set_column),
        _button(buttons.RERUN, uploads.sign_again),
        _button(buttons.TAKE, uploads.take_in),
        _button(buttons.LABELS, labels.overview),
        _button(buttons.LABELCLASSES, labels.choose_class),
        _button(buttons.LABELCLASS, labels.of_class),
        _button(buttons.LABELSHEET, labels.options),
        _button(buttons.SHEET, labels.set_sheet),
        _button(buttons.CELL, labels.ask_cell),
        _button(buttons.PRINT, labels.print_labels),
        _button(buttons.UNPRINT, labels.unprint),
    ]
)

# Each returns None when the message is no answer to its question, and the message is then read as usual.
_QUESTIONS = dict(
    [
        _question(buttons.SUBJECT, filing.take_subject),
        _question(buttons.INITIALS, remedy.take_initials),
        _question(buttons.MOVE, menu.take_class),
        _question(buttons.CORRECT, menu.take_correction),
        _question(buttons.SIGN, menu.take_sign),
        _question(buttons.RENAME, classes.take_name),
        _question(buttons.CHECK, check.take_check),
        _question(buttons.ORDER, check.take_order),
        _question(buttons.TABLE, own_table.take_page),
        _question(buttons.CELL, labels.take_cell),
    ]
)


class Dialog:
    """Call it inside a transaction of its database, with one user's events one at a time."""

    def __init__(self, db: Database) -> None:
        self._services = Services(db)

    async def _turn(self, sender: Sender) -> tuple[Turn, User | None]:
        known, table_ids = await users.load(self._services.db, sender.id)
        user = copy(known) if known else User(sender.id, BY_LANGUAGE.get(language_for(sender.language), DEFAULT))
        return Turn(self._services, sender, user, table_ids), known

    async def respond(self, sender: Sender, event: Event, progress: Progress | None = None) -> list[Reply]:
        turn, known = await self._turn(sender)
        turn.progress = progress
        prompt = turn.user.prompt if turn.user.prompt_until > time.time() else ""
        turn.user.prompt, turn.user.prompt_until = "", 0
        try:
            answer = await _route(turn, event, prompt)
        except SignError as error:
            answer = error_reply(turn.t, error)
            if prompt and isinstance(event, Text):
                turn.user.prompt, turn.user.prompt_until = prompt, int(time.time()) + 900
        except FileError as error:
            text = joined([turn.t(f"file-{error.code}", detail=error.detail), turn.t("file-nothing-stored")])
            answer = Reply(text, apart=True)
            if prompt == "table":
                turn.user.prompt, turn.user.prompt_until = prompt, int(time.time()) + 900
        except RefusalError as refusal:
            return [Reply(toast=turn.t.plain(refusal.key))]
        if turn.user != known and not turn.forgotten:
            await users.save(turn.db, turn.user)
        replies = answer if isinstance(answer, list) else [answer]
        return [replace(reply, buttons=[row for row in reply.buttons if row]) for reply in replies]

    async def suggest(self, sender: Sender, query: str) -> tuple[list[Suggestion], str]:
        return await inline.suggestions((await self._turn(sender))[0], query)

    async def language(self, sender: Sender) -> str:
        return (await self._turn(sender))[0].t.language


async def _route(turn: Turn, event: Event, prompt: str) -> _Answer:
    if isinstance(event, Press):
        if buttons.verb_name(event.data) not in BUTTONS:
            raise RefusalError
        verb, handler = BUTTONS[buttons.verb_name(event.data)]
        answer: _Answer = await handler(turn, *verb.arguments(event.data))
        return answer
    if isinstance(event, Upload):
        if not turn.sender.private:
            return Reply(turn.t("private-only"))
        return await uploads.receive(turn, event, as_table=prompt == "table" or event.caption.startswith("/table"))
    if not isinstance(event, Text):
        return Reply(joined([turn.t("unreadable"), turn.t("hint-example")]))
    if len(event.text) > _MOST_CHARACTERS:
        raise SignError("too-long", "1000")
    turn.origin = event.origin
    if command := _COMMAND.fullmatch(event.text.strip()):
        return await _command(turn, command[1].lower(), command[2] or "")
    if prompt and not event.edited and (reply := await _answer(turn, prompt, event.text)):
        return reply
    return await _message(turn, event)


async def _command(turn: Turn, name: str, text: str) -> _Answer:
    if name not in COMMANDS:
        return Reply(turn.t("unknown-command", name=name[:32]))
    if name in _PRIVATE_COMMANDS and not turn.sender.private:
        return Reply(turn.t("private-only"))
    return await COMMANDS[name](turn, text)


async def _answer(turn: Turn, prompt: str, text: str) -> _Answer | None:
    verb, handler = _QUESTIONS[buttons.verb_name(prompt)]
    if verb.name in _PRIVATE_COMMANDS | {"rename", "cell"} and not turn.sender.private:
        return None
    try:
        answer: _Answer | None = await handler(turn, text, *verb.arguments(prompt))
        return answer
    except RefusalError:
        return None


async def _message(turn: Turn, event: Text) -> _Answer:
    text = event.text
    earlier = await books.from_message(turn.db, turn.user.id, event.origin) if event.edited and event.origin else []
    if not earlier and (reply := await check.unasked_check(turn, text) or await aliases.take_alias(turn, text)):
        return reply
    lines = book_lines(text, edition_named(turn.user.edition).language)
    live = [record for record in earlier if record.state is not State.REMOVED] or earlier[-1:]
    if len(lines) == len(live) == 1:
        return await entry.edit(turn, live[0], text)
    if len(lines) == 1 and not live:
        return await entry.enter(turn, text)
    return await lists.enter_many(turn, lines, live)
