"""How an outcome finds its wording, and the phrases and buttons that several replies share."""

from collections.abc import Callable, Collection, Coroutine, Sequence
from dataclasses import replace
from functools import singledispatch
from typing import Any, TypeVar

from authorsign import Note, Result, Row, Rule, SignError
from authorsign.classes import Shelves
from authorsign.lookup import DEFAULT, Resolved, edition_named
from authorsign.shelf import Span
from signbot import stock
from signbot.actions.session import Notice
from signbot.actions.settling import RESIGNED_LISTED, SHELF_OFFER
from signbot.actions.suggesting import named_class
from signbot.dialog import buttons
from signbot.dialog.copies.phrases import details
from signbot.dialog.turn import Turn
from signbot.events import Button, Reply, Word
from signbot.language import Translator, edition_name
from signbot.library.plan import Change
from signbot.records import DOUBTS, Record, State, describe
from signbot.requests import Stage, Undo
from signbot.richtext import Line, RichText, joined, short

_Wording = TypeVar("_Wording", bound=Callable[[Any, Turn], Coroutine[Any, Any, Reply | list[Reply]]])
KEYBOARD = (("books", "check", "labels"), ("section", "settings", "help"))
"""A tap sends the words, which are understood as if she had typed them."""
CLASS_ON_A_BUTTON = 44
_APART = ("class-empty", "take-stored-already", "take-spines-too-late", "join-full")
_HINTS = {"letter-missing": "hint-table", "row-missing": "hint-table", "no-table": "hint-spelling"}


@singledispatch
async def _word(outcome: object, _: Turn) -> Reply | list[Reply]:
    raise TypeError(f"Nothing words {type(outcome).__name__}")


def words(wording: _Wording) -> _Wording:
    """Registers a function for the type of outcome that its first argument has."""
    _word.register(wording)
    return wording


async def replies_for(outcome: object, turn: Turn) -> list[Reply]:
    replies = await _word(outcome, turn)
    return replies if isinstance(replies, list) else [replies]


def notice_line(t: Translator, notice: Notice) -> RichText:
    values = {name: class_name(t, str(value)) if name == "label" else value for name, value in notice.values.items()}
    return t(notice.code, **values)


@words
async def _notice(notice: Notice, turn: Turn) -> Reply:
    if notice.code == "ask-name":
        turn.ask(buttons.NAME)
    back = [buttons.LIBRARY(turn.t.plain("button-back"))] if notice.code == "ask-name" else []
    if notice.code in ("stocktake-none", "stocktake-discarded"):
        back = [buttons.STOCKTAKE(turn.t.plain("offer-stocktake-begin"), 0, Stage.BEGIN)]
    return Reply(notice_line(turn.t, notice), [back], apart=notice.code in _APART)


async def shelf_question(turn: Turn, shelf: str, records: list[Record]) -> tuple[Line, list[Button]]:
    """Whether books of a new index stand in a broader class that the library has."""
    t, about = turn.t, {"shelf": shelf, "books": [(record.id, record.book.class_index) for record in records]}
    handle = await turn.session.keep(SHELF_OFFER, about)
    yes = buttons.SHELVE(t.plain("button-shelve", label=short(shelf, 16)), handle, 1).said_as(Word.YES)
    return t("ask-shelf", label=shelf), [yes, buttons.SHELVE(t.plain("button-own-index"), handle, 0).said_as(Word.NO)]


def undone(turn: Turn, reply: Reply) -> Reply:
    """A second «отмена», sent because the first got no answer, must not bring the change back."""
    if not (isinstance(turn.request, Undo) and turn.request.change):
        return reply
    rows = [[one.said_as(Word.RESTORE) if one.word is Word.UNDO else one for one in row] for row in reply.buttons]
    return replace(reply, buttons=rows)


def other_photos(t: Translator, reply: Reply, waiting: Sequence[int]) -> Reply:
    """Of several photos, only the last one's card is in sight."""
    if not waiting:
        return reply
    text = joined([reply.text, t("photo-others-wait", count=len(waiting))])
    return replace(
        reply, text=text, buttons=[*reply.buttons, [buttons.PHOTO_NEXT(t.plain("button-next-photo"), waiting[0])]]
    )


