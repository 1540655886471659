"""Loads and saves a member and her library."""

import json
import time
from collections.abc import Sequence
from typing import Any, NamedTuple

from authorsign.shelf import WorkMarks
from signbot.records import AtShelf, Library, Member, RecentContext, State
from signbot.store.database import Database
from signbot.store.tables import OPERATOR

_AUTHORS_REMEMBERED = 500
_LOAD = f"""
    SELECT
        (SELECT seen FROM accounts WHERE channel = ?1 AND user = ?2),
        EXISTS (SELECT 1 FROM disconnected WHERE channel = ?1 AND user = ?2),
        EXISTS (SELECT 1 FROM stocktakes WHERE library_id = l.id),
        (SELECT json_group_array(json_array(owner, edition, id)) FROM own_tables
         WHERE owner IN ({OPERATOR}, l.id) AND edition != ''),
        (SELECT json_group_array(json_array(name, given)) FROM (
            SELECT name, given FROM books INDEXED BY books_chosen
            WHERE library_id = l.id AND reading != '' AND filed_by = 'author' AND state != {State.REMOVED}
            ORDER BY id DESC LIMIT {_AUTHORS_REMEMBERED})),
        l.edition, l.work_marks, l.personal_zero, l.label_sheet, l.aliases, l.shelving,
        l.numbers_after, l.last_number, l.label_numbers, m.in_hand, m.at_shelf,
        m.id, m.library_id, m.since, m.language, m.prompt, m.prompt_group, m.prompt_until, m.section, m.section_until,
        m.name, m.invited, m.dismissed, m.visit_until, m.zone
    FROM (SELECT 1)
    LEFT JOIN members m ON m.id = coalesce(?3, (SELECT member_id FROM accounts WHERE channel = ?1 AND user = ?2))
    LEFT JOIN libraries l ON l.id = m.library_id"""


class Visitor(NamedTuple):
    """Whom an account belongs to. A newcomer's member and library have the id 0."""

    member: Member
    library: Library
    seen: int = 0
    """When the account was last used."""
    is_disconnected: bool = False
    """The account was taken from its member elsewhere, and whoever holds it may not know."""
    has_stocktakes: bool = False
    """Most libraries have none, and are spared the search for one that is running."""


async def load(db: Database, channel: str, user: str, first_edition: str) -> Visitor:
    ((seen, is_disconnected, *row),) = await db.read(_LOAD, channel, user, None)
    return _visitor(row, first_edition)._replace(seen=seen or 0, is_disconnected=bool(is_disconnected))


async def load_member(db: Database, member_id: int) -> Visitor:
    ((_, _, *row),) = await db.read(_LOAD, None, None, member_id)
    return _visitor(row, "")


def _visitor(row: Sequence[Any], first_edition: str) -> Visitor:
    has_stocktakes, tables, authors, edition, marks, zero, sheet, aliases, shelving, *rest = row
    after, last, on_labels, in_hand, at_shelf, *member = rest
    # The operator's come first, so that the library's own replace them.
    in_force = {name: table_id for _, name, table_id in sorted(json.loads(tables))}
    if edition is None:
        return Visitor(Member(0, 0, 0), Library(0, first_edition, tables=in_force))
    person = Member(*member)
    person.recent, person.at_shelf = RecentContext(**json.loads(in_hand)), AtShelf(**json.loads(at_shelf))
    library = Library(person.library_id, edition, WorkMarks(marks), bool(zero), sheet, json.loads(aliases), in_force)
    library.authors = tuple(dict.fromkeys((name, given) for name, given in json.loads(authors)))
    library.shelving = json.loads(shelving)
    library.numbers_after, library.last_number, library.label_numbers = after, last, bool(on_labels)
    return Visitor(person, library, has_stocktakes=bool(has_stocktakes))


async def found(db: Database, library: Library) -> None:
    """Gives a new library its id and its row."""
    library.id = db.new_id()
    await db.write("INSERT INTO libraries VALUES (?, '', '', 0, '', '', '', '', '', 0)", library.id)
    await save_library(db, library)


async def register(db: Database, member: Member, library: Library) -> None:
    """The same for a newcomer and her library."""
    await found(db, library)
    member.id, member.library_id, member.since = db.new_id(), library.id, int(time.time())
    sql = """INSERT INTO members (id, library_id, since, language, prompt, prompt_group, prompt_until)
             VALUES (?, ?, ?, '', '', '', 0)"""
    await db.write(sql, member.id, library.id, member.since)


async def save_member(db: Database, member: Member) -> None:
    await db.write(
        """UPDATE members SET language = ?, prompt = ?, prompt_group = ?, prompt_until = ?, section = ?,
           section_until = ?, in_hand = ?, at_shelf = ?, name = ?, dismissed = ?, visit_until = ?, zone = ?
           WHERE id = ?""",
        *(member.language, member.prompt, member.prompt_group, member.prompt_until),
        *(member.section, member.section_until, json.dumps(member.recent._asdict())),
        json.dumps(member.at_shelf._asdict()),
        *(member.name, member.dismissed, member.visit_until, member.zone, member.id),
    )


async def save_library(db: Database, library: Library) -> None:
    await db.write(
        """UPDATE libraries SET edition = ?, work_marks = ?, personal_zero = ?, label_sheet = ?, aliases = ?,
           shelving = ?, numbers_after = ?, last_number = ?, label_numbers = ? WHERE id = ?""",
        *(library.edition, library.work_marks.value, library.personal_zero, library.label_sheet),
        *(json.dumps(library.aliases, ensure_ascii=False), json.dumps(library.shelving, ensure_ascii=False)),
        *(library.numbers_after, library.last_number, library.label_numbers, library.id),
    )
