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
from signbot.files.audit import LibrarySettings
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
from signbot.store import blobs, books, changes, handles

UPLOAD, PREVIEW = "upload", "preview"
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
    may_ask: bool = False
    """She has just sent it, so a column that is a toss-up is asked about first."""


class NotAList(NamedTuple):
    file: int


class TicksKept(NamedTuple):
    pass


class FileDropped(NamedTuple):
    name: str
    stored_by: list[int]
    """The changes that have stored its books, which stay."""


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
    settings = LibrarySettings(
        session.language, about["edition"], {name: await session.rules(name) for name in EDITIONS}
    )
    decided = frozenset(map(Decision, about.get("decided", ())))
    return Audit(
        content,
        settings,
        about["chosen"],
        decided,
        about.get("home", ""),
        taken=frozenset(about.get("taken", ())),
        ticks=ticks_in(about),
        on_spines=about.get("on_spines"),
    )


def ticks_in(about: dict[str, Any]) -> dict[int, bool]:
    return dict(about.get("ticks", ()))


async def stored_from(session: Session, about: dict[str, Any]) -> dict[int, dict[int, int]]:
    """By each change that has stored a file's books, and is not undone: the id of each row's book."""
    stored = about.get("stored", ())
    return {change: dict(ids) for change, ids in stored if not await changes.is_undone(session.db, change)}


async def _content(session: Session, kind: str, handle: int) -> bytes:
    return await blobs.read(session.db, await handles.blob(session.db, session.member.id, kind, handle))


async def kept_preview(session: Session, about: dict[str, Any]) -> tuple[dict[str, Any], bytes] | None:
    """What the file's last report said, and its rows, unless they have been stored since."""
    said = await handles.data(session.db, session.member.id, PREVIEW, about.get("preview", 0))
    return (said, await _content(session, PREVIEW, about["preview"])) if said else None


async def kept_request(session: Session, handle: int) -> tuple[Audit, dict[str, Any]]:
    """A file sent earlier. It is signed by the edition of its last report."""
    about = await session.kept(UPLOAD, handle)
    return await _audit_of(session, await _content(session, UPLOAD, handle), about), about


async def receive(session: Session, request: ReadFile) -> FileReported | NotAList | tables.TableReviewed:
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
        plan = await _rehearsed(session, await _audit_of(session, content, about), may_ask=True)
    except FileError as error:
        if error.code == "not-a-list":
            return NotAList(await _keep(session, about, content))
        if error.code != "is-table":
            raise
        return await tables.review(session, *await session.run(read_own_table, content))
    return (await _reported(session, await _keep(session, about, content), about, plan))._replace(may_ask=True)


async def _keep(session: Session, about: dict[str, Any], content: bytes) -> int:
    db, member_id = session.db, session.member.id
    await handles.keep_latest(db, member_id, UPLOAD, _FILES_KEPT - 1)
    return await handles.add(db, member_id, UPLOAD, about, await blobs.put(db, session.library.id, content))


async def _rehearsed(session: Session, audit: Audit, may_ask: bool = False) -> Plan[Report]:
    """Only a browser can show the preview. It needs the rows even while a column is in doubt."""
    in_a_browser = session.sender.anonymous
    audit = replace(audit, table="", may_ask=may_ask and not in_a_browser, with_preview=in_a_browser)
    return await session.writer.for_a_file().rehearse(audit_file, audit)


async def import_file(
    session: Session, request: ImportFile
) -> FileReported | FileStored | HomeNeeded | Columns | TicksKept | FileDropped | Notice:
    if request.step is Step.SET:
        return await _columns(session, request)
    about = _amended(await session.kept(UPLOAD, request.file), request)
    if request.step is Step.ADD:
        await handles.update(session.db, session.member.id, request.file, about)
        return TicksKept()
    if request.step is Step.REMOVE:
        await handles.drop(session.db, session.member.id, about.get("preview", 0))
        await handles.drop(session.db, session.member.id, request.file)
        return FileDropped(about["name"], list(await stored_from(session, about)))
    if request.on_spines is not None and await stored_from(session, about):
        return Notice("take-spines-too-late")
    if request.step is Step.SHOW or request.columns:
        return await _sign_again(session, request.file, about, has_changed=request.step is Step.ACCEPT)
    if request.step is Step.ASK and request.class_index is None:
        return HomeNeeded(request.file)
    return await _take_in(session, request, about)


def _amended(about: dict[str, Any], request: ImportFile) -> dict[str, Any]:
    """With what she has just said of the file."""
    if request.decision:
        decision = Decision(request.decision)
        about["decided"] = sorted({*about.get("decided", ()), decision} - {decision.opposite})
    if request.on_spines is not None:
        about["on_spines"] = request.on_spines
    if request.ticks:
        about["ticks"] = list((ticks_in(about) | dict(request.ticks)).items())
    if request.columns:
        about["chosen"].setdefault(request.sheet, {}).update(request.columns)
    return about


