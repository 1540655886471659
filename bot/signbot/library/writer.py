"""Runs an operation on a library's books and writes its result, holding up no other library.

An operation only reads the database, so one that turns out long is simply run again, in a job. A long result is written
a pack at a time with others' turns between. It counts once its last pack is committed, together with the reply; until
then its journal takes it back.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, Concatenate, ParamSpec, TypeVar

from signbot.jobs import Jobs, Progress, Tick
from signbot.library.book_cache import TooLongError
from signbot.library.draft import Draft
from signbot.library.journal import Journal, read_journal
from signbot.library.plan import Change, Pack, Plan, plan_of
from signbot.library.signing_rules import TableCache
from signbot.library.twins import offers_of
from signbot.records import Library
from signbot.store import changes, writes
from signbot.store.changes import Stage
from signbot.store.database import Database, StorageError, open_database

Arguments = ParamSpec("Arguments")
_T = TypeVar("_T")
Operation = Callable[Concatenate[Draft, Arguments], Awaitable[_T]]

BUDGET = 400
"""How many books an operation may touch in the bot's own process."""
_IDS_FOR_A_JOB = 500_000


class OvertakenError(Exception):
    """Another process changed the library meanwhile. Nothing was written, and the event can be handled again."""


class ChangeWriter:
    """Use it inside a transaction. It may let others in, so call it before anything else is written."""

    def __init__(self, db: Database, library: Library, jobs: Jobs, tables: TableCache, progress: Progress) -> None:
        self._db = db
        self._library = library
        self._jobs = jobs
        self._tables = tables
        self._progress = progress
        self._planned_after: int | None = None

    async def change(
        self, operation: Operation[Arguments, _T], *arguments: Arguments.args, **options: Arguments.kwargs
    ) -> Plan[_T]:
        plan = await self.plan(operation, *arguments, **options)
        await self.write(plan)
        return plan

    async def plan(
        self, operation: Operation[Arguments, _T], *arguments: Arguments.args, **options: Arguments.kwargs
    ) -> Plan[_T]:
        return await self._run(partial(_planned, operation, arguments, options))

    async def rehearse(
        self, operation: Operation[Arguments, _T], *arguments: Arguments.args, **options: Arguments.kwargs
    ) -> Plan[_T]:
        """The result of an operation and the twins that it meets, with nothing to write."""
        return await self._run(partial(_rehearsed, operation, arguments, options))

    async def _run(self, work: Callable[[Draft], Awaitable[Plan[_T]]]) -> Plan[_T]:
        db = self._db
        with suppress(TooLongError):
            return await work(Draft(db, self._library, db.new_id, BUDGET, self._tables))
        self._planned_after = await changes.latest(db, self._library.id)
        arguments = (db.path, self._library, db.new_id(_IDS_FOR_A_JOB), work)
        async with db.paused():
            plan: Plan[_T] = await self._jobs.run(_in_a_job, arguments, self._progress)
        return plan

    async def write(self, plan: Plan[Any]) -> None:
        db, library_id, change_id = self._db, self._library.id, plan.change.id
        if self._planned_after is not None and self._planned_after != await changes.latest(db, library_id):
            raise OvertakenError
        self._planned_after = None
        if len(plan.packs) > 1 and change_id:
            await self._write_in_packs(plan)
        else:
            for pack in plan.unpacked():
                self._write_pack(pack)
                if change_id:
                    changes.add(db, library_id, change_id, Stage.DONE, plan.size, pack.journal)
        if change_id and plan.undoes:
            await changes.mark_undone(db, plan.undoes, change_id)

    async def _write_in_packs(self, plan: Plan[Any]) -> None:
        db, change_id = self._db, plan.change.id
        changes.add(db, self._library.id, change_id, Stage.WRITING, plan.size, Journal([], []).dumps())
        try:
            for done, pack in enumerate(plan.unpacked()):
                await db.commit()
                async with db.paused():
                    await self._progress("storing", done, len(plan.packs))
                if not await changes.add_pack(db, change_id, pack.journal):
                    raise OvertakenError
                self._write_pack(pack)
            await changes.set_stage(db, change_id, Stage.DONE)
        except Exception:
            # Where even this fails, the library's next event does it.
            with suppress(StorageError):
                await self.take_back_unfinished()
            raise

    def _write_pack(self, pack: Pack) -> None:
        writes.use_classes(self._db, self._library.id, pack.classes)
        writes.insert_books(self._db, self._library.id, pack.inserts)
        writes.update_books(self._db, self._library.id, pack.updates)

    async def take_back_unfinished(self) -> None:
        """Leaves the books exactly as they were before a change that was cut short."""
        db, library_id = self._db, self._library.id
        await db.rollback()
        while change_id := await changes.unfinished(db, library_id):
            await changes.set_stage(db, change_id, Stage.ABANDONED)
            while text := await changes.take_last_pack(db, change_id):
                steps = read_journal([text]).steps
                writes.delete_books(db, library_id, [step.book_id for step in steps if step.before is None])
                writes.update_books(db, library_id, [(step.book_id, step.before) for step in steps if step.before])
                await db.give_way()
            await changes.drop(db, change_id)
            await db.commit()


async def _planned(
    operation: Callable[..., Awaitable[_T]], arguments: tuple[Any, ...], options: dict[str, Any], draft: Draft
) -> Plan[_T]:
    return plan_of(draft, await operation(draft, *arguments, **options))


async def _rehearsed(
    operation: Callable[..., Awaitable[_T]], arguments: tuple[Any, ...], options: dict[str, Any], draft: Draft
) -> Plan[_T]:
    result = await operation(draft, *arguments, **options)
    return Plan(result, Change(twins=len(draft.twins), offers=offers_of(draft)))


def _in_a_job(
    tick: Tick, path: Path, library: Library, first_id: int, work: Callable[[Draft], Awaitable[Plan[_T]]]
) -> Plan[_T]:
    async def run() -> Plan[_T]:
        async with open_database(path, read_only=True) as db:
            return await work(Draft(db, library, count(first_id).__next__, tick=tick))

    return asyncio.run(run())
