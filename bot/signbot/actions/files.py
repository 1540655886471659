"""A file of books: it is signed and audited at once, and stored if she wishes. And her books as a file."""

import re
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any, NamedTuple

from authorsign import EDITIONS
from signbot.actions import tables
from signbot.actions.editing import ManyChanged
from signbot.actions.session import Notice, Session
from signbot.errors import FileError, RefusalError
from signbot.events import Document
from signbot.files import export
from signbot.files.audit import Habits
from signbot.files.contents.columns import ROLES, Layout
from signbot.files.contents.decisions import Decision
from signbot.files.formats.recognition import read_own_table
from signbot.files.report import Report, audit_file
from signbot.files.report import Request as Audit
from signbot.library import twins
from signbot.library.draft import Draft
from signbot.library.plan import Change, Plan
from signbot.requests import Export, ImportFile, Request, Step
from signbot.richtext import short
from signbot.store import blobs, books, handles

UPLOAD = "upload"
_FILES_KEPT = 3
_SHEETS_OFFERED = 10
_SUFFIXES = ("xlsx", "csv")


@dataclass(frozen=True, slots=True)
class ReadFile(Request):
    name: str
    content: bytes
    is_a_table: bool
    may_be_a_table: bool


class FileReported(NamedTuple):
    file: int
    report: Report
    change: Change
    table: Document
    has_changed: bool = False


class FileStored(NamedTuple):
    stored: ManyChanged | None
    """None if it had nothing new."""
    edition: str
    home: str | None = None
    table: Document | None = None
    file: int = 0
    left: int = 0
    """How many of its books are still to be stored, after those whose classes were guessed."""


class HomeNeeded(NamedTuple):
    file: int


class Columns(NamedTuple):
    file: int
    layout: Layout
    sheets: dict[str, str]
    role: str = ""
    """The one whose column she is choosing."""


class Exported(NamedTuple):
    books: int
    files: dict[str, Document]


async def export_books(session: Session, request: Export) -> Exported:
    count = await books.count_kept(session.db, session.library.id)
    if not count:
        return Exported(0, {})
    suffixes = [suffix for suffix in _SUFFIXES if suffix in request.formats.lower()] or list(_SUFFIXES)
    contents = await session.run(
        export.export, session.db.path.resolve(), session.library.id, session.language, suffixes
    )
    files = zip(suffixes, contents, strict=True)
    return Exported(count, {suffix: Document(f"books.{suffix}", content) for suffix, content in files})


async def _audit_of(session: Session, content: bytes, about: dict[str, Any]) -> Audit:
    habits = Habits(session.language, about["edition"], {name: await session.rules(name) for name in EDITIONS})
    decided = frozenset(map(Decision, about.get("decided", ())))
    taken = frozenset(about.get("taken", ()))
    return Audit(content, habits, about["chosen"], decided, about.get("home", ""), taken=taken)


async def kept_request(session: Session, handle: int, edition: str = "") -> tuple[Audit, dict[str, Any]]:
    """A file sent earlier. Unless told otherwise, it is signed by the edition of its last report."""
    about = await session.kept(UPLOAD, handle)
    about["edition"] = edition or about["edition"]
    content = await blobs.read(session.db, await handles.blob(session.db, session.member.id, UPLOAD, handle))
    return await _audit_of(session, content, about), about


async def receive(session: Session, request: ReadFile) -> FileReported | tables.TableReviewed:
    db, content = session.db, request.content
    if request.is_a_table or request.may_be_a_table:
        try:
            return await tables.review(session, *await session.run(read_own_table, content))
        except FileError as error:
            # She may have looked at /table and moved on to a list of books.
            if error.code != "no-rows" or request.is_a_table:
                raise
    await blobs.check_room(db, session.library.id, len(content))
    name = short(re.sub(r"[^\w .()-]", "_", PurePath(request.name).stem), 60) or "books"
    about: dict[str, Any] = {"name": name, "chosen": {}, "edition": session.library.edition}
    try:
        audit = replace(await _audit_of(session, content, about), may_ask=True, table="")
        plan = await session.writer.for_a_file().rehearse(audit_file, audit)
    except FileError as error:
        if error.code != "is-table":
            raise
        return await tables.review(session, *await session.run(read_own_table, content))
    table = _signed_table(about, plan.result)
    await handles.keep_latest(db, session.member.id, UPLOAD, _FILES_KEPT - 1)
    handle = await handles.add(db, session.member.id, UPLOAD, about, await blobs.put(db, session.library.id, content))
    return await _reported(session, handle, about, plan, table)