async def _sign_again(session: Session, handle: int, about: dict[str, Any], has_changed: bool) -> FileReported:
    about["edition"] = session.library.edition
    plan = await _rehearsed(session, await _audit_of(session, await _content(session, UPLOAD, handle), about))
    return (await _reported(session, handle, about, plan))._replace(has_changed=has_changed)


def _signed_table(about: dict[str, Any], report: Report) -> Document:
    return Document(f"{about['name']}-signed.{report.table.suffix}", report.table.content)


async def _reported(session: Session, handle: int, about: dict[str, Any], plan: Plan[Report]) -> FileReported:
    db, member_id, report = session.db, session.member.id, plan.result
    about["layouts"] = {}
    for layout in report.layouts[:_SHEETS_OFFERED]:
        samples = {column: short(sample, 20) for column, sample in layout.samples.items()}
        about["layouts"][str(layout.sheet)] = {"name": layout.name, "roles": layout.roles, "samples": samples}
    await handles.drop(db, member_id, about.pop("preview", 0))
    if report.preview:
        said = {name: getattr(report, name) for name in ("digest", "counts", "decisions", "on_spines")}
        await handles.keep_latest(db, member_id, PREVIEW, _FILES_KEPT - 1)
        blob = await blobs.put(db, session.library.id, report.preview)
        about["preview"] = await handles.add(db, member_id, PREVIEW, said, blob)
    await handles.update(db, member_id, handle, about)
    return FileReported(handle, report, plan.change, _signed_table(about, report))


async def _take_in(session: Session, request: ImportFile, about: dict[str, Any]) -> FileStored | FileReported | Notice:
    """Stores the books as the report showed them. Where no report is named, the table of what is stored comes too."""
    audit, home = await _audit_of(session, await _content(session, UPLOAD, request.file), about), request.class_index
    if home is not None and about.get("home", home) != home:
        # A second answer must not store the books a second time, in another class.
        earlier = (await session.writer.for_a_file().rehearse(audit_file, audit)).result
        if earlier.counts["known"] and not earlier.counts["fresh"]:
            return Notice("take-stored-already", {"label": about["home"]})
    audit = replace(audit, home=audit.home if home is None else home, printed=about.get("printed", ""))
    audit = replace(audit, table="") if request.shown is None else audit
    if audit.ticks and (preview := await kept_preview(session, about)) and preview[0]["digest"] == request.shown:
        audit = replace(audit, seen=preview[1])
    plan = await session.writer.for_a_file().plan(_filling_in if request.fills_in else audit_file, audit)
    if plan.change.id and request.shown not in (None, plan.result.digest) and not plan.result.is_as_seen:
        return await _sign_again(session, request.file, about, has_changed=True)
    table = _signed_table(about, plan.result) if plan.change.id and request.shown is None else None
    if plan.change.id:
        await _store(session, about, plan)
    await handles.update(session.db, session.member.id, request.file, about if home is None else about | {"home": home})
    return FileStored(ManyChanged(plan.change) if plan.change.id else None, about["edition"], home, table)


async def _store(session: Session, about: dict[str, Any], plan: Plan[Report]) -> None:
    """Notes in `about` which books its rows have become."""
    await session.writer.write(plan)
    earlier = await stored_from(session, about)
    # A row whose book she has deleted or moved since is stored anew, so the latest change is the one that counts.
    stored = earlier | {plan.change.id: plan.result.shelved}
    about["stored"] = [(change, list(ids.items())) for change, ids in stored.items()]
    await handles.drop(session.db, session.member.id, about.pop("preview", 0))


async def take_guessed(session: Session, handle: int, labels: dict[int, str]) -> FileStored:
    """Stores just these rows, in these classes."""
    audit, about = await kept_request(session, handle)
    plan = await session.writer.for_a_file().plan(audit_file, replace(audit, only=labels))
    if not plan.change.id:
        return FileStored(None, about["edition"])
    await _store(session, about, plan)
    await handles.update(session.db, session.member.id, handle, about | {"taken": sorted({*audit.taken, *labels})})
    return FileStored(ManyChanged(plan.change), about["edition"], file=handle, left=plan.result.counts["left"])


async def _filling_in(draft: Draft, audit: Audit) -> Report:
    report = await audit_file(draft, audit)
    await twins.add_copies(draft, twins.offers_of(draft, most=None), are_the_same=True)
    draft.twins.clear()
    return report


async def _columns(session: Session, request: ImportFile) -> Columns:
    about, role = await session.kept(UPLOAD, request.file), request.role
    if request.sheet not in about.get("layouts", ()) or (role and role not in ROLES):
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
