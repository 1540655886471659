"""Plans an operation on a library's books, which only reads, and writes the plan in the transaction at hand."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, TypeVar, TypeVarTuple

from signbot.errors import RefusalError
from signbot.jobs import Tick
from signbot.library.draft import Draft
from signbot.library.plan import Plan, plan_of, rehearsal_of
from signbot.library.signing_rules import TableCache
from signbot.records import Library
from signbot.store import changes, writes
from signbot.store.database import Database, open_database

Arguments = TypeVarTuple("Arguments")
_T = TypeVar("_T")
Operation = Callable[[Draft, *Arguments], Awaitable[_T]]
_Finish = Callable[[Draft, _T], Awaitable[Plan[_T]]]

FEW = 30
"""Work on more books than this is planned in a job, while others use the database."""
_IDS_FOR_A_JOB = 500_000


class OvertakenError(Exception):
    """Another process changed the library meanwhile. Nothing was written, and the event can be handled again."""


@dataclass(frozen=True)
class ChangeWriter:
    db: Database
    library: Library
    member_id: int
    tables: TableCache
    run_job: Callable[..., Awaitable[Any]]
    is_disconnected: bool = False
    """Her device has lost its library, and must not store books in a new one unawares."""
    in_a_job: bool = False

    def for_books(self, books: int) -> "ChangeWriter":
        return replace(self, in_a_job=books > FEW)

    def for_a_file(self) -> "ChangeWriter":
        """To read a file or to make one is a job whatever its size: even a small one may crash its reader."""
        return replace(self, in_a_job=True)

    async def change(self, operation: Operation[*Arguments, _T], *arguments: *Arguments) -> Plan[_T]:
        plan = await self.plan(operation, *arguments)
        await self.write(plan)
        return plan

    async def plan(self, operation: Operation[*Arguments, _T], *arguments: *Arguments) -> Plan[_T]:
        return await self._run(partial(_planned, plan_of, operation, arguments))

    async def rehearse(self, operation: Operation[*Arguments, _T], *arguments: *Arguments) -> Plan[_T]:
        """The result of an operation and the twins that it meets, with nothing to write."""
        return await self._run(partial(_planned, rehearsal_of, operation, arguments))

    async def _run(self, work: Callable[[Draft], Awaitable[Plan[_T]]]) -> Plan[_T]:
        db = self.db
        if not self.in_a_job:
            return await work(Draft(db, self.library, db.new_id, self.member_id, self.tables))
        latest, first_id = await changes.latest(db, self.library.id), db.new_id(_IDS_FOR_A_JOB)
        plan: Plan[_T] = await self.run_job(_in_a_job, db.path.resolve(), self.library, first_id, self.member_id, work)
        return replace(plan, planned_after=latest)

    async def write(self, plan: Plan[Any]) -> None:
        db, library, change_id = self.db, self.library, plan.change.id
        if plan.planned_after is not None and plan.planned_after != await changes.latest(db, library.id):
            raise OvertakenError
        if self.is_disconnected and plan.change.added:
            raise RefusalError("toast-disconnected")
        if plan.writes:
            await writes.write(db, library.id, plan.writes)
            library.last_number = plan.last_number
        if change_id:
            await changes.add(db, library.id, change_id, plan.size, plan.journal)
        if change_id and plan.undoes:
            await changes.mark_undone(db, plan.undoes, change_id)


async def _planned(finish: _Finish[_T], operation: Callable[..., Any], arguments: Any, draft: Draft) -> Plan[_T]:
    return await finish(draft, await operation(draft, *arguments))


def _in_a_job(
    tick: Tick, path: Path, library: Library, first_id: int, member_id: int, work: Callable[[Draft], Awaitable[_T]]
) -> _T:
    async def run() -> _T:
        async with open_database(path, read_only=True) as db, db.transaction():
            return await work(Draft(db, library, count(first_id).__next__, member_id, tick=tick))

    return asyncio.run(run())
