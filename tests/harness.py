"""The real bot, in this process or as its own, and the librarians who talk to it."""

import asyncio
import os
import sqlite3
import subprocess
import sys
import time
import uuid
from contextlib import closing
from dataclasses import replace
from operator import methodcaller
from pathlib import Path

from signbot.cli.serve import channels_of
from signbot.config import Config
from signbot.delivery.service import serve
from signbot.delivery.waits import Waits
from tests.loopback import BOT, TOKEN
from tests.ports import free_port

COMMAND = str(Path(sys.executable).with_name("authorsign"))
NOWHERE = "http://127.0.0.1:9"
MOST_PAGES = 10
QUICK = Waits(retry=0.01, longest=0.05, call=10, poll=1, upkeep=0.3, progress=60, press=60, stop=5)


async def until(condition, seconds=120):
    """The longer it has waited, the less often it looks, since looking takes the processor from the work."""
    start = time.monotonic()
    while not (result := condition()):
        waited = time.monotonic() - start
        assert waited < seconds, "it never happened"
        await asyncio.sleep(min(0.004 + waited / 5, 0.05))
    return result


def query(path, sql, *values):
    with closing(sqlite3.connect(path, timeout=10)) as connection, connection:
        return connection.execute(sql, values).fetchall()


def stored_books(path, columns, user_id=1):
    sql = f"""SELECT {columns} FROM accounts a JOIN members m ON m.id = a.member_id
        JOIN books b ON b.library_id = m.library_id JOIN classes c ON c.id = b.class_id
        WHERE a.user = ? AND state = 1 ORDER BY b.id"""
    return query(path, sql, user_id)


def miscounted_classes(path):
    """Those whose own counts are not what their books add up to."""
    sql = """SELECT label FROM classes c
        WHERE (books, colliding, doubts, unprinted, written_off, labels, unprinted_labels) != (
            SELECT total(state = 1), total(collides), total(doubtful AND state = 1), total(printed < copies),
                total(stock LIKE '%"written_off"%'), total(copies), total(copies - printed)
            FROM books WHERE class_id = c.id AND state IN (1, 3))"""
    return query(path, sql)


def everything_on_disk(path):
    """The database with its write-ahead log, free pages and all."""
    return b"".join(file.read_bytes() for file in path.parent.glob(f"{path.name}*"))


def webhook():
    """The settings for one."""
    port = free_port()
    return {"webhook_url": f"http://127.0.0.1:{port}/hook", "webhook_port": port, "webhook_secret": "a-secret"}


def environment(**settings):
    """No setting of the developer's gets through, and the default address is one where nothing listens."""
    inherited = {
        name: value for name, value in os.environ.items() if not name.startswith(("AUTHORSIGN_", "LC_", "LANG"))
    }
    settings = {"api_url": NOWHERE, "vk_api_url": NOWHERE, **settings}
    return inherited | {f"AUTHORSIGN_{name.upper()}": str(value) for name, value in settings.items()}


