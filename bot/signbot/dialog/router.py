"""All routing: which handler takes which command, button, answer or message."""

import re
import time
from collections.abc import Awaitable, Callable
from copy import copy
from dataclasses import replace
from functools import cache
from inspect import Parameter, signature

from authorsign import SignError
from authorsign.lookup import BY_LANGUAGE, DEFAULT, edition_named
from authorsign.reading import book_lines
from signbot.dialog import aliases, check, classes, export, history, inline, labels, lists, own_table, settings, uploads
from signbot.dialog.book import entry, filing, menu, remedy, why
from signbot.dialog.events import Event, Press, Progress, Reply, Sender, Suggestion, Text, Upload
from signbot.dialog.turn import RefusalError, Services, Turn
from signbot.dialog.wording import error_reply
from signbot.errors import FileError
from signbot.language import joined, language_for
from signbot.records import State, User
from signbot.store import books, users
from signbot.store.database import Database

_Answer = Reply | list[Reply]
_Handler = Callable[..., Awaitable[_Answer]]
_COMMAND = re.compile(r"/([A-Za-z_]+)(?:@\w+)?(?:\s+(.*))?", re.S)
_MOST_CHARACTERS = 10_000

COMMANDS: dict[str, _Handler] = {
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

# Buttons outlive releases in users' chats: keep each verb and the order of its arguments.
_BUTTONS: dict[str, _Handler] = {
    "card": filing.show,
    "editions": filing.editions,
    "edition": filing.set_edition,
    "usual": filing.make_default,
    "types": filing.types,
    "type": filing.set_type,
    "reading": filing.set_reading,
    "fields": filing.set_fields,
    "subject": filing.ask_subject,
    "mark": filing.set_edition_mark,
    "nozero": filing.drop_zero,
    "anew": filing.sign_anew,
    "why": why.why,
    "accept": remedy.accept,
    "leave": remedy.leave,
    "namesake": remedy.namesake,
    "initials": remedy.ask_initials,
    "book": menu.menu,
    "copy": menu.count_copy,
    "copies": menu.set_copies,
    "correct": menu.ask_correction,
    "move": menu.ask_class,
    "into": menu.move_into,
    "sign": menu.ask_sign,
    "remove": menu.remove,
    "restore": menu.restore,
    "unbatch": lists.undo,
    "rebatch": lists.redo,
    "classes": history.overview,
    "class": history.class_page,
    "around": history.around,
    "search": history.search,
    "signed": history.signed,
    "unsettled": history.unsettled,
    "rename": classes.ask_name,
    "merge": classes.merge,
    "settings": settings.show,
    "setting": settings.choose,
    "set": settings.change,
    "default": settings.set_edition,
    "forget": settings.forget,
    "keep": settings.keep,
    "aliases": aliases.show,
    "unalias": aliases.remove,
    "table": own_table.show,
    "install": own_table.install,
    "undraft": own_table.discard,
    "untable": own_table.remove,
    "columns": uploads.columns,
    "role": uploads.choose_column,
    "column": uploads.set_column,
    "rerun": uploads.sign_again,
    "take": uploads.take_in,
    "labels": labels.overview,
    "labelclasses": labels.choose_class,
    "labelclass": labels.of_class,
    "labelsheet": labels.options,
    "sheet": labels.set_sheet,
    "cell": labels.ask_cell,
    "print": labels.print_labels,
    "unprint": labels.unprint,
}

# Each returns None when the message is no answer to its question, and the message is then read as usual.
_ANSWERS: dict[str, Callable[..., Awaitable[_Answer | None]]] = {
    "subject": filing.take_subject,
    "initials": remedy.take_initials,
    "move": menu.take_class,
    "correct": menu.take_correction,
    "sign": menu.take_sign,
    "rename": classes.take_name,
    "check": check.take_check,
    "order": check.take_order,
    "table": own_table.take_page,
    "cell": labels.take_cell,
}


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
                turn.ask(prompt)
        except FileError as error:
            text = joined([turn.t(f"file-{error.code}", detail=error.detail), turn.t("file-nothing-stored")])
            answer = Reply(text, apart=True)
            if prompt == "table":
                turn.ask(prompt)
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
        verb, *arguments = event.data.split(":")
        if verb not in _BUTTONS or len(arguments) != _arity(_BUTTONS[verb]):
            raise RefusalError
        return await _BUTTONS[verb](turn, *arguments)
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
    if prompt and not event.edited and (answer := await _answer(turn, prompt, event.text)):
        return answer
    return await _message(turn, event)


@cache
def _arity(handler: _Handler) -> int:
    return sum(parameter.default is Parameter.empty for parameter in signature(handler).parameters.values()) - 1


async def _command(turn: Turn, name: str, text: str) -> _Answer:
    if name not in COMMANDS:
        return Reply(turn.t("unknown-command", name=name[:32]))
    if name in _PRIVATE_COMMANDS and not turn.sender.private:
        return Reply(turn.t("private-only"))
    return await COMMANDS[name](turn, text)


async def _answer(turn: Turn, prompt: str, text: str) -> _Answer | None:
    verb, *arguments = prompt.split(":")
    if verb in _PRIVATE_COMMANDS | {"rename", "cell"} and not turn.sender.private:
        return None
    try:
        return await _ANSWERS[verb](turn, text, *arguments)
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
