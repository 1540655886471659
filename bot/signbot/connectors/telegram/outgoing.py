"""Sends the dialog's replies, and bears with what Telegram answers."""

import asyncio
import json
import logging
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from typing import Any, TypeVar

from telegram import (
    Bot,
    BotCommand,
    BotCommandScopeChat,
    InlineQueryResultArticle,
    InlineQueryResultsButton,
    InputFile,
    InputTextMessageContent,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from signbot.connectors.telegram.incoming import Incoming
from signbot.connectors.telegram.markup import as_html
from signbot.connectors.telegram.pacing import Pacer, Waits
from signbot.dialog.events import Reply, Suggestion
from signbot.dialog.router import COMMANDS
from signbot.language import LANGUAGES, translator

_log = logging.getLogger(__name__)
_T = TypeVar("_T")
_Call = dict[str, Any]
_IN_FLIGHT = 16
_TRIES = 5


class UndeliveredError(Exception):
    """Telegram cannot take a reply for now."""


@dataclass(slots=True)
class Parcel:
    """The calls that answer one update. It is kept in the inbox until they are made, so its form is a stored format."""

    calls: list[_Call] = field(default_factory=list)
    origin: str | None = None

    def dumps(self) -> str:
        return json.dumps({"calls": self.calls, "origin": self.origin})

    @staticmethod
    def loads(text: str) -> "Parcel":
        return Parcel(**json.loads(text))


def parcel_of(incoming: Incoming, replies: list[Reply], earlier: int | None, progress: int | None) -> Parcel:
    """`earlier` is the message that the first reply replaces; `progress` one that showed how long work went."""
    calls: list[_Call] = []
    for place, reply in enumerate(replies):
        if reply.language is not None and incoming.sender.private:
            calls.append({"kind": "menu", "chat": incoming.chat, "language": reply.language})
        if not (reply.text or reply.document):
            continue
        call: _Call = {"kind": "text", "chat": incoming.chat, "thread": incoming.thread, "quoted": incoming.quoted}
        call |= {"html": as_html(reply.text), "buttons": reply.buttons}
        if reply.document:
            call |= {
                "kind": "document",
                "name": reply.document.name,
                "attachment": place,
            }
        elif not place and earlier and not reply.apart:
            call["replaces"] = earlier
        elif progress:
            call["replaces"], progress = progress, None
        calls.append(call)
    if progress:
        calls.append({"kind": "delete", "chat": incoming.chat, "message": progress})
    return Parcel(calls, incoming.origin)


def seconds_asked(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


class Courier:
    def __init__(self, bot: Bot, pacer: Pacer, waits: Waits) -> None:
        self._bot = bot
        self._pacer = pacer
        self._waits = waits
        self._slots = asyncio.Semaphore(_IN_FLIGHT)

    async def deliver(self, call: _Call, then: Callable[[int | None], Awaitable[None]]) -> None:
        """Makes a call and has `then` write that down, within one of the slots: a kill repeats at most that many.

        Raises `UndeliveredError` after a few failures, and `BadRequest` for a call that can never succeed.
        """
        failures = 0
        while True:
            await self._pacer.wait(call["chat"] if call["kind"] in ("text", "document") else None)
            async with self._slots:
                try:
                    return await then(await self._make(call))
                except Forbidden:
                    _log.info("A chat has blocked or removed the bot.")
                    return await then(None)
                except ChatMigrated as moved:
                    call, pause = call | {"chat": moved.new_chat_id, "replaces": None, "quoted": None}, 0.0
                except RetryAfter as error:
                    pause = seconds_asked(error)
                except BadRequest:
                    raise
                except TelegramError as error:
                    _log.warning("A reply was not sent: %s", error)
                    pause, failures = self._waits.after(failures), failures + 1
                    if failures == _TRIES:
                        raise UndeliveredError from None
            await asyncio.sleep(pause)

    async def _make(self, call: _Call) -> int | None:
        chat = call["chat"]
        if call["kind"] in ("menu", "delete"):
            with suppress(BadRequest):
                await (
                    self._set_menu(chat, call["language"])
                    if call["kind"] == "menu"
                    else self._bot.delete_message(chat, call["message"])
                )
            return None
        keyboard = [[{"text": label, "callback_data": data} for label, data in row] for row in call["buttons"]]
        fields: dict[str, Any] = {"chat_id": chat, "parse_mode": "HTML", "reply_markup": {"inline_keyboard": keyboard}}
        text = {"text": call["html"], "link_preview_options": {"is_disabled": True}}
        if replaces := call.get("replaces"):
            try:
                await self._bot.do_api_request("editMessageText", fields | text | {"message_id": replaces})
                return int(replaces)
            except BadRequest as error:
                # A second tap changes nothing. A message that is gone or too old is answered with a new one.
                if "not modified" in error.message:
                    return int(replaces)
        if call["thread"]:
            fields["message_thread_id"] = call["thread"]
        if call["quoted"]:
            fields["reply_parameters"] = {"message_id": call["quoted"], "allow_sending_without_reply": True}
        if not keyboard:
            del fields["reply_markup"]
        if call["kind"] == "document":
            document = InputFile(call["content"], call["name"])
            await self._bot.do_api_request(
                "sendDocument", fields | {"document": document, "caption": call["html"] or None}
            )
            return None
        # Raw calls, because building objects for a keyboard and for the echo of it doubles the cost of a reply.
        return int((await self._bot.do_api_request("sendMessage", fields | text))["message_id"])

    async def try_once(self, chat: int | None, call: Callable[[], Awaitable[_T]]) -> _T | None:
        """For what is worth nothing later: a toast, an inline answer, a line of progress."""
        await self._pacer.wait(chat)
        try:
            return await call()
        except TelegramError as error:
            _log.debug("A passing notice was not sent: %s", type(error).__name__)
            return None

    async def notify(self, chat: int, html: str, replaces: int | None = None, thread: int | None = None) -> int | None:
        call = {
            "kind": "text",
            "chat": chat,
            "thread": thread,
            "quoted": None,
            "html": str(html),
            "buttons": [],
            "replaces": replaces,
        }
        return await self.try_once(chat, lambda: self._make(call))

    async def toast(self, query: str, text: str) -> None:
        await self.try_once(None, lambda: self._bot.answer_callback_query(query, text or None))

    async def suggest(self, query: str, found: list[Suggestion], hint: str) -> None:
        results = [
            InlineQueryResultArticle(
                str(place), one.title, InputTextMessageContent(as_html(one.text), "HTML"), description=one.description
            )
            for place, one in enumerate(found)
        ]
        button = InlineQueryResultsButton(hint, start_parameter="inline") if hint else None
        # The answer depends on the user's edition, and Telegram shares cached answers unless told not to.
        await self.try_once(
            None, lambda: self._bot.answer_inline_query(query, results, 0, is_personal=True, button=button)
        )

    async def _set_menu(self, chat: int, language: str) -> None:
        scope = BotCommandScopeChat(chat)
        await (self._bot.set_my_commands(_menu(language), scope) if language else self._bot.delete_my_commands(scope))

    async def publish_menus(self) -> bool:
        """The command menu and the description for each language; English for all the others."""
        for language in LANGUAGES:
            code, t = None if language == "en" else language, translator(language)
            calls: list[Callable[[], Awaitable[bool]]] = [
                partial(self._bot.set_my_commands, _menu(language), language_code=code),
                partial(self._bot.set_my_description, t.plain("description"), code),
            ]
            results = [await self.try_once(None, call) for call in calls]
            if not results[0]:
                return False
        return True


def _menu(language: str) -> list[BotCommand]:
    return [BotCommand(name, translator(language).plain(f"command-{name}")) for name in COMMANDS]


class ProgressMessage:
    """Shows long work in one message that it edits. Short work shows nothing."""

    def __init__(self, courier: Courier, incoming: Incoming, waits: Waits) -> None:
        self.message: int | None = None
        self._courier, self._incoming, self._gap = courier, incoming, waits.progress
        self._shown = time.monotonic()

    async def __call__(self, stage: str, done: int, total: int) -> None:
        if time.monotonic() - self._shown >= self._gap:
            text = f"{stage} {100 * done // total}%" if total else stage
            self.message = (
                await self._courier.notify(self._incoming.chat, text, self.message, self._incoming.thread)
                or self.message
            )
            self._shown = time.monotonic()
