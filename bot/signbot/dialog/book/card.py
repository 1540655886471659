"""The reply that shows a book: the call number first, then what needs saying, then its buttons.

With nothing in doubt it has at most five lines and four buttons. Whatever else there is to say is in `menu.py`.
"""

import re
from dataclasses import dataclass, field, replace

from authorsign import BookType
from authorsign.filing import book_language, person_as_title, read_title, with_capitals
from authorsign.lookup import Resolved, SigningRules, edition_named
from authorsign.shelf import class_key, comes_from, judge
from signbot import stock
from signbot.accession import Accession
from signbot.actions import readings
from signbot.actions.settling import OFFERS
from signbot.actions.showing import BookShown, Photo, volumes_of
from signbot.dialog import buttons
from signbot.dialog.book import collision, doubts, unconfirmed
from signbot.dialog.classes import suggestions
from signbot.dialog.copies import phrases
from signbot.dialog.turn import Turn
from signbot.dialog.wording import (
    class_name,
    doubt_lines,
    mention,
    note_line,
    resigned_lines,
    shelf_question,
    what_it_was,
)
from signbot.events import Button, Reply, Word
from signbot.language import Translator, edition_name
from signbot.library.plan import Change
from signbot.library.standing import Standing
from signbot.library.twins import Offer, is_stored, new_copies
from signbot.records import SURPRISES, Record, State, describe
from signbot.requests import AddBooks, EditBook, Field, Remove, Request
from signbot.richtext import Line, RichText, joined, short, spine, with_full_stop

_MOST_LINES = 5
_LONGEST_NOTE = 120
_FICTION = re.compile("8[24]|[БРСЧАДИ]")


@dataclass(slots=True)
class _Sayings:
    status: RichText | None = None
    """In place of "stored"."""
    was: RichText | None = None
    """What follows the status: mostly, how the book was before."""
    remarks: list[Line] = field(default_factory=list)
    doubts: list[Line] = field(default_factory=list)
    rows: list[list[Button]] = field(default_factory=list)
    """The buttons that settle the doubts."""
    asides: list[Line] = field(default_factory=list)
    """What is only worth knowing, the weightiest first."""
    undo: Button | None = None


def heading(record: Record) -> list[Line]:
    return [spine("\n".join(record.label)), describe(record.book, 120)]


def back(t: Translator, record: Record) -> list[Button]:
    return [buttons.CARD(t.plain("button-back"), record.id)]


def _details(t: Translator, record: Record) -> list[Line]:
    copies = t("card-copies", count=record.copies) if record.copies > 1 else None
    note = t("card-note", text=with_full_stop(short(record.note, _LONGEST_NOTE))) if record.note else None
    return [copies, phrases.sentence(phrases.details(t, stock.on_hand(record.stock))) or None, note]


def status(t: Translator, record: Record, said: RichText | None = None) -> RichText:
    if record.state is not State.STORED:
        return joined([t("card-not-stored"), *_details(t, record)[1:], said or t("card-send-class")], " ")
    stored = said or t("card-stored" if record.book.class_index else "card-stored-fiction")
    return joined([stored, *_details(t, record)], " ")


def volumes_button(t: Translator, record: Record, count: int = 0) -> list[Button]:
    volumes = len(volumes_of(record, count))
    return [buttons.VOLUMES(t.plain("button-volumes", count=volumes), record.id, volumes)] if volumes else []


