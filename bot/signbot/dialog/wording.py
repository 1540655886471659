"""Phrases that several replies share."""

from collections.abc import Callable

from authorsign import Note, Result, Row, Rule, SignError
from authorsign.shelf import Span
from signbot.dialog import buttons
from signbot.dialog.events import Button, Reply
from signbot.language import Translator
from signbot.records import Record, describe
from signbot.richtext import RichText, joined, short

_FALLBACK_EDITION = "uk"


def class_name(t: Translator, label: str) -> str:
    return label or t.plain("no-class")


def edition_name(t: Translator, edition: str) -> str:
    return t.plain(f"edition-{edition}")


def mention(t: Translator, record: Record, length: int = 50, with_class: bool = False) -> str:
    """A book in one line: its sign, its volume, its author and title."""
    label = record.label[bool(record.book.class_index) and not with_class :]
    copies = f" ×{record.copies}" if record.copies > 1 else ""
    return f"{' '.join(label)} — {describe(record.book, length)}{copies}"


def and_more(t: Translator, count: int) -> RichText | None:
    return t("and-more", count=count) if count > 0 else None


def row_line(t: Translator, row: Row) -> RichText:
    return t("card-row", syllable=row.syllable, number=row.number)


def note_line(t: Translator, note: Note, result: Result) -> RichText:
    return t(f"note-{note.code}", detail=short(note.detail), word=short(result.filing_word, 40))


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
        return Reply(t("table-needed"), table_needed_buttons(t, buttons.DEFAULT))
    hint = "hint-table" if error.code in ("letter-missing", "row-missing") else "hint-example"
    return Reply(joined([cause(t, error), t(hint)]))


def table_needed_buttons(t: Translator, use_edition: Callable[[str, str], Button]) -> list[list[Button]]:
    take = t.plain("button-use-edition", edition=edition_name(t, _FALLBACK_EDITION))
    return [[use_edition(take, _FALLBACK_EDITION)], [buttons.TABLE(t.plain("button-load-table"))]]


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
