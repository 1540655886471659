"""Turns the dialog's replies into calls, and makes them."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from telegram import Bot, InlineQueryResultArticle, InlineQueryResultsButton, InputFile, InputTextMessageContent
from telegram.error import BadRequest, ChatMigrated

from signbot.connectors.replacing import replacing
from signbot.connectors.telegram.markup import as_html
from signbot.delivery.connector import Address, Call, Key
from signbot.events import Document, Reply, Suggestion


def address(chat: int, thread: int | None = None, quoted: int | None = None) -> Address:
    """`quoted` is the message that a reply in a group points to."""
    return {"chat": chat, "thread": thread, "quoted": quoted}


def is_group(chat: int) -> bool:
    return chat < 0


def reply_calls(to: Address, replies: Sequence[Reply], earlier: Key | None, progress: Key | None) -> list[Call]:
    calls: list[Call] = []
    replaced, to_delete = replacing(replies, earlier, progress, keyboard_needs_a_message=True)
    for place, reply in enumerate(replies):
        if reply.language is not None and not is_group(to["chat"]):
            calls.append({"kind": "menu", "chat": to["chat"], "language": reply.language})
        html = as_html(reply.text)
        if not (html or reply.document):
            continue
        rows = [[(button.label, button.data) for button in row] for row in reply.buttons]
        call: Call = {"kind": "text", **to, "html": html, "buttons": rows}
        if reply.document:
            call |= {"kind": "document", "name": reply.document.name, "attachment": place}
        elif reply.keyboard:
            call["keyboard"] = reply.keyboard  # only a new message can bring one
        elif place in replaced:
            call["replaces"] = replaced[place]
        calls.append(call)
    if to_delete:
        calls.append({"kind": "delete", "chat": to["chat"], "message": to_delete})
    return calls


def toast_call(query: Key, text: str) -> Call:
    return {"kind": "toast", "query": query, "text": text}


def suggestions_call(query: str, found: list[Suggestion], hint: str) -> Call:
    results = [{"title": one.title, "description": one.description, "html": as_html(one.text)} for one in found]
    return {"kind": "suggestions", "query": query, "results": results, "hint": hint}


async def make(bot: Bot, call: Call, document: Document | None) -> int | None:
    match call["kind"]:
        case "toast":
            await bot.answer_callback_query(call["query"], call["text"] or None)
        case "suggestions":
            await _suggest(bot, call)
        case "delete":
            with suppress(BadRequest):
                await bot.delete_message(call["chat"], call["message"])
        case _:
            try:
                return await _send(bot, call, document)
            except ChatMigrated as moved:
                return await _send(bot, call | {"chat": moved.new_chat_id, "replaces": None, "quoted": None}, document)
    return None


async def _send(bot: Bot, call: Call, document: Document | None) -> int | None:
    """By raw requests, because building objects for a keyboard and for the echo of it doubles the cost of a reply."""
    keyboard = [[{"text": label, "callback_data": data} for label, data in row] for row in call["buttons"]]
    fields: dict[str, Any] = {"chat_id": call["chat"], "parse_mode": "HTML"}
    fields["reply_markup"] = {"inline_keyboard": keyboard}
    text = {"text": call["html"], "link_preview_options": {"is_disabled": True}}
    if replaces := call.get("replaces"):
        try:
            await bot.do_api_request("editMessageText", fields | text | {"message_id": int(replaces)})
            return int(replaces)
        except BadRequest as error:
            # A second tap changes nothing. A message that is gone or too old is answered with a new one.
            if "not modified" in error.message:
                return int(replaces)
    if call["thread"]:
        fields["message_thread_id"] = call["thread"]
    if call["quoted"]:
        fields["reply_parameters"] = {"message_id": call["quoted"], "allow_sending_without_reply": True}
    if words := call.get("keyboard"):
        rows = [[{"text": word} for word in row] for row in words]
        fields["reply_markup"] = {"keyboard": rows, "resize_keyboard": True, "is_persistent": True}
    elif not keyboard:
        del fields["reply_markup"]
    if document:
        file = InputFile(document.content, document.name)
        await bot.do_api_request("sendDocument", fields | {"document": file, "caption": call["html"] or None})
        return None
    sent = await bot.do_api_request("sendMessage", fields | text)
    return None if words else int(sent["message_id"])  # a message with such a keyboard cannot be edited


async def _suggest(bot: Bot, call: Call) -> None:
    results = [
        InlineQueryResultArticle(
            str(place), one["title"], InputTextMessageContent(one["html"], "HTML"), description=one["description"]
        )
        for place, one in enumerate(call["results"])
    ]
    button = InlineQueryResultsButton(call["hint"], start_parameter="inline") if call["hint"] else None
    # The answer depends on the user's edition, and Telegram shares cached answers unless told not to.
    await bot.answer_inline_query(call["query"], results, cache_time=0, is_personal=True, button=button)
