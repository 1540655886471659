"""Turns Telegram's updates into the dialog's events."""

import asyncio
import re
from dataclasses import dataclass
from functools import partial
from typing import Any

from telegram import Bot, CallbackQuery, Document, Message, User
from telegram.constants import ChatType
from telegram.error import BadRequest, TelegramError

from signbot.connectors.telegram.pacing import Waits
from signbot.dialog.events import Event, Press, Sender, Text, Unreadable, Upload

KINDS = ["message", "edited_message", "callback_query", "inline_query"]
_FETCH_TRIES = 4


@dataclass(frozen=True, slots=True)
class Incoming:
    """An event, and where its replies go."""

    sender: Sender
    event: Event
    chat: int
    thread: int | None = None
    quoted: int | None = None
    """In a group, the message that a reply points to."""
    pressed: int | None = None
    query: str | None = None

    @property
    def origin(self) -> str | None:
        return self.event.origin if isinstance(self.event, Text) else None


def user_and_chat(raw: dict[str, Any]) -> tuple[int | None, int | None]:
    """Who sent an update, and their private chat if it came from there. It may be one that cannot be parsed."""
    for kind in KINDS:
        try:
            user = raw[kind]["from"]["id"]
            chat = raw[kind].get("message", raw[kind]).get("chat", {}).get("id")
        except (KeyError, TypeError, AttributeError):
            continue
        if isinstance(user, int) and 0 < user < 1 << 62:
            return user, user if chat == user else None
    return None, None


def sender_of(user: User, private: bool = True) -> Sender:
    return Sender(user.id, user.language_code, private)


def from_press(query: CallbackQuery) -> Incoming | None:
    message = query.message
    if message is None:
        return None
    sender = sender_of(query.from_user, message.chat.type == ChatType.PRIVATE)
    thread = message.message_thread_id if isinstance(message, Message) and message.is_topic_message else None
    return Incoming(
        sender, Press(query.data or ""), message.chat.id, thread, pressed=message.message_id, query=query.id
    )


def from_message(message: Message, edited: bool, bot: Bot, waits: Waits) -> Incoming | None:
    user, private = message.from_user, message.chat.type == ChatType.PRIVATE
    # An anonymous admin or a channel has no history of its own, and the bot's own inline answers are no questions.
    if user is None or user.is_bot or message.sender_chat or (message.via_bot and message.via_bot.id == bot.id):
        return None
    text = _addressed_text(message, bot, private)
    if text is None or (edited and message.text is None):
        return None
    event: Event
    if message.text is not None:
        event = Text(text, f"{message.chat.id}:{message.message_id}", edited)
    elif (document := message.document) and not message.animation:
        event = Upload(document.file_name or "", document.file_size or 0, partial(_fetch, document, waits), text)
    elif message.effective_attachment:
        event = Unreadable()
    else:
        return None
    thread = message.message_thread_id if message.is_topic_message else None
    return Incoming(sender_of(user, private), event, message.chat.id, thread, None if private else message.message_id)


def _addressed_text(message: Message, bot: Bot, private: bool) -> str | None:
    """The text without the bot's name. None in a group, unless it is a command, a mention or a reply to the bot."""
    text = message.text or message.caption or ""
    if command := re.match(r"/\w+(?:@(\w+))?", text):
        return text if private or (command[1] or bot.username).lower() == bot.username.lower() else None
    text, mentions = (
        re.subn(rf"(?<!\w)@{re.escape(bot.username)}\b[,:]?", "", text, flags=re.I) if "@" in text else (text, 0)
    )
    replied = message.reply_to_message
    return text if private or mentions or (replied and replied.from_user and replied.from_user.id == bot.id) else None


async def _fetch(document: Document, waits: Waits) -> bytes:
    for failures in range(_FETCH_TRIES):
        try:
            return bytes(await (await document.get_file()).download_as_bytearray())
        except BadRequest:
            break
        except TelegramError:
            await asyncio.sleep(waits.after(failures))
    raise OSError("The file could not be downloaded")