async def card(turn: Turn, shown: BookShown) -> Reply:
    t, standing, section = turn.t, shown.standing, turn.session.section
    record = standing.record
    if record.state is State.REMOVED:
        return _removed_card(turn, standing)
    if record.state is State.WRITTEN_OFF:
        undo = (
            [buttons.UNDO(t.plain("button-undo-change"), shown.change.id)] if shown.change and shown.change.id else []
        )
        return Reply(
            joined([describe(record.book), t("card-written-off"), *phrases.lot_lines(t, record.stock)]), [undo]
        )
    if shown.photo:
        return await _photo_card(turn, shown, shown.photo)
    weighed = standing.read or readings.weighed(record, shown.rules, section)
    if weighed and readings.awaits_choice(record, weighed, section):
        return doubts.question(t, record, weighed)
    said = await _of_the_change(turn, record, shown.change or Change())
    _of_the_copies(turn, record, shown.change or Change(), said)
    is_asking = bool(said.rows)
    _of_the_sign(t, standing, weighed, shown.rules, said)
    await _of_the_author(turn, shown, said)
    if record.state is State.STORED:
        await _of_the_shelf(turn, standing, said)
    place = None if is_asking or said.doubts else _place(turn, standing)
    state = status(t, record, said.status or _what_class(t, shown))
    if record.state is State.LOOKED_UP and section is not None and not record.book.title:
        state = t("card-no-title")
    elif shown.own:
        state = t("card-has-it", book=mention(t, shown.own, with_class=True))
    offered = await suggestions.rows_for(turn, record.id, shown.suggested)
    lines = _within_five_lines(record, state, said.was, place, said.asides)
    rows = [*said.rows, *offered, *_usual_buttons(turn, standing, said.undo, bool(offered))]
    return Reply(joined([*lines, *said.remarks, *said.doubts]), rows)


async def _photo_card(turn: Turn, shown: BookShown, photo: Photo) -> Reply:
    """It has the class that the book would be stored in, and the tap that stores it."""
    t, record = turn.t, shown.standing.record
    if photo.options:
        return unconfirmed.question(t, record, photo)
    said = _Sayings()
    _of_the_sign(t, shown.standing, readings.weighed(record, shown.rules, None), shown.rules, said)
    classed = record._replace(book=replace(record.book, class_index=shown.photo_class))
    state = joined([t("photo-not-stored"), *_details(t, record)], " ")
    lines = _within_five_lines(
        classed, state, None, None, [*unconfirmed.asides(t, photo, classed, bool(shown.suggested)), *said.asides]
    )
    offered = await suggestions.rows_for(turn, record.id, shown.suggested if photo.class_index is None else ())
    rows = [*offered, unconfirmed.confirming(t, record, photo), *said.rows, _filing_buttons(t, shown.standing)]
    return Reply(joined([*lines, *unconfirmed.doubts(t, record, photo), *said.doubts]), rows)


def _what_class(t: Translator, shown: BookShown) -> RichText | None:
    record = shown.standing.record
    if record.state is not State.LOOKED_UP or not record.book.title:
        return None
    return t("card-which-class" if shown.suggested else "card-no-suggestion")


async def _of_the_author(turn: Turn, shown: BookShown, said: _Sayings) -> None:
    """That her own books spell the author otherwise, or that the author belongs in another class."""
    t, record, meant = turn.t, shown.standing.record, shown.standing.own_spelling
    if meant and turn.is_private:
        said.doubts.append(t("doubt-own-spelling", author=short(meant.author, 40), sign=meant.sign))
        label = doubts.word_label(t, meant.author, meant.author, meant.sign)
        said.rows.append([await suggestions.button(turn, label, record.id, author=meant.author)])
    if usual := shown.usual_class:
        said.doubts.append(suggestions.misplaced_line(t, record, usual))
        label = t.plain("button-move-to", label=short(usual.label, 24))
        move = await suggestions.button(turn, label, record.id, class_index=usual.label)
        said.rows.append([move.said_as(Word.NONE)])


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
    if not (turn.is_private and standing.neighbours):
        return None
    side, other = next(iter(standing.neighbours.items()))
    book = with_capitals(other.book)
    by_author = other.entry.by is BookType.AUTHOR and other.entry.word != standing.record.entry.word
    name = short(book.author if by_author else book.title or book.author, 28).removesuffix(".")
    return turn.t(f"card-place-{side}", sign=other.sign, name=name, stop="" if name.endswith("…") else ".")


