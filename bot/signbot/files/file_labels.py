"""The labels of a file's books. A row that has been stored gets those of its book as that is now."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from signbot.files.audit import Audited
from signbot.files.labels import Label, labels_of
from signbot.library.books import with_sign
from signbot.library.draft import Draft
from signbot.library.lists import Arrival
from signbot.records import Record, State
from signbot.store import books


class FileLabels(NamedTuple):
    labels: list[Label]
    by_book: Counter[int]
    """How many are for each book that the library has, by its id."""
    corrected: int
    """How many rows get the table's sign in place of a wrong one."""


async def file_labels(draft: Draft, items: list[Audited], stored: Mapping[int, int]) -> FileLabels:
    """`stored` gives the id of a row's book, by `Listed.key`."""
    found = await books.with_ids(draft.db, draft.library.id, list(stored.values())) if stored else []
    on_shelves = {book.id: book for book in found if book.state is State.STORED}
    copies_left = {book.id: book.copies for book in on_shelves.values()}
    by_book = labels_by_book((item for item in items if item.listed.key not in stored), Arrival.KNOWN)
    labels, corrected = [], 0
    for item in items:
        book_id, copies = stored.get(item.listed.key), item.listed.copies
        record = item.record if book_id is None else on_shelves.get(book_id)
        if not (record and record.copies and item.sign):
            continue
        is_wrong = _keeps_a_wrong_sign(record, item)
        if book_id:
            copies = min(copies, copies_left[book_id])
            copies_left[book_id] -= copies
            by_book[book_id] += 0 if is_wrong else copies
        if copies:
            labels += labels_of(
                with_sign(record, item.sign) if is_wrong else record, copies, draft.library.label_numbers
            )
            corrected += is_wrong
    return FileLabels(labels, by_book, corrected)


def _keeps_a_wrong_sign(record: Record, item: Audited) -> bool:
    """She has neither signed it anew since, nor filed it by another word."""
    if item.record is None or item.right_sign == item.record.entry.sign:
        return False
    return (record.sign, record.entry.word) == (item.record.sign, item.record.entry.word)


def labels_by_book(items: Iterable[Audited], *arrivals: Arrival) -> Counter[int]:
    """A label with a corrected sign is not the label of a book that is stored under the wrong one."""
    labels: Counter[int] = Counter()
    for item in items:
        if item.arrival in arrivals and item.shelved and item.right_sign == item.shelved.entry.sign:
            labels[item.shelved.id] += item.listed.copies
    return labels
