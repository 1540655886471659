"""A file of books: signed and audited at once, and taken into the history if the user wishes."""

import re
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from authorsign import EDITIONS
from authorsign.shelf import is_sign
from authorsign.text import one_line
from signbot.dialog import buttons
from signbot.dialog.book.call_number import class_buttons, typed_class
from signbot.dialog.book.twins import twins_buttons
from signbot.dialog.lists.columns import UPLOAD, question
from signbot.dialog.settings import own_table
from signbot.dialog.turn import Turn
from signbot.dialog.undo import summary_reply
from signbot.dialog.wording import class_name
from signbot.errors import FileError
from signbot.events import Document, Reply, Upload
from signbot.files.audit import Habits
from signbot.files.contents.decisions import Decision
from signbot.files.formats.recognition import read_own_table
from signbot.files.report import Report, Request, audit_file
from signbot.files.summary import summary
from signbot.language import edition_name
from signbot.library.plan import Plan
from signbot.richtext import RichText, joined, short
from signbot.store import blobs, handles

_FILES_KEPT = 3
_SHEETS_OFFERED = 10


async def _request(turn: Turn, content: bytes, about: dict[str, Any]) -> Request:
    habits = Habits(turn.t.language, about["edition"], {name: await turn.rules(name) for name in EDITIONS})
    decided = frozenset(map(Decision, about.get("decided", ())))
    return Request(content, habits, about["chosen"], decided, about.get("home", ""))


async def kept_request(turn: Turn, handle: int, edition: str = "") -> tuple[Request, dict[str, Any]]:
    """A file sent earlier. Unless told otherwise, it is signed by the edition of its last report."""
    about = await turn.handle(UPLOAD, handle)
    about["edition"] = edition or about["edition"]
    content = await blobs.read(turn.db, await handles.blob(turn.db, turn.member.id, UPLOAD, handle))
    return await _request(turn, content, about), about


async def receive(turn: Turn, upload: Upload, content: bytes, is_asked_for_a_table: bool) -> list[Reply]:
    if is_asked_for_a_table or upload.is_a_table:
        try:
            return await own_table.review(turn, *await turn.run(read_own_table, content))
        except FileError as error:
            # The user may have looked at /table and moved on to a list of books.
            if error.code != "no-rows" or upload.is_a_table:
                raise
    name = short(re.sub(r"[^\w .()-]", "_", PurePath(upload.name).stem), 60) or "books"
    about: dict[str, Any] = {"name": name, "chosen": {}, "edition": turn.library.edition}
    try:
        request = await _request(turn, content, about)
        plan = await turn.writer.rehearse(audit_file, replace(request, may_ask=True, table=""))
    except FileError as error:
        if error.code != "is-table":
            raise
        return await own_table.review(turn, *await turn.run(read_own_table, content))
    table = await _signed_table(turn, about, plan.result)
    blob = await blobs.put(turn.db, turn.member.id, content)
    handle = await handles.add(turn.db, turn.member.id, UPLOAD, about, blob)
    await handles.keep_latest(turn.db, turn.member.id, UPLOAD, _FILES_KEPT)
    return await _reported(turn, handle, about, plan, table)


async def sign_again(turn: Turn, handle: int, decision: Decision | None = None) -> list[Reply]:
    """`decision` is one that she has just set for the whole file."""
    request, about = await kept_request(turn, handle, turn.library.edition)
    if decision:
        request = replace(request, decided=request.decided - {decision.opposite} | {decision})
        about["decided"] = sorted(request.decided)
    plan = await turn.writer.rehearse(audit_file, replace(request, table=""))
    return await _reported(turn, handle, about, plan, await _signed_table(turn, about, plan.result))


async def _signed_table(turn: Turn, about: dict[str, Any], report: Report) -> Document:
    return await turn.document(f"{about['name']}-signed.{report.table.suffix}", report.table.content)


