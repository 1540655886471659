"""`/history`: a user's classes, the books of each in shelf order, searches, and the collisions left to settle."""

from authorsign.shelf import MOST_CHARACTERS, as_printed, normal_class, read_sign
from authorsign.text import fold, one_line
from signbot.dialog import shelving
from signbot.dialog.events import Button, Reply, button, in_rows
from signbot.dialog.turn import RefusalError, Turn, number
from signbot.dialog.wording import class_name, mention, page_buttons, page_count
from signbot.language import Html, joined, short
from signbot.records import Clash, Record
from signbot.store import books, classes, handles

_BOOKS_A_PAGE = 8
_CLASSES_A_PAGE = 12


async def history(turn: Turn, text: str) -> Reply:
    query = one_line(text[:200])
    if not query:
        return await overview(turn, "0")
    shelf = await classes.named(turn.db, turn.user.id, normal_class(query[:MOST_CHARACTERS]) or query)
    if shelf and shelf.books:
        return await class_page(turn, str(shelf.id), "0")
    if (sign := read_sign(query)) and sign.digits:
        return await signed(turn, as_printed(sign, (await turn.practice()).edition).base, "0")
    return await search(turn, str(await handles.add(turn.db, turn.user.id, "search", {"query": query})), "0")


def class_list(
    turn: Turn, shelves: list[classes.Shelf], page: int, verb: str, *after: object
) -> tuple[list[list[Button]], int]:
    """The buttons of one page of classes, and the number of pages."""
    pages = page_count(len(shelves), _CLASSES_A_PAGE)
    start = min(page, pages - 1) * _CLASSES_A_PAGE
    buttons = [
        button(f"{short(class_name(turn.t, shelf.label), 22)} · {shelf.books}", verb, shelf.id, *after)
        for shelf in shelves[start : start + _CLASSES_A_PAGE]
    ]
    return in_rows(buttons, 2), pages


async def overview(turn: Turn, page: str) -> Reply:
    t, shelves = turn.t, await classes.in_order(turn.db, turn.user.id)
    if not shelves:
        return Reply(joined([t("history-empty"), t("hint-example")]))
    rows, pages = class_list(turn, shelves, number(page), "class", 0)
    rows.append(page_buttons(min(number(page), pages - 1), pages, "classes"))
    if (await books.unsettled(turn.db, turn.user.id, 0, 0))[1]:
        rows.append([button(t.plain("button-unsettled"), "unsettled", 0)])
    return Reply(t("history-overview", books=sum(shelf.books for shelf in shelves), classes=len(shelves)), rows)


def _listing(
    turn: Turn, title: Html, found: list[Record], page: int, total: int, paging: tuple[str, ...], opens: str = "book"
) -> tuple[Html, list[list[Button]]]:
    t, start, pages = turn.t, page * _BOOKS_A_PAGE + 1, page_count(total, _BOOKS_A_PAGE)
    lines = [f"{n}. {mention(t, record, with_class=paging[0] != 'class')}" for n, record in enumerate(found, start)]
    footer = t("history-page", page=str(page + 1), pages=str(pages)) if pages > 1 else None
    rows = in_rows([button(str(n), opens, record.id) for n, record in enumerate(found, start)], 4)
    text = joined([title, *lines, joined([footer, t("history-tap")], " ") if found else None])
    return text, [*rows, page_buttons(page, pages, *paging), [button(t.plain("button-classes"), "classes", 0)]]


async def class_page(turn: Turn, class_id: str, page: str, toast: str = "") -> Reply:
    t, shelf = turn.t, await turn.shelf(class_id)
    shown = min(number(page), page_count(shelf.books, _BOOKS_A_PAGE) - 1)
    found = await books.in_class(turn.db, turn.user.id, shelf.id, shown * _BOOKS_A_PAGE, _BOOKS_A_PAGE)
    title = t("history-class", label=class_name(t, shelf.label), count=shelf.books)
    text, rows = _listing(turn, title, found, shown, shelf.books, ("class", class_id))
    if shelf.books:
        rows[-1].append(button(t.plain("button-rename"), "rename", shelf.id))
    return Reply(text, rows, toast=toast)


async def around(turn: Turn, book_id: str) -> Reply:
    record = await turn.stored_book(book_id)
    return await class_page(turn, str(record.class_id), str(await books.position(turn.db, record) // _BOOKS_A_PAGE))


async def search(turn: Turn, handle: str, page: str) -> Reply:
    query = (await turn.handle("search", handle))["query"]
    words = fold(query).split()[:8]
    words = [word for word in words if len(word) > 1] or words  # initials are not among the words searched
    found, total = await books.search(turn.db, turn.user.id, words, number(page) * _BOOKS_A_PAGE, _BOOKS_A_PAGE)
    title = turn.t("history-found", query=short(query), count=total)
    return Reply(*_listing(turn, title, found, number(page), total, ("search", handle)))


async def signed(turn: Turn, base: str, page: str) -> Reply:
    sign = read_sign(base)
    if sign is None:
        raise RefusalError
    found, total = await books.with_sign(turn.db, turn.user.id, sign, number(page) * _BOOKS_A_PAGE, _BOOKS_A_PAGE)
    title = turn.t("history-found", query=base, count=total)
    return Reply(*_listing(turn, title, found, number(page), total, ("signed", sign.base)))


async def unsettled(turn: Turn, page: str) -> Reply:
    shown = number(page)
    while True:
        found, total = await books.unsettled(turn.db, turn.user.id, shown * _BOOKS_A_PAGE, _BOOKS_A_PAGE)
        # A flag goes stale when the other book is moved or relabelled.
        stale = [record.id for record in found if not (await shelving.look(turn, record)).unsettled]
        if stale:
            await books.set_clashes(turn.db, turn.user.id, Clash.NONE, stale)
        elif found or not shown:
            title = turn.t("history-unsettled", count=total)
            return Reply(*_listing(turn, title, found, shown, total, ("unsettled",), opens="card"))
        else:
            shown = page_count(total, _BOOKS_A_PAGE) - 1
