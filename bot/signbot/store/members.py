"""Libraries, their members, and the accounts through which members come."""

import json
import time
from typing import NamedTuple

from authorsign.shelf import WorkMarks
from signbot.records import InHand, Library, Member, State
from signbot.store.database import Database
from signbot.store.tables import OPERATOR

_AUTHORS_REMEMBERED = 500
_LOAD = f"""
    SELECT
        (SELECT json_group_array(json_array(owner, edition, id)) FROM own_tables
         WHERE owner IN ({OPERATOR}, l.id) AND edition != ''),
        (SELECT json_group_array(json_array(name, given)) FROM (
            SELECT name, given FROM books INDEXED BY books_chosen
            WHERE library_id = l.id AND reading != '' AND filed_by = 'author' AND state != {State.REMOVED}
            ORDER BY id DESC LIMIT {_AUTHORS_REMEMBERED})),
        EXISTS (SELECT 1 FROM changes WHERE library_id = l.id AND stage != 'done'),
        l.edition, l.work_marks, l.personal_zero, l.label_sheet, l.aliases, l.shelving, m.in_hand,
        m.id, m.library_id, m.since, m.language, m.prompt, m.prompt_group, m.prompt_until, m.section, m.section_until
    FROM (SELECT 1)
    LEFT JOIN accounts a ON a.channel = ? AND a.user = ?
    LEFT JOIN members m ON m.id = a.member_id
    LEFT JOIN libraries l ON l.id = m.library_id"""


class Visitor(NamedTuple):
    """Whom an account belongs to. A newcomer's member and library have the id 0."""

    member: Member
    library: Library
    interrupted: bool
    """A change to the library's books was left half written."""


async def load(db: Database, channel: str, user: str, first_edition: str) -> Visitor:
    (row,) = await db.look_up(_LOAD, channel, user)
    tables, authors, interrupted, edition, marks, zero, sheet, aliases, shelving, in_hand, *member = row
    # The operator's come first, so that the library's own replace them.
    in_force = {name: table_id for _, name, table_id in sorted(json.loads(tables))}
    if edition is None:
        return Visitor(Member(0, 0, 0), Library(0, first_edition, tables=in_force), interrupted=False)
    person = Member(*member)
    person.in_hand = InHand(**json.loads(in_hand))
    library = Library(person.library_id, edition, WorkMarks(marks), bool(zero), sheet, json.loads(aliases), in_force)
    library.authors = tuple(dict.fromkeys((name, given) for name, given in json.loads(authors)))
    library.shelving = json.loads(shelving)
    return Visitor(person, library, bool(interrupted))


async def register(db: Database, channel: str, user: str, visitor: Visitor) -> None:
    """Gives a newcomer's member and library their ids and their rows."""
    member, library = visitor.member, visitor.library
    library.id = member.library_id = db.new_id()
    member.id, member.since = db.new_id(), int(time.time())
    await db.change("INSERT INTO libraries VALUES (?, '', '', 0, '', '', '')", library.id)
    sql = "INSERT INTO members VALUES (?, ?, ?, '', '', '', 0, '', 0, '{}')"
    await db.change(sql, member.id, library.id, member.since)
    await db.change("INSERT INTO accounts VALUES (?, ?, ?)", channel, user, member.id)
    await save_library(db, library)


async def accounts(db: Database, member: Member) -> list[tuple[str, str]]:
    return await db.rows("SELECT channel, user FROM accounts WHERE member_id = ?", member.id)


def save_member(db: Database, member: Member) -> None:
    db.write(
        """UPDATE members SET language = ?, prompt = ?, prompt_group = ?, prompt_until = ?, section = ?,
           section_until = ?, in_hand = ? WHERE id = ?""",
        *(member.language, member.prompt, member.prompt_group, member.prompt_until),
        *(member.section, member.section_until, json.dumps(member.in_hand._asdict()), member.id),
    )


async def save_library(db: Database, library: Library) -> None:
    await db.change(
        """UPDATE libraries SET edition = ?, work_marks = ?, personal_zero = ?, label_sheet = ?, aliases = ?,
           shelving = ? WHERE id = ?""",
        *(library.edition, library.work_marks.value, library.personal_zero, library.label_sheet),
        *(json.dumps(library.aliases, ensure_ascii=False), json.dumps(library.shelving, ensure_ascii=False)),
        library.id,
    )


async def erase(db: Database, member: Member) -> None:
    """The member with her accounts, and her library's settings and tables."""
    await db.change("DELETE FROM accounts WHERE member_id = ?", member.id)
    await db.change("DELETE FROM members WHERE id = ?", member.id)
    await db.change("DELETE FROM own_tables WHERE owner = ?", member.library_id)
    await db.change("DELETE FROM libraries WHERE id = ?", member.library_id)
