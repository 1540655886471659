"""A strict VK on the loopback interface: one community. What VK would refuse, it refuses and writes down."""

import asyncio
import itertools
import json
import time
import uuid
from collections import defaultdict
from contextlib import suppress

from aiohttp import web

from tests.loopback import Message, take_fault
from tests.ports import free_port
from tests.vk import limits, schema
from tests.vk.limits import VkError

KEY = "vk1.a.loopback-key-that-must-stay-secret"
GROUP = 2121
_OTHER_EVENTS = """audio_new board_post_delete board_post_edit board_post_new board_post_restore group_change_photo
    group_change_settings group_join group_leave group_officers_edit market_comment_delete market_comment_edit
    market_comment_new market_comment_restore message_allow message_deny message_read message_reply message_typing_state
    photo_comment_delete photo_comment_edit photo_comment_new photo_comment_restore photo_new poll_vote_new user_block
    user_unblock video_comment_delete video_comment_edit video_comment_new video_comment_restore video_new
    message_reaction_event wall_post_new wall_reply_delete wall_reply_edit wall_reply_new wall_reply_restore wall_repost
    wall_schedule_post_new wall_schedule_post_delete donut_subscription_create donut_subscription_prolonged
    donut_subscription_cancelled donut_subscription_expired donut_subscription_price_changed donut_money_withdraw
    donut_money_withdraw_error""".split()


