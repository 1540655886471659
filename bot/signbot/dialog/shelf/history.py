"""`/history`: a library's classes, the books of each in shelf order, searches, and the collisions left to settle."""

from collections.abc import Callable

from authorsign.shelf import MOST_CHARACTERS, as_printed, normal_class, read_sign
from authorsign.text import fold, one_line
from signbot.dialog import buttons
from signbot.dialog.buttons import Verb, in_rows
from signbot.dialog.keypads import page_size
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, mention, page_buttons, page_count
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.records import Record
from signbot.richtext import Line, RichText, joined, short
from signbot.store import books, classes, handles

_BOOKS_A_PAGE = 8
_CLASSES_A_PAGE = 12
_LONGEST_ENDING = 3


async def history(turn: Turn, text: str, shown: str = "") -> Reply:
    """`shown` names the search, where its words are not hers."""
    query = one_line(text[:200])
    if not query:
        return await overview(turn, 0)
    shelf = await classes.named(turn.db, turn.library.id, normal_class(query[:MOST_CHARACTERS]) or query)
    if shelf and shelf.books:
        return await class_page(turn, shelf.id, 0)
    if (sign := read_sign(query)) and sign.digits:
        return await signed(turn, as_printed(sign, (await turn.rules()).edition).base, 0)
    found, total = await _matching(turn, query, 0)
    handle = await handles.add(turn.db, turn.member.id, "search", {"query": query})
    return _found(turn, shown or query, found, total, handle, 0)


def class_list(
    turn: Turn, shelves: list[classes.StoredClass], page: int, open_class: Callable[[str, int], Button]
) -> tuple[list[list[Button]], int]:
    """The buttons of one page of classes, and the number of pages."""
    size = page_size(turn, _CLASSES_A_PAGE)
    pages = page_count(len(shelves), size)
    start = min(page, pages - 1) * size
    choices = [
        open_class(f"{short(class_name(turn.t, shelf.label), 22)} · {shelf.books}", shelf.id)
        for shelf in shelves[start : start + size]
    ]
    return in_rows(choices, 2), pages


async def overview(turn: Turn, page: int) -> Reply:
    t = turn.t
    async with turn.db.read_connection() as reader:
        shelves = await classes.in_order(reader, turn.library.id)
        _, collisions = await books.colliding(reader, turn.library.id, 0, 0)
        copies, _ = await books.count_labels(reader, turn.library.id)
    if not shelves:
        return Reply(joined([t("history-empty"), t("hint-example")]))
    rows, pages = class_list(turn, shelves, page, lambda label, class_id: buttons.CLASS(label, class_id, 0))
    rows.append(page_buttons(min(page, pages - 1), pages, buttons.CLASSES))
    if collisions:
        rows.append([buttons.UNSETTLED(t.plain("button-unsettled"), 0)])
    return Reply(
        t("history-overview", books=sum(shelf.books for shelf in shelves), copies=copies, classes=len(shelves)), rows
    )


def _books_a_page(turn: Turn) -> int:
    return page_size(turn, _BOOKS_A_PAGE)


def _listing(
    turn: Turn,
    title: RichText,
    found: list[Record],
    page: int,
    total: int,
    to_page: Callable[[str, int], Button],
    opens: Verb[int] = buttons.BOOK,
    with_class: bool = True,
) -> tuple[RichText, list[list[Button]]]:
    t, size = turn.t, _books_a_page(turn)
    start, pages = page * size + 1, page_count(total, size)
    lines = [f"{n}. {mention(t, record, with_class=with_class)}" for n, record in enumerate(found, start)]
    footer = t("history-page", page=str(page + 1), pages=str(pages)) if pages > 1 else None
    rows = in_rows([opens(str(n), record.id) for n, record in enumerate(found, start)], size // 2)
    text = joined([title, *lines, joined([footer, t("history-tap")], " ") if found else None])
    return text, [*rows, page_buttons(page, pages, to_page), [buttons.CLASSES(t.plain("button-classes"), 0)]]


async def class_page(turn: Turn, class_id: int, page: int, remark: Line = None) -> Reply:
    t, shelf, size = turn.t, await turn.stored_class(class_id), _books_a_page(turn)
    shown = min(page, page_count(shelf.books, size) - 1)
    found = await books.in_class(turn.db, turn.library.id, shelf.id, shown * size, size)
    title = joined([t("history-class", label=class_name(t, shelf.label), count=shelf.books), remark])
    text, rows = _listing(
        turn, title, found, shown, shelf.books, lambda label, to: buttons.CLASS(label, class_id, to), with_class=False
    )
    if shelf.books:
        rows[-1].append(buttons.RENAME(t.plain("button-rename"), shelf.id))
    return Reply(text, rows)


async def around(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    page = await books.position(turn.db, record) // _books_a_page(turn)
    return await class_page(turn, record.class_id or 0, page)


async def search(turn: Turn, handle: int, page: int) -> Reply:
    query = (await turn.handle("search", handle))["query"]
    return _found(turn, query, *await _matching(turn, query, page), handle, page)


async def _matching(turn: Turn, query: str, page: int) -> tuple[list[Record], int]:
    words, size = fold(query).split()[:8], _books_a_page(turn)
    words = [word for word in words if len(word) > 1] or words  # initials are not among the words searched
    async with turn.db.read_connection() as reader:
        found, total = await books.search(reader, turn.library.id, words, page * size, size)
        if total:
            return found, total
        # She may have declined the words: «найди Шолохова».
        stems = [word[: max(len(word) - _LONGEST_ENDING, 4)] for word in words]
        return await books.search(reader, turn.library.id, stems, page * size, size)


def _found(turn: Turn, query: str, found: list[Record], total: int, handle: int, page: int) -> Reply:
    title = turn.t("history-found", query=short(query), count=total)
    return Reply(*_listing(turn, title, found, page, total, lambda label, to: buttons.SEARCH(label, handle, to)))


async def signed(turn: Turn, base: str, page: int) -> Reply:
    sign, size = read_sign(base), _books_a_page(turn)
    if sign is None:
        raise RefusalError
    async with turn.db.read_connection() as reader:
        found, total = await books.with_sign(reader, turn.library.id, sign, page * size, size)
    title = turn.t("history-found", query=base, count=total)
    return Reply(*_listing(turn, title, found, page, total, lambda label, to: buttons.SIGNED(label, sign.base, to)))


async def unsettled(turn: Turn, page: int) -> Reply:
    size = _books_a_page(turn)
    async with turn.db.read_connection() as reader:
        _, total = await books.colliding(reader, turn.library.id, 0, 0)
        shown = min(page, page_count(total, size) - 1)
        found, _ = await books.colliding(reader, turn.library.id, shown * size, size)
    title = turn.t("history-unsettled", count=total)
    return Reply(*_listing(turn, title, found, shown, total, buttons.UNSETTLED, buttons.CARD))
