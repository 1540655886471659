"""`/table`: a library's own table, and the faults of one that she has sent."""

from authorsign.lookup import letters
from signbot.actions.tables import TableInstalled, TableReviewed, Tables
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, words
from signbot.events import Reply, text_file
from signbot.files.summary import fault_lines
from signbot.language import edition_name
from signbot.richtext import Line, joined

_FAULTS_LISTED = 10
_MINUTES = 24 * 60


@words
async def _tables(tables: Tables, turn: Turn) -> Reply:
    t, lines, rows = turn.t, [], []
    turn.ask(buttons.TABLE, minutes=_MINUTES)
    for edition, (table_id, count) in tables.own.items():
        lines.append(t("table-own", edition=edition_name(t, edition), count=count))
        rows.append([buttons.UNTABLE(t.plain("button-remove-table", edition=edition_name(t, edition)), table_id)])
    lines += [t("table-common", edition=edition_name(t, edition)) for edition in tables.common]
    return Reply(joined([*lines, t("table-help")]), [*rows, [buttons.UNDRAFT(t.plain("button-cancel"))]])


@words
async def _review(review: TableReviewed, turn: Turn) -> list[Reply]:
    t, faults = turn.t, fault_lines(turn.t, review.faults)
    turn.ask(buttons.TABLE, minutes=_MINUTES)
    lines: list[Line] = [t("table-read", count=len(review.table.rows), letters="".join(letters(review.table)))]
    lines += [t("table-faults", count=len(faults)), *(f"• {line}" for line in faults[:_FAULTS_LISTED])]
    lines += [and_more(t, len(faults) - _FAULTS_LISTED), t("table-next")]
    rows = [[buttons.INSTALL(edition_name(t, edition), review.draft, edition)] for edition in review.editions]
    reply = Reply(joined(lines), [*rows, [buttons.UNDRAFT(t.plain("button-cancel"))]])
    return [reply, text_file("table-faults.txt", faults)] if len(faults) > _FAULTS_LISTED else [reply]


@words
async def _installed(table: TableInstalled, turn: Turn) -> Reply:
    return Reply(turn.t("table-installed", edition=edition_name(turn.t, table.edition), count=table.rows))
