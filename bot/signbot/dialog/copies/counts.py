"""A count, with what exactly was counted; and the inventory book."""

from signbot import stock
from signbot.accession import date_text
from signbot.actions.counts import InventoryMade, Tally
from signbot.dialog import buttons
from signbot.dialog.copies import phrases
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, class_name, no_books, words
from signbot.events import Reply
from signbot.language import Translator
from signbot.records import describe
from signbot.requests import Count, Counted
from signbot.richtext import Line, joined, short


@words
async def _tally(tally: Tally, turn: Turn) -> Reply:
    t, request = turn.t, tally.request
    lots = [lot for its_lots in tally.lots.values() for lot in its_lots]
    copies, worth = sum(lot.copies for lot in lots), stock.worth_text(lots)
    total = t.plain("count-total", copies=copies, books=len(tally.lots))
    is_by_arrival = request.what is Counted.ARRIVED and (request.since or request.until)
    remarks = {
        "count-unpriced": sum(lot.copies for lot in lots if worth and lot.price is None),
        "count-by-entry": sum(lot.copies for lot in lots if is_by_arrival and not lot.came),
        "count-undated": tally.undated,
    }
    lines: list[Line] = [
        t("count-unheeded", text=short(request.unheeded, 40)) if request.unheeded else None,
        joined([f"{_what(t, request)}: {total}", t("count-worth", sum=worth) if worth else None], " "),
        *(f"• {describe(one.book, 40)}: {phrases.counted(t, tally.lots[one.id], 50)}" for one in tally.named),
        and_more(t, len(tally.lots) - len(tally.named)) if tally.named else None,
        *(t(key, count=count) for key, count in remarks.items() if count),
    ]
    row = [buttons.CLASSES(t.plain("key-books"), 0)]
    if worth or tally.named:
        row.append(buttons.INVENTORY(t.plain("command-inventory")))
    return Reply(joined(lines), [row])


def _what(t: Translator, request: Count) -> str:
    parts = [t.plain(f"count-{request.what}")]
    if request.what is not Counted.ON_HAND:
        days = {"count-since": request.since, "count-until": request.until}
        parts += [t.plain(key, date=date_text(day)) for key, day in days.items() if day] or [t.plain("count-ever")]
    if request.class_index is not None:
        parts.append(t.plain("count-class", label=class_name(t, request.class_index)))
    if request.query:
        parts.append(t.plain("count-query", text=short(request.query, 40)))
    return " ".join(parts)


@words
async def _inventory(made: InventoryMade, turn: Turn) -> list[Reply]:
    t = turn.t
    if made.document is None:
        return [no_books(t)]
    replies = [Reply(t("inventory-sent"), document=made.document)]
    if made.in_notes:
        take = buttons.FROM_NOTES(t.plain("button-from-notes"), 0)
        replies.append(Reply(t("inventory-in-notes", count=made.in_notes), [[take]]))
    return replies