def with_keyboard(t: Translator, text: RichText) -> Reply:
    return Reply(text, keyboard=[[t.plain(f"key-{name}") for name in row] for row in KEYBOARD])


def toast(t: Translator, effect: str) -> str:
    return t.plain(f"toast-{effect}") if effect else ""


def no_books(t: Translator) -> Reply:
    return Reply(joined([t("history-empty"), t("hint-example")]))


async def class_buttons(
    turn: Turn, into: Callable[[str, int], Button], but_for: Collection[str | None] = ()
) -> list[list[Button]]:
    """The classes used lately, and then the fiction without an index, whose id is 0."""
    t, shelves = turn.t, await turn.session.shelves()
    recent = [(its_id, label) for its_id, label in await turn.session.recent_classes() if label not in but_for]
    rows = [[into(t.plain("button-into", label=with_name(t, shelves, label)), its_id)] for its_id, label in recent[:3]]
    return [*rows, [] if "" in but_for else [into(t.plain("button-into-fiction"), 0)]]


def with_name(t: Translator, shelves: Shelves, label: str) -> str:
    return short(named_class(shelves, label, t.language).text or class_name(t, label), CLASS_ON_A_BUTTON)


def class_name(t: Translator, label: str) -> str:
    return label or t.plain("no-class")


def mention(t: Translator, record: Record, length: int = 50, with_class: bool = False) -> str:
    """A book in one line: its sign, its volume, its author and title."""
    label = record.label[bool(record.book.class_index) and not with_class :]
    copies = f" ×{record.copies}" if record.copies > 1 else ""
    return f"{' '.join(label)} — {describe(record.book, length)}{copies}"


def removed_line(t: Translator, record: Record) -> str:
    remark = t.plain("remark-gone" if record.state is State.WRITTEN_OFF else "remark-removed")
    return f"✗ {describe(record.book, 45)} ({remark})"


def and_more(t: Translator, count: int) -> RichText | None:
    return t("and-more", count=count) if count > 0 else None


def row_line(t: Translator, row: Row) -> RichText:
    return t("card-row", syllable=row.syllable, number=row.number)


def note_line(t: Translator, note: Note, result: Result) -> RichText:
    return t(f"note-{note.code}", detail=short(note.detail), word=short(result.filing_word, 40))


def doubt_lines(t: Translator, read: Resolved, class_is_open: bool = True) -> list[RichText]:
    """Each doubt about a sign, in its own words."""
    result = read.result
    codes = {note.code for note in result.notes}
    lines = []
    for note in result.notes:
        if note.code == "author-guess":
            lines.append(_author_doubt(t, read))
        elif note.code == "class-guess":
            lines += [_class_doubt(t, read)] if class_is_open else []
        elif note.code in DOUBTS and not (note.code == "surname-guess" and "author-guess" in codes):
            lines.append(note_line(t, note, result))
    return lines


def _author_doubt(t: Translator, read: Resolved) -> RichText:
    author, word = read.result.book.author, short(read.result.filing_word, 30)
    rival = next(rival for rival in read.rivals if rival.sign != read.sign and rival.book.author != author)
    key = "doubt-no-author" if not author else "doubt-which-author" if rival.book.author else "doubt-is-author"
    return t(key, word=word, other=short(rival.word, 30))


def _class_doubt(t: Translator, read: Resolved) -> RichText:
    label = read.result.book.class_index
    other = next(rival.book.class_index for rival in read.rivals if rival.book.class_index != label)
    if label and other:
        return t("doubt-which-class", label=label, other=other)
    return t("note-class-guess", detail=label or other)


def citation(t: Translator, rule: Rule, edition: str) -> RichText:
    if rule.edition == edition:
        return t("rule", number=str(rule.number))
    return t("rule-of", number=str(rule.number), edition=edition_name(t, rule.edition))


