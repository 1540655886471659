"""The buttons under "you have it already": it is another book, or the two are copies."""

from dataclasses import replace

from signbot.dialog import buttons
from signbot.dialog.book.change import OFFERS, change_book
from signbot.dialog.buttons import in_rows
from signbot.dialog.keypads import page_size
from signbot.dialog.turn import Turn
from signbot.dialog.wording import page_buttons, page_count
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.library import twins
from signbot.library.plan import Change
from signbot.library.twins import MOST_OFFERS, Offer
from signbot.richtext import joined, short
from signbot.store import handles

_A_PAGE = 8


async def _offer(turn: Turn, handle: int, index: int) -> Offer:
    offers: list[Offer] = await turn.handle(OFFERS, handle)
    if index >= len(offers):
        raise RefusalError
    return offers[index]


async def keep_apart(turn: Turn, handle: int, index: int) -> Reply:
    return await change_book(turn, twins.keep_apart, await _offer(turn, handle, index))


async def keep_one_apart(turn: Turn, handle: int, index: int) -> Reply:
    """From a list of twins, which stays for the next one."""
    return replace(await keep_apart(turn, handle, index), apart=True)


async def count_together(turn: Turn, handle: int, index: int) -> Reply:
    return await change_book(turn, twins.count_together, await _offer(turn, handle, index))


async def twins_buttons(turn: Turn, change: Change) -> list[list[Button]]:
    """For a reply about many books, some of which were there already."""
    if not change.offers:
        return []
    handle = await handles.add(turn.db, turn.member.id, OFFERS, change.offers)
    another = buttons.TWINS(turn.t.plain("button-twins"), handle)
    if len(change.offers) == 1:
        label = turn.t.plain("button-another-named", book=short(change.offers[0]["name"], 20))
        another = buttons.ANOTHER_OF_MANY(label, handle, 0)
    count = twins.copies_offered(change.offers)
    if not count or change.twins > len(change.offers):
        return [[another]]
    return [[buttons.MORE_COPIES(turn.t.plain("button-more-copies", count=count), handle)], [another]]


async def open_list(turn: Turn, handle: int) -> Reply:
    return replace(await show_page(turn, handle, 0), apart=True)


async def show_page(turn: Turn, handle: int, page: int) -> Reply:
    t, size = turn.t, page_size(turn, _A_PAGE)
    offers: list[Offer] = await turn.handle(OFFERS, handle)
    pages = page_count(len(offers), size)
    page = min(page, pages - 1)
    shown = list(enumerate(offers))[page * size :][:size]
    lines = [f"{index + 1}. {offer['label']} {offer['name']}" for index, offer in shown]
    more = t("twins-more") if len(offers) == MOST_OFFERS and page == pages - 1 else None
    rows = in_rows([buttons.ANOTHER_OF_MANY(str(index + 1), handle, index) for index, _ in shown], size // 2)
    paging = page_buttons(page, pages, lambda label, to: buttons.TWINS_PAGE(label, handle, to))
    return Reply(joined([t("twins-which"), *lines, more]), [*rows, paging])