def run(*arguments, cwd, stdin="", **settings):
    """Runs the installed command."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run(
        [COMMAND, *map(str, arguments)],
        input=data,
        capture_output=True,
        cwd=cwd,
        env=environment(**settings),
        timeout=120,
    )
    return subprocess.CompletedProcess(arguments, done.returncode, done.stdout.decode(), done.stderr.decode())


def forget_heartbeats(config):
    """Each comes back when its channel is ready."""
    heartbeats = [config.heartbeat(channel) for channel in config.channels]
    for heartbeat in heartbeats:
        heartbeat.unlink(missing_ok=True)
    return heartbeats


class Bot:
    """The whole application, in this process."""

    def __init__(self, api, folder):
        self.api = api
        self.db = folder / "authorsign.db"
        self.task = None

    async def start(self, waits=QUICK, ready=True, **settings):
        config = replace(Config(TOKEN, self.db, self.api.url, rate_limit=0, vk_api_url=NOWHERE), **settings)
        heartbeats = forget_heartbeats(config)
        self._stop = asyncio.Event()
        self.task = asyncio.create_task(serve(config, channels_of(config), self._stop, waits))
        if ready:
            await until(lambda: all(map(Path.exists, heartbeats)) or self.task.done())
        return self

    async def stop(self):
        if self.task:
            task, self.task = self.task, None
            self._stop.set()
            await task

    async def restart(self, **settings):
        await self.stop()
        await self.start(**settings)

    def user(self, user_id=1, language="ru", group=None):
        return Librarian(self, user_id, language, group)

    def stored(self, user_id=1):
        """Class, sign and title of each stored book, oldest first."""
        return self.books("label, sign, title", user_id)

    def books(self, columns, user_id=1):
        return stored_books(self.db, columns, user_id)

    async def finished(self, update):
        sql = "SELECT 1 FROM inbox WHERE update_id = ? AND state != 'open'"
        await until(lambda: update in self.api.withheld or query(self.db, sql, update["update_id"]))


class Process(Bot):
    """`authorsign serve` as a process of its own."""

    command = (COMMAND, "serve")

    async def start(self, ready=True, **settings):
        self.log = self.db.with_name("log.txt")
        settings = {"token": TOKEN, "api_url": self.api.url, "db": self.db, "rate_limit": 0, **settings}
        switches = {name: settings[name] for name in ("token", "vk_token", "web_port") if name in settings}
        heartbeats = forget_heartbeats(Config(db=self.db, **switches))
        with self.log.open("ab") as log:
            self.task = subprocess.Popen(self.command, cwd=self.db.parent, env=environment(**settings), stderr=log)
        if ready:
            await until(lambda: all(map(Path.exists, heartbeats)) or self.task.poll() is not None)
            assert self.task.poll() is None, self.log.read_text()
        return self

    async def stop(self, signal=9):
        if self.task:
            task, self.task = self.task, None
            task.send_signal(signal)
            return await asyncio.to_thread(task.wait, 30)
        return None


class User:
    """Each action waits until the bot has done with it, and returns the first message that it made or changed."""

    replies, last, toast, sent = (), None, None, None

    @property
    def document(self):
        return next(reply.document for reply in self.replies if reply.document)

    def _got(self, replies):
        self.replies = replies
        self.last = replies[0] if replies else self.last
        return replies[0] if replies else None

    async def say(self, *texts):
        for text in texts:
            reply = await self._say(text)
        return reply

    async def press(self, *actions, on=None):
        """Presses the button that does each in turn, the first under `on` and the rest under the last reply.

        See `tests/buttons.py` for how an action is written.
        """
        for action in actions:
            page = await self._page_where(methodcaller("has", action), on or self.last)
            reply, on = await self._press(page.button(action), page), None
        return reply

    async def tap(self, label):
        """For a transcript, which names a button by its words."""
        page = await self._page_where(lambda page: any(label in text for text in page.buttons), self.last)
        return await self._press(page.labelled(label), page)

    async def _page_where(self, is_in_sight, message):
        """Where a channel shows only a few buttons, she looks among the others."""
        for _ in range(MOST_PAGES):
            if is_in_sight(message) or not message.has("otherbuttons"):
                break
            message = await self._press(message.button("otherbuttons"), message)
        return message


class Librarian(User):
    """In Telegram."""

    def __init__(self, bot, user_id, language, group):
        self.bot, self.api, self.id, self.language, self.group = bot, bot.api, user_id, language, group
        self.chat = group or user_id

    def message(self, **content):
        return self.api.message_from(self.id, self.group, self.language, **content)

    def post(self, text):
        """Sends without waiting."""
        self.sent = self.message(text=text)
        return self.api.put(message=self.sent)

    @property
    def seen(self):
        return [message.text for message in self.api.shown[self.chat]]

    @property
    def screen(self):
        """The bot's messages, as the chat stands now."""
        return [message for message in self.api.messages.values() if message.chat == self.chat]

    async def _await(self, put):
        before = len(self.api.shown[self.chat])
        await self.bot.finished(put())
        return self._got(self.api.shown[self.chat][before:])

    async def _say(self, text):
        return await self._await(lambda: self.post(text))

    async def send(self, **content):
        return await self._await(lambda: self.api.put(message=self.message(**content)))

    async def edit(self, text, message=None):
        edited = (message or self.sent) | {"text": text, "edit_date": int(time.time())}
        return await self._await(lambda: self.api.put(edited_message=edited))

    def attachment(self, content, name):
        file_id = uuid.uuid4().hex
        self.api.files[file_id] = content.encode() if isinstance(content, str) else content
        return {
            "file_id": file_id,
            "file_unique_id": file_id,
            "file_name": name,
            "file_size": len(self.api.files[file_id]),
        }

    async def upload(self, content, name="list.csv", **more):
        return await self.send(document=self.attachment(content, name), **more)

    def photo_message(self, content, **more):
        """As Telegram sends it: a thumbnail and the full size."""
        sizes = [(b"thumbnail", 68, 90), (content, 960, 1280)]
        photo = [self.attachment(data, None) | {"width": width, "height": height} for data, width, height in sizes]
        return self.message(photo=photo, **more)

    async def photograph(self, content, **more):
        """Returns the answer, which has taken the place of the notice that the photo is being read."""
        await self._await(lambda: self.api.put(message=self.photo_message(content, **more)))
        self.last = self.replies[-1]
        return self.last

    async def _press(self, data, on):
        return await self.forge(data, on) or self.api.messages.get(on.id)

    def callback(self, data, on, inaccessible=False):
        about = self.message()
        message = {"message_id": on.id, "date": 0 if inaccessible else about["date"], "chat": about["chat"]}
        message |= {} if inaccessible else {"from": BOT, "text": on.text}
        return {"id": uuid.uuid4().hex, "from": about["from"], "chat_instance": "1", "message": message, "data": data}

    async def forge(self, data, on=None, inaccessible=False):
        callback = self.callback(data, on or self.last, inaccessible)
        reply = await self._await(lambda: self.api.put(callback_query=callback))
        await until(lambda: callback["id"] in self.api.toasts)
        self.toast = self.api.toasts[callback["id"]]
        return reply

    async def ask_inline(self, text):
        asked = uuid.uuid4().hex
        self.api.put(inline_query={"id": asked, "from": self.message()["from"], "query": text, "offset": ""})
        return await until(lambda: self.api.inline_answers.get(asked))