async def _of_the_change(turn: Turn, record: Record, change: Change) -> _Sayings:
    t, said, section = turn.t, _Sayings(), turn.session.section
    if change.offers:
        return await _of_a_twin(turn, record, change.offers[0])
    for before, after in change.edits:
        if before is None or before.state is State.LOOKED_UP:
            continue
        if after.id == record.id:
            said.was = what_it_was(t, before, after)
        elif before.book != after.book and turn.is_private:
            # Of another book, only a new heading needs a line: a new sign is in the list of those to relabel.
            said.remarks.append(what_it_was(t, before, after))
    if change.removed and record.state is State.LOOKED_UP:
        said.remarks.append(t("card-unshelved"))
    said.remarks += resigned_lines(t, change, turn.is_private, but_for=record.id)
    if any(edit.before and edit.before.is_kept for edit in change.edits):
        said.undo = buttons.UNDO(t.plain("button-undo-change"), change.id)
    elif change.added:
        said.undo = buttons.UNENTER(t.plain("button-undo"), record.id)
    said.status = t("card-corrected") if said.was else None
    if change.altered and isinstance(turn.request, Remove):
        said.status, said.was = t("card-others-stay" if turn.request.only_hers else "card-corrected"), None
    if change.added and section is not None and class_key(section) == class_key(record.book.class_index):
        said.status = t("card-in-section", label=class_name(t, record.book.class_index))
    return said


def _accession_in(request: Request) -> Accession:
    if isinstance(request, AddBooks):
        return request.lines[0].accession
    return (request.accession if isinstance(request, EditBook) else None) or Accession()


def _of_the_copies(turn: Turn, record: Record, change: Change, said: _Sayings) -> None:
    """A number or a price that could not be taken is in the note, and she is asked for it again."""
    t, accession = turn.t, _accession_in(turn.request)
    problems = [phrases.clash_line(t, clash, turn.is_private) for clash in change.clashes[:3]]
    lines = [*problems, *phrases.unread_lines(t, accession)]
    if not lines:
        return
    kind = "number" if problems else accession.unread[0][0]
    can_be_asked = record.state is State.STORED and not change.offers
    said.doubts += [*lines, t(f"ask-{kind}-again") if can_be_asked else None]
    if can_be_asked and kind != "date":
        turn.ask(buttons.FIELD, record.id, Field.PRICE if kind == "price" else Field.NUMBER)


async def _of_a_twin(turn: Turn, known: Record, offer: Offer) -> _Sayings:
    """The card is that of the same book that was there, in place of the one that was to be stored."""
    t, handle = turn.t, await turn.session.keep(OFFERS, [offer])
    count, details = stock.count(new_copies(offer)), phrases.details(t, new_copies(offer, with_known=True), 80)
    total = known.copies + count
    if not count:
        question = [buttons.JOIN(t.plain("button-join"), handle, 0)] if is_stored(offer) else []
    elif offer["after"].get("note") or details:
        # Only this way are its note and its details kept too.
        question = [buttons.JOIN(t.plain("button-add-copies", count=count, total=total), handle, 0)]
    elif count == 1:
        question = [buttons.COPY(t.plain("button-count-copy"), known.id, total)]
    else:
        more = buttons.RECOUNT(t.plain("button-add-copies", count=count, total=total), known.id, known.copies, total)
        in_all = buttons.RECOUNT(t.plain("button-copies-in-all", count=count), known.id, known.copies, count)
        question = [more.said_as(Word.YES), *([in_all] if count != known.copies else [])]
    if offer.get("fills_in") and not is_stored(offer):
        question.append(buttons.SAME_COPIES(t.plain("button-same-copies"), handle))
    question.append(buttons.ANOTHER(t.plain("button-another"), handle, 0))
    if details:
        asked = t("ask-copy-details" if count else "twin-known-copies", text=details.rstrip("."))
        return _Sayings(t("collision-copy"), doubts=[asked], rows=[[one] for one in question])
    return _Sayings(t("collision-copy"), t("ask-copy" if count else "twin-unchanged"), rows=[[one] for one in question])