async def import_file(
    session: Session, request: ImportFile
) -> FileReported | FileStored | HomeNeeded | Columns | Notice:
    if request.step is Step.SHOW:
        return await _sign_again(session, request.file, request.decision)
    if request.step is Step.SET:
        return await _columns(session, request)
    if request.step is Step.ASK and request.class_index is None:
        await session.kept(UPLOAD, request.file)
        return HomeNeeded(request.file)
    return await _take_in(session, request)


async def _sign_again(session: Session, handle: int, decision: str = "") -> FileReported:
    """`decision` is one that she has just set for the whole file."""
    audit, about = await kept_request(session, handle, session.library.edition)
    if decision:
        audit = replace(audit, decided=audit.decided - {Decision(decision).opposite} | {Decision(decision)})
        about["decided"] = sorted(audit.decided)
    plan = await session.writer.for_a_file().rehearse(audit_file, replace(audit, table=""))
    return await _reported(session, handle, about, plan, _signed_table(about, plan.result))


def _signed_table(about: dict[str, Any], report: Report) -> Document:
    return Document(f"{about['name']}-signed.{report.table.suffix}", report.table.content)


async def _reported(
    session: Session, handle: int, about: dict[str, Any], plan: Plan[Report], table: Document
) -> FileReported:
    about["layouts"] = {}
    for layout in plan.result.layouts[:_SHEETS_OFFERED]:
        samples = {column: short(sample, 20) for column, sample in layout.samples.items()}
        about["layouts"][str(layout.sheet)] = {"name": layout.name, "roles": layout.roles, "samples": samples}
    await handles.update(session.db, session.member.id, handle, about)
    return FileReported(handle, plan.result, plan.change, table)


async def _take_in(session: Session, request: ImportFile) -> FileStored | FileReported | Notice:
    """Stores the books as the report showed them. Where no report is named, the table of what is stored comes too."""
    (audit, about), home = await kept_request(session, request.file), request.class_index
    if home is not None and about.get("home", home) != home:
        # A second answer must not store the books a second time, in another class.
        earlier = (await session.writer.for_a_file().rehearse(audit_file, audit)).result
        if earlier.counts["known"] and not earlier.counts["fresh"]:
            return Notice("take-stored-already", {"label": about["home"]})
    audit = replace(audit, home=audit.home if home is None else home, printed=about.get("printed", ""))
    audit = replace(audit, table="") if request.shown is None else audit
    plan = await session.writer.for_a_file().plan(_filling_in if request.fills_in else audit_file, audit)
    if plan.change.id and request.shown not in (None, plan.result.digest):
        return (await _sign_again(session, request.file))._replace(has_changed=True)
    table = _signed_table(about, plan.result) if plan.change.id and request.shown is None else None
    if plan.change.id:
        await session.writer.write(plan)
    if home is not None:
        await handles.update(session.db, session.member.id, request.file, about | {"home": home})
    return FileStored(ManyChanged(plan.change) if plan.change.id else None, about["edition"], home, table)


async def take_guessed(session: Session, handle: int, labels: dict[int, str]) -> FileStored:
    """Stores just these rows, in these classes."""
    audit, about = await kept_request(session, handle)
    plan = await session.writer.for_a_file().plan(audit_file, replace(audit, only=labels))
    if not plan.change.id:
        return FileStored(None, about["edition"])
    await session.writer.write(plan)
    await handles.update(session.db, session.member.id, handle, about | {"taken": sorted({*audit.taken, *labels})})
    return FileStored(ManyChanged(plan.change), about["edition"], file=handle, left=plan.result.counts["left"])


async def _filling_in(draft: Draft, audit: Audit) -> Report:
    report = await audit_file(draft, audit)
    await twins.add_copies(draft, twins.offers_of(draft, most=None), are_the_same=True)
    draft.twins.clear()
    return report


async def _columns(session: Session, request: ImportFile) -> Columns:
    about, role = await session.kept(UPLOAD, request.file), request.role
    if request.sheet not in about["layouts"] or (role and role not in ROLES):
        raise RefusalError
    saved = about["layouts"][request.sheet]
    samples = {int(column): text for column, text in saved["samples"].items()}
    if request.column is not None:
        if request.column and request.column - 1 not in samples:
            raise RefusalError
        about["chosen"].setdefault(request.sheet, {})[role] = request.column - 1
        role = ""
        await handles.update(session.db, session.member.id, request.file, about)
    roles = saved["roles"] | about["chosen"].get(request.sheet, {})
    roles = {name: column for name, column in roles.items() if column >= 0}
    layout = Layout(int(request.sheet), saved["name"], roles=roles, samples=samples)
    return Columns(request.file, layout, {place: one["name"] for place, one in about["layouts"].items()}, role)
