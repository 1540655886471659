"""What delivery says itself, outside the dialog."""

import logging
import time
from dataclasses import replace

from signbot.delivery.connector import Address, Connector, Key, Update
from signbot.delivery.retrying import RetryingSender
from signbot.dialog.conversation import Dialog
from signbot.events import Reply, Sender
from signbot.language import language_for, translator
from signbot.richtext import Line, joined
from signbot.store import inbox
from signbot.store.database import Database

_log = logging.getLogger(__name__)


def notice(text: Line) -> Reply:
    """Plain or translated text as a reply."""
    return Reply(joined([text]))


def not_allowed(sender: Sender, listed_as: str) -> Reply:
    return notice(translator(language_for(sender.language))("not-allowed", id=listed_as))


class Notices:
    def __init__(self, db: Database, dialog: Dialog, connector: Connector, retrying: RetryingSender) -> None:
        self._db = db
        self._dialog = dialog
        self._connector = connector
        self._retrying = retrying

    async def tell(self, update: Update, key: str, address: Address | None = None, replaces: Key | None = None) -> None:
        """In a group, only a message known to be meant for the bot gets a notice: its address must be given."""
        address = address or update.private_chat
        if update.sender and address:
            await self.show(address, await self.worded(update.sender, key), replaces)

    async def worded(self, sender: Sender, key: str, **values: str) -> Reply:
        language = language_for(sender.language)
        try:
            async with self._db.transaction():
                language = await self._dialog.language(sender)
        except Exception:
            _log.debug("The user's own language is not to be had.")
        return notice(translator(language)(key, **values))

    async def show(self, address: Address, reply: Reply, replaces: Key | None = None) -> Key | None:
        message = None
        for call in self._connector.calls(address, [reply], replaces):
            _, message = await self._retrying.try_once(call)
        return message


class ProgressMessage:
    """Shows long work in one message that it edits. Short work shows nothing."""

    def __init__(self, db: Database, row: inbox.Pending, notices: Notices, address: Address, gap: float) -> None:
        self._db = db
        self._row = row
        self._notices = notices
        self._address = address
        self._gap = gap
        self._shown = time.monotonic()

    async def __call__(self, stage: str, done: int, total: int, at_once: bool = False) -> None:
        if at_once or time.monotonic() - self._shown >= self._gap:
            percent = 100 * done // total if total else None
            reply = replace(notice(stage if percent is None else f"{stage} {percent}%"), percent=percent)
            message = await self._notices.show(self._address, reply, self._row.progress)
            if message and not self._row.progress:
                self._row.progress = message
                async with self._db.transaction():
                    await inbox.note_progress(self._db, self._row.seq, message)
            self._shown = time.monotonic()
