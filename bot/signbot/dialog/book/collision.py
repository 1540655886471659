"""What a book's reply says of a collision, and the buttons that settle it."""

from authorsign.filing import with_capitals
from authorsign.lookup import edition_named
from authorsign.shelf import Kind
from authorsign.text import collate
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention
from signbot.events import Button
from signbot.language import Translator
from signbot.library.standing import Collision, Standing
from signbot.records import Record
from signbot.richtext import Line, RichText, joined, short


def needs_an_answer(standing: Standing) -> bool:
    """Another book by the same author needs none, unless the rules call for new signs on the earlier ones."""
    collision = standing.collision
    if collision is None or not collision.is_open or standing.record.left_so:
        return False
    return collision.kind is not Kind.SAME_AUTHOR or collision.prescribed


def in_a_line(t: Translator, collision: Collision) -> RichText:
    if collision.kind is Kind.COPY:
        return t("collision-twice")
    if collision.kind is Kind.SAME_AUTHOR:
        return t("collision-same-author", count=collision.count)
    return t("collision-left" if collision.is_open else "collision-settled")


def in_full(turn: Turn, standing: Standing) -> tuple[list[Line], list[list[Button]]]:
    """The books of the collision, its remedy and its buttons."""
    t, record, collision, private = turn.t, standing.record, standing.collision, turn.is_private
    if collision is None:
        return [], []
    rows = [[buttons.NAMESAKE(t.plain("button-namesake"), record.id)]] if collision.may_be_namesake else []
    if not collision.is_open:
        return [in_a_line(t, collision)], rows
    named = collision.named if private else []
    header = t(f"collision-{collision.kind}", sign=_number(record), count=collision.count)
    lines: list[Line] = [header if named else str(header).rstrip(".:") + "."]
    lines += _bullets(t, collision, named, standing.neighbours)
    lines.append(and_more(t, collision.count - len(named)) if named else None)
    lines += _advice(t, record, collision, named)
    *initials, settle = _remedy_buttons(t, record, collision, private)
    leave = [buttons.LEAVE(t.plain("button-leave"), record.id)] if needs_an_answer(standing) else []
    return lines, [*([button] for button in initials), [settle, *leave], *rows]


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

    def name(one: Record) -> str:
        book = with_capitals(one.book)
        return short(book.author or book.title, 30)

    first, second = sorted((record, other), key=key)
    return t("remedy-order", first=name(first), second=name(second))


def _remedy_buttons(t: Translator, record: Record, collision: Collision, private: bool) -> list[Button]:
    """The last is the one that settles it."""
    initials = []
    if collision.kind is Kind.NAMESAKE:
        for other in collision.unmarked:
            if private or other.id == record.id:
                label = t.plain("button-initials", book=short(other.book.title or other.book.author, 20))
                initials.append(buttons.INITIALS(label, record.id, other.id))
    if not collision.has_remedy:
        return [*initials, buttons.SIGN(t.plain("button-own-sign"), record.id)]
    mine = collision.signs.get(record.id)
    label = t.plain("button-take", sign=str(mine)) if mine else t.plain("button-relabel")
    return [*initials, buttons.ACCEPT(label, record.id, collision.token)]
