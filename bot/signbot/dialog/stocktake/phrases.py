"""The lines and buttons that the answer to a sighting and the report share."""

from authorsign.shelf import is_class
from signbot import stock
from signbot.actions.sightings import class_to_record_in
from signbot.dialog import buttons, offers
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.events import Button, Word
from signbot.language import Translator
from signbot.records import describe
from signbot.requests import Stage, Undo
from signbot.richtext import short
from signbot.stocktake.catalogue import ListedBook
from signbot.stocktake.order import InAnotherClass
from signbot.stocktake.sightings import Check, Sighting
from signbot.stocktake.tally import Question, Tally

_MOST_CHOICES = 6
_MOST_NAMED = 4


def scope_name(t: Translator, label: str | None) -> str:
    return t.plain("stocktake-whole") if label is None else t.plain("stocktake-class", label=class_name(t, label))


def named(check: Check, book: ListedBook, length: int = 44) -> str:
    """Its class is given unless that is the check's own."""
    label = "" if book.class_index == check.label else book.class_index
    return " ".join(filter(None, [label, book.sign, describe(book.book, length)])) + _cut_part(book, length)


def _cut_part(book: ListedBook, length: int) -> str:
    return f" ({book.part_label})" if book.part and describe(book.book, length).endswith("…") else ""


def short_title(book: ListedBook, length: int) -> str:
    """For a button."""
    name = short(book.title or book.author, length)
    return f"{name} ({book.part_label})" if book.part and name.endswith("…") else name


def title_of(book: ListedBook, others: list[ListedBook]) -> str:
    """What tells it from the others."""
    has_one_author = len(others) > 1 and all(other.author == book.author for other in others)
    name = " ".join(filter(None, ["" if has_one_author else short(book.author, 24), short_title(book, 28)]))
    return name if all(other.class_index == book.class_index for other in others) else f"{book.class_index} {name}"


def what_was_seen(tally: Tally, sighting: Sighting) -> str:
    """Its book, or her own words where it may be one of several."""
    books = tally.meant.get(sighting.id) or tally.books_of(sighting)
    number = f", № {sighting.number}" if sighting.number else ""
    if len(books) == 1:
        return named(tally.check, books[0]) + number
    return f"«{short(sighting.said, 44)}»" + (f": {titles_of(books)}" if books else "")


def misplacement(t: Translator, tally: Tally, sighting: Sighting) -> str:
    found, seen = tally.misplaced[sighting.id], what_was_seen(tally, sighting)
    seen += f" ×{sighting.copies}" if (sighting.copies or 1) > 1 else ""
    if isinstance(found, InAnotherClass):
        own = class_name(t, tally.books_of(sighting)[0].class_index)
        return t.plain("seen-other-class", book=seen, own=own, label=class_name(t, found.class_index))
    right = tally.catalogue.before(tally.books_of(sighting)[0])
    stands = t.plain("seen-after", book=found.after.sign) if found.after else t.plain("seen-at-the-start")
    name = right and f"{right.sign} {short(right.author or right.title, 20)}"
    goes = t.plain("seen-after", book=name) if name else t.plain("seen-at-the-start")
    return t.plain("seen-out-of-order", book=seen, stands=stands, goes=goes)


def unrecorded(t: Translator, sighting: Sighting) -> str:
    is_an_isbn = len(sighting.number) == 13 and sighting.number.startswith(("978", "979"))
    return t.plain("seen-isbn" if is_an_isbn else "seen-unrecorded", text=short(sighting.said, 60))


def wrong_sign(t: Translator, tally: Tally, sighting: Sighting) -> str:
    return t.plain("seen-wrong-sign", book=what_was_seen(tally, sighting), sign=sighting.sign)


def surplus(t: Translator, tally: Tally, book: ListedBook) -> str:
    key = "seen-surplus-gone" if stock.count_written_off(book.stock) else "seen-surplus"
    return t.plain(key, book=named(tally.check, book), seen=tally.standing(book).seen, copies=book.copies)


def extra(t: Translator, tally: Tally, sighting: Sighting) -> str:
    books = tally.books_of(sighting)
    return t.plain(
        "seen-extra", text=short(sighting.said, 40), copies=sum(book.copies for book in books), books=titles_of(books)
    )


def titles_of(books: list[ListedBook]) -> str:
    return " / ".join(title_of(book, books) for book in books[:_MOST_NAMED]) + (" …" if books[_MOST_NAMED:] else "")


def choices(turn: Turn, question: Question) -> list[list[Button]]:
    t, sighting, books = turn.t, question.sightings[-1], question.books[: turn.session.page_size(_MOST_CHOICES)]
    rows = [[buttons.SEEN_BOOK(f"✓ {title_of(book, question.books)}", sighting.id, book.id)] for book in books]
    if len(rows) == 1:
        rows = [[rows[0][0].said_as(Word.YES)]]
    return [*rows, [buttons.SEEN_BOOK(t.plain("button-none-of-them"), sighting.id, 0).said_as(Word.NO)]]


def record_button(t: Translator, tally: Tally, sighting: Sighting) -> Button:
    label, text = class_to_record_in(tally, sighting), short(sighting.words, 26) or f"{short(sighting.said, 14)}…"
    key = (
        "button-record-seen"
        if label is None or is_class(sighting.words.rpartition("; ")[2])
        else "button-record-seen-in"
    )
    return buttons.RECORD_SEEN(t.plain(key, text=text, label=short(class_name(t, label or ""), 14)), sighting.id)


async def reinstate_button(turn: Turn, book: ListedBook, sighting: Sighting) -> Button:
    number = sighting.number or next((lot.number for lot in reversed(book.stock) if lot.written_off), "")
    label = f"{turn.t.plain('button-reinstate')}: {short_title(book, 24)}"
    return (await offers.button(turn, label, Undo(book=book.id, number=number, reinstates=True))).said_as(Word.NONE)


def stage_button(t: Translator, check: int, stage: Stage) -> Button:
    return buttons.STOCKTAKE(t.plain(f"button-stocktake-{stage}"), check, stage)
