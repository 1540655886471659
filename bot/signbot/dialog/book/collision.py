"""What a book's reply says of a collision, and the buttons that settle it."""

from authorsign.lookup import edition_named
from authorsign.shelf import Kind
from authorsign.text import collate
from signbot.dialog import buttons
from signbot.dialog.events import Button
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention
from signbot.language import Translator
from signbot.library.standing import Collision, Standing
from signbot.records import Record
from signbot.richtext import Line, RichText, joined, short


def shelf_part(turn: Turn, standing: Standing) -> tuple[list[Line], list[list[Button]]]:
    """The collision, if any, and then those of the book's neighbours that it has not named."""
    t, record, collision, private = turn.t, standing.record, standing.collision, turn.sender.private
    neighbours = standing.neighbours if private else {}
    lines: list[Line] = []
    rows: list[list[Button]] = []
    named: list[Record] = []
    if collision and collision.kind is Kind.COPY:
        lines.append(t("collision-twice"))
    elif collision:
        header = t(f"collision-{collision.kind}", sign=_number(record), count=collision.count)
        if collision.is_open and not record.left_so:
            named = collision.named if private else []
            lines.append(header if named else str(header).rstrip(".:") + ".")
            lines += _bullets(t, collision, named, neighbours)
            lines.append(and_more(t, collision.count - len(named)) if named else None)
            lines += _advice(t, record, collision, named)
            rows = _remedy_buttons(t, record, collision, private)
        elif collision.kind is Kind.SAME_AUTHOR:
            lines.append(header)
        else:
            lines.append(t("collision-left" if collision.is_open else "collision-settled"))
        if collision.may_be_namesake:
            rows.append([buttons.NAMESAKE(t.plain("button-namesake"), record.id)])
    lines += [t(f"card-{side}", book=mention(t, other, 36)) for side, other in neighbours.items() if other not in named]
    return lines, rows


def _bullets(t: Translator, collision: Collision, named: list[Record], neighbours: dict[str, Record]) -> list[RichText]:
    sides = {other.id: side for side, other in neighbours.items()}
    signs = {} if _is_pair(collision, named) else collision.signs
    return [
        joined(
            [
                f"• {mention(t, other)}",
                t(f"side-{sides[other.id]}") if other.id in sides else None,
                f"→ {signs[other.id]}" if other.id in signs else None,
            ],
            " ",
        )
        for other in named
    ]


def _is_pair(collision: Collision, named: list[Record]) -> bool:
    """Whether just one earlier book is named, and the remedy concerns no other."""
    return len(named) == collision.relabelled == 1 and named[0].id in collision.signs


def _number(record: Record) -> str:
    sign = record.entry.sign
    return f"{sign.letter}-{sign.digits}" if sign.hyphen else sign.base


def _advice(t: Translator, record: Record, collision: Collision, named: list[Record]) -> list[Line]:
    if collision.kind is Kind.OTHER_WORD and not collision.has_remedy:
        shared = edition_named(record.edition).shares_signs
        return [
            _who_first(t, record, named[0]) if named else None,
            t("remedy-shared" if shared else "remedy-third-digit"),
        ]
    lines: list[Line] = []
    if record.id in collision.signs:
        lines.append(t(f"remedy-{collision.kind}", sign=str(collision.signs[record.id])))
    if _is_pair(collision, named):
        lines.append(t("remedy-relabel-it", sign=str(collision.signs[named[0].id])))
    elif collision.relabelled:
        lines.append(t("remedy-relabel", count=collision.relabelled))
    if collision.unmarked:
        lines.append(t("remedy-initials" if collision.kind is Kind.NAMESAKE else "remedy-none"))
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


def _remedy_buttons(t: Translator, record: Record, collision: Collision, private: bool) -> list[list[Button]]:
    rows: list[list[Button]] = []
    if collision.kind is Kind.NAMESAKE:
        for other in collision.unmarked:
            if private or other.id == record.id:
                label = t.plain("button-initials", book=short(other.book.title or other.book.author, 20))
                rows.append([buttons.INITIALS(label, record.id, other.id)])
    if collision.has_remedy:
        mine = collision.signs.get(record.id)
        label = t.plain("button-take", sign=str(mine)) if mine else t.plain("button-relabel")
        settle = buttons.ACCEPT(label, record.id, collision.token)
    else:
        settle = buttons.SIGN(t.plain("button-own-sign"), record.id)
    return [*rows, [settle, buttons.LEAVE(t.plain("button-leave"), record.id)]]
