"""`/export`: a user's books as a file."""

from signbot.dialog.events import Document, Reply
from signbot.dialog.turn import Turn
from signbot.files import export
from signbot.richtext import joined
from signbot.store import classes

_SUFFIXES = ("xlsx", "csv")


async def command(turn: Turn, text: str) -> list[Reply]:
    t = turn.t
    count = sum(shelf.books for shelf in await classes.in_order(turn.db, turn.user.id))
    if not count:
        return [Reply(joined([t("history-empty"), t("hint-example")]))]
    suffixes = [suffix for suffix in _SUFFIXES if suffix in text.lower()] or list(_SUFFIXES)
    contents = await turn.run(export.export, turn.db.path, turn.user.id, t.language, suffixes)
    return [
        Reply(t(f"export-{suffix}", count=count), document=Document(f"books.{suffix}", content))
        for suffix, content in zip(suffixes, contents, strict=True)
    ]
