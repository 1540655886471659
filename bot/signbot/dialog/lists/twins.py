"""Under a reply about many books: those that she had already, which may be further copies or other books."""

from signbot import stock
from signbot.actions.settling import OFFERS, TwinsListed
from signbot.actions.shelves import page_count
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import in_rows
from signbot.dialog.wording import page_buttons, words
from signbot.events import Button, Reply
from signbot.library.plan import Change
from signbot.library.twins import MOST_OFFERS, new_copies
from signbot.richtext import joined, short

_A_PAGE = 8


async def twins_buttons(turn: Turn, change: Change) -> list[list[Button]]:
    if not change.offers:
        return []
    handle = await turn.session.keep(OFFERS, change.offers)
    another = buttons.TWINS(turn.t.plain("button-twins"), handle)
    if len(change.offers) == 1:
        label = turn.t.plain("button-another-named", book=short(change.offers[0]["name"], 20))
        another = buttons.ANOTHER_OF_MANY(label, handle, 0)
    if change.twins > len(change.offers):
        return [[another]]
    count = sum(stock.count(new_copies(offer)) for offer in change.offers)
    fills_in = any(offer.get("fills_in") for offer in change.offers)
    return [
        [buttons.MORE_COPIES(turn.t.plain("button-more-copies", count=count), handle)] if count else [],
        [buttons.ALL_THE_SAME(turn.t.plain("button-same-copies"), handle)] if fills_in else [],
        [another],
    ]


@words
async def _page(listed: TwinsListed, turn: Turn) -> Reply:
    t, size, handle = turn.t, turn.session.page_size(_A_PAGE), listed.request.offers
    pages = page_count(len(listed.offers), size)
    page = min(listed.request.place, pages - 1)
    shown = list(enumerate(listed.offers))[page * size :][:size]
    lines = [f"{index + 1}. {offer['label']} {offer['name']}" for index, offer in shown]
    more = t("twins-more") if len(listed.offers) == MOST_OFFERS and page == pages - 1 else None
    rows = in_rows([buttons.ANOTHER_OF_MANY(str(index + 1), handle, index) for index, _ in shown], size // 2)
    paging = page_buttons(page, pages, lambda label, to: buttons.TWINS_PAGE(label, handle, to))
    return Reply(joined([t("twins-which"), *lines, more]), [*rows, paging])
