"""Spine labels: for the books not printed yet, for a class, for a book or for a file."""

import re
from dataclasses import replace
from typing import NamedTuple

from signbot.accession import MOST_COPIES
from signbot.actions.files import UPLOAD, kept_request, stored_from
from signbot.actions.session import Session
from signbot.errors import RefusalError
from signbot.events import Document
from signbot.files.export import Wanted, stored_labels
from signbot.files.labels import DEFAULT_SHEET, SHEETS
from signbot.files.report import audit_file
from signbot.library.lists import mark_printed
from signbot.library.undo import undo
from signbot.records import Record, State
from signbot.requests import Print, Step
from signbot.store import books, changes, class_queries, handles
from signbot.store.class_queries import StoredClass

_OF_BOOK = re.compile("book(?:-([0-9]{1,3}))?")


class ScopeNeeded(NamedTuple):
    stored: int
    unprinted: int
    file: tuple[int, str] | None
    """The handle and the name of her last one."""
    effect: str = ""


class ClassNeeded(NamedTuple):
    request: Print
    classes: list[StoredClass]


class PaperNeeded(NamedTuple):
    request: Print
    """With the paper and the cell that are in force."""
    subject: Record | StoredClass | str | None
    """Whose labels they are: a book's, a class's, a file's by its name, or those not printed yet."""


class LabelsMade(NamedTuple):
    request: Print
    pdf: Document
    labels: int
    change: int
    corrects_signs: bool


async def print_labels(session: Session, request: Print) -> ScopeNeeded | ClassNeeded | PaperNeeded | LabelsMade:
    shelf = await session.class_named(request.class_index) if request.class_index is not None else None
    if shelf and shelf.books:
        request = Print(Step.SET, "class", shelf.id)
    if request.step is Step.SHOW:
        return await _scopes(session)
    if request.step is Step.LIST:
        return ClassNeeded(request, await class_queries.in_order(session.db, session.library.id))
    if request.step is Step.UNDO:
        return await _unprint(session, request)
    if request.sheet and request.sheet not in SHEETS:
        raise RefusalError
    subject = await _subject(session, request)
    session.library.label_sheet = request.sheet or session.library.label_sheet
    sheet = session.library.label_sheet if session.library.label_sheet in SHEETS else DEFAULT_SHEET
    fits = request.cell is not None and 0 < request.cell <= SHEETS[sheet].cells
    step = Step.SET if fits and request.step is Step.ASK else request.step
    request = replace(request, step=step, sheet=sheet, cell=request.cell if fits else 1)
    if step is not Step.ACCEPT:
        return PaperNeeded(request, subject)
    return await (_make_for_a_file if request.scope == "file" else _make)(session, request)


async def _scopes(session: Session, effect: str = "") -> ScopeNeeded:
    stored, unprinted = await books.count_labels(session.db, session.library.id)
    handle = await handles.latest(session.db, session.member.id, UPLOAD)
    about = await session.kept(UPLOAD, handle) if handle else {}
    # One that was taken for no list has had no report.
    file = (handle, about["name"]) if handle and "layouts" in about else None
    return ScopeNeeded(stored, unprinted, file, effect)


async def _subject(session: Session, request: Print) -> Record | StoredClass | str | None:
    """Refuses what is not hers."""
    if request.scope == "class":
        return await session.class_with_id(request.id)
    if request.scope == "file":
        return str((await session.kept(UPLOAD, request.id))["name"])
    if _OF_BOOK.fullmatch(request.scope):
        return await session.book(request.id, State.STORED)
    if request.scope != "new" and not request.books:
        raise RefusalError
    return None


async def _make(session: Session, request: Print) -> LabelsMade:
    wanted = Wanted(request.books, only_unprinted=request.scope == "new")
    if request.scope == "class":
        wanted = Wanted(class_id=(await session.class_with_id(request.id)).id)
    elif of_book := _OF_BOOK.fullmatch(request.scope):
        wanted = Wanted([request.id], most=int(of_book[1] or MOST_COPIES))
    arguments = (wanted, request.sheet, request.cell or 1, session.language)
    plan = await session.writer.for_a_file().change(stored_labels, *arguments)
    pdf, count = plan.result
    return LabelsMade(request, Document("labels.pdf", pdf), count, plan.change.id, corrects_signs=False)


async def _make_for_a_file(session: Session, request: Print) -> LabelsMade:
    file, about = await kept_request(session, request.id)
    stored = {key: book for ids in (await stored_from(session, about)).values() for key, book in ids.items()}
    file = replace(file, labels=(request.sheet, request.cell or 1), stored=stored)
    report = (await session.writer.for_a_file().rehearse(audit_file, file)).result
    plan = await session.writer.for_books(len(report.labelled)).change(mark_printed, report.labelled)
    # The books that are not taken in yet will count as printed when they are.
    await handles.update(session.db, session.member.id, request.id, about | {"printed": report.digest})
    document = Document("labels.pdf", report.labels)
    return LabelsMade(request, document, report.counts["labels"], plan.change.id, bool(report.counts["corrected"]))


async def _unprint(session: Session, request: Print) -> ScopeNeeded:
    about = await session.kept(UPLOAD, request.id) if request.scope == "file" else {}
    writer = session.writer.for_books(await changes.size(session.db, request.change))
    is_undone = bool((request.change or not about) and (await writer.change(undo, request.change)).change.id)
    if about:
        await handles.update(session.db, session.member.id, request.id, about | {"printed": ""})
    return await _scopes(session, "done" if is_undone or about.get("printed") else "already")
