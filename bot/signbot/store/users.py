"""Users' settings, and the erasure of everything about one."""

import json

from authorsign.shelf import WorkMarks
from signbot.records import User
from signbot.store.database import Database

OPERATOR = 0


async def load(db: Database, user_id: int) -> tuple[User | None, dict[str, int]]:
    """The user, if known, and the id of the own table in force for each edition that has one."""
    ((tables, *row),) = await db.rows(
        """SELECT (SELECT json_group_array(json_array(owner, edition, id)) FROM own_tables
                   WHERE owner IN (?2, ?1) AND edition != ''),
                  edition, language, work_marks, personal_zero, label_sheet, aliases, prompt, prompt_until
           FROM (SELECT 1) LEFT JOIN users ON id = ?1""",
        user_id,
        OPERATOR,
    )
    in_force = {edition: table for _, edition, table in sorted(json.loads(tables), key=lambda t: t[0] != OPERATOR)}
    edition, language, marks, zero, sheet, aliases, prompt, until = row
    if edition is None:
        return None, in_force
    return User(
        user_id, edition, language, WorkMarks(marks), bool(zero), sheet, json.loads(aliases), prompt, until
    ), in_force


async def save(db: Database, user: User) -> None:
    await db.change(
        "INSERT OR REPLACE INTO users VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        *(user.id, user.edition, user.language, user.work_marks.value, user.personal_zero, user.label_sheet),
        *(json.dumps(user.aliases, ensure_ascii=False), user.prompt, user.prompt_until),
    )


async def erase(db: Database, user_id: int) -> None:
    for table, column in {
        "books": "user_id",
        "classes": "user_id",
        "handles": "user_id",
        "own_tables": "owner",
        "users": "id",
    }.items():
        await db.change(f"DELETE FROM {table} WHERE {column} = ?", user_id)
    # Updates that wait their turn came after the erasure. The ids of the others stay, lest one be taken twice.
    await db.change(
        """UPDATE inbox SET state = 'done', user_id = NULL, origin = NULL, reply_id = NULL, payload = NULL,
           replies = NULL WHERE user_id = ? AND (state != 'open' OR replies IS NOT NULL)""",
        user_id,
    )
    db.erased = True
