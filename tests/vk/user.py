"""A librarian with VK on her phone."""

import json
import uuid

from tests.harness import User, query, until


async def settled(bot, vk):
    """Waits until the bot has read every event and has done with it."""
    sql = """SELECT 1 FROM bookmarks WHERE json_extract(place, '$.ts') = ? AND NOT json_extract(place, '$.behind')
             AND NOT EXISTS (SELECT 1 FROM inbox WHERE state = 'open' AND source LIKE 'vk:%')"""
    await until(lambda: query(bot.db, sql, str(len(vk.events))))


class VkUser(User):
    def __init__(self, bot, vk, user_id=1, has_callbacks=True):
        self.bot, self.vk, self.id = bot, vk, user_id
        self.client = {"button_actions": ["text", "callback"] if has_callbacks else ["text"], "lang_id": 0}

    @property
    def screen(self):
        return list(self.vk.messages[self.id].values())

    def post(self, text="", **content):
        """Sends without waiting."""
        self.sent = message = self.vk.write(self.id, text, **content)
        if len(attachments := content.get("attachments", ())) > 1:
            message = message | {"attachments": attachments[:1], "is_cropped": True}
        self.vk.put("message_new", {"message": message, "client_info": self.client})

    async def _answered(self, before):
        await settled(self.bot, self.vk)
        return self._got(self.vk.shown[self.id][before:])

    async def send(self, text="", **content):
        self.post(text, **content)
        return await self._answered(len(self.vk.shown[self.id]))

    _say = send

    async def edit(self, text):
        self.sent |= {"text": text, "update_time": int(self.vk.clock())}
        self.vk.put("message_edit", self.sent)
        return await self._answered(len(self.vk.shown[self.id]))

    def file(self, content, name="list.csv", **more):
        content = content.encode() if isinstance(content, str) else content
        about = {
            "title": name,
            "ext": name.rpartition(".")[2],
            "size": len(content),
            "url": self.vk.address_of(content),
        }
        return {"type": "doc", "doc": {"id": 1, "owner_id": self.id, "date": 1, "type": 1, **about, **more}}

    def photo(self, content):
        sizes = [("s", b"thumbnail", 56, 75), ("z", content, 960, 1280), ("q", b"thumbnail", 320, 427)]
        sizes = [
            {"type": kind, "url": self.vk.address_of(data), "width": width, "height": height}
            for kind, data, width, height in sizes
        ]
        about = {"id": 1, "album_id": -3, "owner_id": self.id, "date": 1, "has_tags": False}
        return {"type": "photo", "photo": about | {"sizes": sizes}}

    def forwarded(self, text, author=99):
        return {"conversation_message_id": 1, "from_id": author, "date": 1, "text": text}

    async def upload(self, content, name="list.csv"):
        return await self.send(attachments=[self.file(content, name)])

    async def photograph(self, content, caption=""):
        """Returns the answer, which has taken the place of the notice that the photo is being read."""
        await self.send(caption, attachments=[self.photo(content)])
        self.last = self.replies[-1]
        return self.last

    async def _press(self, action, on):
        return await self.push(action, on) or self.vk.messages[self.id].get(on.id)

    def post_press(self, payload, on):
        press = uuid.uuid4().hex
        self.vk.presses[press] = self.id
        about = {"user_id": self.id, "peer_id": self.id, "event_id": press, "conversation_message_id": on.id}
        self.vk.put("message_event", about | {"payload": json.loads(payload)})
        return press

    async def push(self, action, on):
        assert action["type"] in self.client["button_actions"]
        if action["type"] == "text":
            return await self.send(action["label"], payload=action["payload"])
        press = self.post_press(action["payload"], on)
        reply = await self._answered(len(self.vk.shown[self.id]))
        await until(lambda: press in self.vk.toasts)
        self.toast = self.vk.toasts[press]
        return reply
