"""What is known of some copies, in a few words."""

from collections.abc import Iterable, Sequence

from signbot import stock
from signbot.accession import Accession, date_text, numbers_text, price_text
from signbot.language import Translator
from signbot.library.numbers import Clash
from signbot.library.plan import Change
from signbot.records import describe
from signbot.richtext import Line, RichText, short, with_full_stop
from signbot.stock import Lot

_MOST_LINES = 5


def details(t: Translator, lots: Sequence[Lot], length: int = 140) -> str:
    """«№ 10301–10303, 320 ₽, дар». Empty for a bare count."""
    numbers, unnumbered = stock.numbers(lots), sum(lot.copies for lot in lots if not lot.number)
    came = _distinct(date_text(lot.came) for lot in lots)
    printings = _distinct(f"{lot.publisher} {lot.year}".strip() for lot in lots)
    parts = [
        f"№ {short(numbers_text(numbers), 60)}" if numbers else "",
        t.plain("copies-unnumbered", count=unnumbered) if numbers and unnumbered else "",
        _prices(t, lots),
        _distinct(lot.source for lot in lots),
        came and t.plain("copies-came", date=came),
        printings and t.plain("copies-printing", text=printings),
    ]
    return short(", ".join(filter(None, parts)), length)


def _prices(t: Translator, lots: Sequence[Lot]) -> str:
    """That of one copy must not be taken for the sum of several."""
    prices = _distinct(price_text(lot.price, lot.currency) for lot in lots if lot.price is not None)
    if not prices or sum(lot.copies for lot in lots) == 1:
        return t.plain("copies-price", price=prices) if prices[-1:].isdigit() else prices
    return t.plain("copies-partly-priced" if any(lot.price is None for lot in lots) else "copies-each", price=prices)


def accession_details(t: Translator, accession: Accession, length: int = 140) -> str:
    return details(t, stock.new(None, accession), length)


def _distinct(values: Iterable[str]) -> str:
    return " / ".join(dict.fromkeys(filter(None, values)))


def sentence(text: str) -> str:
    return with_full_stop(text[0].upper() + text[1:]) if text else ""


def counted(t: Translator, lots: Sequence[Lot], length: int = 140) -> str:
    """«3 экз., № 10301–10303, 320 ₽»."""
    count = t.plain("copies-count", count=sum(lot.copies for lot in lots))
    return ", ".join(filter(None, [count, details(t, lots, length)]))


def gone(t: Translator, lot: Lot) -> str:
    return ", ".join(filter(None, [t.plain("copies-gone", date=date_text(lot.written_off)), short(lot.reason, 60)]))


def lot_lines(t: Translator, lots: Sequence[Lot]) -> list[Line]:
    """A line for each delivery and each write-off. A bare count needs none."""
    groups: dict[Lot, list[Lot]] = {}
    for lot in lots:
        groups.setdefault(lot._replace(copies=1, number="", entered="", by=None), []).append(lot)
    if not (details(t, lots) or any(lot.written_off for lot in lots)):
        return []
    lines: list[Line] = [
        f"• {counted(t, alike)}" + (f" — {gone(t, kind)}" if kind.written_off else "") for kind, alike in groups.items()
    ]
    rest = len(lines) - 2 * _MOST_LINES
    return [*lines[: 2 * _MOST_LINES], t("and-more", count=rest) if rest > 0 else None]


def clash_line(t: Translator, clash: Clash, is_private: bool) -> RichText:
    """A group is not told what else the library has."""
    holder = f"{' '.join(clash.holder.label)} — {describe(clash.holder.book, 45)}" if is_private else "…"
    return t("number-taken", numbers=short(numbers_text(clash.numbers), 40), book=holder.rstrip("."))


def change_lines(t: Translator, change: Change, is_private: bool) -> list[Line]:
    """Under a change of many books: the numbers that it has given, and those that it could not."""
    lines: list[Line] = [t("numbers-given", numbers="–".join(change.numbered)) if change.numbered else None]
    for clash in change.clashes[:_MOST_LINES]:
        lines += [clash_line(t, clash, is_private), t("number-withheld", book=describe(clash.book.book, 45))]
    rest = change.clash_count - _MOST_LINES
    return [*lines, t("numbers-more-taken", count=rest) if rest > 0 else None]


def unread_lines(t: Translator, accession: Accession) -> list[Line]:
    return [t(f"unread-{kind}", text=short(text, 40)) for kind, text in accession.unread[:_MOST_LINES]]
