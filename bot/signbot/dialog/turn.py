"""Everything that a handler has at hand while it answers one event."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar, TypeVarTuple

from authorsign import Table
from authorsign.lookup import Practice, covers, edition_named
from authorsign.text import fold
from signbot.dialog.buttons import Verb
from signbot.dialog.events import Progress, Sender
from signbot.errors import RefusalError
from signbot.jobs import Jobs
from signbot.language import Translator, language_for, translator
from signbot.records import Record, State, User
from signbot.store import books, classes, handles, tables
from signbot.store.database import Database

_T = TypeVar("_T")
_Arguments = TypeVarTuple("_Arguments")
_ROWS_CACHED = 40_000


@dataclass
class Services:
    db: Database
    jobs: Jobs = field(default_factory=Jobs)
    tables: dict[tuple[int, ...], Table] = field(default_factory=dict)


@dataclass(slots=True)
class Turn:
    services: Services
    sender: Sender
    user: User
    table_ids: dict[str, int]
    progress: Progress | None = None
    origin: str | None = None
    forgotten: bool = False

    @property
    def db(self) -> Database:
        return self.services.db

    @property
    def t(self) -> Translator:
        return translator(self.user.language or language_for(self.sender.language))

    def ask(self, verb: Verb[*_Arguments], *arguments: *_Arguments, minutes: int = 15) -> None:
        """Lets the next message answer a question. It lapses, so that tomorrow's book is not taken for the answer."""
        self.user.prompt = verb.data(*arguments)
        self.user.prompt_until = int(time.time()) + 60 * minutes

    async def practice(self, edition: str | None = None) -> Practice:
        edition = edition or self.user.edition
        aliases = {fold(name): filed for name, filed in self.user.aliases.items()}
        return Practice(edition_named(edition), await self._table(edition), self.user.personal_zero, aliases)

    async def _table(self, edition: str) -> Table | None:
        """The own table for an edition. A Latin table serves every edition, whichever it was loaded for."""
        if not self.table_ids:
            return None
        own = self.table_ids.get(edition, 0)
        key, cache = (own, *sorted(self.table_ids.values())), self.services.tables
        table = cache.pop(key, None)
        if table is None:
            table = Table(await tables.rows(self.db, own) if own else ())
            for other in reversed(key[1:]):
                if other != own and not covers(table, latin=True):
                    table = Table(
                        [*table.rows, *(row for row in await tables.rows(self.db, other) if row.letter.isascii())]
                    )
        cache[key] = table
        while len(cache) > 1 and sum(len(cached.rows) + 100 for cached in cache.values()) > _ROWS_CACHED:
            del cache[next(iter(cache))]
        return table

    async def book(self, book_id: int, removed_too: bool = False) -> Record:
        record = await books.get(self.db, self.user.id, book_id)
        if record is None:
            raise RefusalError
        if record.state is State.REMOVED and not removed_too:
            raise RefusalError("toast-removed")
        return record

    async def stored_book(self, book_id: int) -> Record:
        record = await self.book(book_id)
        if record.state is not State.STORED:
            raise RefusalError("toast-not-stored")
        return record

    async def shelf(self, class_id: int) -> classes.Shelf:
        shelf = await classes.get(self.db, self.user.id, class_id)
        if shelf is None:
            raise RefusalError
        return shelf

    async def handle(self, kind: str, handle: int) -> Any:
        data = await handles.data(self.db, self.user.id, kind, handle)
        if data is None:
            raise RefusalError
        return data

    async def run(self, job: Callable[..., _T], *arguments: object) -> _T:
        """Runs long work in another process while others use the database. Write only after it."""

        async def report(stage: str, done: int, total: int) -> None:
            if self.progress:
                await self.progress(self.t.plain(f"stage-{stage}"), done, total)

        async with self.db.paused():
            return await self.services.jobs.run(job, arguments, report)
