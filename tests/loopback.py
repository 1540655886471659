"""A strict Bot API server on the loopback interface. What Telegram would refuse, it refuses and writes down."""

import asyncio
import html
import itertools
import json
import re
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field

import aiohttp
from aiohttp import web

from tests.buttons import label_doing, labels_doing
from tests.ports import free_port

TOKEN = "4242:loopback-token-that-must-stay-secret"
BOT = {"id": 4242, "is_bot": True, "first_name": "Signs", "username": "signs_bot"}
_JSON_FIELDS = {"reply_markup", "results", "commands", "scope", "allowed_updates", "reply_parameters", "button"}


class RefusedError(Exception):
    def __init__(self, description, status=400, harmless=False, **parameters):
        self.description, self.status, self.harmless, self.parameters = description, status, harmless, parameters


@dataclass
class Message:
    """A message of the bot's, as the user sees it now."""

    id: int
    chat: int
    text: str
    html: str
    buttons: dict
    """By label: what the channel's client sends at a press."""
    data: dict
    """By label: the dialog's own data, whatever the channel wraps it in."""
    document: tuple | None = None
    quoted: int | None = None
    edits: int = 0
    keyboard: list | None = None
    """The rows of words that it has put under the input field."""

    @property
    def lines(self):
        return self.text.split("\n")

    @property
    def verbs(self):
        return [data.partition(":")[0] for data in self.data.values()]

    def has(self, action):
        """See `tests/buttons.py` for how an action is written."""
        return bool(labels_doing(action, self.data))

    def button(self, action):
        return self.buttons[label_doing(action, self.data)]

    def labelled(self, label):
        matching = [data for text, data in self.buttons.items() if text == label] or [
            data for text, data in self.buttons.items() if label in text
        ]
        assert matching, f"no button {label!r} among {list(self.buttons)} under {self.text!r}"
        return matching[0]


@dataclass
class Fault:
    """`action` is an HTTP status, "hang", "drop" or "garbage". The method "download" stands for a file's address."""

    method: str
    action: int | str
    times: float = 1
    when: object = None
    parameters: dict = field(default_factory=dict)
    description: str = "Injected fault"
    page: str | None = None
    """The body of a relay that answers in Telegram's stead."""


def take_fault(faults, method, fields):
    """The first that awaits this call, which then has one time less."""
    for fault in faults:
        if fault.method == method and fault.times > 0 and (not fault.when or fault.when(fields)):
            fault.times -= 1
            return fault
    return None


def visible(markup, limit):
    """The text of Telegram's HTML, checked as Telegram checks it."""
    opened, entities = [], 0
    for tag in re.findall("<([^<>]*)>", markup):
        if tag in ("b", "i", "code", "pre"):
            opened.append(tag)
            entities += 1
        elif not opened or tag != f"/{opened.pop()}":
            raise RefusedError(f"can't parse entities: unsupported tag {tag}")
    text = re.sub("<[^<>]*>", "", markup)
    if opened or re.search("[<>]|&(?!lt;|gt;|amp;|quot;|#[0-9]+;)", text):
        raise RefusedError("can't parse entities")
    text = html.unescape(text)
    if entities > 100 or len(text.encode("utf-16-le")) > 2 * limit:
        raise RefusedError("message is too long")
    return text


def keyboard(markup):
    rows = (markup or {}).get("inline_keyboard", [])
    buttons = [button for row in rows for button in row]
    if len(buttons) > 100 or any(not 0 < len(row) <= 8 for row in rows):
        raise RefusedError("reply markup is too long")
    if any(not button["text"].strip() or not 0 < len(button["callback_data"].encode()) <= 64 for button in buttons):
        raise RefusedError("BUTTON_DATA_INVALID")
    return {button["text"]: button["callback_data"] for button in buttons}


def is_private_to_a_group(message):
    """Privacy mode keeps it from the bot, even if it mentions the bot."""
    if not message or message["chat"]["type"] == "private":
        return False
    replied_to = message.get("reply_to_message", {}).get("from", {}).get("id")
    return not message.get("text", "").startswith("/") and replied_to != BOT["id"]


def refusal_response(refusal):
    body = {"ok": False, "error_code": refusal.status, "description": refusal.description}
    return web.json_response(body | {"parameters": refusal.parameters}, status=refusal.status)


