"""Which class a book belongs in: suggestions where it has none, and a remark where its own is plainly wrong."""

from collections.abc import Sequence
from typing import NamedTuple

from authorsign import BookType
from authorsign.classes import FICTION, OwnBooks, Place, Shelves, contradicted, stems_in, suggest
from authorsign.filing import is_listed_surname
from authorsign.lookup import edition_named
from signbot.actions.session import Session
from signbot.records import Record
from signbot.store import books


class NamedClass(NamedTuple):
    label: str
    name: str

    @property
    def text(self) -> str:
        return f"{self.label} {self.name}".strip()


def named_class(shelves: Shelves, label: str, language: str) -> NamedClass:
    return NamedClass(label, shelves.name(label, language))


async def suggestions_for(session: Session, record: Record) -> list[NamedClass]:
    shelves, entry = await session.shelves(), record.entry
    pieces = [entry.author_key, *stems_in(entry.work)] if entry.name else stems_in(entry.work)
    evidence = await books.as_evidence(session.db, session.library.id, pieces) if shelves.sizes else []
    labels = suggest(record.book, shelves, OwnBooks(evidence), record.author)
    if len(labels) == 1 and not shelves.sizes and shelves.is_fiction(labels[0]):
        labels.append(FICTION[shelves.scheme])  # she has yet to show whether she parts fiction by countries
    return [named_class(shelves, label, session.language) for label in dict.fromkeys(labels)]


async def guesses_for(session: Session, records: Sequence[Record]) -> dict[int, NamedClass]:
    """By id: the likeliest class of each book for which there is any."""
    shelves = await session.shelves()
    evidence = await books.as_evidence(session.db, session.library.id) if shelves.sizes else []

    def guesses() -> dict[int, NamedClass]:
        own = OwnBooks(evidence)
        suggested = {record.id: suggest(record.book, shelves, own, record.author) for record in records}
        return {key: named_class(shelves, labels[0], session.language) for key, labels in suggested.items() if labels}

    return await session.in_thread(guesses)


async def usual_class(session: Session, record: Record) -> NamedClass | None:
    """Where the books of its author belong, if the list of authors plainly contradicts its class. Files skip this."""
    if record.entry.by is not BookType.AUTHOR or not is_listed_surname(record.entry.name):
        return None
    # Her classes are only read for the few books that seem wrong without them.
    if _belongs(record, Shelves(edition_named(record.edition))):
        shelves = await session.shelves()
        if (place := _belongs(record, shelves)) and (label := shelves.label(place)) != record.book.class_index:
            return NamedClass(label, place.within(shelves.scheme).names[session.language])
    return None


def _belongs(record: Record, shelves: Shelves) -> Place | None:
    index, person = shelves.read(record.book.class_index), record.author
    return contradicted(index, person, record.book.title, shelves.edition.language) if index and person else None
