"""Turns Telegram's updates into the dialog's events."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from telegram import Bot
from telegram.constants import ChatType, MessageAttachmentType

from signbot.connectors.telegram.downloads import Downloads
from signbot.connectors.telegram.outgoing import address, suggestions_call
from signbot.delivery.connector import Incoming, Intake, Raw, Update
from signbot.events import Event, Press, Sender, Text, Unreadable, Upload

CHANNEL = "telegram"
KINDS = ["message", "edited_message", "callback_query", "inline_query"]
_LARGEST_ID = 1 << 62


def is_update(raw: Any) -> bool:
    return isinstance(raw, dict) and isinstance(raw.get("update_id"), int)


async def hand_over(batch: Sequence[Any], intake: Intake) -> None:
    """Raises `StorageError` if the updates must not be confirmed."""
    updates = [identify(raw) for raw in batch if is_update(raw) and abs(raw["update_id"]) < _LARGEST_ID]
    # An inline query is worth nothing half a minute later, and must leave no trace.
    await intake.receive([update for update in updates if "inline_query" not in update.raw])
    for update in updates:
        query = _part(update.raw, "inline_query")
        if update.sender and "id" in query and isinstance(query.get("query"), str):
            intake.suggest(update.sender, query["query"], partial(suggestions_call, query["id"]))


def identify(raw: Raw) -> Update:
    body = next((_part(raw, kind) for kind in KINDS if kind in raw), {})
    user = _part(body, "from")
    user_id = user.get("id")
    if not isinstance(user_id, int) or not 0 < user_id < _LARGEST_ID:
        return Update(raw["update_id"], raw)
    chat = _part(_part(body, "message") or body, "chat")
    language = user.get("language_code")
    group = "" if chat.get("type", ChatType.PRIVATE) == ChatType.PRIVATE else str(chat.get("id"))
    name = " ".join(part for part in (user.get("first_name"), user.get("last_name")) if isinstance(part, str))
    sender = Sender(CHANNEL, str(user_id), language if isinstance(language, str) else None, group, name)
    private_chat = address(user_id) if chat.get("id") == user_id else None
    press = _part(raw, "callback_query").get("id")
    return Update(raw["update_id"], raw, sender, private_chat, press if isinstance(press, str) else None)


def _part(whole: Raw, name: str) -> Raw:
    part = whole.get(name)
    return part if isinstance(part, dict) else {}


def read(raw: Raw, bot: Bot, downloads: Downloads) -> Incoming | None:
    """From the JSON itself: building the library's objects costs as much as signing the book."""
    if "callback_query" in raw:
        return _from_press(raw["callback_query"])
    if message := raw.get("message") or raw.get("edited_message"):
        return _from_message(message, "message" not in raw, bot, downloads)
    return None


def _from_press(query: Raw) -> Incoming | None:
    message = query.get("message")
    if message is None:
        return None
    to = address(int(message["chat"]["id"]), _thread(message))
    return Incoming(Press(query.get("data") or ""), to, int(message["message_id"]))


def _thread(message: Raw) -> int | None:
    return message.get("message_thread_id") if message.get("is_topic_message") else None


def _from_message(message: Raw, edited: bool, bot: Bot, downloads: Downloads) -> Incoming | None:
    chat_id, message_id = int(message["chat"]["id"]), int(message["message_id"])
    user, private = _part(message, "from"), message["chat"]["type"] == ChatType.PRIVATE
    # An anonymous admin or a channel has no history of its own, and the bot's own inline answers are no questions.
    if not user or user.get("is_bot") or message.get("sender_chat") or _part(message, "via_bot").get("id") == bot.id:
        return None
    text = _addressed_text(message, bot, private)
    if text is None or (edited and "text" not in message):
        return None
    event: Event
    if "text" in message:
        quoted = _part(message, "reply_to_message").get("text", "")
        if _part(_part(message, "forward_origin"), "sender_user").get("id") == bot.id:
            text, quoted = "", text
        event = Text(text, f"{chat_id}:{message_id}", edited, sent=float(message["date"]), quoted=quoted)
    elif file := _file_in(message):
        fetch, album = partial(downloads.fetch, file["file_id"]), str(message.get("media_group_id", ""))
        event = Upload(file.get("file_name") or "", file.get("file_size") or 0, fetch, text, album)
    elif any(message.get(kind) for kind in MessageAttachmentType):
        event = Unreadable()
    else:
        return None
    return Incoming(event, address(chat_id, _thread(message), None if private else message_id))


def _file_in(message: Raw) -> Raw | None:
    """A photo comes in several sizes, and with no name."""
    if sizes := message.get("photo"):
        largest: Raw = max(sizes, key=lambda size: size["width"] * size["height"])
        return largest | {"file_name": "photo.jpg"}
    return None if "animation" in message else message.get("document")


def _addressed_text(message: Raw, bot: Bot, private: bool) -> str | None:
    """The text without the bot's name. None in a group, unless it is a command, a mention or a reply to the bot."""
    text: str = message.get("text") or message.get("caption") or ""
    if command := re.match(r"/\w+(?:@(\w+))?", text):
        return text if private or (command[1] or bot.username).lower() == bot.username.lower() else None
    text, mentions = (
        re.subn(rf"(?<!\w)@{re.escape(bot.username)}\b[,:]?", "", text, flags=re.I) if "@" in text else (text, 0)
    )
    replied_to = _part(_part(message, "reply_to_message"), "from").get("id")
    return text if private or mentions or replied_to == bot.id else None
