"""What a book's form would make of the book: its sign and why, its doubts, its place, and classes for it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from authorsign import Row, SignError
from authorsign.lookup import ErrorCode, Resolved
from authorsign.shelf import comes_from, judge
from signbot.actions import readings, saving
from signbot.actions.schedule import ClassesFound, ask_class
from signbot.actions.showing import BookShown
from signbot.actions.suggesting import NamedClass, named_class
from signbot.dialog import screens
from signbot.dialog.book import card, collision, why
from signbot.dialog.book.doubts import word_label
from signbot.dialog.classes.suggestions import misplaced_line
from signbot.dialog.turn import Turn
from signbot.dialog.wording import cause, doubt_lines, mention
from signbot.errors import RefusalError
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.records import Record, State
from signbot.requests import AskClass, SaveBook
from signbot.richtext import Line, joined, short


class Fill(NamedTuple):
    """A button that puts these texts into the form."""

    label: str
    values: dict[str, str]


@dataclass
class Panel:
    record: Record | None = None
    fault: str = ""
    """Why there is no sign."""
    is_a_twin: bool = False
    reasons: Sequence[Line] = ()
    rows: Sequence[Row] = ()
    row: Row | None = None
    doubts: list[Line] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)
    shelf: Sequence[Record] = ()
    collision: Reply | None = None
    is_open: bool = False
    """The collision waits for her answer."""
    class_name: str = ""
    suggested: Sequence[NamedClass] = ()

    def texts(self) -> set[str]:
        """Its lines and the data of its buttons, which a reply above it need not repeat."""
        if not self.record or self.record.state is not State.STORED:
            return set()
        collided = self.collision or Reply()
        lines = [*card.heading(self.record), *self.doubts, *str(collided.text).splitlines()]
        return {*map(str, lines), *(button.data for row in collided.buttons for button in row)}


async def panel_of(turn: Turn, request: SaveBook, stored: Record | None, typed_class: str) -> Panel:
    t, session, label, panel = turn.t, turn.session, request.class_index, Panel()
    if (request.author + request.title).strip():
        try:
            preview = await saving.preview(session, request, suggests=stored is None or label is None)
        except SignError as error:
            panel.fault = cause(t, error)
            if error.code == ErrorCode.UNKNOWN_READING:
                panel.fills.append(Fill(t.plain("book-by-the-rules"), {"word": ""}))
        except RefusalError:
            panel.record = stored
        else:
            panel = _of_the_book(turn, preview, stored)
    if label:
        panel.class_name = (await session.shelves()).name(label, t.language)
    elif label is None and any(map(str.isalpha, typed_class)):
        panel.suggested = await _about(turn, typed_class) or panel.suggested
    if label in [one.label for one in panel.suggested]:
        panel.suggested = ()
    return panel


async def _about(turn: Turn, words: str) -> list[NamedClass]:
    found, shelves = await ask_class(turn.session, AskClass(words)), await turn.session.shelves()
    indexes = found.indexes if isinstance(found, ClassesFound) else []
    return [named_class(shelves, index.label, turn.t.language) for index in indexes]


def _of_the_book(turn: Turn, preview: saving.Preview, stored: Record | None) -> Panel:
    t, shown, standing = turn.t, preview.shown, preview.shown.standing
    record, resolved = standing.record, standing.resolved
    panel = Panel(record, is_a_twin=preview.is_a_twin, shelf=preview.shelf, suggested=shown.suggested)
    if preview.is_a_twin:
        return panel
    if resolved:
        panel.reasons, panel.rows = why.reasons(t, record, resolved), why.rows_around(resolved, shown.rules)
        panel.row = resolved.row
        _doubts_of_the_sign(t, shown, resolved, panel)
    else:
        panel.reasons = [t("why-no-table")]
    _doubts_of_the_author(t, shown, panel)
    if record.state is State.STORED and standing.collision:
        lines, rows = collision.in_full(turn, standing)
        is_as_stored = stored is not None and (stored.entry, stored.class_id) == (record.entry, record.class_id)
        usable: list[list[Button]] = screens.usable(rows) if is_as_stored else []
        panel.is_open = collision.needs_an_answer(standing)
        if not (panel.is_open or is_as_stored):
            lines = [collision.in_a_line(t, standing.collision)]
        if panel.is_open and not standing.collision.has_remedy:
            lines.append(t("book-remedy-by-hand"))
        elif panel.is_open and not is_as_stored:
            lines.append(t("book-remedy-later"))
        panel.collision = Reply(joined(lines), usable)
    return panel


def _doubts_of_the_sign(t: Translator, shown: BookShown, resolved: Resolved, panel: Panel) -> None:
    record = shown.standing.record
    if not comes_from(record.entry.sign, resolved.sign):
        if record.choices.reading:
            panel.reasons = [*panel.reasons, t("card-differs", sign=resolved.result.sign)]
        elif not judge(record.entry.sign, resolved, shown.rules).right:
            panel.doubts.append(t("card-differs", sign=resolved.result.sign))
            panel.fills.append(Fill(t.plain("button-take", sign=resolved.result.sign), {"sign": ""}))
    elif not record.choices.reading:
        weighed = readings.weighed(record, shown.rules, None)
        read = weighed if weighed and readings.is_undecided(record, weighed) else resolved
        panel.doubts += doubt_lines(t, read, class_is_open=False)
        for option in readings.options_in(read) if read.result.guessed else ():
            if not (option.sets_class or readings.is_in_force(option, record)):
                word = "" if option.is_respelt else option.chosen
                values = {"author": option.book.author, "title": option.book.title, "word": word}
                panel.fills.append(Fill(word_label(t, option.book.author, option.word, option.sign), values))
    if (record.doubtful or panel.doubts) and not record.choices.reading:
        panel.fills.append(Fill(t.plain("book-sign-is-right", sign=record.sign), {"word": resolved.reading.word}))


def _doubts_of_the_author(t: Translator, shown: BookShown, panel: Panel) -> None:
    standing = shown.standing
    if meant := standing.own_spelling:
        panel.doubts.append(t("doubt-own-spelling", author=short(meant.author, 40), sign=meant.sign))
        panel.fills.append(Fill(word_label(t, meant.author, meant.author, meant.sign), {"author": meant.author}))
    if usual := shown.usual_class:
        panel.doubts.append(misplaced_line(t, standing.record, usual))
        panel.fills.append(Fill(t.plain("button-into", label=usual.label), {"class": usual.label}))
    if standing.elsewhere:
        panel.doubts.append(t("card-elsewhere", book=mention(t, standing.elsewhere)))
    if standing.given_class:
        panel.doubts.append(t("card-shelved", index=standing.given_class, label=standing.record.book.class_index))
