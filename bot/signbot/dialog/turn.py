"""Everything that a handler has at hand while it answers one event."""

import asyncio
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from copy import copy
from dataclasses import dataclass, field
from typing import Any, TypeVar, TypeVarTuple

from authorsign.lookup import SigningRules
from signbot.dialog.buttons import Verb
from signbot.dialog.locks import LibraryLocks
from signbot.errors import RefusalError
from signbot.events import Document, Sender, ShownProgress
from signbot.jobs import FOR_A_PHOTO, Jobs
from signbot.language import Translator, language_for, translator
from signbot.library.book_cache import required
from signbot.library.signing_rules import TableCache, rules_of
from signbot.library.writer import ChangeWriter
from signbot.quota import Quota
from signbot.records import Library, Member, MessageLine, RecentContext, Record, State
from signbot.store import blobs, books, classes, handles, members
from signbot.store.database import Database
from signbot.store.people import Account

_T = TypeVar("_T")
_Arguments = TypeVarTuple("_Arguments")
QUESTION_MINUTES = 15
_GUESSES = 5


@dataclass
class Services:
    db: Database
    site: str
    """The web page's address, if there is one."""
    jobs: Jobs = field(default_factory=Jobs)
    photo_jobs: Jobs = field(default_factory=lambda: Jobs(FOR_A_PHOTO))
    """Apart, so that a photo does not wait behind a catalogue."""
    tables: TableCache = field(default_factory=dict)
    locks: LibraryLocks = field(default_factory=LibraryLocks)
    guesses: Quota = field(default_factory=lambda: Quota(_GUESSES, 60 * QUESTION_MINUTES))
    """Wrong codes, by account."""


