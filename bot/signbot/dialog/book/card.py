"""The reply that shows a book: the call number first, then what needs saying, then its buttons.

With nothing in doubt it has at most five lines and four buttons. Whatever else there is to say is in `menu.py`.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from authorsign import BookType
from authorsign.filing import book_language, person_as_title, read_title, with_capitals
from authorsign.lookup import Resolved, edition_named
from authorsign.shelf import comes_from, judge
from authorsign.text import fold
from signbot.dialog import buttons
from signbot.dialog.book import collision, readings, shelf_offer, unconfirmed, volumes
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, doubt_lines, mention, note_line
from signbot.events import Button, Reply
from signbot.language import Translator, edition_name
from signbot.library.standing import Standing
from signbot.records import SURPRISES, Record, State, describe
from signbot.richtext import Line, RichText, joined, short, spine
from signbot.store import books

_MOST_LINES = 5
_FICTION = re.compile("8[24]|[БРСЧАДИ]")

_MOST_COMPARED = 100


@dataclass(frozen=True, slots=True)
class News:
    """What has just happened to a book."""

    status: RichText | None = None
    """In place of "stored"."""
    was: RichText | None = None
    """What follows the status: mostly, how the book was before."""
    remarks: Sequence[Line] = ()
    question: Sequence[Button] = ()
    undo: Button | None = None


@dataclass(slots=True)
class _Sayings:
    doubts: list[Line] = field(default_factory=list)
    rows: list[list[Button]] = field(default_factory=list)
    """The buttons that settle the doubts."""
    asides: list[Line] = field(default_factory=list)
    """What is only worth knowing, the weightiest first."""


def heading(record: Record) -> list[Line]:
    return [spine("\n".join(record.label)), describe(record.book, 120)]


def _copies(t: Translator, record: Record) -> RichText | None:
    return t("card-copies", count=record.copies) if record.copies > 1 else None


def status(t: Translator, record: Record, said: RichText | None = None) -> RichText:
    if record.state is not State.STORED:
        return t("card-not-stored")
    return joined(
        [said or t("card-stored" if record.book.class_index else "card-stored-fiction"), _copies(t, record)], " "
    )


async def card(turn: Turn, standing: Standing, news: News | None = None, toast: str = "") -> Reply:
    t, record, news = turn.t, standing.record, news or News()
    turn.shown = [record.id]
    if record.state is State.REMOVED:
        return _removed_card(turn, standing, toast)
    if photo := await unconfirmed.photo_of(turn, record):
        return await _photo_card(turn, standing, photo, toast)
    weighed = standing.read or readings.weighed(record, await turn.rules(record.edition), turn.section)
    if weighed and readings.awaits_choice(record, weighed, turn.section):
        return readings.question(t, record, weighed)
    said = _Sayings()
    await _of_the_sign(turn, standing, weighed, said)
    if record.state is State.STORED:
        await _of_the_shelf(turn, standing, said)
    place = None if news.question or said.doubts else _place(turn, standing)
    state = status(t, record, news.status)
    if record.state is State.LOOKED_UP and turn.section is not None and not record.book.title:
        state = t("card-no-title")
    elif record.state is State.LOOKED_UP and standing.read and (own := await _her_own(turn, record)):
        state = t("card-has-it", book=mention(t, own, with_class=True))
    lines = _within_five_lines(record, state, news.was, place, said.asides)
    rows = [*([button] for button in news.question), *said.rows, *_usual_buttons(turn, standing, news)]
    return Reply(joined([*lines, *news.remarks, *said.doubts]), rows, toast=toast)


async def _photo_card(turn: Turn, standing: Standing, photo: unconfirmed.Photo, toast: str) -> Reply:
    """It has the class that the book would be stored in, and the tap that stores it."""
    t, record = turn.t, standing.record
    if photo.options:
        return unconfirmed.question(t, record, photo)
    said = _Sayings()
    await _of_the_sign(turn, standing, readings.weighed(record, await turn.rules(record.edition), None), said)
    shown = record._replace(book=replace(record.book, class_index=await unconfirmed.shelf_of(turn, photo)))
    state = joined([t("photo-not-stored"), _copies(t, record)], " ")
    lines = _within_five_lines(shown, state, None, None, [*unconfirmed.asides(t, photo, shown), *said.asides])
    rows = [unconfirmed.confirming(t, record, photo), *said.rows, _filing_buttons(t, standing)]
    return Reply(joined([*lines, *unconfirmed.doubts(t, record, photo), *said.doubts]), rows, toast=toast)


def _within_five_lines(record: Record, state: RichText, was: Line, place: Line, asides: list[Line]) -> list[Line]:
    """One remark shares the line of the status. Another has a line of its own, unless the call number has taken it."""
    remarks: list[Line] = [remark for remark in (was, *asides) if remark]
    has_room = len(record.label) + 2 < _MOST_LINES
    if has_room and not was and len(remarks) < 2:
        remarks = [place, *remarks]
    shared, own, *_ = [*remarks, None, None]
    return [*heading(record), joined([state, shared or place], " "), own if has_room else None]


def _place(turn: Turn, standing: Standing) -> RichText | None:
    """One neighbour is enough to find the place."""
    if not (turn.sender.private and standing.neighbours):
        return None
    side, other = next(iter(standing.neighbours.items()))
    book = with_capitals(other.book)
    by_author = other.entry.by is BookType.AUTHOR and other.entry.word != standing.record.entry.word
    name = short(book.author if by_author else book.title or book.author, 28).removesuffix(".")
    return turn.t(f"card-place-{side}", sign=other.sign, name=name, stop="" if name.endswith("…") else ".")


async def _of_the_sign(turn: Turn, standing: Standing, weighed: Resolved | None, said: _Sayings) -> None:
    t, record, resolved = turn.t, standing.record, standing.resolved
    undecided = weighed if weighed and readings.is_undecided(record, weighed) else None
    if undecided and undecided.result.guessed:
        resolved = undecided  # all the readings together may prefer another word than this one alone
    if resolved is None:
        return
    if not comes_from(record.entry.sign, resolved.sign):
        if not judge(record.entry.sign, resolved, await turn.rules(record.edition)).right:
            said.doubts.append(t("card-differs", sign=resolved.result.sign))
            said.rows.append([buttons.ANEW(t.plain("button-take", sign=resolved.result.sign), record.id)])
        return
    read = undecided or resolved
    codes = {note.code for note in read.result.notes}
    said.doubts += doubt_lines(t, read, class_is_open=read.result.book.class_index == record.book.class_index)
    surprises = SURPRISES - {"biography"} if "subject-guess" in codes else SURPRISES
    said.asides += [note_line(t, note, read.result) for note in read.result.notes if note.code in surprises][-1:]
    said.rows += readings.doubt_buttons(t, record, undecided) if undecided else []
    if "subject-guess" in codes:
        said.rows.append([buttons.SUBJECT(t.plain("button-subject"), record.id)])
    if subject := _possible_subject(record, resolved):
        said.doubts.append(t("card-biography"))
        said.rows.append([buttons.TYPE(t.plain("button-biography", name=subject), record.id, BookType.BIOGRAPHY)])


def _possible_subject(record: Record, resolved: Resolved) -> str:
    """Outside fiction, a title that is a person's name may be her biography's."""
    book = record.book
    by_default = not record.choices.book_type and resolved.result.book_type is BookType.AUTHOR
    if not (by_default and book.author and book.class_index) or _FICTION.match(book.class_index):
        return ""
    person = person_as_title(read_title(book.title).work, book_language(book, edition_named(record.edition)))
    return short(person.surname, 20) if person else ""


async def _her_own(turn: Turn, looked_up: Record) -> Record | None:
    if not (turn.sender.private and looked_up.book.title):
        return None
    alike, _ = await books.with_sign(turn.db, turn.library.id, looked_up.entry.sign, 0, _MOST_COMPARED)
    title = fold(looked_up.book.title)
    return next(
        (one for one in alike if one.entry.word == looked_up.entry.word and fold(one.book.title) == title), None
    )


async def _of_the_shelf(turn: Turn, standing: Standing, said: _Sayings) -> None:
    record = standing.record
    if standing.broader and turn.sender.private:
        line, row = await shelf_offer.question(turn, standing.broader, [record])
        said.doubts.append(line)
        said.rows.append(row)
    if standing.given_class:
        said.asides.append(turn.t("card-shelved", index=standing.given_class, label=record.book.class_index))
    if standing.read and (by_volumes := volumes.button(turn.t, record)):
        said.doubts.append(turn.t("card-volumes"))
        said.rows.append(by_volumes)
    if standing.elsewhere and turn.sender.private:
        said.doubts.append(turn.t("card-elsewhere", book=mention(turn.t, standing.elsewhere)))
    if collision.needs_an_answer(standing):
        lines, rows = collision.in_full(turn, standing)
        said.doubts += lines
        said.rows += rows
    elif standing.collision:
        said.asides.append(collision.in_a_line(turn.t, standing.collision))


def _removed_card(turn: Turn, standing: Standing, toast: str) -> Reply:
    t, record = turn.t, standing.record
    removed = t("removed", book=describe(record.book), label=class_name(t, record.book.class_index))
    lines: list[Line] = [joined([removed, _copies(t, record)], " ")]
    if standing.marked and turn.sender.private:
        lines += [t("removed-marks-stay"), *(f"• {mention(t, other)}" for other in standing.marked)]
    return Reply(joined(lines), [[buttons.RESTORE(t.plain("button-restore"), record.id)]], toast=toast)


def _usual_buttons(turn: Turn, standing: Standing, news: News) -> list[list[Button]]:
    t, record = turn.t, standing.record
    rows = []
    if record.edition != turn.library.edition and (news.undo or record.state is not State.STORED):
        rows.append([buttons.USUAL(t.plain("button-make-default"), record.id)])
    rows.append(_filing_buttons(t, standing))
    why = buttons.WHY(t.plain("button-why"), record.id)
    if record.state is not State.STORED:
        return [*rows, [news.undo or why, buttons.MOVE(t.plain("button-store"), record.id)]]
    return [*rows, [news.undo or why, buttons.BOOK(t.plain("button-rest"), record.id)]]


def _filing_buttons(t: Translator, standing: Standing) -> list[Button]:
    record = standing.record
    book_type = standing.resolved.result.book_type if standing.resolved else record.entry.by
    editions = buttons.EDITIONS(t.plain("button-edition", name=edition_name(t, record.edition, brief=True)), record.id)
    return [editions, buttons.TYPES(t.plain("button-type", name=t.plain(f"type-{book_type}")), record.id)]


def back(t: Translator, record: Record) -> list[Button]:
    return [buttons.CARD(t.plain("button-back"), record.id)]