class LoopbackApi:
    def __init__(self):
        self.port = free_port()
        self.pending = []
        self.messages = {}
        self.shown = defaultdict(list)
        """Each chat's messages, once for every time one was sent or edited."""
        self.calls = []
        self.toasts, self.inline_answers, self.menus, self.files = {}, {}, {}, {}
        self.violations, self.faults = [], []
        self.blocked = set()
        self.webhook = None
        self.webhook_error = None
        self.on_message = None
        self.keep = True
        self.token = TOKEN
        self.privacy = False
        """On, as for a new bot, only commands and replies to the bot reach it from a group."""
        self.withheld = []
        self.presses_expired = False
        self.most_upload = 50 << 20
        self.serves_files = True
        """A self-hosted server does not."""
        self.local_folder = None
        """Where a self-hosted server that runs with --local keeps files."""
        self._scheme = "http"
        self.update_ids, self.message_ids = itertools.count(1000), itertools.count(1)
        self._arrived = asyncio.Event()
        self._polls = 0

    @property
    def url(self):
        return f"{self._scheme}://127.0.0.1:{self.port}"

    async def start(self, tls=None):
        self._scheme = "https" if tls else "http"
        app = web.Application(client_max_size=100 << 20)
        app.add_routes([web.post("/bot{token}/{method}", self._call), web.get("/file/bot{token}/{id}", self._file)])
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.01, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self.port, ssl_context=tls).start()
        self._pusher = asyncio.create_task(self._push())

    async def stop(self):
        self._pusher.cancel()
        await asyncio.wait([self._pusher])
        await self._runner.cleanup()

    def put(self, **update):
        update["update_id"] = next(self.update_ids)
        if self.privacy and is_private_to_a_group(update.get("message") or update.get("edited_message")):
            self.withheld.append(update)
        else:
            self.pending.append(update)
            self._arrived.set()
        return update

    def message_from(self, user, chat=None, language="ru", **content):
        chat = {"id": chat, "type": "supergroup"} if chat else {"id": user, "type": "private"}
        sender = {"id": user, "is_bot": False, "first_name": "Reader", "language_code": language}
        return {"message_id": next(self.message_ids), "date": int(time.time()), "chat": chat, "from": sender, **content}

    async def _file(self, request):
        self.calls.append((time.monotonic(), "download", {}))
        if not self.serves_files:
            return refusal_response(RefusedError("Not Found", 404))
        if fault := take_fault(self.faults, "download", {}):
            return await self._misbehave(request, fault)
        return web.Response(body=self.files[request.match_info["id"]])

    async def _call(self, request):
        method = request.match_info["method"]
        if request.content_type == "application/json":
            fields = await request.json()
        else:
            fields = {key: json.loads(v) if key in _JSON_FIELDS else v for key, v in (await request.post()).items()}
        if self.keep:
            self.calls.append((time.monotonic(), method, fields))
        try:
            if request.match_info["token"] != self.token:
                raise RefusedError("Unauthorized", 401, harmless=True)
            if (request.content_length or 0) > self.most_upload:
                raise RefusedError("Request Entity Too Large", 413, harmless=True)
            if fault := take_fault(self.faults, method, fields):
                return await self._misbehave(request, fault)
            result = getattr(self, f"_{method}")(fields)
            return web.json_response({"ok": True, "result": await result if method == "getUpdates" else result})
        except RefusedError as refusal:
            if not refusal.harmless:
                self.violations.append((method, refusal.description, fields))
            return refusal_response(refusal)

    async def _misbehave(self, request, fault):
        if fault.action == "hang":
            await asyncio.sleep(60)
        if fault.action in ("hang", "drop"):
            request.transport.close()
            return web.Response()
        if fault.action == "garbage":
            return web.Response(text="<html>A captive portal</html>")
        if fault.page is not None:
            return web.Response(text=fault.page, status=fault.action, content_type="text/html")
        return refusal_response(RefusedError(fault.description, fault.action, **fault.parameters))

    async def _getUpdates(self, fields):
        if self.webhook:
            raise RefusedError("Conflict: can't use getUpdates method while webhook is active", 409, harmless=True)
        self._polls += 1
        poll = self._polls
        while self.pending and self.pending[0]["update_id"] < int(fields.get("offset") or 0):
            self.pending.pop(0)
        if not self.pending:
            self._arrived.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout(float(fields.get("timeout") or 0)):
                    await self._arrived.wait()
        if poll != self._polls:
            raise RefusedError("Conflict: terminated by other getUpdates request", 409, harmless=True)
        return self.pending[: int(fields.get("limit") or 100)]

    async def _push(self):
        async with aiohttp.ClientSession() as session:
            while True:
                if not (self.webhook and self.pending):
                    await asyncio.sleep(0.01)
                    continue
                headers = {"X-Telegram-Bot-Api-Secret-Token": self.webhook.get("secret_token", "")}
                try:
                    async with session.post(self.webhook["url"], json=self.pending[0], headers=headers) as response:
                        response.raise_for_status()
                    self.pending.pop(0)
                except aiohttp.ClientError as error:
                    self.webhook_error = type(error).__name__
                    await asyncio.sleep(0.03)

    def _show(self, message):
        if self.keep:
            self.messages[message.id] = message
            self.shown[message.chat].append(message)
        if self.on_message:
            self.on_message(message)
        chat = {"id": message.chat, "type": "private" if message.chat > 0 else "supergroup"}
        return {"message_id": message.id, "date": int(time.time()), "chat": chat, "from": BOT, "text": message.text}

    def _new_message(self, fields, key, limit):
        if int(fields["chat_id"]) in self.blocked:
            raise RefusedError("Forbidden: bot was blocked by the user", 403, harmless=True)
        markup = fields.get(key, "")
        text = visible(markup if fields.get("parse_mode") == "HTML" else html.escape(markup, quote=False), limit)
        if key == "text" and not text.strip():
            raise RefusedError("message text is empty")
        buttons = keyboard(fields.get("reply_markup"))
        message = Message(next(self.message_ids), int(fields["chat_id"]), text, markup, buttons, data=buttons)
        if rows := (fields.get("reply_markup") or {}).get("keyboard"):
            if message.buttons or "message_id" in fields:
                raise RefusedError("inline keyboard expected")
            message.keyboard = [[button["text"] for button in row] for row in rows]
        message.quoted = fields.get("reply_parameters", {}).get("message_id")
        return message

    def _sendMessage(self, fields):
        return self._show(self._new_message(fields, "text", 4096))

    def _sendDocument(self, fields):
        message = self._new_message(fields, "caption", 1024)
        message.document = (fields["document"].filename, fields["document"].file.read())
        if not message.document[1]:
            raise RefusedError("file must be non-empty")
        return self._show(message)

    def _editMessageText(self, fields):
        old, new = self.messages.get(int(fields["message_id"])), self._new_message(fields, "text", 4096)
        if old is None or old.chat != new.chat:
            raise RefusedError("Bad Request: message to edit not found", harmless=True)
        if old.keyboard:
            raise RefusedError("Bad Request: message can't be edited", harmless=True)
        if old.document:
            raise RefusedError("there is no text in the message to edit")
        if (old.html, old.buttons) == (new.html, new.buttons):
            raise RefusedError("Bad Request: message is not modified", harmless=True)
        new.id, new.edits = old.id, old.edits + 1
        return self._show(new)

    def _deleteMessage(self, fields):
        return bool(self.messages.pop(int(fields["message_id"])))

    def _answerCallbackQuery(self, fields):
        if len(fields.get("text", "")) > 200:
            raise RefusedError("MESSAGE_TOO_LONG")
        if self.presses_expired or fields["callback_query_id"] in self.toasts:
            description = "Bad Request: query is too old and response timeout expired or query ID is invalid"
            raise RefusedError(description, harmless=True)
        self.toasts[fields["callback_query_id"]] = fields.get("text", "")
        return True

    def _answerInlineQuery(self, fields):
        if len(fields["results"]) > 50:
            raise RefusedError("RESULTS_TOO_MUCH")
        for result in fields["results"]:
            visible(result["input_message_content"]["message_text"], 4096)
        self.inline_answers[fields["inline_query_id"]] = fields
        return True

    def _getFile(self, fields):
        file_id = path = fields["file_id"]
        if file_id not in self.files:
            raise RefusedError("Bad Request: invalid file_id", harmless=True)
        content = self.files[file_id]
        if self.local_folder:
            path = self.local_folder / TOKEN / "documents" / file_id
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        elif len(content) > 20 << 20:
            raise RefusedError("Bad Request: file is too big", harmless=True)
        return {"file_id": file_id, "file_unique_id": "u", "file_size": len(content), "file_path": str(path)}

    def _setMyCommands(self, fields):
        for command in fields["commands"]:
            if not re.fullmatch("[a-z0-9_]{1,32}", command["command"]) or not 0 < len(command["description"]) <= 256:
                raise RefusedError("BOT_COMMAND_INVALID")
        scope = fields.get("scope", {}).get("chat_id") or fields.get("language_code")
        self.menus[scope] = {command["command"]: command["description"] for command in fields["commands"]}
        return True

    def _deleteMyCommands(self, fields):
        self.menus.pop(fields["scope"]["chat_id"], None)
        return True

    def _setMyDescription(self, fields):
        if len(fields["description"]) > 512:
            raise RefusedError("DESCRIPTION_TOO_LONG")
        return True

    def _getMe(self, _):
        return BOT

    def _setWebhook(self, fields):
        self.webhook = fields
        return True

    def _deleteWebhook(self, fields):
        if fields.get("drop_pending_updates") in (True, "true"):
            self.pending.clear()
        self.webhook = None
        return True

    def _getWebhookInfo(self, _):
        info = {"url": (self.webhook or {}).get("url", ""), "pending_update_count": len(self.pending)}
        if self.webhook_error:
            info |= {"last_error_date": int(time.time()), "last_error_message": self.webhook_error}
        return info | {"has_custom_certificate": False}
