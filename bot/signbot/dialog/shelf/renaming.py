"""Renames a mistyped class, or merges it into another."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.call_number import typed_class
from signbot.dialog.shelf.history import class_page
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, resigned_lines
from signbot.events import Reply, Word
from signbot.library.renaming import rename
from signbot.richtext import joined
from signbot.store import classes
from signbot.store.classes import StoredClass


async def ask_name(turn: Turn, class_id: int) -> Reply:
    t, source = turn.t, await turn.stored_class(class_id)
    turn.ask(buttons.RENAME, source.id)
    back = buttons.CLASS(t.plain("button-back"), source.id, 0)
    return Reply(t("ask-rename", label=class_name(t, source.label)), [[back]])


async def take_name(turn: Turn, text: str, class_id: int) -> Reply | None:
    label = await typed_class(turn, text)
    if label is None:
        return None
    source, target = await turn.stored_class(class_id), await classes.named(turn.db, turn.library.id, label)
    if not source.books:
        return Reply(turn.t("class-empty", label=class_name(turn.t, source.label)), apart=True)
    if target and target.books and target.id != source.id:
        return _question(turn, source, target)
    return await _move(turn, source, label, merging=False)


def _question(turn: Turn, source: StoredClass, target: StoredClass) -> Reply:
    t = turn.t
    text = t("ask-merge", source=class_name(t, source.label), target=class_name(t, target.label), count=source.books)
    yes = buttons.MERGE(t.plain("button-merge"), source.id, target.id, source.books)
    no = buttons.CLASS(t.plain("button-cancel"), source.id, 0).said_as(Word.NO)
    return Reply(joined([text, t("merge-copies")], " "), [[yes, no]])


async def merge(turn: Turn, source_id: int, target_id: int, shown: int) -> Reply:
    """`shown` is how many books she agreed to move."""
    source, target = await turn.stored_class(source_id), await turn.stored_class(target_id)
    if not source.books or source.id == target.id:
        return replace(await class_page(turn, target_id, 0), toast=turn.t.plain("toast-already"))
    if source.books != shown:
        return replace(_question(turn, source, target), toast=turn.t.plain("toast-changed"))
    return await _move(turn, source, target.label, merging=True)


async def merge_whatever_is_there(turn: Turn, source_id: int, target_id: int) -> Reply:
    return await merge(turn, source_id, target_id, (await turn.stored_class(source_id)).books)


async def _move(turn: Turn, source: StoredClass, label: str, merging: bool) -> Reply:
    t, plan = turn.t, await turn.writer.change(rename, source.label, label)
    moved, change = plan.result, plan.change
    if not change.id:
        return await class_page(turn, moved.class_id, 0)
    message = "class-merged" if merging else "class-renamed"
    said = [t(message, old=class_name(t, source.label), new=class_name(t, label))]
    counts = {"class-joined": moved.joined, "batch-clashes": change.collisions}
    said += [t(key, count=count) for key, count in counts.items() if count]
    lines = [joined(said, " "), *resigned_lines(t, change, turn.sender.private)]
    page = await class_page(turn, moved.class_id, 0, joined(lines))
    rows = [
        [buttons.UNDO(t.plain("button-undo-change"), change.id)],
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if change.collisions else [],
    ]
    toast = t.plain("toast-merged", count=change.collisions) if merging else t.plain("toast-done")
    return replace(page, buttons=[*page.buttons, *rows], toast=toast)
