"""«Why?»: the word, the rules and the place in the table that made a sign."""

from authorsign import BookType, Row
from authorsign.lookup import remedy_rule, rows_of, table_for
from authorsign.shelf import Kind, comes_from
from signbot.actions.showing import BookShown
from signbot.dialog.book.card import back, heading
from signbot.dialog.turn import Turn
from signbot.dialog.wording import citation, note_line
from signbot.events import Reply
from signbot.language import edition_name
from signbot.richtext import Line, bold, joined


def why(turn: Turn, shown: BookShown) -> Reply:
    t, standing, record = turn.t, shown.standing, shown.standing.record
    lines: list[Line] = [*heading(record), "", t("why-edition", name=edition_name(t, record.edition))]
    if standing.resolved is None:
        return Reply(joined([*lines, t("why-no-table")]), [back(t, record)])
    # «Верни как было» after this still means the change before it.
    turn.small_talk = turn.recent.is_latest and list(turn.recent.books) == [record.id]
    result, rules = standing.resolved.result, shown.rules
    for note in result.notes:
        rule = citation(t, note.rule, record.edition) if note.rule else None
        lines.append(joined(["•", note_line(t, note, result), rule], " "))
    sign, plain = record.entry.sign, standing.resolved.sign
    if not comes_from(sign, plain):
        lines.append(t("card-differs", sign=result.sign))
    for mark, kind in _marks(record.entry.by, sign.capital if not plain.capital else "", sign.small):
        rule = citation(t, remedy_rule(rules.edition, kind), record.edition)
        lines.append(joined(["•", t(f"why-mark-{kind}", mark=mark), rule], " "))
    table = table_for(rules.edition, rules.table, result.row.letter.isascii()) if result.row else None
    if table and result.row:
        column = rows_of(table, result.row.letter)
        place = column.index(result.row)
        lines += ["", *(_table_line(row, row is column[place]) for row in column[max(place - 2, 0) : place + 3])]
    return Reply(joined(lines), [back(t, record)])


def _marks(by: BookType, capital: str, small: str) -> list[tuple[str, str]]:
    capital_kind = "same-first-word-body" if by is BookType.CORPORATE else Kind.NAMESAKE.value
    small_kind = Kind.SAME_AUTHOR if by in (BookType.AUTHOR, BookType.CORPORATE) else Kind.SAME_FIRST_WORD
    return [(mark, kind) for mark, kind in ((capital, capital_kind), (small, small_kind.value)) if mark]


def _table_line(row: Row, chosen: bool) -> Line:
    line = f"{row.number}  {row.syllable}"
    return bold(f"{line}  ←") if chosen else line
