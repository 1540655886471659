"""The conversation in a terminal or a pipe. A line is answered before the next is read, so nothing has to wait."""

import asyncio
import logging
import re
import uuid
from contextlib import closing
from pathlib import Path

from signbot.console import ProgressBar, read_file, write_new
from signbot.dialog.conversation import Dialog
from signbot.errors import StorageError
from signbot.events import Button, Event, Press, Reply, Sender, Text, Upload
from signbot.language import Translator, translator
from signbot.store.database import Database

_log = logging.getLogger(__name__)
_SOURCE = "terminal"


class Terminal:
    def __init__(self, db: Database, sender: Sender, site: str) -> None:
        self._db, self._sender, self._dialog = db, sender, Dialog(db, site)
        self._buttons: list[Button] = []
        self._last_message: str | None = None

    async def translator(self) -> Translator:
        async with self._db.transaction():
            return translator(await self._dialog.language(self._sender))

    async def take(self, line: str) -> None:
        event = self._event(line)
        if isinstance(event, str):
            print((await self.translator()).plain(event, text=line[:80]), end="\n\n")
            return
        try:
            with closing(ProgressBar()) as bar:
                async with self._db.transaction(synced=True):
                    replies = await self._dialog.respond(self._sender, event, bar)
            await self._db.wipe_log()
            self._show(replies)
        except StorageError as error:
            print((await self.translator()).plain(f"database-{error.cause}"), end="\n\n")
        except BrokenPipeError:
            raise
        except Exception:
            _log.exception("The message could not be handled.")
            print((await self.translator()).plain("failure"), end="\n\n")

    def _event(self, line: str) -> Event | str:
        """An event, or the message that says why there is none."""
        if press := re.fullmatch(r"[#№] ?([0-9]{1,4})", line.strip()):
            return (
                Press(self._buttons[int(press[1]) - 1].data)
                if 0 < int(press[1]) <= len(self._buttons)
                else "chat-no-button"
            )
        if line.startswith("#edit "):
            return Text(line.removeprefix("#edit "), self._last_message, edited=True, source=_SOURCE)
        if sent := re.fullmatch(r"(?:(/table) +)?(?:#file +|@)(.+)", line.strip()):
            path = Path(sent[2].strip("'\"")).expanduser()
            try:
                size = path.stat().st_size
            except (OSError, ValueError):
                return "chat-no-file"
            return Upload(path.name, size, lambda: asyncio.to_thread(read_file, path), sent[1] or "")
        self._last_message = uuid.uuid4().hex
        return Text(line, self._last_message, source=_SOURCE)

    def _show(self, replies: list[Reply]) -> None:
        for reply in replies:
            if reply.toast:
                print(f"({reply.toast})")
            if reply.text:
                print(str(reply.text))
            for words in reply.keyboard:
                print(" ".join(f"‹{word}›" for word in words))
            if reply.document:
                print(f"📎 {write_new(reply.document.name, reply.document.content)}")
            if reply.buttons:
                self._buttons = []
            for row in reply.buttons:
                print(" ".join(f"[#{number} {one.label}]" for number, one in enumerate(row, len(self._buttons) + 1)))
                self._buttons += row
        print(flush=True)
