"""Guesses the classes of a file's books that have none, and gives them those that she has accepted."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace

from authorsign.classes import OwnBooks, Shelves, suggest
from authorsign.lookup import Edition
from signbot.files.audit import Audited
from signbot.library.draft import Draft


async def guess_classes(draft: Draft, items: list[Audited], edition: Edition, language: str) -> None:
    """The file's books that have a class count as the library's own."""
    classless = [(item, item.record) for item in items if item.record and item.listed.is_classless]
    if not classless:
        return
    evidence = await draft.cache.as_evidence()
    evidence += [item.record.as_evidence for item in items if item.record and item.record.book.class_index]
    shelves, own = Shelves(edition, Counter(book.label for book in evidence)), OwnBooks(evidence)
    for done, (item, record) in enumerate(classless):
        draft.tick("guessing", done, len(classless))
        item.suggested = suggest(record.book, shelves, own, record.author)
        item.suggested_name = shelves.name(item.suggested[0], language) if item.suggested else ""


def _put_in(item: Audited, label: str) -> None:
    item.listed.book = replace(item.listed.book, class_index=label)
    item.record = item.record and item.record._replace(book=item.listed.book)


async def keep_taken(draft: Draft, items: list[Audited], taken: Collection[int]) -> None:
    """A book that she has stored by its guess must not be stored again with the rest of the file."""
    classes = await draft.cache.classes_by_identity() if taken else {}
    for item in items:
        if item.record and item.listed.key in taken and item.record.entry.identity in classes:
            _put_in(item, classes[item.record.entry.identity])
            item.is_taken = True


def accepted(items: list[Audited], labels: Mapping[int, str]) -> tuple[list[Audited], int]:
    """Those rows in their classes, and how many other books are left to store."""
    waiting = [item for item in items if item.record and not item.is_taken]
    chosen = [item for item in waiting if item.listed.key in labels]
    for item in chosen:
        _put_in(item, labels[item.listed.key])
    return chosen, len(waiting) - len(chosen)
