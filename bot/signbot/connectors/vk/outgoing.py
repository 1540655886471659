"""Turns the dialog's replies into calls, and makes them."""

import logging
import secrets
from collections.abc import Sequence
from contextlib import suppress

from signbot.connectors.replacing import replacing
from signbot.connectors.vk import markup
from signbot.connectors.vk.api import Api
from signbot.connectors.vk.errors import (
    BOT_FEATURES_HELP,
    BOT_FEATURES_OFF,
    DENIED,
    NOT_FOR_THIS_KEY,
    FloodError,
    VkRefusedError,
    error_for,
    strange_answers,
)
from signbot.connectors.vk.files import Files
from signbot.delivery.connector import Address, Call, Key, RefusedError, TryLaterError
from signbot.events import Document, Reply

_log = logging.getLogger(__name__)
_AS_IT_IS = {"dont_parse_links": 1, "disable_mentions": 1}


def address(user: int, has_callbacks: bool, has_inline: bool) -> Address:
    return {"user": user, "callbacks": has_callbacks, "inline": has_inline}


def press_key(user: int, event: str) -> Key:
    return f"{user}:{event}"


def reply_calls(to: Address, replies: Sequence[Reply], earlier: Key | None, progress: Key | None) -> list[Call]:
    calls: list[Call] = []
    replaced, to_delete = replacing(replies, earlier, progress, keyboard_needs_a_message=True)
    for place, reply in enumerate(replies):
        if not reply.is_visible:
            continue
        text, rows = str(reply.text), [[(button.label, button.data) for button in row] for row in reply.buttons]
        if not to["inline"]:
            text, rows = markup.with_buttons_as_words(text, rows), []
        parts = [_message_call(to, part) for part in markup.messages_for(text)]
        first, last = parts[0], parts[-1]
        if place in replaced:
            first["replaces"] = int(replaced[place])
        if reply.document:
            last |= {"name": reply.document.name, "attachment": place}
        last |= {"buttons": rows, "keyboard": reply.keyboard}
        calls += parts
    if to_delete:
        calls.append({"kind": "delete", "user": to["user"], "message": int(to_delete)})
    return calls


def _message_call(to: Address, text: str) -> Call:
    """VK drops a repeat of a `random_id`, so a call that is made again after a crash shows nothing twice."""
    random_id = 1 + secrets.randbelow(2**31 - 1)
    return {"kind": "message", **to, "text": text, "buttons": [], "keyboard": [], "random_id": random_id}


def toast_call(press: Key, text: str) -> Call:
    user, _, event = str(press).partition(":")
    return {"kind": "toast", "user": int(user), "event": event, "text": text}


def keyboard_of(call: Call) -> str:
    if call["keyboard"]:
        return markup.permanent_keyboard(call["keyboard"])
    return markup.inline_keyboard(call["buttons"], call["callbacks"])


class Outgoing:
    def __init__(self, api: Api, files: Files) -> None:
        self._api = api
        self._files = files

    async def make(self, call: Call, document: Document | None) -> int | None:
        user = call["user"]
        if call["kind"] == "toast":
            toast = {"event_data": markup.snackbar(call["text"])} if call["text"] else {}
            await self._api.call(
                "messages.sendMessageEventAnswer", event_id=call["event"], user_id=user, peer_id=user, **toast
            )
            return None
        if call["kind"] == "delete":
            with suppress(RefusedError):
                await self._api.call("messages.delete", peer_id=user, cmids=call["message"], delete_for_all=1)
            return None
        if "replaces" in call and await self._edit(call):
            return int(call["replaces"])
        attachment = {"attachment": await self._files.upload(user, document)} if document else {}
        message = await self._send_with_buttons(call, attachment)
        # An edit would take the file or the permanent keyboard away.
        return None if document or call["keyboard"] else message

    async def _edit(self, call: Call) -> bool:
        """False if the message is too old or gone, or has been edited too often."""
        content = {"message": call["text"], "keyboard": keyboard_of(call), **_AS_IT_IS}
        with suppress(RefusedError, FloodError):
            return bool(await self._api.call("messages.edit", peer_id=call["user"], cmid=call["replaces"], **content))
        return False

    async def _send_with_buttons(self, call: Call, attachment: dict[str, str]) -> int | None:
        keyboard = {"keyboard": keyboard_of(call)} if call["keyboard"] or call["buttons"] else {}
        try:
            return await self._send(call, call["text"], attachment | keyboard)
        except VkRefusedError as error:
            if error.code != BOT_FEATURES_OFF:
                raise
        _log.error("%s", BOT_FEATURES_HELP)
        text = markup.inert(markup.with_buttons_as_words(call["text"], call["buttons"]))
        return await self._send(call, text, attachment)

    async def _send(self, call: Call, text: str, more: dict[str, str]) -> int | None:
        """Only `peer_ids` makes VK tell the message's number in its conversation, which an edit needs."""
        content = {"random_id": call["random_id"], **_AS_IT_IS, **more} | ({"message": text} if text else {})
        try:
            sent = await self._api.call("messages.send", peer_ids=call["user"], **content)
            with strange_answers():
                outcome = sent[0] if isinstance(sent, list) else {}
                if "error" in outcome:
                    raise error_for("messages.send", outcome["error"]["code"])
                return int(outcome.get("conversation_message_id", 0)) or None
        except VkRefusedError as error:
            if error.code in DENIED or error.code == NOT_FOR_THIS_KEY:
                raise TryLaterError(f"{error}. Are the community's messages still on?") from None
            raise
