"""Renames a class, or merges it into another."""

from dataclasses import replace

from authorsign.shelf import class_key
from signbot.flags import by_arrival
from signbot.library.draft import Draft
from signbot.library.twins import join
from signbot.records import State


async def rename(draft: Draft, old_label: str, label: str) -> int:
    """Returns how many of its books the other class had already, so that they became its copies."""
    source, target = await draft.shelf(old_label), await draft.shelf(label)
    if target is source:
        if label != old_label:
            draft.respelt.append((source.id, old_label, label))
        return 0
    await draft.cache.fetch_whole(source)
    moving = by_arrival(source)
    ids = {record.id for record in moving}
    joined = 0
    for done, record in enumerate(moving):
        draft.tick("checking", done, len(moving))
        moved = record._replace(book=replace(record.book, class_index=label))
        originals = [other for other in await draft.copies_of(moved) if other.id not in ids]
        if originals and await join(draft, record, originals[0]):
            joined += 1
        else:
            # Books that stood apart in one class are not made one by its new name.
            await draft.put(moved, another=True)
    # A book that is removed or written off follows its class, in case it is brought back.
    for record in await draft.cache.gone_from(source):
        await draft.put(record._replace(book=replace(record.book, class_index=label)))
    return joined


async def reshelve(draft: Draft, moves: list[tuple[int, str, str]]) -> int:
    """Moves each book that is still in one class to another. Returns the book to show, if there is but one."""
    await draft.cache.fetch([book_id for book_id, _, _ in moves])
    shown = moves[0][0]
    for book_id, source, target in moves:
        record = draft.cache.books.get(book_id)
        if record and record.state is State.STORED and class_key(record.book.class_index) == class_key(source):
            shown = (await draft.put(record._replace(book=replace(record.book, class_index=target)))).id
    return shown
