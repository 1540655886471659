"""Turns VK's events and messages into updates, and those into the dialog's events.

An update has only what the bot needs, whether it came by polling or from a conversation's history. It waits in the
inbox, so its form is a stored format.
"""

import hashlib
import json
import logging
import re
from functools import partial
from typing import Any

from signbot.connectors.vk.errors import WRONG_SHAPE
from signbot.connectors.vk.files import Files
from signbot.connectors.vk.markup import KEYPAD
from signbot.connectors.vk.outgoing import address, press_key
from signbot.delivery.connector import Address, Incoming, Raw, Update
from signbot.events import Event, Press, Sender, Text, Unreadable, Upload

_log = logging.getLogger(__name__)
CHANNEL = "vk"
_START_LABELS = ("Начать", "Start")


def is_from_a_user(message: Any) -> bool:
    """Whether it is a person's private message to the community."""
    if not isinstance(message, dict) or message.get("out"):
        return False
    numbers = [message.get(name) for name in ("from_id", "conversation_message_id", "date")]
    return all(isinstance(number, int) for number in numbers) and message.get("peer_id") == message["from_id"] > 0


def message_key(message: Raw) -> str:
    return _key(message["from_id"], message["conversation_message_id"])


def _key(*parts: object) -> str:
    """A digest, because an update's id outlives `/forget`."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:24]


def from_message(message: Raw, group_id: int, client: Any = None) -> list[Update]:
    """One for each of its files. Their ids come from the message, since history does not know its event's."""
    common = _about(message) | _abilities(client)
    try:
        contents = _contents(message, group_id)
    except WRONG_SHAPE:
        contents = [{}]  # `read` fails on it, so she is told
    return [identify(common | one | {"id": f"{message_key(message)}-{place}"}) for place, one in enumerate(contents)]


def from_other_event(event: Any, group_id: int) -> list[Update]:
    """An edit or a press, and nothing for any other."""
    try:
        about = event["object"]
        if event["type"] == "message_edit" and is_from_a_user(about):
            contents = _contents(about, group_id)
            edit = _about(about) | {"id": _key(event["event_id"], message_key(about)), "edited": True}
            return [identify(edit | one) for one in contents if "text" in one and "file" not in one]
        if event["type"] == "message_event" and about["peer_id"] == about["user_id"]:
            user, press = int(about["user_id"]), str(about["event_id"])
            pressed = {"message": about.get("conversation_message_id"), "press": _payload(about).get("press", "")}
            return [identify({"id": _key(user, press), "user": user, "event": press, **pressed})]
    except WRONG_SHAPE:
        _log.warning("An event of VK's cannot be parsed, and is passed over.")
    return []


def _about(message: Raw) -> Raw:
    return {"user": message["from_id"], "message": message["conversation_message_id"], "date": message["date"]}


def _abilities(client: Any) -> Raw:
    """Her app has every kind of button, unless VK says otherwise."""
    told = client if isinstance(client, dict) else {}
    actions = told.get("button_actions")
    return {
        "callbacks": not isinstance(actions, list) or "callback" in actions,
        "inline": told.get("inline_keyboard") is not False,
    }


def _payload(holder: Raw) -> dict[str, str]:
    """It is JSON in a message, and an object in a press. A button of another bot's may have left anything there."""
    payload = holder.get("payload")
    try:
        payload = json.loads(payload) if isinstance(payload, str) else payload
    except (ValueError, RecursionError):
        return {}
    if not isinstance(payload, dict):
        return {}
    return {name: value for name, value in payload.items() if isinstance(value, str)}


def _contents(message: Raw, group_id: int) -> list[Raw]:
    payload = _payload(message)
    # An app that cannot press a callback button sends its payload within another.
    if press := payload.get("press") or _payload(payload).get("press"):
        return [{"press": press}]
    if payload.get("command") == "start" or message["text"] in _START_LABELS:
        return [{"text": "/start"}]
    parts = _with_forwarded(message)
    attachments = [attachment for part in parts for attachment in part.get("attachments") or ()]
    ours = [part for part in parts if part.get("from_id") == -group_id]
    text = "\n".join(part["text"] for part in parts if part["text"] and part not in ours)
    text = re.sub(rf"^\[(?:club|public){group_id}\|[^\]]*\][,:]?\s+", "", text)  # she calls the community by name
    if files := [file for file in map(_file, attachments) if file]:
        return [{"file": file, "text": text} for file in files]
    # An app may take an address out of the text, and leave only its preview.
    text = text or "\n".join(one["link"]["url"] for one in attachments if one["type"] == "link")
    quoted = (message.get("reply_message") or next(iter(ours), {})).get("text", "")
    if text or (ours and quoted):
        return [{"text": text, "quoted": quoted}]
    return [] if message.get("action") else [{"unreadable": True}]


def _with_forwarded(message: Raw) -> list[Raw]:
    """What she forwards counts as hers, and comes before her own words about it."""
    return [*(part for one in message.get("fwd_messages") or () for part in _with_forwarded(one)), message]


def _file(attachment: Raw) -> Raw | None:
    """A photo comes in several sizes, and with no name."""
    if attachment["type"] == "photo":
        largest = max(attachment["photo"]["sizes"], key=lambda size: size["width"] * size["height"])
        return {"name": "photo.jpg", "size": 0, "url": str(largest.get("url") or largest["src"])}
    if attachment["type"] == "doc":
        document = attachment["doc"]
        title, ending = document["title"], f".{document['ext']}".rstrip(".")
        name = title if title.lower().endswith(ending.lower()) else title + ending
        return {"name": name, "size": int(document["size"]), "url": str(document.get("url", ""))}
    return None


def identify(raw: Raw) -> Update:
    """It has no language: VK tells that only with some events, and the replies would change theirs."""
    sender = Sender(CHANNEL, str(raw["user"]), device="VK", keypad=KEYPAD if raw.get("inline", True) else None)
    press = press_key(raw["user"], raw["event"]) if "event" in raw else None
    return Update(raw["id"], raw, sender, _address(raw), press)


def _address(raw: Raw) -> Address:
    return address(raw["user"], raw.get("callbacks", True), raw.get("inline", True))


def read(raw: Raw, files: Files) -> Incoming:
    to = _address(raw)
    if "press" in raw:
        return Incoming(Press(raw["press"]), to, raw["message"] if "event" in raw else None)
    event: Event
    if file := raw.get("file"):
        event = Upload(file["name"], file["size"], partial(files.fetch, file["url"], file["size"]), raw["text"])
    elif "unreadable" in raw:
        event = Unreadable()
    else:
        origin = f"{raw['user']}:{raw['message']}"
        event = Text(raw["text"], origin, "edited" in raw, sent=raw["date"], quoted=raw.get("quoted", ""))
    return Incoming(event, to)