@dataclass(slots=True)
class Turn:
    """A handler runs inside one transaction. Whatever may let others in must come before its first write.

    That is `run`, `in_thread`, `document`, `db.read_connection`, and every call of the `writer`.
    """

    services: Services
    sender: Sender
    stored: members.Visitor
    """The member and her library as the database has them. Handlers change the two copies below."""
    progress: ShownProgress | None = None
    held: ExitStack = field(default_factory=ExitStack)
    member: Member = field(init=False)
    library: Library = field(init=False)
    lines: list[MessageLine] = field(default_factory=list)
    """The books of the message in hand, to be remembered for when it is edited."""
    answered: str = ""
    """The question that it has answered, which an edit of it answers anew."""
    recent: RecentContext = field(default_factory=RecentContext)
    shown: Sequence[int] | None = None
    """The books that the reply is about, if it is about any."""
    small_talk: bool = False
    """The reply changes no subject, so her next words still refer to the one before it."""
    writer: ChangeWriter = field(init=False)

    def __post_init__(self) -> None:
        self._work_on_copies()

    def _work_on_copies(self) -> None:
        self.member, self.library = copy(self.stored.member), copy(self.stored.library)
        self.writer = ChangeWriter(self.db, self.library, self.services.jobs, self.services.tables, self._report)

    async def hold_library(self) -> None:
        """Keeps others out of it until the event is answered. Raises `InUseError` if somebody is in it."""
        self.held.enter_context(self.services.locks.on(self.library.id))
        if self.stored.interrupted:
            await self.writer.take_back_unfinished()

    async def of_another(self, member_id: int) -> "Turn":
        """A turn in another member's library, which this event then holds too."""
        other = Turn(
            self.services, self.sender, await members.load_member(self.db, member_id), self.progress, self.held
        )
        other.member.language = self.member.language
        if other.library.id != self.library.id:
            await other.hold_library()
        return other

    async def become(self, member_id: int) -> None:
        """Goes on as that member, once the sender or her library has been changed in the database."""
        self.stored, self.recent = await members.load_member(self.db, member_id), RecentContext()
        self._work_on_copies()

    async def save(self) -> None:
        if self.member != self.stored.member:
            members.save_member(self.db, self.member)
        if self.library != self.stored.library:
            await members.save_library(self.db, self.library)

    def comes_through(self, account: Account) -> bool:
        return (account.channel, account.user) == (self.sender.channel, self.sender.id)

    @property
    def db(self) -> Database:
        return self.services.db

    @property
    def t(self) -> Translator:
        return translator(self.member.language or language_for(self.sender.language))

    @property
    def section(self) -> str | None:
        """The class of the books that name none."""
        return self.member.section if self.sender.private and self.member.section_until > time.time() else None

    def ask(self, verb: Verb[*_Arguments], *arguments: *_Arguments, minutes: int = QUESTION_MINUTES) -> None:
        self.await_answer(verb.data(*arguments), minutes)

    def await_answer(self, prompt: str, minutes: int = QUESTION_MINUTES) -> None:
        """Lets this chat's next message answer a question. It lapses, lest tomorrow's book be taken for the answer."""
        self.member.prompt, self.member.prompt_group = prompt, self.sender.group
        self.member.prompt_until = int(time.time()) + 60 * minutes

    def take_prompt(self) -> str:
        """The question that waits in this chat, which from now on waits no more."""
        member = self.member
        if member.prompt_group != self.sender.group:
            return ""
        prompt = member.prompt if member.prompt_until > time.time() else ""
        member.prompt, member.prompt_group, member.prompt_until = "", "", 0
        return prompt

    async def rules(self, edition: str | None = None) -> SigningRules:
        return await rules_of(self.db, self.library, edition or self.library.edition, self.services.tables)

    async def _book(self, book_id: int, *states: State) -> Record:
        found = await books.with_ids(self.db, self.library.id, [book_id])
        self.shown = [book_id]
        return required(found[0] if found else None, *states)

    async def book(self, book_id: int) -> Record:
        return await self._book(book_id, State.STORED, State.LOOKED_UP)

    async def books_in_hand(self) -> list[Record]:
        ids = list(self.recent.books)
        found = await books.with_ids(self.db, self.library.id, ids) if ids else []
        return sorted((record for record in found if record.state is not State.REMOVED), key=lambda one: one.id)

    async def stored_book(self, book_id: int) -> Record:
        return await self._book(book_id, State.STORED)

    async def stored_class(self, class_id: int) -> classes.StoredClass:
        found = await classes.get(self.db, self.library.id, class_id)
        if found is None:
            raise RefusalError
        return found

    async def class_label(self, class_id: int) -> str:
        """0 is the fiction that has no index."""
        return (await self.stored_class(class_id)).label if class_id else ""

    async def handle(self, kind: str, handle: int) -> Any:
        data = await handles.data(self.db, self.member.id, kind, handle)
        if data is None:
            raise RefusalError
        return data

    async def document(self, name: str, content: bytes) -> Document:
        """A file for a reply. A large one is stored now, a piece at a time."""
        if len(content) <= blobs.PIECE:
            return Document(name, content)
        return Document(name, content, await blobs.put(self.db, self.member.id, content))

    async def run(self, job: Callable[..., _T], *arguments: object) -> _T:
        """Runs long work in another process while others use the database."""
        async with self.db.paused():
            return await self.services.jobs.run(job, arguments, self._report)

    async def run_on_a_photo(self, job: Callable[..., _T], *arguments: object) -> _T:
        async with self.db.paused():
            if self.progress:
                await self.progress(self.t.plain("stage-photo"), 0, 0, at_once=True)
            return await self.services.photo_jobs.run(job, arguments, self._report)

    async def in_thread(self, work: Callable[[*_Arguments], _T], *arguments: *_Arguments) -> _T:
        """For work that is slow only the first time, and keeps what it has loaded."""
        async with self.db.paused():
            return await asyncio.to_thread(work, *arguments)

    async def _report(self, stage: str, done: int, total: int) -> None:
        if self.progress:
            await self.progress(self.t.plain(f"stage-{stage}"), done, total)
