"""What a book's reply says of a collision, and the buttons that settle it."""

from authorsign import BookType
from authorsign.lookup import edition_named
from authorsign.shelf import Kind, Remedy
from authorsign.text import collate
from signbot.dialog import buttons
from signbot.dialog.buttons import token
from signbot.dialog.events import Button
from signbot.dialog.shelving import View
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention
from signbot.language import Translator
from signbot.records import Clash, Record
from signbot.richtext import Line, RichText, joined, short

_NAMED = 3
_Part = tuple[list[Line], list[list[Button]]]


def remedy_token(view: View, remedy: Remedy) -> str:
    """Changes when the remedy does, so that an old button cannot give signs that were never shown."""
    signs = sorted((view.mates[place].id, str(sign)) for place, sign in remedy.signs.items())
    return token(repr(signs))


def shelf_part(turn: Turn, view: View, neighbours: dict[str, Record]) -> _Part:
    """The collision, if any, and then those of the book's neighbours (by side) that it has not named."""
    t, record, kind = turn.t, view.record, view.kind
    lines: list[Line] = [t("collision-twice")] if kind is Kind.COPY else []
    rows: list[list[Button]] = []
    named: list[Record] = []
    if kind and kind is not Kind.COPY:
        others, remedy = view.others(kind), view.remedy(kind)
        header = t(f"collision-{kind}", sign=_number(record), count=len(others))
        if (remedy.signs or remedy.missing) and record.clash is not Clash.LEFT:
            sides = {other.id: side for side, other in neighbours.items()}
            named = _nearest(others, sides) if turn.sender.private else []
            lines.append(header if named else str(header).rstrip(".:") + ".")
            lines += _bullets(t, view, remedy, named, sides)
            lines.append(and_more(t, len(others) - len(named)) if named else None)
            lines += _advice(t, view, kind, remedy, named)
            rows = _remedy_buttons(t, view, kind, remedy, turn.sender.private)
        elif kind is Kind.SAME_AUTHOR:
            lines.append(header)
        else:
            lines.append(t("collision-left" if remedy.signs or remedy.missing else "collision-settled"))
        if kind is Kind.SAME_AUTHOR and record.entry.by is BookType.AUTHOR and _could_be_another(record, others):
            rows.append([buttons.NAMESAKE(t.plain("button-namesake"), record.id)])
    unnamed = {side: other for side, other in neighbours.items() if other.id not in {one.id for one in named}}
    return [*lines, *(t(f"card-{side}", book=mention(t, other, 36)) for side, other in unnamed.items())], rows


def _bullets(t: Translator, view: View, remedy: Remedy, named: list[Record], sides: dict[int, str]) -> list[RichText]:
    earlier = {view.mates[place].id: sign for place, sign in remedy.signs.items() if place != view.place}
    return [
        joined(
            [
                f"• {mention(t, other)}",
                t(f"side-{sides[other.id]}") if other.id in sides else None,
                f"→ {earlier[other.id]}" if other.id in earlier and not _is_pair(view, remedy, named) else None,
            ],
            " ",
        )
        for other in named
    ]


def _is_pair(view: View, remedy: Remedy, named: list[Record]) -> bool:
    """Whether just one earlier book is named, and the remedy concerns no other."""
    return len(named) == 1 and [view.mates[place] for place in remedy.signs if place != view.place] == named


def _number(record: Record) -> str:
    sign = record.entry.sign
    return f"{sign.letter}{'-' * sign.hyphen}{sign.digits}"


def _nearest(others: list[Record], sides: dict[int, str]) -> list[Record]:
    """The few books to name: the neighbours, then the oldest."""
    return sorted(sorted(others, key=lambda other: other.id not in sides)[:_NAMED], key=lambda one: one.entry.shelf_key)


def _could_be_another(record: Record, others: list[Record]) -> bool:
    return len(record.entry.initials) < 2 or all(len(other.entry.initials) < 2 for other in others)


def _advice(t: Translator, view: View, kind: Kind, remedy: Remedy, named: list[Record]) -> list[Line]:
    record = view.record
    if kind is Kind.OTHER_WORD:
        shared = edition_named(record.edition).shares_signs
        return [
            _who_first(t, record, named[0]) if named else None,
            t("remedy-shared" if shared else "remedy-third-digit"),
        ]
    lines: list[Line] = []
    if view.place in remedy.signs:
        lines.append(t(f"remedy-{kind}", sign=str(remedy.signs[view.place])))
    earlier = [sign for place, sign in remedy.signs.items() if place != view.place]
    if _is_pair(view, remedy, named):
        lines.append(t("remedy-relabel-it", sign=str(earlier[0])))
    elif earlier:
        lines.append(t("remedy-relabel", count=len(earlier)))
    if remedy.missing:
        lines.append(t("remedy-initials" if kind is Kind.NAMESAKE else "remedy-none"))
    return lines


def _who_first(t: Translator, record: Record, other: Record) -> RichText:
    def key(book: Record) -> tuple[str, str]:
        return collate(book.entry.word), book.entry.shelf_key

    first, second = sorted((record, other), key=key)
    return t(
        "remedy-order",
        first=short(first.book.author or first.book.title, 30),
        second=short(second.book.author or second.book.title, 30),
    )


def _remedy_buttons(t: Translator, view: View, kind: Kind, remedy: Remedy, private: bool) -> list[list[Button]]:
    record = view.record
    rows: list[list[Button]] = []
    if kind is Kind.NAMESAKE:
        lacking = [view.mates[place] for place in remedy.missing if private or place == view.place]
        for other in sorted(lacking, key=lambda other: other is not record)[:2]:
            label = t.plain("button-initials", book=short(other.book.title or other.book.author, 20))
            rows.append([buttons.INITIALS(label, record.id, other.id)])
    last = [buttons.LEAVE(t.plain("button-leave"), record.id)]
    if remedy.signs:
        mine = remedy.signs.get(view.place)
        label = t.plain("button-take", sign=str(mine)) if mine else t.plain("button-relabel")
        last.insert(0, buttons.ACCEPT(label, record.id, remedy_token(view, remedy)))
    else:
        last.insert(0, buttons.SIGN(t.plain("button-own-sign"), record.id))
    return [*rows, last]
