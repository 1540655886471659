"""Where replies are delivered to: each browser's transcript, and what is kept beside it in memory alone."""

from math import inf

from cachetools import TTLCache

from signbot.codes import concealed
from signbot.connectors.web.wire import CHANNEL, SOURCE
from signbot.delivery.connector import Call, Update
from signbot.events import Document
from signbot.store import blobs, inbox, passes, people
from signbot.store.database import Database
from signbot.store.transcripts import Content, Message, Transcript

_TOAST_SECONDS = 20
_COPY_SECONDS = 300


class Conversations:
    def __init__(self, db: Database) -> None:
        self._db = db
        self.toasts: TTLCache[str, str] = TTLCache(inf, _TOAST_SECONDS)
        self.copies: TTLCache[str, tuple[str, dict[str, bytes]]] = TTLCache(inf, _COPY_SECONDS)
        """By browser: the seal of its library, and the parts of the copy that it is fetching."""
        self._secrets: TTLCache[int, Content] = TTLCache(inf, 60 * passes.MINUTES)
        """By id, the replies whose code or link the transcript does not hold."""

    def transcript(self, user: str) -> Transcript:
        return Transcript(self._db, CHANNEL, user)

    def expire(self) -> None:
        """Frees what is out of date, which a cache does by itself only when it is written to."""
        for cache in (self.toasts, self.copies, self._secrets):
            cache.expire()

    def with_its_secret(self, message: Message) -> Message:
        return message._replace(content=self._secrets.get(message.id) or message.content)

    async def answers(self, user: str, form: str) -> list[Message]:
        """The replies to a screen's form."""
        async with self._db.transaction():
            return list(map(self.with_its_secret, await self.transcript(user).having("form", form)))

    async def show(self, call: Call, document: Document | None) -> int:
        transcript, content, message_id = self.transcript(call["user"]), call["content"], call["id"]
        async with self._db.transaction():
            old = await transcript.get(call["replaces"]) if "replaces" in call else None
            if old and not old.own:
                message_id = old.id
                its_file = {"file": old.content["file"]} if old.blob and not document else {}
                await transcript.replace(message_id, content | its_file, own=False)
            else:
                await transcript.add(message_id, content, own=False)
            if document:
                library_id = await people.library_of(self._db, CHANNEL, call["user"])
                await transcript.attach(message_id, await blobs.put(self._db, library_id, document.content))
            self._secrets.pop(message_id, None)
            if any(concealed(text) != text for text, _ in content.get("spans", ())):
                self._secrets[message_id] = content
        return int(message_id)

    async def keep_upload(self, update: Update, content: bytes) -> None:
        """Until it is answered. Call it in the transaction that takes the update."""
        library_id = await people.library_of(self._db, CHANNEL, update.raw["user"])
        await blobs.check_room(self._db, library_id, len(content))
        await blobs.put(self._db, library_id, content, update.raw["blob"])
        await inbox.attach_upload(self._db, SOURCE, update.id, update.raw["blob"])

    async def drop_upload(self, blob: int) -> None:
        """Call it inside a transaction."""
        await blobs.drop(self._db, blob)

    async def file(self, blob: int) -> bytes:
        async with self._db.transaction():
            return await blobs.read(self._db, blob)