class LoopbackVk:
    """A fault's action is the code of an error, an answer's body, "hang", "drop", "garbage", "502" or "lost".

    A call that is "lost" is carried out, and its answer is not given. "poll", "download" and "upload" are methods too.
    """

    def __init__(self):
        self.port, self._scheme = free_port(), "http"
        self.key, self.rights = KEY, {"manage", "messages", "docs"}
        self.messages_on = self.bot_features_on = self.long_poll_on = True
        self.events_version, self.events_on = "5.199", {"message_new": 1, "message_edit": 1, "message_event": 1}
        self.calls_a_second = None
        """Off, as the bot's own pacing is in most tests."""
        self.clock = time.time
        self.events, self.first_kept, self.poll_key = [], 0, "poll-key-0"
        self.history = defaultdict(list)
        """Each conversation, in VK's form."""
        self.messages = defaultdict(dict)
        """The community's messages in each conversation, as she sees them now."""
        self.shown = defaultdict(list)
        self.calls, self.violations, self.faults = [], [], []
        self.blocked, self.presses, self.toasts, self.files, self.redirects = {}, {}, {}, {}, {}
        self.on_message = None
        self._sent, self._uploaded, self._documents = {}, {}, {}
        self._ids = itertools.count(1)
        self._arrived = asyncio.Event()

    @property
    def url(self):
        return f"{self._scheme}://127.0.0.1:{self.port}"

    @property
    def settings(self):
        return {"vk_token": KEY, "vk_api_url": self.url}

    async def start(self, tls=None):
        self._scheme = "https" if tls else "http"
        app = web.Application(client_max_size=100 << 20)
        app.add_routes([web.post("/method/{method}", self._call), web.get("/poll", self._poll)])
        app.add_routes([web.get("/file/{id}", self._download), web.post("/upload", self._upload)])
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.01, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self.port, ssl_context=tls).start()

    async def stop(self):
        await self._runner.cleanup()

    def called(self, method):
        return [fields for _, name, fields in self.calls if name == method]

    def write(self, peer, text="", **content):
        """Adds a message to a conversation, with no event."""
        message = {"id": next(self._ids), "conversation_message_id": len(self.history[peer]) + 1, "version": 1}
        message |= {"date": int(self.clock()), "peer_id": peer, "from_id": peer, "out": 0, "text": text, **content}
        self.history[peer].append(message)
        return message

    def put(self, kind, about):
        event = {"type": kind, "object": about, "group_id": GROUP, "event_id": uuid.uuid4().hex, "v": "5.199"}
        self.violations += schema.event_faults(event)
        self.put_as_it_is(event)

    def put_as_it_is(self, event):
        self.events.append(json.loads(json.dumps(event)))
        self._arrived.set()

    def drop_events(self):
        self.first_kept = len(self.events)

    def address_of(self, content):
        name = uuid.uuid4().hex
        self.files[name] = content
        return f"{self.url}/file/{name}"

    def _fault(self, method, fields):
        self.calls.append((time.monotonic(), method, fields))
        fault = take_fault(self.faults, method, fields)
        return fault.action if fault else None

    async def _misbehave(self, request, action):
        if isinstance(action, int):
            return _error(VkError(action), request.headers.get("Authorization", ""))
        if isinstance(action, dict):
            return web.json_response(action)
        if action == "hang":
            await asyncio.sleep(60)
        if action in ("hang", "drop", "lost"):
            request.transport.close()
            return web.Response()
        status = int(action) if action.isdigit() else 200
        return web.Response(text="<html>A captive portal</html>", status=status, content_type="text/html")

    def _expect_no_key(self, request):
        if KEY in f"{request.url}{dict(request.headers)}":
            self.violations.append(f"The key was sent to {request.path}")

    async def _poll(self, request):
        self._expect_no_key(request)
        query = dict(request.query)
        if action := self._fault("poll", query):
            return await self._misbehave(request, action)
        if query["act"] != "a_check" or not query["ts"].isdigit() or not 0 <= float(query["wait"]) <= 90:
            self.violations.append(query)
        ts = int(query["ts"])
        if ts == len(self.events):
            self._arrived.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout(float(query["wait"])):
                    await self._arrived.wait()
        if query["key"] != self.poll_key:
            return web.json_response({"failed": 2})
        if not self.first_kept <= ts <= len(self.events):
            return web.json_response({"failed": 1, "ts": str(len(self.events))})
        batch = self.events[ts : ts + 50]
        return web.json_response({"ts": str(ts + len(batch)), "updates": batch})

    async def _download(self, request):
        self._expect_no_key(request)
        name = request.match_info["id"]
        if action := self._fault("download", {"id": name}):
            return await self._misbehave(request, action)
        if name in self.redirects:
            raise web.HTTPFound(self.redirects[name])
        response = web.Response(body=self.files[name])
        response.enable_chunked_encoding()
        return response

    async def _upload(self, request):
        self._expect_no_key(request)
        file = (await request.post())["file"]
        with file.file:
            content = file.file.read()
        if action := self._fault("upload", {"name": file.filename}):
            return await self._misbehave(request, action)
        receipt = uuid.uuid4().hex
        self._uploaded[receipt] = (file.filename, content)
        return web.json_response({"file": receipt} if content else {"error": "empty_file"})

    async def _call(self, request):
        method, fields = request.match_info["method"], dict(await request.post())
        action = self._fault(method, fields)
        if action and action != "lost":
            return await self._misbehave(request, action)
        try:
            self._check(request, method, fields)
            answer = {"response": getattr(self, f"_{method.replace('.', '_')}")(fields)}
        except VkError as error:
            if not error.harmless:
                self.violations.append((method, error.text, fields))
            return _error(error, request.headers.get("Authorization", ""))
        self.violations += schema.answer_faults(method, answer)
        return await self._misbehave(request, action) if action else web.json_response(answer)

    def _check(self, request, method, fields):
        if request.headers.get("Authorization") != f"Bearer {self.key}":
            raise VkError(5, "User authorization failed", harmless=True)
        if request.query or request.content_type != "application/x-www-form-urlencoded" or fields.get("v") != "5.199":
            raise VkError(8, "Invalid request")
        if faults := schema.call_faults(method, fields):
            raise VkError(100, "; ".join(faults))
        if int(fields.get("group_id", GROUP)) != GROUP:
            raise VkError(15, "Access denied: another community")
        if self.calls_a_second:
            lately = [name for moment, name, _ in self.calls if moment > time.monotonic() - 1 and "." in name]
            if len(lately) > self.calls_a_second:
                raise VkError(6, "Too many requests per second", harmless=True)
        area = method.partition(".")[0]
        right = "manage" if "LongPoll" in method else area
        if (right != "groups" and right not in self.rights) or (area == "messages" and not self.messages_on):
            raise VkError(15, "Access denied", harmless=True)

    def _groups_getById(self, _):
        return {"groups": [{"id": GROUP, "name": "Авторский знак", "can_message": int(self.messages_on)}]}

    def _groups_getTokenPermissions(self, _):
        return {"mask": 1, "permissions": [{"name": name, "setting": 1} for name in self.rights]}

    def _groups_getLongPollSettings(self, _):
        events = dict.fromkeys(_OTHER_EVENTS, 0) | self.events_on
        return {"is_enabled": self.long_poll_on, "api_version": self.events_version, "events": events}

    def _groups_getLongPollServer(self, _):
        if not self.long_poll_on:
            raise VkError(100, "longpoll for this group is not enabled", harmless=True)
        return {"server": f"{self.url}/poll", "key": self.poll_key, "ts": str(len(self.events))}

    def _content(self, peer, fields):
        text = limits.visible(fields.get("message", ""))
        message = Message(0, peer, text, fields.get("message", ""), {}, {})
        if "keyboard" in fields:
            if not self.bot_features_on:
                raise VkError(912, "This is a chat bot feature", harmless=True)
            inline, rows = limits.keyboard(fields["keyboard"])
            if inline:
                message.buttons = {action["label"]: action for row in rows for action in row}
                message.data = {one["label"]: json.loads(one["payload"]).get("press") for row in rows for one in row}
            else:
                message.keyboard = [[action["label"] for action in row] for row in rows]
        if "attachment" in fields:
            if fields["attachment"] not in self._documents:
                raise VkError(100, "no such attachment")
            message.document = self._documents[fields["attachment"]]
        if not (text.strip() or message.document):
            raise VkError(100, "message is empty")
        return message

    def _show(self, message):
        self.messages[message.chat][message.id] = message
        self.shown[message.chat].append(message)
        if self.on_message:
            self.on_message(message)

    def _messages_send(self, fields):
        peer, random_id = int(fields["peer_ids"]), int(fields["random_id"])
        message = self._content(peer, fields)
        if not (0 < random_id < 2**31 and self.history[peer]):
            raise VkError(100, "a bad random_id, or a user who has never written")
        if peer in self.blocked:
            error = {"code": self.blocked[peer], "description": "Can't send messages"}
            return [{"peer_id": peer, "message_id": 0, "conversation_message_id": 0, "error": error}]
        if (peer, random_id) not in self._sent:
            sent = self._sent[peer, random_id] = self.write(peer, message.html, from_id=-GROUP, out=1)
            message.id = sent["conversation_message_id"]
            self._show(message)
        sent = self._sent[peer, random_id]
        return [{"peer_id": peer, "message_id": sent["id"], "conversation_message_id": sent["conversation_message_id"]}]

    def _messages_edit(self, fields):
        peer = int(fields["peer_id"])
        new, old = self._content(peer, fields), self.messages[peer].get(int(fields["cmid"]))
        if old is None:
            raise VkError(100, "no such message", harmless=True)
        if old.document or old.keyboard or new.keyboard:
            raise VkError(920, "An edit would lose the file or the permanent keyboard")
        new.id, new.edits = old.id, old.edits + 1
        self._show(new)
        return 1

    def _messages_delete(self, fields):
        peer, number = int(fields["peer_id"]), int(fields["cmids"])
        if fields.get("delete_for_all") == "1":
            self.messages[peer].pop(number, None)
        return [{"peer_id": peer, "conversation_message_id": number, "response": 1}]

    def _messages_sendMessageEventAnswer(self, fields):
        toast = limits.toast(fields["event_data"]) if "event_data" in fields else ""
        if self.presses.pop(fields["event_id"], None) != int(fields["user_id"]):
            raise VkError(100, "invalid event_id", harmless=True)
        self.toasts[fields["event_id"]] = toast
        return 1

    def _messages_getConversations(self, fields):
        latest = sorted((messages[-1] for messages in self.history.values() if messages), key=lambda one: -one["id"])
        if fields.get("filter") == "unanswered":
            latest = [message for message in latest if not message["out"]]
        return _page([{"conversation": _conversation(one), "last_message": one} for one in latest], fields)

    def _messages_getHistory(self, fields):
        return _page(self.history[int(fields["peer_id"])][::-1], fields)

    def _messages_getByConversationMessageId(self, fields):
        return _page([self.history[int(fields["peer_id"])][int(fields["conversation_message_ids"]) - 1]], fields)

    def _docs_getMessagesUploadServer(self, fields):
        if int(fields["peer_id"]) in self.blocked:
            raise VkError(901, "Can't send messages for users without permission", harmless=True)
        return {"upload_url": f"{self.url}/upload"}

    def _docs_save(self, fields):
        name, content = self._uploaded.pop(fields["file"])
        document = {"id": next(self._ids), "owner_id": -GROUP, "title": fields.get("title", name), "size": len(content)}
        self._documents[f"doc-{GROUP}_{document['id']}"] = (document["title"], content)
        return {"type": "doc", "doc": document | {"ext": name.rpartition(".")[2], "date": 1, "type": 1}}


def _error(error, authorization):
    """VK's errors repeat what they were sent."""
    said = {"error_msg": f"{error.text} {authorization}", "request_params": [{"key": "key", "value": authorization}]}
    return web.json_response({"error": {"error_code": error.code, **said}})


def _page(items, fields):
    offset = int(fields.get("offset", 0))
    return {"count": len(items), "items": items[offset : offset + int(fields.get("count", 20))]}


def _conversation(last):
    peer = {"id": last["peer_id"], "type": "chat" if last["peer_id"] > 2_000_000_000 else "user"}
    numbers = {"last_message_id": last["id"], "last_conversation_message_id": last["conversation_message_id"]}
    return {"peer": peer, "in_read": 0, "out_read": 0, "version": 1, **numbers}