def _of_the_sign(
    t: Translator, standing: Standing, weighed: Resolved | None, rules: SigningRules, said: _Sayings
) -> None:
    record, resolved = standing.record, standing.resolved
    undecided = weighed if weighed and readings.is_undecided(record, weighed) else None
    if undecided and undecided.result.guessed:
        resolved = undecided  # all the readings together may prefer another word than this one alone
    if resolved is None:
        return
    if not comes_from(record.entry.sign, resolved.sign):
        if not judge(record.entry.sign, resolved, rules).right:
            said.doubts.append(t("card-differs", sign=resolved.result.sign))
            said.rows.append([buttons.ANEW(t.plain("button-take", sign=resolved.result.sign), record.id)])
        return
    read = undecided or resolved
    codes = {note.code for note in read.result.notes}
    said.doubts += doubt_lines(t, read, class_is_open=read.result.book.class_index == record.book.class_index)
    surprises = SURPRISES - {"biography"} if "subject-guess" in codes else SURPRISES
    said.asides += [note_line(t, note, read.result) for note in read.result.notes if note.code in surprises][-1:]
    said.rows += doubts.doubt_buttons(t, record, undecided) if undecided else []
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


async def _of_the_shelf(turn: Turn, standing: Standing, said: _Sayings) -> None:
    t, record = turn.t, standing.record
    if standing.broader and turn.is_private:
        line, row = await shelf_question(turn, standing.broader, [record])
        said.doubts.append(line)
        said.rows.append(row)
    if standing.given_class:
        said.asides.append(t("card-shelved", index=standing.given_class, label=record.book.class_index))
    if standing.read and (by_volumes := volumes_button(t, record)):
        said.doubts.append(t("card-volumes"))
        said.rows.append(by_volumes)
    if standing.elsewhere and turn.is_private:
        said.doubts.append(t("card-elsewhere", book=mention(t, standing.elsewhere)))
    if collision.needs_an_answer(standing):
        lines, rows = collision.in_full(turn, standing)
        said.doubts += lines
        said.rows += rows
    elif standing.collision:
        said.asides.append(collision.in_a_line(t, standing.collision))


def _removed_card(turn: Turn, standing: Standing) -> Reply:
    t, record = turn.t, standing.record
    removed = t("removed", book=describe(record.book), label=class_name(t, record.book.class_index))
    lines: list[Line] = [joined([removed, _details(t, record)[0]], " ")]
    if standing.marked and turn.is_private:
        lines += [t("removed-marks-stay"), *(f"• {mention(t, other)}" for other in standing.marked)]
    return Reply(joined(lines), [[buttons.RESTORE(t.plain("button-restore"), record.id)]])


def _usual_buttons(turn: Turn, standing: Standing, undo: Button | None, has_suggestions: bool) -> list[list[Button]]:
    t, record = turn.t, standing.record
    rows = []
    if record.edition != turn.session.library.edition and (undo or record.state is not State.STORED):
        rows.append([buttons.USUAL(t.plain("button-make-default"), record.id)])
    rows.append(_filing_buttons(t, standing))
    if has_suggestions:
        other = [buttons.MOVE(t.plain("button-other-class"), record.id)]
        return [other, *rows, [undo] if undo else []]
    why = buttons.WHY(t.plain("button-why"), record.id)
    if record.state is not State.STORED:
        return [*rows, [undo or why, buttons.MOVE(t.plain("button-store"), record.id)]]
    return [*rows, [undo or why, buttons.BOOK(t.plain("button-rest"), record.id)]]


def _filing_buttons(t: Translator, standing: Standing) -> list[Button]:
    record = standing.record
    book_type = standing.resolved.result.book_type if standing.resolved else record.entry.by
    editions = buttons.EDITIONS(t.plain("button-edition", name=edition_name(t, record.edition, brief=True)), record.id)
    return [editions, buttons.TYPES(t.plain("button-type", name=t.plain(f"type-{book_type}")), record.id)]
