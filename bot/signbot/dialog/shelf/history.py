"""A library's classes, the books of each in shelf order, searches, collisions, and a class's new name."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from signbot.actions.devices import can_open_page
from signbot.actions.shelves import BooksFound, ClassMoved, MergeToConfirm, NameNeeded, Overview, page_count
from signbot.dialog import buttons, kept, recent
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import class_name, mention, no_books, page_buttons, resigned_lines, toast, with_name, words
from signbot.events import Button, Reply, Word
from signbot.richtext import Line, RichText, joined, short
from signbot.store.class_queries import StoredClass

_CLASSES_A_PAGE = 12
_Numbered = Callable[[str, int], Button]


async def class_list(
    turn: Turn, shelves: list[StoredClass], page: int, open_class: _Numbered, to_page: _Numbered
) -> list[list[Button]]:
    size = turn.session.page_size(_CLASSES_A_PAGE)
    pages = page_count(len(shelves), size)
    page = min(page, pages - 1)
    shown = shelves[page * size :][:size]
    return [*await _class_rows(turn, shown, open_class), page_buttons(page, pages, to_page)]


async def _class_rows(turn: Turn, shown: Sequence[StoredClass], open_class: _Numbered) -> list[list[Button]]:
    shelves = await turn.session.shelves()
    return [[open_class(f"{with_name(turn.t, shelves, one.label)} · {one.books}", one.id)] for one in shown]


def _opening(label: str, class_id: int) -> Button:
    return buttons.CLASS(label, class_id, 0)


@words
async def _overview(overview: Overview, turn: Turn) -> Reply:
    t, shelves = turn.t, overview.classes
    if not shelves:
        return no_books(t)
    rows = await class_list(turn, shelves, overview.page, _opening, buttons.CLASSES)
    rows.append([buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if overview.collisions else [])
    if can_open_page(turn.session):
        rows.insert(0, [buttons.OPEN_PAGE(t.plain("button-open-page"))])
    books = sum(shelf.books for shelf in shelves)
    return Reply(t("history-overview", books=books, copies=overview.copies, classes=len(shelves)), rows)


async def _title_and_paging(turn: Turn, found: BooksFound) -> tuple[RichText, _Numbered]:
    t, request = turn.t, found.request
    if shelf := found.shelf:
        title = t("history-class", label=class_name(t, shelf.label), count=shelf.books)
        title = joined([title, (await turn.session.shelves()).name(shelf.label, t.language) or None], " · ")
        return title, lambda label, page: buttons.CLASS(label, shelf.id, page)
    if request.colliding:
        return t("history-unsettled", count=found.total), buttons.UNSETTLED
    title = t("history-found", query=short(request.query or request.sign), count=found.total)
    if found.related and not found.total:
        title = t("history-related", query=short(request.query))
    if request.sign:
        return title, lambda label, page: buttons.SIGNED(label, request.sign, page)
    handle = await turn.session.keep(kept.SEARCHED, {"query": request.query})
    return title, lambda label, page: buttons.SEARCH(label, handle, page)


@words
async def _books(found: BooksFound, turn: Turn) -> Reply:
    if found.total == 1 and not found.shelf:
        await recent.show_in_passing(turn, [record.id for record in found.books])
    return await _listing(turn, found)


async def _listing(turn: Turn, found: BooksFound, remark: Line = None) -> Reply:
    t, page, size = turn.t, found.request.page, found.page_size
    title, to_page = await _title_and_paging(turn, found)
    numbered, pages = list(enumerate(found.books, page * size + 1)), page_count(found.total, size)
    lines = [f"{number}. {mention(t, record, with_class=not found.shelf)}" for number, record in numbered]
    footer = t("history-page", page=str(page + 1), pages=str(pages)) if pages > 1 else None
    opens = buttons.CARD if found.request.colliding else buttons.BOOK
    rows = in_rows([opens(str(number), record.id) for number, record in numbered], size // 2)
    rows.append(page_buttons(page, pages, to_page))
    if found.related:
        rows += await _class_rows(turn, found.related, _opening)
    rows += [[buttons.CLASSES(t.plain("button-classes"), 0)]]
    if found.shelf and found.shelf.books:
        rows[-1].append(buttons.RENAME(t.plain("button-rename"), found.shelf.id))
    text = joined([title, remark, *lines, joined([footer, t("history-tap")], " ") if lines else None])
    return Reply(text, rows, toast=toast(t, found.effect))


@words
async def _ask_name(needed: NameNeeded, turn: Turn) -> Reply:
    t, source = turn.t, needed.source
    turn.ask(buttons.RENAME, source.id)
    back = buttons.CLASS(t.plain("button-back"), source.id, 0)
    return Reply(t("ask-rename", label=class_name(t, source.label)), [[back]])


@words
async def _ask_merge(merge: MergeToConfirm, turn: Turn) -> Reply:
    t, source, target = turn.t, merge.source, merge.target
    text = t("ask-merge", source=class_name(t, source.label), target=class_name(t, target.label), count=source.books)
    yes = buttons.MERGE(t.plain("button-merge"), source.id, target.id, source.books)
    no = buttons.CLASS(t.plain("button-cancel"), source.id, 0).said_as(Word.NO)
    return Reply(
        joined([text, t("merge-copies")], " "), [[yes, no]], toast=toast(t, "changed" if merge.has_changed else "")
    )


@words
async def _moved(moved: ClassMoved, turn: Turn) -> Reply:
    t, request, change = turn.t, moved.request, moved.change
    old, new = class_name(t, request.source), class_name(t, request.class_index or "")
    counts = {"class-joined": moved.joined, "batch-clashes": change.collisions}
    said = [t("class-merged" if request.confirmed else "class-renamed", old=old, new=new)]
    said += [t(key, count=count) for key, count in counts.items() if count]
    page = await _listing(turn, moved.page, joined([joined(said, " "), *resigned_lines(t, change, private=True)]))
    rows = [
        [buttons.UNDO(t.plain("button-undo-change"), change.id)],
        [buttons.UNSETTLED(t.plain("button-unsettled"), 0)] if change.collisions else [],
    ]
    done = t.plain("toast-merged", count=change.collisions) if request.confirmed else t.plain("toast-done")
    return replace(page, buttons=[*page.buttons, *rows], toast=done)
