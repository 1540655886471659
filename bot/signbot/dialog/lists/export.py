"""`/export`: a library's books as a file."""

from signbot.dialog.turn import Turn
from signbot.events import Reply
from signbot.files import export
from signbot.richtext import joined
from signbot.store import books

_SUFFIXES = ("xlsx", "csv")


async def command(turn: Turn, text: str = "xlsx") -> list[Reply]:
    t = turn.t
    async with turn.db.read_connection() as reader:
        count = await books.count(reader, turn.library.id)
    if not count:
        return [Reply(joined([t("history-empty"), t("hint-example")]))]
    suffixes = [suffix for suffix in _SUFFIXES if suffix in text.lower()] or list(_SUFFIXES)
    contents = await turn.run(export.export, turn.db.path, turn.library.id, t.language, suffixes)
    return [
        Reply(t(f"export-{suffix}", count=count), document=await turn.document(f"books.{suffix}", content))
        for suffix, content in zip(suffixes, contents, strict=True)
    ]
