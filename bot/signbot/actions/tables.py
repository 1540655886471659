"""Takes a library's own table as a draft, finds its faults, and only then puts it in force."""

from typing import NamedTuple

from authorsign import EDITIONS, Row, SignError, Table
from authorsign.lookup import MOST_ROWS, Fault, edition_named, letters, read_rows, table_faults, text_lines
from signbot.actions.session import Notice, Session
from signbot.errors import RefusalError
from signbot.requests import OwnTable, Step
from signbot.store import tables


class Tables(NamedTuple):
    own: dict[str, tuple[int, int]]
    """By edition: each one's id and how many rows it has."""
    common: list[str]


class TableReviewed(NamedTuple):
    draft: int
    table: Table
    faults: list[Fault]
    editions: list[str]
    """Those that it could serve."""


class TableInstalled(NamedTuple):
    edition: str
    rows: int


async def own_table(session: Session, request: OwnTable) -> Tables | TableReviewed | TableInstalled | Notice:
    db, library_id = session.db, session.library.id
    own = await tables.owned(db, library_id)
    draft, _ = own.pop(tables.DRAFT, (0, 0))
    earlier = await tables.rows(db, draft) if draft else []
    if request.step is Step.ACCEPT:
        if not draft or draft != request.id or request.edition not in (*EDITIONS, tables.TIES):
            raise RefusalError
        await tables.remove(db, library_id, tables.DRAFT)
        await tables.put(db, library_id, request.edition, earlier)
        if request.edition == tables.TIES:
            return Notice("table-for-ties")
        session.library.edition = request.edition
        return TableInstalled(request.edition, len(earlier))
    if request.step is Step.DECLINE:
        await tables.remove(db, library_id, tables.DRAFT)
        return Notice("table-cancelled")
    if request.step is Step.REMOVE:
        editions = [edition for edition, (table_id, _) in own.items() if table_id == request.id]
        if not editions:
            raise RefusalError
        await tables.remove(db, library_id, editions[0])
        return Notice("table-removed")
    if request.text.strip() and (reviewed := await _add_page(session, request.text, earlier)):
        return reviewed
    if request.step is Step.ADD and request.text:
        raise RefusalError  # it was no page of a table after all
    return Tables(own, [edition for edition in await tables.owned(db, tables.OPERATOR) if edition not in own])


async def _add_page(session: Session, text: str, earlier: list[Row]) -> TableReviewed | None:
    """A row sent again replaces the earlier one, which is how a slip is mended."""
    try:
        rows, faults = read_rows(text_lines(text))
    except SignError:
        return None
    if len(rows) == 1 and not earlier:
        return None  # «Лесков 84» is a book
    merged = {(row.letter, row.number): row for row in (*earlier, *rows)}
    return await review(session, list(merged.values())[:MOST_ROWS], faults)


async def review(session: Session, rows: list[Row], faults: list[Fault]) -> TableReviewed:
    table = Table(rows)
    draft = await tables.put(session.db, session.library.id, tables.DRAFT, table.rows)
    # The edition is not chosen yet. Й stands apart from И only in a table that has rows for it.
    is_full = bool({"Й", "І", "Ї", "Є"} & set(letters(table)))
    edition = next(one for one in map(edition_named, EDITIONS) if one.full_alphabet == is_full)
    has_three_digits = sum(len(row.number) == 3 and not row.letter.isascii() for row in rows) > len(rows) / 4
    editions = [*EDITIONS, tables.TIES] if has_three_digits else list(EDITIONS)
    return TableReviewed(draft, table, [*faults, *table_faults(table, edition)], editions)