async def _reported(turn: Turn, handle: int, about: dict[str, Any], plan: Plan[Report], table: Document) -> list[Reply]:
    t, report, counts = turn.t, plan.result, plan.result.counts
    about["layouts"] = {
        str(layout.sheet): {
            "name": layout.name,
            "roles": layout.roles,
            "samples": {c: short(s, 20) for c, s in layout.samples.items()},
        }
        for layout in report.layouts[:_SHEETS_OFFERED]
    }
    await handles.update(turn.db, turn.member.id, handle, about)
    if not counts:
        doubtful = next(layout for layout in report.layouts if layout.doubt)
        return [question(turn, handle, doubtful, doubtful.doubt, "columns-doubt")]
    rows = [
        [buttons.DECIDE(t.plain(f"button-{decision.opposite}"), handle, decision.opposite)]
        for decision in report.decisions
    ]
    rows.append([buttons.COLUMNS(t.plain("button-columns"), handle, sheet) for sheet in list(about["layouts"])[:1]])
    offer = t("take-nothing") if counts["books"] > counts["error"] else None
    if counts["labels"]:
        rows[-1].append(buttons.LABELSHEET(t.plain("button-labels"), "file", handle, 1))
    if counts["fresh"]:
        label = t.plain("button-take-in", count=counts["fresh"])
        spines = t("take-spines") if counts["agrees"] + counts["differs"] else None
        if counts["classless"] > counts["fresh"] / 2:
            turn.ask(buttons.FILE_WHERE, handle)
            rows.insert(0, [buttons.FILE_WHERE(f"{label}…", handle)])
            offer = joined([t("take-where", count=counts["classless"]), spines], " ")
        else:
            rows.insert(0, [buttons.TAKE(label, handle, report.digest)])
            classless = t("take-classless", count=counts["classless"]) if counts["classless"] else None
            offer = joined([t("take-offer"), spines, classless], " ")
    rows += await twins_buttons(turn, plan.change)
    return [Reply(joined([summary(t, report), "" if offer else None, offer]), rows), Reply(document=table)]


async def take_in(turn: Turn, handle: int, shown: str) -> list[Reply]:
    """Stores the books as the report showed them, or else shows a new report."""
    request, about = await kept_request(turn, handle)
    plan = await turn.writer.plan(audit_file, replace(request, printed=about.get("printed", "")))
    if plan.change.id and plan.result.digest != shown:
        first, *rest = await sign_again(turn, handle)
        return [replace(first, text=joined([turn.t("take-changed"), first.text])), *rest]
    return [await _store(turn, about, plan)]


async def take_in_and_show(turn: Turn, handle: int, home: str | None = None) -> list[Reply]:
    """For a button that does not say what its report showed: the table of what is stored comes with the reply.

    `home` is the class that she has just named for the books that have none.
    """
    request, about = await kept_request(turn, handle)
    if home is not None and about.get("home", home) != home:
        # A second answer must not store the books a second time, in another class.
        earlier = (await turn.writer.rehearse(audit_file, request)).result
        if earlier.counts["known"] and not earlier.counts["fresh"]:
            return [Reply(turn.t("take-stored-already", label=class_name(turn.t, about["home"])), apart=True)]
    request = replace(request, home=request.home if home is None else home, printed=about.get("printed", ""))
    plan = await turn.writer.plan(audit_file, replace(request, table=""))
    table = [Reply(document=await _signed_table(turn, about, plan.result))] if plan.change.id else []
    stored = await _store(
        turn, about, plan, None if home is None else turn.t("take-home", label=class_name(turn.t, home))
    )
    if home is not None:
        await handles.update(turn.db, turn.member.id, handle, about | {"home": home})
    return [stored, *table]


async def ask_where(turn: Turn, handle: int) -> Reply:
    await turn.handle(UPLOAD, handle)
    turn.ask(buttons.FILE_WHERE, handle)
    rows = await class_buttons(turn, lambda label, class_id: buttons.FILE_INTO(label, handle, class_id))
    return Reply(turn.t("ask-list-class"), rows, apart=True)


async def take_class(turn: Turn, text: str, handle: int) -> list[Reply] | None:
    """A bare sign is a question about that sign. A class of its shape can be sent as «раздел Д84»."""
    label = None if is_sign(one_line(text[:200])) else await typed_class(turn, text)
    return None if label is None else await take_in_and_show(turn, handle, label)


async def take_into(turn: Turn, handle: int, class_id: int) -> list[Reply]:
    return await take_in_and_show(turn, handle, await turn.class_label(class_id))


async def _store(turn: Turn, about: dict[str, Any], plan: Plan[Report], where: RichText | None = None) -> Reply:
    t = turn.t
    if not plan.change.id:
        return Reply(t("take-nothing"), toast=t.plain("toast-already"), apart=True)
    await turn.writer.write(plan)
    edition = t("take-edition", name=edition_name(t, about["edition"]))
    reply = await summary_reply(turn, plan.change, where, edition if about["edition"] != turn.library.edition else None)
    return replace(reply, apart=True)