def span_line(t: Translator, sign: str, span: Span) -> RichText:
    if span.end:
        return t("span", sign=sign, start=span.row.syllable, end=span.end.syllable)
    return t("span-last", sign=sign, start=span.row.syllable)


def cause(t: Translator, error: SignError) -> str:
    return t.plain(f"error-{error.code}", detail=error.detail)


def error_reply(t: Translator, error: SignError) -> Reply:
    """Names the cause and shows a message that would work."""
    if error.code == "table-needed":
        return Reply(t("table-needed"), table_needed_buttons(t, error.detail, buttons.DEFAULT))
    return Reply(joined([cause(t, error), t(_HINTS.get(error.code, "hint-example"))]))


def table_needed_buttons(t: Translator, edition: str, use_edition: Callable[[str, str], Button]) -> list[list[Button]]:
    fallback = edition_named(edition).fallback or DEFAULT
    take = t.plain("button-use-edition", edition=edition_name(t, fallback))
    return [[use_edition(take, fallback)], [buttons.TABLE(t.plain("button-load-table"))]]


def ticked(label: str, chosen: bool) -> str:
    return f"✓ {label}" if chosen else label


def page_buttons(page: int, pages: int, to_page: Callable[[str, int], Button]) -> list[Button]:
    """To the pages on either side, and ten pages on in a long list."""
    steps = ((-10, "«"), (-1, "‹"), (1, "›"), (10, "»")) if pages > 10 else ((-1, "‹"), (1, "›"))
    targets = {min(max(page + step, 0), pages - 1): arrow for step, arrow in sorted(steps, key=lambda s: -abs(s[0]))}
    return [
        to_page(f"{arrow} {target + 1}" if target < page else f"{target + 1} {arrow}", target)
        for target, arrow in sorted(targets.items())
        if target != page and target >= 0
    ]


def what_it_was(t: Translator, before: Record, after: Record) -> RichText | None:
    """The fields of a book that have changed, as they were."""
    old, new = before.book, after.book
    parts = []
    if old.author != new.author:
        parts.append(t("card-was-author", text=short(old.author, 40)) if old.author else t("card-was-authorless"))
    if old.title != new.title:
        parts.append(t("card-was-title", text=short(old.title, 40) or "—"))
    if before.class_id != after.class_id:
        parts.append(t("card-was-class", label=class_name(t, old.class_index)))
    if before.sign != after.sign:
        parts.append(t("card-was", sign=before.sign))
    if gone := stock.count_written_off(after.stock) - stock.count_written_off(before.stock):
        parts.append(t("card-gone" if gone > 0 else "card-back", count=abs(gone)))
    elif before.copies != after.copies:
        parts.append(t("card-was-copies", count=before.copies))
    if stock.facts(before.stock) - stock.facts(after.stock):
        parts.append(t("card-was-details", text=details(t, stock.on_hand(before.stock), 80).rstrip(".")))
    if before.note != after.note:
        parts.append(t("card-was-note", text=short(before.note, 40)) if before.note else t("card-was-noteless"))
    return joined(parts, " ") if parts else None


def change_counts(t: Translator, change: Change) -> list[RichText]:
    counts = {"batch-stored": change.added, "batch-altered": change.altered, "batch-removed": change.removed}
    lines = [t(key, count=count) for key, count in counts.items() if count]
    return lines + [t("class-renamed", old=old, new=new) for old, new in change.respelt]


def resigned_lines(t: Translator, change: Change, private: bool, but_for: int = 0) -> list[Line]:
    """The books whose labels have to be changed. A group is told only how many they are."""
    resigned = [edit for edit in change.edits if edit.is_resigned]
    others = [edit for edit in resigned if edit.after.id != but_for]
    count = change.resigned - (len(resigned) - len(others))
    if not count:
        return []
    listed = others[:RESIGNED_LISTED] if private else []
    more = and_more(t, count - len(listed)) if listed else None
    return [t("relabel-now", count=count), *(f"• {edit.signs}" for edit in listed), more]
