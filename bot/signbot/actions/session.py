"""The member on whose behalf an action runs: her library, its lock, and what is to be saved."""

import asyncio
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar, TypeVarTuple

from authorsign.classes import Shelves
from authorsign.lookup import BY_LANGUAGE, DEFAULT, SigningRules, edition_named
from signbot.accession import number_key
from signbot.actions.locks import LibraryLocks
from signbot.errors import RefusalError
from signbot.events import Sender, ShownProgress
from signbot.jobs import FOR_A_PHOTO, Jobs
from signbot.language import language_for
from signbot.library.book_cache import required
from signbot.library.books import LIVE
from signbot.library.signing_rules import TableCache, rules_of
from signbot.library.writer import ChangeWriter
from signbot.quota import Quota
from signbot.records import Library, Member, Record, State
from signbot.stocktake.catalogue import Catalogue
from signbot.store import books, class_queries, handles, members, people
from signbot.store.database import Database
from signbot.store.upkeep import HOUR, VISIT_KEPT

_T = TypeVar("_T")
_Arguments = TypeVarTuple("_Arguments")
_GUESSES, _GUESSES_SECONDS = 5, 15 * 60
_SECTION_SECONDS = 2 * HOUR
"""It lapses, lest tomorrow's books go to today's class."""
_SEEN_WITHIN_SECONDS = 60
"""To note every use would add a write to each message."""
_BESIDE_A_LIST = 4
"""An arrow either way, and two buttons of the list's own."""


class Notice(NamedTuple):
    """An outcome that its code and a few values say all of."""

    code: str
    values: Mapping[str, str | int] = {}


@dataclass
class Services:
    db: Database
    site: str
    """The web page's address, if there is one."""
    is_page_closed: bool
    jobs: Jobs = field(default_factory=Jobs)
    photo_jobs: Jobs = field(default_factory=lambda: Jobs(FOR_A_PHOTO))
    """Apart, so that a photo does not wait behind a catalogue."""
    tables: TableCache = field(default_factory=dict)
    catalogues: dict[int, tuple[int, Catalogue]] = field(default_factory=dict)
    """By library, the least recently used first. Each is as of a change."""
    locks: LibraryLocks = field(default_factory=LibraryLocks)
    guesses: Quota = field(default_factory=lambda: Quota(_GUESSES, _GUESSES_SECONDS))
    """Wrong codes, by account."""


async def visitor_of(db: Database, sender: Sender) -> members.Visitor:
    """It leaves no trace, even of a newcomer."""
    first_edition = BY_LANGUAGE.get(language_for(sender.language), DEFAULT)
    return await members.load(db, sender.channel, sender.id, first_edition)


async def note_visit(db: Database, sender: Sender, visitor: members.Visitor) -> None:
    if visitor.seen and visitor.seen < (now := int(time.time())) - _SEEN_WITHIN_SECONDS:
        await people.note_seen(db, sender.channel, sender.id, now)


async def admit(db: Database, sender: Sender) -> members.Visitor:
    visitor, now = await visitor_of(db, sender), int(time.time())
    member = visitor.member
    is_visiting = bool(member.visit_until) if member.id else sender.anonymous
    if not member.id:
        await members.register(db, member, visitor.library)
        await people.add_account(db, member.id, people.Account(sender.channel, sender.id, sender.device, now, now))
    await note_visit(db, sender, visitor)
    if is_visiting and member.visit_until < now + VISIT_KEPT - HOUR:
        member.visit_until = now + VISIT_KEPT
        await members.save_member(db, member)
    await db.commit()
    return visitor


