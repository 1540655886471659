"""«Why?»: the word, the rules and the place in the table that made a sign."""

from collections.abc import Sequence

from authorsign import BookType, Row
from authorsign.lookup import Resolved, SigningRules, edition_named, remedy_rule, rows_of, table_for
from authorsign.shelf import Kind, comes_from
from signbot.actions.showing import BookShown
from signbot.dialog.book.card import back, heading
from signbot.dialog.turn import Turn
from signbot.dialog.wording import citation, note_line
from signbot.events import Reply
from signbot.language import Translator, edition_name
from signbot.records import Record
from signbot.richtext import Line, RichText, bold, joined


def why(turn: Turn, shown: BookShown) -> Reply:
    t, record, resolved = turn.t, shown.standing.record, shown.standing.resolved
    lines: list[Line] = [*heading(record), "", t("why-edition", name=edition_name(t, record.edition))]
    if resolved is None:
        return Reply(joined([*lines, t("why-no-table")]), [back(t, record)])
    # «Верни как было» after this still means the change before it.
    turn.small_talk = turn.recent.is_latest and list(turn.recent.books) == [record.id]
    lines += [joined(["•", reason], " ") for reason in reasons(t, record, resolved)]
    if not comes_from(record.entry.sign, resolved.sign):
        lines.append(t("card-differs", sign=resolved.result.sign))
    if rows := rows_around(resolved, shown.rules):
        lines += ["", *(_table_line(row, row == resolved.row) for row in rows)]
    return Reply(joined(lines), [back(t, record)])


def reasons(t: Translator, record: Record, resolved: Resolved) -> list[RichText]:
    """Each step to the sign and each of its marks, with its printed rule."""
    result, sign, edition = resolved.result, record.entry.sign, edition_named(record.edition)
    steps = [(note_line(t, note, result), note.rule) for note in result.notes]
    for mark, kind in _marks(record.entry.by, sign.capital if not resolved.sign.capital else "", sign.small):
        steps.append((t(f"why-mark-{kind}", mark=mark), remedy_rule(edition, kind)))
    return [joined([step, citation(t, rule, record.edition) if rule else None], " ") for step, rule in steps]


def rows_around(resolved: Resolved, rules: SigningRules) -> Sequence[Row]:
    row = resolved.row
    table = table_for(rules.edition, rules.table, row.letter.isascii()) if row else None
    if not (table and row):
        return []
    column = rows_of(table, row.letter)
    place = column.index(row)
    return column[max(place - 2, 0) : place + 3]


def _marks(by: BookType, capital: str, small: str) -> list[tuple[str, str]]:
    capital_kind = "same-first-word-body" if by is BookType.CORPORATE else Kind.NAMESAKE.value
    small_kind = Kind.SAME_AUTHOR if by in (BookType.AUTHOR, BookType.CORPORATE) else Kind.SAME_FIRST_WORD
    return [(mark, kind) for mark, kind in ((capital, capital_kind), (small, small_kind.value)) if mark]


def _table_line(row: Row, chosen: bool) -> Line:
    line = f"{row.number}  {row.syllable}"
    return bold(f"{line}  ←") if chosen else line
