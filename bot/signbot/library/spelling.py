"""Notices a new book whose author is a slip away from that of the same title on her shelves."""

from typing import NamedTuple

from authorsign import BookType
from authorsign.filing import bears_out, is_unknown_surname
from authorsign.lookup import edition_named
from authorsign.text import is_a_slip
from signbot.library.draft import Draft
from signbot.records import Record


class Meant(NamedTuple):
    author: str
    sign: str


async def own_spelling(draft: Draft, record: Record) -> Meant | None:
    """None if the sign would be the same."""
    entry, language = record.entry, edition_named(record.edition).language
    if entry.by is not BookType.AUTHOR or not is_unknown_surname(entry.name, language):
        return None
    if not bears_out(record.book.title, entry.name, language):
        return None
    same_title = await draft.cache.with_work(entry.work)
    if any(other.name == entry.name for other in same_title):
        return None
    place = entry.sign.base[:3]
    near = (other for other in same_title if is_a_slip(entry.name, other.name))
    return next((Meant(other.author, other.sign) for other in near if other.sign.replace("-", "")[:3] != place), None)