@dataclass(slots=True)
class Session:
    """An action runs inside one transaction. Others use the database during its long work, until it has written."""

    services: Services
    sender: Sender
    stored: members.Visitor
    """The member and her library as the database has them. Actions change the two copies below."""
    progress: ShownProgress | None = None
    """It is given the code of each stage."""
    held: ExitStack = field(default_factory=ExitStack)
    member: Member = field(init=False)
    library: Library = field(init=False)
    writer: ChangeWriter = field(init=False)

    def __post_init__(self) -> None:
        self._work_on_copies()

    def _work_on_copies(self) -> None:
        self.member, self.library = copy(self.stored.member), copy(self.stored.library)
        self.member.zone = self.sender.zone or self.member.zone
        self.writer = ChangeWriter(
            self.db, self.library, self.member.id, self.services.tables, self.run, self.stored.is_disconnected
        )

    def lock_library(self) -> None:
        """Keeps others out of it until the event is answered. Raises `InUseError` if somebody is in it."""
        self.held.enter_context(self.services.locks.on(self.library.id))

    async def of_another(self, member_id: int) -> "Session":
        """A session in another member's library, which this one then locks too."""
        visitor = await members.load_member(self.db, member_id)
        other = Session(self.services, self.sender, visitor, self.progress, self.held)
        if other.library.id != self.library.id:
            other.lock_library()
        return other

    async def become(self, member_id: int) -> None:
        """Goes on as that member, once the sender or her library has been changed in the database."""
        self.stored = await members.load_member(self.db, member_id)
        self._work_on_copies()

    async def save(self) -> None:
        if self.library != self.stored.library or self.member.language:
            self.member.visit_until = 0  # to lose her choice of tables unawares would give her wrong signs
        if self.member != self.stored.member:
            await members.save_member(self.db, self.member)
        if self.library != self.stored.library:
            await members.save_library(self.db, self.library)

    async def end_disconnection(self) -> None:
        await people.unmark_disconnected(self.db, self.sender.channel, self.sender.id)
        self.stored = self.stored._replace(is_disconnected=False)

    def comes_through(self, account: people.Account) -> bool:
        return (account.channel, account.user) == (self.sender.channel, self.sender.id)

    @property
    def db(self) -> Database:
        return self.services.db

    @property
    def needs_an_invitation(self) -> bool:
        """Outside a library this account is not served at all."""
        return self.sender.anonymous and self.services.is_page_closed

    @property
    def language(self) -> str:
        return self.member.language or language_for(self.sender.language)

    @property
    def section(self) -> str | None:
        """The class of the books that name none."""
        return self.member.section if self.sender.private and self.member.section_until > time.time() else None

    def set_section(self, label: str | None) -> None:
        self.member.section = label or ""
        self.member.section_until = 0 if label is None else int(time.time()) + _SECTION_SECONDS

    def page_size(self, usual: int) -> int:
        """For a list with a button for each item, so that its arrows stay in sight."""
        keypad = self.sender.keypad
        return min(usual, keypad.in_all - _BESIDE_A_LIST) if keypad else usual

    async def rules(self, edition: str | None = None) -> SigningRules:
        return await rules_of(self.db, self.library, edition or self.library.edition, self.services.tables)

    async def books(self, ids: Sequence[int]) -> list[Record]:
        """Those that are stored or looked up, the oldest first."""
        found = await books.with_ids(self.db, self.library.id, list(ids)) if ids else []
        return sorted((record for record in found if record.state in LIVE), key=lambda one: one.id)

    async def book(self, book_id: int, *states: State) -> Record:
        """Refuses a book that is in none of the `states`, which are by default those of one that is not removed."""
        found = await books.with_ids(self.db, self.library.id, [book_id])
        return required(found[0] if found else None, *states or LIVE)

    async def holders(self, numbers: Iterable[str]) -> dict[str, Record]:
        """By the keys of those of these inventory numbers that the library has: each one's book."""
        keys = list(map(number_key, numbers))
        ids = await books.holders(self.db, self.library.id, keys) if keys else {}
        found = await books.with_ids(self.db, self.library.id, list(ids.values())) if ids else []
        by_id = {record.id: record for record in found}
        return {key: by_id[book_id] for key, book_id in ids.items()}

    async def class_with_id(self, class_id: int) -> class_queries.StoredClass:
        return _there(await class_queries.get(self.db, self.library.id, class_id))

    async def class_named(self, label: str) -> class_queries.StoredClass | None:
        return await class_queries.named(self.db, self.library.id, label)

    async def shelves(self) -> Shelves:
        """A group is answered as if the library were empty."""
        edition = edition_named(self.library.edition)
        return Shelves(edition, await class_queries.sizes(self.db, self.library.id) if self.sender.private else {})

    async def recent_classes(self) -> list[tuple[int, str]]:
        return await class_queries.recent(self.db, self.library.id, 4) if self.sender.private else []

    async def keep(self, kind: str, data: object) -> int:
        """Returns a handle, by which a button can name what does not fit in it."""
        return await handles.add(self.db, self.member.id, kind, data)

    async def kept(self, kind: str, handle: int) -> Any:
        return _there(await handles.data(self.db, self.member.id, kind, handle))

    async def run(self, job: Callable[..., _T], *arguments: object) -> _T:
        """Runs long work in another process while others use the database."""
        async with self.db.released():
            return await self.services.jobs.run(job, arguments, self._report)

    async def run_on_a_photo(self, job: Callable[..., _T], *arguments: object) -> _T:
        async with self.db.released():
            if self.progress:
                await self.progress("photo", 0, 0, at_once=True)
            return await self.services.photo_jobs.run(job, arguments, self._report)

    async def in_thread(self, work: Callable[[*_Arguments], _T], *arguments: *_Arguments) -> _T:
        """For work that is slow only the first time, and keeps what it has loaded."""
        async with self.db.released():
            return await asyncio.to_thread(work, *arguments)

    async def _report(self, stage: str, done: int, total: int) -> None:
        if self.progress:
            await self.progress(stage, done, total)


def _there(found: _T | None) -> _T:
    if found is None:
        raise RefusalError
    return found
