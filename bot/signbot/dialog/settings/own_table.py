"""`/table`: takes a library's own table, reports its faults, and only then puts it in force."""

from authorsign import EDITIONS, Row, SignError, Table
from authorsign.lookup import MOST_ROWS, Fault, edition_named, letters, read_rows, table_faults, text_lines
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more
from signbot.errors import RefusalError
from signbot.events import Reply, text_file
from signbot.files.summary import fault_lines
from signbot.language import edition_name
from signbot.richtext import Line, joined
from signbot.store import tables

_FAULTS_LISTED = 10
_MINUTES = 24 * 60


async def command(turn: Turn, text: str) -> list[Reply]:
    if text.strip() and (replies := await take_page(turn, text)):
        return replies
    return [await show(turn)]


async def show(turn: Turn, toast: str = "") -> Reply:
    t = turn.t
    turn.ask(buttons.TABLE, minutes=_MINUTES)
    own, common = await tables.owned(turn.db, turn.library.id), await tables.owned(turn.db, tables.OPERATOR)
    own.pop(tables.DRAFT, None)
    lines = [t("table-own", edition=edition_name(t, edition), count=count) for edition, (_, count) in own.items()]
    lines += [t("table-common", edition=edition_name(t, edition)) for edition in common if edition not in own]
    rows = [
        [buttons.UNTABLE(t.plain("button-remove-table", edition=edition_name(t, edition)), table_id)]
        for edition, (table_id, _) in own.items()
    ]
    return Reply(joined([*lines, t("table-help")]), [*rows, [buttons.UNDRAFT(t.plain("button-cancel"))]], toast=toast)


async def _draft(turn: Turn) -> tuple[int, list[Row]]:
    draft = (await tables.owned(turn.db, turn.library.id)).get(tables.DRAFT)
    return (draft[0], await tables.rows(turn.db, draft[0])) if draft else (0, [])


async def take_page(turn: Turn, text: str) -> list[Reply] | None:
    """Adds a pasted page to the draft. A row sent again replaces the earlier one, which is how a slip is mended."""
    if ";" in text and "\n" not in text.strip():
        return None
    try:
        rows, faults = read_rows(text_lines(text))
    except SignError:
        return None
    _, earlier = await _draft(turn)
    if len(rows) == 1 and (len(rows[0].syllable) > 5 or not earlier):
        return None  # «Шолохов 84» is a book
    merged = {(row.letter, row.number): row for row in (*earlier, *rows)}
    return await review(turn, list(merged.values())[:MOST_ROWS], faults)


async def review(turn: Turn, rows: list[Row], faults: list[Fault]) -> list[Reply]:
    t, table = turn.t, Table(rows)
    draft = await tables.put(turn.db, turn.library.id, tables.DRAFT, table.rows)
    turn.ask(buttons.TABLE, minutes=_MINUTES)
    # The edition is not chosen yet. Й stands apart from И only in a table that has rows for it.
    full = {"Й", "І", "Ї", "Є"} & set(letters(table))
    edition = edition_named(next(e for e in EDITIONS if edition_named(e).full_alphabet == bool(full)))
    found = fault_lines(t, [*faults, *table_faults(table, edition)])
    lines: list[Line] = [t("table-read", count=len(rows), letters="".join(letters(table)))]
    lines.append(t("table-faults", count=len(found)))
    lines += [f"• {line}" for line in found[:_FAULTS_LISTED]]
    lines += [and_more(t, len(found) - _FAULTS_LISTED), t("table-next")]
    choices = [[buttons.INSTALL(edition_name(t, edition), draft, edition)] for edition in EDITIONS]
    if sum(len(row.number) == 3 and not row.letter.isascii() for row in rows) > len(rows) / 4:
        choices.append([buttons.INSTALL(edition_name(t, tables.TIES), draft, tables.TIES)])
    replies = [Reply(joined(lines), [*choices, [buttons.UNDRAFT(t.plain("button-cancel"))]])]
    if len(found) > _FAULTS_LISTED:
        replies.append(text_file("table-faults.txt", found))
    return replies


async def install(turn: Turn, draft_id: int, edition: str) -> Reply:
    draft, rows = await _draft(turn)
    if not draft or draft != draft_id or edition not in (*EDITIONS, tables.TIES):
        raise RefusalError
    await tables.remove(turn.db, turn.library.id, tables.DRAFT)
    await tables.put(turn.db, turn.library.id, edition, rows)
    if edition == tables.TIES:
        return Reply(turn.t("table-for-ties"))
    turn.library.edition = edition
    return Reply(turn.t("table-installed", edition=edition_name(turn.t, edition), count=len(rows)))


async def discard(turn: Turn) -> Reply:
    await tables.remove(turn.db, turn.library.id, tables.DRAFT)
    return Reply(turn.t("table-cancelled"))


async def remove(turn: Turn, table_id: int) -> Reply:
    for edition, (owned_id, _) in (await tables.owned(turn.db, turn.library.id)).items():
        if owned_id == table_id:
            await tables.remove(turn.db, turn.library.id, edition)
            return Reply(turn.t("table-removed"))
    raise RefusalError
