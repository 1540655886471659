"""The parts of a device's copy. Each is named by its content, so a refresh fetches only those that have changed."""

import hashlib
import json
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from authorsign.filing import with_capitals
from authorsign.lookup import Answer, Edition, SigningRules, Table, compiled
from signbot.actions.session import Session
from signbot.actions.stocktake import catalogue_of, checks_of, tally_of
from signbot.dialog.wording import row_line, with_name
from signbot.language import Translator, edition_name, translator
from signbot.records import DOUBTS, SURPRISES
from signbot.stocktake.catalogue import Catalogue
from signbot.stocktake.sightings import covers
from signbot.stocktake.tally import Tally

_BOOKS_IN_A_PART = 300
"""On average. A part ends at a book whose id says so, and so a new book changes no part but its own."""


class Part(NamedTuple):
    name: str
    content: bytes


class Copy(NamedTuple):
    table: Part
    classes: Part
    books: list[Part]


def _part(data: object) -> Part:
    content = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
    return Part(hashlib.sha256(content).hexdigest()[:20], content)


async def copy_of(session: Session) -> Copy:
    rules, catalogue, shelves = await session.rules(), await catalogue_of(session), await session.shelves()
    tallies = [await tally_of(session, check) for check in await checks_of(session) if not check.ended]
    t, classes = translator(session.language), []
    for label in shelves.sizes:
        check = next((tally.check.id for tally in tallies if covers(tally.check.label, label)), 0)
        classes.append({"label": label, "name": with_name(t, shelves, label), "check": check})
    how = (rules.edition, rules.table, rules.personal_zero, tuple(rules.aliases.items()), session.language)
    table = await session.in_thread(table_part, *how)
    return Copy(table, _part(classes), await session.in_thread(lambda: list(_book_parts(catalogue, tallies))))


def _book_parts(catalogue: Catalogue, tallies: list[Tally]) -> Iterator[Part]:
    """Each row ends with how many of the book's copies a running check has seen."""
    seen = {book.id: tally.standing(book).seen for tally in tallies for book in tally.books}
    rows: list[list[object]] = []
    for book in catalogue.on_hand(None):
        shown = with_capitals(book.book)
        call_number = [book.class_index, book.sign, book.part_label]
        rows.append([book.id, *call_number, shown.author, shown.title, book.numbers, book.copies, seen.get(book.id, 0)])
        if crc32(str(book.id).encode()) % _BOOKS_IN_A_PART == 0:
            yield _part(rows)
            rows = []
    yield _part(rows)


@lru_cache(maxsize=32)
def table_part(
    edition: Edition, own: Table | None, personal_zero: bool, aliases: tuple[tuple[str, str], ...], language: str
) -> Part:
    t, table = translator(language), compiled(SigningRules(edition, own, personal_zero, dict(aliases)))
    return _part(
        {
            "edition": edition_name(t, edition.id),
            "letters": table.letters,
            "unsure": table.unsure,
            "words": {word: _worded(t, answer) for word, answer in table.words.items()},
            "ranges": {
                first: [(start, _worded(t, answer)) for start, answer in ranges]
                for first, ranges in table.ranges.items()
            },
        }
    )


def _worded(t: Translator, answer: Answer | None) -> list[str] | None:
    """The sign, and the lines to show under it."""
    if answer is None:
        return None
    lines = [str(row_line(t, answer.row))] if answer.row else []
    for code, detail in answer.steps:
        if code == "holder-assumed":
            lines.append(t.plain("offline-holder", name=detail))
        elif code in DOUBTS | SURPRISES:
            lines.append(t.plain(f"note-{code}", detail=detail, word=answer.filed_as))
    return [answer.sign, *lines]
