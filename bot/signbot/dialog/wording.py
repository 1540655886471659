"""Phrases that several replies share."""

from collections.abc import Callable

from authorsign import Note, Result, Row, Rule, SignError
from authorsign.lookup import DEFAULT, Resolved, edition_named
from authorsign.shelf import Span
from signbot.dialog import buttons
from signbot.events import Button, Reply
from signbot.language import Translator, edition_name
from signbot.library.plan import Change
from signbot.records import DOUBTS, Record, describe
from signbot.richtext import Line, RichText, joined, short

RESIGNED_LISTED = 5
_HINTS = {"letter-missing": "hint-table", "row-missing": "hint-table", "no-table": "hint-spelling"}


def class_name(t: Translator, label: str) -> str:
    return label or t.plain("no-class")


def mention(t: Translator, record: Record, length: int = 50, with_class: bool = False) -> str:
    """A book in one line: its sign, its volume, its author and title."""
    label = record.label[bool(record.book.class_index) and not with_class :]
    copies = f" ×{record.copies}" if record.copies > 1 else ""
    return f"{' '.join(label)} — {describe(record.book, length)}{copies}"


def removed_line(t: Translator, record: Record) -> str:
    return f"✗ {describe(record.book, 45)} ({t.plain('remark-removed')})"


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


def page_count(total: int, size: int) -> int:
    return max(-(-total // size), 1)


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
    if before.copies != after.copies:
        parts.append(t("card-was-copies", count=before.copies))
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
